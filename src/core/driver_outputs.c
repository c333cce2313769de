/* SPDX-License-Identifier: MIT */
#include "driver_outputs.h"

const struct chrontel_path *chrontel_path_to(const struct chrontel_chip *chip, uint32_t output)
{
    for (size_t index = 0; index < CHRONTEL_LENGTH(chip->paths); index++) {
        const struct chrontel_path *const path = chip->paths[index];

        if (path != NULL && (path->outputs & CHRONTEL_BIT(output)) != 0) {
            return path;
        }
    }
    return NULL;
}

uint8_t chrontel_dacs_of(const struct chrontel_chip *chip, const struct chrontel_board *board,
                         uint32_t output)
{
    uint32_t dacs = chip->dacs_by_output[output];

    if ((dacs & CHRONTEL_CVBS_DACS) != 0) {
        dacs |= board->cvbs_dacs != 0 ? board->cvbs_dacs : chip->cvbs_dacs;
    }
    return (uint8_t)(dacs & (CHRONTEL_BIT(CHRONTEL_DAC_COUNT) - 1));
}
