/* SPDX-License-Identifier: MIT */
#include "help.h"

#include <string.h>

#define HELP_WIDTH  100
#define HELP_INDENT 26

const char *const group_titles[GROUP_COUNT] = {
    [GROUP_CHIP] = "Chip",         [GROUP_BUS] = "Bus",          [GROUP_SIM] = "Simulator",
    [GROUP_BOARD] = "Board",       [GROUP_PANEL] = "LVDS panel", [GROUP_MODE] = "Mode",
    [GROUP_PLAN] = "Export",       [GROUP_DETECT] = "Detection", [GROUP_GENERAL] = "General",
    [GROUP_CONTROLS] = "Controls", [GROUP_DECODE] = "Reading"};

const char tool_summary[] = "Plans, applies and inspects the settings of a Chrontel TV encoder";
const char exit_statuses[] =
    "The exit status is 0 on success, 1 for a refusal or a device error, 2 for bad usage.";

void list_values(const struct option *option, struct text *list)
{
    if (option->kind->list != NULL) {
        option->kind->list(option, list);
    }
}

void print_overview(void)
{
    print("Usage: chrontelctl COMMAND [OPTIONS]\n%s.\n\n", tool_summary);
    for (size_t index = 0; index < command_count; index++) {
        print("  %-11s%s\n", commands[index].name, commands[index].summary);
    }
    print("\n'chrontelctl COMMAND --help' gives a command's options; --version gives the version.\n"
          "%s\n"
          "\nExample:\n  chrontelctl apply --bus sim --chip ch7003 --mode 640x480\n",
          exit_statuses);
}

static void print_option(const struct option *option)
{
    struct text heading = {0};
    struct text names = {0};
    size_t column = HELP_WIDTH;

    append(&heading, "--%s %s", option->name, option->value_name != NULL ? option->value_name : "");
    print("  %-*s %s", HELP_INDENT - 3, heading.chars, option->help);
    list_values(option, &names);
    for (const char *name = strtok(names.chars, " "); name != NULL; name = strtok(NULL, " ")) {
        if (column + 1 + strlen(name) > HELP_WIDTH) {
            column = HELP_INDENT + 1;
            print("\n%*s", (int)column, "");
        }
        print(" %s", name);
        column += 1 + strlen(name);
    }
    print("\n");
}

void print_help(const struct command *command)
{
    print("Usage: chrontelctl %s %s\n%s.\n%s\n\nExample:\n  chrontelctl %s\n", command->name,
          command->usage, command->summary, command->details, command->example);
    for (uint32_t group = 0; group < GROUP_COUNT; group++) {
        if ((command->groups & BIT(group)) == 0) {
            continue;
        }
        print("\n%s:\n", group_titles[group]);
        for (size_t index = 0; index < option_count; index++) {
            if (options[index].group == group) {
                print_option(&options[index]);
            }
        }
    }
}
