/* SPDX-License-Identifier: MIT */
/* The lines of a plain list of numbers. */
#ifndef CHRONTELCTL_READ_PAIR_LINES_H
#define CHRONTELCTL_READ_PAIR_LINES_H

#include "read.h"

bool is_listed_number(struct span word);
/* Gives the word, and in `mark` the last separator before it that is no space or quote. */
struct span take_number(struct span *rest, char *mark);
struct span without_remark(struct span line);
/* The count of a line's words, or 0 unless all are numbers. `are_pairs`: each two are joined alike.
 */
size_t count_numbers(struct span line, bool *are_pairs, bool *runs_on);
struct layout parse_list_header(struct span line, char *separator, struct span *names);

#endif
