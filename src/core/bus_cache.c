/* SPDX-License-Identifier: MIT */
#include "bus_cache.h"

#include "driver_overrides.h"

bool chrontel_has(const uint8_t *set, size_t address)
{
    return (set[address / 8U] & (1U << (address % 8U))) != 0;
}

void chrontel_mark(uint8_t *set, size_t address, bool member)
{
    const uint8_t bit = (uint8_t)(1U << (address % 8U));

    set[address / 8U] = chrontel_merge(set[address / 8U], bit, member ? bit : 0);
}

bool chrontel_store(struct chrontel_device *device, uint8_t address, uint8_t value)
{
    if (device->pattern.page == 0 && device->pattern.address == address) {
        value = chrontel_merge(value, device->pattern.mask, device->pattern.value);
    }
    value = chrontel_overridden(device->board, 0, address, value);
    if (device->cache[address] == value) {
        return false;
    }
    device->cache[address] = value;
    chrontel_mark(device->dirty, address, true);
    return true;
}

static uint8_t planned_bits(const struct chrontel_device *device, uint8_t address)
{
    uint8_t bits = 0;

    for (size_t stream = 0; stream < CHRONTEL_STREAM_COUNT; stream++) {
        const struct chrontel_path *const path = device->streams[stream].path;

        for (size_t index = 0; path != NULL && index < path->register_count; index++) {
            if (path->registers[index].address == address) {
                bits |= path->registers[index].planned;
            }
        }
    }
    return bits;
}

void chrontel_fetch(struct chrontel_device *device, uint8_t address)
{
    if (chrontel_has(device->known, address)) {
        return;
    }

    const uint8_t found = chrontel_read_checked(device, address);

    if (!chrontel_failed(device)) {
        const uint8_t wanted =
            chrontel_merge(found, planned_bits(device, address), device->cache[address]);

        /* A dirty register stays so even if it reads as wanted, since that read may be a bad one.
         */
        device->cache[address] = found;
        chrontel_store(device, address, wanted);
        chrontel_mark(device->known, address, true);
    }
}

bool chrontel_stage(struct chrontel_device *device, const struct chrontel_path *path,
                    const uint8_t *image)
{
    bool changed = false;

    for (size_t index = 0; index < path->register_count; index++) {
        const struct chrontel_register_spec *const spec = &path->registers[index];
        const uint8_t address = spec->address;

        if (!chrontel_has(device->known, address)) {
            if ((spec->flags & CHRONTEL_READ_FIRST) == 0) {
                device->cache[address] = spec->initial;
                chrontel_mark(device->known, address, true);
            }
            chrontel_mark(device->dirty, address, true);
            changed = true;
        }
        changed |= chrontel_store(
            device, address, chrontel_merge(device->cache[address], spec->planned, image[address]));
    }
    return changed;
}
