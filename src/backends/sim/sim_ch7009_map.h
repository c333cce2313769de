/* SPDX-License-Identifier: MIT */
/* The register map of the CH7009, which the CH7010/11, CH7017/18/19, CH7206 and CH7301 share. */
#ifndef CHRONTEL_SIM_CH7009_MAP_H
#define CHRONTEL_SIM_CH7009_MAP_H

#include "sim_fixed.h"

enum sim_ch7009_address {
    DISPLAY_MODE = 0x00,
    OUTPUT_FORMAT = 0x01,
    BANDWIDTH = 0x02,
    POSITION_TOP = 0x03, /* Bits 7:6 route the two ports of an LVDS part. */
    SAV = 0x04,
    HP = 0x05,
    VP = 0x06,
    BLACK_LEVEL = 0x07,
    CONTRAST = 0x08,
    PLL_CONTROL = 0x09,
    PLL_M = 0x0A,
    PLL_N = 0x0B,
    FSCI_FIRST = 0x0C,
    FSCI_LAST = 0x0F,
    CIV_CONTROL = 0x10,
    CIV_FIRST = 0x11,
    CIV_LAST = 0x13,
    HDTV_MODE = 0x14,
    CLOCK_MODE = 0x1C,
    INPUT_CLOCK = 0x1D,
    GPIO = 0x1E,
    FORMAT = 0x1F,
    DETECT = 0x20,
    DAC_CONTROL = 0x21,
    BCO = 0x22,
    HOT_PLUG = 0x23,
    DVI_FIRST = 0x31,
    DVI_CHARGE_PUMP = 0x33,
    DVI_DIVIDER = 0x34,
    DVI_FILTER = 0x36,
    DVI_LAST = 0x37,
    TV_SYNC = 0x47,
    RESET = 0x48,
    POWER = 0x49,
    VERSION = 0x4A,
    DEVICE_ID = 0x4B,
    PEDESTAL = 0x4F,
    SECOND_INPUT_CLOCK = 0x53,
    LVDS_FIRST = 0x55,
    DVI_POLARITY = 0x56,
    LVDS_POWER = 0x63,
    LVDS_ENCODING = 0x64,
    PANEL_CONTROL = 0x66,
    PANEL_T3 = 0x69,
    PANEL_T4 = 0x6A,
    LVDS_PLL_DIVIDERS = 0x71,
    LVDS_PLL_VCO = 0x72,
    LVDS_OUTPUTS = 0x73, /* Bits 6:5 switch the DACs between two banks of pins. */
    LVDS_PLL_POWER = 0x76,
    LVDS_LAST = 0x7F
};

enum sim_ch7009_bit {
    BANDWIDTH_CFRB = 0x40,
    CIV_SICN = 0x40,
    CIV_TOP = 0x30,
    CIV_PALN = 0x02,
    CIV_ENABLE = 0x01,
    HDTV_ENABLE = 0x01,
    CLOCK_MASTER = 0x08,
    CLOCK_DOUBLE = 0x01,
    GPIO_POUTE = 0x02,
    FORMAT_DES = 0x40,
    FORMAT_SYO = 0x20,
    FORMAT_VSP = 0x10,
    FORMAT_HSP = 0x08,
    DETECT_DVI = 0x20,
    DETECT_LOADS = 0x1E,
    DETECT_SENSE = 0x01,
    DAC_GAIN_YCRCB = 0x04,
    DAC_GAIN_HIGH = 0x02,
    DAC_BYPASS = 0x01,
    TV_SYNC_FREE = 0x80,
    RESET_REGISTERS = 0x10,
    RESET_DATA_PATH = 0x08,
    RESET_PATTERN = 0x03,
    POWER_DVI = 0xC0,
    POWER_TV = 0x20,
    POWER_DOWN = 0x01
};

#define IDF_YCRCB 4

/* The ROUTE field. Its other two codes are unknown. */
enum sim_ch7009_route {
    ROUTE_SHARED = 0,
    ROUTE_SEPARATE = 2
};

/* The switch between the two banks of DAC pins. Its other two codes are unknown. */
enum sim_ch7009_bank {
    BANK_A = 2,
    BANK_B = 3
};

static inline bool sim_ch7009_takes_ycrcb(const struct chrontel_sim *sim)
{
    return sim_bits(sim, FORMAT, 2, 0) == IDF_YCRCB;
}

static inline uint8_t sim_route(const struct chrontel_sim *sim)
{
    return sim_bits(sim, POSITION_TOP, 7, 6);
}

static inline bool sim_route_is_known(const struct chrontel_sim *sim)
{
    return sim_route(sim) == ROUTE_SHARED || sim_route(sim) == ROUTE_SEPARATE;
}

static inline bool sim_ch7009_in_reset(const struct chrontel_sim *sim)
{
    return !sim_any(sim, RESET, RESET_REGISTERS) || !sim_any(sim, RESET, RESET_DATA_PATH);
}

static inline bool sim_dvi_is_on(const struct chrontel_sim *sim)
{
    return sim_has(sim, SIM_DVI) && (sim_get(sim, POWER) & (POWER_DVI | POWER_DOWN)) == POWER_DVI;
}

static inline bool sim_tv_is_on(const struct chrontel_sim *sim)
{
    return !sim_any(sim, POWER, POWER_DOWN) &&
           (sim_has(sim, SIM_DVD) || (sim_has(sim, SIM_TV) && sim_any(sim, POWER, POWER_TV)));
}

#endif
