/* SPDX-License-Identifier: MIT */
/* Sorts a command line into options and operands. */
#include <ctype.h>
#include <string.h>

#include "../values.h"
#include "option.h"
#include "settle.h"
#include "spelling.h"

struct argument {
    const struct option *option; /* NULL for an operand. */
    const char *value;
};

struct reader {
    const char *const *next;
    const char *const *end;
    bool options_ended;
};

static const struct option *find_option(const char *word)
{
    struct text name = {0};
    struct text valid = {0};

    append(&name, "%.*s", (int)strcspn(word, "="), word);
    for (size_t index = 0; index < option_count; index++) {
        if (same_name(name.chars, options[index].name) ||
            is_option_synonym(name.chars, options[index].name)) {
            return &options[index];
        }
    }
    for (size_t index = 0; index < option_count; index++) {
        append_item(&valid, ", ", "--");
        append(&valid, "%s", options[index].name);
    }
    print_error("unknown option '%s'", name.chars);
    hint_at_spelling(name.chars, valid.chars);
    print_hint("'chrontelctl COMMAND --help' lists a command's options");
    return NULL;
}

/* "-" is standard input, and "-3" a control's value. */
static bool looks_like_option(const char *word)
{
    return word[0] == '-' && word[1] != '\0' && !isdigit((unsigned char)word[1]);
}

static bool read_argument(struct reader *reader, struct argument *argument)
{
    const char *const word = *reader->next++;
    const char *const equals = strchr(word, '=');

    *argument = (struct argument){NULL, word};
    if (reader->options_ended || !looks_like_option(word)) {
        return true;
    }
    if (strcmp(word, "--") == 0) {
        reader->options_ended = true;
        argument->value = NULL;
        return true;
    }
    argument->option = find_option(strcmp(word, "-h") == 0 ? "--help" : word);
    if (argument->option == NULL) {
        return false;
    }
    if (argument->option->value_name == NULL) {
        return equals == NULL || reject_value(argument->option, equals + 1, "it takes no value");
    }
    if (equals != NULL) {
        argument->value = equals + 1;
    } else if (reader->next != reader->end && strncmp(*reader->next, "--", 2) != 0) {
        argument->value = *reader->next++;
    } else {
        print_error("--%s needs a value: %s", argument->option->name, argument->option->value_name);
        return false;
    }
    return true;
}

static bool take_operand(struct request *request, const char *word)
{
    if (request->operand_count == MAX_OPERANDS) {
        print_error("too many operands");
        return false;
    }
    request->operands[request->operand_count++] = word;
    return true;
}

/* Takes each use of one option, or the operands for NULL. */
static bool take_all(struct request *request, const struct option *wanted, struct reader reader)
{
    while (reader.next != reader.end) {
        struct argument argument;

        if (!read_argument(&reader, &argument)) {
            return false;
        }
        if (argument.option != wanted || argument.value == NULL) {
            continue;
        }
        if (wanted != NULL ? !wanted->kind->parse(wanted, argument.value, request)
                           : !take_operand(request, argument.value)) {
            return false;
        }
    }
    return true;
}

enum outcome parse_request(struct request *request, size_t count, const char *const *words)
{
    const struct reader reader = {words, words + count, false};

    *request = (struct request){0};

    bool valid = take_all(request, NULL, reader);

    for (size_t index = 0; index < option_count && valid; index++) {
        valid = take_all(request, &options[index], reader);
    }
    return valid && settle_timing(request) ? OUTCOME_DONE : OUTCOME_BAD_USAGE;
}
