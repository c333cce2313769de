/* SPDX-License-Identifier: MIT */
/* The commands. Each gets a request whose operands start after the command's name, and have been
 * counted. */
#ifndef CHRONTELCTL_COMMANDS_H
#define CHRONTELCTL_COMMANDS_H

#include "request.h"

/* What a command's operands name. */
enum operand {
    OPERAND_NONE,
    OPERAND_PART,
    OPERAND_FILE,
    OPERAND_CONTROL,
    OPERAND_POWER,
    OPERAND_PATTERN
};

struct command {
    const char *name;
    const char *usage;
    const char *summary;
    const char *details;
    const char *example;
    enum outcome (*run)(struct request *request);
    uint32_t groups; /* The options that its help shows. */
    enum operand operand;
    size_t max_operands;
    bool needs_chip;
};

/* The command line, the help, the manual page and the completion all read this table. */
extern const struct command commands[];
extern const size_t command_count;

enum outcome command_chips(struct request *request);
enum outcome command_modes(struct request *request);
enum outcome command_registers(struct request *request);
enum outcome command_plan(struct request *request);
enum outcome command_apply(struct request *request);
enum outcome command_probe(struct request *request);
enum outcome command_detect(struct request *request);
enum outcome command_get(struct request *request);
enum outcome command_set(struct request *request);
enum outcome command_power(struct request *request);
enum outcome command_pattern(struct request *request);
enum outcome command_dump(struct request *request);
enum outcome command_decode(struct request *request);

/* The whole tool, given the words that follow the program's name. */
enum outcome run_command_line(size_t count, const char *const *words);

#endif
