/* SPDX-License-Identifier: MIT */
/* plan --emit script. The judge of each script is the library, on a chip in the same state. */
#include <stdlib.h>

#include "export/script.h"
#include "support/requests.h"
#include "support/rig.h"
#include "tool.h"

#ifndef REQUESTS_A_CHIP
#define REQUESTS_A_CHIP 5
#endif
#define STATES_A_REQUEST 24

static struct request request;
static struct start_up start_up;
static struct script script;
static struct rig rig;

static bool plan_request(void)
{
    start_up = (struct start_up){.request = &request};
    return try_plan(&request, &start_up.plan) == CHRONTEL_OK;
}

static void make_script_for(const struct chrontel_chip *chip, enum chrontel_output output)
{
    request = (struct request){.chip = chip, .mode.output = output};
    cr_assert(plan_request() && make_script(&start_up, &script));
    rig_init(&rig, chip, NULL, 7);
    rig_start_host(&rig, &start_up.plan.mode);
}

static enum chrontel_status play(void)
{
    return chrontel_play(&rig.spy.bus, script.bytes, script.size, NULL);
}

static void write_behind_the_spy(uint8_t address, uint8_t value)
{
    const uint8_t bytes[] = {address, value};

    rig.sim.bus.transfer(rig.sim.bus.context, rig.sim.wiring.address, bytes, 2, NULL, 0);
}

/* From the register maps. */
static void select_second_page(void)
{
    write_behind_the_spy(rig.info.part < 7025 ? 0x02 : 0x03, 1);
}

/* An override may keep a chip from ever getting ready. */
static bool can_start(void)
{
    simulate_chip(&start_up, &rig.sim, 0);
    return start_chip(&start_up, &rig.device, &rig.sim.bus) == CHRONTEL_OK;
}

static void choose_request(struct random *dice, const struct chrontel_chip *chip)
{
    const struct chrontel_chip_info info = info_of(chip);

    do {
        request = (struct request){.chip = chip, .board = random_board(dice, chip)};
        request.mode = random_mode(dice, chip, &request.board);
        request.board.overrides = request.overrides;
        request.board.override_count = random_one_in(dice, 3) ? 2 : 0;
        for (size_t index = 0; index < request.board.override_count; index++) {
            const uint8_t mask = (uint8_t)BIT(random_below(dice, 8));

            request.overrides[index] = (struct chrontel_override){
                (uint8_t)random_below(dice, info.page_count),
                (uint8_t)random_between(dice, 0x04, 0x24), mask, mask & (uint8_t)random_next(dice)};
        }
    } while (!plan_request() || !can_start());
}

/* Cold, or left by earlier firmware: running, with a panel, with a pattern, or switched off. */
static void choose_state(struct random *dice)
{
    rig_init(&rig, request.chip, &request.board, random_next(dice));
    if (!random_one_in(dice, 3)) {
        rig_open(&rig);
        for (uint32_t count = 0; count < 4; count++) {
            const struct chrontel_mode earlier = random_mode(dice, request.chip, &request.board);

            rig_show(&rig, random_one_in(dice, 4) ? &start_up.plan.mode : &earlier);
        }
        chrontel_set_pattern(&rig.device, random_below(dice, 2));
        chrontel_set_power(&rig.device, random_one_in(dice, 2) ? random_below(dice, 3) : 0);
    }
    if (rig.info.page_count > 1 && random_one_in(dice, 3)) {
        select_second_page();
    }
    rig_start_host(&rig, &start_up.plan.mode);
    rig.sim.wiring.failed_locks = (uint8_t)(random_one_in(dice, 2) ? random_below(dice, 16) : 0);
    rig.sim.wiring.memory_broken = random_one_in(dice, 8);
    rig.sim.violations = 0;
    rig.spy.bus.max_transfer = random_one_in(dice, 2) ? (size_t)random_between(dice, 2, 8) : 0;
    spy_forget(&rig.spy);
}

static void expect_as_the_library(const char *name)
{
    static struct rig before;

    before = rig;

    enum chrontel_status status = rig_open(&rig);

    status =
        status == CHRONTEL_OK ? chrontel_set_mode(&rig.device, &start_up.plan.mode, NULL) : status;

    const struct rig_registers registers = rig_registers(&rig);
    const uint32_t violations = rig.sim.violations;
    const uint32_t waited_us = rig.spy.traffic.delay_us;

    rig = before;
    cr_assert_eq(play(), status, "%s", name);

    const char *const difference = rig_check_registers(&rig, &registers);

    cr_assert_null(difference, "%s: %s", name, difference);
    cr_assert_null(rig.spy.misuse, "%s: %s", name, rig.spy.misuse);
    cr_assert(!rig.spy.locked && rig.spy.traffic.locks == 1);
    /* Only a random override or another chip's registers can make the library break a rule. */
    cr_assert(rig.sim.violations == 0 || violations != 0, "%s: 0x%x", name, rig.sim.violations);
    cr_assert(rig.spy.traffic.delay_us == waited_us ||
                  (rig.spy.traffic.delay_us > waited_us &&
                   start_up.plan.report.output == CHRONTEL_OUTPUT_LVDS),
              "%s", name);
}

Test(script, it_leaves_what_the_library_leaves_from_any_state)
{
    struct random dice = random_from_seed(1);

    for (const struct chrontel_chip *chip = chip_after(NULL); chip != NULL;
         chip = chip_after(chip)) {
        for (uint32_t round = 0; round < REQUESTS_A_CHIP; round++) {
            struct text name = {0};

            choose_request(&dice, chip);
            append_start_up_options(&name, &start_up);
            cr_assert(make_script(&start_up, &script), "%s", name.chars);
            for (uint32_t state = 0; state < STATES_A_REQUEST; state++) {
                choose_state(&dice);
                expect_as_the_library(name.chars);
            }
        }
    }
}

Test(script, every_output_of_every_part_gets_its_picture)
{
    for (const struct chrontel_chip *chip = chip_after(NULL); chip != NULL;
         chip = chip_after(chip)) {
        for (uint32_t output = 0; output < CHRONTEL_OUTPUT_COUNT; output++) {
            request = (struct request){.chip = chip, .mode.output = output};
            if (in_set(info_of(chip).outputs, output) && plan_request()) {
                make_script_for(chip, output);
                cr_assert_eq(play(), CHRONTEL_OK);

                const char *const problem = rig_check_showing(&rig);

                cr_expect_null(problem, "ch%u, %s: %s", rig.info.part, chrontel_output_name(output),
                               problem);
            }
        }
    }
}

Test(script, it_accepts_and_rejects_the_chips_that_open_does)
{
    for (const struct chrontel_chip *chip = chip_after(NULL); chip != NULL;
         chip = chip_after(chip)) {
        make_script_for(chip, CHRONTEL_OUTPUT_DEFAULT);
        for (const struct chrontel_chip *other = chip_after(NULL); other != NULL;
             other = chip_after(other)) {
            for (uint32_t seed = 0; seed < 4; seed++) {
                struct text name = {0};

                append(&name, "ch%u for ch%u", info_of(other).part, info_of(chip).part);
                rig_init(&rig, chip, NULL, seed);
                chrontel_sim_init(&rig.sim, info_of(other).part, seed);
                rig.sim.wiring.address = info_of(chip).address;
                rig_start_host(&rig, &start_up.plan.mode);
                /* A CH7003's vertical position then reads as a CH7017's ID. */
                if (seed == 1 && info_of(other).register_count < CHRONTEL_REGISTER_COUNT) {
                    write_behind_the_spy(0x8B, 0x1B);
                }
                expect_as_the_library(name.chars);
            }
        }
    }
}

Test(script, a_panel_stays_off_unless_its_pll_locks)
{
    static struct rig cold;

    make_script_for(&chrontel_ch7017, CHRONTEL_OUTPUT_LVDS);
    cold = rig;
    /* The library starts the PLL 13 times. */
    for (uint8_t failures = 0; failures <= 13; failures++) {
        rig = cold;
        rig.sim.wiring.failed_locks = failures;
        cr_expect_eq(play(), failures < 13 ? CHRONTEL_OK : CHRONTEL_ERROR_TIMEOUT);
        cr_expect_eq(rig_watch_panel(&rig).problem == CHRONTEL_SIM_LOCKED, failures < 13);
        cr_expect_eq(chrontel_sim_peek(&rig.sim, 0, 0x66) & 1, failures < 13);
        cr_expect_eq(rig.sim.violations, 0);
    }
}

static void expect_faults_to_be_told(void)
{
    static const enum chrontel_status statuses[] = {[SPY_NO_ANSWER] = CHRONTEL_ERROR_NO_ANSWER,
                                                    [SPY_TIMEOUT] = CHRONTEL_ERROR_TIMEOUT,
                                                    [SPY_CUT_OFF] = CHRONTEL_ERROR_BUS_FAULT};
    static struct rig cold;
    static struct rig clean;

    cold = rig;
    cr_assert_eq(play(), CHRONTEL_OK);
    clean = rig;

    const struct rig_registers registers = rig_registers(&rig);

    for (uint32_t after = 0; after < clean.spy.traffic.transfers; after++) {
        const enum spy_fault_kind kind = SPY_NO_ANSWER + after % 3;

        rig = cold;
        rig.spy.fault = (struct spy_fault){kind, after, 1, 2};
        cr_assert_eq(play(), statuses[kind]);
        cr_assert_eq(rig.spy.traffic.transfers, after + 1);
        cr_assert_eq(play(), CHRONTEL_OK);
        cr_assert_null(rig_check_registers(&rig, &registers), "%s", rig.words);
        if (clean.spy.log[after].is_read) {
            rig = cold;
            rig.spy.fault = (struct spy_fault){SPY_STUCK, after, SPY_FOR_EVER, 0xFF};
            cr_assert_eq(play(), CHRONTEL_ERROR_WRONG_CHIP, "ch%u, transfer %u", rig.info.part,
                         after);
        }
    }
}

Test(script, each_failed_transfer_is_told_and_playing_again_mends_it)
{
    make_script_for(&chrontel_ch7026, CHRONTEL_OUTPUT_CVBS);
    expect_faults_to_be_told();
    make_script_for(&chrontel_ch7017, CHRONTEL_OUTPUT_LVDS);
    expect_faults_to_be_told();
    make_script_for(&chrontel_ch7003, CHRONTEL_OUTPUT_CVBS);
    expect_faults_to_be_told();
}

Test(script, every_cut_is_a_bad_argument)
{
    make_script_for(&chrontel_ch7017, CHRONTEL_OUTPUT_LVDS);
    for (size_t size = 1; size < script.size; size++) {
        uint8_t *const cut = malloc(size);

        memcpy(cut, script.bytes, size);
        cr_expect_eq(chrontel_play(&rig.spy.bus, cut, size, NULL), CHRONTEL_ERROR_BAD_ARGUMENT);
        free(cut);
    }
    cr_expect_eq(rig.spy.traffic.transfers + rig.spy.traffic.delay_us, 0);
}

Test(script, what_the_format_cannot_hold_is_refused_with_the_reason)
{
    static struct flow flow;
    struct node *const nodes = flow.nodes;
    struct text reason = {0};

    nodes[0] = (struct node){.kind = NODE_WAIT, .value = 17000000, .next = &nodes[1]};
    nodes[1] = (struct node){.kind = NODE_END};
    flow.first = nodes;
    flow.count = 2;
    cr_expect_not(assemble_script(&flow, 0x76, &script, &reason));
    expect_within(reason.chars, "too long a wait");

    /* An override that stops the PLL. */
    expect_within(
        FAILS("chrontelctl plan --chip ch7017 --output lvds --override 0x76:4:0 --emit script s.c")
            ->err,
        "can't be a script");
    SUCCEEDS("test ! -e s.c");
}

/* The C compiler reads the file. */
static void load_script(const char *path, uint16_t part)
{
    const char *next =
        SUCCEEDS(
            "cat '%s' - >print.c <<'END' && '" C_COMPILER
            "' -std=c99 -Wall -Wextra -Werror print.c && ./a.out\n"
            "#include <stdio.h>\n"
            "int main(void) {\n"
            "    for (size_t i = 0; i < ch%u_script_size; i++) printf(\" %%u\", ch%u_script[i]);\n"
            "}\nEND\n",
            path, part, part)
            ->out;

    script.size = 0;
    for (char *end = NULL; *next != '\0'; next = end) {
        script.bytes[script.size++] = (uint8_t)strtoul(next, &end, 10);
    }
}

Test(script, the_c_holds_the_script_with_a_comment_on_each_line)
{
    static struct script made;

    make_script_for(&chrontel_ch7026, CHRONTEL_OUTPUT_DEFAULT);
    made = script;
    SUCCEEDS("LSAN_OPTIONS= chrontelctl plan --chip ch7026 --emit script tv.h");
    expect_within(SUCCEEDS("cat tv.h")->out,
                  "The host must send: 25.175 640 656 752 800 480 490 492 525");
    FAILS("grep '^ *0x' tv.h | grep -v '/\\* [0-9]*: .* \\*/$'");
    load_script("tv.h", 7026);
    cr_assert_eq(script.size, made.size);
    cr_expect_arr_eq(script.bytes, made.bytes, made.size);
}

/* These files are never made again: they stand for the scripts that users have stored. */
Test(script, the_kept_scripts_of_format_1_still_give_their_pictures)
{
    static const struct chrontel_board board = {.crystal_hz = 12000000};

    load_script(KEPT_CHIPS "/../kept_scripts/format_1_ch7026.txt", 7026);
    rig_init(&rig, &chrontel_ch7026, &board, 1);
    rig.sim.wiring.host = (struct chrontel_timing){
        .pixel_clock_hz = 25175000, .h = {640, 16, 96, 48}, .v = {480, 10, 2, 33}};
    select_second_page();
    cr_expect_eq(play(), CHRONTEL_OK);
    cr_expect(rig_watch_tv(&rig).colour && rig_watch_tv(&rig).standard == CHRONTEL_STANDARD_PAL);

    load_script(KEPT_CHIPS "/../kept_scripts/format_1_ch7017_panel.txt", 7017);
    rig_init(&rig, &chrontel_ch7017, NULL, 1);
    rig.sim.wiring.panel_host = (struct chrontel_timing){
        .pixel_clock_hz = 65000000, .h = {1024, 24, 136, 160}, .v = {768, 3, 6, 29}};
    rig.sim.wiring.failed_locks = 11;
    cr_expect_eq(play(), CHRONTEL_OK);
    cr_expect(rig_watch_panel(&rig).backlight);
}
