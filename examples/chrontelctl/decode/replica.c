/* SPDX-License-Identifier: MIT */
/* Runs the library and the file's registers on simulated chips, and compares notes. */
#include "../values.h"
#include "decoding.h"

const struct chrontel_timing *input_of(const struct picture *picture)
{
    return picture->status == CHRONTEL_OK ? &picture->report.input : &picture->mode.input;
}

static bool is_panel(const struct picture *picture)
{
    return picture->mode.output == CHRONTEL_OUTPUT_LVDS;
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

static bool run_library(const struct decoding *decoding, struct chrontel_sim *sim,
                        struct chrontel_device *device)
{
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

/* What the file leaves open is as the library would set it, so that it causes no complaint. */
static void load_file(const struct decoding *decoding, struct chrontel_sim *sim,
                      const struct chrontel_sim *model)
{
    const struct register_file *const file = decoding->file;
    uint8_t pages[MAX_PAGES][CHRONTEL_REGISTER_COUNT];

    for (uint8_t page = 0; page < MAX_PAGES; page++) {
        for (uint8_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
            const uint8_t known = file->known[page][address];

            pages[page][address] = (uint8_t)((file->value[page][address] & known) |
                                             (chrontel_sim_peek(model, page, address) & ~known));
        }
    }
    chrontel_sim_load(sim, pages[0], pages[1]);
}

/* What the user says of the host wins over what the registers expect of it. */
static void watch(struct decoding *decoding, struct chrontel_sim *sim)
{
    const struct chrontel_timing *const given = &decoding->request->mode.input;
    struct chrontel_timing *const host = &sim->wiring.host;
    const uint32_t clock_hz =
        given->pixel_clock_hz != 0 ? given->pixel_clock_hz : host->pixel_clock_hz;

    *host = has_blanking(given) ? *given : *host;
    host->pixel_clock_hz = clock_hz;
    for (size_t i = 0; i < decoding->picture_count; i++) {
        struct picture *const picture = &decoding->pictures[i];

        (is_panel(picture) ? chrontel_sim_watch_panel : chrontel_sim_watch_tv)(sim,
                                                                               &picture->shown);
    }
    decoding->violations = sim->violations;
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

static bool find_library_registers(struct decoding *decoding)
{
    struct chrontel_sim sims[REGISTER_FILE_SIMS];
    struct chrontel_device device;

    for (uint32_t i = 0; i < REGISTER_FILE_SIMS; i++) {
        power_up(decoding, &sims[i], i + 1);
        if (!run_library(decoding, &sims[i], &device)) {
            return false;
        }
    }
    register_file_from_sims(&decoding->library, &decoding->chip, sims);
    return true;
}

static void find_pattern(struct decoding *decoding)
{
    const struct field *const code = find_field(&decoding->fields, "TEST_CODE");

    for (uint32_t i = 1; shows_pattern(decoding) && i < CHRONTEL_PATTERN_COUNT; i++) {
        decoding->pattern = (enum chrontel_pattern)i;
        if (find_library_registers(decoding) &&
            !field_differs(code, decoding->file, &decoding->library)) {
            return;
        }
    }
    decoding->pattern = CHRONTEL_PATTERN_NONE;
}

void simulate(struct decoding *decoding)
{
    struct chrontel_sim model;
    struct chrontel_sim sim;
    struct chrontel_device device;

    power_up(decoding, &model, 1);
    power_up(decoding, &sim, 1);

    const bool runs = run_library(decoding, &model, &device);

    load_file(decoding, &sim, &model);
    watch(decoding, &sim);
    if (runs && !is_panel(&decoding->pictures[0])) {
        find_controls(decoding, &sim, &device);
        find_pattern(decoding);
    }
    decoding->has_library_registers = runs && find_library_registers(decoding);
}

uint8_t differing_bits(const struct decoding *decoding, uint8_t page, uint8_t address)
{
    const struct register_file *const file = decoding->file;
    const struct register_file *const library = &decoding->library;
    uint32_t bits = (uint32_t)(file->value[page][address] ^ library->value[page][address]) &
                    file->known[page][address] & library->known[page][address];
    /* What an undescribed register reads as is known only on the chips with pages. */
    bool is_comparable = file->form == REGISTER_FILE_WRITES || decoding->chip.page_count > 1 ||
                         decoding->pictures[0].planned.known[page][address] != 0;

    for (const struct field *field = next_field(&decoding->fields, NULL); field != NULL;
         field = next_field(&decoding->fields, field)) {
        is_comparable = is_comparable || field_bits(field, page, address) != 0;
        if ((field->flags & READ_ONLY) != 0) {
            bits &= ~(uint32_t)field_bits(field, page, address);
        }
    }
    /* The second page is read with its bit set. */
    return is_comparable && (page == 0 || address != page_register_of(decoding->chip.part))
               ? (uint8_t)bits
               : 0;
}

bool is_left_alone(const struct decoding *decoding, uint8_t page, uint8_t address)
{
    return decoding->file->form == REGISTER_FILE_WRITES &&
           decoding->file->known[page][address] == 0xFF &&
           decoding->library.known[page][address] == 0;
}
