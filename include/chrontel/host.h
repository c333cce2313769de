/* SPDX-License-Identifier: MIT */
/** @file
 *  Timings that real monitors take and real hosts make. These calls use no bus and keep no state.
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
    /** Normal blanking, or reduced blanking for a size that the standards list with no other. */
    CHRONTEL_BLANKING_NORMAL = 0,
    CHRONTEL_BLANKING_REDUCED, /**< Shorter, for a slower clock. It does not suit a CRT. */
    CHRONTEL_BLANKING_COUNT    /**< One past the last value. */
};

/** Looks up the CTA-861 or VESA DMT timing for a size, or else computes it by VESA CVT.
 *
 *  @param timing          Gives the active size and whether it is interlaced, and the clock if the
 *                         rate is 0. On success the other members are filled in, but a clock that
 *                         is not 0 is kept.
 *  @param rate_millihertz Frames or fields a second, times 1000, from 10 to 400 Hz. 0 takes the
 *                         rate that the timing's clock implies, or else 60 Hz (50 Hz for 576
 *                         lines).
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
    struct chrontel_range front_porch; /**< The front porches that it can make. */
    struct chrontel_range sync;        /**< The sync widths that it can make. */
    struct chrontel_range back_porch;  /**< The back porches that it can make. */
};

/** A display controller. Zero means no limit, so set only the limits that it has. Initialise it by
 *  member name: later releases may add members. */
struct chrontel_host {
    uint32_t source_hz;             /**< The clock that it divides by a whole number. */
    struct chrontel_range dividers; /**< The dividers that it has; by default 1 to 256. */
    const uint32_t *clocks_hz;      /**< The pixel clocks that it has, in place of a source. */
    uint16_t clock_count;           /**< The number of entries in #clocks_hz. */
    uint16_t h_granularity;         /**< Horizontal porches and syncs are multiples of this. */
    struct chrontel_axis_limits h;  /**< Horizontal. */
    struct chrontel_axis_limits v;  /**< Vertical. */
    /** The frames or fields a second that it is to send, times 1000; 0 leaves that to the search. A
     *  chip that has to follow the TV's rate refuses any other. */
    uint32_t rate_millihertz;
};

/** What chrontel_search_timing() found. Later releases may add members. */
struct chrontel_search_result {
    /** The chosen divider of chrontel_host::source_hz, or the chosen clock's position in
     *  chrontel_host::clocks_hz, counted from 1. It is 0 if the host has neither, or after a
     *  refusal that is not about the host's clock. */
    uint16_t divider;
    /** The report, as from chrontel_plan(), with two differences. First, a chip that takes any rate
     *  may still have a rate to meet: one that you asked for, or a monitor's standard one. The
     *  ideal clock is then the clock for that rate, and #CHRONTEL_WARNING_FRAME_RATE starts at an
     *  error of 0.5 %. Second, after a refusal with a #divider that is not 0, the input timing and
     *  its clock error are those of the nearest miss. */
    struct chrontel_report report;
};

/** Finds the best timing that a host can make for a mode, on any chip.
 *
 *  It prefers, in this order, a timing that meets the rate, has the fewest warnings, gives a
 *  picture of about the wanted height, and has the least clock error. No porch or sync that it
 *  chooses is 0. A monitor gets its standard timing, with reduced blanking only if chip or host
 *  can't make the normal one.
 *
 *  If `host` gives neither a source nor a list of clocks, the search uses the mode's pixel clock.
 *  If that is 0 too, it may choose any clock. If the mode has porches and syncs they are kept, and
 *  only the clock is chosen.
 *
 *  It can refuse for three causes beyond those of chrontel_plan(). #CHRONTEL_CAUSE_SYNC_TIMING
 *  means that no timing meets the host's limits. #CHRONTEL_CAUSE_FRAME_RATE means that the rate
 *  asked for is missed by over 5 %, or by over 2 % on a chip that has to follow the TV's rate.
 *  #CHRONTEL_CAUSE_CLOCK_ROLE means that `host` gives clocks although the chip is clock master.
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
