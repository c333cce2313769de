/* SPDX-License-Identifier: MIT */
/* The options for standard timings, for the host's limits and for the picture's fit. */
#include "tool.h"

static void expect_plans(const char *const (*cases)[2], size_t count)
{
    for (size_t index = 0; index < count; index++) {
        expect_within(SUCCEEDS("chrontelctl plan --chip %s", cases[index][0])->out,
                      cases[index][1]);
    }
}

/* From CTA-861, VESA DMT and the cvt program. */
Test(host, a_size_and_a_rate_get_the_standard_timing)
{
    static const char *const cases[][2] = {
        {"ch7301 --mode 1920x1080", " 148.5 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync"},
        {"ch7301 --mode 720p50", " 74.25 1280 1720 1760 1980 720 725 730 750 +hsync +vsync"},
        {"ch7301 --mode 720p59.94", " 74.175824 1280 1390 1430 1650 "},
        {"ch7301 --mode 720x576", " 27 720 732 796 864 576 581 586 625 -hsync -vsync"},
        {"ch7301 --mode 1024x768@75", " 78.75 1024 1040 1136 1312 768 769 772 800 +hsync +vsync"},
        {"ch7301 --mode 1024x768 --pclk 78.75MHz", " 78.75 1024 1040 1136 1312 "},
        {"ch7301 --mode 1920x1200", " 154 1920 1968 2000 2080 1200 1203 1209 1235 +hsync -vsync"},
        {"ch7206 --output vga-bypass --format rgb888 --mode 1280x800", " 71 1280 1328 1360 1440 "},
        {"ch7017 --output lvds --mode 1024x600", " 49 1024 1064 1168 1312 600 603 613 624 "},
        {"ch7003 --output vga-bypass --mode 800x600", " 40 800 840 968 1056 600 601 605 628 "},
        {"ch7026 --output vga --mode 800x600@75", "Monitor:    Modeline \"800x600\" 49.5 800 816 "},
        {"ch7026 --output vga --out-mode 720p", "Monitor:    Modeline \"1280x720\" 74.25 "},
    };

    expect_plans(cases, LENGTH(cases));
}

Test(host, modes_and_plan_agree)
{
    SUCCEEDS("chrontelctl modes --chip ch7301 | sed 1d | while read -r size a b modeline; do "
             "chrontelctl plan --chip ch7301 --mode $size | grep -F \"\\\" $modeline\" || exit; "
             "done | grep 800x600");
}

Test(host, the_search_gives_a_divider_and_keeps_to_the_limits)
{
    static const char *const cases[][2] = {
        {"ch7301 --mode 1024x768 --pclk-source 390MHz --pclk-dividers 2-16", "Divider:    6, "},
        /* DMT's reduced blanking, where a faster clock is of no use to the normal one. */
        {"ch7301 --mode 1920x1200 --pclk-source 308MHz", " 154 1920 1968 2000 2080 "},
        {"ch7301 --mode 1680x1050@60 --pclk-source 238MHz", " 119 1680 1728 1760 1840 "},
        {"ch7301 --mode 1024x768 --pclk 56MHz,66MHz", " 66 1024 1048 1184 1344 "},
        {"ch7003 --standard pal --pclk-source 189MHz --pclk-dividers 5-7", "Divider:    6, "},
        {"ch7003 --standard pal --pclk 25MHz,26.25MHz,27MHz", ".clock_role = CHRONTEL_CLOCK_SLAVE"},
        {"ch7024 --modeline '0 320 327 387 736 240 243 253 272' --pclk-source 192MHz",
         " 12 320 327 387 736 240 243 253 272 "},
        {"ch7301 --mode 1080p --h-back-porch 1-128 --h-granularity 8 --v-sync 2",
         " 148.5 1920 2032 2072 2200 1080 1084 1086 1125 "},
        {"ch7026 --mode 320x240 --pclk 6,4MHz --hfront-porch 20 --hsync-len 30 --hback-porch 0 "
         "--v-front-porch 4 --v-sync 3 --v-back-porch 15 --v-polarity positive",
         " 6.4 320 340 370 370 240 244 247 262 -hsync +vsync"},
    };

    expect_plans(cases, LENGTH(cases));
    expect_within(SUCCEEDS("chrontelctl apply --bus sim --chip ch7024 --xtal 12MHz --mode 480x272 "
                           "--pclk-source 192MHz --pclk-dividers 8-24 --fit safe")
                      ->out,
                  "locked: ");
}

/* Bit 4 of the CH7024's register 0x1c makes the subcarrier follow the crystal. */
Test(host, a_clock_that_the_search_chose_does_not_count_as_stated)
{
    static const char *const cases[][2] = {
        {"ch7024 --xtal 12MHz --modeline '0 320 327 387 736 240 243 253 272'", "0x1c=0x90"},
        {"ch7024 --xtal 12MHz --mode 320x240 --h-back-porch 200-255", "0x1c=0x90"},
        {"ch7024 --xtal 12MHz --mode 320x240 --pclk 12MHz,24MHz", "0x1c=0x80"},
    };

    expect_plans(cases, LENGTH(cases));
}

Test(host, a_miss_names_its_divider)
{
    const struct run *const run =
        FAILS("chrontelctl plan --chip ch7003 --pclk-source 192MHz --pclk-dividers 8-24");

    /* The datasheet's mode 16 has 24.671329 MHz. */
    expect_within(run->err, "nearest miss: divider 8, ");
    expect_within(run->err, "-27211 ppm");
    expect_within(FAILS("chrontelctl plan --chip ch7003 --h-sync 200-255 --h-back-porch 200-")->err,
                  "widen the host's limits");
}

/* 1408 samples by 480 lines are 4:3. */
Test(host, a_fit_shows_in_the_summary)
{
    static const char *const cases[][2] = {
        {"ch7026 --mode 800x480 --fit fill", "1440x480 of"},
        {"ch7026 --mode 800x480 --fit shape", "1440x392 of"},
        {"ch7026 --mode 800x480 --fit shape --aspect 16:9", "1320x480 of"},
        {"ch7026 --mode 640x480 --fit safe --rotate 90", "712x432 of"},
        {"ch7024 --xtal 12MHz --mode 480x272 --pclk-source 192MHz --pclk-dividers 8-24 --fit safe "
         "--aspect 16:9",
         "and 90 % of the height"},
        {"ch7003 --fit safe", "scale 7/8\nFit:        safe, with 85 % of the width and 88 %"},
    };

    expect_plans(cases, LENGTH(cases));
}

Test(host, options_that_contradict_are_bad_usage)
{
    static const char *const cases[][2] = {
        {"--pclk-dividers 8-24", "--pclk-source"},
        {"--pclk-source 192MHz --pclk-dividers 24-8", "8-24"},
        {"--pclk-source 192MHz --pclk 12MHz", "either"},
        {"--pclk 12,24,27MHz", "each clock its unit"},
        {"--mode 640x480@5", "10 to 400"},
        {"--h-sync 0", "can't be 0"},
        {"--h-back-porch 0", "all six"},
        {"--fit shape --out-size 1440x480", "leave out"},
        {"--aspect 16:9", "--fit"},
        {"--timing-name 1", "--timing-file"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        expect_within(IS_BAD_USAGE("chrontelctl plan --chip ch7026 %s", cases[index][0])->err,
                      cases[index][1]);
    }
}
