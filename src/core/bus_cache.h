/* SPDX-License-Identifier: MIT */
/* The first page of registers as the library wants it.
 *
 * A register is "known" once the cache holds all its bits, and "dirty" while the chip may hold
 * something else. One that is dirty but not known has its planned bits, and is read for the rest
 * before it is sent. */
#ifndef CHRONTEL_CORE_BUS_CACHE_H
#define CHRONTEL_CORE_BUS_CACHE_H

#include "bus_link.h"

bool chrontel_has(const uint8_t *set, size_t address);

void chrontel_mark(uint8_t *set, size_t address, bool member);

/* Changes the cache alone, overrides on top. Returns whether the value differs from before. */
bool chrontel_store(struct chrontel_device *device, uint8_t address, uint8_t value);

/* Makes a register known, reading it if it is not. */
void chrontel_fetch(struct chrontel_device *device, uint8_t address);

/* Takes the planned bits of an image into the cache. Returns whether the chip needs any of them. */
bool chrontel_stage(struct chrontel_device *device, const struct chrontel_path *path,
                    const uint8_t *image);

#endif
