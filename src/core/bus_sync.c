/* SPDX-License-Identifier: MIT */
/* Batches dirty registers into transfers. */
#include "bus_cache.h"

/* A shorter run costs no more as address and value pairs in a transfer that is going anyway. */
#define SHORTEST_BURST_AMONG_PAIRS 4U

/* How many registers from this dirty one on a burst should carry. One clean register between two
 * dirty ones goes along: it costs a byte, and a new transfer two. */
static uint_fast8_t run_length(const struct chrontel_device *device, uint_fast8_t first,
                               uint_fast8_t last, size_t most)
{
    const struct chrontel_protocol *const protocol = &device->chip->protocol;
    uint_fast8_t length = 1;

    if (!protocol->bursts_are_known && !device->board->allow_bursts) {
        return length;
    }
    for (uint_fast8_t offset = 1; offset < most && offset <= length + 1U; offset++) {
        const uint_fast8_t address = (uint_fast8_t)(first + offset);

        if (address > last || address > protocol->burst_end ||
            !chrontel_has(device->known, address)) {
            break;
        }
        if (chrontel_has(device->dirty, address)) {
            length = (uint_fast8_t)(offset + 1U);
        }
    }
    return length;
}

/* Sends one transfer that starts at or after `first`. Returns the register to go on from. */
static uint_fast8_t send_batch(struct chrontel_device *device, uint_fast8_t first,
                               uint_fast8_t last, size_t limit)
{
    const struct chrontel_protocol *const protocol = &device->chip->protocol;
    uint8_t bytes[CHRONTEL_MAX_TRANSFER];
    size_t length = 0;
    uint_fast8_t next = first;

    while (next <= last && length + 2 <= limit) {
        if (!chrontel_has(device->dirty, next)) {
            next++;
            continue;
        }

        uint_fast8_t count = run_length(device, next, last, limit - 1);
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

void chrontel_sync_cache(struct chrontel_device *device, uint_fast8_t first, uint_fast8_t last)
{
    size_t limit = device->bus->max_transfer;

    if (limit == 0 || limit > CHRONTEL_MAX_TRANSFER) {
        limit = CHRONTEL_MAX_TRANSFER;
    }
    for (uint_fast8_t address = first; address <= last; address++) {
        if (chrontel_has(device->dirty, address)) {
            chrontel_fetch(device, (uint8_t)address);
        }
    }
    /* Pending undo writes go out even if nothing is dirty. */
    while (first <= last && chrontel_link_is_ready(device)) {
        const uint_fast8_t next = send_batch(device, first, last, limit);

        for (; first < next && !chrontel_failed(device); first++) {
            chrontel_mark(device->dirty, first, false);
        }
    }
}
