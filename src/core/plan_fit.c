/* SPDX-License-Identifier: MIT */
/* The picture's size on the screen. */
#include "driver_board.h"
#include "plan_input.h"
#include <chrontel/fit.h>

/* Of BT.601's 720 samples, these span the screen's shape: for 480 lines, then for 576. */
#define BT601_SAMPLES              720U
#define BT601_SHAPE_SAMPLES(lines) ((lines) == 480 ? 704U : 702U)

/* One input line more or less moves a frame-locked picture's height by up to this. */
#define HEIGHT_STEP 3U

struct size {
    uint16_t width;
    uint16_t height;
};

struct goal {
    struct size box;
    struct size wanted;
    struct chrontel_fraction shape; /* Output samples of width for each line of height. */
};

static uint16_t even_within(uint32_t value, uint16_t most)
{
    const uint32_t even = value < 2 ? 2 : value & ~UINT32_C(1);

    return even < most ? (uint16_t)even : most;
}

static uint16_t width_for(const struct goal *goal, uint32_t height)
{
    return even_within(
        2 * chrontel_rescale(height, goal->shape.numerator, 2 * goal->shape.denominator),
        goal->box.width);
}

static struct chrontel_fraction shape_of(const struct chrontel_mode *mode,
                                         const struct chrontel_report *report,
                                         enum chrontel_aspect aspect)
{
    const bool turned =
        mode->rotation == CHRONTEL_ROTATION_90 || mode->rotation == CHRONTEL_ROTATION_270;
    const uint32_t width = turned ? mode->input.v.active : mode->input.h.active;
    const uint32_t height = turned ? mode->input.h.active : mode->input.v.active;
    const uint32_t lines = report->output_timing.v.active;
    const bool is_bt601 = report->standard != CHRONTEL_STANDARD_DEFAULT && lines <= 576;
    const uint32_t samples = report->output_timing.h.active *
                             (is_bt601 ? BT601_SHAPE_SAMPLES(lines) : BT601_SAMPLES) /
                             BT601_SAMPLES;
    const bool wide = aspect == CHRONTEL_ASPECT_16_9;

    if (aspect == CHRONTEL_ASPECT_DEFAULT && !is_bt601) {
        return (struct chrontel_fraction){width, height};
    }
    return (struct chrontel_fraction){width * samples * (wide ? 9 : 3),
                                      height * lines * (wide ? 16 : 4)};
}

static void set_goal(struct goal *goal, enum chrontel_fit fit, const struct chrontel_timing *raster)
{
    goal->box = (struct size){raster->h.active, raster->v.active};
    if (fit == CHRONTEL_FIT_SAFE) {
        goal->box.width = even_within(goal->box.width * UINT32_C(9) / 10, goal->box.width);
        goal->box.height = even_within(goal->box.height * UINT32_C(9) / 10, goal->box.height);
    }
    goal->wanted = goal->box;
    if (fit != CHRONTEL_FIT_FILL) {
        goal->wanted.height =
            even_within(2 * chrontel_rescale(goal->box.width, goal->shape.denominator,
                                             2 * goal->shape.numerator),
                        goal->box.height);
        if (goal->wanted.height == goal->box.height) {
            goal->wanted.width = width_for(goal, goal->box.height);
        }
    }
}

static bool overflows(const struct chrontel_report *report, const struct goal *goal)
{
    return report->picture_width > goal->box.width || report->picture_height > goal->box.height;
}

/* What speaks against a fixed mode's picture. Only filling the screen may lose its edges. */
static uint32_t cost_of(const struct chrontel_report *report, const struct goal *goal,
                        enum chrontel_fit fit)
{
    return chrontel_distance(report->picture_height, goal->wanted.height) +
           (fit != CHRONTEL_FIT_FILL && overflows(report, goal)
                ? (uint32_t)CHRONTEL_MAX_TOTAL * report->picture_height
                : 0);
}

static void choose_scale(struct chrontel_request *request, struct chrontel_mode *mode,
                         const struct goal *goal, enum chrontel_fit fit)
{
    const struct chrontel_fixed_modes *const table = request->chip->fixed_modes;
    struct chrontel_scale best = mode->scale;
    uint32_t lowest_cost = CHRONTEL_U32_MAX;

    for (const struct chrontel_fixed_mode *row = table->modes; row < table->modes + table->count;
         row++) {
        mode->scale =
            (struct chrontel_scale){CHRONTEL_NUMERATOR_OF(row), CHRONTEL_DENOMINATOR_OF(row)};
        if (chrontel_fixed_mode_suits(request, row) &&
            chrontel_run_planner(request) == CHRONTEL_OK &&
            cost_of(request->report, goal, fit) < lowest_cost) {
            lowest_cost = cost_of(request->report, goal, fit);
            best = mode->scale;
        }
    }
    mode->scale = best;
}

/* The height that comes of a size may not be the one asked for, and the width then follows it. */
static void choose_size(struct chrontel_request *request, struct chrontel_mode *mode,
                        const struct goal *goal, enum chrontel_fit fit)
{
    const struct chrontel_report *const report = request->report;

    mode->picture_width = goal->wanted.width;
    mode->picture_height = goal->wanted.height;
    while (chrontel_run_planner(request) == CHRONTEL_OK &&
           report->picture_width == mode->picture_width) {
        if (!overflows(report, goal) || chrontel_has_totals(&mode->input) ||
            mode->picture_height + HEIGHT_STEP <= goal->wanted.height) {
            if (fit != CHRONTEL_FIT_FILL && report->picture_height != goal->wanted.height) {
                mode->picture_width = width_for(goal, report->picture_height);
            }
            return;
        }
        mode->picture_height--;
    }
    /* This output has no scaler. */
    mode->picture_width = mode->picture_height = 0;
}

enum chrontel_status chrontel_fit_picture(const struct chrontel_chip *chip,
                                          const struct chrontel_board *board, enum chrontel_fit fit,
                                          enum chrontel_aspect aspect, struct chrontel_mode *mode,
                                          struct chrontel_report *report)
{
    uint8_t image[CHRONTEL_REGISTER_COUNT];
    struct chrontel_request request = {.chip = chip,
                                       .board = board != NULL ? board : &chrontel_default_board,
                                       .mode = mode,
                                       .report = report,
                                       .image = image};

    if (report == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    if ((uint32_t)fit >= CHRONTEL_FIT_COUNT || (uint32_t)aspect >= CHRONTEL_ASPECT_COUNT) {
        *report = (struct chrontel_report){.cause = CHRONTEL_CAUSE_PICTURE_SIZE};
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    if (chip == NULL || mode == NULL) {
        return chrontel_run_planner(&request);
    }

    const struct size size = {mode->picture_width, mode->picture_height};
    const struct chrontel_scale scale = mode->scale;
    struct goal goal;

    mode->picture_width = mode->picture_height = 0;
    if (mode->custom.sampling_eighths == 0) {
        mode->scale = (struct chrontel_scale){0, 0};
    }

    enum chrontel_status status = chrontel_run_planner(&request);

    if (status != CHRONTEL_OK) {
        mode->picture_width = size.width;
        mode->picture_height = size.height;
        mode->scale = scale;
        return status;
    }
    goal.shape = shape_of(mode, report, aspect);
    set_goal(&goal, fit, &report->output_timing);
    /* The default one would change with the picture's size. */
    if (report->output == CHRONTEL_OUTPUT_VGA) {
        mode->output_timing = report->output_timing;
    }
    if (report->scale.numerator == 0) {
        choose_size(&request, mode, &goal, fit);
    } else if (mode->custom.sampling_eighths == 0) {
        choose_scale(&request, mode, &goal, fit);
    }
    status = chrontel_run_planner(&request);
    if (report->scale.numerator != 0
            ? fit != CHRONTEL_FIT_FILL && report->picture_height > goal.box.height
            : chrontel_distance(report->picture_height, goal.wanted.height) > HEIGHT_STEP) {
        report->warnings |= CHRONTEL_WARNING_PICTURE_HEIGHT;
    }
    return status;
}
