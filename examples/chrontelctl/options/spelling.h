/* SPDX-License-Identifier: MIT */
/* Other names for the same thing, and names that are nearly right. */
#ifndef CHRONTELCTL_SPELLING_H
#define CHRONTELCTL_SPELLING_H

#include <stdbool.h>

/* Whether a word is another name for a value, as "composite" is for "cvbs". */
bool is_synonym(const char *word, const char *name);

/* The same for an option. */
bool is_option_synonym(const char *word, const char *name);

/* Asks "did you mean" on stderr, if any in a list of names is near. They have ", " between. */
void hint_at_spelling(const char *word, const char *names);

#endif
