/* SPDX-License-Identifier: MIT */
/* From a fixed mode, its PLL and its subcarrier increment to what a TV gets. */
#include "sim_fixed.h"

/* The automatic subcarrier takes the crystal to be 315/22 MHz. */
#define CRYSTAL_NUMERATOR_HZ UINT32_C(315000000)
#define CRYSTAL_DENOMINATOR  22U

/* In hundredths of a hertz, between the subcarriers near 3.58 MHz and the one at 4.43 MHz. */
#define SUBCARRIER_DIVIDE UINT32_C(400000000)

uint32_t chrontel_sim_encoder_clock(const struct chrontel_sim *sim,
                                    const struct sim_encoder *encoder)
{
    if (!encoder->master) {
        return sim->wiring.host.pixel_clock_hz;
    }
    const uint32_t divisor = encoder->m + UINT32_C(2);
    const uint64_t clock_hz = chrontel_sim_divide(
        (uint64_t)sim->wiring.crystal_hz * (encoder->n + 2U) + divisor / 2, divisor);
    return clock_hz > UINT32_C(0xFFFFFFFF) ? UINT32_C(0xFFFFFFFF) : (uint32_t)clock_hz;
}

/* VOS gives the line count and the colour coding; the subcarrier settles the rest. */
static enum chrontel_standard standard_of(const struct sim_encoder *encoder, bool high_subcarrier)
{
    const enum sim_vos vos = sim_vos_of(encoder->mode_code);
    if (vos == SIM_VOS_PAL) {
        return high_subcarrier ? CHRONTEL_STANDARD_PAL : CHRONTEL_STANDARD_PAL_NC;
    }
    if (vos == SIM_VOS_PAL_M) {
        return high_subcarrier ? CHRONTEL_STANDARD_PAL_60 : CHRONTEL_STANDARD_PAL_M;
    }
    if (high_subcarrier) {
        return CHRONTEL_STANDARD_NTSC_443;
    }
    return vos == SIM_VOS_NTSC ? CHRONTEL_STANDARD_NTSC : CHRONTEL_STANDARD_NTSC_J;
}

static enum chrontel_standard automatic_standard(const struct sim_encoder *encoder)
{
    return standard_of(encoder,
                       sim_vos_of(encoder->mode_code) == SIM_VOS_PAL && !encoder->automatic_pal_nc);
}

/* In hundredths of a hertz. */
static uint64_t automatic_subcarrier(const struct chrontel_sim *sim,
                                     const struct sim_encoder *encoder)
{
    const uint64_t nominal = chrontel_sim_subcarrier(automatic_standard(encoder));
    const uint64_t scaled =
        chrontel_sim_divide(nominal * sim->wiring.crystal_hz, CRYSTAL_NUMERATOR_HZ / 1000);
    return chrontel_sim_divide(scaled * CRYSTAL_DENOMINATOR, 1000);
}

static void watch_subcarrier(const struct chrontel_sim *sim, const struct sim_encoder *encoder,
                             uint32_t sampling_hz, struct chrontel_sim_picture *picture)
{
    uint64_t subcarrier = 0;
    if (encoder->automatic) {
        subcarrier = automatic_subcarrier(sim, encoder);
        picture->standard = automatic_standard(encoder);
    } else {
        subcarrier = ((uint64_t)encoder->fsci * sampling_hz >> 16) * 100 >> 16;
        picture->standard = standard_of(encoder, subcarrier > SUBCARRIER_DIVIDE);
    }
    picture->subcarrier_error_ppm =
        chrontel_sim_ppm(subcarrier, chrontel_sim_subcarrier(picture->standard));
}

static uint32_t sampling_clock(const struct sim_fixed_mode *mode, uint32_t clock_hz)
{
    return (uint32_t)((uint64_t)clock_hz * mode->sampling_eighths / 8);
}

static bool rate_locks(const struct sim_fixed_mode *mode, uint32_t clock_hz)
{
    if (mode->tv_lines == 525) {
        return chrontel_sim_rate_locks(
            chrontel_sim_rate_error(&mode->raster, clock_hz, CHRONTEL_STANDARD_NTSC));
    }
    /* The mode with 627 lines keeps the line rate, not the field rate. */
    const uint64_t as_if_625 = chrontel_sim_divide((uint64_t)clock_hz * mode->tv_lines, 625);
    return as_if_625 >> 32 == 0 && chrontel_sim_rate_locks(chrontel_sim_rate_error(
                                       &mode->raster, (uint32_t)as_if_625, CHRONTEL_STANDARD_PAL));
}

enum chrontel_sim_problem chrontel_sim_encoder_watch(const struct chrontel_sim *sim,
                                                     const struct sim_encoder *encoder,
                                                     struct chrontel_sim_picture *picture)
{
    struct sim_fixed_mode mode;
    if (!chrontel_sim_find_mode(sim, encoder->mode_code, &mode)) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    if (encoder->master && sim->wiring.crystal_hz == 0) {
        return CHRONTEL_SIM_NO_CRYSTAL;
    }
    const uint32_t clock_hz = chrontel_sim_encoder_clock(sim, encoder);
    const enum chrontel_sim_problem problem =
        chrontel_sim_check_input(sim, clock_hz, &encoder->sync, &mode.raster, picture);
    if (problem == CHRONTEL_SIM_WRONG_TOTALS && mode.doubtful &&
        chrontel_sim_raster_of(&sim->wiring.host).v_total == mode.raster.v_total) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    if (problem != CHRONTEL_SIM_LOCKED) {
        return problem;
    }
    if (!rate_locks(&mode, clock_hz)) {
        return CHRONTEL_SIM_FRAME_RATE;
    }
    watch_subcarrier(sim, encoder, sampling_clock(&mode, clock_hz), picture);
    return CHRONTEL_SIM_LOCKED;
}

uint32_t chrontel_sim_encoder_civ(const struct chrontel_sim *sim, const struct sim_encoder *encoder)
{
    struct sim_fixed_mode mode;
    if (!chrontel_sim_find_mode(sim, encoder->mode_code, &mode)) {
        return 0;
    }
    const uint64_t sampling_centihz =
        (uint64_t)sampling_clock(&mode, chrontel_sim_encoder_clock(sim, encoder)) * 100;
    if (sampling_centihz == 0) {
        return 0;
    }
    return (uint32_t)chrontel_sim_divide(automatic_subcarrier(sim, encoder) << 32,
                                         sampling_centihz);
}

static bool has_wrong_gain(const struct sim_encoder *encoder)
{
    const enum sim_vos vos = sim_vos_of(encoder->mode_code);
    /* PAL-M's code also serves PAL-60, which has PAL's levels. */
    return vos != SIM_VOS_PAL_M && encoder->high_gain != (vos != SIM_VOS_NTSC);
}

uint32_t chrontel_sim_encoder_rules(const struct chrontel_sim *sim,
                                    const struct sim_encoder *encoder)
{
    struct sim_fixed_mode mode;
    if (!chrontel_sim_find_mode(sim, encoder->mode_code, &mode)) {
        mode.tv_lines = sim_vos_of(encoder->mode_code) == SIM_VOS_PAL ? 625 : 525;
    }
    uint32_t rules = 0;
    if (encoder->hp == 0) {
        rules |= SIM_RULE(H_POSITION);
    }
    if (encoder->vp > mode.tv_lines / 2) {
        rules |= SIM_RULE(V_POSITION);
    }
    if (encoder->automatic && encoder->frame_locked) {
        rules |= SIM_RULE(SUBCARRIER_LOCK);
    }
    if (has_wrong_gain(encoder)) {
        rules |= SIM_RULE(DAC_GAIN);
    }
    return rules;
}
