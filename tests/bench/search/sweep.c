/* SPDX-License-Identifier: MIT */
/* Searches that are meant to be slow, for search.py to count. Each prints its part and request. */
#include <chrontel/host.h>
#include <inttypes.h>
#include <stdio.h>
#include <valgrind/callgrind.h>

#include "../requests.h"

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

/* Each has 64 dividers: over a wide span, or close together so that each one is in the running. */
static const struct chrontel_host clocks[] = {
    {.source_hz = 192000000, .dividers = {1, 64}},
    {.source_hz = 1000000007, .dividers = {17, 80}},
    {.source_hz = 4000000007, .dividers = {120, 183}},
    {.source_hz = 4000000007, .dividers = {300, 363}},
};

/* A coarse grain makes a lock rare, and tight limits make the first choice fail. */
static const struct chrontel_host limits[] = {
    {0},
    {.h_granularity = 2},
    {.h_granularity = 16},
    {.h.back_porch = {1, 63}, .h.front_porch = {1, 63}, .h.sync = {1, 63}},
    {.v.back_porch = {1, 15}, .v.front_porch = {1, 15}, .v.sync = {1, 15}},
};

static const struct chrontel_mode modes[] = {
    {.input = {.h.active = 220, .v.active = 176}},
    {.input = {.h.active = 320, .v.active = 240}, .picture_height = 300},
    {.input = {.h.active = 640, .v.active = 480}},
    {.input = {.h.active = 640, .v.active = 480}, .standard = CHRONTEL_STANDARD_PAL},
    {.input = {.h.active = 720, .v.active = 480, .interlaced = true}},
    {.input = {.h.active = 1000, .v.active = 600}, .output = CHRONTEL_OUTPUT_VGA},
    {.input = {.h.active = 1280, .v.active = 800}, .output = CHRONTEL_OUTPUT_VGA_BYPASS},
    {.input = {.h.active = 1500, .v.active = 1100}, .output = CHRONTEL_OUTPUT_LVDS},
};

static void count(const struct request *request, size_t mode_index, size_t clock_index,
                  size_t limit_index)
{
    struct chrontel_board board = request->board;
    struct chrontel_mode mode = modes[mode_index];
    struct chrontel_host host = limits[limit_index];
    struct chrontel_search_result result;
    struct chrontel_chip_info info;

    board.clock_role = CHRONTEL_CLOCK_SLAVE;
    board.format = CHRONTEL_FORMAT_RGB888;
    host.source_hz = clocks[clock_index].source_hz;
    host.dividers = clocks[clock_index].dividers;
    chrontel_get_chip_info(request->chip, &info);
    printf("%u %ux%u on %s, %" PRIu32 " Hz over %u to %u, limits %zu\n", info.part,
           mode.input.h.active, mode.input.v.active, chrontel_output_name(mode.output),
           host.source_hz, host.dividers.least, host.dividers.most, limit_index);
    CALLGRIND_ZERO_STATS;
    chrontel_search_timing(request->chip, &board, &host, &mode, &result);
    CALLGRIND_DUMP_STATS;
}

int main(void)
{
    for (const struct request *request = requests; request < requests + REQUEST_COUNT; request++) {
        for (size_t index = 0; index < LENGTH(modes) * LENGTH(clocks) * LENGTH(limits); index++) {
            count(request, index % LENGTH(modes), index / LENGTH(modes) % LENGTH(clocks),
                  index / LENGTH(modes) / LENGTH(clocks));
        }
    }
    return 0;
}
