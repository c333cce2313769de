/* SPDX-License-Identifier: MIT */
/* The TV, VGA and DVI outputs of the parts on the CH7009's map. */
#include "sim_ch7009_picture.h"

/* The VOF field. */
enum output_format {
    VOF_RAW,
    VOF_ENCODED,
    VOF_YPRPB,
    VOF_SCART
};

/* The CH7206's progressive modes, and the interlaced ones whose input they take. */
enum mode_code {
    MODE_480P = 0x18,
    MODE_576P = 0x38,
    MODE_480I = 0x88,
    MODE_576I = 0xA0
};

#define SYNCO_INPUT     1
#define SYNCO_COMPOSITE 2
#define CVBS_DACS       0x09U
#define SVIDEO_DACS     0x06U

#define MAX_PIXEL_CLOCK_HZ UINT32_C(165000000)
#define MAX_DVD_XCLK_HZ    UINT32_C(148500000)
#define DVI_LOW_BAND_HZ    UINT32_C(65000000)

static bool is_progressive(const struct chrontel_sim *sim)
{
    return sim_has(sim, SIM_DVD) && sim_any(sim, HDTV_MODE, HDTV_ENABLE);
}

static uint8_t input_mode_code(const struct chrontel_sim *sim)
{
    const uint8_t code = sim_get(sim, DISPLAY_MODE);
    if (!is_progressive(sim)) {
        return code;
    }
    return code == MODE_576P ? MODE_576I : MODE_480I;
}

struct sim_encoder chrontel_sim_ch7009_encoder(const struct chrontel_sim *sim)
{
    return (struct sim_encoder){
        .mode_code = input_mode_code(sim),
        .master = sim_any(sim, CLOCK_MODE, CLOCK_MASTER),
        .m = sim_join(sim, sim_bits(sim, PLL_CONTROL, 2, 2), PLL_M),
        .n = sim_join(sim, sim_bits(sim, PLL_CONTROL, 4, 3), PLL_N),
        .sync = {.from_chip = sim_any(sim, FORMAT, FORMAT_SYO),
                 .embedded = sim_any(sim, FORMAT, FORMAT_DES),
                 .h_positive = sim_any(sim, FORMAT, FORMAT_HSP),
                 .v_positive = sim_any(sim, FORMAT, FORMAT_VSP)},
        .fsci = sim_big_endian(sim, FSCI_FIRST, 4),
        .automatic = sim_any(sim, CIV_CONTROL, CIV_ENABLE),
        .automatic_pal_nc = sim_any(sim, CIV_CONTROL, CIV_PALN),
        .frame_locked = sim_any(sim, BANDWIDTH, BANDWIDTH_CFRB),
        .high_gain = sim_any(sim, DAC_CONTROL, DAC_GAIN_HIGH),
        .hp = sim_join(sim, sim_bits(sim, POSITION_TOP, 4, 4), HP),
        .vp = sim_join(sim, sim_bits(sim, POSITION_TOP, 3, 3), VP),
    };
}

static bool is_bypassed(const struct chrontel_sim *sim)
{
    return sim_any(sim, DAC_CONTROL, DAC_BYPASS);
}

static enum output_format output_format(const struct chrontel_sim *sim)
{
    return (enum output_format)sim_bits(sim, OUTPUT_FORMAT, 7, 6);
}

uint32_t chrontel_sim_ch7009_rules(const struct chrontel_sim *sim)
{
    if (sim_has(sim, SIM_DVD) && sim_bits(sim, DAC_CONTROL, 4, 3) == SYNCO_INPUT) {
        return SIM_RULE(RESERVED_BITS);
    }
    if (!sim_tv_is_on(sim) || is_bypassed(sim)) {
        return 0;
    }
    const struct sim_encoder encoder = chrontel_sim_ch7009_encoder(sim);
    uint32_t rules = chrontel_sim_encoder_rules(sim, &encoder);
    if (sim_any(sim, DAC_CONTROL, DAC_GAIN_YCRCB) != sim_ch7009_takes_ycrcb(sim)) {
        rules |= SIM_RULE(DAC_GAIN);
    }
    /* Component video has gains of its own, and not all of them are public. */
    if (output_format(sim) == VOF_YPRPB) {
        rules &= ~SIM_RULE(DAC_GAIN);
    }
    if (sim_get(sim, BLACK_LEVEL) < 65 || sim_get(sim, BLACK_LEVEL) > 170) {
        rules |= SIM_RULE(BLACK_LEVEL);
    }
    return rules;
}

/* Which of its four DACs an LVDS part uses for blue or Pb is unknown, so it needs them all. */
static uint8_t component_dacs(const struct chrontel_sim *sim)
{
    return sim_has(sim, SIM_LVDS) ? SIM_FOUR_DACS : SIM_THREE_DACS;
}

static enum chrontel_sim_problem watch_scart(const struct chrontel_sim *sim,
                                             struct chrontel_sim_picture *picture)
{
    const uint8_t rgb_dacs = sim_has(sim, SIM_LVDS) ? 0x0E : 0x07;
    /* The TV takes its sync from the composite video on the fourth DAC, or from the sync pin. */
    const bool has_sync_pin = sim_bits(sim, DAC_CONTROL, 4, 3) == SYNCO_COMPOSITE;
    return chrontel_sim_whole_output(CHRONTEL_OUTPUT_SCART, has_sync_pin ? rgb_dacs : SIM_FOUR_DACS,
                                     picture);
}

static enum chrontel_sim_problem watch_connectors(const struct chrontel_sim *sim,
                                                  struct chrontel_sim_picture *picture)
{
    if (is_bypassed(sim)) {
        return chrontel_sim_whole_output(CHRONTEL_OUTPUT_VGA_BYPASS, component_dacs(sim), picture);
    }
    const enum output_format format = output_format(sim);
    if (!sim_has(sim, SIM_LVDS | SIM_DVD)) {
        /* The CH7011's tables show both codes for composite video, and no other output. */
        return format > VOF_ENCODED ? CHRONTEL_SIM_UNKNOWN_MODE
                                    : chrontel_sim_encoded_output(CVBS_DACS, SVIDEO_DACS, picture);
    }
    if (format == VOF_YPRPB) {
        const bool with_cvbs =
            sim_has(sim, SIM_DVD) && !is_progressive(sim) && picture->live_dacs == SIM_FOUR_DACS;
        return chrontel_sim_whole_output(with_cvbs ? CHRONTEL_OUTPUT_YPBPR_CVBS
                                                   : CHRONTEL_OUTPUT_YPBPR,
                                         component_dacs(sim), picture);
    }
    if (format == VOF_RAW || is_progressive(sim)) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    return format == VOF_SCART ? watch_scart(sim, picture)
                               : chrontel_sim_encoded_output(CVBS_DACS, SVIDEO_DACS, picture);
}

static enum chrontel_sim_problem check_routing(const struct chrontel_sim *sim,
                                               enum chrontel_output output)
{
    if (!sim_has(sim, SIM_LVDS)) {
        return CHRONTEL_SIM_LOCKED;
    }
    if (!sim_route_is_known(sim)) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    const bool on_bank_b = output == CHRONTEL_OUTPUT_YPBPR || output == CHRONTEL_OUTPUT_VGA_BYPASS;
    return sim_bits(sim, LVDS_OUTPUTS, 6, 5) == (on_bank_b ? BANK_B : BANK_A)
               ? CHRONTEL_SIM_LOCKED
               : CHRONTEL_SIM_DAC_ROUTING;
}

/* The CH7206's limit is on its clock pin, and the others' on the pixels. */
static uint32_t max_pixel_clock_hz(const struct chrontel_sim *sim)
{
    if (!sim_has(sim, SIM_DVD)) {
        return MAX_PIXEL_CLOCK_HZ;
    }
    return sim_any(sim, CLOCK_MODE, CLOCK_DOUBLE) ? MAX_DVD_XCLK_HZ / 2 : MAX_DVD_XCLK_HZ;
}

/* DVI and the bypass pass the host's timing on, and take their syncs from it alone. */
static enum chrontel_sim_problem watch_unscaled(const struct chrontel_sim *sim,
                                                struct chrontel_sim_picture *picture)
{
    const uint32_t clock_hz = sim->wiring.host.pixel_clock_hz;
    struct sim_sync sync = chrontel_sim_ch7009_encoder(sim).sync;
    sync.from_chip = sync.from_chip && sim_has(sim, SIM_DVD);
    if (clock_hz > max_pixel_clock_hz(sim)) {
        return CHRONTEL_SIM_CLOCK_RANGE;
    }
    return chrontel_sim_check_input(sim, clock_hz, &sync, NULL, picture);
}

static bool dvi_pll_suits_clock(const struct chrontel_sim *sim)
{
    const bool high = sim->wiring.host.pixel_clock_hz > DVI_LOW_BAND_HZ;
    return sim_get(sim, DVI_CHARGE_PUMP) == (high ? 0x06 : 0x08) &&
           sim_get(sim, DVI_DIVIDER) == (high ? 0x26 : 0x16) &&
           sim_get(sim, DVI_FILTER) == (high ? 0xA0 : 0x60);
}

static enum chrontel_sim_problem watch_dvi(const struct chrontel_sim *sim,
                                           struct chrontel_sim_picture *picture)
{
    const bool with_vga =
        is_bypassed(sim) && (picture->live_dacs & SIM_THREE_DACS) == SIM_THREE_DACS;
    picture->output = with_vga ? CHRONTEL_OUTPUT_DVI_VGA : CHRONTEL_OUTPUT_DVI;
    const enum chrontel_sim_problem problem = watch_unscaled(sim, picture);
    if (problem == CHRONTEL_SIM_LOCKED && !dvi_pll_suits_clock(sim)) {
        return CHRONTEL_SIM_PLL_NOT_LOCKED;
    }
    return problem;
}

static enum chrontel_sim_problem watch_encoder(const struct chrontel_sim *sim,
                                               struct chrontel_sim_picture *picture)
{
    const uint8_t code = sim_get(sim, DISPLAY_MODE);
    if (is_progressive(sim) && code != MODE_480P && code != MODE_576P) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    const struct sim_encoder encoder = chrontel_sim_ch7009_encoder(sim);
    if (encoder.master && !sim_any(sim, GPIO, GPIO_POUTE)) {
        return CHRONTEL_SIM_NO_SIGNAL;
    }
    /* SiS leaves a slave running free once it is in step, and registers don't show whether it is.
     */
    if (encoder.master && sim_has(sim, SIM_TV) && sim_any(sim, TV_SYNC, TV_SYNC_FREE)) {
        return CHRONTEL_SIM_NO_SYNC;
    }
    const enum chrontel_sim_problem problem = chrontel_sim_encoder_watch(sim, &encoder, picture);
    if (is_progressive(sim)) {
        picture->standard = code == MODE_480P ? CHRONTEL_STANDARD_480P : CHRONTEL_STANDARD_576P;
        picture->subcarrier_error_ppm = 0;
    }
    return problem;
}

static enum chrontel_sim_problem check_running(const struct chrontel_sim *sim,
                                               const struct chrontel_sim_picture *picture)
{
    if (sim_ch7009_in_reset(sim)) {
        return CHRONTEL_SIM_IN_RESET;
    }
    if (!sim_dvi_is_on(sim)) {
        if (sim_any(sim, POWER, POWER_DOWN) || (!sim_tv_is_on(sim) && !is_bypassed(sim))) {
            return CHRONTEL_SIM_POWERED_DOWN;
        }
        if (picture->live_dacs == 0) {
            return CHRONTEL_SIM_DACS_OFF;
        }
    }
    if (sim_any(sim, DETECT, DETECT_SENSE)) {
        return CHRONTEL_SIM_SENSING;
    }
    if (sim_bits(sim, FORMAT, 2, 0) > IDF_YCRCB) {
        /* The LVDS parts gang their ports for these formats. */
        return sim_has(sim, SIM_LVDS) ? CHRONTEL_SIM_UNKNOWN_MODE : CHRONTEL_SIM_BAD_FORMAT;
    }
    return sim_any(sim, FORMAT, FORMAT_DES) && !sim_ch7009_takes_ycrcb(sim)
               ? CHRONTEL_SIM_BAD_FORMAT
               : CHRONTEL_SIM_LOCKED;
}

enum chrontel_sim_problem chrontel_sim_ch7009_watch(const struct chrontel_sim *sim,
                                                    struct chrontel_sim_picture *picture)
{
    enum chrontel_sim_problem problem = check_running(sim, picture);
    if (problem != CHRONTEL_SIM_LOCKED) {
        return problem;
    }
    picture->test_pattern = sim_any(sim, RESET, RESET_PATTERN);
    if (sim_dvi_is_on(sim)) {
        return watch_dvi(sim, picture);
    }
    problem = watch_connectors(sim, picture);
    if (problem == CHRONTEL_SIM_LOCKED) {
        problem = check_routing(sim, picture->output);
    }
    if (problem != CHRONTEL_SIM_LOCKED) {
        return problem;
    }
    return is_bypassed(sim) ? watch_unscaled(sim, picture) : watch_encoder(sim, picture);
}
