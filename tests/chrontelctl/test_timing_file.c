/* SPDX-License-Identifier: MIT */
/* --timing-file. */
#include "tool.h"

#define PLAN "chrontelctl plan --chip ch7026 --xtal 12MHz"
/* VESA's 640x480, but that its vertical sync is positive, to tell the two polarities apart. */
#define VGA "\"640x480\" 25.175 640 656 752 800 480 490 492 525 -hsync +vsync\n"

#define PORCHES                                                                                    \
    "hfront-porch=<16>; hsync-len=<96>; hback-porch=<48>; vfront-porch=<10>; vsync-len=<2>; "      \
    "vback-porch=<33>; vsync-active=<1>;"
#define PROPERTIES "clock-frequency=<25175000>; hactive=<640>; vactive=<480>; " PORCHES

Test(timing_file, every_form_reads_the_same_in_any_encoding_line_end_and_case)
{
    static const char *const files[] = {"native.dts",   "decompiled.dts", "fbset.txt",
                                        "fbset_x.txt",  "xorg.log",       "xrandr.txt",
                                        "modeline.txt", "newmode.txt"};
    static const char *const filters[] = {"cat", "sed 's/$/\\r/' | iconv -t UTF-16",
                                          "tr 'a-z\\n' 'A-Z\\r' | iconv -t UTF-16BE"};

    for (size_t index = 0; index < LENGTH(files) * LENGTH(filters); index++) {
        const struct run *const run =
            SUCCEEDS("cat '" TIMING_FILES "/%s' | %s | " PLAN " --timing-file -",
                     files[index / LENGTH(filters)], filters[index % LENGTH(filters)]);

        expect_within(run->out, VGA);
        cr_expect_str_empty(run->err);
    }
}

Test(timing_file, a_fragment_is_enough)
{
    static const char *const texts[] = {
        PROPERTIES,
        "panel-timing { " PROPERTIES " }; }; };",
        "a { hactive=<1>; }; b { native-mode; " PROPERTIES " };",
        "lcd { width=<640>; height=<480>; t { clock-frequency=<25175000>; " PORCHES " }; };",
        "geometry 640 480 640 480 8\ntimings 39721 48 16 33 10 96 2\nvsync high",
        "25.175 640 656 752 800 480 490 492 525 +vsync",
    };

    for (size_t index = 0; index < LENGTH(texts); index++) {
        expect_within(SUCCEEDS("echo '%s' | " PLAN " --timing-file -", texts[index])->out, VGA);
    }
}

Test(timing_file, an_export_reads_back_whole)
{
    static const char *const plans[] = {"ch7206", "ch7301 --mode 720p59.94",
                                        "ch7024 --xtal 12MHz --pclk 26.517483MHz"};

    for (size_t index = 0; index < 2 * LENGTH(plans); index++) {
        SUCCEEDS("chrontelctl plan --chip %s --emit %s export && "
                 "chrontelctl plan --chip %s | grep Host: >expected && "
                 "chrontelctl plan --chip %.6s --timing-file export | grep Host: | cmp - expected",
                 plans[index / 2], index % 2 != 0 ? "dts" : "fbset", plans[index / 2],
                 plans[index / 2]);
    }
}

Test(timing_file, several_timings_are_listed_and_each_can_be_chosen)
{
    static const char *const choices[] = {"--timing-name 2", "--timing-name VGA", "--mode 640x480",
                                          "--mode 640x480@60"};
    const struct run *run = NULL;

    SUCCEEDS("grep -v native-mode '" TIMING_FILES "/native.dts' >two");
    run = IS_BAD_USAGE(PLAN " --timing-file two");
    expect_within(run->err, "--timing-name 1   \"timing-0\" on line 10: 320x240 at 59.942 Hz");
    expect_within(run->err, "--timing-name 2   \"timing-1\"");
    for (size_t index = 0; index < LENGTH(choices); index++) {
        expect_within(SUCCEEDS(PLAN " --timing-file two %s", choices[index])->out, VGA);
    }
    expect_within(IS_BAD_USAGE(PLAN " --timing-file two --timing-name 3")->err, "timing-1");
    expect_within(IS_BAD_USAGE(PLAN " --timing-file two --mode 640x480@75")->err, "timing-1");
    expect_within(
        SUCCEEDS(PLAN " --timing-file '" TIMING_FILES "/decompiled.dts' --timing-name first")->out,
        "13.5 720 736 798 858 480 488 494 525 -hsync -vsync interlace");
}

Test(timing_file, options_amend_the_file)
{
    expect_within(SUCCEEDS("echo 'hactive=<640>; vactive=<480>; " PORCHES "' | " PLAN
                           " --timing-file - --pclk 24MHz --h-sync 90 --h-polarity positive")
                      ->out,
                  " 24 640 656 746 794 480 490 492 525 +hsync +vsync");
    expect_within(SUCCEEDS("echo '" PROPERTIES " de-active=<0>;' | " PLAN " --timing-file -")->err,
                  "--de-low");
}

Test(timing_file, what_would_be_misread_is_refused_with_its_reason)
{
    static const char *const cases[][2] = {
        {"", "no timing here"},
        {"t { " PROPERTIES, "cut short"},
        {"t { " PROPERTIES " doublescan; };", "double every vertical"},
        {"t { " PROPERTIES " interlaced=<0>; };", "whatever its value"},
        {"t { " PROPERTIES " doubleclk; };", "--clock-multiple"},
        {"t { " PROPERTIES "\nhactive=<800>; };", "line 2: a second hactive"},
        {"t { " PROPERTIES " hsync-active=<HIGH>; };", "hsync-active has to be <number>"},
        {"t { " PROPERTIES " hsync-active=<(1 - 1)>; };", "hsync-active has to be <number>"},
        {"t { " PROPERTIES " hsync-active=<1> };", "lacks its ';'"},
        {"t { hactive=<640>; vactive=<480>; };", "has no hfront-porch"},
        {"t { hactive=<66176>; vactive=<480>; " PORCHES " };", "over 65535"},
        {"t { hactive=<640>; vactive=<480>; " PORCHES " };", "--pclk"},
        {"mode \"a\"\ngeometry 640 480 640 480 8\ntimings 0 0 0 0 0 0 0\nendmode", "every porch"},
        {"mode \"a\"\ngeometry 640 480 640 480 8\ntimings 39722 48 16 33 10 96 2", "endmode"},
        {"mode \"a\"\ngeometry 640 480 640 480 8\ntimings 39722 48 16 33\nendmode", "line 3"},
        {"geometry 320 240 0 0 8\ntimings 79444 24 8 16 5 48 1\ndouble true", "doublescan"},
        {"Modeline \"a\" 12.6 320 328 376 400 240 245 246 262 DoubleScan", "doublescan"},
        {"Modeline \"a\" 25.175 640 656 752 800 480 490", "eight whole numbers"},
        {"  640x480 (0x49) 25.175MHz -HSync -VSync", "is missing"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        expect_within(IS_BAD_USAGE("echo '%s' | " PLAN " --timing-file -", cases[index][0])->err,
                      cases[index][1]);
    }
    expect_within(IS_BAD_USAGE(PLAN " --timing-file absent")->err, "absent: ");
    expect_within(IS_BAD_USAGE("yes | " PLAN " --timing-file -")->err, "1 MiB");
    expect_within(
        IS_BAD_USAGE("seq -f '%%g 640 656 752 800 480 490 492 525' 1025 | " PLAN " --timing-file -")
            ->err,
        "more than 1024");
}
