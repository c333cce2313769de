/* SPDX-License-Identifier: MIT */
/* chrontel_search_timing() against brute force, and its promises on every chip. */
#include <chrontel/fit.h>
#include <chrontel/host.h>
#include <string.h>

#include "reference.h"
#include "support/requests.h"

static struct chrontel_range random_range(struct random *random, int32_t most)
{
    if (random_one_in(random, 2)) {
        return (struct chrontel_range){0};
    }

    const int32_t least = random_between(random, 0, 12);

    return (struct chrontel_range){(uint16_t)least,
                                   (uint16_t)random_between(random, least + 16, most)};
}

static struct chrontel_host random_host(struct random *random)
{
    struct chrontel_host host = {.source_hz = (uint32_t)random_between(random, 100, 600) * 999983U};

    host.dividers.least = (uint16_t)random_between(random, 1, 12);
    host.dividers.most = (uint16_t)(host.dividers.least + random_below(random, 24));
    host.h_granularity = (uint16_t)(1U << random_below(random, 5));
    host.h.front_porch = random_range(random, 255);
    host.h.sync = random_range(random, 127);
    host.h.back_porch = random_range(random, 255);
    host.v.front_porch = random_range(random, 63);
    host.v.sync = random_range(random, 31);
    host.v.back_porch = random_range(random, 63);
    return host;
}

static bool is_within(uint32_t value, struct chrontel_range range, uint32_t grain)
{
    return value != 0 && value >= range.least && (range.most == 0 || value <= range.most) &&
           value % grain == 0;
}

static bool keeps_to(const struct chrontel_axis *axis, const struct chrontel_axis_limits *limits,
                     uint32_t grain)
{
    return is_within(axis->front_porch, limits->front_porch, grain) &&
           is_within(axis->sync, limits->sync, grain) &&
           is_within(axis->back_porch, limits->back_porch, grain);
}

static bool is_same(const struct chrontel_timing *one, const struct chrontel_timing *other)
{
    return memcmp(one, other, offsetof(struct chrontel_timing, interlaced) + sizeof(bool)) == 0;
}

static struct chrontel_mode random_bare_mode(struct random *random,
                                             const struct chrontel_chip *chip,
                                             const struct chrontel_board *board)
{
    struct chrontel_mode mode = random_mode(random, chip, board);

    mode.input.h = (struct chrontel_axis){.active = mode.input.h.active};
    mode.input.v = (struct chrontel_axis){.active = mode.input.v.active};
    return mode;
}

Test(search, gives_what_the_host_can_make_and_the_chip_takes_or_changes_nothing)
{
    struct random random = random_from_seed(15);
    unsigned found = 0;

    for (int round = 0; round < 6000; round++) {
        const struct chrontel_chip *const chip = random_chip(&random);
        const struct chrontel_board board = {.clock_role = CHRONTEL_CLOCK_SLAVE};
        const struct chrontel_host host = random_host(&random);
        const struct chrontel_mode wanted = random_bare_mode(&random, chip, &board);
        struct chrontel_mode mode = wanted;
        struct chrontel_search_result result;

        describe_case("round %d", round);
        if (chrontel_search_timing(chip, &board, &host, &mode, &result) != CHRONTEL_OK) {
            EXPECT(result.report.cause != CHRONTEL_CAUSE_NONE);
            EXPECT(is_same(&mode.input, &wanted.input));
            EXPECT_EQUAL(mode.scale.numerator, wanted.scale.numerator);
            continue;
        }
        found++;
        EXPECT(is_within(result.divider, host.dividers, 1));
        EXPECT_EQUAL(mode.input.pixel_clock_hz, nearest(host.source_hz, result.divider));
        EXPECT(keeps_to(&mode.input.h, &host.h, host.h_granularity));
        EXPECT(keeps_to(&mode.input.v, &host.v, 1));
        EXPECT_OK(chrontel_plan(chip, &board, &mode, NULL, NULL));
    }
    cr_expect_gt(found, 1000);
}

/* Any number of up to so many bits, with small ones as likely as large ones. */
static uint32_t wild(struct random *random, uint32_t bits)
{
    return (uint32_t)((uint64_t)random_next(random) >> (32 - random_below(random, bits + 1)));
}

Test(search, survives_any_numbers_and_never_accepts_what_the_planner_refuses)
{
    struct random random = random_from_seed(18);
    unsigned found = 0;

    for (int round = 0; round < 20000; round++) {
        const struct chrontel_chip *const chip = random_chip(&random);
        const struct chrontel_board board = random_board(&random, chip);
        struct chrontel_mode mode = random_mode(&random, chip, &board);
        struct chrontel_host host = {.source_hz =
                                         random_one_in(&random, 2) ? wild(&random, 32) : 0};
        struct chrontel_search_result result;

        describe_case("round %d", round);
        while (random_one_in(&random, 3)) {
            spoil_mode(&random, &mode);
        }
        host.dividers.most = host.source_hz != 0 ? 8 : 0;
        host.h_granularity = (uint16_t)wild(&random, random_one_in(&random, 4) ? 16 : 3);
        host.h.sync.least = (uint16_t)wild(&random, 13);
        host.v.back_porch.least = (uint16_t)wild(&random, 13);
        host.v.front_porch.most = (uint16_t)wild(&random, 16);
        host.rate_millihertz = random_one_in(&random, 3) ? 10000 + wild(&random, 19) : 0;
        if (chrontel_search_timing(chip, &board, &host, &mode, &result) == CHRONTEL_OK) {
            found++;
            EXPECT_OK(chrontel_plan(chip, &board, &mode, NULL, NULL));
        }
        if (chrontel_fit_picture(chip, &board, (enum chrontel_fit)random_below(&random, 3),
                                 (enum chrontel_aspect)random_below(&random, 3), &mode,
                                 &result.report) == CHRONTEL_OK) {
            EXPECT_OK(chrontel_plan(chip, &board, &mode, NULL, NULL));
        }
    }
    cr_expect_gt(found, 500);
}

Test(search, with_no_host_is_a_suggestion_and_neither_has_a_porch_of_0)
{
    static const struct chrontel_axis_limits none;
    struct random random = random_from_seed(16);

    for (int round = 0; round < 6000; round++) {
        const struct chrontel_chip *const chip = random_chip(&random);
        const struct chrontel_board board = random_board(&random, chip);
        struct chrontel_mode searched = random_bare_mode(&random, chip, &board);
        struct chrontel_mode suggested = searched;
        struct chrontel_search_result result;
        const enum chrontel_status status = chrontel_suggest_timing(chip, &board, &suggested, NULL);

        describe_case("round %d", round);
        EXPECT_EQUAL(chrontel_search_timing(chip, &board, NULL, &searched, &result) == CHRONTEL_OK,
                     status == CHRONTEL_OK);
        EXPECT(is_same(&searched.input, &suggested.input));
        EXPECT(status != CHRONTEL_OK ||
               (keeps_to(&suggested.input.h, &none, 1) && keeps_to(&suggested.input.v, &none, 1)));
    }
}

static uint32_t end_of(struct chrontel_range range, uint32_t grain, bool upper)
{
    if (upper) {
        return (range.most != 0 ? range.most : 2047U) / grain * grain;
    }
    return (uint32_t)ceiling(range.least != 0 ? range.least : 1, grain) * grain;
}

static uint32_t blanking_of(const struct chrontel_axis_limits *limits, uint32_t grain, bool upper)
{
    return end_of(limits->front_porch, grain, upper) + end_of(limits->sync, grain, upper) +
           end_of(limits->back_porch, grain, upper);
}

/* Whether any totals of a CH7024 lock to NTSC, 60/1.001 times a second, and fit its 480 lines. */
static bool clean_totals_exist(const struct chrontel_host *host,
                               const struct chrontel_timing *input)
{
    const uint32_t grain = host->h_granularity;

    for (uint32_t divider = host->dividers.least; divider <= host->dividers.most; divider++) {
        const wide clock_hz = nearest(host->source_hz, divider);

        for (uint32_t blanking = blanking_of(&host->h, grain, false);
             blanking <= blanking_of(&host->h, grain, true); blanking += grain) {
            const wide pixels = input->h.active + blanking;
            const wide lines = nearest(clock_hz * 1001, pixels * 60000);
            const wide extra = lines - input->v.active;

            if (blanking >= 20 && pixels <= 2047 && lines <= 1023 && clock_hz <= 64000000 &&
                extra >= blanking_of(&host->v, 1, false) &&
                extra <= blanking_of(&host->v, 1, true) &&
                lines * 480 >= (wide)input->v.active * 525 &&
                magnitude(ppm_of(clock_hz * 1001, pixels * lines * 60000)) < 99) {
                return true;
            }
        }
    }
    return false;
}

Test(search, locks_a_whole_picture_whenever_brute_force_can)
{
    const struct chrontel_board board = {.crystal_hz = 12000000};
    struct random random = random_from_seed(17);
    unsigned clean = 0;

    for (int round = 0; round < 1000; round++) {
        const struct chrontel_host host = random_host(&random);
        struct chrontel_mode mode = {0};
        struct chrontel_search_result result;

        describe_case("round %d", round);
        mode.input.h.active = (uint16_t)random_between(&random, 220, 720);
        mode.input.v.active = (uint16_t)random_between(&random, 176, 480);
        if (clean_totals_exist(&host, &mode.input)) {
            clean++;
            EXPECT_OK(chrontel_search_timing(&chrontel_ch7024, &board, &host, &mode, &result));
            EXPECT_EQUAL(result.report.warnings &
                             (CHRONTEL_WARNING_FRAME_RATE | CHRONTEL_WARNING_OVERSCAN),
                         0);
        }
    }
    cr_expect_gt(clean, 500);
}

Test(search, is_no_worse_than_a_suggestion_for_each_clock)
{
    const struct chrontel_board board = {.crystal_hz = 12000000};
    const struct chrontel_host host = {.source_hz = 199999991, .dividers = {8, 24}};

    for (uint16_t width = 240; width <= 720; width += 16) {
        const struct chrontel_mode wanted = {.input = {.h.active = width, .v.active = 272}};
        struct chrontel_mode mode = wanted;
        struct chrontel_search_result result;
        struct chrontel_report report;

        describe_case("%ux272", width);
        EXPECT_OK(chrontel_search_timing(&chrontel_ch7024, &board, &host, &mode, &result));
        for (uint32_t divider = 8; divider <= 24; divider++) {
            mode = wanted;
            mode.input.pixel_clock_hz = (uint32_t)nearest(host.source_hz, divider);
            if (chrontel_suggest_timing(&chrontel_ch7024, &board, &mode, &report) == CHRONTEL_OK &&
                report.warnings == 0 && report.picture_height >= 435) {
                EXPECT(magnitude(result.report.clock_error_ppm) <=
                       magnitude(report.clock_error_ppm));
            }
        }
    }
}

Test(search, holds_a_monitor_to_its_rate)
{
    static const uint32_t clocks_hz[] = {54000000, 64000000};
    struct chrontel_host host = {.clocks_hz = clocks_hz, .clock_count = 2};
    struct chrontel_mode mode = {.input = {.h.active = 1024, .v.active = 768}};
    struct chrontel_mode faster = mode;
    struct chrontel_search_result result;

    EXPECT_OK(chrontel_search_timing(&chrontel_ch7301, NULL, &host, &mode, &result));
    EXPECT_EQUAL(result.divider, 2);
    EXPECT_EQUAL(result.report.clock_error_ppm, ppm_of(64, 65));
    EXPECT(result.report.warnings & CHRONTEL_WARNING_FRAME_RATE);
    host.rate_millihertz = 85000;
    EXPECT_STATUS(chrontel_search_timing(&chrontel_ch7301, NULL, &host, &faster, &result),
                  CHRONTEL_ERROR_UNSUPPORTED);
    EXPECT_EQUAL(result.report.cause, CHRONTEL_CAUSE_FRAME_RATE);
    EXPECT_EQUAL(result.report.input.pixel_clock_hz, 64000000);
}

Test(search, refuses_what_makes_no_sense)
{
    static const uint32_t no_clock[] = {0};
    static const struct chrontel_host hosts[] = {
        {.dividers = {1, 8}},
        {.source_hz = 100000000, .dividers = {9, 8}},
        {.source_hz = 100000000, .clocks_hz = no_clock, .clock_count = 1},
        {.clocks_hz = no_clock, .clock_count = 1},
        {.clock_count = 1},
        {.h.sync = {9, 15}, .h_granularity = 8},
        {.v.back_porch = {9, 8}},
        {.rate_millihertz = 60},
        /* A CH7003 is clock master unless it is told otherwise. */
        {.source_hz = 100000000},
    };
    struct chrontel_mode mode = {.input = {.h.active = 640, .v.active = 480}};
    struct chrontel_search_result result;

    for (size_t index = 0; index < sizeof hosts / sizeof hosts[0]; index++) {
        describe_case("host %zu", index);
        EXPECT_STATUS(chrontel_search_timing(&chrontel_ch7003, NULL, &hosts[index], &mode, &result),
                      CHRONTEL_ERROR_BAD_ARGUMENT);
    }
    EXPECT_STATUS(chrontel_search_timing(NULL, NULL, NULL, &mode, &result),
                  CHRONTEL_ERROR_BAD_ARGUMENT);
    EXPECT_STATUS(chrontel_search_timing(&chrontel_ch7003, NULL, NULL, NULL, &result),
                  CHRONTEL_ERROR_BAD_ARGUMENT);
    EXPECT_STATUS(chrontel_search_timing(&chrontel_ch7003, NULL, NULL, &mode, NULL),
                  CHRONTEL_ERROR_BAD_ARGUMENT);
    EXPECT_STATUS(chrontel_get_monitor_timing(NULL, 0, CHRONTEL_BLANKING_NORMAL),
                  CHRONTEL_ERROR_BAD_ARGUMENT);
    EXPECT_STATUS(chrontel_get_monitor_timing(&mode.input, 0, CHRONTEL_BLANKING_COUNT),
                  CHRONTEL_ERROR_BAD_ARGUMENT);
    EXPECT_EQUAL(chrontel_axis_total(&mode.input.h), 640);
}
