/* SPDX-License-Identifier: MIT */
/* What every export says about the plan behind it. */
#include "../values.h"
#include "export.h"

const char *next_warning(uint32_t *warnings)
{
    const uint32_t lowest = *warnings & (0U - *warnings);

    *warnings ^= lowest;
    return chrontel_warning_name((enum chrontel_warning)lowest);
}

void print_origin(const struct start_up *start_up, const char *start, const char *end)
{
    uint32_t warnings = start_up->plan.report.warnings;
    struct text text = {0};

    append_start_up_options(&text, start_up);
    print("%s Made by: chrontelctl plan %s%s\n", start, text.chars, end);
    text.length = 0;
    append_modeline(&text, &start_up->plan.report.input);
    print("%s The host must send: %s%s\n", start, text.chars, end);
    if (start_up->request->host.source_hz != 0) {
        print("%s The host's clock divider: %u%s\n", start, start_up->plan.divider, end);
    }
    while (warnings != 0) {
        print("%s Warning: %s%s\n", start, next_warning(&warnings), end);
    }
}
