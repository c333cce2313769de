/* SPDX-License-Identifier: MIT */
#include "chrontel/backends/uboot_i2c.h"

#include <dm.h>
#include <i2c.h>
#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/string.h>

#define MAX_TRANSFER   32U
#define REGISTER_BYTES 1U

/* Whole messages, since dm_i2c_write() obeys settings that the i2c command can change. */
static int exchange(struct udevice *controller, uint8_t address, const uint8_t *tx, size_t tx_len,
                    uint8_t *rx, size_t rx_len)
{
    uint8_t sent[MAX_TRANSFER]; /* A message has no const buffer. */
    struct i2c_msg messages[] = {
        {.addr = address, .len = (unsigned int)tx_len, .buf = sent},
        {.addr = address, .flags = I2C_M_RD, .len = (unsigned int)rx_len, .buf = rx},
    };
    struct udevice *chip = NULL;

    if (tx_len == 0 || tx_len > MAX_TRANSFER || rx_len > MAX_TRANSFER) {
        return -EMSGSIZE;
    }
    memcpy(sent, tx, tx_len);

    const int error = i2c_get_chip(controller, address, REGISTER_BYTES, &chip);

    return error != 0 ? error : dm_i2c_xfer(chip, messages, rx_len != 0 ? 2 : 1);
}

/* U-Boot's drivers use each of these for a missing chip, and most of them for a fault as well. */
static bool may_be_no_answer(int error)
{
    return error == -EREMOTEIO || error == -EIO || error == -ENXIO || error == -1;
}

static int32_t uboot_transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                              uint8_t *rx, size_t rx_len)
{
    struct chrontel_uboot_i2c *port = context;
    int error = exchange(port->controller, address, tx, tx_len, rx, rx_len);

    if (error == 0) {
        return 0;
    }
    port->last_error = error;
    if (may_be_no_answer(error)) {
        /* A chip that can be read is not missing. */
        uint8_t value = 0;

        error = exchange(port->controller, address, tx, 1, &value, 1);
    }
    if (may_be_no_answer(error)) {
        return CHRONTEL_BUS_NO_ANSWER;
    }
    return error == -ETIMEDOUT ? CHRONTEL_BUS_TIMEOUT : port->last_error;
}

static void uboot_delay(void *context, uint32_t microseconds)
{
    (void)context;
    udelay(microseconds); /* It serves the watchdog during a long wait. */
}

enum chrontel_status chrontel_uboot_i2c_init(struct chrontel_uboot_i2c *port,
                                             struct udevice *controller)
{
    if (port == NULL || controller == NULL || device_get_uclass_id(controller) != UCLASS_I2C) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    *port = (struct chrontel_uboot_i2c){
        .bus = {.transfer = uboot_transfer, .delay_us = uboot_delay, .context = port},
        .controller = controller,
    };
    return CHRONTEL_OK;
}
