/* SPDX-License-Identifier: MIT */
/* Makes a script, and lets none out that does not do what the library does. */
#include "script.h"

#define SEEDS 4

enum chip_state {
    STATE_COLD,
    STATE_RUNNING,
    STATE_NEVER_READY,
    STATE_COUNT
};

static void put_in_state(const struct start_up *start_up, struct chrontel_sim *sim, uint32_t trial)
{
    struct chrontel_device device;

    simulate_chip(start_up, sim, trial + 1);
    if (trial % STATE_COUNT == STATE_RUNNING) {
        start_chip(start_up, &device, &sim->bus);
    } else if (trial % STATE_COUNT == STATE_NEVER_READY) {
        make_never_ready(sim);
    }
}

static bool does_as_the_library(const struct start_up *start_up, const struct script *script,
                                uint32_t trial, struct text *reason)
{
    struct chrontel_device device;
    struct chrontel_sim driven;
    struct chrontel_sim played;

    put_in_state(start_up, &driven, trial);
    put_in_state(start_up, &played, trial);
    if (start_chip(start_up, &device, &driven.bus) !=
        chrontel_play(&played.bus, script->bytes, script->size, NULL)) {
        append(reason, "on a simulated chip, it does not end as the library does");
        return false;
    }
    for (uint8_t page = 0; page < info_of(start_up->request->chip).page_count; page++) {
        for (uint8_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
            if (chrontel_sim_peek(&driven, page, address) !=
                chrontel_sim_peek(&played, page, address)) {
                append(reason,
                       "on a simulated chip, it does not leave register 0x%02x of page %u as the "
                       "library does",
                       address, page);
                return false;
            }
        }
    }
    return true;
}

bool make_script(const struct start_up *start_up, struct script *script)
{
    struct flow flow;
    struct text reason = {0};
    bool made = learn_flow(start_up, &flow, &reason) &&
                assemble_script(&flow, address_of(start_up->request), script, &reason);

    for (uint32_t trial = 0; trial < SEEDS * STATE_COUNT && made; trial++) {
        made = does_as_the_library(start_up, script, trial, &reason);
    }
    if (!made) {
        print_error("ch%u: this start-up can't be a script: %s",
                    info_of(start_up->request->chip).part, reason.chars);
    }
    return made;
}
