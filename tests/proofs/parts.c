/* SPDX-License-Identifier: MIT */
#include "parts.h"

void for_every_part(void (*prove)(const struct chrontel_chip *chip))
{
    /*@ loop unroll 100; */
    for (size_t index = 0; chrontel_all_chips[index] != NULL; index++) {
#ifdef ONLY_PART
        if (chrontel_all_chips[index]->part != ONLY_PART) {
            continue;
        }
#endif
        prove(chrontel_all_chips[index]);
    }
}
