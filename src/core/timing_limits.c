/* SPDX-License-Identifier: MIT */
#include "timing_limits.h"

#include "timing_rate.h"

#define USUAL_MOST_DIVIDER 256U

const struct chrontel_host chrontel_unlimited_host = {0};

static uint32_t least_of(const struct chrontel_range *range, uint32_t grain)
{
    return range->least != 0 ? (range->least + grain - 1) / grain * grain : grain;
}

static uint32_t most_of(const struct chrontel_range *range, uint32_t grain)
{
    const uint32_t most =
        range->most != 0 && range->most < CHRONTEL_MAX_TOTAL ? range->most : CHRONTEL_MAX_TOTAL;

    return most / grain * grain;
}

static bool has_room(const struct chrontel_axis_limits *limits, uint32_t grain)
{
    return least_of(&limits->front_porch, grain) <= most_of(&limits->front_porch, grain) &&
           least_of(&limits->sync, grain) <= most_of(&limits->sync, grain) &&
           least_of(&limits->back_porch, grain) <= most_of(&limits->back_porch, grain);
}

static bool has_valid_clocks(const struct chrontel_host *host)
{
    const struct chrontel_range choices = chrontel_host_choices(host);

    if (host->source_hz != 0) {
        return host->clock_count == 0 && choices.least <= choices.most &&
               host->source_hz >= choices.most;
    }
    for (size_t index = 0; index < host->clock_count; index++) {
        if (host->clocks_hz == NULL || host->clocks_hz[index] == 0) {
            return false;
        }
    }
    return (host->dividers.least | host->dividers.most) == 0;
}

enum chrontel_cause chrontel_check_host(const struct chrontel_host *host)
{
    if (!has_valid_clocks(host)) {
        return CHRONTEL_CAUSE_CLOCK_TOO_LOW;
    }
    if (!chrontel_rate_is_valid(host->rate_millihertz)) {
        return CHRONTEL_CAUSE_FRAME_RATE;
    }
    return has_room(&host->h, chrontel_host_grain(host)) && has_room(&host->v, 1)
               ? CHRONTEL_CAUSE_NONE
               : CHRONTEL_CAUSE_SYNC_TIMING;
}

struct chrontel_range chrontel_host_choices(const struct chrontel_host *host)
{
    if (host->source_hz == 0) {
        return (struct chrontel_range){host->clock_count != 0, host->clock_count};
    }
    return (struct chrontel_range){host->dividers.least != 0 ? host->dividers.least : 1,
                                   host->dividers.most != 0 ? host->dividers.most
                                                            : USUAL_MOST_DIVIDER};
}

uint32_t chrontel_host_clock(const struct chrontel_host *host, uint32_t choice)
{
    return host->source_hz != 0 ? chrontel_rescale(host->source_hz, 1, choice)
                                : host->clocks_hz[choice - 1];
}

struct chrontel_range chrontel_blanking_range(const struct chrontel_axis_limits *limits,
                                              uint32_t grain)
{
    return (struct chrontel_range){
        (uint16_t)(least_of(&limits->front_porch, grain) + least_of(&limits->sync, grain) +
                   least_of(&limits->back_porch, grain)),
        (uint16_t)(most_of(&limits->front_porch, grain) + most_of(&limits->sync, grain) +
                   most_of(&limits->back_porch, grain))};
}

/* Adds to a part as much of `change` as its range allows, and gives the rest. */
static int32_t stretch(uint16_t *part, int32_t change, const struct chrontel_range *range,
                       uint32_t grain)
{
    const int32_t wanted = *part + change;
    const int32_t least = (int32_t)least_of(range, grain);
    const int32_t most = (int32_t)most_of(range, grain);
    const int32_t held = wanted < most ? wanted : most;

    *part = (uint16_t)(held > least ? (uint32_t)held / grain * grain : (uint32_t)least);
    return wanted - *part;
}

/* A host's sync is the part that a display is most particular about, so it gives way last. */
static bool conform_axis(struct chrontel_axis *axis, const struct chrontel_axis_limits *limits,
                         uint32_t grain)
{
    int32_t rest = stretch(&axis->sync, 0, &limits->sync, grain);

    rest += stretch(&axis->front_porch, 0, &limits->front_porch, grain);
    rest = stretch(&axis->back_porch, rest, &limits->back_porch, grain);
    rest = stretch(&axis->front_porch, rest, &limits->front_porch, grain);
    return stretch(&axis->sync, rest, &limits->sync, grain) == 0;
}

bool chrontel_conform_to_host(struct chrontel_timing *timing, const struct chrontel_host *host)
{
    const bool kept_line = conform_axis(&timing->h, &host->h, chrontel_host_grain(host));

    return conform_axis(&timing->v, &host->v, 1) && kept_line;
}

static bool allows(const struct chrontel_range *range, uint32_t grain, uint32_t value)
{
    return value >= range->least && value <= most_of(range, 1) && value % grain == 0;
}

static bool allows_axis(const struct chrontel_axis_limits *limits, uint32_t grain,
                        const struct chrontel_axis *axis)
{
    return allows(&limits->front_porch, grain, axis->front_porch) &&
           allows(&limits->sync, grain, axis->sync) &&
           allows(&limits->back_porch, grain, axis->back_porch);
}

bool chrontel_host_can_make(const struct chrontel_timing *timing, const struct chrontel_host *host)
{
    return allows_axis(&host->h, chrontel_host_grain(host), &timing->h) &&
           allows_axis(&host->v, 1, &timing->v);
}
