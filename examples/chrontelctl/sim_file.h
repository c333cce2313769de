/* SPDX-License-Identifier: MIT */
/* The file of --bus sim:FILE. docs/chrontelctl.md fixes its format, which every later release must
 * open. Each failure is explained on stderr. */
#ifndef CHRONTELCTL_SIM_FILE_H
#define CHRONTELCTL_SIM_FILE_H

#include <chrontel/backends/sim.h>
#include <chrontel/chip.h>

#include "print.h"

struct sim_file {
    struct text name; /* Fit to be printed. */
    char *contents;
    size_t size;                      /* 0 if the file is empty or absent. */
    const struct chrontel_chip *chip; /* NULL if it does not name its part. */
};

/* Reads the file into memory, which close_sim_file() frees, also after a failure. */
bool open_sim_file(struct sim_file *file, const char *path);
void close_sim_file(struct sim_file *file);

/* Gives a simulated `chip` the file's registers, and such wiring as the file states. */
bool load_sim_file(const struct sim_file *file, const struct chrontel_chip *chip,
                   struct chrontel_sim *sim);

/* The contents of the file for a chip as it is now. */
void append_sim_state(struct text *text, const struct chrontel_chip *chip,
                      const struct chrontel_sim *sim);

#endif
