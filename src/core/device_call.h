/* SPDX-License-Identifier: MIT */
/* What every public call on a device starts and ends with. */
#ifndef CHRONTEL_CORE_DEVICE_CALL_H
#define CHRONTEL_CORE_DEVICE_CALL_H

#include "bus_commit.h"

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

/* Whether the path that has the controls has a mode. */
static inline bool chrontel_has_picture(const struct chrontel_device *device)
{
    return device->streams[CHRONTEL_MAIN_STREAM].path == chrontel_primary_path(device->chip);
}

static inline uint32_t chrontel_streams_with_mode(const struct chrontel_device *device)
{
    return (device->streams[CHRONTEL_MAIN_STREAM].path != NULL ? CHRONTEL_BIT(CHRONTEL_MAIN_STREAM)
                                                               : 0) |
           (device->streams[CHRONTEL_PANEL_STREAM].path != NULL
                ? CHRONTEL_BIT(CHRONTEL_PANEL_STREAM)
                : 0);
}

#endif
