/* SPDX-License-Identifier: MIT */
/* The first page of registers as the library wants it.
 *
 * A register is "known" once the cache holds all its bits, and "dirty" while the chip may hold
 * something else. One that is dirty but not known has its planned bits, and is read for the rest
 * before it is sent. */
#ifndef CHRONTEL_CORE_BUS_CACHE_H
#define CHRONTEL_CORE_BUS_CACHE_H

#include "bus_link.h"

static inline bool chrontel_has(const uint8_t *set, uint_fast8_t address)
{
    return (set[address / 8U] & (1U << (address % 8U))) != 0;
}

void chrontel_mark(uint8_t *set, uint_fast8_t address, bool member);

/* Changes the cache alone, overrides on top. Returns whether the value differs from before. */
bool chrontel_store(struct chrontel_device *device, uint8_t address, uint8_t value);

/* Makes a register known, reading it if it is not. */
void chrontel_fetch(struct chrontel_device *device, uint8_t address);

/* Takes the planned bits of an image into the cache. Returns whether the chip needs any of them. */
bool chrontel_stage(struct chrontel_device *device, const struct chrontel_path *path,
                    const uint8_t *image);

/* Sends the dirty registers in a range, in as few bytes as the protocol and the port allow. */
void chrontel_sync_cache(struct chrontel_device *device, uint_fast8_t first, uint_fast8_t last);

/* Sets a field in the cache and, unless it has that value already, in the chip. */
void chrontel_write_field(struct chrontel_device *device, chrontel_field field, uint32_t value);

/* Clears a flag of a known register for a while. If that is cut short, the next sync sets it. */
void chrontel_pulse_low(struct chrontel_device *device, chrontel_field flag, uint32_t microseconds);

#endif
