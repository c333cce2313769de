/* SPDX-License-Identifier: MIT */
#include "print.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static FILE *file;
static bool as_comments;
static bool within_line;

void append_list(struct text *text, const char *format, va_list arguments)
{
    const size_t room = sizeof text->chars - text->length;
    const int wanted = vsnprintf(&text->chars[text->length], room, format, arguments);

    if (wanted > 0) {
        text->length += (size_t)wanted < room ? (size_t)wanted : room - 1;
    }
}

void append(struct text *text, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    append_list(text, format, arguments);
    va_end(arguments);
}

void append_item(struct text *text, const char *separator, const char *item)
{
    append(text, "%s%s", text->length != 0 ? separator : "", item);
}

void print_as_comments(bool enabled)
{
    as_comments = enabled;
}

bool print_to_file(const char *path)
{
    file = fopen(path, "w");
    if (file == NULL) {
        print_error("can't write %s: %s", path, strerror(errno));
    }
    return file != NULL;
}

bool finish_printing(void)
{
    bool written = fflush(stdout) == 0 && ferror(stdout) == 0;

    if (file != NULL) {
        written &= ferror(file) == 0;
        written &= fclose(file) == 0;
        file = NULL;
    }
    if (!written) {
        print_error("can't write the output: %s", strerror(errno));
    }
    return written;
}

void print(const char *format, ...)
{
    FILE *const stream = file != NULL ? file : stdout;
    struct text text = {0};
    va_list arguments;

    va_start(arguments, format);
    append_list(&text, format, arguments);
    va_end(arguments);
    for (size_t index = 0; index < text.length; index++) {
        const char character = text.chars[index];

        if (as_comments && !within_line) {
            fputs(character == '\n' ? "#" : "# ", stream);
        }
        fputc(character, stream);
        within_line = character != '\n';
    }
}

void print_aside(const char *label, const char *format, ...)
{
    struct text text = {0};
    va_list arguments;

    va_start(arguments, format);
    append_list(&text, format, arguments);
    va_end(arguments);
    /* Keeps the order where both streams go to one file. */
    fflush(stdout);
    fprintf(stderr, "%s%s\n", label, text.chars);
}
