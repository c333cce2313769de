/* SPDX-License-Identifier: MIT */
#include "timing_lock.h"

#include "base_timing.h"
#include "timing_limits.h"

/* As far as a frame-locked chip counts. */
#define MOST_PIXELS 2047U
#define MOST_LINES  1023U

#define LOCKED_PPM 100U
/* The planner warns of a picture that is further than this from the height asked for. */
#define HEIGHT_TOLERANCE 3U

/* What speaks against some totals, in the ppm of clock error that it is worth. */
#define COST_OF_TWICE_THE_LINES UINT32_C(2000)
#define COST_OF_OTHER_HEIGHT    UINT32_C(0x4000)
#define COST_OF_OVERSCAN        UINT32_C(0x8000)
#define COST_OF_NO_LOCK         UINT32_C(0x10000)
/* Without a lock, the clock's error matters more than the picture. */
#define UNLOCKED_DISCOUNT 128U

/* The pixels of a field are counted in these parts, which leaves an error below 0.1 ppm. */
#define PARTS 256U
/* Over this clock a field's parts would outgrow 32 bits. No totals come near it. */
#define MOST_CLOCK_HZ UINT32_C(400000000)

struct problem {
    uint32_t field_parts;
    uint32_t picture; /* Over the input's lines, this is the picture's height. */
    struct chrontel_range pixels;
    struct chrontel_range lines;
    uint16_t usual_lines;
    uint16_t visible_height;
    uint16_t asked_height;
};

static uint32_t held_within(uint32_t value, const struct chrontel_range *range)
{
    const uint32_t held = value < range->most ? value : range->most;

    return held > range->least ? held : range->least;
}

/* The totals that the host allows; of those, the ones that the chip does, if there are any. */
static struct chrontel_range totals_of(uint32_t active, const struct chrontel_axis_limits *limits,
                                       uint32_t grain, uint32_t least_blanking, uint32_t most_total)
{
    const struct chrontel_range host = chrontel_blanking_range(limits, grain);
    const uint32_t least = held_within((least_blanking + grain - 1) / grain * grain, &host);
    const uint32_t most = held_within((most_total - active) / grain * grain, &host);

    return (struct chrontel_range){(uint16_t)(active + least), (uint16_t)(active + most)};
}

static uint32_t share_of_field(const struct problem *problem, uint32_t divisor)
{
    return (problem->field_parts / divisor + PARTS / 2) / PARTS;
}

static uint32_t cost_of_height(const struct problem *problem, uint32_t lines)
{
    return COST_OF_TWICE_THE_LINES * chrontel_distance(lines, problem->usual_lines) /
           problem->usual_lines;
}

static uint32_t cost_of_picture(const struct problem *problem, uint32_t lines)
{
    const uint32_t height = (problem->picture + lines / 2) / lines;
    const uint32_t asked = problem->asked_height;
    uint32_t cost = problem->picture > problem->visible_height * lines ? COST_OF_OVERSCAN : 0;

    if (asked != 0 && chrontel_distance(height, asked) > HEIGHT_TOLERANCE) {
        cost += COST_OF_OTHER_HEIGHT;
    }
    /* A picture that was fitted to a box has to stay in it. */
    return asked != 0 && height > asked ? cost + COST_OF_OTHER_HEIGHT / 2 : cost;
}

/* In 32 bits, as this is the innermost loop. Only a miss of over 1000 pixels loses precision. */
static uint32_t error_ppm(const struct problem *problem, uint32_t frame_pixels)
{
    uint32_t miss = chrontel_distance(problem->field_parts, frame_pixels * PARTS);
    uint32_t halvings = 0;

    for (; miss > 1000 * (uint32_t)PARTS; miss /= 2) {
        halvings++;
    }
    return (miss * (UINT32_C(4000000) / PARTS) + 2 * frame_pixels) / (4 * frame_pixels) << halvings;
}

/* Walks away from the line that gives the wanted height, until the picture alone costs more than
 * the best so far. */
static void walk(const struct problem *problem, uint32_t pixels, int32_t step, uint32_t *best_cost,
                 uint32_t *best_pixels)
{
    for (; pixels >= problem->pixels.least && pixels <= problem->pixels.most;
         pixels += (uint32_t)step) {
        const uint32_t wanted_lines = share_of_field(problem, pixels);
        const uint32_t lines = held_within(wanted_lines, &problem->lines);
        const uint32_t error = error_ppm(problem, pixels * lines);
        const uint32_t height_cost = cost_of_height(problem, lines);
        const uint32_t picture_cost = cost_of_picture(problem, lines);
        const uint32_t cost =
            height_cost + error +
            (error < LOCKED_PPM ? picture_cost
                                : COST_OF_NO_LOCK + picture_cost / UNLOCKED_DISCOUNT);
        /* Only a picture that is too tall gets better with shorter lines. */
        const bool may_mend = step < 0 && picture_cost != COST_OF_OTHER_HEIGHT;

        /* Of two that cost the same, the larger picture wins. */
        if (cost < *best_cost || (cost == *best_cost && step > 0)) {
            *best_cost = cost;
            *best_pixels = pixels;
        }
        if (height_cost + (may_mend ? 0 : picture_cost) > *best_cost ||
            (step < 0 ? wanted_lines > lines : wanted_lines < lines)) {
            return;
        }
    }
}

void chrontel_lock_totals(struct chrontel_mode *mode, const struct chrontel_timing *raster,
                          const struct chrontel_host *host, uint32_t usual_lines)
{
    struct chrontel_timing *const input = &mode->input;
    const uint32_t grain = chrontel_host_grain(host);
    const struct problem problem = {
        .field_parts = chrontel_rescale(
            input->pixel_clock_hz < MOST_CLOCK_HZ ? input->pixel_clock_hz : MOST_CLOCK_HZ,
            chrontel_frame_pixels(raster) * (PARTS / 2), raster->pixel_clock_hz),
        .picture = input->v.active * chrontel_axis_total(&raster->v),
        .pixels = totals_of(input->h.active, &host->h, grain, CHRONTEL_MIN_H_BLANKING, MOST_PIXELS),
        .lines = totals_of(input->v.active, &host->v, 1, CHRONTEL_MIN_V_BLANKING, MOST_LINES),
        .usual_lines = (uint16_t)usual_lines,
        .visible_height = raster->v.active,
        .asked_height = mode->picture_height,
    };
    const uint32_t nearest = held_within(
        share_of_field(&problem, held_within(usual_lines, &problem.lines)), &problem.pixels);
    const uint32_t start = nearest - (nearest - problem.pixels.least) % grain;
    uint32_t best_cost = CHRONTEL_U32_MAX;
    uint32_t pixels = start;

    walk(&problem, start, -(int32_t)grain, &best_cost, &pixels);
    walk(&problem, start + grain, (int32_t)grain, &best_cost, &pixels);
    chrontel_set_totals(input, pixels,
                        held_within(share_of_field(&problem, pixels), &problem.lines));
    /* A line too short for the usual grid still gets a quarter of its blanking in front. */
    if (input->h.front_porch == 0) {
        input->h.front_porch = (uint16_t)((pixels - input->h.active) / 4);
        input->h.back_porch = (uint16_t)(input->h.back_porch - input->h.front_porch);
    }
}
