/* SPDX-License-Identifier: MIT */
/* Takes the lines of a plain list apart, and tells such a list from code. */
#include "read_pair_lines.h"

#include <ctype.h>
#include <string.h>

#define SEPARATORS " ,;:=|\""

bool is_listed_number(struct span word)
{
    uint32_t value = 0;
    uint32_t bits = 0;

    return (word.length <= 3 && span_to_number(word, 16, &value) &&
            (word.length < 3 || isdigit((unsigned char)word.start[0]))) ||
           span_to_number(word, 10, &value) ||
           (span_to_any_literal(word, &value, &bits) && bits <= 8);
}

struct span take_number(struct span *rest, char *mark)
{
    *mark = ' ';
    for (; rest->length > 0 && strchr(SEPARATORS, rest->start[0]) != NULL;
         *rest = span_after(*rest, 1)) {
        *mark = (char)(strchr(" \"", rest->start[0]) == NULL ? rest->start[0] : *mark);
    }

    struct span word = {rest->start, 0};
    const char *const stops = span_starts(*rest, "x\"") ? " ,;:=|" : SEPARATORS;

    while (word.length < rest->length && strchr(stops, word.start[word.length]) == NULL) {
        word.length++;
    }
    *rest = span_after(*rest, word.length);
    return word;
}

struct span without_remark(struct span line)
{
    for (size_t i = 0; i < line.length; i++) {
        struct span rest = span_after(line, i);
        const bool is_apart = i == 0 || line.start[i - 1] == ' ';

        if (span_starts(rest, "//") || span_starts(rest, "/*") || span_starts(rest, "--") ||
            (rest.start[0] == '#' && (is_apart || i + 1 == line.length || rest.start[1] == ' '))) {
            return (struct span){line.start, i};
        }
        /* An assembler's comment, rather than a spreadsheet's separator. */
        if (rest.start[0] == ';' && is_apart) {
            rest = span_after(rest, 1);
            if (i == 0 ? span_starts(rest, " ") : !is_listed_number(take_word(&rest))) {
                return (struct span){line.start, i};
            }
        }
    }
    return line;
}

size_t count_numbers(struct span line, bool *are_pairs, bool *runs_on)
{
    char joint = '\0';
    char mark = '\0';
    size_t count = 0;

    *are_pairs = true;
    for (struct span word = take_number(&line, &mark); word.length > 0;
         word = take_number(&line, &mark)) {
        if (!is_listed_number(word)) {
            return 0;
        }
        joint = (char)(count == 1 ? mark : joint);
        *are_pairs = *are_pairs && (count % 2 == 0 || mark == joint);
        *runs_on = *runs_on || (count > 1 && count % 2 == 0 && mark == joint);
        count++;
    }
    *are_pairs = *are_pairs && count % 2 == 0;
    return count;
}

bool is_pair_line(struct span line)
{
    bool are_pairs = false;
    bool runs_on = false;

    return count_numbers(without_remark(line), &are_pairs, &runs_on) > 0 && are_pairs;
}

struct layout parse_list_header(struct span line, char *separator, struct span *names)
{
    size_t count = 0;

    *separator = ' ';
    for (const char *mark = "|,;"; *mark != '\0'; mark++) {
        *separator = (char)(memchr(line.start, *mark, line.length) != NULL ? *mark : *separator);
    }
    while (line.length > 0 && count < MAX_COLUMNS) {
        names[count++] = take_cell(&line, *separator);
    }
    return layout_from_names(names, line.length == 0 ? count : 0);
}

static bool is_code(struct span line)
{
    struct span rest = line;
    const struct span first = take_word(&rest);

    line = without_remark(line);
    return span_has_any(line, "{ } ); <= := =>") || (span_has(line, "=") && span_has(line, ";")) ||
           span_is_any(first, "#define #if #ifdef #ifndef #include");
}

bool is_plain_list(const char *text)
{
    bool has_numbers = false;
    bool is_c = true; /* Numbers as C has them, with a comma between each two. */
    bool wants_comma = false;

    while (*text != '\0') {
        const struct span whole = take_line(&text);
        struct span line = without_remark(whole);
        bool are_pairs = false;
        bool runs_on = false;
        char mark = '\0';
        uint32_t value = 0;

        if (count_numbers(line, &are_pairs, &runs_on) == 0) {
            struct span names[MAX_COLUMNS];

            if (is_code(whole)) {
                return false;
            }
            const bool is_header = parse_list_header(line, &mark, names).count > 0 && mark != ' ';

            has_numbers = has_numbers || is_header;
            is_c = is_c && !is_header;
            continue;
        }
        has_numbers = true;
        for (struct span word = take_number(&line, &mark); word.length > 0;
             word = take_number(&line, &mark)) {
            is_c = is_c && (!wants_comma || mark == ',') &&
                   (span_to_literal(word, &value) == LITERAL_NUMBER
                        ? word.length != 2 || word.start[0] != '0'
                        : !span_to_number(word, 16, &value));
            wants_comma = true;
        }
        wants_comma = mark != ',';
    }
    return has_numbers && !is_c;
}
