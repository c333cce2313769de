/* SPDX-License-Identifier: MIT */
/* What the tool says about itself. It all comes from the tables of commands and options. */
#ifndef CHRONTELCTL_HELP_H
#define CHRONTELCTL_HELP_H

#include "../commands.h"

void print_overview(void);
void print_help(const struct command *command);

#endif
