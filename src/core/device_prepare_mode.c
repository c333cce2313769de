/* SPDX-License-Identifier: MIT */
#include "device_prepare_mode.h"

#include "bus_cache.h"
#include "plan_request.h"

/* A fresh plan has the picture centred. */
static void take_controls(struct chrontel_device *device, uint8_t *image)
{
    const struct chrontel_chip *const chip = device->chip;

    for (size_t index = 0; index < chip->control_count; index++) {
        const struct chrontel_control_spec *const spec = &chip->controls[index];

        if (spec->control <= CHRONTEL_CONTROL_V_POSITION) {
            device->centre[spec->control] =
                (int16_t)chrontel_get_split(image, spec->high, spec->low);
        }
    }
    if (device->apply_controls != NULL) {
        device->apply_controls(device, image);
    }
}

/* Returns the stream, as a set. */
static uint32_t take_plan(struct chrontel_device *device, const struct chrontel_request *request)
{
    const struct chrontel_path *const path = request->path;
    struct chrontel_stream *const stream = &device->streams[path->stream];
    /* Paths to the same outputs differ only in their registers, which the cache compares. */
    const bool is_new_path = stream->path == NULL || stream->path->outputs != path->outputs;

    if (stream->output != request->report->output) {
        stream->dacs_masked = 0;
    }
    stream->path = path;
    device->staying_off &= (uint8_t)~CHRONTEL_BIT(path->stream);
    stream->output = (uint8_t)request->report->output;
    stream->dacs = request->report->dacs;
    stream->power = CHRONTEL_POWER_ON;
    if (path == chrontel_primary_path(device->chip)) {
        take_controls(device, request->image);
    } else if (path->stream == CHRONTEL_MAIN_STREAM) {
        device->pattern = (struct chrontel_override){0, 0, 0, 0};
    }
    if (chrontel_stage(device, path, request->image) || is_new_path) {
        stream->needs_restart = true;
    }
    return CHRONTEL_BIT(path->stream);
}

uint32_t chrontel_prepare_mode(struct chrontel_device *device, const struct chrontel_mode *mode,
                               struct chrontel_report *report)
{
    struct chrontel_workspace workspace;
    struct chrontel_request *const request =
        chrontel_new_request(&workspace, device->chip, device->board, mode, report);

    device->status = (uint8_t)chrontel_run_planner(request);
    device->cause = (uint8_t)request->report->cause;
    return chrontel_failed(device) ? 0 : take_plan(device, request);
}
