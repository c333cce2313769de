/* SPDX-License-Identifier: MIT */
/* From a request to a complete mode, by the library's calls. Nothing here says anything. */
#ifndef CHRONTELCTL_TRIAL_H
#define CHRONTELCTL_TRIAL_H

#include "request.h"

struct plan {
    struct chrontel_mode mode; /* With its porches and syncs; after a refusal, with its size. */
    struct chrontel_report report;
    struct chrontel_registers registers;
    uint16_t divider; /* As in chrontel_search_result. */
};

/* A request without a size gets the chip's usual one. After a refusal, the report's input timing is
 * the one that was tried. */
enum chrontel_status try_plan(const struct request *request, struct plan *plan);

/* As chrontel_list_modes(), with the usual sizes of monitors after them where one gets the input as
 * it is. */
bool list_modes_for(const struct request *request, size_t index, struct chrontel_mode *mode);

/* Leaves the size, for the library to choose the totals. */
void drop_blanking(struct chrontel_timing *timing);

/* The request's one clock, or the one of several that was chosen or came nearest; 0 if it has none.
 * The report's is the chip's own on a clock master. */
uint32_t host_clock_of(const struct request *request, const struct plan *plan);

bool has_host_clocks(const struct request *request);
bool has_host_limits(const struct request *request);
void drop_host_limits(struct request *request);

#endif
