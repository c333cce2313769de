/* SPDX-License-Identifier: MIT */
/* The CH7025 and CH7026. */
#include <stdlib.h>

#include "decoding.h"

#define A1_ONE              1048576.0 /* 2^20 */
#define MEMORY_MULTIPLIER   4096.0
#define MAX_MEMORY_CLOCK_HZ 166e6
/* Half-way from a 60 Hz standard's clock to that of its 59.94 Hz twin. */
#define SLOW_TWIN_PPM (-500)

enum {
    VFMT_VGA = 8,
    VFMT_BYPASS = 9,
    DACS_DUAL = 1,
    DACS_TRIPLE = 2
};

/* The output clock over the PLLs' reference. */
static double clock_ratio(const struct decoding *decoding)
{
    return value_of(decoding, "A1") / A1_ONE /
           (1U << (value_of(decoding, "N1") + value_of(decoding, "N5")));
}

static bool uses_crystal(const struct decoding *decoding)
{
    return value_of(decoding, "REFSEL") != 0;
}

/* 0 if the registers and the options do not tell. */
static double reference_of(const struct decoding *decoding)
{
    if (uses_crystal(decoding)) {
        return crystal_of(decoding);
    }
    return value_of(decoding, "BT656") != 0 ? 0 : decoding->request->mode.input.pixel_clock_hz;
}

/* A1 is rounded down, so the clock that it was made for is a little higher. */
static uint32_t output_clock(const struct decoding *decoding, double reference_hz)
{
    return rounded_clock(reference_hz * clock_ratio(decoding) + 0.5);
}

static void deduce_input(struct decoding *decoding, struct picture *picture)
{
    static const char *const horizontal[] = {"HAI", "HTI", "HO", "HW"};
    static const char *const vertical[] = {"VAI", "VTI", "VO", "VW"};
    struct chrontel_timing *const input = &picture->mode.input;

    if (value_of(decoding, "BT656") != 0) {
        *input = (struct chrontel_timing){.h.active = 720, .v.active = 480, .interlaced = true};
        decoding->board.format = CHRONTEL_FORMAT_YCBCR422;
        decoding->board.data_bus = CHRONTEL_DATA_BUS_2_WORDS;
        decoding->board.sync_source = CHRONTEL_SYNC_EMBEDDED;
        picture->clock_source = "which BT.656 prescribes";
        return;
    }
    input->h = deduce_axis(decoding, horizontal, false);
    input->v = deduce_axis(decoding, vertical, false);
    input->hsync_positive = value_of(decoding, "HPO_I") != 0;
    input->vsync_positive = value_of(decoding, "VPO_I") != 0;
    input->interlaced = value_of(decoding, "INTERLACE") != 0;
}

static void deduce_component(struct decoding *decoding, struct chrontel_mode *mode)
{
    /* By HDTVMODE. */
    static const enum chrontel_standard standards[16] = {
        CHRONTEL_STANDARD_480P,       CHRONTEL_STANDARD_480P_54MHZ, CHRONTEL_STANDARD_576P,
        CHRONTEL_STANDARD_576P_54MHZ, CHRONTEL_STANDARD_720P60,     CHRONTEL_STANDARD_720P50,
        CHRONTEL_STANDARD_1080I60,    CHRONTEL_STANDARD_1080I50,    CHRONTEL_STANDARD_1080I50_295M};
    const int32_t error = ppm_off(reference_of(decoding) * clock_ratio(decoding), 74.25e6);

    mode->output = CHRONTEL_OUTPUT_YPBPR;
    mode->standard = standards[value_of(decoding, "HDTVMODE")];
    if (error < SLOW_TWIN_PPM && error > 3 * SLOW_TWIN_PPM) {
        if (mode->standard == CHRONTEL_STANDARD_720P60) {
            mode->standard = CHRONTEL_STANDARD_720P59_94;
        } else if (mode->standard == CHRONTEL_STANDARD_1080I60) {
            mode->standard = CHRONTEL_STANDARD_1080I59_94;
        }
    }
}

static enum chrontel_output sdtv_output(const struct decoding *decoding, uint8_t dacs)
{
    if (value_of(decoding, "YPBPR") != 0) {
        return CHRONTEL_OUTPUT_YPBPR;
    }
    if (value_of(decoding, "DACS") == DACS_TRIPLE) {
        return dacs == 0x07 ? CHRONTEL_OUTPUT_TRIPLE_CVBS : CHRONTEL_OUTPUT_CVBS;
    }
    if (dacs == 0x01) {
        return CHRONTEL_OUTPUT_CVBS;
    }
    if (value_of(decoding, "DACS") == DACS_DUAL) {
        return CHRONTEL_OUTPUT_DUAL_CVBS;
    }
    return dacs == 0x06 ? CHRONTEL_OUTPUT_SVIDEO : CHRONTEL_OUTPUT_CVBS_SVIDEO;
}

/* The registers hold the picture's size, not the raster's, so the two are taken to be the same. */
static void deduce_vga(struct decoding *decoding, struct chrontel_timing *raster)
{
    static const char *const horizontal[] = {"HAO", "HTO", "HOO", "HWO"};
    static const char *const vertical[] = {"VAO", "VTO", "VOO", "VWO"};

    raster->h = deduce_axis(decoding, horizontal, true);
    raster->v = deduce_axis(decoding, vertical, true);
    raster->hsync_positive = value_of(decoding, "HPO_O") != 0;
    raster->vsync_positive = value_of(decoding, "VPO_O") != 0;
    raster->pixel_clock_hz = reference_of(decoding) > 0
                                 ? output_clock(decoding, reference_of(decoding))
                                 : 60 * value_of(decoding, "HTO") * value_of(decoding, "VTO");
}

/* The frame memory takes any rate, so only WRFAST hints at it. */
static void assume_rate(const struct decoding *decoding, struct picture *picture)
{
    static const char *const witnesses[] = {"WRFAST", NULL};
    static const uint8_t rates_hz[] = {60, 50, 30, 75, 85, 120, 15};
    struct chrontel_timing *const input = &picture->mode.input;
    const uint32_t pixels =
        value_of(decoding, "HTI") * value_of(decoding, "VTI") / (input->interlaced ? 2 : 1);
    uint32_t accepted_hz = 0;

    picture->clock_source = "assumed; give --pclk";
    for (size_t i = 0; i < LENGTH(rates_hz); i++) {
        input->pixel_clock_hz = rates_hz[i] * pixels;

        const size_t count = count_disagreements(decoding, picture, witnesses);

        if (count == 0) {
            return;
        }
        accepted_hz = accepted_hz == 0 && count != SIZE_MAX ? input->pixel_clock_hz : accepted_hz;
    }
    input->pixel_clock_hz = accepted_hz;
}

static void deduce_input_clock(struct decoding *decoding, struct picture *picture)
{
    struct chrontel_timing *const input = &picture->mode.input;

    if (picture->mode.output == CHRONTEL_OUTPUT_VGA_BYPASS && uses_crystal(decoding)) {
        input->pixel_clock_hz = output_clock(decoding, crystal_of(decoding));
        picture->clock_source = "which A1 was made for";
        return;
    }
    assume_rate(decoding, picture);
    if (!uses_crystal(decoding) && picture->mode.output != CHRONTEL_OUTPUT_VGA_BYPASS &&
        clock_ratio(decoding) > 0 && plan_picture(decoding, picture)) {
        input->pixel_clock_hz = rounded_clock(
            picture->report.output_timing.pixel_clock_hz / clock_ratio(decoding) - 0.5);
        if (picture->mode.output != CHRONTEL_OUTPUT_VGA) {
            picture->clock_source = "which A1 was made for";
        }
    }
}

static void deduce_picture_size(const struct decoding *decoding, struct picture *picture)
{
    const uint16_t width = (uint16_t)value_of(decoding, "HAO");
    const uint16_t height = (uint16_t)value_of(decoding, "VAO");

    if (plan_picture(decoding, picture) &&
        (picture->report.picture_width != width || picture->report.picture_height != height)) {
        picture->mode.picture_width = width;
        picture->mode.picture_height = height;
        if (!plan_picture(decoding, picture)) {
            picture->mode.picture_width = 0;
            picture->mode.picture_height = 0;
        }
    }
}

static void deduce(struct decoding *decoding)
{
    struct picture *const picture = add_picture(decoding);
    struct chrontel_mode *const mode = &picture->mode;
    const uint32_t format = value_of(decoding, "VFMT");

    if (!uses_crystal(decoding)) {
        if (decoding->board.crystal_hz != 0 && crystal_of(decoding) != 0) {
            add_note(decoding,
                     "the PLLs follow the pixel clock, so the crystal is offered as none");
        }
        decoding->board.crystal_hz = CHRONTEL_NO_CRYSTAL;
    } else if (decoding->board.crystal_hz == 0) {
        decoding->board.crystal_hz = coded_crystal(value_of(decoding, "XTAL"));
    }
    picture->dacs_on = (uint8_t)(~value_of(decoding, "PDDAC") & 0x07);
    picture->powered_down_by = value_of(decoding, "PD") != 0 ? "PD" : NULL;
    deduce_input(decoding, picture);
    if (format == VFMT_BYPASS) {
        mode->output = CHRONTEL_OUTPUT_VGA_BYPASS;
    } else if (format >= VFMT_VGA) {
        mode->output = CHRONTEL_OUTPUT_VGA;
        deduce_vga(decoding, &mode->output_timing);
    } else if (value_of(decoding, "HDTVEN") != 0) {
        deduce_component(decoding, mode);
    } else {
        mode->standard = coded_standard(format);
        mode->output = sdtv_output(decoding, picture->dacs_on);
    }
    mode->rotation = (enum chrontel_rotation)value_of(decoding, "ROTATE");
    mode->flip_horizontal = value_of(decoding, "HFLIP") != 0;
    mode->flip_vertical = value_of(decoding, "VFLIP") != 0;
    if (value_of(decoding, "BT656") == 0) {
        deduce_input_clock(decoding, picture);
        deduce_picture_size(decoding, picture);
    }
}

static void examine_raster(struct decoding *decoding, const struct picture *picture)
{
    const struct chrontel_timing *const raster = &picture->report.output_timing;
    const char *const standard = chrontel_standard_name(picture->mode.standard);
    const uint32_t line = value_of(decoding, "HTO");
    const uint32_t lines = value_of(decoding, "VTO");
    const uint32_t right_lines = chrontel_axis_total(&raster->v);

    if (line != chrontel_axis_total(&raster->h) || lines != right_lines) {
        add_finding(decoding, CHRONTEL_SIM_OUTPUT_TIMING,
                    "the output totals are %ux%u%s, but %s has %ux%u", (unsigned)line,
                    (unsigned)lines,
                    lines + right_lines == 525 + 625 ? ", those of the other line standard" : "",
                    standard, (unsigned)chrontel_axis_total(&raster->h), (unsigned)right_lines);
    }
    /* BT.656 is not scaled, whatever these hold. */
    if (value_of(decoding, "BT656") == 0 &&
        (value_of(decoding, "HAO") != picture->report.picture_width ||
         value_of(decoding, "VAO") != picture->report.picture_height)) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "a picture of %ux%u does not fit %s",
                    (unsigned)value_of(decoding, "HAO"), (unsigned)value_of(decoding, "VAO"),
                    standard);
    }
}

static void examine(struct decoding *decoding, struct picture *picture)
{
    const struct chrontel_report *const report = &picture->report;
    const bool has_standard =
        picture->status == CHRONTEL_OK && report->standard != CHRONTEL_STANDARD_DEFAULT;

    if (has_standard) {
        examine_raster(decoding, picture);
    }
    if (has_standard && report->standard <= CHRONTEL_STANDARD_PAL_60 && uses_crystal(decoding)) {
        check_coded_crystal(decoding);
    }

    const double reference_hz = uses_crystal(decoding) || value_of(decoding, "BT656") != 0
                                    ? reference_of(decoding)
                                    : picture->mode.input.pixel_clock_hz;

    if (reference_hz <= 0 || picture->mode.output == CHRONTEL_OUTPUT_VGA_BYPASS) {
        return;
    }

    const double clock_hz = reference_hz * clock_ratio(decoding);

    add_fact(picture, "Output clock:", "%.6f MHz", clock_hz / 1e6);
    if (has_standard &&
        abs(ppm_off(clock_hz, report->output_timing.pixel_clock_hz)) > TOLERATED_PPM) {
        add_finding(
            decoding, CHRONTEL_SIM_FRAME_RATE,
            "the output clock is %.6f MHz, but %s needs %.6f MHz; A1 suits a reference of "
            "%.6f MHz",
            clock_hz / 1e6, chrontel_standard_name(report->standard),
            report->output_timing.pixel_clock_hz / 1e6,
            clock_hz > 0 ? report->output_timing.pixel_clock_hz / clock_ratio(decoding) / 1e6 : 0);
    }
    if (value_of(decoding, "A2") == 0) {
        return;
    }

    const double memory_hz = reference_hz / (1U << value_of(decoding, "N1")) * MEMORY_MULTIPLIER /
                             value_of(decoding, "A2");

    add_fact(picture, "Memory clock:", "%.1f MHz", memory_hz / 1e6);
    if (memory_hz > MAX_MEMORY_CLOCK_HZ) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "the memory clock of %.1f MHz is too high: the limit is 166 MHz, so A2 of %u "
                    "is too small",
                    memory_hz / 1e6, (unsigned)value_of(decoding, "A2"));
    }
}

const struct family ch7026_family = {ch7026_fields, deduce, examine, NULL};
