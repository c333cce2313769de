/* SPDX-License-Identifier: MIT */
/* Tells which form a file has, and hands it to that form's reader. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "read.h"

enum form {
    FORM_C,
    FORM_PAIRS,
    FORM_ROM,
    FORM_SHELL,
    FORM_ANNOTATIONS,
    FORM_SALEAE,
    FORM_KERNEL_TRACE,
    FORM_DUMP
};

static void append_to(char *text, size_t size, const char *format, va_list arguments)
{
    const size_t length = strlen(text);

    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): it misses the callers' va_start. */
    vsnprintf(&text[length], size - length, format, arguments);
}

bool read_fail(struct reader *reader, uint32_t line, const char *format, ...)
{
    va_list arguments;

    *reader->error = (struct register_file_error){.line = line};
    va_start(arguments, format);
    append_to(reader->error->message, sizeof reader->error->message, format, arguments);
    va_end(arguments);
    return false;
}

bool read_fail_more(struct reader *reader, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    append_to(reader->error->message, sizeof reader->error->message, format, arguments);
    va_end(arguments);
    return false;
}

void read_caveat(struct reader *reader, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    if (reader->file->caveat[0] == 0) {
        append_to(reader->file->caveat, sizeof reader->file->caveat, format, arguments);
    }
    va_end(arguments);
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

static enum form capture_form_of(struct span line)
{
    if (is_saleae_header(line)) {
        return FORM_SALEAE;
    }
    if (is_kernel_event(line)) {
        return FORM_KERNEL_TRACE;
    }
    return is_annotation(line) ? FORM_ANNOTATIONS : FORM_C;
}

/* A dump or a capture says more than the commands that were pasted with it. */
static enum form form_of(const char *text)
{
    enum form form = FORM_C;
    bool in_comment = false;
    bool is_first = true;
    bool has_heading = false;

    for (const char *next = text; *next != '\0';) {
        const struct span code = before_c_comment(take_line(&next), &in_comment);
        const enum form capture = capture_form_of(code);
        struct span rest = code;

        has_heading = has_heading || is_dump_heading(code);
        if (is_chip_file_header(code) ||
            (is_dump_row(code) && (has_heading || !is_pair_line(code)))) {
            return FORM_DUMP;
        }
        if (capture != FORM_C) {
            form = capture;
        } else if (form < FORM_SHELL && is_shell_line(code)) {
            form = FORM_SHELL;
        } else if (is_first && is_rom_word(code)) {
            form = FORM_ROM;
        }
        is_first = is_first && take_word(&rest).length == 0;
    }
    return form == FORM_C && is_plain_list(text) ? FORM_PAIRS : form;
}

static bool read_form(struct reader *reader, enum form form, char *text)
{
    replay_start(reader);
    switch (form) {
    case FORM_C:
        return read_c(reader, text);
    case FORM_PAIRS:
        return read_pairs(reader, text);
    case FORM_ROM:
        return read_rom(reader, text);
    case FORM_SHELL:
        return read_shell(reader, text);
    case FORM_ANNOTATIONS:
        return read_annotations(reader, text);
    case FORM_SALEAE:
        return read_saleae(reader, text);
    case FORM_KERNEL_TRACE:
        return read_kernel_trace(reader, text);
    default:
        return read_dump(reader, text);
    }
}

static bool check_guide(struct reader *reader, enum form form)
{
    if (reader->from_count > 0 && form != FORM_C) {
        return read_fail(reader, 0, "this is not source code, so leave out --from");
    }
    if ((reader->arguments.count > 0 || reader->register_count > 0) && form > FORM_PAIRS) {
        return read_fail(reader, 0, "this form names its registers itself, so leave out %s",
                         reader->register_count > 0 ? "--registers" : "--arguments");
    }
    return true;
}

static bool finish_writes(struct reader *reader, const char *text)
{
    register_file_from_sims(reader->file, &reader->chip, reader->sims);
    if (reader->file->write_count > 0) {
        return true;
    }
    if (span_has(span_of(text), "# i2c")) {
        return read_fail(reader, 0,
                         "every command is in a comment; if \"#\" is a prompt, remove it");
    }
    return read_fail(reader, 0,
                     "no registers here: expected i2cdump output, a table or write calls, pairs "
                     "such as 04 39, i2cset, i2ctransfer or i2c mw commands, or a capture");
}

static bool read_text(struct reader *reader, char *text)
{
    const enum form form = form_of(text);

    if (!check_guide(reader, form)) {
        return false;
    }

    bool done = read_form(reader, form, text);

    /* --addr is also the new board's address, which code for the old one need not have. */
    if (reader->address != 0 && reader->file->write_count == 0 &&
        (form == FORM_C || form == FORM_SHELL)) {
        reader->address = 0;
        done = read_form(reader, form, text);
    }
    return done && (form == FORM_DUMP || finish_writes(reader, text));
}

bool register_file_parse_guided(const uint8_t *bytes, size_t size, const struct chrontel_chip *chip,
                                const struct register_file_guide *guide, struct register_file *file,
                                struct register_file_error *error)
{
    struct reader reader = {.file = file, .error = error};

    *file = (struct register_file){.form = REGISTER_FILE_WRITES};
    if (chrontel_get_chip_info(chip, &reader.chip) != CHRONTEL_OK) {
        return read_fail(&reader, 0, "no chip was named");
    }
    if (guide != NULL && !read_guide(&reader, guide)) {
        error->is_bad_usage = true;
        return false;
    }
    if (size > REGISTER_FILE_MAX_BYTES) {
        return read_fail(&reader, 0,
                         "larger than 1 MiB, which is the limit; keep the chip's start-up");
    }

    if (is_script(bytes, size)) {
        replay_start(&reader);
        return check_guide(&reader, FORM_DUMP) && replay_script(&reader, 0, bytes, size) &&
               finish_writes(&reader, "");
    }

    char *const text = read_as_ascii(&reader, bytes, size);
    const bool done = text != NULL && read_text(&reader, text);

    free(text);
    return done;
}

bool register_file_read_guided(FILE *stream, const struct chrontel_chip *chip,
                               const struct register_file_guide *guide, struct register_file *file,
                               struct register_file_error *error)
{
    /* One byte too many is enough to refuse an endless stream. */
    uint8_t *const bytes = malloc(REGISTER_FILE_MAX_BYTES + 1);
    const size_t size = bytes != NULL ? fread(bytes, 1, REGISTER_FILE_MAX_BYTES + 1, stream) : 0;
    bool done = false;

    if (bytes == NULL || ferror(stream)) {
        *error = (struct register_file_error){0};
        snprintf(error->message, sizeof error->message, "%s", strerror(errno));
    } else {
        done = register_file_parse_guided(bytes, size, chip, guide, file, error);
    }
    free(bytes);
    return done;
}
