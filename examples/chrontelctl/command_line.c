/* SPDX-License-Identifier: MIT */
/* Finds the command, and checks what it was given. */
#include <string.h>

#include "commands.h"
#include "help/help.h"
#include "options/option.h"
#include "values.h"

#define FOR_SOME_COMMANDS                                                                          \
    (BIT(GROUP_CONTROLS) | BIT(GROUP_PLAN) | BIT(GROUP_DECODE) | BIT(GROUP_DETECT))

static const char *shift_operand(struct request *request)
{
    const char *const first = request->operands[0];

    if (request->operand_count == 0) {
        return NULL;
    }
    request->operand_count--;
    memmove(request->operands, request->operands + 1, request->operand_count * sizeof first);
    request->operands[request->operand_count] = NULL;
    return first;
}

static const struct command *find_command(const char *name)
{
    struct text valid = {0};

    for (size_t index = 0; index < command_count; index++) {
        if (name != NULL && same_name(name, commands[index].name)) {
            return &commands[index];
        }
        append_item(&valid, ", ", commands[index].name);
    }
    if (name != NULL) {
        print_error("unknown command '%s'", name);
    } else {
        print_error("no command; usage: chrontelctl COMMAND [OPTIONS]");
    }
    print_hint("valid commands: %s", valid.chars);
    print_hint("'chrontelctl --help' describes them");
    return NULL;
}

static bool is_set(const struct option *option, const struct request *request)
{
    static const struct request unset;

    return memcmp(const_member_of(option, request), const_member_of(option, &unset),
                  option->size) != 0;
}

/* Every command takes the options of a bus, a board and a mode, so that a script can keep them in
 * one variable. */
static bool suits(const struct command *command, const struct request *request)
{
    for (const struct option *option = options; option < options + option_count; option++) {
        if ((FOR_SOME_COMMANDS & ~command->groups & BIT(option->group)) != 0 &&
            is_set(option, request)) {
            print_error("%s does not take --%s", command->name, option->name);
            return false;
        }
    }
    if (request->operand_count > command->max_operands) {
        print_error("unexpected '%s'", request->operands[command->max_operands]);
        return false;
    }
    if (command->needs_chip && request->chip == NULL) {
        print_error("%s needs --chip; 'chrontelctl chips' lists them", command->name);
        return false;
    }
    return true;
}

/* False if the topic is not about the tool as a whole. */
static bool describe_tool(const char *topic)
{
    if (topic == NULL) {
        print_overview();
    } else if (same_name(topic, "man-page")) {
        print_man_page();
    } else if (same_name(topic, "bash-completion")) {
        print_bash_completion();
    } else {
        return false;
    }
    return true;
}

enum outcome run_command_line(size_t count, const char *const *words)
{
    struct request request;

    if (parse_request(&request, count, words) != OUTCOME_DONE) {
        return OUTCOME_BAD_USAGE;
    }
    print_as_comments(request.trace);
    if (request.version) {
        print("chrontelctl %d.%d.%d\n", CHRONTEL_VERSION_MAJOR, CHRONTEL_VERSION_MINOR,
              CHRONTEL_VERSION_PATCH);
        return OUTCOME_DONE;
    }

    const char *name = shift_operand(&request);

    if (name != NULL && same_name(name, "help")) {
        request.help = true;
        name = shift_operand(&request);
    }
    if (request.help && describe_tool(name)) {
        return OUTCOME_DONE;
    }

    const struct command *const command = find_command(name);

    if (command == NULL) {
        return OUTCOME_BAD_USAGE;
    }
    if (request.help) {
        print_help(command);
        return OUTCOME_DONE;
    }

    const enum outcome outcome =
        suits(command, &request) ? command->run(&request) : OUTCOME_BAD_USAGE;

    if (outcome == OUTCOME_BAD_USAGE) {
        print_hint("usage: chrontelctl %s %s", command->name, command->usage);
    }
    return outcome;
}
