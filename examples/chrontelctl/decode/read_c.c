/* SPDX-License-Identifier: MIT */
/* Chooses what to read in source code: what --from names, or the one function or table that is the
 * chip's. If there are several, it offers them. */
#include <stdlib.h>

#include "read_c_outline.h"

#define MAX_OFFERS 16U
/* From a function that writes to those that call it, so many levels up. */
#define CALL_LEVELS 16U

/* What --from names. A name that is neither a table nor a function picks calls. */
struct choice {
    const struct table *tables[MAX_FROM_NAMES];
    size_t functions[MAX_FROM_NAMES];
    bool picks_calls[MAX_FROM_NAMES];
    bool names_code;
};

static bool mentions(const struct outline *outline, const struct call *call, struct span name)
{
    bool found = spans_alike(call->name->text, name) ||
                 spans_alike(receiver_of(outline, call).first->text, name);

    for (struct tokens rest = call->arguments; !found && rest.first < rest.end;) {
        found = spans_alike(take_item(&rest).first->text, name);
    }
    return found;
}

static bool is_picked(const struct outline *outline, const struct choice *choice,
                      const struct call *call)
{
    bool has_picks = false;

    for (size_t i = 0; i < outline->reader->from_count && call->standing != UNRELATED; i++) {
        if (choice->picks_calls[i] && mentions(outline, call, outline->reader->from[i])) {
            return true;
        }
        has_picks = has_picks || choice->picks_calls[i];
    }
    return !has_picks && call->standing != UNRELATED;
}

/* Among the concrete calls of the functions that were named, or else of all. */
static enum standing best_standing(const struct outline *outline, const struct choice *choice)
{
    enum standing best[2] = {UNRELATED, UNRELATED};
    bool calls_others = false;

    for (size_t i = 0; i < outline->call_count; i++) {
        const struct call *const call = &outline->calls[i];
        const enum standing standing =
            call->is_concrete && is_picked(outline, choice, call) ? call->standing : UNRELATED;

        best[0] = standing > best[0] ? standing : best[0];
        for (size_t name = 0; name < outline->reader->from_count; name++) {
            if (choice->functions[name] != 0 && choice->functions[name] == call->function) {
                best[1] = standing > best[1] ? standing : best[1];
                calls_others = calls_others || (call->callee != 0 && call->standing == UNRELATED);
            }
        }
    }
    return best[1] >= LIKELY || (best[1] == DOUBTFUL && !calls_others) ? best[1] : best[0];
}

static void choose_calls(struct outline *outline, const struct choice *choice)
{
    struct call *const calls = outline->calls;

    outline->best = best_standing(outline, choice);
    for (size_t i = 0; i < outline->call_count; i++) {
        calls[calls[i].model].has_chosen_kin |= calls[i].is_concrete &&
                                                calls[i].standing >= outline->best &&
                                                is_picked(outline, choice, &calls[i]);
    }
    for (size_t i = 0; i < outline->call_count; i++) {
        struct function *const function = &outline->functions[calls[i].function];

        calls[i].is_chosen =
            calls[calls[i].model].has_chosen_kin && is_picked(outline, choice, &calls[i]) &&
            (calls[i].standing >= outline->best || (!calls[i].is_foreign && !calls[i].is_concrete));
        function->writes = function->writes || calls[i].is_chosen;
        if (calls[i].is_chosen && calls[i].is_concrete && function->first_write == NULL) {
            function->first_write = &calls[i];
            function->starts_up = true;
        }
    }
    for (size_t step = 0; step < CALL_LEVELS * outline->call_count; step++) {
        const struct call *const call = &calls[step % outline->call_count];
        struct function *const caller = &outline->functions[call->function];

        if (call->callee != 0 && !call->is_foreign) {
            caller->writes = caller->writes || outline->functions[call->callee].writes;
            caller->starts_up = caller->starts_up || outline->functions[call->callee].starts_up;
        }
    }
}

static bool note_uses(struct outline *outline)
{
    struct name_index names = {0};
    bool done = true;

    for (size_t i = 0; done && i < outline->table_count; i++) {
        done = set_name(outline->reader, &names, outline->tables[i].name->text, i + 1);
    }
    for (size_t i = 1; done && i < outline->function_count; i++) {
        const struct function *const function = &outline->functions[i];

        for (const struct token *token = function->body.first; token < function->body.end;
             token++) {
            const size_t number = is_name(token) ? find_name(&names, token->text) : 0;

            if (number > 0) {
                outline->tables[number - 1].is_used = true;
                outline->tables[number - 1].is_used_nearby |=
                    function->writes || function->names_chip || names_chip(function->name->text);
            }
        }
    }
    free(names.entries);
    return done;
}

/* A driver has other arrays too: of device names, of I2C messages, and small buffers. */
static bool holds_numbers(const struct table *table)
{
    size_t numbers = 0;
    bool has_hex = false;

    for (const struct token *token = table->items.first; token < table->items.end; token++) {
        if (span_starts(token->text, "\"") && !token->has_value && numbers == 0) {
            return false;
        }
        numbers += token->has_value ? 1 : 0;
        has_hex = has_hex || span_starts(token->text, "0x");
    }
    return table->is_array ? numbers >= 2 || has_rows(table)
                           : numbers >= 4 && (has_hex || numbers == count_items(table->items));
}

static bool is_for_other_use(const struct outline *outline, const struct table *table)
{
    const struct function *const home = &outline->functions[table->function];

    if (names_chip(table->name->text)) {
        return false;
    }
    if (span_has_any(table->name->text, "gamma font palette logo bitmap sine crc edid")) {
        return true;
    }
    return outline->best >= LIKELY && (table->is_used || table->function != 0) &&
           !table->is_used_nearby && !(table->function != 0 && home->writes);
}

/* Tables that suit the chip or, for want of anything better, all that hold numbers. */
static size_t mark_candidates(struct outline *outline)
{
    size_t count = 0;

    for (size_t i = 0; i < outline->table_count; i++) {
        struct table *const table = &outline->tables[i];
        const bool suits = (outline->reader->register_count > 0 || holds_numbers(table)) &&
                           suits_chip(outline->reader, table);

        table->is_candidate = suits && !is_for_other_use(outline, table);
        count += table->is_candidate ? 1 : 0;
        if (suits && !table->is_candidate && has_rows(table) && outline->reader->from_count == 0) {
            read_caveat(outline->reader,
                        "the table %.*s on line %u is taken to be for something else",
                        QUOTED(table->name->text), (unsigned)table->name->line);
        }
    }
    for (size_t least = 4; least > 0 && count == 0 && outline->best < LIKELY; least /= 4) {
        for (size_t i = 0; i < outline->table_count; i++) {
            struct table *const table = &outline->tables[i];

            table->is_candidate =
                holds_numbers(table) && (has_rows(table) || count_items(table->items) >= least);
            count += table->is_candidate ? 1 : 0;
        }
    }
    return count;
}

/* Another list of bytes that is as long, or NULL. */
static const struct table *find_partner(const struct outline *outline, const struct table *table)
{
    const size_t count = count_items(table->items);

    if (has_rows(table) || count < 2 || outline->reader->arguments.count > 0 ||
        outline->reader->register_count > 0 || is_script_table(table) ||
        count_non_registers(outline->reader, table) == SIZE_MAX) {
        return NULL;
    }

    const bool holds_registers = 4 * count_non_registers(outline->reader, table) <= count;

    for (const struct table *other = outline->tables;
         other < outline->tables + outline->table_count; other++) {
        const size_t misfits = other != table && count_items(other->items) == count &&
                                       !is_for_other_use(outline, other)
                                   ? count_non_registers(outline->reader, other)
                                   : SIZE_MAX;

        if (misfits != SIZE_MAX && (holds_registers || 4 * misfits <= count)) {
            return other;
        }
    }
    return NULL;
}

static void offer(struct reader *reader, size_t *count, const struct token *name)
{
    if (++*count <= MAX_OFFERS) {
        read_fail_more(reader, "%s--from %.*s", *count == 1 ? "; add " : " or ", WHOLE(name->text));
    }
}

static bool offer_all(const struct outline *outline)
{
    struct reader *const reader = outline->reader;
    size_t count = 0;

    for (size_t i = 0; i < outline->table_count; i++) {
        const struct table *const table = &outline->tables[i];
        const struct table *const partner =
            table->is_candidate && count == 0 ? find_partner(outline, table) : NULL;

        if (partner != NULL) {
            const size_t misfits[] = {count_non_registers(reader, table),
                                      count_non_registers(reader, partner)};
            const struct span names[] = {table->name->text, partner->name->text};
            const struct layout named = layout_from_names(names, LENGTH(names));
            const bool suits_better =
                misfits[0] != misfits[1] ? misfits[0] < misfits[1] : table < partner;
            const bool is_first = named.count > 0 ? named.address == 0 : suits_better;

            offer(reader, &count, (is_first ? table : partner)->name);
            read_fail_more(reader, ",%.*s if they hold the registers and their values,",
                           WHOLE((is_first ? partner : table)->name->text));
        }
        if (table->is_candidate) {
            offer(reader, &count, table->name);
        }
    }
    for (size_t i = 1; i < outline->function_count; i++) {
        if (outline->functions[i].starts_up) {
            offer(reader, &count, outline->functions[i].name);
        }
    }
    return count > MAX_OFFERS && read_fail_more(reader, " or one of %zu more", count - MAX_OFFERS);
}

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

    for (const struct table *table = outline->tables;
         table < outline->tables + outline->table_count; table++) {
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
