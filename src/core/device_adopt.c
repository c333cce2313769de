/* SPDX-License-Identifier: MIT */
/* Taking over a chip that is already running. */
#include "device_bind.h"
#include "device_control_field.h"
#include "driver_outputs.h"

/* With no mask it sets nothing, and it is no pattern's value, so the first one asked for is sent.
 */
#define UNKNOWN_PATTERN 0xFFU

static void adopt_path(struct chrontel_device *device, const struct chrontel_path *path)
{
    struct chrontel_stream *const stream = &device->streams[path->stream];
    struct chrontel_observation found = {.dacs = 0};
    uint8_t known_before[sizeof device->known];

    for (size_t index = 0; index < sizeof known_before; index++) {
        known_before[index] = device->known[index];
    }

    for (size_t index = 0; index < path->register_count; index++) {
        const uint8_t address = path->registers[index].address;

        if (!chrontel_has(device->known, address)) {
            device->cache[address] = chrontel_read_raw(device, address);
            chrontel_mark(device->known, address, true);
        }
    }
    path->observe(device->cache, &found);
    if (found.never_programmed) {
        for (size_t index = 0; index < sizeof known_before; index++) {
            device->known[index] = known_before[index];
        }
        return;
    }
    /* Of two paths in one stream, the second counts only if it is the one running. */
    if (stream->path == NULL || found.power < stream->power) {
        *stream =
            (struct chrontel_stream){.path = found.output != CHRONTEL_OUTPUT_DEFAULT
                                                 ? chrontel_path_to(device->chip, found.output)
                                                 : path,
                                     .output = (uint8_t)found.output,
                                     .power = (uint8_t)found.power,
                                     .dacs = found.dacs};
    }
}

/* A mode's code is the register that holds the colour system, with NTSC for all 525-line ones. */
static uint8_t fixed_mode_code(chrontel_field system, const uint8_t *registers)
{
    uint8_t code = registers[CHRONTEL_ADDRESS_OF(system)];

    if (chrontel_get_field(registers, system) != CHRONTEL_SYSTEM_PAL) {
        chrontel_put_field(&code, CHRONTEL_MASK_OF(system), CHRONTEL_SYSTEM_NTSC);
    }
    return code;
}

/* The registers hold no host timing, so a fixed mode's centre is that of the library's own. Returns
 * whether the mode is known. */
static bool find_centre(struct chrontel_device *device)
{
    const struct chrontel_chip *const chip = device->chip;
    const struct chrontel_fixed_modes *const table = chip->fixed_modes;

    for (size_t axis = 0; axis < CHRONTEL_LENGTH(device->centre) && axis < chip->control_count;
         axis++) {
        device->centre[axis] = chip->controls[axis].usual;
    }
    if (table == NULL) {
        return true;
    }

    const uint8_t code = fixed_mode_code(table->colour_system, device->cache);

    for (size_t index = 0; index < table->count; index++) {
        const struct chrontel_fixed_mode *const mode = &table->modes[index];

        if (mode->code == code && mode->h_total != 0) {
            struct chrontel_timing input = chrontel_fixed_size(mode);

            table->find_centre(table->encoder, mode, &input, device->centre);
            return true;
        }
    }
    return false;
}

/* A stream that is off while the other runs was not in use. If both are off, the registers may
 * tell. */
static void find_unused_stream(struct chrontel_device *device, bool main_mode_is_known)
{
    const bool main_is_off = device->streams[CHRONTEL_MAIN_STREAM].power == CHRONTEL_POWER_OFF;
    const bool panel_is_off = device->streams[CHRONTEL_PANEL_STREAM].power == CHRONTEL_POWER_OFF;

    if (device->streams[CHRONTEL_PANEL_STREAM].path == NULL) {
        return;
    }
    if (panel_is_off && !main_is_off) {
        device->staying_off = CHRONTEL_BIT(CHRONTEL_PANEL_STREAM);
    } else if (main_is_off && (!panel_is_off || !main_mode_is_known)) {
        device->staying_off = CHRONTEL_BIT(CHRONTEL_MAIN_STREAM);
    }
}

static void adopt_controls(struct chrontel_device *device)
{
    for (size_t index = 0; index < device->chip->control_count; index++) {
        const struct chrontel_control_spec *const spec = &device->chip->controls[index];
        struct chrontel_control_view view;

        chrontel_view_control(device, spec, device->cache, &view);
        /* A fixed mode's position belongs to a timing that is not known, so it is not carried over.
         */
        if (view.active &&
            (spec->control > CHRONTEL_CONTROL_V_POSITION || device->chip->fixed_modes == NULL)) {
            chrontel_keep_control(device, spec->control,
                                  chrontel_decode_control(&view, device->cache));
        }
    }
}

enum chrontel_status chrontel_adopt(struct chrontel_device *device, const struct chrontel_bus *bus,
                                    const struct chrontel_chip *chip,
                                    const struct chrontel_board *board)
{
    const enum chrontel_status status = chrontel_bind(device, bus, chip, board);

    if (status != CHRONTEL_OK) {
        return status;
    }
    if (chip->protocol.page_address != 0 &&
        chrontel_read_raw(device, chip->protocol.page_address) != 0) {
        chrontel_defer_write(device, chip->protocol.page_address, 0);
    }
    for (size_t index = 0; index < CHRONTEL_LENGTH(chip->paths) && chip->paths[index] != NULL;
         index++) {
        if (chip->paths[index]->observe != NULL) {
            adopt_path(device, chip->paths[index]);
        }
    }

    const struct chrontel_stream *const main_stream = &device->streams[CHRONTEL_MAIN_STREAM];
    const bool mode_is_known = find_centre(device);

    find_unused_stream(device, mode_is_known);
    if ((chrontel_read_raw(device, CHRONTEL_ADDRESS_OF(chip->reset.bit)) &
         CHRONTEL_MASK_OF(chip->reset.bit)) == 0) {
        chrontel_require_reset(device);
    }
    device->needs_overrides = true;
    device->pattern.value = UNKNOWN_PATTERN;
    /* The registers of an encoder that was not in use are nobody's settings. */
    if (chrontel_has_picture(device) && device->staying_off != CHRONTEL_BIT(CHRONTEL_MAIN_STREAM) &&
        (mode_is_known || main_stream->power != CHRONTEL_POWER_OFF)) {
        adopt_controls(device);
    }
    /* A bus that died on the way would have passed for register values. */
    chrontel_identify(device);
    return chrontel_end_binding(device);
}
