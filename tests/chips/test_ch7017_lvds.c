/* SPDX-License-Identifier: MIT */
/* The LVDS side of the CH7017, CH7018 and CH7019, by the Intel, SiS, VIA and WonderMedia drivers.
 */
#include "rows.h"

static const struct chrontel_chip *const parts[] = {&chrontel_ch7017, &chrontel_ch7018,
                                                    &chrontel_ch7019};
static const struct chrontel_chip *const chip = &chrontel_ch7017;

#define XGA_AT(clock_hz) SIZE_AT(1024, 768, clock_hz), OUTPUT(LVDS)
#define XGA              XGA_AT(65000000)

static const struct chrontel_mode xga = {XGA};
static const struct chrontel_mode tv = {SIZE(800, 600), STANDARD(PAL)};

/* Intel's driver leaves 64, 66, 76 and the timers to the BIOS, and stops at 160 MHz. */
Test(ch7017_lvds, links_and_bands)
{
    static const struct setting rows[] = {
        {"64=00/10 71=AD 72=A3 73=08/1F 76=AD 78=20 03=80/C0 15=00 1C=40/F0 63=00/C0 66=21/21 "
         "6F=00 "
         "70=40 74=F6 7D=02",
         .mode = {XGA_AT(99999999)}},
        /* Two links get a mix of vendors' values, and no driver runs one link so fast. */
        {"64=10/10 71=A3 72=AD 73=1B/1F 76=AF 78=60", .mode = {XGA_AT(100000000)}, WARNS(INFERRED)},
        {"64=10/10 71=A3 72=AD 73=1B/1F 7D=02", .mode = {XGA_AT(160000000)}, WARNS(INFERRED)},
        {"64=10/10 71=A3 72=AD 73=1E/1F 7D=1A",
         .mode = {SIZE_AT(1600, 1200, 162000000), OUTPUT(LVDS)}, WARNS(INFERRED)},
        {"64=00/10 71=A3 72=9D 73=0B/1F 76=AD 78=60", .board = {.panel.links = 1},
         .mode = {XGA_AT(108000000)}, WARNS(INFERRED)},
        {"64=10/10 72=AD 73=1B/1F 76=AF", .board = {.panel.links = 2}, .mode = {XGA},
         WARNS(INFERRED)},
        {"71=AD", .mode = {XGA_AT(20000000)}},
        {"71=AD", .mode = {XGA_AT(19999999)}, WARNS(CLOCK_RANGE)},
        {"71=A3", .board = {.panel.links = 2}, .mode = {XGA_AT(39999999)},
         .warnings = CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_CLOCK_RANGE},
    };
    for (size_t part = 0; part < LENGTH(parts); part++) {
        expect_settings(parts[part], ROWS(rows));
    }
}

Test(ch7017_lvds, the_boards_port_settings_reach_d1_alone)
{
    static const struct setting rows[] = {
        {"03=00/C0 1C=45/F5 1D=0B/0F 1F=02/E7",
         .board = {FORMAT(RGB565, DEFAULT), .clock_skew = 3, .clock_multiple = 2,
                   .invert_clock = true, .input_levels = CHRONTEL_LEVELS_CMOS,
                   .panel.shares_tv_port = true},
         .mode = {XGA}},
        {"03=00/C0 1C=40/F5 1D=00/0F 1F=80/E7", .board = {.panel.shares_tv_port = true},
         .mode = {XGA}},
        {"03=80/C0", .board = {FORMAT(RGB888, DEFAULT), SYNC(FROM_CHIP)}, .mode = {XGA}},
        {"03=80/C0", .board = {FORMAT(RGB565, DEFAULT)}, .mode = {XGA}, WARNS(NO_EFFECT)},
        {"03=80/C0", .board = {.clock_skew = 3}, .mode = {XGA}, WARNS(NO_EFFECT)},
        {"03=80/C0", .board = {.clock_multiple = 2}, .mode = {XGA}, WARNS(NO_EFFECT)},
        {"03=80/C0", .board = {.invert_clock = true}, .mode = {XGA}, WARNS(NO_EFFECT)},
        {"03=80/C0", .board = {.input_levels = CHRONTEL_LEVELS_CMOS}, .mode = {XGA},
         WARNS(NO_EFFECT)},
    };
    for (size_t part = 0; part < LENGTH(parts); part++) {
        expect_settings(parts[part], ROWS(rows));
    }
}

Test(ch7017_lvds, a_panel_on_d2_leaves_a_tv_that_other_firmware_started)
{
    struct rig rig;

    for (size_t part = 0; part < LENGTH(parts); part++) {
        bench_start(&rig, parts[part],
                    &(struct chrontel_board){FORMAT(RGB555, DEFAULT), .clock_skew = -5,
                                             .invert_clock = true},
                    &tv);
        rig.board =
            (struct chrontel_board){FORMAT(RGB565, DEFAULT), .clock_skew = 3, .clock_multiple = 2};
        cr_assert_eq(rig_open(&rig), CHRONTEL_OK);
        bench_show(&rig, &xga);
        cr_expect_eq(bench_count(&rig, "1D") + bench_count(&rig, "1F"), 0);
        expect_registers(&rig, "1C=4C 1D=45 1F=83");
        expect_picture(&rig, "both");
    }
}

Test(ch7017_lvds, a_panel_takes_no_ycbcr)
{
    struct rig rig;

    bench_start(&rig, chip, &(struct chrontel_board){.panel.shares_tv_port = true}, &xga);
    cr_assert_eq(chrontel_write_register(&rig.device, 0, 0x1F, 0x84), CHRONTEL_OK);
    cr_expect_eq(rig_watch_panel(&rig).problem, CHRONTEL_SIM_BAD_FORMAT);
}

Test(ch7017_lvds, depth_and_dithering)
{
    static const struct setting rows[] = {
        {"64=04", .mode = {XGA}},
        {"64=04", .board = {.panel.dither = CHRONTEL_DITHER_2D}, .mode = {XGA}},
        {"64=00", .board = {.panel.dither = CHRONTEL_DITHER_1D}, .mode = {XGA}},
        {"64=08", .board = {.panel.dither = CHRONTEL_DITHER_NONE}, .mode = {XGA}},
        {"64=28", .board = {.panel.format = CHRONTEL_PANEL_24BIT_SPWG}, .mode = {XGA}},
        {"64=29", .board = {.panel.format = CHRONTEL_PANEL_24BIT_OPENLDI}, .mode = {XGA}},
    };
    expect_settings(chip, ROWS(rows));
}

#define TIMES(t1, t2, t3, t4, t5)                                                                  \
    .panel = {.t1_ms = (t1), .t2_ms = (t2), .t3_ms = (t3), .t4_ms = (t4), .t5_ms = (t5)}

Test(ch7017_lvds, timers_round_up)
{
    static const struct setting rows[] = {
        {"67=32 68=6E 69=6E 6A=32 6B=09", .mode = {XGA}},
        /* WonderMedia's values. */
        {"67=31 68=68 69=68 6A=31 6B=04", .board = {TIMES(49, 208, 207, 49, 301)}, .mode = {XGA}},
        {"67=00 68=81 69=01 6A=01 6B=01", .board = {TIMES(256, 1, 2, 1, 1)}, .mode = {XGA}},
        {"67=01 68=7F 69=FF 6A=FF 6B=04", .board = {TIMES(1, 254, 254, 511, 400)}, .mode = {XGA}},
        /* The datasheet's range ends at 400 ms. */
        {"6B=3F", .board = {.panel.t5_ms = 6300}, .mode = {XGA}, WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7017_lvds, the_size_registers_are_the_up_scalers)
{
    static const struct setting rows[] = {
        {"5F=78 60=25 61=1A 62=78 63=05/87", .mode = {SIZE_AT(1400, 1050, 108000000), OUTPUT(LVDS)},
         WARNS(INFERRED)},
    };
    struct rig rig;

    expect_settings(chip, ROWS(rows));
    bench_start(&rig, &chrontel_ch7019, NULL, &xga);
    cr_expect_eq(bench_count(&rig, "5F") + bench_count(&rig, "61"), 0);
}

Test(ch7017_lvds, refusals)
{
    static const struct refusal rows[] = {
        {UNDOCUMENTED(UP_SCALER), .mode = {XGA, .picture_width = 1280}},
        {UNDOCUMENTED(UP_SCALER), .mode = {XGA, .output_timing.v.active = 1024}},
        /* Only ganged ports carry more than 165 MHz. */
        {UNDOCUMENTED(CLOCK_TOO_HIGH), .mode = {XGA_AT(165000001)}},
        {UNSUPPORTED(CLOCK_TOO_HIGH), .mode = {XGA_AT(330000001)}},
        {UNSUPPORTED(INTERLACE), .mode = {INTERLACED(1024, 768), OUTPUT(LVDS)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {SIZE_AT(2048, 768, 120000000), OUTPUT(LVDS)}},
        {BAD_ARGUMENT(STANDARD), .mode = {XGA, STANDARD(PAL)}},
        {UNSUPPORTED(FORMAT), .board = {FORMAT(YCBCR422, DEFAULT), .panel.shares_tv_port = true},
         .mode = {XGA}},
        {BAD_ARGUMENT(PANEL), .board = {.panel.links = 3}, .mode = {XGA}},
        {BAD_ARGUMENT(PANEL), .board = {.panel = {CHRONTEL_PANEL_24BIT_SPWG, CHRONTEL_DITHER_2D}},
         .mode = {XGA}},
        {UNSUPPORTED(PANEL_DELAY), .board = {.panel.t1_ms = 512}, .mode = {XGA}},
        {UNSUPPORTED(PANEL_DELAY), .board = {.panel.t2_ms = 255}, .mode = {XGA}},
        {UNSUPPORTED(PANEL_DELAY), .board = {.panel.t3_ms = 255}, .mode = {XGA}},
        {UNSUPPORTED(PANEL_DELAY), .board = {.panel.t4_ms = 512}, .mode = {XGA}},
        {UNSUPPORTED(PANEL_DELAY), .board = {.panel.t5_ms = 6301}, .mode = {XGA}},
    };
    static const struct refusal on_ch7019[] = {
        {UNSUPPORTED(UP_SCALER), .mode = {XGA, .picture_height = 1024}}};

    expect_refusals(chip, ROWS(rows));
    expect_refusals(&chrontel_ch7019, ROWS(on_ch7019));
}

Test(ch7017_lvds, start_up_backlight_and_power_down)
{
    struct rig rig;

    bench_start(&rig, chip, &(struct chrontel_board){TIMES(10, 100, 200, 300, 400)}, &xga);
    expect_order(&rig,
                 "63=40/40 64 67 71 76 63=00/40 +100 ?66 +500 66=01/01 48=10/18 +1 48=18/18 $");
    bench_power(&rig, CHRONTEL_POWER_BLANKED);
    expect_order(&rig, "66=01/21 $");
    bench_power(&rig, CHRONTEL_POWER_ON);
    expect_order(&rig, "66=21/21 $");
    /* Backlight, then the panel, and the links only after T3 and T4. */
    bench_power(&rig, CHRONTEL_POWER_OFF);
    expect_order(&rig, "66=01/21 66=00/21 +500000 63=40/40 $");
    bench_power(&rig, CHRONTEL_POWER_ON);
    expect_picture(&rig, "on again");
}

/* SiS's driver retries only once. */
Test(ch7017_lvds, a_failed_lock_is_retried_in_both_known_ways)
{
    struct rig rig;

    for (uint8_t failures = 0; failures < 13; failures++) {
        bench_open(&rig, chip, NULL);
        bench_power(&rig, CHRONTEL_POWER_OFF);
        rig.sim.wiring.failed_locks = failures;
        bench_show(&rig, &xga);
        expect_picture(&rig, "after retries");
        cr_expect_eq(bench_count(&rig, "76=00/04"), failures < 10 ? 0 : failures - 9U, "%u",
                     failures);
    }
    expect_order(&rig, "76=00/04 +100000 76=04/04 +100000 ?66");
}

/* VIA's driver enables it anyway. */
Test(ch7017_lvds, a_panel_is_never_enabled_without_lock)
{
    struct rig rig;

    bench_open(&rig, chip, NULL);
    rig.sim.wiring.failed_locks = CHRONTEL_SIM_NEVER_LOCKS;
    cr_expect_eq(rig_show(&rig, &xga), CHRONTEL_ERROR_TIMEOUT);
    cr_expect_eq(chrontel_last_cause(&rig.device), CHRONTEL_CAUSE_PLL_NOT_LOCKED);
    cr_expect_eq(bench_count(&rig, "66=01/01"), 0);
    expect_order(&rig, "76=00/04 63=40/40 $");
    rig.sim.wiring.failed_locks = 0;
    bench_show(&rig, &xga);
    expect_picture(&rig, "once it locks");
}

/* Intel's driver clears them. */
Test(ch7017_lvds, the_ddc_and_dac_switches_stay_as_found)
{
    struct rig rig;

    bench_open(&rig, chip, NULL);
    cr_assert_eq(chrontel_write_register(&rig.device, 0, 0x73, 0xE0), CHRONTEL_OK);
    cr_assert_eq(rig_open(&rig), CHRONTEL_OK);
    bench_show(&rig, &xga);
    expect_registers(&rig, "73=E8");
}

Test(ch7017_lvds, tv_and_panel_run_at_once)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &xga);
    rig.spy.watches = true;
    bench_show(&rig, &tv);
    cr_assert_eq(chrontel_set_output_power(&rig.device, CHRONTEL_OUTPUT_CVBS, CHRONTEL_POWER_OFF),
                 CHRONTEL_OK);
    cr_expect_not(rig.spy.traffic.lost_panel);
    bench_show(&rig, &tv);
    expect_picture(&rig, "TV after panel");

    spy_forget(&rig.spy);
    cr_assert_eq(chrontel_set_output_power(&rig.device, CHRONTEL_OUTPUT_LVDS, CHRONTEL_POWER_OFF),
                 CHRONTEL_OK);
    cr_expect_not(rig.spy.traffic.lost_picture);
    bench_show(&rig, &(struct chrontel_mode){XGA_AT(108000000)});
    expect_picture(&rig, "panel after TV");
    expect_registers(&rig, "00=C3 1C=48 49=2E 73=5B/7F");
}

Test(ch7017_lvds, an_adopted_panel_on_the_first_port_is_not_restarted_by_its_own_mode)
{
    struct rig rig;

    bench_start(&rig, chip, &(struct chrontel_board){.panel.shares_tv_port = true}, &xga);
    cr_assert_eq(rig_adopt(&rig), CHRONTEL_OK);
    bench_show(&rig, &xga);
    cr_expect_eq(rig.spy.traffic.delay_us, 0);
    expect_picture(&rig, "after adoption");
}
