/* SPDX-License-Identifier: MIT */
/* Gives texts to the register file reader. A text may start with a line of options, such as
 * "--from tv_on", which is then no part of it. */
#ifndef TESTS_CHRONTELCTL_PARSING_H
#define TESTS_CHRONTELCTL_PARSING_H

#include "decode/register_file.h"
#include "print.h"

struct refusal {
    const char *text;
    uint32_t line;
    const char *words;
};

/* Of the latest text. */
extern struct register_file parsed;
extern struct register_file_error problem;

bool parse_as(const struct chrontel_chip *chip, const char *text);
void must_parse(const struct chrontel_chip *chip, const char *text);

/* On a CH7024, the hue in 0x05 is 0x11, the saturation in 0x06 is 0x22, and the contrast in 0x07 is
 * as after reset. */
void expect_usual_values(const char *text);
void expect_all_read(const char *const *texts, size_t count);
/* Also in capitals, in small letters and with CR LF. */
void expect_all_read_however_saved(const char *const *texts, size_t count);
void expect_all_refused(const struct refusal *cases, size_t count);

#endif
