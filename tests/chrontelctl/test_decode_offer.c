/* SPDX-License-Identifier: MIT */
/* What decode offers, as commands and as C, leaves the registers that it read, but for those that
 * it names. Only its printed words are used. */
#define _POSIX_C_SOURCE 200809L

#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "decode/decoding.h"
#include "drawn_requests.h"
#include "planning.h"
#include "simulation.h"
#include "tool.h"
#include "vectors/vectors.h"

#define TABLES_A_CHIP 16
#define MAX_WORDS     (2 * MAX_OVERRIDES + 128)

struct example {
    const struct chrontel_chip *chip;
    struct register_file file;
    char *report;
};

static struct example *examples;
static size_t example_count;
static FILE *program;
static struct random dice;

/* The printed C goes into a program that passes its structs and calls back to the test. */
static const char program_head[] =
    "#include <chrontel/chrontel.h>\n#include <stdio.h>\n"
    "static struct chrontel_device device;\n"
    "static void put(int32_t kind, int32_t number, const void *data, size_t size) {\n"
    "    const int32_t head[] = {kind, number, (int32_t)size};\n"
    "    fwrite(head, sizeof head, 1, stdout); if (size > 0) fwrite(data, size, 1, stdout); }\n"
    "enum chrontel_status chrontel_set_control(struct chrontel_device *self,\n"
    "    enum chrontel_control control, int32_t value) {\n"
    "    put('c', control, &value, sizeof value); return self != &device; }\n"
    "enum chrontel_status chrontel_set_pattern(struct chrontel_device *self,\n"
    "    enum chrontel_pattern pattern) { put('p', pattern, NULL, 0); return self != &device; }\n"
    "int main(void) {\n";

static void start(void)
{
    SUCCEEDS("true");
    cr_assert_not_null(freopen("/dev/null", "w", stderr));
    program = fopen("offers.c", "w");
    cr_assert_not_null(program);
    fputs(program_head, program);
}

static bool is_excepted(const struct example *example, const char *words)
{
    for (const char *line = strstr(example->report, "\n  except that it "); line != NULL;
         line = strstr(line + 1, "\n  except that it ")) {
        const char *const found = strstr(line, words);

        if (found != NULL && found < strchr(line + 1, '\n')) {
            return true;
        }
    }
    return false;
}

/* What the report does not own up to, of a register's differing bits. */
static uint32_t unexplained(const struct example *example, uint8_t page, uint8_t address,
                            uint32_t bits)
{
    struct field_map map;
    struct text unnamed = {0};

    cr_assert(find_field_map(info_of(example->chip).part, &map));
    for (const struct field *field = next_field(&map, NULL); field != NULL && bits != 0;
         field = next_field(&map, field)) {
        const uint32_t own = field_bits(field, page, address) & bits;
        char name[32];

        snprintf(name, sizeof name, " %s = ", field->name);
        cr_expect(own == 0 || (field->flags & READ_ONLY) != 0 || is_excepted(example, name),
                  "%sdiffers, unsaid in:\n%s", name, example->report);
        bits &= ~own;
    }
    append(&unnamed, " of register %s0x%02x", page > 0 ? "1:" : "", address);
    return is_excepted(example, unnamed.chars) ? 0 : bits;
}

static void compare(const struct example *example, const struct register_file *left)
{
    const struct register_file *const read = &example->file;
    const struct chrontel_chip_info info = info_of(example->chip);

    for (uint8_t page = 0; page < info.page_count; page++) {
        for (uint8_t address = 0; address < info.register_count; address++) {
            const uint32_t bits = (read->value[page][address] ^ left->value[page][address]) &
                                  read->known[page][address];

            if (bits != 0 && (page == 0 || address != page_register_of(info.part))) {
                cr_expect_eq(unexplained(example, page, address, bits), 0,
                             "register %u:0x%02x is 0x%02x, unsaid in:\n%s", page, address,
                             left->value[page][address], example->report);
            }
        }
    }
}

static size_t split_words(char *line, const char *words[MAX_WORDS])
{
    size_t count = 0;

    while (*(line += strspn(line, " ")) != '\0') {
        const bool is_quoted = *line == '"';

        cr_assert_lt(count, MAX_WORDS);
        line += is_quoted ? 1 : 0;
        words[count] = line;
        line += strcspn(line, is_quoted ? "\"" : " ");
        if (*line != '\0') {
            *line++ = '\0';
        }
        words[count] = strcmp(words[count], "BUS") == 0 ? "sim:chip" : words[count];
        count++;
    }
    return count;
}

static void run_command(const struct example *example, const char *start)
{
    static struct request request;
    const char *words[MAX_WORDS];
    struct text line = {0};

    append(&line, "%.*s", (int)strcspn(start, "\n"), start);
    cr_assert_eq(parse_request(&request, split_words(line.chars, words), words), OUTCOME_DONE, "%s",
                 example->report);

    const bool is_apply = strcmp(words[0], "apply") == 0;

    request.operands[0] = request.operands[1];
    request.operand_count--;
    cr_assert(print_to_file("summary"));
    /* This fails, too, if the simulated display does not lock. */
    cr_expect_eq((is_apply ? command_apply : command_pattern)(&request), OUTCOME_DONE, "%s",
                 example->report);
    cr_assert(finish_printing());
}

static void check_commands(const struct example *example)
{
    static const char prefix[] = "\n  chrontelctl ";
    struct register_file left;
    struct register_file_error error;

    unlink("chip");
    for (const char *line = strstr(example->report, prefix); line != NULL;
         line = strstr(line + 1, prefix)) {
        run_command(example, line + strlen(prefix));
    }

    FILE *const stream = fopen("chip", "r");

    cr_assert_not_null(stream, "%s", example->report);
    cr_assert(register_file_read(stream, example->chip, &left, &error), "%s", error.message);
    fclose(stream);
    compare(example, &left);
}

static void add_to_program(const char *report)
{
    const char *const first = strstr(report, "\nstatic const");
    const char *const end = strstr(report, "\nRegisters that differ");
    const char *const marked = strstr(report, "\n/* After chrontel_set_mode()");
    const char *const calls = marked != NULL ? marked : end;

    cr_assert(first != NULL && end != NULL, "%s", report);
    fprintf(program,
            "{%.*s\nput('o', 0, board.overrides, board.override_count * sizeof *board.overrides);\n"
            "put('b', 0, &board, sizeof board); put('m', 0, &mode, sizeof mode);\n%s%.*s\n"
            "put('e', 0, NULL, 0); }\n",
            (int)(calls - first), first,
            strstr(report, "panel_mode") != NULL ? "put('m', 0, &panel_mode, sizeof mode);" : "",
            (int)(end - calls), calls);
}

static char *report_on(const struct chrontel_chip *chip, const struct register_file *file)
{
    static struct decoding decoding;
    static struct request request;
    static char report[65536];

    request = (struct request){.chip = chip};
    cr_assert(decode_registers(&decoding, &request, file) && print_to_file("report"));
    print_decoding(&decoding, "a test");
    cr_assert(finish_printing());

    FILE *const stream = fopen("report", "r");

    cr_assert_not_null(stream);
    report[fread(report, 1, sizeof report - 1, stream)] = '\0';
    fclose(stream);
    return report;
}

/* Gives whether anything was offered. */
static bool check_table(const struct chrontel_chip *chip, const struct text *table)
{
    struct example example = {.chip = chip};
    struct register_file_error error;

    cr_assert(register_file_parse((const uint8_t *)table->chars, table->length, chip, &example.file,
                                  &error),
              "%s\n%s", error.message, table->chars);
    example.report = report_on(chip, &example.file);
    if (strstr(example.report, "The same picture:\n  none") != NULL) {
        return false;
    }
    check_commands(&example);
    add_to_program(example.report);
    example.report = strdup(example.report);
    examples = realloc(examples, (example_count + 1) * sizeof *examples);
    cr_assert(examples != NULL && example.report != NULL);
    examples[example_count++] = example;
    return true;
}

static enum chrontel_status show(struct chrontel_device *device, struct chrontel_sim *sim,
                                 const struct request *request)
{
    struct plan plan = {.mode = request->mode};

    chrontel_plan(request->chip, &request->board, &request->mode, &plan.report, NULL);
    wire_for_plan(sim, request, &plan);
    return chrontel_set_mode(device, &request->mode, NULL);
}

static void take(FILE *stream, void *data, size_t room, int32_t size)
{
    cr_assert((size_t)size <= room && fread(data, 1, (size_t)size, stream) == (size_t)size);
}

/* A picture that the registers gave is still there, at its rate and with its colour. */
static void compare_pictures(const struct example *example, const struct chrontel_sim *sim)
{
    static const char label[] = "Simulated:    a picture at ";
    const char *const said = strstr(example->report, "Simulated:");
    struct chrontel_sim_picture picture;

    chrontel_sim_watch_tv(sim, &picture);
    if (strncmp(said, label, strlen(label)) != 0 ||
        strstr(example->report, "Wrong or suspicious:\n  nothing") == NULL ||
        strstr(example->report, "Output:       lvds") != NULL) {
        return;
    }

    const double ratio = strtod(said + strlen(label), NULL) * 1000 / picture.field_rate_millihz;
    const bool has_other_totals =
        is_excepted(example, " HTO = ") || is_excepted(example, " VTO = ");

    cr_expect(picture.colour && (has_other_totals || (ratio > 0.9998 && ratio < 1.0002)),
              "%u mHz, %+d ppm, from:\n%s", picture.field_rate_millihz,
              picture.subcarrier_error_ppm, example->report);
}

static void check_c(const struct example *example, FILE *stream)
{
    static struct request request;
    struct chrontel_sim sim;
    struct chrontel_device device;
    struct register_file left;
    enum chrontel_status status = CHRONTEL_OK;
    int32_t head[3] = {0};
    int32_t value = 0;

    request = (struct request){.chip = example->chip};
    chrontel_sim_init(&sim, info_of(request.chip).part, 2);
    while (head[0] != 'e') {
        take(stream, head, sizeof head, sizeof head);
        if (head[0] == 'o') {
            take(stream, request.overrides, sizeof request.overrides, head[2]);
        } else if (head[0] == 'b') {
            take(stream, &request.board, sizeof request.board, head[2]);
            request.board.overrides = request.overrides;
            status = chrontel_open(&device, &sim.bus, request.chip, &request.board);
        } else if (head[0] == 'm') {
            take(stream, &request.mode, sizeof request.mode, head[2]);
            status = show(&device, &sim, &request);
        } else if (head[0] == 'c') {
            take(stream, &value, sizeof value, head[2]);
            status = chrontel_set_control(&device, (enum chrontel_control)head[1], value);
        } else if (head[0] == 'p') {
            status = chrontel_set_pattern(&device, (enum chrontel_pattern)head[1]);
        }
        cr_assert_eq(status, CHRONTEL_OK, "%s", example->report);
    }
    for (size_t i = 0; i < sizeof left.value; i++) {
        const uint8_t page = (uint8_t)(i / CHRONTEL_REGISTER_COUNT);
        const uint8_t address = i % CHRONTEL_REGISTER_COUNT;

        left.value[page][address] = chrontel_sim_peek(&sim, page, address);
    }
    compare(example, &left);
    compare_pictures(example, &sim);
}

static void finish(void)
{
    fputs("return 0; }\n", program);
    cr_assert_eq(fclose(program), 0);
    SUCCEEDS("'%s' %s -std=c99 -Wall -Wextra -pedantic -Werror -I'%s' offers.c -o offers && "
             "./offers > calls",
             C_COMPILER, sizeof(void *) == 4 ? "-m32" : "", PUBLIC_HEADERS);

    FILE *const stream = fopen("calls", "rb");

    cr_assert_not_null(stream);
    for (size_t i = 0; i < example_count; i++) {
        check_c(&examples[i], stream);
        free(examples[i].report);
    }
    fclose(stream);
    free(examples);
}

static void append_write(struct text *table, uint8_t address, uint8_t value)
{
    append(table, "w2@0x76 0x%02x 0x%02x\n", address, value);
}

static void check_boards(const struct vector_board *boards, size_t count)
{
    for (const struct vector_board *board = boards; board < boards + count; board++) {
        const struct vector_registers *const lists[] = {&board->exact, &board->other};
        struct text part = {0};
        struct text table = {0};

        for (size_t list = 0; list < LENGTH(lists); list++) {
            for (size_t i = 0; i < lists[list]->count; i++) {
                append_write(&table, lists[list]->items[i].address, lists[list]->items[i].value);
            }
        }
        append(&part, "%u", board->part);
        /* The library does not drive the CH7305. */
        cr_expect(board->part == 7305 || check_table(parse_chip(part.chars), &table), "%s",
                  board->name);
    }
}

Test(decode_offer, real_boards, .init = start)
{
    check_boards(vector_ch7017_boards, vector_ch7017_board_count);
    check_boards(vector_ch7024_boards, vector_ch7024_board_count);
    check_boards(vector_ch7026_boards, vector_ch7026_board_count);
    finish();
}

struct recorder {
    struct chrontel_sim sim;
    struct text table;
    bool drops_some;
};

static int32_t record(void *context, uint8_t device, const uint8_t *tx, size_t tx_len, uint8_t *rx,
                      size_t rx_len)
{
    struct recorder *const recorder = context;

    if (tx_len == 2 && !(recorder->drops_some && random_one_in(&dice, 5))) {
        append_write(&recorder->table, tx[0], tx[1]);
    }
    return recorder->sim.bus.transfer(recorder->sim.bus.context, device, tx, tx_len, rx, rx_len);
}

static void pass_time(void *context, uint32_t microseconds)
{
    const struct recorder *const recorder = context;

    recorder->sim.bus.delay_us(recorder->sim.bus.context, microseconds);
}

/* Those that the mode does not take are refused, and change nothing. */
static void adjust(struct chrontel_device *device)
{
    for (uint32_t i = 0; i < CHRONTEL_CONTROL_COUNT; i++) {
        struct chrontel_control_info info;

        if (random_one_in(&dice, 3) &&
            chrontel_get_control_info(device, (enum chrontel_control)i, &info) == CHRONTEL_OK) {
            chrontel_set_control(device, (enum chrontel_control)i,
                                 random_between(&dice, info.minimum, info.maximum));
        }
    }
    if (random_one_in(&dice, 2)) {
        chrontel_set_pattern(device, (enum chrontel_pattern)(1 + seldom(&dice, 7)));
    }
}

static void add_stray_bits(struct recorder *recorder, uint8_t register_count)
{
    for (size_t i = 0; i < 8; i++) {
        const uint8_t address = (uint8_t)random_below(&dice, register_count);

        append_write(
            &recorder->table, address,
            (uint8_t)(chrontel_sim_peek(&recorder->sim, 0, address) ^ BIT(random_below(&dice, 8))));
    }
}

/* In turn: a start-up as it is, with stray bits, with writes missing, and with both. */
static bool check_drawn_table(const struct chrontel_chip *chip, size_t number)
{
    static struct request request;
    const struct chrontel_chip_info info = info_of(chip);
    struct recorder recorder = {.drops_some = (number & 2U) != 0};
    const struct chrontel_bus bus = {
        .transfer = record, .delay_us = pass_time, .context = &recorder, .max_transfer = 2};
    struct chrontel_device device;
    struct plan plan;

    do {
        request = (struct request){.chip = chip};
        draw_request(&dice, &request);
    } while (try_plan(&request, &plan) != CHRONTEL_OK);
    request.mode = plan.mode;
    chrontel_sim_init(&recorder.sim, info.part, random_next(&dice));
    cr_assert_eq(chrontel_open(&device, &bus, chip, &request.board), CHRONTEL_OK);
    cr_assert_eq(show(&device, &recorder.sim, &request), CHRONTEL_OK);
    adjust(&device);
    if ((info.outputs & BIT(CHRONTEL_OUTPUT_LVDS)) != 0 && number % 8 < 4) {
        request.mode = (struct chrontel_mode){.input = {.h.active = 1024, .v.active = 768},
                                              .output = CHRONTEL_OUTPUT_LVDS};
        show(&device, &recorder.sim, &request);
    }
    if ((number & 1U) != 0) {
        add_stray_bits(&recorder, info.register_count);
    }
    return check_table(chip, &recorder.table);
}

Test(decode_offer, seeded_tables, .init = start)
{
    size_t chips = 0;
    size_t pairs = 0;

    for (const struct chrontel_chip *const *chip = chrontel_all_chips; *chip != NULL; chip++) {
        dice = random_from_seed(info_of(*chip).part);
        for (size_t i = 0; i < TABLES_A_CHIP; i++) {
            cr_expect(check_drawn_table(*chip, i) || i % 4 != 0, "ch%u, table %zu",
                      info_of(*chip).part, i);
        }
        chips++;
    }
    for (size_t i = 0; i < example_count; i++) {
        pairs += strstr(examples[i].report, "panel_mode") != NULL ? 1 : 0;
    }
    cr_expect_gt(example_count, chips * TABLES_A_CHIP * 3 / 4);
    cr_expect_gt(pairs, 0, "no panel ran beside a TV");
    finish();
}
