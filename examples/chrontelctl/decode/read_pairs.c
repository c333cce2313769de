/* SPDX-License-Identifier: MIT */
/* Numbers with no code round them: "04 39", "04:39", "04=39", a spreadsheet's rows, or the bare
 * values that --registers names. The file is gone through twice, first to learn its base. */
#include <stdlib.h>
#include <string.h>

#include "read_pair_lines.h"

/* What a column's numbers without a prefix say about their base. */
enum clue {
    CLUE_HEX = 1,     /* A letter, a leading zero, or the header. */
    CLUE_DECIMAL = 2, /* Three digits, or the header. */
    CLUE_UNEVEN = 4   /* One digit, or a prefix on others: not the habit of a list in hex. */
};

struct list {
    struct reader *reader;
    bool plays;
    uint32_t clues[2];
    uint32_t line;
    uint32_t first_line;
    struct layout layout; /* Of a header, or of --arguments. */
    char separator;       /* Of a header. */
    size_t count;
    struct tally tally;
    bool runs_on; /* Nothing but their count sets a line's pairs apart. */
};

static uint32_t clue_of(struct span word)
{
    uint32_t value = 0;

    if (!span_to_number(word, 16, &value) || word.length == 1) {
        return CLUE_UNEVEN | (word.length == 1 && value > 9 ? CLUE_HEX : 0);
    }
    if (!span_to_number(word, 10, &value) || (word.length == 2 && word.start[0] == '0')) {
        return CLUE_HEX;
    }
    return word.length > 2 ? CLUE_DECIMAL : 0;
}

/* 0 if nothing tells. */
static uint32_t base_of(struct list *list, size_t column)
{
    const uint32_t both = list->clues[0] | list->clues[1];
    const uint32_t own = list->clues[column] & (CLUE_HEX | CLUE_DECIMAL);
    const uint32_t clues = own != 0 ? own : both & (CLUE_HEX | CLUE_DECIMAL);

    if (both == 0 && list->separator != ',' && list->separator != ';') {
        read_caveat(list->reader, "the numbers are taken to be hex");
        return 16;
    }
    if (clues == CLUE_HEX) {
        return 16;
    }
    return clues == CLUE_DECIMAL ? 10 : 0;
}

static bool read_byte(struct list *list, size_t column, struct span word, uint8_t *byte)
{
    uint32_t value = 0;
    uint32_t bits = 0;
    /* 0b0 is not binary here, but 0b00000000 is. */
    const bool is_bare = span_to_number(word, word.length <= 3 ? 16 : 10, &value);

    if (!is_listed_number(word)) {
        return read_fail(list->reader, list->line, "\"%.*s\" is not a number", QUOTED(word));
    }
    if (!list->plays) {
        list->clues[column] |= is_bare ? clue_of(word) : CLUE_UNEVEN;
        return true;
    }
    if (!is_bare) {
        span_to_any_literal(word, &value, &bits);
    } else if (value > 9 && !span_to_number(word, base_of(list, column), &value)) {
        return read_fail(list->reader, list->line,
                         "%.*s could be hex or decimal; put a line \"register (hex),value (hex)\" "
                         "or \"register (dec),value (dec)\" at the top, or write hex with 0x",
                         QUOTED(word));
    }
    *byte = (uint8_t)value;
    return value <= 0xFF || read_fail(list->reader, list->line,
                                      "%.*s is more than 255, so it is not a byte", QUOTED(word));
}

static bool read_pair(struct list *list, struct span address, struct span value)
{
    uint8_t bytes[2] = {0, 0};

    if (!read_byte(list, 0, address, &bytes[0]) || !read_byte(list, 1, value, &bytes[1])) {
        return false;
    }
    if (list->plays) {
        tally_pair(list->reader, &list->tally, bytes[0], bytes[1]);
    }
    return !list->plays || replay_write(list->reader, list->line, bytes, sizeof bytes);
}

static bool is_other_device(const struct list *list, struct span cell)
{
    uint32_t hex = 0;
    uint32_t other = 0;
    uint32_t bits = 0;

    span_to_number(cell, 16, &hex);
    span_to_any_literal(cell, &other, &bits);
    return is_listed_number(cell) && !is_encoder_address(list->reader, hex) &&
           !is_encoder_address(list->reader, other);
}

/* Under a header, a row's cells may hold anything. */
static bool read_cells(struct list *list, struct span line)
{
    const struct layout layout = list->layout;
    struct span cells[MAX_COLUMNS + 1];

    cells[NO_COLUMN] = span_of("");
    for (size_t i = 0; i < layout.count; i++) {
        cells[i] = take_cell(&line, list->separator);
    }
    if (line.length > 0 && is_listed_number(take_cell(&line, list->separator))) {
        return read_fail(list->reader, list->line, "this row has more numbers than the header");
    }
    return is_other_device(list, cells[layout.device]) ||
           read_pair(list, cells[layout.address], cells[layout.value]);
}

static bool read_numbers(struct list *list, struct span line)
{
    const struct layout layout = list->layout;
    struct span words[MAX_COLUMNS];
    size_t count = 0;
    char mark = '\0';

    for (struct span word = take_number(&line, &mark); word.length > 0;
         word = take_number(&line, &mark)) {
        uint8_t byte = 0;

        words[count++ % layout.count] = word;
        if (list->reader->register_count > 0) {
            if (!read_byte(list, 1, word, &byte) ||
                (list->plays && !replay_listed(list->reader, list->line, list->count++, byte))) {
                return false;
            }
        } else if (count % layout.count == 0 &&
                   !read_pair(list, words[layout.address], words[layout.value])) {
            return false;
        }
    }
    return true;
}

static void read_header(struct list *list, struct span line)
{
    struct span names[MAX_COLUMNS];
    char separator = '\0';
    const struct layout layout = parse_list_header(line, &separator, names);

    if (list->reader->arguments.count > 0 && separator != ' ') {
        list->separator = separator;
    } else if (layout.count > 0 && (separator != ' ' || !layout.has_others)) {
        list->layout = list->reader->arguments.count > 0 ? list->layout : layout;
        list->separator = separator;
    }
    for (size_t column = 0; column < 2 && layout.count > 0; column++) {
        const struct span name = names[column == 0 ? layout.address : layout.value];

        list->clues[column] |=
            (span_has(name, "hex") ? CLUE_HEX : 0U) | (span_has(name, "dec") ? CLUE_DECIMAL : 0U);
    }
}

/* Below a header, a line with a number in it is a row, however its first cell reads. */
static bool is_title(const struct list *list, struct span line)
{
    char mark = '\0';
    size_t words = 0;
    size_t numbers = 0;

    for (struct span word = take_number(&line, &mark); word.length > 0;
         word = take_number(&line, &mark)) {
        numbers += is_listed_number(word) ? 1 : 0;
        if (++words == 1 && numbers == 1) {
            return false;
        }
    }
    if (numbers > 0 && list->separator != '\0' &&
        (list->separator != ' ' || words == list->layout.count)) {
        return false;
    }
    if (numbers > 0 && words == 2) {
        read_caveat(list->reader, "line %u is taken to be a title", (unsigned)list->line);
    }
    return true;
}

static bool fail_line(struct list *list, size_t count)
{
    read_fail(list->reader, list->line, "this line is not %s",
              list->layout.count == 2 ? "pairs of a register and a value" : "as --arguments says");
    if (count > 2 && count <= MAX_COLUMNS && list->reader->arguments.count == 0) {
        read_fail_more(list->reader, "; give its order, such as ");
        offer_layout(list->reader, plain_layout(count, count - 2, count - 1));
    }
    return count > 0 &&
           read_fail_more(list->reader, "; for bare values, add --registers with their registers");
}

static bool read_line(struct list *list, struct span whole)
{
    const struct span line = without_remark(whole);
    struct span rest = line;
    bool are_pairs = false;
    char mark = '\0';
    const struct span first = take_number(&rest, &mark);
    const size_t count = count_numbers(line, &are_pairs, &list->runs_on);
    const bool has_header = list->separator != '\0' && list->reader->register_count == 0;

    if (first.length == 0) {
        return true;
    }
    if (list->first_line == 0 && is_title(list, line)) {
        read_header(list, line);
        return true;
    }
    list->first_line = list->first_line != 0 ? list->first_line : list->line;
    if (has_header && list->layout.has_others) {
        read_fail(
            list->reader, list->line,
            "the header has more than a register and a value; if the rest can be left out, add ");
        return offer_layout(list->reader, list->layout);
    }
    if (has_header && (list->layout.count > 2 || count == 0)) {
        return read_cells(list, line);
    }
    if (count == 0 || (list->reader->register_count == 0 &&
                       (list->layout.count == 2 ? !are_pairs : count % list->layout.count != 0))) {
        return fail_line(list, count);
    }
    return read_numbers(list, line);
}

static bool read_lines(struct list *list, const char *text)
{
    bool in_comment = false;

    list->layout =
        list->reader->arguments.count > 0 ? list->reader->arguments : plain_layout(2, 0, 1);
    list->separator = '\0';
    list->first_line = 0;
    for (list->line = 1; *text != '\0'; list->line++) {
        struct span line = take_line(&text);

        if (in_comment && !skip_past(&line, "*/")) {
            continue;
        }

        struct span comment = span_after(line, without_remark(line).length);
        char mark = '\0';

        in_comment = false;
        if (span_starts(comment, "/*")) {
            in_comment = !skip_past(&comment, "*/");
            if (!in_comment && take_number(&comment, &mark).length > 0) {
                return read_fail(list->reader, list->line, "put this comment at the line's end");
            }
        }
        if (!read_line(list, line)) {
            return false;
        }
    }
    return true;
}

/* Gives the count, or 0 unless every word is a byte in hex. */
static size_t take_hex_bytes(const char *text, uint8_t *bytes)
{
    size_t count = 0;

    while (*text != '\0') {
        struct span line = without_remark(take_line(&text));
        char mark = '\0';
        uint32_t value = 0;

        for (struct span word = take_number(&line, &mark); word.length > 0;
             word = take_number(&line, &mark)) {
            if (!span_to_number(span_after(word, span_starts(word, "0x") ? 2 : 0), 16, &value) ||
                value > 0xFF) {
                return 0;
            }
            bytes[count++] = (uint8_t)value;
        }
    }
    return count;
}

static bool read_list(struct reader *reader, const char *text)
{
    struct list list = {.reader = reader};

    if (!read_lines(&list, text)) {
        return false;
    }
    list.plays = true;
    if (!read_lines(&list, text)) {
        return false;
    }
    if (reader->register_count > 0) {
        return check_listed_count(reader, list.first_line, list.count);
    }
    if (list.runs_on && !list.layout.is_stated) {
        read_caveat(reader, "each two numbers are taken to be a register and its value");
        return count_misfits(&list.tally, 0) == 0 ||
               read_fail(reader, list.first_line,
                         "these numbers do not seem to be pairs; add --arguments register,value "
                         "if they are, or else --registers with the register of each");
    }
    return check_order(reader, list.first_line, &list.tally, list.layout);
}

bool read_pairs(struct reader *reader, const char *text)
{
    uint8_t *const bytes = malloc(strlen(text) + 1);

    if (bytes == NULL) {
        return read_fail(reader, 0, "out of memory");
    }

    const size_t size =
        reader->arguments.count + reader->register_count == 0 ? take_hex_bytes(text, bytes) : 0;
    const bool done =
        is_script(bytes, size) ? replay_script(reader, 0, bytes, size) : read_list(reader, text);

    free(bytes);
    return done;
}
