/* SPDX-License-Identifier: MIT */
#include "timing_lines.h"

#include <stdio.h>
#include <string.h>

#include "../values.h"

#define MAX_WORDS 24

#define PICOSECONDS UINT64_C(1000000000000)

/* A timing that takes several lines, which is open until the next one starts. */
enum block {
    NO_BLOCK,
    FBSET_BLOCK,
    XRANDR_BLOCK
};

enum part {
    PART_H = 1,
    PART_V = 2,
    PART_SIZE = 4,
    PART_PORCHES = 8,
    PART_END = 16
};

struct line_reader {
    struct timing_list *list;
    uint32_t line;
    const char *words[MAX_WORDS]; /* Empty ones follow the last. */
    size_t count;
    enum block block;
    bool has_heading; /* The block starts with "mode", and so has to end with "endmode". */
    uint32_t parts;
    uint32_t noted_clock_hz; /* From the block's comment, if that is finer than kilohertz. */
    struct file_timing entry;
};

static bool is(const char *word, const char *keyword)
{
    return strcmp(word, keyword) == 0;
}

static void cut_comment(char *line)
{
    for (bool quoted = false; *line != '\0'; line++) {
        quoted ^= *line == '"';
        if (*line == '#' && !quoted) {
            *line = '\0';
            return;
        }
    }
}

/* A quoted word may hold spaces, and loses its quotes. */
static void split(struct line_reader *reader, char *line)
{
    for (size_t index = 0; index < MAX_WORDS; index++) {
        line += strspn(line, " ");

        const bool quoted = *line == '"';

        if (*line != '\0') {
            reader->count = index + 1;
        }
        line += quoted;
        reader->words[index] = line;
        line += strcspn(line, quoted ? "\"" : " ");
        if (*line != '\0') {
            *line++ = '\0';
        }
    }
}

static void close_block(struct line_reader *reader)
{
    struct file_timing *const entry = &reader->entry;
    const uint32_t parts = reader->parts;

    if (reader->block == NO_BLOCK) {
        return;
    }
    if (reader->block == XRANDR_BLOCK && parts != (PART_H | PART_V)) {
        note_problem(entry, entry->line, "the h: or the v: line of this mode is missing");
    }
    if (reader->block == FBSET_BLOCK && (~parts & (PART_H | PART_V)) != 0 &&
        (~parts & (PART_SIZE | PART_PORCHES)) != 0) {
        note_problem(entry, entry->line, "this mode needs both a geometry and a timings line");
    }
    if (reader->has_heading && (parts & PART_END) == 0) {
        note_problem(entry, entry->line, "this mode has no endmode; is the file cut short?");
    }
    add_timing(reader->list, entry);
    reader->block = NO_BLOCK;
}

static void open_block(struct line_reader *reader, enum block block, const char *name)
{
    close_block(reader);
    reader->block = block;
    reader->has_heading = false;
    reader->parts = reader->noted_clock_hz = 0;
    reader->entry = (struct file_timing){.line = reader->line};
    snprintf(reader->entry.name, sizeof reader->entry.name, "%s", name);
}

static void refuse_line(struct line_reader *reader, const char *problem)
{
    note_problem(&reader->entry, reader->line, "%s", problem);
}

/* Reads `count` numbers of 16 bits, from every `stride`th word. */
static bool take_numbers(struct line_reader *reader, size_t first, size_t stride, size_t count,
                         int32_t *numbers)
{
    for (size_t index = 0; index < count; index++) {
        if (!parse_integer(reader->words[first + index * stride], 0, UINT16_MAX, &numbers[index])) {
            note_problem(&reader->entry, reader->line,
                         "%s lacks a number, or has one that is not from 0 to 65535",
                         reader->words[0]);
            return false;
        }
    }
    return true;
}

static void take_part(struct line_reader *reader, enum part part)
{
    if ((reader->parts & part) != 0) {
        note_problem(&reader->entry, reader->line, "a second %s line in one mode",
                     reader->words[0]);
    }
    reader->parts |= part;
}

/* Active size, sync start, sync end and total. */
static void take_marks(struct line_reader *reader, size_t first, size_t stride)
{
    const bool horizontal = reader->words[0][0] == 'h';
    struct chrontel_timing *const timing = &reader->entry.timing;
    int32_t marks[4];

    take_part(reader, horizontal ? PART_H : PART_V);
    if (take_numbers(reader, first, stride, LENGTH(marks), marks)) {
        const char *const problem = axis_from_marks(marks, horizontal ? &timing->h : &timing->v);

        if (problem != NULL) {
            refuse_line(reader, problem);
        }
    }
}

/* xrandr marks the current mode with '*' and the preferred one with '+'. */
static void take_flags(struct line_reader *reader, size_t first)
{
    for (size_t index = first; index < reader->count; index++) {
        const char *const flag = reader->words[index];
        const char *const problem = is(flag, "*current") || is(flag, "+preferred")
                                        ? NULL
                                        : parse_modeline_flag(flag, &reader->entry.timing);

        reader->entry.is_preferred |= is(flag, "*current");
        if (problem != NULL) {
            refuse_line(reader, problem);
        }
    }
}

static void take_megahertz(struct line_reader *reader, const char *word)
{
    if (!parse_megahertz(word, &reader->entry.timing.pixel_clock_hz)) {
        refuse_line(reader, "the pixel clock is no number of MHz");
    }
}

/* Some programs round the period, and some cut it off. */
static bool has_period(uint64_t hz, uint64_t picoseconds)
{
    return hz != 0 &&
           (PICOSECONDS / hz == picoseconds || (PICOSECONDS + hz / 2) / hz == picoseconds);
}

/* A period in whole picoseconds is too coarse for a clock. So a noted or a round frequency that has
 * this period is the one that was meant. */
static uint32_t clock_of_period(uint64_t picoseconds, uint32_t noted_hz)
{
    static const uint32_t steps_hz[] = {1000000, 250000, 100000, 25000};
    const uint64_t plain_hz = (PICOSECONDS + picoseconds / 2) / picoseconds;

    if (has_period(noted_hz, picoseconds)) {
        return noted_hz;
    }
    for (size_t index = 0; index < LENGTH(steps_hz); index++) {
        const uint64_t hz = (plain_hz + steps_hz[index] / 2) / steps_hz[index] * steps_hz[index];

        if (has_period(hz, picoseconds)) {
            return (uint32_t)hz;
        }
    }
    return (uint32_t)plain_hz;
}

/* fbset's own "# D:" is only the period again, to the kilohertz. */
static void note_clock(struct line_reader *reader, const char *line)
{
    const char *const note = strstr(line, "# d: ");
    uint32_t hz = 0;

    if (note != NULL && scan_decimal(note + strlen("# d: "), 6, &hz) != NULL && hz % 1000 != 0) {
        reader->noted_clock_hz = hz;
    }
}

/* The period; the left, right, upper and lower margins; the two syncs. */
static void take_fbset_timings(struct line_reader *reader)
{
    struct chrontel_timing *const timing = &reader->entry.timing;
    int32_t period = 0;
    int32_t numbers[6];

    take_part(reader, PART_PORCHES);
    if (!parse_integer(reader->words[1], 0, INT32_MAX, &period) || (period > 0 && period < 250) ||
        reader->count != 8) {
        refuse_line(reader, "timings takes the pixel's time in picoseconds, and six more numbers");
    } else if (take_numbers(reader, 2, 1, LENGTH(numbers), numbers)) {
        timing->pixel_clock_hz =
            period != 0 ? clock_of_period((uint64_t)period, reader->noted_clock_hz) : 0;
        timing->h = (struct chrontel_axis){timing->h.active, (uint16_t)numbers[1],
                                           (uint16_t)numbers[4], (uint16_t)numbers[0]};
        timing->v = (struct chrontel_axis){timing->v.active, (uint16_t)numbers[3],
                                           (uint16_t)numbers[5], (uint16_t)numbers[2]};
    }
}

static bool take_switch(struct line_reader *reader, const char *on, const char *off)
{
    if (!is(reader->words[1], on) && !is(reader->words[1], off)) {
        note_problem(&reader->entry, reader->line, "%s has to be %s or %s", reader->words[0], on,
                     off);
    }
    return is(reader->words[1], on);
}

/* The last four keywords are those of "fbset -x". Others say nothing about the timing. */
static void read_fbset_line(struct line_reader *reader)
{
    const char *const keyword = reader->words[0];
    struct chrontel_timing *const timing = &reader->entry.timing;
    int32_t size[2];

    if (is(keyword, "geometry") && take_numbers(reader, 1, 1, LENGTH(size), size)) {
        take_part(reader, PART_SIZE);
        timing->h.active = (uint16_t)size[0];
        timing->v.active = (uint16_t)size[1];
    } else if (is(keyword, "timings")) {
        take_fbset_timings(reader);
    } else if (is(keyword, "hsync")) {
        timing->hsync_positive = take_switch(reader, "high", "low");
    } else if (is(keyword, "vsync")) {
        timing->vsync_positive = take_switch(reader, "high", "low");
    } else if (is(keyword, "laced")) {
        timing->interlaced = take_switch(reader, "true", "false");
    } else if (is(keyword, "double") && take_switch(reader, "true", "false")) {
        refuse_line(reader, doublescan_problem);
    } else if (is(keyword, "endmode")) {
        reader->parts |= PART_END;
        close_block(reader);
    } else if (is(keyword, "dotclock")) {
        take_megahertz(reader, reader->words[1]);
    } else if (is(keyword, "htimings") || is(keyword, "vtimings")) {
        take_marks(reader, 1, 1);
    } else if (is(keyword, "flags")) {
        take_flags(reader, 1);
    }
}

static void read_words(struct line_reader *reader)
{
    const char *const *const words = reader->words;

    if (is(words[0], "mode") && reader->count == 2) {
        open_block(reader, FBSET_BLOCK, words[1]);
        reader->has_heading = true;
    } else if (strncmp(words[1], "(0x", 3) == 0 && strstr(words[2], "mhz") != NULL) {
        open_block(reader, XRANDR_BLOCK, words[0]);
        take_megahertz(reader, words[2]);
        take_flags(reader, 3);
    } else if (reader->block == XRANDR_BLOCK && (is(words[0], "h:") || is(words[0], "v:"))) {
        take_marks(reader, 2, 2);
    } else if (reader->block == FBSET_BLOCK) {
        read_fbset_line(reader);
    } else if (is(words[0], "geometry")) {
        open_block(reader, FBSET_BLOCK, "");
        read_fbset_line(reader);
    }
}

/* What follows a keyword that stands as a word of its own, or NULL. */
static const char *after_keyword(const char *line, const char *keyword)
{
    const size_t length = strlen(keyword);

    for (const char *at = strstr(line, keyword); at != NULL; at = strstr(at + 1, keyword)) {
        if ((at == line || at[-1] == ' ') && (at[length] == ' ' || at[length] == '"')) {
            return at + length + strspn(at + length, " ");
        }
    }
    return NULL;
}

/* A log or a command may have anything before the keyword. Without one, a line counts only if it is
 * a whole modeline. */
static bool read_modeline(struct line_reader *reader, const char *line)
{
    const char *rest = after_keyword(line, "modeline");
    struct file_timing entry = {.line = reader->line};

    rest = rest != NULL ? rest : after_keyword(line, "--newmode");

    const char *const start = rest != NULL ? rest : line + strspn(line, " ");
    const char *const problem = parse_modeline(start, &entry.timing);
    const bool quoted = *start == '"';
    const size_t length = strcspn(start + quoted, quoted ? "\"" : " ");

    if (problem != NULL && (rest == NULL || !(quoted || strpbrk(start, "0123456789") != NULL))) {
        return false;
    }
    if (problem != NULL) {
        note_problem(&entry, reader->line, "%s", problem);
    }
    snprintf(entry.name, sizeof entry.name, "%.*s",
             (int)(length < sizeof entry.name ? length : sizeof entry.name), start + quoted);
    close_block(reader);
    add_timing(reader->list, &entry);
    return true;
}

void read_timing_lines(char *text, struct timing_list *list)
{
    struct line_reader reader = {.list = list};

    while (*text != '\0') {
        char *const line = text;

        text += strcspn(text, "\n");
        if (*text != '\0') {
            *text++ = '\0';
        }
        reader.line++;
        reader.count = 0;
        note_clock(&reader, line);
        cut_comment(line);
        if (!read_modeline(&reader, line)) {
            split(&reader, line);
            read_words(&reader);
        }
    }
    close_block(&reader);
}
