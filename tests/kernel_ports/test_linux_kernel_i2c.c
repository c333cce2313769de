/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>
#include <errno.h>
#include <linux/i2c.h>
#include <linux/mutex.h>

#include "backends/transfers.h"
#include "chrontel/backends/linux_kernel_i2c.h"
#include "platforms/shared/bus_checks.h"

#define SMBUS_BLOCKS (I2C_FUNC_SMBUS_BYTE_DATA | I2C_FUNC_SMBUS_I2C_BLOCK)
#define KINDS        2

static const uint32_t adapter_kinds[KINDS] = {I2C_FUNC_I2C, SMBUS_BLOCKS};
static struct i2c_adapter adapter;
static struct chrontel_linux_kernel_i2c port;

static void open_adapter(uint32_t functionality)
{
    target = (struct target){.now_ns = 0};
    adapter.functionality = functionality;
    adapter.error_without_acknowledge = -ENXIO;
    cr_assert_eq(chrontel_linux_kernel_i2c_init(&port, &adapter, NULL), CHRONTEL_OK);
}

Test(linux_kernel_i2c, both_kinds_of_adapter_put_the_same_bytes_on_the_wire)
{
    for (size_t kind = 0; kind < KINDS; kind++) {
        open_adapter(adapter_kinds[kind]);
        cr_assert_eq(try_write(&port.bus), 0);
        cr_assert_eq(try_read(&port.bus), 0);
        cr_assert_eq(try_lengths(&port.bus, 1, 0), 0);
        cr_assert_str_eq(target.log, "S 76w 10 ab P S 76w 10 Sr 76r ab 00 P S 76w 00 P");
        cr_assert_eq(port.bus.max_transfer, 32);
        cr_assert_null(check_every_length(&port.bus));
    }
}

Test(linux_kernel_i2c, the_limit_is_the_adapters)
{
    struct i2c_adapter_quirks quirks = {.max_write_len = 8};

    open_adapter(I2C_FUNC_SMBUS_BYTE_DATA);
    cr_assert_eq(port.bus.max_transfer, 2);
    cr_assert_null(check_every_length(&port.bus));

    adapter.quirks = &quirks;
    open_adapter(I2C_FUNC_I2C);
    cr_assert_eq(port.bus.max_transfer, 8);
    quirks.max_write_len = 255;
    open_adapter(I2C_FUNC_I2C);
    cr_assert_eq(port.bus.max_transfer, 32);
    quirks.max_write_len = 1;
    cr_assert_eq(chrontel_linux_kernel_i2c_init(&port, &adapter, NULL), CHRONTEL_ERROR_UNSUPPORTED);
}

Test(linux_kernel_i2c, a_missing_chip_is_no_answer_whatever_the_adapter_calls_it)
{
    static const int errors[] = {-ENXIO, -EREMOTEIO, -ENODEV, -EIO};

    for (size_t kind = 0; kind < KINDS; kind++) {
        for (size_t index = 0; index < sizeof errors / sizeof errors[0]; index++) {
            open_adapter(adapter_kinds[kind]);
            adapter.error_without_acknowledge = errors[index];
            cr_assert_null(check_empty_address(&port.bus, CHRONTEL_BUS_NO_ANSWER));
            cr_assert_eq(port.last_error, errors[index]);
        }
    }
}

Test(linux_kernel_i2c, eio_from_a_chip_that_can_be_read_is_a_fault)
{
    open_adapter(I2C_FUNC_I2C);
    adapter.error_without_acknowledge = -EIO;
    target.refused_byte = 2;
    cr_assert_eq(try_write(&port.bus), -EIO);
    cr_assert_str_eq(target.log, "S 76w 10 ab! P S 76w 10 Sr 76r 00 P");
}

Test(linux_kernel_i2c, other_errors_are_mapped_and_kept)
{
    for (size_t kind = 0; kind < KINDS; kind++) {
        open_adapter(adapter_kinds[kind]);
        cr_assert_eq(result_of_sdk_error(&port.bus, -EAGAIN), -EAGAIN);
        cr_assert_eq(result_of_sdk_error(&port.bus, -ETIMEDOUT), CHRONTEL_BUS_TIMEOUT);
        cr_assert_eq(try_write(&port.bus), 0);
        cr_assert_eq(port.last_error, -ETIMEDOUT);
        adapter.missing = 1;
        cr_assert_eq(try_read(&port.bus), -EIO);
        adapter.missing = 0;
    }
}

Test(linux_kernel_i2c, impossible_lengths_send_nothing)
{
    open_adapter(SMBUS_BLOCKS);
    cr_assert_eq(try_lengths(&port.bus, 0, 0), -EMSGSIZE);
    cr_assert_eq(try_lengths(&port.bus, 33, 0), -EMSGSIZE);
    cr_assert_eq(try_lengths(&port.bus, 1, 33), -EMSGSIZE);
    cr_assert_eq(try_lengths(&port.bus, 2, 1), -EMSGSIZE);
    cr_assert_str_empty(target.log);
}

Test(linux_kernel_i2c, delays_sleep_and_are_never_short)
{
    static const uint32_t delays_us[] = {0, 1, 999, 19999, 20000, 20001, UINT32_MAX};

    for (size_t index = 0; index < sizeof delays_us / sizeof delays_us[0]; index++) {
        open_adapter(I2C_FUNC_I2C);
        port.bus.delay_us(port.bus.context, delays_us[index]);
        cr_assert_geq(target.slept_ns, delays_us[index] * UINT64_C(1000));
        cr_assert_lt(target.now_ns, delays_us[index] * UINT64_C(1000) + 1000000);
    }
}

Test(linux_kernel_i2c, the_lock_is_the_mutex)
{
    struct mutex mutex = {0};

    open_adapter(I2C_FUNC_I2C);
    cr_assert(port.bus.lock == NULL && port.bus.unlock == NULL);
    cr_assert_eq(chrontel_linux_kernel_i2c_init(&port, &adapter, &mutex), CHRONTEL_OK);
    port.bus.lock(port.bus.context);
    cr_assert_eq(mutex.depth, 1);
    port.bus.unlock(port.bus.context);
    cr_assert_eq(mutex.depth, 0);
}

Test(linux_kernel_i2c, init_needs_an_adapter_that_reaches_registers)
{
    adapter.functionality = I2C_FUNC_SMBUS_READ_BYTE_DATA;
    cr_assert_eq(chrontel_linux_kernel_i2c_init(&port, &adapter, NULL), CHRONTEL_ERROR_UNSUPPORTED);
    cr_assert_eq(chrontel_linux_kernel_i2c_init(&port, NULL, NULL), CHRONTEL_ERROR_BAD_ARGUMENT);
    cr_assert_eq(chrontel_linux_kernel_i2c_init(NULL, &adapter, NULL), CHRONTEL_ERROR_BAD_ARGUMENT);
}

Test(linux_kernel_i2c, every_failure_has_an_errno)
{
    cr_assert_eq(chrontel_linux_kernel_errno(CHRONTEL_OK), 0);
    cr_assert_eq(chrontel_linux_kernel_errno(CHRONTEL_ERROR_NO_ANSWER), -ENXIO);
    cr_assert_eq(chrontel_linux_kernel_errno(CHRONTEL_ERROR_WRONG_CHIP), -ENODEV);
    for (int status = CHRONTEL_OK + 1; status <= CHRONTEL_STATUS_COUNT; status++) {
        cr_assert_lt(chrontel_linux_kernel_errno((enum chrontel_status)status), 0);
    }
}
