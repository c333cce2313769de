/* SPDX-License-Identifier: MIT */
/* The AC tables of the CH7024 and CH7026, and the parts of the CH7026's recipe for BT.656. */
#include "bench.h"

Test(ch702x_limits, ch7024_takes_no_xclk_below_2_3_mhz)
{
    /* 250x184 pixels at PAL's 50 Hz are 2.3 MHz. N is 540000, and T + P/N is 512 frames over it. */
    static const uint8_t registers[][2] = {
        {0x11, 0x00}, {0x12, 220},  {0x13, 250},  {0x17, 0x00}, {0x18, 176},
        {0x19, 184},  {0x28, 0x05}, {0x29, 0x10}, {0x2A, 0xE0}, {0x2B, 0x08},
        {0x2C, 0x3D}, {0x2D, 0x60}, {0x2E, 43},   {0x30, 0x00}, {0x31, 0x15},
    };

    load_named("imx31-3stack-pal");
    for (size_t i = 0; i < COUNT(registers); i++) {
        reload_with(registers[i][0], registers[i][1]);
    }
    sim.wiring.host = timing_of(2300000, 220, 250, 176, 184);
    EXPECT_PROBLEM(tv(), LOCKED);
    sim.wiring.host.pixel_clock_hz--;
    EXPECT_PROBLEM(tv(), CLOCK_RANGE);
}

Test(ch702x_limits, ch7024_has_no_colour_from_a_crystal_above_64_mhz)
{
    /* SCFREQ for PAL from 64 MHz is 4648986. */
    static const uint8_t registers[][2] = {{0x0B, 0x80}, {0x1C, 0x90}, {0x34, 0x00},
                                           {0x35, 0x46}, {0x36, 0xF0}, {0x37, 0x1A}};

    load_named("imx31-3stack-pal");
    for (size_t i = 0; i < COUNT(registers); i++) {
        reload_with(registers[i][0], registers[i][1]);
    }
    sim.wiring.crystal_hz = 64000000;
    cr_expect(tv().colour);
    sim.wiring.crystal_hz++;
    cr_expect_not(tv().colour);
}

Test(ch702x_limits, ch7026_takes_no_gclk_below_1_5_mhz)
{
    load_named("ghi-320x240-ntsc");
    sim.wiring.host.pixel_clock_hz = 1500000;
    EXPECT_PROBLEM(tv(), LOCKED);
    sim.wiring.host.pixel_clock_hz--;
    EXPECT_PROBLEM(tv(), CLOCK_RANGE);
}

Test(ch702x_limits, ch7026_takes_no_crystal_above_64_mhz)
{
    /* The dividers for a reference of 64 MHz. */
    load_named("ghi-800x600-svga");
    reload_with(0x52, 0x24);
    reload_with(0x53, 0x11);
    sim.wiring.crystal_hz = 64000000;
    EXPECT_PROBLEM(tv(), LOCKED);
    sim.wiring.crystal_hz++;
    EXPECT_PROBLEM(tv(), CLOCK_RANGE);
}

Test(ch702x_limits, ch7026_needs_the_whole_bt656_recipe)
{
    load_named("socle-bt656-ntsc-xtal12");
    EXPECT_PROBLEM(tv(), LOCKED);
    reload_with(0x0B, 0x80); /* One word a pixel. */
    EXPECT_PROBLEM(tv(), UNKNOWN_MODE);

    load_named("socle-bt656-ntsc-xtal12");
    reload_with(0x55, 0xE5); /* The clock of a parallel bus. */
    EXPECT_PROBLEM(tv(), UNKNOWN_MODE);

    load_named("socle-bt656-ntsc-xtal12");
    reload_with(0x0C, 0x07); /* 4:4:4. */
    EXPECT_PROBLEM(tv(), BAD_FORMAT);
}
