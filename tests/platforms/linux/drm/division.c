/* SPDX-License-Identifier: MIT */
/* The simulated chips divide 64-bit numbers, for which a 32-bit Arm kernel has no helpers. They are
 * kept out of the driver's module, so its link still shows that it needs none. */
#include <linux/math64.h>

/* The quotient and the remainder. As a vector, they are returned in r0 to r3, as the ABI wants. */
typedef uint64_t results __attribute__((vector_size(16)));

results divide_unsigned(uint64_t dividend, uint64_t divisor) __asm__("__aeabi_uldivmod");
results divide_signed(int64_t dividend, int64_t divisor) __asm__("__aeabi_ldivmod");

results divide_unsigned(uint64_t dividend, uint64_t divisor)
{
    const uint64_t quotient = div64_u64(dividend, divisor);

    return (results){quotient, dividend - quotient * divisor};
}

results divide_signed(int64_t dividend, int64_t divisor)
{
    const int64_t quotient = div64_s64(dividend, divisor);

    return (results){quotient, dividend - quotient * divisor};
}
