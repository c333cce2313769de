/* SPDX-License-Identifier: MIT */
#include "rig.h"

#include "landmarks.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void rig_init(struct rig *rig, const struct chrontel_chip *chip, const struct chrontel_board *board,
              uint32_t seed)
{
    const struct chrontel_board wired = board != NULL ? *board : (struct chrontel_board){0};

    memset(rig, 0, sizeof *rig);
    rig->chip = chip;
    rig->board = wired;
    if (chrontel_get_chip_info(chip, &rig->info) != CHRONTEL_OK ||
        chrontel_sim_init(&rig->sim, rig->info.part, seed) != CHRONTEL_OK) {
        fprintf(stderr, "There is no simulator for the CH%u.\n", rig->info.part);
        abort();
    }
    if (wired.address != 0) {
        rig->sim.wiring.address = wired.address;
    }
    if (wired.crystal_hz != 0) {
        rig->sim.wiring.crystal_hz = wired.crystal_hz == CHRONTEL_NO_CRYSTAL ? 0 : wired.crystal_hz;
    }
    rig->sim.wiring.host_drives_sync = wired.sync_source == CHRONTEL_SYNC_FROM_HOST;
    rig->sim.wiring.reports_all_delays = true;
    spy_init(&rig->spy, &rig->sim);
}

enum chrontel_status rig_open(struct rig *rig)
{
    return chrontel_open(&rig->device, &rig->spy.bus, rig->chip, &rig->board);
}

enum chrontel_status rig_adopt(struct rig *rig)
{
    return chrontel_adopt(&rig->device, &rig->spy.bus, rig->chip, &rig->board);
}

/* A clock may be out of range if the plan has said so. */
static void excuse_warned_clock(struct rig *rig)
{
    if (((rig->tv.warnings | rig->panel.warnings) & CHRONTEL_WARNING_CLOCK_RANGE) != 0) {
        rig->sim.violations &= ~CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_CLOCK_RANGE);
    }
}

enum chrontel_status rig_start_host(struct rig *rig, const struct chrontel_mode *mode)
{
    struct chrontel_report report;
    const enum chrontel_status status = chrontel_plan(rig->chip, &rig->board, mode, &report, NULL);
    if (status != CHRONTEL_OK) {
        return status;
    }

    const bool is_panel = report.output == CHRONTEL_OUTPUT_LVDS;
    excuse_warned_clock(rig);
    *(is_panel ? &rig->panel : &rig->tv) = report;
    if (is_panel && !rig->board.panel.shares_tv_port) {
        rig->sim.wiring.panel_host = report.input;
    } else {
        rig->sim.wiring.host = report.input;
    }
    return CHRONTEL_OK;
}

enum chrontel_status rig_show(struct rig *rig, const struct chrontel_mode *mode)
{
    rig_start_host(rig, mode);
    return chrontel_set_mode(&rig->device, mode, NULL);
}

struct chrontel_sim_picture rig_watch_tv(const struct rig *rig)
{
    struct chrontel_sim_picture picture;
    chrontel_sim_watch_tv(&rig->sim, &picture);
    return picture;
}

struct chrontel_sim_picture rig_watch_panel(const struct rig *rig)
{
    struct chrontel_sim_picture picture;
    chrontel_sim_watch_panel(&rig->sim, &picture);
    return picture;
}

struct rig_registers rig_registers(const struct rig *rig)
{
    struct rig_registers registers = {0};
    for (uint8_t page = 0; page < rig->info.page_count; page++) {
        for (uint8_t address = 0; address < rig->info.register_count; address++) {
            registers.value[page][address] = chrontel_sim_peek(&rig->sim, page, address);
        }
    }
    return registers;
}

const char *rig_say(struct rig *rig, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(rig->words, sizeof rig->words, format, arguments);
    va_end(arguments);
    return rig->words;
}

void rig_excuse_half_written_position(struct rig *rig)
{
    rig->sim.violations &= ~(CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_H_POSITION) |
                             CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_V_POSITION));
}

const char *rig_check_conduct(struct rig *rig)
{
    if (rig->board.allow_full_power_down) {
        rig->sim.violations &= ~CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_FULL_POWER_DOWN);
    }
    excuse_warned_clock(rig);
    for (uint32_t rule = 0; rule < CHRONTEL_SIM_RULE_COUNT; rule++) {
        if (in_set(rig->sim.violations, rule)) {
            return rig_say(rig, "broken rule: %s",
                           chrontel_sim_rule_name((enum chrontel_sim_rule)rule));
        }
    }
    return rig->spy.locked ? "the lock is still held" : rig->spy.misuse;
}

/* Chips with fixed modes have no code for PAL-N, whose raster and subcarrier are PAL's. */
static bool shows_standard(const struct rig *rig, enum chrontel_standard seen)
{
    return seen == rig->tv.standard ||
           (rig->info.timing_rule == CHRONTEL_TIMING_FIXED_MODES &&
            rig->tv.standard == CHRONTEL_STANDARD_PAL_N && seen == CHRONTEL_STANDARD_PAL);
}

/* A board may wire several DACs to its one composite connector. */
static bool shows_output(const struct rig *rig, enum chrontel_output seen)
{
    return seen == rig->tv.output ||
           (rig->tv.output == CHRONTEL_OUTPUT_CVBS && rig->board.cvbs_dacs != 0 &&
            (seen == CHRONTEL_OUTPUT_DUAL_CVBS || seen == CHRONTEL_OUTPUT_TRIPLE_CVBS));
}

static const char *check_signal(struct rig *rig, const struct chrontel_sim_picture *seen)
{
    if (seen->problem != CHRONTEL_SIM_LOCKED) {
        return rig_say(rig, "no picture: %s", chrontel_sim_problem_name(seen->problem));
    }
    if (!shows_output(rig, seen->output) || !shows_standard(rig, seen->standard)) {
        return rig_say(rig, "%s on %s, not %s on %s", chrontel_standard_name(seen->standard),
                       chrontel_output_name(seen->output), chrontel_standard_name(rig->tv.standard),
                       chrontel_output_name(rig->tv.output));
    }
    if (!seen->colour && (rig->tv.warnings & CHRONTEL_WARNING_SUBCARRIER) == 0) {
        return rig_say(rig, "no colour at %d ppm, and no warning", seen->subcarrier_error_ppm);
    }
    return seen->wrong_sync_polarity ? "the chip expects the other sync polarity" : NULL;
}

/* No source says how a CH7025 or CH7026 clocks BT.656 without a crystal. The plan has to admit
 * that, and the simulator gives no verdict. */
static bool is_beyond_simulator(const struct rig *rig, const struct chrontel_sim_picture *seen)
{
    return seen->problem == CHRONTEL_SIM_UNKNOWN_MODE &&
           (rig->info.part == 7025 || rig->info.part == 7026) &&
           rig->board.sync_source == CHRONTEL_SYNC_EMBEDDED &&
           rig->board.crystal_hz == CHRONTEL_NO_CRYSTAL &&
           (rig->tv.warnings & CHRONTEL_WARNING_INFERRED) != 0;
}

/* The CH7003 family stops its clock and syncs with its last DAC, so one that times its host keeps
 * a connector's. */
static uint8_t dacs_within(const struct rig *rig, uint8_t limit)
{
    const bool is_master = rig->board.clock_role != CHRONTEL_CLOCK_SLAVE &&
                           rig->board.crystal_hz != CHRONTEL_NO_CRYSTAL;

    if ((rig->tv.dacs & limit) == 0 && is_ch7003_family(rig->info.part) &&
        rig->tv.output != CHRONTEL_OUTPUT_VGA_BYPASS &&
        (is_master || rig->board.sync_source == CHRONTEL_SYNC_FROM_CHIP)) {
        limit = rig->tv.output == CHRONTEL_OUTPUT_SVIDEO ? 0x06 : 0x01;
    }
    return rig->tv.dacs & limit;
}

const char *rig_check_tv(struct rig *rig, enum chrontel_power power, uint8_t dacs)
{
    const struct chrontel_sim_picture seen = rig_watch_tv(rig);
    const uint8_t live = power == CHRONTEL_POWER_ON ? dacs_within(rig, dacs) : 0;

    if (seen.live_dacs != live) {
        return rig_say(rig, "DACs %X are live, not %X", seen.live_dacs, live);
    }
    if (power != CHRONTEL_POWER_ON) {
        return seen.problem == CHRONTEL_SIM_LOCKED ? "the picture is still on" : NULL;
    }
    return live == rig->tv.dacs && !is_beyond_simulator(rig, &seen) ? check_signal(rig, &seen)
                                                                    : NULL;
}

const char *rig_check_panel(struct rig *rig, enum chrontel_power power)
{
    const struct chrontel_sim_picture seen = rig_watch_panel(rig);

    if (power == CHRONTEL_POWER_OFF) {
        return seen.problem != CHRONTEL_SIM_POWERED_DOWN ? "the panel is not powered down" : NULL;
    }
    if (seen.problem != CHRONTEL_SIM_LOCKED) {
        return rig_say(rig, "no panel picture: %s", chrontel_sim_problem_name(seen.problem));
    }
    return seen.backlight != (power == CHRONTEL_POWER_ON) ? "the backlight is wrong" : NULL;
}

const char *rig_check_showing(struct rig *rig)
{
    const char *problem = rig_check_conduct(rig);

    if (problem == NULL && rig->tv.output != CHRONTEL_OUTPUT_DEFAULT) {
        problem = rig_check_tv(rig, CHRONTEL_POWER_ON, 0xFF);
    }
    if (problem == NULL && rig->panel.output != CHRONTEL_OUTPUT_DEFAULT) {
        problem = rig_check_panel(rig, CHRONTEL_POWER_ON);
    }
    return problem;
}

const char *rig_check_registers(struct rig *rig, const struct rig_registers *expected)
{
    const struct landmark latched = landmarks_of(rig->info.part).latched_loads;
    struct rig_registers found = rig_registers(rig);
    uint8_t *const loads = &found.value[0][latched.address];

    *loads ^= (*loads ^ expected->value[0][latched.address]) & latched.mask;
    for (uint8_t page = 0; page < rig->info.page_count; page++) {
        for (uint8_t address = 0; address < rig->info.register_count; address++) {
            if (found.value[page][address] != expected->value[page][address]) {
                return rig_say(rig, "register %u:%02X is %02X, not %02X", page, address,
                               found.value[page][address], expected->value[page][address]);
            }
        }
    }
    return NULL;
}

enum chrontel_gpio rig_watch_gpio(struct rig *rig, uint8_t pin)
{
    const uint8_t outside = rig->sim.wiring.gpio_levels;
    bool high[2] = {false, false};
    bool answered = true;

    for (size_t pulled_up = 0; pulled_up < 2; pulled_up++) {
        rig->sim.wiring.gpio_levels = pulled_up != 0 ? 0xFF : 0x00;
        answered &= chrontel_get_gpio(&rig->device, pin, &high[pulled_up]) == CHRONTEL_OK;
    }
    rig->sim.wiring.gpio_levels = outside;
    if (!answered || (high[0] && !high[1])) {
        return CHRONTEL_GPIO_COUNT;
    }
    if (high[0] != high[1]) {
        return CHRONTEL_GPIO_INPUT;
    }
    return high[0] ? CHRONTEL_GPIO_HIGH : CHRONTEL_GPIO_LOW;
}
