/* SPDX-License-Identifier: MIT */
/* Tells which form a file has, and hands it to that form's reader. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "read.h"

enum form {
    FORM_C,
    FORM_ROM,
    FORM_SHELL,
    FORM_DUMP
};

bool read_fail(struct reader *reader, uint32_t line, const char *format, ...)
{
    va_list arguments;

    reader->error->line = line;
    va_start(arguments, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): it misses the va_start above. */
    vsnprintf(reader->error->message, sizeof reader->error->message, format, arguments);
    va_end(arguments);
    return false;
}

uint8_t page_register_of(uint16_t part)
{
    return part == 7023 || part == 7024 ? 0x02 : 0x03;
}

/* The part of a line before any C comment. `in_comment` carries a block comment to the next. */
static struct span before_c_comment(struct span line, bool *in_comment)
{
    size_t length = *in_comment ? 0 : line.length;

    for (size_t i = 0; i + 1 < line.length; i++) {
        const char *const here = &line.start[i];
        const bool is_apart = i == 0 || strchr(" ,;{}", here[-1]) != NULL;

        if (*in_comment) {
            *in_comment = here[0] != '*' || here[1] != '/';
        } else if (is_apart && here[0] == '/' && (here[1] == '*' || here[1] == '/')) {
            length = i < length ? i : length;
            *in_comment = here[1] == '*';
            i = *in_comment ? i + 1 : line.length;
        }
    }
    return (struct span){line.start, length};
}

/* A dump says more than the commands that were pasted with it. */
static enum form form_of(const char *text)
{
    enum form form = FORM_C;
    bool in_comment = false;
    bool is_first = true;

    while (*text != '\0') {
        const struct span code = before_c_comment(take_line(&text), &in_comment);
        struct span rest = code;

        if (is_dump_row(code)) {
            return FORM_DUMP;
        }
        if (is_shell_line(code)) {
            form = FORM_SHELL;
        } else if (is_first && is_rom_word(code)) {
            form = FORM_ROM;
        }
        is_first = is_first && take_word(&rest).length == 0;
    }
    return form;
}

static bool read_text(struct reader *reader, char *text)
{
    const enum form form = form_of(text);

    replay_start(reader);
    if (form == FORM_DUMP) {
        return read_dump(reader, text);
    }
    if ((form == FORM_SHELL && !read_shell(reader, text)) ||
        (form == FORM_ROM && !read_rom(reader, text)) ||
        (form == FORM_C && !read_c(reader, text))) {
        return false;
    }
    register_file_from_sims(reader->file, &reader->chip, reader->sims);
    if (reader->file->write_count > 0) {
        return true;
    }
    if (span_has((struct span){text, strlen(text)}, "# i2c")) {
        return read_fail(reader, 0,
                         "every command is in a comment; if \"#\" is a prompt, remove it");
    }
    return read_fail(reader, 0,
                     "no registers here: expected i2cdump output, a C table or write calls, "
                     "i2cset or i2ctransfer commands, or a trace");
}

bool register_file_parse(const uint8_t *bytes, size_t size, const struct chrontel_chip *chip,
                         struct register_file *file, struct register_file_error *error)
{
    struct reader reader = {.file = file, .error = error};

    *file = (struct register_file){.form = REGISTER_FILE_WRITES};
    if (chrontel_get_chip_info(chip, &reader.chip) != CHRONTEL_OK) {
        return read_fail(&reader, 0, "no chip was named");
    }
    if (size > REGISTER_FILE_MAX_BYTES) {
        return read_fail(&reader, 0, "larger than 1 MiB, which no register table is");
    }

    char *const text = read_as_ascii(&reader, bytes, size);
    const bool done = text != NULL && read_text(&reader, text);

    free(text);
    return done;
}

bool register_file_read(FILE *stream, const struct chrontel_chip *chip, struct register_file *file,
                        struct register_file_error *error)
{
    /* One byte too many is enough to refuse an endless stream. */
    uint8_t *const bytes = malloc(REGISTER_FILE_MAX_BYTES + 1);
    const size_t size = bytes != NULL ? fread(bytes, 1, REGISTER_FILE_MAX_BYTES + 1, stream) : 0;
    bool done = false;

    if (bytes == NULL || ferror(stream)) {
        error->line = 0;
        snprintf(error->message, sizeof error->message, "%s", strerror(errno));
    } else {
        done = register_file_parse(bytes, size, chip, file, error);
    }
    free(bytes);
    return done;
}
