/* SPDX-License-Identifier: MIT */
/* The input, controls and sequences of the CH7025 and CH7026, by their datasheet and by tables from
 * Chrontel's calculator. */
#include "rows.h"

static const struct chrontel_chip *const chip = &chrontel_ch7026;
static const struct chrontel_mode vga = {SIZE(640, 480)};

#define BT656 FORMAT(YCBCR422, 2_WORDS), SYNC(EMBEDDED)

Test(ch7026, formats_and_wirings)
{
    static const struct setting rows[] = {
        {"0C=00 0D=00/20 0B=00", .board = {FORMAT(RGB888, PARALLEL)}},
        {"0C=01", .board = {FORMAT(RGB666, PARALLEL)}},
        {"0C=02", .board = {FORMAT(RGB565, PARALLEL)}},
        {"0C=03", .board = {FORMAT(RGB555, PARALLEL)}},
        {"0C=04", .board = {FORMAT(RGB888_DVO, PARALLEL)}},
        {"0C=05 0D=20/20", .board = {FORMAT(YCBCR422, PARALLEL)}},
        {"0C=06 0D=20/20", .board = {FORMAT(YCBCR422_10BIT, PARALLEL)}},
        {"0C=07 0D=20/20", .board = {FORMAT(YCBCR444, PARALLEL)}},
        {"0C=09", .board = {FORMAT(RGB666, PARALLEL), ALIGNED(PACKED)}},
        {"0C=0A", .board = {FORMAT(RGB565, PARALLEL), ALIGNED(PACKED)}},
        {"0C=0B", .board = {FORMAT(RGB555, PARALLEL), ALIGNED(PACKED)}},
        {"0C=10", .board = {ORDER(RBG)}},
        {"0C=20", .board = {ORDER(GRB)}},
        {"0C=30", .board = {ORDER(GBR)}},
        {"0C=40", .board = {ORDER(BRG)}},
        {"0C=50", .board = {ORDER(BGR)}},
        /* GHI's wiring. */
        {"0C=D2", .board = {FORMAT(RGB565, PARALLEL), ALIGNED(HIGH), ORDER(BGR)}},
        {"0C=54", .board = {FORMAT(RGB888_DVO, PARALLEL), ORDER(BGR)}, WARNS(INFERRED)},
        {"0C=5A", .board = {FORMAT(RGB565, PARALLEL), ALIGNED(PACKED), ORDER(BGR)},
         WARNS(INFERRED)},
        {"0C=17", .board = {FORMAT(YCBCR444, PARALLEL), ORDER(RBG)}, WARNS(INFERRED)},
        /* Rockchip's polarity macros ignore their argument. */
        {"07=04/07", .mode = {STANDARD(NTSC)}},
        {"07=06/07", .mode = {.input.hsync_positive = true}},
        {"07=05/07", .mode = {.input.vsync_positive = true}},
        {"07=00/07", .board = {.de_active_low = true}, WARNS(INFERRED)},
        /* Two pixels of 4:2:2 share their chroma. */
        {"0C=05", .board = {FORMAT(YCBCR422, PARALLEL)}, .mode = {SIZE(639, 480)},
         WARNS(INPUT_SIZE)},
        {"0C=06", .board = {FORMAT(YCBCR422_10BIT, PARALLEL)}, .mode = {SIZE(639, 480)},
         WARNS(INPUT_SIZE)},
        {"0C=07", .board = {FORMAT(YCBCR444, PARALLEL)}, .mode = {SIZE(639, 480)}},
        {"0B=80", .mode = {INTERLACED(720, 480)}, WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
    expect_settings(&chrontel_ch7025, ROWS(rows));
}

/* BT.601 has 858x525 and 864x625 at 13.5 MHz. */
Test(ch7026, interlaced_input_is_completed_as_television)
{
    static const struct {
        struct chrontel_mode mode;
        uint32_t h_total;
        uint32_t v_total;
        uint32_t clock_hz;
    } rows[] = {
        {{INTERLACED(720, 480)}, 858, 525, 13500000},
        {{INTERLACED(720, 576)}, 864, 625, 13500000},
        {{INTERLACED(720, 576), STANDARD(NTSC)}, 864, 625, 13500000},
        {{INTERLACED(720, 480), OUTPUT(VGA)}, 858, 525, 13500000},
        {{.input = {13510000, {720}, {576}, .interlaced = true}}, 864, 625, 13510000},
        {{INTERLACED(704, 480)}, 858, 525, 13500000},
        {{INTERLACED(704, 576)}, 864, 625, 13500000},
        /* A computer's size has 160 pixels and 45 lines of blanking, at 60 Hz. */
        {{INTERLACED(640, 480)}, 800, 525, 12600000},
        /* Other widths and totals keep the line rates of 15625 and 15734.27 Hz. */
        {{INTERLACED(768, 576)}, 912, 625, 14250000},
        {{.input = {H(768, 790, 860, 944), V(576, 580, 586, 625), .interlaced = true}},
         944,
         625,
         14750000},
        {{.input = {H(640, 660, 718, 780), V(480, 488, 494, 525), .interlaced = true}},
         780,
         525,
         12272728},
        /* Progressive input is no television. */
        {{SIZE(720, 576)}, 880, 621, 32788800},
    };

    for (size_t index = 0; index < LENGTH(rows); index++) {
        struct chrontel_report report;

        cr_assert_eq(chrontel_plan(chip, NULL, &rows[index].mode, &report, NULL), CHRONTEL_OK);
        cr_expect_eq(report.input.h.active, rows[index].mode.input.h.active, "row %zu", index);
        cr_expect_eq(chrontel_axis_total(&report.input.h), rows[index].h_total, "row %zu", index);
        cr_expect_eq(chrontel_axis_total(&report.input.v), rows[index].v_total, "row %zu", index);
        cr_expect_eq(report.input.pixel_clock_hz, rows[index].clock_hz, "row %zu", index);
    }
}

Test(ch7026, bt656_is_not_scaled)
{
    static const struct chrontel_board board = {BT656, .crystal_hz = 12000000};
    static const uint16_t widths[] = {0, 1440, 1350};

    for (size_t index = 0; index < LENGTH(widths); index++) {
        const struct chrontel_mode mode = {INTERLACED(720, 480), .picture_width = widths[index]};
        struct chrontel_registers registers;
        struct chrontel_report report;

        cr_assert_eq(chrontel_plan(chip, &board, &mode, &report, &registers), CHRONTEL_OK);
        cr_expect(report.picture_width == 1440 && report.picture_height == 480);
        cr_expect_eq(report.warnings, widths[index] == 1350 ? CHRONTEL_WARNING_NO_EFFECT : 0);
        /* Socle leaves the scaler's width at its reset value. */
        expect_planned(&registers, "1B=35 1C=46");
    }
}

/* Socle's two tables. */
Test(ch7026, the_bt656_recipe)
{
    static const struct setting rows[] = {
        {"09=04 0B=84 0C=05 0D=20 0F=09 10=40 11=AD 12=40 15=48 16=F0 17=5F 55=FD 4D=04 4E=80 "
         "51=4B",
         .board = {BT656, .crystal_hz = 12000000}, .mode = {INTERLACED(720, 480)}},
        /* These dividers suit 9 MHz. How the chip makes that of its clock pin is not known. */
        {"55=FC 41=B2 4D=03 4E=00 4F=00 50=00 51=70 52=09 53=1C", .board = {BT656, NO_CRYSTAL},
         .mode = {INTERLACED(720, 480)},
         .warnings = CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_SUBCARRIER},
        {"0D=24", .board = {BT656}, .mode = {INTERLACED(720, 480), STANDARD(PAL_M)},
         WARNS(INFERRED)},
    };
    static const struct refusal refused[] = {
        {UNDOCUMENTED(STANDARD), .board = {BT656}, .mode = {INTERLACED(720, 576)}},
        {UNDOCUMENTED(STANDARD), .board = {BT656}, .mode = {INTERLACED(720, 480), STANDARD(480P)}},
        {UNDOCUMENTED(DATA_BUS), .board = {BT656}, .mode = {SIZE(720, 480)}},
        {UNDOCUMENTED(DATA_BUS), .board = {FORMAT(YCBCR422, 2_WORDS)},
         .mode = {INTERLACED(720, 480)}},
        {UNDOCUMENTED(CLOCK_MULTIPLE), .board = {BT656, .clock_multiple = 1},
         .mode = {INTERLACED(720, 480)}},
        {UNSUPPORTED(INPUT_SIZE), .board = {BT656}, .mode = {INTERLACED(640, 480)}},
        {UNSUPPORTED(TOTALS), .board = {BT656},
         .mode = {.input = {H(720, 736, 798, 864), V(480, 488, 494, 525), .interlaced = true}}},
        {UNSUPPORTED(PICTURE_SIZE), .board = {BT656},
         .mode = {INTERLACED(720, 480), .picture_height = 400}},
        {UNSUPPORTED(PICTURE_SIZE), .board = {BT656},
         .mode = {INTERLACED(720, 480), .picture_width = 1400}},
    };
    expect_settings(chip, ROWS(rows));
    expect_refusals(chip, ROWS(refused));
}

/* Marvell's driver changes MEMCFG after initialising, and Nufront's has 50 blocks for 48. */
Test(ch7026, frame_memory)
{
    static const struct setting rows[] = {
        {"0E=E0 69=5A 06=70", .mode = {SIZE(720, 576)}},
        {"0E=E0 69=64 06=70", .mode = {SIZE(800, 480)}},
        {"0E=E0 69=64 06=68", .mode = {SIZE(800, 600)}},
        {"0E=E4 69=60 06=68", .mode = {SIZE(1024, 600)}},
        /* The datasheet's three largest inputs. */
        {"0E=E4 69=4C", .mode = {SIZE(800, 800)}, WARNS(INFERRED)},
        {"0E=E4 69=5A", .mode = {SIZE(960, 720)}},
        {"0E=E4 69=60", .mode = {SIZE(1024, 680)}},
        /* These fit the memory, but the datasheet does not promise them. */
        {"69=60", .mode = {SIZE(1024, 682)}, WARNS(INPUT_SIZE)},
        {"69=5C", .mode = {SIZE(968, 681)}, WARNS(INPUT_SIZE)},
        {"69=5A", .mode = {SIZE(960, 721)}, WARNS(INPUT_SIZE)},
        {"69=4C", .mode = {SIZE(800, 801)},
         .warnings = CHRONTEL_WARNING_INPUT_SIZE | CHRONTEL_WARNING_INFERRED},
        {"69=1A", .mode = {SIZE_AT(200, 2000, 20000000)},
         .warnings = CHRONTEL_WARNING_INPUT_SIZE | CHRONTEL_WARNING_INFERRED},
        /* No table has a BLK_H below 45, even for a bypass. */
        {"69=3C", .mode = {SIZE(480, 800)}, WARNS(INFERRED)},
        {"69=3C", .mode = {SIZE(480, 900), OUTPUT(VGA_BYPASS)}, WARNS(INFERRED)},
        {"0E=E0", .mode = {SIZE_AT(800, 600, 120000000)}, WARNS(MEMORY_BANDWIDTH)},
        /* WRFAST: 800x525 meets NTSC's field rate at 25174825.2 Hz. */
        {"0D=00", .mode = {SIZE_AT(640, 480, 25174825)}},
        {"0D=80", .mode = {SIZE_AT(640, 480, 25174826)}},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7026, rotation_and_flips)
{
    static const struct setting rows[] = {
        {"2D=01", .mode = {.rotation = CHRONTEL_ROTATION_90}, WARNS(INFERRED)},
        {"2D=02", .mode = {.rotation = CHRONTEL_ROTATION_180}, WARNS(INFERRED)},
        {"2D=03", .mode = {SIZE(720, 720), .rotation = CHRONTEL_ROTATION_270}, WARNS(INFERRED)},
        {"2D=08", .mode = {.flip_horizontal = true}, WARNS(INFERRED)},
        {"2D=04", .mode = {.flip_vertical = true}, WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7026, refused_inputs)
{
    static const struct refusal rows[] = {
        {UNDOCUMENTED(DATA_BUS), .board = {FORMAT(RGB888, 2_WORDS)}},
        {UNDOCUMENTED(DATA_BUS), .board = {FORMAT(RGB888, 3_WORDS)}},
        {UNDOCUMENTED(DATA_BUS), .board = {FORMAT(RGB565, CPU)}},
        {UNDOCUMENTED(INVERT_CLOCK), .board = {.invert_clock = true}},
        {UNDOCUMENTED(INPUT_LEVELS), .board = {.input_levels = CHRONTEL_LEVELS_DIFFERENTIAL}},
        {UNDOCUMENTED(SYNC_SOURCE), .board = {SYNC(FROM_CHIP)}},
        {UNDOCUMENTED(SYNC_SOURCE), .board = {FORMAT(YCBCR422, PARALLEL), SYNC(EMBEDDED)}},
        {UNDOCUMENTED(ORIENTATION), .mode = {SIZE(800, 480), .flip_vertical = true}},
        {UNSUPPORTED(ORIENTATION), .mode = {OUTPUT(VGA_BYPASS), .flip_vertical = true}},
        {UNSUPPORTED(CLOCK_ROLE), .board = {CLOCK(MASTER)}},
        {UNSUPPORTED(CLOCK_MULTIPLE), .board = {.clock_multiple = 2}},
        {UNSUPPORTED(ALIGNMENT), .board = {ALIGNED(PACKED)}},
        {UNSUPPORTED(ALIGNMENT), .board = {FORMAT(RGB565, PARALLEL), ALIGNED(SPLIT_GREEN)}},
        {UNSUPPORTED(FRAME_MEMORY), .mode = {SIZE(1024, 683)}},
        {UNSUPPORTED(FRAME_MEMORY), .mode = {SIZE(1025, 200)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {SIZE(2048, 200), OUTPUT(VGA_BYPASS)}},
        {UNSUPPORTED(TOTALS), .mode = {.input = {H(640, 656, 752, 2048), V(480, 490, 492, 525)}}},
        {UNSUPPORTED(CLOCK_TOO_HIGH), .mode = {SIZE_AT(640, 480, 120000001)}},
        {UNSUPPORTED(CLOCK_TOO_LOW), .mode = {SIZE_AT(640, 480, 1499999)}},
        {UNSUPPORTED(CLOCK_TOO_LOW), .board = {NO_CRYSTAL}, .mode = {SIZE_AT(640, 480, 2299999)}},
    };
    expect_refusals(chip, ROWS(rows));
}

Test(ch7026, controls)
{
    static const struct adjustment rows[] = {
        {CONTROL(HUE), 0, 127, 64, 3, "2E=03"},
        {CONTROL(SATURATION), 0, 127, 71, 127, "2F=7F"},
        {CONTROL(CONTRAST), 0, 127, 64, 80, "30=50"},
        {CONTROL(BRIGHTNESS), 0, 255, 128, 255, "31=FF"},
        {CONTROL(TEXT_ENHANCEMENT), 0, 7, 4, 7, "32=77"},
        {CONTROL(V_POSITION), -2048, 2047, 0, -1, "33=07 34=FF"},
        {CONTROL(H_POSITION), -2048, 2047, 0, 258, "35=09 36=02"},
        {CONTROL(FLICKER_FILTER), 0, 7, 4, 6, "3D=9E 21=51"},
        {CONTROL(FLICKER_FILTER), 0, 7, 4, 4, "3D=9C 21=11"},
        {CONTROL(CHROMA_BANDWIDTH), 0, 1, 0, 1, "3D=DC"},
        {CONTROL(MONOCHROME), 0, 1, 0, 1, "3D=1C"},
    };
    expect_adjustments(chip, &vga, ROWS(rows));
}

Test(ch7026, a_control_with_no_effect_says_so)
{
    const uint32_t encoder = CONTROL_BIT(CHROMA_BANDWIDTH) | CONTROL_BIT(MONOCHROME);
    const uint32_t progressive = encoder | CONTROL_BIT(FLICKER_FILTER);
    const uint32_t rgb = progressive | CONTROL_BIT(HUE) | CONTROL_BIT(SATURATION);
    struct rig rig;

    bench_start(&rig, chip, NULL, &vga);
    expect_inactive(&rig, 0);
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), STANDARD(1080I60)});
    expect_inactive(&rig, encoder);
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), STANDARD(720P60)});
    expect_inactive(&rig, progressive);
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), OUTPUT(VGA)});
    expect_inactive(&rig, rgb);
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), OUTPUT(VGA_BYPASS)});
    expect_inactive(&rig, rgb | CONTROL_BIT(TEXT_ENHANCEMENT));
}

/* Old calculators power the DACs before the memory is ready, and Freescale's driver never blanks or
 * suspends the chip. */
Test(ch7026, start_up_and_power)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &vga);
    expect_order(&rig, "02=01 02=03 04=39 5E=80 7D=62 04=38 06=71 ?7E 06=70 02=02 02=03 04=30 $");
    bench_show(&rig, &(struct chrontel_mode){SIZE(800, 600)});
    expect_order(&rig, "04=39 06=6B 04=38 06=69 ?7E 06=68 02=02 02=03 04=30 $");
    bench_power(&rig, CHRONTEL_POWER_BLANKED);
    expect_order(&rig, "04=38 $");
    bench_power(&rig, CHRONTEL_POWER_OFF);
    expect_registers(&rig, "04=39");
    bench_power(&rig, CHRONTEL_POWER_ON);
    expect_order(&rig, "04=38 06=69 ?7E 06=68 04=30 $");
    expect_picture(&rig, "resumed");
}

/* Adayo's driver polls for ever, and for one value of the whole byte. */
Test(ch7026, the_memory_is_polled_by_its_bit_and_with_a_bound)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &vga);
    uint32_t poll = 0;
    while (poll < SPY_LOG_SIZE && rig.spy.log[poll].tx[0] != 0x7E) {
        poll++;
    }

    bench_open(&rig, chip, NULL);
    rig.sim.wiring.memory_broken = true;
    rig.spy.fault = (struct spy_fault){SPY_STUCK, .after = poll, .times = 1, .value = 0x5A};
    cr_expect_eq(rig_show(&rig, &vga), CHRONTEL_OK);

    bench_open(&rig, chip, NULL);
    rig.sim.wiring.memory_broken = true;
    cr_expect_eq(rig_show(&rig, &vga), CHRONTEL_ERROR_TIMEOUT);
    cr_expect_eq(chrontel_last_cause(&rig.device), CHRONTEL_CAUSE_MEMORY_NOT_READY);
    cr_expect(rig.sim.time_us >= 200000 && rig.sim.time_us < 250000, "%u us", rig.sim.time_us);
    expect_registers(&rig, "04=38/38");
}

/* Nufront's driver does not wait, overwrites the rest of 7D and leaves sensing on. */
Test(ch7026, detection_and_dacs_switched_from_its_result)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &(struct chrontel_mode){SIZE(640, 480), OUTPUT(TRIPLE_CVBS)});
    const struct chrontel_detection found = bench_detect(&rig, "oco");
    expect_order(&rig, "04=38 7D=63 +100000 ?7F 7D=62 04=00 $");
    cr_expect(found.raw == 0x04 && found.connected_dacs == 0x02 && !found.inferred);
    cr_assert_eq(chrontel_limit_dacs(&rig.device, found.connected_dacs), CHRONTEL_OK);
    expect_registers(&rig, "04=28");

    const struct chrontel_detection shorted = bench_detect(&rig, "ccs");
    cr_expect(shorted.dac[2] == CHRONTEL_LOAD_SHORTED && shorted.inferred);
    cr_expect_eq(shorted.output[CHRONTEL_OUTPUT_DUAL_CVBS], CHRONTEL_LOAD_CONNECTED);
    cr_expect_eq(shorted.output[CHRONTEL_OUTPUT_SVIDEO], CHRONTEL_LOAD_SHORTED);
}
