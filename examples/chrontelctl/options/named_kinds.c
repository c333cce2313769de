/* SPDX-License-Identifier: MIT */
/* Options that take names. */
#include <string.h>

#include "../values.h"
#include "option.h"
#include "spelling.h"

static bool parse_one_choice(const struct option *option, const char *word, struct request *request)
{
    uint32_t value = 0;

    if (!parse_choice(option->choices, word, &value)) {
        return false;
    }
    store_number(option, request, (int32_t)value);
    return true;
}

static void echo_choice(const struct option *option, const struct request *request,
                        struct text *text)
{
    const uint32_t value = (uint32_t)load_number(option, request);

    if (value != 0) {
        append_option_name(option, text);
        append(text, "%s", choice_name(option->choices, value));
    }
}

static void echo_choice_c(const struct option *option, const struct request *request,
                          struct text *text)
{
    const uint32_t value = (uint32_t)load_number(option, request);

    if (value != 0 && value < option->choices->count) {
        append(text, "%s", option->choices->table[value].constant);
    }
}

static void list_choices(const struct option *option, struct text *list)
{
    append_choices(list, option->choices, EVERY_CHOICE);
}

const struct option_kind choice_kind = {parse_one_choice, echo_choice, echo_choice_c, list_choices};

/* Names for --format that stand for a wiring too. */
static const struct wiring {
    const char *name;
    enum chrontel_format format;
    enum chrontel_data_bus data_bus;
    enum chrontel_alignment alignment;
    enum chrontel_sync_source sync_source;
} wirings[] = {
    {.name = "rgb666-packed",
     .format = CHRONTEL_FORMAT_RGB666,
     .alignment = CHRONTEL_ALIGNMENT_PACKED},
    {.name = "rgb565-packed",
     .format = CHRONTEL_FORMAT_RGB565,
     .alignment = CHRONTEL_ALIGNMENT_PACKED},
    {.name = "rgb555-packed",
     .format = CHRONTEL_FORMAT_RGB555,
     .alignment = CHRONTEL_ALIGNMENT_PACKED},
    {.name = "rgb888-12bit",
     .format = CHRONTEL_FORMAT_RGB888,
     .data_bus = CHRONTEL_DATA_BUS_2_WORDS},
    {.name = "rgb888-8bit",
     .format = CHRONTEL_FORMAT_RGB888,
     .data_bus = CHRONTEL_DATA_BUS_3_WORDS},
    {.name = "bt656",
     .format = CHRONTEL_FORMAT_YCBCR422,
     .data_bus = CHRONTEL_DATA_BUS_2_WORDS,
     .sync_source = CHRONTEL_SYNC_EMBEDDED},
};

static void list_formats(const struct option *option, struct text *list)
{
    list_choices(option, list);
    for (size_t index = 0; index < LENGTH(wirings); index++) {
        append_item(list, ", ", wirings[index].name);
    }
}

static bool parse_format(const struct option *option, const char *word, struct request *request)
{
    struct wiring found = {0};
    uint32_t format = 0;

    for (size_t index = 0; index < LENGTH(wirings); index++) {
        if (same_name(word, wirings[index].name) || is_synonym(word, wirings[index].name)) {
            found = wirings[index];
            format = found.format;
        }
    }
    if (found.name == NULL && !find_choice(option->choices, word, &format)) {
        return reject_name(option, word);
    }
    request->board.format = (enum chrontel_format)format;
    request->board.data_bus = found.data_bus;
    request->board.alignment = found.alignment;
    request->board.sync_source = found.sync_source;
    return true;
}

const struct option_kind format_kind = {parse_format, echo_choice, echo_choice_c, list_formats};

size_t parse_choice_list(const struct choices *choices, const char *word, uint32_t *values,
                         size_t capacity)
{
    for (size_t count = 0; count < capacity; count++) {
        const size_t length = strcspn(word, ",");
        struct text name = {0};

        append(&name, "%.*s", (int)length, word);
        if (!parse_choice(choices, name.chars, &values[count])) {
            return 0;
        }
        if (word[length] == '\0') {
            return count + 1;
        }
        word += length + 1;
    }
    print_error("a list of %s names holds at most %zu", choices->noun, capacity);
    return 0;
}

static bool parse_choice_set(const struct option *option, const char *word, struct request *request)
{
    uint32_t bits[8];
    const size_t count = parse_choice_list(option->choices, word, bits, LENGTH(bits));

    for (size_t index = 0; index < count; index++) {
        store_number(option, request, load_number(option, request) | (int32_t)BIT(bits[index]));
    }
    return count != 0;
}

static void append_set(const struct option *option, const struct request *request, bool in_c,
                       struct text *text)
{
    const char *separator = "";

    for (uint32_t bit = 0; bit < option->choices->count; bit++) {
        const struct choice *const choice = &option->choices->table[bit];

        if (((uint32_t)load_number(option, request) & BIT(bit)) != 0) {
            append(text, "%s%s", separator, in_c ? choice->constant : choice->name);
            separator = in_c ? " | " : ",";
        }
    }
}

static void echo_set(const struct option *option, const struct request *request, struct text *text)
{
    if (load_number(option, request) != 0) {
        append_option_name(option, text);
        append_set(option, request, false, text);
    }
}

static void echo_set_c(const struct option *option, const struct request *request,
                       struct text *text)
{
    append_set(option, request, true, text);
}

const struct option_kind choice_set_kind = {parse_choice_set, echo_set, echo_set_c, list_choices};

static bool parse_loads(const struct option *option, const char *word, struct request *request)
{
    uint32_t loads[CHRONTEL_DAC_COUNT] = {0};
    const size_t count = parse_choice_list(option->choices, word, loads, LENGTH(loads));

    for (size_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        request->sim_loads[dac] = loads[dac] != CHRONTEL_LOAD_UNKNOWN
                                      ? (enum chrontel_load)loads[dac]
                                      : CHRONTEL_LOAD_OPEN;
    }
    return count != 0;
}

static void list_loads(const struct option *option, struct text *list)
{
    append_choices(list, option->choices, ~BIT(CHRONTEL_LOAD_UNKNOWN));
}

const struct option_kind loads_kind = {parse_loads, NULL, NULL, list_loads};

static bool parse_part(const struct option *option, const char *word, struct request *request)
{
    const struct chrontel_chip *const chip = parse_chip(word);

    *(const struct chrontel_chip **)member_of(option, request) = chip;
    return chip != NULL || reject_name(option, word);
}

static void list_parts(const struct option *option, struct text *list)
{
    (void)option;
    for (const struct chrontel_chip *chip = chip_after(NULL); chip != NULL;
         chip = chip_after(chip)) {
        append_item(list, ", ", "ch");
        append(list, "%u", info_of(chip).part);
    }
}

const struct option_kind chip_kind = {parse_part, NULL, NULL, list_parts};
