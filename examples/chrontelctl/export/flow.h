/* SPDX-License-Identifier: MIT */
/* All that the library may do on the bus for one start-up, as a flow chart. It is learnt from the
 * outside, so nothing here knows a chip. */
#ifndef CHRONTELCTL_EXPORT_FLOW_H
#define CHRONTELCTL_EXPORT_FLOW_H

#include "replay.h"

#define MAX_NODES 4096

enum node_kind {
    NODE_NOTHING, /* Nothing leads to one of these in a finished flow. */
    NODE_WRITE,   /* Sets the masked bits, and keeps the rest. */
    NODE_WAIT,
    NODE_TEST,    /* Matches if the masked bits are the value. */
    NODE_COMPARE, /* Matches if this register and the one in `value` hold the same. */
    NODE_END
};

struct node {
    enum node_kind kind;
    uint8_t address;
    uint8_t mask;
    uint32_t value; /* Also the microseconds of a wait, and the status at the end. */
    bool opening;   /* It is a part of chrontel_open(). */
    bool polls;     /* It is a test that follows a wait. */
    bool doomed;    /* From here, the library would fail even on a healthy chip. */
    struct node *next;
    struct node *on_match;
};

/* It must not move. */
struct flow {
    struct node *first;
    uint8_t id_address;
    struct bursts bursts;
    size_t count;
    struct node nodes[MAX_NODES];
};

/* Gives false, and the reason, if the library does what a flow chart can't say. */
bool learn_flow(const struct start_up *start_up, struct flow *flow, struct text *reason);

#endif
