/* SPDX-License-Identifier: MIT */
#include "trial.h"

#include <string.h>

/* Below this a rate is taken to be the host's own business, as few monitors go so low. */
#define LEAST_MONITOR_MILLIHERTZ 56000U

#define TIMING_WARNINGS                                                                            \
    (CHRONTEL_WARNING_FRAME_RATE | CHRONTEL_WARNING_MADE_UP_TIMING | CHRONTEL_WARNING_SYNC_PULSES)

void drop_blanking(struct chrontel_timing *timing)
{
    timing->h = (struct chrontel_axis){.active = timing->h.active};
    timing->v = (struct chrontel_axis){.active = timing->v.active};
}

bool list_modes_for(const struct request *request, size_t index, struct chrontel_mode *mode)
{
    size_t own = 0;

    while (own <= index && chrontel_list_modes(request->chip, own, mode)) {
        own++;
    }
    /* The CH7301 drives nothing but monitors. */
    return own > index || (request->mode.output > CHRONTEL_OUTPUT_VGA &&
                           chrontel_list_modes(&chrontel_ch7301, index - own, mode));
}

uint32_t host_clock_of(const struct request *request, const struct plan *plan)
{
    return plan->divider != 0 ? plan->report.input.pixel_clock_hz
                              : request->mode.input.pixel_clock_hz;
}

bool has_host_clocks(const struct request *request)
{
    return request->host.source_hz != 0 || request->host.clock_count != 0;
}

bool has_host_limits(const struct request *request)
{
    static const struct chrontel_axis_limits none;

    return request->host.h_granularity > 1 || memcmp(&request->host.h, &none, sizeof none) != 0 ||
           memcmp(&request->host.v, &none, sizeof none) != 0;
}

void drop_host_limits(struct request *request)
{
    request->host.h = request->host.v = (struct chrontel_axis_limits){0};
    request->host.h_granularity = 0;
}

static bool expects_broadcast_video(const struct request *request)
{
    const struct chrontel_board *const board = &request->board;
    struct chrontel_mode first = {0};

    chrontel_list_modes(request->chip, 0, &first);
    return (first.input.interlaced && request->mode.output < CHRONTEL_OUTPUT_VGA) ||
           (board->format == CHRONTEL_FORMAT_YCBCR422 &&
            board->data_bus == CHRONTEL_DATA_BUS_2_WORDS &&
            board->sync_source == CHRONTEL_SYNC_EMBEDDED);
}

static void take_usual_size(const struct request *request, struct chrontel_timing *input)
{
    const bool broadcast = expects_broadcast_video(request);
    const bool tall = broadcast && chrontel_standard_lines(request->mode.standard) == 625;

    input->h.active = broadcast ? 720 : 640;
    input->v.active = tall ? 576 : 480;
    input->interlaced = broadcast;
}

static void take_polarity(enum polarity polarity, bool *positive)
{
    if (polarity != POLARITY_UNSTATED) {
        *positive = polarity == POLARITY_POSITIVE;
    }
}

static enum chrontel_status fit(const struct request *request, struct chrontel_mode *mode,
                                struct chrontel_report *report)
{
    return chrontel_fit_picture(request->chip, &request->board,
                                (enum chrontel_fit)(request->fitting - FITTING_FILL),
                                request->aspect, mode, report);
}

static enum chrontel_status search(const struct request *request, struct plan *plan)
{
    struct chrontel_search_result result;
    const enum chrontel_status status = chrontel_search_timing(
        request->chip, &request->board, &request->host, &plan->mode, &result);

    plan->report = result.report;
    plan->divider = result.divider;
    return status;
}

/* The totals that suit the fitted picture, if the host can make them; or else any. */
static enum chrontel_status search_for_fit(const struct request *request, struct plan *plan)
{
    const struct chrontel_mode unfitted = plan->mode;

    plan->mode.input.pixel_clock_hz = 0;
    if (fit(request, &plan->mode, &plan->report) == CHRONTEL_OK) {
        plan->mode.input = unfitted.input;
        if (search(request, plan) == CHRONTEL_OK) {
            return CHRONTEL_OK;
        }
    }
    plan->mode = unfitted;
    return search(request, plan);
}

/* What the search knows of the timing stays in the report of a later call. */
static void update_report(struct chrontel_report *report, struct chrontel_report later)
{
    later.ideal_pixel_clock_hz = report->ideal_pixel_clock_hz;
    later.clock_error_ppm = report->clock_error_ppm;
    later.warnings |= report->warnings & TIMING_WARNINGS;
    *report = later;
}

/* A planner may trust a clock that is stated more than one that it chose. So where that makes a
 * difference, a clock that nobody stated stays out of the mode. */
static void unstate_clock(const struct request *request, struct plan *plan)
{
    struct plan unstated = *plan;

    unstated.mode.input.pixel_clock_hz = 0;
    if (chrontel_plan(request->chip, &request->board, &unstated.mode, &unstated.report,
                      &unstated.registers) == CHRONTEL_OK &&
        unstated.report.input.pixel_clock_hz == plan->report.input.pixel_clock_hz &&
        memcmp(&unstated.registers, &plan->registers, sizeof plan->registers) != 0) {
        unstated.report.warnings |= plan->report.warnings & CHRONTEL_WARNING_PICTURE_HEIGHT;
        update_report(&plan->report, unstated.report);
        plan->mode = unstated.mode;
        plan->registers = unstated.registers;
    }
}

static enum chrontel_status plan_input(const struct request *request,
                                       const struct chrontel_timing *output_timing,
                                       struct plan *plan)
{
    struct chrontel_mode *const mode = &plan->mode;
    struct chrontel_report later;

    *mode = request->mode;
    mode->output_timing = *output_timing;
    if (mode->input.h.active == 0) {
        take_usual_size(request, &mode->input);
    }

    enum chrontel_status status =
        request->fitting != FITTING_NONE ? search_for_fit(request, plan) : search(request, plan);

    if (status != CHRONTEL_OK) {
        return status;
    }
    take_polarity(request->h_polarity, &mode->input.hsync_positive);
    take_polarity(request->v_polarity, &mode->input.vsync_positive);
    if (request->fitting != FITTING_NONE) {
        status = fit(request, mode, &later);
    }
    if (status == CHRONTEL_OK) {
        status = chrontel_plan(request->chip, &request->board, mode,
                               request->fitting != FITTING_NONE ? NULL : &later, &plan->registers);
    }
    update_report(&plan->report, later);
    if (status == CHRONTEL_OK && host_clock_of(request, plan) == 0) {
        unstate_clock(request, plan);
    }
    return status;
}

/* A scaled output takes reduced blanking if the chip can't make the normal one. */
static enum chrontel_status plan_for_monitor(const struct request *request,
                                             const struct size_and_rate *monitor, struct plan *plan)
{
    enum chrontel_status status = CHRONTEL_ERROR_UNSUPPORTED;

    for (enum chrontel_blanking blanking = 0;
         blanking < CHRONTEL_BLANKING_COUNT && status != CHRONTEL_OK; blanking++) {
        struct chrontel_timing timing = monitor->size;

        /* A size with no timing stays bare, which the planner refuses. */
        chrontel_get_monitor_timing(&timing, monitor->rate_millihertz, blanking);
        status = plan_input(request, &timing, plan);
    }
    return status;
}

enum chrontel_status try_plan(const struct request *request, struct plan *plan)
{
    if (request->out_mode.size.h.active != 0) {
        return plan_for_monitor(request, &request->out_mode, plan);
    }

    const enum chrontel_status status = plan_input(request, &request->mode.output_timing, plan);

    /* A monitor that shows the input at its own size gets the rate that was named, too. */
    if (status == CHRONTEL_OK && plan->report.output == CHRONTEL_OUTPUT_VGA &&
        request->mode.output_timing.h.active == 0 &&
        request->host.rate_millihertz >= LEAST_MONITOR_MILLIHERTZ &&
        same_size(&plan->report.input, &plan->report.output_timing)) {
        struct size_and_rate monitor = {plan->report.input, request->host.rate_millihertz};

        monitor.size.pixel_clock_hz = 0;
        return plan_for_monitor(request, &monitor, plan);
    }
    return status;
}
