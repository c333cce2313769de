/* SPDX-License-Identifier: MIT */
#include "chrontel/backends/zephyr_i2c.h"

#include <errno.h>
#include <zephyr/device.h>
#include <zephyr/drivers/i2c.h>
#include <zephyr/kernel.h>

/* k_usleep() takes a signed count, and k_busy_wait() counts cycles in 32 bits. */
#define LONGEST_WAIT_US 1000000U

static int32_t zephyr_transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                               uint8_t *rx, size_t rx_len)
{
    struct chrontel_zephyr_i2c *port = context;
    const int error = rx_len == 0
                          ? i2c_write(port->controller, tx, (uint32_t)tx_len, address)
                          : i2c_write_read(port->controller, address, tx, tx_len, rx, rx_len);

    if (error == 0) {
        return 0;
    }
    port->last_error = error;
    /* Most drivers give -EIO for a missing acknowledge; the ESP32's -EFAULT; the OMAP's -ENOMSG. */
    if (error == -EIO || error == -ENXIO || error == -EFAULT || error == -ENOMSG) {
        return CHRONTEL_BUS_NO_ANSWER;
    }
    return error == -ETIMEDOUT || error == -ETIME ? CHRONTEL_BUS_TIMEOUT : error;
}

static void zephyr_delay(void *context, uint32_t microseconds)
{
    (void)context;
    while (microseconds != 0) {
        const uint32_t step_us = MIN(microseconds, LONGEST_WAIT_US);

        if (k_can_yield()) {
            /* A thread that is woken early is told how long it had left. */
            for (int32_t left_us = (int32_t)step_us; left_us > 0;) {
                left_us = k_usleep(left_us);
            }
        } else {
            k_busy_wait(step_us);
        }
        microseconds -= step_us;
    }
}

static void zephyr_lock(void *context)
{
    const struct chrontel_zephyr_i2c *port = context;

    (void)k_mutex_lock(port->mutex, K_FOREVER);
}

static void zephyr_unlock(void *context)
{
    const struct chrontel_zephyr_i2c *port = context;

    (void)k_mutex_unlock(port->mutex);
}

enum chrontel_status chrontel_zephyr_i2c_init(struct chrontel_zephyr_i2c *port,
                                              const struct device *controller,
                                              struct k_mutex *mutex)
{
    if (port == NULL || controller == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    if (!device_is_ready(controller)) {
        return CHRONTEL_ERROR_WRONG_STATE;
    }
    *port = (struct chrontel_zephyr_i2c){
        .bus = {.transfer = zephyr_transfer, .delay_us = zephyr_delay, .context = port},
        .controller = controller,
        .mutex = mutex,
    };
    if (mutex != NULL) {
        port->bus.lock = zephyr_lock;
        port->bus.unlock = zephyr_unlock;
    }
    return CHRONTEL_OK;
}
