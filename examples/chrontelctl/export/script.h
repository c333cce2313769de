/* SPDX-License-Identifier: MIT */
/* A start-up as a script for chrontel_play(). */
#ifndef CHRONTELCTL_EXPORT_SCRIPT_H
#define CHRONTELCTL_EXPORT_SCRIPT_H

#include <chrontel/script.h>

#include "flow.h"

#define MAX_SCRIPT_SIZE 4096

/* What a step is there for, where its bytes don't tell. */
enum purpose {
    PURPOSE_PLAIN,
    PURPOSE_IDENTITY,
    PURPOSE_POLL,
    PURPOSE_DEAD_BUS
};

struct script {
    size_t size;
    uint8_t bytes[MAX_SCRIPT_SIZE];
    enum purpose purposes[MAX_SCRIPT_SIZE]; /* By the offset of each step. */
};

/* Learns the script from the library, and compares the two on simulated chips. A refusal is
 * explained on stderr. */
bool make_script(const struct start_up *start_up, struct script *script);

/* Gives false, and the reason, if the flow does not fit the format. */
bool assemble_script(const struct flow *flow, uint8_t device, struct script *script,
                     struct text *reason);

void print_script(const struct start_up *start_up, const struct script *script);

#endif
