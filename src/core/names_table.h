/* SPDX-License-Identifier: MIT */
/* Looks a name up. A linker keeps or drops all the strings of a file together, and an AVR holds
 * them in RAM, so the long ones have files of their own. */
#ifndef CHRONTEL_CORE_NAMES_TABLE_H
#define CHRONTEL_CORE_NAMES_TABLE_H

#include "base.h"
#include <chrontel/names.h>

#define CHRONTEL_NAME_IN(table, value)                                                             \
    chrontel_name_in(table, CHRONTEL_LENGTH(table), (uint32_t)(value))

static inline const char *chrontel_name_in(const char *const *names, size_t count, uint32_t value)
{
    return value < count ? names[value] : "unknown";
}

#endif
