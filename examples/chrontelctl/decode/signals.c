/* SPDX-License-Identifier: MIT */
/* Clocks, timings and codes that several families have in common. */
#include <stdlib.h>

#include "../values.h"
#include "decoding.h"

/* What a divider's last bit can cost a clock. */
#define ROUNDING_HZ 2.5

int32_t ppm_off(double actual, double nominal)
{
    const double ppm = nominal > 0 && actual < 1000 * nominal ? (actual / nominal - 1) * 1e6 : 1e9;

    return (int32_t)(ppm < 0 ? ppm - 0.5 : ppm + 0.5);
}

/* To whole kilohertz if it is that but for rounding; 0 if it is out of range. */
uint32_t rounded_clock(double hz)
{
    if (!(hz > 0 && hz < 4e9)) {
        return 0;
    }

    const uint32_t round_hz = (uint32_t)(hz / 1000 + 0.5) * 1000;

    return hz > round_hz - ROUNDING_HZ && hz < round_hz + ROUNDING_HZ ? round_hz
                                                                      : (uint32_t)(hz + 0.5);
}

bool has_same_raster(const struct chrontel_timing *one, const struct chrontel_timing *other)
{
    return one->h.active == other->h.active && one->v.active == other->v.active &&
           chrontel_axis_total(&one->h) == chrontel_axis_total(&other->h) &&
           chrontel_axis_total(&one->v) == chrontel_axis_total(&other->v);
}

uint32_t coded_crystal(uint32_t code)
{
    static const double megahertz[] = {3.6864, 3.579545, 4,  12, 13, 13.5, 14.31818, 14.7456,
                                       16,     18.432,   20, 26, 27, 32,   40,       49};

    return rounded_clock(megahertz[code % LENGTH(megahertz)] * 1e6);
}

/* The CH7024 and the CH7026 count the eight standards in the order of the enum. */
enum chrontel_standard coded_standard(uint32_t code)
{
    return (enum chrontel_standard)(CHRONTEL_STANDARD_NTSC + code % 8);
}

void check_coded_crystal(struct decoding *decoding)
{
    const uint32_t coded_hz = coded_crystal(value_of(decoding, "XTAL"));
    const int32_t error = ppm_off(crystal_of(decoding), coded_hz);

    if (error < -TOLERATED_PPM || error > TOLERATED_PPM) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "XTAL stands for a crystal of %.6f MHz, not %.6f MHz", coded_hz / 1e6,
                    crystal_of(decoding) / 1e6);
    }
}

struct chrontel_axis deduce_axis(struct decoding *decoding, const char *const names[4],
                                 bool makes_sync)
{
    const uint32_t active = value_of(decoding, names[0]);
    const uint32_t total = value_of(decoding, names[1]);
    uint32_t front_porch = value_of(decoding, names[2]);
    uint32_t sync = value_of(decoding, names[3]);

    if (!is_known(decoding, names[0]) || !is_known(decoding, names[1])) {
        add_finding(decoding, CHRONTEL_SIM_NO_SIGNAL, "the dump lacks %s or %s", names[0],
                    names[1]);
        return (struct chrontel_axis){0};
    }
    if (total <= active) {
        add_finding(decoding, CHRONTEL_SIM_WRONG_TOTALS,
                    "%s is %u, which leaves no blanking after %s of %u", names[1], (unsigned)total,
                    names[0], (unsigned)active);
        return (struct chrontel_axis){.active = (uint16_t)active};
    }

    const uint32_t blanking = total - active;

    if (sync == 0 || front_porch + sync > blanking) {
        struct text words = {0};

        append(&words,
               "%s of %u and %s of %u make no sync pulse within the blanking of %u; the modeline "
               "has the nearest that does",
               names[2], (unsigned)front_porch, names[3], (unsigned)sync, (unsigned)blanking);
        /* Many boards leave these as they fall, where the host makes the syncs. */
        if (makes_sync) {
            add_finding(decoding, CHRONTEL_SIM_LOCKED, "%s", words.chars);
        } else {
            add_note(decoding, "%s", words.chars);
        }
        front_porch = front_porch < blanking ? front_porch : blanking - 1;
        sync = sync == 0 ? 1 : blanking - front_porch;
    }
    return (struct chrontel_axis){(uint16_t)active, (uint16_t)front_porch, (uint16_t)sync,
                                  (uint16_t)(blanking - front_porch - sync)};
}

/* The common mode whose clock is nearest. A rate other than 60 Hz has to have this very clock. */
static struct chrontel_timing common_mode_at(uint32_t clock_hz)
{
    static const struct {
        uint16_t width;
        uint16_t height;
        uint8_t rate_hz;
    } modes[] = {{640, 480, 60},   {720, 480, 60},   {800, 600, 60},   {1024, 768, 60},
                 {1280, 720, 60},  {1280, 800, 60},  {1366, 768, 60},  {1440, 900, 60},
                 {1280, 1024, 60}, {1400, 1050, 60}, {1680, 1050, 60}, {1920, 1080, 60},
                 {1600, 1200, 60}, {640, 480, 75},   {800, 600, 56},   {800, 600, 72},
                 {800, 600, 75},   {1024, 768, 70},  {1024, 768, 75},  {1280, 1024, 75}};
    struct chrontel_timing nearest = {0};
    int32_t least_error = INT32_MAX;

    for (size_t i = 0; i < LENGTH(modes); i++) {
        struct chrontel_timing timing = {.h.active = modes[i].width, .v.active = modes[i].height};

        chrontel_get_monitor_timing(&timing, modes[i].rate_hz * 1000U, CHRONTEL_BLANKING_NORMAL);

        const int32_t error = abs(ppm_off(clock_hz, timing.pixel_clock_hz));

        if (error < least_error && (modes[i].rate_hz == 60 || error <= TOLERATED_PPM)) {
            least_error = error;
            nearest = timing;
        }
    }
    nearest.pixel_clock_hz = clock_hz;
    return nearest;
}

/* For an output that passes the host's timing on, and so has none in its registers. */
void assume_input(struct decoding *decoding, struct picture *picture, uint16_t width,
                  uint16_t height)
{
    const struct chrontel_timing *const given = &decoding->request->mode.input;
    struct chrontel_timing *const input = &picture->mode.input;

    picture->clock_source = "assumed; give --pclk";
    *input = (struct chrontel_timing){.h.active = width, .v.active = height};
    if (given->h.active != 0 && picture == decoding->pictures) {
        picture->size_is_assumed = false;
        *input = *given;
    } else if (given->pixel_clock_hz != 0 && picture->size_is_assumed &&
               picture == decoding->pictures) {
        *input = common_mode_at(given->pixel_clock_hz);
    }
    if (!has_blanking(input)) {
        chrontel_suggest_timing(decoding->request->chip, NULL, &picture->mode, NULL);
    }
    /* The panel's port has no polarity bits that are known. */
    if (!is_panel(picture) && is_known(decoding, "HSP")) {
        input->hsync_positive = value_of(decoding, "HSP") != 0;
        input->vsync_positive = value_of(decoding, "VSP") != 0;
    }
}
