/* SPDX-License-Identifier: MIT */
/* What decode says of a table, and what it keeps of it. */
#include "tool.h"

/* DVI and VGA up to 65 MHz, by U-Boot's values. */
#define DVI_PLL "33=08 34=16 36=60 "
#define DVI     DVI_PLL "21=09 49=C0 "

#define NOTHING_WRONG "Wrong or suspicious:\n  nothing\n"
#define QVGA          "--chip ch7024 --xtal 12MHz --mode 320x240 --standard pal"

static const char *decoded(const char *options, const char *pairs)
{
    return SUCCEEDS("echo '%s' | chrontelctl decode %s", pairs, options)->out;
}

/* The library's own start-up, and then some more writes. */
static const char *spoilt(const char *request, const char *writes, const char *options)
{
    return SUCCEEDS("{ chrontelctl apply --bus sim --trace %s; printf '%s'; } | "
                    "chrontelctl decode %.13s %s",
                    request, writes, request, options)
        ->out;
}

static void expect_without(const char *text, const char *part)
{
    cr_expect_null(strstr(text, part), "\"%s\" in:\n%s", part, text);
}

Test(verdicts, what_is_left_unwritten_is_no_finding)
{
    const char *report = decoded("--chip ch7301", DVI);

    expect_within(report, NOTHING_WRONG);
    expect_within(report, "so assumed: ");
    report = decoded("--chip ch7007", "00=6A 04=04 07=60 0E=0B");
    expect_within(report, NOTHING_WRONG);
    expect_within(report, "register 0x3d is not seen to be 0");
    expect_without(report, "START_UP");
}

Test(verdicts, powered_down_comes_first)
{
    static const struct {
        const char *options;
        const char *pairs;
        const char *words;
    } cases[] = {
        {"--chip ch7301", DVI_PLL "21=09 24=01", "the chip starts powered down, and register 0x49"},
        {"--chip ch7009", DVI_PLL "1F=80", "the chip starts powered down, and register 0x49"},
        {"--chip ch7301", DVI "49=C1", "powered down by PD = 1 in register 0x49"},
        {"--chip ch7301", DVI_PLL "21=00 49=00", "powered down by DVI_ON = 0"},
        {"--chip ch7011", "00=6A 49=00", "powered down by TV_ON = 0"},
        {"--chip ch7003", "00=FF 0E=09", "powered down by PD = 1 in register 0x0e"},
        {"--chip ch7024", "50=01 2E=20 03=02", "the chip starts powered down, and register 0x04"},
        {"--chip ch7026", "0D=03 04=39", "powered down by PD = 1 in register 0x04"},
    };

    for (size_t i = 0; i < LENGTH(cases); i++) {
        const char *const report = decoded(cases[i].options, cases[i].pairs);
        struct text top = {0};
        struct text finding = {0};

        append(&top, "standard input\n\nNo picture:   %s", cases[i].words);
        append(&finding, "Wrong or suspicious:\n  - no picture: %s", cases[i].words);
        expect_within(report, top.chars);
        expect_within(report, finding.chars);
    }
}

Test(verdicts, one_finding_hides_no_other)
{
    /* SCFREQ is 1 % above 4433618.75 * 2^26 / 12e6, which is 0x17a55e1. */
    const char *report = spoilt(QVGA,
                                "w2@0x76 0x2e 0x20\\nw2@0x76 0x0b 0x80\\nw2@0x76 0x1c 0x90\\n"
                                "w5@0x76 0x34 0x01 0x7e 0x1e 0x6b\\nw2@0x76 0x0a 0x03\\n"
                                "w2@0x76 0x62 0xb4\\nw2@0x76 0x04 0x0d\\nw2@0x76 0x03 0x02\\n",
                                "--xtal 12MHz");

    expect_within(report, "  - no picture: powered down by FPD");
    expect_within(report, "  - no picture: held in reset, with RESETDB = 0");
    expect_within(report, "  - no picture: load sensing is on");
    expect_within(report, "  - no picture: DACs not switched to the output's pins, with DACSW = 0");
    expect_within(report, "  - DACs off");
    expect_within(report, "  - the clock ratio");
    expect_within(report, "  - the subcarrier is +10000 ppm off");

    report = decoded("--chip ch7301", DVI "24=01 25=01 48=10 1F=87");
    expect_within(report, "the write to 0x24");
    expect_within(report, "undefined registers: 0x25");
    expect_within(report, "  - no picture: held in reset");
    expect_within(report, "  - no picture: invalid input format, with IDF = 7");

    report = decoded("--chip ch7011", "00=1F 20=01 49=3E");
    expect_within(report, "  - no known mode");
    expect_within(report, "  - no picture: load sensing is on");
    expect_within(report, "  - DACs off");
}

Test(verdicts, what_was_written_is_reported_as_written)
{
    const char *report = decoded("--chip ch7301", DVI "1E=C0 24=5A");

    expect_within(report, "0x1e  0xc0 -> left alone");
    expect_within(report, "--override 0x1e:0xff:0xc0");
    expect_within(report, "0x24  0x5a -> left alone");
    /* The chip would read 0x2d. */
    expect_within(decoded("--chip ch7006", "00=6A 01=27 07=60"), "0x01  0x27 -> ");
    expect_without(decoded("--chip ch7301", "31=80 48=00 48=18 " DVI), "0x31");
}

Test(verdicts, the_offer_keeps_the_hosts_polarity)
{
    const char *report =
        decoded("--chip ch7301 --modeline '40 800 840 968 1056 600 601 605 628 +hsync +vsync'",
                DVI "1F=80");

    expect_within(report, "628 +hsync +vsync\" --output");
    expect_within(report,
                  "except that it keeps the host's polarity, in place of: VSP = 0, HSP = 0");
    expect_within(report, NOTHING_WRONG);

    report = spoilt("--chip ch7003 --mode 640x480 --scale 7/8", "",
                    "--modeline '28.195804 640 656 752 784 480 520 522 600 +hsync -vsync'");
    expect_within(report, "600 +hsync -vsync\" --scale");
    expect_within(report, "  - a sync has the other polarity than the host's, which shifts");
    expect_within(spoilt(QVGA " --v-polarity negative", "", "--v-polarity positive"),
                  "+vsync\" --standard");
}

/* Radio_Gauges sends other totals and polarities than its CH7026's registers hold. */
Test(verdicts, a_frame_memory_needs_only_the_size)
{
    const char *const report =
        spoilt("--chip ch7026 --xtal 12MHz --modeline '8 400 420 440 480 240 250 255 280'", "",
               "--modeline '11 400 500 550 648 240 250 255 282 +hsync +vsync'");

    expect_within(report, "  - the host's totals are 648x282, but the registers are for 480x280");
    expect_within(report, "280 +hsync +vsync\" --standard");
    expect_within(report, NOTHING_WRONG);
}

Test(verdicts, a_clock_alone_picks_the_assumed_size)
{
    expect_within(decoded("--chip ch7301 --pclk 25MHz", DVI), "\"25 640 656 752 800 480");
    expect_within(decoded("--chip ch7301 --pclk 50MHz", DVI), "800x600 is assumed");
    expect_within(decoded("--chip ch7301 --pclk 74.25MHz", DVI "33=06 34=26 36=A0"),
                  "1280x720 is assumed");
}

Test(verdicts, the_offer_keeps_what_has_no_option)
{
    const char *report = decoded("--chip ch7301", DVI "1F=84");

    expect_within(report, "ycbcr422");
    expect_within(report, "--override 0x1f:0x07:0x04");
    expect_without(report, "rgb888");
    report = decoded("--chip ch7301 --format rgb565", DVI "1F=84");
    expect_within(report, "  - the host sends rgb565, but");
    expect_without(report, "--format");
    expect_within(decoded("--chip ch7301", DVI "48=19"), "colour-bars is on");
    expect_within(decoded("--chip ch7301", DVI "48=1B"), ":0x03 --modeline");
    expect_within(decoded("--chip ch7301", DVI "23=04"), "--ignore-hot-plug");
    expect_within(decoded("--chip ch7301", DVI "21=01"), "--sync-output none");
    expect_within(spoilt("--chip ch7206 --boost-dacs", "", ""), "--boost-dacs");
}

Test(verdicts, a_dump_keeps_the_settings_of_its_output)
{
    SUCCEEDS("chrontelctl apply --bus sim:a --chip ch7301 --mode 800x600 --override 0x31:0xff:0x80 "
             "--override 0x1e:0xff:0x10 --override 0x56:0x20:0x20 && "
             "chrontelctl dump --bus sim:a > a.dump && chrontelctl decode --chip ch7301 a.dump | "
             "sed -n '/^  chrontelctl /s/BUS/sim:b/p' | sh -e && "
             "chrontelctl dump --bus sim:b | cmp a.dump");
}

Test(verdicts, another_address_is_mentioned)
{
    static const char *const files[] = {"i2cset -y 0 0x76 0x49 0xc0",
                                        "iic_write(0xEC, 0x49, 0xC0); iic_write(0xEC, 0x21, 9);",
                                        "{0x76, 0x49, 0xC0}, {0x76, 0x21, 0x09}"};

    for (size_t i = 0; i < LENGTH(files); i++) {
        expect_within(SUCCEEDS("echo '%s' | chrontelctl decode --chip ch7301", files[i])->err,
                      "add --addr 0x76");
    }
}
