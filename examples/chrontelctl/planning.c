/* SPDX-License-Identifier: MIT */
#include "planning.h"

#include <inttypes.h>

#include "options/choices.h"
#include "values.h"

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

enum chrontel_status try_plan(const struct request *request, struct plan *plan)
{
    enum chrontel_status status = CHRONTEL_OK;

    plan->mode = request->mode;
    if (plan->mode.input.h.active == 0) {
        take_usual_size(request, &plan->mode.input);
    }
    if (!has_blanking(&plan->mode.input)) {
        status =
            chrontel_suggest_timing(request->chip, &request->board, &plan->mode, &plan->report);
    }
    if (status == CHRONTEL_OK) {
        status = chrontel_plan(request->chip, &request->board, &plan->mode, &plan->report,
                               &plan->registers);
    }
    if (status == CHRONTEL_OK) {
        plan->mode.input = plan->report.input;
    }
    return status;
}

static void print_warnings(const struct chrontel_report *report)
{
    for (uint32_t warning = 1; warning <= report->warnings; warning *= 2) {
        struct text ideal = {0};

        if ((report->warnings & warning) == 0) {
            continue;
        }
        print_warning("%s", chrontel_warning_name((enum chrontel_warning)warning));
        if (warning == CHRONTEL_WARNING_FRAME_RATE) {
            append_frequency(&ideal, report->ideal_pixel_clock_hz);
            print_hint("these totals lock at --pclk %s", ideal.chars);
        }
    }
}

enum outcome make_plan(const struct request *request, struct plan *plan)
{
    const enum chrontel_status status = try_plan(request, plan);

    if (status != CHRONTEL_OK) {
        explain_refusal(request, status, plan);
        return OUTCOME_FAILED;
    }
    print_warnings(&plan->report);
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

void print_plan_summary(const struct request *request, const struct plan *plan)
{
    const struct chrontel_report *const report = &plan->report;
    struct text text = {0};

    append(&text, "Chip:       ch%u at 0x%02x\n", info_of(request->chip).part, address_of(request));
    append(&text, "Host:       ");
    append_named_modeline(&text, &report->input);
    append(&text, "\nClock:      %" PRIu32 " Hz, for ", report->input.pixel_clock_hz);
    append_field_rate(&text, &report->input);
    append(&text, " %s a second", report->input.interlaced ? "fields" : "frames");
    if (report->ideal_pixel_clock_hz != 0) {
        append(&text, "; %+" PRId32 " ppm from the ideal %" PRIu32 " Hz", report->clock_error_ppm,
               report->ideal_pixel_clock_hz);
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
