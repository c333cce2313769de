/* SPDX-License-Identifier: MIT */
/* The timings that a file holds, as its readers find them. */
#ifndef CHRONTELCTL_TIMING_LIST_H
#define CHRONTELCTL_TIMING_LIST_H

#include <chrontel/chrontel.h>

#include "../print.h"

#define MAX_FILE_TIMINGS 1024
#define TIMING_NAME_SIZE 64

/* One that can't be used has a problem, which matters only if it is the one chosen. */
struct file_timing {
    char name[TIMING_NAME_SIZE];
    char label[TIMING_NAME_SIZE]; /* A second name, from a devicetree. */
    uint32_t line;
    struct chrontel_timing timing;
    bool is_preferred; /* The native mode, or the current one. */
    bool de_active_low;
    uint32_t problem_line;
    char problem[200];
};

struct timing_list {
    size_t count;
    bool overflowed;
    struct file_timing entries[MAX_FILE_TIMINGS];
};

/* A repeat of an entry, as a log has many, is left out. */
void add_timing(struct timing_list *list, const struct file_timing *entry);

/* Only the first problem is kept. */
void note_problem(struct file_timing *entry, uint32_t line, const char *format, ...) LIKE_PRINTF(3);

bool same_timing(const struct chrontel_timing *one, const struct chrontel_timing *other);

#endif
