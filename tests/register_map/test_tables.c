/* SPDX-License-Identifier: MIT */
/* The map against itself, the drivers' tables and the simulated chips. */
#include "core/driver.h"
#include "map/map.h"
#include "support/expect.h"

#include <criterion/criterion.h>

#define PAGES 2

/* What the map says of one register. */
struct summary {
    uint8_t mapped;
    uint8_t read_only;
    uint8_t reset_known;
    uint8_t reset;
};

static struct summary summarise(const struct mapped_part *part, uint8_t page, uint8_t address)
{
    struct summary summary = {0};

    describe_case("CH%u, register %u:%02X", part->number, page, address);
    for (const struct field *row = next_row(&part->map, NULL); row != NULL;
         row = next_row(&part->map, row)) {
        const struct slice slice = slice_of(row, page, address);
        uint32_t value = 0;

        EXPECT_FINE((summary.mapped & slice.mask) != 0 ? "two rows overlap" : NULL);
        summary.mapped |= slice.mask;
        summary.read_only |= (row->flags & READ_ONLY) != 0 ? slice.mask : 0;
        if (find_reset_value(part, row, &value)) {
            summary.reset_known |= slice.mask;
            summary.reset |= (uint8_t)((value >> slice.shift << slice.low) & slice.mask);
        }
    }
    return summary;
}

static void for_each_part(void (*check)(const struct chrontel_chip *, const struct mapped_part *))
{
    for (const struct chrontel_chip *const *chip = chrontel_all_chips; *chip != NULL; chip++) {
        const struct mapped_part *const part = find_mapped_part((*chip)->part);

        cr_assert_not_null(part, "The CH%u has no map.", (*chip)->part);
        check(*chip, part);
    }
}

static void check_rows(const struct chrontel_chip *chip, const struct mapped_part *part)
{
    for (const struct field *row = next_row(&part->map, NULL); row != NULL;
         row = next_row(&part->map, row)) {
        const bool is_named = (row->flags & UNEXPLAINED) == 0;
        uint32_t value = 0;

        describe_case("CH%u, %s in %02X", part->number, row->name, row->pieces[0].address);
        EXPECT(!is_named || (find_field(&part->map, row->name) == row && width_of(row) <= 32));
        EXPECT(!find_reset_value(part, row, &value) || (uint64_t)value >> width_of(row) == 0);
        EXPECT(page_of(row) == 0 || chip->protocol.page_address != 0);
        for (size_t i = 0; i < LENGTH(row->pieces); i++) {
            EXPECT(row->pieces[i].address + row->pieces[i].count <= chip->protocol.register_count);
        }
    }
}

Test(tables, every_part_has_a_map_whose_names_are_unique_and_whose_values_fit)
{
    for_each_part(check_rows);
}

static void check_reset_values(const struct chrontel_chip *chip, const struct mapped_part *part)
{
    const struct chrontel_path *const path = chrontel_primary_path(chip);

    /* A chip that is never reset starts its plans from values of the library's choosing. */
    for (size_t i = 0; chip->reset.release != 0 && i < path->register_count; i++) {
        const struct chrontel_register_spec *const spec = &path->registers[i];
        const struct summary summary = summarise(part, 0, spec->address);

        if (spec->address == CHRONTEL_ADDRESS_OF(chip->reset.bit)) {
            EXPECT_EQUAL(spec->initial, chip->reset.release);
        } else if ((spec->flags & (CHRONTEL_NO_DEFAULT | CHRONTEL_READ_FIRST)) == 0) {
            /* The driver leaves this register unwritten while it is `initial`. */
            EXPECT_EQUAL(spec->initial, summary.reset);
            EXPECT_EQUAL(summary.mapped & ~summary.reset_known & ~summary.read_only, 0);
        }
    }
}

Test(tables, a_driver_relies_only_on_the_maps_reset_values)
{
    for_each_part(check_reset_values);
}

static uint8_t bits_of(const struct mapped_part *part, const char *name, uint8_t page,
                       uint8_t address)
{
    const struct field *const field = find_field(&part->map, name);

    return field != NULL ? field_bits(field, page, address) : 0;
}

static void check_landmarks(const struct chrontel_chip *chip, const struct mapped_part *part)
{
    const struct chrontel_patterns *const patterns = chip->patterns;
    const uint8_t id_address = chip->id_address & (uint8_t)~chip->protocol.burst_flag;

    describe_case("CH%u", part->number);
    EXPECT_EQUAL(chip->id, part->id);
    EXPECT_EQUAL(bits_of(part, "ID", 0, id_address), 0xFF);
    EXPECT_EQUAL(bits_of(part, "PG", 0, chip->protocol.page_address),
                 chip->protocol.page_address != 0);
    if (chip->civ_address != 0) {
        EXPECT_EQUAL(bits_of(part, "CIV", 0, chip->civ_address), 0xFF);
        EXPECT_EQUAL(bits_of(part, "CIV", 0, (uint8_t)(chip->civ_address + 2)), 0xFF);
    }
    if (patterns != NULL) {
        EXPECT_EQUAL(bits_of(part, "TEST_ON", patterns->page, patterns->address) |
                         bits_of(part, "TSYNC", patterns->page, patterns->address) |
                         bits_of(part, "TEST_CODE", patterns->page, patterns->address),
                     patterns->mask);
    }
    EXPECT(summarise(part, 0, chip->sensing->result_address).read_only != 0);
}

Test(tables, a_driver_has_the_maps_id_page_pattern_and_status_registers)
{
    for_each_part(check_landmarks);
}

static void check_simulator(const struct chrontel_chip *chip, const struct mapped_part *part)
{
    struct chrontel_sim sim;

    cr_assert_eq(chrontel_sim_init(&sim, part->number, 1), CHRONTEL_OK);
    for (uint8_t page = 0; page < PAGES; page++) {
        for (uint8_t address = 0; address < chip->protocol.register_count; address++) {
            const struct summary summary = summarise(part, page, address);
            const uint8_t compared = summary.reset_known & (uint8_t)~summary.read_only;

            /* The simulator gives no weight to a driver's notes of a chip that is never reset. */
            if (chip->reset.release != 0) {
                EXPECT_EQUAL(chrontel_sim_peek(&sim, page, address) & compared,
                             summary.reset & compared);
            }
        }
    }
}

/* The two were written apart, so each is a witness to the other. */
Test(tables, the_simulated_chips_come_out_of_reset_as_the_map_says)
{
    for_each_part(check_simulator);
}
