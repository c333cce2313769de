/* SPDX-License-Identifier: MIT */
/* chips, modes, plan and apply. */
#include <chrontel/backends/sim.h>
#include <chrontel/backends/trace.h>

#include "tool.h"
#include "values.h"
#include "vectors/vectors.h"

Test(modes, chips_lists_every_part_in_order)
{
    cr_expect_str_eq(
        SUCCEEDS("chrontelctl chips | sed -n 's/^ch\\([0-9]*\\).*/\\1/p' | xargs")->out,
        "7003 7004 7005 7006 7007 7008 7009 7010 7011 7013 7017 7018 7019 7023 7024 "
        "7025 7026 7206 7301\n");
    expect_within(SUCCEEDS("chrontelctl chips ch7026")->out, "--data-bus cpu (undocumented)");
}

Test(modes, modes_lists_the_datasheets_table)
{
    const struct run *const run =
        SUCCEEDS("chrontelctl modes --chip ch7003 | awk 'NR > 1 {print $1, $2, $3, $8, $12}'");
    struct text expected = {0};

    for (size_t index = 0; index < vector_ch7003_mode_count; index++) {
        const struct vector_mode *const mode = &vector_ch7003_modes[index];

        append(&expected, "%ux%u %s %u/%u %u %u\n", mode->width, mode->height,
               chrontel_standard_name(mode->standard), mode->scale.numerator,
               mode->scale.denominator, mode->h_total, mode->v_total);
    }
    cr_expect_str_eq(run->out, expected.chars);
    cr_expect_str_eq(
        SUCCEEDS("chrontelctl modes --chip ch7003 --standard pal-nc | grep -c pal-nc")->out,
        "12\n");
    cr_expect_str_eq(SUCCEEDS("chrontelctl modes --chip ch7017 | grep -c undocumented")->out,
                     "9\n");
}

Test(modes, plan_gives_the_datasheets_mode_17)
{
    const struct run *const run =
        SUCCEEDS("chrontelctl plan --chip ch7003 --mode 640x480 --scale 7/8");

    expect_within(run->out, "Modeline \"640x480\" 28.195804 640 ");
    expect_within(run->out, "0x00=0x6a");
    expect_within(run->out, "0x14=0x3f");
    expect_within(run->out, "0x15=0x7e");
    cr_expect_str_empty(run->err);
}

Test(modes, the_usual_mode_follows_chip_format_and_standard)
{
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7024")->out, "\"640x480\"");
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7206")->out, "\"720x480i\"");
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7206 --standard pal-m")->out, "\"720x480i\"");
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7206 --standard 576p")->out, "\"720x576i\"");
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7026 --format bt656")->out, "\"720x480i\"");
}

Test(modes, every_chip_locks_on_its_usual_mode)
{
    for (const struct chrontel_chip *chip = chip_after(NULL); chip != NULL;
         chip = chip_after(chip)) {
        const struct run *const run =
            SUCCEEDS("chrontelctl apply --bus sim --chip %u", info_of(chip).part);

        expect_within(run->out, "locked: ");
        cr_expect_null(strstr(run->err, "broken rule"), "%s", run->err);
    }
}

Test(modes, the_simulator_is_wired_to_suit)
{
    static const char *const cases[][2] = {
        {"ch7024 --addr 0x75 --xtal 27MHz --pclk 12.288MHz --mode 320x240 --standard pal",
         "pal on cvbs"},
        {"ch7003 --sync chip --output svideo", "ntsc on svideo"},
        {"ch7206 --format bt656 --standard pal --output scart", "pal on scart"},
        {"ch7026 --xtal 0 --output vga --mode 800x600", "locked: vga"},
        {"ch7017 --output lvds --mode 1024x768", "backlight on"},
        {"ch7017 --output lvds --mode 1024x768 --panel-shares-port", "backlight on"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        expect_within(SUCCEEDS("chrontelctl apply --bus sim --chip %s", cases[index][0])->out,
                      cases[index][1]);
    }
}

static void append_line(void *context, const char *line)
{
    append(context, "%s\n", line);
}

Test(modes, apply_is_open_and_set_mode_and_nothing_more)
{
    const struct chrontel_board board = {.crystal_hz = 12000000};
    const struct chrontel_mode mode = {.input = {12000000, {320, 7, 60, 349}, {240, 3, 10, 19}}};
    struct chrontel_device device;
    struct chrontel_trace trace;
    struct chrontel_sim sim;
    struct text expected = {0};

    chrontel_sim_init(&sim, 7024, 1);
    chrontel_trace_init(&trace, &sim.bus, append_line, &expected);
    cr_assert_eq(chrontel_open(&device, &trace.bus, &chrontel_ch7024, &board), CHRONTEL_OK);
    cr_assert_eq(chrontel_set_mode(&device, &mode, NULL), CHRONTEL_OK);
    SUCCEEDS("chrontelctl apply --bus sim --chip ch7024 --xtal 12MHz --trace --modeline "
             "'12 320 327 387 736 240 243 253 272' >trace");
    cr_expect_str_eq(SUCCEEDS("grep -v '^#' trace")->out, expected.chars);
    expect_within(SUCCEEDS("grep '^#' trace")->out, "locked");
}

/* The Dingoo A320's timing is 40 ppm fast; 12.1 MHz is 0.84 % fast. */
Test(modes, warnings_go_to_stderr_and_do_not_fail)
{
    const struct run *const run =
        SUCCEEDS("chrontelctl apply --bus sim --chip ch7024 --pclk 12.1MHz --modeline "
                 "'12 320 327 387 736 240 243 253 272'");

    expect_within(run->err, "warning: the frame rate");
    expect_within(run->err, "--pclk 11.99952MHz");
    cr_expect_null(strstr(run->out, "warning"));
}

Test(modes, a_refusal_names_the_nearest_request_and_that_works)
{
    static const char *const cases[][3] = {
        {"ch7024 --modeline '14 320 327 387 736 240 243 253 272'", "frame rate",
         "\"11.99952 320 327"},
        {"ch7003 --mode 1024x768", "input size", "--mode 800x600"},
        {"ch7003 --mode 640x480 --scale 9/10", "scale", "--scale 7/8"},
        {"ch7003 --modeline '25.175 640 656 752 801 480 490 492 525'", "totals", " 640 "},
        {"ch7003 --standard 720p60", "standard", "--mode 640x480"},
        {"ch7003 --format rgb666 --output ypbpr --mode 700x480 --flip-h", "output",
         "--chip ch7003"},
        {"ch7206 --mode 720x576 --standard pal", "interlaced", "720x576i"},
        {"ch7017 --mode 1024x768 --scale 1/2", "undocumented", "--scale 5/9"},
        {"ch7024 --clock master", "undocumented", "--mode 640x480"},
        {"ch7024 --mode 800x600 --xtal 1MHz", "crystal", "--mode 720x576"},
        {"ch7026 --pclk 200MHz", "too high", "--pclk 120MHz"},
        {"ch7026 --out-size 2000x400", "picture size", "1440x400"},
        {"ch7026 --mode 1280x1024", "frame memory", "--mode "},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        const struct run *run =
            FAILS("chrontelctl apply --bus sim:chip --trace --chip %s 2>why", cases[index][0]);

        cr_expect_str_empty(run->out);
        expect_within(SUCCEEDS("test ! -e chip && head -n 1 why")->out, cases[index][1]);
        run = SUCCEEDS(
            "sed -n 's/.*the nearest that works:/chrontelctl apply --bus sim/p' why | tee nearest");
        expect_within(run->out, cases[index][2]);
        SUCCEEDS("sh nearest");
    }
}

Test(modes, a_device_error_or_a_dark_screen_fails)
{
    expect_within(FAILS("chrontelctl apply --bus sim --chip ch7024 --sim-chip ch7026")->err,
                  "wrong chip");
    expect_within(FAILS("chrontelctl apply --bus sim --chip ch7024 --sim-addr 0x75")->err,
                  "no answer");
    expect_within(FAILS("chrontelctl apply --bus sim --chip ch7024 --override 4:1:1")->out,
                  "no picture: powered down");
    expect_within(FAILS("touch plain && chrontelctl apply --bus \"$PWD/plain\" --chip ch7024")->err,
                  "not an I2C adapter");
    expect_within(FAILS("chrontelctl probe --bus \"$PWD/absent\"")->err, "absent: ");
}

Test(modes, a_broken_rule_is_named)
{
    expect_within(
        SUCCEEDS(
            "chrontelctl apply --bus sim --chip ch7026 --override 1:0x55:1:1 --override 1:0x55:1:0")
            ->err,
        "broken rule: write to a test or undefined register");
}

Test(modes, a_mode_that_the_simulator_lacks_is_no_failure)
{
    SUCCEEDS("chrontelctl apply --bus sim --chip ch7026 --xtal 0 --format bt656");
    expect_within(SUCCEEDS("chrontelctl apply --bus sim --chip ch7017 --scale 1/2 --custom 0xeb:4 "
                           "--modeline '0 1024 1040 1104 1168 768 850 852 1050'")
                      ->err,
                  "can't judge");
}
