/* SPDX-License-Identifier: MIT */
/* The arithmetic of encoders that have no frame memory and scale by fixed ratios: the host's lines
 * must arrive at the TV's line rate over the scale, from a PLL on a 315/22 MHz crystal. */
#ifndef CHRONTEL_CORE_PLAN_FIXED_MODE_H
#define CHRONTEL_CORE_PLAN_FIXED_MODE_H

#include "base_field.h"
#include "driver_request.h"

#define CHRONTEL_COLOUR_CRYSTAL_HZ UINT32_C(14318182)

enum chrontel_fixed_mode_flag {
    CHRONTEL_525_LINES = 0,
    CHRONTEL_625_LINES = 0x01,
    CHRONTEL_INTERLACED = 0x02,
    CHRONTEL_TWO_EXTRA_LINES = 0x04, /* 627 lines a frame, so that the input's count is whole. */
    CHRONTEL_LARGE_CAPACITOR = 0x08, /* Against the rule for the PLL's loop filter. */
    CHRONTEL_BY_ANALOGY = 0x10,      /* Known from a sibling chip only. */
    CHRONTEL_DISPUTED = 0x20         /* Sources disagree, so it is never the default. */
};

/* A row of a table of struct chrontel_fixed_mode. */
#define CHRONTEL_FIXED_MODE(code, width, height, numerator, denominator, h_total,                  \
                            sampling_eighths, flags)                                               \
    {                                                                                              \
        h_total, (width) / 8, (height) / 8, code, (numerator)*16 + (denominator),                  \
            sampling_eighths, flags                                                                \
    }

#define CHRONTEL_NUMERATOR_OF(mode)   ((uint8_t)((mode)->scale / 16U))
#define CHRONTEL_DENOMINATOR_OF(mode) ((uint8_t)((mode)->scale % 16U))

/* How these encoders modulate. The subcarrier's frequency is set apart from it. */
enum chrontel_colour_system {
    CHRONTEL_SYSTEM_PAL,
    CHRONTEL_SYSTEM_NTSC,
    CHRONTEL_SYSTEM_PAL_M,
    CHRONTEL_SYSTEM_NTSC_J
};

/* What is worked out for a mode, as an index into the chip's layout. */
enum chrontel_fixed_setting {
    CHRONTEL_MODE_CODE,
    CHRONTEL_COLOUR_SYSTEM,
    CHRONTEL_CLOCK_MASTER_FLAG,
    CHRONTEL_PLL_M, /* The pixel clock is the crystal times (N + 2) / (M + 2). */
    CHRONTEL_PLL_N,
    CHRONTEL_PLL_CAPACITOR,
    CHRONTEL_SUBCARRIER_MEASURED, /* Against the crystal; the chip ignores the increment. */
    CHRONTEL_SUBCARRIER_LOCKED,   /* To the field rate. */
    CHRONTEL_FIRST_PIXEL,         /* Counted from the leading edge of horizontal sync. */
    CHRONTEL_H_POSITION,
    CHRONTEL_V_POSITION,
    CHRONTEL_FIXED_SETTING_COUNT
};

struct chrontel_fixed_layout {
    struct {
        chrontel_field low;
        chrontel_field high;
    } settings[CHRONTEL_FIXED_SETTING_COUNT];
    chrontel_field
        increment_top; /* The subcarrier's phase step for each sample, in 2^-32 cycles. */
    uint8_t increment_registers;
};

/* The centred position. Arrays are for 525 lines, then 625. */
struct chrontel_centring {
    /* Horizontally, in 65536ths of a step: so much for each sample in the TV's line, less so much
     * for each that the picture takes, plus the offset. */
    uint16_t per_line_sample[2];
    uint16_t per_picture_sample;
    /* Vertically: the TV line, counted from its sync, that the picture's middle belongs on. */
    uint8_t middle_line[2];
    int32_t offset;
};

struct chrontel_fixed_modes {
    const struct chrontel_fixed_mode *modes;
    const struct chrontel_fixed_layout *layout;
    uint8_t count;
    /* The standards whose subcarrier the chip can derive from its crystal by itself. */
    uint16_t measured_standards;
    uint16_t inferred_standards;
    struct chrontel_centring centring;
};

/* The highest vertical position; the next is 0 again. */
#define CHRONTEL_LAST_FIELD_LINE(has_625_lines) ((has_625_lines) ? 312 : 262)

/* The steps that plan a fixed mode, once one of the two below has chosen it. */
#define CHRONTEL_FIXED_MODE_STEPS                                                                  \
    chrontel_plan_fixed_clock, chrontel_plan_fixed_subcarrier, chrontel_plan_fixed_position

chrontel_refusal chrontel_choose_fixed_mode(struct chrontel_request *request);
chrontel_refusal chrontel_choose_fixed_or_custom_mode(struct chrontel_request *request);
chrontel_refusal chrontel_plan_fixed_clock(struct chrontel_request *request);
chrontel_refusal chrontel_plan_fixed_subcarrier(struct chrontel_request *request);
chrontel_refusal chrontel_plan_fixed_position(struct chrontel_request *request);

/* The input's lines a frame. */
uint32_t chrontel_fixed_v_total(const struct chrontel_fixed_mode *mode);

/* Gives a timing that has the mode's size the library's own porches and syncs. */
void chrontel_take_fixed_blanking(struct chrontel_timing *input,
                                  const struct chrontel_fixed_mode *mode);

/* The horizontal and vertical position that centre this input. */
void chrontel_centre_fixed_mode(const struct chrontel_centring *centring,
                                const struct chrontel_fixed_mode *mode,
                                const struct chrontel_timing *input, int16_t centre[2]);

static inline struct chrontel_timing chrontel_fixed_size(const struct chrontel_fixed_mode *mode)
{
    return (struct chrontel_timing){.h = {.active = (uint16_t)(mode->width_by_8 * 8U)},
                                    .v = {.active = (uint16_t)(mode->height_by_8 * 8U)},
                                    .interlaced = (mode->flags & CHRONTEL_INTERLACED) != 0};
}

#endif
