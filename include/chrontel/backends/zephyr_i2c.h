/* SPDX-License-Identifier: MIT */
/** @file
 *  A bus on a Zephyr I2C controller.
 */
#ifndef CHRONTEL_BACKENDS_ZEPHYR_I2C_H
#define CHRONTEL_BACKENDS_ZEPHYR_I2C_H

#include <stdint.h>

#include "../bus.h"
#include "../status.h"

#ifdef __cplusplus
extern "C" {
#endif

struct device;
struct k_mutex;

/** A Zephyr bus. It must not move after chrontel_zephyr_i2c_init(). */
struct chrontel_zephyr_i2c {
    struct chrontel_bus bus; /**< Give this to the library. */
    /** The driver's negative errno at the latest failure; 0 if there was none. Most drivers give
     *  -EIO for a missing acknowledge and for a bus fault, so -EIO always counts as no answer. */
    int32_t last_error;
    /** @cond PRIVATE */
    const struct device *controller;
    struct k_mutex *mutex;
    /** @endcond */
};

/** Makes the bus. Its delays sleep where the kernel allows that, and spin elsewhere.
 *
 *  @param port       The backend.
 *  @param controller The I2C controller, such as `DEVICE_DT_GET(DT_NODELABEL(i2c0))`.
 *  @param mutex      The lock for threads that share a device; NULL for none.
 *  @return #CHRONTEL_OK, bad argument, or wrong state if the controller is not ready. */
enum chrontel_status chrontel_zephyr_i2c_init(struct chrontel_zephyr_i2c *port,
                                              const struct device *controller,
                                              struct k_mutex *mutex);

#ifdef __cplusplus
}
#endif

#endif
