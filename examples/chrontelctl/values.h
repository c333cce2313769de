/* SPDX-License-Identifier: MIT */
/* Numbers, frequencies, sizes and modelines, from text and back. A parser that fails says nothing.
 */
#ifndef CHRONTELCTL_VALUES_H
#define CHRONTELCTL_VALUES_H

#include <chrontel/chrontel.h>

#include "print.h"

/* Ignores case, '-' and '_'. */
bool same_name(const char *one, const char *other);

/* Decimal, or hexadecimal after 0x. */
bool parse_integer(const char *word, int32_t minimum, int32_t maximum, int32_t *value);

/* Up to `capacity` numbers from 0 to `maximum`, with `separator` between. Gives their count, or 0.
 */
size_t parse_list(const char *word, char separator, int32_t maximum, int32_t *values,
                  size_t capacity);

/* "12000000", "12MHz", "14318.18 kHz", "13,5MHz": to the nearest hertz. */
bool parse_frequency(const char *word, uint32_t *hz);

/* A number with or without a fraction, times 10 to the power of `exponent`, rounded. Gives what
 * follows it, or NULL. */
const char *scan_decimal(const char *word, uint32_t exponent, uint32_t *value);

/* "640x480", "720x576i", "1024x768@75", "720p50". Sets only the active size and the scan, and the
 * rate, which is 0 if there is none. */
bool parse_size(const char *word, struct chrontel_timing *timing, uint32_t *rate_millihertz);

/* The scan counts too. */
bool same_size(const struct chrontel_timing *one, const struct chrontel_timing *other);

/* In millihertz. */
uint64_t field_rate_of(const struct chrontel_timing *timing);

/* "59.94", from millihertz. */
void append_rate(struct text *text, uint32_t millihertz);

/* "25.175" or "25.175MHz". */
bool parse_megahertz(const char *word, uint32_t *hz);

/* Each gives NULL, or what is wrong. The marks are active size, sync start, sync end and total. */
const char *parse_modeline(const char *line, struct chrontel_timing *timing);
const char *parse_modeline_flag(const char *word, struct chrontel_timing *timing);
const char *axis_from_marks(const int32_t marks[4], struct chrontel_axis *axis);

extern const char doublescan_problem[];

/* "ch7206", "CH7206A", "7206". Gives NULL for an unknown part. */
const struct chrontel_chip *parse_chip(const char *word);

/* The description of a chip that is not NULL. */
struct chrontel_chip_info info_of(const struct chrontel_chip *chip);

/* The chips in the order of their part numbers. Start with NULL; it ends with NULL. */
const struct chrontel_chip *chip_after(const struct chrontel_chip *previous);

/* Exact, with no unit and no trailing zeros: "25.175". */
void append_megahertz(struct text *text, uint32_t hz);

/* As parse_frequency() takes it: "25.175MHz". */
void append_frequency(struct text *text, uint32_t hz);

/* "720x576i". */
void append_size(struct text *text, const struct chrontel_timing *timing);

/* Without quotes: 25.175 640 656 752 800 480 490 492 525 -hsync -vsync */
void append_modeline(struct text *text, const struct chrontel_timing *timing);

/* As X11 writes it: Modeline "640x480" 25.175 ... */
void append_named_modeline(struct text *text, const struct chrontel_timing *timing);

/* Fields, or progressive frames, a second: "59.940". */
void append_field_rate(struct text *text, const struct chrontel_timing *timing);

/* "DACs 1, 2", from a set of bits. */
void append_dacs(struct text *text, uint8_t dacs);

/* Whether it has porches or syncs, and not only a size. */
bool has_blanking(const struct chrontel_timing *timing);

#endif
