/* SPDX-License-Identifier: MIT */
/* The registers and the frame memory's start-up of the CH7025 and CH7026. */
#include "sim_ch7026_picture.h"

#define MEMORY_START_US     300
#define MAX_MEMORY_CLOCK_HZ UINT32_C(166000000)

static const struct sim_span spans[] = {
    {DEVICE_ID, REVISION, 0, 0, 0, 0},
    {RESET, RESET, 0xFF, 0xFC, 0, 0},
    {PAGE, PAGE, 0xFF, 0xFE, 0, 0},
    {POWER, POWER, 0xFF, 0xC4, 0, 0},
    {MEMORY, MEMORY, 0xFF, 0xE4, 0, 0},
    {POLARITY, DAC_ROUTING, 0xFF, 0, 0, 0},
    {PACKING, PACKING, 0xFF, 0xFB, PACKING_THREE_QUARTERS, 0},
    {V_OUTPUT, V_OUTPUT, 0xFF, 0, 0x3F, 0}, /* Bit 6 belongs to the flicker filter. */
    {SCAN, TIMING_LAST, 0xFF, 0, 0xFF, 0},
    {HUE, CONTRAST, 0xFF, 0x80, 0, 0},
    {TEXT_ENHANCEMENT, TEXT_ENHANCEMENT, 0xFF, 0xF8, 0, 0},
    {TIMING_LAST + 1, FILTERS_LAST, 0xFF, 0, 0, 0},
    {CRYSTAL, CRYSTAL, 0xFF, 0x03, 0x78, 0},
    {PLL_A1, PLL_OUTPUT_DIVIDERS, 0xFF, 0, 0xFF, 0},
    {REFERENCE, REFERENCE, 0xFF, 0xE6, 0x19, 0},
    {HDTV_MODE, HDTV_MODE, 0xFF, 0x87, 0x78, 0},
    {CALCULATOR_SETTING, CALCULATOR_SETTING, 0xFF, 0, 0, 0},
    {LINE_BLOCKS, LINE_BLOCKS, 0xFF, 0x01, 0xFE, 0},
    {BOARD_OPTION, BOARD_OPTION, 0xFF, 0xBF, 0, 0},
    {SENSE, SENSE, 0xFF, 0xFC, 0, 0},
    {STATUS, LOADS, 0, 0, 0, 0},
    /* ZTE's driver rewrites undescribed registers with the values that they hold. */
    {DEVICE_ID, LOADS, 0xFF, 0xFF, 0, 0},
};

static void reset(struct chrontel_sim *sim)
{
    /* Read from an unprogrammed CH7026B, and published by wingel. */
    static const uint8_t values[SIM_PAGE_SIZE] = {
        0x54, 0x00, 0x03, 0x00, 0x01, 0x08, 0x73, 0x1F, /* 00 */
        0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0xE0, 0x09, /* 08 */
        0x40, 0xAD, 0x00, 0x40, 0x10, 0x08, 0xF0, 0x5F, /* 10 */
        0x00, 0x20, 0x03, 0x35, 0x46, 0xB4, 0x00, 0x40, /* 18 */
        0x10, 0x11, 0xE0, 0x0D, 0x00, 0x20, 0x03, 0x08, /* 20 */
        0x01, 0x40, 0x00, 0x01, 0xF0, 0x00, 0x40, 0x47, /* 28 */
        0x40, 0x80, 0x74, 0x08, 0x00, 0x08, 0x00, 0x40, /* 30 */
        0x00, 0x40, 0x00, 0x40, 0x00, 0x9C, 0x21, 0x00, /* 38 */
        0x00, 0xB2, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* 40 */
        0x00, 0x10, 0x6F, 0x7A, 0x5A, 0x08, 0x00, 0x00, /* 48 */
        0x00, 0x40, 0x09, 0x1C, 0x00, 0xE4, 0x80, 0x00, /* 50 */
        0x00, 0x00, 0x00, 0x00, 0x00, 0x40, 0x08, 0x00, /* 58 */
        0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* 60 */
        0x00, 0x5A, 0x00, 0x40, 0x00, 0x00, 0x00, 0x00, /* 68 */
        0x15, 0x15, 0x10, 0x10, 0x89, 0xA2, 0x0C, 0x43, /* 70 */
        0x22, 0x18, 0x18, 0x00, 0x00, 0x60, 0x00, 0x00, /* 78 */
    };
    for (uint8_t address = 0; address < SIM_PAGE_SIZE; address++) {
        sim->state.pages[0][address] = values[address];
    }
    sim->state.pages[1][PATTERN] = sim_merge(sim->state.pages[1][PATTERN], PATTERN_ENABLE, 0);
}

static uint8_t live_dacs(const struct chrontel_sim *sim)
{
    return sim_any(sim, POWER, POWER_DOWN)
               ? 0
               : sim_merge(SIM_THREE_DACS, sim_bits(sim, POWER, 5, 3), 0);
}

/* This chip senses with its DACs off. */
static uint8_t sensed_dacs(const struct chrontel_sim *sim)
{
    const bool sensing = sim_any(sim, SENSE, SENSE_ENABLE) && !sim_any(sim, POWER, POWER_DOWN);
    return sensing ? sim_bits(sim, POWER, 5, 3) : 0;
}

static uint8_t load_status(const struct chrontel_sim *sim)
{
    uint32_t status = 0;
    for (uint8_t dac = 0; dac < 3 && sim_any(sim, SENSE, SENSE_ENABLE); dac++) {
        status |= (uint32_t)chrontel_sim_load_code(sim, dac) << 2 * dac;
    }
    return (uint8_t)status;
}

static uint8_t read_register(const struct chrontel_sim *sim, uint8_t address)
{
    switch (address) {
    case DEVICE_ID:
        return sim->state.part->id;
    case STATUS:
        return sim_memory_is_ready(sim) ? STATUS_MEMORY_READY : 0;
    case LOADS:
        return load_status(sim);
    default:
        return sim_get(sim, address);
    }
}

static void settle(struct chrontel_sim *sim)
{
    sim->state.started = !sim_any(sim, MEMORY, MEMORY_INIT);
}

static void written(struct chrontel_sim *sim, uint8_t address, uint8_t before)
{
    if (address == MEMORY && ((before ^ sim_get(sim, MEMORY)) & MEMORY_INIT) != 0) {
        settle(sim);
        sim_start_count(sim, &sim->state.start_us, MEMORY_START_US);
    }
}

static void elapse(struct chrontel_sim *sim, uint32_t microseconds)
{
    if (!sim_any(sim, POWER, POWER_DOWN) && sim_reference_hz(sim) != 0) {
        sim_count_down(&sim->state.start_us, microseconds);
    }
}

static uint32_t broken_rules(const struct chrontel_sim *sim)
{
    if (sim_output_format(sim) == VFMT_BYPASS) {
        return 0;
    }
    uint32_t rules = sim_memory_is_ready(sim) ? 0 : SIM_RULE(DACS_BEFORE_MEMORY);
    /* What BT.656 does to GCLK as a reference is not known. */
    const bool reference_is_known =
        sim_any(sim, REFERENCE, REFERENCE_CRYSTAL) || !sim_any(sim, SYNC_INPUT, SYNC_INPUT_BT656);
    if (reference_is_known && (uint64_t)sim_comparison_hz(sim) * 4096 >
                                  (uint64_t)MAX_MEMORY_CLOCK_HZ * sim_get(sim, PLL_A2)) {
        rules |= SIM_RULE(MEMORY_CLOCK);
    }
    return rules;
}

const struct sim_family chrontel_sim_ch7026_family = {
    .spans = spans,
    .span_count = SIM_COUNT(spans),
    .page_register = PAGE,
    .reset_register = RESET,
    .reset_bit = RESET_REGISTERS,
    .sense_time_us = UINT32_C(100000),
    .reset = reset,
    .read = read_register,
    .written = written,
    .elapse = elapse,
    .settle = settle,
    .live_dacs = live_dacs,
    .sensed_dacs = sensed_dacs,
    .broken_rules = broken_rules,
    .watch = chrontel_sim_ch7026_watch,
};
