/* SPDX-License-Identifier: MIT */
/** @file
 *  A bus on ST's STM32 HAL, with blocking transfers.
 *
 *  The source file finds the HAL through "main.h", which STM32CubeMX generates. Without that file,
 *  define CHRONTEL_STM32_HAL_HEADER as your family's header, such as `"stm32f4xx_hal.h"`.
 */
#ifndef CHRONTEL_BACKENDS_STM32_I2C_H
#define CHRONTEL_BACKENDS_STM32_I2C_H

#include <stdint.h>

#include "../bus.h"
#include "../status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** An STM32 bus. It must not move after chrontel_stm32_i2c_init(). */
struct chrontel_stm32_i2c {
    struct chrontel_bus bus; /**< Give this to the library. */
    int32_t last_error;      /**< The bits of HAL_I2C_GetError() at the latest failure. */
    int32_t last_status;     /**< The HAL_StatusTypeDef of that failure; 0 if there was none. */
    /** @cond PRIVATE */
    void *handle;
    /** @endcond */
};

/** Makes the bus. Its delays spin in HAL_Delay(), and so need the HAL's tick to be running.
 *
 *  @param port   The backend.
 *  @param handle The address of an I2C_HandleTypeDef, such as `&hi2c1`, after HAL_I2C_Init(). It is
 *                a `void *` because this header can't declare that type without the HAL.
 *  @return #CHRONTEL_OK, bad argument, or wrong state if the handle is not initialised. */
enum chrontel_status chrontel_stm32_i2c_init(struct chrontel_stm32_i2c *port, void *handle);

#ifdef __cplusplus
}
#endif

#endif
