/* SPDX-License-Identifier: MIT */
#include "bus_commit.h"

#define LAST_REGISTER (CHRONTEL_REGISTER_COUNT - 1U)

static void mark_cache_dirty(struct chrontel_device *device)
{
    for (size_t index = 0; index < sizeof device->dirty; index++) {
        device->dirty[index] |= device->known[index];
    }
}

void chrontel_require_reset(struct chrontel_device *device)
{
    mark_cache_dirty(device);
    device->needs_reset = true;
    if (device->chip->protocol.page_address != 0) {
        chrontel_defer_write(device, device->chip->protocol.page_address, 0);
    }
}

/* After a reset, only registers that differ from their reset values have to be sent. */
static void reset_chip(struct chrontel_device *device)
{
    const struct chrontel_reset *const reset = &device->chip->reset;
    const struct chrontel_path *const path = chrontel_primary_path(device->chip);

    chrontel_write_raw(device, CHRONTEL_ADDRESS_OF(reset->bit), reset->hold);
    chrontel_wait_us(device, reset->wait_ms * UINT32_C(1000));
    chrontel_write_raw(device, CHRONTEL_ADDRESS_OF(reset->bit), reset->release);
    chrontel_wait_us(device, reset->wait_ms * UINT32_C(1000));
    for (size_t index = 0; index < path->register_count; index++) {
        const struct chrontel_register_spec *const spec = &path->registers[index];
        const uint8_t sequenced = spec->checked & (uint8_t)~spec->planned;

        chrontel_store(device, spec->address,
                       chrontel_merge(device->cache[spec->address], sequenced, spec->initial));
        chrontel_mark(device->dirty, spec->address,
                      spec->flags != 0 || device->cache[spec->address] != spec->initial);
    }
}

static void start_over(struct chrontel_device *device)
{
    mark_cache_dirty(device);
    for (size_t index = 0; index < CHRONTEL_STREAM_COUNT; index++) {
        device->streams[index].needs_restart = true;
    }
    if (device->chip->reset.release != 0) {
        reset_chip(device);
    } else {
        /* A chip that is held in reset would lose whatever came before this. */
        chrontel_sync_cache(device, CHRONTEL_ADDRESS_OF(device->chip->reset.bit),
                            CHRONTEL_ADDRESS_OF(device->chip->reset.bit));
    }
    device->needs_reset = chrontel_failed(device);
}

/* Sets bits in the chip, through the cache if that knows the register. */
static void enforce(struct chrontel_device *device, const struct chrontel_override *bits)
{
    const uint8_t address = bits->address;

    if (bits->page == 0 && chrontel_has(device->known, address)) {
        chrontel_store(device, address, device->cache[address]);
        chrontel_sync_cache(device, address, address);
    } else {
        chrontel_modify(device, bits);
    }
}

static void load(struct chrontel_device *device)
{
    const uint8_t *const write_last = device->chip->protocol.write_last;

    if (write_last[0] != 0) {
        chrontel_sync_cache(device, 0, write_last[0] - 1U);
        chrontel_sync_cache(device, write_last[1] + 1U, LAST_REGISTER);
    }
    chrontel_sync_cache(device, 0, LAST_REGISTER);
    if (device->needs_overrides) {
        enforce(device, &device->pattern);
        for (size_t index = 0; index < device->board->override_count; index++) {
            enforce(device, &device->board->overrides[index]);
        }
        device->needs_overrides = chrontel_failed(device);
    }
}

void chrontel_stop_idle_paths(struct chrontel_device *device, uint32_t streams)
{
    /* Before the first mode nothing can be verified or restored, so off is sent each time. */
    if (device->needs_reset) {
        mark_cache_dirty(device);
    }
    for (size_t index = 0;
         index < CHRONTEL_LENGTH(device->chip->paths) && device->chip->paths[index] != NULL;
         index++) {
        const struct chrontel_path *const path = device->chip->paths[index];
        const struct chrontel_stream *const stream = &device->streams[path->stream];

        if ((streams & CHRONTEL_BIT(path->stream)) != 0 && stream->path == NULL &&
            stream->power == CHRONTEL_POWER_OFF) {
            path->set_power(device, CHRONTEL_POWER_OFF, 0);
        }
    }
}

void chrontel_commit(struct chrontel_device *device, uint32_t streams)
{
    struct chrontel_stream *const end = device->streams + CHRONTEL_STREAM_COUNT;

    if (device->needs_reset) {
        start_over(device);
        streams = CHRONTEL_ALL_STREAMS;
    }
    for (struct chrontel_stream *stream = device->streams; stream < end; stream++) {
        const struct chrontel_path *const path = stream->path;

        if (path != NULL && stream->needs_restart) {
            device->needs_overrides = true;
            path->halt(device);
        }
    }
    chrontel_stop_idle_paths(device, streams);
    load(device);
    for (struct chrontel_stream *stream = device->streams; stream < end; stream++, streams /= 2) {
        const struct chrontel_path *const path = stream->path;

        if (path != NULL && streams % 2 != 0) {
            path->set_power(device, (enum chrontel_power)stream->power,
                            stream->power == CHRONTEL_POWER_ON
                                ? stream->dacs & (uint8_t)~stream->dacs_masked
                                : 0);
            stream->needs_restart = chrontel_failed(device);
        }
    }
}

void chrontel_commit_live(struct chrontel_device *device)
{
    const struct chrontel_stream *const streams = device->streams;

    if (device->needs_reset || streams[CHRONTEL_MAIN_STREAM].needs_restart ||
        (streams[CHRONTEL_PANEL_STREAM].path != NULL &&
         streams[CHRONTEL_PANEL_STREAM].needs_restart)) {
        chrontel_commit(device, CHRONTEL_BIT(CHRONTEL_MAIN_STREAM));
    } else {
        load(device);
    }
}
