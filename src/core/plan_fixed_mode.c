/* SPDX-License-Identifier: MIT */
/* The clock, subcarrier and position of a fixed mode. */
#include "plan_fixed_mode.h"

#include "plan_checks.h"

/* The crystal's own tolerance, and room for a short name such as 14.318 or 14.32 MHz. */
#define CRYSTAL_TOLERANCE_HZ 2000U
/* A clock this near the ideal one is taken to be it, rounded to whole kilohertz. */
#define ROUNDING_HZ 500U

#define MAX_PLL_M 511U
#define MAX_PLL_N 1023U
/* The datasheets' loop filter tables change over here. */
#define SMALL_CAPACITOR_FROM_N 108U
#define MAX_FIRST_PIXEL        511U
/* The horizontal pulse that the chips drive. */
#define HSYNC_PIXELS 64U

/* Where BT.601's syncs put the picture's middle, for 525 lines and 625. Interlaced input is not
 * rescanned, so with those syncs it needs no delay. */
static const uint8_t bt601_middle_line[2] = {139, 167};

/* Crystal cycles in a TV line, times 11: for 525 lines, then 625. */
static const uint16_t crystal_cycles_x11[2] = {10010, 10080};

enum subcarrier {
    NTSC,
    NTSC_FROZEN,
    PAL_M,
    PAL_NC,
    PAL,
    /* These have no whole number of cycles in any short run of frames, and so run free. */
    PAL_CALM_ON_627_LINES,
    PAL_ON_525_LINES
};

static const struct chrontel_fraction cycles_a_line[] = {
    [NTSC] = {455, 2},
    [NTSC_FROZEN] = {119438, 525}, /* Half a cycle more in each frame. */
    [PAL] = {709379, 2500},
    [PAL_M] = {909, 4},
    [PAL_NC] = {573129, 2500},
    [PAL_ON_525_LINES] = {101441197, 360000},
    /* 25.8 Hz more, which the CH7003's datasheet gives against cross-colour. */
    [PAL_CALM_ON_627_LINES] = {1135013, 4000},
};

static const struct {
    uint8_t subcarrier;
    uint8_t system;
} colours[CHRONTEL_STANDARD_576P + 1] = {
    [CHRONTEL_STANDARD_NTSC] = {NTSC, CHRONTEL_SYSTEM_NTSC},
    [CHRONTEL_STANDARD_NTSC_J] = {NTSC, CHRONTEL_SYSTEM_NTSC_J},
    [CHRONTEL_STANDARD_NTSC_443] = {PAL_ON_525_LINES, CHRONTEL_SYSTEM_NTSC},
    [CHRONTEL_STANDARD_PAL] = {PAL, CHRONTEL_SYSTEM_PAL},
    [CHRONTEL_STANDARD_PAL_M] = {PAL_M, CHRONTEL_SYSTEM_PAL_M},
    [CHRONTEL_STANDARD_PAL_N] = {PAL, CHRONTEL_SYSTEM_PAL},
    [CHRONTEL_STANDARD_PAL_NC] = {PAL_NC, CHRONTEL_SYSTEM_PAL},
    [CHRONTEL_STANDARD_PAL_60] = {PAL_ON_525_LINES, CHRONTEL_SYSTEM_PAL_M},
    [CHRONTEL_STANDARD_480P] = {NTSC, CHRONTEL_SYSTEM_NTSC},
    [CHRONTEL_STANDARD_576P] = {PAL, CHRONTEL_SYSTEM_PAL},
};

static void set(const struct chrontel_request *request, enum chrontel_fixed_setting setting,
                uint32_t value)
{
    const struct chrontel_fixed_layout *const layout = request->chip->fixed_modes->encoder->layout;

    chrontel_put_split(request->image, layout->settings[setting].high,
                       layout->settings[setting].low, value);
}

/* No mode has more than 8191. */
static uint16_t line_samples(const struct chrontel_fixed_mode *mode)
{
    return (uint16_t)((uint32_t)mode->h_total * mode->sampling_eighths *
                      CHRONTEL_DENOMINATOR_OF(mode) / (4U * CHRONTEL_NUMERATOR_OF(mode)));
}

/* Two samples a pixel, but the widest input is narrowed by a quarter. */
static uint32_t picture_samples(const struct chrontel_timing *input)
{
    return input->h.active * (input->h.active > 800 ? UINT32_C(3) : UINT32_C(4)) / 2;
}

/* The crystal times a fraction. */
static uint32_t clock_of(const struct chrontel_fraction *ratio)
{
    return chrontel_rescale(315000000, ratio->numerator, 22 * ratio->denominator);
}

uint32_t chrontel_fixed_v_total(const struct chrontel_fixed_mode *mode)
{
    uint32_t lines = (mode->flags & CHRONTEL_625_LINES) != 0 ? 625 : 525;

    if ((mode->flags & CHRONTEL_TWO_EXTRA_LINES) != 0) {
        lines += 2;
    }
    return lines * CHRONTEL_DENOMINATOR_OF(mode) / CHRONTEL_NUMERATOR_OF(mode);
}

static void take_usual_blanking(struct chrontel_timing *input,
                                const struct chrontel_fixed_mode *mode)
{
    if (input->interlaced) {
        chrontel_take_bt601_blanking(input,
                                     &chrontel_sdtv_rasters[mode->flags & CHRONTEL_625_LINES]);
    } else {
        chrontel_set_totals(input, mode->h_total, chrontel_fixed_v_total(mode));
    }
}

chrontel_refusal chrontel_plan_fixed_clock(struct chrontel_request *request)
{
    const struct chrontel_fixed_mode *const mode = &request->fixed_mode;
    struct chrontel_report *const report = request->report;
    /* Pixels over crystal cycles in one TV line. A progressive input sends two lines in it. */
    struct chrontel_fraction pll = {
        (report->input.interlaced ? UINT32_C(11) : UINT32_C(22)) * mode->h_total *
            CHRONTEL_DENOMINATOR_OF(mode),
        (uint32_t)crystal_cycles_x11[request->has_625_lines] * CHRONTEL_NUMERATOR_OF(mode),
    };
    const chrontel_refusal refusal = chrontel_lock_to_tv(report, clock_of(&pll));

    if (request->crystal_hz != 0 &&
        chrontel_distance(request->crystal_hz, CHRONTEL_COLOUR_CRYSTAL_HZ) > CRYSTAL_TOLERANCE_HZ) {
        return CHRONTEL_UNSUPPORTED(CRYSTAL);
    }
    chrontel_approximate(&pll, MAX_PLL_N + 2, MAX_PLL_M + 2);
    if (pll.numerator == 1 || pll.denominator == 1) {
        pll.numerator *= 2;
        pll.denominator *= 2;
    }
    set(request, CHRONTEL_MODE_CODE, mode->code);
    set(request, CHRONTEL_PLL_N, pll.numerator - 2);
    set(request, CHRONTEL_PLL_M, pll.denominator - 2);
    set(request, CHRONTEL_PLL_CAPACITOR,
        pll.numerator - 2 < SMALL_CAPACITOR_FROM_N ||
            (mode->flags & CHRONTEL_LARGE_CAPACITOR) != 0);

    const bool is_master =
        request->board->clock_role != CHRONTEL_CLOCK_SLAVE && request->crystal_hz != 0;

    set(request, CHRONTEL_CLOCK_MASTER_FLAG, is_master);
    if (is_master) {
        report->input.pixel_clock_hz = clock_of(&pll);
        report->clock_error_ppm =
            chrontel_ppm(report->input.pixel_clock_hz, report->ideal_pixel_clock_hz);
    }
    return refusal;
}

chrontel_refusal chrontel_plan_fixed_subcarrier(struct chrontel_request *request)
{
    const struct chrontel_fixed_encoder *const encoder = request->chip->fixed_modes->encoder;
    struct chrontel_report *const report = request->report;
    const enum chrontel_subcarrier_source source = request->board->subcarrier_source;
    const bool frozen = request->mode->freeze_dot_crawl;
    uint32_t subcarrier = colours[report->standard].subcarrier;

    if (frozen) {
        if (report->standard <= CHRONTEL_STANDARD_NTSC_J) {
            subcarrier = NTSC_FROZEN;
        } else if (subcarrier == PAL &&
                   (request->fixed_mode.flags & CHRONTEL_TWO_EXTRA_LINES) != 0) {
            subcarrier = PAL_CALM_ON_627_LINES;
        } else {
            return CHRONTEL_UNSUPPORTED(DOT_CRAWL);
        }
    }

    const uint32_t divisor =
        cycles_a_line[subcarrier].denominator * line_samples(&request->fixed_mode);
    uint32_t increment = chrontel_divide(
        ((uint64_t)cycles_a_line[subcarrier].numerator << 32) + divisor / 2, divisor);
    /* With a crystal, only a slave's clock is in doubt. */
    const bool measured = !frozen && request->crystal_hz != 0 &&
                          (encoder->measured_standards & CHRONTEL_BIT(report->standard)) != 0 &&
                          (source == CHRONTEL_SUBCARRIER_FROM_CRYSTAL ||
                           (source == CHRONTEL_SUBCARRIER_DEFAULT &&
                            request->board->clock_role == CHRONTEL_CLOCK_SLAVE));

    if (source == CHRONTEL_SUBCARRIER_FROM_CRYSTAL && !measured) {
        return CHRONTEL_UNSUPPORTED(SUBCARRIER_SOURCE);
    }
    if ((encoder->inferred_standards & CHRONTEL_BIT(report->standard)) != 0) {
        chrontel_mark_inferred(request);
    }
    set(request, CHRONTEL_COLOUR_SYSTEM, colours[report->standard].system);
    set(request, CHRONTEL_SUBCARRIER_MEASURED, measured);
    if (measured) {
        /* The increment is loaded all the same, so that no register is left to chance. */
    } else if (frozen || chrontel_distance(report->input.pixel_clock_hz,
                                           report->ideal_pixel_clock_hz) <= ROUNDING_HZ) {
        set(request, CHRONTEL_SUBCARRIER_LOCKED, subcarrier <= PAL);
        report->subcarrier_error_ppm = report->clock_error_ppm;
    } else {
        increment =
            chrontel_rescale(increment, report->ideal_pixel_clock_hz, report->input.pixel_clock_hz);
    }
    chrontel_put_series(request->image, encoder->layout->increment_top,
                        encoder->layout->increment_registers, increment);
    return CHRONTEL_ACCEPTED;
}

void chrontel_centre_fixed_mode(const struct chrontel_fixed_encoder *encoder,
                                const struct chrontel_fixed_mode *mode,
                                struct chrontel_timing *input, int16_t centre[2])
{
    if (!chrontel_has_totals(input)) {
        take_usual_blanking(input, mode);
    }

    const struct chrontel_centring *const centring = &encoder->centring;
    const uint32_t system = mode->flags & CHRONTEL_625_LINES;
    const uint32_t field_lines = CHRONTEL_LAST_FIELD_LINE(system != 0) + 1;
    const int32_t across = (int32_t)centring->per_line_sample[system] * line_samples(mode) -
                           (int32_t)(centring->per_picture_sample * picture_samples(input)) +
                           centring->offset;
    const uint32_t half_lines_to_middle =
        2 * ((uint32_t)input->v.sync + input->v.back_porch) + input->v.active;
    const uint32_t middle_line =
        (half_lines_to_middle * CHRONTEL_NUMERATOR_OF(mode) / CHRONTEL_DENOMINATOR_OF(mode) + 2) /
        4;
    const uint8_t *const wanted_line =
        input->interlaced ? bt601_middle_line : centring->middle_line;

    /* Position 0 is forbidden. */
    centre[0] = (int16_t)(across < 65536 ? 1 : across / 65536);
    centre[1] = (int16_t)((middle_line + field_lines - wanted_line[system]) % field_lines);
}

/* Keeps the leading edge, which is all that the host counts from. A timing can't tell of a pulse
 * that runs on into the picture, so that one ends early. */
static void take_pulse(const struct chrontel_request *request, struct chrontel_axis *axis,
                       uint32_t length)
{
    const uint32_t lead = (uint32_t)axis->sync + axis->back_porch;
    const uint32_t sync = length < lead ? length : lead;

    if (axis->sync != length && chrontel_has_totals(&request->mode->input)) {
        chrontel_warn(request, CHRONTEL_WARNING_SYNC_PULSES);
    }
    axis->sync = (uint16_t)sync;
    axis->back_porch = (uint16_t)(lead - sync);
}

chrontel_refusal chrontel_plan_fixed_position(struct chrontel_request *request)
{
    const struct chrontel_fixed_encoder *const encoder = request->chip->fixed_modes->encoder;
    const struct chrontel_fixed_mode *const mode = &request->fixed_mode;
    struct chrontel_report *const report = request->report;
    struct chrontel_timing *const input = &report->input;
    int16_t centre[2];

    if ((mode->flags & CHRONTEL_TWO_EXTRA_LINES) != 0) {
        report->warnings |= CHRONTEL_WARNING_LINE_COUNT;
    }
    /* Where the first pixel counts from with embedded sync is not stated. */
    if ((mode->flags & CHRONTEL_BY_ANALOGY) != 0 ||
        request->board->sync_source == CHRONTEL_SYNC_EMBEDDED) {
        chrontel_mark_inferred(request);
    }
    report->scale =
        (struct chrontel_scale){CHRONTEL_NUMERATOR_OF(mode), CHRONTEL_DENOMINATOR_OF(mode)};
    report->picture_width = (uint16_t)chrontel_divide(
        (uint32_t)(chrontel_axis_total(&report->output_timing.h) * picture_samples(input)),
        line_samples(mode));
    report->picture_height =
        (uint16_t)((uint32_t)input->v.active * report->scale.numerator / report->scale.denominator);
    chrontel_centre_fixed_mode(encoder, mode, input, centre);
    if (request->board->sync_source == CHRONTEL_SYNC_FROM_CHIP) {
        take_pulse(request, &input->h, HSYNC_PIXELS);
        /* An interlaced timing counts the pulses of both fields. */
        take_pulse(request, &input->v, (uint32_t)encoder->vsync_lines << input->interlaced);
    }

    const uint32_t first_pixel =
        (uint32_t)((int32_t)input->h.sync + input->h.back_porch + request->board->pipeline_delay);

    set(request, CHRONTEL_FIRST_PIXEL, first_pixel);
    set(request, CHRONTEL_H_POSITION, (uint32_t)centre[0]);
    set(request, CHRONTEL_V_POSITION, (uint32_t)centre[1]);
    return first_pixel > MAX_FIRST_PIXEL ? CHRONTEL_UNSUPPORTED(SYNC_TIMING) : CHRONTEL_ACCEPTED;
}
