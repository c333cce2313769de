/* SPDX-License-Identifier: MIT */
/* The CH7009, CH7010, CH7011 and CH7301, by the Linux, U-Boot and openchrome drivers. */
#include "rows.h"

static const struct chrontel_chip *const dvi_parts[] = {&chrontel_ch7009, &chrontel_ch7010,
                                                        &chrontel_ch7301};

#define DVI_AT(clock_hz) SIZE_AT(1024, 768, clock_hz), OUTPUT(DVI)

static const struct chrontel_mode dvi = {DVI_AT(65000000)};

/* Intel's driver once set HSP for a positive vertical sync, and left IBS and BCO alone. */
Test(ch7009, dvi)
{
    static const struct setting rows[] = {
        {"33=08 34=16 36=60 1F=80 21=08/1F 48=18 49=C0/E1", .mode = {DVI_AT(65000000)}},
        {"33=06 34=26 36=A0", .mode = {DVI_AT(65000001)}},
        {"1F=88", .mode = {.input.hsync_positive = true, OUTPUT(DVI)}},
        {"1F=90", .mode = {.input.vsync_positive = true, OUTPUT(DVI)}},
        {"1F=82 1C=05/0D 1D=02/0F",
         .board = {FORMAT(RGB565, DEFAULT), .clock_multiple = 2, .invert_clock = true,
                   .clock_skew = -2},
         .mode = {OUTPUT(DVI)}},
        /* DVI 1.0 starts at 25 MHz. */
        {"33=08", .mode = {DVI_AT(25000000)}},
        {"33=08", .mode = {DVI_AT(24999999)}, WARNS(CLOCK_RANGE)},
        {"1C=01/01", .board = {.clock_multiple = 2}, .mode = {DVI_AT(82500000)}},
        {"1C=01/01", .board = {.clock_multiple = 2}, .mode = {DVI_AT(82500001)}, WARNS(INFERRED)},
    };
    static const struct setting with_tv[] = {
        {"22=16 31=00 32=23 35=30 37=00 49=DE", .mode = {DVI_AT(65000000)}},
        {"21=08/18", .board = {SYNC_OUTPUT(COMPOSITE)}, .mode = {OUTPUT(DVI)}},
        {"21=08/18", .board = {SYNC_OUTPUT(COMPOSITE)}, .mode = {OUTPUT(DVI_VGA)},
         .warnings = CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_NO_EFFECT},
        {"21=09/1F 49=C0/EF", .mode = {OUTPUT(DVI_VGA)}, WARNS(INFERRED)},
        {"21=00/18 22=00", .board = {SYNC_OUTPUT(NONE)}, .mode = {OUTPUT(DVI)}},
        {"22=18", .board = {SYNC_OUTPUT(NONE), BCO(CRYSTAL)}, .mode = {OUTPUT(DVI)},
         WARNS(INFERRED)},
        {"33=08", .mode = {DVI_AT(65000000), .custom = {0x41, 9}}, WARNS(NO_EFFECT)},
        {"31=00 32=2D 35=30 37=00", .mode = {DVI_AT(165000000)}},
    };
    static const struct refusal refused[] = {
        {UNSUPPORTED(CLOCK_TOO_HIGH), .mode = {DVI_AT(165000001)}},
        {UNSUPPORTED(FORMAT), .board = {FORMAT(YCBCR422, DEFAULT)}, .mode = {OUTPUT(DVI)}},
        {UNSUPPORTED(SYNC_SOURCE), .board = {SYNC(FROM_CHIP)}, .mode = {OUTPUT(DVI)}},
        {UNSUPPORTED(OUTPUT), .mode = {OUTPUT(LVDS)}},
    };

    for (size_t part = 0; part < LENGTH(dvi_parts); part++) {
        expect_settings(dvi_parts[part], ROWS(rows));
        expect_refusals(dvi_parts[part], ROWS(refused));
    }
    expect_settings(&chrontel_ch7009, ROWS(with_tv));
}

Test(ch7009, the_ch7301_has_no_tv_encoder)
{
    static const struct setting rows[] = {
        /* Its boards write C0, or 00 for VGA alone. DVI alone needs no DAC. */
        {"23=00/04 56=00 49=CE", .mode = {OUTPUT(DEFAULT)}},
        {"23=04/04", .board = {.ignore_hot_plug = true}, WARNS(INFERRED)},
        {"21=09/1F 49=C0", .mode = {OUTPUT(DVI_VGA)}},
        /* As FPGAArcade's Replay board has it. */
        {"21=01/1F 49=C0/EF", .board = {SYNC_OUTPUT(NONE)}, .mode = {OUTPUT(DVI_VGA)}},
        {"33=08", .mode = {SIZE_AT(320, 240, 8000000), OUTPUT(DVI_VGA)}, WARNS(CLOCK_RANGE)},
        {"21=09/1F 49=00", .mode = {OUTPUT(VGA_BYPASS)}},
        {"21=09/1F", .mode = {SIZE_AT(320, 240, 8000000), OUTPUT(VGA_BYPASS)}},
        /* The clock's role is about the TV encoder alone. */
        {"56=00 49=C0/C1", .board = {CLOCK(MASTER)}},
    };
    static const struct refusal refused[] = {
        {UNSUPPORTED(OUTPUT), .mode = {OUTPUT(CVBS)}},
        {UNSUPPORTED(SYNC_OUTPUT), .board = {SYNC_OUTPUT(COMPOSITE)}},
    };
    struct rig rig;

    expect_settings(&chrontel_ch7301, ROWS(rows));
    expect_refusals(&chrontel_ch7301, ROWS(refused));
    bench_start(&rig, &chrontel_ch7301, NULL, &dvi);
    cr_expect_eq(bench_count(&rig, "32"), 0, "it has no such register");
    cr_expect_eq(bench_count(&rig, "22"), 0, "none of its boards writes this");
    bench_power(&rig, CHRONTEL_POWER_BLANKED);
    expect_order(&rig, "49=0E $");
}

/* As the Pano Logic G2's firmware has them. */
Test(ch7009, the_ch7301_shows_colour_bars)
{
    struct rig rig;

    bench_start(&rig, &chrontel_ch7301, NULL, &dvi);
    cr_expect_eq(chrontel_set_pattern(&rig.device, CHRONTEL_PATTERN_HORIZONTAL_RAMP),
                 CHRONTEL_ERROR_UNSUPPORTED);
    cr_assert_eq(chrontel_set_pattern(&rig.device, CHRONTEL_PATTERN_COLOUR_BARS), CHRONTEL_OK);
    bench_show(&rig, &(struct chrontel_mode){DVI_AT(108000000)});
    expect_registers(&rig, "48=19");
    cr_expect(rig_watch_tv(&rig).test_pattern);
    cr_assert_eq(chrontel_set_pattern(&rig.device, CHRONTEL_PATTERN_NONE), CHRONTEL_OK);
    expect_registers(&rig, "48=18");
}

/* In the steps of ASPEED's driver. */
Test(ch7009, the_ch7301_senses_a_vga_monitor)
{
    struct rig rig;

    bench_start(&rig, &chrontel_ch7301, NULL,
                &(struct chrontel_mode){SIZE(640, 480), OUTPUT(VGA_BYPASS)});
    struct chrontel_detection found = bench_detect(&rig, "ccc");
    expect_order(&rig, "49=00/1F 21=00/01 20=01/01 20=00/01 ?20 21=01/01 49=00 $");
    cr_expect_eq(found.connected_dacs, 0x07);
    cr_expect_eq(found.dac[3], CHRONTEL_LOAD_UNKNOWN);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_VGA_BYPASS], CHRONTEL_LOAD_CONNECTED);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_DVI_VGA], CHRONTEL_LOAD_OPEN);
    rig.sim.wiring.dvi_connected = true;
    cr_expect_eq(bench_detect(&rig, "ccc").output[CHRONTEL_OUTPUT_DVI_VGA],
                 CHRONTEL_LOAD_CONNECTED);
    found = bench_detect(&rig, "coc");
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_VGA_BYPASS], CHRONTEL_LOAD_OPEN);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_DVI], CHRONTEL_LOAD_CONNECTED);
}

Test(ch7009, dvi_start_up_power_and_hot_plug)
{
    struct rig rig;

    for (size_t part = 0; part < LENGTH(dvi_parts); part++) {
        bench_start(&rig, dvi_parts[part], NULL, &dvi);
        expect_order(&rig, "49=01 33 34 36 49=C0/C1 +500 $");
        bench_power(&rig, CHRONTEL_POWER_OFF);
        expect_order(&rig, "49=01 $");
        cr_expect_eq(bench_detect(&rig, "oooo").output[CHRONTEL_OUTPUT_DVI], CHRONTEL_LOAD_OPEN);
        rig.sim.wiring.dvi_connected = true;
        cr_expect_eq(bench_detect(&rig, "oooo").output[CHRONTEL_OUTPUT_DVI],
                     CHRONTEL_LOAD_CONNECTED);
        /* The pin can be read only while the transmitter is powered. */
        expect_order(&rig, "49=C0/C1 ?20 49=01 $");
    }
}

Test(ch7009, tv_has_its_own_output_format_code)
{
    static const struct setting seen[] = {{"00=6A 01=27 49=22", .mode = {OUTPUT(CVBS_SVIDEO)}}};
    static const struct setting by_analogy[] = {{"00=6A 01=27 49=2E", WARNS(INFERRED)}};
    static const struct refusal refused[] = {
        {UNDOCUMENTED(OUTPUT), .mode = {OUTPUT(SCART)}},
        {UNSUPPORTED(OUTPUT), .mode = {OUTPUT(YPBPR)}},
        {UNSUPPORTED(OUTPUT), .mode = {OUTPUT(DVI)}},
        {UNSUPPORTED(DATA_BUS), .board = {FORMAT(RGB888, PARALLEL)}},
    };

    expect_settings(&chrontel_ch7011, ROWS(seen));
    expect_settings(&chrontel_ch7009, ROWS(by_analogy));
    expect_settings(&chrontel_ch7010, ROWS(by_analogy));
    expect_refusals(&chrontel_ch7011, ROWS(refused));
}

Test(ch7009, tv_and_dvi_take_turns)
{
    const struct chrontel_mode tv = {SIZE(640, 480)};
    struct rig rig;

    bench_start(&rig, &chrontel_ch7009, NULL, &tv);
    cr_assert_eq(chrontel_set_control(&rig.device, CONTROL(CONTRAST), 6), CHRONTEL_OK);
    bench_show(&rig, &dvi);
    expect_picture(&rig, "DVI after TV");
    expect_registers(&rig, "49=C0/E1 1C=00/08 1E=00/02");
    expect_inactive(&rig, UINT32_MAX);
    cr_expect_eq(chrontel_set_pattern(&rig.device, CHRONTEL_PATTERN_COLOUR_BARS),
                 CHRONTEL_ERROR_INACTIVE);
    bench_show(&rig, &tv);
    expect_picture(&rig, "TV after DVI");
    expect_registers(&rig, "49=2E 08=06");
}
