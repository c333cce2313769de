/* SPDX-License-Identifier: MIT */
#include "plan_checks.h"

/* Beyond this, TVs may lose the picture. */
#define REFUSED_PPM 20000

/* No datasheet gives a floor. This one catches kilohertz given for hertz. */
#define MIN_PASS_THROUGH_HZ UINT32_C(1000000)

chrontel_refusal chrontel_check_timing(const struct chrontel_timing *timing)
{
    const uint32_t h_total = chrontel_axis_total(&timing->h);
    const uint32_t v_total = chrontel_axis_total(&timing->v);

    if (timing->h.active == 0 || timing->v.active == 0) {
        return CHRONTEL_INVALID(INPUT_SIZE);
    }

    const bool has_blanking = h_total + v_total != (uint32_t)timing->h.active + timing->v.active;

    if ((h_total | v_total) > CHRONTEL_MAX_TOTAL) {
        return has_blanking ? CHRONTEL_INVALID(TOTALS) : CHRONTEL_INVALID(INPUT_SIZE);
    }
    if (has_blanking && (timing->h.sync == 0 || timing->v.sync == 0)) {
        return CHRONTEL_INVALID(SYNC_TIMING);
    }
    return CHRONTEL_ACCEPTED;
}

chrontel_refusal chrontel_lock_to_tv(struct chrontel_report *report, uint32_t ideal_clock_hz)
{
    report->ideal_pixel_clock_hz = ideal_clock_hz;
    if (report->input.pixel_clock_hz == 0) {
        report->input.pixel_clock_hz = ideal_clock_hz;
    }
    report->clock_error_ppm = chrontel_ppm(report->input.pixel_clock_hz, ideal_clock_hz);
    if (!chrontel_exceeds(report->clock_error_ppm, CHRONTEL_TOLERATED_PPM)) {
        return CHRONTEL_ACCEPTED;
    }
    report->warnings |= CHRONTEL_WARNING_FRAME_RATE;
    return chrontel_exceeds(report->clock_error_ppm, REFUSED_PPM) ? CHRONTEL_UNSUPPORTED(FRAME_RATE)
                                                                  : CHRONTEL_ACCEPTED;
}

chrontel_refusal chrontel_pass_through(const struct chrontel_request *request,
                                       uint32_t max_clock_hz)
{
    struct chrontel_report *const report = request->report;

    if (!chrontel_has_totals(&report->input)) {
        chrontel_warn(request, CHRONTEL_WARNING_MADE_UP_TIMING);
    }
    chrontel_complete_timing(&report->input);
    report->output_timing = report->input;
    report->picture_width = report->input.h.active;
    report->picture_height = report->input.v.active;
    if (chrontel_check_timing(&report->input) != CHRONTEL_ACCEPTED) {
        return CHRONTEL_UNSUPPORTED(INPUT_SIZE);
    }
    if (report->input.pixel_clock_hz < MIN_PASS_THROUGH_HZ) {
        return CHRONTEL_UNSUPPORTED(CLOCK_TOO_LOW);
    }
    return report->input.pixel_clock_hz > max_clock_hz ? CHRONTEL_UNSUPPORTED(CLOCK_TOO_HIGH)
                                                       : CHRONTEL_ACCEPTED;
}
