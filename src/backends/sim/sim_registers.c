/* SPDX-License-Identifier: MIT */
/* The register file: resets, pages, and what a write reaches. */
#include "sim_lvds.h"
#include "sim_model.h"

/* The only second-page register that is known, on either chip that has such a page. */
#define SECOND_PAGE_PATTERN 0x04

static void fill_arbitrarily(struct chrontel_sim *sim)
{
    uint32_t random = sim->state.seed;
    for (size_t page = 0; page < SIM_COUNT(sim->state.pages); page++) {
        for (size_t address = 0; address < SIM_PAGE_SIZE; address++) {
            random = random * UINT32_C(1664525) + UINT32_C(1013904223);
            /* A linear generator's bytes barely differ between nearby seeds until they are mixed.
             */
            const uint32_t mixed = (random ^ random >> 15) * UINT32_C(0x2C1B3C6D);
            sim->state.pages[page][address] = (uint8_t)(mixed >> 24);
        }
    }
    /* So that a chip left on its second page never seems to give its ID. */
    sim->state.pages[1][0] |= 0x80;
}

void chrontel_sim_reset_registers(struct chrontel_sim *sim)
{
    struct chrontel_sim_state *state = &sim->state;
    state->excusable = 0;
    state->start_us = 0;
    state->panel_off_us = 0;
    state->sensed_dacs = 0;
    state->started = false;
    state->programmed = true;
    fill_arbitrarily(sim);
    state->part->family->reset(sim);
    chrontel_sim_track_sensing(sim, 0);
}

static bool is_page_register(const struct chrontel_sim *sim, uint8_t address)
{
    return address != 0 && address == sim->state.part->family->page_register;
}

uint8_t chrontel_sim_current_page(const struct chrontel_sim *sim)
{
    const uint8_t page_register = sim->state.part->family->page_register;
    return page_register == 0 ? 0 : sim_bits(sim, page_register, 0, 0);
}

uint8_t chrontel_sim_read(const struct chrontel_sim *sim, uint8_t page, uint8_t address)
{
    const struct sim_family *family = sim->state.part->family;
    if (page > (family->page_register == 0 ? 0 : 1)) {
        return 0;
    }
    address = (uint8_t)(address % SIM_PAGE_SIZE);
    if (page == 1 && !is_page_register(sim, address)) {
        return sim->state.pages[1][address];
    }
    return family->read(sim, address);
}

static const struct sim_span *find_span(const struct chrontel_sim *sim, uint8_t address)
{
    const struct sim_family *family = sim->state.part->family;
    for (size_t i = 0; i < family->span_count; i++) {
        const struct sim_span *span = &family->spans[i];
        if (address >= span->first && address <= span->last &&
            (span->features == 0 || sim_has(sim, span->features))) {
            return span;
        }
    }
    return NULL;
}

static void write_second_page(struct chrontel_sim *sim, uint8_t address, uint8_t value)
{
    const uint8_t extra = sim->state.part->family->second_page_extra;
    if (address != SECOND_PAGE_PATTERN && (extra == 0 || address != extra)) {
        sim->violations |= SIM_RULE(UNDEFINED_REGISTER);
    }
    sim->state.pages[1][address] = value;
}

static void hold_in_reset(struct chrontel_sim *sim)
{
    const struct sim_family *family = sim->state.part->family;
    if (sim_has(sim, SIM_LVDS)) {
        chrontel_sim_lvds_cut(sim);
    }
    chrontel_sim_reset_registers(sim);
    sim_put(sim, family->reset_register, family->reset_bit, 0);
    chrontel_sim_track_sensing(sim, 0);
}

static void store(struct chrontel_sim *sim, const struct sim_span *span, uint8_t address,
                  uint8_t value)
{
    const struct sim_family *family = sim->state.part->family;
    const uint8_t before = sim_get(sim, address);
    const uint8_t changed = before ^ value;
    if ((changed & span->reserved) != 0) {
        sim->violations |= SIM_RULE(RESERVED_BITS);
    }
    if ((changed & span->mode) != 0 && sim->state.programmed && family->live_dacs(sim) != 0) {
        sim->violations |= SIM_RULE(LIVE_MODE_CHANGE);
    }
    sim_put(sim, address, span->writable, value);
    if (family->written != NULL) {
        family->written(sim, address, before);
    }
    chrontel_sim_track_sensing(sim, 0);
}

void chrontel_sim_write(struct chrontel_sim *sim, uint8_t address, uint8_t value)
{
    const struct sim_family *family = sim->state.part->family;
    if (chrontel_sim_current_page(sim) == 1 && !is_page_register(sim, address)) {
        write_second_page(sim, address, value);
        return;
    }
    const struct sim_span *span = find_span(sim, address);
    if (span == NULL) {
        sim->violations |= SIM_RULE(UNDEFINED_REGISTER);
    } else if (address != family->reset_register) {
        if (sim_any(sim, family->reset_register, family->reset_bit)) {
            store(sim, span, address, value);
        }
        chrontel_sim_check_sync(sim);
    } else if ((value & family->reset_bit) == 0) {
        hold_in_reset(sim);
    } else {
        store(sim, span, address, value);
    }
}
