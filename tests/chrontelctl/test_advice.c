/* SPDX-License-Identifier: MIT */
/* Refusals, warnings and slips of the pen. The limits are the datasheets'. */
#include <chrontel/chrontel.h>

#include "advice/sentences.h"
#include "tool.h"

static void expect_limit_and_remedy(const char *sentence)
{
    const char *const semicolon = strstr(sentence, "; ");

    cr_expect(semicolon != NULL && semicolon - sentence > 20 && strlen(semicolon) > 12, "%s",
              sentence);
}

Test(advice, every_cause_and_warning_says_what_is_wrong_and_what_to_do)
{
    uint32_t warning = 1;

    for (uint32_t cause = CHRONTEL_CAUSE_NONE + 1; cause < CHRONTEL_CAUSE_COUNT; cause++) {
        struct text sentence = {0};

        append_cause(&sentence, (enum chrontel_cause)cause, &(struct text){0});
        expect_limit_and_remedy(sentence.chars);
    }
    for (; strcmp(chrontel_warning_name((enum chrontel_warning)warning), "unknown") != 0;
         warning *= 2) {
        struct text sentence = {0};

        append_warning(&sentence, warning, &(struct text){0});
        expect_limit_and_remedy(sentence.chars);
    }
    cr_expect_gt(warning, CHRONTEL_WARNING_SYNC_PULSES);
}

/* Three words a pixel stop at 33.3 MHz, far below where this mode's frame rate is refused. */
Test(advice, the_edge_of_the_frame_rate_is_not_given_as_a_limit)
{
    FAILS("chrontelctl plan --chip ch7003 --mode 800x600 --format rgb888-8bit 2>why");
    SUCCEEDS("grep -q 'too high' why && ! grep 'at most' why");
}

Test(advice, the_first_line_of_a_refusal_has_the_limit)
{
    static const char *const cases[][2] = {
        {"ch7024 --xtal 100MHz", "has 100MHz, and needs 2.3MHz to 64MHz"},
        {"ch7003 --xtal 12MHz", "needs 14.31818MHz"},
        {"ch7026 --xtal 25MHz", "3.579545MHz, 3.6864MHz, 4MHz, 12MHz, 13MHz, 13.5MHz, 14.31818MHz, "
                                "14.7456MHz, 16MHz, 18.432MHz, 20MHz, 26MHz, 27MHz, 32MHz"},
        {"ch7024 --mode 800x600", "720 at most, not 800, and the height can be 576 at most"},
        {"ch7024 --mode 200x240", "the width can be 220 at least"},
        {"ch7024 --modeline '0 320 327 387 2736 240 243 253 272'", "total can be 2047 at most"},
        {"ch7024 --out-size 1500x400", "width can be 1440 at most"},
        {"ch7206 --mode 1280x1024 --output vga-bypass --format rgb888", "74.25MHz at most"},
        {"ch7301 --mode 2560x1440", "165MHz at most"},
        {"ch7026 --output vga --out-mode 2560x1440", "width can be 2047 at most"},
        {"ch7003 --mode 1024x768", "512x384, 720x400, 640x400, 640x480, 800x600"},
        {"ch7003 --scale 9/10", "1/1, 7/8, 5/6"},
        {"ch7003 --pclk 26MHz",
         "784x525 need --pclk 24.671329MHz (24671329 Hz), and 26MHz is +5.39"},
        {"ch7003 --mode 640x480@50", "59.940 Hz"},
        {"ch7024 --mode 1024x768@75 --pclk 108MHz", "720 at most"},
        {"ch7003 --output dvi", "can be cvbs, svideo, "},
        {"ch7003 --flip-h", "without --flip-h"},
        {"ch7017 --output lvds --mode 1024x768 --panel-t2 900", "up to 254"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        FAILS("chrontelctl plan --chip %s 2>why", cases[index][0]);
        expect_within(SUCCEEDS("head -n 1 why")->out, cases[index][1]);
        SUCCEEDS("sed -n 's/.*the nearest that works:/chrontelctl plan/p' why | grep . >nearest && "
                 "sh nearest");
    }
}

Test(advice, what_is_soldered_stays_or_its_change_is_named)
{
    expect_within(FAILS("chrontelctl plan --chip ch7026 --xtal 25MHz")->err,
                  "only if the board is changed (--xtal 26MHz in place of --xtal 25MHz)");
    expect_within(FAILS("chrontelctl plan --chip ch7003 --format rgb666")->err,
                  "only if the board is changed (without --format rgb666)");
    expect_within(
        FAILS("chrontelctl plan --chip ch7024 --xtal 27MHz --order bgr --mode 800x600")->err,
        "\n  the nearest that works: --chip ch7024 --xtal 27MHz --order bgr --mode ");
}

Test(advice, nearest_is_nearest_to_the_hosts_clock)
{
    static const char *const requests[] = {"--modeline '25.175 640 656 752 800 480 490 492 525'",
                                           "--mode 640x480 --pclk 25.175MHz"};

    for (size_t index = 0; index < LENGTH(requests); index++) {
        expect_within(
            SUCCEEDS("chrontelctl plan --chip ch7003 %s 2>&1 | grep nearest", requests[index])->out,
            "24.671329");
    }
}

Test(advice, a_warning_has_its_remedy)
{
    static const char *const cases[][2] = {
        {"ch7003 --standard pal --scale 5/4", "x600 where 1440x576 show"},
        {"ch7301 --mode 320x240", "the pixel clock is 25MHz at least"},
        {"ch7003 --mode 320x240 --output vga-bypass", "the pixel clock is 20MHz at least"},
        {"ch7026 --mode 641x480 --format ycbcr422", "the width is 640 or 642"},
        {"ch7026", "that is 14.31818MHz, so give the board's with --xtal"},
        {"ch7017 --output lvds --clock-skew 3", "goes away with --clock-skew 0"},
        {"ch7003 --sync chip --modeline '0 640 656 752 784 480 490 493 525'", "are 64 pixels"},
        {"ch7026 --rotate 90", "goes away with --rotate 0"},
        {"ch7301 --mode 1366x768 --h-granularity 8", "the host's limits"},
        {"ch7003 --pclk 24.5MHz", "--clock slave"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        expect_within(SUCCEEDS("chrontelctl plan --chip %s", cases[index][0])->err,
                      cases[index][1]);
    }
}

Test(advice, plan_and_apply_print_their_crystal)
{
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7024")->out, "Crystal:    13MHz, assumed");
    expect_within(SUCCEEDS("chrontelctl apply --bus sim --chip ch7024 --xtal 14,31818MHz")->out,
                  "Crystal:    14.31818MHz\n");
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7024 --xtal 0")->out, "Crystal:    none\n");
}

Test(advice, a_slip_gets_what_was_meant)
{
    static const char *const cases[][2] = {
        {"--xtal 12", "did you mean 12MHz?"},
        {"--pclk 25.175", "did you mean 25.175MHz?"},
        {"--pclk 25175", "did you mean 25.175MHz?"},
        {"--addr 76", "did you mean 0x76?"},
        {"--addr EA", "did you mean 0x75?"},
        {"--stnadard pal", "did you mean --standard?\n  'chrontelctl"},
        {"--output composit", "did you mean cvbs?"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        expect_within(IS_BAD_USAGE("chrontelctl plan --chip ch7024 %s", cases[index][0])->err,
                      cases[index][1]);
    }
}

Test(advice, a_synonym_gives_the_same_plan)
{
    SUCCEEDS("chrontelctl plan --chip ch7026 --output cvbs+svideo --format ycbcr422 "
             "--pclk 25.175MHz >one");
    SUCCEEDS("chrontelctl plan --chip ch7026 --output Composite+S-Video --format YUV422 "
             "--pclk 25,175MHz | cmp - one");
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7026 --pclk 24,27MHz")->err, "is one clock");
}
