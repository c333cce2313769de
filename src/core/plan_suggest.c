/* SPDX-License-Identifier: MIT */
/* A timing for a host with one clock and no limits. It ranks nothing, which keeps it smaller than
 * plan_search.c. Nothing here is in a vtable, so firmware that never asks goes without. */
#include "plan_input.h"
#include "timing_limits.h"
#include "timing_lock.h"

/* The trials run in the caller's mode, which spares the stack a copy. */
enum chrontel_status chrontel_suggest_timing(const struct chrontel_chip *chip,
                                             const struct chrontel_board *board,
                                             struct chrontel_mode *mode,
                                             struct chrontel_report *report)
{
    struct chrontel_workspace workspace;
    struct chrontel_request *const request =
        chrontel_new_request(&workspace, chip, board, mode, report);

    if (chip == NULL || mode == NULL) {
        return chrontel_run_planner(request);
    }

    const struct chrontel_timing wanted = mode->input;

    chrontel_clear_blanking(&mode->input);
    mode->input.pixel_clock_hz = 0;

    enum chrontel_status status = chrontel_run_planner(request);

    mode->input.pixel_clock_hz = wanted.pixel_clock_hz;
    if (!chrontel_follows_rule(request, CHRONTEL_TIMING_FRAME_LOCKED)) {
        (void)chrontel_take_standard_input(request, &mode->input, 0, CHRONTEL_BLANKING_NORMAL);
    } else if (status == CHRONTEL_OK && wanted.pixel_clock_hz != 0) {
        chrontel_lock_totals(mode, &chrontel_sdtv_rasters[request->has_625_lines],
                             &chrontel_unlimited_host,
                             chrontel_axis_total(&request->report->input.v));
    }
    status = chrontel_run_planner(request);
    /* The second choice is reduced blanking, or else the planner's own totals, whose refusal names
     * a clock that gives a whole picture. */
    if (status != CHRONTEL_OK) {
        chrontel_clear_blanking(&mode->input);
        mode->input.pixel_clock_hz = wanted.pixel_clock_hz;
        (void)chrontel_take_standard_input(request, &mode->input, 0, CHRONTEL_BLANKING_REDUCED);
        status = chrontel_run_planner(request);
    }
    mode->input = status == CHRONTEL_OK ? request->report->input : wanted;
    return status;
}
