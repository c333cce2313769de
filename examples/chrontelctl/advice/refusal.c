/* SPDX-License-Identifier: MIT */
#include "refusal.h"

#include <inttypes.h>
#include <string.h>

#include "../echo.h"
#include "../options/option.h"
#include "bounds.h"
#include "crystals.h"
#include "nearest.h"
#include "sentences.h"

/* The numbers that each cause may be about. */
static const uint32_t quantities_of[CHRONTEL_CAUSE_COUNT] = {
    [CHRONTEL_CAUSE_ORIENTATION] = SIZE_QUANTITIES,
    [CHRONTEL_CAUSE_PICTURE_SIZE] = PICTURE_QUANTITIES,
    [CHRONTEL_CAUSE_OUTPUT_TIMING] = BIT(QUANTITY_OUTPUT_WIDTH) | BIT(QUANTITY_OUTPUT_HEIGHT),
    [CHRONTEL_CAUSE_INPUT_SIZE] = SIZE_QUANTITIES,
    [CHRONTEL_CAUSE_TOTALS] = TOTAL_QUANTITIES,
    [CHRONTEL_CAUSE_SYNC_TIMING] = SYNC_QUANTITIES,
    [CHRONTEL_CAUSE_CLOCK_TOO_LOW] = BIT(QUANTITY_CLOCK),
    [CHRONTEL_CAUSE_CLOCK_TOO_HIGH] = BIT(QUANTITY_CLOCK),
    [CHRONTEL_CAUSE_OUTPUT_CLOCK] = BIT(QUANTITY_OUTPUT_CLOCK),
    [CHRONTEL_CAUSE_FRAME_MEMORY] = SIZE_QUANTITIES,
};

static void print_sentence(const struct chrontel_chip *chip, enum chrontel_status status,
                           enum chrontel_cause cause, const struct text *remedy)
{
    struct text text = {0};

    if (cause != CHRONTEL_CAUSE_NONE) {
        append(&text, ": ");
        append_cause(&text, cause, remedy);
    }
    print_error("ch%u: %s%s", info_of(chip).part, chrontel_status_name(status), text.chars);
}

void print_refusal(const struct chrontel_chip *chip, enum chrontel_status status,
                   enum chrontel_cause cause)
{
    print_sentence(chip, status, cause, &(struct text){0});
}

static void append_fixed_mode(struct text *item, enum chrontel_cause cause, const struct plan *plan)
{
    const struct chrontel_timing *const input = &plan->report.input;

    if (cause == CHRONTEL_CAUSE_INPUT_SIZE || cause == CHRONTEL_CAUSE_INTERLACE) {
        append_size(item, input);
    } else if (cause == CHRONTEL_CAUSE_TOTALS || cause == CHRONTEL_CAUSE_FRAME_RATE) {
        append(item, "%" PRIu32 "x%" PRIu32 " at ", chrontel_axis_total(&input->h),
               chrontel_axis_total(&input->v));
        append_frequency(item, input->pixel_clock_hz);
    } else {
        append(item, "%u/%u", plan->report.scale.numerator, plan->report.scale.denominator);
    }
}

/* What the chip's fixed modes offer of the thing that a cause is about, if it is about them. */
static void append_fixed_modes(struct text *remedy, const struct request *request,
                               enum chrontel_cause cause)
{
    const bool any_size = cause == CHRONTEL_CAUSE_INPUT_SIZE || cause == CHRONTEL_CAUSE_INTERLACE;
    const bool totals = cause == CHRONTEL_CAUSE_TOTALS || cause == CHRONTEL_CAUSE_FRAME_RATE;
    struct chrontel_mode listed;
    struct text items = {0};

    if (!any_size && !totals && cause != CHRONTEL_CAUSE_SCALE &&
        cause != CHRONTEL_CAUSE_LINE_LENGTH) {
        return;
    }
    for (size_t index = 0; chrontel_list_modes(request->chip, index, &listed); index++) {
        struct request trial = {.chip = request->chip, .mode = listed};
        struct text item = {0};
        struct plan plan;

        trial.board.format = request->board.format;
        trial.board.data_bus = request->board.data_bus;
        trial.board.clock_multiple = request->board.clock_multiple;
        trial.mode.output = request->mode.output;
        trial.mode.standard = request->mode.standard;
        if (listed.scale.numerator != 0 &&
            (any_size || same_size(&listed.input, &request->mode.input)) &&
            try_plan(&trial, &plan) == CHRONTEL_OK &&
            chrontel_standard_lines(plan.report.standard) ==
                chrontel_standard_lines(listed.standard)) {
            append_fixed_mode(&item, cause, &plan);
            if (strstr(items.chars, item.chars) == NULL) {
                append_item(&items, ", ", item.chars);
            }
        }
    }
    if (items.length != 0) {
        append(remedy, "here %s can be %s",
               any_size ? "the size" : (totals ? "the totals" : "--scale"), items.chars);
    }
}

static void append_lock(struct text *remedy, const struct request *request, const struct plan *plan)
{
    struct chrontel_timing ideal = plan->report.input;
    struct request any_rate = *request;
    struct plan other;

    ideal.pixel_clock_hz = plan->report.ideal_pixel_clock_hz;
    any_rate.host.rate_millihertz = 0;
    if (request->host.rate_millihertz != 0 && plan->report.standard != CHRONTEL_STANDARD_DEFAULT &&
        try_plan(&any_rate, &other) == CHRONTEL_OK && other.report.ideal_pixel_clock_hz != 0) {
        append(remedy, "this output runs at ");
        append_field_rate(remedy, &ideal);
        append(remedy, " Hz, so name that rate or another --standard");
        return;
    }
    append(remedy, "totals of %" PRIu32 "x%" PRIu32 " need --pclk ", chrontel_axis_total(&ideal.h),
           chrontel_axis_total(&ideal.v));
    append_frequency(remedy, ideal.pixel_clock_hz);
    append(remedy, " (%" PRIu32 " Hz), and ", ideal.pixel_clock_hz);
    append_frequency(remedy, host_clock_of(request, plan));
    append(remedy, " is %+.2f %% off",
           100.0 * host_clock_of(request, plan) / ideal.pixel_clock_hz - 100);
}

static void append_crystal_remedy(struct text *remedy, const struct request *request,
                                  const struct plan *plan)
{
    struct text crystals = {0};

    append_crystals(&crystals, request, plan);
    if (crystals.length == 0) {
        return;
    }
    append(remedy, "the board has ");
    if (request->board.crystal_hz == CHRONTEL_NO_CRYSTAL || request->board.crystal_hz == 0) {
        append(remedy, "none");
    } else {
        append_frequency(remedy, request->board.crystal_hz);
    }
    append(remedy, ", and needs %s%s", strchr(crystals.chars, ',') != NULL ? "one of " : "",
           crystals.chars);
}

/* False if the host's limits are not what is in the way. */
static bool append_host_remedy(struct text *remedy, const struct request *request)
{
    struct request unlimited = *request;
    struct plan plan;

    drop_host_limits(&unlimited);
    if (!has_host_limits(request) || try_plan(&unlimited, &plan) != CHRONTEL_OK) {
        return false;
    }

    const struct chrontel_timing *const input = &plan.report.input;

    append(remedy,
           "widen the host's limits: front porch, sync and back porch could be %u, %u and %u "
           "pixels, and %u, %u and %u lines",
           input->h.front_porch, input->h.sync, input->h.back_porch, input->v.front_porch,
           input->v.sync, input->v.back_porch);
    return true;
}

static void find_remedy(struct text *remedy, const struct request *request, const struct plan *plan,
                        enum chrontel_cause cause)
{
    const struct trouble trouble = {.cause = cause};
    const struct chrontel_chip_info info = info_of(request->chip);

    if (cause == CHRONTEL_CAUSE_CRYSTAL) {
        append_crystal_remedy(remedy, request, plan);
    } else if (cause == CHRONTEL_CAUSE_OVERRIDE) {
        append(remedy, "pages go up to %u and registers to 0x%02x, but for the page and reset bits",
               info.page_count - 1U, info.register_count - 1U);
    } else if (cause == CHRONTEL_CAUSE_FRAME_RATE) {
        append_lock(remedy, request, plan);
    } else if (cause != CHRONTEL_CAUSE_SYNC_TIMING || !append_host_remedy(remedy, request)) {
        append_fixed_modes(remedy, request, cause);
        if (remedy->length == 0) {
            append_bounds(remedy, request, plan, trouble, quantities_of[cause]);
            append_option_remedies(remedy, request, trouble);
        }
    }
}

static void hint_at_miss(const struct request *request, const struct plan *plan)
{
    struct text text = {0};

    if (request->host.source_hz != 0) {
        append(&text, "divider %u, ", plan->divider);
    }
    append_named_modeline(&text, &plan->report.input);
    if (plan->report.ideal_pixel_clock_hz != 0) {
        append(&text, ", %+" PRId32 " ppm from the ideal clock", plan->report.clock_error_ppm);
    }
    print_hint("the host's nearest miss: %s", text.chars);
}

static void hint_at_other_totals(const struct request *request)
{
    struct request trial = *request;
    struct text text = {0};
    struct plan plan;

    drop_blanking(&trial.mode.input);
    if (has_blanking(&request->mode.input) && try_plan(&trial, &plan) == CHRONTEL_OK &&
        plan.report.input.pixel_clock_hz == request->mode.input.pixel_clock_hz) {
        append_modeline(&text, &plan.report.input);
        print_hint("or keep the clock, with --modeline \"%s\"", text.chars);
        return;
    }
    append_fixed_modes(&text, request, CHRONTEL_CAUSE_FRAME_RATE);
    if (text.length != 0) {
        print_hint("%s", text.chars);
    }
}

static bool is_soldered(const struct option *option)
{
    return option->group == GROUP_BOARD || option->group == GROUP_PANEL ||
           option->cause == CHRONTEL_CAUSE_OUTPUT || option->kind == &source_kind;
}

static void append_board_changes(struct text *changes, const struct request *from,
                                 const struct request *to)
{
    for (const struct option *option = options; option < options + option_count; option++) {
        struct text before = {0};
        struct text after = {0};

        if (is_soldered(option)) {
            option->kind->echo(option, from, &before);
            option->kind->echo(option, to, &after);
        }
        if (strcmp(before.chars, after.chars) == 0) {
            continue;
        }
        append(changes, "%s%s", changes->length != 0 ? "," : "", after.chars);
        if (before.length != 0) {
            append(changes, "%s%s", after.length != 0 ? " in place of" : " without", before.chars);
        }
    }
}

static void hint_at_nearest(const struct request *request)
{
    struct request nearest = *request;
    struct text changes = {0};
    struct text text = {0};
    struct plan plan;

    if (!find_nearest(&nearest, &plan)) {
        print_hint("'chrontelctl modes --chip ch%u' lists modes that work",
                   info_of(request->chip).part);
        return;
    }
    /* Whoever named a timing or a clock needs to know what replaces it. */
    if (has_blanking(&request->mode.input)) {
        nearest.mode.input = plan.report.input;
    } else if (request->mode.input.pixel_clock_hz != 0 ||
               has_host_clocks(request) != has_host_clocks(&nearest)) {
        nearest.mode.input.pixel_clock_hz = plan.report.input.pixel_clock_hz;
    }
    append_request(&text, &nearest);
    append_board_changes(&changes, request, &nearest);
    if (changes.length != 0) {
        print_hint("only if the board is changed (%s), the nearest that works: %s",
                   changes.chars + 1, text.chars);
    } else {
        print_hint("the nearest that works: %s", text.chars);
    }
}

/* An output that was not named follows from the standard, and totals from the size. */
static enum chrontel_cause cause_as_asked(const struct request *request, enum chrontel_cause cause)
{
    if (cause == CHRONTEL_CAUSE_OUTPUT && request->mode.output == CHRONTEL_OUTPUT_DEFAULT) {
        return CHRONTEL_CAUSE_STANDARD;
    }
    if (cause == CHRONTEL_CAUSE_TOTALS && !has_blanking(&request->mode.input) &&
        !has_host_limits(request) && request->mode.custom.sampling_eighths == 0) {
        return CHRONTEL_CAUSE_INPUT_SIZE;
    }
    return cause;
}

void explain_refusal(const struct request *request, enum chrontel_status status,
                     const struct plan *plan)
{
    const enum chrontel_cause cause = cause_as_asked(request, plan->report.cause);
    struct request sized = *request;
    struct text remedy = {0};

    sized.mode.input = plan->mode.input;
    find_remedy(&remedy, &sized, plan, cause);
    print_sentence(request->chip, status, cause, &remedy);
    if (plan->divider != 0 &&
        (cause == CHRONTEL_CAUSE_FRAME_RATE || (quantities_of[cause] & BIT(QUANTITY_CLOCK)) != 0)) {
        hint_at_miss(request, plan);
    }
    if (cause == CHRONTEL_CAUSE_FRAME_RATE) {
        hint_at_other_totals(&sized);
    }
    hint_at_nearest(&sized);
    if (status == CHRONTEL_ERROR_UNDOCUMENTED) {
        print_hint("with Chrontel's programming guide, %s can add the rest to that",
                   cause == CHRONTEL_CAUSE_LINE_LENGTH ? "--custom" : "--override");
    }
}
