/* SPDX-License-Identifier: MIT */
/* chrontel_fit_picture() against the geometry of a screen. */
#include <chrontel/fit.h>
#include <math.h>

#include "reference.h"

/* The picture's width over its height on the glass. BT.601 takes 52.15 us of a line of 525 to span
 * the screen, and 52 us of one of 625. */
static double shape_on_screen(const struct chrontel_report *report, enum chrontel_aspect aspect)
{
    const struct chrontel_timing *const raster = &report->output_timing;
    const bool is_tv = report->standard != CHRONTEL_STANDARD_DEFAULT && raster->v.active <= 576;
    const double across = is_tv ? (raster->v.active == 480 ? 52.15e-6 : 52e-6) * 27e6 / 1440 : 1;
    double screen = aspect == CHRONTEL_ASPECT_16_9 ? 16.0 / 9 : 4.0 / 3;

    if (aspect == CHRONTEL_ASPECT_DEFAULT && !is_tv) {
        screen = (double)raster->h.active / raster->v.active;
    }
    return screen * report->picture_width / (across * raster->h.active) * raster->v.active /
           report->picture_height;
}

static void expect_fit(const struct chrontel_chip *chip, struct chrontel_mode mode,
                       enum chrontel_fit fit, enum chrontel_aspect aspect)
{
    const double upright = (double)mode.input.h.active / mode.input.v.active;
    const double share = fit == CHRONTEL_FIT_SAFE ? 0.9 : 1;
    struct chrontel_report report;
    struct chrontel_report planned;

    describe_case("%ux%u as %s, fit %d, aspect %d", mode.input.h.active, mode.input.v.active,
                  chrontel_standard_name(mode.standard), fit, aspect);
    EXPECT_OK(chrontel_fit_picture(chip, NULL, fit, aspect, &mode, &report));
    EXPECT_OK(chrontel_plan(chip, NULL, &mode, &planned, NULL));
    EXPECT(planned.picture_width == report.picture_width &&
           planned.picture_height == report.picture_height);
    EXPECT_EQUAL(report.warnings & (CHRONTEL_WARNING_OVERSCAN | CHRONTEL_WARNING_PICTURE_HEIGHT),
                 0);

    const double across = report.picture_width / (share * report.output_timing.h.active);
    const double down = report.picture_height / (share * report.output_timing.v.active);

    EXPECT(fmax(across, down) <= 1.0001);
    if (fit == CHRONTEL_FIT_FILL) {
        EXPECT(fmin(across, down) > 0.99);
    } else {
        EXPECT(fmax(across, down) > 0.985);
        EXPECT(fabs(shape_on_screen(&report, aspect) /
                        (mode.rotation % 2 != 0 ? 1 / upright : upright) -
                    1) < 0.015);
    }
}

Test(fit, a_free_scaler_fills_its_box_with_square_pixels)
{
    static const enum chrontel_standard standards[] = {
        CHRONTEL_STANDARD_NTSC,       CHRONTEL_STANDARD_PAL,    CHRONTEL_STANDARD_480P,
        CHRONTEL_STANDARD_576P_54MHZ, CHRONTEL_STANDARD_720P60, CHRONTEL_STANDARD_1080I50,
        CHRONTEL_STANDARD_DEFAULT};
    struct random random = random_from_seed(43);

    for (uint32_t round = 0; round < 4000; round++) {
        const bool is_ch7024 = round % 2 == 0;
        struct chrontel_mode mode = {.standard =
                                         standards[random_below(&random, is_ch7024 ? 2 : 7)]};

        mode.input.h.active = (uint16_t)random_between(&random, 240, 720);
        mode.input.v.active = (uint16_t)random_between(&random, 240, 480);
        mode.rotation = (enum chrontel_rotation)random_below(&random, is_ch7024 ? 1 : 4);
        if (mode.standard == CHRONTEL_STANDARD_DEFAULT) {
            mode.output = CHRONTEL_OUTPUT_VGA;
        }

        const enum chrontel_fit fit = (enum chrontel_fit)random_below(&random, CHRONTEL_FIT_COUNT);

        expect_fit(is_ch7024 ? &chrontel_ch7024 : &chrontel_ch7026, mode, fit,
                   (enum chrontel_aspect)random_below(&random, CHRONTEL_ASPECT_COUNT));
    }
}

/* The CH7003 shows 480 lines as 480, 420 or 400 on NTSC, and as 600, 480 or 400 on PAL. */
Test(fit, fixed_modes_take_the_nearest_scale)
{
    static const struct {
        enum chrontel_standard standard;
        enum chrontel_fit fit;
        uint16_t height;
    } cases[] = {
        {CHRONTEL_STANDARD_NTSC, CHRONTEL_FIT_FILL, 480},
        {CHRONTEL_STANDARD_NTSC, CHRONTEL_FIT_SHAPE, 480},
        {CHRONTEL_STANDARD_NTSC, CHRONTEL_FIT_SAFE, 420},
        {CHRONTEL_STANDARD_PAL, CHRONTEL_FIT_FILL, 600},
        {CHRONTEL_STANDARD_PAL, CHRONTEL_FIT_SHAPE, 480},
        {CHRONTEL_STANDARD_PAL, CHRONTEL_FIT_SAFE, 480},
    };

    for (size_t index = 0; index < sizeof cases / sizeof cases[0]; index++) {
        struct chrontel_mode mode = {.input = {.h.active = 640, .v.active = 480},
                                     .standard = cases[index].standard};
        struct chrontel_report report;

        describe_case("case %zu", index);
        EXPECT_OK(chrontel_fit_picture(&chrontel_ch7003, NULL, cases[index].fit,
                                       CHRONTEL_ASPECT_DEFAULT, &mode, &report));
        EXPECT_EQUAL(report.picture_height, cases[index].height);
        EXPECT_EQUAL(480 * mode.scale.numerator, cases[index].height * mode.scale.denominator);
    }
}

Test(fit, a_height_that_cannot_change_is_warned_of)
{
    /* The Dingoo A320's 272 lines make a picture of 240 * 525 / 272 = 463. */
    struct chrontel_mode locked = {.input = {12000000, {320, 7, 60, 349}, {240, 3, 10, 19}}};
    struct chrontel_mode monitor = {.input = {.h.active = 800, .v.active = 600}};
    struct chrontel_report report;

    EXPECT_OK(chrontel_fit_picture(&chrontel_ch7024, NULL, CHRONTEL_FIT_SHAPE,
                                   CHRONTEL_ASPECT_DEFAULT, &locked, &report));
    EXPECT(report.warnings & CHRONTEL_WARNING_PICTURE_HEIGHT);
    EXPECT_EQUAL(report.picture_width, 1358);
    EXPECT_OK(chrontel_fit_picture(&chrontel_ch7301, NULL, CHRONTEL_FIT_SAFE,
                                   CHRONTEL_ASPECT_DEFAULT, &monitor, &report));
    EXPECT(report.warnings & CHRONTEL_WARNING_PICTURE_HEIGHT);
    EXPECT_EQUAL(report.picture_height, 600);
}

Test(fit, a_refusal_changes_nothing)
{
    struct chrontel_mode mode = {.input = {.h.active = 800, .v.active = 600}, .picture_width = 7};
    struct chrontel_report report;

    EXPECT_STATUS(chrontel_fit_picture(&chrontel_ch7024, NULL, CHRONTEL_FIT_FILL,
                                       CHRONTEL_ASPECT_DEFAULT, &mode, &report),
                  CHRONTEL_ERROR_UNSUPPORTED);
    EXPECT_STATUS(chrontel_fit_picture(&chrontel_ch7026, NULL, CHRONTEL_FIT_COUNT,
                                       CHRONTEL_ASPECT_DEFAULT, &mode, &report),
                  CHRONTEL_ERROR_BAD_ARGUMENT);
    EXPECT_STATUS(chrontel_fit_picture(NULL, NULL, CHRONTEL_FIT_FILL, CHRONTEL_ASPECT_DEFAULT,
                                       &mode, &report),
                  CHRONTEL_ERROR_BAD_ARGUMENT);
    EXPECT_STATUS(chrontel_fit_picture(&chrontel_ch7026, NULL, CHRONTEL_FIT_FILL,
                                       CHRONTEL_ASPECT_DEFAULT, &mode, NULL),
                  CHRONTEL_ERROR_BAD_ARGUMENT);
    EXPECT_EQUAL(mode.picture_width, 7);
}
