/* SPDX-License-Identifier: MIT */
#include "base_arithmetic.h"

uint32_t chrontel_divide(uint64_t dividend, uint32_t divisor)
{
    const uint32_t upper = (uint32_t)(dividend >> 32);
    const uint64_t aligned = (uint64_t)divisor << 31;

    if (upper >= divisor) {
        return CHRONTEL_U32_MAX;
    }
    if (upper == 0) {
        return (uint32_t)dividend / divisor;
    }
    /* Long division. The quotient's bits enter at the bottom as the remainder moves up. */
    for (size_t bit = 0; bit < 32; bit++) {
        dividend = dividend >= aligned ? 2 * (dividend - aligned) + 1 : 2 * dividend;
    }
    return (uint32_t)dividend;
}

uint32_t chrontel_rescale(uint32_t value, uint32_t numerator, uint32_t denominator)
{
    return chrontel_divide((uint64_t)value * numerator + denominator / 2, denominator);
}

uint32_t chrontel_distance(uint32_t a, uint32_t b)
{
    return a > b ? a - b : b - a;
}

int32_t chrontel_ppm(uint32_t actual, uint32_t ideal)
{
    const uint32_t size = chrontel_rescale(chrontel_distance(actual, ideal), 1000000, ideal);
    const int32_t held = size > CHRONTEL_I32_MAX ? CHRONTEL_I32_MAX : (int32_t)size;

    return actual < ideal ? -held : held;
}

/* Walks the continued fraction. The best approximation within the limits is its last convergent
 * that fits, or the largest partial step from there towards the next. */
void chrontel_approximate(struct chrontel_fraction *fraction, uint32_t numerator_limit,
                          uint32_t denominator_limit)
{
    struct chrontel_fraction older = {0, 1};
    struct chrontel_fraction best = {1, 0};
    /* How far each of the two misses, times both denominators. */
    uint32_t older_miss = fraction->numerator;
    uint32_t best_miss = fraction->denominator;

    while (best_miss != 0) {
        struct chrontel_fraction next = older;
        uint32_t next_miss = older_miss;

        while (next_miss >= best_miss && next.numerator + best.numerator <= numerator_limit &&
               next.denominator + best.denominator <= denominator_limit) {
            next.numerator += best.numerator;
            next.denominator += best.denominator;
            next_miss -= best_miss;
        }
        if (next_miss >= best_miss) {
            if (next_miss * best.denominator < best_miss * next.denominator) {
                best = next;
            }
            break;
        }
        older = best;
        older_miss = best_miss;
        best = next;
        best_miss = next_miss;
    }
    *fraction = best;
}
