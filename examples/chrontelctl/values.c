/* SPDX-License-Identifier: MIT */
#include "values.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#define MEGA UINT32_C(1000000)

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static int lower(char character)
{
    return tolower((unsigned char)character);
}

bool same_name(const char *one, const char *other)
{
    for (;; one++, other++) {
        one += strspn(one, "-_");
        other += strspn(other, "-_");
        if (lower(*one) != lower(*other)) {
            return false;
        }
        if (*one == '\0') {
            return true;
        }
    }
}

/* Gives what follows the number, or NULL. */
static const char *scan_natural(const char *word, bool may_be_hex, int32_t *value)
{
    static const char digits[] = "0123456789abcdef";
    const bool hex = may_be_hex && word[0] == '0' && lower(word[1]) == 'x';
    const int32_t base = hex ? 16 : 10;
    const char *const first = hex ? word + 2 : word;
    const char *next = first;

    for (*value = 0;; next++) {
        const char *const digit = memchr(digits, lower(*next), (size_t)base);

        if (digit == NULL) {
            return next != first ? next : NULL;
        }
        if (*value > INT32_MAX / base - 1) {
            return NULL;
        }
        *value = *value * base + (int32_t)(digit - digits);
    }
}

bool parse_integer(const char *word, int32_t minimum, int32_t maximum, int32_t *value)
{
    const bool negative = *word == '-';
    int32_t found = 0;
    const char *const rest = scan_natural(negative || *word == '+' ? word + 1 : word, true, &found);

    found = negative ? -found : found;
    if (rest == NULL || *rest != '\0' || found < minimum || found > maximum) {
        return false;
    }
    *value = found;
    return true;
}

size_t parse_list(const char *word, char separator, int32_t maximum, int32_t *values,
                  size_t capacity)
{
    for (size_t count = 0; count < capacity; count++, word++) {
        word = scan_natural(word, separator != 'x', &values[count]);
        if (word == NULL || values[count] > maximum) {
            break;
        }
        if (*word == '\0') {
            return count + 1;
        }
        if (lower(*word) != separator) {
            break;
        }
    }
    return 0;
}

const char *scan_decimal(const char *word, uint32_t exponent, uint32_t *value)
{
    uint64_t result = 0;

    if (!is_digit(word[word[0] == '.' ? 1 : 0])) {
        return NULL;
    }
    for (; is_digit(*word) && result < UINT32_MAX; word++) {
        result = result * 10 + (uint64_t)(*word - '0');
    }
    /* In a whole number, such as one of hertz, a comma would more likely mark thousands. */
    if (*word == '.' || (*word == ',' && is_digit(word[1]) && exponent != 0)) {
        word++;
    }
    for (; exponent > 0; exponent--) {
        result = result * 10 + (is_digit(*word) ? (uint64_t)(*word++ - '0') : 0);
    }
    if (is_digit(*word) && *word >= '5') {
        result++;
    }
    if (result >= UINT32_MAX) {
        return NULL;
    }
    *value = (uint32_t)result;
    return word + strspn(word, "0123456789");
}

bool parse_frequency(const char *word, uint32_t *hz)
{
    static const struct {
        const char *name;
        uint32_t exponent;
    } units[] = {{"", 0}, {"hz", 0}, {"k", 3}, {"khz", 3}, {"m", 6}, {"mhz", 6}};

    for (size_t index = 0; index < LENGTH(units) && strpbrk(word, "-_") == NULL; index++) {
        uint32_t value = 0;
        const char *const unit = scan_decimal(word, units[index].exponent, &value);

        /* 0 has a meaning of its own, so nothing may round to it. */
        if (unit != NULL && same_name(unit + strspn(unit, " "), units[index].name) &&
            (value != 0 || strpbrk(word, "123456789") == NULL)) {
            *hz = value;
            return true;
        }
    }
    return false;
}

/* The lines alone name one of television's sizes, as in 720p. Gives its width, or 0. */
static int32_t width_for_lines(int32_t lines)
{
    if (lines == 480 || lines == 576) {
        return 720;
    }
    return lines == 720 || lines == 1080 ? lines * 16 / 9 : 0;
}

/* Gives what follows the scan's letter, if there is one. */
static const char *scan_letter(const char *word, bool *interlaced)
{
    *interlaced |= lower(*word) == 'i';
    return lower(*word) == 'i' || lower(*word) == 'p' ? word + 1 : word;
}

bool parse_size(const char *word, struct chrontel_timing *timing, uint32_t *rate_millihertz)
{
    int32_t width = 0;
    int32_t height = 0;
    uint32_t rate = 0;
    bool interlaced = false;
    const char *rest = scan_natural(word, false, &height);

    if (rest != NULL && lower(*rest) == 'x') {
        width = height;
        rest = scan_natural(rest + 1, false, &height);
    } else if (rest != NULL && scan_letter(rest, &interlaced) != rest) {
        width = width_for_lines(height);
    }
    if (rest == NULL || width == 0 || width > UINT16_MAX || height == 0 || height > UINT16_MAX) {
        return false;
    }
    rest = scan_letter(rest, &interlaced);
    if (*rest != '\0') {
        rest = scan_decimal(*rest == '@' ? rest + 1 : rest, 3, &rate);
        if (rest == NULL || rate == 0) {
            return false;
        }
        rest = scan_letter(rest, &interlaced);
    }
    if (*rest != '\0' && !same_name(rest, "hz")) {
        return false;
    }
    timing->h.active = (uint16_t)width;
    timing->v.active = (uint16_t)height;
    timing->interlaced = interlaced;
    *rate_millihertz = rate;
    return true;
}

bool same_size(const struct chrontel_timing *one, const struct chrontel_timing *other)
{
    return one->h.active == other->h.active && one->v.active == other->v.active &&
           one->interlaced == other->interlaced;
}

struct chrontel_chip_info info_of(const struct chrontel_chip *chip)
{
    struct chrontel_chip_info info = {0};

    chrontel_get_chip_info(chip, &info);
    return info;
}

const struct chrontel_chip *parse_chip(const char *word)
{
    int32_t part = 0;

    if (lower(word[0]) == 'c' && lower(word[1]) == 'h') {
        word += word[2] == '-' ? 3 : 2;
    }
    word = scan_natural(word, false, &part);
    if (word == NULL) {
        return NULL;
    }
    /* A revision letter and a package code may follow, as in CH7026B-TF. */
    if (isalpha((unsigned char)*word)) {
        word++;
    }
    for (size_t index = 0; chrontel_all_chips[index] != NULL; index++) {
        if (info_of(chrontel_all_chips[index]).part == part && (*word == '\0' || *word == '-')) {
            return chrontel_all_chips[index];
        }
    }
    return NULL;
}

const struct chrontel_chip *chip_after(const struct chrontel_chip *previous)
{
    const uint16_t after = previous != NULL ? info_of(previous).part : 0;
    const struct chrontel_chip *next = NULL;

    for (size_t index = 0; chrontel_all_chips[index] != NULL; index++) {
        const uint16_t part = info_of(chrontel_all_chips[index]).part;

        if (part > after && (next == NULL || part < info_of(next).part)) {
            next = chrontel_all_chips[index];
        }
    }
    return next;
}

/* With no trailing zeros. `unit` is 10 to the power of `places`. */
static void append_decimal(struct text *text, uint32_t value, uint32_t unit, int places)
{
    uint32_t fraction = value % unit;

    append(text, "%" PRIu32, value / unit);
    if (fraction != 0) {
        for (; fraction % 10 == 0; fraction /= 10) {
            places--;
        }
        append(text, ".%0*" PRIu32, places, fraction);
    }
}

void append_megahertz(struct text *text, uint32_t hz)
{
    append_decimal(text, hz, MEGA, 6);
}

void append_rate(struct text *text, uint32_t millihertz)
{
    append_decimal(text, millihertz, 1000, 3);
}

void append_frequency(struct text *text, uint32_t hz)
{
    if (hz < MEGA) {
        append(text, "%" PRIu32 "%s", hz, hz != 0 ? "Hz" : "");
    } else {
        append_megahertz(text, hz);
        append(text, "MHz");
    }
}

void append_size(struct text *text, const struct chrontel_timing *timing)
{
    append(text, "%ux%u%s", timing->h.active, timing->v.active, timing->interlaced ? "i" : "");
}

uint64_t field_rate_of(const struct chrontel_timing *timing)
{
    const uint64_t pixels =
        (uint64_t)chrontel_axis_total(&timing->h) * chrontel_axis_total(&timing->v);
    const uint64_t scaled = (uint64_t)timing->pixel_clock_hz * (timing->interlaced ? 2000 : 1000);

    return pixels != 0 ? (scaled + pixels / 2) / pixels : 0;
}

void append_field_rate(struct text *text, const struct chrontel_timing *timing)
{
    const uint64_t millihertz = field_rate_of(timing);

    append(text, "%" PRIu64 ".%03" PRIu64, millihertz / 1000, millihertz % 1000);
}

void append_dacs(struct text *text, uint8_t dacs)
{
    const char *separator = (dacs & (dacs - 1)) != 0 ? "DACs " : "DAC ";

    if (dacs == 0) {
        append(text, "no DAC");
    }
    for (uint32_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        if ((dacs & BIT(dac)) != 0) {
            append(text, "%s%" PRIu32, separator, dac);
            separator = ", ";
        }
    }
}
