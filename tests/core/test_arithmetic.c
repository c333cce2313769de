/* SPDX-License-Identifier: MIT */
/* The edges of the core's arithmetic. tests/properties/ sweeps the rest. */
#include "../../src/core/base_arithmetic.h"
#include "support/expect.h"

#include <criterion/criterion.h>

Test(arithmetic, a_quotient_that_does_not_fit_is_held)
{
    EXPECT_EQUAL(chrontel_divide(UINT64_C(0xFFFFFFFD00000002), UINT32_MAX), UINT32_MAX - 1);
    EXPECT_EQUAL(chrontel_divide(UINT64_C(7) << 32, 7), UINT32_MAX);
    EXPECT_EQUAL(chrontel_divide(0, 0), UINT32_MAX);
    EXPECT_EQUAL(chrontel_rescale(UINT32_MAX, UINT32_MAX, 1), UINT32_MAX);
}

Test(arithmetic, rescaling_rounds_halves_up)
{
    EXPECT_EQUAL(chrontel_rescale(5, 1, 2), 3);
    EXPECT_EQUAL(chrontel_rescale(7, 1, 3), 2);
    EXPECT_EQUAL(chrontel_rescale(UINT32_MAX - 1, UINT32_MAX, UINT32_MAX), UINT32_MAX - 1);
}

Test(arithmetic, ppm_is_signed_and_held)
{
    EXPECT_EQUAL(chrontel_ppm(27002700, 27000000), 100);
    EXPECT_EQUAL(chrontel_ppm(26997300, 27000000), -100);
    EXPECT_EQUAL(chrontel_ppm(0, 27000000), -1000000);
    EXPECT_EQUAL(chrontel_ppm(UINT32_MAX, 1), INT32_MAX);
}

Test(arithmetic, an_axis_total_does_not_wrap)
{
    EXPECT_EQUAL(chrontel_axis_total(&(struct chrontel_axis){65535, 65535, 65535, 65535}), 262140);
}
