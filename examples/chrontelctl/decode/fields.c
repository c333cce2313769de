/* SPDX-License-Identifier: MIT */
#include "fields.h"

#include "../print.h"

struct reading read_field(const struct field *field, const struct register_file *file)
{
    struct reading reading = {0};

    for (size_t i = 0; field != NULL && i < LENGTH(field->pieces); i++) {
        const struct piece *const piece = &field->pieces[i];
        const uint32_t width = piece->high + 1U - piece->low;

        for (size_t at = piece->address; at < (size_t)piece->address + piece->count; at++) {
            const uint32_t mask = field_bits(field, page_of(field), (uint8_t)at);
            const uint32_t known = file->known[page_of(field)][at] & mask;

            reading.value =
                reading.value << width | (file->value[page_of(field)][at] & known) >> piece->low;
            reading.known = reading.known << width | known >> piece->low;
            reading.mask = reading.mask << width | mask >> piece->low;
        }
    }
    return reading;
}

bool field_differs(const struct field *field, const struct register_file *one,
                   const struct register_file *other)
{
    const struct reading first = read_field(field, one);
    const struct reading second = read_field(field, other);

    return ((first.value ^ second.value) & first.known & second.known) != 0;
}
