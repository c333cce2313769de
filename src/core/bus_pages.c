/* SPDX-License-Identifier: MIT */
#include "bus_pages.h"

void chrontel_leave_second_page(struct chrontel_device *device)
{
    const uint8_t page_address = device->chip->protocol.page_address;
    const enum chrontel_cause cause = (enum chrontel_cause)device->cause;

    if (device->status != CHRONTEL_ERROR_WRONG_CHIP) {
        return;
    }
    device->status = CHRONTEL_OK;
    device->cause = CHRONTEL_CAUSE_NONE;
    if (chrontel_read_raw(device, page_address) != 1) {
        chrontel_fail(device, CHRONTEL_ERROR_WRONG_CHIP, cause);
        return;
    }
    chrontel_write_raw(device, page_address, 0);
    if (chrontel_identify(device) == CHRONTEL_NO_MATCH &&
        device->status == CHRONTEL_ERROR_WRONG_CHIP) {
        chrontel_defer_write(device, page_address, 1);
        chrontel_undo_writes(device, 0);
    }
}
