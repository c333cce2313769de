/* SPDX-License-Identifier: MIT */
#ifndef CHRONTELCTL_NEAREST_H
#define CHRONTELCTL_NEAREST_H

#include "../trial.h"

/* Changes a refused request as little as it can, one cause at a time, and gives its plan. */
bool find_nearest(struct request *request, struct plan *plan);

#endif
