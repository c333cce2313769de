/* SPDX-License-Identifier: MIT */
/* The timings that CTA-861 and VESA DMT list. */
#ifndef CHRONTEL_CORE_TIMING_LISTED_H
#define CHRONTEL_CORE_TIMING_LISTED_H

#include <chrontel/video.h>

/* Each completes a timing that has its size and scan, or gives false and leaves it alone. */

/* With `reduced` only such blanking will do; without, it is the second choice. */
bool chrontel_take_listed_by_rate(struct chrontel_timing *timing, uint32_t rate_millihertz,
                                  bool reduced);

/* The one whose clock is nearest to the timing's own, which stays; of several, the one whose rate
 * is nearest to the usual one. */
bool chrontel_take_listed_by_clock(struct chrontel_timing *timing, uint32_t tolerance_hz,
                                   uint32_t usual_millihertz, bool reduced);

#endif
