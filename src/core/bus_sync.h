/* SPDX-License-Identifier: MIT */
/* Brings the chip into line with the cache. */
#ifndef CHRONTEL_CORE_BUS_SYNC_H
#define CHRONTEL_CORE_BUS_SYNC_H

#include "bus_cache.h"

/* Sends the dirty registers in a range, in as few bytes as the protocol and the port allow. */
void chrontel_sync_cache(struct chrontel_device *device, size_t first, size_t last);

/* Sets a field in the cache and, unless it has that value already, in the chip. */
void chrontel_write_field(struct chrontel_device *device, chrontel_field field, uint32_t value);

/* Clears a flag of a known register for a while. If that is cut short, the next sync sets it. */
void chrontel_pulse_low(struct chrontel_device *device, chrontel_field flag, uint32_t microseconds);

#endif
