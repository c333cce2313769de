/* SPDX-License-Identifier: MIT */
/* The registers of the parts on the CH7009's map. Only the CH7206's reset values are known. */
#include "sim_ch7009_picture.h"
#include "sim_lvds.h"

static const struct sim_span spans[] = {
    {DISPLAY_MODE, DISPLAY_MODE, 0xFF, 0x07, 0xF8, SIM_DVD},
    {OUTPUT_FORMAT, OUTPUT_FORMAT, 0xFF, 0x3F, 0, SIM_DVD},
    {POSITION_TOP, POSITION_TOP, 0xFF, 0xC7, 0, SIM_DVD},
    {CONTRAST, CONTRAST, 0xFF, 0xF8, 0, SIM_DVD},
    {PLL_CONTROL, PLL_CONTROL, 0xFF, 0xE2, 0x1C, SIM_DVD},
    {CIV_CONTROL, CIV_CONTROL, 0xC3, 0x80, 0, SIM_DVD},
    {HDTV_MODE, HDTV_MODE, 0xFF, 0x7E, HDTV_ENABLE, SIM_DVD},
    {CLOCK_MODE, CLOCK_MODE, 0xFF, 0xF0, 0, SIM_DVD},
    {INPUT_CLOCK, INPUT_CLOCK, 0xFF, 0xB0, 0, SIM_DVD},
    {GPIO, GPIO, 0xFF, 0x0C, 0, SIM_DVD},
    {DETECT, DETECT, 0xE1, 0xE0, 0, SIM_DVD},
    {DAC_CONTROL, DAC_CONTROL, 0xFF, 0xE0, 0, SIM_DVD},
    {BCO, BCO, 0xFF, 0xE0, 0, SIM_DVD},
    {RESET, RESET, 0xFF, 0x64, 0, SIM_DVD},
    {POWER, POWER, 0xFF, 0xE0, 0, SIM_DVD},
    {PEDESTAL, PEDESTAL, 0xFF, 0, 0, SIM_DVD},

    {DISPLAY_MODE, DISPLAY_MODE, 0xFF, 0, 0xFF, SIM_TV},
    {PLL_CONTROL, PLL_CONTROL, 0xFF, 0, 0x1C, SIM_TV},
    {PLL_M, PLL_N, 0xFF, 0, 0xFF, SIM_TV | SIM_DVD},
    {OUTPUT_FORMAT, FSCI_LAST, 0xFF, 0, 0, SIM_TV | SIM_DVD},
    {CIV_CONTROL, CIV_CONTROL, 0xCF, 0, 0, SIM_TV},
    {CIV_FIRST, CIV_LAST, 0, 0, 0, SIM_TV | SIM_DVD},
    /* VIA's driver writes back what it read in the gap before the clock mode. */
    {HDTV_MODE, CLOCK_MODE, 0xFF, 0, 0, SIM_TV},
    {TV_SYNC, TV_SYNC, 0xFF, 0, 0, SIM_TV},

    {DETECT, DETECT, 0xC1, 0, 0, SIM_DVI},
    {DETECT, DETECT, 0xE1, 0, 0, 0},
    {CLOCK_MODE, BCO, 0xFF, 0, 0, 0},
    {RESET, POWER, 0xFF, 0, 0, 0},
    {VERSION, DEVICE_ID, 0, 0, 0, 0},

    {HOT_PLUG, HOT_PLUG, 0xFF, 0, 0, SIM_DVI},
    {DVI_FIRST, DVI_LAST, 0xFF, 0, 0, SIM_DVI},
    {DVI_POLARITY, DVI_POLARITY, 0xFF, 0, 0, SIM_DVI},
    {SECOND_INPUT_CLOCK, SECOND_INPUT_CLOCK, 0xFF, 0, 0, SIM_LVDS},
    {LVDS_FIRST, LVDS_LAST, 0xFF, 0, 0, SIM_LVDS},
};

static void reset_ch7206(struct chrontel_sim *sim)
{
    static const uint8_t values[BCO + 1] = {
        [DISPLAY_MODE] = 0x88, [OUTPUT_FORMAT] = 0x67, [BANDWIDTH] = 0xBE,
        [POSITION_TOP] = 0x05, [SAV] = 0x50,           [HP] = 0x25,
        [BLACK_LEVEL] = 0x83,  [CONTRAST] = 0x43,      [PLL_CONTROL] = 0x81,
        [PLL_M] = 0x21,        [PLL_N] = 0x1F,         [CIV_CONTROL] = 0x41,
        [HDTV_MODE] = 0x02,    [CLOCK_MODE] = 0x0B,    [INPUT_CLOCK] = 0x48,
        [GPIO] = 0xF2,         [FORMAT] = 0xA4,        [DETECT] = 0x40,
        [BCO] = 0x11};
    for (uint8_t address = 0; address < SIM_PAGE_SIZE; address++) {
        if (address < FSCI_FIRST || address > FSCI_LAST) {
            sim_put(sim, address, 0xFF, address < sizeof values ? values[address] : 0);
        }
    }
    sim_put(sim, PEDESTAL, 0xFF, 0x83);
}

static void reset(struct chrontel_sim *sim)
{
    if (sim_has(sim, SIM_DVD)) {
        reset_ch7206(sim);
    }
    /* VIA's driver gets a TV picture without writing the source of sync or the bank of pins. */
    if (sim_has(sim, SIM_TV)) {
        sim_put(sim, TV_SYNC, TV_SYNC_FREE, 0);
    }
    if (sim_has(sim, SIM_LVDS)) {
        chrontel_sim_lvds_reset(sim);
        sim_put(sim, LVDS_OUTPUTS, 0x60, BANK_A << 5);
    }
    sim_put(sim, RESET, RESET_REGISTERS | RESET_DATA_PATH, 0xFF);
    sim_put(sim, DETECT, DETECT_SENSE, 0);
    /* These parts wake with their DACs on and with values that break rules, even the CH7206. */
    sim->state.programmed = false;
}

static uint8_t fitted_dacs(const struct chrontel_sim *sim)
{
    return sim_has(sim, SIM_TV | SIM_DVD) ? SIM_FOUR_DACS : SIM_THREE_DACS;
}

static uint8_t live_dacs(const struct chrontel_sim *sim)
{
    if (sim_any(sim, POWER, POWER_DOWN)) {
        return 0;
    }
    return sim_merge(fitted_dacs(sim), sim_bits(sim, POWER, 4, 1), 0);
}

/* The chip's own scale for the 26 bits is unknown; this takes them as the top of FSCI. */
static uint32_t civ(const struct chrontel_sim *sim)
{
    const struct sim_encoder encoder = chrontel_sim_ch7009_encoder(sim);
    return sim_tv_is_on(sim) ? chrontel_sim_encoder_civ(sim, &encoder) >> 6 : 0;
}

static uint8_t read_register(const struct chrontel_sim *sim, uint8_t address)
{
    const struct chrontel_sim_part *part = sim->state.part;
    const uint8_t value = sim_get(sim, address);
    if (address >= CIV_FIRST && address <= CIV_LAST) {
        return (uint8_t)(civ(sim) >> 8 * (CIV_LAST - address));
    }
    switch (address) {
    case CIV_CONTROL:
        return sim_merge(value, CIV_TOP, civ(sim) >> 24 << 4);
    case GPIO:
        return sim_merge(value, (uint32_t)sim_bits(sim, GPIO, 7, 6) << 4,
                         (uint32_t)sim->wiring.gpio_levels << 4);
    case DETECT:
        return sim_merge(value, sim_has(sim, SIM_DVI) ? DETECT_DVI : 0,
                         sim->wiring.dvi_connected && sim_dvi_is_on(sim) ? DETECT_DVI : 0);
    case VERSION:
        return part->version == 0 ? value : part->version;
    case DEVICE_ID:
        return part->id;
    case PANEL_CONTROL:
        return sim_has(sim, SIM_LVDS) ? chrontel_sim_lvds_status(sim) : value;
    default:
        return value;
    }
}

static void written(struct chrontel_sim *sim, uint8_t address, uint8_t before)
{
    if (address == DISPLAY_MODE || (address >= SAV && address <= FSCI_LAST)) {
        sim->state.programmed = true;
    }
    if (address == DETECT && (before & DETECT_SENSE) != 0 && !sim_any(sim, DETECT, DETECT_SENSE)) {
        /* In bypass the DACs follow the pixels, not the steady level that the comparators need. */
        const uint32_t loaded =
            chrontel_sim_loaded_dacs(sim) ^
            (sim_any(sim, DAC_CONTROL, DAC_BYPASS) ? (uint32_t)sim->state.settled_dacs : 0U);
        sim_put(sim, DETECT, DETECT_LOADS, (loaded & fitted_dacs(sim)) << 1);
    }
    if (address == CIV_CONTROL && sim_has(sim, SIM_DVD) && !sim_any(sim, CIV_CONTROL, CIV_SICN)) {
        sim->violations |= SIM_RULE(SERIAL_PORT);
    }
    if (sim_has(sim, SIM_LVDS)) {
        chrontel_sim_lvds_written(sim, address, before);
    }
}

static bool drives_sync(const struct chrontel_sim *sim)
{
    /* Software can't be blamed for an arbitrary SYO until it has put a picture on. */
    const bool answerable = sim_has(sim, SIM_DVD) || (sim->state.programmed && live_dacs(sim) != 0);
    return answerable && sim_tv_is_on(sim) && sim_any(sim, FORMAT, FORMAT_SYO);
}

const struct sim_family chrontel_sim_ch7009_family = {
    .spans = spans,
    .span_count = SIM_COUNT(spans),
    .reset_register = RESET,
    .reset_bit = RESET_REGISTERS,
    .sense_time_us = 500,
    .reset = reset,
    .read = read_register,
    .written = written,
    .elapse = chrontel_sim_lvds_elapse,
    .settle = chrontel_sim_lvds_settle,
    .live_dacs = live_dacs,
    .sensed_dacs = live_dacs,
    .drives_sync = drives_sync,
    .broken_rules = chrontel_sim_ch7009_rules,
    .watch = chrontel_sim_ch7009_watch,
};
