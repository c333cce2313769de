/* SPDX-License-Identifier: MIT */
/* How far a mode's numbers can go before a trouble starts. The planner is asked, one number at a
 * time. */
#ifndef CHRONTELCTL_BOUNDS_H
#define CHRONTELCTL_BOUNDS_H

#include "remedies.h"

enum quantity {
    QUANTITY_WIDTH,
    QUANTITY_HEIGHT,
    QUANTITY_CLOCK,
    QUANTITY_LINE_LENGTH,
    QUANTITY_LINE_COUNT,
    QUANTITY_H_SYNC,
    QUANTITY_V_SYNC,
    QUANTITY_H_BACK_PORCH,
    QUANTITY_PICTURE_WIDTH,
    QUANTITY_PICTURE_HEIGHT,
    QUANTITY_OUTPUT_WIDTH,
    QUANTITY_OUTPUT_HEIGHT,
    QUANTITY_OUTPUT_CLOCK,
    QUANTITY_COUNT
};

#define SIZE_QUANTITIES    (BIT(QUANTITY_WIDTH) | BIT(QUANTITY_HEIGHT))
#define TOTAL_QUANTITIES   (BIT(QUANTITY_LINE_LENGTH) | BIT(QUANTITY_LINE_COUNT))
#define SYNC_QUANTITIES    (BIT(QUANTITY_H_SYNC) | BIT(QUANTITY_V_SYNC) | BIT(QUANTITY_H_BACK_PORCH))
#define PICTURE_QUANTITIES (BIT(QUANTITY_PICTURE_WIDTH) | BIT(QUANTITY_PICTURE_HEIGHT))

/* Adds "the width can be 720 at most, not 800" for each quantity of a set that is beyond a limit.
 * `plan` is what try_plan() left. */
void append_bounds(struct text *remedy, const struct request *request, const struct plan *plan,
                   struct trouble trouble, uint32_t quantities);

#endif
