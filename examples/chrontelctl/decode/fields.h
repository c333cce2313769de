/* SPDX-License-Identifier: MIT */
/* Reads the map's fields from a file. A name that a part lacks reads as an unknown 0, so that code
 * for several families can ask for all their names. */
#ifndef CHRONTELCTL_FIELDS_H
#define CHRONTELCTL_FIELDS_H

#include "../map/map.h"
#include "register_file.h"

struct reading {
    uint32_t value; /* Its unknown bits are 0. */
    uint32_t known;
    uint32_t mask; /* Of the whole field. */
};

/* `field` may be NULL. */
struct reading read_field(const struct field *field, const struct register_file *file);

/* Whether a bit that both know differs. */
bool field_differs(const struct field *field, const struct register_file *one,
                   const struct register_file *other);

static inline bool is_whole(struct reading reading)
{
    return reading.mask != 0 && reading.known == reading.mask;
}

#endif
