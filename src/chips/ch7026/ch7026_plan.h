/* SPDX-License-Identifier: MIT */
/* The steps of the CH7026's planner, in the order in which they run. */
#ifndef CHRONTEL_CH7026_PLAN_H
#define CHRONTEL_CH7026_PLAN_H

#include "../../core/plan_checks.h"
#include "ch7026_registers.h"

/* Any of the timing registers but the output's line length. */
#define CH7026_MAX_COUNT 2047U

chrontel_refusal chrontel_ch7026_plan_input(struct chrontel_request *request);
chrontel_refusal chrontel_ch7026_plan_output(struct chrontel_request *request);
chrontel_refusal chrontel_ch7026_plan_clocks(struct chrontel_request *request);
chrontel_refusal chrontel_ch7026_plan_memory(struct chrontel_request *request);

/* Fills one group of timing registers with its two values. */
void chrontel_ch7026_put_size(uint8_t *group, uint32_t active, uint32_t total);

/* Only the recipe for BT.656 multiplexes. */
static inline bool ch7026_is_bt656(const struct chrontel_request *request)
{
    return request->format->data_bus != CHRONTEL_DATA_BUS_PARALLEL;
}

/* Whether the picture goes round the scaler and the frame memory. */
static inline bool ch7026_is_bypassed(const struct chrontel_request *request)
{
    return ch7026_is_bt656(request) || request->report->output == CHRONTEL_OUTPUT_VGA_BYPASS;
}

#endif
