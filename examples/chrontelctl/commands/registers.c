/* SPDX-License-Identifier: MIT */
#include <inttypes.h>

#include "../commands.h"
#include "../map/map.h"
#include "../options/choices.h"
#include "../values.h"

#define COLUMNS "%-7s  %-4s  %-13s  %-7s  %-9s  %s\n"

static const struct {
    const char *word;
    const char *meaning;
} evidence[EVIDENCE_COUNT] = {
    [EVIDENCE_DATASHEET] = {"datasheet", "Chrontel's datasheet for this part says so"},
    [EVIDENCE_DRIVERS] = {"drivers", "two or more independent drivers agree"},
    [EVIDENCE_DRIVER] = {"driver", "one driver has it"},
    [EVIDENCE_FITTED] = {"fitted", "a rule reproduces the tables of real boards"},
    [EVIDENCE_DUMP] = {"dump", "it was read from a real chip"},
    [EVIDENCE_ANALOGY] = {"analogy", "it is known only from a sibling chip"},
};

static void append_bit_range(struct text *text, uint32_t high, uint32_t low)
{
    append(text, "%" PRIu32, high);
    if (low != high) {
        append(text, ":%" PRIu32, low);
    }
}

static void append_exceptions(struct text *text, const struct grade *grade)
{
    const char *const opening =
        grade->evidence == EVIDENCE_ANALOGY ? " (seen in use: " : " (inferred: ";

    for (size_t i = 0; i < LENGTH(grade->exceptions) && grade->exceptions[i].count != 0; i++) {
        const struct values values = grade->exceptions[i];

        append(text, "%s%d", i == 0 ? opening : ", ", values.first);
        if (values.count > 1) {
            append(text, "%s%d", values.count == 2 ? ", " : " to ",
                   values.first + values.count - 1);
        }
    }
    if (grade->exceptions[0].count != 0) {
        append(text, ")");
    }
}

static void print_slice(const struct mapped_part *part, const struct field *field, uint8_t address)
{
    const struct slice slice = slice_of(field, page_of(field), address);
    const struct grade *const grade = grade_of(&part->map, field);
    const uint32_t width = slice.high + 1U - slice.low;
    struct text place = {0};
    struct text bits = {0};
    struct text name = {0};
    struct text reset = {0};
    struct text meaning = {0};
    uint32_t value = 0;

    append(&place, "0x%02x", address);
    append_bit_range(&bits, slice.high, slice.low);
    append(&name, "%s", field->name);
    if (width != width_of(field) && (field->flags & UNEXPLAINED) == 0) {
        append(&name, "[");
        append_bit_range(&name, slice.shift + width - 1, slice.shift);
        append(&name, "]");
    }
    if (find_reset_value(part, field, &value)) {
        append(&reset, width > 3 ? "0x%02" PRIx32 : "%" PRIu32,
               (value >> slice.shift) & (BIT(width) - 1));
    } else {
        append(&reset, "unknown");
    }
    append(&meaning, "%s%s%s", page_of(field) != 0 ? "on page 1: " : "", field->meaning,
           (field->flags & (READ_ONLY | DRIVES_PINS)) == READ_ONLY ? "; read-only" : "");
    append_exceptions(&meaning, grade);
    print(COLUMNS, place.chars, bits.chars, name.chars, reset.chars, evidence[grade->evidence].word,
          meaning.chars);
}

static void print_register(const struct mapped_part *part, uint8_t page, uint8_t address)
{
    for (uint8_t bit = 8; bit-- > 0;) {
        for (const struct field *field = next_row(&part->map, NULL); field != NULL;
             field = next_row(&part->map, field)) {
            const struct slice slice = slice_of(field, page, address);

            if (slice.mask != 0 && slice.high == bit) {
                print_slice(part, field, address);
            }
        }
    }
}

static void print_legend(void)
{
    print("\nA flag's meaning holds when it is 1. What is not listed is unknown, or reserved.\n"
          "The evidence for a field is one of these:\n");
    for (size_t i = EVIDENCE_NONE + 1; i < EVIDENCE_COUNT; i++) {
        print("  %-9s  %s\n", evidence[i].word, evidence[i].meaning);
    }
    print(
        "A value is inferred if it rests on a sibling chip or on extrapolation. So is each value\n"
        "of a field known by analogy, unless it was seen in use. A plan that has one warns.\n");
}

enum outcome command_registers(struct request *request)
{
    const struct chrontel_chip_info info = info_of(request->chip);
    const struct mapped_part *const part = find_mapped_part(info.part);

    if (part == NULL) {
        print_error("there is no register map of the CH%u", info.part);
        return OUTCOME_FAILED;
    }
    print(COLUMNS, "Address", "Bits", "Field", "Reset", "Evidence", "Meaning");
    for (uint8_t page = 0; page < info.page_count; page++) {
        if (page > 0) {
            print("\nPage %u, which PG selects:\n", page);
        }
        for (uint8_t address = 0; address < info.register_count; address++) {
            print_register(part, page, address);
        }
    }
    print_legend();
    return OUTCOME_DONE;
}
