/* SPDX-License-Identifier: MIT */
/* A plan in forms that need no library: its start-up sequence, the host's timing, and a drawing. */
#ifndef CHRONTELCTL_EXPORT_H
#define CHRONTELCTL_EXPORT_H

#include "../start_up.h"

#define MAX_STEPS (256 + 4 * MAX_OVERRIDES)

/* One register write, and the wait after it. */
struct step {
    uint8_t address; /* As it is sent, with any flag bits. */
    uint8_t value;
    uint8_t assumed; /* Bits that the library would read and keep, and whose value is not known. */
    bool polled;     /* The wait stands for a poll, and is as long as that may take. */
    uint32_t wait_us;
};

struct sequence {
    size_t count;
    struct step steps[MAX_STEPS];
};

/* Runs the library on simulated chips. A failure, and each assumption, is explained on stderr. */
bool record_sequence(const struct start_up *start_up, struct sequence *sequence);

/* As a C table, a shell script or a ROM, by --emit. */
void print_listing(const struct start_up *start_up, const struct sequence *sequence);
void print_json(const struct start_up *start_up, const struct sequence *sequence);
void print_svg(const struct start_up *start_up);

/* The host's timing, as a display-timings node and as an entry of fb.modes. */
void print_devicetree(const struct start_up *start_up);
void print_fb_mode(const struct start_up *start_up);

/* The options, the host's timing and the warnings, each on a line between these comment marks. */
void print_origin(const struct start_up *start_up, const char *start, const char *end);

/* Takes the lowest bit out of a set that is not empty, and gives that warning in words. */
const char *next_warning(uint32_t *warnings);

#endif
