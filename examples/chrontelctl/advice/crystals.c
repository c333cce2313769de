/* SPDX-License-Identifier: MIT */
#include "crystals.h"

#include <stdlib.h>

#define LOWEST_HZ  UINT32_C(1000000)
#define HIGHEST_HZ UINT32_C(100000000)

/* The sweep steps by this share, which is finer than the tolerance of any crystal. */
#define STEP_SHARE 10000U
/* Frequencies within this share of each other are one crystal and its tolerance. */
#define ONE_CRYSTAL_SHARE 1000U

struct sweep {
    const struct request *request;
    const struct chrontel_mode *mode;
    uint32_t next_hz;
    uint32_t least_hz;
    uint32_t most_hz;
};

static bool takes(const struct sweep *sweep, uint32_t crystal_hz)
{
    struct chrontel_board board = sweep->request->board;
    struct chrontel_report report;

    board.crystal_hz = crystal_hz;
    return chrontel_plan(sweep->request->chip, &board, sweep->mode, &report, NULL) == CHRONTEL_OK ||
           report.cause != CHRONTEL_CAUSE_CRYSTAL;
}

/* Sweeps on until the planner's answer is `wanted`, and gives the first frequency that has it. */
static uint32_t sweep_until(struct sweep *sweep, bool wanted)
{
    uint32_t before_hz = sweep->next_hz;

    while (sweep->next_hz < HIGHEST_HZ && takes(sweep, sweep->next_hz) != wanted) {
        before_hz = sweep->next_hz;
        sweep->next_hz += sweep->next_hz / STEP_SHARE;
    }
    while (sweep->next_hz - before_hz > 1 && sweep->next_hz < HIGHEST_HZ) {
        const uint32_t middle_hz = (before_hz + sweep->next_hz) / 2;

        *(takes(sweep, middle_hz) == wanted ? &sweep->next_hz : &before_hz) = middle_hz;
    }
    return sweep->next_hz;
}

static bool next_range(struct sweep *sweep)
{
    sweep->least_hz = sweep_until(sweep, true);
    sweep->most_hz = sweep_until(sweep, false) - 1;
    if (sweep->most_hz - sweep->least_hz < sweep->least_hz / ONE_CRYSTAL_SHARE) {
        const uint32_t middle_hz = (sweep->least_hz + sweep->most_hz + 1) / 2;

        sweep->least_hz = sweep->most_hz = (middle_hz + 2) / 5 * 5;
    }
    return sweep->least_hz < HIGHEST_HZ;
}

void append_crystals(struct text *text, const struct request *request, const struct plan *refused)
{
    struct sweep sweep = {.request = request, .mode = &refused->mode, .next_hz = LOWEST_HZ};

    for (const char *separator = ""; next_range(&sweep); separator = ", ") {
        append(text, "%s", separator);
        append_frequency(text, sweep.least_hz);
        if (sweep.most_hz != sweep.least_hz) {
            append(text, " to ");
            append_frequency(text, sweep.most_hz);
        }
    }
}

uint32_t nearest_crystal(const struct request *request, const struct plan *refused)
{
    struct sweep sweep = {.request = request, .mode = &refused->mode, .next_hz = LOWEST_HZ};
    const uint32_t stated_hz = request->board.crystal_hz;
    const int64_t wanted_hz = stated_hz != 0 && stated_hz != CHRONTEL_NO_CRYSTAL
                                  ? stated_hz
                                  : info_of(request->chip).crystal_hz;
    int64_t nearest_hz = 0;

    while (next_range(&sweep)) {
        const int64_t below_hz = wanted_hz < sweep.most_hz ? wanted_hz : sweep.most_hz;
        const int64_t hz = below_hz > sweep.least_hz ? below_hz : sweep.least_hz;

        if (nearest_hz == 0 || llabs(hz - wanted_hz) < llabs(nearest_hz - wanted_hz)) {
            nearest_hz = hz;
        }
    }
    return (uint32_t)nearest_hz;
}
