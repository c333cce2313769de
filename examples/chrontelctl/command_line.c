/* SPDX-License-Identifier: MIT */
/* Finds the command, checks what it was given, and describes it. */
#include <string.h>

#include "commands.h"
#include "options/option.h"
#include "values.h"

#define HELP_WIDTH  100
#define HELP_INDENT 26

#define ON_A_BUS    (BIT(GROUP_CHIP) | BIT(GROUP_BUS) | BIT(GROUP_SIM))
#define PICTURE     (BIT(GROUP_BOARD) | BIT(GROUP_PANEL) | BIT(GROUP_MODE))
#define WITH_A_MODE (BIT(GROUP_CHIP) | PICTURE)
#define FOR_SOME_COMMANDS                                                                          \
    (BIT(GROUP_CONTROLS) | BIT(GROUP_PLAN) | BIT(GROUP_DECODE) | BIT(GROUP_DETECT))

struct command {
    const char *name;
    const char *usage;
    const char *summary;
    const char *details;
    const char *example;
    enum outcome (*run)(struct request *request);
    uint32_t groups; /* The options that its help shows. */
    size_t max_operands;
    bool needs_chip;
};

static const struct command commands[] = {
    {"chips", "[PART]", "List the chips, or describe one",
     "With a part, it lists the standards, outputs, formats, controls and patterns.",
     "chips ch7026", command_chips, 0, 1, false},
    {"modes", "--chip PART [OPTIONS]", "List a chip's modes, with the timing of each",
     "A chip that takes any size lists typical ones. --standard, --output and the board's options\n"
     "leave only the modes that work with them.",
     "modes --chip ch7003 --standard pal", command_modes, WITH_A_MODE, 0, true},
    {"plan", "--chip PART [OPTIONS] [FILE]", "Work out a mode, with no bus",
     "It prints the timing that the host must send, the picture, the errors and the registers.\n"
     "--emit and --svg write to FILE, or else to standard output.",
     "plan --chip ch7024 --xtal 12MHz --mode 320x240 --pclk 12MHz --standard pal", command_plan,
     WITH_A_MODE | BIT(GROUP_CONTROLS) | BIT(GROUP_PLAN), 1, true},
    {"apply", "--bus BUS --chip PART [OPTIONS]", "Program a mode and switch it on",
     "On a simulated chip it prints what the TV sees, and fails if that does not lock.",
     "apply --bus sim:tv.txt --chip ch7026 --mode 640x480 --standard pal", command_apply,
     ON_A_BUS | PICTURE | BIT(GROUP_CONTROLS), 0, true},
    {"probe", "--bus BUS [OPTIONS]", "Tell which chip answers",
     "It only reads, at 0x75 and 0x76 unless --addr is given. With --chip, it fails unless that\n"
     "chip is there.",
     "probe --bus sim --sim-chip ch7017", command_probe, ON_A_BUS, 0, false},
    {"detect", "--bus BUS [OPTIONS]", "Sense what is plugged in",
     "An analog picture drops out for up to 100 ms meanwhile.",
     "detect --bus sim --chip ch7003 --sim-tv svideo", command_detect, ON_A_BUS | BIT(GROUP_DETECT),
     0, false},
    {"get", "--bus BUS [OPTIONS] [CONTROL]...", "Read picture controls",
     "It prints the value of each control named, or a table of them all with their ranges.",
     "get --bus sim:tv.txt brightness", command_get, ON_A_BUS, MAX_OPERANDS, false},
    {"set", "--bus BUS [OPTIONS] CONTROL VALUE...", "Adjust the running picture",
     "CONTROL=VALUE does too, and a value may be 'default'. Nothing is written unless all are "
     "valid.",
     "set --bus sim:tv.txt brightness 140 h-position -3", command_set, ON_A_BUS, MAX_OPERANDS,
     false},
    {"power", "--bus BUS [OPTIONS] [on|blanked|off]", "Set or print the power state",
     "--output picks the panel (lvds) or the other output, and tells 'on' which DACs to power.\n"
     "Without it, 'on' powers the DACs that have a load, or all if none has.",
     "power --bus sim:tv.txt on --output cvbs", command_power, ON_A_BUS, 1, false},
    {"pattern", "--bus BUS [OPTIONS] PATTERN", "Show a test pattern",
     "'none' brings back the host's picture. 'chrontelctl chips PART' lists a chip's patterns.",
     "pattern --bus sim:tv.txt colour-bars", command_pattern, ON_A_BUS, 1, false},
    {"dump", "--bus BUS [OPTIONS]", "Print the registers, as i2cdump does",
     "A second page follows the line '# page 1'.", "dump --bus sim:tv.txt", command_dump, ON_A_BUS,
     0, false},
    {"decode", "--chip PART [OPTIONS] [FILE]", "Explain a set of registers",
     "It reads i2cdump output, C tables, i2cset and i2ctransfer scripts and traces, from FILE or\n"
     "standard input; or a running chip, with --bus. Give --xtal and --pclk if you know them.",
     "decode --chip ch7026 tv.txt", command_decode, ON_A_BUS | PICTURE | BIT(GROUP_DECODE), 1,
     false},
};

static void print_overview(void)
{
    print("Usage: chrontelctl COMMAND [OPTIONS]\n"
          "Plans, applies and inspects the settings of a Chrontel TV encoder.\n\n");
    for (size_t index = 0; index < LENGTH(commands); index++) {
        print("  %-9s%s\n", commands[index].name, commands[index].summary);
    }
    print("\n'chrontelctl COMMAND --help' gives a command's options; --version gives the version.\n"
          "The exit status is 0 on success, 1 for a refusal or a device error, 2 for bad usage.\n"
          "\nExample:\n  chrontelctl apply --bus sim --chip ch7003 --mode 640x480\n");
}

static void print_option(const struct option *option)
{
    struct text heading = {0};
    struct text names = {0};
    size_t column = HELP_WIDTH;

    append(&heading, "--%s %s", option->name, option->value_name != NULL ? option->value_name : "");
    print("  %-*s %s", HELP_INDENT - 3, heading.chars, option->help);
    if (option->kind->list != NULL) {
        option->kind->list(option, &names);
    }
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

static void print_help(const struct command *command)
{
    static const char *const titles[GROUP_COUNT] = {
        [GROUP_CHIP] = "Chip",         [GROUP_BUS] = "Bus",          [GROUP_SIM] = "Simulator",
        [GROUP_BOARD] = "Board",       [GROUP_PANEL] = "LVDS panel", [GROUP_MODE] = "Mode",
        [GROUP_PLAN] = "Export",       [GROUP_DETECT] = "Detection", [GROUP_GENERAL] = "General",
        [GROUP_CONTROLS] = "Controls", [GROUP_DECODE] = "Reading"};

    print("Usage: chrontelctl %s %s\n%s.\n%s\n\nExample:\n  chrontelctl %s\n", command->name,
          command->usage, command->summary, command->details, command->example);
    for (uint32_t group = 0; group < GROUP_COUNT; group++) {
        if ((command->groups & BIT(group)) == 0) {
            continue;
        }
        print("\n%s:\n", titles[group]);
        for (size_t index = 0; index < option_count; index++) {
            if (options[index].group == group) {
                print_option(&options[index]);
            }
        }
    }
}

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

    for (size_t index = 0; index < LENGTH(commands); index++) {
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
    if (request.help && name == NULL) {
        print_overview();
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
