/* SPDX-License-Identifier: MIT */
/* Plan, emit, decode gives the request back, for seeded requests on every chip. */
#define _POSIX_C_SOURCE 200809L

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "decode/decoding.h"
#include "drawn_requests.h"
#include "echo.h"
#include "planning.h"

#define REQUESTS_A_CHIP 60
#define MAX_DRAWS       100000

static struct random dice;
static struct register_file file;
static struct decoding decoding;

static void emit_and_read(struct request *request)
{
    char path[] = "/tmp/chrontel-sweep-XXXXXX";
    const int descriptor = mkstemp(path);
    FILE *const stream = fdopen(descriptor, "rb");
    struct register_file_error error;

    cr_assert_not_null(stream);
    request->operands[0] = path;
    request->operand_count = 1;

    const bool emitted = command_plan(request) == OUTCOME_DONE && finish_printing();

    request->operand_count = 0;
    unlink(path);
    cr_assert(emitted);
    cr_assert(register_file_read(stream, request->chip, &file, &error), "line %u: %s", error.line,
              error.message);
    fclose(stream);
}

/* What the registers can't hold is given to decode, as a user would give it. */
static struct request hints_for(const struct request *request, const struct plan *plan)
{
    const struct chrontel_chip_info info = info_of(request->chip);
    const bool has_memory = info.part == 7025 || info.part == 7026;
    struct request hints = {.chip = request->chip};

    if (has_memory && request->board.crystal_hz == 24576000) {
        hints.board.crystal_hz = request->board.crystal_hz;
    }
    if (has_memory && request->board.crystal_hz == CHRONTEL_NO_CRYSTAL &&
        plan->report.output >= CHRONTEL_OUTPUT_YPBPR) {
        hints.mode.input.pixel_clock_hz = plan->report.input.pixel_clock_hz;
    }
    if (!has_memory && plan->report.output >= CHRONTEL_OUTPUT_VGA) {
        hints.mode.input = plan->report.input;
    }
    return hints;
}

static void check_same_picture(const struct chrontel_report *wanted, const char *name)
{
    const struct chrontel_report *const found = &decoding.pictures[0].report;
    /* A chip with fixed modes has the same registers for both. */
    const bool is_pal_n = wanted->standard == CHRONTEL_STANDARD_PAL_N &&
                          decoding.chip.timing_rule == CHRONTEL_TIMING_FIXED_MODES;
    /* Composite video on several DACs has two names. */
    const bool is_multiple =
        wanted->output == CHRONTEL_OUTPUT_CVBS && (found->output == CHRONTEL_OUTPUT_DUAL_CVBS ||
                                                   found->output == CHRONTEL_OUTPUT_TRIPLE_CVBS);

    cr_assert(decoding.picture_count == 1 && decoding.has_library_registers, "%s", name);
    cr_expect(has_same_raster(&found->input, &wanted->input) &&
                  found->input.interlaced == wanted->input.interlaced,
              "%s", name);
    cr_expect_eq(found->standard, is_pal_n ? CHRONTEL_STANDARD_PAL : wanted->standard, "%s", name);
    cr_expect(found->dacs == wanted->dacs && (found->output == wanted->output || is_multiple), "%s",
              name);
    cr_expect(found->picture_width == wanted->picture_width &&
                  found->picture_height == wanted->picture_height,
              "%s", name);
    cr_expect_eq(decoding.controls_changed, 0, "%s", name);
    for (uint8_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
        const uint8_t bits =
            differing_bits(&decoding, &decoding.library, (struct place){0, address});

        cr_expect_eq(bits & decoding.library.known[0][address], 0, "%s: register 0x%02x", name,
                     address);
    }
}

static void check_same_registers(const struct chrontel_registers *wanted, const char *name)
{
    const uint8_t *const found = decoding.pictures[0].planned.value[0];

    for (size_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
        cr_expect_eq((found[address] ^ wanted->value[address]) & wanted->mask[address], 0,
                     "%s: register 0x%02zx", name, address);
    }
}

Test(decode_sweep, plan_emit_decode)
{
    /* The plans warn of what is inferred. */
    cr_assert_not_null(freopen("/dev/null", "w", stderr));
    for (const struct chrontel_chip *const *chip = chrontel_all_chips; *chip != NULL; chip++) {
        size_t done = 0;

        dice = random_from_seed(info_of(*chip).part);
        for (size_t draws = 0; done < REQUESTS_A_CHIP && draws < MAX_DRAWS; draws++) {
            struct request request = {.chip = *chip, .emit = EMIT_C + done % 3};
            struct text name = {0};
            struct plan plan;

            draw_request(&dice, &request);
            if (try_plan(&request, &plan) != CHRONTEL_OK) {
                continue;
            }

            const struct request hints = hints_for(&request, &plan);

            append_options(&name, *chip, &request.board, &plan.mode);
            emit_and_read(&request);
            cr_assert(decode_registers(&decoding, &hints, &file));
            check_same_picture(&plan.report, name.chars);
            check_same_registers(&plan.registers, name.chars);
            done++;
        }
        cr_expect_eq(done, REQUESTS_A_CHIP);
    }
}

/* A sound set with a few registers spoilt reaches further into the decoder than noise does. */
Test(decode_sweep, spoilt_registers_never_break_it)
{
    cr_assert(print_to_file("/dev/null"));
    for (const struct chrontel_chip *const *chip = chrontel_all_chips; *chip != NULL; chip++) {
        dice = random_from_seed(info_of(*chip).part);
        for (size_t done = 0; done < REQUESTS_A_CHIP;) {
            struct request request = {.chip = *chip};
            const struct request hints = {.chip = *chip};
            struct plan plan;

            draw_request(&dice, &request);
            if (try_plan(&request, &plan) != CHRONTEL_OK) {
                continue;
            }
            file = (struct register_file){.form = REGISTER_FILE_DUMP};
            memcpy(file.value[0], plan.registers.value, sizeof file.value[0]);
            memset(file.known[0], 0xFF, sizeof file.known[0]);
            for (size_t i = 0; i < 4U << done % 7; i++) {
                file.value[0][random_below(&dice, 128)] =
                    (uint8_t)(random_next(&dice) * random_below(&dice, 2));
                file.known[0][random_below(&dice, 128)] &= (uint8_t)~seldom(&dice, 256);
            }
            cr_assert(decode_registers(&decoding, &hints, &file));
            print_decoding(&decoding, "a test");
            cr_expect(decoding.pictures[0].shown.problem == CHRONTEL_SIM_LOCKED ||
                      decoding.pictures[0].shown.problem == CHRONTEL_SIM_UNKNOWN_MODE ||
                      decoding.findings.length > 0);
            done++;
        }
    }
    cr_expect(finish_printing());
}
