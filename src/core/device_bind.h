/* SPDX-License-Identifier: MIT */
/* Ties a device to its bus and its chip, for opening and for adoption. */
#ifndef CHRONTEL_CORE_DEVICE_BIND_H
#define CHRONTEL_CORE_DEVICE_BIND_H

#include "device_call.h"

static inline void chrontel_identify_on_any_page(struct chrontel_device *device)
{
    if (chrontel_identify(device) == CHRONTEL_NO_MATCH && device->chip->leave_second_page != NULL) {
        device->chip->leave_second_page(device);
    }
}

/* Clears the device, and checks the arguments and the ID. On success the call has begun. */
enum chrontel_status chrontel_bind(struct chrontel_device *device, const struct chrontel_bus *bus,
                                   const struct chrontel_chip *chip,
                                   const struct chrontel_board *board);

/* Ends a call that bound a device, and closes that after an error. */
enum chrontel_status chrontel_end_binding(struct chrontel_device *device);

/* Why a bus and an address can't be used, if so. */
enum chrontel_cause chrontel_check_bus(const struct chrontel_bus *bus, uint8_t address);

#endif
