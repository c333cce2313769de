/* SPDX-License-Identifier: MIT */
#define _XOPEN_SOURCE 700

#include "print.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "file_name.h"
#include "replace_file.h"

/* What goes to a file is held in memory until it is complete. */
static FILE *file;
static const char *file_path;
static char *file_contents;
static size_t file_size;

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

static bool check_written(bool written, const char *name)
{
    if (!written) {
        const int error = errno;
        struct text shown = {0};

        append_file_name(&shown, name);
        print_error("can't write %s: %s", shown.chars, strerror(error));
    }
    return written;
}

bool write_text_file(const char *path, const struct text *text)
{
    return check_written(replace_file(path, text->chars, text->length), path);
}

bool print_to_file(const char *path)
{
    file = open_memstream(&file_contents, &file_size);
    file_path = path;
    return check_written(file != NULL, path);
}

bool finish_printing(void)
{
    bool written = check_written(fflush(stdout) == 0 && ferror(stdout) == 0, "stdout");

    if (file != NULL) {
        const bool complete = ferror(file) == 0;

        written &= check_written(fclose(file) == 0 && complete &&
                                     replace_file(file_path, file_contents, file_size),
                                 file_path);
        free(file_contents);
        file = NULL;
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
