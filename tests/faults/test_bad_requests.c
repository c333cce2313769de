/* SPDX-License-Identifier: MIT */
/* Invalid boards and modes are refused with their cause, and change nothing. */
#include "bad_input.h"
#include "support/request_check.h"
#include "support/scenes.h"

#include <criterion/criterion.h>
#include <stdio.h>

static struct rig rig;
static struct chrontel_device *const device = &rig.device;

#define EXPECT_ENUM_CHECKED(object, member, count, cause)                                          \
    for (size_t index = 0; index < OUTSIDE_VALUES; index++) {                                      \
        struct scene spoilt = *scene;                                                              \
        spoilt.object.member = outside(count, index);                                              \
        expect_refusal(&spoilt, #member, CHRONTEL_CAUSE_##cause);                                  \
    }

static void expect_refusal(const struct scene *scene, const char *member, enum chrontel_cause cause)
{
    describe_case("%s, %s", scene->name, member);
    scene_open(&rig, scene);
    EXPECT_BAD(chrontel_set_mode(device, &scene->mode, NULL));
    EXPECT_EQUAL(chrontel_last_cause(device), cause);
    EXPECT_SILENCE(&rig);
}

static void spoil_each_enum(const struct scene *scene)
{
    EXPECT_ENUM_CHECKED(mode, standard, CHRONTEL_STANDARD_COUNT, STANDARD)
    EXPECT_ENUM_CHECKED(mode, output, CHRONTEL_OUTPUT_COUNT, OUTPUT)
    EXPECT_ENUM_CHECKED(mode, rotation, CHRONTEL_ROTATION_COUNT, ORIENTATION)
    EXPECT_ENUM_CHECKED(board, format, CHRONTEL_FORMAT_COUNT, FORMAT)
    EXPECT_ENUM_CHECKED(board, data_bus, CHRONTEL_DATA_BUS_COUNT, DATA_BUS)
    EXPECT_ENUM_CHECKED(board, alignment, CHRONTEL_ALIGNMENT_COUNT, ALIGNMENT)
    EXPECT_ENUM_CHECKED(board, component_order, CHRONTEL_ORDER_COUNT, COMPONENT_ORDER)
    EXPECT_ENUM_CHECKED(board, input_levels, CHRONTEL_LEVELS_COUNT, INPUT_LEVELS)
    EXPECT_ENUM_CHECKED(board, sync_source, CHRONTEL_SYNC_SOURCE_COUNT, SYNC_SOURCE)
    EXPECT_ENUM_CHECKED(board, sync_output, CHRONTEL_SYNC_OUTPUT_COUNT, SYNC_OUTPUT)
    EXPECT_ENUM_CHECKED(board, clock_role, CHRONTEL_CLOCK_ROLE_COUNT, CLOCK_ROLE)
    EXPECT_ENUM_CHECKED(board, subcarrier_source, CHRONTEL_SUBCARRIER_SOURCE_COUNT,
                        SUBCARRIER_SOURCE)
    EXPECT_ENUM_CHECKED(board, termination, CHRONTEL_TERMINATION_COUNT, TERMINATION)
    EXPECT_ENUM_CHECKED(board, buffered_clock, CHRONTEL_BCO_COUNT, BUFFERED_CLOCK)
    if (scene->mode.output == CHRONTEL_OUTPUT_LVDS) {
        EXPECT_ENUM_CHECKED(board, panel.format, CHRONTEL_PANEL_FORMAT_COUNT, PANEL)
        EXPECT_ENUM_CHECKED(board, panel.dither, CHRONTEL_DITHER_COUNT, PANEL)
    }
}

Test(bad_requests, members_outside_their_enum)
{
    for (struct scene scene = {0}; next_scene(&scene);) {
        spoil_each_enum(&scene);
    }
}

Test(bad_requests, timings_that_are_zero_huge_or_would_wrap)
{
    static const struct chrontel_timing timings[] = {
        {.pixel_clock_hz = 25175000},
        {.h = {.active = 640}},
        {.v = {.active = 480}},
        {.h = {.active = UINT16_MAX}, .v = {.active = UINT16_MAX}},
        {.pixel_clock_hz = 1, .h = {640, 16, 96, 48}, .v = {480, 10, 2, 33}},
        {.pixel_clock_hz = UINT32_MAX, .h = {640, 16, 96, 48}, .v = {480, 10, 2, 33}},
        /* Twice this clock wraps to twice 25.175 MHz, and these totals to 800 and 525. */
        {.pixel_clock_hz = 0x80000000U + 25175000, .h = {640, 16, 96, 48}, .v = {480, 10, 2, 33}},
        {.pixel_clock_hz = 25175000, .h = {640, 65535, 96, 65}, .v = {480, 10, 2, 33}},
        {.pixel_clock_hz = 25175000, .h = {640, 16, 96, 48}, .v = {480, 44, 2, 65535}},
        {.pixel_clock_hz = 25175000, .h = {640, 64, 0, 96}, .v = {480, 10, 2, 33}},
        {.pixel_clock_hz = 25175000, .h = {640, 16, 96, 48}, .v = {.active = 480}},
    };

    for (struct scene scene = {0}; next_scene(&scene);) {
        scene_start(&rig, &scene);
        for (size_t index = 0; index < 2 * LENGTH(timings); index++) {
            const bool of_output = index >= LENGTH(timings);
            struct chrontel_mode mode = scene.mode;

            describe_case("%s, timing %zu", scene.name, index);
            *(of_output ? &mode.output_timing : &mode.input) = timings[index % LENGTH(timings)];

            const enum chrontel_status status = chrontel_set_mode(device, &mode, NULL);
            EXPECT(status >= CHRONTEL_ERROR_BAD_ARGUMENT && status <= CHRONTEL_ERROR_UNDOCUMENTED);
            EXPECT(chrontel_last_cause(device) != CHRONTEL_CAUSE_NONE);
            if (!EXPECT_SILENCE(&rig)) {
                scene_start(&rig, &scene);
            }
        }
        expect_unchanged(&rig);
    }
}

Test(bad_requests, a_random_one_is_refused_in_silence_or_locks)
{
    const uint32_t requests = 100000;
    uint32_t accepted = 0;

    for (uint32_t seed = 0; seed < requests; seed++) {
        struct random random = random_from_seed(seed);
        const char *const problem = check_random_request(&rig, &random);

        describe_case("CH%u, seed %u", rig.info.part, seed);
        EXPECT_FINE(problem);
        accepted += (rig.tv.output | rig.panel.output) != 0 ? 1U : 0U;
    }
    cr_assert(accepted > requests / 10 && accepted < requests - requests / 10);
    printf("Random requests: %u tried, %u accepted\n", requests, accepted);
}
