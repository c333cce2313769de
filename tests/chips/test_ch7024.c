/* SPDX-License-Identifier: MIT */
/* The CH7023 and CH7024, by their datasheet and the Freescale, Atmel, Armadeus and Dingoo drivers.
 */
#include "rows.h"

static const struct chrontel_chip *const chip = &chrontel_ch7024;

/* It meets NTSC's rate at 25174825 Hz. */
#define VGA_AT(clock_hz) .input = {(clock_hz), H(640, 656, 752, 800), V(480, 490, 492, 525)}

static const struct chrontel_mode qvga = {SIZE(320, 240)};

Test(ch7024, standards_and_outputs)
{
    static const struct setting rows[] = {
        {"0A=10 04=08", .mode = {STANDARD(NTSC)}},
        {"0A=11", .mode = {STANDARD(NTSC_J)}},
        {"0A=12", .mode = {STANDARD(NTSC_443)}},
        {"0A=13 2B=41 2C=EB 2D=00", .mode = {STANDARD(PAL)}},
        /* The datasheet gives PAL-M 625 lines; N shows the 525. */
        {"0A=14 2B=36 2C=FC 2D=90", .mode = {STANDARD(PAL_M)}},
        {"0A=15", .mode = {STANDARD(PAL_N)}},
        {"0A=16", .mode = {STANDARD(PAL_NC)}},
        {"0A=17", .mode = {STANDARD(PAL_60)}},
        {"0A=63 04=00", .mode = {STANDARD(PAL), OUTPUT(SVIDEO)}},
        {"63=C0", .board = {.termination = CHRONTEL_TERMINATION_SINGLE}},
        {"63=C2", .board = {.termination = CHRONTEL_TERMINATION_DOUBLE}},
    };
    expect_settings(chip, ROWS(rows));
    expect_settings(&chrontel_ch7023, ROWS(rows));
}

Test(ch7024, formats_and_wirings)
{
    static const struct setting rows[] = {
        {"0C=00 0D=00", .board = {FORMAT(RGB888, PARALLEL)}},
        {"0D=01", .board = {FORMAT(RGB888_DVO, PARALLEL)}},
        {"0D=02", .board = {FORMAT(RGB666, PARALLEL)}},
        {"0D=03", .board = {FORMAT(RGB565, PARALLEL)}},
        {"0D=04", .board = {FORMAT(RGB555, PARALLEL)}},
        /* With CBCRSW at 0 the first chroma sample is Cr, and that bit's place is unknown. */
        {"0D=05", .board = {FORMAT(YCBCR422, PARALLEL)}, WARNS(INFERRED)},
        {"0D=05", .board = {FORMAT(YCBCR422, PARALLEL)}, .mode = {SIZE(639, 480)},
         .warnings = CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_INPUT_SIZE},
        {"0D=06", .board = {FORMAT(YCBCR444, PARALLEL)}, .mode = {SIZE(639, 480)}},
        {"0D=06", .board = {FORMAT(YCBCR444, PARALLEL)}},
        {"0C=01 0D=00", .board = {FORMAT(RGB888, 2_WORDS)}, WARNS(INFERRED)},
        {"0C=01 0D=01", .board = {FORMAT(RGB888_DVO, 2_WORDS)}, WARNS(INFERRED)},
        {"0C=01 0D=45", .board = {FORMAT(YCBCR422, 2_WORDS), .reverse_bits = true},
         WARNS(INFERRED)},
        {"0C=01 0D=06", .board = {FORMAT(YCBCR444, 2_WORDS)}, WARNS(INFERRED)},
        {"0D=08", .board = {ORDER(RBG)}},
        {"0D=10", .board = {ORDER(GRB)}},
        {"0D=18", .board = {ORDER(GBR)}},
        {"0D=20", .board = {ORDER(BRG)}},
        {"0D=28", .board = {ORDER(BGR)}},
        {"0D=40", .board = {.reverse_bits = true}},
        {"0D=33", .board = {FORMAT(RGB565, PARALLEL), ALIGNED(PACKED)}},
        {"0D=3C", .board = {FORMAT(RGB555, PARALLEL), ALIGNED(SPLIT_GREEN)}},
        {"0D=AA", .board = {FORMAT(RGB666, PARALLEL), ALIGNED(HIGH), ORDER(BGR)}},
        {"0D=8D", .board = {FORMAT(YCBCR422, PARALLEL), ALIGNED(HIGH), ORDER(RBG)},
         WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7024, syncs_and_timing)
{
    static const struct setting rows[] = {
        {"0E=00 1D=9C", .board = {.input_levels = CHRONTEL_LEVELS_CMOS}},
        {"0E=01", .board = {.input_levels = CHRONTEL_LEVELS_DIFFERENTIAL}},
        {"0E=02", .board = {SYNC(FROM_CHIP)}, WARNS(INFERRED)},
        {"0E=04", .mode = {.input.vsync_positive = true}},
        {"0E=08", .mode = {.input.hsync_positive = true}},
        {"0E=40", .board = {FORMAT(YCBCR444, PARALLEL), SYNC(EMBEDDED)}, WARNS(INFERRED)},
        {"1D=9E", .board = {.invert_clock = true}},
        /* Every field needs its upper bits. */
        {"11=2A 12=D0 13=78 14=09 15=2C 16=04 17=1E 18=08 19=84 1A=2C 1B=3F",
         .mode = {.input = {H(720, 1020, 1280, 1400), V(520, 820, 883, 900)}, STANDARD(PAL)},
         WARNS(INFERRED)},
        /* A sync that the chip only listens to may be wider than its field. */
        {"1B=3F", .mode = {.input = {H(640, 656, 752, 800), V(480, 490, 590, 600)}}},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7024, clock_ratio_and_bands)
{
    static const struct setting rows[] = {
        {"2E=3B 28=25 29=0A 2A=D0 2B=36 2C=FC 2D=90 30=1B 31=12", .mode = {VGA_AT(0)}},
        /* No board is known in the lowest band or the highest. */
        {"30=00 31=15", .mode = {SIZE(220, 176)}, WARNS(INFERRED)},
        {"30=24 31=11",
         .mode = {.input = {H(720, 736, 800, 1200), V(576, 580, 582, 700)}, STANDARD(PAL)},
         WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7024, subcarrier)
{
    static const struct setting rows[] = {
        {"1C=80", .mode = {VGA_AT(25175000)}},
        /* 86 ppm off. The increment is the chip's own after reset. */
        {"1C=90 0B=04 34=01 35=19 36=F5 37=3F", .mode = {VGA_AT(25177000)}, WARNS(ASSUMED_CRYSTAL)},
        {"1C=90", .board = {.crystal_hz = 13000000}, .mode = {VGA_AT(25178000)}, WARNS(FRAME_RATE)},
        {"1C=90 0B=04", .board = {SUBCARRIER(CRYSTAL)}, WARNS(ASSUMED_CRYSTAL)},
        /* With no clock stated, a crystal is used only if the board is known to have it. */
        {"1C=90 0B=03", .board = {.crystal_hz = 12000000}},
        {"1C=90 0B=03", .board = {.crystal_hz = 12000000}, .mode = {VGA_AT(0)}},
        {"1C=80", .mode = {VGA_AT(0)}},
        {"1C=80", .board = {NO_CRYSTAL}},
        {"1C=80", .board = {SUBCARRIER(CLOCK), .crystal_hz = 12000000}},
        /* The Dingoo A320 and the i.MX31 3-Stack state both, and take the clock. */
        {"1C=80", .board = {.crystal_hz = 12000000},
         .mode = {.input = {12000000, H(320, 327, 387, 736), V(240, 243, 253, 272)}}},
        {"1C=80", .board = {.crystal_hz = 26000000},
         .mode = {.input = {26600000, H(640, 890, 950, 950), V(480, 520, 560, 560)},
                  STANDARD(PAL)}},
        {"1C=80", .board = {NO_CRYSTAL}, .mode = {VGA_AT(25178000)},
         .warnings = CHRONTEL_WARNING_FRAME_RATE | CHRONTEL_WARNING_SUBCARRIER},
        {"1C=80", .board = {SUBCARRIER(CLOCK)}, .mode = {VGA_AT(25177000)}},
        {"1C=90 0B=03", .board = {SUBCARRIER(CRYSTAL), .crystal_hz = 12000000}},
        {"1C=90 0B=08", .board = {SUBCARRIER(CRYSTAL), .crystal_hz = 16000000}},
        {"1C=90 0B=0B", .board = {SUBCARRIER(CRYSTAL), .crystal_hz = 26000000}},
        {"1C=90 0B=0C", .board = {SUBCARRIER(CRYSTAL), .crystal_hz = 27000000}},
        /* A code known only from the CH7026, and a crystal with no code. */
        {"1C=90 0B=0A", .board = {SUBCARRIER(CRYSTAL), .crystal_hz = 20000000}, WARNS(INFERRED)},
        {"1C=90 0B=80/80", .board = {SUBCARRIER(CRYSTAL), .crystal_hz = 24000000}, WARNS(INFERRED)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7024, a_suggested_clock_is_no_stated_one)
{
    static const struct chrontel_board board = {.crystal_hz = 12000000};

    for (enum chrontel_standard standard = CHRONTEL_STANDARD_NTSC;
         standard <= CHRONTEL_STANDARD_PAL_60; standard++) {
        struct chrontel_mode mode = {SIZE(320, 240), .standard = standard};
        struct chrontel_registers registers;

        cr_assert_eq(chrontel_suggest_timing(chip, &board, &mode, NULL), CHRONTEL_OK);
        cr_assert_eq(chrontel_plan(chip, &board, &mode, NULL, &registers), CHRONTEL_OK);
        expect_planned(&registers, "1C=90");
        mode.input.pixel_clock_hz++;
        cr_assert_eq(chrontel_plan(chip, &board, &mode, NULL, &registers), CHRONTEL_OK);
        expect_planned(&registers, "1C=80");
    }
}

Test(ch7024, picture_size)
{
    static const struct setting rows[] = {
        /* 4:3 is 1408 samples to 480 lines, or 1404 to 576: 1338x456, 1333x547 and 1232x420. */
        {"1E=05 1F=3A", .mode = {STANDARD(NTSC)}},
        {"1E=05 1F=35", .mode = {STANDARD(PAL)}},
        {"1E=04 1F=D0", .mode = {.picture_height = 420}},
        {"1E=05 1F=A0", .mode = {.picture_width = 1440}},
        {"1E=04 1F=E0", .mode = {.picture_width = 1248}},
        /* 480 x 525 / 420 lines. */
        {"17=08/0C 19=58", .mode = {.picture_height = 420}},
        {"17=08/0C 19=0D 1E=05 1F=80", .mode = {VGA_AT(0), .picture_height = 420},
         WARNS(PICTURE_HEIGHT)},
        {"17=04/0C 19=F4 1E=05 1F=A0",
         .mode = {.input = {H(640, 656, 752, 800), V(480, 490, 492, 500)}}, WARNS(OVERSCAN)},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7024, a_refused_frame_rate_comes_with_the_clock_that_works)
{
    struct chrontel_report report;

    cr_expect_eq(chrontel_plan(chip, NULL, &(struct chrontel_mode){VGA_AT(25678000)}, NULL, NULL),
                 CHRONTEL_OK);
    cr_expect_eq(
        chrontel_plan(chip, NULL, &(struct chrontel_mode){VGA_AT(25679000)}, &report, NULL),
        CHRONTEL_ERROR_UNSUPPORTED);
    cr_expect_eq(report.cause, CHRONTEL_CAUSE_FRAME_RATE);
    cr_expect_eq(report.ideal_pixel_clock_hz, 25174825);
}

Test(ch7024, refusals)
{
    static const struct refusal rows[] = {
        {UNDOCUMENTED(CLOCK_ROLE), .board = {CLOCK(MASTER)}},
        {UNDOCUMENTED(CLOCK_OUT_MULTIPLE), .board = {.clock_out_multiple = 2}},
        {UNDOCUMENTED(INTERLACE), .mode = {INTERLACED(720, 480)}},
        {UNDOCUMENTED(INTERLACE), .mode = {INTERLACED(720, 576)}},
        {UNDOCUMENTED(OUTPUT), .mode = {OUTPUT(DUAL_CVBS)}},
        {UNDOCUMENTED(DOT_CRAWL), .mode = {.freeze_dot_crawl = true}},
        {UNDOCUMENTED(CLOCK_MULTIPLE), .board = {FORMAT(RGB888, 2_WORDS), .clock_multiple = 2}},
        {UNSUPPORTED(CLOCK_MULTIPLE), .board = {.clock_multiple = 2}},
        {UNSUPPORTED(INTERLACE), .mode = {INTERLACED(640, 480)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {SIZE(219, 176)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {SIZE(220, 175)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {SIZE(721, 576)}},
        {UNSUPPORTED(INPUT_SIZE), .mode = {SIZE(720, 577)}},
        {UNSUPPORTED(TOTALS), .mode = {.input = {H(640, 656, 752, 2048), V(480, 490, 492, 500)}}},
        {UNSUPPORTED(TOTALS), .mode = {.input = {H(640, 656, 752, 800), V(480, 490, 492, 1024)}}},
        {UNSUPPORTED(SYNC_TIMING), .board = {SYNC(FROM_CHIP)},
         .mode = {.input = {H(640, 656, 752, 800), V(480, 490, 554, 600)}}},
        {UNSUPPORTED(FRAME_RATE), .mode = {VGA_AT(25175000), STANDARD(PAL)}},
        {UNSUPPORTED(CLOCK_TOO_LOW),
         .mode = {.input = {H(220, 222, 224, 230), V(176, 178, 180, 182)}, STANDARD(PAL)}},
        {UNSUPPORTED(CLOCK_TOO_HIGH),
         .mode = {.input = {H(640, 656, 752, 2000), V(480, 490, 492, 600)}}},
        {UNSUPPORTED(CRYSTAL), .board = {.crystal_hz = 2299999}},
        {UNSUPPORTED(CRYSTAL), .board = {.crystal_hz = 64000001}},
        {UNSUPPORTED(PICTURE_SIZE), .mode = {.picture_width = 1441}},
        {UNSUPPORTED(OUTPUT), .mode = {OUTPUT(CVBS_SVIDEO)}},
        {UNSUPPORTED(SCALE), .mode = {.scale = {7, 8}}},
        {UNSUPPORTED(DE_ACTIVE_LOW), .board = {.de_active_low = true}},
        {UNSUPPORTED(DATA_BUS), .board = {FORMAT(RGB565, 2_WORDS)}},
        {UNSUPPORTED(ALIGNMENT), .board = {ALIGNED(PACKED)}},
        {UNSUPPORTED(COMPONENT_ORDER),
         .board = {FORMAT(RGB565, PARALLEL), ALIGNED(PACKED), ORDER(BGR)}},
        {UNSUPPORTED(COMPONENT_ORDER), .board = {FORMAT(YCBCR422, PARALLEL), ORDER(GRB)}},
        {UNSUPPORTED(COMPONENT_ORDER), .board = {FORMAT(RGB888, 2_WORDS), ORDER(BGR)}},
        {UNSUPPORTED(REVERSE_BITS), .board = {FORMAT(RGB888, 2_WORDS), .reverse_bits = true}},
    };
    expect_refusals(chip, ROWS(rows));
}

Test(ch7024, controls)
{
    /* The lower address of a position has its two low bits. */
    static const struct adjustment rows[] = {
        {CONTROL(HUE), 0, 127, 64, 127, "05=7F"},
        {CONTROL(SATURATION), 0, 127, 64, 1, "06=01"},
        {CONTROL(CONTRAST), 0, 127, 64, 100, "07=64"},
        {CONTROL(BRIGHTNESS), 0, 255, 128, 144, "08=90"},
        {CONTROL(SHARPNESS), 0, 7, 4, 7, "09=07"},
        {CONTROL(FLICKER_FILTER), 0, 7, 1, 6, "10=06"},
        {CONTROL(V_POSITION), -512, 511, 0, -9, "20=03 21=7D"},
        {CONTROL(H_POSITION), -512, 511, 0, 510, "22=02 23=FF"},
    };
    expect_adjustments(chip, &qvga, ROWS(rows));
}

/* Freescale's driver powers both DACs before it programs anything, and resets on every resume.
 * Dingoo's switches off with C1. */
Test(ch7024, start_up_and_power)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &qvga);
    expect_order(&rig, "03=00 03=03 2E 04=08 $");
    cr_expect_eq(bench_count(&rig, "04=00/01"), 1);
    /* Colours may flicker unless a change of mode goes through a power-down. */
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), STANDARD(PAL)});
    expect_order(&rig, "04=01/01 0A=13 04=08 $");
    bench_power(&rig, CHRONTEL_POWER_BLANKED);
    expect_order(&rig, "04=0C $");
    bench_power(&rig, CHRONTEL_POWER_OFF);
    expect_order(&rig, "04=0D $");
    bench_power(&rig, CHRONTEL_POWER_ON);
    cr_expect_eq(rig.spy.traffic.writes, 1);
    expect_picture(&rig, "resumed");
}

Test(ch7024, bursts_are_opt_in)
{
    struct rig rig;

    for (int allowed = 0; allowed < 2; allowed++) {
        rig_init(&rig, chip, &(struct chrontel_board){.allow_bursts = allowed != 0}, 1);
        cr_assert_eq(rig_open(&rig), CHRONTEL_OK);
        bench_show(&rig, &qvga);
        size_t bursts = 0;
        for (size_t index = 0; index < rig.spy.traffic.transfers; index++) {
            bursts += rig.spy.log[index].tx_len > 2;
        }
        cr_expect_eq(bursts != 0, allowed != 0);
        expect_picture(&rig, "bursts");
    }
}

Test(ch7024, detection)
{
    struct rig rig;

    bench_open(&rig, chip, NULL);
    const struct chrontel_detection found = bench_detect(&rig, "co");
    expect_order(&rig, "04=00 62=B4 +50000 ?7E 62=34 04=01 $");
    cr_expect_eq(found.raw & 0x03, 0x01);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_CVBS], CHRONTEL_LOAD_CONNECTED);
    cr_expect_eq(found.output[CHRONTEL_OUTPUT_SVIDEO], CHRONTEL_LOAD_OPEN);
    cr_expect(found.inferred, "only the composite pin's field is known on this chip");
    cr_expect_eq(bench_detect(&rig, "so").output[CHRONTEL_OUTPUT_CVBS], CHRONTEL_LOAD_SHORTED);
    cr_expect_eq(bench_detect(&rig, "oc").output[CHRONTEL_OUTPUT_SVIDEO], CHRONTEL_LOAD_CONNECTED);

    /* Which field is Y and which C is unknown, so one load on S-Video can't be placed. */
    bench_show(&rig, &(struct chrontel_mode){SIZE(320, 240), OUTPUT(SVIDEO)});
    cr_expect_eq(bench_detect(&rig, "cc").output[CHRONTEL_OUTPUT_SVIDEO], CHRONTEL_LOAD_CONNECTED);
    cr_expect_eq(bench_detect(&rig, "co").dac[0], CHRONTEL_LOAD_UNKNOWN);
    cr_expect_eq(bench_detect(&rig, "cc").output[CHRONTEL_OUTPUT_CVBS], CHRONTEL_LOAD_UNKNOWN);
}
