/* SPDX-License-Identifier: MIT */
/* Reads one timing from a file in any of the forms that docs/timings.md describes. */
#ifndef CHRONTELCTL_TIMING_FILE_H
#define CHRONTELCTL_TIMING_FILE_H

#include "timing_list.h"

/* What picks among several timings. Each member may be 0. */
struct timing_choice {
    const char *name;            /* A name, a label, or a place counted from 1. */
    struct chrontel_timing size; /* With its scan. */
    uint32_t rate_millihertz;
};

/* Both give false, and in `error` a message that may have several lines, for a file that does not
 * hold one usable timing that suits the choice. The path "-" is standard input. */
bool timing_file_parse(const uint8_t *bytes, size_t size, const struct timing_choice *choice,
                       struct file_timing *found, struct text *error);
bool timing_file_read(const char *path, const struct timing_choice *choice,
                      struct file_timing *found, struct text *error);

#endif
