/* SPDX-License-Identifier: MIT */
/* The CH7023 and CH7024: tables and sequences. */
#include "../../core/bus_pages.h"
#include "../../core/bus_sync.h"
#include "ch7024_plan.h"
#include "ch7024_registers.h"

/* The reset values were read from a real chip. */
static const struct chrontel_register_spec registers[] = {
    {POWER, CHRONTEL_MASK_OF(FPD), 0x00, 0xFF, 0},
    CHRONTEL_WHOLE(HUE, 0x40),
    CHRONTEL_WHOLE(SATURATION, 0x40),
    CHRONTEL_WHOLE(CONTRAST, 0x40),
    CHRONTEL_WHOLE(BRIGHTNESS, 0x80),
    CHRONTEL_WHOLE(SHARPNESS, 0x04),
    CHRONTEL_WHOLE(OUTPUT_FORMAT, 0x10),
    CHRONTEL_WHOLE(CRYSTAL, 0x04),
    CHRONTEL_WHOLE(INPUT_BUS, 0x00),
    CHRONTEL_WHOLE(INPUT_FORMAT, 0x00),
    CHRONTEL_WHOLE(SYNC_CONTROL, 0x0C),
    CHRONTEL_WHOLE(FILTERS, 0x00),
    CHRONTEL_WHOLE(FLICKER_FILTER, 0x01),
    CHRONTEL_WHOLE(H_SIZE_HIGH, 0x09),
    CHRONTEL_WHOLE(H_ACTIVE, 0x40),
    CHRONTEL_WHOLE(H_TOTAL, 0x80),
    CHRONTEL_WHOLE(H_SYNC_HIGH, 0x00),
    CHRONTEL_WHOLE(H_FRONT_PORCH, 0x04),
    CHRONTEL_WHOLE(H_SYNC, 0x02),
    CHRONTEL_WHOLE(V_HIGH, 0x00),
    CHRONTEL_WHOLE(V_ACTIVE, 0xF0),
    CHRONTEL_WHOLE(V_TOTAL, 0xFB),
    CHRONTEL_WHOLE(V_FRONT_PORCH, 0x04),
    CHRONTEL_WHOLE(V_SYNC, 0x03),
    CHRONTEL_WHOLE(BURST, 0x80),
    CHRONTEL_WHOLE(CLOCK_TREE, 0x9C),
    CHRONTEL_WHOLE(PICTURE_WIDTH_HIGH, 0x05),
    CHRONTEL_WHOLE(PICTURE_WIDTH, 0xA0),
    CHRONTEL_WHOLE(V_POSITION_LOW, 0x00),
    CHRONTEL_WHOLE(V_POSITION, 0x80),
    CHRONTEL_WHOLE(H_POSITION_LOW, 0x00),
    CHRONTEL_WHOLE(H_POSITION, 0x80),
    CHRONTEL_KEPT(CLOCK_OUT_RATIO + 0, 0x04),
    CHRONTEL_KEPT(CLOCK_OUT_RATIO + 1, 0x00),
    CHRONTEL_KEPT(CLOCK_OUT_RATIO + 2, 0x00),
    CHRONTEL_KEPT(CLOCK_OUT_RATIO + 3, 0x00),
    CHRONTEL_WHOLE(RATIO_P + 0, 0x03),
    CHRONTEL_WHOLE(RATIO_P + 1, 0x8F),
    CHRONTEL_WHOLE(RATIO_P + 2, 0x78),
    CHRONTEL_WHOLE(RATIO_N + 0, 0x04),
    CHRONTEL_WHOLE(RATIO_N + 1, 0x95),
    CHRONTEL_WHOLE(RATIO_N + 2, 0x0C),
    CHRONTEL_WHOLE(RATIO_T, 0x36),
    CHRONTEL_KEPT(PLL_INPUTS, 0x12),
    CHRONTEL_WHOLE(PLL3_INPUT, 0x09),
    CHRONTEL_WHOLE(PLL3_OUTPUT, 0x14),
    CHRONTEL_KEPT(SUBCARRIER_TRIM + 0, 0x00),
    CHRONTEL_KEPT(SUBCARRIER_TRIM + 1, 0x00),
    CHRONTEL_WHOLE(SUBCARRIER + 0, 0x01),
    CHRONTEL_WHOLE(SUBCARRIER + 1, 0x19),
    CHRONTEL_WHOLE(SUBCARRIER + 2, 0xF5),
    CHRONTEL_WHOLE(SUBCARRIER + 3, 0x3F),
    CHRONTEL_WHOLE(DAC_TRIM, 0x34),
    CHRONTEL_WHOLE(DAC_LOAD, 0xC0),
};

/* No board is known to multiplex, and which clock that takes after reset is presumed. */
static const struct chrontel_format_spec formats[] = {
    CHRONTEL_FORMAT_ROW(RGB888, PARALLEL, 0, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB888_DVO, PARALLEL, 1, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB666, PARALLEL, 2, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB565, PARALLEL, 3, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB555, PARALLEL, 4, KNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR422, PARALLEL, 5, KNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR444, PARALLEL, 6, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB888, 2_WORDS, 0, INFERRED),
    CHRONTEL_FORMAT_ROW(RGB888_DVO, 2_WORDS, 1, INFERRED),
    CHRONTEL_FORMAT_ROW(YCBCR422, 2_WORDS, 5, INFERRED),
    CHRONTEL_FORMAT_ROW(YCBCR444, 2_WORDS, 6, INFERRED),
};

static const struct chrontel_option_limit limits[] = {
    {CHRONTEL_OPTION_CLOCK_ROLE, CHRONTEL_ERROR_UNDOCUMENTED, CHRONTEL_VALUE(CHRONTEL_CLOCK_SLAVE)},
    {CHRONTEL_OPTION_CLOCK_MULTIPLE, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_VALUES_UP_TO(2)},
    {CHRONTEL_OPTION_CLOCK_OUT_MULTIPLE, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_VALUES_UP_TO(2)},
    {CHRONTEL_OPTION_CLOCK_OUT_MULTIPLE, CHRONTEL_ERROR_UNDOCUMENTED, 0},
    {CHRONTEL_OPTION_CLOCK_SKEW, CHRONTEL_ERROR_UNDOCUMENTED, 0},
    {CHRONTEL_OPTION_CVBS_DACS, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_VALUE(DAC_CVBS)},
    {CHRONTEL_OPTION_DOT_CRAWL, CHRONTEL_ERROR_UNDOCUMENTED, 0},
    {0, 0, 0},
};

static const uint8_t dacs_by_output[CHRONTEL_OUTPUT_COUNT] = {
    [CHRONTEL_OUTPUT_CVBS] = DAC_CVBS,
    [CHRONTEL_OUTPUT_SVIDEO] = DACS_ALL,
};

static const struct chrontel_control_spec controls[] = {
    {CHRONTEL_CONTROL_H_POSITION, CHRONTEL_RELATIVE, HP_HIGH, HP_LOW, 0, 1023, 512},
    {CHRONTEL_CONTROL_V_POSITION, CHRONTEL_RELATIVE, VP_HIGH, VP_LOW, 0, 1023, 512},
    {CHRONTEL_CONTROL_BRIGHTNESS, 0, 0, BRI, 0, 255, 128},
    {CHRONTEL_CONTROL_CONTRAST, 0, 0, CTA, 0, 127, 64},
    {CHRONTEL_CONTROL_HUE, 0, 0, HUE_LEVEL, 0, 127, 64},
    {CHRONTEL_CONTROL_SATURATION, 0, 0, SAT, 0, 127, 64},
    {CHRONTEL_CONTROL_SHARPNESS, 0, 0, SHARP, 0, 7, 4},
    {CHRONTEL_CONTROL_FLICKER_FILTER, 0, 0, AFF, 0, 7, 1},
};

static const struct chrontel_patterns patterns = {
    .page = 1,
    .address = SECOND_PAGE_TEST,
    .mask = TEST_ENABLE | TEST_PATTERN,
    .offered = CHRONTEL_BIT(CHRONTEL_PATTERN_COLOUR_BARS),
    .values = {[CHRONTEL_PATTERN_COLOUR_BARS] = TEST_ENABLE | TEST_COLOUR_BARS},
};

static void set_power(struct chrontel_device *device, enum chrontel_power power, uint8_t dacs)
{
    uint8_t state = power == CHRONTEL_POWER_OFF ? CHRONTEL_MASK_OF(FPD) : 0;

    chrontel_put_field(&state, CHRONTEL_MASK_OF(PDDAC), ~(uint32_t)dacs);
    chrontel_write_field(device, POWER_STATE, state);
}

/* Reprogramming a running chip can leave its colours flickering. */
static void halt(struct chrontel_device *device)
{
    chrontel_write_field(device, FPD, 1);
}

static void observe(uint8_t *found_registers, struct chrontel_observation *found)
{
    const bool svideo = chrontel_get_field(found_registers, SVD) != 0;

    found->output = svideo ? CHRONTEL_OUTPUT_SVIDEO : CHRONTEL_OUTPUT_CVBS;
    chrontel_observe_dacs(found, chrontel_get_field(found_registers, FPD) != 0,
                          chrontel_get_field(found_registers, PDDAC), DACS_ALL,
                          dacs_by_output[found->output]);
}

/* The first field is the composite pin. The next two are presumably the Y and C pins, in an order
 * that is not known. The switch leaves either the composite or the Y pin unconnected. */
static uint32_t interpret_loads(struct chrontel_device *device,
                                struct chrontel_detection *detection)
{
    const uint8_t output_format = chrontel_read_checked(device, OUTPUT_FORMAT);
    const enum chrontel_load second = chrontel_two_bit_load(detection->raw, 1);
    const enum chrontel_load third = chrontel_two_bit_load(detection->raw, 2);

    detection->inferred = true;
    if (chrontel_get_field(&output_format, CHRONTEL_MASK_OF(DACSW)) == DACSW_CVBS_PIN) {
        detection->dac[0] = chrontel_two_bit_load(detection->raw, 0);
        detection->dac[1] = second > third ? second : third;
        /* With Y out of reach, C speaks for the connector. */
        detection->output[CHRONTEL_OUTPUT_SVIDEO] = detection->dac[1];
        return CHRONTEL_OUTPUT(SVIDEO);
    }
    if (second == third) {
        detection->dac[0] = second;
        detection->dac[1] = second;
    }
    return CHRONTEL_OUTPUT(CVBS);
}

static const struct chrontel_sensing sensing = {
    .interpret = interpret_loads,
    .prepare = {{POWER, CHRONTEL_MASK_OF(PDDAC | FPD), 0}},
    .sense = SENSEEN,
    .result_address = LOAD_STATUS,
    .settle_ms = 50,
};

static const chrontel_step steps[] = {chrontel_ch7024_plan, NULL};

static const struct chrontel_path tv = {
    .steps = steps,
    .halt = halt,
    .set_power = set_power,
    .observe = observe,
    .registers = registers,
    .register_count = CHRONTEL_LENGTH(registers),
    .options =
        CHRONTEL_OPTION(YCBCR) | CHRONTEL_OPTION(ALIGNMENT) | CHRONTEL_OPTION(COMPONENT_ORDER) |
        CHRONTEL_OPTION(INPUT_LEVELS) | CHRONTEL_OPTION(SYNC_SOURCE) | CHRONTEL_OPTION(CLOCK_ROLE) |
        CHRONTEL_OPTION(SUBCARRIER_SOURCE) | CHRONTEL_OPTION(TERMINATION) |
        CHRONTEL_OPTION(CLOCK_MULTIPLE) | CHRONTEL_OPTION(INVERT_CLOCK) |
        CHRONTEL_OPTION(REVERSE_BITS) | CHRONTEL_OPTION(CVBS_DACS) | CHRONTEL_OPTION(PICTURE_SIZE),
    .limits = limits,
    .outputs = CHRONTEL_OUTPUT(CVBS) | CHRONTEL_OUTPUT(SVIDEO),
};

/* clang-format off */
#define CH7024_CHIP \
    .id_address = DEVICE_ID, \
    .id = 0x45, \
    .protocol = {.register_count = CHRONTEL_REGISTER_COUNT, .page_address = PAGE, .burst_end = DAC_LOAD}, \
    .reset = {.bit = RESETIB, .hold = 0, .release = CHRONTEL_MASK_OF(RESETIB | RESETDB)}, \
    .timing_rule = CHRONTEL_TIMING_FRAME_LOCKED, \
    .address = 0x76, \
    .undocumented_outputs = CHRONTEL_OUTPUT(DUAL_CVBS), \
    .standards = CHRONTEL_SDTV_STANDARDS, \
    .crystal_hz = 13000000, \
    .paths = {&tv}, \
    .formats = formats, \
    .format_count = CHRONTEL_LENGTH(formats), \
    .dacs_by_output = dacs_by_output, \
    .controls = controls, \
    .control_count = CHRONTEL_LENGTH(controls), \
    .sensing = &sensing, \
    .leave_second_page = chrontel_leave_second_page, \
    .patterns = &patterns
/* clang-format on */

const struct chrontel_chip chrontel_ch7023 = {.part = 7023, CH7024_CHIP};
const struct chrontel_chip chrontel_ch7024 = {.part = 7024, CH7024_CHIP};
