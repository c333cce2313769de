/* SPDX-License-Identifier: MIT */
/* Where the CH7004 to CH7008 and the CH7013 differ from the CH7003, by the Linux, SiS and Socle
 * drivers. */
#include "rows.h"

static const struct chrontel_chip *const relatives[] = {
    &chrontel_ch7007, &chrontel_ch7008, &chrontel_ch7004,
    &chrontel_ch7005, &chrontel_ch7006, &chrontel_ch7013,
};
/* The first two have the multiplexed low-voltage port. */
#define NARROW_COUNT 2

static const struct chrontel_mode vga = {SIZE(640, 480)};

Test(ch7003_relatives, the_flicker_register_has_three_fields)
{
    /* The chip reads the two low fields back exchanged. */
    static const struct adjustment rows[] = {
        {CONTROL(CHROMA_FLICKER_FILTER), 0, 2, 2, 1, "01=16"},
        {CONTROL(FLICKER_FILTER), 0, 2, 2, 0, "01=24"},
        {CONTROL(TEXT_ENHANCEMENT), 0, 2, 1, 0, "01=22"},
    };
    struct rig rig;
    int32_t value = 0;

    for (size_t index = 0; index < LENGTH(relatives); index++) {
        expect_adjustments(relatives[index], &vga, ROWS(rows));
        bench_start(&rig, relatives[index], NULL, &vga);
        expect_order(&rig, "01=29");
        cr_expect_eq(chrontel_verify(&rig.device), CHRONTEL_OK);
        cr_assert_eq(rig_adopt(&rig), CHRONTEL_OK);
        cr_assert_eq(chrontel_get_control(&rig.device, CONTROL(TEXT_ENHANCEMENT), &value),
                     CHRONTEL_OK);
        cr_expect_eq(value, 1);
        cr_assert_eq(chrontel_set_control(&rig.device, CONTROL(CHROMA_FLICKER_FILTER), 0),
                     CHRONTEL_OK);
        expect_order(&rig, "01=09 $");
    }
}

Test(ch7003_relatives, register_3d_is_cleared_at_start_and_on_resume)
{
    struct rig rig;

    for (size_t index = 0; index < LENGTH(relatives); index++) {
        bench_start(&rig, relatives[index], NULL, &vga);
        expect_order(&rig, "0E=00/08 1C=00/10 0E=0A 3D=00 $");
        bench_power(&rig, CHRONTEL_POWER_BLANKED);
        expect_order(&rig, "0E=09 $");
        bench_power(&rig, CHRONTEL_POWER_OFF);
        expect_order(&rig, "0E=0C/0C $");
        bench_power(&rig, CHRONTEL_POWER_ON);
        expect_order(&rig, "0E=0A 3D=00 $");
        /* What it reads as is unknown, so adoption must not take that over. */
        cr_assert_eq(rig_adopt(&rig), CHRONTEL_OK);
        bench_power(&rig, CHRONTEL_POWER_OFF);
        bench_power(&rig, CHRONTEL_POWER_ON);
        expect_order(&rig, "3D=00 $");
    }
}

Test(ch7003_relatives, interlaced_modes)
{
    /* They were seen only on a CH7007. FSCI is 2A098ACB and 21F07C1F. */
    for (size_t index = 0; index < LENGTH(relatives); index++) {
        static const struct setting rows[] = {
            {"00=A1 14=21 15=1F 20=10/10 18=02 19=0A 1A=00 1B=09/0F 1C=08/0F 1D=0A 1E=0C 1F=0B",
             .mode = {INTERLACED(720, 576)}, WARNS(INFERRED)},
            {"00=A9 14=21 15=1F 20=10/10 18=02 19=01 1A=0F 1B=00/0F 1C=07/0F 1D=0C 1E=01 1F=0F",
             .mode = {INTERLACED(720, 480)}, WARNS(INFERRED)},
        };
        expect_settings(relatives[index], ROWS(rows));
    }
}

/* Socle's board writes 06 as D5, or as C5 with the other edge. */
Test(ch7003_relatives, bt656_has_a_clock_for_each_byte)
{
    static const struct setting rows[] = {
        {"00=A9 04=09 06=D5 0D=08/0C", .board = {FORMAT(YCBCR422, 2_WORDS), SYNC(EMBEDDED)},
         .mode = {INTERLACED(720, 480)}, WARNS(INFERRED)},
        {"06=C5", .board = {FORMAT(YCBCR422, 2_WORDS), .invert_clock = true},
         .mode = {INTERLACED(720, 480)}, WARNS(INFERRED)},
        {"06=D0", .board = {FORMAT(YCBCR422, 2_WORDS), .clock_multiple = 1},
         .mode = {INTERLACED(720, 576)},
         .warnings = CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_CLOCK_RANGE},
    };
    struct rig rig;

    for (size_t index = 0; index < LENGTH(relatives); index++) {
        expect_settings(relatives[index], ROWS(rows));
    }
    bench_start(&rig, &chrontel_ch7007, &rows[2].board, &rows[2].mode);
    cr_expect_eq(rig.sim.violations, CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_CLOCK_RANGE));
}

Test(ch7003_relatives, the_position_of_socles_board_is_within_reach)
{
    struct rig rig;

    bench_start(
        &rig, &chrontel_ch7007,
        &(struct chrontel_board){FORMAT(YCBCR422, 2_WORDS), SYNC(EMBEDDED), .pipeline_delay = 24},
        &(struct chrontel_mode){INTERLACED(720, 480)});
    cr_assert_eq(chrontel_set_control(&rig.device, CONTROL(H_POSITION), -25), CHRONTEL_OK);
    expect_registers(&rig, "07=92 08=00 0A=06 0B=00");
}

Test(ch7003_relatives, the_low_voltage_port)
{
    static const struct setting rows[] = {
        {"04=04 1B=00/30", .board = {.format = CHRONTEL_FORMAT_DEFAULT}},
        {"04=05", .board = {FORMAT(RGB888_DVO, DEFAULT)}},
        {"04=07", .board = {FORMAT(RGB565, DEFAULT)}},
        {"04=08", .board = {FORMAT(RGB555, DEFAULT)}},
        {"04=09", .board = {FORMAT(YCBCR422, DEFAULT)}},
        {"1B=20/3F", .board = {.supplies = CHRONTEL_SUPPLY_CLOCK_OUT_3V3}},
        {"1B=10/3F", .board = {.invert_clock_out = true}},
    };
    static const struct refusal narrow[] = {
        {UNSUPPORTED(DATA_BUS), .board = {FORMAT(RGB565, PARALLEL)}},
        {UNSUPPORTED(DATA_BUS), .board = {FORMAT(RGB888, 3_WORDS)}},
    };
    static const struct refusal wide[] = {
        {UNDOCUMENTED(INVERT_CLOCK_OUT), .board = {.invert_clock_out = true}},
        {UNDOCUMENTED(SUPPLIES), .board = {.supplies = CHRONTEL_SUPPLY_CLOCK_OUT_3V3}},
    };

    for (size_t index = 0; index < NARROW_COUNT; index++) {
        expect_settings(relatives[index], ROWS(rows));
        expect_refusals(relatives[index], ROWS(narrow));
    }
    for (size_t index = NARROW_COUNT; index < LENGTH(relatives); index++) {
        expect_refusals(relatives[index], ROWS(wide));
    }
}

Test(ch7003_relatives, gpio_shares_its_registers_with_fsci)
{
    struct rig rig;
    bool high = false;

    for (size_t index = 0; index < NARROW_COUNT; index++) {
        /* FSCI is 20800000, and then 266F1FD0. */
        bench_start(&rig, relatives[index], NULL, &vga);
        cr_assert_eq(chrontel_set_gpio(&rig.device, 0, CHRONTEL_GPIO_LOW), CHRONTEL_OK);
        cr_assert_eq(chrontel_set_gpio(&rig.device, 1, CHRONTEL_GPIO_HIGH), CHRONTEL_OK);
        expect_registers(&rig, "1B=80/CF 1C=00/DF");
        bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), STANDARD(PAL)});
        expect_registers(&rig, "1B=8F/CF 1C=01/DF");
        cr_assert_eq(chrontel_set_gpio(&rig.device, 0, CHRONTEL_GPIO_INPUT), CHRONTEL_OK);
        expect_registers(&rig, "1C=41/DF");
        cr_assert_eq(chrontel_get_gpio(&rig.device, 0, &high), CHRONTEL_OK);
        cr_expect(high);
        expect_picture(&rig, "GPIO");
    }
}
