/* SPDX-License-Identifier: MIT */
/* Test patterns. A pattern is one more override, so every commit keeps it. */
#include "device_call.h"

static void set_pattern(struct chrontel_device *device, enum chrontel_pattern pattern)
{
    const struct chrontel_patterns *const patterns = device->chip->patterns;

    if (patterns == NULL ||
        (pattern != CHRONTEL_PATTERN_NONE && (patterns->offered & CHRONTEL_BIT(pattern)) == 0)) {
        device->status =
            pattern == CHRONTEL_PATTERN_NONE ? CHRONTEL_OK : CHRONTEL_ERROR_UNSUPPORTED;
        return;
    }
    if (device->streams[CHRONTEL_MAIN_STREAM].path == NULL) {
        device->status = CHRONTEL_ERROR_WRONG_STATE;
        return;
    }
    if (!chrontel_has_picture(device) && pattern != CHRONTEL_PATTERN_NONE) {
        device->status = CHRONTEL_ERROR_INACTIVE;
        return;
    }
    if (device->pattern.value != patterns->values[pattern]) {
        device->pattern = (struct chrontel_override){patterns->page, patterns->address,
                                                     patterns->mask, patterns->values[pattern]};
        device->needs_overrides = true;
    }
    chrontel_commit_live(device);
    if (pattern == CHRONTEL_PATTERN_NONE && !chrontel_failed(device)) {
        device->pattern = (struct chrontel_override){0, 0, 0, 0};
    }
}

enum chrontel_status chrontel_set_pattern(struct chrontel_device *device,
                                          enum chrontel_pattern pattern)
{
    const enum chrontel_status status =
        chrontel_begin_if(device, (uint32_t)pattern < CHRONTEL_PATTERN_COUNT);

    if (status != CHRONTEL_OK) {
        return status;
    }
    set_pattern(device, pattern);
    return chrontel_end(device);
}
