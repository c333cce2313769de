/* SPDX-License-Identifier: MIT */
/* The list of modes of an encoder that takes no others. */
#ifndef CHRONTEL_CORE_DRIVER_MODES_H
#define CHRONTEL_CORE_DRIVER_MODES_H

#include "base_field.h"
#include <chrontel/video.h>

enum chrontel_fixed_mode_flag {
    CHRONTEL_525_LINES = 0,
    CHRONTEL_625_LINES = 0x01,
    CHRONTEL_INTERLACED = 0x02,
    CHRONTEL_TWO_EXTRA_LINES = 0x04, /* 627 lines a frame, so that the input's count is whole. */
    CHRONTEL_LARGE_CAPACITOR = 0x08, /* Against the rule for the PLL's loop filter. */
    CHRONTEL_BY_ANALOGY = 0x10,      /* Known from a sibling chip only. */
    CHRONTEL_DISPUTED = 0x20         /* Sources disagree, so it is never the default. */
};

/* One mode of an encoder that has only a list of them. */
struct chrontel_fixed_mode {
    uint16_t h_total; /* 0: undocumented. */
    uint8_t width_by_8;
    uint8_t height_by_8;
    uint8_t code;
    uint8_t scale;            /* Numerator and denominator, a nibble each. */
    uint8_t sampling_eighths; /* The encoder's sampling clock over the pixel clock. */
    uint8_t flags;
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

struct chrontel_fixed_encoder;

struct chrontel_fixed_modes {
    const struct chrontel_fixed_mode *modes;
    uint8_t count;
    /* Its register holds a mode's code, in which this field is PAL or NTSC. */
    chrontel_field colour_system;
    const struct chrontel_fixed_encoder *encoder; /* For the chip's planning steps. */
    /* Gives the horizontal and vertical position that centre an input. One that has only its size
     * gets the library's own porches and syncs first. */
    void (*find_centre)(const struct chrontel_fixed_encoder *encoder,
                        const struct chrontel_fixed_mode *mode, struct chrontel_timing *input,
                        int16_t centre[2]);
};

static inline struct chrontel_timing chrontel_fixed_size(const struct chrontel_fixed_mode *mode)
{
    return (struct chrontel_timing){.h = {.active = (uint16_t)(mode->width_by_8 * 8U)},
                                    .v = {.active = (uint16_t)(mode->height_by_8 * 8U)},
                                    .interlaced = (mode->flags & CHRONTEL_INTERLACED) != 0};
}

#endif
