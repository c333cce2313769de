/* SPDX-License-Identifier: MIT */
#include "bus_link.h"

#include "driver_overrides.h"

#define UNDO_TRIES 3U

void chrontel_fail(struct chrontel_device *device, enum chrontel_status status,
                   enum chrontel_cause cause)
{
    if (!chrontel_failed(device)) {
        device->status = (uint8_t)status;
        device->cause = (uint8_t)cause;
    }
}

void chrontel_wait_us(struct chrontel_device *device, uint32_t microseconds)
{
    if (!chrontel_failed(device) && microseconds != 0) {
        device->bus->delay_us(device->bus->context, microseconds);
    }
}

static bool transfer(struct chrontel_device *device, const uint8_t *tx, size_t tx_len, uint8_t *rx)
{
    const struct chrontel_bus *const bus = device->bus;
    const int32_t result =
        bus->transfer(bus->context, device->address, tx, tx_len, rx, rx != NULL ? 1 : 0);
    enum chrontel_status status = CHRONTEL_ERROR_BUS_FAULT;

    if (result == 0) {
        return true;
    }
    if (result == CHRONTEL_BUS_NO_ANSWER) {
        status = CHRONTEL_ERROR_NO_ANSWER;
    } else if (result == CHRONTEL_BUS_TIMEOUT) {
        status = CHRONTEL_ERROR_TIMEOUT;
    }
    device->bus_error = result;
    chrontel_fail(device, status, CHRONTEL_CAUSE_NONE);
    return false;
}

static bool write_one(struct chrontel_device *device, uint8_t address, uint8_t value)
{
    const uint8_t bytes[2] = {address | device->chip->protocol.address_flags, value};

    return transfer(device, bytes, sizeof bytes, NULL);
}

static void undo_writes(struct chrontel_device *device, size_t kept, size_t tries)
{
    while (device->undo_count > kept && tries > 0) {
        const uint8_t *const entry = device->undo[device->undo_count - 1];

        if (write_one(device, entry[0], entry[1])) {
            device->undo_count--;
        } else {
            tries--;
        }
    }
    device->undo_is_pending = device->undo_count > kept;
}

void chrontel_undo_writes(struct chrontel_device *device, size_t kept)
{
    undo_writes(device, kept, UNDO_TRIES);
}

bool chrontel_link_is_ready(struct chrontel_device *device)
{
    if (device->undo_is_pending && !chrontel_failed(device)) {
        undo_writes(device, 0, 1);
    }
    return !chrontel_failed(device);
}

static void push_undo(struct chrontel_device *device, uint8_t address, uint8_t undo_value)
{
    const size_t top = device->undo_count;

    device->undo[top][0] = address;
    device->undo[top][1] = undo_value;
    device->undo_count = (uint8_t)(top + 1U);
}

void chrontel_write_temporary(struct chrontel_device *device, uint8_t address, uint8_t value,
                              uint8_t undo_value)
{
    if (chrontel_link_is_ready(device)) {
        push_undo(device, address, undo_value);
        write_one(device, address, value);
    }
}

void chrontel_defer_write(struct chrontel_device *device, uint8_t address, uint8_t value)
{
    if (!device->undo_is_pending) {
        push_undo(device, address, value);
        device->undo_is_pending = true;
    }
}

void chrontel_send_bytes(struct chrontel_device *device, const uint8_t *bytes, size_t length)
{
    if (chrontel_link_is_ready(device)) {
        transfer(device, bytes, length, NULL);
    }
}

void chrontel_write_raw(struct chrontel_device *device, uint8_t address, uint8_t value)
{
    if (chrontel_link_is_ready(device)) {
        write_one(device, address, value);
    }
}

uint8_t chrontel_read_raw(struct chrontel_device *device, uint8_t address)
{
    const uint8_t register_byte = address | device->chip->protocol.address_flags;
    uint8_t value = 0;

    return chrontel_link_is_ready(device) && transfer(device, &register_byte, 1, &value) ? value
                                                                                         : 0;
}

enum chrontel_match chrontel_identify(struct chrontel_device *device)
{
    const struct chrontel_chip *const chip = device->chip;
    const uint8_t id = chrontel_read_raw(device, chip->id_address);

    if (id == 0x00 || id == 0xFF) {
        chrontel_fail(device, CHRONTEL_ERROR_WRONG_CHIP, CHRONTEL_CAUSE_BUS_STUCK);
    } else if ((id != chip->id && id != chip->compatible_id) ||
               (chip->confirm_id != NULL && !chip->confirm_id(device, id))) {
        chrontel_fail(device, CHRONTEL_ERROR_WRONG_CHIP, CHRONTEL_CAUSE_NONE);
    }
    if (chrontel_failed(device)) {
        return CHRONTEL_NO_MATCH;
    }
    return id == chip->id ? CHRONTEL_EXACT : CHRONTEL_COMPATIBLE;
}

uint8_t chrontel_read_checked(struct chrontel_device *device, uint8_t address)
{
    const uint8_t value = chrontel_read_raw(device, address);

    return value != 0xFF || chrontel_identify(device) != CHRONTEL_NO_MATCH ? value : 0;
}

bool chrontel_poll_flag(struct chrontel_device *device, chrontel_field flag, uint32_t interval_us,
                        size_t tries)
{
    for (; tries > 0 && !chrontel_failed(device); tries--) {
        chrontel_wait_us(device, interval_us);
        if ((chrontel_read_checked(device, CHRONTEL_ADDRESS_OF(flag)) & CHRONTEL_MASK_OF(flag)) !=
            0) {
            return true;
        }
    }
    return false;
}

void chrontel_enter_page(struct chrontel_device *device, uint8_t page)
{
    if (page != 0) {
        chrontel_write_temporary(device, device->chip->protocol.page_address, page, 0);
    }
}

void chrontel_modify(struct chrontel_device *device, const struct chrontel_override *bits)
{
    if (chrontel_failed(device) || bits->mask == 0) {
        return;
    }
    chrontel_enter_page(device, bits->page);

    const uint8_t found = chrontel_read_raw(device, bits->address);

    /* As chrontel_read_checked(), but the ID is on the first page. */
    if (found == 0xFF) {
        chrontel_undo_writes(device, 0);
        chrontel_identify(device);
        chrontel_enter_page(device, bits->page);
    }

    const uint8_t wanted = chrontel_overridden(device->board, bits->page, bits->address,
                                               chrontel_merge(found, bits->mask, bits->value));

    if (wanted != found) {
        chrontel_write_raw(device, bits->address, wanted);
    }
    chrontel_undo_writes(device, 0);
}
