/* SPDX-License-Identifier: MIT */
#include "sweep.h"

#include "support/rig.h"

struct chrontel_board sweep_board(struct random *random, const struct chrontel_chip *chip)
{
    static const uint32_t crystals_hz[] = {
        3686400,  3579545,  4000000,  12000000, 13000000, 13500000, 14318180, 14745600,
        16000000, 18432000, 20000000, 26000000, 27000000, 32000000, 40000000, 49000000};
    struct chrontel_board board = random_board(random, chip);

    if (random_one_in(random, 4)) {
        board.crystal_hz = crystals_hz[random_below(random, LENGTH(crystals_hz))];
    }
    return board;
}

struct chrontel_mode sweep_mode(struct random *random, const struct chrontel_chip *chip,
                                const struct chrontel_board *board)
{
    struct chrontel_mode mode = random_mode(random, chip, board);

    if (random_one_in(random, 6)) {
        mode.input = (struct chrontel_timing){
            .h = {.active = (uint16_t)random_between(random, 160, 1600)},
            .v = {.active = (uint16_t)random_between(random, 120, 1200)},
        };
    }
    return mode;
}
