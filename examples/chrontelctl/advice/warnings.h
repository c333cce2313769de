/* SPDX-License-Identifier: MIT */
#ifndef CHRONTELCTL_WARNINGS_H
#define CHRONTELCTL_WARNINGS_H

#include "../trial.h"

/* Gives each of a plan's warnings on stderr, with what would be free of it. */
void explain_warnings(const struct request *request, const struct plan *plan);

#endif
