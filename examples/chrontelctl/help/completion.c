/* SPDX-License-Identifier: MIT */
/* The completion for bash. It needs nothing from the bash-completion package. */
#include <string.h>

#include "help.h"

/* Bash makes a word of each "=", so "--chip=ch" arrives as three. */
static const char reading_the_line[] =
    "_chrontelctl() {\n"
    "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
    "    local command='' word options operands='' words prefix=''\n"
    "    if [[ $current == = ]]; then\n"
    "        current=''\n"
    "    elif [[ $previous == = ]]; then\n"
    "        previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
    "    fi\n"
    "    COMPREPLY=()\n";

static const char answering[] =
    "    *) [[ $current == -* ]] && words=$options || words=${operands:-$options} ;;\n"
    "    esac\n"
    "    if [[ $words == FILE ]]; then\n"
    "        compopt -o filenames 2>/dev/null\n"
    "        mapfile -t COMPREPLY < <(compgen -f -- \"$current\")\n"
    "        return 0\n"
    "    fi\n"
    "    mapfile -t COMPREPLY < <(compgen -P \"$prefix\" -W \"$words\" -- "
    "\"${current#\"$prefix\"}\")\n"
    "    [[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace 2>/dev/null\n"
    "    return 0\n"
    "}\n"
    "complete -F _chrontelctl chrontelctl\n";

/* Prints a list of names as one quoted word of the shell. */
static void print_words(struct text *list, const char *suffix)
{
    const char *separator = "";

    print("'");
    for (const char *name = strtok(list->chars, ", "); name != NULL; name = strtok(NULL, ", ")) {
        print("%s%s%s", separator, name, suffix);
        separator = " ";
    }
    print("'");
}

static void list_operands(enum operand operand, struct text *list)
{
    switch (operand) {
    case OPERAND_PART:
        chip_kind.list(NULL, list);
        break;
    case OPERAND_FILE:
        append(list, "FILE");
        break;
    case OPERAND_CONTROL:
        append_choices(list, &control_choices, EVERY_CHOICE);
        break;
    case OPERAND_POWER:
        append_choices(list, &power_choices, EVERY_CHOICE);
        break;
    case OPERAND_PATTERN:
        append_choices(list, &pattern_choices, EVERY_CHOICE);
        break;
    case OPERAND_NONE:
        break;
    }
}

static void print_command_case(const char *pattern, uint32_t groups, struct text *operands)
{
    struct text names = {0};

    for (size_t index = 0; index < option_count; index++) {
        if (((groups | BIT(GROUP_GENERAL)) & BIT(options[index].group)) != 0) {
            append(&names, " --%s", options[index].name);
        }
    }
    print("    %s) options=", pattern);
    print_words(&names, "");
    print(" operands=");
    print_words(operands, "");
    print(" ;;\n");
}

static void print_option_case(const struct option *option)
{
    struct text names = {0};

    print("    --%s) words=", option->name);
    if (option->group == GROUP_CONTROLS) {
        list_operands(OPERAND_CONTROL, &names);
        print_words(&names, "=");
    } else if (strcmp(option->value_name, "FILE") == 0) {
        print("FILE");
    } else if (strcmp(option->value_name, "BUS") == 0) {
        print("\"sim $(compgen -G '/dev/i2c-*')\"");
    } else {
        list_values(option, &names);
        print_words(&names, "");
    }
    if (strstr(option->value_name, ",...") != NULL) {
        print(" prefix=${current%%\"${current##*,}\"}");
    }
    print(" ;;\n");
}

void print_bash_completion(void)
{
    struct text names = {0};

    for (size_t index = 0; index < command_count; index++) {
        append(&names, "%s ", commands[index].name);
    }
    print("# Completion of chrontelctl, from 'chrontelctl help bash-completion'.\n%s"
          "    for word in \"${COMP_WORDS[@]:1:COMP_CWORD - 1}\"; do\n"
          "        [[ -n $command || ' %shelp ' != *\" $word \"* ]] || command=$word\n"
          "    done\n"
          "    case $command in\n",
          reading_the_line, names.chars);
    for (size_t index = 0; index < command_count; index++) {
        struct text operands = {0};

        list_operands(commands[index].operand, &operands);
        print_command_case(commands[index].name, commands[index].groups, &operands);
    }
    append(&names, "help");
    print_command_case("*", 0, &names);
    print("    esac\n    case $previous in\n");
    for (size_t index = 0; index < option_count; index++) {
        if (options[index].value_name != NULL) {
            print_option_case(&options[index]);
        }
    }
    print("%s", answering);
}
