/* SPDX-License-Identifier: MIT */
/* The CH7024's planner. */
#include "ch7024_plan.h"

#include "../../core/base_crystal.h"
#include "../../core/plan_checks.h"
#include "ch7024_registers.h"

#define MIN_WIDTH   220U
#define MIN_HEIGHT  176U
#define MAX_WIDTH   720U
#define MAX_HEIGHT  576U
#define MAX_H_TOTAL 2047U
#define MAX_V_TOTAL 1023U
#define MAX_H_SYNC  1023U
#define MAX_V_SYNC  63U

/* PLL3 divides its input down into the octave below this, and multiplies it by 32 again. */
#define PLL3_INPUT_LIMIT_HZ  UINT32_C(4599999)
#define PLL3_MULTIPLIER_LOG2 5U
/* The bands that boards were seen to use. */
#define SEEN_BANDS (CHRONTEL_BIT(1) | CHRONTEL_BIT(2) | CHRONTEL_BIT(3))

/* 12, 13, 16, 26 and 27 MHz. The other codes are the CH7026's. */
#define SEEN_CRYSTALS                                                                              \
    (CHRONTEL_BIT(3) | CHRONTEL_BIT(4) | CHRONTEL_BIT(8) | CHRONTEL_BIT(11) | CHRONTEL_BIT(12))

/* Half of what costs some TVs their colour, which leaves as much for the clock's own tolerance. */
#define SUBCARRIER_FROM_CLOCK_PPM 50

/* The samples of a line that make a picture of full height 4:3, on 525 lines and on 625. */
#define WIDTH_4_3_ON_525 1408U
#define WIDTH_4_3_ON_625 1404U

/* A value that fits its field, in place. Where a register is made of such values alone, that is
 * shorter than a call for each. */
#define PLACED(field, value) ((uint32_t)(value)*chrontel_lowest_bit(field))

static uint32_t held_within(uint32_t value, uint32_t least, uint32_t most)
{
    if (value < least) {
        return least;
    }
    return value > most ? most : value;
}

/* One input frame fills one field, so the blanking alone sets the picture's height. By default that
 * is 95 %, as on the known boards. Returns whether the totals are those of a bare size. */
static bool complete_totals(const struct chrontel_request *request)
{
    struct chrontel_timing *const input = &request->report->input;
    const struct chrontel_timing *const raster = &request->report->output_timing;
    const uint32_t height = request->mode->picture_height != 0
                                ? request->mode->picture_height
                                : raster->v.active * UINT32_C(19) / 20;
    const uint32_t lines =
        held_within(chrontel_rescale(input->v.active, chrontel_axis_total(&raster->v), height),
                    input->v.active + CHRONTEL_MIN_V_BLANKING, MAX_V_TOTAL);
    const uint32_t usual_line = input->h.active * UINT32_C(5) / 4;

    if (!chrontel_has_totals(input)) {
        const uint32_t line = input->pixel_clock_hz != 0
                                  ? chrontel_field_locked_line(raster, input->pixel_clock_hz, lines)
                                  : usual_line;

        chrontel_set_totals(
            input, held_within(line, input->h.active + CHRONTEL_MIN_H_BLANKING, MAX_H_TOTAL),
            lines);
    }
    return chrontel_axis_total(&input->h) == usual_line && chrontel_axis_total(&input->v) == lines;
}

/* The clock is only a proposal if none is stated. So is the one that comes back with the rest of a
 * timing that the library completed, which must give the same registers again. */
static chrontel_refusal plan_timing(const struct chrontel_request *request, bool *clock_is_proposed)
{
    struct chrontel_report *const report = request->report;
    const struct chrontel_timing *const input = &report->input;

    if (input->h.active < MIN_WIDTH || input->h.active > MAX_WIDTH ||
        input->v.active < MIN_HEIGHT || input->v.active > MAX_HEIGHT) {
        return CHRONTEL_UNSUPPORTED(INPUT_SIZE);
    }
    if (input->interlaced) {
        return input->h.active == MAX_WIDTH && input->v.active == report->output_timing.v.active
                   ? CHRONTEL_UNDOCUMENTED(INTERLACE)
                   : CHRONTEL_UNSUPPORTED(INTERLACE);
    }

    const bool has_usual_totals = complete_totals(request);

    if (chrontel_axis_total(&input->h) > MAX_H_TOTAL ||
        chrontel_axis_total(&input->v) > MAX_V_TOTAL) {
        return CHRONTEL_UNSUPPORTED(TOTALS);
    }
    if (request->board->sync_source == CHRONTEL_SYNC_FROM_CHIP &&
        (input->h.sync > MAX_H_SYNC || input->v.sync > MAX_V_SYNC)) {
        return CHRONTEL_UNSUPPORTED(SYNC_TIMING);
    }

    const chrontel_refusal refusal = chrontel_lock_to_tv(
        report, chrontel_field_locked_clock(&report->output_timing, chrontel_frame_pixels(input)));

    *clock_is_proposed =
        request->mode->input.pixel_clock_hz == 0 ||
        (has_usual_totals && input->pixel_clock_hz == report->ideal_pixel_clock_hz);
    if (input->pixel_clock_hz < CHRONTEL_REFERENCE_MIN_HZ) {
        return CHRONTEL_UNSUPPORTED(CLOCK_TOO_LOW);
    }
    return input->pixel_clock_hz > CHRONTEL_REFERENCE_MAX_HZ ? CHRONTEL_UNSUPPORTED(CLOCK_TOO_HIGH)
                                                             : refusal;
}

/* The chip seems to use the sync widths only for syncs that it drives, so too wide a one is held.
 */
static void put_timing(uint8_t *image, const struct chrontel_timing *input)
{
    chrontel_put_split(image, HAI_HIGH, HAI_LOW, input->h.active);
    chrontel_put_split(image, HTI_HIGH, HTI_LOW, chrontel_axis_total(&input->h));
    chrontel_put_split(image, HO_HIGH, HO_LOW, input->h.front_porch);
    chrontel_put_split(image, HW_HIGH, HW_LOW, held_within(input->h.sync, 0, MAX_H_SYNC));
    chrontel_put_split(image, VAI_HIGH, VAI_LOW, input->v.active);
    chrontel_put_split(image, VTI_HIGH, VTI_LOW, chrontel_axis_total(&input->v));
    chrontel_put_split(image, VO_HIGH, VO_LOW, input->v.front_porch);
    chrontel_put_field(image, VW, held_within(input->v.sync, 0, MAX_V_SYNC));
}

/* T + P/N is the ratio of the input's frame to the TV's, scaled into PLL3's band. It is not
 * reduced, so that it is the same as in Chrontel's own tables. */
static void put_clock_ratio(const struct chrontel_request *request)
{
    const struct chrontel_report *const report = request->report;
    const uint32_t band =
        chrontel_halvings(report->input.pixel_clock_hz & ~UINT32_C(15), PLL3_INPUT_LIMIT_HZ);
    const uint32_t input_frame = 512 * chrontel_frame_pixels(&report->input);
    const uint32_t tv_frame = (chrontel_frame_pixels(&report->output_timing) / 2) << band;
    uint8_t *const image = request->image;

    if ((SEEN_BANDS & CHRONTEL_BIT(band)) == 0) {
        chrontel_mark_inferred(request);
    }
    image[PLL3_INPUT] = (uint8_t)(PLACED(PLL3_A, band) | PLACED(PLL3_B, band));
    chrontel_put_field(image, PLL3_C, PLL3_MULTIPLIER_LOG2 - band);
    image[RATIO_T] = (uint8_t)(input_frame / tv_frame);
    chrontel_put_series(image, P_TOP, 3, input_frame % tv_frame);
    chrontel_put_series(image, N_TOP, 3, tv_frame);
}

static void put_subcarrier(const struct chrontel_request *request, bool clock_is_proposed)
{
    static const uint32_t quarter_hz[CHRONTEL_SDTV_LIMIT] = {
        [CHRONTEL_STANDARD_NTSC] = 14318180,     [CHRONTEL_STANDARD_NTSC_J] = 14318180,
        [CHRONTEL_STANDARD_NTSC_443] = 17734475, [CHRONTEL_STANDARD_PAL] = 17734475,
        [CHRONTEL_STANDARD_PAL_M] = 14302446,    [CHRONTEL_STANDARD_PAL_N] = 17734475,
        [CHRONTEL_STANDARD_PAL_NC] = 14328225,   [CHRONTEL_STANDARD_PAL_60] = 17734475,
    };
    struct chrontel_report *const report = request->report;
    const enum chrontel_subcarrier_source source = request->board->subcarrier_source;
    const uint8_t code = chrontel_common_crystal(request->crystal_hz);
    const bool crystal_is_stated = request->board->crystal_hz != 0;
    /* A clock that the library only proposes says nothing of how close the host will come. */
    const bool clock_will_do =
        clock_is_proposed ? !crystal_is_stated
                          : !chrontel_exceeds(report->clock_error_ppm, SUBCARRIER_FROM_CLOCK_PPM);
    uint8_t *const image = request->image;

    if (code < CHRONTEL_COMMON_CRYSTAL_COUNT) {
        image[CRYSTAL] = (uint8_t)PLACED(XTAL, code);
        if ((SEEN_CRYSTALS & CHRONTEL_BIT(code)) == 0) {
            chrontel_mark_inferred(request);
        }
    }
    if (request->crystal_hz == 0 || source == CHRONTEL_SUBCARRIER_FROM_CLOCK ||
        (source == CHRONTEL_SUBCARRIER_DEFAULT && clock_will_do)) {
        report->subcarrier_error_ppm = report->clock_error_ppm;
        return;
    }
    if (!crystal_is_stated) {
        chrontel_warn(request, CHRONTEL_WARNING_ASSUMED_CRYSTAL);
    }
    if (code == CHRONTEL_COMMON_CRYSTAL_COUNT) {
        image[CRYSTAL] |= (uint8_t)PLACED(XTALSEL, 1);
        chrontel_mark_inferred(request);
    }
    chrontel_put_field(image, ACIV, 1);
    /* The phase step of each crystal cycle, in 2^-26 cycles. */
    chrontel_put_series(
        image, SCFREQ_TOP, 4,
        chrontel_divide((uint64_t)quarter_hz[report->standard] << 24, request->crystal_hz));
}

static chrontel_refusal plan_wiring(const struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;
    const uint8_t format = request->format->format;
    const bool multiplexed = request->format->data_bus != CHRONTEL_DATA_BUS_PARALLEL;
    const bool is_422 = format == CHRONTEL_FORMAT_YCBCR422;
    const bool is_short = chrontel_has_short_components(request);
    uint32_t swap = board->component_order;

    if (board->alignment != CHRONTEL_ALIGNMENT_LOW && !is_short &&
        !(is_422 && !multiplexed && board->alignment == CHRONTEL_ALIGNMENT_HIGH)) {
        return CHRONTEL_UNSUPPORTED(ALIGNMENT);
    }
    if (swap != CHRONTEL_ORDER_RGB &&
        (board->alignment >= CHRONTEL_ALIGNMENT_PACKED || format == CHRONTEL_FORMAT_RGB888_DVO ||
         (is_422 ? swap != CHRONTEL_ORDER_RBG : multiplexed))) {
        return CHRONTEL_UNSUPPORTED(COMPONENT_ORDER);
    }
    if (board->reverse_bits && multiplexed && !is_422) {
        return CHRONTEL_UNSUPPORTED(REVERSE_BITS);
    }
    if (board->clock_multiple == 2) {
        return multiplexed ? CHRONTEL_UNDOCUMENTED(CLOCK_MULTIPLE)
                           : CHRONTEL_UNSUPPORTED(CLOCK_MULTIPLE);
    }
    if (board->alignment >= CHRONTEL_ALIGNMENT_PACKED) {
        swap = board->alignment == CHRONTEL_ALIGNMENT_PACKED ? SWAP_PACKED : SWAP_SPLIT_GREEN;
    }
    /* No board uses these. The chip may take Cr first, and the bit that says so is not known. */
    if (is_422 || board->sync_source != CHRONTEL_SYNC_FROM_HOST) {
        chrontel_mark_inferred(request);
    }
    if (is_422 && request->mode->input.h.active % 2 != 0) {
        chrontel_warn(request, CHRONTEL_WARNING_INPUT_SIZE);
    }

    uint8_t *const image = request->image;

    image[INPUT_BUS] = (uint8_t)PLACED(MULTI, multiplexed);
    image[INPUT_FORMAT] = (uint8_t)(PLACED(IDF, request->format->code) | PLACED(SWAP, swap) |
                                    PLACED(HIGH, board->alignment == CHRONTEL_ALIGNMENT_HIGH) |
                                    PLACED(REVERSE, board->reverse_bits));
    image[SYNC_CONTROL] =
        (uint8_t)(PLACED(DES, board->sync_source == CHRONTEL_SYNC_EMBEDDED) |
                  PLACED(SYO, board->sync_source == CHRONTEL_SYNC_FROM_CHIP) |
                  PLACED(DIFFEN, board->input_levels == CHRONTEL_LEVELS_DIFFERENTIAL) |
                  PLACED(HPO, request->mode->input.hsync_positive) |
                  PLACED(VPO, request->mode->input.vsync_positive));
    chrontel_put_field(image, CKINV, board->invert_clock);
    chrontel_put_field(image, SEL_R, board->termination == CHRONTEL_TERMINATION_DOUBLE);
    return CHRONTEL_ACCEPTED;
}

static chrontel_refusal plan_picture(const struct chrontel_request *request)
{
    struct chrontel_report *const report = request->report;
    const struct chrontel_timing *const raster = &report->output_timing;
    const struct chrontel_mode *const mode = request->mode;
    const bool svideo = report->output == CHRONTEL_OUTPUT_SVIDEO;
    uint8_t *const image = request->image;

    if (mode->picture_width > raster->h.active ||
        mode->picture_height > chrontel_axis_total(&raster->v)) {
        return CHRONTEL_UNSUPPORTED(PICTURE_SIZE);
    }
    report->picture_height =
        (uint16_t)chrontel_rescale(report->input.v.active, chrontel_axis_total(&raster->v),
                                   chrontel_axis_total(&report->input.v));

    const uint32_t width_4_3 = chrontel_rescale(
        report->picture_height, request->has_625_lines ? WIDTH_4_3_ON_625 : WIDTH_4_3_ON_525,
        raster->v.active);

    report->picture_width = mode->picture_width != 0
                                ? mode->picture_width
                                : (uint16_t)held_within(width_4_3, 0, raster->h.active);
    /* One input line more or less moves the height by up to three. */
    if (mode->picture_height != 0 &&
        chrontel_distance(mode->picture_height, report->picture_height) > 3) {
        chrontel_warn(request, CHRONTEL_WARNING_PICTURE_HEIGHT);
    }
    chrontel_put_split(image, TVHA_HIGH, TVHA_LOW, report->picture_width);
    image[OUTPUT_FORMAT] = (uint8_t)(PLACED(VOS, report->standard - CHRONTEL_STANDARD_NTSC) |
                                     (svideo ? PLACED(SVD, 1) | PLACED(DACSW, DACSW_Y_PIN)
                                             : PLACED(DACSW, DACSW_CVBS_PIN)));
    image[POWER] = (uint8_t)(PLACED(FPD, 0) | PLACED(PDDAC, DACS_ALL ^ report->dacs));
    return CHRONTEL_ACCEPTED;
}

chrontel_refusal chrontel_ch7024_plan(struct chrontel_request *request)
{
    bool clock_is_proposed = false;
    chrontel_refusal refusal = chrontel_crystal_is_usable(request->crystal_hz)
                                   ? plan_wiring(request)
                                   : CHRONTEL_UNSUPPORTED(CRYSTAL);

    if (refusal == CHRONTEL_ACCEPTED) {
        refusal = plan_timing(request, &clock_is_proposed);
    }
    if (refusal != CHRONTEL_ACCEPTED) {
        return refusal;
    }
    put_timing(request->image, &request->report->input);
    put_clock_ratio(request);
    put_subcarrier(request, clock_is_proposed);
    return plan_picture(request);
}
