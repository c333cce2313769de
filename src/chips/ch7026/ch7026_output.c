/* SPDX-License-Identifier: MIT */
/* The CH7026's output: format, raster, picture size and DAC routing. */
#include "../../core/base_monitors.h"
#include "ch7026_plan.h"

/* What Chrontel's calculator offers; and the widest allowed, as a board is known to use 1465. */
#define USUAL_SDTV_WIDTH 1350U
#define MAX_SDTV_WIDTH   1536U

#define HD_CLOCK_HZ       74250000
#define HD_CLOCK_59_94_HZ 74175824

/* Chrontel's tables give 1080i's vertical porch and sync for one field. */
struct component_format {
    uint32_t pixel_clock_hz;
    struct chrontel_axis h;
    struct chrontel_axis v;
    bool syncs_positive;
    bool interlaced;
    uint8_t hdtv_mode;
    bool seen_in_use;
};

/* From CEA-861. The 54 MHz and the 1250-line formats' porches are extrapolated. */
static const struct component_format
    component_formats[CHRONTEL_STANDARD_COUNT - CHRONTEL_STANDARD_480P] = {
        {27000000, {720, 16, 62, 60}, {480, 9, 6, 30}, false, false, 0, true},
        {27000000, {720, 12, 64, 68}, {576, 5, 5, 39}, false, false, 2, true},
        {54000000, {1440, 32, 124, 120}, {480, 9, 6, 30}, false, false, 1, false},
        {54000000, {1440, 24, 128, 136}, {576, 5, 5, 39}, false, false, 3, false},
        {HD_CLOCK_HZ, {1280, 440, 40, 220}, {720, 5, 5, 20}, true, false, 5, true},
        {HD_CLOCK_59_94_HZ, {1280, 110, 40, 220}, {720, 5, 5, 20}, true, false, 4, false},
        {HD_CLOCK_HZ, {1280, 110, 40, 220}, {720, 5, 5, 20}, true, false, 4, true},
        {HD_CLOCK_HZ, {1920, 528, 44, 148}, {1080, 4, 10, 31}, true, true, 7, false},
        {HD_CLOCK_HZ, {1920, 264, 44, 148}, {1080, 4, 10, 156}, true, true, 8, false},
        {HD_CLOCK_59_94_HZ, {1920, 88, 44, 148}, {1080, 4, 10, 31}, true, true, 6, false},
        {HD_CLOCK_HZ, {1920, 88, 44, 148}, {1080, 4, 10, 31}, true, true, 6, false},
};

static void put_raster_syncs(uint8_t *image, const struct chrontel_timing *raster)
{
    const uint32_t fields = raster->interlaced ? 2 : 1;

    chrontel_ch7026_put_size(&image[OUTPUT_H_SYNC], raster->h.front_porch, raster->h.sync);
    chrontel_ch7026_put_size(&image[OUTPUT_V_SYNC], raster->v.front_porch / fields,
                             raster->v.sync / fields);
    chrontel_put_field(image, HPO_O, raster->hsync_positive);
    chrontel_put_field(image, VPO_O, raster->vsync_positive);
    chrontel_put_field(image, COMPONENT_OPTION, 1);
}

/* The chip makes SDTV's syncs itself, so those registers stay at reset. */
static chrontel_refusal plan_sdtv(const struct chrontel_request *request)
{
    const enum chrontel_output output = request->report->output;
    uint32_t routing = ROUTE_CVBS_SVIDEO;

    if (output == CHRONTEL_OUTPUT_YPBPR) {
        return CHRONTEL_UNDOCUMENTED(STANDARD);
    }
    if (output == CHRONTEL_OUTPUT_DUAL_CVBS) {
        routing = ROUTE_DUAL_CVBS;
    } else if (output == CHRONTEL_OUTPUT_CVBS || output == CHRONTEL_OUTPUT_TRIPLE_CVBS) {
        routing = ROUTE_TRIPLE_CVBS;
    }
    chrontel_put_field(request->image, DACS, routing);
    chrontel_put_field(request->image, VFMT,
                       (uint32_t)request->report->standard - CHRONTEL_STANDARD_NTSC);
    request->image[CALCULATOR_SETTING] = CALCULATOR_VALUE;
    return CHRONTEL_ACCEPTED;
}

static chrontel_refusal plan_component(const struct chrontel_request *request)
{
    const struct component_format *const format =
        &component_formats[request->report->standard - CHRONTEL_STANDARD_480P];
    struct chrontel_timing *const raster = &request->report->output_timing;
    uint8_t *const image = request->image;

    if (!format->seen_in_use) {
        chrontel_mark_inferred(request);
    }
    raster->pixel_clock_hz = format->pixel_clock_hz;
    raster->h = format->h;
    raster->v = format->v;
    raster->hsync_positive = format->syncs_positive;
    raster->vsync_positive = format->syncs_positive;
    raster->interlaced = format->interlaced;
    chrontel_put_field(image, YPBPR, 1);
    chrontel_put_field(image, HDTVEN, 1);
    chrontel_put_field(image, HDTVMODE, format->hdtv_mode);
    chrontel_put_field(image, DEPO_O, 1);
    put_raster_syncs(image, raster);
    return CHRONTEL_ACCEPTED;
}

/* The smallest that holds the picture, or the input if the picture has no size; else the largest.
 */
static const struct chrontel_timing *built_in_vga_timing(const struct chrontel_mode *mode)
{
    const uint16_t width = mode->picture_width != 0 ? mode->picture_width : mode->input.h.active;
    const uint16_t height = mode->picture_height != 0 ? mode->picture_height : mode->input.v.active;
    const struct chrontel_timing *timing = chrontel_monitor_timings;

    while (timing < &chrontel_monitor_timings[CHRONTEL_MONITOR_TIMING_COUNT - 1] &&
           (timing->h.active < width || timing->v.active < height)) {
        timing++;
    }
    return timing;
}

static bool has_output_timing(const struct chrontel_request *request)
{
    return (request->options & CHRONTEL_OPTION(OUTPUT_TIMING)) != 0;
}

static chrontel_refusal plan_vga(const struct chrontel_request *request)
{
    const struct chrontel_timing *const wanted = &request->mode->output_timing;
    struct chrontel_timing *const raster = &request->report->output_timing;
    const bool bypass = request->report->output == CHRONTEL_OUTPUT_VGA_BYPASS;
    uint8_t *const image = request->image;

    if (bypass) {
        *raster = request->report->input;
    } else {
        *raster = has_output_timing(request) ? *wanted : *built_in_vga_timing(request->mode);
    }
    if (chrontel_check_timing(raster) != CHRONTEL_ACCEPTED || !chrontel_has_totals(raster)) {
        return CHRONTEL_INVALID(OUTPUT_TIMING);
    }
    if (raster->interlaced) {
        return bypass ? CHRONTEL_UNDOCUMENTED(INTERLACE) : CHRONTEL_UNDOCUMENTED(OUTPUT_TIMING);
    }
    if ((raster->h.active | raster->h.front_porch | raster->h.sync |
         chrontel_axis_total(&raster->v)) > CH7026_MAX_COUNT) {
        return CHRONTEL_UNSUPPORTED(OUTPUT_TIMING);
    }
    chrontel_complete_timing(raster);
    chrontel_put_field(image, VFMT, bypass ? VFMT_VGA_BYPASS : VFMT_VGA);
    chrontel_put_field(image, SYNCSEL,
                       request->board->sync_output == CHRONTEL_SYNC_OUTPUT_COMPOSITE
                           ? SYNCSEL_COMPOSITE
                           : SYNCSEL_SEPARATE);
    image[DAC0_LEVEL] = VGA_DAC_LEVEL;
    image[DAC1_LEVEL] = VGA_DAC_LEVEL;
    image[DAC2_LEVEL] = VGA_DAC_LEVEL;
    image[CALCULATOR_SETTING] = CALCULATOR_VALUE;
    put_raster_syncs(image, raster);
    return CHRONTEL_ACCEPTED;
}

/* The scaler maps the input onto the output's active size, and the chip centres the result. */
static chrontel_refusal plan_picture(const struct chrontel_request *request)
{
    struct chrontel_report *const report = request->report;
    const struct chrontel_timing *const raster = &report->output_timing;
    const struct chrontel_mode *const mode = request->mode;
    const bool sdtv = chrontel_is_sdtv(report->standard);
    const uint32_t line_length = chrontel_axis_total(&raster->h);
    const uint16_t usual_width = sdtv ? USUAL_SDTV_WIDTH : raster->h.active;
    uint16_t width = mode->picture_width != 0 ? mode->picture_width : usual_width;
    uint8_t *const image = request->image;

    report->picture_width = width;
    report->picture_height = mode->picture_height != 0 ? mode->picture_height : raster->v.active;
    if (width > (sdtv ? MAX_SDTV_WIDTH : raster->h.active) ||
        report->picture_height > raster->v.active) {
        return CHRONTEL_UNSUPPORTED(PICTURE_SIZE);
    }
    /* An unscaled picture fills the raster, though BT.656's recipe leaves the usual width set. */
    if (ch7026_is_bypassed(request)) {
        if ((width != usual_width && width != raster->h.active) ||
            report->picture_height != raster->v.active) {
            return CHRONTEL_UNSUPPORTED(PICTURE_SIZE);
        }
        if (width != raster->h.active && mode->picture_width != 0) {
            chrontel_warn(request, CHRONTEL_WARNING_NO_EFFECT);
        }
        report->picture_width = raster->h.active;
        width = usual_width;
    }
    chrontel_ch7026_put_size(&image[OUTPUT_H_SIZE], width, line_length);
    chrontel_put_field(image, HTO_BIT_11, line_length > CH7026_MAX_COUNT);
    chrontel_ch7026_put_size(&image[OUTPUT_V_SIZE], report->picture_height,
                             chrontel_axis_total(&raster->v));
    chrontel_put_field(image, TVBYPSS, ch7026_is_bypassed(request));
    chrontel_put_field(image, EDGE_ENH, 1);
    return CHRONTEL_ACCEPTED;
}

/* Nothing has checked `wanted`, so its frame may have more pixels than 32 bits count. */
static bool has_same_raster(const struct chrontel_timing *wanted,
                            const struct chrontel_timing *input)
{
    return wanted->h.active == input->h.active && wanted->v.active == input->v.active &&
           (uint64_t)chrontel_axis_total(&wanted->h) * chrontel_axis_total(&wanted->v) ==
               chrontel_frame_pixels(input);
}

/* Only VGA is known to drive the sync pins, and beside S-Video only DAC 0 carries composite video.
 */
static bool has_idle_tv_option(const struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;

    return board->sync_output != CHRONTEL_SYNC_OUTPUT_DEFAULT ||
           (request->report->output == CHRONTEL_OUTPUT_CVBS_SVIDEO && board->cvbs_dacs > DAC_0);
}

chrontel_refusal chrontel_ch7026_plan_output(struct chrontel_request *request)
{
    const struct chrontel_report *const report = request->report;
    chrontel_refusal refusal = CHRONTEL_ACCEPTED;

    /* A bypass may be told the raster that it has anyway, but keeps the input's clock and syncs. */
    if (report->output != CHRONTEL_OUTPUT_VGA && has_output_timing(request)) {
        if (report->output != CHRONTEL_OUTPUT_VGA_BYPASS ||
            !has_same_raster(&request->mode->output_timing, &report->input)) {
            return CHRONTEL_INVALID(OUTPUT_TIMING);
        }
        chrontel_warn(request, CHRONTEL_WARNING_NO_EFFECT);
    }
    if (report->standard == CHRONTEL_STANDARD_DEFAULT) {
        refusal = plan_vga(request);
    } else {
        if (has_idle_tv_option(request)) {
            chrontel_warn(request, CHRONTEL_WARNING_NO_EFFECT);
        }
        refusal = chrontel_is_sdtv(report->standard) ? plan_sdtv(request) : plan_component(request);
    }
    chrontel_put_field(request->image, ALWAYS_SET, 1);
    chrontel_put_field(request->image, PD, 0);
    chrontel_put_field(request->image, PDDAC, ~(uint32_t)report->dacs);
    return refusal == CHRONTEL_ACCEPTED ? plan_picture(request) : refusal;
}
