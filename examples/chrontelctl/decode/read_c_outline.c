/* SPDX-License-Identifier: MIT */
/* Lists a source file's functions, calls and tables in one pass. */
#include "read_c_outline.h"

#include <ctype.h>
#include <stdlib.h>

/* No declaration of a row or of a write function is longer. */
#define MAX_DECLARATION_TOKENS 200
#define MAX_SPECIFIERS         8

struct outliner {
    struct outline *outline;
    size_t function; /* The one in hand. */
    struct name_index function_names;
    struct name_index declarations; /* Of functions, to the index of the opening bracket. */
    struct name_index struct_names; /* To the index of the opening brace. */
    struct layout row_with_wait;    /* The latest struct that has one. */
};

bool names_chip(struct span name)
{
    struct span rest = name;

    return span_has(name, "chrontel") ||
           (skip_past(&rest, "ch7") && rest.length >= 3 &&
            (isdigit((unsigned char)rest.start[0]) || span_starts(rest, "x")));
}

struct layout layout_of_declarations(struct tokens declarations)
{
    struct span names[MAX_COLUMNS];
    size_t count = 0;

    if (declarations.end - declarations.first > MAX_DECLARATION_TOKENS) {
        return plain_layout(0, 0, 0);
    }
    for (const struct token *token = declarations.first; token < declarations.end; token++) {
        if (is_name(token) &&
            (token + 1 == declarations.end || span_is_any(token[1].text, "; , : [ ="))) {
            if (count == MAX_COLUMNS) {
                return plain_layout(0, 0, 0);
            }
            names[count++] = token->text;
        }
    }
    return layout_from_names(names, count);
}

static struct tokens inside(const struct outliner *state, const struct token *open)
{
    const struct token *const end = state->outline->source.end;

    return (struct tokens){open + 1, closing_of(open, end)};
}

static bool add_function(struct outliner *state, struct function function)
{
    struct outline *const outline = state->outline;
    struct function *const functions =
        with_room(outline->reader, outline->functions, outline->function_count, sizeof *functions);

    if (functions == NULL) {
        return false;
    }
    function.first_call = outline->call_count;
    outline->functions = functions;
    state->function = outline->function_count++;
    functions[state->function] = function;
    return function.name == NULL ||
           set_name(outline->reader, &state->function_names, function.name->text, state->function);
}

static bool add_call(struct outliner *state, const struct token **name)
{
    struct outline *const outline = state->outline;
    struct function *const function = &outline->functions[state->function];
    struct call *const calls =
        with_room(outline->reader, outline->calls, outline->call_count, sizeof *calls);
    struct call call = {
        .name = *name, .arguments = inside(state, *name + 1), .function = state->function};

    if (calls == NULL) {
        return false;
    }
    call.end = call.arguments.end;
    if (token_is(*name, "begintransmission")) {
        span_transmission(&call, function->body.end);
        function->names_chip = function->names_chip || is_encoder(outline->reader, call.arguments);
        *name = call.end - 1;
    }
    outline->calls = calls;
    calls[outline->call_count++] = call;
    function->call_end = outline->call_count;
    return true;
}

/* A name and a bracket start a function, a call, or a declaration, which has a type before it. */
static bool take_bracketed(struct outliner *state, const struct token **token)
{
    const struct tokens source = state->outline->source;
    const struct token *const name = *token;
    const struct tokens parameters = inside(state, name + 1);
    const struct token *after = parameters.end + (parameters.end < source.end ? 1 : 0);

    if (span_is_any(name->text, "if for while switch return sizeof")) {
        return true;
    }
    after += span_is_any(after->text, "const override noexcept") ? 1 : 0;
    if (state->function == 0 && token_is(after, "{")) {
        *token = after;
        return add_function(state, (struct function){.name = name,
                                                     .parameters = parameters,
                                                     .body = inside(state, after)});
    }
    if (name > source.first && is_name(name - 1) && !span_is_any(name[-1].text, "return else do")) {
        return set_name(state->outline->reader, &state->declarations, name->text,
                        (size_t)(name + 1 - source.first));
    }
    return add_call(state, token);
}

static const struct token *after_attribute(const struct token *token, const struct token *end)
{
    if (token < end && span_starts(token->text, "__")) {
        token = token_is(token + 1, "(") ? closing_of(token + 1, end) : token;
        return token < end ? token + 1 : end;
    }
    return token;
}

/* Under its tag, and under the name that a typedef gives it. */
static bool add_struct(struct outliner *state, const struct token *keyword)
{
    const struct tokens source = state->outline->source;
    struct reader *const reader = state->outline->reader;
    const struct token *const tag = after_attribute(keyword + 1, source.end);
    const struct token *const open = tag + (is_name(tag) ? 1 : 0);

    if (keyword > source.first && token_is(keyword - 1, "typedef") && is_name(open)) {
        return set_name(reader, &state->struct_names, open->text,
                        find_name(&state->struct_names, tag->text));
    }
    if (!token_is(open, "{")) {
        return true;
    }

    const struct tokens members = inside(state, open);
    const struct layout layout = layout_of_declarations(members);
    const struct token *const names[] = {
        tag, members.end < source.end ? after_attribute(members.end + 1, source.end) : open};

    if (layout.count == 3 && !layout.has_others && layout.device == NO_COLUMN) {
        state->row_with_wait = layout;
    }
    for (size_t i = 0; i < LENGTH(names); i++) {
        if (is_name(names[i]) && !set_name(reader, &state->struct_names, names[i]->text,
                                           (size_t)(open - source.first))) {
            return false;
        }
    }
    return true;
}

static struct layout layout_of_type(const struct outliner *state, const struct token *name,
                                    size_t count)
{
    const struct token *const first = state->outline->source.first;

    for (const struct token *token = name; token > first && name - token < MAX_SPECIFIERS;) {
        token--;
        if (token_is(token, "}") && token->outer != 0) {
            return layout_of_declarations(inside(state, token - token->outer));
        }
        if (!is_name(token)) {
            break;
        }

        const size_t open = find_name(&state->struct_names, token->text);

        if (open != 0) {
            return layout_of_declarations(inside(state, first + open));
        }
    }
    /* Three numbers are taken for the latest struct that has a wait. */
    return count == 3 ? state->row_with_wait : plain_layout(0, 0, 0);
}

/* Goes back from the "=", over sizes and attributes such as Arduino's PROGMEM. */
static const struct token *name_before(const struct token *first, const struct token *equals,
                                       bool *is_array)
{
    const struct token *token = equals;

    for (size_t steps = 0; token > first && steps < MAX_SPECIFIERS; steps++) {
        token--;
        if (span_is_any(token->text, "] )")) {
            *is_array = *is_array || token_is(token, "]");
            token -= token->outer;
        } else if (!span_starts(token->text, "__") && !token_is(token, "progmem")) {
            *is_array = *is_array || (token > first && token_is(token - 1, "]"));
            return is_name(token) ? token : NULL;
        }
    }
    return NULL;
}

static bool add_table(struct outliner *state, const struct token **token)
{
    struct outline *const outline = state->outline;
    struct table table = {.function = state->function};
    const struct token *open = *token + 1;

    /* C#'s "new byte[] {". */
    if (token_is(open, "new") && is_name(open + 1) && token_is(open + 2, "[")) {
        open = closing_of(open + 2, outline->source.end - 1) + 1;
        table.is_array = true;
    }
    table.name =
        token_is(open, "{") ? name_before(outline->source.first, *token, &table.is_array) : NULL;
    if (table.name == NULL) {
        return true;
    }

    struct table *const tables =
        with_room(outline->reader, outline->tables, outline->table_count, sizeof *tables);

    if (tables == NULL) {
        return false;
    }
    table.items = inside(state, open);
    table.declared = layout_of_type(
        state, table.name, has_rows(&table) ? count_items(inside(state, table.items.first)) : 0);
    outline->tables = tables;
    tables[outline->table_count++] = table;
    *token = table.items.end - 1;
    return true;
}

static bool take_token(struct outliner *state, const struct token **token)
{
    struct outline *const outline = state->outline;
    const struct token *const here = *token;

    if (here >= outline->functions[state->function].body.end) {
        state->function = 0;
    }
    if (names_chip(here->text) || (is_encoder(outline->reader, (struct tokens){here, here + 1}) &&
                                   span_is_any(here[1].text, ", ) << ;"))) {
        outline->functions[state->function].names_chip = true;
    }
    if (token_is(here, "struct")) {
        return add_struct(state, here);
    }
    if (token_is(here, "=")) {
        return add_table(state, token);
    }
    return !is_name(here) || !token_is(here + 1, "(") || take_bracketed(state, token);
}

bool make_outline(struct outline *outline)
{
    struct outliner state = {.outline = outline};
    bool done = add_function(&state, (struct function){.body = outline->source});

    for (const struct token *token = outline->source.first; done && token < outline->source.end;
         token++) {
        done = take_token(&state, &token);
    }
    for (size_t i = 0; i < outline->call_count; i++) {
        struct call *const call = &outline->calls[i];
        const size_t open = find_name(&state.declarations, call->name->text);

        call->callee = find_name(&state.function_names, call->name->text);
        if (call->callee != 0 || open != 0) {
            call->parameters = call->callee != 0 ? outline->functions[call->callee].parameters
                                                 : inside(&state, outline->source.first + open);
        }
    }
    free(state.function_names.entries);
    free(state.declarations.entries);
    free(state.struct_names.entries);
    return done;
}

void free_outline(struct outline *outline)
{
    free(outline->functions);
    free(outline->calls);
    free(outline->tables);
}
