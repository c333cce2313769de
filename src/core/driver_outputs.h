/* SPDX-License-Identifier: MIT */
/* Looks up an output in a chip's tables. */
#ifndef CHRONTEL_CORE_DRIVER_OUTPUTS_H
#define CHRONTEL_CORE_DRIVER_OUTPUTS_H

#include "driver.h"

/* The path that drives an output, or NULL. */
const struct chrontel_path *chrontel_path_to(const struct chrontel_chip *chip, uint32_t output);

uint8_t chrontel_dacs_of(const struct chrontel_chip *chip, const struct chrontel_board *board,
                         uint32_t output);

#endif
