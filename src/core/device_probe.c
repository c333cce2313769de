/* SPDX-License-Identifier: MIT */
#include "device_bind.h"

enum chrontel_status chrontel_probe(const struct chrontel_bus *bus, uint8_t address,
                                    const struct chrontel_chip *const *candidates,
                                    const struct chrontel_chip **found)
{
    if (candidates == NULL || candidates[0] == NULL || found == NULL ||
        chrontel_check_bus(bus, address) != CHRONTEL_CAUSE_NONE) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }

    struct chrontel_device device = {.bus = bus, .chip = candidates[0], .address = address};
    const struct chrontel_chip *best = NULL;
    enum chrontel_match best_match = CHRONTEL_NO_MATCH;

    chrontel_begin(&device);
    for (; *candidates != NULL && best_match != CHRONTEL_EXACT && !chrontel_failed(&device);
         candidates++) {
        device.chip = *candidates;

        const enum chrontel_match match = chrontel_identify(&device);

        if (match > best_match) {
            best_match = match;
            best = *candidates;
        }
        if (device.status == CHRONTEL_ERROR_WRONG_CHIP) {
            device.status = CHRONTEL_OK;
        }
    }
    if (best == NULL) {
        chrontel_fail(&device, CHRONTEL_ERROR_WRONG_CHIP, CHRONTEL_CAUSE_NONE);
    }
    *found = chrontel_failed(&device) ? NULL : best;
    return chrontel_end(&device);
}
