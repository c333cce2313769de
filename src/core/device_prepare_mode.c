/* SPDX-License-Identifier: MIT */
#include "device_prepare_mode.h"

#include "bus_cache.h"
#include "plan_request.h"

/* A fresh plan has the picture centred. */
static void take_controls(struct chrontel_device *device, uint8_t *image)
{
    const struct chrontel_chip *const chip = device->chip;

    for (size_t axis = 0; axis < CHRONTEL_LENGTH(device->centre) && axis < chip->control_count;
         axis++) {
        device->centre[axis] =
            (int16_t)chrontel_get_split(image, chip->controls[axis].high, chip->controls[axis].low);
    }
    if (device->apply_controls != NULL) {
        device->apply_controls(device, image);
    }
}

static void take_plan(struct chrontel_device *device, const struct chrontel_request *request)
{
    const struct chrontel_path *const path = request->path;
    struct chrontel_stream *const stream = &device->streams[path->stream];

    if (path == chrontel_primary_path(device->chip)) {
        take_controls(device, request->image);
    } else if (path->stream == CHRONTEL_MAIN_STREAM) {
        device->pattern = (struct chrontel_override){0, 0, 0, 0};
    }
    stream->needs_restart |= chrontel_stage(device, path, request->image) || stream->path != path;
    if (stream->output != request->report->output) {
        stream->dacs_masked = 0;
    }
    stream->path = path;
    stream->stays_off = false;
    stream->output = (uint8_t)request->report->output;
    stream->dacs = request->report->dacs;
    stream->power = CHRONTEL_POWER_ON;
}

uint32_t chrontel_prepare_mode(struct chrontel_device *device, const struct chrontel_mode *mode,
                               struct chrontel_report *report)
{
    struct chrontel_workspace workspace;
    struct chrontel_request *const request =
        chrontel_new_request(&workspace, device->chip, device->board, mode, report);

    device->status = (uint8_t)chrontel_run_planner(request);
    device->cause = (uint8_t)request->report->cause;
    if (chrontel_failed(device)) {
        return 0;
    }
    take_plan(device, request);
    return CHRONTEL_BIT(request->path->stream);
}
