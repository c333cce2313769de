/* SPDX-License-Identifier: MIT */
/* The reference clock of an encoder that takes a crystal of the board's choice. */
#ifndef CHRONTEL_CORE_BASE_CRYSTAL_H
#define CHRONTEL_CORE_BASE_CRYSTAL_H

#include "base.h"

#define CHRONTEL_REFERENCE_MIN_HZ UINT32_C(2300000)
#define CHRONTEL_REFERENCE_MAX_HZ UINT32_C(64000000)

#define CHRONTEL_COMMON_CRYSTAL_COUNT 16

/* The crystal's place among the common ones, or their count if it is none of them. */
uint8_t chrontel_common_crystal(uint32_t crystal_hz);

/* How often a clock has to be halved to come down to `limit_hz`. */
uint8_t chrontel_halvings(uint32_t clock_hz, uint32_t limit_hz);

/* 0, for no crystal, is. */
static inline bool chrontel_crystal_is_usable(uint32_t crystal_hz)
{
    return crystal_hz == 0 ||
           (crystal_hz >= CHRONTEL_REFERENCE_MIN_HZ && crystal_hz <= CHRONTEL_REFERENCE_MAX_HZ);
}

#endif
