/* SPDX-License-Identifier: MIT */
/* What the calls that choose an input timing share. A request has to have been through the planner,
 * even if it was refused. */
#ifndef CHRONTEL_CORE_PLAN_INPUT_H
#define CHRONTEL_CORE_PLAN_INPUT_H

#include "plan_request.h"
#include <chrontel/host.h>

/* Whether the input has to follow a TV's rate by this rule. */
static inline bool chrontel_follows_rule(const struct chrontel_request *request,
                                         enum chrontel_timing_rule rule)
{
    return request->chip->timing_rule == rule && !chrontel_is_monitor(request->report->output);
}

/* Whether a fixed mode has the request's size, scan and number of lines. */
static inline bool chrontel_fixed_mode_suits(const struct chrontel_request *request,
                                             const struct chrontel_fixed_mode *row)
{
    const struct chrontel_timing *const input = &request->mode->input;

    return row->width_by_8 * 8U == input->h.active && row->height_by_8 * 8U == input->v.active &&
           ((row->flags & CHRONTEL_INTERLACED) != 0) == input->interlaced &&
           ((row->flags & CHRONTEL_625_LINES) != 0) == request->has_625_lines;
}

/* A frame memory hides the input from the TV, so only the commonest sizes get VESA's timing. */
void chrontel_take_common_timing(struct chrontel_timing *input);

/* Gives an input that has only its size the standard timing, or leaves it to the planner. A clock
 * that is not 0 stays. Gives false if the standards have none for a size that needs it. */
static inline bool chrontel_take_standard_input(const struct chrontel_request *request,
                                                struct chrontel_timing *input,
                                                uint32_t rate_millihertz,
                                                enum chrontel_blanking blanking)
{
    if (!chrontel_is_monitor(request->report->output)) {
        if (request->chip->timing_rule != CHRONTEL_TIMING_FREE ||
            request->report->ideal_pixel_clock_hz != 0) {
            return true;
        }
        if (rate_millihertz == 0) {
            chrontel_take_common_timing(input);
            return true;
        }
    }
    return chrontel_get_monitor_timing(input, rate_millihertz, blanking) == CHRONTEL_OK;
}

static inline void chrontel_clear_blanking(struct chrontel_timing *timing)
{
    timing->h = (struct chrontel_axis){.active = timing->h.active};
    timing->v = (struct chrontel_axis){.active = timing->v.active};
}

#endif
