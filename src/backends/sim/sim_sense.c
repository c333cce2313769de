/* SPDX-License-Identifier: MIT */
/* Load sensing. A reading taken too early is the opposite of the truth, so that no test can pass by
 * luck. */
#include "sim_model.h"

enum load_code {
    CODE_OPEN,
    CODE_CONNECTED,
    CODE_SHORTED /* Or the next: which of the two a chip gives is unknown. */
};

void chrontel_sim_track_sensing(struct chrontel_sim *sim, uint32_t elapsed_us)
{
    struct chrontel_sim_state *state = &sim->state;
    const uint8_t sensed = state->part->family->sensed_dacs(sim);
    if ((sensed & ~state->sensed_dacs) != 0) {
        sim_start_count(sim, &state->sense_us, state->part->family->sense_time_us);
    }
    state->settled_dacs &= sensed & state->sensed_dacs;
    state->sensed_dacs = sensed;
    sim_count_down(&state->sense_us, elapsed_us);
    if (state->sense_us == 0) {
        state->settled_dacs = sensed;
    }
}

static bool is_settled(const struct chrontel_sim *sim, uint8_t dac)
{
    return (sim->state.settled_dacs & 1U << dac) != 0;
}

static bool seems_loaded(const struct chrontel_sim *sim, uint8_t dac)
{
    const enum chrontel_load load = sim->wiring.load[dac];
    const bool loaded = load == CHRONTEL_LOAD_CONNECTED || load == CHRONTEL_LOAD_SHORTED;
    return loaded == is_settled(sim, dac);
}

uint8_t chrontel_sim_loaded_dacs(const struct chrontel_sim *sim)
{
    uint8_t dacs = 0;
    for (uint8_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        if (seems_loaded(sim, dac)) {
            dacs = (uint8_t)(dacs | 1U << dac);
        }
    }
    return dacs;
}

uint8_t chrontel_sim_load_code(const struct chrontel_sim *sim, uint8_t dac)
{
    if (!seems_loaded(sim, dac)) {
        return CODE_OPEN;
    }
    if (sim->wiring.load[dac] == CHRONTEL_LOAD_SHORTED) {
        return (uint8_t)(CODE_SHORTED + (sim->state.seed & 1U));
    }
    return CODE_CONNECTED;
}
