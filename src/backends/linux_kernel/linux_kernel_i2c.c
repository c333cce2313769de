/* SPDX-License-Identifier: MIT */
#include "chrontel/backends/linux_kernel_i2c.h"

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/version.h>

#define MAX_TRANSFER       32U
#define REGISTER_AND_VALUE 2U
#define US_PER_MS          1000U
/* msleep() may overshoot by two ticks, which matters only to shorter waits than this. */
#define LONG_WAIT_US 20000U

/* The functions that talk to the adapter return 0, a negative errno or this. */
#define STOPPED_SHORT 1

static int transfer_i2c(struct i2c_adapter *adapter, uint8_t address, const uint8_t *tx,
                        size_t tx_len, uint8_t *rx, size_t rx_len)
{
    uint8_t sent[MAX_TRANSFER]; /* A message has no const buffer. */
    struct i2c_msg messages[] = {
        {.addr = address, .len = (uint16_t)tx_len, .buf = sent},
        {.addr = address, .flags = I2C_M_RD, .len = (uint16_t)rx_len, .buf = rx},
    };
    const int count = rx_len != 0 ? 2 : 1;

    memcpy(sent, tx, tx_len);

    const int completed = i2c_transfer(adapter, messages, count);

    if (completed < 0) {
        return completed;
    }
    return completed == count ? 0 : STOPPED_SHORT;
}

/* Picks the SMBus command that puts the same bytes on the wire as the plain transfer would. */
static int transfer_smbus(struct i2c_adapter *adapter, uint8_t address, const uint8_t *tx,
                          size_t tx_len, uint8_t *rx, size_t rx_len)
{
    const bool reading = rx_len != 0;
    const size_t count = reading ? rx_len : tx_len - 1;
    const int short_command = count == 0 ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA;
    union i2c_smbus_data data = {.block = {(uint8_t)count}};
    uint8_t *const payload = count > 1 ? &data.block[1] : &data.byte;

    if (reading && tx_len != 1) {
        return -EMSGSIZE;
    }
    memcpy(payload, &tx[1], tx_len - 1);

    const int error =
        i2c_smbus_xfer(adapter, address, 0, reading ? I2C_SMBUS_READ : I2C_SMBUS_WRITE, tx[0],
                       count > 1 ? I2C_SMBUS_I2C_BLOCK_DATA : short_command, &data);

    if (error < 0) {
        return error;
    }
    if (count > 1 && data.block[0] < count) {
        return STOPPED_SHORT;
    }
    if (reading) {
        memcpy(rx, payload, rx_len);
    }
    return 0;
}

static int exchange(struct i2c_adapter *adapter, uint8_t address, const uint8_t *tx, size_t tx_len,
                    uint8_t *rx, size_t rx_len)
{
    if (tx_len == 0 || tx_len > MAX_TRANSFER || rx_len > MAX_TRANSFER) {
        return -EMSGSIZE;
    }
    return i2c_check_functionality(adapter, I2C_FUNC_I2C)
               ? transfer_i2c(adapter, address, tx, tx_len, rx, rx_len)
               : transfer_smbus(adapter, address, tx, tx_len, rx, rx_len);
}

static int32_t kernel_transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                               uint8_t *rx, size_t rx_len)
{
    struct chrontel_linux_kernel_i2c *port = context;
    int error = exchange(port->adapter, address, tx, tx_len, rx, rx_len);

    if (error == 0) {
        return 0;
    }
    port->last_error = error == STOPPED_SHORT ? -EIO : error;
    if (error == -EIO) {
        /* Older adapters say this for a missing chip, and all for a fault. A chip that can be read
         * is not missing. */
        uint8_t value = 0;

        error = exchange(port->adapter, address, tx, 1, &value, 1);
    }
    switch (error) {
    case -ENXIO:
    case -EREMOTEIO:
    case -ENODEV:
    case -EIO:
        return CHRONTEL_BUS_NO_ANSWER;
    case -ETIMEDOUT:
        return CHRONTEL_BUS_TIMEOUT;
    default:
        return port->last_error;
    }
}

static void kernel_delay(void *context, uint32_t microseconds)
{
    (void)context;
    if (microseconds == 0) {
        return;
    }
#if LINUX_VERSION_CODE >= KERNEL_VERSION(2, 6, 36)
    if (microseconds < LONG_WAIT_US) {
        usleep_range(microseconds, microseconds + microseconds / 4 + 1);
        return;
    }
#endif
    msleep((microseconds - 1) / US_PER_MS + 1);
}

static void kernel_lock(void *context)
{
    const struct chrontel_linux_kernel_i2c *port = context;

    mutex_lock(port->mutex);
}

static void kernel_unlock(void *context)
{
    const struct chrontel_linux_kernel_i2c *port = context;

    mutex_unlock(port->mutex);
}

/* The longest write that the adapter can carry; 0 if it can't reach a register at all. */
static size_t transfer_limit(struct i2c_adapter *adapter)
{
    if (!i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
        if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE_DATA)) {
            return 0;
        }
        if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_I2C_BLOCK)) {
            return REGISTER_AND_VALUE;
        }
    }
#ifdef I2C_AQ_COMB /* It came with the adapters' quirks, which BSPs also carry as backports. */
    if (adapter->quirks != NULL && adapter->quirks->max_write_len != 0 &&
        adapter->quirks->max_write_len < MAX_TRANSFER) {
        return adapter->quirks->max_write_len;
    }
#endif
    return MAX_TRANSFER;
}

enum chrontel_status chrontel_linux_kernel_i2c_init(struct chrontel_linux_kernel_i2c *port,
                                                    struct i2c_adapter *adapter,
                                                    struct mutex *mutex)
{
    if (port == NULL || adapter == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }

    const size_t limit = transfer_limit(adapter);

    if (limit < REGISTER_AND_VALUE) {
        return CHRONTEL_ERROR_UNSUPPORTED;
    }
    *port = (struct chrontel_linux_kernel_i2c){
        .bus = {.transfer = kernel_transfer,
                .delay_us = kernel_delay,
                .context = port,
                .max_transfer = limit},
        .adapter = adapter,
        .mutex = mutex,
    };
    if (mutex != NULL) {
        port->bus.lock = kernel_lock;
        port->bus.unlock = kernel_unlock;
    }
    return CHRONTEL_OK;
}

int chrontel_linux_kernel_errno(enum chrontel_status status)
{
    switch (status) {
    case CHRONTEL_OK:
        return 0;
    case CHRONTEL_ERROR_BAD_ARGUMENT:
    case CHRONTEL_ERROR_WRONG_STATE:
    case CHRONTEL_ERROR_INACTIVE:
        return -EINVAL;
    case CHRONTEL_ERROR_UNSUPPORTED:
    case CHRONTEL_ERROR_UNDOCUMENTED:
        return -EOPNOTSUPP;
    case CHRONTEL_ERROR_NO_ANSWER:
        return -ENXIO;
    case CHRONTEL_ERROR_WRONG_CHIP:
        return -ENODEV;
    case CHRONTEL_ERROR_TIMEOUT:
        return -ETIMEDOUT;
    default:
        return -EIO;
    }
}
