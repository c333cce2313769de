/* SPDX-License-Identifier: MIT */
/* What a refusal and a warning share: the trouble, and the values of options that are free of it.
 */
#ifndef CHRONTELCTL_REMEDIES_H
#define CHRONTELCTL_REMEDIES_H

#include "../trial.h"

/* A cause, or else one warning's bit. */
struct trouble {
    enum chrontel_cause cause;
    uint32_t warning;
};

/* Adds a clause for each option that the trouble goes away with, after "; " or ", or ". */
void append_option_remedies(struct text *remedy, const struct request *request,
                            struct trouble trouble);

/* Starts another way out. */
void begin_remedy(struct text *remedy);

#endif
