/* SPDX-License-Identifier: MIT */
/* Runs the library on a bus whose answers are dictated, to see what it does about each. */
#ifndef CHRONTELCTL_EXPORT_REPLAY_H
#define CHRONTELCTL_EXPORT_REPLAY_H

#include "../start_up.h"

#define MAX_EVENTS  4096
#define BYTE_VALUES 256
#define DEAD_BUS    0xFF /* What every register reads as when nothing drives the data line. */

enum event_kind {
    EVENT_WRITE,
    EVENT_READ,
    EVENT_WAIT,
    EVENT_END
};

struct event {
    enum event_kind kind;
    uint8_t address; /* As it is sent, with any flag bits. */
    uint32_t value;  /* The byte written, the microseconds waited, or the status at the end. */
};

/* What the library does after the last dictated answer, one register at a time. */
struct trace {
    size_t count;
    size_t opening; /* How many of the events belong to chrontel_open(). */
    struct event events[MAX_EVENTS];
};

/* What each register answered on a simulated chip. It serves every read that is not dictated. */
struct stand_in {
    uint8_t values[BYTE_VALUES];
    size_t identity_count;
    uint8_t identity[8]; /* The registers that chrontel_open() read. */
};

struct answers {
    size_t count;
    uint8_t values[MAX_EVENTS];
};

/* Where the library bursts, by the register byte of a single write. */
struct bursts {
    bool goes_on[BYTE_VALUES];       /* To the next register. */
    uint8_t first_byte[BYTE_VALUES]; /* The register byte of a burst that starts here. */
};

/* Gives the status with which the library left the simulated chip. */
enum chrontel_status make_stand_in(const struct start_up *start_up, struct chrontel_sim *sim,
                                   struct stand_in *stand_in);

/* A trace that would be too long ends with a bus fault. */
void replay(const struct start_up *start_up, const struct stand_in *stand_in,
            const struct answers *answers, struct trace *trace);

void find_bursts(const struct start_up *start_up, const struct stand_in *stand_in,
                 struct bursts *bursts);

#endif
