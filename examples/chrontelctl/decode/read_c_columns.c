/* SPDX-License-Identifier: MIT */
/* What calls' arguments and rows' members show when they are set one below the other. */
#include "read_c_outline.h"

/* Longer expressions are compared only so far, which keeps nested calls from taking square time. */
#define COMPARED_TOKENS 32
#define FIRST_ADDRESS   0x08U

bool are_same_tokens(struct tokens one, struct tokens other)
{
    const ptrdiff_t count = one.end - one.first;
    int64_t values[2] = {0, 0};
    bool same = count == other.end - other.first;

    if (evaluate(one, &values[0]) == NULL && evaluate(other, &values[1]) == NULL) {
        return values[0] == values[1];
    }
    for (ptrdiff_t i = 0; same && i < count && i < COMPARED_TOKENS; i++) {
        same = spans_equal(one.first[i].text, other.first[i].text);
    }
    return same;
}

bool is_encoder(const struct reader *reader, struct tokens expression)
{
    uint8_t byte = 0;

    return is_byte(expression, &byte) && is_encoder_address(reader, byte);
}

uint8_t address_in(struct tokens expression)
{
    uint8_t byte = 0;

    if (!is_byte(expression, &byte)) {
        return 0;
    }
    return byte > 0x7F ? byte / 2 : byte;
}

bool is_other_address(const struct reader *reader, struct tokens expression)
{
    uint8_t byte = 0;

    return is_byte(expression, &byte) && byte >= FIRST_ADDRESS && !is_encoder_address(reader, byte);
}

void add_to_columns(const struct reader *reader, struct columns *columns,
                    const struct tokens *items, size_t count)
{
    if (columns->rows == 0 && count <= MAX_COLUMNS) {
        columns->count = count;
    }
    for (size_t i = 0; i < count && count == columns->count; i++) {
        uint8_t byte = 0;

        if (columns->rows == 0) {
            columns->first[i] = items[i];
        }
        columns->varies[i] = columns->varies[i] || !are_same_tokens(columns->first[i], items[i]);
        if (is_encoder(reader, items[i])) {
            columns->encoders[i]++;
        } else if (is_byte(items[i], &byte) && (columns->seen[i][byte / 8] & BIT(byte % 8)) == 0) {
            columns->seen[i][byte / 8] |= (uint8_t)BIT(byte % 8);
            columns->others[i]++;
        }
    }
    columns->rows++;
}

/* 0x76 is a register too, and 0xEC a value. A device's column has few other numbers, and leaves two
 * columns of bytes. */
struct layout with_device(const struct columns *columns, struct layout layout)
{
    size_t with_bytes = 0;
    size_t most = 0;

    for (size_t i = 0; i < columns->count; i++) {
        with_bytes +=
            columns->encoders[i] + columns->others[i] > 0 || is_unknown_constant(columns->first[i])
                ? 1
                : 0;
    }
    for (size_t i = 0; i < columns->count && (with_bytes > 2 || layout.count > 0); i++) {
        if (columns->encoders[i] > most && i != layout.address && i != layout.value &&
            (columns->encoders[i] >= columns->others[i] || layout.count > 0)) {
            most = columns->encoders[i];
            layout.device = i;
        }
    }
    return layout;
}

struct layout layout_of_columns(const struct columns *columns)
{
    struct layout layout = with_device(columns, plain_layout(0, NO_COLUMN, NO_COLUMN));
    const size_t left = columns->count - (layout.device != NO_COLUMN ? 1 : 0);
    size_t found = 0;

    for (size_t i = 0; i < columns->count; i++) {
        /* Names after the two may be those of several devices. */
        const bool is_spare = found == 2 && columns->encoders[i] + columns->others[i] == 0 &&
                              is_constant(columns->first[layout.address]) &&
                              is_constant(columns->first[layout.value]);

        if (i != layout.device && !is_spare && (left == 2 || columns->varies[i])) {
            *(found++ == 0 ? &layout.address : &layout.value) = i;
        }
    }
    layout.count = found == 2 ? columns->count : 0;
    return layout;
}

bool offer_orders(struct reader *reader, const struct tokens *items, size_t count)
{
    const char *before = "; add ";

    for (size_t i = 0; i + 1 < count && count <= MAX_COLUMNS; i++) {
        const bool has_device =
            count > 2 && (is_encoder(reader, items[i]) || is_encoder(reader, items[i + 1]));

        if (!has_device && is_fixed(items[i]) && is_fixed(items[i + 1])) {
            read_fail_more(reader, "%s", before);
            offer_layout(reader, plain_layout(count, i, i + 1));
            read_fail_more(reader, " or ");
            offer_layout(reader, plain_layout(count, i + 1, i));
            before = " or ";
        }
    }
    if (count > MAX_COLUMNS) {
        return read_fail_more(reader, "; the limit is %u columns", MAX_COLUMNS);
    }
    return before[0] == ';' &&
           read_fail_more(reader, "; give the order with --arguments, such as _,register,value");
}
