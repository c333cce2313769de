/* SPDX-License-Identifier: MIT */
/* The one way from what the device wants to what the chip does. */
#ifndef CHRONTEL_CORE_BUS_COMMIT_H
#define CHRONTEL_CORE_BUS_COMMIT_H

#include "bus_cache.h"

#define CHRONTEL_ALL_STREAMS (CHRONTEL_BIT(CHRONTEL_STREAM_COUNT) - 1)

/* Plans a mode and, unless it is refused, makes it what the device wants. Returns the set of
 * streams to commit. It is apart from the commit so that the two never share a stack frame. */
uint32_t chrontel_prepare_mode(struct chrontel_device *device, const struct chrontel_mode *mode,
                               struct chrontel_report *report);

/* Resets the chip if its state is not known, halts the streams that need a restart, sends what is
 * dirty, and brings the streams in the set to their power states. What fails stays to be done. */
void chrontel_commit(struct chrontel_device *device, uint32_t streams);

/* Of the streams in the set, switches off those that have no mode and were told to be off. */
void chrontel_stop_idle_paths(struct chrontel_device *device, uint32_t streams);

/* Sends changes that a running picture can take, or commits if an earlier call left work undone. */
void chrontel_commit_live(struct chrontel_device *device);

/* The next commit starts from nothing. */
void chrontel_require_reset(struct chrontel_device *device);

/* Every public call on a device lies between these two, which hold the lock. If the first gives an
 * error, that is the call's result and the second is not called. */
enum chrontel_status chrontel_begin(struct chrontel_device *device);
enum chrontel_status chrontel_end(struct chrontel_device *device);

/* As chrontel_begin(), but for a bad argument it ends the call again. */
static inline enum chrontel_status chrontel_begin_if(struct chrontel_device *device,
                                                     bool arguments_are_valid)
{
    const enum chrontel_status status = chrontel_begin(device);

    if (status != CHRONTEL_OK || arguments_are_valid) {
        return status;
    }
    chrontel_end(device);
    return CHRONTEL_ERROR_BAD_ARGUMENT;
}

/* A warm start may find the chip on its second page, where the ID is not. If that is not it, the
 * register was another chip's, and gets its value back. */
void chrontel_identify_on_any_page(struct chrontel_device *device);

/* Clears the device, and checks the arguments and the ID. On success the call has begun. */
enum chrontel_status chrontel_bind(struct chrontel_device *device, const struct chrontel_bus *bus,
                                   const struct chrontel_chip *chip,
                                   const struct chrontel_board *board);

/* Ends a call that bound a device, and closes that after an error. */
enum chrontel_status chrontel_end_binding(struct chrontel_device *device);

/* Why a bus and an address can't be used, if so. */
enum chrontel_cause chrontel_check_bus(const struct chrontel_bus *bus, uint8_t address);

/* Whether the path that has the controls has a mode. */
static inline bool chrontel_has_picture(const struct chrontel_device *device)
{
    return device->streams[CHRONTEL_MAIN_STREAM].path == device->chip->paths[0];
}

static inline bool chrontel_has_any_mode(const struct chrontel_device *device)
{
    return device->streams[CHRONTEL_MAIN_STREAM].path != NULL ||
           device->streams[CHRONTEL_PANEL_STREAM].path != NULL;
}

#endif
