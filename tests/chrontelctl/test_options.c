/* SPDX-License-Identifier: MIT */
/* The command line, and the table behind it. */
#include "echo.h"
#include "options/option.h"
#include "tool.h"

/* Every member of a board and a mode, each with a value that is not its default. */
static const char *const every_member[] = {
    "--chip",
    "ch7017",
    "--addr",
    "0x76",
    "--bursts",
    "--xtal",
    "14.31818MHz",
    "--format",
    "rgb565",
    "--data-bus",
    "2-words",
    "--alignment",
    "high",
    "--order",
    "bgr",
    "--levels",
    "cmos",
    "--sync",
    "chip",
    "--reverse-bits",
    "--de-low",
    "--pipeline-delay",
    "-2",
    "--clock",
    "slave",
    "--subcarrier",
    "crystal",
    "--clock-multiple",
    "2",
    "--clock-out-multiple",
    "3",
    "--invert-clock",
    "--invert-clock-out",
    "--clock-skew",
    "-7",
    "--termination",
    "double",
    "--cvbs-dacs",
    "0x09",
    "--sync-output",
    "composite-or",
    "--bco",
    "vco",
    "--bco-divider-x2",
    "12",
    "--invert-bco",
    "--supplies",
    "pll-analog-3v3,memory-5v",
    "--override",
    "0x0d:0x80:0x80",
    "--override",
    "1:0x04:0x3f:0x24",
    "--boost-dacs",
    "--ignore-hot-plug",
    "--full-power-down",
    "--panel-format",
    "24bit-openldi",
    "--panel-dither",
    "1d",
    "--panel-links",
    "2",
    "--panel-shares-port",
    "--panel-t1",
    "11",
    "--panel-t2",
    "12",
    "--panel-t3",
    "13",
    "--panel-t4",
    "14",
    "--panel-t5",
    "1500",
    "--modeline",
    "13.5 720 736 798 858 480 488 494 525 +hsync -vsync interlace",
    "--scale",
    "7/8",
    "--standard",
    "pal-nc",
    "--output",
    "cvbs+svideo",
    "--out-modeline",
    "40 800 840 968 1056 600 601 605 628 -hsync +vsync",
    "--out-size",
    "1350x460",
    "--rotate",
    "270",
    "--flip-h",
    "--flip-v",
    "--no-dot-crawl",
    "--custom",
    "0x6a:9",
};

static struct request request;

static void parse_every_member(void)
{
    cr_assert_eq(parse_request(&request, LENGTH(every_member), every_member), OUTCOME_DONE);
}

Test(options, reach_every_member_of_a_board, .init = parse_every_member)
{
    /* Not by name, so that the compiler tells of a new member. */
    static const struct chrontel_override overrides[] = {{0, 0x0d, 0x80, 0x80},
                                                         {1, 0x04, 0x3f, 0x24}};
#pragma GCC diagnostic error "-Wmissing-field-initializers"
    static const struct chrontel_board expected = {
        0x76,
        true,
        14318180,
        CHRONTEL_FORMAT_RGB565,
        CHRONTEL_DATA_BUS_2_WORDS,
        CHRONTEL_ALIGNMENT_HIGH,
        CHRONTEL_ORDER_BGR,
        CHRONTEL_LEVELS_CMOS,
        CHRONTEL_SYNC_FROM_CHIP,
        true,
        true,
        -2,
        CHRONTEL_CLOCK_SLAVE,
        CHRONTEL_SUBCARRIER_FROM_CRYSTAL,
        2,
        3,
        true,
        true,
        -7,
        CHRONTEL_TERMINATION_DOUBLE,
        9,
        CHRONTEL_SYNC_OUTPUT_COMPOSITE_OR,
        CHRONTEL_BCO_VCO,
        12,
        true,
        CHRONTEL_SUPPLY_PLL_ANALOG_3V3 | CHRONTEL_SUPPLY_MEMORY_5V,
        {CHRONTEL_PANEL_24BIT_OPENLDI, CHRONTEL_DITHER_1D, 2, true, 11, 12, 13, 14, 1500},
        request.overrides,
        2,
        true,
        true,
        true};

    cr_expect_arr_eq(&request.board, &expected, sizeof expected);
    cr_expect_arr_eq(request.overrides, overrides, sizeof overrides);
}

Test(options, reach_every_member_of_a_mode, .init = parse_every_member)
{
    const struct chrontel_mode *const mode = &request.mode;

    cr_expect(mode->input.pixel_clock_hz == 13500000 && mode->input.interlaced);
    cr_expect(mode->standard == CHRONTEL_STANDARD_PAL_NC &&
              mode->output == CHRONTEL_OUTPUT_CVBS_SVIDEO);
    cr_expect(mode->scale.numerator == 7 && mode->scale.denominator == 8);
    cr_expect(mode->picture_width == 1350 && mode->picture_height == 460);
    cr_expect(mode->output_timing.h.active == 800 && mode->output_timing.vsync_positive);
    cr_expect(mode->rotation == CHRONTEL_ROTATION_270 && mode->flip_horizontal &&
              mode->flip_vertical);
    cr_expect(mode->freeze_dot_crawl && mode->custom.code == 0x6a &&
              mode->custom.sampling_eighths == 9);
}

Test(options, are_echoed_as_they_were_given, .init = parse_every_member)
{
    struct text given = {0};
    struct text echoed = {0};

    for (size_t index = 0; index < LENGTH(every_member); index++) {
        const char *const quote = strchr(every_member[index], ' ') != NULL ? "\"" : "";

        append(&given, "%s%s%s%s", index != 0 ? " " : "", quote, every_member[index], quote);
    }
    append_options(&echoed, request.chip, &request.board, &request.mode);
    cr_expect_str_eq(echoed.chars, given.chars);
}

Test(options, are_echoed_as_c_that_compiles, .init = parse_every_member)
{
    SUCCEEDS("echo '#include <chrontel/chrontel.h>' >head.c");
    cr_assert(print_to_file("body.c"));
    print_initialisers(&request.board, &request.mode);
    print("int main(void) { return !(board.clock_skew == -7 && board.panel.t5_ms == 1500 &&"
          " board.supplies == 5 && board.override_count == 2 && board.overrides[1].page == 1 &&"
          " mode.input.h.sync == 62 && mode.input.hsync_positive && !mode.input.vsync_positive &&"
          " mode.picture_height == 460 && mode.standard == CHRONTEL_STANDARD_PAL_NC &&"
          " mode.output_timing.v.back_porch == 23 && mode.custom.code == 0x6a); }\n");
    cr_assert(finish_printing());
    SUCCEEDS("cat head.c body.c >echo.c && '" C_COMPILER
             "' -std=c99 -Wall -Wextra -Werror -I'" PUBLIC_HEADERS "' echo.c && ./a.out");
}

Test(options, name_every_value_of_each_enum)
{
    const struct {
        const struct choices *choices;
        uint32_t count;
    } enums[] = {
        {&format_choices, CHRONTEL_FORMAT_COUNT},
        {&data_bus_choices, CHRONTEL_DATA_BUS_COUNT},
        {&alignment_choices, CHRONTEL_ALIGNMENT_COUNT},
        {&order_choices, CHRONTEL_ORDER_COUNT},
        {&level_choices, CHRONTEL_LEVELS_COUNT},
        {&sync_source_choices, CHRONTEL_SYNC_SOURCE_COUNT},
        {&sync_output_choices, CHRONTEL_SYNC_OUTPUT_COUNT},
        {&clock_role_choices, CHRONTEL_CLOCK_ROLE_COUNT},
        {&subcarrier_choices, CHRONTEL_SUBCARRIER_SOURCE_COUNT},
        {&termination_choices, CHRONTEL_TERMINATION_COUNT},
        {&buffered_clock_choices, CHRONTEL_BCO_COUNT},
        {&panel_format_choices, CHRONTEL_PANEL_FORMAT_COUNT},
        {&dither_choices, CHRONTEL_DITHER_COUNT},
        {&standard_choices, CHRONTEL_STANDARD_COUNT},
        {&output_choices, CHRONTEL_OUTPUT_COUNT},
        {&rotation_choices, CHRONTEL_ROTATION_COUNT},
    };

    for (size_t index = 0; index < LENGTH(enums); index++) {
        const struct choices *const choices = enums[index].choices;

        cr_assert_eq(choices->count, enums[index].count, "%s", choices->noun);
        for (uint32_t value = 0; value < choices->count; value++) {
            uint32_t found = UINT32_MAX;

            cr_assert_not_null(choices->table[value].constant);
            cr_expect(find_choice(choices, choice_name(choices, value), &found) && found == value);
        }
    }
}

Test(options, take_any_order_case_and_form)
{
    const char *const words[] = {"--PCLK=25174825",
                                 "plan",
                                 "--Alignment",
                                 "HIGH",
                                 "--format",
                                 "RGB565-packed",
                                 "--modeline",
                                 "25.175 640 656 752 800 480 490 492 525",
                                 "--xtal",
                                 "0",
                                 "--mode=640x480",
                                 "--standard",
                                 "pal",
                                 "--standard",
                                 "NTSC_M",
                                 "--output",
                                 "S-Video",
                                 "--",
                                 "--trace"};

    cr_assert_eq(parse_request(&request, LENGTH(words), words), OUTCOME_DONE);
    cr_expect_eq(request.mode.input.pixel_clock_hz, 25174825);
    cr_expect_eq(request.mode.input.h.sync, 96);
    cr_expect_eq(request.board.alignment, CHRONTEL_ALIGNMENT_HIGH);
    cr_expect_eq(request.board.crystal_hz, CHRONTEL_NO_CRYSTAL);
    cr_expect_eq(request.mode.standard, CHRONTEL_STANDARD_NTSC);
    cr_expect_eq(request.mode.output, CHRONTEL_OUTPUT_SVIDEO);
    cr_assert_eq(request.operand_count, 2);
    cr_expect_str_eq(request.operands[1], "--trace");
}

Test(options, bad_usage_says_what_would_do_and_prints_nothing_else)
{
    static const char *const cases[][2] = {
        {"", "apply, probe"},
        {"aply", "apply, probe"},
        {"plan", "--chip"},
        {"plan --chip ch9999", "ch7003, ch7004"},
        {"plan --chip ch7003 --standard secam", "pal-nc, pal-60"},
        {"plan --chip ch7003 --output hdmi", "cvbs+svideo"},
        {"plan --chip ch7003 --format rgb444", "bt656"},
        {"plan --chip ch7003 --standrd pal", "--standard"},
        {"plan --chip ch7003 --mode", "needs a value"},
        {"plan --mode --chip ch7003", "needs a value"},
        {"plan --chip ch7003 --mode big", "640x480"},
        {"plan --chip ch7003 --scale 7/0", "7/8"},
        {"plan --chip ch7003 --pclk fast", "MHz"},
        {"plan --chip ch7003 --no-dot-crawl=no", "takes no value"},
        {"plan --chip ch7003 --clock-skew 8", "-7 to 7"},
        {"plan --chip ch7003 --override 1:2", "REG:MASK:VALUE"},
        {"plan --chip ch7003 --override 1:2:4", "outside the mask"},
        {"plan --chip ch7003 --mode 800x600 --modeline '25 640 656 752 800 480 490 492 525'",
         "another size"},
        {"plan --chip ch7003 stray", "stray"},
        {"plan --chip ch7003 --emit pdf", "c, sh, mem, json"},
        {"plan --chip ch7003 --emit c --svg", "either"},
        {"plan --chip ch7003 --emit c --trace", "--trace"},
        {"apply --chip ch7003", "--bus"},
        {"apply --chip ch7003 --bus simulator", "sim:FILE"},
        {"apply --chip ch7003 --bus sim --emit c", "does not take --emit"},
        {"apply --chip ch7024 --bus sim --addr 0xEC", "0x76"},
        {"apply --chip ch7003 --bus sim --addr 0xEA", "0x75"},
        {"apply --chip ch7003 --bus sim --addr 0", "0x08"},
        {"probe --bus sim", "--sim-chip"},
        {"get --bus sim --chip ch7003 volume", "brightness, contrast"},
        {"set --bus sim --chip ch7003", "a control and a value"},
        {"set --bus sim --chip ch7003 contrast", "whole number"},
        {"power --bus sim --chip ch7003 maybe", "on, blanked, off"},
        {"pattern --bus sim --chip ch7026", "colour-bars"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        const struct run *const run = IS_BAD_USAGE("chrontelctl %s", cases[index][0]);

        expect_within(run->err, cases[index][1]);
        cr_expect_str_empty(run->out);
    }
}

Test(options, every_command_has_help_with_an_example_that_runs)
{
    static const char *const commands[] = {"chips", "modes", "plan",  "apply",   "probe", "detect",
                                           "get",   "set",   "power", "pattern", "dump",  "decode"};

    SUCCEEDS("chrontelctl --help >overview");
    for (size_t index = 0; index < LENGTH(commands); index++) {
        SUCCEEDS("grep -q '^  %s ' overview", commands[index]);
        expect_within(SUCCEEDS("chrontelctl %s --help | sed -n '/^Example:/{n;p}' | tee example",
                               commands[index])
                          ->out,
                      commands[index]);
        SUCCEEDS("sh example");
    }
    cr_expect_eq(strncmp(SUCCEEDS("chrontelctl --version")->out, "chrontelctl 1.", 14), 0);
}

Test(options, are_all_in_the_manual)
{
    for (size_t index = 0; index < option_count; index++) {
        SUCCEEDS("grep -Eq -e '--%s[` ]' '" MANUAL "'", options[index].name);
    }
}
