/* SPDX-License-Identifier: MIT */
#include "driver_overrides.h"

bool chrontel_overrides_are_valid(const struct chrontel_chip *chip,
                                  const struct chrontel_board *board)
{
    const uint8_t page_address = chip->protocol.page_address;

    if (board->overrides == NULL) {
        return board->override_count == 0;
    }
    for (size_t index = 0; index < board->override_count; index++) {
        const struct chrontel_override *const entry = &board->overrides[index];
        const bool holds_reset = entry->page == 0 &&
                                 entry->address == CHRONTEL_ADDRESS_OF(chip->reset.bit) &&
                                 (entry->mask & CHRONTEL_MASK_OF(chip->reset.bit)) != 0;
        const bool on_a_page = page_address == 0
                                   ? entry->page == 0
                                   : entry->page <= 1 && entry->address != page_address;

        if (holds_reset || !on_a_page || entry->address >= chip->protocol.register_count ||
            (entry->value & ~entry->mask) != 0) {
            return false;
        }
    }
    return true;
}

uint8_t chrontel_overridden(const struct chrontel_board *board, uint8_t page, uint8_t address,
                            uint8_t value)
{
    for (size_t index = 0; index < board->override_count; index++) {
        const struct chrontel_override *const entry = &board->overrides[index];

        if (entry->page == page && entry->address == address) {
            value = chrontel_merge(value, entry->mask, entry->value);
        }
    }
    return value;
}
