/* SPDX-License-Identifier: MIT */
/* The timings that the library knows by heart. */
#ifndef CHRONTEL_CORE_BASE_MONITORS_H
#define CHRONTEL_CORE_BASE_MONITORS_H

#include "base.h"
#include <chrontel/video.h>

/* Monitor and panel timings at 60 Hz, by rising size. */
#define CHRONTEL_MONITOR_TIMING_COUNT 7
extern const struct chrontel_timing chrontel_monitor_timings[CHRONTEL_MONITOR_TIMING_COUNT];

#endif
