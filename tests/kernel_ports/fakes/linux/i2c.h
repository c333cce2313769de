/* SPDX-License-Identifier: MIT */
#ifndef FAKE_LINUX_I2C_H
#define FAKE_LINUX_I2C_H

#pragma GCC system_header
#include <stdint.h>
/* Messages, SMBus commands and functionality bits are the same in the kernel and outside. */
#include_next <linux/i2c.h>

#define I2C_AQ_COMB 1

struct i2c_adapter_quirks {
    uint16_t max_write_len;
};

struct i2c_adapter {
    const struct i2c_adapter_quirks *quirks;
    /* The rest is the fake's own. */
    uint32_t functionality;
    int error_without_acknowledge;
    int missing; /* The messages, or the bytes of a block, by which a transfer stops short. */
};

int i2c_check_functionality(struct i2c_adapter *adapter, uint32_t wanted);
int i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count);
int32_t i2c_smbus_xfer(struct i2c_adapter *adapter, uint16_t address, unsigned short flags,
                       char read_write, uint8_t command, int protocol, union i2c_smbus_data *data);

#endif
