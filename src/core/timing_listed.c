/* SPDX-License-Identifier: MIT */
#include "timing_listed.h"

#include "base_arithmetic.h"

#define CLOCK_STEP_HZ UINT32_C(25000)
#define KHZ(clock)    ((uint16_t)(UINT32_C(clock) / 25))

/* A rate's name is rounded, but VESA calls 72.81 Hz 72. */
#define NAME_BELOW_RATE_MILLIHERTZ 850U
#define NAME_ABOVE_RATE_MILLIHERTZ 500U
/* So that 23.98 names 24 / 1.001. */
#define FRACTIONAL_RATE_MILLIHERTZ 10U

enum flag {
    /* The polarities, horizontal first. */
    NN = 0,
    PN = 0x01,
    NP = 0x02,
    PP = PN | NP,
    INTERLACED = 0x04,
    REDUCED = 0x08,
    CTA = 0x10 /* A rate that is a multiple of 6 Hz may be slowed by 1.001. */
};

struct listed_timing {
    uint16_t width;
    uint16_t height;
    uint16_t clock_steps;
    uint16_t h[3]; /* Front porch, sync and back porch. A border counts as porch. */
    uint8_t v[3];
    uint8_t flags;
};

/* All whose totals stay within CHRONTEL_MAX_TOTAL, by size and rate. 720x480i and 720x576i are
 * CTA's formats of 1440 without their repeated pixels. */
static const struct listed_timing listed_timings[] = {
    {640, 350, KHZ(31500), {32, 64, 96}, {32, 3, 60}, PN},
    {640, 400, KHZ(31500), {32, 64, 96}, {1, 3, 41}, NP},
    {640, 480, KHZ(25175), {16, 96, 48}, {10, 2, 33}, NN | CTA},
    {640, 480, KHZ(31500), {24, 40, 128}, {9, 3, 28}, NN},
    {640, 480, KHZ(31500), {16, 64, 120}, {1, 3, 16}, NN},
    {640, 480, KHZ(36000), {56, 56, 80}, {1, 3, 25}, NN},
    {720, 400, KHZ(35500), {36, 72, 108}, {1, 3, 42}, NP},
    {720, 480, KHZ(27000), {16, 62, 60}, {9, 6, 30}, NN | CTA},
    {720, 480, KHZ(54000), {16, 62, 60}, {9, 6, 30}, NN | CTA},
    {720, 480, KHZ(108000), {16, 62, 60}, {9, 6, 30}, NN | CTA},
    {720, 480, KHZ(13500), {19, 62, 57}, {8, 6, 31}, NN | INTERLACED | CTA},
    {720, 576, KHZ(27000), {12, 64, 68}, {5, 5, 39}, NN | CTA},
    {720, 576, KHZ(54000), {12, 64, 68}, {5, 5, 39}, NN | CTA},
    {720, 576, KHZ(108000), {12, 64, 68}, {5, 5, 39}, NN | CTA},
    {720, 576, KHZ(13500), {12, 63, 69}, {4, 6, 39}, NN | INTERLACED | CTA},
    {800, 600, KHZ(36000), {24, 72, 128}, {1, 2, 22}, PP},
    {800, 600, KHZ(40000), {40, 128, 88}, {1, 4, 23}, PP},
    {800, 600, KHZ(50000), {56, 120, 64}, {37, 6, 23}, PP},
    {800, 600, KHZ(49500), {16, 80, 160}, {1, 3, 21}, PP},
    {800, 600, KHZ(56250), {32, 64, 152}, {1, 3, 27}, PP},
    {800, 600, KHZ(73250), {48, 32, 80}, {3, 4, 29}, PN | REDUCED},
    {848, 480, KHZ(33750), {16, 112, 112}, {6, 8, 23}, PP},
    {1024, 768, KHZ(65000), {24, 136, 160}, {3, 6, 29}, NN},
    {1024, 768, KHZ(75000), {24, 136, 144}, {3, 6, 29}, NN},
    {1024, 768, KHZ(78750), {16, 96, 176}, {1, 3, 28}, PP},
    {1024, 768, KHZ(94500), {48, 96, 208}, {1, 3, 36}, PP},
    {1024, 768, KHZ(115500), {48, 32, 80}, {3, 4, 38}, PN | REDUCED},
    {1024, 768, KHZ(44900), {8, 176, 56}, {1, 8, 40}, PP | INTERLACED},
    {1152, 864, KHZ(108000), {64, 128, 256}, {1, 3, 32}, PP},
    {1280, 720, KHZ(59400), {1760, 40, 220}, {5, 5, 20}, PP | CTA},
    {1280, 720, KHZ(74250), {2420, 40, 220}, {5, 5, 20}, PP | CTA},
    {1280, 720, KHZ(74250), {1760, 40, 220}, {5, 5, 20}, PP | CTA},
    {1280, 720, KHZ(90000), {960, 40, 220}, {5, 5, 20}, PP | CTA},
    {1280, 720, KHZ(74250), {440, 40, 220}, {5, 5, 20}, PP | CTA},
    {1280, 720, KHZ(74250), {110, 40, 220}, {5, 5, 20}, PP | CTA},
    {1280, 720, KHZ(148500), {440, 40, 220}, {5, 5, 20}, PP | CTA},
    {1280, 720, KHZ(148500), {110, 40, 220}, {5, 5, 20}, PP | CTA},
    {1280, 768, KHZ(68250), {48, 32, 80}, {3, 7, 12}, PN | REDUCED},
    {1280, 768, KHZ(79500), {64, 128, 192}, {3, 7, 20}, NP},
    {1280, 768, KHZ(102250), {80, 128, 208}, {3, 7, 27}, NP},
    {1280, 768, KHZ(117500), {80, 136, 216}, {3, 7, 31}, NP},
    {1280, 768, KHZ(140250), {48, 32, 80}, {3, 7, 35}, PN | REDUCED},
    {1280, 800, KHZ(71000), {48, 32, 80}, {3, 6, 14}, PN | REDUCED},
    {1280, 800, KHZ(83500), {72, 128, 200}, {3, 6, 22}, NP},
    {1280, 800, KHZ(106500), {80, 128, 208}, {3, 6, 29}, NP},
    {1280, 800, KHZ(122500), {80, 136, 216}, {3, 6, 34}, NP},
    {1280, 800, KHZ(146250), {48, 32, 80}, {3, 6, 38}, PN | REDUCED},
    {1280, 960, KHZ(108000), {96, 112, 312}, {1, 3, 36}, PP},
    {1280, 960, KHZ(148500), {64, 160, 224}, {1, 3, 47}, PP},
    {1280, 960, KHZ(175500), {48, 32, 80}, {3, 4, 50}, PN | REDUCED},
    {1280, 1024, KHZ(108000), {48, 112, 248}, {1, 3, 38}, PP},
    {1280, 1024, KHZ(135000), {16, 144, 248}, {1, 3, 38}, PP},
    {1280, 1024, KHZ(157500), {64, 160, 224}, {1, 3, 44}, PP},
    {1280, 1024, KHZ(187250), {48, 32, 80}, {3, 7, 50}, PN | REDUCED},
    {1360, 768, KHZ(85500), {64, 112, 256}, {3, 6, 18}, PP},
    {1360, 768, KHZ(148250), {48, 32, 80}, {3, 5, 37}, PN | REDUCED},
    {1366, 768, KHZ(85500), {70, 143, 213}, {3, 3, 24}, PP},
    {1366, 768, KHZ(72000), {14, 56, 64}, {1, 3, 28}, PP | REDUCED},
    {1400, 1050, KHZ(101000), {48, 32, 80}, {3, 4, 23}, PN | REDUCED},
    {1400, 1050, KHZ(121750), {88, 144, 232}, {3, 4, 32}, NP},
    {1400, 1050, KHZ(156000), {104, 144, 248}, {3, 4, 42}, NP},
    {1400, 1050, KHZ(179500), {104, 152, 256}, {3, 4, 48}, NP},
    {1400, 1050, KHZ(208000), {48, 32, 80}, {3, 4, 55}, PN | REDUCED},
    {1440, 240, KHZ(27000), {38, 124, 114}, {4, 3, 15}, NN | CTA},
    {1440, 288, KHZ(27000), {24, 126, 138}, {2, 3, 19}, NN | CTA},
    {1440, 480, KHZ(54000), {32, 124, 120}, {9, 6, 30}, NN | CTA},
    {1440, 480, KHZ(27000), {38, 124, 114}, {8, 6, 31}, NN | INTERLACED | CTA},
    {1440, 480, KHZ(54000), {38, 124, 114}, {8, 6, 31}, NN | INTERLACED | CTA},
    {1440, 480, KHZ(108000), {38, 124, 114}, {8, 6, 31}, NN | INTERLACED | CTA},
    {1440, 576, KHZ(54000), {24, 128, 136}, {5, 5, 39}, NN | CTA},
    {1440, 576, KHZ(27000), {24, 126, 138}, {4, 6, 39}, NN | INTERLACED | CTA},
    {1440, 576, KHZ(54000), {24, 126, 138}, {4, 6, 39}, NN | INTERLACED | CTA},
    {1440, 576, KHZ(108000), {24, 126, 138}, {4, 6, 39}, NN | INTERLACED | CTA},
    {1440, 900, KHZ(88750), {48, 32, 80}, {3, 6, 17}, PN | REDUCED},
    {1440, 900, KHZ(106500), {80, 152, 232}, {3, 6, 25}, NP},
    {1440, 900, KHZ(136750), {96, 152, 248}, {3, 6, 33}, NP},
    {1440, 900, KHZ(157000), {104, 152, 256}, {3, 6, 39}, NP},
    {1440, 900, KHZ(182750), {48, 32, 80}, {3, 6, 44}, PN | REDUCED},
    {1600, 900, KHZ(108000), {24, 80, 96}, {1, 3, 96}, PP | REDUCED},
    {1600, 1200, KHZ(162000), {64, 192, 304}, {1, 3, 46}, PP},
    {1600, 1200, KHZ(175500), {64, 192, 304}, {1, 3, 46}, PP},
    {1600, 1200, KHZ(189000), {64, 192, 304}, {1, 3, 46}, PP},
    {1600, 1200, KHZ(202500), {64, 192, 304}, {1, 3, 46}, PP},
    {1600, 1200, KHZ(229500), {64, 192, 304}, {1, 3, 46}, PP},
    {1600, 1200, KHZ(268250), {48, 32, 80}, {3, 4, 64}, PN | REDUCED},
    {1680, 720, KHZ(59400), {1360, 40, 220}, {5, 5, 20}, PP | CTA},
    {1680, 720, KHZ(59400), {1228, 40, 220}, {5, 5, 20}, PP | CTA},
    {1680, 720, KHZ(59400), {700, 40, 220}, {5, 5, 20}, PP | CTA},
    {1680, 720, KHZ(99000), {810, 40, 220}, {5, 5, 20}, PP | CTA},
    {1680, 720, KHZ(82500), {260, 40, 220}, {5, 5, 20}, PP | CTA},
    {1680, 720, KHZ(99000), {260, 40, 220}, {5, 5, 20}, PP | CTA},
    {1680, 720, KHZ(165000), {60, 40, 220}, {5, 5, 95}, PP | CTA},
    {1680, 720, KHZ(198000), {60, 40, 220}, {5, 5, 95}, PP | CTA},
    {1680, 1050, KHZ(119000), {48, 32, 80}, {3, 6, 21}, PN | REDUCED},
    {1680, 1050, KHZ(146250), {104, 176, 280}, {3, 6, 30}, NP},
    {1680, 1050, KHZ(187000), {120, 176, 296}, {3, 6, 40}, NP},
    {1680, 1050, KHZ(214750), {128, 176, 304}, {3, 6, 46}, NP},
    {1680, 1050, KHZ(245500), {48, 32, 80}, {3, 6, 53}, PN | REDUCED},
    {1792, 1344, KHZ(204750), {128, 200, 328}, {1, 3, 46}, NP},
    {1792, 1344, KHZ(261000), {96, 216, 352}, {1, 3, 69}, NP},
    {1792, 1344, KHZ(333250), {48, 32, 80}, {3, 4, 72}, PN | REDUCED},
    {1856, 1392, KHZ(218250), {96, 224, 352}, {1, 3, 43}, NP},
    {1856, 1392, KHZ(288000), {128, 224, 352}, {1, 3, 104}, NP},
    {1856, 1392, KHZ(356500), {48, 32, 80}, {3, 4, 74}, PN | REDUCED},
    {1920, 1080, KHZ(74250), {638, 44, 148}, {4, 5, 36}, PP | CTA},
    {1920, 1080, KHZ(74250), {528, 44, 148}, {4, 5, 36}, PP | CTA},
    {1920, 1080, KHZ(74250), {88, 44, 148}, {4, 5, 36}, PP | CTA},
    {1920, 1080, KHZ(148500), {638, 44, 148}, {4, 5, 36}, PP | CTA},
    {1920, 1080, KHZ(148500), {528, 44, 148}, {4, 5, 36}, PP | CTA},
    {1920, 1080, KHZ(148500), {88, 44, 148}, {4, 5, 36}, PP | CTA},
    {1920, 1080, KHZ(297000), {528, 44, 148}, {4, 5, 36}, PP | CTA},
    {1920, 1080, KHZ(297000), {88, 44, 148}, {4, 5, 36}, PP | CTA},
    {1920, 1080, KHZ(74250), {528, 44, 148}, {4, 10, 31}, PP | INTERLACED | CTA},
    {1920, 1080, KHZ(72000), {32, 168, 184}, {46, 10, 114}, PN | INTERLACED | CTA},
    {1920, 1080, KHZ(74250), {88, 44, 148}, {4, 10, 31}, PP | INTERLACED | CTA},
    {1920, 1080, KHZ(148500), {528, 44, 148}, {4, 10, 31}, PP | INTERLACED | CTA},
    {1920, 1080, KHZ(148500), {88, 44, 148}, {4, 10, 31}, PP | INTERLACED | CTA},
    {1920, 1200, KHZ(154000), {48, 32, 80}, {3, 6, 26}, PN | REDUCED},
    {1920, 1200, KHZ(193250), {136, 200, 336}, {3, 6, 36}, NP},
    {1920, 1200, KHZ(245250), {136, 208, 344}, {3, 6, 46}, NP},
    {1920, 1200, KHZ(281250), {144, 208, 352}, {3, 6, 53}, NP},
    {1920, 1200, KHZ(317000), {48, 32, 80}, {3, 6, 62}, PN | REDUCED},
    {1920, 1440, KHZ(234000), {128, 208, 344}, {1, 3, 56}, NP},
    {1920, 1440, KHZ(297000), {144, 224, 352}, {1, 3, 56}, NP},
    {1920, 1440, KHZ(380500), {48, 32, 80}, {2, 3, 78}, PN | REDUCED},
    {2048, 1152, KHZ(162000), {26, 80, 96}, {1, 3, 44}, PP | REDUCED},
    {2560, 1080, KHZ(99000), {998, 44, 148}, {4, 5, 11}, PP | CTA},
    {2560, 1080, KHZ(90000), {448, 44, 148}, {4, 5, 36}, PP | CTA},
    {2560, 1080, KHZ(118800), {768, 44, 148}, {4, 5, 36}, PP | CTA},
    {2560, 1080, KHZ(198000), {998, 44, 148}, {4, 5, 11}, PP | CTA},
    {2560, 1080, KHZ(185625), {548, 44, 148}, {4, 5, 36}, PP | CTA},
    {2560, 1080, KHZ(198000), {248, 44, 148}, {4, 5, 11}, PP | CTA},
    {2560, 1080, KHZ(371250), {218, 44, 148}, {4, 5, 161}, PP | CTA},
    {2560, 1080, KHZ(495000), {548, 44, 148}, {4, 5, 161}, PP | CTA},
    {2560, 1600, KHZ(268500), {48, 32, 80}, {3, 6, 37}, PN | REDUCED},
    {2560, 1600, KHZ(348500), {192, 280, 472}, {3, 6, 49}, NP},
    {2560, 1600, KHZ(443250), {208, 280, 488}, {3, 6, 63}, NP},
    {2560, 1600, KHZ(505250), {208, 280, 488}, {3, 6, 73}, NP},
    {2560, 1600, KHZ(552750), {48, 32, 80}, {3, 6, 85}, PN | REDUCED},
    {2880, 240, KHZ(54000), {76, 248, 228}, {4, 3, 15}, NN | CTA},
    {2880, 288, KHZ(54000), {48, 252, 276}, {2, 3, 19}, NN | CTA},
    {2880, 480, KHZ(108000), {64, 248, 240}, {9, 6, 30}, NN | CTA},
    {2880, 480, KHZ(54000), {76, 248, 228}, {8, 6, 31}, NN | INTERLACED | CTA},
    {2880, 576, KHZ(108000), {48, 256, 272}, {5, 5, 39}, NN | CTA},
    {2880, 576, KHZ(54000), {48, 252, 276}, {4, 6, 39}, NN | INTERLACED | CTA},
};

#define END_OF_LIST (listed_timings + CHRONTEL_LENGTH(listed_timings))

static bool suits(const struct listed_timing *row, const struct chrontel_timing *timing,
                  bool reduced)
{
    return row->width == timing->h.active && row->height == timing->v.active &&
           ((row->flags & INTERLACED) != 0) == timing->interlaced &&
           (!reduced || (row->flags & REDUCED) != 0);
}

static void expand(const struct listed_timing *row, struct chrontel_timing *timing)
{
    timing->pixel_clock_hz = row->clock_steps * CLOCK_STEP_HZ;
    timing->h = (struct chrontel_axis){row->width, row->h[0], row->h[1], row->h[2]};
    timing->v = (struct chrontel_axis){row->height, row->v[0], row->v[1], row->v[2]};
    timing->hsync_positive = (row->flags & PN) != 0;
    timing->vsync_positive = (row->flags & NP) != 0;
    timing->interlaced = (row->flags & INTERLACED) != 0;
}

static uint32_t rate_of(const struct listed_timing *row)
{
    const uint32_t pixels = (uint32_t)row->width + row->h[0] + row->h[1] + row->h[2];
    const uint32_t lines = (uint32_t)row->height + row->v[0] + row->v[1] + row->v[2];

    return chrontel_rescale(row->clock_steps * CLOCK_STEP_HZ,
                            (row->flags & INTERLACED) != 0 ? 2000 : 1000, pixels * lines);
}

static uint32_t slowed(uint32_t value)
{
    return chrontel_rescale(value, 1000, 1001);
}

bool chrontel_take_listed_by_rate(struct chrontel_timing *timing, uint32_t rate_millihertz,
                                  bool reduced)
{
    const struct listed_timing *found = NULL;

    for (const struct listed_timing *row = listed_timings; row < END_OF_LIST; row++) {
        const uint32_t rate = suits(row, timing, reduced) ? rate_of(row) : 0;

        if (rate_millihertz + NAME_BELOW_RATE_MILLIHERTZ > rate &&
            rate_millihertz < rate + NAME_ABOVE_RATE_MILLIHERTZ &&
            (found == NULL || (found->flags & REDUCED) > (row->flags & REDUCED))) {
            found = row;
        }
    }
    if (found == NULL) {
        return false;
    }

    const uint32_t rate = rate_of(found);

    expand(found, timing);
    if ((found->flags & CTA) != 0 && rate % 6000 == 0 &&
        chrontel_distance(rate_millihertz, slowed(rate)) <= FRACTIONAL_RATE_MILLIHERTZ) {
        timing->pixel_clock_hz = slowed(timing->pixel_clock_hz);
    }
    return true;
}

bool chrontel_take_listed_by_clock(struct chrontel_timing *timing, uint32_t tolerance_hz,
                                   uint32_t usual_millihertz, bool reduced)
{
    const uint32_t clock_hz = timing->pixel_clock_hz;
    const struct listed_timing *found = NULL;

    for (const struct listed_timing *row = listed_timings; row < END_OF_LIST; row++) {
        const uint32_t miss_hz = chrontel_distance(row->clock_steps * CLOCK_STEP_HZ, clock_hz);

        if (miss_hz > tolerance_hz || !suits(row, timing, reduced)) {
            continue;
        }
        if (found == NULL || miss_hz < tolerance_hz ||
            chrontel_distance(rate_of(row), usual_millihertz) <
                chrontel_distance(rate_of(found), usual_millihertz)) {
            found = row;
            tolerance_hz = miss_hz;
        }
    }
    if (found != NULL) {
        expand(found, timing);
        timing->pixel_clock_hz = clock_hz;
    }
    return found != NULL;
}
