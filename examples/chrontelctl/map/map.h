/* SPDX-License-Identifier: MIT */
/* The register maps: one table a family, with each field's bits, reset value, evidence and meaning.
 * The registers and decode commands and the chip pages all come from these tables, and
 * tests/register_map holds the drivers to them. */
#ifndef CHRONTELCTL_MAP_H
#define CHRONTELCTL_MAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What sets a part apart within its family. */
enum part_flag {
    ON_CH7003 = 0x01,
    ON_SUCCESSOR = 0x02, /* Of the CH7003. */
    ON_NARROW_PORT = 0x04,
    ON_DVD = 0x08,
    ON_SCALER = 0x10,
    ON_LVDS = 0x20,
    ON_UP_SCALER = 0x40,
    ON_DVI = 0x80
};

/* Names the parts that have each flag in its low byte, and none of those in its high byte. */
typedef uint16_t part_set;
#define WITHOUT(flags) ((flags) << 8)

/* Bits `high` to `low` of `count` registers in a row, the top ones first. */
struct piece {
    uint8_t address;
    uint8_t high;
    uint8_t low;
    uint8_t count;
};

enum field_flag {
    READ_ONLY = 0x01,   /* What it reads as is the chip's doing. */
    DRIVES_PINS = 0x02, /* Beside READ_ONLY: it is written too, for pins that are outputs. */
    SECOND_PAGE = 0x04,
    HOLDS_ID = 0x08,
    /* Bits with no known purpose, and so with no name. */
    KEPT = 0x10,   /* The library never changes them. */
    COPIED = 0x20, /* The library writes them as other drivers do. */
    UNEXPLAINED = KEPT | COPIED
};

enum evidence {
    EVIDENCE_NONE, /* The part is not known to have the field. */
    EVIDENCE_DATASHEET,
    EVIDENCE_DRIVERS,
    EVIDENCE_DRIVER,
    EVIDENCE_FITTED,
    EVIDENCE_DUMP,
    EVIDENCE_ANALOGY,
    EVIDENCE_COUNT
};

struct values {
    uint16_t first;
    uint16_t count;
};

struct grade {
    part_set parts;
    enum evidence evidence;
    /* The values that are inferred although the field is known. If the field is known only by
     * analogy, they are instead the values that this part's own drivers use. */
    struct values exceptions[4];
};

struct reset_value {
    part_set parts;
    bool is_known;
    uint32_t value;
};

/* Of the reset values and of the grades, the first that names a part applies to it. */
struct field {
    const char *name;
    struct piece pieces[2]; /* The top bits first. */
    uint8_t flags;
    struct reset_value resets[2];
    struct grade grades[4];
    const char *meaning;
};

extern const struct field ch7003_fields[];
extern const struct field ch7009_fields[];
extern const struct field ch7024_fields[];
extern const struct field ch7026_fields[];

struct field_map {
    const struct field *table; /* Ended by a row with no name. */
    uint16_t part_flags;
};

struct mapped_part {
    uint16_t number;
    uint8_t id;
    struct field_map map;
};

/* NULL if there is no such part. */
const struct mapped_part *find_mapped_part(uint16_t number);

/* The part's next row, or its first after NULL. NULL after its last. */
const struct field *next_row(const struct field_map *map, const struct field *row);

/* The same, but that it passes over the bits of unknown purpose. */
const struct field *next_field(const struct field_map *map, const struct field *field);

/* NULL if the part lacks it. */
const struct field *find_field(const struct field_map *map, const char *name);

/* NULL if the part lacks the field. */
const struct grade *grade_of(const struct field_map *map, const struct field *field);

/* Whether this value of the field rests on a sibling chip or on extrapolation alone. */
bool is_inferred(const struct grade *grade, uint32_t value);

/* False if it is unknown. */
bool find_reset_value(const struct mapped_part *part, const struct field *field, uint32_t *value);

uint8_t page_of(const struct field *field);
uint8_t width_of(const struct field *field);

/* The part of a field that lies in one register: the register's bits `high` to `low` are the
 * field's bits from `shift` up. */
struct slice {
    uint8_t high;
    uint8_t low;
    uint8_t shift;
    uint8_t mask; /* Within the register. 0 if the field has nothing there. */
};

struct slice slice_of(const struct field *field, uint8_t page, uint8_t address);

/* The bits of a register that belong to the field. */
uint8_t field_bits(const struct field *field, uint8_t page, uint8_t address);

#endif
