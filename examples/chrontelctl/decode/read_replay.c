/* SPDX-License-Identifier: MIT */
/* Plays writes to simulated chips, which know the pages, resets and protocols. */
#include "read.h"

/* A hundred times the longest start-up. */
#define MAX_WRITES 20000U

/* The other rules depend on waits or on the wiring, which a file does not give. */
#define RULES_OF_ONE_WRITE                                                                         \
    (CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_UNDEFINED_REGISTER) |                                \
     CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_RESERVED_BITS) |                                     \
     CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_BURST_PAST_END) |                                    \
     CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_SERIAL_PORT) |                                       \
     CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_FULL_POWER_DOWN))

void replay_start(struct reader *reader)
{
    *reader->file = (struct register_file){.form = REGISTER_FILE_WRITES};
    *reader->error = (struct register_file_error){0};
    reader->page = 0;
    reader->is_in_reset = false;
    for (uint32_t i = 0; i < REGISTER_FILE_SIMS; i++) {
        chrontel_sim_init(&reader->sims[i], reader->chip.part, i + 1);
    }
}

static void transfer(struct chrontel_sim *sim, const uint8_t *bytes, size_t count, uint8_t *reply)
{
    sim->bus.transfer(sim->bus.context, sim->wiring.address, bytes, count, reply,
                      reply != NULL ? 1 : 0);
}

bool is_register(struct reader *reader, uint8_t address)
{
    if (reader->is_register[address] == 0) {
        const uint8_t bytes[] = {address, 0};
        const uint32_t rule = CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_UNDEFINED_REGISTER);
        struct chrontel_sim sim;

        chrontel_sim_init(&sim, reader->chip.part, 1);
        transfer(&sim, bytes, sizeof bytes, NULL);
        reader->is_register[address] = (sim.violations & rule) == 0 ? 1 : -1;
    }
    return reader->is_register[address] > 0;
}

bool count_write(struct reader *reader, uint32_t line, const uint8_t *bytes, size_t count)
{
    struct register_file *const file = reader->file;
    uint32_t broken = RULES_OF_ONE_WRITE;

    note_written(reader, bytes, count);
    for (size_t i = 0; i < REGISTER_FILE_SIMS; i++) {
        broken &= reader->sims[i].violations;
        reader->sims[i].violations = 0;
    }
    for (uint32_t rule = 0; rule < CHRONTEL_SIM_RULE_COUNT; rule++) {
        if ((broken & CHRONTEL_SIM_VIOLATION(rule)) != 0 && file->broken_at[rule] == 0) {
            file->broken_at[rule] = line;
            file->broken_by[rule] = bytes[0];
        }
    }
    return ++file->write_count <= MAX_WRITES ||
           read_fail(reader, line, "the limit of %u writes is reached; keep one start-up",
                     MAX_WRITES);
}

bool replay_write(struct reader *reader, uint32_t line, const uint8_t *bytes, size_t count)
{
    /* A register byte alone only prepares a read. */
    if (count < 2) {
        return true;
    }
    for (size_t i = 0; i < REGISTER_FILE_SIMS; i++) {
        transfer(&reader->sims[i], bytes, count, NULL);
    }
    return count_write(reader, line, bytes, count);
}

bool read_fail_length(struct reader *reader, uint32_t line)
{
    return read_fail(reader, line, "this write passes the limit of %u bytes", MAX_MESSAGE);
}

bool replay_masked(struct reader *reader, uint32_t line, uint8_t address, uint8_t mask,
                   uint8_t value)
{
    uint8_t bytes[2] = {address, 0};

    for (size_t i = 0; i < REGISTER_FILE_SIMS; i++) {
        transfer(&reader->sims[i], bytes, 1, &bytes[1]);
        bytes[1] = (uint8_t)((bytes[1] & ~mask) | (value & mask));
        transfer(&reader->sims[i], bytes, 2, NULL);
    }
    return count_write(reader, line, bytes, 2);
}

void register_file_from_sims(struct register_file *file, const struct chrontel_chip_info *chip,
                             const struct chrontel_sim sims[REGISTER_FILE_SIMS])
{
    for (uint8_t page = 0; page < chip->page_count; page++) {
        for (uint8_t address = 0; address < chip->register_count; address++) {
            const uint8_t value = chrontel_sim_peek(&sims[0], page, address);
            uint32_t disputed = 0;

            for (size_t i = 1; i < REGISTER_FILE_SIMS; i++) {
                disputed |= (uint32_t)(value ^ chrontel_sim_peek(&sims[i], page, address));
            }
            file->value[page][address] = value;
            file->known[page][address] = (uint8_t)~disputed;
        }
    }
}
