/* SPDX-License-Identifier: MIT */
/* The CH7026's PLLs and frame memory. The rules reproduce Chrontel's calculator; the PLL's ranges
 * and the memory's geometry are those of the CH7036. */
#include "../../core/base_crystal.h"
#include "ch7026_plan.h"

/* The reference is divided down into the octave below the first; the VCO runs in the octave above
 * the second. Either divider is at most 2^5. */
#define PHASE_DETECTOR_LIMIT_HZ UINT32_C(4600000)
#define VCO_FLOOR_HZ            UINT32_C(147200000)
#define MAX_DIVIDER_LOG2        5U
#define MEMORY_CLOCK_LIMIT_HZ   UINT32_C(165000000)

/* The same for the reference and for the output. */
#define SEEN_DIVIDERS (CHRONTEL_BIT(1) | CHRONTEL_BIT(2) | CHRONTEL_BIT(3) | CHRONTEL_BIT(5))

/* What the BT.656 recipe's dividers imply: a third of the 27 MHz on the clock pin. */
#define BT656_REFERENCE_HZ UINT32_C(9000000)

/* The memory is 2048 blocks of 16 by 16 words. Frames up to 720 square all get the same line
 * length. */
#define BLOCK_SIDE         16U
#define MEMORY_BLOCKS      2048U
#define LARGE_FRAME_BLOCKS 1800U
#define SMALL_FRAME_SIDE   720U
#define MAX_STORED_WIDTH   1024U

static chrontel_refusal plan_subcarrier(const struct chrontel_request *request)
{
    const uint8_t code = chrontel_common_crystal(request->crystal_hz);
    const bool has_subcarrier = chrontel_is_sdtv(request->report->standard);

    if (code < CHRONTEL_COMMON_CRYSTAL_COUNT) {
        chrontel_put_field(request->image, XTAL, code);
    } else if (has_subcarrier && request->crystal_hz != 0) {
        return CHRONTEL_UNDOCUMENTED(CRYSTAL);
    }
    if (has_subcarrier && request->crystal_hz != 0 &&
        request->board->subcarrier_source == CHRONTEL_SUBCARRIER_FROM_CLOCK) {
        return CHRONTEL_UNDOCUMENTED(SUBCARRIER_SOURCE);
    }
    /* One table leaves the crystal out. Whether colour then follows the clock, as on the CH7024, is
     * not confirmed. */
    if (has_subcarrier && request->crystal_hz == 0) {
        request->report->subcarrier_error_ppm = request->report->clock_error_ppm;
        request->report->warnings |= CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_SUBCARRIER;
    }
    return CHRONTEL_ACCEPTED;
}

static uint32_t reference_of(const struct chrontel_request *request)
{
    if (request->crystal_hz != 0) {
        return request->crystal_hz;
    }
    return ch7026_is_bt656(request) ? BT656_REFERENCE_HZ : request->report->input.pixel_clock_hz;
}

chrontel_refusal chrontel_ch7026_plan_clocks(struct chrontel_request *request)
{
    const uint32_t reference_hz = reference_of(request);
    const uint32_t output_hz = request->report->output_timing.pixel_clock_hz;
    const uint32_t reference_log2 = chrontel_halvings(reference_hz, PHASE_DETECTOR_LIMIT_HZ);
    uint32_t output_log2 = 0;
    uint8_t *const image = request->image;

    if (!chrontel_crystal_is_usable(request->crystal_hz)) {
        return CHRONTEL_UNSUPPORTED(CRYSTAL);
    }
    if (reference_hz < CHRONTEL_REFERENCE_MIN_HZ) {
        return CHRONTEL_UNSUPPORTED(CLOCK_TOO_LOW);
    }
    if (output_hz < (VCO_FLOOR_HZ >> MAX_DIVIDER_LOG2) || output_hz > MEMORY_CLOCK_LIMIT_HZ) {
        return CHRONTEL_UNSUPPORTED(OUTPUT_CLOCK);
    }
    while (output_hz < (VCO_FLOOR_HZ >> output_log2)) {
        output_log2++;
    }
    if (((SEEN_DIVIDERS >> reference_log2) & (SEEN_DIVIDERS >> output_log2) & 1U) == 0) {
        chrontel_mark_inferred(request);
    }
    if (request->board->crystal_hz == 0) {
        chrontel_warn(request, CHRONTEL_WARNING_ASSUMED_CRYSTAL);
    }
    chrontel_put_field(image, REFSEL, request->crystal_hz != 0);
    chrontel_put_field(image, N1, reference_log2);
    chrontel_put_field(image, N2, reference_log2);
    chrontel_put_field(image, N3, MAX_DIVIDER_LOG2 - reference_log2);
    chrontel_put_field(image, N5, output_log2);
    /* The VCO over the phase detector, with 20 fraction bits. */
    chrontel_put_series(
        image, A1_TOP, 4,
        chrontel_divide((uint64_t)(output_hz << output_log2) * CHRONTEL_BIT(reference_log2 + 20),
                        reference_hz));
    /* The memory runs at 4096 times the phase detector, over this. */
    image[MEMORY_CLOCK_DIVIDER] = (uint8_t)chrontel_divide(
        (uint64_t)reference_hz * (UINT32_C(4096) >> reference_log2) + MEMORY_CLOCK_LIMIT_HZ - 1,
        MEMORY_CLOCK_LIMIT_HZ);
    return plan_subcarrier(request);
}

static uint32_t blocks(uint32_t words)
{
    return (words + BLOCK_SIDE - 1) / BLOCK_SIDE;
}

static uint32_t blocks_a_line(uint32_t words, uint32_t height)
{
    return blocks(words <= SMALL_FRAME_SIDE && height <= SMALL_FRAME_SIDE ? SMALL_FRAME_SIDE
                                                                          : words);
}

/* The datasheet's largest inputs are 800x800, 960x720 and 1024x680. */
static uint32_t most_stated_lines(uint32_t width)
{
    if (width <= 800) {
        return 800;
    }
    return width <= 960 ? 720 : 680;
}

/* The CH7036's budget: writes, and reads of one line or, when scaling down, at least two, within 85
 * % of the memory's clock. */
static bool memory_keeps_up(const struct chrontel_report *report, bool packed)
{
    const struct chrontel_timing *const raster = &report->output_timing;
    const uint32_t field_lines =
        raster->interlaced ? report->picture_height / 2U : report->picture_height;
    const uint32_t reads_khz =
        raster->pixel_clock_hz / 1000 * report->input.h.active / report->picture_width;
    const uint32_t pixels_khz = report->input.pixel_clock_hz / 1000 +
                                (report->input.v.active > field_lines ? 2U : 1U) * reads_khz;

    return pixels_khz / 4 * (packed ? 3U : 4U) <= MEMORY_CLOCK_LIMIT_HZ / 100000 * 85;
}

static bool input_is_as_fast(const struct chrontel_report *report)
{
    const struct chrontel_timing *const input = &report->input;
    const struct chrontel_timing *const raster = &report->output_timing;

    return (uint64_t)input->pixel_clock_hz * chrontel_frame_pixels(raster) >=
           (uint64_t)(raster->pixel_clock_hz * (raster->interlaced ? 2U : 1U)) *
               chrontel_frame_pixels(input);
}

static chrontel_refusal plan_orientation(const struct chrontel_request *request)
{
    const struct chrontel_mode *const mode = request->mode;
    uint8_t *const image = request->image;

    chrontel_put_field(image, ROTATION, mode->rotation);
    chrontel_put_field(image, H_FLIP, mode->flip_horizontal);
    chrontel_put_field(image, V_FLIP, mode->flip_vertical);
    if (image[ORIENTATION] == 0) {
        return CHRONTEL_ACCEPTED;
    }
    if (ch7026_is_bypassed(request)) {
        return CHRONTEL_UNSUPPORTED(ORIENTATION);
    }
    chrontel_mark_inferred(request);
    return mode->input.h.active > SMALL_FRAME_SIDE || mode->input.v.active > SMALL_FRAME_SIDE
               ? CHRONTEL_UNDOCUMENTED(ORIENTATION)
               : CHRONTEL_ACCEPTED;
}

/* The calculator fills these registers in for a bypassed picture too. */
chrontel_refusal chrontel_ch7026_plan_memory(struct chrontel_request *request)
{
    struct chrontel_report *const report = request->report;
    const uint32_t width = report->input.h.active;
    const uint32_t height = report->input.v.active;
    /* Packed, four pixels share three words. */
    const bool packed = blocks_a_line(width, height) * blocks(height) > MEMORY_BLOCKS;
    const uint32_t line_blocks = blocks_a_line(packed ? width / 4 * 3 + width % 4 : width, height);
    uint8_t *const image = request->image;

    if (!ch7026_is_bypassed(request)) {
        if (width > MAX_STORED_WIDTH || line_blocks * height > MEMORY_BLOCKS * BLOCK_SIDE) {
            return CHRONTEL_UNSUPPORTED(FRAME_MEMORY);
        }
        if (!memory_keeps_up(report, packed)) {
            chrontel_warn(request, CHRONTEL_WARNING_MEMORY_BANDWIDTH);
        }
        if (height > most_stated_lines(width)) {
            chrontel_warn(request, CHRONTEL_WARNING_INPUT_SIZE);
        }
    }
    /* No table has a shorter line than that of a small frame. */
    if (line_blocks < blocks(SMALL_FRAME_SIDE)) {
        chrontel_mark_inferred(request);
    }
    chrontel_put_field(image, PACK, packed);
    chrontel_put_field(image, BLK_H, line_blocks);
    chrontel_put_field(image, MEMCFG,
                       line_blocks * blocks(height) >= LARGE_FRAME_BLOCKS ? MEMCFG_LARGE
                                                                          : MEMCFG_NORMAL);
    chrontel_put_field(image, MEMORY_STATE, MEMORY_RUNNING);
    chrontel_put_field(image, WRFAST, input_is_as_fast(report));
    return plan_orientation(request);
}
