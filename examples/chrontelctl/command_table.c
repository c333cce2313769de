/* SPDX-License-Identifier: MIT */
#include "commands.h"
#include "options/option.h"

#define ON_A_BUS    (BIT(GROUP_CHIP) | BIT(GROUP_BUS) | BIT(GROUP_SIM))
#define PICTURE     (BIT(GROUP_BOARD) | BIT(GROUP_PANEL) | BIT(GROUP_MODE))
#define WITH_A_MODE (BIT(GROUP_CHIP) | PICTURE)

const struct command commands[] = {
    {"chips", "[PART]", "List the chips, or describe one",
     "With a part, it lists the standards, outputs, formats, controls and patterns.",
     "chips ch7026", command_chips, 0, OPERAND_PART, 1, false},
    {"modes", "--chip PART [OPTIONS]", "List a chip's modes, with the timing of each",
     "A chip that takes any size lists typical ones. --standard, --output and the board's options\n"
     "leave only the modes that work with them.",
     "modes --chip ch7003 --standard pal", command_modes, WITH_A_MODE, OPERAND_NONE, 0, true},
    {"registers", "--chip PART", "Print a chip's register map",
     "Each line has a field's address, bits, name, value after reset, evidence and meaning. A "
     "field\n"
     "that is spread over several registers has a line in each.",
     "registers --chip ch7024", command_registers, BIT(GROUP_CHIP), OPERAND_NONE, 0, true},
    {"plan", "--chip PART [OPTIONS] [FILE]", "Work out a mode, with no bus",
     "It prints the timing that the host must send, the picture, the errors and the registers.\n"
     "--emit and --svg write to FILE, or else to standard output.",
     "plan --chip ch7024 --xtal 12MHz --mode 320x240 --pclk 12MHz --standard pal", command_plan,
     WITH_A_MODE | BIT(GROUP_CONTROLS) | BIT(GROUP_PLAN), OPERAND_FILE, 1, true},
    {"apply", "--bus BUS --chip PART [OPTIONS]", "Program a mode and switch it on",
     "On a simulated chip it prints what the TV sees, and fails if that does not lock.",
     "apply --bus sim:tv.txt --chip ch7026 --mode 640x480 --standard pal", command_apply,
     ON_A_BUS | PICTURE | BIT(GROUP_CONTROLS), OPERAND_NONE, 0, true},
    {"probe", "--bus BUS [OPTIONS]", "Tell which chip answers",
     "It only reads, at 0x75 and 0x76 unless --addr is given. With --chip, it fails unless that\n"
     "chip is there.",
     "probe --bus sim --sim-chip ch7017", command_probe, ON_A_BUS, OPERAND_NONE, 0, false},
    {"detect", "--bus BUS [OPTIONS]", "Sense what is plugged in",
     "An analog picture drops out for up to 100 ms meanwhile.",
     "detect --bus sim --chip ch7003 --sim-tv svideo", command_detect, ON_A_BUS | BIT(GROUP_DETECT),
     OPERAND_NONE, 0, false},
    {"get", "--bus BUS [OPTIONS] [CONTROL]...", "Read picture controls",
     "It prints the value of each control named, or a table of them all with their ranges.",
     "get --bus sim:tv.txt brightness", command_get, ON_A_BUS, OPERAND_CONTROL, MAX_OPERANDS,
     false},
    {"set", "--bus BUS [OPTIONS] CONTROL VALUE...", "Adjust the running picture",
     "CONTROL=VALUE does too, and a value may be 'default'. Nothing is written unless all are "
     "valid.",
     "set --bus sim:tv.txt brightness 140 h-position -3", command_set, ON_A_BUS, OPERAND_CONTROL,
     MAX_OPERANDS, false},
    {"power", "--bus BUS [OPTIONS] [on|blanked|off]", "Set or print the power state",
     "--output picks the panel (lvds) or the other output, and tells 'on' which DACs to power.\n"
     "Without it, 'on' powers the DACs that have a load, or all if none has.",
     "power --bus sim:tv.txt on --output cvbs", command_power, ON_A_BUS, OPERAND_POWER, 1, false},
    {"pattern", "--bus BUS [OPTIONS] PATTERN", "Show a test pattern",
     "'none' brings back the host's picture. 'chrontelctl chips PART' lists a chip's patterns.",
     "pattern --bus sim:tv.txt colour-bars", command_pattern, ON_A_BUS, OPERAND_PATTERN, 1, false},
    {"dump", "--bus BUS [OPTIONS]", "Print the registers, as i2cdump does",
     "A second page follows the line '# page 1'.", "dump --bus sim:tv.txt", command_dump, ON_A_BUS,
     OPERAND_NONE, 0, false},
    {"decode", "--chip PART [OPTIONS] [FILE]", "Explain a set of registers",
     "It reads i2cdump output, C, Verilog and VHDL source, plain pairs, i2cset and U-Boot\n"
     "commands, scripts, and sigrok, Saleae and kernel captures, from FILE or standard input; or\n"
     "a running chip, with --bus. If a file leaves a choice, it prints the option to add. Give\n"
     "--xtal and --pclk if you know them.",
     "decode --chip ch7026 tv.txt", command_decode, ON_A_BUS | PICTURE | BIT(GROUP_DECODE),
     OPERAND_FILE, 1, false},
};

const size_t command_count = LENGTH(commands);
