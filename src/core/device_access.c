/* SPDX-License-Identifier: MIT */
/* Raw register access. */
#include "device_call.h"
#include "driver_overrides.h"
#include <chrontel/access.h>

static enum chrontel_status begin_at(struct chrontel_device *device, uint8_t page, uint8_t address,
                                     bool arguments_are_valid)
{
    const enum chrontel_status status = chrontel_begin_if(device, arguments_are_valid);

    if (status != CHRONTEL_OK) {
        return status;
    }

    const struct chrontel_protocol *const protocol = &device->chip->protocol;

    if (page > (protocol->page_address != 0 ? 1 : 0) || address >= protocol->register_count) {
        chrontel_end(device);
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    return CHRONTEL_OK;
}

enum chrontel_status chrontel_read_register(struct chrontel_device *device, uint8_t page,
                                            uint8_t address, uint8_t *value)
{
    const enum chrontel_status status = begin_at(device, page, address, value != NULL);

    if (status != CHRONTEL_OK) {
        return status;
    }
    chrontel_enter_page(device, page);

    const uint8_t found = chrontel_read_raw(device, address);

    chrontel_undo_writes(device, 0);
    if (!chrontel_failed(device)) {
        *value = found;
    }
    return chrontel_end(device);
}

static void write_second_page(struct chrontel_device *device, uint8_t address, uint8_t value)
{
    chrontel_enter_page(device, 1);
    chrontel_write_raw(device, address, chrontel_overridden(device->board, 1, address, value));
    chrontel_undo_writes(device, 0);
}

enum chrontel_status chrontel_write_register(struct chrontel_device *device, uint8_t page,
                                             uint8_t address, uint8_t value)
{
    const enum chrontel_status status = begin_at(device, page, address, true);

    if (status != CHRONTEL_OK) {
        return status;
    }

    const struct chrontel_chip *const chip = device->chip;

    if (address != 0 && address == chip->protocol.page_address) {
        chrontel_fail(device, CHRONTEL_ERROR_BAD_ARGUMENT, CHRONTEL_CAUSE_NONE);
    } else if (page != 0) {
        write_second_page(device, address, value);
    } else if (address == CHRONTEL_ADDRESS_OF(chip->reset.bit) &&
               (value & CHRONTEL_MASK_OF(chip->reset.bit)) == 0) {
        chrontel_write_raw(device, address, value);
        chrontel_require_reset(device);
    } else {
        chrontel_store(device, address, value);
        chrontel_mark(device->known, address, true);
        chrontel_mark(device->dirty, address, true);
        chrontel_sync_cache(device, address, address);
    }
    return chrontel_end(device);
}
