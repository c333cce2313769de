/* SPDX-License-Identifier: MIT */
/** @file
 *  Timings that real monitors take and real hosts make. Pure: no bus, no state.
 */
#ifndef CHRONTEL_HOST_H
#define CHRONTEL_HOST_H

#include "plan.h"
#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** How long a monitor's blanking is. Later releases may add values. */
enum chrontel_blanking {
    /** The normal one, or the reduced one where the standards have no other. */
    CHRONTEL_BLANKING_NORMAL = 0,
    CHRONTEL_BLANKING_REDUCED, /**< Shorter, for a slower clock. It does not suit a CRT. */
    CHRONTEL_BLANKING_COUNT    /**< One past the last value. */
};

/** Gives a size its CTA-861 or VESA DMT timing, or else the one that VESA CVT computes.
 *
 *  @param timing          Its active size and scan are read, and its clock if the rate is 0. On
 *                         success the rest is replaced; a clock that is not 0 is kept.
 *  @param rate_millihertz Frames or fields a second, times 1000, from 10 to 400 Hz. 0 takes the
 *                         rate that the timing's clock implies, or else 60 Hz; 50 for 576 lines.
 *  @param blanking        Normal or reduced.
 *  @return #CHRONTEL_OK, bad argument, or unsupported for totals beyond 4095 or a clock below
 *          250 kHz. */
enum chrontel_status chrontel_get_monitor_timing(struct chrontel_timing *timing,
                                                 uint32_t rate_millihertz,
                                                 enum chrontel_blanking blanking);

/** Whole numbers, both ends included. */
struct chrontel_range {
    uint16_t least; /**< 0 counts as 1. */
    uint16_t most;  /**< 0: no limit. */
};

/** What a display controller can make of one direction, in pixels or in frame lines. */
struct chrontel_axis_limits {
    struct chrontel_range front_porch; /**< As in #chrontel_axis. */
    struct chrontel_range sync;        /**< Likewise. */
    struct chrontel_range back_porch;  /**< Likewise. */
};

/** A display controller. Zero means no limit, so name only what binds. Initialise it by member
 *  name: later releases may add members. */
struct chrontel_host {
    uint32_t source_hz;             /**< The clock that it divides by a whole number. */
    struct chrontel_range dividers; /**< Those numbers; up to 256 if there is no limit. */
    const uint32_t *clocks_hz;      /**< The pixel clocks that it has, in place of a source. */
    uint16_t clock_count;           /**< How many. */
    uint16_t h_granularity;         /**< Horizontal porches and syncs are multiples of this. */
    struct chrontel_axis_limits h;  /**< Horizontal. */
    struct chrontel_axis_limits v;  /**< Vertical. */
    /** The rate that it is to send, as for chrontel_get_monitor_timing(). A chip that is locked to
     *  its input refuses any but the TV's. */
    uint32_t rate_millihertz;
};

/** What chrontel_search_timing() found. Later releases may add members. */
struct chrontel_search_result {
    /** The divider of chrontel_host::source_hz, or the place in chrontel_host::clocks_hz, counted
     *  from 1. 0 if the host has neither, or if the refusal is not about its clock. */
    uint16_t divider;
    /** As from chrontel_plan(). Where any rate would do but one was asked for, or a monitor has a
     *  standard one, the ideal clock is that rate's, and the frame rate's warning starts at 0.5 %.
     *  After a refusal with a #divider, the input timing and its error are the nearest miss. */
    struct chrontel_report report;
};

/** Finds the best timing that a host can make for a mode, under any timing rule.
 *
 *  The best is one that meets the rate, then has the fewest warnings, then a picture of about the
 *  wanted height, and then the least clock error. No porch or sync that it chooses is 0. A monitor
 *  gets its standard timing, with reduced blanking only if chip or host can't make the normal one.
 *
 *  If the host has no clocks, the mode's pixel clock is its only one, or any will do if that is 0.
 *  If the mode has porches and syncs they are kept, and only the clock is chosen.
 *
 *  The refusals of its own are #CHRONTEL_CAUSE_SYNC_TIMING for limits that no timing meets,
 *  #CHRONTEL_CAUSE_FRAME_RATE for a rate that was asked for and is missed by over 5 %, and
 *  #CHRONTEL_CAUSE_CLOCK_ROLE for a host with clocks beside a chip that is clock master.
 *
 *  @param chip   The chip.
 *  @param board  Its wiring; NULL takes every default.
 *  @param host   The display controller; NULL has no limits.
 *  @param mode   The picture. On success its input timing is replaced.
 *  @param result Required: the divider and the report.
 *  @return As chrontel_plan(). */
enum chrontel_status chrontel_search_timing(const struct chrontel_chip *chip,
                                            const struct chrontel_board *board,
                                            const struct chrontel_host *host,
                                            struct chrontel_mode *mode,
                                            struct chrontel_search_result *result);

#ifdef __cplusplus
}
#endif

#endif
