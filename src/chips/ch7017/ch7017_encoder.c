/* SPDX-License-Identifier: MIT */
/* The NTSC and PAL encoder that the CH7206A shares with the scaling parts. */
#include "ch7017_family.h"

const struct chrontel_control_spec chrontel_ch7017_controls[CH7017_CONTROL_COUNT] = {
    {CHRONTEL_CONTROL_H_POSITION, CHRONTEL_RELATIVE, HP_HIGH, HP_LOW, 1, 511, 37},
    {CHRONTEL_CONTROL_V_POSITION, CHRONTEL_RELATIVE | CHRONTEL_WRAPS, VP_HIGH, VP_LOW, 0, 262, 0},
    {CHRONTEL_CONTROL_BRIGHTNESS, CHRONTEL_RELATIVE, 0, BL, 65, 170, 131},
    {CHRONTEL_CONTROL_CONTRAST, 0, 0, CE, 0, 7, 3},
    {CHRONTEL_CONTROL_CVBS_LUMA_BANDWIDTH, 0, 0, YCV, 0, 3, 2},
    {CHRONTEL_CONTROL_SVIDEO_LUMA_BANDWIDTH, 0, 0, YSV, 0, 3, 3},
    {CHRONTEL_CONTROL_CHROMA_BANDWIDTH, 0, 0, CBW, 0, 1, 1},
    {CHRONTEL_CONTROL_MONOCHROME, CHRONTEL_INVERTED, 0, CVBWB, 0, 1, 0},
    {CHRONTEL_CONTROL_TEXT_ENHANCEMENT, 0, 0, TE, 0, 7, 5},
    {CHRONTEL_CONTROL_FLICKER_FILTER, 0, 0, YFF, 0, 3, 1},
    {CHRONTEL_CONTROL_CHROMA_FLICKER_FILTER, 0, 0, CFF, 0, 3, 2},
};

const struct chrontel_fixed_layout chrontel_ch7017_layout = {
    .settings =
        {
            [CHRONTEL_MODE_CODE] = {MODE_CODE, 0},
            [CHRONTEL_COLOUR_SYSTEM] = {VOS, 0},
            [CHRONTEL_CLOCK_MASTER_FLAG] = {MASTER, 0},
            [CHRONTEL_PLL_M] = {M_LOW, M_HIGH},
            [CHRONTEL_PLL_N] = {N_LOW, N_HIGH},
            [CHRONTEL_PLL_CAPACITOR] = {PLLCAP, 0},
            [CHRONTEL_SUBCARRIER_MEASURED] = {CIVEN, 0},
            [CHRONTEL_SUBCARRIER_LOCKED] = {CFRB, 0},
            [CHRONTEL_FIRST_PIXEL] = {SAV_LOW, SAV_HIGH},
            [CHRONTEL_H_POSITION] = {HP_LOW, HP_HIGH},
            [CHRONTEL_V_POSITION] = {VP_LOW, VP_HIGH},
        },
    .increment_top = FSCI_TOP,
    .increment_registers = 4,
};

const struct chrontel_patterns chrontel_ch7017_patterns = {
    .address = RESET,
    .mask = CHRONTEL_MASK_OF(TSTP),
    .offered =
        CHRONTEL_BIT(CHRONTEL_PATTERN_COLOUR_BARS) | CHRONTEL_BIT(CHRONTEL_PATTERN_HORIZONTAL_RAMP),
    .values = {[CHRONTEL_PATTERN_COLOUR_BARS] = 1, [CHRONTEL_PATTERN_HORIZONTAL_RAMP] = 2},
};

/* The black level that goes with the standard and the DAC gain in these registers. */
static uint8_t black_level(const uint8_t *registers, bool is_dvd_part)
{
    const uint8_t gain = chrontel_get_field(registers, DACG);
    const bool from_ycbcr = (gain & DACG_YCBCR) != 0;

    if ((gain & DACG_NO_SET_UP) == 0) {
        return from_ycbcr ? 112 : 131;
    }
    if (chrontel_get_field(registers, VOS) == CHRONTEL_SYSTEM_NTSC_J ||
        chrontel_get_field(registers, VOF) == VOF_YPBPR) {
        return from_ycbcr ? 88 : 102;
    }
    if (from_ycbcr) {
        return 94;
    }
    return is_dvd_part ? 109 : 110;
}

static void put_levels(const struct chrontel_request *request)
{
    const struct chrontel_report *const report = request->report;
    const bool component =
        report->output == CHRONTEL_OUTPUT_YPBPR || report->output == CHRONTEL_OUTPUT_YPBPR_CVBS;
    const bool set_up = !component && chrontel_has_black_set_up(report->standard);
    const bool is_dvd_part = (request->chip->traits & CH7017_DVD_PART) != 0;
    uint8_t *const image = request->image;

    if (component) {
        chrontel_put_field(image, VOF, VOF_YPBPR);
    } else if (report->output == CHRONTEL_OUTPUT_SCART) {
        chrontel_put_field(image, VOF, VOF_SCART);
    }
    /* Component levels are given for YCbCr input alone; NTSC-J's stand in, as they do there. Every
     * level for YCbCr input is from the CH7206A's datasheet. */
    if (request->is_ycbcr ? !is_dvd_part : component) {
        chrontel_mark_inferred(request);
    }
    image[DAC_CONTROL] =
        (uint8_t)CH7017_BITS(DACG, (set_up ? 0U : (uint32_t)DACG_NO_SET_UP) |
                                       (request->is_ycbcr ? (uint32_t)DACG_YCBCR : 0U));
    image[BLACK_LEVEL] = black_level(image, is_dvd_part);
}

chrontel_refusal chrontel_ch7017_plan_encoder(struct chrontel_request *request)
{
    uint8_t *const image = request->image;

    put_levels(request);
    chrontel_put_field(image, POUTE, chrontel_get_field(image, MASTER));
    image[GPIO_CONTROL] |= (uint8_t)CH7017_BITS(POUTP, request->board->invert_clock_out);
    if (request->report->standard == CHRONTEL_STANDARD_PAL_NC) {
        image[CIV_CONTROL] |= (uint8_t)CH7017_BITS(PALN, chrontel_get_field(image, CIVEN));
    }
    return CHRONTEL_ACCEPTED;
}

void chrontel_ch7017_adapt_control(const uint8_t *registers, struct chrontel_control_view *view,
                                   bool is_dvd_part)
{
    struct chrontel_control_spec *const spec = &view->spec;

    if (spec->control == CHRONTEL_CONTROL_BRIGHTNESS) {
        spec->usual = black_level(registers, is_dvd_part);
    } else if (spec->control == CHRONTEL_CONTROL_V_POSITION) {
        spec->maximum =
            CHRONTEL_LAST_FIELD_LINE(chrontel_get_field(registers, VOS) == CHRONTEL_SYSTEM_PAL);
    }
}

void chrontel_ch7017_observe_tv(uint8_t *registers, struct chrontel_observation *found)
{
    const bool dvi_alone =
        chrontel_get_field(registers, DVI_ON) != 0 && chrontel_get_field(registers, TV_ON) == 0;

    chrontel_observe_dacs(found, chrontel_get_field(registers, PD) != 0 || dvi_alone,
                          chrontel_get_field(registers, DACPD), DACS_ALL, DACS_ALL);
    found->output = chrontel_get_field(registers, DACBP) != 0 ? CHRONTEL_OUTPUT_VGA_BYPASS
                                                              : CHRONTEL_OUTPUT_DEFAULT;
}

uint32_t chrontel_ch7017_interpret_loads(struct chrontel_device *device,
                                         struct chrontel_detection *detection)
{
    (void)device;
    for (size_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        detection->dac[dac] = (detection->raw & CHRONTEL_BIT(dac + 1)) != 0
                                  ? CHRONTEL_LOAD_CONNECTED
                                  : CHRONTEL_LOAD_OPEN;
    }
    return 0;
}
