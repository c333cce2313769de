/* SPDX-License-Identifier: MIT */
/* The names of the values of each enum, on the command line and in C. */
#ifndef CHRONTELCTL_CHOICES_H
#define CHRONTELCTL_CHOICES_H

#include "../print.h"

#define EVERY_CHOICE UINT32_MAX

struct choice {
    const char *constant;
    const char *name;
};

/* clang-format off */
#define CONSTANT(constant)    [constant] = {#constant, NULL}
#define NAMED(constant, name) [constant] = {#constant, name}
/* clang-format on */

struct choices {
    const char *noun;
    uint32_t count;
    const struct choice *table;                  /* By value. */
    const char *(*library_name)(uint32_t value); /* If there is one, it names them. */
};

extern const struct choices format_choices, data_bus_choices, alignment_choices, order_choices,
    level_choices, sync_source_choices, sync_output_choices, clock_role_choices, subcarrier_choices,
    termination_choices, buffered_clock_choices, panel_format_choices, dither_choices,
    standard_choices, output_choices, rotation_choices, control_choices, pattern_choices,
    power_choices, load_choices, polarity_choices, fitting_choices, aspect_choices;
/* By bit number. */
extern const struct choices supply_choices;

const char *choice_name(const struct choices *choices, uint32_t value);

bool find_choice(const struct choices *choices, const char *word, uint32_t *value);

/* As find_choice(), but a failure lists the valid names on stderr. */
bool parse_choice(const struct choices *choices, const char *word, uint32_t *value);

/* Adds to a list the names of the values whose bit is in `set`, but for "default". */
void append_choices(struct text *list, const struct choices *choices, uint32_t set);

#endif
