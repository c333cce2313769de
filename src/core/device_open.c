/* SPDX-License-Identifier: MIT */
#include "device_bind.h"

enum chrontel_status chrontel_open(struct chrontel_device *device, const struct chrontel_bus *bus,
                                   const struct chrontel_chip *chip,
                                   const struct chrontel_board *board)
{
    const enum chrontel_status status = chrontel_bind(device, bus, chip, board);

    if (status != CHRONTEL_OK) {
        return status;
    }
    if (chip->on_open != NULL) {
        chip->on_open(device);
    }
    chrontel_require_reset(device);
    return chrontel_end_binding(device);
}
