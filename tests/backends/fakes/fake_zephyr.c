/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <zephyr/drivers/gpio.h>
#include <zephyr/drivers/i2c.h>
#include <zephyr/drivers/regulator.h>
#include <zephyr/kernel.h>
#include <zephyr/logging/log.h>

#include "backends/model/target.h"

#define CYCLES_PER_US 64U

bool fake_zephyr_before_kernel;
char fake_zephyr_log[1024];
struct device fake_device_i2c0 = {.ready = true};
struct device fake_device_regulator = {.ready = true};
struct device fake_gpio_port = {.ready = true};

void fake_zephyr_note(const char *format, ...)
{
    const size_t length = strlen(fake_zephyr_log);
    char line[200];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    snprintf(&fake_zephyr_log[length], sizeof fake_zephyr_log - length, "%u %s\n",
             (unsigned)(target.now_ns / 1000000), line);
}

bool gpio_is_ready_dt(const struct gpio_dt_spec *pin)
{
    return pin->port->ready;
}

int gpio_pin_set_dt(const struct gpio_dt_spec *pin, int active)
{
    cr_assert(pin->port->ready);
    fake_zephyr_note("reset %d", active);
    return 0;
}

int gpio_pin_configure_dt(const struct gpio_dt_spec *pin, unsigned flags)
{
    return gpio_pin_set_dt(pin, flags == GPIO_OUTPUT_ACTIVE);
}

int regulator_enable(const struct device *regulator)
{
    cr_assert(regulator->ready);
    fake_zephyr_note("supply");
    return 0;
}

bool device_is_ready(const struct device *device)
{
    return device->ready;
}

int i2c_write_read(const struct device *device, uint16_t address, const void *tx, size_t tx_len,
                   void *rx, size_t rx_len)
{
    cr_assert(device->ready);
    if (target.sdk_error != 0) {
        return target.sdk_error;
    }
    return target_exchange((uint8_t)address, tx, tx_len, rx, rx_len) ? 0 : -EIO;
}

int i2c_write(const struct device *device, const uint8_t *bytes, uint32_t count, uint16_t address)
{
    return i2c_write_read(device, address, bytes, count, NULL, 0);
}

bool k_can_yield(void)
{
    return !fake_zephyr_before_kernel;
}

/* Every long sleep is woken half way. */
int32_t k_usleep(int32_t microseconds)
{
    const int32_t left = microseconds > 1000 ? microseconds / 2 : 0;

    if (microseconds > 0) {
        target_sleep((uint64_t)(microseconds - left) * 1000);
    }
    return left;
}

void k_busy_wait(uint32_t microseconds)
{
    const uint32_t cycles = microseconds * CYCLES_PER_US;

    target_spin(cycles / CYCLES_PER_US * UINT64_C(1000));
}

int k_mutex_init(struct k_mutex *mutex)
{
    mutex->depth = 0;
    return 0;
}

int k_mutex_lock(struct k_mutex *mutex, int timeout)
{
    cr_assert_eq(timeout, K_FOREVER);
    mutex->depth++;
    return 0;
}

int k_mutex_unlock(struct k_mutex *mutex)
{
    mutex->depth--;
    return 0;
}
