/* SPDX-License-Identifier: MIT */
/* The DVI transmitter of the CH7009, CH7010 and CH7301. */
#include "ch7017_family.h"

#define MIN_DVI_CLOCK_HZ  UINT32_C(25000000)
#define LOW_BAND_UP_TO_HZ UINT32_C(65000000)
#define SETTLE_US         500U

/* Values with no known formula. */
enum high_band {
    HIGH_BAND_VCO = 0x2D,
    HIGH_BAND_CHARGE_PUMP = 0x06,
    HIGH_BAND_DIVIDER = 0x26,
    HIGH_BAND_FILTER = 0xA0
};

/* The PLL's registers start from the low band's values. */
/* clang-format off */
#define DVI_REGISTERS \
    CHRONTEL_PART(CLOCK_MODE, 0x00, CHRONTEL_MASK_OF(MASTER | MCP | XCM)), \
    CHRONTEL_PART(INPUT_CLOCK, 0x00, CHRONTEL_MASK_OF(XCMD)), \
    CHRONTEL_WHOLE(INPUT_FORMAT, 0x80), \
    CHRONTEL_PART(CONNECTION_DETECT, 0x00, CHRONTEL_MASK_OF(SENSE)), \
    CHRONTEL_PART(DAC_CONTROL, 0x00, CHRONTEL_MASK_OF(SYNCO | DACG | DACBP)), \
    CHRONTEL_WHOLE(DVI_PLL_CHARGE_PUMP, 0x08), \
    CHRONTEL_WHOLE(DVI_PLL_DIVIDER, 0x16), \
    CHRONTEL_WHOLE(DVI_PLL_FILTER, 0x60), \
    CHRONTEL_WHOLE(RESET, CH7017_OUT_OF_RESET), \
    {POWER, CHRONTEL_MASK_OF(PD), 0x00, CHRONTEL_MASK_OF(DVI_ON | PD) | (DACS_0_TO_2 << 1), 0}
/* clang-format on */

static const struct chrontel_register_spec ch7009_registers[] = {
    DVI_REGISTERS,
    CHRONTEL_PART(GPIO_CONTROL, 0x00, CHRONTEL_MASK_OF(POUTE)),
    {BUFFERED_CLOCK, 0x00, 0xFF, CHRONTEL_MASK_OF(BCOEN | BCOP | BCO), 0},
    {DVI_CONTROL, 0x00, 0xFF, 0x00, 0},
    {DVI_PLL_VCO, 0x23, 0xFF, 0x00, 0},
    {DVI_PLL_SUPPLY, 0x30, 0xFF, 0x00, 0},
    {DVI_CLOCK_TEST, 0x00, 0xFF, 0x00, 0},
};

/* No CH7301 board writes the buffered clock's register, and the CH7301C may lack it. */
static const struct chrontel_register_spec ch7301_registers[] = {
    DVI_REGISTERS,
    CHRONTEL_PART(HOT_PLUG, 0x00, CHRONTEL_MASK_OF(IGNORE_HOT_PLUG)),
    {DVI_SYNC_POLARITY, 0x00, 0xFF, 0x00, 0},
};

/* The CH7301 has no DAC 3, and its boards leave that bit clear. */
static uint8_t power_state(const struct chrontel_chip *chip, bool linked, uint8_t dacs)
{
    return ch7017_power_state(linked ? CHRONTEL_MASK_OF(DVI_ON) : 0,
                              chip->cvbs_dacs == 0 ? dacs | DAC_3 : dacs);
}

static chrontel_refusal plan_link(struct chrontel_request *request)
{
    const struct chrontel_report *const report = request->report;
    const bool linked = report->output != CHRONTEL_OUTPUT_VGA_BYPASS;
    uint8_t *const image = request->image;
    const chrontel_refusal refusal = chrontel_pass_through(request, CH7017_MAX_PIXEL_CLOCK_HZ);

    if (linked && report->input.pixel_clock_hz < MIN_DVI_CLOCK_HZ) {
        chrontel_warn(request, CHRONTEL_WARNING_CLOCK_RANGE);
    }
    /* Only the CH7017 is known to take a faster clock than its pixels' limit. */
    if (request->board->clock_multiple == 2 &&
        report->input.pixel_clock_hz > CH7017_MAX_PIXEL_CLOCK_HZ / 2) {
        chrontel_mark_inferred(request);
    }
    /* Only the CH7301 is known to feed its DACs beside the link. */
    if (report->dacs != 0 && (request->chip->traits & CH7017_BY_ANALOGY) != 0) {
        chrontel_mark_inferred(request);
    }
    if (report->input.pixel_clock_hz > LOW_BAND_UP_TO_HZ) {
        image[DVI_PLL_VCO] = HIGH_BAND_VCO;
        image[DVI_PLL_CHARGE_PUMP] = HIGH_BAND_CHARGE_PUMP;
        image[DVI_PLL_DIVIDER] = HIGH_BAND_DIVIDER;
        image[DVI_PLL_FILTER] = HIGH_BAND_FILTER;
    }
    chrontel_put_field(image, DACBP, report->output != CHRONTEL_OUTPUT_DVI);
    image[POWER] = power_state(request->chip, linked, report->dacs);
    return refusal;
}

static const chrontel_step ch7009_steps[] = {plan_link, chrontel_ch7017_plan_port,
                                             chrontel_ch7017_plan_pins, NULL};

/* Two drivers set the bit, and only one says what for. */
static chrontel_refusal plan_hot_plug(struct chrontel_request *request)
{
    if (request->board->ignore_hot_plug) {
        chrontel_put_field(request->image, IGNORE_HOT_PLUG, 1);
        chrontel_mark_inferred(request);
    }
    return CHRONTEL_ACCEPTED;
}

static const chrontel_step ch7301_steps[] = {plan_link, chrontel_ch7017_plan_port,
                                             chrontel_ch7017_plan_pins, plan_hot_plug, NULL};

/* It has no encoder to make a composite sync. */
static const struct chrontel_option_limit ch7301_limits[] = {
    {CHRONTEL_OPTION_SYNC_OUTPUT, CHRONTEL_ERROR_UNSUPPORTED,
     CHRONTEL_VALUE(CHRONTEL_SYNC_OUTPUT_HORIZONTAL) | CHRONTEL_VALUE(CHRONTEL_SYNC_OUTPUT_NONE)},
    {CHRONTEL_OPTION_TERMINATION, CHRONTEL_ERROR_UNSUPPORTED,
     CHRONTEL_VALUE(CHRONTEL_TERMINATION_DOUBLE)},
    {CHRONTEL_OPTION_CLOCK_MULTIPLE, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_VALUES_UP_TO(2)},
    {0, 0, 0},
};

static void halt(struct chrontel_device *device)
{
    chrontel_write_field(device, POWER_STATE, CHRONTEL_MASK_OF(PD));
}

/* Blanking stops the link, as the chip can't send black by itself. */
static void set_power(struct chrontel_device *device, enum chrontel_power power, uint8_t dacs)
{
    const bool was_linked = chrontel_get_field(device->cache, DVI_ON) != 0;
    const bool linked = power == CHRONTEL_POWER_ON &&
                        device->streams[CHRONTEL_MAIN_STREAM].output != CHRONTEL_OUTPUT_VGA_BYPASS;

    if (power == CHRONTEL_POWER_OFF) {
        halt(device);
        return;
    }
    chrontel_write_field(device, POWER_STATE, power_state(device->chip, linked, dacs));
    if (!was_linked && chrontel_get_field(device->cache, DVI_ON) != 0) {
        chrontel_wait_us(device, SETTLE_US);
    }
}

/* With the link off, the registers don't tell whether it was in use; it is taken to have been. */
static void observe(uint8_t *registers, struct chrontel_observation *found)
{
    const bool linked = chrontel_get_field(registers, DVI_ON) != 0;
    const bool bypass = chrontel_get_field(registers, DACBP) != 0;

    chrontel_observe_dacs(found, chrontel_get_field(registers, PD) != 0,
                          bypass ? chrontel_get_field(registers, DACPD) : DACS_ALL, DACS_0_TO_2,
                          bypass ? DACS_0_TO_2 : 0);
    found->output = bypass ? CHRONTEL_OUTPUT_DVI_VGA : CHRONTEL_OUTPUT_DVI;
    if (found->power == CHRONTEL_POWER_ON && !linked) {
        found->output = CHRONTEL_OUTPUT_VGA_BYPASS;
    }
    if (found->power == CHRONTEL_POWER_BLANKED && linked) {
        found->power = CHRONTEL_POWER_ON;
        found->dacs = 0;
    }
}

const struct chrontel_path chrontel_ch7009_dvi_path = {
    .steps = ch7009_steps,
    .halt = halt,
    .set_power = set_power,
    .observe = observe,
    .registers = ch7009_registers,
    .register_count = CHRONTEL_LENGTH(ch7009_registers),
    .options = CH7017_PORT_OPTIONS | CH7017_ENCODER_OPTIONS | CHRONTEL_OPTION(CUSTOM_MODE),
    .ignored_options = CH7017_FIXED_MODE_OPTIONS,
    .limits = chrontel_ch7017_limits,
    .outputs = CHRONTEL_OUTPUT(DVI) | CHRONTEL_OUTPUT(DVI_VGA),
};

const struct chrontel_path chrontel_ch7301_dvi_path = {
    .steps = ch7301_steps,
    .halt = halt,
    .set_power = set_power,
    .observe = observe,
    .registers = ch7301_registers,
    .register_count = CHRONTEL_LENGTH(ch7301_registers),
    .options = CH7017_PORT_OPTIONS | CHRONTEL_OPTION(SYNC_OUTPUT) | CHRONTEL_OPTION(HOT_PLUG),
    .limits = ch7301_limits,
    .outputs = CHRONTEL_OUTPUT(DVI) | CHRONTEL_OUTPUT(DVI_VGA) | CHRONTEL_OUTPUT(VGA_BYPASS),
};

uint32_t chrontel_ch7017_interpret_hot_plug(struct chrontel_device *device,
                                            struct chrontel_detection *detection)
{
    (void)device;
    if ((detection->raw & CHRONTEL_MASK_OF(DVIT)) != 0) {
        detection->output[CHRONTEL_OUTPUT_DVI] = CHRONTEL_LOAD_CONNECTED;
        return CHRONTEL_OUTPUT(DVI);
    }
    detection->output[CHRONTEL_OUTPUT_DVI] = CHRONTEL_LOAD_OPEN;
    detection->output[CHRONTEL_OUTPUT_DVI_VGA] = CHRONTEL_LOAD_OPEN;
    return CHRONTEL_OUTPUT(DVI) | CHRONTEL_OUTPUT(DVI_VGA);
}
