/* SPDX-License-Identifier: MIT */
/* Encoders whose display mode register picks a size, a scale and the totals. */
#include <stdlib.h>

#include "../planning.h"
#include "decoding.h"

#define VOS_PAL 0U
/* The library takes a clock this near the mode's own to be it. */
#define SAME_CLOCK_HZ 500

bool measures_subcarrier(const struct decoding *decoding)
{
    return value_of(decoding, "ACIV") != 0 || value_of(decoding, "CIVEN") != 0;
}

/* A plan for the same chip on another board. */
static bool plan_on(const struct decoding *decoding, const struct chrontel_board *board,
                    const struct chrontel_mode *mode, struct register_file *planned)
{
    struct chrontel_report report;

    return plan_registers(decoding, board, mode, &report, planned) == CHRONTEL_OK;
}

static bool agrees(const struct decoding *decoding, const struct register_file *planned,
                   const char *name)
{
    return !field_differs(find_field(&decoding->fields, name), decoding->file, planned);
}

bool find_fixed_mode(const struct decoding *decoding, bool with_625_lines,
                     struct chrontel_mode *mode)
{
    struct chrontel_mode listed;
    struct register_file planned;

    for (size_t i = 0; chrontel_list_modes(decoding->request->chip, i, &listed); i++) {
        if (listed.standard == (with_625_lines ? CHRONTEL_STANDARD_PAL : CHRONTEL_STANDARD_NTSC) &&
            plan_on(decoding, NULL, &listed, &planned) && agrees(decoding, &planned, "IR") &&
            agrees(decoding, &planned, "SR")) {
            listed.output = mode->output;
            *mode = listed;
            return true;
        }
    }
    return false;
}

/* VOS gives the line count and the colour coding, and the nearest subcarrier settles the rest.
 * PAL-N has PAL's registers. */
static void deduce_standard(const struct decoding *decoding, struct chrontel_mode *mode)
{
    const bool measured = measures_subcarrier(decoding);
    const struct chrontel_board board = {.subcarrier_source = measured
                                                                  ? CHRONTEL_SUBCARRIER_FROM_CRYSTAL
                                                                  : CHRONTEL_SUBCARRIER_FROM_CLOCK};
    struct chrontel_mode trial = *mode;
    struct register_file planned;
    int32_t least_error = INT32_MAX;

    trial.output = CHRONTEL_OUTPUT_DEFAULT;
    for (uint32_t code = 0; code < 8; code++) {
        trial.standard = coded_standard(code);
        if (!plan_on(decoding, &board, &trial, &planned) || !agrees(decoding, &planned, "VOS")) {
            continue;
        }

        int32_t error = 0;

        if (measured) {
            error = agrees(decoding, &planned, "PALN") ? 0 : 1;
        } else if (is_known(decoding, "FSCI") && value_of(decoding, "FSCI") != 0) {
            error = abs(ppm_off(value_of(decoding, "FSCI"), value_in(decoding, &planned, "FSCI")));
        }
        if (error < least_error) {
            least_error = error;
            mode->standard = trial.standard;
        }
    }
}

/* An increment that is not the mode's own was made for another clock, if it is not a mistake. */
static void deduce_slave_clock(struct decoding *decoding, struct picture *picture)
{
    const struct chrontel_board board = {.clock_role = CHRONTEL_CLOCK_SLAVE,
                                         .subcarrier_source = CHRONTEL_SUBCARRIER_FROM_CLOCK};
    const uint32_t increment = value_of(decoding, "FSCI");
    struct chrontel_mode trial = picture->mode;
    struct register_file planned;

    if (measures_subcarrier(decoding) || !is_known(decoding, "FSCI") || increment == 0 ||
        decoding->request->mode.input.pixel_clock_hz != 0 || !plan_picture(decoding, picture) ||
        !plan_on(decoding, &board, &trial, &planned)) {
        return;
    }

    const uint32_t ideal_hz = picture->report.ideal_pixel_clock_hz;
    const uint32_t usual = value_in(decoding, &planned, "FSCI");
    const int32_t error = ppm_off(increment, usual);

    trial.input.pixel_clock_hz = rounded_clock((double)ideal_hz * usual / increment);
    if (llabs((long long)trial.input.pixel_clock_hz - ideal_hz) <= SAME_CLOCK_HZ ||
        !plan_on(decoding, &board, &trial, &planned)) {
        return;
    }
    picture->mode.input.pixel_clock_hz = trial.input.pixel_clock_hz;
    picture->clock_source = "which FSCI was made for";
    if (abs(error) > TOLERATED_PPM) {
        add_note(decoding,
                 "the subcarrier is %+d ppm off at this mode's own clock of %.6f MHz; FSCI is "
                 "right only if the host sends %.6f MHz, which --pclk can check",
                 (int)error, ideal_hz / 1e6, trial.input.pixel_clock_hz / 1e6);
    }
}

/* Where the file does not say which side makes the clock, an increment for another clock does. */
static void deduce_clock(struct decoding *decoding, struct picture *picture)
{
    enum chrontel_clock_role *const role = &decoding->board.clock_role;

    if (value_of(decoding, "MASTER") != 0) {
        *role = CHRONTEL_CLOCK_DEFAULT;
    } else {
        picture->clock_source = "which the host has to make";
        deduce_slave_clock(decoding, picture);
        if (is_known(decoding, "MASTER") || picture->mode.input.pixel_clock_hz != 0 ||
            decoding->request->mode.input.pixel_clock_hz != 0) {
            *role = CHRONTEL_CLOCK_SLAVE;
        }
    }
    if (*role != CHRONTEL_CLOCK_SLAVE) {
        picture->clock_source = "which the encoder has to make";
    }
}

/* The registers hold only SAV, the count from the sync's start to the first pixel. What the porches
 * can't take of it is the host's pipeline delay. */
static void fit_first_pixel(struct decoding *decoding, struct chrontel_axis *h, bool is_given)
{
    const int32_t first_pixel = (int32_t)value_of(decoding, "SAV");
    const int32_t blanking = h->front_porch + h->sync + h->back_porch;
    int32_t lead = first_pixel - decoding->board.pipeline_delay;

    if (!is_given) {
        lead = lead > blanking ? blanking : lead;
        lead = lead < 1 ? 1 : lead;
        h->sync = (uint16_t)(h->sync <= lead ? h->sync : (lead + 1) / 2);
        h->back_porch = (uint16_t)(lead - h->sync);
        h->front_porch = (uint16_t)(blanking - lead);
    }

    const int32_t delay = first_pixel - h->sync - h->back_porch;

    if (delay >= INT8_MIN && delay <= INT8_MAX) {
        decoding->board.pipeline_delay = (int8_t)delay;
    } else {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "SAV is %d, but the first pixel comes %d after the sync's start",
                    (int)first_pixel, h->sync + h->back_porch);
    }
}

void deduce_host_timing(struct decoding *decoding, struct picture *picture)
{
    const struct chrontel_timing *const given = &decoding->request->mode.input;
    struct chrontel_timing *const input = &picture->mode.input;

    deduce_clock(decoding, picture);
    if (!plan_picture(decoding, picture)) {
        return;
    }

    const bool is_given = has_same_raster(given, &picture->report.input);

    input->h = is_given ? given->h : picture->report.input.h;
    input->v = is_given ? given->v : picture->report.input.v;
    input->hsync_positive = value_of(decoding, "HSP") != 0;
    input->vsync_positive = value_of(decoding, "VSP") != 0;
    if (is_known(decoding, "SAV")) {
        fit_first_pixel(decoding, &input->h, is_given);
    }
    if (!is_given) {
        add_fact(picture, "Porches:", "%s",
                 "assumed, but for the count from sync to first pixel; give --modeline");
    }
}

void deduce_fixed_mode(struct decoding *decoding, struct picture *picture)
{
    const bool is_625 = value_of(decoding, "VOS") == VOS_PAL;
    struct chrontel_mode other = picture->mode;

    if (!is_known(decoding, "IR")) {
        add_finding(decoding, CHRONTEL_SIM_UNKNOWN_MODE, "the display mode register is not set");
    } else if (find_fixed_mode(decoding, is_625, &picture->mode)) {
        deduce_standard(decoding, &picture->mode);
        deduce_host_timing(decoding, picture);
    } else if (find_fixed_mode(decoding, !is_625, &other)) {
        add_finding(decoding, CHRONTEL_SIM_UNKNOWN_MODE,
                    "IR and SR pick %ux%u at %u/%u, which is known only with %d lines, but VOS "
                    "picks a standard with %d",
                    other.input.h.active, other.input.v.active, other.scale.numerator,
                    other.scale.denominator, is_625 ? 525 : 625, is_625 ? 625 : 525);
    } else {
        add_finding(decoding, CHRONTEL_SIM_UNKNOWN_MODE,
                    "no known mode has IR %u, VOS %u and SR %u", (unsigned)value_of(decoding, "IR"),
                    (unsigned)value_of(decoding, "VOS"), (unsigned)value_of(decoding, "SR"));
    }
}

static double pll_ratio(const struct decoding *decoding, const struct register_file *file)
{
    return (value_in(decoding, file, "N") + 2.0) / (value_in(decoding, file, "M") + 2.0);
}

void examine_fixed_mode(struct decoding *decoding, struct picture *picture)
{
    const struct register_file *const planned = &picture->planned;
    const double ratio = pll_ratio(decoding, decoding->file);

    if (picture->status != CHRONTEL_OK) {
        return;
    }
    add_fact(picture, "Scale:", "%u/%u", picture->report.scale.numerator,
             picture->report.scale.denominator);
    if (picture->mode.standard <= CHRONTEL_STANDARD_PAL_60) {
        add_fact(picture, "Subcarrier:", "%s",
                 measures_subcarrier(decoding) ? "from the crystal"
                                               : "from the pixel clock, by FSCI");
    }
    if (has_subcarrier(picture->report.standard, picture->report.output) &&
        !measures_subcarrier(decoding) &&
        (is_known(decoding, "ACIV") || is_known(decoding, "CIVEN")) &&
        !is_known(decoding, "FSCI") && decoding->file->form == REGISTER_FILE_WRITES) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "the subcarrier follows FSCI, which is not written whole");
    }
    /* A clock slave ignores M and N. */
    if (value_of(decoding, "MASTER") == 0 || !is_known(decoding, "M") || !is_known(decoding, "N")) {
        return;
    }

    const double crystal_hz =
        crystal_of(decoding) != 0 ? crystal_of(decoding) : decoding->chip.crystal_hz;
    const int32_t error = ppm_off(ratio, pll_ratio(decoding, planned));

    add_fact(picture, "PLL:", "%u/%u of the crystal: %.6f MHz",
             (unsigned)value_of(decoding, "N") + 2, (unsigned)value_of(decoding, "M") + 2,
             ratio * crystal_hz / 1e6);
    if (abs(error) > TOLERATED_PPM) {
        add_finding(decoding, CHRONTEL_SIM_FRAME_RATE,
                    "the PLL is %+.2f %% off: N is %u and M is %u, where this mode needs %u and %u",
                    error / 1e4, (unsigned)value_of(decoding, "N"),
                    (unsigned)value_of(decoding, "M"), (unsigned)value_in(decoding, planned, "N"),
                    (unsigned)value_in(decoding, planned, "M"));
    }
}
