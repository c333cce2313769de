/* SPDX-License-Identifier: MIT */
/* The TV modes of the CH7017 and the CH7009. */
#include "ch7017_family.h"

#define PAL  CHRONTEL_625_LINES
#define NTSC CHRONTEL_525_LINES
/* The CH7003's mode of the same number, which no driver for these parts was seen to use. */
#define AS_CH7003 CHRONTEL_BY_ANALOGY
/* The datasheet lists the size and scale; the code and the line length are not public. */
#define UNDOCUMENTED(width, height, numerator, denominator, flags)                                 \
    CHRONTEL_FIXED_MODE(0xFF, width, height, numerator, denominator, 0, 0, flags)

/* In the order of the datasheet's mode numbers: code, size, scale, line length, sampling. */
static const struct chrontel_fixed_mode modes[] = {
    CHRONTEL_FIXED_MODE(0x00, 512, 384, 5, 4, 840, 9, PAL | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x01, 512, 384, 1, 1, 840, 9, PAL | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x08, 512, 384, 5, 4, 800, 8, NTSC | AS_CH7003 | CHRONTEL_LARGE_CAPACITOR),
    CHRONTEL_FIXED_MODE(0x09, 512, 384, 1, 1, 784, 8, NTSC | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x20, 720, 400, 5, 4, 1125, 9, PAL | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x21, 720, 400, 1, 1, 1116, 9, PAL | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x28, 720, 400, 5, 4, 945, 9, NTSC | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x29, 720, 400, 1, 1, 936, 9, NTSC | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x40, 640, 400, 5, 4, 1000, 9, PAL | AS_CH7003),
    /* Drivers confirm the code and totals of 640x400 at 1/1 and 7/8, but not the sampling. */
    CHRONTEL_FIXED_MODE(0x41, 640, 400, 1, 1, 1008, 9, PAL | CHRONTEL_BY_ANALOGY),
    CHRONTEL_FIXED_MODE(0x48, 640, 400, 5, 4, 840, 9, NTSC | AS_CH7003),
    /* One driver has both 840 and 832 for this one. */
    CHRONTEL_FIXED_MODE(0x49, 640, 400, 1, 1, 840, 9,
                        NTSC | CHRONTEL_BY_ANALOGY | CHRONTEL_DISPUTED),
    CHRONTEL_FIXED_MODE(0x4A, 640, 400, 7, 8, 840, 9, NTSC | CHRONTEL_BY_ANALOGY),
    CHRONTEL_FIXED_MODE(0x60, 640, 480, 5, 4, 840, 9, PAL),
    CHRONTEL_FIXED_MODE(0x61, 640, 480, 1, 1, 840, 9, PAL),
    CHRONTEL_FIXED_MODE(0x63, 640, 480, 5, 6, 840, 9, PAL | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x69, 640, 480, 1, 1, 784, 8, NTSC),
    CHRONTEL_FIXED_MODE(0x6A, 640, 480, 7, 8, 784, 8, NTSC),
    CHRONTEL_FIXED_MODE(0x6B, 640, 480, 5, 6, 800, 8, NTSC | AS_CH7003),
    CHRONTEL_FIXED_MODE(0x89, 720, 480, 1, 1, 882, 8, NTSC),
    UNDOCUMENTED(720, 480, 7, 8, NTSC),
    UNDOCUMENTED(720, 480, 5, 6, NTSC),
    UNDOCUMENTED(720, 576, 1, 1, PAL),
    UNDOCUMENTED(720, 576, 5, 6, PAL),
    UNDOCUMENTED(720, 576, 5, 7, PAL),
    CHRONTEL_FIXED_MODE(0xC1, 800, 600, 1, 1, 944, 8, PAL),
    CHRONTEL_FIXED_MODE(0xC3, 800, 600, 5, 6, 960, 8, PAL),
    UNDOCUMENTED(800, 600, 5, 7, PAL),
    CHRONTEL_FIXED_MODE(0xCE, 800, 600, 3, 4, 1040, 6, NTSC),
    CHRONTEL_FIXED_MODE(0xCF, 800, 600, 7, 10, 1064, 6, NTSC),
    UNDOCUMENTED(800, 600, 5, 8, NTSC),
    CHRONTEL_FIXED_MODE(0xE4, 1024, 768, 5, 7, 1400, 4, PAL),
    CHRONTEL_FIXED_MODE(0xE5, 1024, 768, 5, 8, 1400, 4, PAL),
    UNDOCUMENTED(1024, 768, 5, 9, PAL),
    CHRONTEL_FIXED_MODE(0xED, 1024, 768, 5, 8, 1160, 4, NTSC),
    CHRONTEL_FIXED_MODE(0xEE, 1024, 768, 5, 9, 1160, 4, NTSC),
    UNDOCUMENTED(1024, 768, 1, 2, NTSC),
    /* Only the CH7206A's datasheet has their codes. */
    CH7017_INTERLACED_MODES(CHRONTEL_BY_ANALOGY),
};

/* Horizontally, a fit to the vendors' tables: 4.79 steps for each MHz of sampling, less 0.0676 for
 * each sample of the picture, less 2.8. */
static const struct chrontel_fixed_encoder encoder = {
    .layout = &chrontel_ch7017_layout,
    .measured_standards = CHRONTEL_SDTV_STANDARDS & ~CH7017_MIXED_STANDARDS,
    .inferred_standards = CH7017_MIXED_STANDARDS,
    .centring = {.per_line_sample = {4939, 4905},
                 .per_picture_sample = 4430,
                 .middle_line = {141, 171},
                 .offset = -150733},
    .vsync_lines = 1,
};

const struct chrontel_fixed_modes chrontel_ch7017_modes = {
    .modes = modes,
    .count = CHRONTEL_LENGTH(modes),
    .colour_system = VOS,
    .encoder = &encoder,
    .find_centre = chrontel_centre_fixed_mode,
};
