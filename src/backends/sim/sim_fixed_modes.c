/* SPDX-License-Identifier: MIT */
/* The fixed modes, by the value of the display mode register with VOS at PAL or NTSC. */
#include "sim_fixed.h"

enum row_flag {
    ON_CH7003 = 0x01,
    ON_LATER = 0x02, /* The CH7003's successors. */
    ON_CH7009 = 0x04,
    ON_CH7206 = 0x08,
    DOUBTFUL_ON_CH7009 = 0x10,
    INTERLACED = 0x20,
    TWO_MORE_LINES = 0x40,

    OLD = ON_CH7003 | ON_LATER,
    BOTH = OLD | ON_CH7009,
    BORROWED = BOTH | DOUBTFUL_ON_CH7009
};

struct row {
    uint16_t width;
    uint16_t height;
    uint16_t h_total;
    uint16_t v_total;
    uint8_t code;
    uint8_t sampling_eighths;
    uint8_t flags;
};

static const struct row rows[] = {
    {512, 384, 840, 500, 0x00, 9, BORROWED},
    {512, 384, 840, 625, 0x01, 9, BORROWED},
    {512, 384, 800, 420, 0x08, 8, BORROWED},
    {512, 384, 784, 525, 0x09, 8, BORROWED},
    {720, 400, 1125, 500, 0x20, 9, BORROWED},
    {720, 400, 1116, 625, 0x21, 9, BORROWED},
    {720, 400, 945, 420, 0x28, 9, BORROWED},
    {720, 400, 936, 525, 0x29, 9, BORROWED},
    {640, 400, 1000, 500, 0x40, 9, BORROWED},
    {640, 400, 1008, 625, 0x41, 9, BOTH},
    {640, 400, 840, 420, 0x48, 9, BORROWED},
    {640, 400, 840, 525, 0x49, 9, BORROWED},
    {640, 400, 840, 600, 0x4A, 9, BOTH},
    {640, 480, 840, 500, 0x60, 9, BOTH},
    {640, 480, 840, 625, 0x61, 9, BOTH},
    {640, 480, 840, 750, 0x63, 9, BORROWED},
    {640, 480, 784, 525, 0x69, 8, BOTH},
    {640, 480, 784, 600, 0x6A, 8, BOTH},
    {640, 480, 800, 630, 0x6B, 8, BORROWED},

    {800, 600, 944, 625, 0x81, 8, OLD},
    {800, 600, 960, 750, 0x83, 8, OLD},
    {800, 600, 936, 836, 0x84, 8, OLD | TWO_MORE_LINES},
    {800, 600, 1040, 630, 0x8B, 6, OLD},
    {800, 600, 1040, 700, 0x8C, 6, OLD},
    {800, 600, 1064, 750, 0x8D, 6, OLD},
    {720, 576, 864, 625, 0xA1, 16, ON_LATER | INTERLACED},
    {720, 480, 858, 525, 0xA9, 16, ON_LATER | INTERLACED},

    {720, 480, 882, 525, 0x89, 8, ON_CH7009},
    {800, 600, 944, 625, 0xC1, 8, ON_CH7009},
    {800, 600, 960, 750, 0xC3, 8, ON_CH7009},
    {800, 600, 1040, 700, 0xCE, 6, ON_CH7009},
    {800, 600, 1064, 750, 0xCF, 6, ON_CH7009},
    {1024, 768, 1400, 875, 0xE4, 4, ON_CH7009},
    {1024, 768, 1400, 1000, 0xE5, 4, ON_CH7009},
    {1024, 768, 1160, 840, 0xED, 4, ON_CH7009},
    {1024, 768, 1160, 945, 0xEE, 4, ON_CH7009},
    {720, 576, 864, 625, 0xA0, 16, ON_CH7009 | ON_CH7206 | INTERLACED},
    {720, 480, 858, 525, 0x88, 16, ON_CH7009 | ON_CH7206 | INTERLACED},
};

static uint8_t flag_of_part(const struct chrontel_sim *sim)
{
    if (sim->state.part->family->pairs) {
        return sim_has(sim, SIM_LATER) ? ON_LATER : ON_CH7003;
    }
    if (sim_has(sim, SIM_DVD)) {
        return ON_CH7206;
    }
    return sim_has(sim, SIM_TV) ? ON_CH7009 : 0;
}

bool chrontel_sim_find_mode(const struct chrontel_sim *sim, uint8_t code,
                            struct sim_fixed_mode *mode)
{
    const uint8_t part = flag_of_part(sim);
    const bool is_625 = sim_vos_of(code) == SIM_VOS_PAL;
    /* The three 525-line standards share their modes. */
    const uint8_t plain_code = is_625 ? code : sim_merge(code, 0x18, SIM_VOS_NTSC << 3);
    for (size_t i = 0; i < SIM_COUNT(rows); i++) {
        const struct row *row = &rows[i];
        if (row->code != plain_code || (row->flags & part) == 0) {
            continue;
        }
        mode->raster = (struct sim_raster){row->width, row->height, row->h_total, row->v_total,
                                           (row->flags & INTERLACED) != 0};
        mode->tv_lines = is_625 ? 625 : 525;
        if ((row->flags & TWO_MORE_LINES) != 0) {
            mode->tv_lines = 627;
        }
        mode->sampling_eighths = row->sampling_eighths;
        mode->doubtful = part == ON_CH7009 && (row->flags & DOUBTFUL_ON_CH7009) != 0;
        return true;
    }
    return false;
}
