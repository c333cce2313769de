/* SPDX-License-Identifier: MIT */
/* The CH7025 and CH7026: tables and sequences. */
#include "../../core/bus_pages.h"
#include "../../core/bus_sync.h"
#include "ch7026_plan.h"

/* The memory starts in well under a millisecond; public drivers give it 200. */
#define MEMORY_POLL_US 500U
#define MEMORY_POLLS   400U

#define LINES_OF_720P 750U

#define OUT_OF_RESET CHRONTEL_MASK_OF(RESETIB | RESETDB)

/* The reset values were read from a real chip. */
static const struct chrontel_register_spec registers[] = {
    CHRONTEL_WHOLE(RESET, OUT_OF_RESET),
    {POWER, CHRONTEL_MASK_OF(PD), 0x00, 0xFF, 0},
    {MEMORY_CONTROL, 0x73, 0xFF ^ CHRONTEL_MASK_OF(MEMORY_STATE), 0xFF, 0},
    CHRONTEL_WHOLE(POLARITY, 0x1F),
    CHRONTEL_WHOLE(SYNC_OUTPUT, 0x00),
    CHRONTEL_WHOLE(OPTIONS, 0x00),
    CHRONTEL_WHOLE(DAC_ROUTING, 0x00),
    CHRONTEL_WHOLE(INPUT_BUS, 0x00),
    CHRONTEL_WHOLE(INPUT_FORMAT, 0x00),
    CHRONTEL_WHOLE(OUTPUT_FORMAT, 0x00),
    CHRONTEL_WHOLE(MEMORY_FORMAT, 0xE0),
    CHRONTEL_WHOLE(INPUT_H_SIZE + 0, 0x09),
    CHRONTEL_WHOLE(INPUT_H_SIZE + 1, 0x40),
    CHRONTEL_WHOLE(INPUT_H_SIZE + 2, 0xAD),
    CHRONTEL_WHOLE(INPUT_H_SYNC + 0, 0x00),
    CHRONTEL_WHOLE(INPUT_H_SYNC + 1, 0x40),
    CHRONTEL_WHOLE(INPUT_H_SYNC + 2, 0x10),
    CHRONTEL_WHOLE(INPUT_V_SIZE + 0, 0x08),
    CHRONTEL_WHOLE(INPUT_V_SIZE + 1, 0xF0),
    CHRONTEL_WHOLE(INPUT_V_SIZE + 2, 0x5F),
    CHRONTEL_WHOLE(INPUT_V_SYNC + 0, 0x00),
    CHRONTEL_WHOLE(INPUT_V_SYNC + 1, 0x20),
    CHRONTEL_WHOLE(INPUT_V_SYNC + 2, 0x03),
    CHRONTEL_WHOLE(OUTPUT_H_SIZE + 0, 0x35),
    CHRONTEL_WHOLE(OUTPUT_H_SIZE + 1, 0x46),
    CHRONTEL_WHOLE(OUTPUT_H_SIZE + 2, 0xB4),
    CHRONTEL_WHOLE(OUTPUT_H_SYNC + 0, 0x00),
    CHRONTEL_WHOLE(OUTPUT_H_SYNC + 1, 0x40),
    CHRONTEL_WHOLE(OUTPUT_H_SYNC + 2, 0x10),
    CHRONTEL_WHOLE(OUTPUT_V_SIZE + 0, 0x11),
    CHRONTEL_WHOLE(OUTPUT_V_SIZE + 1, 0xE0),
    CHRONTEL_WHOLE(OUTPUT_V_SIZE + 2, 0x0D),
    CHRONTEL_WHOLE(OUTPUT_V_SYNC + 0, 0x00),
    CHRONTEL_WHOLE(OUTPUT_V_SYNC + 1, 0x20),
    CHRONTEL_WHOLE(OUTPUT_V_SYNC + 2, 0x03),
    CHRONTEL_WHOLE(ORIENTATION, 0x00),
    CHRONTEL_WHOLE(HUE, 0x40),
    CHRONTEL_WHOLE(SATURATION, 0x47),
    CHRONTEL_WHOLE(CONTRAST, 0x40),
    CHRONTEL_WHOLE(BRIGHTNESS, 0x80),
    CHRONTEL_WHOLE(TEXT_ENHANCEMENT, 0x74),
    CHRONTEL_WHOLE(V_POSITION_HIGH, 0x08),
    CHRONTEL_WHOLE(V_POSITION, 0x00),
    CHRONTEL_WHOLE(H_POSITION_HIGH, 0x08),
    CHRONTEL_WHOLE(H_POSITION, 0x00),
    CHRONTEL_WHOLE(DAC0_LEVEL, 0x40),
    CHRONTEL_WHOLE(DAC1_LEVEL, 0x40),
    CHRONTEL_WHOLE(DAC2_LEVEL, 0x40),
    CHRONTEL_WHOLE(FILTERS, 0x9C),
    CHRONTEL_KEPT(VENDOR_TUNING + 0, 0x21),
    CHRONTEL_KEPT(VENDOR_TUNING + 1, 0x00),
    CHRONTEL_WHOLE(CRYSTAL, 0xB2),
    CHRONTEL_WHOLE(OUTPUT_CLOCK_RATIO + 0, 0x08),
    CHRONTEL_WHOLE(OUTPUT_CLOCK_RATIO + 1, 0x00),
    CHRONTEL_WHOLE(OUTPUT_CLOCK_RATIO + 2, 0x00),
    CHRONTEL_WHOLE(OUTPUT_CLOCK_RATIO + 3, 0x00),
    CHRONTEL_WHOLE(MEMORY_CLOCK_DIVIDER, 0x40),
    CHRONTEL_WHOLE(PLL_INPUT, 0x09),
    CHRONTEL_WHOLE(PLL_OUTPUT, 0x1C),
    CHRONTEL_WHOLE(PLL_REFERENCE, 0xE4),
    CHRONTEL_WHOLE(HDTV_MODE, 0x00),
    CHRONTEL_WHOLE(CALCULATOR_SETTING, 0x08),
    CHRONTEL_WHOLE(LINE_LENGTH, 0x5A),
    CHRONTEL_KEPT(BOARD_OPTION, 0x43),
    CHRONTEL_WHOLE(LOAD_SENSE, 0x60),
};

static const struct chrontel_format_spec formats[] = {
    CHRONTEL_FORMAT_ROW(RGB888, PARALLEL, 0, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB666, PARALLEL, 1, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB565, PARALLEL, 2, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB555, PARALLEL, 3, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB888_DVO, PARALLEL, 4, KNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR422, PARALLEL, 5, KNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR422_10BIT, PARALLEL, 6, KNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR444, PARALLEL, 7, KNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR422, 2_WORDS, 5, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB888, 2_WORDS, 0, UNKNOWN),
    CHRONTEL_FORMAT_ROW(RGB666, 2_WORDS, 1, UNKNOWN),
    CHRONTEL_FORMAT_ROW(RGB565, 2_WORDS, 2, UNKNOWN),
    CHRONTEL_FORMAT_ROW(RGB555, 2_WORDS, 3, UNKNOWN),
    CHRONTEL_FORMAT_ROW(RGB888_DVO, 2_WORDS, 4, UNKNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR422_10BIT, 2_WORDS, 6, UNKNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR444, 2_WORDS, 7, UNKNOWN),
    CHRONTEL_FORMAT_ROW(RGB888, 3_WORDS, 0, UNKNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR444, 3_WORDS, 7, UNKNOWN),
    CHRONTEL_FORMAT_ROW(RGB888, CPU, 0, UNKNOWN),
    CHRONTEL_FORMAT_ROW(RGB565, CPU, 2, UNKNOWN),
};

static const struct chrontel_option_limit limits[] = {
    {CHRONTEL_OPTION_ALIGNMENT, CHRONTEL_ERROR_UNSUPPORTED,
     CHRONTEL_VALUES_UP_TO(CHRONTEL_ALIGNMENT_PACKED)},
    {CHRONTEL_OPTION_INPUT_LEVELS, CHRONTEL_ERROR_UNDOCUMENTED,
     CHRONTEL_VALUE(CHRONTEL_LEVELS_CMOS)},
    {CHRONTEL_OPTION_SYNC_SOURCE, CHRONTEL_ERROR_UNDOCUMENTED,
     CHRONTEL_VALUE(CHRONTEL_SYNC_EMBEDDED)},
    {CHRONTEL_OPTION_SYNC_OUTPUT, CHRONTEL_ERROR_UNDOCUMENTED,
     CHRONTEL_VALUES_UP_TO(CHRONTEL_SYNC_OUTPUT_HORIZONTAL)},
    {CHRONTEL_OPTION_CLOCK_ROLE, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_VALUE(CHRONTEL_CLOCK_SLAVE)},
    {CHRONTEL_OPTION_TERMINATION, CHRONTEL_ERROR_UNDOCUMENTED, 0},
    {CHRONTEL_OPTION_CLOCK_MULTIPLE, CHRONTEL_ERROR_UNDOCUMENTED, CHRONTEL_VALUES_UP_TO(2)},
    {CHRONTEL_OPTION_INVERT_CLOCK, CHRONTEL_ERROR_UNDOCUMENTED, 0},
    {CHRONTEL_OPTION_CVBS_DACS, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_VALUES_UP_TO(DACS_ALL)},
    {CHRONTEL_OPTION_DOT_CRAWL, CHRONTEL_ERROR_UNDOCUMENTED, 0},
    {0, 0, 0},
};

static const uint8_t dacs_by_output[CHRONTEL_OUTPUT_COUNT] = {
    [CHRONTEL_OUTPUT_CVBS] = CHRONTEL_CVBS_DACS,
    [CHRONTEL_OUTPUT_SVIDEO] = DACS_1_AND_2,
    [CHRONTEL_OUTPUT_CVBS_SVIDEO] = DACS_ALL,
    [CHRONTEL_OUTPUT_DUAL_CVBS] = DACS_0_AND_1,
    [CHRONTEL_OUTPUT_TRIPLE_CVBS] = DACS_ALL,
    [CHRONTEL_OUTPUT_YPBPR] = DACS_ALL,
    [CHRONTEL_OUTPUT_VGA] = DACS_ALL,
    [CHRONTEL_OUTPUT_VGA_BYPASS] = DACS_ALL,
};

/* The chip chooses its own flicker filtering until that is moved off the default. */
static const struct chrontel_control_spec controls[] = {
    {CHRONTEL_CONTROL_H_POSITION, CHRONTEL_RELATIVE, HP_HIGH, HP_LOW, 0, 4095, 2048},
    {CHRONTEL_CONTROL_V_POSITION, CHRONTEL_RELATIVE, VP_HIGH, VP_LOW, 0, 4095, 2048},
    {CHRONTEL_CONTROL_BRIGHTNESS, 0, 0, BRI, 0, 255, 128},
    {CHRONTEL_CONTROL_CONTRAST, 0, 0, CTA, 0, 127, 64},
    {CHRONTEL_CONTROL_HUE, 0, 0, HUE_LEVEL, 0, 127, 64},
    {CHRONTEL_CONTROL_SATURATION, 0, 0, SAT, 0, 127, 71},
    {CHRONTEL_CONTROL_TEXT_ENHANCEMENT, 0, 0, TE, 0, 7, 4},
    {CHRONTEL_CONTROL_FLICKER_FILTER, CHRONTEL_GATED, MANUAL_DEFLICKER, DEFLICKER, 0, 7, 4},
    {CHRONTEL_CONTROL_CHROMA_BANDWIDTH, 0, 0, WIDE_CHROMA, 0, 1, 0},
    {CHRONTEL_CONTROL_MONOCHROME, CHRONTEL_INVERTED, 0, MONOB, 0, 1, 0},
};

static const struct chrontel_patterns patterns = {
    .page = 1,
    .address = SECOND_PAGE_TEST,
    .mask = TEST_ENABLE | TEST_SYNC | TEST_PATTERN,
    .offered = CHRONTEL_VALUES_UP_TO(CHRONTEL_PATTERN_ZIGZAG),
    .values =
        {
            [CHRONTEL_PATTERN_BLACK] = TEST_ENABLE | 0,
            [CHRONTEL_PATTERN_WHITE] = TEST_ENABLE | 1,
            [CHRONTEL_PATTERN_VERTICAL_RAMP] = TEST_ENABLE | 2,
            [CHRONTEL_PATTERN_HORIZONTAL_RAMP] = TEST_ENABLE | 3,
            [CHRONTEL_PATTERN_COLOUR_BARS] = TEST_ENABLE | 4,
            [CHRONTEL_PATTERN_FINE_BARS] = TEST_ENABLE | 5,
            [CHRONTEL_PATTERN_ZIGZAG] = TEST_ENABLE | 6,
        },
};

static void adapt_control(const uint8_t *registers_now, struct chrontel_control_view *view)
{
    const bool rgb = chrontel_get_field(registers_now, VFMT) >= VFMT_VGA;
    const bool sdtv = !rgb && chrontel_get_field(registers_now, HDTVEN) == 0;
    const bool scaled = chrontel_get_field(registers_now, TVBYPSS) == 0;
    /* Of the component formats, those above 720p are interlaced. */
    const bool interlaced =
        sdtv || (!rgb && chrontel_get_split(&registers_now[OUTPUT_V_SIZE], SECOND_HIGH,
                                            SECOND_LOW) > LINES_OF_720P);
    const uint8_t control = view->spec.control;

    if (control == CHRONTEL_CONTROL_HUE || control == CHRONTEL_CONTROL_SATURATION) {
        view->active = !rgb;
    } else if (control == CHRONTEL_CONTROL_TEXT_ENHANCEMENT) {
        view->active = scaled;
    } else if (control == CHRONTEL_CONTROL_FLICKER_FILTER) {
        view->active = scaled && interlaced;
    } else if ((CHRONTEL_FILTER_CONTROLS & CHRONTEL_BIT(control)) != 0) {
        view->active = sdtv;
    }
}

static void write_power(struct chrontel_device *device, bool powered_down, uint8_t dacs)
{
    uint8_t state = powered_down ? CHRONTEL_MASK_OF(PD) : 0;

    chrontel_put_field(&state, CHRONTEL_MASK_OF(PDDAC), ~(uint32_t)dacs);
    chrontel_write_field(device, POWER_STATE, state);
}

static void halt(struct chrontel_device *device)
{
    write_power(device, true, 0);
    chrontel_write_field(device, MEMORY_STATE, MEMORY_HELD);
}

/* The DACs stay off until the memory is ready. It starts when MEMINIT falls. */
static void start(struct chrontel_device *device)
{
    chrontel_write_field(device, MEMORY_STATE, MEMORY_HELD);
    write_power(device, false, 0);
    chrontel_write_field(device, MEMORY_STATE, MEMORY_STARTING);
    if (!chrontel_poll_flag(device, MEMORY_READY, MEMORY_POLL_US, MEMORY_POLLS)) {
        chrontel_fail(device, CHRONTEL_ERROR_TIMEOUT, CHRONTEL_CAUSE_MEMORY_NOT_READY);
    }
    chrontel_write_field(device, MEMORY_STATE, MEMORY_RUNNING);
    chrontel_pulse_low(device, RESETDB, 0);
}

static bool is_stopped(const uint8_t *registers_now)
{
    return chrontel_get_field(registers_now, PD) != 0 ||
           chrontel_get_field(registers_now, MEMORY_STATE) != MEMORY_RUNNING;
}

static void set_power(struct chrontel_device *device, enum chrontel_power power, uint8_t dacs)
{
    if (power == CHRONTEL_POWER_OFF) {
        halt(device);
        return;
    }
    if (is_stopped(device->cache)) {
        start(device);
    }
    write_power(device, false, dacs);
}

static void observe(uint8_t *found_registers, struct chrontel_observation *found)
{
    const bool dual = chrontel_get_field(found_registers, DACS) == ROUTE_DUAL_CVBS;

    chrontel_observe_dacs(found, is_stopped(found_registers),
                          chrontel_get_field(found_registers, PDDAC), DACS_ALL,
                          dual ? DACS_0_AND_1 : DACS_ALL);
}

static uint32_t interpret_loads(struct chrontel_device *device,
                                struct chrontel_detection *detection)
{
    (void)device;
    for (size_t dac = 0; dac < 3; dac++) {
        detection->dac[dac] = chrontel_two_bit_load(detection->raw, dac);
        /* The codes of a short are the CH7024's. */
        detection->inferred |= detection->dac[dac] == CHRONTEL_LOAD_SHORTED;
    }
    return 0;
}

static const struct chrontel_sensing sensing = {
    .interpret = interpret_loads,
    .prepare = {{POWER, CHRONTEL_MASK_OF(PDDAC | PD), CHRONTEL_MASK_OF(PDDAC)}},
    .sense = SPPSNS,
    .result_address = LOAD_STATUS,
    .settle_ms = 100,
};

static const chrontel_step steps[] = {chrontel_ch7026_plan_input, chrontel_ch7026_plan_output,
                                      chrontel_ch7026_plan_clocks, chrontel_ch7026_plan_memory,
                                      NULL};

static const struct chrontel_path video = {
    .steps = steps,
    .halt = halt,
    .set_power = set_power,
    .observe = observe,
    .registers = registers,
    .register_count = CHRONTEL_LENGTH(registers),
    .options = CHRONTEL_OPTION(YCBCR) | CHRONTEL_OPTION(ALIGNMENT) |
               CHRONTEL_OPTION(COMPONENT_ORDER) | CHRONTEL_OPTION(INPUT_LEVELS) |
               CHRONTEL_OPTION(SYNC_SOURCE) | CHRONTEL_OPTION(SYNC_OUTPUT) |
               CHRONTEL_OPTION(CLOCK_ROLE) | CHRONTEL_OPTION(SUBCARRIER_SOURCE) |
               CHRONTEL_OPTION(CLOCK_MULTIPLE) | CHRONTEL_OPTION(DE_ACTIVE_LOW) |
               CHRONTEL_OPTION(CVBS_DACS) | CHRONTEL_OPTION(ORIENTATION) |
               CHRONTEL_OPTION(PICTURE_SIZE) | CHRONTEL_OPTION(OUTPUT_TIMING),
    .limits = limits,
    .outputs = CHRONTEL_OUTPUT(CVBS) | CHRONTEL_OUTPUT(SVIDEO) | CHRONTEL_OUTPUT(CVBS_SVIDEO) |
               CHRONTEL_OUTPUT(DUAL_CVBS) | CHRONTEL_OUTPUT(TRIPLE_CVBS) | CHRONTEL_OUTPUT(YPBPR) |
               CHRONTEL_OUTPUT(VGA) | CHRONTEL_OUTPUT(VGA_BYPASS),
};

/* clang-format off */
#define CH7026_CHIP \
    .id_address = DEVICE_ID, \
    .protocol = {.register_count = CHRONTEL_REGISTER_COUNT, .page_address = PAGE, \
        .burst_end = LOAD_SENSE, .bursts_are_known = true}, \
    .reset = {.bit = RESETIB, .hold = CHRONTEL_MASK_OF(RESETDB), .release = OUT_OF_RESET}, \
    .timing_rule = CHRONTEL_TIMING_FREE, \
    .address = 0x76, \
    .cvbs_dacs = DAC_0, \
    .ypbpr_standard = CHRONTEL_STANDARD_480P, \
    .undocumented_outputs = CHRONTEL_OUTPUT(SCART), \
    .standards = CHRONTEL_ALL_STANDARDS, \
    .crystal_hz = 14318180, \
    .paths = {&video}, \
    .formats = formats, \
    .format_count = CHRONTEL_LENGTH(formats), \
    .dacs_by_output = dacs_by_output, \
    .controls = controls, \
    .control_count = CHRONTEL_LENGTH(controls), \
    .sensing = &sensing, \
    .leave_second_page = chrontel_leave_second_page, \
    .patterns = &patterns, \
    .adapt_control = adapt_control
/* clang-format on */

const struct chrontel_chip chrontel_ch7025 = {
    .part = 7025, .id = 0x55, .compatible_id = 0x54, CH7026_CHIP};
const struct chrontel_chip chrontel_ch7026 = {
    .part = 7026, .id = 0x54, .compatible_id = 0x55, CH7026_CHIP};
