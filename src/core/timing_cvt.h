/* SPDX-License-Identifier: MIT */
/* VESA's Coordinated Video Timings, in exact integers. */
#ifndef CHRONTEL_CORE_TIMING_CVT_H
#define CHRONTEL_CORE_TIMING_CVT_H

#include <chrontel/video.h>

/* Completes a timing that has its size, up to CHRONTEL_MAX_TOTAL, and its scan. The rate must be
 * valid and not 0. Reduced blanking is that of version 1. Lines so short that the normal formula
 * leaves them no sync or porch get it too. The totals may come out too large, and the clock as 0.
 */
void chrontel_take_cvt(struct chrontel_timing *timing, uint32_t rate_millihertz, bool reduced);

#endif
