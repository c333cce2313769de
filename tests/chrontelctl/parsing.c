/* SPDX-License-Identifier: MIT */
#include "parsing.h"

#include <criterion/criterion.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct register_file parsed;
struct register_file_error problem;

static size_t options_length(const char *text)
{
    return strncmp(text, "--", 2) == 0 && isalpha((unsigned char)text[2]) ? strcspn(text, "\n") + 1
                                                                          : 0;
}

bool parse_as(const struct chrontel_chip *chip, const char *text)
{
    struct register_file_guide guide = {0};
    struct text options = {0};

    append(&options, "%.*s", (int)options_length(text), text);
    text += options.length;
    for (const char *name = strtok(options.chars, " \n"); name != NULL;
         name = strtok(NULL, " \n")) {
        const char *const value = strtok(NULL, " \n");

        guide.from = strcmp(name, "--from") == 0 ? value : guide.from;
        guide.arguments = strcmp(name, "--arguments") == 0 ? value : guide.arguments;
        guide.registers = strcmp(name, "--registers") == 0 ? value : guide.registers;
        guide.address =
            strcmp(name, "--addr") == 0 ? (uint8_t)strtoul(value, NULL, 16) : guide.address;
    }
    problem = (struct register_file_error){0};
    return register_file_parse_guided((const uint8_t *)text, strlen(text), chip, &guide, &parsed,
                                      &problem);
}

void must_parse(const struct chrontel_chip *chip, const char *text)
{
    cr_assert(parse_as(chip, text), "%.2000s\nline %u: %s", text, problem.line, problem.message);
}

void expect_usual_values(const char *text)
{
    const uint8_t *const page = parsed.value[0];

    cr_expect(page[5] == 0x11 && page[6] == 0x22 && page[7] == 0x40,
              "%.2000s\n%02x %02x %02x; line %u: %s", text, page[5], page[6], page[7], problem.line,
              problem.message);
}

void expect_all_read(const char *const *texts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!parse_as(&chrontel_ch7024, texts[i])) {
            parsed = (struct register_file){0};
        }
        expect_usual_values(texts[i]);
    }
}

void expect_all_read_however_saved(const char *const *texts, size_t count)
{
    expect_all_read(texts, count);
    for (size_t i = 0; i < 2 * count; i++) {
        const char *const text = texts[i / 2];
        struct text saved = {0};

        append(&saved, "%.*s", (int)options_length(text), text);
        for (const char *next = text + saved.length; *next != '\0'; next++) {
            append(&saved, "%s%c", *next == '\n' ? "\r" : "",
                   (i % 2 == 0 ? toupper : tolower)((unsigned char)*next));
        }
        expect_all_read(&(const char *){saved.chars}, 1);
    }
}

void expect_all_refused(const struct refusal *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        cr_expect(!parse_as(&chrontel_ch7024, cases[i].text) && problem.line == cases[i].line &&
                      strstr(problem.message, cases[i].words) != NULL,
                  "%.2000s\nline %u: %s", cases[i].text, problem.line, problem.message);
    }
}
