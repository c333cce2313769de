/* SPDX-License-Identifier: MIT */
/* The one way from what the device wants to what the chip does. */
#ifndef CHRONTEL_CORE_BUS_COMMIT_H
#define CHRONTEL_CORE_BUS_COMMIT_H

#include "bus_sync.h"

#define CHRONTEL_ALL_STREAMS (CHRONTEL_BIT(CHRONTEL_STREAM_COUNT) - 1)

/* Resets the chip if its state is not known, halts the streams that need a restart, sends what is
 * dirty, and brings the streams in the set to their power states. What fails stays to be done. */
void chrontel_commit(struct chrontel_device *device, uint32_t streams);

/* Of the streams in the set, switches off those that have no mode and were told to be off. */
void chrontel_stop_idle_paths(struct chrontel_device *device, uint32_t streams);

/* Sends changes that a running picture can take, or commits if an earlier call left work undone. */
void chrontel_commit_live(struct chrontel_device *device);

/* The next commit starts from nothing. */
void chrontel_require_reset(struct chrontel_device *device);

#endif
