/* SPDX-License-Identifier: MIT */
/* Seeded requests, of which a chip accepts some. */
#ifndef TESTS_CHRONTELCTL_DRAWN_REQUESTS_H
#define TESTS_CHRONTELCTL_DRAWN_REQUESTS_H

#include "request.h"
#include "support/random.h"

/* Mostly 0, as few requests with many options are accepted. */
uint8_t seldom(struct random *dice, uint32_t limit);

/* Fills in the board and the mode for the request's chip. */
void draw_request(struct random *dice, struct request *request);

#endif
