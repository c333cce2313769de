/* SPDX-License-Identifier: MIT */
/* The board's register overrides. */
#ifndef CHRONTEL_CORE_DRIVER_OVERRIDES_H
#define CHRONTEL_CORE_DRIVER_OVERRIDES_H

#include "driver.h"

bool chrontel_overrides_are_valid(const struct chrontel_chip *chip,
                                  const struct chrontel_board *board);

/* A value for a register, with the board's overrides on top. */
uint8_t chrontel_overridden(const struct chrontel_board *board, uint8_t page, uint8_t address,
                            uint8_t value);

#endif
