/* SPDX-License-Identifier: MIT */
/* Splits source code into tokens. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "read_c.h"

/* Each token takes a byte of the file, unless macros multiply them. */
#define MAX_TOKENS (REGISTER_FILE_MAX_BYTES + 1)

bool add_token(struct reader *reader, struct token_list *list, struct token token)
{
    if (list->count == MAX_TOKENS) {
        return read_fail(reader, token.line, "the limit of %zu tokens is reached",
                         REGISTER_FILE_MAX_BYTES);
    }

    struct token *const items = with_room(reader, list->items, list->count, sizeof *items);

    if (items == NULL) {
        return false;
    }
    list->items = items;
    list->items[list->count++] = token;
    return true;
}

static bool is_word_character(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

bool is_name(const struct token *token)
{
    return is_word_character(token->text.start[0]) &&
           !isdigit((unsigned char)token->text.start[0]) &&
           token->text.start[token->text.length - 1] != '"';
}

/* A comment that ends in a backslash takes the next line with it, as it does for a compiler. */
static size_t line_comment_length(const char *text)
{
    size_t length = strcspn(text, "\n");

    while (text[length] == '\n' && text[length - 1] == '\\') {
        length += 1 + strcspn(&text[length + 1], "\n");
    }
    return length;
}

/* The length of the space or comment here: 0 if there is none, and SIZE_MAX if it never ends. */
static size_t gap_length(const char *text, enum language language)
{
    if (language == LANGUAGE_VHDL && text[0] == '-' && text[1] == '-') {
        return strcspn(text, "\n");
    }
    if (text[0] == '/' && text[1] == '*') {
        for (size_t i = 2; text[i] != '\0'; i++) {
            if (text[i] == '*' && text[i + 1] == '/') {
                return i + 2;
            }
        }
        return SIZE_MAX;
    }
    if (text[0] == '/' && text[1] == '/') {
        return line_comment_length(text);
    }
    if (text[0] == '\\' && text[1] == '\n') {
        return 2;
    }
    return text[0] == ' ' || text[0] == '\n' ? 1 : 0;
}

static size_t word_length(const char *text)
{
    size_t length = 0;

    while (is_word_character(text[length])) {
        length++;
    }
    return length;
}

/* The length of a number that is more than a word, such as 8'h 49, x"49", 16#49# or $49. */
static size_t marked_number_length(const char *text)
{
    size_t length = word_length(text);
    const char mark = text[length];
    uint32_t value = 0;
    uint32_t bits = 0;

    if (mark == '\0' || strchr("'\"#$", mark) == NULL) {
        return 0;
    }

    const size_t digits = word_length(&text[++length]);

    length += digits;
    if (mark == '\'' && digits == 1 && text[length] == ' ') {
        length += 1 + word_length(&text[length + 1]);
    }
    if (text[length] == mark) {
        length += mark == '\'' ? 0 : 1;
    }
    return text[length] != '\'' && span_to_any_literal((struct span){text, length}, &value, &bits)
               ? length
               : 0;
}

static size_t token_length(const char *text, enum language language)
{
    size_t length = marked_number_length(text);

    if (length > 0 || is_word_character(text[0])) {
        return length > 0 ? length : word_length(text);
    }
    if (text[0] == '\'' && language != LANGUAGE_C) {
        return text[1] != '\0' && text[1] != '\n' && text[2] == '\'' ? 3 : 1;
    }
    length = 1;
    if (text[0] == '"' || text[0] == '\'') {
        /* An apostrophe in disabled text has no partner, so the line's end stops it too. */
        while (text[length] != '\0' && text[length] != '\n' && text[length] != text[0]) {
            length += text[length] == '\\' && isgraph((unsigned char)text[length + 1]) ? 2 : 1;
        }
        return length + (text[length] == text[0] ? 1 : 0);
    }
    return text[1] != '\0' &&
                   (span_is_any((struct span){text, 2}, "<< >> <= >= == != && ||") ||
                    (language == LANGUAGE_VHDL && span_is_any((struct span){text, 2}, ":= =>")))
               ? 2
               : 1;
}

static void take_value(struct token *token, enum language language)
{
    struct span digits = token->text;
    uint32_t value = 0;
    uint32_t bits = 0;

    while (isdigit((unsigned char)digits.start[0]) &&
           strchr("uUlL", digits.start[digits.length - 1]) != NULL) {
        digits.length--;
    }
    if (language == LANGUAGE_VHDL && digits.length > 2 && strchr("\"'", digits.start[0]) != NULL) {
        bits = (uint32_t)digits.length - 2;
        token->has_value = span_to_number((struct span){digits.start + 1, bits}, 2, &value);
    } else {
        /* C0h is a number, but dch is a variable. */
        const bool is_variable =
            digits.length == 3 && isalpha((unsigned char)digits.start[0]) &&
            isalpha((unsigned char)digits.start[1]) &&
            !(isupper((unsigned char)digits.start[0]) && digits.start[2] == 'h');

        token->has_value = !is_variable && span_to_any_literal(digits, &value, &bits);
    }
    token->value = value;
    token->bits = (uint16_t)(token->has_value && bits <= UINT16_MAX ? bits : 0);
}

/* Verilog's `define is C's #define, its `NAME is the macro's name, and its # is only a delay. */
static bool add_verilog_token(struct reader *reader, struct token_list *list, struct token token)
{
    const struct span next = {token.text.start + 1, word_length(token.text.start + 1)};

    if (token_is(&token, "`") &&
        span_is_any(next, "define undef ifdef ifndef elsif else endif include timescale")) {
        token.text = span_of("#");
        token.starts_line = true;
        return add_token(reader, list, token);
    }
    token.starts_line = token.starts_line && !token_is(&token, "#");
    return (token_is(&token, "`") && !token.starts_line) || add_token(reader, list, token);
}

static bool split_as(struct reader *reader, const char *text, struct token_list *list)
{
    struct token token = {.line = 1, .starts_line = true};

    list->count = 0;
    while (*text != '\0') {
        const size_t gap = gap_length(text, list->language);

        if (gap == SIZE_MAX) {
            return read_fail(reader, token.line, "this comment is never closed");
        }
        if (gap == 0) {
            token.text = (struct span){text, token_length(text, list->language)};
            take_value(&token, list->language);
            if (!(list->language == LANGUAGE_VERILOG ? add_verilog_token : add_token)(reader, list,
                                                                                      token)) {
                return false;
            }
            text += token.text.length;
            token.starts_line = false;
        }
        token.starts_line = token.starts_line || (gap == 1 && *text == '\n');
        for (const char *const end = text + gap; text < end; text++) {
            token.line += *text == '\n' ? 1 : 0;
        }
    }
    return add_token(reader, list,
                     (struct token){.text = {text, 0}, .line = token.line, .starts_line = true});
}

/* By its numbers, or by a keyword of its own. */
static enum language language_of(const struct token_list *list)
{
    enum language language = LANGUAGE_C;

    for (size_t i = 0; i < list->count; i++) {
        const struct token *const token = &list->items[i];

        if (span_starts(token->text, "std_logic") ||
            (token->has_value && span_has_any(token->text, "\" #"))) {
            return LANGUAGE_VHDL;
        }
        if (token_is(token, "endmodule") || (token->bits > 0 && span_has(token->text, "'"))) {
            language = LANGUAGE_VERILOG;
        }
    }
    return language;
}

bool split_tokens(struct reader *reader, const char *text, struct token_list *list)
{
    const bool is_c = split_as(reader, text, list);

    list->language = language_of(list);
    if (list->language == LANGUAGE_C) {
        return is_c;
    }
    *reader->error = (struct register_file_error){0};
    return split_as(reader, text, list);
}

void match_brackets(struct token_list *list)
{
    struct token *open = NULL;

    for (struct token *token = list->items; token < list->items + list->count; token++) {
        const char c = token->text.start[0];

        token->outer = open != NULL ? (uint32_t)(token - open) : 0;
        token->closing = 0;
        if (c == '(' || c == '{' || c == '[') {
            token->closing = (uint32_t)(list->items + list->count - 1 - token);
            open = token;
        } else if (open != NULL && (c == ')' || c == '}' || c == ']')) {
            open->closing = token->outer;
            open = open->outer != 0 ? open - open->outer : NULL;
        }
    }
}

const struct token *closing_of(const struct token *open, const struct token *end)
{
    return open->closing < (size_t)(end - open) ? open + open->closing : end;
}

const struct token *find_outside(struct tokens list, const char *stops)
{
    while (list.first < list.end && !span_is_any(list.first->text, stops)) {
        list.first = closing_of(list.first, list.end);
        list.first += list.first < list.end ? 1 : 0;
    }
    return list.first;
}

struct tokens take_item(struct tokens *list)
{
    const struct tokens item = {list->first, find_outside(*list, ",")};

    list->first = item.end < list->end ? item.end + 1 : list->end;
    return item;
}

size_t split_items(struct tokens list, struct tokens items[MAX_COLUMNS])
{
    size_t count = 0;

    for (; list.first < list.end; count++) {
        const struct tokens item = take_item(&list);

        if (count < MAX_COLUMNS) {
            items[count] = item;
        }
    }
    return count;
}
