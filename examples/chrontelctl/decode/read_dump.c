/* SPDX-License-Identifier: MIT */
/* i2cdump's tables, amid prompts and warnings. */
#include <string.h>

#include "read.h"

#define ROW_CELLS  16U
#define CELL_WIDTH 3U
#define ROW_WIDTH  71U /* With its label and its column of characters. */
#define DUMP_CELLS 256U
#define BLANK      (-1) /* Outside the range that was asked for. */
#define UNREADABLE (-2) /* XX */

/* One run of i2cdump. */
struct table {
    int16_t cells[DUMP_CELLS];
    uint32_t lines[DUMP_CELLS / ROW_CELLS];
    uint32_t first_line; /* 0 until it has a row. */
    uint32_t short_line; /* Of a row that stops early, and so has to be the last. */
    uint32_t last_row;
    int8_t page; /* From a "# page" comment, or -1. */
};

static bool parse_cell(struct span word, int16_t *cell)
{
    uint32_t value = 0;
    const bool is_number = word.length == 2 && span_to_number(word, 16, &value);

    *cell = (int16_t)(is_number ? (int32_t)value : UNREADABLE);
    return is_number || span_is(word, "xx");
}

/* With i2cdump's own spacing, which alone tells where the cells of a partial row belong. */
static bool parse_in_columns(struct span rest, int16_t *cells)
{
    size_t runs = 0;

    for (size_t i = 0; i < ROW_CELLS; i++) {
        struct span column = {rest.start, rest.length < CELL_WIDTH ? rest.length : CELL_WIDTH};
        const struct span word = take_word(&column);

        cells[i] = BLANK;
        if (word.length > 0 && (word.start != rest.start + 1 || !parse_cell(word, &cells[i]))) {
            return false;
        }
        runs += cells[i] != BLANK && (i == 0 || cells[i - 1] == BLANK) ? 1 : 0;
        rest = span_after(rest, CELL_WIDTH);
    }
    return runs == 1 && (rest.length == 0 || span_is(rest, " ") || span_starts(rest, "  "));
}

/* With any spacing, as a web page or a mail leaves it. */
static bool parse_full_row(struct span rest, int16_t *cells)
{
    int16_t extra = 0;

    for (size_t i = 0; i < ROW_CELLS; i++) {
        if (!parse_cell(take_word(&rest), &cells[i])) {
            return false;
        }
    }

    /* The column of characters can begin like a seventeenth cell. */
    const struct span next = take_word(&rest);

    return !parse_cell(next, &extra) || (next.start[0] == cells[0] && next.start[1] == cells[1]);
}

/* Finds a label such as "30:". After a log's time stamp or a mail's ">", only a full row counts. */
static bool find_row(struct span *rest, uint32_t *row)
{
    int16_t cells[ROW_CELLS];

    for (bool first = true; rest->length > 0; first = false) {
        const struct span word = take_word(rest);

        if (span_starts(word, "#")) {
            return false;
        }
        if (word.length == 3 && span_is(span_after(word, 1), "0:") &&
            span_to_number((struct span){word.start, 1}, 16, row)) {
            return first || parse_full_row(*rest, cells);
        }
    }
    return false;
}

bool is_dump_row(struct span line)
{
    uint32_t row = 0;

    return find_row(&line, &row);
}

bool is_dump_heading(struct span line)
{
    return span_is(take_word(&line), "0") && span_is(take_word(&line), "1");
}

bool is_chip_file_header(struct span line)
{
    if (!span_starts(line, "#")) {
        return false;
    }
    line = span_after(line, 1);
    return span_starts(take_word(&line), "chrontelctl-sim");
}

static bool is_page_comment(struct span line, uint32_t *page)
{
    return span_is(take_word(&line), "#") && span_is(take_word(&line), "page") &&
           span_to_number(take_word(&line), 10, page) && take_word(&line).length == 0;
}

static void start_table(struct table *table)
{
    *table = (struct table){.page = -1};
    for (size_t i = 0; i < DUMP_CELLS; i++) {
        table->cells[i] = BLANK;
    }
}

/* Addresses past the chip's last are mirrors, which count only where the register itself is absent.
 */
static size_t find_cell(const struct reader *reader, const struct table *table, size_t address)
{
    while (address < DUMP_CELLS && table->cells[address] < 0) {
        address += reader->chip.register_count;
    }
    return address;
}

static uint8_t page_of(const struct reader *reader, const struct table *table)
{
    const size_t at = find_cell(reader, table, page_register_of(reader->chip.part));

    if (table->page >= 0) {
        return (uint8_t)table->page;
    }
    return reader->chip.page_count > 1 && at < DUMP_CELLS && table->cells[at] == 1 ? 1 : 0;
}

static bool store_table(struct reader *reader, struct table *table)
{
    struct register_file *const file = reader->file;
    const uint8_t page = page_of(reader, table);

    for (size_t address = 0; address < reader->chip.register_count; address++) {
        const size_t at = find_cell(reader, table, address);

        if (at >= DUMP_CELLS) {
            continue;
        }
        if (file->known[page][address] != 0 && file->value[page][address] != table->cells[at]) {
            return read_fail(reader, table->lines[at / ROW_CELLS],
                             "a second dump gives register 0x%02x another value; keep one, or "
                             "put \"# page 1\" above a second page",
                             (unsigned)address);
        }
        file->value[page][address] = (uint8_t)table->cells[at];
        file->known[page][address] = 0xFF;
    }
    start_table(table);
    return true;
}

static bool add_row(struct reader *reader, struct table *table, uint32_t line, uint32_t row,
                    struct span rest)
{
    int16_t cells[ROW_CELLS];

    if (table->first_line != 0 && row <= table->last_row && !store_table(reader, table)) {
        return false;
    }

    const bool parsed = parse_in_columns(rest, cells) || parse_full_row(rest, cells);

    if (!parsed || table->short_line != 0 || (cells[0] == BLANK && table->first_line != 0)) {
        return read_fail(reader, table->short_line != 0 ? table->short_line : line,
                         "this row is not 16 bytes as \"i2cdump -y BUS ADDRESS b\" prints them");
    }
    memcpy(&table->cells[(size_t)row * ROW_CELLS], cells, sizeof cells);
    table->lines[row] = line;
    table->last_row = row;
    table->first_line = table->first_line != 0 ? table->first_line : line;
    table->short_line = cells[ROW_CELLS - 1] == BLANK ? line : 0;
    reader->file->write_after_dump = 0;
    return true;
}

static bool read_line(struct reader *reader, struct table *table, uint32_t line, struct span text)
{
    struct span rest = text;
    uint32_t number = 0;

    if (find_row(&rest, &number)) {
        return add_row(reader, table, line, number, rest);
    }
    if (is_page_comment(text, &number)) {
        if (number >= reader->chip.page_count) {
            return read_fail(reader, line, "the CH%u has no page %u; they count from 0",
                             (unsigned)reader->chip.part, (unsigned)number);
        }

        /* What comes before the second page is the first, whatever its page register says. */
        if (number == 1 && table->page < 0) {
            table->page = 0;
        }

        const bool stored = store_table(reader, table);

        table->page = (int8_t)number;
        return stored;
    }
    if (is_shell_line(text) && reader->file->write_after_dump == 0) {
        reader->file->write_after_dump = line;
    }
    return !is_dump_heading(text) || table->first_line == 0 || store_table(reader, table);
}

/* A file of --bus sim:FILE has every register, and its last row runs to the end. */
static bool check_whole(struct reader *reader, uint32_t line, struct span last)
{
    for (size_t page = 0; page < reader->chip.page_count; page++) {
        const uint8_t *const known = reader->file->known[page];
        const uint8_t *const gap = memchr(known, 0, reader->chip.register_count);

        if (gap != NULL) {
            return read_fail(
                reader, line, "this chip file is cut short: it lacks the CH%u's register 0x%02x%s",
                (unsigned)reader->chip.part, (unsigned)(gap - known), page > 0 ? " of page 1" : "");
        }
    }
    return last.start[last.length] == '\n' || !is_dump_row(last) || last.length >= ROW_WIDTH ||
           read_fail(reader, line, "this chip file is cut short within its last row");
}

bool read_dump(struct reader *reader, const char *text)
{
    struct register_file *const file = reader->file;
    struct table table;
    struct span content = {text, 0};
    uint32_t line = 0;
    bool is_chip_file = false;
    static const uint8_t nothing[MAX_PAGES][CHRONTEL_REGISTER_COUNT];

    register_file_from_sims(reader->file, &reader->chip, reader->sims);
    memset(file->known, 0, sizeof file->known);
    file->form = REGISTER_FILE_DUMP;
    start_table(&table);
    while (*text != '\0') {
        content = take_line(&text);
        is_chip_file = is_chip_file || is_chip_file_header(content);
        if (!read_line(reader, &table, ++line, content)) {
            return is_chip_file && *text == '\0'
                       ? read_fail_more(reader, "; is the file cut short?")
                       : false;
        }
    }
    if (!store_table(reader, &table) || (is_chip_file && !check_whole(reader, line, content))) {
        return false;
    }
    return memcmp(file->known, nothing, sizeof nothing) != 0 ||
           read_fail(reader, 0, "every cell is XX: nothing answered at that address");
}
