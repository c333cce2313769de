/* SPDX-License-Identifier: MIT */
#include "warnings.h"

#include <inttypes.h>

#include "bounds.h"
#include "sentences.h"

/* These have figures of their own. False for any other warning. */
static bool append_figures(struct text *remedy, const struct request *request,
                           const struct chrontel_report *report, uint32_t warning)
{
    const struct chrontel_timing *const raster = &report->output_timing;

    if (warning == CHRONTEL_WARNING_FRAME_RATE && !has_host_clocks(request) &&
        request->mode.input.pixel_clock_hz != report->input.pixel_clock_hz) {
        append(remedy, "as clock master the chip makes ");
        append_frequency(remedy, report->input.pixel_clock_hz);
        append(remedy, " in place of yours, so give --clock slave if the host makes the clock");
    } else if (warning == CHRONTEL_WARNING_FRAME_RATE) {
        append(remedy, "it is %+" PRId32 " ppm off, and these totals need --pclk ",
               report->clock_error_ppm);
        append_frequency(remedy, report->ideal_pixel_clock_hz);
    } else if (warning == CHRONTEL_WARNING_OVERSCAN) {
        append(remedy, "it is %ux%u where %ux%u show, so %s", report->picture_width,
               report->picture_height, raster->h.active, raster->v.active,
               report->scale.numerator != 0 ? "take a smaller --scale, or --fit shape"
               : report->picture_height > raster->v.active
                   ? "send more lines of blanking, at a faster clock"
                   : "take a smaller --out-size, or --fit shape");
    } else if (warning == CHRONTEL_WARNING_PICTURE_HEIGHT) {
        append(remedy, "it has %u lines, and %s", report->picture_height,
               info_of(request->chip).timing_rule == CHRONTEL_TIMING_FRAME_LOCKED
                   ? "only other totals change that: leave them, and the clock, to the library"
                   : "this output can't scale it any nearer: have the host send another size");
    } else if (warning == CHRONTEL_WARNING_ASSUMED_CRYSTAL) {
        append(remedy, "that is ");
        append_frequency(remedy, info_of(request->chip).crystal_hz);
        append(remedy, ", so give the board's with --xtal, or --xtal 0 if it has none");
    } else if (warning == CHRONTEL_WARNING_MADE_UP_TIMING) {
        append(
            remedy,
            "the host's limits rule out the standard totals, so widen them or check the monitor");
    } else if (warning == CHRONTEL_WARNING_SYNC_PULSES) {
        append(remedy,
               "they are %u pixels and %u lines, so set the host to those, or give --sync host",
               report->input.h.sync, report->input.v.sync);
    } else {
        return false;
    }
    return true;
}

/* The numbers that a warning may be about. A size moves the clock too, which would mislead. */
static uint32_t quantities_of(uint32_t warning)
{
    const uint32_t clocks = BIT(QUANTITY_CLOCK) | BIT(QUANTITY_OUTPUT_CLOCK);

    if (warning == CHRONTEL_WARNING_INFERRED || warning == CHRONTEL_WARNING_CLOCK_RANGE) {
        return clocks;
    }
    return warning == CHRONTEL_WARNING_NO_EFFECT ? 0 : clocks | SIZE_QUANTITIES;
}

void explain_warnings(const struct request *request, const struct plan *plan)
{
    for (uint32_t warning = 1; warning <= plan->report.warnings; warning *= 2) {
        const struct trouble trouble = {.warning = warning};
        struct text remedy = {0};
        struct text text = {0};

        if ((plan->report.warnings & warning) == 0) {
            continue;
        }
        if (!append_figures(&remedy, request, &plan->report, warning)) {
            append_bounds(&remedy, request, plan, trouble, quantities_of(warning));
            append_option_remedies(&remedy, request, trouble);
        }
        append_warning(&text, warning, &remedy);
        print_warning("%s", text.chars);
    }
}
