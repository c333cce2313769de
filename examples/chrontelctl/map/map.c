/* SPDX-License-Identifier: MIT */
#include "map.h"

#include <string.h>

#include "../print.h"

static const struct mapped_part parts[] = {
    {7003, 0x02, {ch7003_fields, ON_CH7003}},
    {7004, 0x32, {ch7003_fields, ON_SUCCESSOR}},
    {7005, 0x3A, {ch7003_fields, ON_SUCCESSOR}},
    {7006, 0x2A, {ch7003_fields, ON_SUCCESSOR}},
    {7007, 0x50, {ch7003_fields, ON_SUCCESSOR | ON_NARROW_PORT}},
    {7008, 0x40, {ch7003_fields, ON_SUCCESSOR | ON_NARROW_PORT}},
    {7013, 0x22, {ch7003_fields, ON_SUCCESSOR}},
    {7206, 0x1F, {ch7009_fields, ON_DVD}},
    {7009, 0x17, {ch7009_fields, ON_SCALER | ON_DVI}},
    {7010, 0x16, {ch7009_fields, ON_SCALER | ON_DVI}},
    {7011, 0x17, {ch7009_fields, ON_SCALER}},
    {7017, 0x1B, {ch7009_fields, ON_SCALER | ON_LVDS | ON_UP_SCALER}},
    {7018, 0x1A, {ch7009_fields, ON_SCALER | ON_LVDS | ON_UP_SCALER}},
    {7019, 0x19, {ch7009_fields, ON_SCALER | ON_LVDS}},
    {7301, 0x17, {ch7009_fields, ON_DVI}},
    {7023, 0x45, {ch7024_fields, 0}},
    {7024, 0x45, {ch7024_fields, 0}},
    {7025, 0x55, {ch7026_fields, 0}},
    {7026, 0x54, {ch7026_fields, 0}},
};

const struct mapped_part *find_mapped_part(uint16_t number)
{
    for (const struct mapped_part *part = parts; part < parts + LENGTH(parts); part++) {
        if (part->number == number) {
            return part;
        }
    }
    return NULL;
}

static bool is_among(const struct field_map *map, part_set set)
{
    const uint32_t required = set & 0xFFU;
    const uint32_t barred = (uint32_t)set >> 8;

    return (map->part_flags & (required | barred)) == required;
}

const struct grade *grade_of(const struct field_map *map, const struct field *field)
{
    for (size_t i = 0; i < LENGTH(field->grades); i++) {
        if (is_among(map, field->grades[i].parts)) {
            return field->grades[i].evidence != EVIDENCE_NONE ? &field->grades[i] : NULL;
        }
    }
    return NULL;
}

bool is_inferred(const struct grade *grade, uint32_t value)
{
    bool is_exception = false;

    for (size_t i = 0; i < LENGTH(grade->exceptions); i++) {
        const struct values values = grade->exceptions[i];

        is_exception |= value >= values.first && value - values.first < values.count;
    }
    return is_exception != (grade->evidence == EVIDENCE_ANALOGY);
}

bool find_reset_value(const struct mapped_part *part, const struct field *field, uint32_t *value)
{
    if ((field->flags & HOLDS_ID) != 0) {
        *value = part->id;
        return true;
    }
    for (size_t i = 0; i < LENGTH(field->resets); i++) {
        if (is_among(&part->map, field->resets[i].parts)) {
            *value = field->resets[i].value;
            return field->resets[i].is_known;
        }
    }
    return false;
}

const struct field *next_row(const struct field_map *map, const struct field *row)
{
    for (row = row != NULL ? row + 1 : map->table; row->name != NULL; row++) {
        if (grade_of(map, row) != NULL) {
            return row;
        }
    }
    return NULL;
}

const struct field *next_field(const struct field_map *map, const struct field *field)
{
    do {
        field = next_row(map, field);
    } while (field != NULL && (field->flags & UNEXPLAINED) != 0);
    return field;
}

const struct field *find_field(const struct field_map *map, const char *name)
{
    const struct field *field = next_field(map, NULL);

    while (field != NULL && strcmp(field->name, name) != 0) {
        field = next_field(map, field);
    }
    return field;
}

uint8_t page_of(const struct field *field)
{
    return (field->flags & SECOND_PAGE) != 0 ? 1 : 0;
}

static uint32_t bits_in(const struct piece *piece, uint32_t registers)
{
    return (piece->high + 1U - piece->low) * registers;
}

uint8_t width_of(const struct field *field)
{
    return (uint8_t)(bits_in(&field->pieces[0], field->pieces[0].count) +
                     bits_in(&field->pieces[1], field->pieces[1].count));
}

struct slice slice_of(const struct field *field, uint8_t page, uint8_t address)
{
    uint32_t bits_left = width_of(field);

    for (size_t i = 0; page == page_of(field) && i < LENGTH(field->pieces); i++) {
        const struct piece *const piece = &field->pieces[i];

        if (address >= piece->address && address < piece->address + piece->count) {
            return (struct slice){
                .high = piece->high,
                .low = piece->low,
                .shift = (uint8_t)(bits_left - bits_in(piece, address + 1U - piece->address)),
                .mask = (uint8_t)((2U << piece->high) - (1U << piece->low)),
            };
        }
        bits_left -= bits_in(piece, piece->count);
    }
    return (struct slice){0};
}

uint8_t field_bits(const struct field *field, uint8_t page, uint8_t address)
{
    return slice_of(field, page, address).mask;
}
