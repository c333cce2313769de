/* SPDX-License-Identifier: MIT */
/* Searches for host timings. Nothing here is in a vtable, so firmware that never asks goes without.
 */
#include "base_monitors.h"
#include "plan_request.h"

#define LOCKED_PPM 100U
#define MOST_LINES 2047U

/* What speaks against some totals, in the ppm of clock error that it is worth. */
#define COST_PER_PERMILLE_OF_HEIGHT 2U
#define COST_OF_OVERSCAN            300U
#define COST_OF_NO_LOCK             2000U

/* `usual_lines` is the planner's own choice of line count. */
static uint32_t cost_of(const struct chrontel_timing *timing, const struct chrontel_timing *raster,
                        uint32_t usual_lines)
{
    const uint32_t lines = chrontel_axis_total(&timing->v);
    const int32_t error = chrontel_ppm(
        timing->pixel_clock_hz, chrontel_field_locked_clock(raster, chrontel_frame_pixels(timing)));
    uint32_t cost = (uint32_t)(error < 0 ? -error : error);

    if (cost >= LOCKED_PPM) {
        cost += COST_OF_NO_LOCK;
    }
    if (timing->v.active * chrontel_axis_total(&raster->v) > raster->v.active * lines) {
        cost += COST_OF_OVERSCAN;
    }
    return cost +
           COST_PER_PERMILLE_OF_HEIGHT * 1000 * chrontel_distance(lines, usual_lines) / usual_lines;
}

/* Gives the timing this many lines, of the length that suits its clock best. */
static bool fit_lines(struct chrontel_timing *timing, const struct chrontel_timing *raster,
                      uint32_t lines)
{
    const uint32_t line = chrontel_field_locked_line(raster, timing->pixel_clock_hz, lines);
    const uint32_t shortest = (uint32_t)timing->h.active + CHRONTEL_MIN_H_BLANKING;

    if (line > CHRONTEL_MAX_TOTAL) {
        return false;
    }
    chrontel_set_totals(timing, line > shortest ? line : shortest, lines);
    return true;
}

static void clear_blanking(struct chrontel_timing *timing)
{
    timing->h = (struct chrontel_axis){.active = timing->h.active};
    timing->v = (struct chrontel_axis){.active = timing->v.active};
}

/* Tries every line count. The planner, which sees `input` in its request, knows the chip's limits.
 */
static void lock_totals(struct chrontel_request *request, struct chrontel_timing *input)
{
    const uint32_t clock_hz = input->pixel_clock_hz;
    uint32_t lowest_cost = CHRONTEL_U32_MAX;
    uint32_t best_lines = 0;

    input->pixel_clock_hz = 0;

    const enum chrontel_status status = chrontel_run_planner(request);
    const struct chrontel_timing *const raster = &chrontel_sdtv_rasters[request->has_625_lines];
    const uint32_t usual_lines = chrontel_axis_total(&request->report->input.v);

    input->pixel_clock_hz = clock_hz;
    for (uint32_t lines = (uint32_t)input->v.active + CHRONTEL_MIN_V_BLANKING;
         status == CHRONTEL_OK && lines <= MOST_LINES; lines++) {
        const uint32_t cost = fit_lines(input, raster, lines) ? cost_of(input, raster, usual_lines)
                                                              : CHRONTEL_U32_MAX;

        if (cost < lowest_cost && chrontel_run_planner(request) == CHRONTEL_OK) {
            lowest_cost = cost;
            best_lines = lines;
        }
    }
    clear_blanking(input);
    if (best_lines != 0) {
        fit_lines(input, raster, best_lines);
    }
}

static void take_monitor_timing(struct chrontel_timing *input)
{
    for (size_t index = 0; index < CHRONTEL_MONITOR_TIMING_COUNT && !input->interlaced; index++) {
        const struct chrontel_timing *const monitor = &chrontel_monitor_timings[index];
        const uint32_t clock_hz = input->pixel_clock_hz;

        if (monitor->h.active == input->h.active && monitor->v.active == input->v.active) {
            *input = *monitor;
            input->pixel_clock_hz = clock_hz != 0 ? clock_hz : monitor->pixel_clock_hz;
        }
    }
}

/* The search runs in the caller's mode, which spares the stack a copy. */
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

    clear_blanking(&mode->input);
    if (chrontel_is_monitor(mode->output) || chip->timing_rule == CHRONTEL_TIMING_FREE) {
        take_monitor_timing(&mode->input);
    } else if (chip->timing_rule == CHRONTEL_TIMING_FRAME_LOCKED && wanted.pixel_clock_hz != 0) {
        lock_totals(request, &mode->input);
    }

    const enum chrontel_status status = chrontel_run_planner(request);

    mode->input = status == CHRONTEL_OK ? request->report->input : wanted;
    return status;
}
