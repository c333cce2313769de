/* SPDX-License-Identifier: MIT */
/* The CH7023 and CH7024. */
#include "../planning.h"
#include "decoding.h"

#define SCFREQ_ONE  67108864.0 /* 2^26 */
#define RATIO_SCALE 512.0

static void deduce_crystal(struct decoding *decoding, struct picture *picture)
{
    /* In the order of VOS. */
    static const double subcarriers_hz[] = {3579545,   3579545,    4433618.75, 4433618.75,
                                            3575611.5, 4433618.75, 3582056.25, 4433618.75};
    static const char *const witnesses[] = {"SCFREQ", NULL};
    struct chrontel_board *const board = &decoding->board;

    if (board->crystal_hz != 0) {
        return;
    }
    if (value_of(decoding, "XTALSEL") == 0 || value_of(decoding, "SCFREQ") == 0) {
        board->crystal_hz =
            is_known(decoding, "XTAL") ? coded_crystal(value_of(decoding, "XTAL")) : 0;
        return;
    }

    /* SCFREQ is rounded down, so the crystal is the highest that gives it, or near that. */
    const double hz =
        subcarriers_hz[value_of(decoding, "VOS") % 8] * SCFREQ_ONE / value_of(decoding, "SCFREQ");
    const enum chrontel_subcarrier_source source = board->subcarrier_source;

    board->subcarrier_source = CHRONTEL_SUBCARRIER_FROM_CRYSTAL;
    board->crystal_hz = rounded_clock(hz / 1000) * 1000;
    if (count_disagreements(decoding, picture, witnesses) != 0) {
        board->crystal_hz = hz < 4e9 ? (uint32_t)hz : 0;
    }
    board->subcarrier_source = source;
}

static void deduce(struct decoding *decoding)
{
    static const char *const horizontal[] = {"HAI", "HTI", "HO", "HW"};
    static const char *const vertical[] = {"VAI", "VTI", "VO", "VW"};
    struct picture *const picture = add_picture(decoding);
    struct chrontel_mode *const mode = &picture->mode;
    const bool makes_sync = value_of(decoding, "SYO") != 0;

    mode->input.h = deduce_axis(decoding, horizontal, makes_sync);
    mode->input.v = deduce_axis(decoding, vertical, makes_sync);
    mode->input.hsync_positive = value_of(decoding, "HPO") != 0;
    mode->input.vsync_positive = value_of(decoding, "VPO") != 0;
    mode->standard = coded_standard(value_of(decoding, "VOS"));
    mode->output = value_of(decoding, "SVD") != 0 ? CHRONTEL_OUTPUT_SVIDEO : CHRONTEL_OUTPUT_CVBS;
    picture->dacs_on = (uint8_t)(~value_of(decoding, "PDDAC") & 0x03);
    picture->powered_down_by = value_of(decoding, "FPD") != 0 ? "FPD" : NULL;
    picture->clock_source = "at which these totals meet the TV's rate";
    deduce_crystal(decoding, picture);
    if (!plan_picture(decoding, picture)) {
        return;
    }
    /* The options will state this clock, and the subcarrier's default source depends on that. */
    mode->input.pixel_clock_hz = picture->report.input.pixel_clock_hz;
    if (picture->report.picture_width != value_of(decoding, "TVHA")) {
        mode->picture_width = (uint16_t)value_of(decoding, "TVHA");
        if (!plan_picture(decoding, picture)) {
            add_finding(decoding, CHRONTEL_SIM_LOCKED, "TVHA of %u is wider than a TV's picture",
                        mode->picture_width);
            mode->picture_width = 0;
        }
    }
}

/* T + P/N has to be 512 input frames over 2^PLL3_A TV frames. */
static void examine_clock_ratio(struct decoding *decoding, struct picture *picture)
{
    static const double tv_frames[] = {858.0 * 525, 864.0 * 625};
    const uint32_t n = value_of(decoding, "N");
    const uint32_t lines = value_of(decoding, "VTI");
    const double pixels = (double)value_of(decoding, "HTI") * lines;
    const bool is_625 = chrontel_standard_lines(picture->mode.standard) == 625;

    if (n == 0 || lines == 0) {
        add_finding(decoding, CHRONTEL_SIM_CLOCK_RATIO, "%s is 0", n == 0 ? "N" : "VTI");
        return;
    }

    const double ratio = value_of(decoding, "T") + (double)value_of(decoding, "P") / n;
    const double frames = ratio * (1U << value_of(decoding, "PLL3_A")) / RATIO_SCALE;

    add_fact(picture, "Clock ratio:", "%.6f", ratio);
    if (ppm_off(frames * tv_frames[is_625], pixels) == 0) {
        return;
    }
    if (ppm_off(frames * tv_frames[!is_625], pixels) == 0) {
        add_finding(decoding, CHRONTEL_SIM_CLOCK_RATIO,
                    "the clock ratio and the totals are those of a %d-line standard, but %s has %d "
                    "lines",
                    is_625 ? 525 : 625, chrontel_standard_name(picture->mode.standard),
                    is_625 ? 625 : 525);
    } else {
        add_finding(decoding, CHRONTEL_SIM_CLOCK_RATIO,
                    "the clock ratio T + P/N does not match the totals of %ux%u; it suits a line "
                    "of %.2f pixels",
                    (unsigned)value_of(decoding, "HTI"), (unsigned)lines,
                    frames * tv_frames[is_625] / lines);
    }
}

static void examine(struct decoding *decoding, struct picture *picture)
{
    const bool from_crystal = value_of(decoding, "ACIV") != 0;

    examine_clock_ratio(decoding, picture);
    add_fact(picture, "Subcarrier:", "from the %s", from_crystal ? "crystal" : "pixel clock");
    if (from_crystal && value_of(decoding, "XTALSEL") == 0) {
        check_coded_crystal(decoding);
    }
    if (picture->status == CHRONTEL_OK &&
        value_of(decoding, "PLL3_A") != value_in(decoding, &picture->planned, "PLL3_A")) {
        add_finding(decoding, CHRONTEL_SIM_CLOCK_RANGE,
                    "PLL3 divides by %u, where a pixel clock of %.6f MHz needs %u",
                    1U << value_of(decoding, "PLL3_A"), picture->report.input.pixel_clock_hz / 1e6,
                    1U << value_in(decoding, &picture->planned, "PLL3_A"));
    }
}

/* The order of Cb and Cr is somewhere in this register. */
static bool is_in_use(const struct decoding *decoding, struct place at)
{
    return at.page == 1 && at.address == 0x10 && decoding->format == CHRONTEL_FORMAT_YCBCR422;
}

const struct family ch7024_family = {ch7024_fields, deduce, examine, is_in_use};
