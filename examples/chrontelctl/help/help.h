/* SPDX-License-Identifier: MIT */
/* What the tool says about itself. It all comes from the tables of commands and options. */
#ifndef CHRONTELCTL_HELP_H
#define CHRONTELCTL_HELP_H

#include "../commands.h"
#include "../options/option.h"

extern const char tool_summary[];
extern const char exit_statuses[];
extern const char *const group_titles[GROUP_COUNT];

/* Adds to a list the names that an option takes, if it takes names. */
void list_values(const struct option *option, struct text *list);

void print_overview(void);
void print_help(const struct command *command);
void print_man_page(void);
void print_bash_completion(void);

#endif
