/* SPDX-License-Identifier: MIT */
/* The power states of the outputs. */
#include "device_call.h"
#include "driver_outputs.h"

/* The streams in a set that have a mode. Of two, one that stays off is left out. */
static uint32_t streams_to_wake(const struct chrontel_device *device, uint32_t streams)
{
    uint32_t with_mode = 0;
    uint32_t awake = 0;

    for (size_t index = 0; index < CHRONTEL_STREAM_COUNT; index++) {
        if (device->streams[index].path != NULL) {
            with_mode |= streams & CHRONTEL_BIT(index);
            awake |= device->streams[index].stays_off ? 0 : streams & CHRONTEL_BIT(index);
        }
    }
    return awake != 0 ? awake : with_mode;
}

static void set_power(struct chrontel_device *device, uint32_t streams, enum chrontel_power power)
{
    const bool off = power == CHRONTEL_POWER_OFF;
    const uint32_t with_mode = streams_to_wake(device, streams);
    const uint32_t chosen = off ? streams : with_mode;

    if ((uint32_t)power >= CHRONTEL_POWER_COUNT) {
        chrontel_fail(device, CHRONTEL_ERROR_BAD_ARGUMENT, CHRONTEL_CAUSE_NONE);
        return;
    }
    for (size_t index = 0; index < CHRONTEL_STREAM_COUNT; index++) {
        struct chrontel_stream *const stream = &device->streams[index];

        if ((chosen & CHRONTEL_BIT(index)) != 0) {
            stream->power = (uint8_t)power;
            /* An output that is switched off by name stays off when the whole device wakes. */
            stream->stays_off = off && (stream->stays_off || streams != CHRONTEL_ALL_STREAMS);
        }
    }
    if (with_mode != 0) {
        chrontel_commit(device, chosen);
    } else if (off) {
        chrontel_stop_idle_paths(device, streams);
    } else {
        chrontel_fail(device, CHRONTEL_ERROR_WRONG_STATE, CHRONTEL_CAUSE_NONE);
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
