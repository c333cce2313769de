/* SPDX-License-Identifier: MIT */
/* The CH7003, by its datasheet's register descriptions. */
#include "rows.h"

static const struct chrontel_chip *const chip = &chrontel_ch7003;

/* Mode 17, in the timing of VIA's driver. */
static const struct chrontel_mode mode_17 = {
    .input = {H(640, 656, 752, 784), V(480, 520, 522, 600)}};

Test(ch7003, formats)
{
    static const struct setting rows[] = {
        {"04=00", .board = {.format = CHRONTEL_FORMAT_DEFAULT}},
        {"04=00", .board = {FORMAT(RGB565, PARALLEL)}},
        {"04=01", .board = {FORMAT(YCBCR422, PARALLEL)}},
        {"04=02", .board = {FORMAT(RGB888, 16_PLUS_8)}},
        {"04=03", .board = {FORMAT(RGB555, PARALLEL)}},
        {"04=04", .board = {FORMAT(RGB888, 2_WORDS)}},
        {"04=05", .board = {FORMAT(RGB888_DVO, 2_WORDS)}},
        {"04=06 06=0A/0F", .board = {FORMAT(RGB888, 3_WORDS)}},
        {"04=07", .board = {FORMAT(RGB565, 2_WORDS)}},
        {"04=08", .board = {FORMAT(RGB555, 2_WORDS)}},
        {"04=09 06=05/0F", .board = {FORMAT(YCBCR422, 2_WORDS)}},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7003, clocks_and_subcarrier)
{
    static const struct setting rows[] = {
        {"06=D0 21=00", .board = {CLOCK(MASTER)}},
        {"06=10 21=01", .board = {CLOCK(SLAVE)}},
        {"06=C0", .board = {.invert_clock = true}},
        {"06=D5", .board = {FORMAT(RGB888, 2_WORDS), .clock_multiple = 2}},
        {"06=D4", .board = {FORMAT(RGB565, 2_WORDS), .clock_multiple = 2, .clock_out_multiple = 1}},
        {"06=D0", .board = {FORMAT(YCBCR422, 2_WORDS), .clock_multiple = 1}},
        {"06=D1", .board = {.clock_out_multiple = 2}},
        {"06=D2", .board = {.clock_out_multiple = 3}},
        {"06=50 21=01", .board = {SUBCARRIER(CRYSTAL)}},
        {"06=90 21=00", .board = {CLOCK(SLAVE), SUBCARRIER(CLOCK)}},
        {"06=90 21=00", .board = {NO_CRYSTAL}},
        /* ACIV can't make PAL-Nc, nor freeze the dots. */
        {"06=90 21=00", .board = {CLOCK(SLAVE)}, .mode = {STANDARD(PAL_NC)}},
        {"06=90 21=00", .board = {CLOCK(SLAVE)}, .mode = {.freeze_dot_crawl = true}},
        /* 1 % fast: FSCI is 545259520 / 1.01, and can't be locked to the frame. */
        {"06=10 21=00 18=02 19=00 1A=02 1B=0D 1C=09", .board = {NO_CRYSTAL},
         .mode = {SIZE_AT(640, 480, 28477762)}, WARNS(FRAME_RATE)},
    };
    expect_settings(chip, ROWS(rows));
}

/* Table 37: a pixel lasts 20 to 50 ns, whatever the multiple. */
Test(ch7003, the_range_of_clocks)
{
    static const struct setting rows[] = {
        {"04=20", .mode = {SIZE_AT(320, 240, 6000000), OUTPUT(VGA_BYPASS)}, WARNS(CLOCK_RANGE)},
        {"04=20", .mode = {SIZE_AT(640, 480, 19999999), OUTPUT(VGA_BYPASS)}, WARNS(CLOCK_RANGE)},
        {"04=20", .mode = {SIZE_AT(640, 480, 20000000), OUTPUT(VGA_BYPASS)}},
        {"04=20", .mode = {SIZE_AT(800, 600, 50000000), OUTPUT(VGA_BYPASS)}},
        {"06=04/0C", .board = {FORMAT(RGB888, 2_WORDS), .clock_multiple = 2},
         .mode = {SIZE_AT(640, 480, 15000000), OUTPUT(VGA_BYPASS)}, WARNS(CLOCK_RANGE)},
        /* Mode 2, from a host that is 1 % slow. */
        {"00=08", .board = {CLOCK(SLAVE)}, .mode = {SIZE_AT(512, 384, 19940000)},
         .warnings = CHRONTEL_WARNING_CLOCK_RANGE | CHRONTEL_WARNING_FRAME_RATE},
        /* The fastest mode still takes BT.656's clock. */
        {"00=8D 06=D5", .board = {FORMAT(YCBCR422, 2_WORDS)}, .mode = {SIZE(800, 600)}},
        /* A slave has no P-OUT to be too fast. */
        {"06=12", .board = {CLOCK(SLAVE), .clock_out_multiple = 3}, .mode = {SIZE(800, 600)}},
        {"06=12", .board = {.clock_out_multiple = 3},
         .mode = {SIZE_AT(800, 600, 40000000), OUTPUT(VGA_BYPASS)}},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7003, the_simulator_knows_the_range_of_clocks)
{
    const uint32_t rule = CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_CLOCK_RANGE);
    struct rig rig;

    bench_start(&rig, chip, NULL,
                &(struct chrontel_mode){SIZE_AT(640, 480, 13500000), OUTPUT(VGA_BYPASS)});
    cr_expect_eq(rig.sim.violations, 0);
    bench_start(&rig, chip, NULL,
                &(struct chrontel_mode){SIZE_AT(320, 240, 6000000), OUTPUT(VGA_BYPASS)});
    cr_expect_eq(rig.sim.violations, rule);
    rig.sim.wiring.host.pixel_clock_hz = 50000001;
    cr_expect_eq(rig_watch_tv(&rig).problem, CHRONTEL_SIM_CLOCK_RANGE);
}

/* The note to Table 30: 488,265,597 in place of 488,262,757, with CFRB and ACIV both 0. */
Test(ch7003, the_other_subcarrier_of_mode_21)
{
    static const struct setting rows[] = {
        {"00=84 06=D0 21=00 18=01 19=0D 1A=01 1B=0A 1C=04 1D=0C 1E=06 1F=05",
         .mode = {SIZE(800, 600), STANDARD(PAL), .scale = {3, 4}}, WARNS(LINE_COUNT)},
        {"00=84 06=50 21=00 18=01 19=0D 1A=01 1B=0A 1C=05 1D=07 1E=07 1F=0D",
         .mode = {SIZE(800, 600), STANDARD(PAL), .scale = {3, 4}, .freeze_dot_crawl = true},
         WARNS(LINE_COUNT)},
        {"06=10 21=00 1C=05 1D=07 1E=07 1F=0D", .board = {CLOCK(SLAVE)},
         .mode = {SIZE(800, 600), STANDARD(PAL), .scale = {3, 4}, .freeze_dot_crawl = true},
         WARNS(LINE_COUNT)},
    };
    static const struct refusal others[] = {
        {UNSUPPORTED(DOT_CRAWL), .mode = {SIZE(800, 600), STANDARD(PAL), .freeze_dot_crawl = true}},
        {UNSUPPORTED(DOT_CRAWL),
         .mode = {SIZE(800, 600), STANDARD(PAL_NC), .scale = {3, 4}, .freeze_dot_crawl = true}},
    };

    expect_settings(chip, ROWS(rows));
    expect_refusals(chip, ROWS(others));
}

Test(ch7003, syncs)
{
    static const struct setting rows[] = {
        {"0D=00 07=80 08=00/04", .mode = {.input = {H(640, 656, 752, 784), V(480, 520, 522, 600)}}},
        {"07=7D", .board = {.pipeline_delay = -3},
         .mode = {.input = {H(640, 656, 752, 784), V(480, 520, 522, 600)}}},
        {"07=7F 08=04/04", .mode = {.input = {H(800, 808, 872, 1064), V(600, 640, 642, 750)}},
         .board = {.pipeline_delay = 127}},
        {"0D=01", .mode = {.input.hsync_positive = true}},
        {"0D=02", .mode = {.input.vsync_positive = true}},
        {"0D=04", .board = {SYNC(FROM_CHIP)}},
        {"0D=08", .board = {FORMAT(YCBCR422, 2_WORDS), SYNC(EMBEDDED)}, WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7003, standards_and_outputs)
{
    static const struct setting rows[] = {
        {"00=6A 04=00 09=7F", .mode = {STANDARD(NTSC)}},
        {"00=7A 04=40 09=64", .mode = {STANDARD(NTSC_J)}},
        {"00=72 04=00 09=7F", .mode = {STANDARD(PAL_M)}},
        {"00=61 04=40 09=69", .mode = {STANDARD(PAL)}},
        {"00=61 04=40 09=69", .mode = {STANDARD(PAL_NC)}},
        {"00=72 04=40 09=69 06=00/80", .mode = {STANDARD(PAL_60)}},
        {"00=61", .mode = {STANDARD(PAL_N)}, WARNS(INFERRED)},
        {"00=6A 06=00/80", .mode = {STANDARD(NTSC_443)}, WARNS(INFERRED)},
        {"00=60", .mode = {STANDARD(PAL), .scale = {10, 8}}, WARNS(OVERSCAN)},
        {"0E=0A", .mode = {OUTPUT(CVBS)}},
        {"0E=08", .mode = {OUTPUT(SVIDEO)}},
        {"0E=0B", .mode = {OUTPUT(CVBS_SVIDEO)}},
        {"0E=1B 09=00", .mode = {OUTPUT(SCART)}},
        {"0E=0B 04=20 06=00/40", .mode = {OUTPUT(VGA_BYPASS)}},
        {"04=20", .mode = {OUTPUT(VGA_BYPASS), .scale = {0, 8}}, WARNS(NO_EFFECT)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7003, buffered_clock_and_supplies)
{
    static const struct setting rows[] = {
        {"17=00", .board = {BCO(CRYSTAL)}},
        {"17=03", .board = {BCO(FIELD_ID)}},
        {"17=02", .board = {BCO(VCO)}},
        {"17=02", .board = {BCO(VCO), .buffered_clock_divider_x2 = 5}},
        {"17=0A", .board = {BCO(VCO), .buffered_clock_divider_x2 = 6}},
        {"17=12", .board = {BCO(VCO), .buffered_clock_divider_x2 = 7}},
        {"17=1A", .board = {BCO(VCO), .buffered_clock_divider_x2 = 8}},
        {"17=22", .board = {BCO(VCO), .buffered_clock_divider_x2 = 9}},
        {"17=2A", .board = {BCO(VCO), .buffered_clock_divider_x2 = 10}},
        {"17=32", .board = {BCO(VCO), .buffered_clock_divider_x2 = 12}},
        {"17=3A", .board = {BCO(VCO), .buffered_clock_divider_x2 = 14}},
        {"17=00/07", .board = {BCO(CRYSTAL), .buffered_clock_divider_x2 = 8}, WARNS(NO_EFFECT)},
        {"20=0A", .board = {.supplies = 0}},
        {"20=00", .board = {.supplies = CHRONTEL_SUPPLY_PLL_ANALOG_3V3}},
        {"20=0E", .board = {.supplies = CHRONTEL_SUPPLY_PLL_DIGITAL_5V}},
        {"20=1B", .board = {.supplies = CHRONTEL_SUPPLY_MEMORY_5V}, .mode = {STANDARD(PAL)}},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7003, refusals)
{
    static const struct refusal rows[] = {
        {UNSUPPORTED(INPUT_SIZE), .mode = {SIZE(1024, 768)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {INTERLACED(720, 480)}},
        {UNSUPPORTED(INTERLACE), .mode = {INTERLACED(640, 480)}},
        {UNSUPPORTED(SCALE), .mode = {.scale = {5, 4}}},
        {UNSUPPORTED(TOTALS), .mode = {.input = {H(640, 656, 752, 800), V(480, 490, 492, 525)}}},
        {UNSUPPORTED(FRAME_RATE), .mode = {SIZE_AT(640, 480, 27000000)}},
        {UNSUPPORTED(SYNC_TIMING), .board = {.pipeline_delay = -128}},
        {UNSUPPORTED(STANDARD), .mode = {STANDARD(480P), OUTPUT(CVBS)}},
        {UNSUPPORTED(OUTPUT), .mode = {OUTPUT(YPBPR)}},
        {UNSUPPORTED(DOT_CRAWL), .mode = {STANDARD(PAL_M), .freeze_dot_crawl = true}},
        {UNSUPPORTED(PICTURE_SIZE), .mode = {.picture_width = 1300}},
        {UNSUPPORTED(CUSTOM_MODE), .mode = {.custom = {0x6A, 8}}},
        {UNSUPPORTED(CRYSTAL), .board = {.crystal_hz = 13000000}},
        {BAD_ARGUMENT(CRYSTAL), .board = {NO_CRYSTAL, CLOCK(MASTER)}},
        {UNSUPPORTED(SUBCARRIER_SOURCE), .board = {SUBCARRIER(CRYSTAL)},
         .mode = {STANDARD(PAL_NC)}},
        {UNSUPPORTED(FORMAT), .board = {FORMAT(RGB666, DEFAULT)}},
        {UNSUPPORTED(DATA_BUS), .board = {FORMAT(RGB888, PARALLEL)}},
        {BAD_ARGUMENT(SYNC_SOURCE), .board = {SYNC(EMBEDDED)}},
        /* Table 23. */
        {UNSUPPORTED(CLOCK_MULTIPLE), .board = {.clock_multiple = 2}},
        {UNSUPPORTED(CLOCK_MULTIPLE), .board = {FORMAT(RGB888, 2_WORDS), .clock_multiple = 3}},
        {UNSUPPORTED(CLOCK_MULTIPLE), .board = {FORMAT(RGB888, 3_WORDS), .clock_multiple = 2}},
        /* No clock pin may pass 100 MHz. */
        {UNSUPPORTED(CLOCK_TOO_HIGH), .board = {FORMAT(RGB888, 3_WORDS)}, .mode = {SIZE(800, 600)}},
        {UNSUPPORTED(CLOCK_TOO_HIGH), .board = {.clock_out_multiple = 3}, .mode = {SIZE(800, 600)}},
        {UNSUPPORTED(CLOCK_TOO_HIGH), .mode = {SIZE_AT(1024, 768, 65000000), OUTPUT(VGA_BYPASS)}},
        {UNSUPPORTED(FORMAT), .board = {FORMAT(YCBCR422, DEFAULT)}, .mode = {OUTPUT(VGA_BYPASS)}},
        {UNSUPPORTED(SYNC_SOURCE), .board = {SYNC(FROM_CHIP)}, .mode = {OUTPUT(VGA_BYPASS)}},

        {UNSUPPORTED(BUFFERED_CLOCK), .board = {BCO(OFF)}},
        {UNSUPPORTED(BUFFERED_CLOCK), .board = {BCO(TV_VSYNC)}}, /* For test use only. */
        {UNSUPPORTED(BUFFERED_CLOCK), .board = {BCO(VCO), .buffered_clock_divider_x2 = 11}},
        {UNSUPPORTED(BUFFERED_CLOCK), .board = {BCO(VCO), .invert_buffered_clock = true}},
        {UNSUPPORTED(SUPPLIES), .board = {.supplies = CHRONTEL_SUPPLY_CLOCK_OUT_3V3}},
        {UNSUPPORTED(INVERT_CLOCK_OUT), .board = {.invert_clock_out = true}},
        {UNSUPPORTED(CLOCK_SKEW), .board = {.clock_skew = 1}},
        {UNSUPPORTED(TERMINATION), .board = {.termination = CHRONTEL_TERMINATION_SINGLE}},
    };
    expect_refusals(chip, ROWS(rows));
}

Test(ch7003, controls)
{
    /* Centred, HP is 46 and VP 262. */
    static const struct adjustment rows[] = {
        {CONTROL(H_POSITION), -45, 465, 0, 300, "08=03 0A=5A"},
        {CONTROL(H_POSITION), -45, 465, 0, -45, "08=01 0A=01"},
        {CONTROL(V_POSITION), -131, 131, 0, 1, "08=00 0B=00"},
        {CONTROL(V_POSITION), -131, 131, 0, -7, "08=00 0B=FF"},
        {CONTROL(BRIGHTNESS), -37, 81, 0, 81, "09=D0"},
        {CONTROL(CONTRAST), 0, 7, 3, 6, "11=06"},
        {CONTROL(CVBS_LUMA_BANDWIDTH), 0, 1, 0, 1, "03=01"},
        {CONTROL(SVIDEO_LUMA_BANDWIDTH), 0, 2, 0, 2, "03=04"},
        {CONTROL(LUMA_PEAKING), 0, 1, 0, 1, "03=08"},
        {CONTROL(CHROMA_BANDWIDTH), 0, 3, 0, 3, "03=30"},
        {CONTROL(MONOCHROME), 0, 1, 0, 1, "03=40"},
    };
    expect_adjustments(chip, &mode_17, ROWS(rows));
}

Test(ch7003, the_flicker_filter_rises_with_its_value)
{
    static const struct adjustment unscaled[] = {
        {CONTROL(FLICKER_FILTER), 0, 3, 2, 0, "01=00"},
        {CONTROL(FLICKER_FILTER), 0, 3, 2, 1, "01=02"},
        {CONTROL(FLICKER_FILTER), 0, 3, 2, 2, "01=01"},
        {CONTROL(FLICKER_FILTER), 0, 3, 2, 3, "01=03"},
    };
    static const struct adjustment scaled[] = {{CONTROL(FLICKER_FILTER), 2, 3, 2, 3, "01=02/02"}};
    static const struct adjustment at_7_10[] = {
        {CONTROL(FLICKER_FILTER), 2, 4, 2, 2, "01=00/02 03=00"},
        {CONTROL(FLICKER_FILTER), 2, 4, 2, 3, "01=02/02 03=00"},
        {CONTROL(FLICKER_FILTER), 2, 4, 2, 4, "03=80"},
    };

    expect_adjustments(chip, &(struct chrontel_mode){SIZE(640, 480), .scale = {1, 1}},
                       ROWS(unscaled));
    expect_adjustments(chip, &mode_17, ROWS(scaled));
    expect_adjustments(chip, &(struct chrontel_mode){SIZE(800, 600), .scale = {7, 10}},
                       ROWS(at_7_10));
}

Test(ch7003, scart_keeps_its_black_level_of_0)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &mode_17);
    cr_assert_eq(chrontel_set_control(&rig.device, CONTROL(BRIGHTNESS), 10), CHRONTEL_OK);
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), OUTPUT(SCART)});
    expect_inactive(&rig, CONTROL_BIT(BRIGHTNESS) | CONTROL_BIT(CVBS_LUMA_BANDWIDTH) |
                              CONTROL_BIT(SVIDEO_LUMA_BANDWIDTH) | CONTROL_BIT(CHROMA_BANDWIDTH) |
                              CONTROL_BIT(LUMA_PEAKING) | CONTROL_BIT(MONOCHROME));
    expect_registers(&rig, "09=00");
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), OUTPUT(VGA_BYPASS)});
    expect_inactive(&rig, UINT32_MAX);
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), STANDARD(PAL)});
    expect_registers(&rig, "09=73");
}

Test(ch7003, start_up_and_power)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &mode_17);
    /* Reset, the PLL, then the position, and power last. */
    expect_order(&rig, "0E=00/08 +1000 0E=09 +1000 14=3F 15=7E 0A 0E=0A $");
    for (size_t index = 0; index < rig.spy.traffic.transfers; index++) {
        cr_expect_eq(rig.spy.log[index].tx[0] & 0x80, 0x80);
    }
    cr_expect_eq(bench_count(&rig, "3D"), 0);
    bench_show(&rig, &(struct chrontel_mode){SIZE(800, 600), STANDARD(PAL)});
    expect_order(&rig, "0E=09 00=83 0E=0A $");
    /* Not the full power-down, which Linux avoids on parts this early. */
    bench_power(&rig, CHRONTEL_POWER_OFF);
    expect_order(&rig, "0E=09 $");
    bench_power(&rig, CHRONTEL_POWER_ON);
    expect_order(&rig, "0E=0A $");
}

/* Table 24: PD = 1xx. */
Test(ch7003, full_power_down_is_for_a_board_that_allows_it)
{
    struct rig rig;

    bench_start(&rig, chip, &(struct chrontel_board){.allow_full_power_down = true}, &mode_17);
    bench_power(&rig, CHRONTEL_POWER_BLANKED);
    expect_order(&rig, "0E=09 $");
    bench_power(&rig, CHRONTEL_POWER_OFF);
    expect_order(&rig, "0E=0C $");
    cr_expect_eq(chrontel_verify(&rig.device), CHRONTEL_OK);
    bench_power(&rig, CHRONTEL_POWER_ON);
    expect_order(&rig, "0E=0A $");
    expect_picture(&rig, "after full power-down");
}

/* Table 24: PD = 001 disables P-OUT, H and V, and every other state that runs has a DAC on. */
Test(ch7003, a_dac_limit_does_not_stop_the_host)
{
    static const struct setting rows[] = {
        {"0E=0A", .mode = {SIZE(640, 480), OUTPUT(CVBS)}},
        {"0E=0A", .mode = {SIZE(640, 480), OUTPUT(CVBS_SVIDEO)}},
        {"0E=08", .mode = {SIZE(640, 480), OUTPUT(SVIDEO)}},
        {"0E=1A", .mode = {SIZE(640, 480), OUTPUT(SCART)}},
        {"0E=0A", .board = {CLOCK(SLAVE), SYNC(FROM_CHIP)}, .mode = {SIZE(640, 480)}},
        {"0E=09", .board = {CLOCK(SLAVE)}, .mode = {SIZE(640, 480)}},
        {"0E=09", .mode = {SIZE(640, 480), OUTPUT(VGA_BYPASS)}},
    };
    struct rig rig;

    for (size_t index = 0; index < 2 * LENGTH(rows); index++) {
        const struct setting *const row = &rows[index / 2];

        bench_start(&rig, index % 2 == 0 ? chip : &chrontel_ch7007, &row->board, &row->mode);
        cr_assert_eq(chrontel_limit_dacs(&rig.device, bench_detect(&rig, "ooo").usable_dacs),
                     CHRONTEL_OK);
        expect_registers(&rig, row->registers);
        bench_power(&rig, CHRONTEL_POWER_BLANKED);
        expect_registers(&rig, "0E=01/07");
        bench_power(&rig, CHRONTEL_POWER_ON);
        expect_registers(&rig, row->registers);
    }
}

Test(ch7003, detection)
{
    struct rig rig;

    bench_start(&rig, chip, &(struct chrontel_board){CLOCK(SLAVE)}, &mode_17);
    const struct chrontel_detection found = bench_detect(&rig, "occ");
    expect_order(&rig, "0E=0B 06=50 +1000 10=01 +1000 10=00 +1000 ?10 06=10 0E=0A $");
    cr_expect_eq(found.raw & 0x0E, 0x02, "a set bit is an open output");
    cr_expect_eq(found.connected_dacs, 0x06);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_SVIDEO], CHRONTEL_LOAD_CONNECTED);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_CVBS], CHRONTEL_LOAD_OPEN);
    cr_expect_eq(bench_detect(&rig, "coo").connected_dacs, 0x01);
}

Test(ch7003, detection_outvotes_one_false_reading)
{
    struct rig rig;
    uint32_t outvoted = 0;

    bench_start(&rig, chip, NULL, &mode_17);
    bench_detect(&rig, "coo");
    const struct spy_bus clean = rig.spy;
    for (uint32_t index = 0; index < clean.traffic.transfers; index++) {
        if (clean.log[index].is_read && clean.log[index].tx[0] == 0x90) {
            rig.spy.fault =
                (struct spy_fault){SPY_STUCK, .after = index, .times = 1, .value = 0x02};
            cr_expect_eq(bench_detect(&rig, "coo").connected_dacs, 0x01);
            outvoted++;
        }
    }
    cr_expect_eq(outvoted, 3);
}

Test(ch7003, civ_is_the_top_of_fsci)
{
    struct rig rig;
    uint32_t civ = 0;

    bench_start(&rig, chip, &(struct chrontel_board){CLOCK(SLAVE)}, &mode_17);
    cr_assert_eq(chrontel_read_civ(&rig.device, &civ), CHRONTEL_OK);
    cr_expect(civ + 2 >= 545259520 >> 8 && civ <= (545259520 >> 8) + 2, "%#x", civ);
}
