/* SPDX-License-Identifier: MIT */
/* Noticing that the chip lost its registers, and putting them back. */
#include "device_bind.h"

static void expect(struct chrontel_device *device, uint8_t address, uint8_t mask, uint8_t value)
{
    if (mask != 0 && ((chrontel_read_raw(device, address) ^ value) & mask) != 0) {
        chrontel_fail(device, CHRONTEL_ERROR_REGISTERS_LOST, CHRONTEL_CAUSE_NONE);
    }
}

static void verify_stream(struct chrontel_device *device, const struct chrontel_stream *stream)
{
    if (stream->needs_restart) {
        chrontel_fail(device, CHRONTEL_ERROR_REGISTERS_LOST, CHRONTEL_CAUSE_NONE);
    }
    for (size_t index = 0; index < stream->path->register_count; index++) {
        const struct chrontel_register_spec *const spec = &stream->path->registers[index];

        expect(device, spec->address, spec->checked, device->cache[spec->address]);
    }
}

/* Begins a call that needs a mode. */
static enum chrontel_status begin_with_mode(struct chrontel_device *device)
{
    const enum chrontel_status status = chrontel_begin(device);

    if (status == CHRONTEL_OK && chrontel_streams_with_mode(device) == 0) {
        chrontel_fail(device, CHRONTEL_ERROR_WRONG_STATE, CHRONTEL_CAUSE_NONE);
    }
    return status;
}

enum chrontel_status chrontel_verify(struct chrontel_device *device)
{
    const enum chrontel_status status = begin_with_mode(device);

    if (status != CHRONTEL_OK) {
        return status;
    }
    chrontel_identify(device);
    if (device->needs_reset) {
        chrontel_fail(device, CHRONTEL_ERROR_REGISTERS_LOST, CHRONTEL_CAUSE_NONE);
    }
    for (size_t index = 0; index < CHRONTEL_STREAM_COUNT; index++) {
        if (device->streams[index].path != NULL) {
            verify_stream(device, &device->streams[index]);
        }
    }
    if (device->status == CHRONTEL_ERROR_REGISTERS_LOST) {
        chrontel_require_reset(device);
    }
    return chrontel_end(device);
}

enum chrontel_status chrontel_restore(struct chrontel_device *device)
{
    const enum chrontel_status status = begin_with_mode(device);

    if (status != CHRONTEL_OK) {
        return status;
    }
    if (!chrontel_failed(device)) {
        chrontel_identify_on_any_page(device);
        /* A reset starts with a write to the page register, which another chip must never get. */
        if (device->status != CHRONTEL_ERROR_WRONG_CHIP) {
            chrontel_require_reset(device);
            chrontel_commit(device, CHRONTEL_ALL_STREAMS);
        }
    }
    return chrontel_end(device);
}
