/* SPDX-License-Identifier: MIT */
#include "base_timing.h"

const struct chrontel_timing chrontel_sdtv_rasters[2] = {
    {27000000, {1440, 32, 124, 120}, {480, 8, 6, 31}, false, false, true},
    {27000000, {1440, 24, 126, 138}, {576, 4, 6, 39}, false, false, true},
};

uint32_t chrontel_standard_lines(enum chrontel_standard standard)
{
    if (standard == CHRONTEL_STANDARD_DEFAULT || (uint32_t)standard >= CHRONTEL_STANDARD_COUNT) {
        return 0;
    }
    if (standard < CHRONTEL_STANDARD_720P50) {
        return (CHRONTEL_625_LINE_STANDARDS & CHRONTEL_BIT(standard)) != 0 ? 625 : 525;
    }
    if (standard < CHRONTEL_STANDARD_1080I50) {
        return 750;
    }
    return standard == CHRONTEL_STANDARD_1080I50_295M ? 1250 : 1125;
}

uint32_t chrontel_axis_total(const struct chrontel_axis *axis)
{
    if (axis == NULL) {
        return 0;
    }
    return (uint32_t)axis->active + axis->front_porch + axis->sync + axis->back_porch;
}

bool chrontel_timing_is_given(const struct chrontel_timing *timing)
{
    return (timing->pixel_clock_hz | chrontel_axis_total(&timing->h) |
            chrontel_axis_total(&timing->v)) != 0;
}

uint32_t chrontel_frame_pixels(const struct chrontel_timing *timing)
{
    return chrontel_axis_total(&timing->h) * chrontel_axis_total(&timing->v);
}

static void set_total(struct chrontel_axis *axis, uint32_t total, uint32_t sync, uint32_t grain)
{
    const uint32_t blanking = total - axis->active;

    axis->front_porch = (uint16_t)(blanking / 4 / grain * grain);
    axis->sync = (uint16_t)(sync < blanking / 2 ? sync : blanking / 2);
    axis->back_porch = (uint16_t)(blanking - axis->front_porch - axis->sync);
}

void chrontel_set_totals(struct chrontel_timing *timing, uint32_t h_total, uint32_t v_total)
{
    /* Pulses as wide as the encoders' own, on the 8-pixel grid of VGA controllers. */
    set_total(&timing->h, h_total, 64, 8);
    set_total(&timing->v, v_total, 2, 1);
}

void chrontel_take_bt601_blanking(struct chrontel_timing *timing,
                                  const struct chrontel_timing *raster)
{
    timing->h.active = raster->h.active / 2;
    timing->h.front_porch = raster->h.front_porch / 2;
    timing->h.sync = raster->h.sync / 2;
    timing->h.back_porch = raster->h.back_porch / 2;
    timing->v = raster->v;
}

void chrontel_complete_timing(struct chrontel_timing *timing)
{
    if (!chrontel_has_totals(timing)) {
        chrontel_set_totals(timing, timing->h.active + UINT32_C(160),
                            timing->v.active + UINT32_C(45));
    }
    if (timing->pixel_clock_hz == 0) {
        timing->pixel_clock_hz = chrontel_frame_pixels(timing) * (timing->interlaced ? 30U : 60U);
    }
}

uint32_t chrontel_field_locked_clock(const struct chrontel_timing *raster, uint32_t pixels)
{
    return chrontel_rescale(pixels, 2 * raster->pixel_clock_hz, chrontel_frame_pixels(raster));
}

uint32_t chrontel_field_locked_line(const struct chrontel_timing *raster, uint32_t clock_hz,
                                    uint32_t lines)
{
    const uint32_t pixels =
        chrontel_rescale(clock_hz, chrontel_frame_pixels(raster), 2 * raster->pixel_clock_hz);

    return (pixels + lines / 2) / lines;
}
