/* SPDX-License-Identifier: MIT */
/* The CH7003 family's planner. */
#ifndef CHRONTEL_CH7003_PLAN_H
#define CHRONTEL_CH7003_PLAN_H

#include "../../core/plan_checks.h"
#include "../../core/plan_fixed_choice.h"
#include "../../core/plan_fixed_mode.h"
#include "ch7003_registers.h"

extern const struct chrontel_fixed_encoder chrontel_ch7003_encoder;

chrontel_refusal chrontel_ch7003_plan_levels(struct chrontel_request *request);
chrontel_refusal chrontel_ch7003_plan_bypass(struct chrontel_request *request);
chrontel_refusal chrontel_ch7003_plan_board(struct chrontel_request *request);

/* The black level that goes with the standard and the DAC gain in these registers. */
uint8_t chrontel_ch7003_black_level(const uint8_t *registers);

/* The PD field that powers these DACs. */
uint8_t chrontel_ch7003_pd(uint8_t dacs);

#endif
