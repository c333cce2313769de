/* SPDX-License-Identifier: MIT */
/* Exact integer arithmetic that needs no 64-bit division from the compiler's runtime. */
#ifndef CHRONTEL_CORE_BASE_ARITHMETIC_H
#define CHRONTEL_CORE_BASE_ARITHMETIC_H

#include "base.h"

struct chrontel_fraction {
    uint32_t numerator;
    uint32_t denominator;
};

/* Rounds down. A quotient beyond 32 bits, or a divisor of 0, gives CHRONTEL_U32_MAX. */
uint32_t chrontel_divide(uint64_t dividend, uint32_t divisor);

/* value * numerator / denominator, rounded to the nearest. */
uint32_t chrontel_rescale(uint32_t value, uint32_t numerator, uint32_t denominator);

uint32_t chrontel_distance(uint32_t a, uint32_t b);

/* How far `actual` is above `ideal`, rounded, and held within the range of the result. */
int32_t chrontel_ppm(uint32_t actual, uint32_t ideal);

/* Replaces a fraction of at least 1/2 and at most 8, with terms below 2^20, by the nearest one
 * whose terms stay within the limits. The result is in lowest terms. */
void chrontel_approximate(struct chrontel_fraction *fraction, uint32_t numerator_limit,
                          uint32_t denominator_limit);

#endif
