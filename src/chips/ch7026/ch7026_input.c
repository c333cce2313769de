/* SPDX-License-Identifier: MIT */
/* The CH7026's input: format, wiring and timing. */
#include "ch7026_plan.h"

/* Video often leaves out 8 pixels on each side of the 720. */
#define NARROWEST_BT601 704U

#define MIN_CLOCK_HZ UINT32_C(1500000)
#define MAX_CLOCK_HZ UINT32_C(120000000)

void chrontel_ch7026_put_size(uint8_t *group, uint32_t active, uint32_t total)
{
    chrontel_put_split(group, FIRST_HIGH, FIRST_LOW, active);
    chrontel_put_split(group, SECOND_HIGH, SECOND_LOW, total);
}

/* Fills the two groups of registers that hold one direction of a timing. */
static void put_axis(uint8_t *groups, const struct chrontel_axis *axis)
{
    chrontel_ch7026_put_size(groups, axis->active, chrontel_axis_total(axis));
    chrontel_ch7026_put_size(&groups[INPUT_H_SYNC - INPUT_H_SIZE], axis->front_porch, axis->sync);
}

static chrontel_refusal plan_wiring(const struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;
    const uint32_t code =
        request->format->code +
        (board->alignment == CHRONTEL_ALIGNMENT_PACKED ? (uint32_t)IDF_PACKED_OFFSET : 0U);
    uint8_t *const image = request->image;

    if (board->alignment != CHRONTEL_ALIGNMENT_LOW && !chrontel_has_short_components(request)) {
        return CHRONTEL_UNSUPPORTED(ALIGNMENT);
    }
    /* Tables exchange components only where each has its own byte. They have DEPO_I at both values,
     * but with hosts whose DE is high. */
    if (board->de_active_low || (board->component_order != CHRONTEL_ORDER_RGB && code >= IDF_DVO)) {
        chrontel_mark_inferred(request);
    }
    if ((code == IDF_422 || code == IDF_422_10BIT) && request->report->input.h.active % 2 != 0) {
        chrontel_warn(request, CHRONTEL_WARNING_INPUT_SIZE);
    }
    chrontel_put_field(image, IDF, code);
    chrontel_put_field(image, HIGH, board->alignment == CHRONTEL_ALIGNMENT_HIGH);
    chrontel_put_field(image, SWAP, board->component_order);
    chrontel_put_field(image, YC2RGB, request->is_ycbcr);
    chrontel_put_field(image, DEPO_I, !board->de_active_low);
    chrontel_put_field(image, INTERLACE, request->report->input.interlaced);
    return CHRONTEL_ACCEPTED;
}

/* Interlaced input of 480 or 576 lines is television: BT.601's blanking, at 59.94 or 50 fields. */
static void complete_broadcast_timing(struct chrontel_timing *input)
{
    const bool has_625_lines = input->v.active == chrontel_sdtv_rasters[1].v.active;
    const struct chrontel_timing *const raster = &chrontel_sdtv_rasters[has_625_lines];
    const uint16_t width = input->h.active;

    if (!input->interlaced || input->v.active != raster->v.active) {
        return;
    }
    if (!chrontel_has_totals(input)) {
        /* The usual blanking gives 480 lines their 525 already, and hosts may be built to it. */
        if (!has_625_lines && width < NARROWEST_BT601) {
            return;
        }
        chrontel_take_bt601_blanking(input, raster);
        if (width < input->h.active) {
            input->h.front_porch = (uint16_t)(input->h.front_porch + input->h.active - width);
        }
        input->h.active = width;
    }
    if (input->pixel_clock_hz == 0) {
        const uint32_t clock_hz = chrontel_frame_pixels(input) * (has_625_lines ? 25U : 30U);

        input->pixel_clock_hz = has_625_lines ? clock_hz : clock_hz - clock_hz / 1001;
    }
}

/* One board's settings, for 525 lines. The timing registers stay at reset. */
static chrontel_refusal plan_bt656(const struct chrontel_request *request)
{
    struct chrontel_report *const report = request->report;
    struct chrontel_timing *const input = &report->input;
    const struct chrontel_timing *const raster = &chrontel_sdtv_rasters[0];
    uint8_t *const image = request->image;

    if (request->board->sync_source != CHRONTEL_SYNC_EMBEDDED || !input->interlaced) {
        return CHRONTEL_UNDOCUMENTED(DATA_BUS);
    }
    if (request->board->clock_multiple == 1) {
        return CHRONTEL_UNDOCUMENTED(CLOCK_MULTIPLE);
    }
    if (!chrontel_is_sdtv(report->standard) || request->has_625_lines) {
        return CHRONTEL_UNDOCUMENTED(STANDARD);
    }
    if (input->h.active != raster->h.active / 2 || input->v.active != raster->v.active) {
        return CHRONTEL_UNSUPPORTED(INPUT_SIZE);
    }
    if (2 * chrontel_axis_total(&input->h) != chrontel_axis_total(&raster->h) ||
        chrontel_axis_total(&input->v) != chrontel_axis_total(&raster->v)) {
        return CHRONTEL_UNSUPPORTED(TOTALS);
    }
    if (report->standard != CHRONTEL_STANDARD_NTSC) {
        chrontel_mark_inferred(request);
    }
    chrontel_put_field(image, BT656_OPTION, 1);
    chrontel_put_field(image, BT656_BUS, 1);
    chrontel_put_field(image, BT656_CLOCK, BT656_CLOCK_VALUE);
    return chrontel_lock_to_tv(report, raster->pixel_clock_hz / 2);
}

static chrontel_refusal plan_parallel(const struct chrontel_request *request)
{
    struct chrontel_timing *const input = &request->report->input;
    uint8_t *const image = request->image;

    if (request->board->sync_source == CHRONTEL_SYNC_EMBEDDED) {
        return CHRONTEL_UNDOCUMENTED(SYNC_SOURCE);
    }
    if (request->board->clock_multiple == 2) {
        return CHRONTEL_UNSUPPORTED(CLOCK_MULTIPLE);
    }
    if (ch7026_is_bypassed(request) && !chrontel_has_totals(input)) {
        chrontel_warn(request, CHRONTEL_WARNING_MADE_UP_TIMING);
    }
    chrontel_complete_timing(input);
    if ((chrontel_axis_total(&input->h) | chrontel_axis_total(&input->v)) > CH7026_MAX_COUNT) {
        return (input->h.active | input->v.active) > CH7026_MAX_COUNT
                   ? CHRONTEL_UNSUPPORTED(INPUT_SIZE)
                   : CHRONTEL_UNSUPPORTED(TOTALS);
    }
    if (input->pixel_clock_hz < MIN_CLOCK_HZ) {
        return CHRONTEL_UNSUPPORTED(CLOCK_TOO_LOW);
    }
    if (input->pixel_clock_hz > MAX_CLOCK_HZ) {
        return CHRONTEL_UNSUPPORTED(CLOCK_TOO_HIGH);
    }
    /* That interlaced input counts frame lines is taken from the output's timing. */
    if (input->interlaced) {
        chrontel_mark_inferred(request);
    }
    put_axis(&image[INPUT_H_SIZE], &input->h);
    put_axis(&image[INPUT_V_SIZE], &input->v);
    chrontel_put_field(image, HPO_I, input->hsync_positive);
    chrontel_put_field(image, VPO_I, input->vsync_positive);
    return CHRONTEL_ACCEPTED;
}

chrontel_refusal chrontel_ch7026_plan_input(struct chrontel_request *request)
{
    const chrontel_refusal refusal = plan_wiring(request);

    if (refusal != CHRONTEL_ACCEPTED) {
        return refusal;
    }
    complete_broadcast_timing(&request->report->input);
    return ch7026_is_bt656(request) ? plan_bt656(request) : plan_parallel(request);
}
