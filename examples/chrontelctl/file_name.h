/* SPDX-License-Identifier: MIT */
/* A file's name as text: it starts no line, steers no terminal and means nothing to a shell. */
#ifndef CHRONTELCTL_FILE_NAME_H
#define CHRONTELCTL_FILE_NAME_H

#include "print.h"

/* In single quotes, with \xNN for each byte of a control character or of a single quote. */
void append_quoted_name(struct text *text, const char *name);

/* The same, but that a harmless name stays as it is. */
void append_file_name(struct text *text, const char *name);

#endif
