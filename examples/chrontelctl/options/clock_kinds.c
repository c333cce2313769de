/* SPDX-License-Identifier: MIT */
/* Options that are a frequency, or a list of them. */
#include <inttypes.h>
#include <string.h>

#include "../values.h"
#include "option.h"

#define KILO UINT32_C(1000)
#define MEGA UINT32_C(1000000)

#define DIGITS "0123456789"

static bool has_unit(const char *word)
{
    return strpbrk(word, "hHkKmM") != NULL;
}

/* No crystal or pixel clock is below 1 MHz, so a bare number that is has lost its unit. Gives what
 * it stands for, or 0. */
static uint32_t with_lost_unit(const char *word)
{
    static const char *const units[] = {"MHz", "kHz"};

    for (size_t index = 0; index < LENGTH(units) && !has_unit(word); index++) {
        struct text meant = {0};
        uint32_t hz = 0;

        append(&meant, "%s%s", word, units[index]);
        if (parse_frequency(meant.chars, &hz) && hz < KILO * MEGA) {
            return hz;
        }
    }
    return 0;
}

static bool parse_hertz(const struct option *option, const char *word, struct request *request)
{
    const uint32_t meant_hz = with_lost_unit(word);
    struct text problem = {0};

    if (meant_hz == 0) {
        return parse_frequency(word, member_of(option, request)) ||
               reject_value(option, word, "expected hertz, or kHz or MHz as in 14.31818MHz");
    }
    append(&problem, "a frequency is in hertz unless it has a unit; did you mean ");
    append_frequency(&problem, meant_hz);
    append(&problem, "?");
    return reject_value(option, word, problem.chars);
}

static bool parse_crystal(const struct option *option, const char *word, struct request *request)
{
    if (!parse_hertz(option, same_name(word, "none") ? "0" : word, request)) {
        return false;
    }
    if (request->board.crystal_hz == 0) {
        request->board.crystal_hz = CHRONTEL_NO_CRYSTAL;
    }
    return true;
}

static void echo_crystal(const struct option *option, const struct request *request,
                         struct text *text)
{
    const uint32_t hz = request->board.crystal_hz;

    if (hz != 0) {
        append_option_name(option, text);
        append_frequency(text, hz != CHRONTEL_NO_CRYSTAL ? hz : 0);
    }
}

static void echo_crystal_c(const struct option *option, const struct request *request,
                           struct text *text)
{
    (void)option;
    if (request->board.crystal_hz == CHRONTEL_NO_CRYSTAL) {
        append(text, "CHRONTEL_NO_CRYSTAL");
    } else if (request->board.crystal_hz != 0) {
        append(text, "%" PRIu32, request->board.crystal_hz);
    }
}

const struct option_kind crystal_kind = {parse_crystal, echo_crystal, echo_crystal_c, NULL};

static void echo_source(const struct option *option, const struct request *request,
                        struct text *text)
{
    if (request->host.source_hz != 0) {
        append_option_name(option, text);
        append_frequency(text, request->host.source_hz);
    }
}

static bool parse_source(const struct option *option, const char *word, struct request *request)
{
    return parse_hertz(option, word, request) &&
           (request->host.source_hz != 0 || reject_value(option, word, "a source can't be 0"));
}

const struct option_kind source_kind = {parse_source, echo_source, NULL, NULL};

/* Each clock of a list has its own unit, or is in hertz. What comes before a decimal comma is too
 * small for that. */
static bool is_list(const char *word)
{
    const size_t digits = strspn(word, DIGITS);

    return strchr(word, ',') != NULL &&
           (word[digits] != ',' || digits > 6 || strchr(word, ',') != strrchr(word, ','));
}

/* 24,27MHz may have been meant as a list. */
static void warn_of_list(const char *word, uint32_t hz)
{
    const char *const comma = strchr(word, ',');
    struct text taken = {0};

    if (comma != NULL && comma[1] != '0' && strspn(comma + 1, DIGITS) == 2 &&
        hz % MEGA / (MEGA / 100) > hz / MEGA) {
        append_frequency(&taken, hz);
        print_warning("--pclk %s is one clock, %s; in a list, give each clock its unit", word,
                      taken.chars);
    }
}

static bool parse_pixel_clocks(const struct option *option, const char *word,
                               struct request *request)
{
    struct chrontel_host *const host = &request->host;

    host->clocks_hz = request->clocks_hz;
    host->clock_count = 0;
    if (!is_list(word)) {
        if (!parse_hertz(option, word, request)) {
            return false;
        }
        warn_of_list(word, request->mode.input.pixel_clock_hz);
        return true;
    }
    for (const char *rest = word;; rest += strcspn(rest, ",") + 1) {
        struct text item = {0};
        uint32_t hz = 0;

        rest += strspn(rest, " ");
        append(&item, "%.*s", (int)strcspn(rest, ","), rest);
        if (!parse_frequency(item.chars, &hz) || hz == 0 || (hz < MEGA && !has_unit(item.chars))) {
            return reject_value(option, word,
                                "in a list, give each clock its unit, as in 12MHz,13.5MHz,27MHz");
        }
        if (host->clock_count == MAX_CLOCKS) {
            return reject_value(option, word, "a list holds 256 clocks at most");
        }
        request->clocks_hz[host->clock_count++] = hz;
        if (strchr(rest, ',') == NULL) {
            return true;
        }
    }
}

static void echo_pixel_clocks(const struct option *option, const struct request *request,
                              struct text *text)
{
    const struct chrontel_host *const host = &request->host;

    if (host->clock_count != 0) {
        append_option_name(option, text);
        for (size_t index = 0; index < host->clock_count; index++) {
            append(text, "%s", index != 0 ? "," : "");
            append_frequency(text, host->clocks_hz[index]);
        }
    } else if (request->mode.input.pixel_clock_hz != 0 && !has_blanking(&request->mode.input)) {
        append_option_name(option, text);
        append_frequency(text, request->mode.input.pixel_clock_hz);
    }
}

const struct option_kind pixel_clock_kind = {parse_pixel_clocks, echo_pixel_clocks, NULL, NULL};
