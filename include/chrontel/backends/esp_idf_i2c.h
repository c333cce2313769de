/* SPDX-License-Identifier: MIT */
/** @file
 *  A bus on ESP-IDF's I2C master driver (driver/i2c_master.h), from version 5.3.
 */
#ifndef CHRONTEL_BACKENDS_ESP_IDF_I2C_H
#define CHRONTEL_BACKENDS_ESP_IDF_I2C_H

#include <stdint.h>

#include "../bus.h"
#include "../status.h"

#ifdef __cplusplus
extern "C" {
#endif

struct i2c_master_bus_t;
struct i2c_master_dev_t;

/** A bus that reaches one encoder. It must not move after chrontel_esp_idf_i2c_init(). */
struct chrontel_esp_idf_i2c {
    struct chrontel_bus bus; /**< Give this to the library. */
    int32_t last_error;      /**< The esp_err_t of the latest failure; 0 if there was none. */
    /** @cond PRIVATE */
    struct i2c_master_bus_t *controller;
    struct i2c_master_dev_t *device;
    uint8_t address;
    /** @endcond */
};

/** Adds the encoder to a bus as a device. ESP-IDF ties a device to one address, so a transfer to
 *  any other fails with ESP_ERR_INVALID_ARG. Delays spin; chrontel_freertos_bus makes them sleep.
 *
 *  @param port       The backend.
 *  @param controller The handle from i2c_new_master_bus(), made with a `trans_queue_depth` of 0.
 *  @param address    The encoder's 7-bit address.
 *  @param clock_hz   The rate of SCL.
 *  @return #CHRONTEL_OK, bad argument, or bus fault with chrontel_esp_idf_i2c::last_error set. */
enum chrontel_status chrontel_esp_idf_i2c_init(struct chrontel_esp_idf_i2c *port,
                                               struct i2c_master_bus_t *controller, uint8_t address,
                                               uint32_t clock_hz);

/** Removes the device, as i2c_del_master_bus() requires; later transfers fail.
 *
 *  @return #CHRONTEL_OK, even if it was closed already; bad argument; or bus fault if the driver
 *          refuses. */
enum chrontel_status chrontel_esp_idf_i2c_close(struct chrontel_esp_idf_i2c *port);

#ifdef __cplusplus
}
#endif

#endif
