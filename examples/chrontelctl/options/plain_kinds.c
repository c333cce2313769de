/* SPDX-License-Identifier: MIT */
/* Options that are one flag, number or string. */
#include <inttypes.h>
#include <string.h>

#include "../values.h"
#include "option.h"
#include "spelling.h"

void *member_of(const struct option *option, struct request *request)
{
    return (unsigned char *)request + option->offset;
}

const void *const_member_of(const struct option *option, const struct request *request)
{
    return (const unsigned char *)request + option->offset;
}

int32_t load_number(const struct option *option, const struct request *request)
{
    const void *const member = const_member_of(option, request);

    if (option->size == sizeof(uint8_t)) {
        return option->minimum < 0 ? *(const int8_t *)member : *(const uint8_t *)member;
    }
    return option->size == sizeof(uint16_t) ? *(const uint16_t *)member : *(const int32_t *)member;
}

void store_number(const struct option *option, struct request *request, int32_t value)
{
    void *const member = member_of(option, request);

    if (option->size == sizeof(uint8_t)) {
        *(uint8_t *)member = (uint8_t)value;
    } else if (option->size == sizeof(uint16_t)) {
        *(uint16_t *)member = (uint16_t)value;
    } else {
        *(int32_t *)member = value;
    }
}

bool reject_value(const struct option *option, const char *word, const char *expected)
{
    print_error("--%s '%s': %s", option->name, word, expected);
    return false;
}

bool reject_name(const struct option *option, const char *word)
{
    struct text valid = {0};

    option->kind->list(option, &valid);
    print_error("unknown %s '%s'", option->name, word);
    hint_at_spelling(word, valid.chars);
    print_hint("valid names: %s", valid.chars);
    return false;
}

void append_option_name(const struct option *option, struct text *text)
{
    append(text, " --%s%s", option->name, option->value_name != NULL ? " " : "");
}

static bool parse_flag(const struct option *option, const char *word, struct request *request)
{
    (void)word;
    store_number(option, request, true);
    return true;
}

static void echo_flag(const struct option *option, const struct request *request, struct text *text)
{
    if (load_number(option, request) != 0) {
        append_option_name(option, text);
    }
}

static void echo_flag_c(const struct option *option, const struct request *request,
                        struct text *text)
{
    append(text, "%s", load_number(option, request) != 0 ? "true" : "");
}

const struct option_kind flag_kind = {parse_flag, echo_flag, echo_flag_c, NULL};

static bool parse_number(const struct option *option, const char *word, struct request *request)
{
    struct text expected = {0};
    int32_t value = 0;

    if (parse_integer(word, option->minimum, option->maximum, &value)) {
        store_number(option, request, value);
        return true;
    }
    append(&expected, "expected a whole number from %" PRId32 " to %" PRId32, option->minimum,
           option->maximum);
    return reject_value(option, word, expected.chars);
}

/* For a kind whose value is written in C as it is on the command line. */
static void echo_as_in_c(const struct option *option, const struct request *request,
                         struct text *text)
{
    if (load_number(option, request) != 0) {
        append_option_name(option, text);
        option->kind->echo_c(option, request, text);
    }
}

static void echo_decimal_c(const struct option *option, const struct request *request,
                           struct text *text)
{
    if (load_number(option, request) != 0) {
        append(text, "%" PRId32, load_number(option, request));
    }
}

static void echo_hex_c(const struct option *option, const struct request *request,
                       struct text *text)
{
    if (load_number(option, request) != 0) {
        append(text, "0x%02" PRIx32, (uint32_t)load_number(option, request));
    }
}

const struct option_kind integer_kind = {parse_number, echo_as_in_c, echo_decimal_c, NULL};
const struct option_kind hex_kind = {parse_number, echo_as_in_c, echo_hex_c, NULL};

/* Whether the word would be an encoder's address, in 7 or 8 bits, if it were hexadecimal. */
static bool lacks_hex_prefix(const char *word, int32_t *address)
{
    struct text hex = {0};

    append(&hex, "0x%.*s", (int)strcspn(word, "hH"), word);
    if (!parse_integer(hex.chars, 0, UINT8_MAX, address)) {
        return false;
    }
    *address /= *address > 0x7F ? 2 : 1;
    for (size_t index = 0; chrontel_all_chips[index] != NULL; index++) {
        if (info_of(chrontel_all_chips[index]).address == *address) {
            return true;
        }
    }
    return false;
}

static bool parse_address(const struct option *option, const char *word, struct request *request)
{
    struct text expected = {0};
    int32_t value = 0;

    if (lacks_hex_prefix(word, &value)) {
        append(&expected,
               "an address is decimal unless it starts with 0x; did you mean 0x%02" PRIx32 "?",
               (uint32_t)value);
    } else if (parse_integer(word, 0x08, 0x77, &value)) {
        store_number(option, request, value);
        return true;
    } else if (parse_integer(word, 0x80, 0xEF, &value)) {
        append(&expected, "that is an 8-bit address; give its 7-bit form, 0x%02" PRIx32,
               (uint32_t)value / 2);
    } else {
        append(&expected, "expected a 7-bit address from 0x08 to 0x77, usually 0x75 or 0x76");
    }
    return reject_value(option, word, expected.chars);
}

const struct option_kind address_kind = {parse_address, echo_as_in_c, echo_hex_c, NULL};

static bool parse_string(const struct option *option, const char *word, struct request *request)
{
    *(const char **)member_of(option, request) = word;
    return true;
}

const struct option_kind string_kind = {parse_string, NULL, NULL, NULL};

static bool parse_word_list(const struct option *option, const char *word, struct request *request)
{
    struct word_list *const list = member_of(option, request);

    if (list->count == LENGTH(list->words)) {
        print_error("--%s can be given %zu times at most", option->name, LENGTH(list->words));
        return false;
    }
    list->words[list->count++] = word;
    return true;
}

const struct option_kind word_list_kind = {parse_word_list, NULL, NULL, NULL};
