/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>
#include <errno.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/mutex.h>
#include <string.h>

#include "backends/model/target.h"

int i2c_check_functionality(struct i2c_adapter *adapter, uint32_t wanted)
{
    return (adapter->functionality & wanted) == wanted;
}

static int exchange(const struct i2c_adapter *adapter, uint16_t address, const uint8_t *tx,
                    size_t tx_len, uint8_t *rx, size_t rx_len)
{
    if (target.sdk_error != 0) {
        return target.sdk_error;
    }
    return target_exchange((uint8_t)address, tx, tx_len, rx, rx_len)
               ? 0
               : adapter->error_without_acknowledge;
}

int i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
    const struct i2c_msg read = count == 2 ? messages[1] : (struct i2c_msg){.len = 0};

    cr_assert(i2c_check_functionality(adapter, I2C_FUNC_I2C) && messages[0].flags == 0);
    cr_assert(count == 1 || (read.flags == I2C_M_RD && read.addr == messages[0].addr));

    const int error =
        exchange(adapter, messages[0].addr, messages[0].buf, messages[0].len, read.buf, read.len);

    return error != 0 ? error : count - adapter->missing;
}

int32_t i2c_smbus_xfer(struct i2c_adapter *adapter, uint16_t address, unsigned short flags,
                       char read_write, uint8_t command, int protocol, union i2c_smbus_data *data)
{
    uint8_t tx[1 + I2C_SMBUS_BLOCK_MAX] = {command};
    uint8_t *payload = &data->byte;
    size_t count = protocol == I2C_SMBUS_BYTE_DATA ? 1 : 0;

    cr_assert_eq(flags, 0);
    if (protocol == I2C_SMBUS_I2C_BLOCK_DATA) {
        if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_I2C_BLOCK)) {
            return -EOPNOTSUPP;
        }
        data->block[0] -= adapter->missing;
        count = data->block[0];
        payload = &data->block[1];
    }
    if (read_write == I2C_SMBUS_READ) {
        return exchange(adapter, address, tx, 1, payload, count);
    }
    memcpy(&tx[1], payload, count);
    return exchange(adapter, address, tx, 1 + count, NULL, 0);
}

void msleep(unsigned int milliseconds)
{
    target_sleep(milliseconds * UINT64_C(1000000));
}

void usleep_range(unsigned long least_us, unsigned long most_us)
{
    cr_assert_lt(least_us, most_us);
    target_sleep(least_us * UINT64_C(1000));
}

void mutex_lock(struct mutex *mutex)
{
    mutex->depth++;
}

void mutex_unlock(struct mutex *mutex)
{
    mutex->depth--;
}
