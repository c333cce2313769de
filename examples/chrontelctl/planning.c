/* SPDX-License-Identifier: MIT */
#include "planning.h"

#include <inttypes.h>

#include "advice/warnings.h"
#include "options/choices.h"
#include "values.h"

enum outcome make_plan(const struct request *request, struct plan *plan)
{
    const enum chrontel_status status = try_plan(request, plan);

    if (status != CHRONTEL_OK) {
        explain_refusal(request, status, plan);
        return OUTCOME_FAILED;
    }
    explain_warnings(request, plan);
    return OUTCOME_DONE;
}

void append_signal(struct text *text, enum chrontel_standard standard, enum chrontel_output output)
{
    if (standard != CHRONTEL_STANDARD_DEFAULT) {
        append(text, "%s on ", chrontel_standard_name(standard));
    }
    append(text, "%s", chrontel_output_name(output));
}

bool is_dvi(enum chrontel_output output)
{
    return output == CHRONTEL_OUTPUT_DVI || output == CHRONTEL_OUTPUT_DVI_VGA;
}

bool has_subcarrier(enum chrontel_standard standard, enum chrontel_output output)
{
    return standard != CHRONTEL_STANDARD_DEFAULT && output != CHRONTEL_OUTPUT_SCART &&
           output != CHRONTEL_OUTPUT_YPBPR;
}

static void append_crystal(struct text *text, const struct request *request)
{
    const uint32_t stated_hz = request->board.crystal_hz;
    const uint32_t hz = stated_hz != 0 ? stated_hz : info_of(request->chip).crystal_hz;

    append(text, "Crystal:    ");
    if (hz == 0 || hz == CHRONTEL_NO_CRYSTAL) {
        append(text, "none");
    } else {
        append_frequency(text, hz);
        append(text, "%s", stated_hz == 0 ? ", assumed; --xtal gives the board's" : "");
    }
    append(text, "\n");
}

/* How much of the screen the picture takes; the samples of a TV say little about that. */
static void append_fit(struct text *text, const struct request *request,
                       const struct chrontel_report *report)
{
    const struct chrontel_timing *const raster = &report->output_timing;

    append(text, "\nFit:        %s, with %u %% of the width and %u %% of the height",
           choice_name(&fitting_choices, request->fitting),
           (200U * report->picture_width / raster->h.active + 1) / 2,
           (200U * report->picture_height / raster->v.active + 1) / 2);
}

void print_plan_summary(const struct request *request, const struct plan *plan)
{
    const struct chrontel_report *const report = &plan->report;
    struct text text = {0};

    append(&text, "Chip:       ch%u at 0x%02x\n", info_of(request->chip).part, address_of(request));
    append_crystal(&text, request);
    append(&text, "Host:       ");
    append_named_modeline(&text, &report->input);
    append(&text, "\nClock:      %" PRIu32 " Hz, for ", report->input.pixel_clock_hz);
    append_field_rate(&text, &report->input);
    append(&text, " %s a second", report->input.interlaced ? "fields" : "frames");
    if (report->ideal_pixel_clock_hz != 0) {
        append(&text, "; %+" PRId32 " ppm from the ideal %" PRIu32 " Hz", report->clock_error_ppm,
               report->ideal_pixel_clock_hz);
    }
    if (request->host.source_hz != 0) {
        append(&text, "\nDivider:    %u, of ", plan->divider);
        append_frequency(&text, request->host.source_hz);
    }
    append(&text, "\nOutput:     ");
    append_signal(&text, report->standard, report->output);
    if (report->dacs != 0) {
        append(&text, ", from ");
        append_dacs(&text, report->dacs);
    }
    if (report->output == CHRONTEL_OUTPUT_VGA) {
        append(&text, "\nMonitor:    ");
        append_named_modeline(&text, &report->output_timing);
    }
    append(&text, "\nPicture:    %ux%u of %ux%u", report->picture_width, report->picture_height,
           report->output_timing.h.active, report->output_timing.v.active);
    if (report->scale.numerator != 0) {
        append(&text, ", scale %u/%u", report->scale.numerator, report->scale.denominator);
    }
    if (request->fitting != FITTING_NONE) {
        append_fit(&text, request, report);
    }
    if (has_subcarrier(report->standard, report->output)) {
        append(&text, "\nSubcarrier: %+" PRId32 " ppm", report->subcarrier_error_ppm);
    }
    print("%s\n", text.chars);
}

bool find_dacs(const struct request *request, enum chrontel_output output, uint8_t *dacs)
{
    const struct chrontel_chip_info info = info_of(request->chip);
    struct request trial = {.chip = request->chip,
                            .board = {.cvbs_dacs = request->board.cvbs_dacs},
                            .mode = {.output = output}};
    struct chrontel_format_info input;
    struct text valid = {0};
    struct plan plan;
    enum chrontel_status status = try_plan(&trial, &plan);

    /* An RGB output may not take the default format. */
    for (size_t index = 0; plan.report.cause == CHRONTEL_CAUSE_FORMAT &&
                           chrontel_list_formats(request->chip, index, &input);
         index++) {
        trial.board.format = input.format;
        status = try_plan(&trial, &plan);
    }
    if (status == CHRONTEL_OK) {
        *dacs = plan.report.dacs;
        return true;
    }
    append_choices(&valid, &output_choices, info.outputs);
    print_refusal(request->chip, status, plan.report.cause);
    print_hint("its outputs: %s", valid.chars);
    return false;
}

uint8_t address_of(const struct request *request)
{
    return request->board.address != 0 ? request->board.address : info_of(request->chip).address;
}
