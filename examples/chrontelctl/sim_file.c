/* SPDX-License-Identifier: MIT */
#define _XOPEN_SOURCE 700

#include "sim_file.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "decode/read.h"
#include "file_name.h"
#include "hex_dump.h"
#include "options/option.h"
#include "values.h"

#define FORMAT_KEY "chrontelctl-sim"
#define FORMAT     1

/* What the lines "# key: value" have said so far. */
struct header {
    const struct chrontel_chip *chip;
    struct chrontel_sim_wiring wiring;
};

static bool parse_yes_or_no(const char *value, bool *flag)
{
    *flag = same_name(value, "yes");
    return *flag || same_name(value, "no");
}

static bool parse_signal(const char *value, struct chrontel_timing *timing)
{
    *timing = (struct chrontel_timing){0};
    return same_name(value, "none") || parse_modeline(value, timing) == NULL;
}

static bool parse_loads(const char *value, enum chrontel_load *loads)
{
    uint32_t found[CHRONTEL_DAC_COUNT];
    const size_t count = parse_choice_list(&load_choices, value, found, LENGTH(found));

    for (size_t dac = 0; dac < count; dac++) {
        loads[dac] = (enum chrontel_load)found[dac];
    }
    return count != 0;
}

/* A key that is not known makes a plain comment. */
static bool take_setting(struct header *header, const char *key, const char *value)
{
    struct chrontel_sim_wiring *const wiring = &header->wiring;
    int32_t number = 0;
    bool valid = true;

    if (same_name(key, FORMAT_KEY)) {
        valid = parse_integer(value, 1, FORMAT, &number);
    } else if (same_name(key, "part")) {
        header->chip = parse_chip(value);
        valid = header->chip != NULL;
    } else if (same_name(key, "address")) {
        valid = parse_integer(value, 0x08, 0x77, &number);
        wiring->address = (uint8_t)number;
    } else if (same_name(key, "crystal")) {
        valid = parse_frequency(value, &wiring->crystal_hz);
    } else if (same_name(key, "host")) {
        valid = parse_signal(value, &wiring->host);
    } else if (same_name(key, "panel-host")) {
        valid = parse_signal(value, &wiring->panel_host);
    } else if (same_name(key, "host-drives-sync")) {
        valid = parse_yes_or_no(value, &wiring->host_drives_sync);
    } else if (same_name(key, "loads")) {
        valid = parse_loads(value, wiring->load);
    } else if (same_name(key, "dvi-connected")) {
        valid = parse_yes_or_no(value, &wiring->dvi_connected);
    }
    return valid;
}

static bool take_comment(struct header *header, const char *start, size_t length)
{
    struct text line = {0};

    while (length > 0 && start[length - 1] == ' ') {
        length--;
    }
    append(&line, "%.*s", (int)length, start);

    char *const colon = strchr(line.chars, ':');

    if (line.chars[0] != '#' || colon == NULL) {
        return true;
    }
    *colon = '\0';
    return take_setting(header, line.chars + strspn(line.chars, "# "),
                        colon + 1 + strspn(colon + 1, " "));
}

static bool explain(const struct sim_file *file, const struct register_file_error *error)
{
    if (error->line != 0) {
        print_error("%s:%" PRIu32 ": %s", file->name.chars, error->line, error->message);
    } else {
        print_error("%s: %s", file->name.chars, error->message);
    }
    return false;
}

static bool read_header(const struct sim_file *file, struct header *header)
{
    struct register_file_error error;
    struct reader reader = {.error = &error};
    char *const text = read_as_ascii(&reader, (const uint8_t *)file->contents, file->size);
    const char *next = text;
    bool valid = text != NULL;

    for (uint32_t number = 1; valid && *next != '\0'; number++) {
        const struct span line = take_line(&next);

        valid = take_comment(header, line.start, line.length) ||
                read_fail(&reader, number, "%s '%.*s'",
                          line.start[line.length] == '\0' ? "the file is cut short at"
                                                          : "this release can't take",
                          (int)line.length, line.start);
    }
    free(text);
    return valid || explain(file, &error);
}

/* Gives NULL, or what went wrong. */
static const char *read_contents(struct sim_file *file, const char *path)
{
    struct stat status;

    if (stat(path, &status) != 0) {
        return errno == ENOENT ? NULL : strerror(errno);
    }
    if (!S_ISREG(status.st_mode)) {
        return "not a regular file";
    }
    if (status.st_size > (off_t)REGISTER_FILE_MAX_BYTES) {
        return "larger than 1 MiB";
    }
    file->contents = calloc((size_t)status.st_size + 1, 1);

    FILE *const stream = file->contents != NULL ? fopen(path, "rb") : NULL;

    if (stream == NULL) {
        return strerror(errno);
    }
    file->size = fread(file->contents, 1, (size_t)status.st_size, stream);
    fclose(stream);
    return file->size == (size_t)status.st_size ? NULL : "it could not be read to its end";
}

bool open_sim_file(struct sim_file *file, const char *path)
{
    struct header header = {0};

    *file = (struct sim_file){0};
    append_file_name(&file->name, path);

    const char *const problem = read_contents(file, path);

    if (problem != NULL) {
        print_error("%s: %s", file->name.chars, problem);
        return false;
    }
    if (file->size != 0 && !read_header(file, &header)) {
        return false;
    }
    file->chip = header.chip;
    return true;
}

void close_sim_file(struct sim_file *file)
{
    free(file->contents);
    *file = (struct sim_file){0};
}

bool load_sim_file(const struct sim_file *file, const struct chrontel_chip *chip,
                   struct chrontel_sim *sim)
{
    struct header header = {.wiring = sim->wiring};
    struct register_file registers;
    struct register_file_error error;

    if (!register_file_parse((const uint8_t *)file->contents, file->size, chip, &registers,
                             &error)) {
        return explain(file, &error);
    }
    /* Saving the chip would replace somebody's source code or script. */
    if (registers.form != REGISTER_FILE_DUMP) {
        print_error("%s: a series of writes, not a dump; 'chrontelctl decode' reads those",
                    file->name.chars);
        return false;
    }
    if (!read_header(file, &header)) {
        return false;
    }
    sim->wiring = header.wiring;
    chrontel_sim_load(sim, registers.value[0], registers.value[1]);
    return true;
}

static void append_signal_line(struct text *text, const char *key,
                               const struct chrontel_timing *timing)
{
    append(text, "# %s: ", key);
    if (has_blanking(timing)) {
        append_modeline(text, timing);
    } else {
        append(text, "none");
    }
    append(text, "\n");
}

void append_sim_state(struct text *text, const struct chrontel_chip *chip,
                      const struct chrontel_sim *sim)
{
    const struct chrontel_sim_wiring *const wiring = &sim->wiring;
    uint8_t pages[MAX_PAGES][CHRONTEL_REGISTER_COUNT];

    append(text, "# " FORMAT_KEY ": %d\n# part: ch%u\n# address: 0x%02x\n# crystal: ", FORMAT,
           info_of(chip).part, wiring->address);
    append_frequency(text, wiring->crystal_hz);
    append(text, "\n");
    append_signal_line(text, "host", &wiring->host);
    append_signal_line(text, "panel-host", &wiring->panel_host);
    append(text, "# host-drives-sync: %s\n# loads: ", wiring->host_drives_sync ? "yes" : "no");
    for (size_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        append(text, "%s%s", dac != 0 ? "," : "", chrontel_load_name(wiring->load[dac]));
    }
    append(text, "\n# dvi-connected: %s\n", wiring->dvi_connected ? "yes" : "no");
    for (uint8_t page = 0; page < MAX_PAGES; page++) {
        for (uint8_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
            pages[page][address] = chrontel_sim_peek(sim, page, address);
        }
    }
    append_hex_dump(text, chip, pages);
}
