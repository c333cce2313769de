/* SPDX-License-Identifier: MIT */
/* Whatever no option or control covers is kept as an override, or left out for a reason. */
#include "decoding.h"

/* So that the command fits a struct text. */
#define MAX_KEPT 200U
/* One override can bring another difference to light: a pin's level, once it is an output. */
#define ROUNDS 2

uint8_t as_written(const struct decoding *decoding, struct place at, uint8_t byte)
{
    const struct field *const luma = find_field(&decoding->fields, "FY");

    /* The CH7003's successors give two fields back in each other's places. */
    if (luma != NULL && field_bits(luma, at.page, at.address) != 0) {
        return (uint8_t)((byte & 0xF0U) | (byte & 0x03U) << 2 | (byte & 0x0CU) >> 2);
    }
    return byte;
}

uint8_t written_value(const struct decoding *decoding, struct place at)
{
    const struct register_file *const file = decoding->file;

    return AT(file->writing, at) != NOT_WRITTEN
               ? AT(file->written, at)
               : as_written(decoding, at, AT(file->value, at) & AT(file->known, at));
}

/* The bits that the chip reports. A pin's level is among them only in a dump, and of an input. */
static uint8_t reported_bits(const struct decoding *decoding, struct place at)
{
    const struct field *const levels = find_field(&decoding->fields, "GPIOL");
    uint32_t bits = AT(decoding->read_only.bits, at);

    if (levels != NULL) {
        const uint32_t pins = field_bits(levels, at.page, at.address);
        const uint32_t first_pin = pins & (0U - pins);

        bits &= ~pins;
        if (decoding->file->form == REGISTER_FILE_DUMP) {
            bits |= value_of(decoding, "GOENB") * first_pin;
        }
    }
    return (uint8_t)bits;
}

uint8_t differing_bits(const struct decoding *decoding, const struct register_file *library,
                       struct place at)
{
    const struct register_file *const file = decoding->file;
    const bool has_pages = decoding->chip.page_count > 1;
    const bool is_dump = file->form == REGISTER_FILE_DUMP;
    const bool is_setting =
        is_dump ? decoding->family->is_in_use != NULL && decoding->family->is_in_use(decoding, at)
                : AT(file->writing, at) != NOT_WRITTEN;
    /* What an undescribed register reads as is known only on the chips with pages. */
    const bool is_comparable = !is_dump || has_pages || is_setting ||
                               AT(decoding->named.bits, at) != 0 ||
                               AT(decoding->pictures[0].planned.known, at) != 0;
    uint32_t bits =
        (uint32_t)(AT(file->value, at) ^ AT(library->value, at)) & AT(library->known, at);

    /* The simulated chips take no notice of these. */
    if (AT(file->writing, at) == WRITTEN_TO_UNDEFINED) {
        return library != &decoding->offered || AT(decoding->kept.bits, at) == 0 ? 0xFF : 0;
    }
    /* The second page is read with its bit set. */
    if (!is_comparable || (at.page > 0 && at.address == page_register_of(decoding->chip.part))) {
        return 0;
    }
    if (is_setting) {
        bits |= ~(uint32_t)AT(library->known, at);
    }
    return (uint8_t)(bits & AT(file->known, at) & ~(uint32_t)reported_bits(decoding, at));
}

static enum reason reason_for(const struct decoding *decoding, const struct field *field)
{
    const enum reason reason = usual_reason(field);

    if (reason == REASON_SEQUENCE) {
        return reason;
    }
    if (has_field(&decoding->faulty, decoding, field)) {
        return REASON_FAULT;
    }
    if (reason == REASON_POLARITY) {
        return has_given_polarity(decoding) &&
                       field_differs(field, decoding->file, &decoding->pictures[0].planned)
                   ? reason
                   : REASON_NONE;
    }
    return reason;
}

/* Gives each bit the reason why it would be left out. */
static void sort_bits(const struct decoding *decoding, struct bit_set by_reason[REASON_COUNT])
{
    FOR_EACH_FIELD(decoding, field) {
        add_field(&by_reason[reason_for(decoding, field)], decoding, field);
    }
    FOR_EACH_PLACE(decoding, at) {
        const uint8_t unnamed = (uint8_t)~AT(decoding->named.bits, at);

        AT(by_reason[REASON_FAULT].bits, at) |= unnamed & AT(decoding->faulty.bits, at);
        AT(by_reason[REASON_NONE].bits, at) |= unnamed & (uint8_t)~AT(decoding->faulty.bits, at);
    }
}

/* A field is overridden whole, so that it does not depend on what the library makes of the rest. */
static uint8_t whole_fields(const struct decoding *decoding, struct place at, uint8_t bits)
{
    FOR_EACH_FIELD(decoding, field) {
        const uint8_t own = field_bits(field, at.page, at.address);

        bits |= (own & bits) != 0 ? own & AT(decoding->file->known, at) : 0;
    }
    return bits;
}

static void list_overrides(struct decoding *decoding)
{
    const struct chrontel_board *const given = &decoding->request->board;
    size_t count = 0;

    for (; count < given->override_count; count++) {
        decoding->overrides[count] = given->overrides[count];
    }
    FOR_EACH_PLACE(decoding, at) {
        const uint8_t mask = as_written(decoding, at, AT(decoding->kept.bits, at));

        if (mask != 0) {
            decoding->overrides[count++] = (struct chrontel_override){
                at.page, at.address, mask, written_value(decoding, at) & mask};
        }
    }
    decoding->board.overrides = count > 0 ? decoding->overrides : NULL;
    decoding->board.override_count = count;
}

static bool keep(struct decoding *decoding, struct place at, uint8_t bits)
{
    const uint8_t before = AT(decoding->kept.bits, at);
    struct chrontel_sim sim;
    struct chrontel_device device;

    if ((bits & ~before) == 0 || decoding->board.override_count >= MAX_KEPT) {
        return false;
    }
    AT(decoding->kept.bits, at) |= whole_fields(decoding, at, bits);
    list_overrides(decoding);
    if (run_library(decoding, &sim, &device, 1)) {
        return true;
    }
    AT(decoding->kept.bits, at) = before;
    list_overrides(decoding);
    return false;
}

void complete_offer(struct decoding *decoding)
{
    struct bit_set *const left_out = decoding->left_out;
    bool has_grown = true;

    sort_bits(decoding, left_out);
    decoding->offered = decoding->library;
    for (size_t round = 0; round < ROUNDS && has_grown; round++) {
        has_grown = false;
        FOR_EACH_PLACE(decoding, at) {
            const uint8_t bits = differing_bits(decoding, &decoding->offered, at);

            has_grown |= keep(decoding, at, bits & AT(left_out[REASON_NONE].bits, at));
        }
        if (has_grown) {
            find_library_registers(decoding, &decoding->offered);
        }
    }
    FOR_EACH_PLACE(decoding, at) {
        const uint8_t bits = differing_bits(decoding, &decoding->offered, at);

        for (size_t reason = 0; reason < REASON_COUNT; reason++) {
            AT(left_out[reason].bits, at) &= bits;
        }
    }
}
