/* SPDX-License-Identifier: MIT */
#include "request_check.h"

#include "requests.h"

#include <stdio.h>
#include <string.h>

static const char *check_refusal(struct rig *rig, enum chrontel_status status,
                                 const struct chrontel_report *report)
{
    if (status > CHRONTEL_ERROR_UNDOCUMENTED) {
        return "a plan gave an error that only a bus can have";
    }
    if (report->cause == CHRONTEL_CAUSE_NONE || report->cause >= CHRONTEL_CAUSE_COUNT) {
        return "a refusal has no cause";
    }
    return rig->spy.traffic.transfers != 0 ? "a refused mode used the bus" : NULL;
}

/* A clock master reports its own clock, which may differ by the 2 % that a TV allows. */
static bool is_near(uint32_t reported_hz, uint32_t asked_hz)
{
    const uint32_t gap = reported_hz > asked_hz ? reported_hz - asked_hz : asked_hz - reported_hz;
    return asked_hz == 0 || gap <= asked_hz / 40;
}

/* What the report says the host must send is itself acceptable, and comes to the same. */
static const char *check_round_trip(struct rig *rig, struct chrontel_mode mode,
                                    const struct chrontel_report *report,
                                    const struct chrontel_registers *registers)
{
    struct chrontel_registers again;

    if (report->input.h.active != mode.input.h.active ||
        report->input.v.active != mode.input.v.active ||
        !is_near(report->input.pixel_clock_hz, mode.input.pixel_clock_hz)) {
        return "the report's input is not the one asked for";
    }
    /* With the caller's own totals, a CH7024 can't know a clock for its proposal. It would move the
     * subcarrier from a stated crystal to that clock. */
    const bool leaves_clock_out = rig->info.timing_rule == CHRONTEL_TIMING_FRAME_LOCKED &&
                                  rig->board.crystal_hz != 0 && mode.input.pixel_clock_hz == 0 &&
                                  mode.input.h.sync != 0;

    mode.input = report->input;
    if (leaves_clock_out) {
        mode.input.pixel_clock_hz = 0;
    }
    if (chrontel_plan(rig->chip, &rig->board, &mode, NULL, &again) != CHRONTEL_OK) {
        return "the reported timing is refused";
    }
    return memcmp(&again, registers, sizeof again) != 0
               ? "the reported timing gives other registers"
               : NULL;
}

static const char *check_mode(struct rig *rig, const struct chrontel_mode *mode)
{
    struct chrontel_registers registers;
    struct chrontel_report report;

    memset(&registers, 0xA5, sizeof registers);

    const struct chrontel_registers untouched = registers;
    const enum chrontel_status status =
        chrontel_plan(rig->chip, &rig->board, mode, &report, &registers);

    if (rig_open(rig) != CHRONTEL_OK) {
        return "the device did not open";
    }
    spy_forget(&rig->spy);
    if (rig_show(rig, mode) != status || chrontel_last_cause(&rig->device) != report.cause) {
        return "chrontel_set_mode() and chrontel_plan() disagree";
    }
    if (status != CHRONTEL_OK) {
        return memcmp(&registers, &untouched, sizeof registers) != 0
                   ? "a refused plan wrote registers"
                   : check_refusal(rig, status, &report);
    }

    const char *const problem = rig_check_showing(rig);
    return problem != NULL ? problem : check_round_trip(rig, *mode, &report, &registers);
}

static const char *describe_request(struct rig *rig, const struct chrontel_mode *mode,
                                    const char *problem)
{
    static char words[1024];
    const int length = snprintf(words, sizeof words, "%s, given", problem);

    name_members(words + length, sizeof words - (size_t)length, &rig->board, mode);
    return words;
}

const char *check_random_request(struct rig *rig, struct random *random)
{
    const struct chrontel_chip *const chip = random_chip(random);
    struct chrontel_board board = random_board(random, chip);
    struct chrontel_mode mode = random_mode(random, chip, &board);

    while (random_one_in(random, 6)) {
        spoil_board(random, &board);
    }
    while (random_one_in(random, 4)) {
        spoil_mode(random, &mode);
    }
    rig_init(rig, chip, &board, random_below(random, 256));
    if (random_one_in(random, 16) &&
        chrontel_suggest_timing(chip, &board, &mode, NULL) == CHRONTEL_OK &&
        chrontel_plan(chip, &board, &mode, NULL, NULL) != CHRONTEL_OK) {
        return "a suggested timing is refused";
    }

    /* Nothing tells the simulator whether a custom mode is true, so the sanitizers alone judge. */
    struct chrontel_mode custom = mode;
    custom.custom.code = (uint8_t)random_below(random, 256);
    custom.custom.sampling_eighths = (uint8_t)random_below(random, 256);
    (void)chrontel_plan(chip, &board, &custom, NULL, NULL);

    const char *const problem = check_mode(rig, &mode);
    return problem == NULL ? NULL : describe_request(rig, &mode, problem);
}
