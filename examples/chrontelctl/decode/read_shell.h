/* SPDX-License-Identifier: MIT */
/* Between the shell's syntax and the commands of i2c-tools. */
#ifndef CHRONTELCTL_READ_SHELL_H
#define CHRONTELCTL_READ_SHELL_H

#include "read.h"

/* The device that a script has written to. It may also write to others, but not to two encoders. */
struct shell_target {
    uint32_t line; /* 0 until there is one. */
    char name[96];
    char bus[48]; /* The one that U-Boot's "i2c dev" has chosen. */
};

/* One command, with its quotes removed and its variables replaced. */
struct shell_command {
    struct reader *reader;
    struct shell_target *target;
    uint32_t line;
    bool conditional; /* It may run once, never or many times. */
};

/* Whether a word is such as w2@0x76, with which a trace's line starts. */
bool is_message(struct span word);

/* Whether the words after "i2c" are such as "mw 76". */
bool is_u_boot_write(struct span arguments);

bool run_u_boot_i2c(const struct shell_command *command, struct span arguments);
bool run_i2cset(const struct shell_command *command, struct span arguments);
bool run_i2ctransfer(const struct shell_command *command, struct span arguments);
bool run_messages(const struct shell_command *command, struct span bus, struct span messages);

#endif
