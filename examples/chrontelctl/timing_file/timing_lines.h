/* SPDX-License-Identifier: MIT */
/* The forms that go line by line: modelines, xrandr's listing, fb.modes and fbset's output. */
#ifndef CHRONTELCTL_TIMING_LINES_H
#define CHRONTELCTL_TIMING_LINES_H

#include "timing_list.h"

/* The text is ASCII in lower case, and is cut up on the way. */
void read_timing_lines(char *text, struct timing_list *list);

#endif
