/* SPDX-License-Identifier: MIT */
/* What apply does to a chip, and plan describes: a planned mode with the controls of --control. */
#ifndef CHRONTELCTL_START_UP_H
#define CHRONTELCTL_START_UP_H

#include <chrontel/backends/sim.h>

#include "planning.h"
#include "settings.h"

struct start_up {
    const struct request *request;
    struct plan plan; /* Its registers include the controls. */
    struct settings controls;
};

/* Plans, and checks the controls on a simulated chip. Failures and warnings go to stderr. */
enum outcome prepare_start_up(const struct request *request, struct start_up *start_up);

enum chrontel_status open_chip(const struct start_up *start_up, struct chrontel_device *device,
                               const struct chrontel_bus *bus);

/* Sets the mode and the controls of a device that has just been opened. */
enum chrontel_status show_picture(const struct start_up *start_up, struct chrontel_device *device);

/* Both of those. */
enum chrontel_status start_chip(const struct start_up *start_up, struct chrontel_device *device,
                                const struct chrontel_bus *bus);

/* Powers up a simulated chip that is wired for the plan. */
void simulate_chip(const struct start_up *start_up, struct chrontel_sim *sim, uint32_t seed);

/* Makes whatever the library polls for never come. */
void make_never_ready(struct chrontel_sim *sim);

/* The options of plan that give this start-up. */
void append_start_up_options(struct text *text, const struct start_up *start_up);

#endif
