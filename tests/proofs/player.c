/* SPDX-License-Identifier: MIT */
/* chrontel_play() on every script. Eva keeps no relation between a pointer and a length, so the two
 * bounds that need one are proved apart, by cases, on the player's own functions. */
#include "../../src/core/script.c" /* NOLINT(bugprone-suspicious-include) */
#include "any.h"
#include "goals.h"

/* The header has 16 bits for the size. */
#define LONGEST_SCRIPT 65535U
#define EXACT_SIZES    128U

enum goal {
    WHOLE_SCRIPT,
    ONE_STEP,
    LAST_BYTE
};

static uint8_t memory[LONGEST_SCRIPT];

/* Leaves the bytes in `tx` to prove_transfers(). */
static int32_t answer_anything(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                               uint8_t *rx, size_t rx_len)
{
    static const uint8_t register_byte = 0;
    const struct chrontel_bus *const checking_bus = context;

    (void)tx;
    (void)tx_len;
    return checking_bus->transfer(NULL, address, &register_byte, 1, rx, rx_len);
}

/* Everything but the two bounds, for scripts of every size at once. */
static void prove_whole_scripts(void)
{
    struct chrontel_bus checking_bus;
    const size_t size = any_size;
    size_t failed_at;

    make_any_bus(&checking_bus);

    struct chrontel_bus bus = checking_bus;

    bus.context = &checking_bus;
    bus.transfer = either() ? answer_anything : NULL;
    bus.delay_us = either() ? bus.delay_us : NULL;
    bus.lock = either() ? bus.lock : NULL;
    bus.unlock = either() ? bus.unlock : NULL;
    chrontel_play(NULL, memory, size, NULL);
    chrontel_play(&bus, NULL, size, NULL);
    SET_GOAL(WHOLE_SCRIPT, 0);
    if (size > LONGEST_SCRIPT) {
        chrontel_play(&bus, memory, size, &failed_at);
    } else if (chrontel_play(&bus, memory, size, either() ? &failed_at : NULL) == CHRONTEL_OK) {
        REACH_GOAL(WHOLE_SCRIPT, 0);
    }
}

static void run_any_step(const struct chrontel_bus *bus, unsigned limit)
{
    const uint8_t header[2] = {CHRONTEL_SCRIPT_VERSION, any_u8 & LAST_7_BIT_ADDRESS};
    struct cursor cursor = {any_size, any_size};
    struct player player;

    make_any_bytes(player.step, sizeof player.step);
    player.last_read = any_u8;
    player.bus = bus;
    player.script = header;
    player.repeats = any_size;
    SET_GOAL(ONE_STEP, limit);
    if (run_step(&player, &cursor) == CHRONTEL_OK) {
        REACH_GOAL(ONE_STEP, limit);
    }
}

/* Only run_step() uses the bus. Whatever the step and the state, the bus gets bytes that it can
 * read. */
static void prove_transfers(void)
{
    struct chrontel_bus bus;

    make_any_bus(&bus);
    if (bus.max_transfer > LONGEST_STEP) {
        run_any_step(&bus, LONGEST_STEP + 1);
    }
    /*@ loop unroll 100; */
    for (unsigned limit = 0; limit <= LONGEST_STEP; limit++) {
        bus.max_transfer = limit;
        if (is_usable(&bus)) {
            run_any_step(&bus, limit);
        }
    }
}

/* The script ends where the memory does, so a read past its last byte is an alarm. */
static void read_any_step(size_t size)
{
    struct cursor cursor = {any_size, any_size};
    struct player player;

    player.script = memory + (LONGEST_SCRIPT - size);
    player.size = size;
    has_header(player.script, size);
    if (cursor.next < size) {
        load_step(&player, &cursor);
    }
}

/* Only has_header() and load_step() read beyond the header. */
static void prove_reads(void)
{
    SET_GOAL(LAST_BYTE, 0);
    /*@ loop unroll EXACT_SIZES; */
    for (size_t size = 0; size < EXACT_SIZES; size++) {
        read_any_step(size);
    }
    read_any_step(LONGEST_SCRIPT);
    REACH_GOAL(LAST_BYTE, 0);
}

int main(void)
{
    make_any_bytes(memory, sizeof memory);
    prove_whole_scripts();
    prove_transfers();
    prove_reads();
    return 0;
}
