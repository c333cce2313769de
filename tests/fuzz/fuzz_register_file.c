/* SPDX-License-Identifier: MIT */
/* Any bytes are either read or refused with a message, and UTF-16 reads as ASCII does. The samples,
 * which are the seeds, have every form. */
#include <stdlib.h>
#include <string.h>

#include "../../examples/chrontelctl/decode/register_file.h"

#define MAX_WIDENED 4096U

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

struct result {
    bool was_read;
    struct register_file file;
    struct register_file_error error;
};

static void require(bool condition)
{
    if (!condition) {
        abort();
    }
}

static struct result parse(const uint8_t *data, size_t size, const struct chrontel_chip *chip,
                           const struct register_file_guide *guide)
{
    struct result result = {0};

    result.was_read =
        register_file_parse_guided(data, size, chip, guide, &result.file, &result.error);
    require(result.was_read == (result.error.message[0] == '\0'));
    require(result.error.line <= size + 1);
    require(!result.was_read || result.file.form == REGISTER_FILE_DUMP ||
            result.file.write_count > 0);
    return result;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* One of each protocol and page layout. The size picks, so that any file is a seed. */
    static const struct chrontel_chip *const chips[] = {&chrontel_ch7003, &chrontel_ch7017,
                                                        &chrontel_ch7024, &chrontel_ch7026};
    const struct chrontel_chip *const chip = chips[size % 4];
    /* With names from the samples. */
    static const struct register_file_guide guides[] = {
        {.from = "tv_start"},
        {.from = "registers,values"},
        {.from = "tv_start,tv_write", .address = 0x75},
        {.arguments = "value,register,_"},
        {.arguments = "register,value"},
        {.registers = "1C,_,20-21"}};
    const struct result plain = parse(data, size, chip, NULL);
    uint8_t widened[2 + 2 * MAX_WIDENED] = {0xFF, 0xFE};

    parse(data, size, chip, &guides[size / 4 % (sizeof guides / sizeof guides[0])]);
    for (size_t i = 0; i < size; i++) {
        if (i == MAX_WIDENED || data[i] == 0 || data[i] >= 0x80 ||
            data[0] == 1) { /* 1 starts a binary script. */
            return 0;
        }
        widened[2 + 2 * i] = data[i];
    }

    const struct result wide = parse(widened, 2 + 2 * size, chip, NULL);

    require(wide.was_read == plain.was_read && wide.error.line == plain.error.line);
    require(memcmp(wide.file.value, plain.file.value, sizeof plain.file.value) == 0);
    return 0;
}
