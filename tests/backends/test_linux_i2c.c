/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>
#include <errno.h>
#include <linux/i2c.h>
#include <unistd.h>

#include "chrontel/backends/linux_i2c.h"
#include "fake_linux.h"
#include "transfers.h"

static struct chrontel_linux_i2c port;

static enum chrontel_status open_adapter(unsigned long functions)
{
    fake_linux.functions = functions;
    return chrontel_linux_i2c_init(&port, FAKE_LINUX_PATH);
}

static int next_descriptor(void)
{
    const int descriptor = dup(STDERR_FILENO);

    close(descriptor);
    return descriptor;
}

Test(linux_i2c, the_limit_suits_the_adapter)
{
    const unsigned long bytes = I2C_FUNC_SMBUS_BYTE_DATA;
    const unsigned long functions[] = {I2C_FUNC_I2C, bytes | I2C_FUNC_SMBUS_I2C_BLOCK, bytes,
                                       bytes | I2C_FUNC_SMBUS_READ_I2C_BLOCK,
                                       bytes | I2C_FUNC_SMBUS_BLOCK_DATA};
    const size_t limits[] = {32, 32, 2, 2, 2};

    for (size_t i = 0; i < sizeof limits / sizeof limits[0]; i++) {
        cr_assert_eq(open_adapter(functions[i]), CHRONTEL_OK);
        cr_assert_eq(port.bus.max_transfer, limits[i]);
    }
}

Test(linux_i2c, a_byte_only_adapter_moves_one_register_at_a_time)
{
    cr_assert_eq(open_adapter(I2C_FUNC_SMBUS_BYTE_DATA), CHRONTEL_OK);
    cr_assert_eq(try_write(&port.bus), 0);
    cr_assert_eq(try_lengths(&port.bus, 1, 1), 0);
    cr_assert_eq(try_lengths(&port.bus, 3, 0), -EOPNOTSUPP);
    cr_assert_str_eq(target.log, "S 76w 10 ab P S 76w 00 Sr 76r 00 P");
}

Test(linux_i2c, a_transfer_that_does_not_fit_is_not_sent)
{
    cr_assert_eq(open_adapter(I2C_FUNC_I2C), CHRONTEL_OK);
    cr_assert_eq(try_lengths(&port.bus, 33, 0), -EMSGSIZE);
    cr_assert_eq(open_adapter(I2C_FUNC_SMBUS_EMUL), CHRONTEL_OK);
    cr_assert_eq(try_lengths(&port.bus, 34, 0), -EMSGSIZE);
    cr_assert_eq(try_lengths(&port.bus, 1, 33), -EMSGSIZE);
    cr_assert_eq(try_lengths(&port.bus, 2, 1), -EMSGSIZE);
    cr_assert_eq(try_lengths(&port.bus, 0, 0), -EMSGSIZE);
    cr_assert_str_empty(target.log);
}

static void expect_errors_mapped(unsigned long functions)
{
    cr_assert_eq(open_adapter(functions), CHRONTEL_OK);
    cr_assert_eq(result_of_sdk_error(&port.bus, EREMOTEIO), CHRONTEL_BUS_NO_ANSWER);
    cr_assert_eq(port.last_error, EREMOTEIO);
    cr_assert_eq(result_of_sdk_error(&port.bus, ENODEV), CHRONTEL_BUS_NO_ANSWER);
    cr_assert_eq(result_of_sdk_error(&port.bus, ETIMEDOUT), CHRONTEL_BUS_TIMEOUT);
    cr_assert_eq(result_of_sdk_error(&port.bus, EAGAIN), -EAGAIN);
    cr_assert_eq(try_write(&port.bus), 0);
    cr_assert_eq(port.last_error, EAGAIN, "it is kept through a success");
    fake_linux.stops_short = true;
    cr_assert_eq(try_read(&port.bus), -EIO);
}

Test(linux_i2c, plain_errors_are_mapped_and_kept)
{
    expect_errors_mapped(I2C_FUNC_I2C);
}

Test(linux_i2c, smbus_errors_are_mapped_and_kept)
{
    expect_errors_mapped(I2C_FUNC_SMBUS_EMUL);
}

Test(linux_i2c, eio_is_no_answer_unless_the_chip_can_be_read)
{
    const unsigned long functions[] = {I2C_FUNC_I2C, I2C_FUNC_SMBUS_BYTE_DATA};
    const uint8_t tx[] = {0x10, 0xAB};

    fake_linux.says_eio = true;
    for (size_t i = 0; i < sizeof functions / sizeof functions[0]; i++) {
        cr_assert_eq(open_adapter(functions[i]), CHRONTEL_OK);
        cr_assert_eq(port.bus.transfer(&port, 0x75, tx, 2, NULL, 0), CHRONTEL_BUS_NO_ANSWER);
        cr_assert_eq(port.last_error, EIO);
        target = (struct target){.refused_byte = 2};
        cr_assert_eq(try_write(&port.bus), -EIO);
        cr_assert_str_eq(target.log, "S 76w 10 ab! P S 76w 10 Sr 76r 00 P");
    }
}

Test(linux_i2c, a_kernel_drivers_address_needs_force)
{
    cr_assert_eq(open_adapter(I2C_FUNC_I2C), CHRONTEL_OK);
    fake_linux.driver_bound = true;
    cr_assert_eq(try_write(&port.bus), -EBUSY);
    cr_assert_str_empty(target.log);
    port.force = true;
    cr_assert_eq(try_write(&port.bus), 0);
}

Test(linux_i2c, a_failed_init_tells_why_and_keeps_no_file)
{
    const int descriptor = next_descriptor();

    cr_assert_eq(chrontel_linux_i2c_init(&port, "/nonexistent/i2c-1"), CHRONTEL_ERROR_BUS_FAULT);
    cr_assert_eq(port.last_error, ENOENT);
    cr_assert_eq(open_adapter(0), CHRONTEL_ERROR_BUS_FAULT);
    cr_assert_eq(port.last_error, ENOTTY);
    cr_assert_eq(open_adapter(I2C_FUNC_SMBUS_READ_BYTE_DATA), CHRONTEL_ERROR_UNSUPPORTED);
    cr_assert_eq(port.last_error, EOPNOTSUPP);
    cr_assert_eq(chrontel_linux_i2c_init(&port, NULL), CHRONTEL_ERROR_BAD_ARGUMENT);
    cr_assert_eq(chrontel_linux_i2c_init(NULL, FAKE_LINUX_PATH), CHRONTEL_ERROR_BAD_ARGUMENT);
    cr_assert_null(port.bus.transfer);
    cr_assert_eq(next_descriptor(), descriptor);
}

Test(linux_i2c, close_gives_the_file_back_once)
{
    const int descriptor = next_descriptor();

    cr_assert_eq(open_adapter(I2C_FUNC_I2C), CHRONTEL_OK);
    chrontel_linux_i2c_close(&port);
    cr_assert_eq(dup(STDERR_FILENO), descriptor);
    chrontel_linux_i2c_close(&port);
    chrontel_linux_i2c_close(NULL);
    cr_assert_eq(try_write(&port.bus), -EBADF);
    cr_assert_eq(close(descriptor), 0, "the second close took someone else's file");
}
