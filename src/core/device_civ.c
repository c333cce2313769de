/* SPDX-License-Identifier: MIT */
/* The subcarrier increment that a chip measures for itself. */
#include "device_call.h"
#include <chrontel/access.h>

#define MOST_READINGS 8U

static uint32_t read_once(struct chrontel_device *device)
{
    const struct chrontel_chip *const chip = device->chip;
    uint32_t value = 0;

    if (chip->civ_high != 0) {
        const uint8_t top = chrontel_read_checked(device, CHRONTEL_ADDRESS_OF(chip->civ_high));

        value = chrontel_get_field(&top, CHRONTEL_MASK_OF(chip->civ_high));
    }
    for (uint8_t offset = 0; offset < 3; offset++) {
        value = (value << 8) | chrontel_read_checked(device, (uint8_t)(chip->civ_address + offset));
    }
    return value;
}

/* The bytes are read one by one while the chip updates them, so a reading may be torn. */
static void read_steady(struct chrontel_device *device, uint32_t *increment)
{
    uint32_t previous = read_once(device);

    for (size_t reading = 1; reading < MOST_READINGS; reading++) {
        const uint32_t value = read_once(device);

        if (value == previous && !chrontel_failed(device)) {
            *increment = value;
            return;
        }
        previous = value;
    }
    chrontel_fail(device, CHRONTEL_ERROR_TIMEOUT, CHRONTEL_CAUSE_NONE);
}

enum chrontel_status chrontel_read_civ(struct chrontel_device *device, uint32_t *increment)
{
    const enum chrontel_status status = chrontel_begin_if(device, increment != NULL);

    if (status != CHRONTEL_OK) {
        return status;
    }
    if (device->chip->civ_address == 0) {
        chrontel_fail(device, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_CAUSE_NONE);
    } else {
        read_steady(device, increment);
    }
    return chrontel_end(device);
}
