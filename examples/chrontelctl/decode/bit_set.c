/* SPDX-License-Identifier: MIT */
/* Sets of register bits, and their names. */
#include <inttypes.h>

#include "decoding.h"

struct place place_after(const struct decoding *decoding, struct place at)
{
    if (++at.address == decoding->chip.register_count) {
        at.address = 0;
        at.page++;
    }
    return at;
}

void add_field(struct bit_set *set, const struct decoding *decoding, const struct field *field)
{
    FOR_EACH_PLACE(decoding, at) {
        AT(set->bits, at) |= field_bits(field, at.page, at.address);
    }
}

void add_bits(struct bit_set *set, const struct bit_set *more)
{
    for (size_t page = 0; page < MAX_PAGES; page++) {
        for (size_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
            set->bits[page][address] |= more->bits[page][address];
        }
    }
}

bool has_field(const struct bit_set *set, const struct decoding *decoding,
               const struct field *field)
{
    FOR_EACH_PLACE(decoding, at) {
        if ((AT(set->bits, at) & field_bits(field, at.page, at.address)) != 0) {
            return true;
        }
    }
    return false;
}

void append_reading(struct text *text, const struct field *field, const struct register_file *file)
{
    const struct reading reading = read_field(field, file);

    if (is_whole(reading)) {
        append(text, "%" PRIu32, reading.value);
    } else {
        append(text, "?");
    }
}

void append_bit_names(struct text *text, const struct decoding *decoding, const struct bit_set *set)
{
    FOR_EACH_FIELD(decoding, field) {
        if (has_field(set, decoding, field)) {
            append(text, "%s%s = ", text->length > 0 ? ", " : "", field->name);
            append_reading(text, field, decoding->file);
        }
    }
    FOR_EACH_PLACE(decoding, at) {
        const uint32_t bits = AT(set->bits, at) & ~(uint32_t)AT(decoding->named.bits, at);

        if (bits != 0) {
            append(text, "%sbits 0x%02" PRIx32 " of register %s0x%02x",
                   text->length > 0 ? ", " : "", bits, at.page > 0 ? "1:" : "", at.address);
        }
    }
}
