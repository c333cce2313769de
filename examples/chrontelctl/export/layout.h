/* SPDX-License-Identifier: MIT */
/* A flow chart laid out as a row of instructions that only skip forwards. */
#ifndef CHRONTELCTL_EXPORT_LAYOUT_H
#define CHRONTELCTL_EXPORT_LAYOUT_H

#include "script.h"

#define MAX_INSTRUCTIONS (5 * MAX_NODES)

#define WRITE_ONE (CHRONTEL_SCRIPT_WRITE + 1)

/* A step of a script, but that a write has one value, and nothing repeats. */
struct instruction {
    uint8_t code; /* A test has no count yet. */
    enum purpose purpose;
    uint8_t address;
    uint8_t mask;
    uint32_t value;
    size_t target; /* The index of the instruction that a test skips to; 0 for any other. */
};

struct layout {
    size_t count;
    struct instruction items[MAX_INSTRUCTIONS];
};

/* False if the flow has a circle, or ends with a status that no step gives. */
bool lay_out(const struct flow *flow, struct layout *layout);

#endif
