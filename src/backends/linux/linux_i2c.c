/* SPDX-License-Identifier: MIT */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L /* For O_CLOEXEC and nanosleep(). */
#endif

#include "chrontel/backends/linux_i2c.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define CLOSED             (-1)
#define MAX_TRANSFER       32U
#define REGISTER_AND_VALUE 2U
#define US_PER_SECOND      1000000U
#define NS_PER_US          1000L

/* The functions that talk to the kernel return 0, an errno or this. */
#define STOPPED_SHORT (-1)

static int transfer_i2c(int descriptor, uint8_t address, const uint8_t *tx, size_t tx_len,
                        uint8_t *rx, size_t rx_len)
{
    uint8_t sent[MAX_TRANSFER]; /* The kernel's message has no const buffer. */

    if (tx_len > sizeof sent || rx_len > UINT16_MAX) {
        return EMSGSIZE;
    }
    memcpy(sent, tx, tx_len);
    struct i2c_msg messages[] = {
        {.addr = address, .len = (uint16_t)tx_len, .buf = sent},
        {.addr = address, .flags = I2C_M_RD, .len = (uint16_t)rx_len, .buf = rx},
    };
    struct i2c_rdwr_ioctl_data request = {.msgs = messages, .nmsgs = rx_len != 0 ? 2 : 1};

    const int completed = ioctl(descriptor, I2C_RDWR, &request);
    if (completed < 0) {
        return errno;
    }
    return (uint32_t)completed == request.nmsgs ? 0 : STOPPED_SHORT;
}

/* Picks the SMBus command that puts the same bytes on the wire as the plain transfer would. */
static int transfer_smbus(int descriptor, const uint8_t *tx, size_t tx_len, uint8_t *rx,
                          size_t rx_len)
{
    const bool reading = rx_len != 0;
    const size_t count = reading ? rx_len : tx_len - 1;

    if (tx_len == 0 || (reading && tx_len != 1) || count > I2C_SMBUS_BLOCK_MAX) {
        return EMSGSIZE;
    }
    union i2c_smbus_data data = {.block = {0}};
    uint8_t *payload = &data.byte;
    struct i2c_smbus_ioctl_data request = {
        .read_write = reading ? I2C_SMBUS_READ : I2C_SMBUS_WRITE,
        .command = tx[0],
        .size = count == 0 ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA,
        .data = &data,
    };
    if (count > 1) {
        request.size = I2C_SMBUS_I2C_BLOCK_DATA;
        data.block[0] = (uint8_t)count;
        payload = &data.block[1];
    }
    memcpy(payload, &tx[1], tx_len - 1);

    if (ioctl(descriptor, I2C_SMBUS, &request) < 0) {
        return errno;
    }
    if (count > 1 && data.block[0] < count) {
        return STOPPED_SHORT;
    }
    if (reading) {
        memcpy(rx, payload, rx_len);
    }
    return 0;
}

static int exchange(const struct chrontel_linux_i2c *port, uint8_t address, const uint8_t *tx,
                    size_t tx_len, uint8_t *rx, size_t rx_len)
{
    const unsigned long select_address = port->force ? I2C_SLAVE_FORCE : I2C_SLAVE;

    /* I2C_RDWR needs no selected address, but only this call notices a kernel driver there. */
    if (ioctl(port->descriptor, select_address, (unsigned long)address) < 0) {
        return errno;
    }
    return port->plain_i2c ? transfer_i2c(port->descriptor, address, tx, tx_len, rx, rx_len)
                           : transfer_smbus(port->descriptor, tx, tx_len, rx, rx_len);
}

/* Adapters differ in what they call a missing acknowledge. */
static bool may_be_no_answer(int error)
{
    return error == ENXIO || error == EREMOTEIO || error == ENODEV || error == EIO;
}

static int32_t linux_transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                              uint8_t *rx, size_t rx_len)
{
    struct chrontel_linux_i2c *port = context;
    int error = exchange(port, address, tx, tx_len, rx, rx_len);

    if (error == 0) {
        return 0;
    }
    port->last_error = error == STOPPED_SHORT ? EIO : error;
    if (error == EIO && tx_len != 0) {
        /* Older adapters say this for a missing chip, and all for a fault. A chip that can be read
         * is not missing. */
        uint8_t value = 0;

        error = exchange(port, address, tx, 1, &value, 1);
    }
    if (may_be_no_answer(error)) {
        return CHRONTEL_BUS_NO_ANSWER;
    }
    return error == ETIMEDOUT ? CHRONTEL_BUS_TIMEOUT : -port->last_error;
}

static void linux_delay(void *context, uint32_t microseconds)
{
    struct timespec left = {
        .tv_sec = (time_t)(microseconds / US_PER_SECOND),
        .tv_nsec = (long)(microseconds % US_PER_SECOND) * NS_PER_US,
    };

    (void)context;
    while (nanosleep(&left, &left) != 0 && errno == EINTR) {
    }
}

static bool has_all(unsigned long functions, unsigned long wanted)
{
    return (functions & wanted) == wanted;
}

static enum chrontel_status give_up(struct chrontel_linux_i2c *port, int error,
                                    enum chrontel_status status)
{
    chrontel_linux_i2c_close(port);
    port->last_error = error;
    return status;
}

enum chrontel_status chrontel_linux_i2c_init(struct chrontel_linux_i2c *port, const char *path)
{
    unsigned long functions = 0;

    if (port == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    *port = (struct chrontel_linux_i2c){.descriptor = CLOSED};
    if (path == NULL) {
        return give_up(port, EINVAL, CHRONTEL_ERROR_BAD_ARGUMENT);
    }
    /* O_NONBLOCK means nothing to i2c-dev, but keeps a mistaken serial port from hanging here. */
    port->descriptor = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (port->descriptor < 0 || ioctl(port->descriptor, I2C_FUNCS, &functions) < 0) {
        return give_up(port, errno, CHRONTEL_ERROR_BUS_FAULT);
    }
    port->plain_i2c = has_all(functions, I2C_FUNC_I2C);
    if (!port->plain_i2c && !has_all(functions, I2C_FUNC_SMBUS_BYTE_DATA)) {
        return give_up(port, EOPNOTSUPP, CHRONTEL_ERROR_UNSUPPORTED);
    }
    const bool has_blocks = port->plain_i2c || has_all(functions, I2C_FUNC_SMBUS_I2C_BLOCK);
    port->bus = (struct chrontel_bus){
        .transfer = linux_transfer,
        .delay_us = linux_delay,
        .context = port,
        .max_transfer = has_blocks ? MAX_TRANSFER : REGISTER_AND_VALUE,
    };
    return CHRONTEL_OK;
}

void chrontel_linux_i2c_close(struct chrontel_linux_i2c *port)
{
    if (port != NULL && port->descriptor != CLOSED) {
        (void)close(port->descriptor);
        port->descriptor = CLOSED;
    }
}
