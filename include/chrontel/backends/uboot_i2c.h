/* SPDX-License-Identifier: MIT */
/** @file
 *  A bus on an I2C controller of U-Boot's driver model (`CONFIG_DM_I2C`).
 */
#ifndef CHRONTEL_BACKENDS_UBOOT_I2C_H
#define CHRONTEL_BACKENDS_UBOOT_I2C_H

#include "../bus.h"
#include "../status.h"
#include "../types.h"

#ifdef __cplusplus
extern "C" {
#endif

struct udevice;

/** A U-Boot bus. It must not move after chrontel_uboot_i2c_init(). */
struct chrontel_uboot_i2c {
    struct chrontel_bus bus; /**< Give this to the library. */
    int32_t last_error;      /**< The driver's result at the latest failure; 0 if there was none. */
    /** @cond PRIVATE */
    struct udevice *controller;
    /** @endcond */
};

/** Makes the bus. The encoder needs no node in U-Boot's devicetree.
 *
 *  @param port       The backend.
 *  @param controller The I2C controller, as from `uclass_get_device_by_seq(UCLASS_I2C, ...)`.
 *  @return #CHRONTEL_OK, or bad argument for NULL or for a device that is no I2C controller. */
enum chrontel_status chrontel_uboot_i2c_init(struct chrontel_uboot_i2c *port,
                                             struct udevice *controller);

#ifdef __cplusplus
}
#endif

#endif
