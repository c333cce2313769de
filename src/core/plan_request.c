/* SPDX-License-Identifier: MIT */
#include "plan_request.h"

#include "driver_board.h"
#include "driver_outputs.h"
#include "driver_overrides.h"
#include "plan_checks.h"
#include "plan_options.h"

#define YCBCR_FORMATS                                                                              \
    (CHRONTEL_BIT(CHRONTEL_FORMAT_YCBCR422) | CHRONTEL_BIT(CHRONTEL_FORMAT_YCBCR422_10BIT) |       \
     CHRONTEL_BIT(CHRONTEL_FORMAT_YCBCR444))

static chrontel_refusal choose_output(struct chrontel_request *request)
{
    const struct chrontel_chip *const chip = request->chip;
    enum chrontel_output output = request->mode->output;

    if ((uint32_t)output >= CHRONTEL_OUTPUT_COUNT) {
        return CHRONTEL_INVALID(OUTPUT);
    }
    if (output == CHRONTEL_OUTPUT_DEFAULT) {
        output = request->mode->standard < CHRONTEL_SDTV_LIMIT ? CHRONTEL_OUTPUT_CVBS
                                                               : CHRONTEL_OUTPUT_YPBPR;
        if (chip->standards == 0) {
            output = CHRONTEL_OUTPUT_DVI;
        }
    }
    request->report->output = output;
    request->report->dacs = chrontel_dacs_of(chip, request->board, output);
    request->path = chrontel_path_to(chip, output);
    if (request->path != NULL) {
        return CHRONTEL_ACCEPTED;
    }
    return (chip->undocumented_outputs & CHRONTEL_BIT(output)) != 0 ? CHRONTEL_UNDOCUMENTED(OUTPUT)
                                                                    : CHRONTEL_UNSUPPORTED(OUTPUT);
}

static chrontel_refusal choose_standard(struct chrontel_request *request)
{
    struct chrontel_report *const report = request->report;
    enum chrontel_standard standard = request->mode->standard;

    if (chrontel_is_monitor(report->output)) {
        if (request->mode->freeze_dot_crawl) {
            return CHRONTEL_INVALID(DOT_CRAWL);
        }
        if (request->mode->scale.numerator != 0) {
            return CHRONTEL_INVALID(SCALE);
        }

        return standard == CHRONTEL_STANDARD_DEFAULT ? CHRONTEL_ACCEPTED
                                                     : CHRONTEL_INVALID(STANDARD);
    }
    if (standard == CHRONTEL_STANDARD_DEFAULT && report->output == CHRONTEL_OUTPUT_YPBPR) {
        standard = (enum chrontel_standard)request->chip->ypbpr_standard;
    }
    if (standard == CHRONTEL_STANDARD_DEFAULT) {
        standard = report->input.interlaced && report->input.v.active == 576
                       ? CHRONTEL_STANDARD_PAL
                       : CHRONTEL_STANDARD_NTSC;
    }
    if ((request->chip->standards & CHRONTEL_BIT(standard)) == 0) {
        return CHRONTEL_UNSUPPORTED(STANDARD);
    }
    if (standard >= CHRONTEL_SDTV_LIMIT && report->output != CHRONTEL_OUTPUT_YPBPR) {
        return CHRONTEL_INVALID(STANDARD);
    }
    request->has_625_lines = (CHRONTEL_625_LINE_STANDARDS & CHRONTEL_BIT(standard)) != 0;
    report->standard = standard;
    report->output_timing = chrontel_sdtv_rasters[request->has_625_lines];
    return CHRONTEL_ACCEPTED;
}

static chrontel_refusal choose_format(struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;
    const struct chrontel_format_spec *row = request->chip->formats;
    const struct chrontel_format_spec *const end = row + request->chip->format_count;
    chrontel_refusal refusal = CHRONTEL_UNSUPPORTED(FORMAT);

    for (; row < end; row++) {
        if (board->format != CHRONTEL_FORMAT_DEFAULT && board->format != row->format) {
            continue;
        }
        if (board->data_bus == CHRONTEL_DATA_BUS_DEFAULT || board->data_bus == row->data_bus) {
            break;
        }
        refusal = CHRONTEL_UNSUPPORTED(DATA_BUS);
    }
    if (row == end) {
        return refusal;
    }
    if (row->evidence == CHRONTEL_UNKNOWN) {
        return CHRONTEL_UNDOCUMENTED(DATA_BUS);
    }
    if (row->evidence != CHRONTEL_KNOWN) {
        chrontel_mark_inferred(request);
    }
    request->format = row;
    request->is_ycbcr = (YCBCR_FORMATS & CHRONTEL_BIT(row->format)) != 0;
    if (board->sync_source == CHRONTEL_SYNC_EMBEDDED && !request->is_ycbcr) {
        return CHRONTEL_INVALID(SYNC_SOURCE);
    }
    return CHRONTEL_ACCEPTED;
}

static chrontel_refusal choose_crystal(struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;

    if (board->crystal_hz != CHRONTEL_NO_CRYSTAL) {
        request->crystal_hz =
            board->crystal_hz != 0 ? board->crystal_hz : request->chip->crystal_hz;
    } else if (board->clock_role == CHRONTEL_CLOCK_MASTER ||
               board->subcarrier_source == CHRONTEL_SUBCARRIER_FROM_CRYSTAL) {
        return CHRONTEL_INVALID(CRYSTAL);
    }
    return CHRONTEL_ACCEPTED;
}

static chrontel_refusal check_input(struct chrontel_request *request)
{
    if (request->chip == NULL || request->mode == NULL) {
        return CHRONTEL_INVALID(NONE);
    }
    if (!chrontel_overrides_are_valid(request->chip, request->board)) {
        return CHRONTEL_INVALID(OVERRIDE);
    }
    if ((uint32_t)request->mode->standard >= CHRONTEL_STANDARD_COUNT) {
        return CHRONTEL_INVALID(STANDARD);
    }
    request->report->input = request->mode->input;
    return chrontel_check_timing(&request->report->input);
}

static chrontel_refusal run_steps(struct chrontel_request *request, const chrontel_step *step)
{
    chrontel_refusal refusal = CHRONTEL_ACCEPTED;

    for (; *step != NULL && refusal == CHRONTEL_ACCEPTED; step++) {
        refusal = (*step)(request);
    }
    return refusal;
}

static void warn(struct chrontel_report *report)
{
    if (report->picture_height > report->output_timing.v.active ||
        report->picture_width > report->output_timing.h.active) {
        report->warnings |= CHRONTEL_WARNING_OVERSCAN;
    }
    if (chrontel_exceeds(report->subcarrier_error_ppm, CHRONTEL_TOLERATED_PPM)) {
        report->warnings |= CHRONTEL_WARNING_SUBCARRIER;
    }
}

static chrontel_refusal resolve(struct chrontel_request *request)
{
    chrontel_refusal refusal = check_input(request);

    if (refusal == CHRONTEL_ACCEPTED) {
        refusal = choose_output(request);
    }
    if (refusal == CHRONTEL_ACCEPTED) {
        refusal = choose_standard(request);
    }
    if (refusal == CHRONTEL_ACCEPTED) {
        refusal = chrontel_check_options(request);
    }
    if (refusal == CHRONTEL_ACCEPTED) {
        refusal = choose_format(request);
    }
    if (refusal == CHRONTEL_ACCEPTED) {
        refusal = choose_crystal(request);
    }
    return refusal == CHRONTEL_ACCEPTED ? chrontel_check_path_options(request) : refusal;
}

enum chrontel_status chrontel_run_planner(struct chrontel_request *request)
{
    *request->report = (struct chrontel_report){0};

    chrontel_refusal refusal = resolve(request);

    if (refusal == CHRONTEL_ACCEPTED) {
        const struct chrontel_register_spec *const end =
            request->path->registers + request->path->register_count;
        uint8_t *const image = request->image;

        for (const struct chrontel_register_spec *spec = request->path->registers; spec < end;
             spec++) {
            image[spec->address] = spec->initial;
        }
        refusal = run_steps(request, request->path->steps);
        warn(request->report);
    }
    request->report->cause = (enum chrontel_cause)(refusal / 4U);
    return (enum chrontel_status)(refusal % 4U);
}

struct chrontel_request *chrontel_new_request(struct chrontel_workspace *workspace,
                                              const struct chrontel_chip *chip,
                                              const struct chrontel_board *board,
                                              const struct chrontel_mode *mode,
                                              struct chrontel_report *report)
{
    workspace->request = (struct chrontel_request){
        .chip = chip,
        .board = board != NULL ? board : &chrontel_default_board,
        .mode = mode,
        .report = report != NULL ? report : &workspace->unwanted_report,
        .image = workspace->image,
    };
    return &workspace->request;
}
