/* SPDX-License-Identifier: MIT */
/* The clocks, totals and porches that a host can make. */
#ifndef CHRONTEL_CORE_TIMING_LIMITS_H
#define CHRONTEL_CORE_TIMING_LIMITS_H

#include <chrontel/host.h>

extern const struct chrontel_host chrontel_unlimited_host;

/* Gives the cause that makes a host invalid, or none. The rest take only a valid one. */
enum chrontel_cause chrontel_check_host(const struct chrontel_host *host);

/* The dividers, or places in the list, that chrontel_host_clock() takes; 0 to 0 if it has none. */
struct chrontel_range chrontel_host_choices(const struct chrontel_host *host);
uint32_t chrontel_host_clock(const struct chrontel_host *host, uint32_t choice);

static inline uint32_t chrontel_host_grain(const struct chrontel_host *host)
{
    return host->h_granularity != 0 ? host->h_granularity : 1U;
}

/* The blanking that the limits allow. */
struct chrontel_range chrontel_blanking_range(const struct chrontel_axis_limits *limits,
                                              uint32_t grain);

/* Moves porches and syncs as little as it can, and leaves none of them 0. Gives false if the totals
 * had to change too. */
bool chrontel_conform_to_host(struct chrontel_timing *timing, const struct chrontel_host *host);

/* Whether the host can make a timing as it stands. A porch of 0 is within a limit of 0. */
bool chrontel_host_can_make(const struct chrontel_timing *timing, const struct chrontel_host *host);

#endif
