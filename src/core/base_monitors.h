/* SPDX-License-Identifier: MIT */
/* The few monitor timings that a chip with a frame memory uses without being asked. */
#ifndef CHRONTEL_CORE_BASE_MONITORS_H
#define CHRONTEL_CORE_BASE_MONITORS_H

#include "base.h"
#include <chrontel/video.h>

/* At 60 Hz, by rising size. */
#define CHRONTEL_MONITOR_TIMING_COUNT 4
extern const struct chrontel_timing chrontel_monitor_timings[CHRONTEL_MONITOR_TIMING_COUNT];

#endif
