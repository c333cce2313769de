/* SPDX-License-Identifier: MIT */
/* The CH7206A, by its datasheet's register descriptions. */
#include "rows.h"

static const struct chrontel_chip *const chip = &chrontel_ch7206;
static const struct chrontel_mode ntsc = {INTERLACED(720, 480)};

#define RGB FORMAT(RGB888, 2_WORDS)

Test(ch7206, reserved_and_serial_port_bits_keep_their_values)
{
    static const struct setting rows[] = {
        {"00=88 01=67 02=FE 03=05 05=25 06=00 08=43 09=81 10=40/CF 14=02 1C=0B 1D=48 1E=02/0F "
         "1F=84 "
         "20=40/E1 21=04 22=11 48=18 49=0E",
         .mode = {STANDARD(NTSC)}},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7206, gain_black_level_and_pedestal_go_together)
{
    static const struct setting rows[] = {
        {"00=88 21=00 07=83 4F=83", .board = {RGB}},
        {"00=90 21=00 07=83 4F=83", .board = {RGB}, .mode = {STANDARD(PAL_M)}},
        {"00=98 21=02 07=66 4F=66", .board = {RGB}, .mode = {STANDARD(NTSC_J)}},
        {"00=A0 21=02 07=6D 4F=6D", .board = {RGB}, .mode = {INTERLACED(720, 576)}},
        {"00=88 21=04 07=70 4F=70", .mode = {STANDARD(NTSC)}},
        {"00=90 21=04 07=70 4F=70", .mode = {STANDARD(PAL_M)}},
        {"00=98 21=06 07=58 4F=58", .mode = {STANDARD(NTSC_J)}},
        {"00=A0 21=06 07=5E 4F=5E", .mode = {INTERLACED(720, 576), STANDARD(PAL_N)}},
        {"00=88 21=06 07=58 4F=58", .mode = {OUTPUT(YPBPR)}},
        {"00=A0 21=06 07=58 4F=58", .mode = {INTERLACED(720, 576), OUTPUT(YPBPR)}},
        {"21=02 07=66 4F=66", .board = {RGB}, .mode = {OUTPUT(YPBPR)}, WARNS(INFERRED)},
        {"00=90 10=00/03", .mode = {STANDARD(PAL_60)}, WARNS(INFERRED)},
        {"00=88 10=00/03", .mode = {STANDARD(NTSC_443)}, WARNS(INFERRED)},
        /* Which pedestal goes with the progressive black level is not stated. */
        {"00=18 01=A7 14=83 21=02 07=75", .mode = {STANDARD(480P)}, WARNS(INFERRED)},
        {"00=38 01=A7 14=83 21=02 07=75", .mode = {INTERLACED(720, 576), STANDARD(576P)},
         WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7206, outputs)
{
    static const struct setting rows[] = {
        {"01=67 49=0E", .mode = {OUTPUT(CVBS)}},
        {"01=67 49=1C", .board = {.cvbs_dacs = 0x01}},
        {"01=67 49=12", .mode = {OUTPUT(SVIDEO)}},
        {"01=67 49=02", .mode = {OUTPUT(CVBS_SVIDEO)}},
        {"01=67 49=0C", .mode = {OUTPUT(DUAL_CVBS)}},
        {"01=E7 49=00", .mode = {OUTPUT(SCART)}},
        {"01=A7 49=10", .mode = {OUTPUT(YPBPR)}},
        {"01=A7 49=00", .mode = {OUTPUT(YPBPR_CVBS)}},
        /* SYNCO = 1 is reserved on this chip. */
        {"21=01/19 49=10 1F=00/20 1C=00/08 1E=00/02", .board = {RGB},
         .mode = {SIZE(640, 480), OUTPUT(VGA_BYPASS)}, WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

#define BYPASS_AT(clock_hz)   SIZE_AT(1280, 1024, clock_hz), OUTPUT(VGA_BYPASS)
#define INFERRED_AND(warning) .warnings = (CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_##warning)

Test(ch7206, xclk_runs_from_21_to_148_5_mhz)
{
    static const struct setting rows[] = {
        {"1C=01/01", .board = {RGB}, .mode = {BYPASS_AT(74250000)}, WARNS(INFERRED)},
        {"1C=00/01", .board = {RGB, .clock_multiple = 1}, .mode = {BYPASS_AT(148500000)},
         WARNS(INFERRED)},
        {"1C=01/01", .board = {RGB}, .mode = {BYPASS_AT(10500000)}, WARNS(INFERRED)},
        {"1C=01/01", .board = {RGB}, .mode = {BYPASS_AT(10499999)}, INFERRED_AND(CLOCK_RANGE)},
        {"1C=00/01", .board = {RGB, .clock_multiple = 1}, .mode = {BYPASS_AT(20999999)},
         INFERRED_AND(CLOCK_RANGE)},
    };
    static const struct refusal refused[] = {
        {UNSUPPORTED(CLOCK_TOO_HIGH), .board = {RGB}, .mode = {BYPASS_AT(74250001)}},
        {UNSUPPORTED(CLOCK_TOO_HIGH), .board = {RGB}, .mode = {BYPASS_AT(108000000)}},
        {UNSUPPORTED(CLOCK_TOO_HIGH), .board = {RGB, .clock_multiple = 1},
         .mode = {BYPASS_AT(148500001)}},
    };
    expect_settings(chip, ROWS(rows));
    expect_refusals(chip, ROWS(refused));
}

Test(ch7206, the_dacs_can_be_boosted)
{
    static const struct setting rows[] = {
        {"14=82 07=70", .board = {.boost_dacs = true}},
        {"14=83", .board = {.boost_dacs = true}, .mode = {STANDARD(480P)}, WARNS(INFERRED)},
        {"14=82", .board = {RGB, .boost_dacs = true}, .mode = {BYPASS_AT(50000000)},
         WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7206, the_syncs_of_a_monitor)
{
    static const struct setting rows[] = {
        /* BCOP = 1 does not invert. */
        {"21=01 22=1E 48=18", .board = {RGB}, .mode = {BYPASS_AT(50000000)}, WARNS(INFERRED)},
        {"21=19 22=1E 48=98", .board = {RGB, SYNC_OUTPUT(HORIZONTAL)},
         .mode = {BYPASS_AT(50000000)}, WARNS(INFERRED)},
        {"21=01 22=00 48=18", .board = {RGB, SYNC_OUTPUT(NONE)}, .mode = {BYPASS_AT(50000000)},
         WARNS(INFERRED)},
        {"21=04 22=11 48=18", .board = {SYNC_OUTPUT(NONE)}},
        {"21=01 48=18", .board = {RGB, SYNC_OUTPUT(COMPOSITE)}, .mode = {BYPASS_AT(50000000)},
         INFERRED_AND(NO_EFFECT)},
    };
    struct rig rig;

    expect_settings(chip, ROWS(rows));
    bench_start(&rig, chip, &rows[1].board, &rows[1].mode);
    expect_registers(&rig, "1E=40/C0");
}

/* A field has half as many lines, and VP wraps after 262 or 312. */
Test(ch7206, a_sync_12_lines_later_lowers_vp_by_6)
{
    static const struct setting rows[] = {
        {"03=05 06=00",
         .mode = {.input = {H(720, 736, 798, 858), V(480, 488, 494, 525), .interlaced = true}}},
        {"03=0D 06=01",
         .mode = {.input = {H(720, 736, 798, 858), V(480, 500, 506, 525), .interlaced = true}}},
        {"03=05 06=00",
         .mode = {.input = {H(720, 732, 795, 864), V(576, 580, 586, 625), .interlaced = true}}},
        {"03=0D 06=33",
         .mode = {.input = {H(720, 732, 795, 864), V(576, 592, 598, 625), .interlaced = true}}},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7206, its_own_syncs_are_64_pixels_and_one_line_a_field)
{
    struct chrontel_report report;

    cr_assert_eq(
        chrontel_plan(chip, &(struct chrontel_board){SYNC(FROM_CHIP)}, &ntsc, &report, NULL),
        CHRONTEL_OK);
    cr_expect(report.input.h.sync == 64 && report.input.h.back_porch == 58);
    cr_expect_eq(report.input.v.sync, 2);
    cr_expect_eq(report.warnings, 0);
}

Test(ch7206, input_port)
{
    static const struct setting rows[] = {
        {"1F=80", .board = {RGB}},
        {"1F=81", .board = {FORMAT(RGB888_DVO, 2_WORDS)}},
        {"1F=82", .board = {FORMAT(RGB565, 2_WORDS)}},
        {"1F=83", .board = {FORMAT(RGB555, 2_WORDS)}},
        {"1F=04", .board = {.input_levels = CHRONTEL_LEVELS_CMOS}},
        {"1F=8C", .mode = {.input.hsync_positive = true}},
        {"1F=94", .mode = {.input.vsync_positive = true}},
        {"1F=A4", .board = {SYNC(FROM_CHIP)}},
        {"1F=C4", .board = {SYNC(EMBEDDED)}, WARNS(INFERRED)},
        /* BT.601 has the first pixel 122 or 132 after the sync. */
        {"04=7A", .mode = {STANDARD(NTSC)}},
        {"04=86", .board = {.pipeline_delay = 2}, .mode = {INTERLACED(720, 576)}},
        {"1D=47", .board = {.clock_skew = -7}},
        {"1D=4B", .board = {.clock_skew = 3}},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7206, clocks_and_pins)
{
    static const struct setting rows[] = {
        {"1C=03 1E=00/03 10=41/CF 02=BE", .board = {CLOCK(SLAVE)}},
        {"10=43/CF", .board = {CLOCK(SLAVE)}, .mode = {INTERLACED(720, 576), STANDARD(PAL_NC)}},
        /* XCLK is specified from 21 MHz. */
        {"1C=08", .board = {.clock_multiple = 1}, WARNS(CLOCK_RANGE)},
        {"1C=09", .board = {.clock_out_multiple = 1}},
        {"1C=0F", .board = {.invert_clock = true}},
        {"1E=03/03", .board = {.invert_clock_out = true}},
        {"22=00/10", .board = {BCO(OFF)}},
        {"22=18", .board = {BCO(CRYSTAL)}},
        {"22=10", .board = {BCO(CRYSTAL), .invert_buffered_clock = true}},
        {"22=19", .board = {BCO(27MHZ)}},
        {"22=1B", .board = {BCO(FIELD_ID)}},
        {"22=1C", .board = {BCO(SUBCARRIER_SINE)}},
        {"22=1D", .board = {BCO(SUBCARRIER_COSINE)}},
        {"22=1E", .board = {BCO(INPUT_VSYNC)}},
        {"22=1F", .board = {BCO(TV_VSYNC)}},
        {"21=14 48=98", .board = {SYNC_OUTPUT(COMPOSITE)}},
        {"21=1C 48=98", .board = {SYNC_OUTPUT(HORIZONTAL)}},
    };
    struct rig rig;

    expect_settings(chip, ROWS(rows));
    /* The sync leaves by GPIO 1, which has to be an output. */
    bench_start(&rig, chip, &(struct chrontel_board){SYNC_OUTPUT(COMPOSITE)}, &ntsc);
    expect_registers(&rig, "1E=40/C0");
}

Test(ch7206, refusals)
{
    static const struct refusal rows[] = {
        {UNSUPPORTED(INTERLACE), .mode = {SIZE(720, 480)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {SIZE(640, 480)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {INTERLACED(720, 576), STANDARD(PAL_M)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {STANDARD(576P)}},
        {UNSUPPORTED(STANDARD), .mode = {STANDARD(720P60)}},
        {BAD_ARGUMENT(STANDARD), .mode = {STANDARD(480P), OUTPUT(YPBPR_CVBS)}},
        {UNSUPPORTED(OUTPUT), .mode = {OUTPUT(TRIPLE_CVBS)}},
        {UNSUPPORTED(DATA_BUS), .board = {FORMAT(RGB888, PARALLEL)}},
        {BAD_ARGUMENT(SYNC_SOURCE), .board = {RGB, SYNC(EMBEDDED)}},
        {BAD_ARGUMENT(CLOCK_SKEW), .board = {.clock_skew = 8}},
        {UNSUPPORTED(CLOCK_MULTIPLE), .board = {.clock_multiple = 3}},
        {UNSUPPORTED(BUFFERED_CLOCK), .board = {BCO(VCO)}},
        {BAD_ARGUMENT(BUFFERED_CLOCK), .board = {.invert_buffered_clock = true}},
        {UNSUPPORTED(CVBS_DACS), .board = {.cvbs_dacs = 0x02}},
        {UNSUPPORTED(SYNC_OUTPUT), .board = {SYNC_OUTPUT(COMPOSITE_OR)}},
    };
    expect_refusals(chip, ROWS(rows));
}

Test(ch7206, controls)
{
    static const struct adjustment rows[] = {
        {CONTROL(H_POSITION), -36, 474, 0, 474, "03=15 05=FF"},
        {CONTROL(V_POSITION), -131, 131, 0, -1, "03=0D 06=06"},
        {CONTROL(BRIGHTNESS), -47, 58, 0, -47, "07=41 4F=70 1D=40/40"},
        {CONTROL(CONTRAST), 0, 7, 3, 4, "08=44"},
        {CONTROL(CVBS_LUMA_BANDWIDTH), 0, 3, 2, 1, "02=FD"},
        {CONTROL(SVIDEO_LUMA_BANDWIDTH), 0, 3, 3, 1, "02=F6"},
        {CONTROL(CHROMA_BANDWIDTH), 0, 1, 1, 0, "02=EE"},
        {CONTROL(MONOCHROME), 0, 1, 0, 1, "02=DE"},
    };
    static const struct adjustment progressive[] = {
        {CONTROL(BRIGHTNESS), 0, 53, 0, 53, "07=AA"},
        {CONTROL(V_POSITION), -156, 156, 0, -1, "03=0D 06=38"},
    };
    struct rig rig;

    expect_adjustments(chip, &ntsc, ROWS(rows));
    expect_adjustments(chip, &(struct chrontel_mode){INTERLACED(720, 576), STANDARD(576P)},
                       ROWS(progressive));
    bench_start(&rig, chip, NULL, &(struct chrontel_mode){INTERLACED(720, 480), STANDARD(480P)});
    expect_inactive(&rig, CONTROL_BIT(CVBS_LUMA_BANDWIDTH) | CONTROL_BIT(SVIDEO_LUMA_BANDWIDTH) |
                              CONTROL_BIT(CHROMA_BANDWIDTH) | CONTROL_BIT(MONOCHROME));
}

Test(ch7206, start_up_and_power)
{
    struct rig rig;

    /* After every reset the chip drives H and V, so that is the first thing to be changed. */
    bench_open(&rig, chip, NULL);
    expect_order(&rig, "1F=84 $");
    bench_show(&rig, &ntsc);
    expect_order(&rig, "48=00/10 48=18 1F=84 49=1E 07 48=10 +1 48=18 49=0E $");
    bench_power(&rig, CHRONTEL_POWER_BLANKED);
    expect_order(&rig, "49=1E $");
    bench_power(&rig, CHRONTEL_POWER_OFF);
    expect_order(&rig, "49=01/01 $");
    bench_open(&rig, chip, &(struct chrontel_board){SYNC(FROM_CHIP)});
    cr_expect_eq(rig.spy.traffic.writes, 0);
}

Test(ch7206, detection_and_power_for_each_dac)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &(struct chrontel_mode){INTERLACED(720, 480), OUTPUT(SCART)});
    for (uint32_t dac = 0; dac < 4; dac++) {
        const uint8_t connected = bench_detect(&rig, &"ooocooo"[3 - dac]).connected_dacs;

        cr_expect_eq(connected, 1U << dac);
        expect_order(&rig, "20=41/E1 +1 20=40/E1 +1 ?20");
        cr_assert_eq(chrontel_limit_dacs(&rig.device, connected), CHRONTEL_OK);
        cr_expect_eq(chrontel_sim_peek(&rig.sim, 0, 0x49), 0x1EU ^ 2U << dac);
    }
}

Test(ch7206, detection_judges_only_the_pins_that_the_dacs_reach)
{
    const struct chrontel_mode component = {INTERLACED(720, 480), OUTPUT(YPBPR)};
    struct rig rig;

    bench_open(&rig, chip, NULL);
    struct chrontel_detection found = bench_detect(&rig, "cccc");
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_SCART], CHRONTEL_LOAD_CONNECTED);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_YPBPR], CHRONTEL_LOAD_UNKNOWN);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_YPBPR_CVBS], CHRONTEL_LOAD_UNKNOWN);
    bench_show(&rig, &component);
    found = bench_detect(&rig, "cccc");
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_YPBPR], CHRONTEL_LOAD_CONNECTED);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_SVIDEO], CHRONTEL_LOAD_UNKNOWN);
    /* DAC 3 has one pin, and DAC 0 two. */
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_CVBS], CHRONTEL_LOAD_CONNECTED);
    bench_start(&rig, chip, &(struct chrontel_board){.cvbs_dacs = 0x01}, &component);
    cr_expect_eq(bench_detect(&rig, "cccc").output[CHRONTEL_OUTPUT_CVBS], CHRONTEL_LOAD_UNKNOWN);
}

Test(ch7206, gpio)
{
    struct rig rig;
    bool high = true;

    bench_start(&rig, chip, NULL, &ntsc);
    rig.sim.wiring.gpio_levels = 0x01;
    cr_assert_eq(chrontel_get_gpio(&rig.device, 1, &high), CHRONTEL_OK);
    cr_expect_not(high);
    /* The level goes before the direction. */
    cr_assert_eq(chrontel_set_gpio(&rig.device, 0, CHRONTEL_GPIO_LOW), CHRONTEL_OK);
    expect_order(&rig, "1E=C2/DF 1E=82/DF $");
    cr_assert_eq(chrontel_set_gpio(&rig.device, 1, CHRONTEL_GPIO_HIGH), CHRONTEL_OK);
    expect_registers(&rig, "1E=22");
    chrontel_sim_reset(&rig.sim);
    cr_assert_eq(chrontel_restore(&rig.device), CHRONTEL_OK);
    expect_registers(&rig, "1E=22");
    cr_expect_eq(chrontel_set_gpio(&rig.device, 2, CHRONTEL_GPIO_LOW), CHRONTEL_ERROR_BAD_ARGUMENT);
}
