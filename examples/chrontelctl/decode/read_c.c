/* SPDX-License-Identifier: MIT */
/* Reads what --from names in source code, or else the one function or table that is the chip's. */
#include <stdlib.h>

#include "read_c_outline.h"

/* Rows or numbers that were cut out of their array, with or without its braces. */
static bool read_fragment(struct reader *reader, struct tokens source)
{
    struct tokens items = source;

    items.end -= token_is(items.end - 1, ";") ? 1 : 0;
    if (token_is(items.first, "{") && closing_of(items.first, items.end) == items.end - 1) {
        items = (struct tokens){items.first + 1, items.end - 1};
    } else if (items.end < source.end && items.end > items.first && token_is(items.end - 1, "}")) {
        items.end--;
    }
    return read_table(reader, &(struct table){.items = items, .is_array = true});
}

static bool read_only_table(const struct outline *outline, const struct call *write)
{
    const struct table *tables[2] = {NULL, NULL};

    for (size_t i = outline->table_count; i > 0; i--) {
        if (outline->tables[i - 1].is_candidate) {
            tables[1] = tables[0];
            tables[0] = &outline->tables[i - 1];
        }
    }
    if (tables[0] == NULL) {
        return true;
    }
    tables[1] = tables[1] != NULL ? tables[1] : find_partner(outline, tables[0]);
    if (tables[1] != NULL) {
        const size_t later = tables[1] > tables[0] ? 1 : 0;

        read_fail(outline->reader, tables[later]->name->line,
                  "a second table, after the one on line %u",
                  (unsigned)tables[1 - later]->name->line);
    } else if (write != NULL) {
        read_fail(outline->reader, write->name->line,
                  "this write could come before or after the table on line %u",
                  (unsigned)tables[0]->name->line);
    } else {
        return read_table(outline->reader, tables[0]);
    }
    return offer_all(outline);
}

static bool read_only_one(struct outline *outline)
{
    const struct call *writes[2] = {NULL, NULL};
    const struct token *const first = outline->source.first;

    for (size_t i = outline->function_count; i > 0 && outline->reader->register_count == 0; i--) {
        if (outline->functions[i - 1].first_write != NULL) {
            writes[1] = writes[0];
            writes[0] = outline->functions[i - 1].first_write;
        }
    }
    if (mark_candidates(outline) > 0) {
        return read_only_table(outline, outline->best >= LIKELY ? writes[0] : NULL);
    }
    if (writes[1] != NULL) {
        read_fail(outline->reader, writes[1]->name->line,
                  "this write is in another function than that on line %u",
                  (unsigned)writes[0]->name->line);
        return offer_all(outline);
    }
    if (writes[0] != NULL) {
        return read_function(outline, writes[0]->function);
    }
    if (token_is(first, "{") || first->has_value ||
        (first->text.length > 0 && first->text.start[0] >= '0' && first->text.start[0] <= '9')) {
        return read_fragment(outline->reader, outline->source);
    }
    if (outline->reader->register_count > 0) {
        return read_fail(outline->reader, 0,
                         "no list here has the %zu values that --registers names",
                         outline->reader->register_count);
    }
    return outline->reader->arguments.count == 0 ||
           read_fail(outline->reader, 0,
                     "no write call or row here has the %zu parts that --arguments names",
                     outline->reader->arguments.count);
}

/* Tries the exact name first. Tables in two functions, or in two branches of an #if, may share it.
 */
static bool find_named(const struct outline *outline, struct choice *choice, size_t index,
                       bool exactly)
{
    bool (*const matches)(struct span, struct span) = exactly ? spans_equal : spans_alike;
    const struct span name = outline->reader->from[index];
    const struct token *found = NULL;

    for (size_t i = 1; i < outline->function_count + outline->table_count; i++) {
        const struct table *const table =
            i >= outline->function_count ? &outline->tables[i - outline->function_count] : NULL;
        const struct token *const token = table != NULL ? table->name : outline->functions[i].name;

        if (!matches(token->text, name)) {
            continue;
        }
        if (found != NULL) {
            return read_fail(outline->reader, token->line,
                             "%.*s is also defined on line %u; rename or remove one", QUOTED(name),
                             (unsigned)found->line);
        }
        found = token;
        choice->tables[index] = table;
        choice->functions[index] = table != NULL ? 0 : i;
    }
    return true;
}

static bool make_choice(const struct outline *outline, struct choice *choice)
{
    for (size_t i = 0; i < outline->reader->from_count; i++) {
        if (!find_named(outline, choice, i, true) ||
            (choice->tables[i] == NULL && choice->functions[i] == 0 &&
             !find_named(outline, choice, i, false))) {
            return false;
        }
        for (size_t call = 0; call < outline->call_count && choice->tables[i] == NULL; call++) {
            choice->picks_calls[i] |=
                outline->calls[call].standing != UNRELATED && outline->calls[call].is_concrete &&
                mentions(outline, &outline->calls[call], outline->reader->from[i]);
        }
        choice->functions[i] = choice->picks_calls[i] ? 0 : choice->functions[i];
        choice->names_code = choice->names_code || !choice->picks_calls[i];
    }
    return true;
}

/* A function without writes of its own stands for the one table that it uses. */
static const struct table *table_used_by(const struct outline *outline,
                                         const struct function *function)
{
    const struct table *found = NULL;
    size_t looked_at = 0;

    for (size_t i = 0; i < outline->table_count; i++) {
        const struct table *const table = &outline->tables[i];
        const struct token *token = function->body.first;

        if (!table->is_candidate) {
            continue;
        }
        if (++looked_at > MAX_OFFERS) {
            return NULL;
        }
        while (token < function->body.end && !spans_equal(token->text, table->name->text)) {
            token++;
        }
        if (token < function->body.end &&
            (table->function == 0 || &outline->functions[table->function] == function)) {
            if (found != NULL) {
                return NULL;
            }
            found = table;
        }
    }
    return found;
}

static bool read_named(struct outline *outline, const struct choice *choice, size_t index)
{
    struct reader *const reader = outline->reader;
    const struct function *const function =
        choice->functions[index] != 0 ? &outline->functions[choice->functions[index]] : NULL;
    const struct table *const table =
        function != NULL ? table_used_by(outline, function) : choice->tables[index];

    if (function != NULL && function->starts_up && reader->register_count == 0) {
        if (table == NULL) {
            return read_function(outline, choice->functions[index]);
        }
        read_fail(reader, function->name->line,
                  "%.*s has writes and uses a table too; make them rows of it, or add --from %.*s "
                  "for the table alone",
                  QUOTED(function->name->text), WHOLE(table->name->text));
        return false;
    }
    if (table != NULL) {
        return read_table(reader, table);
    }
    read_fail(reader, function != NULL ? function->name->line : 0,
              function != NULL ? "%.*s has no writes or single table to read"
                               : "no function or table here is called %.*s",
              QUOTED(reader->from[index]));
    return offer_all(outline);
}

static bool read_outline(struct outline *outline)
{
    struct reader *const reader = outline->reader;
    struct choice choice = {.names_code = false};

    if (!make_outline(outline) || !rank_calls(outline) || !make_choice(outline, &choice)) {
        return false;
    }
    choose_calls(outline, &choice);
    if (!note_uses(outline)) {
        return false;
    }
    if (!choice.names_code) {
        outline->table_count = reader->from_count > 0 ? 0 : outline->table_count;
        return read_only_one(outline);
    }
    if (reader->from_count == 2 && choice.tables[0] != NULL && choice.tables[1] != NULL &&
        !has_rows(choice.tables[0]) && !has_rows(choice.tables[1]) &&
        reader->arguments.count == 0 && reader->register_count == 0) {
        return read_parallel_tables(reader, choice.tables[0], choice.tables[1]);
    }
    mark_candidates(outline);
    for (size_t i = 0; i < reader->from_count; i++) {
        if (!choice.picks_calls[i] && !read_named(outline, &choice, i)) {
            return false;
        }
    }
    return true;
}

static bool read_tokens(struct reader *reader, const struct token_list *list, bool *has_functions)
{
    struct outline outline = {.reader = reader,
                              .source = {list->items, list->items + list->count - 1}};
    const bool done = read_outline(&outline);

    *has_functions = outline.function_count > 1;
    free_outline(&outline);
    return done;
}

static bool read_code(struct reader *reader, const struct token_list *code)
{
    struct token_list tables = {0};
    bool has_functions = false;
    bool done = false;

    /* A hardware language's numbers may also stand in what is otherwise C. */
    if (!has_hdl_statements(code)) {
        done = read_tokens(reader, code, &has_functions);
        if (code->language == LANGUAGE_C || has_functions ||
            (done && reader->file->write_count > 0)) {
            return done;
        }
    }
    if (!tables_from_hdl(reader, code, &tables)) {
        done = false;
    } else if (tables.count > 1) {
        replay_start(reader);
        done = read_tokens(reader, &tables, &has_functions);
    } else {
        done = reader->error->message[0] == '\0';
    }
    free(tables.items);
    return done;
}

bool read_c(struct reader *reader, const char *text)
{
    struct token_list raw = {0};
    struct token_list code = {0};
    const bool done = split_tokens(reader, text, &raw) && preprocess(reader, &raw, &code) &&
                      resolve_constants(reader, &code) && read_code(reader, &code);

    free(raw.items);
    free(code.items);
    return done;
}
