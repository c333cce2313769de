/* SPDX-License-Identifier: MIT */
/* The scaling TV encoder of the CH7017 and the CH7009. No reset value of theirs is public, and a
 * reset would cut a panel's power, so every field that a mode relies on is written. */
#include "ch7017_family.h"

/* Where a register has unknown bits and is not read first, all vendors' drivers write them alike.
 */
const struct chrontel_register_spec chrontel_ch7017_tv_registers[CH7017_TV_REGISTER_COUNT] = {
    CHRONTEL_WHOLE(DISPLAY_MODE, 0x6A),
    CHRONTEL_WHOLE(OUTPUT_FORMAT, 0x27),
    CHRONTEL_WHOLE(VIDEO_BANDWIDTH, 0xBE),
    {MISCELLANEOUS, 0x85, 0xFF, 0x3F, 0},
    CHRONTEL_WHOLE(START_ACTIVE_VIDEO, 0x50),
    CHRONTEL_WHOLE(HORIZONTAL_POSITION, 0x25),
    CHRONTEL_WHOLE(VERTICAL_POSITION, 0x00),
    CHRONTEL_WHOLE(BLACK_LEVEL, 0x83),
    {CONTRAST, 0x03, 0xFF, CHRONTEL_MASK_OF(CE), 0},
    CHRONTEL_WHOLE(PLL_CONTROL, 0x80),
    CHRONTEL_WHOLE(PLL_M, 0x3F),
    CHRONTEL_WHOLE(PLL_N, 0x7E),
    CHRONTEL_WHOLE(SUBCARRIER + 0, 0x00),
    CHRONTEL_WHOLE(SUBCARRIER + 1, 0x00),
    CHRONTEL_WHOLE(SUBCARRIER + 2, 0x00),
    CHRONTEL_WHOLE(SUBCARRIER + 3, 0x00),
    {CIV_CONTROL, 0x00, 0xFF ^ CHRONTEL_MASK_OF(CIV_HIGH), CHRONTEL_MASK_OF(PALN | CIVEN), 0},
    {CLOCK_MODE, CH7017_USUAL_CLOCK_MODE, 0xFF, 0x0F, 0},
    {INPUT_CLOCK, 0x40, 0xFF, 0x4F, 0},
    {GPIO_CONTROL, 0xD0, 0xFF ^ CHRONTEL_MASK_OF(GPIOL | POUTE), CHRONTEL_MASK_OF(POUTE | POUTP),
     0},
    CHRONTEL_WHOLE(INPUT_FORMAT, 0x80),
    CHRONTEL_PART(CONNECTION_DETECT, 0x00, CHRONTEL_MASK_OF(SENSE)),
    CHRONTEL_PART(DAC_CONTROL, 0x00, CHRONTEL_MASK_OF(SYNCO | DACG | DACBP)),
    {BUFFERED_CLOCK, 0x00, 0xFF, CHRONTEL_MASK_OF(BCOEN | BCOP | BCO), 0},
    CHRONTEL_PART(TV_SYNC, 0x00, CHRONTEL_MASK_OF(FREE_RUN)),
    CHRONTEL_WHOLE(RESET, CH7017_OUT_OF_RESET),
    {POWER, CHRONTEL_MASK_OF(PD), 0x00, CHRONTEL_MASK_OF(TV_ON | DACPD | PD), 0},
    {VENDOR_CLEARED, 0x00, 0xFF, 0x00, 0},
    CHRONTEL_PART(OUTPUT_SWITCHES, 0x00, CHRONTEL_MASK_OF(DAC_BANK)),
};

static uint8_t running_state(const uint8_t *registers, uint8_t dacs)
{
    return ch7017_power_state(
        chrontel_get_field(registers, DACBP) != 0 ? 0 : CHRONTEL_MASK_OF(TV_ON), dacs);
}

/* What the encoder and the bypass have in common. */
static chrontel_refusal plan_routing(struct chrontel_request *request)
{
    const enum chrontel_output output = request->report->output;
    const bool bypass = output == CHRONTEL_OUTPUT_VGA_BYPASS;
    uint8_t *const image = request->image;

    if ((request->chip->traits & CH7017_LVDS_PART) != 0) {
        chrontel_put_field(image, VOF, VOF_CVBS_SVIDEO);
        chrontel_put_field(image, ROUTE,
                           request->board->panel.shares_tv_port ? ROUTE_SHARED : ROUTE_SEPARATE);
        chrontel_put_field(image, DAC_BANK,
                           bypass || output == CHRONTEL_OUTPUT_YPBPR ? BANK_B : BANK_A);
    }
    /* Bypass is known from the CH7301. */
    if (bypass || (request->chip->traits & CH7017_BY_ANALOGY) != 0) {
        chrontel_mark_inferred(request);
    }
    chrontel_put_field(image, DACBP, bypass);
    image[POWER] = running_state(image, request->report->dacs);
    return bypass ? chrontel_pass_through(request, CH7017_MAX_PIXEL_CLOCK_HZ) : CHRONTEL_ACCEPTED;
}

const chrontel_step chrontel_ch7017_tv_steps[] = {
    plan_routing,
    chrontel_choose_fixed_or_custom_mode,
    chrontel_plan_fixed_clock,
    chrontel_plan_fixed_subcarrier,
    chrontel_plan_fixed_position,
    chrontel_ch7017_plan_encoder,
    chrontel_ch7017_plan_port,
    chrontel_ch7017_plan_pins,
    NULL,
};

const chrontel_step chrontel_ch7017_bypass_steps[] = {
    plan_routing,
    chrontel_ch7017_plan_port,
    chrontel_ch7017_plan_pins,
    NULL,
};

void chrontel_ch7017_halt_tv(struct chrontel_device *device)
{
    chrontel_write_field(device, POWER_STATE, ch7017_power_state(CHRONTEL_MASK_OF(TV_ON), 0));
    chrontel_write_field(device, POUTE, 0);
}

void chrontel_ch7017_set_tv_power(struct chrontel_device *device, enum chrontel_power power,
                                  uint8_t dacs)
{
    if (power != CHRONTEL_POWER_OFF) {
        chrontel_write_field(device, POUTE, chrontel_get_field(device->cache, MASTER));
        chrontel_write_field(device, POWER_STATE, running_state(device->cache, dacs));
        return;
    }
    if (chrontel_get_field(device->cache, PD) == 0) {
        chrontel_ch7017_halt_tv(device);
    }
    chrontel_write_field(device, POWER_STATE, CHRONTEL_MASK_OF(PD));
}

void chrontel_ch7017_adapt_tv_control(const uint8_t *registers, struct chrontel_control_view *view)
{
    const uint8_t control = view->spec.control;
    const uint8_t size_and_scale =
        chrontel_merge(registers[DISPLAY_MODE], CHRONTEL_MASK_OF(VOS), 0);
    const bool interlaced = size_and_scale == CH7017_576I_CODE ||
                            size_and_scale == (CH7017_480I_CODE & ~CHRONTEL_MASK_OF(VOS));

    chrontel_ch7017_adapt_control(registers, view, false);
    /* Interlaced input goes round the scaler and its filters. */
    if (interlaced && control >= CHRONTEL_CONTROL_TEXT_ENHANCEMENT &&
        control <= CHRONTEL_CONTROL_CHROMA_FLICKER_FILTER) {
        view->active = false;
    }
}
