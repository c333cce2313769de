/* SPDX-License-Identifier: MIT */
#include "bounds.h"

#include <inttypes.h>
#include <stdlib.h>

/* The walk from a troubled value grows and shrinks it by this share at each step. */
#define STEP_SHARE 16
#define MOST_STEPS 200
/* A little over the 2 % by which a locked rate may be off. */
#define LOCK_SHARE 49

static const char *const quantity_names[QUANTITY_COUNT] = {
    "the width",           "the height",
    "the pixel clock",     "the line's total",
    "the frame's total",   "the horizontal sync",
    "the vertical sync",   "the horizontal back porch",
    "the picture's width", "the picture's height",
    "the output's width",  "the output's height",
    "the output's clock",
};

struct probe {
    const struct request *request;
    struct trouble trouble;
    struct chrontel_mode mode;
    enum quantity quantity;
};

static bool is_clock(enum quantity quantity)
{
    return quantity == QUANTITY_CLOCK || quantity == QUANTITY_OUTPUT_CLOCK;
}

static int64_t value_of(const struct chrontel_mode *mode, enum quantity quantity)
{
    const struct chrontel_timing *const input = &mode->input;
    const uint32_t values[QUANTITY_COUNT] = {
        input->h.active,
        input->v.active,
        input->pixel_clock_hz,
        chrontel_axis_total(&input->h),
        chrontel_axis_total(&input->v),
        input->h.sync,
        input->v.sync,
        input->h.back_porch,
        mode->picture_width,
        mode->picture_height,
        mode->output_timing.h.active,
        mode->output_timing.v.active,
        mode->output_timing.pixel_clock_hz,
    };

    return values[quantity];
}

/* Changes one part of an axis, and keeps the total with another if it can. */
static bool move_part(uint16_t *part, uint16_t *other, uint16_t value)
{
    const int32_t rest = *other + *part - value;

    *part = value;
    *other = (uint16_t)rest;
    return rest >= 0 && rest <= UINT16_MAX;
}

static bool set_total(struct chrontel_axis *axis, uint16_t total)
{
    *axis = (struct chrontel_axis){axis->active, (uint16_t)(total - axis->active - 2), 1, 1};
    return total >= axis->active + 2;
}

/* False for a value that the mode can't hold. */
static bool set_value(struct chrontel_mode *mode, enum quantity quantity, int64_t value)
{
    struct chrontel_timing *const input = &mode->input;

    if (value < 1 || value > (is_clock(quantity) ? UINT32_MAX : UINT16_MAX)) {
        return false;
    }
    switch (quantity) {
    case QUANTITY_WIDTH:
    case QUANTITY_HEIGHT:
        (quantity == QUANTITY_WIDTH ? &input->h : &input->v)->active = (uint16_t)value;
        return true;
    case QUANTITY_OUTPUT_WIDTH:
        mode->output_timing.h.active = (uint16_t)value;
        return true;
    case QUANTITY_OUTPUT_HEIGHT:
        mode->output_timing.v.active = (uint16_t)value;
        return true;
    case QUANTITY_LINE_LENGTH:
    case QUANTITY_LINE_COUNT:
        return set_total(quantity == QUANTITY_LINE_LENGTH ? &input->h : &input->v, (uint16_t)value);
    case QUANTITY_H_SYNC:
        return move_part(&input->h.sync, &input->h.front_porch, (uint16_t)value);
    case QUANTITY_V_SYNC:
        return move_part(&input->v.sync, &input->v.front_porch, (uint16_t)value);
    case QUANTITY_H_BACK_PORCH:
        return move_part(&input->h.back_porch, &input->h.front_porch, (uint16_t)value);
    case QUANTITY_PICTURE_WIDTH:
    case QUANTITY_PICTURE_HEIGHT:
        *(quantity == QUANTITY_PICTURE_WIDTH ? &mode->picture_width : &mode->picture_height) =
            (uint16_t)value;
        return true;
    default:
        (quantity == QUANTITY_CLOCK ? input : &mode->output_timing)->pixel_clock_hz =
            (uint32_t)value;
        return true;
    }
}

/* One number can't change without putting a locked rate off, so that refusal is passed over. */
static bool is_free(const struct probe *probe, int64_t value)
{
    struct chrontel_mode mode = probe->mode;
    struct chrontel_report report;

    if (!set_value(&mode, probe->quantity, value)) {
        return false;
    }
    if (chrontel_plan(probe->request->chip, &probe->request->board, &mode, &report, NULL) !=
        CHRONTEL_OK) {
        return probe->trouble.warning == 0 && report.cause == CHRONTEL_CAUSE_FRAME_RATE;
    }
    return (report.warnings & probe->trouble.warning) == 0;
}

/* The free value that is nearest to a troubled one, or 0. */
static int64_t find_bound(const struct probe *probe, int64_t troubled)
{
    int64_t below = troubled;
    int64_t above = troubled;
    int64_t found = 0;

    for (uint32_t step = 0; step < MOST_STEPS && found == 0; step++) {
        below -= step == 0 ? 1 : below / STEP_SHARE + 1;
        above += step == 0 ? 1 : above / STEP_SHARE + 1;
        if (is_free(probe, below)) {
            found = below;
        } else if (is_free(probe, above)) {
            found = above;
        }
    }
    while (found != 0 && llabs(found - troubled) > 1) {
        const int64_t middle = (found + troubled) / 2;

        *(is_free(probe, middle) ? &found : &troubled) = middle;
    }
    return found;
}

/* A planner that judges the frame rate first hides its limit on the clock. The search then ends
 * where the rate is just refused, which is no limit at all. */
static bool is_edge_of_lock(const struct probe *probe, int64_t bound)
{
    struct chrontel_mode mode = probe->mode;
    struct chrontel_report report;

    return probe->quantity == QUANTITY_CLOCK && set_value(&mode, QUANTITY_CLOCK, bound) &&
           chrontel_plan(probe->request->chip, &probe->request->board, &mode, &report, NULL) !=
               CHRONTEL_OK &&
           llabs(bound - report.ideal_pixel_clock_hz) < report.ideal_pixel_clock_hz / LOCK_SHARE;
}

static void append_value(struct text *text, enum quantity quantity, int64_t value)
{
    if (is_clock(quantity)) {
        append_frequency(text, (uint32_t)value);
    } else {
        append(text, "%" PRId64, value);
    }
}

static void append_bound(struct text *text, const struct probe *probe, bool jointly)
{
    const int64_t given = value_of(&probe->mode, probe->quantity);
    const int64_t bound = is_free(probe, given) ? 0 : find_bound(probe, given);

    if (bound == 0 || is_edge_of_lock(probe, bound)) {
        return;
    }
    if (text->length != 0) {
        append(text, jointly ? ", and " : ", or ");
    }
    if (!jointly && (BIT(probe->quantity) & SIZE_QUANTITIES) != 0) {
        append(text, "at this %s ", probe->quantity == QUANTITY_WIDTH ? "height" : "width");
    }
    append(text, probe->trouble.warning != 0 ? "it goes away if %s is " : "%s can be ",
           quantity_names[probe->quantity]);
    append_value(text, probe->quantity, bound);
    if (bound < given && is_free(probe, given + 1)) {
        append(text, " or %" PRId64, given + 1);
    } else {
        append(text, " at %s", bound < given ? "most" : "least");
    }
    append(text, probe->trouble.warning != 0 ? ", rather than " : ", not ");
    append_value(text, probe->quantity, given);
}

/* A size is judged with the library's own totals, and totals with their own clock. */
static struct chrontel_mode mode_for(const struct plan *plan, enum quantity quantity)
{
    struct chrontel_mode mode = plan->mode;

    if (has_blanking(&plan->report.input)) {
        mode.input = plan->report.input;
    }
    if ((BIT(quantity) & SIZE_QUANTITIES) != 0) {
        drop_blanking(&mode.input);
    }
    if ((BIT(quantity) & (SIZE_QUANTITIES | TOTAL_QUANTITIES)) != 0) {
        mode.input.pixel_clock_hz = 0;
    }
    return mode;
}

/* Where two numbers are both at fault, each is judged with the other one as in VGA or SVGA. */
static void make_other_harmless(struct probe *probe)
{
    struct chrontel_mode *const mode = &probe->mode;

    if (probe->quantity == QUANTITY_WIDTH) {
        mode->input.v.active = 480;
    } else if (probe->quantity == QUANTITY_HEIGHT) {
        mode->input.h.active = 640;
    } else if (probe->quantity == QUANTITY_PICTURE_WIDTH) {
        mode->picture_height = 0;
    } else if (probe->quantity == QUANTITY_PICTURE_HEIGHT) {
        mode->picture_width = 0;
    } else if (probe->quantity == QUANTITY_OUTPUT_WIDTH ||
               probe->quantity == QUANTITY_OUTPUT_HEIGHT) {
        mode->output_timing.pixel_clock_hz = 40000000;
    } else if (probe->quantity == QUANTITY_LINE_LENGTH) {
        set_total(&mode->input.v, (uint16_t)(mode->input.v.active + 45));
    } else if (probe->quantity == QUANTITY_LINE_COUNT) {
        set_total(&mode->input.h, (uint16_t)(mode->input.h.active + 160));
    }
}

void append_bounds(struct text *remedy, const struct request *request, const struct plan *plan,
                   struct trouble trouble, uint32_t quantities)
{
    struct text bounds = {0};

    for (int jointly = 0; jointly <= (trouble.warning == 0) && bounds.length == 0; jointly++) {
        for (enum quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
            struct probe probe = {request, trouble, mode_for(plan, quantity), quantity};

            if (jointly != 0) {
                make_other_harmless(&probe);
            }
            if ((quantities & BIT(quantity)) != 0 &&
                (value_of(&probe.mode, quantity) != 0 || (SYNC_QUANTITIES & BIT(quantity)) != 0)) {
                append_bound(&bounds, &probe, jointly != 0);
            }
        }
    }
    if (bounds.length != 0) {
        begin_remedy(remedy);
        append(remedy, "%s", bounds.chars);
    }
}
