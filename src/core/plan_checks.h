/* SPDX-License-Identifier: MIT */
/* Checks that the planning steps of several chips share. */
#ifndef CHRONTEL_CORE_PLAN_CHECKS_H
#define CHRONTEL_CORE_PLAN_CHECKS_H

#include "driver.h"

/* Beyond this, TVs may lose colour. */
#define CHRONTEL_TOLERATED_PPM 100

static inline bool chrontel_exceeds(int32_t error_ppm, int32_t limit_ppm)
{
    return error_ppm > limit_ppm || error_ppm < -limit_ppm;
}

/* A timing has a size, and either no blanking at all or a sync pulse in both directions. */
chrontel_refusal chrontel_check_timing(const struct chrontel_timing *timing);

/* Holds the input's clock against the one that meets the TV's rate, which it becomes if it is 0. */
chrontel_refusal chrontel_lock_to_tv(struct chrontel_report *report, uint32_t ideal_clock_hz);

/* Plans an output that has the input's own timing. */
chrontel_refusal chrontel_pass_through(const struct chrontel_request *request,
                                       uint32_t max_clock_hz);

#endif
