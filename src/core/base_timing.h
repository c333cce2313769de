/* SPDX-License-Identifier: MIT */
/* TV standards and video timings. */
#ifndef CHRONTEL_CORE_BASE_TIMING_H
#define CHRONTEL_CORE_BASE_TIMING_H

#include "base_arithmetic.h"
#include <chrontel/video.h>

/* Sets of standards. */
#define CHRONTEL_STANDARD(name) CHRONTEL_BIT(CHRONTEL_STANDARD_##name)
#define CHRONTEL_SDTV_STANDARDS (CHRONTEL_STANDARD(480P) - CHRONTEL_STANDARD(NTSC))
#define CHRONTEL_ALL_STANDARDS  (CHRONTEL_STANDARD(COUNT) - CHRONTEL_STANDARD(NTSC))
#define CHRONTEL_625_LINE_STANDARDS                                                                \
    (CHRONTEL_STANDARD(PAL) | CHRONTEL_STANDARD(PAL_N) | CHRONTEL_STANDARD(PAL_NC) |               \
     CHRONTEL_STANDARD(576P) | CHRONTEL_STANDARD(576P_54MHZ))

/* Sets of outputs. */
#define CHRONTEL_OUTPUT(name) (1U << CHRONTEL_OUTPUT_##name)

#define CHRONTEL_MONITOR_OUTPUTS                                                                   \
    (CHRONTEL_OUTPUT(VGA) | CHRONTEL_OUTPUT(VGA_BYPASS) | CHRONTEL_OUTPUT(LVDS) |                  \
     CHRONTEL_OUTPUT(DVI) | CHRONTEL_OUTPUT(DVI_VGA))

/* The length of a table that is indexed by an SDTV standard. */
#define CHRONTEL_SDTV_LIMIT (CHRONTEL_STANDARD_PAL_60 + 1)

/* No chip counts further, and products of totals stay well inside 32 bits. */
#define CHRONTEL_MAX_TOTAL 4095U

/* The shortest horizontal blanking that a real board is known to use, and the shortest vertical one
 * with room for a sync pulse between porches. */
#define CHRONTEL_MIN_H_BLANKING 20U
#define CHRONTEL_MIN_V_BLANKING 4U

/* The last line of a field, counted from 0. */
#define CHRONTEL_LAST_FIELD_LINE(has_625_lines) ((has_625_lines) ? 312 : 262)

/* ITU-R BT.601 rasters sampled at 27 MHz: 525 lines, then 625. */
extern const struct chrontel_timing chrontel_sdtv_rasters[2];

static inline bool chrontel_is_sdtv(enum chrontel_standard standard)
{
    return standard >= CHRONTEL_STANDARD_NTSC && standard < CHRONTEL_SDTV_LIMIT;
}

/* Whether an output has a timing of its own in place of a TV standard. */
static inline bool chrontel_is_monitor(enum chrontel_output output)
{
    return (uint32_t)output < CHRONTEL_OUTPUT_COUNT &&
           (CHRONTEL_MONITOR_OUTPUTS & CHRONTEL_BIT(output)) != 0;
}

/* Whether black lies above the blanking level. */
static inline bool chrontel_has_black_set_up(enum chrontel_standard standard)
{
    return ((CHRONTEL_STANDARD(NTSC) | CHRONTEL_STANDARD(NTSC_443) | CHRONTEL_STANDARD(PAL_M)) &
            CHRONTEL_BIT(standard)) != 0;
}

/* False for a timing that has only its size. Both axes agree, once a request is checked. */
static inline bool chrontel_has_totals(const struct chrontel_timing *timing)
{
    return timing->h.sync != 0;
}

/* False for a timing that was left at zero. */
bool chrontel_timing_is_given(const struct chrontel_timing *timing);

uint32_t chrontel_frame_pixels(const struct chrontel_timing *timing);

/* Shares the blanking out among porches and syncs. */
void chrontel_set_totals(struct chrontel_timing *timing, uint32_t h_total, uint32_t v_total);

/* Gives a timing the size and blanking of an SDTV raster at half its samples. The two may be one.
 */
void chrontel_take_bt601_blanking(struct chrontel_timing *timing,
                                  const struct chrontel_timing *raster);

/* Gives a timing VGA-like blanking and 60 Hz, where it has none of its own. */
void chrontel_complete_timing(struct chrontel_timing *timing);

/* The pixel clock that sends this many pixels in each field of a raster. */
uint32_t chrontel_field_locked_clock(const struct chrontel_timing *raster, uint32_t pixels);

/* The line length with which `lines` lines at this clock best fill a field of the raster. */
uint32_t chrontel_field_locked_line(const struct chrontel_timing *raster, uint32_t clock_hz,
                                    uint32_t lines);

#endif
