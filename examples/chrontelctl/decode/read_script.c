/* SPDX-License-Identifier: MIT */
/* A script of `plan --emit script`, which the library's own player gives to the simulated chips. */
#include <chrontel/script.h>

#include "read.h"

/* A script's size times its repeats, which bounds the player's work. */
#define MAX_WORK 500000U
/* The LVDS PLL locks to any clock, but not without one. */
#define ANY_CLOCK_HZ 65000000U

struct stage {
    struct reader *reader;
    struct chrontel_sim *sim;
    uint32_t line;
    bool counts; /* All the chips get the same script, so one's writes are counted. */
};

bool is_script(const uint8_t *bytes, size_t size)
{
    return size > CHRONTEL_SCRIPT_HEADER_SIZE && bytes[0] == CHRONTEL_SCRIPT_VERSION &&
           bytes[1] <= 0x7F && bytes[2] + 256U * bytes[3] == size;
}

static size_t most_repeats(const uint8_t *bytes, size_t size)
{
    size_t most = 0;

    for (size_t at = CHRONTEL_SCRIPT_HEADER_SIZE; at + 4 <= size;
         at +=
         bytes[at] < CHRONTEL_SCRIPT_SKIP_IF ? 2U + (bytes[at] & CHRONTEL_SCRIPT_COUNT_MASK) : 4U) {
        const size_t repeats = bytes[at + 2] + 256U * bytes[at + 3];

        most = bytes[at] == CHRONTEL_SCRIPT_REPEAT && repeats > most ? repeats : most;
    }
    return most;
}

static int32_t transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_length,
                        uint8_t *rx, size_t rx_length)
{
    const struct stage *const stage = context;
    const struct chrontel_bus *const bus = &stage->sim->bus;
    const int32_t result = bus->transfer(bus->context, address, tx, tx_length, rx, rx_length);

    if (stage->counts && tx_length > 1 && !count_write(stage->reader, stage->line, tx, tx_length)) {
        return CHRONTEL_BUS_FAULT;
    }
    return result;
}

static void delay_us(void *context, uint32_t microseconds)
{
    const struct stage *const stage = context;

    stage->sim->bus.delay_us(stage->sim->bus.context, microseconds);
}

static bool explain(struct reader *reader, uint32_t line, enum chrontel_status status,
                    size_t failed_at)
{
    if (status == CHRONTEL_ERROR_WRONG_CHIP) {
        return read_fail(reader, line, "this script is not for a CH%u; give its part with --chip",
                         (unsigned)reader->chip.part);
    }
    if (status == CHRONTEL_ERROR_BAD_ARGUMENT) {
        return read_fail(reader, line,
                         "this script is cut short, damaged or of a later version, at byte %zu",
                         failed_at);
    }
    return reader->error->message[0] == '\0' &&
           read_fail(reader, line, "on a simulated CH%u, this script fails at byte %zu: %s",
                     (unsigned)reader->chip.part, failed_at, chrontel_status_name(status));
}

bool replay_script(struct reader *reader, uint32_t line, const uint8_t *bytes, size_t size)
{
    if (size * (1 + most_repeats(bytes, size)) > MAX_WORK) {
        return read_fail(reader, line,
                         "this script's size times its repeats passes the limit of %u", MAX_WORK);
    }
    for (size_t i = 0; i < REGISTER_FILE_SIMS; i++) {
        struct stage stage = {reader, &reader->sims[i], line, i + 1 == REGISTER_FILE_SIMS};
        const struct chrontel_bus bus = {
            .transfer = transfer, .delay_us = delay_us, .context = &stage};
        size_t failed_at = 0;

        stage.sim->wiring.address = size > 1 ? bytes[1] : 0;
        stage.sim->wiring.host.pixel_clock_hz = ANY_CLOCK_HZ;
        stage.sim->wiring.panel_host.pixel_clock_hz = ANY_CLOCK_HZ;

        const enum chrontel_status status = chrontel_play(&bus, bytes, size, &failed_at);

        if (status != CHRONTEL_OK) {
            return explain(reader, line, status, failed_at);
        }
    }
    return true;
}
