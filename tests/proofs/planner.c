/* SPDX-License-Identifier: MIT */
/* chrontel_plan() on every part, for every board and mode. */
#include "any.h"
#include "goals.h"
#include "parts.h"

/* Eva is precise only on one path at a time, so the outputs are sorted into cases. Each path has
 * one for its TV outputs and one for its monitor outputs. The last is for all other outputs. */
#define LACKING_OUTPUTS (2U * PATH_COUNT)

static size_t case_of(const struct chrontel_chip *chip, enum chrontel_output output)
{
    if (output == CHRONTEL_OUTPUT_DEFAULT) {
        return chip->standards == 0 ? PATH_COUNT : 0;
    }
    for (size_t index = 0; index < PATH_COUNT; index++) {
        const struct chrontel_path *const path = chip->paths[index];

        if (path != NULL && (path->outputs & CHRONTEL_BIT(output)) != 0) {
            return chrontel_is_monitor(output) ? PATH_COUNT + index : index;
        }
    }
    return LACKING_OUTPUTS;
}

/* Gives the mode any output of a case. False if the case is empty. */
static bool choose_any_output(struct chrontel_mode *mode, const struct chrontel_chip *chip,
                              size_t wanted)
{
    bool found = false;

    for (unsigned output = 0; output < CHRONTEL_OUTPUT_COUNT; output++) {
        if (case_of(chip, output) == wanted) {
            mode->output = found && either() ? mode->output : output;
            found = true;
        }
    }
    return found;
}

static enum chrontel_status plan(const struct chrontel_chip *chip, const struct chrontel_mode *mode)
{
    struct chrontel_board board;
    struct chrontel_report report;
    struct chrontel_registers registers;

    make_any_board(&board);
    return chrontel_plan(chip, &board, mode, &report, either() ? &registers : NULL);
}

static void prove_case(const struct chrontel_chip *chip, size_t wanted)
{
    struct chrontel_mode mode;

    make_any_mode(&mode);
    if (!choose_any_output(&mode, chip, wanted)) {
        return;
    }
    if (wanted != LACKING_OUTPUTS) {
        SET_GOAL(chip->part, wanted);
    }
    if (plan(chip, &mode) == CHRONTEL_OK) {
        REACH_GOAL(chip->part, wanted);
    }
}

static void prove_part(const struct chrontel_chip *chip)
{
    struct chrontel_mode mode;

    /*@ loop unroll 100; */
    for (size_t wanted = 0; wanted <= LACKING_OUTPUTS; wanted++) {
        prove_case(chip, wanted);
    }
    make_any_mode(&mode);
    if (mode.output >= CHRONTEL_OUTPUT_COUNT) {
        plan(chip, &mode);
    }
    plan(chip, NULL);
}

/* A count of overrides with no list, and a call with no part. */
static void prove_missing_arguments(void)
{
    struct chrontel_board board;
    struct chrontel_mode mode;

    make_any_board(&board);
    make_any_mode(&mode);
    board.overrides = NULL;
    if (board.override_count != 0) {
        chrontel_plan(chrontel_all_chips[0], &board, &mode, NULL, NULL);
    }
    chrontel_plan(NULL, NULL, &mode, NULL, NULL);
}

int main(void)
{
    for_every_part(prove_part);
    prove_missing_arguments();
    return 0;
}
