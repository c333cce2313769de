/* SPDX-License-Identifier: MIT */
#ifndef FAKE_I2C_H
#define FAKE_I2C_H

#include <dm.h>

#define I2C_M_RD 1U

struct i2c_msg {
    unsigned int addr;
    unsigned int flags;
    unsigned int len;
    uint8_t *buf;
};

int i2c_get_chip(struct udevice *controller, unsigned int address, unsigned int offset_length,
                 struct udevice **chip);
int dm_i2c_xfer(struct udevice *chip, struct i2c_msg *messages, int count);

#endif
