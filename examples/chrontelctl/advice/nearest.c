/* SPDX-License-Identifier: MIT */
/* The planner alone knows what works, so small changes are tried on it. */
#include "nearest.h"

#include <stdlib.h>
#include <string.h>

#include "../options/option.h"
#include "crystals.h"

#define MOST_CHANGES 8

/* How far a change takes a request from what was asked. */
enum distance {
    IDEAL_CLOCK = 1,
    OTHER_TOTALS,
    OTHER_CLOCK,
    LISTED_MODE,
    EACH_PERCENT_OF_SCALE = 2,
    PICTURE_WARNING = 60,
    FARTHEST_CLOCK = 300,
    OTHER_STANDARD = 370,
    OTHER_RATE,
    OTHER_LIMITS,
    BLAMED_OPTION_LEFT_OUT = 400,
    BLAMED_OPTION_CHANGED,
    OTHER_SCAN = 500,
    EACH_PIXEL_OF_SIZE = 1000,
    OTHER_OPTION_LEFT_OUT = 200000000,
    STILL_REFUSED = 400000000,
    NO_CHANGE_FOUND = 800000000
};

struct search {
    const struct request *from;
    uint32_t clock_hz; /* The host's own, or the nearest miss among them; 0 if it named none. */
    bool
        met[CHRONTEL_CAUSE_COUNT]; /* Refusals on the way here. To meet one again is no progress. */
    struct request nearest;
    int32_t distance;
};

/* A host can more likely make a clock that is near the one it has. */
static int32_t distance_of_clock(const struct search *search, const struct plan *plan)
{
    const int64_t had_hz = search->clock_hz;
    const int64_t new_hz = plan->report.input.pixel_clock_hz;

    if (had_hz == 0) {
        return 0;
    }
    return (int32_t)(FARTHEST_CLOCK * llabs(new_hz - had_hz) / (new_hz > had_hz ? new_hz : had_hz));
}

static bool has_picture_warning(const struct plan *plan)
{
    return (plan->report.warnings & (CHRONTEL_WARNING_FRAME_RATE | CHRONTEL_WARNING_OVERSCAN)) != 0;
}

static void consider(struct search *search, const struct request *trial, int32_t distance)
{
    struct plan plan;

    if (try_plan(trial, &plan) != CHRONTEL_OK) {
        if (search->met[plan.report.cause] || distance >= OTHER_OPTION_LEFT_OUT) {
            return;
        }
        distance += STILL_REFUSED;
    } else if (distance != IDEAL_CLOCK) {
        distance += distance_of_clock(search, &plan) +
                    (has_picture_warning(&plan) && search->clock_hz != 0 ? PICTURE_WARNING : 0);
    }
    if (distance < search->distance) {
        search->distance = distance;
        search->nearest = *trial;
    }
}

/* The request, with one clock or with any. */
static struct request at_clock(const struct request *request, uint32_t clock_hz)
{
    struct request trial = *request;

    trial.mode.input.pixel_clock_hz = clock_hz;
    trial.host.source_hz = 0;
    trial.host.dividers = (struct chrontel_range){0};
    trial.host.clock_count = 0;
    return trial;
}

static void try_timings(struct search *search, uint32_t ideal_clock_hz)
{
    const bool has_totals = has_blanking(&search->from->mode.input);
    struct request trial = at_clock(search->from, ideal_clock_hz);

    if (ideal_clock_hz != 0) {
        consider(search, &trial, has_totals ? IDEAL_CLOCK : OTHER_CLOCK);
    }
    trial = at_clock(search->from, 0);
    consider(search, &trial, OTHER_CLOCK);
    drop_blanking(&trial.mode.input);
    consider(search, &trial, LISTED_MODE);
    trial = *search->from;
    drop_blanking(&trial.mode.input);
    consider(search, &trial, OTHER_TOTALS);
}

/* Where any clock within a range will do, finds the end of that range. */
static void try_clock_limit(struct search *search)
{
    struct request trial = at_clock(search->from, 0);
    uint32_t *const clock_hz = &trial.mode.input.pixel_clock_hz;
    int64_t refused_hz = search->clock_hz;
    struct plan plan;

    if (refused_hz == 0 || try_plan(&trial, &plan) != CHRONTEL_OK) {
        return;
    }

    int64_t accepted_hz = plan.report.input.pixel_clock_hz;

    while (llabs(refused_hz - accepted_hz) > 1) {
        *clock_hz = (uint32_t)((refused_hz + accepted_hz) / 2);
        *(try_plan(&trial, &plan) == CHRONTEL_OK && !has_picture_warning(&plan) ? &accepted_hz
                                                                                : &refused_hz) =
            *clock_hz;
    }
    *clock_hz = (uint32_t)accepted_hz;
    /* The middle of a lock's range is better than its end, if the chip takes it. */
    if (try_plan(&trial, &plan) == CHRONTEL_OK && plan.report.ideal_pixel_clock_hz != 0) {
        const struct request ideal = at_clock(&trial, plan.report.ideal_pixel_clock_hz);

        trial = try_plan(&ideal, &plan) == CHRONTEL_OK ? ideal : trial;
    }
    consider(search, &trial, OTHER_TOTALS);
}

static void try_host(struct search *search)
{
    struct request trial = *search->from;

    drop_host_limits(&trial);
    consider(search, &trial, OTHER_LIMITS);
    trial = *search->from;
    trial.host.rate_millihertz = 0;
    consider(search, &trial, OTHER_RATE);
    trial = *search->from;
    for (trial.mode.standard = 0;
         trial.mode.standard < CHRONTEL_STANDARD_COUNT && trial.host.rate_millihertz != 0;
         trial.mode.standard++) {
        struct plan plan;

        if (try_plan(&trial, &plan) == CHRONTEL_OK) {
            consider(search, &trial, OTHER_STANDARD);
        }
    }
}

static uint16_t smaller(uint16_t one, uint16_t other)
{
    return one < other ? one : other;
}

static void try_picture_within_raster(struct search *search)
{
    const struct chrontel_mode *const wanted = &search->from->mode;
    struct request trial = *search->from;
    struct plan plan;

    trial.mode.picture_width = trial.mode.picture_height = 0;
    if (try_plan(&trial, &plan) == CHRONTEL_OK) {
        trial.mode.picture_width =
            smaller(wanted->picture_width, plan.report.output_timing.h.active);
        trial.mode.picture_height =
            smaller(wanted->picture_height, plan.report.output_timing.v.active);
        consider(search, &trial, LISTED_MODE);
    }
    if (wanted->output == CHRONTEL_OUTPUT_VGA && wanted->output_timing.h.active == 0) {
        trial = *search->from;
        trial.out_mode.size.h.active = wanted->picture_width;
        trial.out_mode.size.v.active = wanted->picture_height;
        consider(search, &trial, OTHER_TOTALS);
    }
}

static int32_t percent(struct chrontel_scale scale)
{
    return scale.denominator != 0 ? 100 * scale.numerator / scale.denominator : 0;
}

static void try_listed_modes(struct search *search)
{
    const struct chrontel_mode *const wanted = &search->from->mode;
    struct chrontel_mode listed;

    for (size_t index = 0; list_modes_for(search->from, index, &listed); index++) {
        struct request trial = *search->from;
        int32_t distance = LISTED_MODE;

        distance += EACH_PIXEL_OF_SIZE * (abs(listed.input.h.active - wanted->input.h.active) +
                                          abs(listed.input.v.active - wanted->input.v.active));
        distance += listed.input.interlaced != wanted->input.interlaced ? OTHER_SCAN : 0;
        if (wanted->scale.numerator != 0) {
            trial.mode.scale = listed.scale;
            distance += EACH_PERCENT_OF_SCALE * abs(percent(listed.scale) - percent(wanted->scale));
        }
        trial.mode.input = listed.input;
        drop_blanking(&trial.mode.input);
        trial.mode.input.pixel_clock_hz = wanted->input.pixel_clock_hz;
        consider(search, &trial, distance);
        trial = at_clock(&trial, 0);
        consider(search, &trial, distance + 1);
        /* Each scale has a clock of its own. */
        if (search->clock_hz != 0 && trial.fitting == FITTING_NONE) {
            trial.mode.scale = listed.scale;
            consider(search, &trial, distance + 2);
        }
    }
}

static void try_options(struct search *search, enum chrontel_cause cause)
{
    struct request without_blamed = *search->from;

    for (const struct option *option = options; option < options + option_count; option++) {
        const bool blamed = option->cause == cause;
        struct request trial = *search->from;

        /* To leave the crystal out would be to assume another. */
        if (option->cause == CHRONTEL_CAUSE_NONE || option->cause == CHRONTEL_CAUSE_CRYSTAL) {
            continue;
        }
        memset(member_of(option, &trial), 0, option->size);
        consider(search, &trial, blamed ? BLAMED_OPTION_LEFT_OUT : OTHER_OPTION_LEFT_OUT);
        if (!blamed) {
            continue;
        }
        memset(member_of(option, &without_blamed), 0, option->size);
        for (uint32_t value = 1; is_one_choice(option) && value < option->choices->count; value++) {
            store_number(option, &trial, (int32_t)value);
            consider(search, &trial, BLAMED_OPTION_CHANGED);
        }
    }
    consider(search, &without_blamed, BLAMED_OPTION_CHANGED);
}

static void try_crystal(struct search *search, const struct plan *refused)
{
    struct request trial = *search->from;

    trial.board.crystal_hz = nearest_crystal(search->from, refused);
    if (trial.board.crystal_hz != 0) {
        consider(search, &trial, BLAMED_OPTION_CHANGED);
    }
}

static bool walk_to_nearest(struct request *request, struct plan *plan)
{
    struct search search = {.from = request};

    for (uint32_t changes = 0; try_plan(request, plan) != CHRONTEL_OK; changes++) {
        search.met[plan->report.cause] = true;
        search.distance = NO_CHANGE_FOUND;
        search.clock_hz = host_clock_of(request, plan);
        if (plan->report.cause == CHRONTEL_CAUSE_CRYSTAL) {
            try_crystal(&search, plan);
        }
        try_host(&search);
        try_timings(&search, plan->report.ideal_pixel_clock_hz);
        try_clock_limit(&search);
        try_picture_within_raster(&search);
        try_listed_modes(&search);
        try_options(&search, plan->report.cause);
        if (search.distance == NO_CHANGE_FOUND || changes == MOST_CHANGES) {
            return false;
        }
        *request = search.nearest;
    }
    return true;
}

/* A rate and a clock can both be off, which is one cause met twice. */
bool find_nearest(struct request *request, struct plan *plan)
{
    struct request any_rate = *request;

    any_rate.host.rate_millihertz = 0;
    if (walk_to_nearest(request, plan)) {
        return true;
    }
    *request = any_rate;
    return walk_to_nearest(request, plan);
}
