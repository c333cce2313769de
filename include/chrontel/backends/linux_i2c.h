/* SPDX-License-Identifier: MIT */
/** @file
 *  A bus on Linux's i2c-dev, for plain I2C adapters and for those that only speak SMBus.
 */
#ifndef CHRONTEL_BACKENDS_LINUX_I2C_H
#define CHRONTEL_BACKENDS_LINUX_I2C_H

#include <stdbool.h>
#include <stdint.h>

#include "../bus.h"
#include "../status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** An open adapter. It must not move after chrontel_linux_i2c_init(). It has no lock: if threads
 *  share it, set chrontel_bus::lock and chrontel_bus::unlock, which get this struct as context. */
struct chrontel_linux_i2c {
    struct chrontel_bus bus; /**< Give this to the library. */
    int32_t last_error;      /**< The errno of the latest failure; 0 if there was none. */
    /** Set it to reach an address that a kernel driver holds, which otherwise gives EBUSY. */
    bool force;
    /** @cond PRIVATE */
    bool plain_i2c;
    int descriptor;
    /** @endcond */
};

/** Opens an adapter, and sets the transfer limit to what it can carry.
 *
 *  @param port The backend. After a failure, chrontel_linux_i2c::last_error tells why.
 *  @param path The device file, such as "/dev/i2c-1".
 *  @return #CHRONTEL_OK; bad argument for NULL; bus fault if the file can't be opened or is no I2C
 *          adapter; unsupported if the adapter can't read and write a register. */
enum chrontel_status chrontel_linux_i2c_init(struct chrontel_linux_i2c *port, const char *path);

/** Closes the adapter; later transfers fail. Harmless after a failed init, or a second time. */
void chrontel_linux_i2c_close(struct chrontel_linux_i2c *port);

#ifdef __cplusplus
}
#endif

#endif
