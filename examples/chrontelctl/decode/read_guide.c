/* SPDX-License-Identifier: MIT */
/* Which number is the register and which the value: by the user's options, by names, and by what
 * suits the chip. */
#include <string.h>

#include "read.h"

enum role {
    ROLE_OTHER,
    ROLE_HARMLESS, /* A wait or a remark. */
    ROLE_DEVICE,
    ROLE_ADDRESS, /* Of a register, unless something else is called the register. */
    ROLE_REGISTER,
    ROLE_VALUE,
    ROLE_COUNT
};

static bool parse_from(struct reader *reader, const char *option)
{
    struct span rest = span_of(option);

    do {
        const struct span name = take_cell(&rest, ',');

        if (name.length == 0 || reader->from_count == MAX_FROM_NAMES) {
            return read_fail(reader, 0, "--from takes 1 to %u names, with commas between them",
                             MAX_FROM_NAMES);
        }
        reader->from[reader->from_count++] = name;
    } while (rest.length > 0);
    return true;
}

static bool parse_arguments(struct reader *reader, const char *option)
{
    struct layout layout = plain_layout(0, NO_COLUMN, NO_COLUMN);
    bool valid = true;

    for (struct span rest = span_of(option); valid && rest.length > 0; layout.count++) {
        const struct span role = take_cell(&rest, ',');

        if (span_is_any(role, "register reg") && layout.address == NO_COLUMN) {
            layout.address = layout.count;
        } else if (span_is_any(role, "value val") && layout.value == NO_COLUMN) {
            layout.value = layout.count;
        } else {
            valid = span_is(role, "_");
        }
    }
    layout.is_stated = true;
    reader->arguments = layout;
    return (valid && layout.count <= MAX_COLUMNS && layout.address != NO_COLUMN &&
            layout.value != NO_COLUMN) ||
           read_fail(reader, 0,
                     "--arguments takes \"register\" and \"value\" once each, and \"_\" for any "
                     "other, up to %u in all: --arguments value,register,_",
                     MAX_COLUMNS);
}

static bool parse_register(struct span word, uint32_t *address)
{
    uint32_t bits = 0;

    return (span_to_number(word, 16, address) || span_to_any_literal(word, address, &bits)) &&
           *address <= 0xFF;
}

static bool parse_registers(struct reader *reader, const char *option)
{
    struct span rest = span_of(option);
    const char separator = strchr(option, ',') != NULL ? ',' : ' ';

    do {
        struct span range = take_cell(&rest, separator);
        const bool is_skipped = span_is(range, "_");
        const bool is_range = span_has(range, "-");
        uint32_t first = 0;
        uint32_t last = 0;
        const bool has_first = is_skipped || parse_register(take_cell(&range, '-'), &first);

        last = first;
        if (!has_first || (is_range && !parse_register(range, &last)) || last < first ||
            reader->register_count + (last - first) >= MAX_LISTED) {
            return read_fail(reader, 0,
                             "--registers takes up to %u registers in hex, ranges of them, and "
                             "\"_\" for a value to skip: --registers 1C,1F-21,_,49",
                             MAX_LISTED);
        }
        for (; first <= last; first++) {
            reader->registers[reader->register_count++] =
                (int16_t)(is_skipped ? NOT_LISTED : (int32_t)first);
        }
    } while (rest.length > 0);
    return true;
}

bool read_guide(struct reader *reader, const struct register_file_guide *guide)
{
    reader->address = guide->address;
    if (guide->arguments != NULL && guide->registers != NULL) {
        return read_fail(reader, 0, "give --arguments or --registers, not both");
    }
    return (guide->from == NULL || parse_from(reader, guide->from)) &&
           (guide->arguments == NULL || parse_arguments(reader, guide->arguments)) &&
           (guide->registers == NULL || parse_registers(reader, guide->registers));
}

struct layout plain_layout(size_t count, size_t address, size_t value)
{
    return (struct layout){.count = count, .address = address, .value = value, .device = NO_COLUMN};
}

static enum role role_named(struct span name)
{
    if (name.length == 0 || span_has_any(name, "wait delay sleep comment descr name note")) {
        return ROLE_HARMLESS;
    }
    if (span_has_any(name, "mask len size count page bank default")) {
        return ROLE_OTHER;
    }
    if (span_has_any(name, "dev slave chip client")) {
        return ROLE_DEVICE;
    }
    if ((span_has_any(name, "val dat") && !span_has(name, "addr")) || span_is_any(name, "v d")) {
        return ROLE_VALUE;
    }
    if (span_has_any(name, "reg sub") || span_is(name, "r")) {
        return ROLE_REGISTER;
    }
    return span_has_any(name, "addr adr index idx offset") ? ROLE_ADDRESS : ROLE_OTHER;
}

struct layout layout_from_names(const struct span *names, size_t count)
{
    size_t counts[ROLE_COUNT] = {0};
    size_t columns[ROLE_COUNT];

    for (size_t role = 0; role < ROLE_COUNT; role++) {
        columns[role] = NO_COLUMN;
    }
    for (size_t i = 0; i < count && count <= MAX_COLUMNS; i++) {
        const enum role role = role_named(names[i]);

        counts[role]++;
        columns[role] = i;
    }

    const enum role register_role = counts[ROLE_REGISTER] > 0 ? ROLE_REGISTER : ROLE_ADDRESS;
    struct layout layout = plain_layout(count, columns[register_role], columns[ROLE_VALUE]);

    /* Of two, one name is enough. */
    if (count == 2 && counts[ROLE_OTHER] == 1 && counts[register_role] + counts[ROLE_VALUE] == 1) {
        *(layout.value == NO_COLUMN ? &layout.value : &layout.address) = columns[ROLE_OTHER];
    } else if (counts[register_role] == 1 && counts[ROLE_VALUE] == 1) {
        layout.has_others = counts[ROLE_OTHER] > 0;
    } else {
        layout.count = 0;
    }
    layout.device = counts[ROLE_DEVICE] == 0 && register_role == ROLE_REGISTER
                        ? columns[ROLE_ADDRESS]
                        : columns[ROLE_DEVICE];
    layout.is_stated = true;
    return layout;
}

bool offer_layout(struct reader *reader, struct layout layout)
{
    read_fail_more(reader, "--arguments");
    for (size_t i = 0; i < layout.count; i++) {
        const char *const other = i == layout.value ? "value" : "_";

        read_fail_more(reader, "%c%s", i == 0 ? ' ' : ',',
                       i == layout.address ? "register" : other);
    }
    return false;
}

void tally_pair(struct reader *reader, struct tally *tally, uint8_t first, uint8_t second)
{
    const uint8_t halves[] = {first, second};

    tally->count++;
    for (size_t half = 0; half < LENGTH(halves); half++) {
        tally->undefined[half] += is_register(reader, halves[half]) ? 0 : 1;
        tally->repeated[half] += (tally->seen[half][halves[half] / 8] & BIT(halves[half] % 8)) != 0;
        tally->seen[half][halves[half] / 8] |= (uint8_t)BIT(halves[half] % 8);
        tally->high[half] += halves[half] >> 7;
    }
}

size_t count_misfits(const struct tally *tally, size_t half)
{
    const size_t high = tally->high[half];
    const size_t odd_ones = 2 * high < tally->count ? high : tally->count - high;

    return odd_ones > tally->undefined[half] ? odd_ones : tally->undefined[half];
}

size_t fewest_misfits(const struct tally *tally)
{
    const size_t as_given = count_misfits(tally, 0);
    const size_t swapped = tally->count > 2 ? count_misfits(tally, 1) : as_given;

    return as_given < swapped ? as_given : swapped;
}

/* Values repeat more than registers do. Where something follows the two, either order is usual, so
 * less tips the balance. */
static bool seems_swapped(const struct tally *tally, struct layout layout)
{
    const size_t misfits[] = {count_misfits(tally, 0), count_misfits(tally, 1)};
    const size_t *const repeated = tally->repeated;

    if (layout.value + 1 < layout.count) {
        return misfits[1] <= misfits[0] &&
               2 * misfits[1] + repeated[1] < 2 * misfits[0] + repeated[0];
    }
    if (misfits[1] == 0 && repeated[1] == 0 && tally->count >= repeated[0] + 4) {
        return 2 * misfits[0] + repeated[0] >= 3;
    }
    return misfits[0] >= 2 && 8 * misfits[0] >= tally->count && 2 * misfits[1] < misfits[0];
}

bool check_order(struct reader *reader, uint32_t line, const struct tally *tally,
                 struct layout layout)
{
    if (layout.is_stated || !seems_swapped(tally, layout)) {
        return true;
    }
    read_fail(reader, line, "for a CH%u, the value seems to come before the register; add ",
              (unsigned)reader->chip.part);
    offer_layout(reader, plain_layout(layout.count, layout.value, layout.address));
    read_fail_more(reader, " if it does, or else ");
    return offer_layout(reader, layout);
}

bool replay_listed(struct reader *reader, uint32_t line, size_t index, uint8_t value)
{
    if (index >= reader->register_count || reader->registers[index] == NOT_LISTED) {
        return true;
    }

    const uint8_t bytes[] = {(uint8_t)reader->registers[index], value};

    return replay_write(reader, line, bytes, sizeof bytes);
}

bool check_listed_count(struct reader *reader, uint32_t line, size_t count)
{
    return count == reader->register_count ||
           read_fail(reader, line, "there are %zu values, but --registers names %zu", count,
                     reader->register_count);
}
