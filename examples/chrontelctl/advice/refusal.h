/* SPDX-License-Identifier: MIT */
/* Explains a refusal, and what would work. */
#ifndef CHRONTELCTL_REFUSAL_H
#define CHRONTELCTL_REFUSAL_H

#include "../trial.h"

/* "error: ch7003: unsupported: ", and the library's sentence for the cause. */
void print_refusal(const struct chrontel_chip *chip, enum chrontel_status status,
                   enum chrontel_cause cause);

/* The same with this request's limit and remedy, and then the nearest request that works. `plan` is
 * what try_plan() left. */
void explain_refusal(const struct request *request, enum chrontel_status status,
                     const struct plan *plan);

#endif
