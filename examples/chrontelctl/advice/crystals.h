/* SPDX-License-Identifier: MIT */
/* The crystals that the planner takes for a request that it refused for its own. */
#ifndef CHRONTELCTL_CRYSTALS_H
#define CHRONTELCTL_CRYSTALS_H

#include "../trial.h"

/* "12MHz, 13MHz", or "2.3MHz to 64MHz". Nothing if there are none. */
void append_crystals(struct text *text, const struct request *request, const struct plan *refused);

/* The one that is nearest to the request's, or to the chip's usual one; 0 if there are none. */
uint32_t nearest_crystal(const struct request *request, const struct plan *refused);

#endif
