/* SPDX-License-Identifier: MIT */
/* The evidence policy, second half: a plan that gives a field an inferred value says so. */
#include "decode/fields.h"
#include "support/expect.h"
#include "sweep.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#define REQUESTS 6000U /* For each part. */
#define MAX_ROWS 256U

struct tally {
    uint32_t plans;
    uint32_t inferred; /* Plans with such a value. */
    uint32_t silent;   /* Plans with no warning. */
    bool reported[MAX_ROWS];
};

static void check_plan(const struct mapped_part *part, const struct register_file *planned,
                       bool warns, const char *request, struct tally *tally)
{
    bool has_inferred_value = false;

    for (const struct field *field = next_row(&part->map, NULL); field != NULL;
         field = next_row(&part->map, field)) {
        const struct reading reading = read_field(field, planned);
        bool *const reported = &tally->reported[field - part->map.table];

        if (reading.known == 0 || !is_inferred(grade_of(&part->map, field), reading.value)) {
            continue;
        }
        has_inferred_value = true;
        if (!warns && !*reported) {
            *reported = true;
            cr_expect_fail("CH%u: %s = %u is inferred, but there is no warning for%s", part->number,
                           field->name, reading.value, request);
        }
    }
    tally->plans++;
    tally->inferred += has_inferred_value;
    tally->silent += !warns;
}

static void try_request(const struct chrontel_chip *chip, const struct mapped_part *part,
                        uint32_t seed, struct tally *tally)
{
    struct random random = random_from_seed(seed);
    const struct chrontel_board board = sweep_board(&random, chip);
    const struct chrontel_mode mode = sweep_mode(&random, chip, &board);
    struct chrontel_registers registers = {0};
    struct chrontel_report report;
    struct register_file planned = {0};
    char request[400];

    if (chrontel_plan(chip, &board, &mode, &report, &registers) == CHRONTEL_OK) {
        memcpy(planned.value[0], registers.value, sizeof registers.value);
        memcpy(planned.known[0], registers.mask, sizeof registers.mask);
        name_members(request, sizeof request, &board, &mode);
        check_plan(part, &planned, (report.warnings & CHRONTEL_WARNING_INFERRED) != 0, request,
                   tally);
    }
}

Test(evidence, a_plan_with_an_inferred_value_warns)
{
    uint32_t plans = 0;
    uint32_t inferred = 0;

    for (const struct chrontel_chip *const *chip = chrontel_all_chips; *chip != NULL; chip++) {
        struct chrontel_chip_info info;
        struct tally tally = {0};

        chrontel_get_chip_info(*chip, &info);
        for (uint32_t seed = 0; seed < REQUESTS; seed++) {
            try_request(*chip, find_mapped_part(info.part), seed, &tally);
        }
        /* A planner that refused everything, or warned of everything, would pass the rest. */
        describe_case("CH%u", info.part);
        EXPECT(tally.silent > REQUESTS / 100);
        plans += tally.plans;
        inferred += tally.inferred;
    }
    cr_expect_gt(inferred, plans / 100);
    printf("Evidence: %u plans tried, of which %u have an inferred value\n", plans, inferred);
}
