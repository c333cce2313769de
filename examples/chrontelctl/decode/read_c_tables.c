/* SPDX-License-Identifier: MIT */
/* Tables of plain numbers: pairs, values alone, registers alone, or a script. */
#include <stdlib.h>
#include <string.h>

#include "read_c_outline.h"

#define AUTO_INCREMENT 0x40U

/* Without its ".name =". */
static struct tokens take_value(struct tokens *list)
{
    struct tokens item = take_item(list);

    item.first += item.end - item.first > 3 && token_is(item.first, ".") ? 3 : 0;
    return item;
}

/* Fills in no more than `size`, and stops at what is not a byte. */
static size_t take_bytes(struct tokens list, uint8_t *bytes, size_t size)
{
    size_t count = 0;

    while (list.first < list.end && count < size && is_byte(take_value(&list), &bytes[count])) {
        count++;
    }
    return count;
}

static bool check_bytes(struct reader *reader, struct tokens list)
{
    uint8_t byte = 0;

    while (list.first < list.end) {
        if (!read_c_byte(reader, take_value(&list), &byte)) {
            return false;
        }
    }
    return true;
}

bool is_script_table(const struct table *table)
{
    uint8_t header[4] = {0};

    take_bytes(table->items, header, sizeof header);
    return is_script(header, count_items(table->items)) ||
           (table->name != NULL && names_chip(table->name->text) &&
            span_has(table->name->text, "_script") && (header[1] == 0x75 || header[1] == 0x76));
}

static bool read_script_table(struct reader *reader, const struct table *table)
{
    const size_t size = count_items(table->items);
    uint8_t *const bytes = malloc(size);
    const bool done = bytes != NULL ? replay_script(reader, table->items.first->line, bytes,
                                                    take_bytes(table->items, bytes, size))
                                    : read_fail(reader, 0, "out of memory");

    free(bytes);
    return done;
}

/* The register in a member's name or in the comment after it: .reg1C = 0, or 0, // 1C */
static bool find_label(struct tokens item, uint32_t *address)
{
    const struct span last = item.end[-1].text;
    struct span text = item.first[1].text;

    if (!token_is(item.first, ".")) {
        text = (struct span){last.start + last.length, 0};
        while (text.length < 80 && text.start[text.length] != '\0' &&
               text.start[text.length] != '\n') {
            text.length++;
        }
        if (!skip_past(&text, "/*") && !skip_past(&text, "//")) {
            return false;
        }
    }
    while (text.length > 0 && strchr(" _rReEgG", text.start[0]) != NULL &&
           !(span_starts(text, "e") && !span_starts(text, "eg"))) {
        text = span_after(text, 1);
    }
    text = span_after(text, span_starts(text, "0x") ? 2 : 0);
    return text.length >= 2 && span_to_number((struct span){text.start, 2}, 16, address) &&
           (text.length == 2 || strchr(" hH:,*_", text.start[2]) != NULL);
}

/* Whether each value is labelled with a register of its own, and if so offers their list. */
static bool offer_labels(struct reader *reader, const struct table *table)
{
    uint32_t addresses[MAX_LISTED];
    bool is_taken[256] = {false};
    size_t count = 0;

    for (struct tokens rest = table->items; rest.first < rest.end; count++) {
        if (count == MAX_LISTED || !find_label(take_item(&rest), &addresses[count]) ||
            is_taken[addresses[count]]) {
            return false;
        }
        is_taken[addresses[count]] = true;
    }
    read_fail(reader, table->items.first->line,
              "these are values without their registers; if the labels name them, add --registers");
    for (size_t i = 0; i < count; i++) {
        read_fail_more(reader, "%c%02X", i == 0 ? ' ' : ',', (unsigned)addresses[i]);
    }
    return true;
}

static bool offer_registers(struct reader *reader, const struct table *table)
{
    return read_fail_more(reader,
                          "; if these are values alone, list their %zu registers in hex with "
                          "--registers, such as --registers 1C,1F-21",
                          count_items(table->items));
}

/* Pairs that straddle lines are an accident of wrapping, unless the count is odd or all lines have
 * three numbers. A last 0 or 0xFF may stand alone. */
static bool check_pairing(struct reader *reader, const struct table *table)
{
    size_t count = 0;
    size_t on_line = 0;
    size_t odd_lines = 0;
    uint32_t odd_line = 0;
    bool in_threes = true;
    struct tokens item = table->items;
    uint8_t last = 0;

    for (struct tokens rest = table->items; rest.first < rest.end;) {
        item = take_item(&rest);
        count++;
        on_line++;
        if (rest.first == rest.end || rest.first->line != item.first->line) {
            odd_line = odd_line == 0 && on_line % 2 != 0 ? item.first->line : odd_line;
            odd_lines += on_line % 2;
            in_threes = in_threes && on_line == 3;
            on_line = 0;
        }
    }

    const bool has_terminator = is_byte(item, &last) && (last == 0 || last == 0xFF) && count > 3 &&
                                (odd_line == item.first->line || odd_lines > 2);

    if (in_threes && count > 3) {
        return read_fail(reader, odd_line,
                         "these lines have three numbers each, not pairs; add --arguments "
                         "register,value,_ or --arguments _,register,value");
    }
    if (count % 2 != 0 && !has_terminator) {
        read_fail(reader, odd_line, "an odd count of numbers: a register or its value is missing");
        return offer_registers(reader, table);
    }
    return true;
}

static struct tally tally_flat(struct reader *reader, const struct table *table)
{
    struct tally tally = {0};

    for (struct tokens rest = table->items; rest.first < rest.end;) {
        uint8_t bytes[2] = {0, 0};

        if (is_byte(take_item(&rest), &bytes[0]) && is_byte(take_item(&rest), &bytes[1]) &&
            (rest.first < rest.end || (bytes[0] != 0xFF && bytes[0] != 0))) {
            tally_pair(reader, &tally, bytes[0], bytes[1]);
        }
    }
    return tally;
}

static bool check_registers(struct reader *reader, const struct table *table)
{
    const bool has_burst_flag = reader->chip.register_count <= AUTO_INCREMENT;
    const struct tally tally = tally_flat(reader, table);
    uint8_t first = 0;

    take_bytes(table->items, &first, 1);
    if (!check_order(reader, table->items.first->line, &tally, plain_layout(2, 0, 1))) {
        return offer_registers(reader, table);
    }
    for (struct tokens rest = table->items; rest.first < rest.end;) {
        const struct tokens item = take_item(&rest);
        uint8_t address = 0;

        is_byte(item, &address);
        take_item(&rest);
        if ((rest.first < rest.end || (address != 0xFF && address != 0)) &&
            ((address ^ first) >= 0x80 || (has_burst_flag && (address & AUTO_INCREMENT) != 0) ||
             (!is_register(reader, address) && tally.count > 2 &&
              3 * tally.undefined[0] > tally.count))) {
            read_fail(reader, item.first->line,
                      "this array does not seem to hold pairs, as 0x%02x is out of place here; if "
                      "it does, add --arguments register,value",
                      (unsigned)address);
            return offer_registers(reader, table);
        }
    }
    return true;
}

static bool read_flat(struct reader *reader, const struct table *table)
{
    const struct layout declared = table->declared;
    const bool is_declared = table->is_array && declared.count > 0 && !declared.has_others &&
                             declared.device == NO_COLUMN;
    const struct layout unguided = is_declared ? declared : plain_layout(2, 0, 1);
    const struct layout layout = reader->arguments.count > 0 ? reader->arguments : unguided;
    struct tally tally = {0};

    if (!layout.is_stated && offer_labels(reader, table)) {
        return false;
    }
    if (!layout.is_stated && !table->is_array) {
        read_fail(reader, table->items.first->line, "this is a struct, not an array of pairs");
        return offer_registers(reader, table);
    }
    if (!layout.is_stated && !(check_pairing(reader, table) && check_registers(reader, table))) {
        return false;
    }
    for (struct tokens rest = table->items; rest.first < rest.end;) {
        struct tokens items[MAX_COLUMNS];
        size_t count = 0;
        uint8_t last = 0;

        do {
            items[count++] = take_value(&rest);
        } while (count < layout.count && rest.first < rest.end);
        if (count < layout.count) {
            return (count == 1 && is_byte(items[0], &last) && (last == 0 || last == 0xFF)) ||
                   read_fail(reader, items[0].first->line,
                             "the last row has only %zu of its %zu numbers", count, layout.count);
        }
        if (!read_table_pair(reader, items[layout.address], items[layout.value],
                             rest.first == rest.end, &tally)) {
            return false;
        }
    }
    return true;
}

static bool read_values(struct reader *reader, const struct table *table)
{
    size_t count = 0;

    for (struct tokens rest = table->items; rest.first < rest.end; count++) {
        const struct tokens item = take_value(&rest);
        const bool is_listed =
            count < reader->register_count && reader->registers[count] != NOT_LISTED;
        uint8_t byte = 0;

        if (token_is(item.first, "{")) {
            return read_fail(reader, item.first->line,
                             "this table has rows, and --registers is for a bare list of values");
        }
        if (is_listed && !(read_c_byte(reader, item, &byte) &&
                           replay_listed(reader, item.first->line, count, byte))) {
            return false;
        }
    }
    return check_listed_count(reader, table->items.first->line, count);
}

static bool check_whole(struct reader *reader, const struct table *table)
{
    const struct token *const start = table->name != NULL ? table->name : table->items.first;

    if (table->name != NULL && table->items.end->text.length == 0) {
        return read_fail(reader, start->line, "this table has no closing brace");
    }
    for (const struct token *token = start; token < table->items.end; token++) {
        if (token->fault != FAULT_NONE) {
            return read_fail(
                reader, token->line, "%s",
                token->fault == FAULT_ALTERNATIVE
                    ? "this word is in a branch, or out of order; keep only the lines that run, in "
                      "their order"
                    : "this word is not the same whole bytes as the others, or its value is not in "
                      "this file; write it as sized numbers, such as 8'h49");
        }
        if (token->doubt != start->doubt) {
            return read_fail_doubt(reader, start, token);
        }
    }
    return table->items.first < table->items.end ||
           read_fail(reader, start->line, "this table is empty");
}

bool read_table(struct reader *reader, const struct table *table)
{
    if (!check_whole(reader, table)) {
        return false;
    }
    if (reader->register_count > 0) {
        return read_values(reader, table);
    }
    if (has_rows(table)) {
        return read_rows(reader, table);
    }
    /* A bad number is the likelier fault, so it is reported first. */
    if (reader->arguments.count == 0 && !check_bytes(reader, table->items)) {
        return false;
    }
    return reader->arguments.count == 0 && is_script_table(table) ? read_script_table(reader, table)
                                                                  : read_flat(reader, table);
}

bool read_parallel_tables(struct reader *reader, const struct table *addresses,
                          const struct table *values)
{
    const size_t counts[] = {count_items(addresses->items), count_items(values->items)};
    struct tokens rest[] = {addresses->items, values->items};
    struct tally tally = {0};

    if (!check_whole(reader, addresses) || !check_whole(reader, values)) {
        return false;
    }
    if (counts[0] != counts[1]) {
        return read_fail(
            reader, values->name->line, "%.*s has %zu registers, but %.*s has %zu values",
            QUOTED(addresses->name->text), counts[0], QUOTED(values->name->text), counts[1]);
    }
    while (rest[0].first < rest[0].end) {
        const struct tokens address = take_value(&rest[0]);

        if (!read_table_pair(reader, address, take_value(&rest[1]), rest[0].first == rest[0].end,
                             &tally)) {
            return false;
        }
    }
    if (2 * count_misfits(&tally, 1) + 1 < count_misfits(&tally, 0)) {
        read_caveat(reader, "--from takes the registers first, and %.*s looks more like them",
                    QUOTED(values->name->text));
    }
    return true;
}

size_t count_non_registers(struct reader *reader, const struct table *table)
{
    struct tally tally = {0};

    for (struct tokens rest = table->items; rest.first < rest.end;) {
        uint8_t byte = 0;

        if (!is_byte(take_value(&rest), &byte)) {
            return SIZE_MAX;
        }
        tally_pair(reader, &tally, byte, byte);
    }
    return count_misfits(&tally, 0);
}

/* Such as a gamma curve, a list of pins or a cleared buffer. */
static bool is_ramp(struct tokens list)
{
    uint8_t before = 0;
    uint8_t byte = 0;

    while (list.first < list.end && is_byte(take_item(&list), &byte) && byte >= before) {
        before = byte;
    }
    return list.first == list.end && byte == before;
}

bool suits_chip(struct reader *reader, const struct table *table)
{
    size_t count = 0;
    size_t misfits = 0;

    if (reader->register_count > 0) {
        return !has_rows(table) && count_items(table->items) == reader->register_count;
    }
    if (!table->is_array || table->items.first == table->items.end) {
        return false;
    }
    if (has_rows(table)) {
        return rows_suit_chip(reader, table);
    }
    for (struct tokens rest = table->items; rest.first < rest.end; count++) {
        const struct tokens item = take_item(&rest);
        uint8_t byte = 0;

        misfits += is_byte(item, &byte) || is_unknown_constant(item) ? 0 : 1;
    }

    const struct tally tally = tally_flat(reader, table);

    return is_script_table(table) ||
           (count >= 4 && !is_ramp(table->items) &&
            (reader->arguments.count > 2 || 8 * (misfits + fewest_misfits(&tally)) <= count));
}
