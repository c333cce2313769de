/* SPDX-License-Identifier: MIT */
/* Reads a chip's registers from text: dumps, source code, plain pairs, shell scripts and captures
 * of the bus. docs/migrating.md describes the forms. */
#ifndef CHRONTELCTL_REGISTER_FILE_H
#define CHRONTELCTL_REGISTER_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <chrontel/backends/sim.h>
#include <chrontel/chrontel.h>

#include "../pages.h"

#define REGISTER_FILE_MAX_BYTES ((size_t)1024 * 1024)

/* Writes go to this many simulated chips, each with other arbitrary contents. */
#define REGISTER_FILE_SIMS 24

enum register_file_form {
    REGISTER_FILE_DUMP,  /* The registers as they were read. */
    REGISTER_FILE_WRITES /* What a series of writes leaves in a chip fresh from reset. */
};

enum writing {
    NOT_WRITTEN,
    WRITTEN,
    WRITTEN_TO_UNDEFINED /* The simulated chips lack the register. */
};

struct register_file {
    enum register_file_form form;
    /* Ready for chrontel_sim_load(). Bits that are not known are as on a simulated chip after
     * reset. */
    uint8_t value[MAX_PAGES][CHRONTEL_REGISTER_COUNT];
    uint8_t known[MAX_PAGES][CHRONTEL_REGISTER_COUNT]; /* A mask of each value. */
    /* The last byte that went to each register since a reset, and an enum writing. */
    uint8_t written[MAX_PAGES][CHRONTEL_REGISTER_COUNT];
    uint8_t writing[MAX_PAGES][CHRONTEL_REGISTER_COUNT];
    uint8_t device;     /* The 7-bit address that the writes name, or 0. */
    size_t write_count; /* Transfers that carried data. */
    /* By chrontel_sim_rule: the first line whose write breaks it, or 0. */
    uint32_t broken_at[CHRONTEL_SIM_RULE_COUNT];
    uint8_t broken_by[CHRONTEL_SIM_RULE_COUNT]; /* That write's register byte. */
    uint32_t write_after_dump; /* The line of a write that follows a dump, and is not applied. */
    char caveat[200];          /* What was assumed or left out, if the user should know. */
};

/* What the command line says about a file. NULL or 0 where it says nothing. */
struct register_file_guide {
    const char *from;
    const char *arguments;
    const char *registers;
    uint8_t address;
};

struct register_file_error {
    uint32_t line; /* From 1; 0 if it is about the whole file. */
    char message[1024];
    bool is_bad_usage; /* The guide is malformed, whatever the file. */
};

/* The register whose bit 0 selects the page, on a part that has two. */
uint8_t page_register_of(uint16_t part);

/* Takes the values of the first chip. The bits on which all agree are known. */
void register_file_from_sims(struct register_file *file, const struct chrontel_chip_info *chip,
                             const struct chrontel_sim sims[REGISTER_FILE_SIMS]);

/* These return false and fill in `error` for anything that can't be read in one way only. */
bool register_file_parse_guided(const uint8_t *bytes, size_t size, const struct chrontel_chip *chip,
                                const struct register_file_guide *guide, struct register_file *file,
                                struct register_file_error *error);
bool register_file_read_guided(FILE *stream, const struct chrontel_chip *chip,
                               const struct register_file_guide *guide, struct register_file *file,
                               struct register_file_error *error);

static inline bool register_file_parse(const uint8_t *bytes, size_t size,
                                       const struct chrontel_chip *chip, struct register_file *file,
                                       struct register_file_error *error)
{
    return register_file_parse_guided(bytes, size, chip, NULL, file, error);
}

static inline bool register_file_read(FILE *stream, const struct chrontel_chip *chip,
                                      struct register_file *file, struct register_file_error *error)
{
    return register_file_read_guided(stream, chip, NULL, file, error);
}

#endif
