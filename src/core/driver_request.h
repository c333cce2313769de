/* SPDX-License-Identifier: MIT */
/* What a planner is given, and the checks that planners share. */
#ifndef CHRONTEL_CORE_DRIVER_REQUEST_H
#define CHRONTEL_CORE_DRIVER_REQUEST_H

#include "base_timing.h"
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

/* One mode of an encoder that has only a list of them; see fixed_mode.h. */
struct chrontel_fixed_mode {
    uint16_t h_total; /* 0: undocumented. */
    uint8_t width_by_8;
    uint8_t height_by_8;
    uint8_t code;
    uint8_t scale;            /* Numerator and denominator, a nibble each. */
    uint8_t sampling_eighths; /* The encoder's sampling clock over the pixel clock. */
    uint8_t flags;
};

struct chrontel_request {
    /* From the core, by the time the path's steps run. */
    bool has_625_lines;
    bool is_ycbcr;
    struct chrontel_fixed_mode fixed_mode; /* From the step that chooses one. */
    const struct chrontel_path *path;
    const struct chrontel_format_spec *format;
    uint32_t crystal_hz; /* 0: none. */

    /* From the caller. */
    const struct chrontel_chip *chip;
    const struct chrontel_board *board;
    const struct chrontel_mode *mode;
    struct chrontel_report *report;
    uint8_t *image; /* Only the path's registers have a value. */
};

/* Planning is a list of steps, ended by NULL, that stops at the first refusal. Steps are pure. */
typedef chrontel_refusal (*chrontel_step)(struct chrontel_request *request);

/* A request, with the memory that it points to. */
struct chrontel_workspace {
    struct chrontel_request request;
    struct chrontel_report unwanted_report;
    uint8_t image[CHRONTEL_REGISTER_COUNT];
};

/* `board` and `report` may be NULL. */
struct chrontel_request *chrontel_new_request(struct chrontel_workspace *workspace,
                                              const struct chrontel_chip *chip,
                                              const struct chrontel_board *board,
                                              const struct chrontel_mode *mode,
                                              struct chrontel_report *report);

extern const struct chrontel_board chrontel_default_board;

/* Checks and completes the request, and runs its path's steps. The cause goes into the report. */
enum chrontel_status chrontel_run_planner(struct chrontel_request *request);

/* Holds the board's and the mode's options against their ranges and the chip's tables. */
chrontel_refusal chrontel_check_options(struct chrontel_request *request);

/* A timing has a size, and either no blanking at all or a sync pulse in both directions. */
chrontel_refusal chrontel_check_timing(const struct chrontel_timing *timing);

bool chrontel_overrides_are_valid(const struct chrontel_chip *chip,
                                  const struct chrontel_board *board);

/* A value for a register, with the board's overrides on top. */
uint8_t chrontel_overridden(const struct chrontel_board *board, uint8_t page, uint8_t address,
                            uint8_t value);

/* The path that drives an output, or NULL. */
const struct chrontel_path *chrontel_path_to(const struct chrontel_chip *chip, uint32_t output);

uint8_t chrontel_dacs_of(const struct chrontel_chip *chip, const struct chrontel_board *board,
                         uint32_t output);

/* Holds the input's clock against the one that meets the TV's rate, which it becomes if it is 0. */
chrontel_refusal chrontel_lock_to_tv(struct chrontel_report *report, uint32_t ideal_clock_hz);

/* Plans an output that has the input's own timing. */
chrontel_refusal chrontel_pass_through(const struct chrontel_request *request,
                                       uint32_t max_clock_hz);

/* A step for outputs that have no encoder: they take RGB, and syncs from the host. */
chrontel_refusal chrontel_check_rgb_input(struct chrontel_request *request);

static inline void chrontel_mark_inferred(const struct chrontel_request *request)
{
    request->report->warnings |= CHRONTEL_WARNING_INFERRED;
}

#endif
