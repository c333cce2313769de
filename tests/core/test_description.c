/* SPDX-License-Identifier: MIT */
/* What each chip says about itself, against its datasheet. */
#include "support/expect.h"

#include <criterion/criterion.h>
#include <string.h>

#define OUTPUT(name) (UINT32_C(1) << CHRONTEL_OUTPUT_##name)

/* The eight SDTV standards, then those up to 576p, then all. */
#define SDTV       0x001FEU
#define UP_TO_EDTV 0x007FEU
#define UP_TO_HDTV 0xFFFFEU

#define TV         (OUTPUT(CVBS) | OUTPUT(SVIDEO) | OUTPUT(CVBS_SVIDEO) | OUTPUT(VGA_BYPASS))
#define THREE_DACS (TV | OUTPUT(SCART))
#define CH7011     (TV | OUTPUT(DUAL_CVBS))
#define FOUR_DACS  (CH7011 | OUTPUT(SCART) | OUTPUT(YPBPR))
#define DVI        (OUTPUT(DVI) | OUTPUT(DVI_VGA))
#define CH7026     (CH7011 | OUTPUT(TRIPLE_CVBS) | OUTPUT(YPBPR) | OUTPUT(VGA))

#define FIXED  CHRONTEL_TIMING_FIXED_MODES
#define LOCKED CHRONTEL_TIMING_FRAME_LOCKED
#define FREE   CHRONTEL_TIMING_FREE

static const struct description {
    const struct chrontel_chip *chip;
    uint16_t part;
    uint8_t address;
    enum chrontel_timing_rule timing_rule;
    uint32_t standards;
    uint32_t outputs;
    uint8_t dacs;
    uint8_t gpios;
    uint8_t pages;
    uint8_t formats; /* Documented ones. */
    uint8_t fixed_modes;
} descriptions[] = {
    {&chrontel_ch7003, 7003, 0x75, FIXED, SDTV, THREE_DACS, 3, 0, 1, 10, 25},
    {&chrontel_ch7004, 7004, 0x75, FIXED, SDTV, THREE_DACS, 3, 0, 1, 10, 27},
    {&chrontel_ch7005, 7005, 0x75, FIXED, SDTV, THREE_DACS, 3, 0, 1, 10, 27},
    {&chrontel_ch7006, 7006, 0x75, FIXED, SDTV, THREE_DACS, 3, 0, 1, 10, 27},
    {&chrontel_ch7007, 7007, 0x75, FIXED, SDTV, THREE_DACS, 3, 2, 1, 5, 27},
    {&chrontel_ch7008, 7008, 0x75, FIXED, SDTV, THREE_DACS, 3, 2, 1, 5, 27},
    {&chrontel_ch7013, 7013, 0x75, FIXED, SDTV, THREE_DACS, 3, 0, 1, 10, 27},
    {&chrontel_ch7206, 7206, 0x76, FIXED, UP_TO_EDTV, FOUR_DACS | OUTPUT(YPBPR_CVBS), 4, 2, 1, 5,
     2},
    {&chrontel_ch7009, 7009, 0x76, FIXED, SDTV, CH7011 | DVI, 4, 0, 1, 5, 39},
    {&chrontel_ch7010, 7010, 0x76, FIXED, SDTV, CH7011 | DVI, 4, 0, 1, 5, 39},
    {&chrontel_ch7011, 7011, 0x76, FIXED, SDTV, CH7011, 4, 0, 1, 5, 39},
    {&chrontel_ch7017, 7017, 0x75, FIXED, SDTV, FOUR_DACS | OUTPUT(LVDS), 4, 0, 1, 5, 39},
    {&chrontel_ch7018, 7018, 0x75, FIXED, SDTV, FOUR_DACS | OUTPUT(LVDS), 4, 0, 1, 5, 39},
    {&chrontel_ch7019, 7019, 0x75, FIXED, SDTV, FOUR_DACS | OUTPUT(LVDS), 4, 0, 1, 5, 39},
    {&chrontel_ch7301, 7301, 0x75, FREE, 0, DVI | OUTPUT(VGA_BYPASS), 3, 0, 1, 4, 0},
    {&chrontel_ch7023, 7023, 0x76, LOCKED, SDTV, OUTPUT(CVBS) | OUTPUT(SVIDEO), 2, 0, 2, 11, 0},
    {&chrontel_ch7024, 7024, 0x76, LOCKED, SDTV, OUTPUT(CVBS) | OUTPUT(SVIDEO), 2, 0, 2, 11, 0},
    {&chrontel_ch7025, 7025, 0x76, FREE, UP_TO_HDTV, CH7026, 3, 0, 2, 9, 0},
    {&chrontel_ch7026, 7026, 0x76, FREE, UP_TO_HDTV, CH7026, 3, 0, 2, 9, 0},
};

static void expect_info(const struct description *row)
{
    struct chrontel_chip_info info;

    EXPECT_OK(chrontel_get_chip_info(row->chip, &info));
    EXPECT_EQUAL(info.part, row->part);
    EXPECT_EQUAL(info.address, row->address);
    EXPECT_EQUAL(info.timing_rule, row->timing_rule);
    EXPECT_EQUAL(info.standards, row->standards);
    EXPECT_EQUAL(info.outputs, row->outputs);
    EXPECT_EQUAL(info.dac_count, row->dacs);
    EXPECT_EQUAL(info.gpio_count, row->gpios);
    EXPECT_EQUAL(info.page_count, row->pages);
}

static void expect_lists(const struct description *row)
{
    struct chrontel_format_info format;
    struct chrontel_mode mode;
    size_t formats = 0;
    size_t modes = 0;

    for (size_t index = 0; chrontel_list_formats(row->chip, index, &format); index++) {
        formats += format.documented;
    }
    while (chrontel_list_modes(row->chip, modes, &mode)) {
        modes++;
    }
    EXPECT_EQUAL(formats, row->formats);
    EXPECT(row->timing_rule == FIXED ? modes == row->fixed_modes : modes > 0);
}

Test(description, of_every_chip)
{
    size_t count = 0;

    for (; chrontel_all_chips[count] != NULL; count++) {
        const struct description *row = descriptions;

        while (row->chip != chrontel_all_chips[count]) {
            cr_assert_lt(++row, descriptions + LENGTH(descriptions), "chip %zu is new", count);
        }
        describe_case("CH%u", row->part);
        expect_info(row);
        expect_lists(row);
    }
    cr_expect_eq(count, LENGTH(descriptions));
}

/* VESA's timings. A clock that the caller names is kept. */
Test(description, a_monitors_size_gets_its_standard_timing)
{
    static const struct chrontel_timing monitors[] = {
        {25175000, {640, 16, 96, 48}, {480, 10, 2, 33}, false, false, false},
        {40000000, {800, 40, 128, 88}, {600, 1, 4, 23}, true, true, false},
        {65000000, {1024, 24, 136, 160}, {768, 3, 6, 29}, false, false, false},
        {108000000, {1280, 48, 112, 248}, {1024, 1, 3, 38}, true, true, false},
        {162000000, {1600, 64, 192, 304}, {1200, 1, 3, 46}, true, true, false},
    };

    for (const struct chrontel_timing *vesa = monitors; vesa < monitors + LENGTH(monitors);
         vesa++) {
        struct chrontel_mode mode = {
            .input = {.h.active = vesa->h.active, .v.active = vesa->v.active},
            .output = CHRONTEL_OUTPUT_LVDS};

        describe_case("%ux%u", vesa->h.active, vesa->v.active);
        EXPECT_OK(chrontel_suggest_timing(&chrontel_ch7017, NULL, &mode, NULL));
        EXPECT_EQUAL(mode.input.pixel_clock_hz, vesa->pixel_clock_hz);
        EXPECT(memcmp(&mode.input.h, &vesa->h, sizeof vesa->h) == 0 &&
               memcmp(&mode.input.v, &vesa->v, sizeof vesa->v) == 0);
        EXPECT(mode.input.hsync_positive == vesa->hsync_positive &&
               mode.input.vsync_positive == vesa->vsync_positive);
        mode.input.pixel_clock_hz = 50000000;
        EXPECT_OK(chrontel_suggest_timing(&chrontel_ch7017, NULL, &mode, NULL));
        EXPECT_EQUAL(mode.input.pixel_clock_hz, 50000000);
    }
}

/* ITU-R BT.470 and BT.1358, SMPTE 296M, 274M and 295M. */
Test(description, counts_the_lines_of_each_standard)
{
    static const uint32_t lines[CHRONTEL_STANDARD_COUNT + 1] = {
        0,   525, 525, 525, 625, 525,  625,  625,  525,  525, 625,
        525, 625, 750, 750, 750, 1125, 1250, 1125, 1125, 0};

    for (uint32_t standard = 0; standard <= CHRONTEL_STANDARD_COUNT; standard++) {
        cr_expect_eq(chrontel_standard_lines((enum chrontel_standard)standard), lines[standard]);
    }
}
