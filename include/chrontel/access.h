/* SPDX-License-Identifier: MIT */
/** @file
 *  Low-level access: raw registers, GPIO pins and the subcarrier read-out.
 */
#ifndef CHRONTEL_ACCESS_H
#define CHRONTEL_ACCESS_H

#include "device.h"
#include "status.h"
#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What a GPIO pin does. */
enum chrontel_gpio {
    CHRONTEL_GPIO_INPUT = 0, /**< Listens. */
    CHRONTEL_GPIO_LOW,       /**< Drives low. */
    CHRONTEL_GPIO_HIGH,      /**< Drives high. */
    CHRONTEL_GPIO_COUNT      /**< One past the last value. */
};

/** Reads a register from the chip. The chip is left on its first page. */
enum chrontel_status chrontel_read_register(struct chrontel_device *device, uint8_t page,
                                            uint8_t address, uint8_t *value);

/** Writes a register, and updates the device's copy of it. The board's overrides still win.
 *
 *  A value on the first page is remembered: it is written again after the reset that the first mode
 *  and chrontel_restore() make, and lasts until a mode or a control sets those bits. A value on the
 *  second page is not remembered, so use an override for that.
 *
 *  Writing the register that selects the page gives #CHRONTEL_ERROR_BAD_ARGUMENT. If you reset the
 *  chip with this call, the next mode, control, pattern or power call writes every register
 *  again. */
enum chrontel_status chrontel_write_register(struct chrontel_device *device, uint8_t page,
                                             uint8_t address, uint8_t value);

/** Sets a GPIO pin of the encoder. The pin keeps its state through mode changes and restores,
 *  except that it is an input for a moment while the chip is reset. After an error, repeat the
 *  call. */
enum chrontel_status chrontel_set_gpio(struct chrontel_device *device, uint8_t pin,
                                       enum chrontel_gpio state);

/** Reads the level of a GPIO pin. */
enum chrontel_status chrontel_get_gpio(struct chrontel_device *device, uint8_t pin, bool *high);

/** Reads the subcarrier increment that the chip has measured against its crystal (CIV), as the chip
 *  gives it. It has 24 bits on the CH7003, where it matches the top bits of the programmed
 *  increment (FSCI), and 26 bits on the other chips that have it. The call times out if it can't
 *  get the same value twice in a row. */
enum chrontel_status chrontel_read_civ(struct chrontel_device *device, uint32_t *increment);

#ifdef __cplusplus
}
#endif

#endif
