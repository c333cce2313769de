/* SPDX-License-Identifier: MIT */
/* One thing at a time is changed on a working board, and the picture shows it. */
#include "bench.h"
#include "support/random.h"

#define IMX31    "imx31-3stack-pal"
#define GHI      "ghi-320x240-ntsc"
#define GHI_VGA  "ghi-800x600-svga"
#define VIA      "via-ch7019-640x480-ntsc-mode17"
#define VIA_7011 "via-ch7011-640x480-ntsc-mode17"

Test(pictures, one_wrong_register)
{
    static const struct {
        const char *board;
        uint8_t address;
        uint8_t value;
        enum chrontel_sim_problem problem;
    } changes[] = {
        {IMX31, 0x04, 0x0C, CHRONTEL_SIM_DACS_OFF},
        {IMX31, 0x0A, 0x03, CHRONTEL_SIM_DAC_ROUTING},
        {IMX31, 0x0A, 0x33, CHRONTEL_SIM_UNKNOWN_MODE},
        {IMX31, 0x0A, 0x93, CHRONTEL_SIM_UNKNOWN_MODE},
        {IMX31, 0x0A, 0x14, CHRONTEL_SIM_FRAME_RATE}, /* PAL-M is not a 50 Hz standard. */
        {IMX31, 0x0C, 0x01, CHRONTEL_SIM_BAD_FORMAT},
        {IMX31, 0x0E, 0x8D, CHRONTEL_SIM_UNKNOWN_MODE},
        {IMX31, 0x12, 0x81, CHRONTEL_SIM_WRONG_SIZE},
        {IMX31, 0x2E, 0x40, CHRONTEL_SIM_CLOCK_RATIO},

        {GHI, 0x02, 0x02, CHRONTEL_SIM_IN_RESET},
        {GHI, 0x04, 0x31, CHRONTEL_SIM_POWERED_DOWN},
        {GHI, 0x0A, 0x18, CHRONTEL_SIM_UNKNOWN_MODE},
        {GHI, 0x0C, 0x08, CHRONTEL_SIM_BAD_FORMAT},
        {GHI, 0x0D, 0x83, CHRONTEL_SIM_OUTPUT_TIMING}, /* 525-line totals under PAL. */
        {GHI, 0x0D, 0x8A, CHRONTEL_SIM_UNKNOWN_MODE},
        {GHI, 0x11, 0x5F, CHRONTEL_SIM_WRONG_TOTALS},
        {GHI, 0x1B, 0x37, CHRONTEL_SIM_OUTPUT_TIMING}, /* Wider than a line. */
        {GHI, 0x4E, 0x00, CHRONTEL_SIM_FRAME_RATE},
        {GHI_VGA, 0x04, 0x20, CHRONTEL_SIM_DACS_OFF},
        {GHI_VGA, 0x08, 0x00, CHRONTEL_SIM_OUTPUT_TIMING},
        {GHI_VGA, 0x1F, 0xFF, CHRONTEL_SIM_OUTPUT_TIMING},
        {GHI_VGA, 0x69, 0x62, CHRONTEL_SIM_FRAME_TOO_LARGE}, /* 49 blocks hold 784 pixels. */
        {GHI_VGA, 0x69, 0x6E, CHRONTEL_SIM_FRAME_TOO_LARGE}, /* 600 lines of 55 don't fit. */

        {VIA, 0x00, 0x8A, CHRONTEL_SIM_UNKNOWN_MODE}, /* Mode 20, whose line is not public. */
        {VIA, 0x01, 0x3F, CHRONTEL_SIM_UNKNOWN_MODE},
        {VIA, 0x01, 0xBF, CHRONTEL_SIM_DAC_ROUTING},
        {VIA, 0x03, 0xCD, CHRONTEL_SIM_UNKNOWN_MODE},
        {VIA, 0x1E, 0xD0, CHRONTEL_SIM_NO_SIGNAL}, /* The host gets no clock. */
        {VIA, 0x1F, 0x85, CHRONTEL_SIM_UNKNOWN_MODE},
        {VIA, 0x1F, 0xC0, CHRONTEL_SIM_BAD_FORMAT},
        {VIA, 0x47, 0x80, CHRONTEL_SIM_NO_SYNC}, /* The TV runs free of the input. */
        {VIA, 0x49, 0x00, CHRONTEL_SIM_POWERED_DOWN},
        {VIA, 0x49, 0x3E, CHRONTEL_SIM_DACS_OFF},
        {VIA, 0x49, 0x3A, CHRONTEL_SIM_DACS_OFF}, /* Luma without chroma. */
        {VIA_7011, 0x01, 0xFF, CHRONTEL_SIM_UNKNOWN_MODE},
        {"linux-ch7009-dvi-65mhz", 0x34, 0x26, CHRONTEL_SIM_PLL_NOT_LOCKED},
    };
    for (size_t i = 0; i < COUNT(changes); i++) {
        load_named(changes[i].board);
        reload_with(changes[i].address, changes[i].value);
        cr_expect_eq(tv().problem, changes[i].problem, "row %zu: %s", i,
                     chrontel_sim_problem_name(tv().problem));
        cr_expect_not(tv().colour);
    }
}

Test(pictures, the_host_must_send_what_the_chip_expects)
{
    start_ch7003_ntsc(7003);
    sim.wiring.host.pixel_clock_hz = 0;
    EXPECT_PROBLEM(tv(), LOCKED);
    cr_expect_not(tv().wrong_sync_polarity);
    sim.wiring.host.vsync_positive = true;
    cr_expect(tv().wrong_sync_polarity);
    put(0x0D, 0x02);
    cr_expect_not(tv().wrong_sync_polarity);

    sim.wiring.host.v.back_porch++;
    EXPECT_PROBLEM(tv(), WRONG_TOTALS);
    sim.wiring.host.h.active++;
    EXPECT_PROBLEM(tv(), WRONG_SIZE);
    sim.wiring.host_drives_sync = false;
    EXPECT_PROBLEM(tv(), NO_SYNC);
    sim.wiring.crystal_hz = 0;
    EXPECT_PROBLEM(tv(), NO_CRYSTAL);
    put(0x06, 0x90);
    EXPECT_PROBLEM(tv(), NO_SIGNAL);
}

Test(pictures, one_side_makes_the_syncs)
{
    start_ch7206_ntsc();
    put(0x1F, 0xA4);
    EXPECT_PROBLEM(tv(), SYNC_CONFLICT);
    sim.wiring.host_drives_sync = false;
    EXPECT_PROBLEM(tv(), LOCKED);
    put(0x1F, 0xC4);
    EXPECT_PROBLEM(tv(), LOCKED);
}

Test(pictures, a_rate_within_2_percent_locks_and_takes_a_clocked_subcarrier_with_it)
{
    static const struct {
        uint32_t clock_hz;
        int32_t ppm;
    } clocks[] = {{26068000, -20000}, {26602660, 100}, {26602690, 101}, {27132000, 20000}};
    load_named(IMX31);
    for (size_t i = 0; i < COUNT(clocks); i++) {
        sim.wiring.host.pixel_clock_hz = clocks[i].clock_hz;
        EXPECT_PROBLEM(tv(), LOCKED);
        cr_expect_eq(tv().subcarrier_error_ppm, clocks[i].ppm);
        cr_expect_eq(tv().colour, clocks[i].ppm == 100);
    }
    sim.wiring.host.pixel_clock_hz = 27132100;
    EXPECT_PROBLEM(tv(), FRAME_RATE);
    sim.wiring.host.pixel_clock_hz = 26067900;
    EXPECT_PROBLEM(tv(), FRAME_RATE);
}

Test(pictures, a_subcarrier_from_the_crystal_follows_the_crystal)
{
    load_named("bug-projector-ntsc");
    sim.wiring.crystal_hz = 13001300;
    cr_expect_eq(tv().subcarrier_error_ppm, 100);
    /* With an uncoded crystal SCFREQ counts, and this board's is doubled. */
    sim.wiring.crystal_hz = 6500000;
    reload_with(0x0B, 0x80);
    cr_expect_eq(tv().subcarrier_error_ppm, 0);

    load_named("sis-ch7019-640x400-ntsc-mode11");
    sim.wiring.crystal_hz = 0;
    EXPECT_PROBLEM(tv(), LOCKED);
    cr_expect_not(tv().colour);

    load_named(GHI);
    reload_with(0x41, 0xA2);
    cr_expect_eq(tv().subcarrier_error_ppm, -76923); /* 12 MHz taken for 13. */
    sim.wiring.crystal_hz = 0;
    EXPECT_PROBLEM(tv(), NO_CRYSTAL);
}

Test(pictures, another_line_length_in_a_doubtful_mode_is_unknown_rather_than_wrong)
{
    load_named("sis-ch7019-640x400-ntsc-mode11");
    sim.wiring.host = timing_of(26181818, 640, 832, 400, 525);
    EXPECT_PROBLEM(tv(), UNKNOWN_MODE);
    load_named(VIA);
    sim.wiring.host.h.back_porch++;
    EXPECT_PROBLEM(tv(), WRONG_TOTALS);
}

Test(pictures, ch7003_outputs_and_formats)
{
    start_ch7003_ntsc(7003);
    put(0x0E, 0x0A);
    EXPECT_OUTPUT(CVBS);
    cr_expect_eq(tv().live_dacs, 0x01);
    put(0x0E, 0x08);
    EXPECT_OUTPUT(SVIDEO);
    cr_expect_eq(tv().live_dacs, 0x06);
    put(0x0E, 0x1A);
    EXPECT_PROBLEM(tv(), DACS_OFF);
    put(0x0E, 0x1B);
    EXPECT_OUTPUT(SCART);
    put(0x04, 0x20);
    EXPECT_OUTPUT(VGA_BYPASS);
    put(0x04, 0x06);
    EXPECT_PROBLEM(tv(), BAD_FORMAT);
    put(0x06, 0xD8);
    EXPECT_PROBLEM(tv(), LOCKED);
}

Test(pictures, the_successors_have_needs_of_their_own)
{
    start_ch7003_ntsc(7007);
    put(0x04, 0x00);
    EXPECT_PROBLEM(tv(), BAD_FORMAT);
    put_bits(0x1C, 0x10, 0x10);
    EXPECT_PROBLEM(tv(), NO_SYNC);
    chrontel_sim_reset(&sim);
    EXPECT_PROBLEM(tv(), NOT_STARTED);
}

Test(pictures, ch7206_outputs)
{
    start_ch7206_ntsc();
    put(0x49, 0x0C);
    EXPECT_OUTPUT(DUAL_CVBS);
    put(0x49, 0x10);
    put(0x01, 0xA7);
    EXPECT_OUTPUT(YPBPR);
    put(0x01, 0xE7);
    EXPECT_PROBLEM(tv(), DACS_OFF);
    put(0x21, 0x14);
    EXPECT_OUTPUT(SCART);
    put(0x49, 0x00);
    put(0x01, 0xA7);
    EXPECT_OUTPUT(YPBPR_CVBS);
    cr_expect_not(tv().test_pattern);
    put(0x48, 0x19);
    cr_expect(tv().test_pattern);
    put(0x14, 0x03);
    EXPECT_PROBLEM(tv(), UNKNOWN_MODE);
}

Test(pictures, ch7206_bypass_is_limited_by_its_clock_pin)
{
    start_ch7206_ntsc();
    put(0x21, 0x01);
    put(0x49, 0x10);
    sim.wiring.host.pixel_clock_hz = 74250000;
    EXPECT_OUTPUT(VGA_BYPASS);
    sim.wiring.host.pixel_clock_hz++;
    EXPECT_PROBLEM(tv(), CLOCK_RANGE);
    reload_with(0x1C, 0x00);
    sim.wiring.host.pixel_clock_hz = 148500000;
    EXPECT_OUTPUT(VGA_BYPASS);
    sim.wiring.host.pixel_clock_hz++;
    EXPECT_PROBLEM(tv(), CLOCK_RANGE);
}

Test(pictures, ch7206_reserves_the_code_that_passes_h_on)
{
    start_ch7206_ntsc();
    EXPECT_BROKEN(0);
    put(0x21, 0x09);
    EXPECT_BROKEN(RULE(RESERVED_BITS));
}

Test(pictures, ch7017_component_outputs_are_on_bank_b)
{
    load_named(VIA);
    put(0x01, 0xFF);
    EXPECT_OUTPUT(SCART);
    put(0x73, 0xE8);
    EXPECT_PROBLEM(tv(), DAC_ROUTING);
    put(0x01, 0xBF);
    EXPECT_OUTPUT(YPBPR);
    put(0x21, 0x09);
    EXPECT_OUTPUT(VGA_BYPASS);
    sim.wiring.host.pixel_clock_hz = 165000001;
    EXPECT_PROBLEM(tv(), CLOCK_RANGE);
}

Test(pictures, ch7024_with_n_at_0_has_no_ratio)
{
    load_named(IMX31);
    SEND(0x2B, 0x00, 0x00, 0x00);
    EXPECT_PROBLEM(tv(), CLOCK_RATIO);
}

Test(pictures, ch7024_dual_cvbs)
{
    load_named(IMX31);
    reload_with(0x0C, 0x80);
    EXPECT_OUTPUT(DUAL_CVBS);
}

Test(pictures, ch7026_1080i_needs_the_twelfth_bit_of_its_line_length)
{
    load_named("rockchip-576p-720p50");
    /* 1920 of 2200 by 1080 of 1125, HDTVMODE 6. */
    SEND(0x1B, 0x47, 0x80, 0x98);
    SEND(0x21, 0x24, 0x38, 0x65);
    put(0x5C, 0x30);
    EXPECT_OUTPUT(YPBPR);
    cr_expect_eq(tv().standard, CHRONTEL_STANDARD_1080I60);
    cr_expect_eq(tv().field_rate_millihz, 60000);
    sim.wiring.host.pixel_clock_hz = 26973027;
    cr_expect_eq(tv().standard, CHRONTEL_STANDARD_1080I59_94);
    put(0x1B, 0x07);
    EXPECT_PROBLEM(tv(), OUTPUT_TIMING);
}

/* For the sanitizers: no register contents or wiring may overflow, or divide by zero. */
Test(pictures, arbitrary_changes_give_a_defined_answer)
{
    static const char *const boards[] = {IMX31, GHI, GHI_VGA, VIA, "rockchip-480p-480p", NULL};
    struct random numbers = random_from_seed(1);
    for (size_t round = 0; round < 6000; round++) {
        const char *board = boards[round % COUNT(boards)];
        if (board != NULL) {
            load_named(board);
        } else {
            start_ch7003_ntsc(7006);
        }
        for (int step = 0; step < 12; step++) {
            const uint32_t random = random_next(&numbers);

            put((uint8_t)(random >> 24), (uint8_t)(random >> 16));
            if (step == 8) {
                sim.wiring.crystal_hz = random >> round % 32;
                sim.wiring.host.pixel_clock_hz = ~random >> round % 31;
            }
            cr_assert_lt(tv().problem, CHRONTEL_SIM_PROBLEM_COUNT);
            cr_assert_lt(panel().problem, CHRONTEL_SIM_PROBLEM_COUNT);
        }
        (void)get(board != NULL ? 0x11 : 0x22);
        cr_assert_lt(sim.violations, CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_COUNT));
    }
}
