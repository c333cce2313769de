/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>
#include <errno.h>
#include <zephyr/device.h>
#include <zephyr/kernel.h>

#include "chrontel/backends/zephyr_i2c.h"
#include "transfers.h"

static const struct device controller = {.ready = true};
static struct k_mutex mutex;
static struct chrontel_zephyr_i2c port;

static void set_up(void)
{
    cr_assert_eq(chrontel_zephyr_i2c_init(&port, &controller, &mutex), CHRONTEL_OK);
}

TestSuite(zephyr_i2c, .init = set_up);

Test(zephyr_i2c, errors_are_mapped_and_kept)
{
    cr_assert_eq(result_of_sdk_error(&port.bus, -ENXIO), CHRONTEL_BUS_NO_ANSWER);
    cr_assert_eq(result_of_sdk_error(&port.bus, -EFAULT), CHRONTEL_BUS_NO_ANSWER);
    cr_assert_eq(result_of_sdk_error(&port.bus, -ENOMSG), CHRONTEL_BUS_NO_ANSWER);
    cr_assert_eq(result_of_sdk_error(&port.bus, -EBUSY), -EBUSY);
    cr_assert_eq(result_of_sdk_error(&port.bus, -ETIME), CHRONTEL_BUS_TIMEOUT);
    cr_assert_eq(result_of_sdk_error(&port.bus, -ETIMEDOUT), CHRONTEL_BUS_TIMEOUT);
    cr_assert_eq(try_write(&port.bus), 0);
    cr_assert_eq(port.last_error, -ETIMEDOUT);
}

Test(zephyr_i2c, delays_sleep_in_a_thread)
{
    port.bus.delay_us(port.bus.context, 50000);
    cr_assert_eq(target.slept_ns, 50000000);
}

Test(zephyr_i2c, delays_spin_before_the_kernel_runs)
{
    fake_zephyr_before_kernel = true;
    port.bus.delay_us(port.bus.context, UINT32_MAX);
    cr_assert_eq(target.now_ns, UINT32_MAX * UINT64_C(1000));
    cr_assert_eq(target.slept_ns, 0);
}

Test(zephyr_i2c, the_lock_is_the_mutex)
{
    port.bus.lock(port.bus.context);
    cr_assert_eq(mutex.depth, 1);
    port.bus.unlock(port.bus.context);
    cr_assert_eq(mutex.depth, 0);
}

Test(zephyr_i2c, init_needs_a_ready_controller)
{
    const struct device failed = {.ready = false};

    cr_assert_eq(chrontel_zephyr_i2c_init(&port, &failed, NULL), CHRONTEL_ERROR_WRONG_STATE);
    cr_assert_eq(chrontel_zephyr_i2c_init(&port, NULL, NULL), CHRONTEL_ERROR_BAD_ARGUMENT);
    cr_assert_eq(chrontel_zephyr_i2c_init(NULL, &controller, NULL), CHRONTEL_ERROR_BAD_ARGUMENT);
}
