/* SPDX-License-Identifier: MIT */
/* The notation of the tables. A row is: name, bits, flags, reset value, evidence, meaning. */
#ifndef CHRONTELCTL_MAP_ROWS_H
#define CHRONTELCTL_MAP_ROWS_H

#include "map.h"

#define EVERY_PART 0

/* clang-format off */
#define BITS(address, high, low) {address, high, low, 1}
#define FLAG(address, bit)       {address, bit, bit, 1}
#define BYTE(address)            {address, 7, 0, 1}
#define BYTES(address, count)    {address, 7, 0, count}

#define RESET_ON(parts, value) {{parts, true, value}}
#define RESET(value)           RESET_ON(EVERY_PART, value)
#define RESET_UNKNOWN          {{EVERY_PART, false, 0}}

/* One grade of a row, without and with exceptions; see struct grade. */
#define GRADE(parts, evidence)          {parts, EVIDENCE_##evidence, {{0, 0}}}
#define GRADE_BUT(parts, evidence, ...) {parts, EVIDENCE_##evidence, {__VA_ARGS__}}
#define VALUES(first, last)             {first, (last) + 1 - (first)}
#define VALUE(value)                    VALUES(value, value)

/* All the grades of a row, where one will do. */
#define BY(evidence)          {GRADE(EVERY_PART, evidence)}
#define BY_BUT(evidence, ...) {GRADE_BUT(EVERY_PART, evidence, __VA_ARGS__)}
#define ONLY(parts, evidence) {GRADE(parts, evidence)}

/* Whole rows, for bits of unknown purpose. Kept bits need one only if they don't reset to 0. */
#define KEPT_BITS(bits, value) \
    {"-", {bits}, KEPT, RESET(value), BY(DUMP), "purpose unknown; left as it is"}
#define COPIED_BITS(bits, reset, parts, evidence, practice) \
    {"-", {bits}, COPIED, reset, ONLY(parts, evidence), "purpose unknown; " practice}

#define END_OF_TABLE {.name = NULL}
/* clang-format on */

#endif
