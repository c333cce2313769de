/* SPDX-License-Identifier: MIT */
#include "base_field.h"

/* One more than the largest value that the field holds. */
static uint32_t capacity(chrontel_field field)
{
    return CHRONTEL_MASK_OF(field) / chrontel_lowest_bit(field) + 1;
}

uint32_t chrontel_put_field(uint8_t *registers, chrontel_field field, uint32_t value)
{
    uint8_t *const target = &registers[CHRONTEL_ADDRESS_OF(field)];

    *target = chrontel_merge(*target, CHRONTEL_MASK_OF(field),
                             (uint8_t)((value & 0xFFU) * chrontel_lowest_bit(field)));
    return value / capacity(field);
}

void chrontel_put_split(uint8_t *registers, chrontel_field high, chrontel_field low, uint32_t value)
{
    const uint32_t rest = chrontel_put_field(registers, low, value);

    if (high != 0) {
        chrontel_put_field(registers, high, rest);
    }
}

void chrontel_put_series(uint8_t *registers, chrontel_field first, size_t count, uint32_t value)
{
    while (count > 0) {
        count--;
        value = chrontel_put_field(&registers[count], first, value);
    }
}

uint16_t chrontel_get_split(const uint8_t *registers, chrontel_field high, chrontel_field low)
{
    const uint32_t top = high != 0 ? chrontel_get_field(registers, high) : 0;

    return (uint16_t)(top * capacity(low) + chrontel_get_field(registers, low));
}
