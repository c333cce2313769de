/* SPDX-License-Identifier: MIT */
/* Constant expressions. */
#include <ctype.h>

#include "read_c.h"

#define MAX_PENDING 32U
#define UNARY       11U
/* Operands stay below this, so that no result can overflow. */
#define MAX_OPERAND INT32_MAX

/* An operator or an opening bracket that waits for its right side. */
struct pending {
    const struct token *token;
    uint32_t precedence; /* 0 for a bracket. */
    int64_t left;
};

struct evaluation {
    struct pending stack[MAX_PENDING];
    size_t depth;
    int64_t value;
};

/* 0 if it is not a binary operator. */
static uint32_t precedence_of(const struct token *token)
{
    static const char *const levels[] = {"||",    "&&",        "|",     "^",   "&",
                                         "== !=", "< > <= >=", "<< >>", "+ -", "* / %"};

    for (uint32_t level = 0; level < LENGTH(levels); level++) {
        if (span_is_any(token->text, levels[level])) {
            return level + 1;
        }
    }
    return 0;
}

static bool is_true(const struct token *symbol, int64_t left, int64_t right)
{
    if (span_is_any(symbol->text, "|| &&")) {
        return token_is(symbol, "||") ? left != 0 || right != 0 : left != 0 && right != 0;
    }
    if (left == right) {
        return span_is_any(symbol->text, "== <= >= !");
    }
    return span_is_any(symbol->text, left < right ? "!= < <=" : "!= > >=");
}

/* A unary operator has 0 on its left. */
static bool apply(const struct token *symbol, int64_t left, int64_t *value)
{
    const int64_t right = *value;
    const bool is_shift = span_is_any(symbol->text, "<< >>");

    if (left > MAX_OPERAND || left < -MAX_OPERAND || right > MAX_OPERAND || right < -MAX_OPERAND ||
        (is_shift && (left < 0 || right < 0 || right > 31))) {
        return false;
    }
    if (is_shift) {
        *value = token_is(symbol, "<<") ? left << right : left >> right;
        return true;
    }
    switch (symbol->text.length == 1 ? symbol->text.start[0] : '?') {
    case '/':
    case '%':
        if (right == 0) {
            return false;
        }
        *value = token_is(symbol, "/") ? left / right : left % right;
        break;
    case '*':
        *value = left * right;
        break;
    case '+':
        *value = left + right;
        break;
    case '-':
        *value = left - right;
        break;
    case '|':
        *value = left | right;
        break;
    case '^':
        *value = left ^ right;
        break;
    case '&':
        *value = left & right;
        break;
    case '~':
        *value = ~right;
        break;
    default:
        *value = is_true(symbol, left, right);
    }
    return true;
}

/* Applies the waiting operators that bind at least so tightly. */
static bool reduce(struct evaluation *state, uint32_t precedence)
{
    while (state->depth > 0 && state->stack[state->depth - 1].precedence >= precedence) {
        const struct pending *const top = &state->stack[--state->depth];

        if (!apply(top->token, top->left, &state->value)) {
            return false;
        }
    }
    return true;
}

static bool push(struct evaluation *state, struct pending pending)
{
    if (state->depth == MAX_PENDING) {
        return false;
    }
    state->stack[state->depth++] = pending;
    return true;
}

static bool take_operand(struct evaluation *state, const struct token *token, bool *has_value)
{
    if (span_is_any(token->text, "( - + ~ !")) {
        return push(state, (struct pending){token, token_is(token, "(") ? 0 : UNARY, 0});
    }
    *has_value = token->has_value;
    state->value = token->value;
    return *has_value;
}

static bool take_operator(struct evaluation *state, const struct token *token, bool *has_value)
{
    const uint32_t precedence = precedence_of(token);

    if (token_is(token, ")")) {
        if (!reduce(state, 1) || state->depth == 0) {
            return false;
        }
        state->depth--;
        return true;
    }
    *has_value = false;
    return precedence != 0 && reduce(state, precedence) &&
           push(state, (struct pending){token, precedence, state->value});
}

/* A byte's cast changes nothing that is read as a byte. */
static struct tokens without_cast(struct tokens expression)
{
    const struct token *const first = expression.first;
    const struct token *type = first;

    if (expression.end - first < 4) {
        return expression;
    }
    /* (byte)(x), static_cast<byte>(x) or byte(x). */
    type += token_is(first, "(") ? 1 : 0;
    type += token_is(first, "static_cast") ? 2 : 0;
    type += token_is(type, "unsigned") ? 1 : 0;

    const ptrdiff_t length = type - first + (type == first ? 1 : 2);

    if (expression.end - first > length &&
        span_is_any(type->text, "u8 uint8_t uint8 byte uchar char") &&
        (type == first || span_is_any(type[1].text, ") >")) &&
        closing_of(first + length, expression.end) == expression.end - 1) {
        expression.first += length;
    }
    return expression;
}

const struct token *evaluate(struct tokens expression, int64_t *value)
{
    struct evaluation state = {.depth = 0};
    bool has_value = false;

    expression = without_cast(expression);
    for (const struct token *token = expression.first; token < expression.end; token++) {
        if (!(has_value ? take_operator : take_operand)(&state, token, &has_value)) {
            return token;
        }
    }
    if (!has_value || !reduce(&state, 1) || state.depth != 0) {
        return expression.end;
    }
    *value = state.value;
    return NULL;
}

bool is_constant(struct tokens expression)
{
    int64_t value = 0;

    return evaluate(expression, &value) == NULL;
}

bool is_byte(struct tokens expression, uint8_t *byte)
{
    int64_t value = -1;
    const bool is_known = evaluate(expression, &value) == NULL;

    *byte = (uint8_t)value;
    return is_known && value >= 0 && value <= 0xFF;
}

bool is_unknown_constant(struct tokens expression)
{
    int64_t value = 0;
    const struct token *const stop = evaluate(expression, &value);

    if (stop == NULL || stop == expression.end || stop->is_variable ||
        span_is_any(stop[1].text, "[ .")) {
        return false;
    }
    for (size_t i = 0; i < stop->text.length; i++) {
        if (is_name(stop) && islower((unsigned char)stop->text.start[i])) {
            return false;
        }
    }
    return isalnum((unsigned char)stop->text.start[0]) != 0;
}

bool is_fixed(struct tokens expression)
{
    return is_constant(expression) || is_unknown_constant(expression);
}

bool read_c_byte(struct reader *reader, struct tokens expression, uint8_t *byte)
{
    int64_t value = 0;
    const struct token *const stop = evaluate(expression, &value);
    uint32_t number = 0;

    if (stop == NULL) {
        *byte = (uint8_t)value;
        return (value >= 0 && value <= 0xFF) ||
               read_fail(reader, expression.first->line, "%lld is not a byte, which is 0 to 255",
                         (long long)value);
    }
    if (stop == expression.end) {
        return read_fail(reader, stop->line, "a value is missing or unfinished before \"%.*s\"",
                         QUOTED(stop->text));
    }
    if (stop - expression.first >= MAX_PENDING && span_is_any(stop->text, "( - + ~ !")) {
        return read_fail(reader, stop->line, "this expression nests past the limit of %u levels",
                         MAX_PENDING);
    }
    if (stop->has_value || token_is(stop, "{")) {
        return read_fail(reader, stop->line, "a comma is missing before \"%.*s\"",
                         QUOTED(stop->text));
    }
    if (is_name(stop) && token_is(stop + 1, "(")) {
        return read_fail(reader, stop->line,
                         "\"%.*s\" takes arguments, so it is not worked out; write a number",
                         QUOTED(stop->text));
    }
    if (is_name(stop) || span_to_literal(stop->text, &number) == LITERAL_OCTAL) {
        return read_fail_literal(reader, stop->line, stop->text);
    }
    return read_fail(reader, stop->line, "\"%.*s\" is not a number", QUOTED(stop->text));
}

bool read_fail_doubt(struct reader *reader, const struct token *one, const struct token *other)
{
    return read_fail(reader, one->doubt > other->doubt ? one->doubt : other->doubt,
                     "this file does not settle this condition; change it to #if 1 or #if 0");
}
