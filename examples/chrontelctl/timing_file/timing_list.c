/* SPDX-License-Identifier: MIT */
#include "timing_list.h"

#include <stdio.h>
#include <string.h>

#include "../values.h"

bool same_timing(const struct chrontel_timing *one, const struct chrontel_timing *other)
{
    return one->pixel_clock_hz == other->pixel_clock_hz &&
           memcmp(&one->h, &other->h, sizeof one->h) == 0 &&
           memcmp(&one->v, &other->v, sizeof one->v) == 0 &&
           one->hsync_positive == other->hsync_positive &&
           one->vsync_positive == other->vsync_positive && one->interlaced == other->interlaced;
}

void note_problem(struct file_timing *entry, uint32_t line, const char *format, ...)
{
    struct text text = {0};
    va_list arguments;

    if (entry->problem[0] != '\0') {
        return;
    }
    va_start(arguments, format);
    append_list(&text, format, arguments);
    va_end(arguments);
    entry->problem_line = line;
    snprintf(entry->problem, sizeof entry->problem, "%.199s", text.chars);
}

void add_timing(struct timing_list *list, const struct file_timing *entry)
{
    struct file_timing checked = *entry;

    if (entry->timing.h.active == 0 || entry->timing.v.active == 0) {
        note_problem(&checked, entry->line, "the active size is missing, or 0");
    } else if (!has_blanking(&entry->timing)) {
        note_problem(&checked, entry->line,
                     "every porch and sync is 0, as from a driver that does not tell its timing");
    }
    for (struct file_timing *known = list->entries;
         known < list->entries + list->count && !list->overflowed; known++) {
        if (same_timing(&known->timing, &checked.timing) &&
            known->de_active_low == checked.de_active_low &&
            strcmp(known->name, checked.name) == 0 && strcmp(known->label, checked.label) == 0 &&
            strcmp(known->problem, checked.problem) == 0) {
            known->is_preferred |= checked.is_preferred;
            return;
        }
    }
    list->overflowed = list->count == MAX_FILE_TIMINGS;
    if (!list->overflowed) {
        list->entries[list->count++] = checked;
    }
}
