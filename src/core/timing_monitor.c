/* SPDX-License-Identifier: MIT */
/* Which standard timing a size, with a rate or a clock, means. */
#include "timing_cvt.h"
#include "timing_listed.h"
#include "timing_rate.h"
#include <chrontel/host.h>

#define HERTZ UINT32_C(1000)

/* VESA's own tolerance, and what monitors put up with, as parts of the clock. */
#define EXACT_SHARE 200U
#define NEAR_SHARE  20U

/* Takes CVT at the lowest whole rate whose clock reaches this one, and gives that rate in hertz. */
static uint32_t take_cvt_by_clock(struct chrontel_timing *timing, uint32_t clock_hz, bool reduced)
{
    uint32_t least = CHRONTEL_LEAST_RATE / HERTZ;
    uint32_t most = CHRONTEL_MOST_RATE / HERTZ;

    while (least < most) {
        const uint32_t middle = (least + most) / 2;

        chrontel_take_cvt(timing, middle * HERTZ, reduced);
        if (timing->pixel_clock_hz < clock_hz) {
            least = middle + 1;
        } else {
            most = middle;
        }
    }
    chrontel_take_cvt(timing, least * HERTZ, reduced);
    return least;
}

/* A clock that a standard has for this size names that timing. Any other gets the totals of a
 * listed timing that it is near, or else those that CVT has at its rate. */
static void take_by_clock(struct chrontel_timing *timing, uint32_t usual_millihertz, bool reduced)
{
    const uint32_t clock_hz = timing->pixel_clock_hz;

    if (chrontel_take_listed_by_clock(timing, clock_hz / EXACT_SHARE, usual_millihertz, reduced)) {
        return;
    }
    chrontel_take_cvt(timing, usual_millihertz, reduced);
    if (timing->pixel_clock_hz != clock_hz) {
        chrontel_take_cvt(timing, usual_millihertz, true);
    }
    if (timing->pixel_clock_hz != clock_hz &&
        (take_cvt_by_clock(timing, clock_hz, reduced) % 5 != 0 ||
         timing->pixel_clock_hz != clock_hz)) {
        timing->pixel_clock_hz = clock_hz;
        (void)chrontel_take_listed_by_clock(timing, clock_hz / NEAR_SHARE, usual_millihertz,
                                            reduced);
    }
}

enum chrontel_status chrontel_get_monitor_timing(struct chrontel_timing *timing,
                                                 uint32_t rate_millihertz,
                                                 enum chrontel_blanking blanking)
{
    if (timing == NULL || timing->h.active == 0 || timing->v.active == 0 ||
        !chrontel_rate_is_valid(rate_millihertz) || (uint32_t)blanking >= CHRONTEL_BLANKING_COUNT) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    if ((timing->h.active | timing->v.active) > CHRONTEL_MAX_TOTAL) {
        return CHRONTEL_ERROR_UNSUPPORTED;
    }

    const bool reduced = blanking == CHRONTEL_BLANKING_REDUCED;
    const uint32_t usual_millihertz = (timing->v.active == 576 ? 50 : 60) * HERTZ;
    const uint32_t rate = rate_millihertz != 0 ? rate_millihertz : usual_millihertz;
    struct chrontel_timing found = *timing;

    if (rate_millihertz == 0 && timing->pixel_clock_hz != 0) {
        take_by_clock(&found, usual_millihertz, reduced);
    } else if (!chrontel_take_listed_by_rate(&found, rate, reduced)) {
        chrontel_take_cvt(&found, rate, reduced);
    }
    if (timing->pixel_clock_hz != 0) {
        found.pixel_clock_hz = timing->pixel_clock_hz;
    }
    if (found.pixel_clock_hz == 0 ||
        (chrontel_axis_total(&found.h) | chrontel_axis_total(&found.v)) > CHRONTEL_MAX_TOTAL) {
        return CHRONTEL_ERROR_UNSUPPORTED;
    }
    *timing = found;
    return CHRONTEL_OK;
}
