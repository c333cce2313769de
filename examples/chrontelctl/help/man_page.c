/* SPDX-License-Identifier: MIT */
/* chrontelctl(1), in roff. */
#include "help.h"

/* A hyphen must stay one that can be pasted into a shell, and a line must not start as a request.
 */
static void print_escaped(const char *text)
{
    for (const char *next = text; *next != '\0'; next++) {
        if (*next == '-') {
            print("\\-");
        } else if (*next == '\\') {
            print("\\e");
        } else if (*next == '\'') {
            print("\\(aq");
        } else if (*next == '.' && (next == text || next[-1] == '\n')) {
            print("\\&.");
        } else {
            print("%c", *next);
        }
    }
}

static void print_between(const char *before, const char *text, const char *after)
{
    print("%s", before);
    print_escaped(text);
    print("%s", after);
}

static void print_command(const struct command *command)
{
    struct text groups = {0};

    print_between(".TP\n\\fB", command->name, "\\fR");
    print_between(" ", command->usage, "\n");
    print_between("", command->summary, ".\n");
    print_between("", command->details, "\n");
    for (uint32_t group = 0; group < GROUP_COUNT; group++) {
        if ((command->groups & BIT(group)) != 0) {
            append_item(&groups, ", ", group_titles[group]);
        }
    }
    if (groups.length != 0) {
        print_between(".IP\nIts options are under ", groups.chars, ".\n");
    }
}

static void print_option(const struct option *option)
{
    struct text names = {0};

    print_between(".TP\n\\fB\\-\\-", option->name, "\\fR");
    if (option->value_name != NULL) {
        print_between(" \\fI", option->value_name, "\\fR");
    }
    print_between("\n", option->help, ".\n");
    list_values(option, &names);
    if (names.length != 0) {
        print_between("It takes ", names.chars, ".\n");
    }
}

void print_man_page(void)
{
    print(".TH CHRONTELCTL 1 \"\" \"libchrontel %d.%d.%d\" \"User Commands\"\n.nh\n.ad l\n",
          CHRONTEL_VERSION_MAJOR, CHRONTEL_VERSION_MINOR, CHRONTEL_VERSION_PATCH);
    print_between(".SH NAME\nchrontelctl \\- ", tool_summary, "\n");
    print(".SH SYNOPSIS\n.B chrontelctl\n.I COMMAND\n.RI [ OPTIONS ]\n"
          ".SH DESCRIPTION\n"
          "Describe the board and the picture, and\n.B chrontelctl\ncomputes the encoder's "
          "registers.\nIt reaches a chip through i2c\\-dev, or simulates one and its display.\n"
          ".SH COMMANDS\n");
    for (size_t index = 0; index < command_count; index++) {
        print_command(&commands[index]);
    }
    print(".TP\n\\fBhelp\\fR [COMMAND|man\\-page|bash\\-completion]\n"
          "Describe a command, or print this page or the completion for bash.\n"
          ".SH OPTIONS\n");
    for (uint32_t group = 0; group < GROUP_COUNT; group++) {
        print_between(".SS ", group_titles[group], "\n");
        for (size_t index = 0; index < option_count; index++) {
            if (options[index].group == group) {
                print_option(&options[index]);
            }
        }
    }
    print_between(".SH EXIT STATUS\n", exit_statuses, "\n");
    print(".SH EXAMPLES\n");
    for (size_t index = 0; index < command_count; index++) {
        print_between(".HP\nchrontelctl ", commands[index].example, "\n");
    }
    print(".SH SEE ALSO\n.BR i2cdump (8),\n.BR i2ctransfer (8)\n");
}
