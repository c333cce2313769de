/* SPDX-License-Identifier: MIT */
/* The input's syncs on every encoder with fixed modes: who makes them, and what counts from them.
 */
#include "rows.h"

/* Where a register map keeps VP. Its ninth bit is in another register. */
static const struct interlaced_chip {
    const struct chrontel_chip *chip;
    uint8_t low_address;
    uint8_t high_address;
    uint8_t high_mask;
} interlaced_chips[] = {
    {&chrontel_ch7007, 0x0B, 0x08, 0x01},
    {&chrontel_ch7206, 0x06, 0x03, 0x08},
    {&chrontel_ch7017, 0x06, 0x03, 0x08},
};

static uint32_t planned_vp(const struct interlaced_chip *part, const struct chrontel_timing *input)
{
    struct chrontel_registers registers;

    cr_assert_eq(
        chrontel_plan(part->chip, NULL, &(struct chrontel_mode){.input = *input}, NULL, &registers),
        CHRONTEL_OK);
    return registers.value[part->low_address] +
           ((registers.value[part->high_address] & part->high_mask) != 0 ? 256U : 0U);
}

/* VP delays the TV's sync from the host's, in lines of a field, and wraps after 262 or 312. */
Test(fixed_syncs, vp_follows_an_interlaced_hosts_vertical_sync)
{
    static const struct {
        struct chrontel_timing input;
        uint32_t vp;
    } rows[] = {
        {{H(720, 736, 798, 858), V(480, 488, 494, 525), .interlaced = true}, 0},
        {{H(720, 736, 798, 858), V(480, 488, 490, 525), .interlaced = true}, 0},
        {{H(720, 736, 798, 858), V(480, 480, 486, 525), .interlaced = true}, 4},
        {{H(720, 736, 798, 858), V(480, 490, 496, 525), .interlaced = true}, 262},
        {{H(720, 736, 798, 858), V(480, 500, 506, 525), .interlaced = true}, 257},
        {{H(720, 732, 795, 864), V(576, 580, 586, 625), .interlaced = true}, 0},
        {{H(720, 732, 795, 864), V(576, 576, 582, 625), .interlaced = true}, 2},
        {{H(720, 732, 795, 864), V(576, 582, 588, 625), .interlaced = true}, 312},
        {{H(720, 732, 795, 864), V(576, 592, 598, 625), .interlaced = true}, 307},
    };

    for (size_t part = 0; part < LENGTH(interlaced_chips); part++) {
        for (size_t row = 0; row < LENGTH(rows); row++) {
            const struct interlaced_chip *const map = &interlaced_chips[part];
            struct rig rig;

            cr_expect_eq(planned_vp(map, &rows[row].input), rows[row].vp, "CH%u, row %zu",
                         part_of(map->chip), row);
            bench_start(&rig, map->chip, NULL, &(struct chrontel_mode){.input = rows[row].input});
            expect_picture(&rig, "a moved sync");
        }
    }
}

static bool is_same_axis(const struct chrontel_axis *a, const struct chrontel_axis *b)
{
    return a->active == b->active && a->front_porch == b->front_porch && a->sync == b->sync &&
           a->back_porch == b->back_porch;
}

/* 64 pixels; two lines on the CH7003's map and one on the CH7009's, in each field. */
Test(fixed_syncs, a_chip_that_drives_them_reports_its_own_pulses)
{
    static const struct {
        const struct chrontel_chip *chip;
        struct chrontel_mode mode;
        struct chrontel_timing made;
        uint16_t warnings;
    } rows[] = {
        {&chrontel_ch7003, {SIZE(640, 480)}, {H(640, 672, 736, 784), V(480, 510, 512, 600)}, 0},
        {&chrontel_ch7017, {SIZE(640, 480)}, {H(640, 672, 736, 784), V(480, 510, 511, 600)}, 0},
        {&chrontel_ch7007,
         {INTERLACED(720, 480)},
         {H(720, 736, 800, 858), V(480, 488, 492, 525)},
         0},
        {&chrontel_ch7206,
         {INTERLACED(720, 576)},
         {H(720, 732, 796, 864), V(576, 580, 582, 625)},
         0},
        {&chrontel_ch7003,
         {.input = {H(640, 656, 720, 784), V(480, 520, 522, 600)}},
         {H(640, 656, 720, 784), V(480, 520, 522, 600)},
         0},
        {&chrontel_ch7003,
         {.input = {H(640, 656, 752, 784), V(480, 520, 522, 600)}},
         {H(640, 656, 720, 784), V(480, 520, 522, 600)},
         CHRONTEL_WARNING_SYNC_PULSES},
        {&chrontel_ch7017,
         {.input = {H(640, 656, 720, 784), V(480, 520, 522, 600)}},
         {H(640, 656, 720, 784), V(480, 520, 521, 600)},
         CHRONTEL_WARNING_SYNC_PULSES},
        /* These pulses last into the picture. */
        {&chrontel_ch7003,
         {.input = {H(640, 760, 768, 784), V(480, 599, 600, 600)}},
         {H(640, 760, 784, 784), V(480, 599, 600, 600)},
         CHRONTEL_WARNING_SYNC_PULSES},
    };

    for (size_t row = 0; row < LENGTH(rows); row++) {
        struct chrontel_report report;

        cr_assert_eq(chrontel_plan(rows[row].chip, &(struct chrontel_board){SYNC(FROM_CHIP)},
                                   &rows[row].mode, &report, NULL),
                     CHRONTEL_OK);
        cr_expect(is_same_axis(&report.input.h, &rows[row].made.h), "row %zu", row);
        cr_expect(is_same_axis(&report.input.v, &rows[row].made.v), "row %zu", row);
        cr_expect_eq(report.warnings & CHRONTEL_WARNING_SYNC_PULSES, rows[row].warnings, "row %zu",
                     row);
    }
}
