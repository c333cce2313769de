/* SPDX-License-Identifier: MIT */
#include <string.h>

#include "../commands.h"
#include "../planning.h"
#include "../values.h"

/* A listed mode, on the request's board and in its standard and output. */
static struct request adapt(const struct request *request, const struct chrontel_mode *listed)
{
    struct request trial = *request;

    trial.mode.input = listed->input;
    drop_blanking(&trial.mode.input);
    trial.mode.input.pixel_clock_hz = request->mode.input.pixel_clock_hz;
    if (request->mode.output < CHRONTEL_OUTPUT_VGA) {
        trial.mode.scale = listed->scale;
        /* NTSC is the default, but where an output has no interlaced standard. */
        if (request->mode.standard == CHRONTEL_STANDARD_DEFAULT &&
            listed->standard != CHRONTEL_STANDARD_NTSC) {
            trial.mode.standard = listed->standard;
        }
    }
    return trial;
}

/* Gives false for a mode that the request rules out. */
static bool append_row(struct text *row, const struct request *trial)
{
    struct text size = {0};
    struct text scale = {0};
    struct plan plan;
    const enum chrontel_status status = try_plan(trial, &plan);

    if (status != CHRONTEL_OK && plan.report.cause != CHRONTEL_CAUSE_LINE_LENGTH) {
        return false;
    }

    enum chrontel_standard standard = plan.report.standard;

    if (status != CHRONTEL_OK) {
        standard = trial->mode.standard != CHRONTEL_STANDARD_DEFAULT ? trial->mode.standard
                                                                     : CHRONTEL_STANDARD_NTSC;
    }
    append_size(&size, &trial->mode.input);
    if (plan.mode.scale.numerator != 0) {
        append(&scale, "%u/%u", plan.mode.scale.numerator, plan.mode.scale.denominator);
    }
    append(row, "%-11s%-13s%-7s", size.chars,
           standard != CHRONTEL_STANDARD_DEFAULT ? chrontel_standard_name(standard) : "-",
           scale.length != 0 ? scale.chars : "-");
    if (status == CHRONTEL_OK) {
        append_modeline(row, &plan.report.input);
    } else {
        append(row, "undocumented");
    }
    append(row, "\n");
    return true;
}

enum outcome command_modes(struct request *request)
{
    struct chrontel_mode listed;
    struct text rows = {0};
    struct plan plan;

    for (size_t index = 0; list_modes_for(request, index, &listed); index++) {
        const struct request trial = adapt(request, &listed);
        struct text row = {0};

        /* One standard for all can make two modes the same. */
        if (append_row(&row, &trial) && strstr(rows.chars, row.chars) == NULL) {
            append(&rows, "%s", row.chars);
        }
    }
    if (rows.length == 0) {
        if (make_plan(request, &plan) == OUTCOME_DONE) {
            print_error("none of the listed modes suits these options, though 'plan' finds one");
        }
        return OUTCOME_FAILED;
    }
    print("Mode       Standard     Scale  Modeline\n%s", rows.chars);
    return OUTCOME_DONE;
}
