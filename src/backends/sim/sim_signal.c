/* SPDX-License-Identifier: MIT */
#include "sim_signal.h"

#define MILLION            INT32_C(1000000)
#define RATE_TOLERANCE_PPM INT32_C(20000)

uint64_t chrontel_sim_divide(uint64_t dividend, uint64_t divisor)
{
    uint64_t quotient = 0;
    uint64_t step = 1;
    while (divisor <= dividend >> 1) {
        divisor <<= 1;
        step <<= 1;
    }
    for (; step != 0; divisor >>= 1, step >>= 1) {
        if (dividend >= divisor) {
            dividend -= divisor;
            quotient |= step;
        }
    }
    return quotient;
}

int32_t chrontel_sim_ppm(uint64_t actual, uint64_t nominal)
{
    /* Leave room to multiply by a million. */
    while (actual >> 43 != 0) {
        actual >>= 1;
        nominal >>= 1;
    }
    if (chrontel_sim_divide(actual, 1000) >= nominal) {
        return 1000 * MILLION;
    }
    return (int32_t)chrontel_sim_divide(actual * MILLION + nominal / 2, nominal) - MILLION;
}

bool chrontel_sim_rate_locks(int32_t error_ppm)
{
    return error_ppm >= -RATE_TOLERANCE_PPM && error_ppm <= RATE_TOLERANCE_PPM;
}

static uint16_t total_of(const struct chrontel_axis *axis)
{
    const uint32_t total =
        (uint32_t)axis->active + axis->front_porch + axis->sync + axis->back_porch;
    return total > 0xFFFFU ? 0 : (uint16_t)total;
}

struct sim_raster chrontel_sim_raster_of(const struct chrontel_timing *timing)
{
    return (struct sim_raster){timing->h.active, timing->v.active, total_of(&timing->h),
                               total_of(&timing->v), timing->interlaced};
}

bool chrontel_sim_has_signal(const struct chrontel_timing *timing, uint32_t clock_hz)
{
    return clock_hz != 0 && total_of(&timing->h) != 0 && total_of(&timing->v) != 0;
}

/* The field rate times the pixels in a frame. */
static uint64_t field_clock(const struct sim_raster *raster, uint32_t clock_hz)
{
    return (uint64_t)clock_hz * (raster->interlaced ? 2U : 1U);
}

static uint64_t frame_pixels(const struct sim_raster *raster)
{
    return (uint64_t)raster->h_total * raster->v_total;
}

uint32_t chrontel_sim_field_rate(const struct sim_raster *raster, uint32_t clock_hz)
{
    const uint64_t pixels = frame_pixels(raster);
    if (pixels == 0) {
        return 0;
    }
    const uint64_t rate =
        chrontel_sim_divide(field_clock(raster, clock_hz) * 1000 + pixels / 2, pixels);
    return rate > UINT32_C(0xFFFFFFFF) ? UINT32_C(0xFFFFFFFF) : (uint32_t)rate;
}

enum chrontel_sim_problem chrontel_sim_check_input(const struct chrontel_sim *sim,
                                                   uint32_t clock_hz, const struct sim_sync *sync,
                                                   const struct sim_raster *expected,
                                                   struct chrontel_sim_picture *picture)
{
    const struct chrontel_timing *host = &sim->wiring.host;
    if (!chrontel_sim_has_signal(host, clock_hz)) {
        return CHRONTEL_SIM_NO_SIGNAL;
    }
    if (sync->from_chip && sim->wiring.host_drives_sync) {
        return CHRONTEL_SIM_SYNC_CONFLICT;
    }
    if (!sync->embedded && !sync->from_chip && !sim->wiring.host_drives_sync) {
        return CHRONTEL_SIM_NO_SYNC;
    }
    const struct sim_raster sent = chrontel_sim_raster_of(host);
    picture->field_rate_millihz = chrontel_sim_field_rate(&sent, clock_hz);
    picture->wrong_sync_polarity = !sync->embedded && (sync->h_positive != host->hsync_positive ||
                                                       sync->v_positive != host->vsync_positive);
    if (expected == NULL) {
        return CHRONTEL_SIM_LOCKED;
    }
    if (sent.width != expected->width || sent.height != expected->height ||
        sent.interlaced != expected->interlaced) {
        return CHRONTEL_SIM_WRONG_SIZE;
    }
    if (sent.h_total != expected->h_total || sent.v_total != expected->v_total) {
        return CHRONTEL_SIM_WRONG_TOTALS;
    }
    return CHRONTEL_SIM_LOCKED;
}

bool chrontel_sim_is_625_lines(enum chrontel_standard standard)
{
    return standard == CHRONTEL_STANDARD_PAL || standard == CHRONTEL_STANDARD_PAL_N ||
           standard == CHRONTEL_STANDARD_PAL_NC;
}

uint32_t chrontel_sim_frame_size(enum chrontel_standard standard)
{
    return chrontel_sim_is_625_lines(standard) ? UINT32_C(864) * 625 : UINT32_C(858) * 525;
}

int32_t chrontel_sim_rate_error(const struct sim_raster *raster, uint32_t clock_hz,
                                enum chrontel_standard standard)
{
    return chrontel_sim_ppm(field_clock(raster, clock_hz) * chrontel_sim_frame_size(standard),
                            frame_pixels(raster) * UINT32_C(27000000));
}

uint32_t chrontel_sim_subcarrier(enum chrontel_standard standard)
{
    switch (standard) {
    case CHRONTEL_STANDARD_NTSC:
    case CHRONTEL_STANDARD_NTSC_J:
        return UINT32_C(357954545);
    case CHRONTEL_STANDARD_PAL_M:
        return UINT32_C(357561189);
    case CHRONTEL_STANDARD_PAL_NC:
        return UINT32_C(358205625);
    default:
        return UINT32_C(443361875);
    }
}

enum chrontel_standard chrontel_sim_coded_standard(uint8_t code)
{
    static const uint8_t standards[] = {CHRONTEL_STANDARD_NTSC,     CHRONTEL_STANDARD_NTSC_J,
                                        CHRONTEL_STANDARD_NTSC_443, CHRONTEL_STANDARD_PAL,
                                        CHRONTEL_STANDARD_PAL_M,    CHRONTEL_STANDARD_PAL_N,
                                        CHRONTEL_STANDARD_PAL_NC,   CHRONTEL_STANDARD_PAL_60};
    return (enum chrontel_standard)standards[code % SIM_COUNT(standards)];
}

int32_t chrontel_sim_coded_crystal_error(const struct chrontel_sim *sim, uint8_t code)
{
    static const uint32_t crystals_hz[] = {
        3686400,  3579545,  4000000,  12000000, 13000000, 13500000, 14318182, 14745600,
        16000000, 18432000, 20000000, 26000000, 27000000, 32000000, 40000000, 49000000};
    return chrontel_sim_ppm(sim->wiring.crystal_hz, crystals_hz[code % SIM_COUNT(crystals_hz)]);
}

enum chrontel_sim_problem chrontel_sim_encoded_output(uint8_t cvbs_dacs, uint8_t svideo_dacs,
                                                      struct chrontel_sim_picture *picture)
{
    static const uint8_t by_count[] = {CHRONTEL_OUTPUT_DEFAULT, CHRONTEL_OUTPUT_CVBS,
                                       CHRONTEL_OUTPUT_DUAL_CVBS, CHRONTEL_OUTPUT_TRIPLE_CVBS};
    size_t count = 0;
    for (uint8_t dacs = picture->live_dacs & cvbs_dacs; dacs != 0; dacs /= 2) {
        count += dacs & 1U;
    }
    if (svideo_dacs != 0 && (picture->live_dacs & svideo_dacs) == svideo_dacs) {
        picture->output = count > 0 ? CHRONTEL_OUTPUT_CVBS_SVIDEO : CHRONTEL_OUTPUT_SVIDEO;
        return CHRONTEL_SIM_LOCKED;
    }
    picture->output = (enum chrontel_output)by_count[count];
    return count > 0 ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_DACS_OFF;
}

enum chrontel_sim_problem chrontel_sim_whole_output(enum chrontel_output output, uint8_t dacs,
                                                    struct chrontel_sim_picture *picture)
{
    if ((picture->live_dacs & dacs) != dacs) {
        return CHRONTEL_SIM_DACS_OFF;
    }
    picture->output = output;
    return CHRONTEL_SIM_LOCKED;
}
