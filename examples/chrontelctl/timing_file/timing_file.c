/* SPDX-License-Identifier: MIT */
#include "timing_file.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "../decode/read.h"
#include "../values.h"
#include "timing_devicetree.h"
#include "timing_lines.h"

#define MOST_LISTED 40U
/* A rate's name may be this far from it, as 72 Hz is from 72.81. */
#define RATE_NAME_MILLIHERTZ 850U

/* Which entries are still in the running. */
struct selection {
    const struct timing_list *list;
    bool chosen[MAX_FILE_TIMINGS];
};

typedef bool (*entry_test)(const struct file_timing *entry, size_t place,
                           const struct timing_choice *choice);

/* ASCII in lower case. Free it. */
static char *decode(const uint8_t *bytes, size_t size, struct text *error)
{
    struct register_file_error failure = {0};
    struct reader reader = {.error = &failure};
    char *const text = read_as_ascii(&reader, bytes, size);

    for (size_t index = 0; text != NULL && text[index] != '\0'; index++) {
        text[index] = (char)tolower((unsigned char)text[index]);
    }
    if (text == NULL) {
        append(error, "%s\n  'dtc -O dts FILE' turns a compiled devicetree into text",
               failure.message);
    }
    return text;
}

/* A modeline in a devicetree can only be in a comment. */
static bool find_timings(char *text, struct timing_list *list)
{
    const size_t size = strlen(text) + 1;
    char *const copy = malloc(size);
    const bool done = copy != NULL && read_devicetree_timings(memcpy(copy, text, size), list);

    if (done && list->count == 0) {
        list->overflowed = false;
        read_timing_lines(text, list);
    }
    free(copy);
    return done;
}

static bool has_name(const struct file_timing *entry, size_t place,
                     const struct timing_choice *choice)
{
    (void)place;
    return same_name(entry->name, choice->name) ||
           (entry->label[0] != '\0' &&
            same_name(entry->label, choice->name + (choice->name[0] == '&')));
}

static bool has_place(const struct file_timing *entry, size_t place,
                      const struct timing_choice *choice)
{
    int32_t wanted = 0;

    (void)entry;
    return parse_integer(choice->name, 1, INT32_MAX, &wanted) && (size_t)wanted == place;
}

static bool has_size_and_rate(const struct file_timing *entry, size_t place,
                              const struct timing_choice *choice)
{
    const uint64_t rate = field_rate_of(&entry->timing);

    (void)place;
    return same_size(&entry->timing, &choice->size) &&
           (choice->rate_millihertz == 0 ||
            (rate + RATE_NAME_MILLIHERTZ > choice->rate_millihertz &&
             rate < choice->rate_millihertz + RATE_NAME_MILLIHERTZ));
}

static bool is_preferred(const struct file_timing *entry, size_t place,
                         const struct timing_choice *choice)
{
    (void)place;
    (void)choice;
    return entry->is_preferred;
}

/* Keeps those that pass the test. If none does, it gives false and keeps them all. */
static bool narrow(struct selection *selection, entry_test passes,
                   const struct timing_choice *choice)
{
    struct selection narrowed = *selection;
    bool any = false;

    for (size_t index = 0; index < selection->list->count; index++) {
        narrowed.chosen[index] &= passes(&selection->list->entries[index], index + 1, choice);
        any |= narrowed.chosen[index];
    }
    if (any) {
        *selection = narrowed;
    }
    return any;
}

static void append_candidates(struct text *error, const struct selection *selection)
{
    size_t count = 0;

    for (size_t index = 0; index < selection->list->count; index++) {
        const struct file_timing *const entry = &selection->list->entries[index];

        if (!selection->chosen[index] || ++count > MOST_LISTED) {
            continue;
        }
        append(error, "\n  --timing-name %-3zu \"%s\" on line %" PRIu32, index + 1, entry->name,
               entry->line);
        if (entry->problem[0] == '\0') {
            append(error, ": ");
            append_size(error, &entry->timing);
            append(error, " at ");
            append_field_rate(error, &entry->timing);
            append(error, " Hz");
        }
    }
    if (count > MOST_LISTED) {
        append(error, "\n  and %zu more", count - MOST_LISTED);
    }
}

/* The one that is left, where copies count as one; or NULL. */
static const struct file_timing *only_one(const struct selection *selection)
{
    const struct file_timing *first = NULL;

    for (size_t index = 0; index < selection->list->count; index++) {
        const struct file_timing *const entry = &selection->list->entries[index];

        if (!selection->chosen[index]) {
            continue;
        }
        first = first != NULL ? first : entry;
        if (!same_timing(&entry->timing, &first->timing) ||
            strcmp(entry->problem, first->problem) != 0) {
            return NULL;
        }
    }
    return first;
}

static const struct file_timing *choose(const struct timing_list *list,
                                        const struct timing_choice *choice, struct text *error)
{
    struct selection selection = {.list = list};
    const struct file_timing *found = NULL;

    memset(selection.chosen, true, sizeof selection.chosen);
    if (choice->name != NULL && !narrow(&selection, has_name, choice) &&
        !narrow(&selection, has_place, choice)) {
        append(error, "it has no timing called '%s'; choose by name or by number:", choice->name);
    } else if (choice->size.h.active != 0 && !narrow(&selection, has_size_and_rate, choice)) {
        append(error, "it has no timing with the size and rate of --mode, only:");
    } else {
        (void)narrow(&selection, is_preferred, choice);
        found = only_one(&selection);
        if (found != NULL) {
            return found;
        }
        append(error, "it has several timings; choose one with --timing-name, by name or by "
                      "number, or with --mode, by size and rate:");
    }
    append_candidates(error, &selection);
    return NULL;
}

static bool take_timing(const struct timing_list *list, const struct timing_choice *choice,
                        struct file_timing *found, struct text *error)
{
    const struct file_timing *chosen = NULL;

    if (list->overflowed) {
        append(error,
               "it has more than %d timings, or nodes nested too deeply; copy the one that "
               "you want into a file of its own",
               MAX_FILE_TIMINGS);
    } else if (list->count == 0) {
        append(error, "no timing here: expected a devicetree's display-timings, an fb.modes entry, "
                      "a modeline, or the output of fbset or 'xrandr --verbose'");
    } else {
        chosen = choose(list, choice, error);
    }
    if (chosen == NULL) {
        return false;
    }
    if (chosen->problem[0] != '\0') {
        append(error, "line %" PRIu32 ": %s", chosen->problem_line, chosen->problem);
        return false;
    }
    *found = *chosen;
    return true;
}

bool timing_file_parse(const uint8_t *bytes, size_t size, const struct timing_choice *choice,
                       struct file_timing *found, struct text *error)
{
    if (size > REGISTER_FILE_MAX_BYTES) {
        append(error, "larger than 1 MiB; copy the timing into a file of its own");
        return false;
    }

    char *const text = decode(bytes, size, error);
    struct timing_list *const list = calloc(1, sizeof *list);
    bool done = false;

    if (text != NULL && list != NULL && find_timings(text, list)) {
        done = take_timing(list, choice, found, error);
    } else if (text != NULL) {
        append(error, "out of memory");
    }
    free(list);
    free(text);
    return done;
}

bool timing_file_read(const char *path, const struct timing_choice *choice,
                      struct file_timing *found, struct text *error)
{
    const bool is_stdin = strcmp(path, "-") == 0;
    FILE *const stream = is_stdin ? stdin : fopen(path, "rb");
    /* One byte too many is enough to refuse an endless stream. */
    uint8_t *const bytes = stream != NULL ? malloc(REGISTER_FILE_MAX_BYTES + 1) : NULL;
    const size_t size = bytes != NULL ? fread(bytes, 1, REGISTER_FILE_MAX_BYTES + 1, stream) : 0;
    bool done = false;

    if (bytes == NULL || ferror(stream)) {
        append(error, "%s", strerror(errno));
    } else {
        done = timing_file_parse(bytes, size, choice, found, error);
    }
    if (stream != NULL && !is_stdin) {
        fclose(stream);
    }
    free(bytes);
    return done;
}
