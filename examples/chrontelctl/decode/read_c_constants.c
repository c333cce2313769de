/* SPDX-License-Identifier: MIT */
/* Named constants: enum and const in C, parameter and localparam in Verilog, constant in VHDL. Each
 * is known from its definition to the end of its block, or of its unsettled #if. */
#include <stdlib.h>

#include "read_c.h"

struct constant {
    int64_t value;
    size_t end; /* The index of the first token that does not know it. */
    uint16_t bits;
    bool has_value;
    bool is_variable;
};

/* A declaration of one or more names, as far as it has been read. */
struct declaration {
    const struct token *scope; /* Any token that stands directly in its block. */
    const struct token *list;  /* The bracket round its commas, or NULL. */
    const struct token *item;  /* The first token of the name in hand. NULL outside any. */
    const struct token *equals;
    bool is_enum;
    struct constant next; /* What an enum's name gets if it has no "=". */
    uint16_t bits;        /* From a range such as [7:0]. */
};

struct resolver {
    struct reader *reader;
    struct token_list *list;
    struct name_index names;
    struct constant *constants;
    size_t count;
    struct declaration declaration;
};

static const struct token *bracket_round(const struct token *token)
{
    return token->outer != 0 ? token - token->outer : NULL;
}

static size_t end_of(const struct resolver *resolver, const struct token *name)
{
    const struct token *const block = bracket_round(resolver->declaration.scope);
    const size_t end = block != NULL && token_is(block, "{")
                           ? (size_t)(block + block->closing - resolver->list->items)
                           : resolver->list->count;

    return name->doubt != 0 && name->doubt_end < end ? name->doubt_end : end;
}

/* C and Verilog have the name last, and VHDL first. NULL for an array, a pointer or a function. */
static const struct token *name_in(struct resolver *resolver, const struct token *end)
{
    struct declaration *const declaration = &resolver->declaration;
    const struct token *const last =
        declaration->equals != NULL ? declaration->equals - 1 : end - 1;
    int64_t high = 0;

    if (resolver->list->language == LANGUAGE_VHDL || last < declaration->item) {
        return is_name(declaration->item) ? declaration->item : NULL;
    }
    if (last - declaration->item >= 5 && token_is(last - 1, "]") && token_is(last - 2, "0") &&
        evaluate((struct tokens){last - 4, last - 3}, &high) == NULL && high < 32) {
        declaration->bits = (uint16_t)(high + 1);
    }
    return is_name(last) && !token_is(last - 1, "*") ? last : NULL;
}

static bool add_constant(struct resolver *resolver, const struct token *name,
                         struct constant constant)
{
    struct constant *const constants =
        with_room(resolver->reader, resolver->constants, resolver->count, sizeof *constants);

    if (constants == NULL) {
        return false;
    }
    resolver->constants = constants;
    constants[resolver->count++] = constant;
    return set_name(resolver->reader, &resolver->names, name->text, resolver->count);
}

static bool define(struct resolver *resolver, const struct token *end)
{
    struct declaration *const declaration = &resolver->declaration;
    const struct token *const name = name_in(resolver, end);
    struct constant constant = declaration->next;

    if (name == NULL) {
        return true;
    }
    if (declaration->equals != NULL) {
        const struct tokens expression = {declaration->equals + 1, end};

        constant.has_value = evaluate(expression, &constant.value) == NULL;
        constant.bits = declaration->bits != 0 ? declaration->bits : expression.first->bits;
    }
    constant.end = end_of(resolver, name);
    /* A name that may be left out moves all that follow it. */
    declaration->next = (struct constant){
        .value = constant.has_value ? constant.value + 1 : 0,
        .has_value =
            declaration->is_enum && constant.has_value && name->doubt == declaration->scope->doubt,
    };
    return add_constant(resolver, name, constant);
}

/* A variable or a parameter hides a constant of its name. */
static bool declares_variable(const struct resolver *resolver, const struct token *token)
{
    return resolver->list->language == LANGUAGE_C && token > resolver->list->items &&
           is_name(token) && is_name(token - 1) &&
           !span_is_any(token[-1].text, "return else case do goto sizeof") &&
           span_is_any(token[1].text, ", ) ; =");
}

static void start_declaration(struct resolver *resolver, const struct token *keyword)
{
    const struct token *const round = bracket_round(keyword);
    const bool is_c = resolver->list->language == LANGUAGE_C;

    if (token_is(keyword, "enum")) {
        const struct token *open = keyword + 1;

        while (open - keyword < 6 && (is_name(open) || token_is(open, ":"))) {
            open++;
        }
        if (token_is(open, "{")) {
            resolver->declaration = (struct declaration){.scope = keyword,
                                                         .list = open,
                                                         .item = open + 1,
                                                         .is_enum = true,
                                                         .next = {.has_value = true}};
        }
    } else if (!is_c || round == NULL || token_is(round, "{")) {
        resolver->declaration =
            (struct declaration){.scope = keyword, .list = round, .item = keyword + 1};
    }
}

static bool go_on(struct resolver *resolver, const struct token *token)
{
    struct declaration *const declaration = &resolver->declaration;
    const bool is_comma = token_is(token, ",");

    if (bracket_round(token) != declaration->list || token < declaration->item) {
        return true;
    }
    if (span_is_any(token->text, "= :=") && declaration->equals == NULL) {
        declaration->equals = token;
    } else if (token_is(token, "{") && declaration->equals == NULL) {
        declaration->item = NULL;
    } else if (is_comma || span_is_any(token->text, "; } )")) {
        if (!define(resolver, token)) {
            return false;
        }
        declaration->item = is_comma ? token + 1 : NULL;
        declaration->equals = NULL;
    }
    return true;
}

static void look_up(const struct resolver *resolver, struct token *token)
{
    const size_t index = (size_t)(token - resolver->list->items);
    const size_t number = is_name(token) ? find_name(&resolver->names, token->text) : 0;

    if (number > 0 && number <= resolver->count && index < resolver->constants[number - 1].end) {
        const struct constant *const constant = &resolver->constants[number - 1];

        token->value = constant->value;
        token->bits = constant->bits;
        token->has_value = constant->has_value;
        token->is_variable = constant->is_variable;
    }
}

bool resolve_constants(struct reader *reader, struct token_list *list)
{
    static const char *const keywords[] = {[LANGUAGE_C] = "enum const constexpr final",
                                           [LANGUAGE_VERILOG] = "parameter localparam",
                                           [LANGUAGE_VHDL] = "constant"};
    struct resolver resolver = {
        .reader = reader, .list = list, .names = {.ignores_case = list->language == LANGUAGE_VHDL}};
    bool done = true;

    for (struct token *token = list->items; done && token->text.length > 0; token++) {
        look_up(&resolver, token);
        if (is_name(token) && span_is_any(token->text, keywords[list->language])) {
            start_declaration(&resolver, token);
        } else if (resolver.declaration.item != NULL) {
            done = go_on(&resolver, token);
        } else if (declares_variable(&resolver, token)) {
            done = add_constant(&resolver, token,
                                (struct constant){.end = list->count, .is_variable = true});
        }
    }
    free(resolver.names.entries);
    free(resolver.constants);
    return done;
}
