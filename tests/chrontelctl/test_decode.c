/* SPDX-License-Identifier: MIT */
/* chrontelctl decode, as a user runs it. */
#include "tool.h"

#define CH7003 "--chip ch7003 --mode 640x480 --scale 7/8 --standard ntsc"
#define CH7017 "--chip ch7017 --mode 800x600 --standard pal"
#define CH7024 "--chip ch7024 --xtal 12MHz --mode 320x240 --standard ntsc"
#define CH7026 "--chip ch7026 --xtal 12MHz --mode 640x480 --standard ntsc"

#define NOTHING_WRONG "Wrong or suspicious:\n  nothing\n"
#define NONE_DIFFER   "from the library):\n  none\n"

static void expect_all_within(const char *text, const char *const *parts)
{
    for (; *parts != NULL; parts++) {
        expect_within(text, *parts);
    }
}

#define EXPECT_OUTPUT(run, ...) expect_all_within((run)->out, (const char *[]){__VA_ARGS__, NULL})

Test(decode, a_dump_and_a_script_of_one_board_say_what_its_source_does)
{
    static const char *const samples[] = {"ch7024_i2cdump.txt", "ch7024_script.txt"};

    for (size_t i = 0; i < LENGTH(samples); i++) {
        EXPECT_OUTPUT(SUCCEEDS("chrontelctl decode --chip ch7024 '%s/%s'", SAMPLES, samples[i]),
                      "640x480, rgb666", "26.6 640 890 950 950 480 520 560 560 +hsync +vsync",
                      "Standard:     pal\n", "--xtal 26MHz", "--levels differential",
                      "--invert-clock", "--control v-position=-9 --control brightness=144\n",
                      " HTI ", "CHRONTEL_CONTROL_BRIGHTNESS, 144);", "0x04  0x00 -> 0x08",
                      NOTHING_WRONG);
    }
}

Test(decode, c_on_standard_input)
{
    EXPECT_OUTPUT(
        SUCCEEDS("chrontelctl decode --chip ch7026 --pclk 10MHz - < '%s/ch7026_table.txt'",
                 SAMPLES),
        "10 640 650 660 670 480 490 500 510", "Standard:     ntsc\n", "27.000000 MHz",
        "--format rgb565", "--order bgr", "0x77  0x03 -> 0x43", NOTHING_WRONG);
    EXPECT_OUTPUT(SUCCEEDS("chrontelctl decode --chip ch7003 < '%s/ch7003_calls.txt'", SAMPLES),
                  "640x480", "--scale 7/8", "28.195804 MHz", "cvbs+svideo", NOTHING_WRONG);
}

Test(decode, its_commands_give_the_same_registers)
{
    static const char *const requests[] = {CH7003,
                                           CH7017,
                                           CH7024,
                                           CH7026,
                                           "--chip ch7006 --mode 800x600 --output svideo",
                                           "--chip ch7206 --standard 576p"};

    for (size_t i = 0; i < LENGTH(requests); i++) {
        SUCCEEDS("rm -f a b && chrontelctl apply --bus sim:a %s && "
                 "chrontelctl set --bus sim:a contrast 5 brightness 10 h-position 3 v-position -4",
                 requests[i]);
        EXPECT_OUTPUT(SUCCEEDS("chrontelctl decode --bus sim:a | tee report"),
                      "--control h-position=3 --control v-position=-4 --control brightness=10 "
                      "--control contrast=5\n",
                      NONE_DIFFER);
        SUCCEEDS(
            "sed -n '/^  chrontelctl /s/BUS/sim:b/p' report | sh -e && "
            "chrontelctl dump --bus sim:a > a.dump && chrontelctl dump --bus sim:b | cmp a.dump");
    }
}

Test(decode, a_trace_with_a_test_pattern)
{
    EXPECT_OUTPUT(SUCCEEDS("{ chrontelctl apply --bus sim:a --trace " CH7026 " && "
                           "chrontelctl pattern --bus sim:a --trace zigzag; } | "
                           "chrontelctl decode --chip ch7026"),
                  "pattern --bus BUS zigzag\n", "a test pattern hides", NONE_DIFFER);
}

Test(decode, a_tv_and_a_panel_at_once)
{
    EXPECT_OUTPUT(SUCCEEDS("chrontelctl apply --bus sim:a " CH7017 " > /dev/null && "
                           "chrontelctl apply --bus sim:a --chip ch7017 --mode 1280x1024 --output "
                           "lvds > /dev/null && "
                           "chrontelctl decode --bus sim:a"),
                  "Input:        800x600", "Input:        1280x1024", "Links:        2",
                  "--output lvds", NONE_DIFFER);
}

Test(decode, one_wrong_write_is_named)
{
    static const struct {
        const char *request;
        const char *write;
        const char *options;
        const char *finding;
    } cases[] = {
        {CH7003, "w2@0x75 0x95 0x7c", "", "N is 124 and M is 63, where this mode needs 126 and 63"},
        /* 0x20900000 over 0x20800000. */
        {CH7003, "w2@0x75 0x9a 0x09", "", "the subcarrier is +1923 ppm off"},
        {CH7003 " --clock slave --subcarrier clock", "w2@0x75 0x9a 0x09", "",
         "the subcarrier is +1923 ppm off"},
        {CH7003, "w2@0x75 0x80 0x62", "", "known only with 525 lines"},
        {CH7003, "w2@0x75 0x8e 0x09", "", "DACs off"},
        {CH7003, "w2@0x75 0x8a 0x00", "", "horizontal position of 0"},
        {CH7003, "", "--modeline '25.175 640 656 752 800 480 490 492 525'",
         "the host's totals are 800x525, but the registers are for 784x600"},
        {CH7017, "w2@0x75 0x49 0x3e", "", "DACs off"},
        {CH7017, "w2@0x75 0x00 0xc7", "", "known only with 525 lines"},
        {CH7024, "w2@0x76 0x0a 0x13", "", "those of a 525-line standard, but pal has 625"},
        {CH7024, "w2@0x76 0x2e 0x20", "", "does not match the totals"},
        {CH7024, "w2@0x76 0x04 0x0c", "", "DACs off: cvbs needs DAC 0"},
        {CH7024, "w2@0x76 0x02 0x01", "", "left on its second page"},
        {CH7024, "w2@0x76 0x1c 0x90", "--xtal 13MHz", "XTAL stands for a crystal of 12.000000 MHz"},
        {CH7024, "w2@0x76 0x03 0x00", "", "held in reset"},
        {CH7024, "w2@0x76 0x50 0x01", "", "undefined register"},
        {CH7024, "", "--pclk 25MHz", "the pixel clock of 25.000000 MHz does not suit"},
        {CH7026, "w2@0x76 0x0d 0x03", "", "1716x525, those of the other line standard"},
        /* 12 MHz / 4 * 4096 / 64. */
        {CH7026, "w2@0x76 0x51 0x40", "", "the memory clock of 192.0 MHz is too high"},
        {CH7026, "w2@0x76 0x06 0x71", "", "start-up not finished"},
        {CH7026, "", "--xtal 13MHz", "the output clock is 29.250000 MHz"},
        {"--chip ch7301 --mode 1024x768", "", "--pclk 108MHz", "PLL not locked"},
    };

    for (size_t i = 0; i < LENGTH(cases); i++) {
        SUCCEEDS("chrontelctl apply --bus sim --trace %s > writes", cases[i].request);
        EXPECT_OUTPUT(SUCCEEDS("chrontelctl decode %.13s writes", cases[i].request), NOTHING_WRONG);
        EXPECT_OUTPUT(SUCCEEDS("echo '%s' | cat writes - | chrontelctl decode %.13s %s",
                               cases[i].write, cases[i].request, cases[i].options),
                      cases[i].finding);
    }
}

Test(decode, a_dump_of_another_chip_or_page_is_named)
{
    EXPECT_OUTPUT(SUCCEEDS("chrontelctl decode --chip ch7026 '%s/ch7024_i2cdump.txt'", SAMPLES),
                  "the ID is 0x45, but a CH7026 has 0x54");
    EXPECT_OUTPUT(SUCCEEDS("echo '00: 9c 00 01 00 04' | chrontelctl decode --chip ch7024"),
                  "a dump of the second page");
    EXPECT_OUTPUT(SUCCEEDS("chrontelctl apply --bus sim:a " CH7024
                           " && sed 's/^00: 45 00 00/00: 45 00 01/' a > b && chrontelctl decode "
                           "--chip ch7024 --bus sim:b"),
                  "320x240", "left on its second page");
}

Test(decode, what_cannot_be_read_fails)
{
    expect_within(
        FAILS("printf '{4, 0},\\n{5, HUE}' > t.h; chrontelctl decode --chip ch7024 t.h")->err,
        "t.h, line 2: ");
    expect_within(FAILS("yes | chrontelctl decode --chip ch7024")->err, "larger than 1 MiB");
    expect_within(FAILS("chrontelctl decode --chip ch7024 missing")->err, "missing: ");
    expect_within(FAILS("chrontelctl decode --chip ch7024 .")->err, "directory");
    expect_within(IS_BAD_USAGE("chrontelctl decode t.h")->err, "--chip");
    expect_within(IS_BAD_USAGE("chrontelctl decode --bus sim t.h")->err, "not both");
}

/* 800x600 in NTSC as a clock slave, with M and N at 0 and 1, and no write to 0x3D. */
#define SLAVE_TABLE                                                                                \
    "{0x00, 0x8D}, {0x06, 0x10}, {0x07, 0xB8}, {0x14, 0x00}, {0x15, 0x01}, {0x0E, 0x0B},"

Test(decode, a_slaves_pll_and_an_unwritten_3d_do_not_cost_the_picture)
{
    const struct run *const run =
        SUCCEEDS("echo '" SLAVE_TABLE "' | chrontelctl decode --chip 7005");

    EXPECT_OUTPUT(run, "800x600", "a picture at 59.940 Hz, in colour", "register 0x3d");
    cr_expect_null(strstr(run->out, "PLL is"), "%s", run->out);
    cr_expect_null(strstr(run->out, "  0x3d  0x"), "%s", run->out);
    EXPECT_OUTPUT(SUCCEEDS("echo '" SLAVE_TABLE "{0x3D, 1}' | chrontelctl decode --chip 7005"),
                  "no picture", "register 0x3d");
    SUCCEEDS("echo '" SLAVE_TABLE "{0x3D, 0}' | chrontelctl decode --chip 7005 >report && "
             "! grep 'register 0x3d' report");
}

Test(decode, a_write_that_breaks_a_rule_is_named)
{
    EXPECT_OUTPUT(SUCCEEDS("echo '{0x05, 0x40}, {0x10, 0xA1},' | chrontelctl decode --chip 7024"),
                  "line 1, the write to 0x10: reserved bits changed");
}
