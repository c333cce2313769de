/* SPDX-License-Identifier: MIT */
/* A cause or a warning as a sentence: what is wrong and, after a semicolon, what to do. */
#ifndef CHRONTELCTL_SENTENCES_H
#define CHRONTELCTL_SENTENCES_H

#include "../print.h"
#include <chrontel/status.h>

/* An empty remedy stands for the general one. */
void append_cause(struct text *text, enum chrontel_cause cause, const struct text *remedy);
void append_warning(struct text *text, uint32_t warning, const struct text *remedy);

#endif
