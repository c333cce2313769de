/* SPDX-License-Identifier: MIT */
#include "timing_cvt.h"

#include "base_timing.h"

#define CELL          8U
#define CLOCK_STEP_HZ UINT32_C(250000)

#define V_FRONT_PORCH      3U
#define LEAST_V_BACK_PORCH 7U

/* The least time of vertical sync and back porch; with reduced blanking, of the front porch too. */
#define NORMAL_RETRACE_US  UINT32_C(550)
#define REDUCED_RETRACE_US UINT32_C(460)

/* A field's time in microseconds, times its rate in millihertz. */
#define WHOLE_FIELD UINT32_C(1000000000)

/* Gives 0 for a clock beyond 32 bits, as for one below a step. */
static uint32_t clock_of(uint64_t steps_numerator, uint32_t steps_denominator)
{
    const uint32_t steps = chrontel_divide(steps_numerator, steps_denominator);

    return steps <= CHRONTEL_U32_MAX / CLOCK_STEP_HZ ? steps * CLOCK_STEP_HZ : 0;
}

/* The estimate of a line's time, in microseconds. */
static struct chrontel_fraction line_time(const struct chrontel_timing *timing,
                                          uint32_t rate_millihertz, bool reduced)
{
    uint32_t half_lines = timing->interlaced ? timing->v.active & ~1U : 2U * timing->v.active;

    if (!reduced) {
        half_lines += 2 * V_FRONT_PORCH + timing->interlaced;
    }
    return (struct chrontel_fraction){
        2 * (WHOLE_FIELD - (reduced ? REDUCED_RETRACE_US : NORMAL_RETRACE_US) * rate_millihertz),
        half_lines * rate_millihertz};
}

/* The width of the vertical sync tells a monitor the picture's shape. */
static uint32_t v_sync_of(const struct chrontel_timing *timing)
{
    static const uint8_t shapes[][3] = {{4, 3, 4}, {16, 9, 5}, {16, 10, 6}, {5, 4, 7}, {15, 9, 7}};
    const uint32_t height = timing->v.active;

    for (size_t index = 0; index < CHRONTEL_LENGTH(shapes); index++) {
        const uint8_t *const shape = shapes[index];

        /* Only 5:4 has to be exact. */
        if (height * shape[0] / shape[1] == timing->h.active &&
            (shape[0] != 5 || height % 4 == 0)) {
            return shape[2];
        }
    }
    return 10;
}

/* Blanking takes 30 % of a line, less 0.3 % for each microsecond of it, and at least 20 %. So for a
 * line of t microseconds, it is to the picture as 300 - 3t is to 700 + 3t. */
static uint32_t normal_h_blanking(uint32_t width, const struct chrontel_fraction *line)
{
    const uint64_t time_x3 = (uint64_t)line->numerator * 3;
    const uint64_t picture_share = (uint64_t)line->denominator * 700 + time_x3;
    uint32_t blanking = width / 4 / (2 * CELL) * (2 * CELL);

    while ((blanking + 2 * CELL) * picture_share + width * time_x3 <=
           (uint64_t)line->denominator * width * 300) {
        blanking += 2 * CELL;
    }
    return blanking;
}

static bool take_normal_line(struct chrontel_timing *timing, uint32_t width,
                             const struct chrontel_fraction *line)
{
    const uint32_t blanking = normal_h_blanking(width, line);
    const uint32_t sync = (width + blanking) * 8 / 100 / CELL * CELL;

    timing->h.sync = (uint16_t)sync;
    timing->h.back_porch = (uint16_t)(blanking / 2);
    timing->h.front_porch = (uint16_t)(blanking / 2 - sync);
    timing->pixel_clock_hz =
        clock_of((uint64_t)line->denominator * (width + blanking) * 4, line->numerator);
    return sync != 0 && sync < blanking / 2;
}

static void take_lines(struct chrontel_timing *timing, const struct chrontel_fraction *line,
                       bool reduced)
{
    const uint32_t fields = timing->interlaced ? 2 : 1;
    const uint32_t sync = v_sync_of(timing);
    const uint32_t retrace =
        1 + chrontel_divide((uint64_t)line->denominator *
                                (reduced ? REDUCED_RETRACE_US : NORMAL_RETRACE_US),
                            line->numerator);
    const uint32_t taken = reduced ? sync + V_FRONT_PORCH : sync;
    const uint32_t back_porch =
        retrace > taken + LEAST_V_BACK_PORCH ? retrace - taken : LEAST_V_BACK_PORCH;

    timing->v.front_porch = (uint16_t)(fields * V_FRONT_PORCH);
    timing->v.sync = (uint16_t)(fields * sync);
    /* Two fields have an odd number of lines between them. */
    timing->v.back_porch =
        (uint16_t)(fields * back_porch + (timing->interlaced && timing->v.active % 2 == 0));
}

void chrontel_take_cvt(struct chrontel_timing *timing, uint32_t rate_millihertz, bool reduced)
{
    /* The formulas count whole cells, but the picture keeps its width. */
    const uint32_t width = timing->h.active / CELL * CELL;
    struct chrontel_fraction line = line_time(timing, rate_millihertz, false);

    if (reduced || !take_normal_line(timing, width, &line)) {
        reduced = true;
        line = line_time(timing, rate_millihertz, true);
    }
    take_lines(timing, &line, reduced);
    timing->hsync_positive = reduced;
    timing->vsync_positive = !reduced;
    if (reduced) {
        const uint32_t pixels = (width + 160) * chrontel_axis_total(&timing->v);

        timing->h = (struct chrontel_axis){timing->h.active, 48, 32, 80};
        timing->pixel_clock_hz = clock_of((uint64_t)pixels * rate_millihertz,
                                          CLOCK_STEP_HZ * (timing->interlaced ? 2000 : 1000));
    }
}
