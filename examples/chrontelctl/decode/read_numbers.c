/* SPDX-License-Identifier: MIT */
/* Numbers, in the notations of C, assemblers, Verilog and VHDL. */
#include <ctype.h>
#include <string.h>

#include "read.h"

#define MAX_DIGITS 64U

bool span_to_number(struct span digits, uint32_t base, uint32_t *value)
{
    *value = 0;
    for (size_t i = 0; i < digits.length; i++) {
        const int letter = tolower((unsigned char)digits.start[i]);
        const uint32_t digit = (uint32_t)(isdigit(letter) ? letter - '0' : letter - 'a' + 10);

        if (!isxdigit(letter) || digit >= base || *value > (UINT32_MAX - digit) / base) {
            return false;
        }
        *value = *value * base + digit;
    }
    return digits.length > 0;
}

enum literal span_to_literal(struct span word, uint32_t *value)
{
    if (span_starts(word, "0x") || span_starts(word, "0b")) {
        const uint32_t base = span_starts(word, "0x") ? 16 : 2;

        return span_to_number(span_after(word, 2), base, value) ? LITERAL_NUMBER : LITERAL_OTHER;
    }
    if (!span_to_number(word, 10, value)) {
        return LITERAL_OTHER;
    }
    return word.start[0] == '0' && *value > 7 ? LITERAL_OCTAL : LITERAL_NUMBER;
}

/* With the underscores and apostrophes that group digits. Gives their count, or 0. */
static uint32_t parse_grouped(struct span digits, uint32_t base, uint32_t *value)
{
    char bare[MAX_DIGITS];
    uint32_t count = 0;

    for (size_t i = 0; i < digits.length; i++) {
        if (count == MAX_DIGITS) {
            return 0;
        }
        if (strchr("_' ", digits.start[i]) == NULL) {
            bare[count++] = digits.start[i];
        }
    }
    return span_to_number((struct span){bare, count}, base, value) ? count : 0;
}

/* 0 for a letter that names no base. */
static uint32_t base_named(char letter)
{
    switch (tolower((unsigned char)letter)) {
    case 'b':
        return 2;
    case 'o':
        return 8;
    case 'd':
        return 10;
    case 'h':
    case 'x':
        return 16;
    default:
        return 0;
    }
}

/* What follows the size: 'h49 in Verilog, and x"49" or #49# in VHDL. */
static bool parse_after_size(struct span rest, uint32_t size, uint32_t *value, uint32_t *bits)
{
    const char last = rest.start[rest.length - 1];

    if (rest.start[0] == '#') {
        return last == '#' && size <= 16 &&
               parse_grouped((struct span){rest.start + 1, rest.length - 2}, size, value) > 0;
    }
    *bits = size;
    if (rest.start[0] == '\'') {
        rest = span_after(rest, span_starts(rest, "'s") ? 2 : 1);
        return rest.length > 1 &&
               parse_grouped(span_after(rest, 1), base_named(rest.start[0]), value) > 0;
    }

    const uint32_t base = base_named(rest.start[0]);
    const uint32_t count =
        rest.start[1] == '"' && last == '"'
            ? parse_grouped((struct span){rest.start + 2, rest.length - 3}, base, value)
            : 0;

    if (size == 0 && (base == 2 || base == 16)) {
        *bits = base == 2 ? count : 4 * count;
    }
    return count > 0;
}

bool span_to_any_literal(struct span word, uint32_t *value, uint32_t *bits)
{
    struct span size = {word.start, 0};
    uint32_t number = 0;

    *bits = 0;
    if (word.length < 2) {
        return span_to_number(word, 10, value);
    }
    while (size.length < word.length && isdigit((unsigned char)word.start[size.length])) {
        size.length++;
    }

    const struct span rest = span_after(word, size.length);

    if (rest.length == 0) {
        return span_to_literal(word, value) == LITERAL_NUMBER;
    }
    if (rest.length > 2 &&
        (rest.start[0] == '\'' || rest.start[0] == '#' || rest.start[1] == '"')) {
        span_to_number(size, 10, &number);
        return parse_after_size(rest, number, value, bits) &&
               (*bits == 0 || *bits >= 32 || *value >> *bits == 0);
    }
    if (size.length > 0 && span_is(span_after(word, word.length - 1), "h")) {
        return parse_grouped((struct span){word.start, word.length - 1}, 16, value) > 0;
    }
    if (span_is(size, "0") && span_is_any((struct span){rest.start, 1}, "x b o")) {
        return parse_grouped(span_after(rest, 1), base_named(rest.start[0]), value) > 0;
    }
    if (word.length == 3 && span_is(span_after(word, 2), "h")) {
        return span_to_number((struct span){word.start, 2}, 16, value);
    }
    /* Arduino's B11000000. */
    if (word.length == 9 && span_starts(word, "b")) {
        return span_to_number(span_after(word, 1), 2, value);
    }
    return span_starts(word, "$") && span_to_number(span_after(word, 1), 16, value);
}

bool read_fail_literal(struct reader *reader, uint32_t line, struct span word)
{
    uint32_t value = 0;

    switch (span_to_literal(word, &value)) {
    case LITERAL_OCTAL:
        return read_fail(reader, line,
                         "%.*s could be octal, decimal or hex; write it with 0x or without the 0",
                         QUOTED(word));
    case LITERAL_NUMBER:
        return read_fail(reader, line, "%.*s is more than 255, so it is not a byte", QUOTED(word));
    default:
        return read_fail(reader, line, "the value of \"%.*s\" is not in this file; write a number",
                         QUOTED(word));
    }
}
