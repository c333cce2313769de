/* SPDX-License-Identifier: MIT */
/* The core's 32-bit arithmetic against 128 bits. */
#include "../../src/core/base_arithmetic.h"
#include "reference.h"

/* Of any length, so that small operands come up as often as large ones. */
static uint32_t operand(struct random *random)
{
    const uint32_t bits = random_next(random);
    return bits >> random_below(random, 32);
}

static wide at_most(wide value, wide limit)
{
    return value < limit ? value : limit;
}

Test(arithmetic, quotients_and_ppm)
{
    struct random random = random_from_seed(1);
    bool fine = true;

    for (int round = 0; round < 200000 && fine; round++) {
        const uint32_t a = operand(&random);
        const uint32_t b = operand(&random);
        const uint32_t divisor = (uint32_t)at_most((wide)operand(&random) + 1, UINT32_MAX);
        const uint64_t dividend = (uint64_t)a << 32 | b;

        describe_case("%u, %u and %u", a, b, divisor);
        fine = EXPECT_EQUAL(chrontel_divide(dividend, divisor),
                            at_most(dividend / divisor, UINT32_MAX)) &&
               EXPECT_EQUAL(chrontel_rescale(a, b, divisor),
                            at_most(nearest((wide)a * b, divisor), UINT32_MAX)) &&
               EXPECT_EQUAL(chrontel_ppm(a, divisor), at_most(ppm_of(a, divisor), INT32_MAX));
    }
}
