/* SPDX-License-Identifier: MIT */
/* Numbers, sizes, modelines and names as users write them. */
#include "connection.h"
#include "tool.h"
#include "values.h"

Test(values, frequencies_are_exact)
{
    static const struct {
        const char *word;
        uint32_t hz;
    } cases[] = {
        {"12000000", 12000000},
        {"12MHz", 12000000},
        {"14.31818mhz", 14318180},
        {"14318.18 kHz", 14318180},
        {"25.175M", 25175000},
        {"27000000Hz", 27000000},
        {"0", 0},
        {".5MHz", 500000},
        {"12,5MHz", 12500000},
        /* Through a double and a cast, the first of these comes out one too low. */
        {"4.1MHz", 4100000},
        {"28.1958041958MHz", 28195804},
        {"3.5795455MHz", 3579546},
        {"4294967294", 4294967294},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        uint32_t hz = 1;

        cr_expect(parse_frequency(cases[index].word, &hz), "%s", cases[index].word);
        cr_expect_eq(hz, cases[index].hz, "%s", cases[index].word);
    }
}

Test(values, bad_frequencies_are_refused)
{
    static const char *const words[] = {"",
                                        "MHz",
                                        "-12MHz",
                                        "12-",
                                        "12GHz",
                                        "1.2.3",
                                        "12,500",
                                        "0.1",
                                        "4294967295",
                                        "4295MHz",
                                        "99999999999999999999999",
                                        "12MHz x",
                                        "."};

    for (size_t index = 0; index < LENGTH(words); index++) {
        uint32_t hz = 7;

        cr_expect_not(parse_frequency(words[index], &hz), "%s", words[index]);
        cr_expect_eq(hz, 7);
    }
}

Test(values, integers_keep_to_their_range)
{
    int32_t value = 0;

    cr_expect(parse_integer("0X7f", 0, 127, &value) && value == 127);
    cr_expect(parse_integer("-7", -7, 7, &value) && value == -7);
    cr_expect(parse_integer("010", 0, 99, &value) && value == 10, "not octal");
    cr_expect_not(parse_integer("128", 0, 127, &value));
    cr_expect_not(parse_integer("4294967297", 0, 127, &value));
    cr_expect_not(parse_integer("0x", 0, 127, &value));
    cr_expect_not(parse_integer("1e1", 0, 127, &value));
}

Test(values, modelines_come_in_every_usual_form)
{
    static const char *const lines[] = {
        "25.175 640 656 752 800 480 490 492 525 -hsync -vsync",
        "25.175 640 656 752 800 480 490 492 525",
        "Modeline \"640x480 at 60\"  25.175\t640 656 752 800  480 490 492 525 -HSync -VSync\r\n",
        "modeline 640x480 25.175000 640 656 752 800 480 490 492 525",
        "\"60\" 25.175MHz 640 656 752 800 480 490 492 525",
    };

    for (size_t index = 0; index < LENGTH(lines); index++) {
        struct chrontel_timing timing = {.hsync_positive = true};
        struct text text = {0};

        cr_assert_null(parse_modeline(lines[index], &timing), "%s", lines[index]);
        cr_expect_eq(timing.pixel_clock_hz, 25175000);
        cr_expect_arr_eq(&timing.h, &((struct chrontel_axis){640, 16, 96, 48}), sizeof timing.h);
        cr_expect_arr_eq(&timing.v, &((struct chrontel_axis){480, 10, 2, 33}), sizeof timing.v);
        append_modeline(&text, &timing);
        cr_expect_str_eq(text.chars, lines[0]);
    }
}

Test(values, each_modeline_flag_sets_its_own_member)
{
    struct chrontel_timing timing;

    cr_assert_null(parse_modeline("13.5 720 736 798 858 480 488 494 525 +vsync", &timing));
    cr_expect(!timing.hsync_positive && timing.vsync_positive && !timing.interlaced);
    cr_assert_null(
        parse_modeline("13.5 720 736 798 858 480 488 494 525 Interlace +hsync", &timing));
    cr_expect(timing.hsync_positive && !timing.vsync_positive && timing.interlaced);
}

Test(values, bad_modelines_are_refused)
{
    static const char *const lines[] = {
        "",
        "Modeline",
        "\"open 25 640 656 752 800 480 490 492",
        "640 656 752 800 480 490 492 525",
        "25,175 25 640 656 752 800 480 490 492 525",
        "25 640 600 752 800 480 490 492 525",
        "25 640 656 752 70000 480 490 492 525",
        "25 0 656 752 800 480 490 492 525",
        "25 640 640 640 640 480 480 480 480",
        "25 640 656 752 800 480 490 492 525 doublescan",
        "25 640 656 752 800 480 490 492 525 hsync",
    };

    for (size_t index = 0; index < LENGTH(lines); index++) {
        struct chrontel_timing timing;

        cr_expect_not_null(parse_modeline(lines[index], &timing), "%s", lines[index]);
    }
}

Test(values, sizes_come_with_a_scan_and_a_rate)
{
    static const struct {
        const char *word;
        const char *size;
        uint32_t rate;
    } cases[] = {
        {"720X576I", "720x576i", 0},
        {"640x480p", "640x480", 0},
        {"1024x768@75", "1024x768", 75000},
        {"1024x768@59,94Hz", "1024x768", 59940},
        {"1920x1080@50i", "1920x1080i", 50000},
        {"720p", "1280x720", 0},
        {"720P50", "1280x720", 50000},
        {"1080i@59.94", "1920x1080i", 59940},
        {"576i", "720x576i", 0},
    };
    static const char *const bad[] = {"0x480", "640",      "720",       "66176x480",
                                      "600p",  "640x480@", "640x480@0", "640x480@60x"};
    struct chrontel_timing timing = {0};
    uint32_t rate = 1;

    for (size_t index = 0; index < LENGTH(cases); index++) {
        struct text size = {0};

        cr_assert(parse_size(cases[index].word, &timing, &rate), "%s", cases[index].word);
        append_size(&size, &timing);
        cr_expect_str_eq(size.chars, cases[index].size);
        cr_expect_eq(rate, cases[index].rate);
    }
    for (size_t index = 0; index < LENGTH(bad); index++) {
        cr_expect_not(parse_size(bad[index], &timing, &rate), "%s", bad[index]);
    }
}

Test(values, chips_go_by_what_is_printed_on_them)
{
    cr_expect_eq(parse_chip("ch7206a"), &chrontel_ch7206);
    cr_expect_eq(parse_chip("7003"), &chrontel_ch7003);
    cr_expect_eq(parse_chip("CH7026B-TF"), &chrontel_ch7026);
    cr_expect_eq(parse_chip("CH7301C"), &chrontel_ch7301);
    cr_expect_null(parse_chip("ch7033"));
    cr_expect_null(parse_chip("ch70030"));
    cr_expect_null(parse_chip("c"));
}

Test(values, a_bus_number_names_a_device_file)
{
    static const char *const words[] = {"3", "i2c-3", "/dev/i2c-3"};
    struct text nothing = {0};

    for (size_t index = 0; index < LENGTH(words); index++) {
        struct text path = {0};

        cr_expect(find_adapter_path(words[index], &path));
        cr_expect_str_eq(path.chars, "/dev/i2c-3");
    }
    cr_expect_not(find_adapter_path("simm", &nothing));
}
