/* SPDX-License-Identifier: MIT */
/* All that the tool says, and how it ends. */
#ifndef CHRONTELCTL_PRINT_H
#define CHRONTELCTL_PRINT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define BIT(number)   (UINT32_C(1) << (number))

#ifdef __GNUC__
#define LIKE_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#else
#define LIKE_PRINTF(format_index)
#endif

enum outcome {
    OUTCOME_DONE = 0,
    OUTCOME_FAILED = 1, /* A refused request or a device error. */
    OUTCOME_BAD_USAGE = 2
};

/* printf, but that each line starts with "# " while stdout carries a trace. */
void print(const char *format, ...) LIKE_PRINTF(1);
void print_as_comments(bool enabled);

/* Keeps what is printed from now on, for finish_printing() to put in this file. The path must last
 * until then. A failure is explained on stderr. */
bool print_to_file(const char *path);

/* Tells whether all that was printed has been written, and says so if not. */
bool finish_printing(void);

/* Each is one line on stderr, and adds its own newline. */
void print_aside(const char *label, const char *format, ...) LIKE_PRINTF(2);
#define print_error(...)   print_aside("error: ", __VA_ARGS__)
#define print_warning(...) print_aside("warning: ", __VA_ARGS__)
#define print_hint(...)    print_aside("  ", __VA_ARGS__)

/* A string built in pieces. Start it as {0}. What does not fit is cut off. */
struct text {
    size_t length;
    char chars[8192];
};

void append(struct text *text, const char *format, ...) LIKE_PRINTF(2);
void append_list(struct text *text, const char *format, va_list arguments);

/* Appends `separator` first, unless the text is empty. */
void append_item(struct text *text, const char *separator, const char *item);

/* As replace_file(), but that a failure is explained on stderr. */
bool write_text_file(const char *path, const struct text *text);

#endif
