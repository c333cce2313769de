/* SPDX-License-Identifier: MIT */
/* Named bit fields in an array of registers. */
#ifndef CHRONTEL_CORE_BASE_FIELD_H
#define CHRONTEL_CORE_BASE_FIELD_H

#include "base.h"

/* A register's address above the mask of some adjacent bits in it. 0 is no field. */
typedef uint16_t chrontel_field;

#define CHRONTEL_FIELD(address, top_bit, bottom_bit)                                               \
    ((address)*256 + (2 << (top_bit)) - (1 << (bottom_bit)))
#define CHRONTEL_FLAG(address, bit) CHRONTEL_FIELD(address, bit, bit)
#define CHRONTEL_BYTE(address)      CHRONTEL_FIELD(address, 7, 0)

#define CHRONTEL_ADDRESS_OF(field) ((uint8_t)((field) >> 8))
#define CHRONTEL_MASK_OF(field)    ((uint8_t)((field)&0xFF))

/* Returns the bits of `value` that are above the field, shifted down. */
uint32_t chrontel_put_field(uint8_t *registers, chrontel_field field, uint32_t value);

/* For a value whose top bits are in another register. `high` may be no field. */
void chrontel_put_split(uint8_t *registers, chrontel_field high, chrontel_field low,
                        uint32_t value);

/* Spreads a value over the same field of `count` registers, the most significant part first. */
void chrontel_put_series(uint8_t *registers, chrontel_field first, size_t count, uint32_t value);

static inline uint32_t chrontel_lowest_bit(chrontel_field field)
{
    return field & (~(uint32_t)field + 1);
}

/* Inline, since for a constant field it is shorter than a call. */
static inline uint8_t chrontel_get_field(const uint8_t *registers, chrontel_field field)
{
    const uint32_t bits = registers[CHRONTEL_ADDRESS_OF(field)] & CHRONTEL_MASK_OF(field);

    return (uint8_t)(bits / chrontel_lowest_bit(field));
}

uint16_t chrontel_get_split(const uint8_t *registers, chrontel_field high, chrontel_field low);

/* `old` with the bits under the mask taken from `value`. */
static inline uint8_t chrontel_merge(uint8_t old, uint8_t mask, uint8_t value)
{
    return (uint8_t)(old ^ ((old ^ value) & mask));
}

#endif
