/* SPDX-License-Identifier: MIT */
/* The two serial protocols, and the passing of time. */
#include "sim_model.h"

#define PLAIN_ADDRESS_MASK 0x7FU

#define LONG_SLEEP_US UINT32_C(10000000)

#define PAIRS_ADDRESS_MASK   0x3FU
#define PAIRS_AUTO_INCREMENT 0x40U
#define PAIRS_LAST_SAFE      0x21U

/* A register byte, then data for consecutive registers. */
static void write_plain(struct chrontel_sim *sim, const uint8_t *tx, size_t tx_len)
{
    uint8_t *pointer = &sim->state.pointer;
    for (size_t i = 0; i < tx_len; i++) {
        if (i > 0 && *pointer < SIM_PAGE_SIZE) {
            chrontel_sim_write(sim, (*pointer)++, tx[i]);
            continue;
        }
        /* The byte after the last register is taken as a new start. */
        if (i > 0) {
            sim->violations |= SIM_RULE(BURST_PAST_END);
        }
        *pointer = tx[i] & PLAIN_ADDRESS_MASK;
    }
}

static uint8_t read_plain(struct chrontel_sim *sim)
{
    const uint8_t address = sim->state.pointer & PLAIN_ADDRESS_MASK;
    sim->state.pointer = (uint8_t)(address + 1U);
    return chrontel_sim_read(sim, chrontel_sim_current_page(sim), address);
}

/* The register that holds the pointer itself, and so ends the map. */
static uint8_t address_register(const struct chrontel_sim *sim)
{
    return sim_has(sim, SIM_LATER) ? 0x3F : 0x2A;
}

static void point_at(struct chrontel_sim *sim, uint32_t address)
{
    sim->state.pointer = sim_merge(sim->state.pointer, PAIRS_ADDRESS_MASK, address);
}

/* Register and data bytes alternate, until a register byte asks for auto-increment. */
static void write_pairs(struct chrontel_sim *sim, const uint8_t *tx, size_t tx_len)
{
    bool expects_register = true;
    bool advanced = false;
    for (size_t i = 0; i < tx_len; i++) {
        if (expects_register) {
            sim->state.pointer = tx[i];
            expects_register = false;
            continue;
        }
        const uint8_t address = sim->state.pointer & PAIRS_ADDRESS_MASK;
        if (advanced && address > PAIRS_LAST_SAFE) {
            sim->violations |= SIM_RULE(BURST_PAST_END);
        }
        advanced = (sim->state.pointer & PAIRS_AUTO_INCREMENT) != 0;
        expects_register = !advanced;
        if (address == address_register(sim)) {
            point_at(sim, tx[i]);
        } else {
            chrontel_sim_write(sim, address, tx[i]);
            point_at(sim, advanced ? address + 1U : address);
        }
    }
}

static uint8_t read_pairs(struct chrontel_sim *sim)
{
    const uint8_t address = sim->state.pointer & PAIRS_ADDRESS_MASK;
    const bool at_end = address == address_register(sim);
    if ((sim->state.pointer & PAIRS_AUTO_INCREMENT) != 0) {
        point_at(sim, at_end ? 0U : address + 1U);
    }
    return at_end ? address : chrontel_sim_read(sim, 0, address);
}

static void pass_time(struct chrontel_sim *sim, uint32_t microseconds)
{
    chrontel_sim_track_sensing(sim, microseconds);
    if (sim->state.part->family->elapse != NULL) {
        sim->state.part->family->elapse(sim, microseconds);
    }
}

static int32_t transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                        uint8_t *rx, size_t rx_len)
{
    struct chrontel_sim *sim = context;
    const bool too_long = sim->bus.max_transfer != 0 && tx_len > sim->bus.max_transfer;
    if (too_long || (tx == NULL && tx_len > 0) || (rx == NULL && rx_len > 0)) {
        return CHRONTEL_BUS_FAULT;
    }
    if (address != sim->wiring.address) {
        return CHRONTEL_BUS_NO_ANSWER;
    }
    /* A port that sleeps instead of calling delay_us leaves the chip no way to see time pass. */
    if (!sim->state.heard_delay && !sim->wiring.reports_all_delays) {
        pass_time(sim, LONG_SLEEP_US);
    }
    const bool pairs = sim->state.part->family->pairs;
    if (pairs) {
        write_pairs(sim, tx, tx_len);
    } else {
        write_plain(sim, tx, tx_len);
    }
    if (tx_len > 1) {
        chrontel_sim_check_values(sim);
    }
    for (size_t i = 0; i < rx_len; i++) {
        rx[i] = pairs ? read_pairs(sim) : read_plain(sim);
    }
    return 0;
}

static void delay_us(void *context, uint32_t microseconds)
{
    struct chrontel_sim *sim = context;
    if (microseconds == 0) {
        return;
    }
    chrontel_sim_check_sync(sim);
    chrontel_sim_check_values(sim);
    sim->state.excusable = 0;

    sim->time_us += microseconds;
    sim->state.heard_delay = true;
    pass_time(sim, microseconds);
}

void chrontel_sim_connect_bus(struct chrontel_sim *sim)
{
    sim->bus.transfer = transfer;
    sim->bus.delay_us = delay_us;
    sim->bus.context = sim;
}
