/* SPDX-License-Identifier: MIT */
/* What a planner is given, and how it refuses. */
#ifndef CHRONTEL_CORE_DRIVER_REQUEST_H
#define CHRONTEL_CORE_DRIVER_REQUEST_H

#include "base_timing.h"
#include "driver_modes.h"
#include <chrontel/plan.h>

/* 0, or a cause and one of the three statuses of refusal. */
typedef uint16_t chrontel_refusal;

#define CHRONTEL_ACCEPTED 0U
#define CHRONTEL_REFUSAL(status, cause)                                                            \
    ((chrontel_refusal)((uint32_t)(cause)*4U + (uint32_t)(status)))
#define CHRONTEL_INVALID(cause)                                                                    \
    CHRONTEL_REFUSAL(CHRONTEL_ERROR_BAD_ARGUMENT, CHRONTEL_CAUSE_##cause)
#define CHRONTEL_UNSUPPORTED(cause)                                                                \
    CHRONTEL_REFUSAL(CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_CAUSE_##cause)
#define CHRONTEL_UNDOCUMENTED(cause)                                                               \
    CHRONTEL_REFUSAL(CHRONTEL_ERROR_UNDOCUMENTED, CHRONTEL_CAUSE_##cause)

struct chrontel_request {
    /* From the core, by the time the path's steps run. */
    bool has_625_lines;
    bool is_ycbcr;
    struct chrontel_fixed_mode fixed_mode; /* From the step that chooses one. */
    const struct chrontel_path *path;
    const struct chrontel_format_spec *format;
    uint32_t crystal_hz; /* 0: none. */
    uint32_t options;    /* The set of those that are not 0. */

    /* From the caller. */
    const struct chrontel_chip *chip;
    const struct chrontel_board *board;
    const struct chrontel_mode *mode;
    struct chrontel_report *report;
    uint8_t *image; /* Only the path's registers have a value. */
};

/* Planning is a list of steps, ended by NULL, that stops at the first refusal. Steps are pure. */
typedef chrontel_refusal (*chrontel_step)(struct chrontel_request *request);

static inline void chrontel_warn(const struct chrontel_request *request,
                                 enum chrontel_warning warning)
{
    request->report->warnings |= (uint16_t)warning;
}

static inline void chrontel_mark_inferred(const struct chrontel_request *request)
{
    chrontel_warn(request, CHRONTEL_WARNING_INFERRED);
}

#endif
