/* SPDX-License-Identifier: MIT */
/* The PLL and FSCI of a fixed mode, for line lengths that no table has. Custom modes of the CH7017
 * reach the same arithmetic as the built-in modes of every chip. */
#include "reference.h"

struct ratio {
    wide numerator;
    wide denominator;
};

/* Subcarrier cycles a second. */
static struct ratio subcarrier_of(const struct chrontel_mode *mode)
{
    switch (mode->standard) {
    case CHRONTEL_STANDARD_NTSC:
    case CHRONTEL_STANDARD_NTSC_J:
        /* A quarter of the cycles in a frame, 30000/1001 times a second. */
        return (struct ratio){(wide)(mode->freeze_dot_crawl ? 477752 : 477750) * 7500, 1001};
    case CHRONTEL_STANDARD_PAL_M:
        return (struct ratio){(wide)477225 * 7500, 1001};
    case CHRONTEL_STANDARD_PAL_NC:
        return (struct ratio){14328225, 4};
    default:
        return (struct ratio){17734475, 4};
    }
}

static struct chrontel_mode random_mode(struct random *random)
{
    /* The datasheet's scales for 525 lines, and for 625. */
    static const struct chrontel_scale scales[2][6] = {
        {{5, 4}, {1, 1}, {7, 8}, {5, 6}, {7, 10}, {1, 2}},
        {{5, 4}, {1, 1}, {5, 6}, {5, 7}, {5, 8}, {5, 9}},
    };
    struct chrontel_mode mode = {.standard = random_sdtv(random)};
    const bool tall = has_625_lines(mode.standard);

    mode.scale = scales[tall][random_below(random, 6)];
    mode.custom.sampling_eighths = (uint8_t)random_between(random, 4, 9);
    mode.freeze_dot_crawl = mode.standard <= CHRONTEL_STANDARD_NTSC_J && random_one_in(random, 2);
    mode.input.h = random_axis(random, 800, random_between(random, 16, 500));
    mode.input.v = random_axis(
        random, 400, (tall ? 625 : 525) * mode.scale.denominator / mode.scale.numerator - 400);
    return mode;
}

/* Whether a line of the TV has a whole number of samples. */
static bool is_whole(const struct chrontel_mode *mode)
{
    return chrontel_axis_total(&mode->input.h) * mode->custom.sampling_eighths *
               mode->scale.denominator % (4U * mode->scale.numerator) ==
           0;
}

/* Tries every M with the N that suits it best. Among equals, the smallest M wins. */
static struct ratio search_pll(struct ratio wanted)
{
    struct ratio best = {0, 1};

    for (wide divisor = 2; divisor <= 513; divisor++) {
        const wide ideal = nearest(wanted.numerator * divisor, wanted.denominator);
        const wide multiple = ideal > 1025 ? 1025 : ideal;
        const wide miss = magnitude(multiple * wanted.denominator - wanted.numerator * divisor);
        const wide best_miss =
            magnitude(best.numerator * wanted.denominator - wanted.numerator * best.denominator);

        if (miss * best.denominator < best_miss * divisor) {
            best = (struct ratio){multiple, divisor};
        }
    }
    return best;
}

/* The increment with which a pixel clock gives the subcarrier. */
static wide increment_at(const struct chrontel_mode *mode, struct ratio clock_hz)
{
    const struct ratio subcarrier = subcarrier_of(mode);

    return nearest((subcarrier.numerator << 35) * clock_hz.denominator,
                   subcarrier.denominator * clock_hz.numerator * mode->custom.sampling_eighths);
}

static struct ratio ideal_clock_of(const struct chrontel_mode *mode)
{
    return (struct ratio){frame_of(&mode->input) * 27000000, field_cycles(mode->standard)};
}

Test(fixed_modes, the_pll_is_the_nearest_fraction)
{
    struct random random = random_from_seed(2);
    uint32_t inexact = 0;

    for (int round = 0; round < 6000; round++) {
        const struct chrontel_mode mode = random_mode(&random);
        struct chrontel_registers registers;
        struct chrontel_report report;

        describe_case("round %d", round);
        EXPECT_STATUS(chrontel_plan(&chrontel_ch7017, NULL, &mode, &report, &registers),
                      is_whole(&mode) ? CHRONTEL_OK : CHRONTEL_ERROR_BAD_ARGUMENT);
        if (report.cause != CHRONTEL_CAUSE_NONE) {
            continue;
        }

        /* The crystal is 315/22 MHz. */
        const struct ratio ideal = ideal_clock_of(&mode);
        const struct ratio pll =
            search_pll((struct ratio){ideal.numerator * 22, ideal.denominator * 315000000});
        const wide clock_hz = nearest(pll.numerator * 315000000, pll.denominator * 22);
        const uint8_t *const value = registers.value;

        EXPECT_EQUAL((value[0x09] >> 2 & 1) * 256 + value[0x0A] + 2, pll.denominator);
        EXPECT_EQUAL((value[0x09] >> 3 & 3) * 256 + value[0x0B] + 2, pll.numerator);
        EXPECT_EQUAL(report.input.pixel_clock_hz, clock_hz);
        EXPECT_EQUAL(report.clock_error_ppm,
                     ppm_of(clock_hz, nearest(ideal.numerator, ideal.denominator)));
        inexact += report.clock_error_ppm != 0;
    }
    cr_expect_gt(inexact, 100);
}

Test(fixed_modes, fsci_is_exact_and_follows_the_hosts_clock)
{
    const struct chrontel_board board = {.crystal_hz = CHRONTEL_NO_CRYSTAL};
    struct random random = random_from_seed(3);

    for (int round = 0; round < 20000; round++) {
        struct chrontel_mode mode = random_mode(&random);
        const struct ratio ideal = ideal_clock_of(&mode);
        struct chrontel_registers registers;

        describe_case("round %d", round);
        if (!is_whole(&mode) ||
            !EXPECT_OK(chrontel_plan(&chrontel_ch7017, &board, &mode, NULL, &registers))) {
            continue;
        }
        EXPECT_EQUAL(field_of(&registers.value[0x0C], 4), increment_at(&mode, ideal));

        /* The ideal clock is rounded to hertz on the way, which is worth up to 0.03 ppm. */
        const int32_t offset_hz = random_between(&random, 1000, 300000) * (round % 2 == 0 ? 1 : -1);
        mode.input.pixel_clock_hz = (uint32_t)(ideal.numerator / ideal.denominator + offset_hz);
        if (!mode.freeze_dot_crawl &&
            EXPECT_OK(chrontel_plan(&chrontel_ch7017, &board, &mode, NULL, &registers))) {
            const wide trimmed = increment_at(&mode, (struct ratio){mode.input.pixel_clock_hz, 1});
            EXPECT(magnitude(field_of(&registers.value[0x0C], 4) - trimmed) <=
                   trimmed / 30000000 + 2);
        }
    }
}

Test(fixed_modes, an_odd_custom_width_is_warned_of_in_422_alone)
{
    for (uint16_t width = 638; width <= 641; width++) {
        const struct chrontel_mode mode = {
            .input = {.h = {width, 16, 64, (uint16_t)(704 - width)}, .v = {480, 40, 2, 78}},
            .scale = {7, 8},
            .custom = {0x6A, 8}};
        const struct chrontel_board board = {.format = CHRONTEL_FORMAT_YCBCR422};
        struct chrontel_report report;

        EXPECT_OK(chrontel_plan(&chrontel_ch7017, &board, &mode, &report, NULL));
        EXPECT_EQUAL((report.warnings & CHRONTEL_WARNING_INPUT_SIZE) != 0, width % 2 != 0);
        EXPECT_OK(chrontel_plan(&chrontel_ch7017, NULL, &mode, &report, NULL));
        EXPECT_EQUAL(report.warnings & CHRONTEL_WARNING_INPUT_SIZE, 0);
    }
}
