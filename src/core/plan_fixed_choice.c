/* SPDX-License-Identifier: MIT */
#include "plan_fixed_choice.h"

#include "plan_fixed_mode.h"

/* How far a mode agrees with the request. The nearest miss is the one to report. */
enum agreement {
    OTHER_SIZE,
    OTHER_SCAN,
    OTHER_SCALE,
    OTHER_TOTALS,
    UNKNOWN_LINE_LENGTH,
    AGREES
};

/* These causes are early enough in their enum for a byte to hold the refusal. */
static const uint8_t refusals[] = {
    [OTHER_SIZE] = CHRONTEL_UNSUPPORTED(INPUT_SIZE),
    [OTHER_SCAN] = CHRONTEL_UNSUPPORTED(INTERLACE),
    [OTHER_SCALE] = CHRONTEL_UNSUPPORTED(SCALE),
    [OTHER_TOTALS] = CHRONTEL_UNSUPPORTED(TOTALS),
    [UNKNOWN_LINE_LENGTH] = CHRONTEL_UNDOCUMENTED(LINE_LENGTH),
};

static enum agreement compare(const struct chrontel_request *request,
                              const struct chrontel_fixed_mode *mode)
{
    const struct chrontel_timing *const input = &request->mode->input;
    const struct chrontel_scale *const scale = &request->mode->scale;

    if (request->has_625_lines != ((mode->flags & CHRONTEL_625_LINES) != 0)) {
        return OTHER_SIZE;
    }
    if (input->interlaced != ((mode->flags & CHRONTEL_INTERLACED) != 0)) {
        return OTHER_SCAN;
    }
    if (scale->numerator * CHRONTEL_DENOMINATOR_OF(mode) !=
        scale->denominator * CHRONTEL_NUMERATOR_OF(mode)) {
        return OTHER_SCALE;
    }
    if (chrontel_has_totals(input) &&
        (chrontel_axis_total(&input->v) != chrontel_fixed_v_total(mode) ||
         (chrontel_axis_total(&input->h) != mode->h_total && mode->h_total != 0))) {
        return OTHER_TOTALS;
    }
    return mode->h_total == 0 ? UNKNOWN_LINE_LENGTH : AGREES;
}

/* Among modes that all fit the request: the nearest clock, or else the largest picture within the
 * nine tenths of the lines that a TV shows. */
static uint32_t cost_of(const struct chrontel_request *request,
                        const struct chrontel_fixed_mode *mode)
{
    const struct chrontel_report *const report = request->report;
    const uint32_t shown = report->output_timing.v.active * UINT32_C(9) / 10;
    const uint32_t lines = (uint32_t)report->input.v.active * CHRONTEL_NUMERATOR_OF(mode) /
                           CHRONTEL_DENOMINATOR_OF(mode);

    if (report->input.pixel_clock_hz != 0) {
        const uint32_t frames_a_second = request->has_625_lines ? 50 : 60;

        return chrontel_distance(report->input.pixel_clock_hz,
                                 frames_a_second * mode->h_total * chrontel_fixed_v_total(mode));
    }
    return lines <= shown && (mode->flags & CHRONTEL_DISPUTED) == 0 ? shown - lines : lines;
}

chrontel_refusal chrontel_choose_fixed_mode(struct chrontel_request *request)
{
    const struct chrontel_fixed_modes *const table = request->chip->fixed_modes;

    const struct chrontel_fixed_mode *const end = table->modes + table->count;
    const uint16_t width = request->mode->input.h.active;
    const uint16_t height = request->mode->input.v.active;
    const struct chrontel_fixed_mode *chosen = table->modes;
    uint32_t lowest_cost = CHRONTEL_U32_MAX;
    enum agreement best = OTHER_SIZE;

    for (const struct chrontel_fixed_mode *mode = table->modes; mode < end; mode++) {
        if (mode->width_by_8 * 8U != width || mode->height_by_8 * 8U != height) {
            continue;
        }

        const enum agreement agreement = compare(request, mode);

        if (agreement > best) {
            best = agreement;
        }
        if (agreement == AGREES) {
            const uint32_t cost = cost_of(request, mode);

            if (cost <= lowest_cost) {
                lowest_cost = cost;
                chosen = mode;
            }
        }
    }
    if (best != AGREES) {
        return refusals[best];
    }
    request->fixed_mode = *chosen;
    return CHRONTEL_ACCEPTED;
}
