/* SPDX-License-Identifier: MIT */
/* Ties a device to its bus and its chip, for opening and for adoption. */
#ifndef CHRONTEL_CORE_DEVICE_BIND_H
#define CHRONTEL_CORE_DEVICE_BIND_H

#include "device_call.h"

/* A warm start may find the chip on its second page, where the ID is not. If that is not it, the
 * register was another chip's, and gets its value back. */
void chrontel_identify_on_any_page(struct chrontel_device *device);

/* Clears the device, and checks the arguments and the ID. On success the call has begun. */
enum chrontel_status chrontel_bind(struct chrontel_device *device, const struct chrontel_bus *bus,
                                   const struct chrontel_chip *chip,
                                   const struct chrontel_board *board);

/* Ends a call that bound a device, and closes that after an error. */
enum chrontel_status chrontel_end_binding(struct chrontel_device *device);

/* Why a bus and an address can't be used, if so. */
enum chrontel_cause chrontel_check_bus(const struct chrontel_bus *bus, uint8_t address);

#endif
