/* SPDX-License-Identifier: MIT */
#include "sim_lvds.h"

#include "sim_ch7009_map.h"

enum lvds_bit {
    LVDS_POWER_UP_SCALER = 0x80,
    LVDS_POWER_DOWN = 0x40,
    ENCODING_DUAL = 0x10,
    PANEL_BACKLIGHT = 0x20,
    PANEL_LOCKED = 0x44, /* Bit 2, and bit 6, for which VIA's driver waits too. */
    PANEL_ENABLE = 0x01,
    OUTPUTS_LINK_B = 0x10,
    OUTPUTS_LINK_A = 0x08,
    PLL_POWER_RUN = 0x04,
    PLL_POWER_LINK_B = 0x02,
    PLL_POWER_LINK_A = 0x01
};

#define LOCK_TIME_US      100
#define MAX_LINK_CLOCK_HZ UINT32_C(165000000)

static const struct chrontel_timing *input(const struct chrontel_sim *sim)
{
    return sim_route(sim) == ROUTE_SHARED ? &sim->wiring.host : &sim->wiring.panel_host;
}

static bool has_clock(const struct chrontel_sim *sim)
{
    return input(sim)->pixel_clock_hz != 0;
}

static bool pll_is_powered(const struct chrontel_sim *sim)
{
    return !sim_any(sim, LVDS_POWER, LVDS_POWER_DOWN) &&
           sim_any(sim, LVDS_PLL_POWER, PLL_POWER_RUN);
}

static bool is_locked(const struct chrontel_sim *sim)
{
    return sim->state.started && sim->state.start_us == 0 && has_clock(sim);
}

static bool is_enabled(const struct chrontel_sim *sim)
{
    return sim_any(sim, PANEL_CONTROL, PANEL_ENABLE);
}

void chrontel_sim_lvds_reset(struct chrontel_sim *sim)
{
    sim_put(sim, LVDS_POWER, LVDS_POWER_DOWN, LVDS_POWER_DOWN);
    sim_put(sim, PANEL_CONTROL, PANEL_BACKLIGHT | PANEL_ENABLE, 0);
}

void chrontel_sim_lvds_cut(struct chrontel_sim *sim)
{
    if (sim->state.started && (is_enabled(sim) || sim->state.panel_off_us > 0)) {
        sim->violations |= SIM_RULE(PANEL_CUT_EARLY);
    }
}

uint8_t chrontel_sim_lvds_status(const struct chrontel_sim *sim)
{
    return sim_merge(sim_get(sim, PANEL_CONTROL), PANEL_LOCKED, is_locked(sim) ? PANEL_LOCKED : 0);
}

static void start_pll(struct chrontel_sim *sim)
{
    sim->state.started = sim->wiring.failed_locks == 0;
    sim_start_count(sim, &sim->state.start_us, LOCK_TIME_US);
    if (!sim->state.started && sim->wiring.failed_locks != CHRONTEL_SIM_NEVER_LOCKS) {
        sim->wiring.failed_locks--;
    }
}

/* T3 and T4. The ranges in the datasheet suggest that a code of n gives n + 1 steps. */
static uint32_t power_down_time_us(const struct chrontel_sim *sim)
{
    const uint32_t t3_ms = (sim_bits(sim, PANEL_T3, 6, 0) + UINT32_C(1)) * 2;
    const uint32_t t4_ms = sim_join(sim, sim_bits(sim, PANEL_T3, 7, 7), PANEL_T4) + UINT32_C(1);
    return (t3_ms + t4_ms) * 1000;
}

static void switch_panel(struct chrontel_sim *sim, uint8_t before)
{
    if (is_enabled(sim)) {
        if (!is_locked(sim)) {
            sim->violations |= SIM_RULE(PANEL_WITHOUT_LOCK);
        }
        return;
    }
    if ((before & PANEL_BACKLIGHT) != 0) {
        sim->violations |= SIM_RULE(PANEL_ORDER);
    }
    sim_start_count(sim, &sim->state.panel_off_us, power_down_time_us(sim));
}

static void switch_pll(struct chrontel_sim *sim)
{
    if (pll_is_powered(sim)) {
        start_pll(sim);
    } else {
        chrontel_sim_lvds_cut(sim);
        sim->state.started = false;
    }
}

void chrontel_sim_lvds_written(struct chrontel_sim *sim, uint8_t address, uint8_t before)
{
    const uint8_t changed = before ^ sim_get(sim, address);
    const uint8_t cleared = before & changed;
    if (address == PANEL_CONTROL && (changed & PANEL_ENABLE) != 0) {
        switch_panel(sim, before);
    }
    if ((address == LVDS_POWER && (changed & LVDS_POWER_DOWN) != 0) ||
        (address == LVDS_PLL_POWER && (changed & PLL_POWER_RUN) != 0)) {
        switch_pll(sim);
    }
    if ((address == LVDS_PLL_POWER && (cleared & (PLL_POWER_LINK_A | PLL_POWER_LINK_B)) != 0) ||
        (address == LVDS_OUTPUTS && (cleared & (OUTPUTS_LINK_A | OUTPUTS_LINK_B)) != 0)) {
        chrontel_sim_lvds_cut(sim);
    }
    const bool holds_mode =
        address == LVDS_ENCODING || address == LVDS_PLL_DIVIDERS || address == LVDS_PLL_VCO;
    if (holds_mode && changed != 0 && is_enabled(sim)) {
        sim->violations |= SIM_RULE(LIVE_MODE_CHANGE);
    }
}

void chrontel_sim_lvds_elapse(struct chrontel_sim *sim, uint32_t microseconds)
{
    if (has_clock(sim)) {
        sim_count_down(&sim->state.start_us, microseconds);
    }
    sim_count_down(&sim->state.panel_off_us, microseconds);
}

void chrontel_sim_lvds_settle(struct chrontel_sim *sim)
{
    sim->state.started = pll_is_powered(sim);
}

static enum chrontel_sim_problem check_links(const struct chrontel_sim *sim)
{
    const bool dual = sim_any(sim, LVDS_ENCODING, ENCODING_DUAL);
    const bool a_is_on = sim_any(sim, LVDS_OUTPUTS, OUTPUTS_LINK_A) &&
                         sim_any(sim, LVDS_PLL_POWER, PLL_POWER_LINK_A);
    const bool b_is_on = sim_any(sim, LVDS_OUTPUTS, OUTPUTS_LINK_B) &&
                         sim_any(sim, LVDS_PLL_POWER, PLL_POWER_LINK_B);
    if (!a_is_on || (dual && !b_is_on)) {
        return CHRONTEL_SIM_LINK_OFF;
    }
    return input(sim)->pixel_clock_hz > MAX_LINK_CLOCK_HZ * (dual ? 2U : 1U)
               ? CHRONTEL_SIM_CLOCK_RANGE
               : CHRONTEL_SIM_LOCKED;
}

static enum chrontel_sim_problem check_transmitter(const struct chrontel_sim *sim)
{
    if (sim_ch7009_in_reset(sim)) {
        return CHRONTEL_SIM_IN_RESET;
    }
    if (sim_any(sim, LVDS_POWER, LVDS_POWER_DOWN)) {
        return CHRONTEL_SIM_POWERED_DOWN;
    }
    if (!sim_route_is_known(sim) || sim_any(sim, LVDS_POWER, LVDS_POWER_UP_SCALER)) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    if (sim_route(sim) == ROUTE_SHARED && sim_ch7009_takes_ycrcb(sim)) {
        return CHRONTEL_SIM_BAD_FORMAT;
    }
    if (!chrontel_sim_has_signal(input(sim), input(sim)->pixel_clock_hz)) {
        return CHRONTEL_SIM_NO_SIGNAL;
    }
    if (!is_locked(sim)) {
        return CHRONTEL_SIM_PLL_NOT_LOCKED;
    }
    return is_enabled(sim) ? check_links(sim) : CHRONTEL_SIM_PANEL_OFF;
}

enum chrontel_sim_problem chrontel_sim_lvds_watch(const struct chrontel_sim *sim,
                                                  struct chrontel_sim_picture *picture)
{
    const enum chrontel_sim_problem problem = check_transmitter(sim);
    if (problem == CHRONTEL_SIM_LOCKED) {
        const struct sim_raster raster = chrontel_sim_raster_of(input(sim));
        picture->output = CHRONTEL_OUTPUT_LVDS;
        picture->field_rate_millihz = chrontel_sim_field_rate(&raster, input(sim)->pixel_clock_hz);
        picture->backlight = sim_any(sim, PANEL_CONTROL, PANEL_BACKLIGHT);
    }
    return problem;
}
