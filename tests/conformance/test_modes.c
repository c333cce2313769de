/* SPDX-License-Identifier: MIT */
/* Whatever a chip lists works, and whatever it does not list is refused. */
#include "support/expect.h"
#include "support/landmarks.h"
#include "support/scenes.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>

static struct rig rig;

/* Fields in 1000 seconds, from ITU-R BT.470 and SMPTE 274M, 295M and 296M. */
static uint32_t field_rate_of(enum chrontel_standard standard)
{
    switch (standard) {
    case CHRONTEL_STANDARD_PAL:
    case CHRONTEL_STANDARD_PAL_N:
    case CHRONTEL_STANDARD_PAL_NC:
    case CHRONTEL_STANDARD_576P:
    case CHRONTEL_STANDARD_576P_54MHZ:
    case CHRONTEL_STANDARD_720P50:
    case CHRONTEL_STANDARD_1080I50:
    case CHRONTEL_STANDARD_1080I50_295M:
        return 50000;
    case CHRONTEL_STANDARD_720P60:
    case CHRONTEL_STANDARD_1080I60:
        return 60000;
    default:
        return 59940;
    }
}

static void expect_true_report(const struct chrontel_report *report)
{
    const struct chrontel_sim_picture seen = rig_watch_tv(&rig);
    const uint16_t off_rate = CHRONTEL_WARNING_FRAME_RATE | CHRONTEL_WARNING_LINE_COUNT;

    if (report->output >= CHRONTEL_OUTPUT_VGA) {
        return;
    }
    if ((report->warnings & off_rate) == 0) {
        EXPECT(labs((long)seen.field_rate_millihz - (long)field_rate_of(report->standard)) <= 7);
    }
    if (seen.colour) {
        EXPECT(abs(seen.subcarrier_error_ppm - report->subcarrier_error_ppm) <= 15);
    }
}

static void expect_planned_registers(const struct chrontel_registers *planned)
{
    for (uint8_t address = 0; address < rig.info.register_count; address++) {
        const uint8_t differing = chrontel_sim_peek(&rig.sim, 0, address) ^ planned->value[address];
        /* The CH7003's successors read register 01h back with two fields exchanged. */
        const bool is_swapped =
            address == 0x01 && is_ch7003_family(rig.info.part) && rig.info.part != 7003;

        if ((differing & planned->mask[address]) != 0 && !is_swapped) {
            EXPECT_FINE(rig_say(&rig, "register %02X is not as planned", address));
        }
    }
}

/* On the device as it is, so that each mode follows another. Gives the plan's status. */
static enum chrontel_status try_mode(const struct chrontel_mode *mode)
{
    struct chrontel_registers registers;
    struct chrontel_report planned;
    struct chrontel_report report;
    const enum chrontel_status status =
        chrontel_plan(rig.chip, &rig.board, mode, &planned, &registers);

    describe_case("CH%u, %ux%u at %u/%u, %s on %s from %s on %s", rig.info.part,
                  mode->input.h.active, mode->input.v.active, mode->scale.numerator,
                  mode->scale.denominator, chrontel_standard_name(mode->standard),
                  chrontel_output_name(mode->output), chrontel_format_name(rig.board.format),
                  chrontel_data_bus_name(rig.board.data_bus));
    rig_start_host(&rig, mode);
    spy_forget(&rig.spy);
    EXPECT_STATUS(chrontel_set_mode(&rig.device, mode, &report), status);
    EXPECT_EQUAL(report.cause, planned.cause);
    EXPECT_EQUAL(chrontel_last_cause(&rig.device), planned.cause);
    if (status != CHRONTEL_OK) {
        EXPECT(planned.cause != CHRONTEL_CAUSE_NONE);
        EXPECT_SILENCE(&rig);
        return status;
    }
    EXPECT(mode->output == CHRONTEL_OUTPUT_DEFAULT || report.output == mode->output);
    EXPECT(mode->standard == CHRONTEL_STANDARD_DEFAULT || report.standard == mode->standard);
    EXPECT_EQUAL(report.input.h.active, mode->input.h.active);
    EXPECT_EQUAL(report.input.v.active, mode->input.v.active);
    EXPECT_EQUAL(report.input.pixel_clock_hz, planned.input.pixel_clock_hz);
    EXPECT_EQUAL(report.warnings, planned.warnings);
    EXPECT_EQUAL(report.dacs >> rig.info.dac_count, 0);
    EXPECT_FINE(rig_check_showing(&rig));
    expect_true_report(&report);
    expect_planned_registers(&registers);
    rig.sim.violations = 0;

    spy_forget(&rig.spy);
    EXPECT_OK(chrontel_set_mode(&rig.device, mode, NULL));
    EXPECT_SILENCE(&rig);
    return status;
}

Test(modes, every_listed_mode_shows_from_cold_or_is_undocumented)
{
    struct chrontel_mode mode;

    for (struct scene scene = {0}; next_chip(&scene);) {
        size_t index = 0;

        for (; chrontel_list_modes(scene.chip, index, &mode); index++) {
            scene.seed++;
            scene_open(&rig, &scene);
            if (try_mode(&mode) == CHRONTEL_OK) {
                EXPECT_OK(chrontel_verify(&rig.device));
            } else {
                EXPECT_STATUS(chrontel_plan(scene.chip, NULL, &mode, NULL, NULL),
                              CHRONTEL_ERROR_UNDOCUMENTED);
            }
        }
        EXPECT(index >= 2);
    }
}

Test(modes, a_listed_mode_suits_every_standard_with_as_many_lines)
{
    struct chrontel_mode listed;

    for (struct scene scene = {0}; next_chip(&scene);) {
        scene_open(&rig, &scene);
        for (size_t index = 0; chrontel_list_modes(scene.chip, index, &listed); index++) {
            const enum chrontel_status status = try_mode(&listed);
            struct chrontel_mode mode = listed;

            for (mode.standard = CHRONTEL_STANDARD_NTSC; mode.standard <= CHRONTEL_STANDARD_PAL_60;
                 mode.standard++) {
                if (in_set(scene.info.standards, mode.standard) &&
                    field_rate_of(mode.standard) == field_rate_of(listed.standard)) {
                    EXPECT_STATUS(try_mode(&mode), status);
                }
            }
        }
    }
}

struct found_to_work {
    uint32_t standards;
    uint32_t outputs;
    unsigned long modes;
};

static void try_everywhere(struct chrontel_mode mode, struct found_to_work *found)
{
    const struct chrontel_scale scale = mode.scale;

    for (mode.output = CHRONTEL_OUTPUT_CVBS; mode.output < CHRONTEL_OUTPUT_COUNT; mode.output++) {
        mode.scale = mode.output < CHRONTEL_OUTPUT_VGA ? scale : (struct chrontel_scale){0, 0};
        for (mode.standard = 0; mode.standard < CHRONTEL_STANDARD_COUNT; mode.standard++) {
            if (try_mode(&mode) == CHRONTEL_OK) {
                found->standards |= (1U << mode.standard) & ~1U;
                found->outputs |= 1U << mode.output;
                found->modes++;
            }
        }
    }
}

Test(modes, the_listed_standards_and_outputs_are_those_that_work)
{
    struct found_to_work found = {0};
    struct chrontel_mode mode;

    for (struct scene scene = {0}; next_chip(&scene);) {
        found.standards = found.outputs = 0;
        scene.board.format = CHRONTEL_FORMAT_RGB888;
        scene_open(&rig, &scene);
        for (size_t index = 0; chrontel_list_modes(scene.chip, index, &mode); index++) {
            try_everywhere(mode, &found);
        }
        describe_case("%s", scene.name);
        EXPECT_EQUAL(found.standards, scene.info.standards & ~1U);
        EXPECT_EQUAL(found.outputs, scene.info.outputs);
    }
    printf("Modes: %lu combinations of size, standard and output shown\n", found.modes);
}

static bool find_format(const struct chrontel_chip *chip, const struct chrontel_board *board,
                        struct chrontel_format_info *info)
{
    for (size_t index = 0; chrontel_list_formats(chip, index, info); index++) {
        if (info->format == board->format && info->data_bus == board->data_bus) {
            return true;
        }
    }
    return false;
}

/* A wiring may be too slow for some modes, or suit only BT.656's timing. */
static bool shows_some_mode(void)
{
    struct chrontel_mode mode = {
        .input = {.h = {.active = 720}, .v = {.active = 480}, .interlaced = true}};
    bool shown = false;
    size_t index = 0;

    do {
        shown |= try_mode(&mode) == CHRONTEL_OK;
    } while (chrontel_list_modes(rig.chip, index++, &mode));
    return shown;
}

static void try_format(const struct scene *scene)
{
    struct chrontel_format_info info;

    scene_open(&rig, scene);
    if (!find_format(scene->chip, &scene->board, &info)) {
        EXPECT_STATUS(try_mode(&scene->mode), CHRONTEL_ERROR_UNSUPPORTED);
        EXPECT(chrontel_last_cause(&rig.device) == CHRONTEL_CAUSE_FORMAT ||
               chrontel_last_cause(&rig.device) == CHRONTEL_CAUSE_DATA_BUS);
    } else if (!info.documented) {
        EXPECT_STATUS(try_mode(&scene->mode), CHRONTEL_ERROR_UNDOCUMENTED);
    } else {
        bool shown = shows_some_mode();

        /* BT.656 carries its own syncs. */
        if (info.format == CHRONTEL_FORMAT_YCBCR422 && info.data_bus == CHRONTEL_DATA_BUS_2_WORDS) {
            struct scene embedded = *scene;

            embedded.board.sync_source = CHRONTEL_SYNC_EMBEDDED;
            scene_open(&rig, &embedded);
            shown |= shows_some_mode();
        }
        EXPECT(shown);
    }
}

Test(modes, the_listed_formats_are_those_that_work)
{
    for (struct scene scene = {0}; next_chip(&scene);) {
        struct chrontel_board *const board = &scene.board;

        for (board->format = 1; board->format < CHRONTEL_FORMAT_COUNT; board->format++) {
            for (board->data_bus = 1; board->data_bus < CHRONTEL_DATA_BUS_COUNT;
                 board->data_bus++) {
                try_format(&scene);
            }
        }
    }
}

Test(modes, the_first_listed_format_is_the_default)
{
    for (struct scene scene = {0}; next_chip(&scene);) {
        struct chrontel_format_info first;

        scene_start(&rig, &scene);

        const struct rig_registers by_default = rig_registers(&rig);
        EXPECT(chrontel_list_formats(scene.chip, 0, &first));
        scene.board.format = first.format;
        scene.board.data_bus = first.data_bus;
        scene.board.address = scene.info.address;
        /* A CH7024 takes its subcarrier from a crystal that is stated. */
        if (scene.info.timing_rule != CHRONTEL_TIMING_FRAME_LOCKED) {
            scene.board.crystal_hz = scene.info.crystal_hz;
        }
        scene_start(&rig, &scene);
        EXPECT_FINE(rig_check_registers(&rig, &by_default));
    }
}

Test(modes, a_reported_or_suggested_timing_can_be_handed_back)
{
    for (struct scene scene = {0}; next_scene(&scene);) {
        struct chrontel_mode mode = scene.mode;

        scene_start(&rig, &scene);
        mode.input = mode.output == CHRONTEL_OUTPUT_LVDS ? rig.panel.input : rig.tv.input;
        EXPECT_OK(rig_show(&rig, &mode));
        EXPECT_SILENCE(&rig);

        mode = scene.other_mode;
        EXPECT_OK(chrontel_suggest_timing(scene.chip, &scene.board, &mode, NULL));
        EXPECT(mode.input.pixel_clock_hz != 0 && mode.input.h.sync != 0 && mode.input.v.sync != 0);
        EXPECT_OK(try_mode(&mode));
    }
}
