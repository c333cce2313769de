/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>
#include <errno.h>

#include "backends/transfers.h"
#include "chrontel/backends/uboot_i2c.h"
#include "fake_uboot.h"
#include "platforms/shared/bus_checks.h"

static struct chrontel_uboot_i2c port;

static void set_up(void)
{
    cr_assert_eq(chrontel_uboot_i2c_init(&port, &fake_uboot.controller), CHRONTEL_OK);
}

TestSuite(uboot_i2c, .init = set_up);

Test(uboot_i2c, a_transfer_is_one_transaction)
{
    cr_assert_eq(try_write(&port.bus), 0);
    cr_assert_eq(try_read(&port.bus), 0);
    cr_assert_str_eq(target.log, "S 76w 10 ab P S 76w 10 Sr 76r ab 00 P");
    cr_assert_null(check_every_length(&port.bus));
}

Test(uboot_i2c, a_missing_chip_is_told_from_a_fault_with_the_same_code)
{
    static const int errors[] = {-EREMOTEIO, -EIO, -ENXIO, -1};

    target.refused_byte = 2;
    for (size_t index = 0; index < sizeof errors / sizeof errors[0]; index++) {
        fake_uboot.error_without_acknowledge = errors[index];
        cr_assert_null(check_empty_address(&port.bus, CHRONTEL_BUS_NO_ANSWER));
        cr_assert_eq(port.last_error, errors[index]);
        cr_assert_eq(try_write(&port.bus), errors[index]);
    }
}

Test(uboot_i2c, other_errors_are_mapped_and_kept)
{
    cr_assert_eq(result_of_sdk_error(&port.bus, -EBUSY), -EBUSY);
    cr_assert_eq(result_of_sdk_error(&port.bus, -ETIMEDOUT), CHRONTEL_BUS_TIMEOUT);
    cr_assert_eq(try_write(&port.bus), 0);
    cr_assert_eq(port.last_error, -ETIMEDOUT);
}

Test(uboot_i2c, impossible_lengths_send_nothing)
{
    cr_assert_eq(try_lengths(&port.bus, 0, 0), -EMSGSIZE);
    cr_assert_eq(try_lengths(&port.bus, 33, 0), -EMSGSIZE);
    cr_assert_eq(try_lengths(&port.bus, 1, 33), -EMSGSIZE);
    cr_assert_str_empty(target.log);
}

Test(uboot_i2c, the_longest_delay_is_whole)
{
    port.bus.delay_us(port.bus.context, UINT32_MAX);
    cr_assert_eq(target.now_ns, UINT32_MAX * UINT64_C(1000));
}

Test(uboot_i2c, init_needs_a_controller)
{
    struct udevice chip = {UCLASS_I2C_GENERIC};

    cr_assert_eq(chrontel_uboot_i2c_init(&port, &chip), CHRONTEL_ERROR_BAD_ARGUMENT);
    cr_assert_eq(chrontel_uboot_i2c_init(&port, NULL), CHRONTEL_ERROR_BAD_ARGUMENT);
    cr_assert_eq(chrontel_uboot_i2c_init(NULL, &fake_uboot.controller),
                 CHRONTEL_ERROR_BAD_ARGUMENT);
}
