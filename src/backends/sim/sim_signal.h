/* SPDX-License-Identifier: MIT */
/* What every encoder asks of its input, and what a TV asks of its output. */
#ifndef CHRONTEL_SIM_SIGNAL_H
#define CHRONTEL_SIM_SIGNAL_H

#include "sim_model.h"

#define SIM_THREE_DACS 0x07U
#define SIM_FOUR_DACS  0x0FU

struct sim_raster {
    uint16_t width;
    uint16_t height;
    uint16_t h_total;
    uint16_t v_total; /* Lines of a whole frame. */
    bool interlaced;
};

/* Where a chip's registers tell it to find the input's syncs. */
struct sim_sync {
    bool from_chip;
    bool embedded;
    bool h_positive;
    bool v_positive;
};

/* Rounds down. A 32-bit kernel has no 64-bit division. The divisor is from 1 to 2^63. */
uint64_t chrontel_sim_divide(uint64_t dividend, uint64_t divisor);

/* `actual` against `nominal`, in parts per million, up to a thousand times too large. */
int32_t chrontel_sim_ppm(uint64_t actual, uint64_t nominal);

/* A TV follows a rate that is this far off. */
bool chrontel_sim_rate_locks(int32_t error_ppm);

/* The raster of a timing. A total that does not fit comes out as 0. */
struct sim_raster chrontel_sim_raster_of(const struct chrontel_timing *timing);

bool chrontel_sim_has_signal(const struct chrontel_timing *timing, uint32_t clock_hz);

uint32_t chrontel_sim_field_rate(const struct sim_raster *raster, uint32_t clock_hz);

/* Checks that the host's signal arrives with syncs, and has the `expected` raster unless that is
 * NULL. Gives the picture the input's field rate. */
enum chrontel_sim_problem chrontel_sim_check_input(const struct chrontel_sim *sim,
                                                   uint32_t clock_hz, const struct sim_sync *sync,
                                                   const struct sim_raster *expected,
                                                   struct chrontel_sim_picture *picture);

bool chrontel_sim_is_625_lines(enum chrontel_standard standard);

/* Pixels in a frame at 13.5 MHz: 27 MHz divided by this is the field rate. */
uint32_t chrontel_sim_frame_size(enum chrontel_standard standard);

/* The error of a raster at a clock against the field rate of an SDTV standard. */
int32_t chrontel_sim_rate_error(const struct sim_raster *raster, uint32_t clock_hz,
                                enum chrontel_standard standard);

/* In hundredths of a hertz. */
uint32_t chrontel_sim_subcarrier(enum chrontel_standard standard);

/* The three-bit standard code of the CH7024 and CH7026. */
enum chrontel_standard chrontel_sim_coded_standard(uint8_t code);

/* Whether the board's crystal is in the range of a CH7024's or CH7026's oscillator. */
static inline bool sim_crystal_is_in_range(const struct chrontel_sim *sim)
{
    return sim->wiring.crystal_hz >= UINT32_C(2300000) &&
           sim->wiring.crystal_hz <= UINT32_C(64000000);
}

/* The board's crystal against the one that a CH7024's or CH7026's four-bit code names. */
int32_t chrontel_sim_coded_crystal_error(const struct chrontel_sim *sim, uint8_t code);

/* Sets the output from the live DACs, given those that carry composite video and S-Video. */
enum chrontel_sim_problem chrontel_sim_encoded_output(uint8_t cvbs_dacs, uint8_t svideo_dacs,
                                                      struct chrontel_sim_picture *picture);

/* Sets the output, if all of its DACs are live. */
enum chrontel_sim_problem chrontel_sim_whole_output(enum chrontel_output output, uint8_t dacs,
                                                    struct chrontel_sim_picture *picture);

#endif
