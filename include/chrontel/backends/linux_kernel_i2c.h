/* SPDX-License-Identifier: MIT */
/** @file
 *  A bus inside the Linux kernel, for plain I2C adapters and for those that only speak SMBus.
 */
#ifndef CHRONTEL_BACKENDS_LINUX_KERNEL_I2C_H
#define CHRONTEL_BACKENDS_LINUX_KERNEL_I2C_H

#include "../bus.h"
#include "../status.h"
#include "../types.h"

#ifdef __cplusplus
extern "C" {
#endif

struct i2c_adapter;
struct mutex;

/** A kernel bus. It must not move after chrontel_linux_kernel_i2c_init(). */
struct chrontel_linux_kernel_i2c {
    struct chrontel_bus bus; /**< Give this to the library. */
    int32_t last_error;      /**< The negative errno at the latest failure; 0 if there was none. */
    /** @cond PRIVATE */
    struct i2c_adapter *adapter;
    struct mutex *mutex;
    /** @endcond */
};

/** Makes the bus, and sets the transfer limit to what the adapter can carry. Transfers and delays
 *  sleep, so call the library from process context only.
 *
 *  @param port    The backend.
 *  @param adapter The adapter, such as `client->adapter`. It must outlive the backend.
 *  @param mutex   The lock for threads that share a device; NULL for none.
 *  @return #CHRONTEL_OK, bad argument for NULL, or unsupported if the adapter can't read and write
 *          a register. */
enum chrontel_status chrontel_linux_kernel_i2c_init(struct chrontel_linux_kernel_i2c *port,
                                                    struct i2c_adapter *adapter,
                                                    struct mutex *mutex);

/** The negative errno that a driver returns for a status; 0 for #CHRONTEL_OK. */
int chrontel_linux_kernel_errno(enum chrontel_status status);

#ifdef __cplusplus
}
#endif

#endif
