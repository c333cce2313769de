/* SPDX-License-Identifier: MIT */
#include "plan_input.h"

#include "base_monitors.h"

void chrontel_take_common_timing(struct chrontel_timing *input)
{
    for (size_t index = 0; index < CHRONTEL_MONITOR_TIMING_COUNT && !input->interlaced; index++) {
        const struct chrontel_timing *const common = &chrontel_monitor_timings[index];
        const uint32_t clock_hz = input->pixel_clock_hz;

        if (common->h.active == input->h.active && common->v.active == input->v.active) {
            *input = *common;
            input->pixel_clock_hz = clock_hz != 0 ? clock_hz : common->pixel_clock_hz;
        }
    }
}
