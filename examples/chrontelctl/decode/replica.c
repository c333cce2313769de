/* SPDX-License-Identifier: MIT */
/* Runs the library and the file's registers on simulated chips, and compares notes. */
#include <string.h>

#include "decoding.h"

const struct chrontel_timing *input_of(const struct picture *picture)
{
    return picture->status == CHRONTEL_OK ? &picture->report.input : &picture->mode.input;
}

static void power_up(const struct decoding *decoding, struct chrontel_sim *sim, uint32_t seed)
{
    chrontel_sim_init(sim, decoding->chip.part, seed);
    if (decoding->board.address != 0) {
        sim->wiring.address = decoding->board.address;
    }
    sim->wiring.crystal_hz = crystal_of(decoding);
    sim->wiring.host_drives_sync = decoding->board.sync_source == CHRONTEL_SYNC_FROM_HOST;
    sim->wiring.host = *input_of(&decoding->pictures[0]);
    sim->wiring.panel_host = *input_of(&decoding->pictures[decoding->picture_count - 1]);
}

bool run_library(const struct decoding *decoding, struct chrontel_sim *sim,
                 struct chrontel_device *device, uint32_t seed)
{
    power_up(decoding, sim, seed);

    enum chrontel_status status =
        chrontel_open(device, &sim->bus, decoding->request->chip, &decoding->board);

    for (size_t i = 0; status == CHRONTEL_OK && i < decoding->picture_count; i++) {
        status = chrontel_set_mode(device, &decoding->pictures[i].mode, NULL);
    }
    for (uint32_t i = 0; status == CHRONTEL_OK && i < CHRONTEL_CONTROL_COUNT; i++) {
        if ((decoding->controls_changed & BIT(i)) != 0) {
            status = chrontel_set_control(device, (enum chrontel_control)i, decoding->controls[i]);
        }
    }
    if (status == CHRONTEL_OK && decoding->pattern != CHRONTEL_PATTERN_NONE) {
        status = chrontel_set_pattern(device, decoding->pattern);
    }
    return status == CHRONTEL_OK;
}

void load_bits(const struct decoding *decoding, struct chrontel_sim *sim,
               const struct chrontel_sim *model, const struct bit_set *taken)
{
    uint8_t pages[MAX_PAGES][CHRONTEL_REGISTER_COUNT] = {{0}};

    FOR_EACH_PLACE(decoding, at) {
        const uint8_t mask = AT(taken->bits, at);

        AT(pages, at) = (uint8_t)((AT(decoding->file->value, at) & mask) |
                                  (chrontel_sim_peek(model, at.page, at.address) & ~mask));
    }
    power_up(decoding, sim, 1);
    chrontel_sim_load(sim, pages[0], pages[1]);
}

/* These controls count from a value that the mode decides, which adoption can't know. */
static const char *relative_field(enum chrontel_control control)
{
    static const char *const names[CHRONTEL_CONTROL_COUNT] = {
        [CHRONTEL_CONTROL_H_POSITION] = "HP",
        [CHRONTEL_CONTROL_V_POSITION] = "VP",
        [CHRONTEL_CONTROL_BRIGHTNESS] = "BL",
    };

    return names[control] != NULL ? names[control] : "";
}

static int32_t held_in_range(const struct decoding *decoding, enum chrontel_control control,
                             const struct chrontel_control_info *info, int32_t value)
{
    const int32_t period = info->maximum - info->minimum + 1;

    /* A fixed mode's vertical position goes round the field. */
    if (control == CHRONTEL_CONTROL_V_POSITION &&
        decoding->chip.timing_rule == CHRONTEL_TIMING_FIXED_MODES) {
        return ((value - info->minimum) % period + period) % period + info->minimum;
    }
    if (value < info->minimum) {
        return info->minimum;
    }
    return value > info->maximum ? info->maximum : value;
}

static void find_controls(struct decoding *decoding, struct chrontel_sim *sim,
                          struct chrontel_device *model)
{
    struct chrontel_device found;

    if (chrontel_adopt(&found, &sim->bus, decoding->request->chip, &decoding->board) !=
        CHRONTEL_OK) {
        return;
    }
    for (uint32_t i = 0; i < CHRONTEL_CONTROL_COUNT; i++) {
        const enum chrontel_control control = (enum chrontel_control)i;
        const char *const name = relative_field(control);
        struct chrontel_control_info info;
        int32_t value = 0;

        if (chrontel_get_control_info(model, control, &info) != CHRONTEL_OK || !info.active ||
            chrontel_get_control(&found, control, &value) != CHRONTEL_OK) {
            continue;
        }
        if (find_field(&decoding->fields, name) != NULL) {
            const uint32_t centre = value_in(decoding, &decoding->pictures[0].planned, name);

            value =
                is_known(decoding, name) ? (int32_t)value_of(decoding, name) - (int32_t)centre : 0;
        }
        decoding->controls[i] = held_in_range(decoding, control, &info, value);
        decoding->controls_changed |= decoding->controls[i] != info.default_value ? BIT(i) : 0;
    }
}

bool find_library_registers(const struct decoding *decoding, struct register_file *registers)
{
    struct chrontel_sim sims[REGISTER_FILE_SIMS];
    struct chrontel_device device;

    for (uint32_t i = 0; i < REGISTER_FILE_SIMS; i++) {
        if (!run_library(decoding, &sims[i], &device, i + 1)) {
            return false;
        }
    }
    register_file_from_sims(registers, &decoding->chip, sims);
    return true;
}

static void find_pattern(struct decoding *decoding)
{
    const struct field *const code = find_field(&decoding->fields, "TEST_CODE");

    for (uint32_t i = 1; shows_pattern(decoding) && i < CHRONTEL_PATTERN_COUNT; i++) {
        decoding->pattern = (enum chrontel_pattern)i;
        if (find_library_registers(decoding, &decoding->library) &&
            !field_differs(code, decoding->file, &decoding->library)) {
            return;
        }
    }
    decoding->pattern = CHRONTEL_PATTERN_NONE;
}

/* What the file leaves open is as the library would set it, so that it causes no complaint. */
void simulate(struct decoding *decoding)
{
    struct chrontel_sim model;
    struct chrontel_sim sim;
    struct chrontel_device device;
    struct bit_set known;
    const bool runs = run_library(decoding, &model, &device, 1);

    find_faults(decoding, &model, runs);
    if (runs && !is_panel(&decoding->pictures[0])) {
        memcpy(known.bits, decoding->file->known, sizeof known.bits);
        load_bits(decoding, &sim, &model, &known);
        find_controls(decoding, &sim, &device);
        find_pattern(decoding);
    }
    decoding->has_library_registers = runs && find_library_registers(decoding, &decoding->library);
}
