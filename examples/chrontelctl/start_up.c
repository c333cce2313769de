/* SPDX-License-Identifier: MIT */
#include "start_up.h"

#include <inttypes.h>

#include "echo.h"
#include "simulation.h"

enum chrontel_status open_chip(const struct start_up *start_up, struct chrontel_device *device,
                               const struct chrontel_bus *bus)
{
    return chrontel_open(device, bus, start_up->request->chip, &start_up->request->board);
}

/* Controls that are set before the mode go out with it, so the picture never shows untuned. Setting
 * them again sends nothing, unless only the mode has brought a value into range. */
enum chrontel_status show_picture(const struct start_up *start_up, struct chrontel_device *device)
{
    (void)apply_settings(device, &start_up->controls);

    const enum chrontel_status status = chrontel_set_mode(device, &start_up->plan.mode, NULL);

    return status == CHRONTEL_OK ? apply_settings(device, &start_up->controls) : status;
}

enum chrontel_status start_chip(const struct start_up *start_up, struct chrontel_device *device,
                                const struct chrontel_bus *bus)
{
    const enum chrontel_status status = open_chip(start_up, device, bus);

    return status == CHRONTEL_OK ? show_picture(start_up, device) : status;
}

void simulate_chip(const struct start_up *start_up, struct chrontel_sim *sim, uint32_t seed)
{
    chrontel_sim_init(sim, info_of(start_up->request->chip).part, seed);
    sim->wiring.reports_all_delays = true;
    sim->wiring.address = address_of(start_up->request);
    wire_for_plan(sim, start_up->request, &start_up->plan);
}

void make_never_ready(struct chrontel_sim *sim)
{
    sim->wiring.memory_broken = true;
    sim->wiring.failed_locks = CHRONTEL_SIM_NEVER_LOCKS;
}

/* Of two values for one control, the later one counts. */
static bool parse_controls(const struct word_list *words, struct settings *controls)
{
    for (size_t index = 0; index < words->count; index++) {
        if (!add_setting(controls, words->words[index], "")) {
            print_hint("--control takes NAME=VALUE");
            return false;
        }

        const struct setting *const latest = &controls->items[controls->count - 1];

        for (struct setting *earlier = controls->items; earlier < latest; earlier++) {
            if (earlier->control == latest->control) {
                *earlier = *latest;
                controls->count--;
            }
        }
    }
    return true;
}

/* A simulated chip whose writes go into a plan's registers too, since not every register reads back
 * as it was written. */
struct tuner {
    struct chrontel_sim sim;
    uint8_t register_count;
    struct chrontel_registers *registers; /* NULL until the mode is showing. */
};

static int32_t note_write(void *context, uint8_t device, const uint8_t *tx, size_t tx_len,
                          uint8_t *rx, size_t rx_len)
{
    struct tuner *const tuner = context;

    if (tuner->registers != NULL && tx_len == 2) {
        const size_t address = tx[0] % tuner->register_count;
        uint8_t *const value = &tuner->registers->value[address];

        *value ^= (*value ^ tx[1]) & tuner->registers->mask[address];
    }
    return tuner->sim.bus.transfer(tuner->sim.bus.context, device, tx, tx_len, rx, rx_len);
}

static void pass_time(void *context, uint32_t microseconds)
{
    struct tuner *const tuner = context;

    tuner->sim.bus.delay_us(tuner->sim.bus.context, microseconds);
}

/* Only a device with a mode knows a control's range and its bits. */
static bool plan_controls(struct start_up *start_up)
{
    struct start_up untuned = *start_up;
    struct tuner tuner = {.register_count = info_of(start_up->request->chip).register_count};
    const struct chrontel_bus bus = {
        .transfer = note_write, .delay_us = pass_time, .context = &tuner, .max_transfer = 2};
    struct chrontel_device device;
    enum chrontel_power power = CHRONTEL_POWER_OFF;

    untuned.controls.count = 0;
    simulate_chip(start_up, &tuner.sim, 0);

    enum chrontel_status status = start_chip(&untuned, &device, &bus);

    if (status == CHRONTEL_OK) {
        /* Beside a panel the library would keep them for a TV that is still to come. */
        if (chrontel_get_output_power(&device, CHRONTEL_OUTPUT_DEFAULT, &power) != CHRONTEL_OK) {
            print_error("%s has no effect on this output",
                        chrontel_control_name(start_up->controls.items[0].control));
            return false;
        }
        if (!check_settings(start_up->request->chip, &device, &start_up->controls)) {
            return false;
        }
        tuner.registers = &start_up->plan.registers;
        status = apply_settings(&device, &start_up->controls);
    }
    if (status != CHRONTEL_OK) {
        print_refusal(start_up->request->chip, status, chrontel_last_cause(&device));
        print_hint("--control is checked on a simulated chip, and that did not start");
    }
    return status == CHRONTEL_OK;
}

enum outcome prepare_start_up(const struct request *request, struct start_up *start_up)
{
    *start_up = (struct start_up){.request = request};
    if (!parse_controls(&request->controls, &start_up->controls)) {
        return OUTCOME_BAD_USAGE;
    }

    const enum outcome outcome = make_plan(request, &start_up->plan);

    if (outcome != OUTCOME_DONE || start_up->controls.count == 0) {
        return outcome;
    }
    return plan_controls(start_up) ? OUTCOME_DONE : OUTCOME_FAILED;
}

void append_start_up_options(struct text *text, const struct start_up *start_up)
{
    append_request(text, start_up->request);
    for (size_t index = 0; index < start_up->controls.count; index++) {
        const struct setting *const setting = &start_up->controls.items[index];

        append(text, " --control %s=%" PRId32, chrontel_control_name(setting->control),
               setting->value);
    }
}
