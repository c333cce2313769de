/* SPDX-License-Identifier: MIT */
/* Keeps the bytes as they were written, since not every register reads back alike. */
#include <string.h>

#include "decoding.h"
#include "read.h"

#define PAIRS_AUTO_INCREMENT 0x40U

/* The bit that resets all other registers while it is 0. */
static const struct field *reset_field(const struct field_map *map)
{
    const struct field *const field = find_field(map, "RESETIB");

    return field != NULL ? field : find_field(map, "RESETB");
}

static void note_byte(struct reader *reader, const struct field *reset, uint8_t address,
                      uint8_t value)
{
    struct register_file *const file = reader->file;
    const bool is_page_register =
        reader->chip.page_count > 1 && address == page_register_of(reader->chip.part);
    const uint8_t page = is_page_register ? 0 : reader->page;
    const uint8_t reset_bit = field_bits(reset, page, address);

    if (reset_bit != 0) {
        reader->is_in_reset = (value & reset_bit) == 0;
    } else if (reader->is_in_reset) {
        return;
    }
    if (reader->is_in_reset) {
        memset(file->writing, NOT_WRITTEN, sizeof file->writing);
    }
    reader->page = is_page_register ? value % 2 : reader->page;
    file->written[page][address] = value;
    file->writing[page][address] =
        page > 0 || is_register(reader, address) ? WRITTEN : WRITTEN_TO_UNDEFINED;
}

void note_device(struct reader *reader, uint32_t address)
{
    if (is_encoder_address(reader, address)) {
        reader->file->device = (uint8_t)(address > 0x7F ? address / 2 : address);
    }
}

void note_written(struct reader *reader, const uint8_t *bytes, size_t count)
{
    struct field_map map;

    if (!find_field_map(reader->chip.part, &map)) {
        return;
    }

    const struct field *const reset = reset_field(&map);
    /* The CH7003's family takes pairs, until a register byte asks for a burst. */
    const bool takes_pairs = map.table == ch7003_fields;
    const uint8_t address_register = (map.part_flags & ON_CH7003) != 0 ? 0x2A : 0x3F;
    const uint32_t limit = takes_pairs ? PAIRS_AUTO_INCREMENT : CHRONTEL_REGISTER_COUNT;

    for (size_t next = 0; next + 1 < count;) {
        const uint8_t start = bytes[next++];
        const size_t end = takes_pairs && (start & PAIRS_AUTO_INCREMENT) == 0 ? next + 1 : count;

        for (uint32_t address = start % limit; next < end; next++) {
            if (address == limit || (takes_pairs && address == address_register)) {
                address = bytes[next] % limit;
            } else {
                note_byte(reader, reset, (uint8_t)address++, bytes[next]);
            }
        }
    }
}
