/* SPDX-License-Identifier: MIT */
#include "file_name.h"

#include <string.h>

/* The bytes that the character here takes if it has to be escaped, and otherwise 0. UTF-8 has
 * controls and line ends of its own. */
static size_t escaped_length(const char *text)
{
    const uint8_t *const bytes = (const uint8_t *)text;

    if (bytes[0] == 0xC2 && bytes[1] >= 0x80 && bytes[1] <= 0x9F) {
        return 2;
    }
    if (bytes[0] == 0xE2 && bytes[1] == 0x80 && (bytes[2] == 0xA8 || bytes[2] == 0xA9)) {
        return 3;
    }
    return bytes[0] < ' ' || bytes[0] == 0x7F || bytes[0] == '\'' ? 1 : 0;
}

void append_quoted_name(struct text *text, const char *name)
{
    append(text, "'");
    for (size_t left = 0; *name != '\0'; name++) {
        left = left > 1 ? left - 1 : escaped_length(name);
        append(text, left > 0 ? "\\x%02x" : "%c", (uint8_t)*name);
    }
    append(text, "'");
}

void append_file_name(struct text *text, const char *name)
{
    for (const char *next = name; *next != '\0'; next++) {
        if (escaped_length(next) > 0 || strchr("\"$&();<>\\`|", *next) != NULL) {
            append_quoted_name(text, name);
            return;
        }
    }
    append(text, "%s", name);
}
