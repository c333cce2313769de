/* SPDX-License-Identifier: MIT */
/* Frames or fields a second, in millihertz. */
#ifndef CHRONTEL_CORE_TIMING_RATE_H
#define CHRONTEL_CORE_TIMING_RATE_H

#include "base_timing.h"

#define CHRONTEL_LEAST_RATE UINT32_C(10000)
#define CHRONTEL_MOST_RATE  UINT32_C(400000)

/* 0, for the default, is. */
static inline bool chrontel_rate_is_valid(uint32_t rate_millihertz)
{
    return rate_millihertz == 0 ||
           (rate_millihertz >= CHRONTEL_LEAST_RATE && rate_millihertz <= CHRONTEL_MOST_RATE);
}

/* The rate of a timing's totals at a clock. */
static inline uint32_t chrontel_rate_of(const struct chrontel_timing *timing, uint32_t clock_hz)
{
    return chrontel_rescale(clock_hz, timing->interlaced ? 2000 : 1000,
                            chrontel_frame_pixels(timing));
}

/* The clock that sends a timing's totals at a rate. */
static inline uint32_t chrontel_clock_of(const struct chrontel_timing *timing,
                                         uint32_t rate_millihertz)
{
    return chrontel_rescale(chrontel_frame_pixels(timing), rate_millihertz,
                            timing->interlaced ? 2000 : 1000);
}

#endif
