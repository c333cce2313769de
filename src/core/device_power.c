/* SPDX-License-Identifier: MIT */
/* The power states of the outputs. */
#include "device_call.h"
#include "driver_outputs.h"

static void set_power(struct chrontel_device *device, uint32_t streams, enum chrontel_power power)
{
    const uint32_t with_mode = chrontel_streams_with_mode(device) & streams;

    if ((uint32_t)power >= CHRONTEL_POWER_COUNT) {
        device->status = CHRONTEL_ERROR_BAD_ARGUMENT;
        return;
    }
    if (power != CHRONTEL_POWER_OFF) {
        /* Of two outputs, one that was switched off by name stays off when the other wakes. */
        const uint32_t awake = with_mode & ~(uint32_t)device->staying_off;

        streams = awake != 0 ? awake : with_mode;
        device->staying_off &= (uint8_t)~streams;
    } else if (streams != CHRONTEL_ALL_STREAMS) {
        device->staying_off |= (uint8_t)streams;
    }
    for (size_t index = 0; index < CHRONTEL_STREAM_COUNT; index++) {
        if ((streams & CHRONTEL_BIT(index)) != 0) {
            device->streams[index].power = (uint8_t)power;
        }
    }
    if (with_mode != 0) {
        chrontel_commit(device, streams);
    } else if (streams != 0) {
        chrontel_stop_idle_paths(device, streams);
    } else {
        device->status = CHRONTEL_ERROR_WRONG_STATE;
    }
}

enum chrontel_status chrontel_set_power(struct chrontel_device *device, enum chrontel_power power)
{
    const enum chrontel_status status = chrontel_begin(device);

    if (status != CHRONTEL_OK) {
        return status;
    }
    set_power(device, CHRONTEL_ALL_STREAMS, power);
    return chrontel_end(device);
}

/* Fails, and gives NULL, if the chip has no such output. */
static const struct chrontel_path *path_of(struct chrontel_device *device,
                                           enum chrontel_output output)
{
    if ((uint32_t)output >= CHRONTEL_OUTPUT_COUNT) {
        chrontel_fail(device, CHRONTEL_ERROR_BAD_ARGUMENT, CHRONTEL_CAUSE_OUTPUT);
        return NULL;
    }

    const struct chrontel_path *const path = output == CHRONTEL_OUTPUT_DEFAULT
                                                 ? chrontel_primary_path(device->chip)
                                                 : chrontel_path_to(device->chip, output);

    if (path == NULL) {
        chrontel_fail(device, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_CAUSE_OUTPUT);
    }
    return path;
}

enum chrontel_status chrontel_set_output_power(struct chrontel_device *device,
                                               enum chrontel_output output,
                                               enum chrontel_power power)
{
    const enum chrontel_status status = chrontel_begin(device);

    if (status != CHRONTEL_OK) {
        return status;
    }

    const struct chrontel_path *const path = path_of(device, output);

    if (path != NULL) {
        set_power(device, CHRONTEL_BIT(path->stream), power);
    }
    return chrontel_end(device);
}

enum chrontel_status chrontel_get_output_power(struct chrontel_device *device,
                                               enum chrontel_output output,
                                               enum chrontel_power *power)
{
    const enum chrontel_status status = chrontel_begin_if(device, power != NULL);

    if (status != CHRONTEL_OK) {
        return status;
    }

    const struct chrontel_path *const path = path_of(device, output);

    if (path == NULL || device->streams[path->stream].path == NULL) {
        chrontel_fail(device, CHRONTEL_ERROR_WRONG_STATE, CHRONTEL_CAUSE_NONE);
    } else {
        *power = (enum chrontel_power)device->streams[path->stream].power;
    }
    return chrontel_end(device);
}

enum chrontel_status chrontel_limit_dacs(struct chrontel_device *device, uint8_t dacs)
{
    const enum chrontel_status status = chrontel_begin(device);

    if (status != CHRONTEL_OK) {
        return status;
    }
    if (device->streams[CHRONTEL_MAIN_STREAM].path == NULL) {
        chrontel_fail(device, CHRONTEL_ERROR_WRONG_STATE, CHRONTEL_CAUSE_NONE);
    } else {
        device->streams[CHRONTEL_MAIN_STREAM].dacs_masked = (uint8_t)~dacs;
        chrontel_commit(device, CHRONTEL_BIT(CHRONTEL_MAIN_STREAM));
    }
    return chrontel_end(device);
}
