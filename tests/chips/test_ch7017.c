/* SPDX-License-Identifier: MIT */
/* The TV side of the CH7017, CH7018 and CH7019, by the VIA and SiS drivers and the CH7206A's
 * datasheet. */
#include "rows.h"

static const struct chrontel_chip *const parts[] = {&chrontel_ch7017, &chrontel_ch7018,
                                                    &chrontel_ch7019};
static const struct chrontel_chip *const chip = &chrontel_ch7017;

/* Mode 17, in the timing of VIA's driver. */
static const struct chrontel_mode mode_17 = {
    .input = {H(640, 656, 752, 784), V(480, 520, 522, 600)}};

#define YCBCR FORMAT(YCBCR422, 2_WORDS)

Test(ch7017, every_field_that_a_mode_relies_on_is_written)
{
    static const struct setting rows[] = {
        {"00=6A 01=67 02=FE 03=85/C7 07=83 08=03/07 09=80 10=00/03 15=00 1C=48 1D=40 1E=C2/C3 "
         "1F=80 "
         "20=00/01 21=00/1F 22=00 47=00/80 48=18 49=2E 73=40/60",
         .board = {CLOCK(MASTER)}},
        {"1C=40 1E=00/02 02=BE 10=01/03", .board = {CLOCK(SLAVE)}},
        {"10=03/03", .board = {CLOCK(SLAVE)}, .mode = {STANDARD(PAL_NC)}},
        {"1C=4F", .board = {.clock_multiple = 2, .invert_clock = true}},
        {"1D=4F", .board = {.clock_skew = 7}},
        {"1F=B8", .board = {SYNC(FROM_CHIP)},
         .mode = {.input = {.hsync_positive = true, .vsync_positive = true}}},
        /* BT.656 has a clock cycle for each byte. */
        {"1F=C4 1C=4B", .board = {YCBCR, SYNC(EMBEDDED)}, .mode = {INTERLACED(720, 480)},
         WARNS(INFERRED)},
        {"1F=C4 1C=48", .board = {YCBCR, SYNC(EMBEDDED), .clock_multiple = 1}, WARNS(INFERRED)},
        {"1F=81", .board = {FORMAT(RGB888_DVO, DEFAULT)}},
        {"1F=82", .board = {FORMAT(RGB565, DEFAULT)}},
        {"1F=83", .board = {FORMAT(RGB555, DEFAULT)}},
        {"21=10/18 22=1B", .board = {SYNC_OUTPUT(COMPOSITE), BCO(FIELD_ID)}, WARNS(INFERRED)},
        {"03=00/C0", .board = {.panel.shares_tv_port = true}},
    };
    for (size_t part = 0; part < LENGTH(parts); part++) {
        expect_settings(parts[part], ROWS(rows));
    }
}

/* VIA and SiS leave DACG at 0 in PAL, and several of their tables have another standard's level. */
Test(ch7017, levels)
{
    static const struct setting rows[] = {
        {"00=72 21=00/06 07=83", .mode = {STANDARD(PAL_M)}},
        {"00=7A 21=02/06 07=66", .mode = {STANDARD(NTSC_J)}},
        {"00=61 21=02/06 07=6E", .mode = {STANDARD(PAL)}},
        {"00=61 21=02/06 07=6E", .mode = {STANDARD(PAL_NC)}},
        /* These are the CH7206A's. */
        {"21=04/06 07=70", .board = {YCBCR}, WARNS(INFERRED)},
        {"21=06/06 07=58", .board = {YCBCR}, .mode = {STANDARD(NTSC_J)}, WARNS(INFERRED)},
        {"21=06/06 07=5E", .board = {YCBCR}, .mode = {STANDARD(PAL)}, WARNS(INFERRED)},
        {"00=72", .mode = {STANDARD(PAL_60)}, WARNS(INFERRED)},
        {"00=6A", .mode = {STANDARD(NTSC_443)}, WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7017, outputs)
{
    static const struct setting rows[] = {
        {"01=40/C0 49=3C 73=40/60", .board = {.cvbs_dacs = 0x01}},
        {"01=40/C0 49=32 73=40/60", .mode = {OUTPUT(SVIDEO)}},
        {"01=40/C0 49=22 73=40/60", .mode = {OUTPUT(CVBS_SVIDEO)}},
        {"01=40/C0 49=2C 73=40/60", .mode = {OUTPUT(DUAL_CVBS)}},
        {"01=C0/C0 49=20 73=40/60", .mode = {OUTPUT(SCART)}},
        {"01=80/C0 49=20 73=60/60 07=58", .board = {YCBCR}, .mode = {OUTPUT(YPBPR)},
         WARNS(INFERRED)},
        {"01=80/C0 49=20 73=60/60", .mode = {OUTPUT(YPBPR)}, WARNS(INFERRED)},
        {"21=09/1F 22=16 49=00/1F 73=60/60",
         .mode = {SIZE_AT(1600, 1200, 162000000), OUTPUT(VGA_BYPASS)}, WARNS(INFERRED)},
        /* The datasheet allows 330 MHz on the clock pin. */
        {"1C=01/01", .board = {.clock_multiple = 2},
         .mode = {SIZE_AT(1600, 1200, 165000000), OUTPUT(VGA_BYPASS)}, WARNS(INFERRED)},
        {"21=08/18", .board = {SYNC_OUTPUT(COMPOSITE)}, .mode = {OUTPUT(VGA_BYPASS)},
         .warnings = CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_NO_EFFECT},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7017, the_default_scale_avoids_the_doubtful_mode_11)
{
    static const struct setting rows[] = {{"00=4A", .mode = {SIZE(640, 400)}, WARNS(INFERRED)}};
    expect_settings(chip, ROWS(rows));
}

Test(ch7017, nine_modes_are_undocumented)
{
    static const struct refusal rows[] = {
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(720, 480), .scale = {7, 8}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(720, 480), .scale = {5, 6}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(720, 576), STANDARD(PAL), .scale = {1, 1}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(720, 576), STANDARD(PAL), .scale = {5, 6}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(720, 576), STANDARD(PAL), .scale = {5, 7}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(800, 600), STANDARD(PAL), .scale = {5, 7}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(800, 600), .scale = {5, 8}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(1024, 768), STANDARD(PAL), .scale = {5, 9}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(1024, 768), .scale = {1, 2}}},
        {UNDOCUMENTED(LINE_LENGTH), .mode = {SIZE(720, 576), STANDARD(PAL)}},
    };
    expect_refusals(chip, ROWS(rows));
}

#define MODE_11_WITH_832 .input = {H(640, 664, 728, 832), V(400, 440, 442, 525)}

Test(ch7017, custom_modes)
{
    static const struct setting rows[] = {
        /* Mode 17 described in full gives its own PLL and FSCI, with VOS filled in. */
        {"00=72 09=80 0A=3F 0B=7E 0C=20 0D=76 0E=DB 0F=6E",
         .mode = {.input = {H(640, 656, 752, 784), V(480, 520, 522, 600)},
                  STANDARD(PAL_M),
                  .scale = {7, 8},
                  .custom = {0x62, 8}},
         WARNS(INFERRED)},
        /* SiS's other line length for mode 11. The simulated chip knows only 840. */
        {"00=49 09=81 0A=21 0B=3E",
         .mode = {MODE_11_WITH_832, .scale = {1, 1}, .custom = {0x41, 9}}, WARNS(INFERRED),
         .beyond_simulator = true},
    };
    static const struct refusal refused[] = {
        {UNSUPPORTED(TOTALS), .mode = {MODE_11_WITH_832}},
        {BAD_ARGUMENT(SCALE), .mode = {MODE_11_WITH_832, .custom = {0x41, 9}}},
        {BAD_ARGUMENT(TOTALS), .mode = {MODE_11_WITH_832, .scale = {1, 2}, .custom = {0x41, 9}}},
        {BAD_ARGUMENT(CUSTOM_MODE),
         .mode = {MODE_11_WITH_832, .scale = {1, 1}, .custom = {0x41, 0}}},
        {BAD_ARGUMENT(TOTALS), .mode = {SIZE(640, 400), .scale = {1, 1}, .custom = {0x41, 9}}},
    };
    expect_settings(chip, ROWS(rows));
    expect_refusals(chip, ROWS(refused));
}

Test(ch7017, refusals)
{
    static const struct refusal rows[] = {
        /* Ganged ports. */
        {UNDOCUMENTED(DATA_BUS), .board = {FORMAT(RGB888, PARALLEL)}},
        {UNDOCUMENTED(DATA_BUS), .board = {FORMAT(YCBCR444, PARALLEL)}},
        {UNDOCUMENTED(DATA_BUS), .board = {FORMAT(YCBCR422, PARALLEL)}},
        {UNSUPPORTED(BUFFERED_CLOCK), .board = {BCO(27MHZ)}},
        {UNSUPPORTED(PICTURE_SIZE), .mode = {.picture_height = 400}},
        {UNSUPPORTED(OUTPUT_TIMING), .mode = {.output_timing.h.active = 640}},
        {UNSUPPORTED(STANDARD), .mode = {STANDARD(480P)}},
        {UNSUPPORTED(OUTPUT), .mode = {OUTPUT(DVI)}},
        {UNSUPPORTED(CLOCK_TOO_HIGH), .mode = {SIZE_AT(1600, 1200, 165000001), OUTPUT(VGA_BYPASS)}},
    };
    struct rig rig;

    expect_refusals(chip, ROWS(rows));
    bench_open(&rig, chip, NULL);
    cr_expect_eq(chrontel_set_gpio(&rig.device, 0, CHRONTEL_GPIO_LOW), CHRONTEL_ERROR_UNDOCUMENTED);
}

/* SiS's driver clears the rest of register 02 with the colour, and has no position control. */
Test(ch7017, controls)
{
    /* Centred, HP is 46 and VP 262. Register 03 also routes the ports. */
    static const struct adjustment rows[] = {
        {CONTROL(H_POSITION), -45, 465, 0, 210, "03=9D 05=00"},
        {CONTROL(V_POSITION), -131, 131, 0, 6, "03=85 06=05"},
        {CONTROL(BRIGHTNESS), -66, 39, 0, 39, "07=AA"},
        {CONTROL(CONTRAST), 0, 7, 3, 5, "08=05"},
        {CONTROL(TEXT_ENHANCEMENT), 0, 7, 5, 2, "03=8A"},
        {CONTROL(FLICKER_FILTER), 0, 3, 1, 2, "01=6B"},
        {CONTROL(CHROMA_FLICKER_FILTER), 0, 3, 2, 1, "01=57"},
        {CONTROL(CVBS_LUMA_BANDWIDTH), 0, 3, 2, 0, "02=FC"},
        {CONTROL(SVIDEO_LUMA_BANDWIDTH), 0, 3, 3, 2, "02=FA"},
        {CONTROL(CHROMA_BANDWIDTH), 0, 1, 1, 0, "02=EE"},
        {CONTROL(MONOCHROME), 0, 1, 0, 1, "02=DE"},
        {CONTROL(MONOCHROME), 0, 1, 0, 0, "02=FE"},
    };
    struct rig rig;

    expect_adjustments(chip, &mode_17, ROWS(rows));
    bench_start(&rig, chip, NULL, &(struct chrontel_mode){INTERLACED(720, 576)});
    expect_inactive(&rig, CONTROL_BIT(TEXT_ENHANCEMENT) | CONTROL_BIT(FLICKER_FILTER) |
                              CONTROL_BIT(CHROMA_FLICKER_FILTER));
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), OUTPUT(VGA_BYPASS)});
    expect_inactive(&rig, UINT32_MAX);
}

/* Intel's "off" leaves the TV path on, and VIA's "on" powers every DAC. */
Test(ch7017, start_up_and_power)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &mode_17);
    expect_order(&rig, "49=3E 1E=00/02 00=6A 1F=80 1E=02/02 49=2E $");
    cr_expect_eq(bench_count(&rig, "48=00/10"), 0, "a reset would cut a panel's power");
    bench_power(&rig, CHRONTEL_POWER_OFF);
    expect_order(&rig, "49=3E 1E=00/02 49=01 $");
    bench_power(&rig, CHRONTEL_POWER_ON);
    expect_order(&rig, "1E=02/02 49=2E $");
}

/* SiS's driver loads the nominal PAL-M increment, although its clock is up to 0.8 % off. */
Test(ch7017, fsci_follows_a_host_clock_that_is_off)
{
    struct rig rig;

    bench_start(&rig, chip, &(struct chrontel_board){CLOCK(SLAVE), SUBCARRIER(CLOCK)},
                &(struct chrontel_mode){SIZE_AT(1024, 768, 57954500), STANDARD(PAL_M)});
    cr_expect_eq(rig.tv.warnings, CHRONTEL_WARNING_FRAME_RATE);
    cr_expect_eq(rig_watch_tv(&rig).subcarrier_error_ppm, 0);
    expect_registers(&rig, "02=00/40 10=00/01");
}

Test(ch7017, detection_leaves_bypass_for_a_moment)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &(struct chrontel_mode){SIZE(640, 480), OUTPUT(VGA_BYPASS)});
    const struct chrontel_detection found = bench_detect(&rig, "occc");
    expect_order(&rig, "49=20 21=00/01 20=01/01 20=00/01 ?20 21=01/01 49=00/20 $");
    cr_expect_eq(found.raw & 0x1E, 0x1C);
    /* Blue is on DAC 0 or on DAC 3, so three loads are enough. */
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_VGA_BYPASS], CHRONTEL_LOAD_CONNECTED);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_LVDS], CHRONTEL_LOAD_UNKNOWN);
}

Test(ch7017, detection_judges_only_the_bank_that_it_senses)
{
    struct rig rig;

    bench_open(&rig, chip, NULL);
    for (uint8_t bank = 0; bank < 4; bank++) {
        cr_assert_eq(chrontel_write_register(&rig.device, 0, 0x73, (uint8_t)(bank << 5)),
                     CHRONTEL_OK);

        const struct chrontel_detection found = bench_detect(&rig, "cccc");
        const enum chrontel_load on_a = bank != 3 ? CHRONTEL_LOAD_CONNECTED : CHRONTEL_LOAD_UNKNOWN;
        const enum chrontel_load on_b = bank == 3 ? CHRONTEL_LOAD_CONNECTED : CHRONTEL_LOAD_UNKNOWN;

        cr_expect_eq(found.output[CHRONTEL_OUTPUT_CVBS], on_a);
        cr_expect_eq(found.output[CHRONTEL_OUTPUT_SVIDEO], on_a);
        cr_expect_eq(found.output[CHRONTEL_OUTPUT_SCART], on_a);
        cr_expect_eq(found.output[CHRONTEL_OUTPUT_YPBPR], on_b);
        cr_expect_eq(found.output[CHRONTEL_OUTPUT_VGA_BYPASS], on_b);
        cr_expect_eq(found.inferred, bank < 2);
    }
}

/* SiS's driver leaves the bit set. */
Test(ch7017, a_tv_left_running_free_follows_the_input_again)
{
    static const struct chrontel_chip *const encoders[] = {&chrontel_ch7011, &chrontel_ch7017,
                                                           &chrontel_ch7019};
    struct rig rig;

    for (size_t part = 0; part < LENGTH(encoders); part++) {
        bench_start(&rig, encoders[part], NULL, &mode_17);
        cr_assert_eq(chrontel_write_register(&rig.device, 0, 0x47, 0xD5), CHRONTEL_OK);
        cr_expect_eq(rig_watch_tv(&rig).problem, CHRONTEL_SIM_NO_SYNC);
        cr_assert_eq(rig_open(&rig), CHRONTEL_OK);
        bench_show(&rig, &mode_17);
        expect_order(&rig, "49=3E 47=55 49=2E $");
        expect_picture(&rig, "after other firmware");
    }
}

Test(ch7017, a_master_keeps_its_clock_with_no_dac_on)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &mode_17);
    cr_assert_eq(chrontel_limit_dacs(&rig.device, 0), CHRONTEL_OK);
    expect_registers(&rig, "49=3E 1E=02/02");
    bench_power(&rig, CHRONTEL_POWER_BLANKED);
    expect_registers(&rig, "49=3E 1E=02/02");
}

Test(ch7017, its_own_syncs_are_64_pixels_and_one_line)
{
    struct chrontel_report report;

    cr_assert_eq(
        chrontel_plan(chip, &(struct chrontel_board){SYNC(FROM_CHIP)}, &mode_17, &report, NULL),
        CHRONTEL_OK);
    cr_expect(report.input.h.sync == 64 && report.input.h.back_porch == 64);
    cr_expect(report.input.v.sync == 1 && report.input.v.back_porch == 79);
    cr_expect_eq(report.warnings, CHRONTEL_WARNING_SYNC_PULSES);
}

Test(ch7017, vp_follows_the_vertical_sync_of_interlaced_input)
{
    static const struct setting rows[] = {
        {"03=00/08 06=00", .mode = {INTERLACED(720, 480)}, WARNS(INFERRED)},
        {"03=08/08 06=01",
         .mode = {.input = {H(720, 736, 798, 858), V(480, 500, 506, 525), .interlaced = true}},
         WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}
