/* SPDX-License-Identifier: MIT */
/* The register map of the CH7025 and CH7026. */
#ifndef CHRONTEL_SIM_CH7026_MAP_H
#define CHRONTEL_SIM_CH7026_MAP_H

#include "sim_signal.h"

enum sim_ch7026_address {
    DEVICE_ID = 0x00,
    REVISION = 0x01,
    RESET = 0x02,
    PAGE = 0x03,
    POWER = 0x04,
    PATTERN = 0x04, /* On the second page. */
    MEMORY = 0x06,
    POLARITY = 0x07,
    SYNC_OUTPUT = 0x08,
    SYNC_INPUT = 0x09,
    DAC_ROUTING = 0x0A,
    SCAN = 0x0B,
    FORMAT = 0x0C,
    OUTPUT = 0x0D,
    PACKING = 0x0E,
    /* Each of these is followed by the low bytes of two values, whose top bits it holds. */
    H_INPUT = 0x0F,
    H_INPUT_SYNC = 0x12,
    V_INPUT = 0x15,
    V_INPUT_SYNC = 0x18,
    H_OUTPUT = 0x1B,
    H_OUTPUT_SYNC = 0x1E,
    V_OUTPUT = 0x21,
    V_OUTPUT_SYNC = 0x24,
    TIMING_LAST = 0x26,
    HUE = 0x2E,
    CONTRAST = 0x30,
    TEXT_ENHANCEMENT = 0x32,
    FILTERS_LAST = 0x3F,
    CRYSTAL = 0x41,
    PLL_A1 = 0x4D,
    PLL_A2 = 0x51,
    PLL_INPUT_DIVIDERS = 0x52,
    PLL_OUTPUT_DIVIDERS = 0x53,
    REFERENCE = 0x55,
    HDTV_MODE = 0x5C,
    CALCULATOR_SETTING = 0x5E,
    LINE_BLOCKS = 0x69,
    BOARD_OPTION = 0x77,
    SENSE = 0x7D,
    STATUS = 0x7E,
    LOADS = 0x7F
};

enum sim_ch7026_bit {
    RESET_REGISTERS = 0x02,
    RESET_DATA_PATH = 0x01,
    POWER_DOWN = 0x03, /* The whole chip, or its digital part. */
    PATTERN_ENABLE = 0x20,
    MEMORY_INIT = 0x02,
    MEMORY_STOP = 0x01,
    POLARITY_H = 0x02,
    POLARITY_V = 0x01,
    SYNC_INPUT_BT656 = 0x04,
    SCAN_INTERLACED = 0x80,
    SCAN_TWO_WORDS = 0x04,
    OUTPUT_YPBPR = 0x40,
    OUTPUT_FROM_YCBCR = 0x20,
    PACKING_THREE_QUARTERS = 0x04,
    H_INPUT_AUTOMATIC = 0xC0, /* HVAUTO and HREPT. */
    H_INPUT_SYNC_HDTV = 0x80,
    V_INPUT_BYPASS = 0x40,
    REFERENCE_BT656 = 0x18,
    REFERENCE_CRYSTAL = 0x01,
    SENSE_ENABLE = 0x01,
    STATUS_MEMORY_READY = 0x08
};

/* The VFMT field's codes above the SDTV standards. */
enum sim_ch7026_format {
    VFMT_VGA = 8,
    VFMT_BYPASS = 9
};

static inline uint8_t sim_output_format(const struct chrontel_sim *sim)
{
    return sim_bits(sim, OUTPUT, 3, 0);
}

static inline uint32_t sim_reference_hz(const struct chrontel_sim *sim)
{
    return sim_any(sim, REFERENCE, REFERENCE_CRYSTAL) ? sim->wiring.crystal_hz
                                                      : sim->wiring.host.pixel_clock_hz;
}

/* The reference after N1, at which every PLL compares. */
static inline uint32_t sim_comparison_hz(const struct chrontel_sim *sim)
{
    return sim_reference_hz(sim) >> sim_bits(sim, PLL_INPUT_DIVIDERS, 5, 3);
}

static inline bool sim_memory_is_ready(const struct chrontel_sim *sim)
{
    return sim->state.started && sim->state.start_us == 0 && !sim->wiring.memory_broken;
}

#endif
