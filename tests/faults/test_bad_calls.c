/* SPDX-License-Identifier: MIT */
/* Invalid calls get a clear error and change nothing. The sanitizers watch for the rest. */
#include "bad_input.h"
#include "support/landmarks.h"
#include "support/scenes.h"

#include <criterion/criterion.h>

static struct rig rig;
static struct chrontel_device *const device = &rig.device;

static void expect_every_verb_to_give(struct chrontel_device *tried, const struct scene *scene,
                                      enum chrontel_status status)
{
    const enum chrontel_control control = CHRONTEL_CONTROL_CONTRAST;
    const enum chrontel_output output = scene->mode.output;

    EXPECT_STATUS(chrontel_set_mode(tried, &scene->mode, NULL), status);
    EXPECT_STATUS(chrontel_set_power(tried, CHRONTEL_POWER_OFF), status);
    EXPECT_STATUS(chrontel_set_output_power(tried, output, CHRONTEL_POWER_OFF), status);
    EXPECT_STATUS(chrontel_get_output_power(tried, output, &(enum chrontel_power){0}), status);
    EXPECT_STATUS(chrontel_verify(tried), status);
    EXPECT_STATUS(chrontel_restore(tried), status);
    EXPECT_STATUS(chrontel_get_control_info(tried, control, &(struct chrontel_control_info){0}),
                  status);
    EXPECT_STATUS(chrontel_set_control(tried, control, 1), status);
    EXPECT_STATUS(chrontel_get_control(tried, control, &(int32_t){0}), status);
    EXPECT_STATUS(chrontel_set_pattern(tried, CHRONTEL_PATTERN_NONE), status);
    EXPECT_STATUS(chrontel_detect(tried, &(struct chrontel_detection){.raw = 0}), status);
    EXPECT_STATUS(chrontel_limit_dacs(tried, 0xFF), status);
    EXPECT_STATUS(chrontel_read_register(tried, 0, 0, &(uint8_t){0}), status);
    EXPECT_STATUS(chrontel_write_register(tried, 0, 0, 0), status);
    EXPECT_STATUS(chrontel_set_gpio(tried, 0, CHRONTEL_GPIO_LOW), status);
    EXPECT_STATUS(chrontel_get_gpio(tried, 0, &(bool){false}), status);
    EXPECT_STATUS(chrontel_read_civ(tried, &(uint32_t){0}), status);
    EXPECT_SILENCE(&rig);
    EXPECT_FINE(rig_check_conduct(&rig));
}

Test(bad_calls, no_device_or_a_closed_one)
{
    for (struct scene scene = {0}; next_chip(&scene);) {
        rig_init(&rig, scene.chip, NULL, 0);
        expect_every_verb_to_give(NULL, &scene, CHRONTEL_ERROR_BAD_ARGUMENT);
        expect_every_verb_to_give(device, &scene, CHRONTEL_ERROR_WRONG_STATE);
        EXPECT_EQUAL(chrontel_last_cause(NULL), CHRONTEL_CAUSE_NONE);
        EXPECT_EQUAL(chrontel_last_cause(device), CHRONTEL_CAUSE_NONE);
        EXPECT_EQUAL(chrontel_last_bus_error(NULL), 0);
        EXPECT_EQUAL(chrontel_last_bus_error(device), 0);

        scene_start(&rig, &scene);
        EXPECT_BAD(chrontel_open(device, &rig.spy.bus, NULL, NULL));
        expect_every_verb_to_give(device, &scene, CHRONTEL_ERROR_WRONG_STATE);

        rig.spy.fault = (struct spy_fault){SPY_NO_ANSWER, 1, 1, 0};
        EXPECT_STATUS(rig_adopt(&rig), CHRONTEL_ERROR_NO_ANSWER);
        spy_forget(&rig.spy);
        expect_every_verb_to_give(device, &scene, CHRONTEL_ERROR_WRONG_STATE);
    }
}

Test(bad_calls, calls_that_need_a_mode_before_there_is_one)
{
    for (struct scene scene = {0}; next_scene(&scene);) {
        const enum chrontel_status wrong_state = CHRONTEL_ERROR_WRONG_STATE;
        const enum chrontel_output output = scene.mode.output;

        scene_open(&rig, &scene);
        EXPECT_STATUS(chrontel_set_power(device, CHRONTEL_POWER_ON), wrong_state);
        EXPECT_STATUS(chrontel_set_power(device, CHRONTEL_POWER_BLANKED), wrong_state);
        EXPECT_STATUS(chrontel_set_output_power(device, output, CHRONTEL_POWER_ON), wrong_state);
        EXPECT_STATUS(chrontel_get_output_power(device, output, &(enum chrontel_power){0}),
                      wrong_state);
        EXPECT_STATUS(chrontel_verify(device), wrong_state);
        EXPECT_STATUS(chrontel_restore(device), wrong_state);
        EXPECT_STATUS(chrontel_limit_dacs(device, 0), wrong_state);
        if (in_set(scene.info.patterns, CHRONTEL_PATTERN_COLOUR_BARS)) {
            EXPECT_STATUS(chrontel_set_pattern(device, CHRONTEL_PATTERN_COLOUR_BARS), wrong_state);
        }
        EXPECT_SILENCE(&rig);
        EXPECT_OK(scene_show(&rig, &scene));
        EXPECT_FINE(rig_check_showing(&rig));
        EXPECT(output == CHRONTEL_OUTPUT_LVDS || !rig_watch_tv(&rig).test_pattern);
    }
}

Test(bad_calls, null_pointers)
{
    for (struct scene scene = {0}; next_scene(&scene);) {
        const struct chrontel_bus *const bus = &rig.spy.bus;
        const struct chrontel_chip *const none[] = {NULL};
        const struct chrontel_chip *found = NULL;
        struct chrontel_report report;
        struct chrontel_mode mode = scene.mode;

        scene_start(&rig, &scene);
        EXPECT_BAD(chrontel_probe(NULL, 0x76, chrontel_all_chips, &found));
        EXPECT_BAD(chrontel_probe(bus, 0x76, NULL, &found));
        EXPECT_BAD(chrontel_probe(bus, 0x76, none, &found));
        EXPECT_BAD(chrontel_probe(bus, 0x76, chrontel_all_chips, NULL));
        EXPECT_BAD(chrontel_open(NULL, bus, scene.chip, NULL));
        EXPECT_BAD(chrontel_adopt(NULL, bus, scene.chip, NULL));
        EXPECT_BAD(chrontel_set_mode(device, NULL, NULL));
        EXPECT_BAD(chrontel_set_mode(device, NULL, &report));
        EXPECT_BAD(chrontel_get_output_power(device, mode.output, NULL));
        EXPECT_BAD(chrontel_get_control_info(device, CHRONTEL_CONTROL_CONTRAST, NULL));
        EXPECT_BAD(chrontel_get_control(device, CHRONTEL_CONTROL_CONTRAST, NULL));
        EXPECT_BAD(chrontel_detect(device, NULL));
        EXPECT_BAD(chrontel_read_register(device, 0, 0, NULL));
        EXPECT_BAD(chrontel_get_gpio(device, 0, NULL));
        EXPECT_BAD(chrontel_read_civ(device, NULL));
        EXPECT_BAD(chrontel_plan(NULL, NULL, &mode, &report, NULL));
        EXPECT_BAD(chrontel_plan(scene.chip, NULL, NULL, NULL, NULL));
        EXPECT_BAD(chrontel_suggest_timing(NULL, NULL, &mode, NULL));
        EXPECT_BAD(chrontel_suggest_timing(scene.chip, NULL, NULL, &report));
        EXPECT_BAD(chrontel_get_chip_info(NULL, &scene.info));
        EXPECT_BAD(chrontel_get_chip_info(scene.chip, NULL));
        EXPECT(!chrontel_list_modes(NULL, 0, &mode) && !chrontel_list_modes(scene.chip, 0, NULL));
        EXPECT(!chrontel_list_formats(NULL, 0, &(struct chrontel_format_info){0}));
        EXPECT(!chrontel_list_formats(scene.chip, 0, NULL));
        EXPECT_EQUAL(chrontel_axis_total(NULL), 0);
        expect_unchanged(&rig);
    }
}

Test(bad_calls, arguments_outside_their_enum_or_range)
{
    for (struct scene scene = {0}; next_scene(&scene);) {
        scene_start(&rig, &scene);
        for (size_t index = 0; index < OUTSIDE_VALUES; index++) {
            const enum chrontel_power power = outside(CHRONTEL_POWER_COUNT, index);
            const enum chrontel_output output = outside(CHRONTEL_OUTPUT_COUNT, index);
            const enum chrontel_control control = outside(CHRONTEL_CONTROL_COUNT, index);

            EXPECT_BAD(chrontel_set_power(device, power));
            EXPECT_BAD(chrontel_set_output_power(device, scene.mode.output, power));
            EXPECT_BAD(chrontel_set_output_power(device, output, CHRONTEL_POWER_OFF));
            EXPECT_BAD(chrontel_get_output_power(device, output, &(enum chrontel_power){0}));
            EXPECT_BAD(chrontel_set_control(device, control, 1));
            EXPECT_BAD(chrontel_get_control(device, control, &(int32_t){0}));
            EXPECT_BAD(
                chrontel_get_control_info(device, control, &(struct chrontel_control_info){0}));
            EXPECT_BAD(chrontel_set_pattern(device, outside(CHRONTEL_PATTERN_COUNT, index)));
            EXPECT_BAD(chrontel_set_gpio(device, 0, outside(CHRONTEL_GPIO_COUNT, index)));
        }
        for (uint32_t beyond = scene.info.register_count; beyond <= UINT8_MAX; beyond++) {
            EXPECT_BAD(chrontel_read_register(device, 0, (uint8_t)beyond, &(uint8_t){0}));
            EXPECT_BAD(chrontel_write_register(device, 0, (uint8_t)beyond, 0));
        }
        for (uint32_t beyond = scene.info.page_count; beyond <= UINT8_MAX; beyond++) {
            EXPECT_BAD(chrontel_read_register(device, (uint8_t)beyond, 4, &(uint8_t){0}));
            EXPECT_BAD(chrontel_write_register(device, (uint8_t)beyond, 4, 0));
        }
        for (size_t index = 256; index != 0; index <<= 8) {
            EXPECT(!chrontel_list_modes(scene.chip, index, &(struct chrontel_mode){0}));
            EXPECT(!chrontel_list_formats(scene.chip, index, &(struct chrontel_format_info){0}));
        }
        expect_unchanged(&rig);
    }
}

#define EXPECT_NO_CAUSE(call)                                                                      \
    (EXPECT_BAD(chrontel_set_mode(device, &(struct chrontel_mode){0}, NULL)), EXPECT_BAD(call),    \
     EXPECT_EQUAL(chrontel_last_cause(device), CHRONTEL_CAUSE_NONE))

Test(bad_calls, an_error_does_not_keep_the_cause_of_an_earlier_one)
{
    for (struct scene scene = {0}; next_chip(&scene);) {
        scene_start(&rig, &scene);
        EXPECT_NO_CAUSE(chrontel_set_power(device, CHRONTEL_POWER_COUNT));
        EXPECT_NO_CAUSE(chrontel_set_control(device, CHRONTEL_CONTROL_COUNT, 0));
        EXPECT_NO_CAUSE(chrontel_set_pattern(device, CHRONTEL_PATTERN_COUNT));
        EXPECT_NO_CAUSE(chrontel_set_gpio(device, 0, CHRONTEL_GPIO_COUNT));
        EXPECT_NO_CAUSE(chrontel_detect(device, NULL));
    }
}

static void expect_not_to_open(const struct chrontel_bus *bus, enum chrontel_cause cause)
{
    EXPECT_BAD(chrontel_adopt(device, bus, rig.chip, &rig.board));
    EXPECT_EQUAL(chrontel_last_cause(device), cause);
    EXPECT_BAD(chrontel_open(device, bus, rig.chip, &rig.board));
    EXPECT_EQUAL(chrontel_last_cause(device), cause);
    EXPECT_STATUS(chrontel_set_power(device, CHRONTEL_POWER_OFF), CHRONTEL_ERROR_WRONG_STATE);
    EXPECT_SILENCE(&rig);
    EXPECT_FINE(rig_check_conduct(&rig));
}

Test(bad_calls, a_bus_that_cannot_work_or_a_reserved_address)
{
    static const uint8_t reserved[] = {0x01, 0x07, 0x78, 0x7F};
    const struct chrontel_chip *found = NULL;

    for (struct scene scene = {0}; next_chip(&scene);) {
        rig_init(&rig, scene.chip, NULL, 0);

        struct chrontel_bus buses[] = {rig.spy.bus, rig.spy.bus, rig.spy.bus, rig.spy.bus,
                                       rig.spy.bus};
        buses[0].transfer = NULL;
        buses[1].delay_us = NULL;
        buses[2].lock = NULL;
        buses[3].unlock = NULL;
        buses[4].max_transfer = 1;
        expect_not_to_open(NULL, CHRONTEL_CAUSE_BUS);
        for (size_t index = 0; index < LENGTH(buses); index++) {
            EXPECT_BAD(chrontel_probe(&buses[index], 0x76, chrontel_all_chips, &found));
            expect_not_to_open(&buses[index], CHRONTEL_CAUSE_BUS);
        }
        for (size_t index = 0; index < LENGTH(reserved); index++) {
            rig.board.address = reserved[index];
            EXPECT_BAD(chrontel_probe(&rig.spy.bus, reserved[index], chrontel_all_chips, &found));
            expect_not_to_open(&rig.spy.bus, CHRONTEL_CAUSE_ADDRESS);
        }
    }
}

Test(bad_calls, overrides_that_make_no_sense)
{
    for (struct scene scene = {0}; next_chip(&scene);) {
        const struct landmarks marks = landmarks_of(scene.info.part);
        const struct chrontel_override entries[] = {
            {scene.info.page_count, 4, 1, 1},        {0, scene.info.register_count, 1, 1},
            {0, marks.harmless.address, 0x01, 0x03}, {0, marks.reset.address, marks.reset.mask, 0},
            {1, marks.page.address, 1, 1},
        };
        struct chrontel_report report;

        for (size_t index = 0; index <= LENGTH(entries); index++) {
            rig_init(&rig, scene.chip, NULL, 0);
            rig.board.overrides = index < LENGTH(entries) ? &entries[index] : NULL;
            rig.board.override_count = 1;
            expect_not_to_open(&rig.spy.bus, CHRONTEL_CAUSE_OVERRIDE);
            EXPECT_BAD(chrontel_plan(scene.chip, &rig.board, &scene.mode, &report, NULL));
            EXPECT_EQUAL(report.cause, CHRONTEL_CAUSE_OVERRIDE);
        }
    }
}
