/* SPDX-License-Identifier: MIT */
/* The preprocessor, as far as one file settles it. A name that the file does not define may come
 * from a header or a command line, so it is never taken for 0. */
#include <stdlib.h>

#include "read_c.h"

#define MAX_NESTING 32U
/* Tokens from macros' bodies, which nesting multiplies: so many, and more for each in the file. */
#define FREE_REPLACEMENTS      50000U
#define REPLACEMENTS_PER_TOKEN 8U

enum answer {
    NO,
    YES,
    UNSETTLED
};

struct macro {
    struct tokens body;
    enum answer defined;
    size_t depth; /* Of its branch, outside which it is unsettled if that has a doubt. */
    uint32_t doubt;
    bool has_arguments;
    bool is_open; /* It is being replaced, and so stands for itself. */
};

struct branch {
    uint32_t line; /* Of its #if. */
    uint32_t doubt;
    size_t first_token;
    bool active;
    enum answer taken; /* This branch or an earlier one. */
};

struct preprocessor {
    struct reader *reader;
    struct token_list *result;
    struct name_index names;
    struct macro *macros;
    size_t macro_count;
    struct branch branches[MAX_NESTING + 1];
    size_t depth;
    size_t replacements;
    size_t max_replacements;
};

static struct macro *find_macro(struct preprocessor *state, const struct token *token)
{
    const size_t number = is_name(token) ? find_name(&state->names, token->text) : 0;

    return number > 0 ? &state->macros[number - 1] : NULL;
}

static enum answer is_defined(struct preprocessor *state, const struct token *name)
{
    const struct macro *const macro = find_macro(state, name);

    if (macro == NULL ||
        (macro->doubt != 0 &&
         (macro->depth > state->depth || state->branches[macro->depth].doubt != macro->doubt))) {
        return UNSETTLED;
    }
    return macro->defined;
}

/* Adds a token, or what it stands for, under the token's own line. */
static bool add_expanded(struct preprocessor *state, const struct token *source,
                         struct token_list *list)
{
    struct tokens stack[MAX_NESTING + 1];
    struct macro *open[MAX_NESTING + 1];
    size_t depth = 0;

    stack[0] = (struct tokens){source, source + 1};
    while (depth > 0 || stack[0].first == source) {
        if (stack[depth].first == stack[depth].end) {
            open[depth--]->is_open = false;
            continue;
        }

        struct token token = *stack[depth].first++;
        struct macro *const macro = find_macro(state, &token);

        if (depth > 0 && ++state->replacements > state->max_replacements) {
            return read_fail(state->reader, source->line,
                             "the macros here expand past the limit of %zu tokens",
                             state->max_replacements);
        }
        token.line = source->line;
        token.doubt = state->branches[state->depth].doubt;
        if (is_defined(state, &token) != YES || macro->has_arguments || macro->is_open) {
            if (!token_is(&token, "`") && !add_token(state->reader, list, token)) {
                return false;
            }
        } else if (depth == MAX_NESTING) {
            return read_fail(state->reader, source->line,
                             "the macros here nest past the limit of %u levels", MAX_NESTING);
        } else {
            macro->is_open = true;
            stack[++depth] = macro->body;
            open[depth] = macro;
        }
    }
    return true;
}

static bool test_expression(struct preprocessor *state, struct tokens line, enum answer *answer)
{
    static const struct span answers[] = {[NO] = {"0", 1}, [YES] = {"1", 1}, {"?", 1}};
    struct token_list list = {0};
    bool added = true;
    int64_t value = 0;

    for (const struct token *token = line.first; added && token < line.end; token++) {
        const ptrdiff_t brackets = token_is(token + 1, "(") ? 1 : 0;

        if (token_is(token, "defined") && line.end - token > 1 + 2 * brackets) {
            const enum answer defined = is_defined(state, token + 1 + brackets);
            const struct token result = {.text = answers[defined],
                                         .value = defined == YES,
                                         .has_value = defined != UNSETTLED};

            added = add_token(state->reader, &list, result);
            token += 1 + 2 * brackets;
        } else {
            added = add_expanded(state, token, &list);
        }
    }
    *answer = UNSETTLED;
    if (added && list.count > 0 &&
        evaluate((struct tokens){list.items, list.items + list.count}, &value) == NULL) {
        *answer = value != 0 ? YES : NO;
    }
    free(list.items);
    return added;
}

/* "#ifndef NAME" and then "#define NAME": an include guard, or a default. */
static bool guards_definition(struct tokens line)
{
    const struct token *const next = line.end;

    return token_is(next, "#") && token_is(next + 1, "define") &&
           spans_equal(next[2].text, line.first->text);
}

static bool test(struct preprocessor *state, const struct token *keyword, struct tokens line,
                 enum answer *answer)
{
    if (span_is_any(keyword->text, "if elif")) {
        return test_expression(state, line, answer);
    }
    *answer = token_is(keyword, "else") ? YES : is_defined(state, line.first);
    if (token_is(keyword, "ifndef") && *answer != UNSETTLED) {
        *answer = *answer == YES ? NO : YES;
    } else if (token_is(keyword, "ifndef") && guards_definition(line)) {
        *answer = find_macro(state, line.first) == NULL ? YES : UNSETTLED;
    }
    return true;
}

static bool enter_branch(struct preprocessor *state, const struct token *keyword,
                         struct tokens line)
{
    struct branch *const branch = &state->branches[state->depth];
    const struct branch *const outer = branch - 1;
    enum answer answer = NO;

    if (outer->active && branch->taken != YES && !test(state, keyword, line, &answer)) {
        return false;
    }
    branch->active = answer != NO;
    branch->first_token = state->result->count;
    branch->doubt =
        answer == UNSETTLED || branch->taken == UNSETTLED ? keyword->line : outer->doubt;
    branch->taken = answer != NO ? answer : branch->taken;
    return true;
}

static void leave_branch(struct preprocessor *state)
{
    const struct branch *const branch = &state->branches[state->depth];
    struct token_list *const result = state->result;

    for (size_t i = branch->first_token; i < result->count && branch->doubt != branch[-1].doubt;
         i++) {
        if (result->items[i].doubt_end == 0) {
            result->items[i].doubt_end = (uint32_t)result->count;
        }
    }
}

static bool define(struct preprocessor *state, struct tokens line, enum answer defined)
{
    const struct token *const name = line.first;
    struct macro *const macros =
        with_room(state->reader, state->macros, state->macro_count, sizeof *macros);
    const uint32_t doubt = state->branches[state->depth].doubt;
    size_t depth = state->depth;

    if (macros == NULL) {
        return false;
    }
    while (depth > 0 && state->branches[depth - 1].doubt == doubt) {
        depth--;
    }
    state->macros = macros;
    macros[state->macro_count++] = (struct macro){
        .body = {name + 1, line.end},
        .defined = defined,
        .depth = depth,
        .doubt = doubt,
        .has_arguments = name->text.start[name->text.length] == '(',
    };
    return set_name(state->reader, &state->names, name->text, state->macro_count);
}

static bool obey(struct preprocessor *state, const struct token *keyword, struct tokens line)
{
    struct token_list *const result = state->result;

    if (span_is_any(keyword->text, "if ifdef ifndef")) {
        if (state->depth == MAX_NESTING) {
            return read_fail(state->reader, keyword->line, "#if nests past the limit of %u levels",
                             MAX_NESTING);
        }
        state->branches[++state->depth] = (struct branch){.line = keyword->line, .taken = NO};
        return enter_branch(state, keyword, line);
    }
    if (span_is_any(keyword->text, "elif elsif else endif")) {
        if (state->depth == 0) {
            return read_fail(state->reader, keyword->line, "this #%.*s has no #if",
                             QUOTED(keyword->text));
        }
        leave_branch(state);
        state->depth -= token_is(keyword, "endif") ? 1 : 0;
        return token_is(keyword, "endif") || enter_branch(state, keyword, line);
    }
    if (!state->branches[state->depth].active || line.first == line.end) {
        return true;
    }
    if (span_is_any(keyword->text, "define undef")) {
        return define(state, line, token_is(keyword, "define") ? YES : NO);
    }
    /* Rows from another file must not go missing unseen: within a table, this is an error. */
    if (token_is(keyword, "include") && result->count > 0 &&
        span_is_any(result->items[result->count - 1].text, "{ ,")) {
        return add_expanded(state, keyword, result);
    }
    return true;
}

static bool run(struct preprocessor *state, const struct token *token)
{
    while (token->text.length > 0) {
        const struct token *next = token + 1;

        if (token->starts_line && token_is(token, "#")) {
            while (!next->starts_line) {
                next++;
            }
            if (next - token > 1 && !obey(state, token + 1, (struct tokens){token + 2, next})) {
                return false;
            }
        } else if (state->branches[state->depth].active &&
                   !add_expanded(state, token, state->result)) {
            return false;
        }
        token = next;
    }
    if (state->depth > 0) {
        return read_fail(state->reader, state->branches[state->depth].line,
                         "this #if has no #endif");
    }
    return add_token(state->reader, state->result, *token);
}

bool preprocess(struct reader *reader, const struct token_list *source, struct token_list *result)
{
    struct preprocessor state = {
        .reader = reader,
        .result = result,
        .branches = {{.active = true}},
        .max_replacements = FREE_REPLACEMENTS + REPLACEMENTS_PER_TOKEN * source->count,
    };
    const bool done = run(&state, source->items);

    result->language = source->language;
    if (done) {
        match_brackets(result);
    }
    free(state.names.entries);
    free(state.macros);
    return done;
}
