/* SPDX-License-Identifier: MIT */
/* The outputs and clocks of the CH7025 and CH7026, by their datasheet, CEA-861 and real boards. */
#include "rows.h"

static const struct chrontel_chip *const chip = &chrontel_ch7026;

#define LINES_525 "1B=35 1C=46 1D=B4 21=11 22=E0 23=0D"
#define LINES_625 "1B=35 1C=46 1D=C0 21=12 22=40 23=71"

/* GHI's "PAL" is PAL-M, and Marvell's 625-line standards keep the totals of 525 lines. */
Test(ch7026_outputs, sdtv)
{
    static const struct setting rows[] = {
        {"0D=00/4F 08=00 09=00 12=40/C0 5E=80 7D=62 " LINES_525, .mode = {STANDARD(NTSC)}},
        {"0D=01/4F " LINES_525, .mode = {STANDARD(NTSC_J)}},
        {"0D=02/4F " LINES_525, .mode = {STANDARD(NTSC_443)}},
        {"0D=03/4F " LINES_625, .mode = {STANDARD(PAL)}},
        {"0D=04/4F " LINES_525, .mode = {STANDARD(PAL_M)}},
        {"0D=05/4F " LINES_625, .mode = {STANDARD(PAL_N)}},
        {"0D=06/4F " LINES_625, .mode = {STANDARD(PAL_NC)}},
        {"0D=07/4F " LINES_525, .mode = {STANDARD(PAL_60)}},
        {"0A=10 04=30", .mode = {OUTPUT(CVBS)}},
        {"0A=10 04=18", .board = {.cvbs_dacs = 0x04}},
        {"0A=08 04=20", .mode = {OUTPUT(DUAL_CVBS)}},
        {"0A=10 04=00", .mode = {OUTPUT(TRIPLE_CVBS)}},
        {"0A=00 04=08", .mode = {OUTPUT(SVIDEO)}},
        {"0A=00 04=00", .mode = {OUTPUT(CVBS_SVIDEO)}},
        {"0A=00 04=00", .board = {.cvbs_dacs = 0x01}, .mode = {OUTPUT(CVBS_SVIDEO)}},
        {"0A=00 04=00", .board = {.cvbs_dacs = 0x04}, .mode = {OUTPUT(CVBS_SVIDEO)},
         WARNS(NO_EFFECT)},
        {"08=00", .board = {SYNC_OUTPUT(COMPOSITE)}, WARNS(NO_EFFECT)},
        {"08=00", .board = {SYNC_OUTPUT(HORIZONTAL)}, .mode = {STANDARD(480P)}, WARNS(NO_EFFECT)},
        {"1B=34 1C=1E 21=11 22=A4", .mode = {.picture_width = 1054, .picture_height = 420}},
        {"1B=35 1C=B9", .mode = {.picture_width = 1465}, WARNS(OVERSCAN)},
    };
    expect_settings(chip, ROWS(rows));
}

/* ZTE's driver leaves the upper bits of the width as they were. */
Test(ch7026_outputs, a_new_width_brings_its_upper_bits)
{
    struct rig rig;

    bench_start(&rig, chip, NULL, &(struct chrontel_mode){SIZE(640, 480), .picture_width = 1280});
    bench_show(&rig, &(struct chrontel_mode){SIZE(640, 480), .picture_width = 1279});
    expect_registers(&rig, "1B=34 1C=FF");
}

/* Table 5 of the datasheet. Porch and sync are 0 where no source has them for this chip. */
static const struct component {
    enum chrontel_standard standard;
    uint8_t hdtv_mode;
    uint32_t clock_hz;
    uint32_t field_rate_millihz;
    uint16_t timing[8]; /* Active, total, front porch and sync; across, and then down. */
    bool inferred;
} components[] = {
    {CHRONTEL_STANDARD_480P, 0, 27000000, 59940, {720, 858, 16, 62, 480, 525, 9, 6}, false},
    {CHRONTEL_STANDARD_480P_54MHZ, 1, 54000000, 59940, {1440, 1716, 0, 0, 480, 525}, true},
    {CHRONTEL_STANDARD_576P, 2, 27000000, 50000, {720, 864, 12, 64, 576, 625, 5, 5}, false},
    {CHRONTEL_STANDARD_576P_54MHZ, 3, 54000000, 50000, {1440, 1728, 0, 0, 576, 625}, true},
    {CHRONTEL_STANDARD_720P60, 4, 74250000, 60000, {1280, 1650, 110, 40, 720, 750, 5, 5}, false},
    {CHRONTEL_STANDARD_720P59_94, 4, 74175824, 59940, {1280, 1650, 110, 40, 720, 750, 5, 5}, true},
    /* Rockchip's driver has this one's porches exchanged. */
    {CHRONTEL_STANDARD_720P50, 5, 74250000, 50000, {1280, 1980, 440, 40, 720, 750, 5, 5}, false},
    {CHRONTEL_STANDARD_1080I60, 6, 74250000, 60000, {1920, 2200, 88, 44, 1080, 1125, 2, 5}, true},
    {CHRONTEL_STANDARD_1080I59_94,
     6,
     74175824,
     59940,
     {1920, 2200, 88, 44, 1080, 1125, 2, 5},
     true},
    {CHRONTEL_STANDARD_1080I50, 7, 74250000, 50000, {1920, 2640, 528, 44, 1080, 1125, 2, 5}, true},
    {CHRONTEL_STANDARD_1080I50_295M, 8, 74250000, 50000, {1920, 2376, 0, 0, 1080, 1250}, true},
};

/* One of the eight output timing values. Each pair shares a register for its upper bits. */
static uint32_t output_timing(const struct rig *rig, size_t index)
{
    const uint8_t address = (uint8_t)(0x1B + index / 2 * 3);
    const uint32_t high = chrontel_sim_peek(&rig->sim, 0, address);

    return (index % 2 == 0 ? high & 7U : high >> 3 & 15U) << 8 |
           chrontel_sim_peek(&rig->sim, 0, (uint8_t)(address + 1 + index % 2));
}

Test(ch7026_outputs, component_video_at_every_rate)
{
    struct rig rig;

    for (const struct component *row = components; row < components + LENGTH(components); row++) {
        const char *const name = chrontel_standard_name(row->standard);

        bench_start(&rig, chip, &(struct chrontel_board){.crystal_hz = 14318180},
                    &(struct chrontel_mode){SIZE(640, 480), .standard = row->standard});
        expect_picture(&rig, name);
        expect_registers(&rig, "0D=40/7F 12=C0/C0 09=80 08=00 04=00");
        expect_registers(&rig, row->timing[4] < 720 ? "07=20/38" : "07=38/38");
        cr_expect_eq(chrontel_sim_peek(&rig.sim, 0, 0x5C), row->hdtv_mode << 3, "%s", name);
        cr_expect_eq(rig.tv.output_timing.pixel_clock_hz, row->clock_hz, "%s", name);
        cr_expect_eq(rig_watch_tv(&rig).field_rate_millihz, row->field_rate_millihz, "%s", name);
        cr_expect_eq(rig.tv.warnings, row->inferred ? CHRONTEL_WARNING_INFERRED : 0, "%s", name);
        for (size_t index = 0; index < LENGTH(row->timing); index++) {
            cr_expect(row->timing[index] == 0 || output_timing(&rig, index) == row->timing[index],
                      "%s: value %zu is %u", name, index, output_timing(&rig, index));
        }
    }
}

#define SVGA_AT(clock_hz) (clock_hz), H(800, 840, 968, 1056), V(600, 601, 605, 628)

Test(ch7026_outputs, vga)
{
    static const struct setting rows[] = {
        /* The built-in timings: VESA's 640x480, 800x480, 800x600 and 1024x768. */
        {"0D=08/7F 08=08 09=80 37=20 39=20 3B=20 04=00 15=00/40 07=00/18 "
         "1B=1A 1C=80 1D=20 1E=00 1F=10 20=60 21=11 22=E0 23=0D 24=00 25=0A 26=02",
         .mode = {SIZE(320, 240), OUTPUT(VGA)}},
        {"1B=1B 1C=20 1D=E0 21=09 22=E0 23=F4", .mode = {SIZE(720, 480), OUTPUT(VGA)}},
        {"1B=23 1C=20 1D=20 21=12 22=58 23=74 07=18/18", .mode = {SIZE(720, 576), OUTPUT(VGA)}},
        {"1B=2C 1C=00 1D=40 21=1B 22=00 23=26", .mode = {SIZE(1024, 600), OUTPUT(VGA)}},
        {"1B=22 1C=BC 1D=20 21=11 22=F4 23=74",
         .mode = {OUTPUT(VGA), .picture_width = 700, .picture_height = 500}},
        {"07=08/18",
         .mode = {OUTPUT(VGA), .output_timing = {31500000, H(640, 656, 720, 840),
                                                 V(480, 481, 484, 500), .vsync_positive = true}}},
        /* Too large for the frame memory, which a bypassed picture does without. */
        {"0D=89 15=40/40 08=08 1B=35 1C=00 1D=98",
         .mode = {.input = {108000000, H(1280, 1328, 1440, 1688), V(1024, 1025, 1028, 1066)},
                  OUTPUT(VGA_BYPASS)}},
        /* A bypass may be told the timing that it has anyway. */
        {"0D=09/0F 15=40/40",
         .mode = {.input = {SVGA_AT(40000000)},
                  OUTPUT(VGA_BYPASS),
                  .output_timing = {SVGA_AT(40000000)}},
         WARNS(NO_EFFECT)},
        /* The 15 kHz RGB with composite sync of jezzab/Radio_Gauges. */
        {"08=01 0D=08/0F 07=18/18 1F=00 20=30 25=14 26=05 4D=05 4E=00 4F=00 50=00 52=12 53=2B",
         .board = {.crystal_hz = 12000000, SYNC_OUTPUT(COMPOSITE)},
         .mode = {SIZE(400, 240), OUTPUT(VGA),
                  .output_timing = {7500000, H(400, 400, 448, 480), V(240, 260, 265, 280), true,
                                    true}}},
    };
    expect_settings(chip, ROWS(rows));
}

/* Rockchip's crystal option for YPbPr has the dividers of 27 MHz for a crystal of 12. */
Test(ch7026_outputs, clocks)
{
    static const struct setting rows[] = {
        {"41=9A 55=E5 4D=04 4E=80 4F=00 50=00 51=4B 52=12 53=1B", .board = {.crystal_hz = 12000000},
         .mode = {STANDARD(480P)}},
        {"41=B2 55=E5 4D=03 4E=C5 4F=7F 50=7B 51=59 52=12 53=1B",
         .board = {.crystal_hz = 14318000}},
        {"41=DA 55=E5 4D=04 4E=27 4F=62 50=76 51=51 52=1B 53=1A",
         .board = {.crystal_hz = 26000000}},
        {"41=B2 55=E4 4D=02 4E=C0 4F=00 50=00 51=54 52=1B 53=0A", .board = {NO_CRYSTAL},
         .mode = {SIZE_AT(720, 480, 27000000), STANDARD(720P60)}},
        {"55=E4 51=3A 52=2D 53=08", .board = {NO_CRYSTAL},
         .mode = {SIZE_AT(640, 480, 74250000), STANDARD(720P60)}},
        /* Dividers that no table has. */
        {"41=92 52=00 53=1D", .board = {.crystal_hz = 4000000}, WARNS(INFERRED)},
        {"41=F2 52=24 53=19", .board = {.crystal_hz = 40000000}, WARNS(INFERRED)},
        /* Only colour needs a crystal that has a code. */
        {"55=E5", .board = {.crystal_hz = 25000000}, .mode = {OUTPUT(VGA)}},
        {"55=E4", .board = {NO_CRYSTAL},
         .warnings = CHRONTEL_WARNING_INFERRED | CHRONTEL_WARNING_SUBCARRIER},
    };
    expect_settings(chip, ROWS(rows));
}

Test(ch7026_outputs, refusals)
{
    static const struct refusal rows[] = {
        {UNDOCUMENTED(STANDARD), .mode = {STANDARD(NTSC), OUTPUT(YPBPR)}},
        {UNDOCUMENTED(OUTPUT), .mode = {OUTPUT(SCART)}},
        {UNDOCUMENTED(SYNC_OUTPUT), .board = {SYNC_OUTPUT(COMPOSITE_OR)}, .mode = {OUTPUT(VGA)}},
        {UNDOCUMENTED(SYNC_OUTPUT), .board = {SYNC_OUTPUT(COMPOSITE_AND)}, .mode = {OUTPUT(VGA)}},
        {UNDOCUMENTED(TERMINATION), .board = {.termination = CHRONTEL_TERMINATION_SINGLE}},
        {UNDOCUMENTED(DOT_CRAWL), .mode = {.freeze_dot_crawl = true}},
        {UNDOCUMENTED(CRYSTAL), .board = {.crystal_hz = 25000000}},
        {UNDOCUMENTED(SUBCARRIER_SOURCE), .board = {SUBCARRIER(CLOCK)}},
        {UNDOCUMENTED(INTERLACE), .mode = {INTERLACED(720, 480), OUTPUT(VGA_BYPASS)}},
        {UNDOCUMENTED(OUTPUT_TIMING),
         .mode = {OUTPUT(VGA), .output_timing = {SVGA_AT(20000000), .interlaced = true}}},
        {UNSUPPORTED(CRYSTAL), .board = {.crystal_hz = 64000001}, .mode = {OUTPUT(VGA)}},
        {UNSUPPORTED(OUTPUT_CLOCK), .mode = {OUTPUT(VGA), .output_timing = {SVGA_AT(4599999)}}},
        {UNSUPPORTED(OUTPUT_TIMING),
         .mode = {OUTPUT(VGA),
                  .output_timing = {H(2048, 2056, 2088, 2128), V(600, 601, 605, 628)}}},
        {UNSUPPORTED(PICTURE_SIZE), .mode = {.picture_height = 481}},
        {UNSUPPORTED(PICTURE_SIZE), .mode = {STANDARD(720P60), .picture_width = 1281}},
        {UNSUPPORTED(PICTURE_SIZE), .mode = {OUTPUT(VGA_BYPASS), .picture_width = 600}},
        {BAD_ARGUMENT(OUTPUT_TIMING), .mode = {.output_timing = {SVGA_AT(0)}}},
        {BAD_ARGUMENT(OUTPUT_TIMING), .mode = {OUTPUT(VGA), .output_timing.h.active = 800}},
        {BAD_ARGUMENT(OUTPUT_TIMING),
         .mode = {SIZE(640, 480), OUTPUT(VGA_BYPASS), .output_timing = {SVGA_AT(40000000)}}},
        /* 62,632 by 137,156 is 2^33 more than the input's 800 by 525. */
        {BAD_ARGUMENT(OUTPUT_TIMING),
         .mode = {.input = {25175000, H(640, 656, 752, 800), V(480, 490, 492, 525)},
                  OUTPUT(VGA_BYPASS),
                  .output_timing = {0, {640, 0, 1, 61991}, {480, 65535, 65535, 5606}}}},
        {BAD_ARGUMENT(STANDARD), .mode = {STANDARD(720P60), OUTPUT(CVBS)}},
        {BAD_ARGUMENT(STANDARD), .mode = {STANDARD(PAL), OUTPUT(VGA)}},
        {BAD_ARGUMENT(DOT_CRAWL), .mode = {OUTPUT(VGA), .freeze_dot_crawl = true}},
    };
    expect_refusals(chip, ROWS(rows));
}
