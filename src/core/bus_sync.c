/* SPDX-License-Identifier: MIT */
#include "bus_sync.h"

/* A shorter run costs no more as address and value pairs in a transfer that is going anyway. */
#define SHORTEST_BURST_AMONG_PAIRS 4U

/* How many registers from this dirty one on a burst should carry. One clean register between two
 * dirty ones goes along: it costs a byte, and a new transfer two. */
static size_t run_length(const struct chrontel_device *device, size_t first, size_t last,
                         size_t most)
{
    const struct chrontel_protocol *const protocol = &device->chip->protocol;
    size_t length = 1;

    if (!protocol->bursts_are_known && !device->board->allow_bursts) {
        return length;
    }
    for (size_t offset = 1; offset < most && offset <= length + 1U; offset++) {
        const size_t address = first + offset;

        if (address > last || address > protocol->burst_end ||
            !chrontel_has(device->known, address)) {
            break;
        }
        if (chrontel_has(device->dirty, address)) {
            length = offset + 1U;
        }
    }
    return length;
}

/* Sends one transfer that starts at or after `first`. Returns the register to go on from. */
static size_t send_batch(struct chrontel_device *device, size_t first, size_t last, size_t limit)
{
    const struct chrontel_protocol *const protocol = &device->chip->protocol;
    uint8_t bytes[CHRONTEL_MAX_TRANSFER];
    size_t length = 0;
    size_t next = first;

    while (next <= last && length + 2 <= limit) {
        if (!chrontel_has(device->dirty, next)) {
            next++;
            continue;
        }

        size_t count = run_length(device, next, last, limit - 1);
        const bool is_pair = protocol->burst_flag != 0 && count < SHORTEST_BURST_AMONG_PAIRS;

        if (is_pair) {
            count = 1;
        } else if (length != 0) {
            break;
        }
        bytes[length++] =
            (uint8_t)(next | protocol->address_flags | (is_pair ? 0U : protocol->burst_flag));
        for (; count > 0; count--) {
            bytes[length++] = device->cache[next++];
        }
        if (!is_pair) {
            break;
        }
    }
    if (length != 0) {
        chrontel_send_bytes(device, bytes, length);
    }
    return next;
}

void chrontel_sync_cache(struct chrontel_device *device, size_t first, size_t last)
{
    size_t limit = device->bus->max_transfer;

    if (limit == 0 || limit > CHRONTEL_MAX_TRANSFER) {
        limit = CHRONTEL_MAX_TRANSFER;
    }
    for (size_t address = first; address <= last; address++) {
        if (chrontel_has(device->dirty, address)) {
            chrontel_fetch(device, (uint8_t)address);
        }
    }
    /* Pending undo writes go out even if nothing is dirty. */
    while (first <= last && chrontel_link_is_ready(device)) {
        const size_t next = send_batch(device, first, last, limit);

        for (; first < next && !chrontel_failed(device); first++) {
            chrontel_mark(device->dirty, first, false);
        }
    }
}

void chrontel_write_field(struct chrontel_device *device, chrontel_field field, uint32_t value)
{
    const uint8_t address = CHRONTEL_ADDRESS_OF(field);

    chrontel_fetch(device, address);
    if (!chrontel_failed(device)) {
        uint8_t byte = device->cache[address];

        chrontel_put_field(&byte, CHRONTEL_MASK_OF(field), value);
        chrontel_store(device, address, byte);
        chrontel_sync_cache(device, address, address);
    }
}

void chrontel_pulse_low(struct chrontel_device *device, chrontel_field flag, uint32_t microseconds)
{
    const uint8_t address = CHRONTEL_ADDRESS_OF(flag);

    if (!chrontel_failed(device)) {
        chrontel_mark(device->dirty, address, true);
        chrontel_write_raw(device, address,
                           chrontel_merge(device->cache[address], CHRONTEL_MASK_OF(flag), 0));
        chrontel_wait_us(device, microseconds);
        chrontel_sync_cache(device, address, address);
    }
}
