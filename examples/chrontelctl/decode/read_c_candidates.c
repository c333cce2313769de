/* SPDX-License-Identifier: MIT */
/* Which of a file's calls, functions and tables may be the chip's start-up. */
#include <stdlib.h>

#include "read_c_outline.h"

/* From a function that writes to those that call it, so many levels up. */
#define CALL_LEVELS 16U

bool mentions(const struct outline *outline, const struct call *call, struct span name)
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

void choose_calls(struct outline *outline, const struct choice *choice)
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

bool note_uses(struct outline *outline)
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
size_t mark_candidates(struct outline *outline)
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

const struct table *find_partner(const struct outline *outline, const struct table *table)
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

/* A pair is offered once, also if both are candidates. */
static void offer_pair(const struct outline *outline, size_t *count, const struct table *table)
{
    struct reader *const reader = outline->reader;
    const struct table *const partner = find_partner(outline, table);

    if (partner == NULL || (partner->is_candidate && partner < table)) {
        return;
    }

    const size_t misfits[] = {count_non_registers(reader, table),
                              count_non_registers(reader, partner)};
    const struct span names[] = {table->name->text, partner->name->text};
    const struct layout named = layout_from_names(names, LENGTH(names));
    const bool suits_better = misfits[0] != misfits[1] ? misfits[0] < misfits[1] : table < partner;
    const bool is_first = named.count > 0 ? named.address == 0 : suits_better;

    offer(reader, count, (is_first ? table : partner)->name);
    read_fail_more(reader, ",%.*s (registers, then values)",
                   WHOLE((is_first ? partner : table)->name->text));
}

bool offer_all(const struct outline *outline)
{
    struct reader *const reader = outline->reader;
    size_t count = 0;

    for (size_t i = 0; i < outline->table_count; i++) {
        const struct table *const table = &outline->tables[i];

        if (table->is_candidate && count < MAX_OFFERS) {
            offer_pair(outline, &count, table);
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
