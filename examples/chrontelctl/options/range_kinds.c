/* SPDX-License-Identifier: MIT */
/* Options that are a number, or a range of them. */
#include <string.h>

#include "../values.h"
#include "option.h"
#include "settle.h"

/* "8-24" or "8"; or "8-", which has no limit above. */
static bool read_range(const char *word, struct chrontel_range *range)
{
    const char *const dash = strchr(word, '-');
    struct text first = {0};
    int32_t least = 0;
    int32_t most = 0;

    append(&first, "%.*s", (int)strcspn(word, "-"), word);
    if (!parse_integer(first.chars, 0, UINT16_MAX, &least)) {
        return false;
    }
    if (dash == NULL) {
        most = least;
    } else if (dash[1] != '\0' &&
               !parse_integer(dash + 1, least != 0 ? least : 1, UINT16_MAX, &most)) {
        return false;
    }
    *range = (struct chrontel_range){(uint16_t)least, (uint16_t)most};
    return true;
}

static void echo_range(const struct option *option, const struct request *request,
                       struct text *text)
{
    const struct chrontel_range *const range = const_member_of(option, request);

    if (range->least == 0 && range->most == 0) {
        return;
    }
    append_option_name(option, text);
    append(text, "%u%s", range->least, range->least != range->most ? "-" : "");
    if (range->most > range->least) {
        append(text, "%u", range->most);
    }
}

static bool parse_dividers(const struct option *option, const char *word, struct request *request)
{
    struct chrontel_range *const dividers = &request->host.dividers;

    return (read_range(word, dividers) && dividers->least != 0 && dividers->most != 0) ||
           reject_value(option, word, "expected the least and the greatest, from 1 up, as in 8-24");
}

const struct option_kind dividers_kind = {parse_dividers, echo_range, NULL, NULL};

static bool parse_porch(const struct option *option, const char *word, struct request *request)
{
    struct chrontel_range *const range = member_of(option, request);
    const bool valid = read_range(word, range);

    for (uint32_t porch = 0; porch < PORCH_COUNT && valid; porch++) {
        if (limit_of(&request->host, porch) == range) {
            request->typed_porches &= (uint8_t)~BIT(porch);
            request->typed_porches |= (uint8_t)(strchr(word, '-') == NULL ? BIT(porch) : 0);
        }
    }
    return valid || reject_value(option, word,
                                 "expected a number, or the least and the greatest as in 2-255");
}

const struct option_kind porch_kind = {parse_porch, echo_range, NULL, NULL};
