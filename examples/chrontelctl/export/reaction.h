/* SPDX-License-Identifier: MIT */
/* What the library makes of one read, found by giving it every answer. */
#ifndef CHRONTELCTL_EXPORT_REACTION_H
#define CHRONTELCTL_EXPORT_REACTION_H

#include "replay.h"

#define MAX_CASES 8

enum reaction_kind {
    REACTION_KEEPS,    /* It goes on alike, but for bits that it writes back or a time it waits. */
    REACTION_BRANCHES, /* It does something else for some values. */
    REACTION_COMPARES  /* It branches on whether the next read gives the same value. */
};

/* The values whose masked bits are `value`. */
struct value_case {
    uint8_t mask;
    uint8_t value;
};

struct reaction {
    enum reaction_kind kind;
    /* Keeps: two answers that differ in just the kept bits, and bring out every write and the
     * longest wait. Branches: the first is an answer that is in no case. Compares: the next read's
     * address is the first. */
    uint8_t samples[2];
    size_t case_count;
    struct value_case cases[MAX_CASES];
};

/* A read, and the way to it. */
struct question {
    const struct start_up *start_up;
    const struct stand_in *stand_in;
    struct answers *earlier; /* It is left as it was. */
    uint8_t address;
};

/* False if no script can do the same. */
bool find_reaction(const struct question *question, struct reaction *reaction);

/* A hash of all that the library does after this answer. */
uint64_t course_after(const struct question *question, uint8_t answer);

uint64_t hash_event(uint64_t hash, const struct event *event);

#endif
