/* SPDX-License-Identifier: MIT */
/* X11 modelines. */
#include <string.h>

#include "values.h"

#define BLANKS " \t\r\n"

struct scanner {
    const char *rest;
    char word[64];
};

/* Moves on to the next word, which is empty at the end. A quoted one keeps its first quote. */
static const char *advance(struct scanner *scanner)
{
    const char *const start = scanner->rest + strspn(scanner->rest, BLANKS);
    const char *const quote = *start == '"' ? strchr(start + 1, '"') : NULL;
    size_t length = quote != NULL ? (size_t)(quote - start) + 1 : strcspn(start, BLANKS);

    scanner->rest = start + length;
    if (length >= sizeof scanner->word) {
        scanner->word[0] = quote != NULL ? '"' : '?';
        length = 1;
    } else {
        memcpy(scanner->word, start, length);
    }
    scanner->word[length] = '\0';
    return scanner->word;
}

const char doublescan_problem[] =
    "doublescan sends each line twice, and the encoder has to be told so: double every vertical "
    "number, and leave the flag out";

bool parse_megahertz(const char *word, uint32_t *hz)
{
    const char *const rest = scan_decimal(word, 6, hz);

    return rest != NULL && (*rest == '\0' || same_name(rest, "mhz"));
}

const char *axis_from_marks(const int32_t marks[4], struct chrontel_axis *axis)
{
    if (marks[1] < marks[0] || marks[2] < marks[1] || marks[3] < marks[2]) {
        return "active size, sync start, sync end and total must not decrease";
    }
    *axis = (struct chrontel_axis){.active = (uint16_t)marks[0],
                                   .front_porch = (uint16_t)(marks[1] - marks[0]),
                                   .sync = (uint16_t)(marks[2] - marks[1]),
                                   .back_porch = (uint16_t)(marks[3] - marks[2])};
    return marks[0] == 0 ? "the active size must not be 0" : NULL;
}

static const char *parse_axis(struct scanner *scanner, struct chrontel_axis *axis)
{
    int32_t marks[4];

    for (size_t index = 0; index < LENGTH(marks); index++) {
        if (!parse_integer(advance(scanner), 0, UINT16_MAX, &marks[index])) {
            return "eight whole numbers up to 65535 must follow the clock";
        }
    }
    return axis_from_marks(marks, axis);
}

const char *parse_modeline_flag(const char *word, struct chrontel_timing *timing)
{
    const bool is_signed = *word == '+' || *word == '-';

    if (is_signed && same_name(word + 1, "hsync")) {
        timing->hsync_positive = *word == '+';
    } else if (is_signed && same_name(word + 1, "vsync")) {
        timing->vsync_positive = *word == '+';
    } else if (same_name(word, "interlace") || same_name(word, "interlaced")) {
        timing->interlaced = true;
    } else {
        return same_name(word, "doublescan")
                   ? doublescan_problem
                   : "the flags are +hsync, -hsync, +vsync, -vsync and interlace";
    }
    return NULL;
}

/* What is no clock is a name, whose quotes a shell may have taken. Xorg.log adds "x60.0" to it. */
static bool parse_name_and_clock(struct scanner *scanner, uint32_t *hz)
{
    if (parse_megahertz(scanner->word, hz)) {
        return true;
    }
    if (scanner->word[0] != '"' &&
        strspn(scanner->word, "0123456789.,-") == strlen(scanner->word)) {
        return false;
    }
    if (scanner->word[0] == '"' && (*scanner->rest == 'x' || *scanner->rest == 'X')) {
        advance(scanner);
    }
    return parse_megahertz(advance(scanner), hz);
}

const char *parse_modeline(const char *line, struct chrontel_timing *timing)
{
    struct scanner scanner = {.rest = line};
    struct chrontel_timing found = {0};
    const char *problem = NULL;

    if (same_name(advance(&scanner), "modeline")) {
        advance(&scanner);
    }
    if (!parse_name_and_clock(&scanner, &found.pixel_clock_hz)) {
        return "it must start with the pixel clock in MHz";
    }
    problem = parse_axis(&scanner, &found.h);
    problem = problem != NULL ? problem : parse_axis(&scanner, &found.v);
    /* Xorg.log ends with the line rate in brackets. */
    while (problem == NULL && strchr("(#", *advance(&scanner)) == NULL) {
        problem = parse_modeline_flag(scanner.word, &found);
    }
    if (problem == NULL && !has_blanking(&found)) {
        problem = "the totals must be larger than the active size";
    }
    if (problem == NULL) {
        *timing = found;
    }
    return problem;
}

static void append_axis(struct text *text, const struct chrontel_axis *axis)
{
    const int32_t sync_start = axis->active + axis->front_porch;

    append(text, " %d %d %d %d", axis->active, sync_start, sync_start + axis->sync,
           sync_start + axis->sync + axis->back_porch);
}

void append_modeline(struct text *text, const struct chrontel_timing *timing)
{
    append_megahertz(text, timing->pixel_clock_hz);
    append_axis(text, &timing->h);
    append_axis(text, &timing->v);
    append(text, " %chsync %cvsync%s", timing->hsync_positive ? '+' : '-',
           timing->vsync_positive ? '+' : '-', timing->interlaced ? " interlace" : "");
}

void append_named_modeline(struct text *text, const struct chrontel_timing *timing)
{
    append(text, "Modeline \"");
    append_size(text, timing);
    append(text, "\" ");
    append_modeline(text, timing);
}

bool has_blanking(const struct chrontel_timing *timing)
{
    return chrontel_axis_total(&timing->h) != timing->h.active ||
           chrontel_axis_total(&timing->v) != timing->v.active;
}
