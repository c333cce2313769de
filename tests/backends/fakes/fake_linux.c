/* SPDX-License-Identifier: MIT */
#include "fake_linux.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdarg.h>
#include <string.h>
#include <time.h>

#include "backends/model/target.h"

#define NS_PER_SECOND 1000000000

/* The names by which the linker's --wrap knows them. */
int real_ioctl(int descriptor, unsigned long request, ...) __asm__("__real_ioctl");
int fake_ioctl(int descriptor, unsigned long request, ...) __asm__("__wrap_ioctl");
int fake_nanosleep(const struct timespec *time, struct timespec *left) __asm__("__wrap_nanosleep");

struct fake_linux fake_linux;

static uint8_t selected_address;

static int fail_with(int error)
{
    errno = error;
    return -1;
}

static int exchange(unsigned long function, uint8_t address, const uint8_t *tx, size_t tx_len,
                    uint8_t *rx, size_t rx_len)
{
    if ((fake_linux.functions & function) != function) {
        return fail_with(EOPNOTSUPP);
    }
    if (target.sdk_error != 0) {
        return fail_with(target.sdk_error);
    }
    if (!target_exchange(address, tx, tx_len, rx, rx_len)) {
        return fail_with(fake_linux.says_eio ? EIO : ENXIO);
    }
    return 0;
}

static int run_messages(const struct i2c_rdwr_ioctl_data *request)
{
    const struct i2c_msg *write = &request->msgs[0];
    struct i2c_msg read = {.addr = write->addr, .flags = I2C_M_RD};

    if (request->nmsgs == 2) {
        read = request->msgs[1];
        cr_assert_neq(read.len, 0);
    }
    cr_assert(write->flags == 0 && read.flags == I2C_M_RD && read.addr == write->addr);
    if (exchange(I2C_FUNC_I2C, (uint8_t)write->addr, write->buf, write->len, read.buf, read.len)) {
        return -1;
    }
    return fake_linux.stops_short ? 1 : (int)request->nmsgs;
}

static int run_smbus(const struct i2c_smbus_ioctl_data *request)
{
    uint8_t tx[1 + I2C_SMBUS_BLOCK_MAX] = {request->command};
    unsigned long function = I2C_FUNC_SMBUS_BYTE_DATA;
    uint8_t *payload = &request->data->byte;
    size_t count = 1;

    if (request->size == I2C_SMBUS_BYTE) {
        function = I2C_FUNC_SMBUS_WRITE_BYTE;
        count = 0;
    } else if (request->size == I2C_SMBUS_I2C_BLOCK_DATA) {
        function = I2C_FUNC_SMBUS_I2C_BLOCK;
        payload = &request->data->block[1];
        count = request->data->block[0];
        request->data->block[0] = fake_linux.stops_short ? 1 : request->data->block[0];
    } else {
        cr_assert_eq(request->size, I2C_SMBUS_BYTE_DATA);
    }
    if (request->read_write == I2C_SMBUS_READ) {
        return exchange(function, selected_address, tx, 1, payload, count);
    }
    memcpy(&tx[1], payload, count);
    return exchange(function, selected_address, tx, 1 + count, NULL, 0);
}

static int run_request(int descriptor, unsigned long request, va_list arguments)
{
    if (fake_linux.functions == 0 || fcntl(descriptor, F_GETFD) < 0) {
        return real_ioctl(descriptor, request, va_arg(arguments, void *));
    }
    switch (request) {
    case I2C_FUNCS:
        *va_arg(arguments, unsigned long *) = fake_linux.functions;
        return 0;
    case I2C_SLAVE:
    case I2C_SLAVE_FORCE:
        selected_address = (uint8_t)va_arg(arguments, unsigned long);
        return fake_linux.driver_bound && request == I2C_SLAVE ? fail_with(EBUSY) : 0;
    case I2C_RDWR:
        return run_messages(va_arg(arguments, struct i2c_rdwr_ioctl_data *));
    case I2C_SMBUS:
        return run_smbus(va_arg(arguments, struct i2c_smbus_ioctl_data *));
    default:
        return fail_with(ENOTTY);
    }
}

int fake_ioctl(int descriptor, unsigned long request, ...)
{
    va_list arguments;

    va_start(arguments, request);
    const int result = run_request(descriptor, request, arguments);
    va_end(arguments);
    return result;
}

/* A signal interrupts every long sleep half way. */
int fake_nanosleep(const struct timespec *time, struct timespec *left)
{
    if (time->tv_nsec < 0 || time->tv_nsec >= NS_PER_SECOND) {
        return fail_with(EINVAL);
    }
    const int64_t asked_ns = (int64_t)time->tv_sec * NS_PER_SECOND + time->tv_nsec;
    const int64_t left_ns = asked_ns > 1000000 ? asked_ns / 2 : 0;

    target_sleep((uint64_t)(asked_ns - left_ns));
    *left =
        (struct timespec){.tv_sec = left_ns / NS_PER_SECOND, .tv_nsec = left_ns % NS_PER_SECOND};
    return left_ns != 0 ? fail_with(EINTR) : 0;
}
