/* SPDX-License-Identifier: MIT */
/* Tables whose items are rows in braces, such as {0x04, 0x30}. */
#include "read_c_outline.h"

/* No chip has these registers; tables use them to mark waits. */
#define FIRST_MARK 0xFEU

struct row {
    const struct token *start;
    struct tokens members[MAX_COLUMNS];
    size_t count;
    struct layout layout; /* The count is 0 if the table's does not fit. */
};

bool has_rows(const struct table *table)
{
    return token_is(table->items.first, "{");
}

size_t count_items(struct tokens list)
{
    struct tokens items[MAX_COLUMNS];

    return split_items(list, items);
}

static bool has_value(struct tokens expression, int64_t wanted)
{
    int64_t value = 0;

    return evaluate(expression, &value) == NULL && value == wanted;
}

bool read_table_pair(struct reader *reader, struct tokens address, struct tokens value,
                     bool is_last, struct tally *tally)
{
    const uint32_t line = address.first->line;
    uint8_t bytes[2];

    if (is_last && (has_value(address, 0xFF) || has_value(address, -1))) {
        return true;
    }
    if (!read_c_byte(reader, address, &bytes[0]) || !read_c_byte(reader, value, &bytes[1])) {
        return false;
    }
    if (is_last && bytes[0] == 0 && bytes[1] == 0 && !is_register(reader, 0)) {
        return true;
    }
    /* On the chips with pages, register 0 can't be written, so it makes no difference there. */
    if (is_last && bytes[0] == 0 && bytes[1] == 0 && reader->chip.page_count == 1) {
        return read_fail(
            reader, line,
            "0, 0 could end the table or set the display mode; remove it or move it up");
    }
    if (bytes[0] >= FIRST_MARK) {
        return read_fail(reader, line,
                         "0x%02x is not a register; if it marks a wait or the end, remove it, and "
                         "if the value comes first, give the order with --arguments",
                         (unsigned)bytes[0]);
    }
    tally_pair(reader, tally, bytes[0], bytes[1]);
    return replay_write(reader, line, bytes, sizeof bytes);
}

/* A row's own ".reg = " comes before the table's layout, and a wait may be left out. */
static struct row parse_row(struct tokens item, struct layout layout)
{
    struct row row = {.start = item.first, .layout = layout};
    struct span names[MAX_COLUMNS];
    size_t named = 0;

    if (item.first < item.end && token_is(item.first, "{")) {
        row.count = split_items((struct tokens){item.first + 1, closing_of(item.first, item.end)},
                                row.members);
    }
    for (size_t i = 0; i < row.count && i < MAX_COLUMNS; i++) {
        if (row.members[i].end - row.members[i].first > 3 && token_is(row.members[i].first, ".")) {
            names[named++] = row.members[i].first[1].text;
            row.members[i].first += 3;
        }
    }
    if (named > 0) {
        row.layout = layout_from_names(names, named == row.count ? named : 0);
    }
    if (row.count > row.layout.count || row.layout.address >= row.count ||
        row.layout.value >= row.count) {
        row.layout.count = 0;
    }
    row.layout.device = row.layout.device < row.count ? row.layout.device : NO_COLUMN;
    return row;
}

/* Unless it is declared, a third number could be a mask or a length. */
static struct layout layout_of_rows(const struct reader *reader, const struct table *table)
{
    struct columns columns = {0};

    for (struct tokens rest = table->items; rest.first < rest.end;) {
        const struct row row = parse_row(take_item(&rest), plain_layout(0, 0, 0));

        add_to_columns(reader, &columns, row.members, row.count);
    }
    if (reader->arguments.count > 0) {
        return with_device(&columns, reader->arguments);
    }
    if (table->declared.count >= columns.count && table->declared.count > 0) {
        return with_device(&columns, table->declared);
    }

    const struct layout layout = layout_of_columns(&columns);

    return layout.count == 3 && layout.device != NO_COLUMN ? layout : plain_layout(2, 0, 1);
}

static bool is_for_other_device(const struct reader *reader, const struct row *row)
{
    return row->layout.device != NO_COLUMN && is_constant(row->members[row->layout.device]) &&
           !is_encoder(reader, row->members[row->layout.device]);
}

static bool check_shape(struct reader *reader, struct tokens item, const struct row *row)
{
    const uint32_t line = item.first->line;

    if (item.first == item.end || !token_is(item.first, "{")) {
        return read_fail(reader, line, "\"%.*s\" is where a row should start",
                         QUOTED(item.first->text));
    }
    if (closing_of(item.first, item.end) != item.end - 1) {
        return read_fail(reader, line, "a comma or a brace is missing in this row");
    }
    if (row->count < 2) {
        return read_fail(reader, line, "this row lacks its register or its value");
    }
    if (reader->arguments.count > 0 && row->layout.count == 0) {
        return read_fail(reader, line, "this row has %zu members, but --arguments names %zu",
                         row->count, reader->arguments.count);
    }
    if (row->layout.count == 0 || (row->layout.has_others && row->count > 2)) {
        read_fail(reader, line,
                  "this row has more than a register and a value, and the rest is not declared as "
                  "a wait");
        return offer_orders(reader, row->members, row->count);
    }
    return true;
}

static bool check_device(struct reader *reader, const struct row *row, struct row *first)
{
    if (row->layout.device == NO_COLUMN) {
        return true;
    }
    *first = first->start != NULL ? *first : *row;

    const struct tokens devices[] = {first->members[first->layout.device],
                                     row->members[row->layout.device]};

    note_device(reader, address_in(devices[1]));
    return are_same_tokens(devices[0], devices[1]) ||
           (is_constant(devices[0]) && address_in(devices[0]) == address_in(devices[1])) ||
           read_fail(reader, row->start->line,
                     "this row is for another address than line %u; keep one chip's rows, or add "
                     "--addr 0x75 or --addr 0x76",
                     (unsigned)first->start->line);
}

bool read_rows(struct reader *reader, const struct table *table)
{
    const struct layout layout = layout_of_rows(reader, table);
    struct row first = {0};
    struct tally tally = {0};
    bool is_stated = false;

    for (struct tokens rest = table->items; rest.first < rest.end;) {
        const struct tokens item = take_item(&rest);
        const struct row row = parse_row(item, layout);
        const bool is_last = rest.first == rest.end;

        if (is_last && (has_value(item, 0) || (token_is(item.first, "{") && row.count == 0) ||
                        (row.count == 1 && has_value(row.members[0], 0)))) {
            break;
        }
        if (!check_shape(reader, item, &row)) {
            return false;
        }
        is_stated = row.layout.is_stated;
        if (!is_for_other_device(reader, &row) &&
            !(check_device(reader, &row, &first) &&
              read_table_pair(reader, row.members[row.layout.address],
                              row.members[row.layout.value], is_last, &tally))) {
            return false;
        }
    }
    return is_stated || check_order(reader, table->items.first->line, &tally, layout);
}

static bool may_end_table(struct tokens address)
{
    uint8_t byte = 0;

    return !is_byte(address, &byte) || byte == 0xFF || byte == 0;
}

bool rows_suit_chip(struct reader *reader, const struct table *table)
{
    const struct layout layout = layout_of_rows(reader, table);
    struct tally tally = {0};
    size_t count = 0;
    size_t misfits = 0;

    for (struct tokens rest = table->items; rest.first < rest.end;) {
        const struct row row = parse_row(take_item(&rest), layout);
        const struct tokens address = row.members[row.layout.count > 0 ? row.layout.address : 0];
        const struct tokens value = row.members[row.layout.count > 0 ? row.layout.value : 1];
        uint8_t bytes[2] = {0, 0};

        if (count > 0 && rest.first == rest.end && (row.count < 2 || may_end_table(address))) {
            break;
        }
        if (row.count >= 2 && row.layout.count > 0 && is_for_other_device(reader, &row)) {
            continue;
        }
        count++;
        if (row.count < 2 || (row.layout.count == 0 && row.count > 4)) {
            misfits++;
        } else if (is_byte(address, &bytes[0]) &&
                   (is_byte(value, &bytes[1]) || !is_constant(value))) {
            tally_pair(reader, &tally, bytes[0], bytes[1]);
        } else {
            misfits += is_unknown_constant(address) ? 0 : 1;
        }
    }
    return (tally.count > 0 || count > 2) && 3 * (misfits + fewest_misfits(&tally)) <= count;
}
