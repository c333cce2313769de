/* SPDX-License-Identifier: MIT */
/* The arithmetic of encoders that have no frame memory and scale by fixed ratios: the host's lines
 * must arrive at the TV's line rate over the scale, from a PLL on a 315/22 MHz crystal. */
#ifndef CHRONTEL_CORE_PLAN_FIXED_MODE_H
#define CHRONTEL_CORE_PLAN_FIXED_MODE_H

#include "driver.h"

#define CHRONTEL_COLOUR_CRYSTAL_HZ UINT32_C(14318182)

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

struct chrontel_fixed_encoder {
    const struct chrontel_fixed_layout *layout;
    /* The standards whose subcarrier the chip can derive from its crystal by itself. */
    uint16_t measured_standards;
    uint16_t inferred_standards;
    struct chrontel_centring centring;
    uint8_t vsync_lines; /* Of the pulse that the chip drives. */
};

/* The steps that plan a fixed mode, in this order, once an earlier step has chosen it. */
chrontel_refusal chrontel_plan_fixed_clock(struct chrontel_request *request);
chrontel_refusal chrontel_plan_fixed_subcarrier(struct chrontel_request *request);
chrontel_refusal chrontel_plan_fixed_position(struct chrontel_request *request);

/* The input's lines a frame. */
uint32_t chrontel_fixed_v_total(const struct chrontel_fixed_mode *mode);

/* As chrontel_fixed_modes::find_centre. */
void chrontel_centre_fixed_mode(const struct chrontel_fixed_encoder *encoder,
                                const struct chrontel_fixed_mode *mode,
                                struct chrontel_timing *input, int16_t centre[2]);

#endif
