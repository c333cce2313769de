/* SPDX-License-Identifier: MIT */
/* Seeded requests for the tests of the evidence policy. */
#ifndef TESTS_REGISTER_MAP_SWEEP_H
#define TESTS_REGISTER_MAP_SWEEP_H

#include "support/requests.h"

/* As random_board() and random_mode(), but often with what those seldom reach: a crystal that has
 * a code, and an input of any size. */
struct chrontel_board sweep_board(struct random *random, const struct chrontel_chip *chip);
struct chrontel_mode sweep_mode(struct random *random, const struct chrontel_chip *chip,
                                const struct chrontel_board *board);

#endif
