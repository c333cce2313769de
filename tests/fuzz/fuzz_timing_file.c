/* SPDX-License-Identifier: MIT */
/* Any bytes are either read as a timing or refused with a message, and the same text reads the same
 * as UTF-16 in capitals, with DOS line ends. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../../examples/chrontelctl/timing_file/timing_file.h"

#define MAX_RECODED 4096U

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool parse(const uint8_t *data, size_t size, const struct timing_choice *choice,
                  struct chrontel_timing *timing)
{
    struct file_timing found = {0};
    struct text error = {0};
    const bool was_read = timing_file_parse(data, size, choice, &found, &error);

    *timing = found.timing;
    if (was_read == (error.length != 0) ||
        (was_read && (timing->h.active == 0 || timing->v.active == 0))) {
        abort();
    }
    return was_read;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct timing_choice choices[] = {
        {0}, {.name = "2"}, {.size = {.h.active = 640, .v.active = 480}, .rate_millihertz = 60000}};
    const struct timing_choice *const choice = &choices[size % LENGTH(choices)];
    uint8_t recoded[2 + 4 * MAX_RECODED] = {0xFF, 0xFE};
    size_t length = 2;
    struct chrontel_timing plain;
    struct chrontel_timing other;
    const bool was_read = parse(data, size, choice, &plain);

    for (size_t index = 0; index < size; index++) {
        if (index == MAX_RECODED || data[index] == 0 || data[index] == '\r' ||
            data[index] >= 0x80) {
            return 0;
        }
        if (data[index] == '\n') {
            recoded[length] = '\r';
            length += 2;
        }
        recoded[length] = (uint8_t)toupper(data[index]);
        length += 2;
    }
    if (parse(recoded, length, choice, &other) != was_read || !same_timing(&plain, &other)) {
        abort();
    }
    return 0;
}
