/* SPDX-License-Identifier: MIT */
#include "base_crystal.h"

#include "base_arithmetic.h"

uint8_t chrontel_common_crystal(uint32_t crystal_hz)
{
    static const uint32_t crystals_hz[CHRONTEL_COMMON_CRYSTAL_COUNT] = {
        3686400,  3579545,  4000000,  12000000, 13000000, 13500000, 14318180, 14745600,
        16000000, 18432000, 20000000, 26000000, 27000000, 32000000, 40000000, 49000000,
    };
    /* 61 ppm lets a part's short name, such as 14.318 MHz, match it. */
    const uint32_t tolerance_hz = crystal_hz >> 14;
    uint8_t index = 0;

    while (index < CHRONTEL_COMMON_CRYSTAL_COUNT &&
           chrontel_distance(crystal_hz, crystals_hz[index]) > tolerance_hz) {
        index++;
    }
    return index;
}

uint8_t chrontel_halvings(uint32_t clock_hz, uint32_t limit_hz)
{
    uint8_t count = 0;

    for (; clock_hz > limit_hz; count++) {
        clock_hz = (clock_hz - 1) / 2 + 1;
    }
    return count;
}
