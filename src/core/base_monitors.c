/* SPDX-License-Identifier: MIT */
#include "base_monitors.h"

/* VESA DMT, but for 800x480, which is VESA CVT. */
const struct chrontel_timing chrontel_monitor_timings[CHRONTEL_MONITOR_TIMING_COUNT] = {
    {25175000, {640, 16, 96, 48}, {480, 10, 2, 33}, false, false, false},
    {29500000, {800, 24, 72, 96}, {480, 3, 10, 7}, false, true, false},
    {40000000, {800, 40, 128, 88}, {600, 1, 4, 23}, true, true, false},
    {65000000, {1024, 24, 136, 160}, {768, 3, 6, 29}, false, false, false},
};
