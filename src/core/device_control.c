/* SPDX-License-Identifier: MIT */
/* The public face of the picture controls. */
#include "device_call.h"
#include "device_control_field.h"

/* Fails if the chip has no such control. */
static bool find(struct chrontel_device *device, enum chrontel_control control,
                 struct chrontel_control_view *view)
{
    const bool has_picture = chrontel_has_picture(device);

    for (size_t index = 0; index < device->chip->control_count; index++) {
        const struct chrontel_control_spec *const spec = &device->chip->controls[index];

        if (spec->control == control) {
            chrontel_view_control(device, spec, has_picture ? device->cache : NULL, view);
            view->active &= has_picture || device->streams[CHRONTEL_MAIN_STREAM].path == NULL;
            return true;
        }
    }
    device->status = (uint32_t)control < CHRONTEL_CONTROL_COUNT ? CHRONTEL_ERROR_UNSUPPORTED
                                                                : CHRONTEL_ERROR_BAD_ARGUMENT;
    return false;
}

enum chrontel_status chrontel_get_control_info(struct chrontel_device *device,
                                               enum chrontel_control control,
                                               struct chrontel_control_info *info)
{
    const enum chrontel_status status = chrontel_begin_if(device, info != NULL);
    struct chrontel_control_view view;

    if (status != CHRONTEL_OK) {
        return status;
    }
    if (find(device, control, &view)) {
        *info = (struct chrontel_control_info){view.spec.minimum, view.spec.maximum,
                                               view.spec.usual, view.active};
    }
    return chrontel_end(device);
}

static int32_t value_of(const struct chrontel_device *device,
                        const struct chrontel_control_view *view)
{
    if (view->active && chrontel_has_picture(device)) {
        return chrontel_decode_control(view, device->cache);
    }
    return (device->controls_chosen & CHRONTEL_BIT(view->spec.control)) != 0
               ? device->controls[view->spec.control]
               : view->spec.usual;
}

enum chrontel_status chrontel_get_control(struct chrontel_device *device,
                                          enum chrontel_control control, int32_t *value)
{
    const enum chrontel_status status = chrontel_begin_if(device, value != NULL);
    struct chrontel_control_view view;

    if (status != CHRONTEL_OK) {
        return status;
    }
    if (find(device, control, &view)) {
        *value = value_of(device, &view);
    }
    return chrontel_end(device);
}

/* Takes a byte that was changed in place through the cache's door, so that it becomes dirty. */
static void store_again(struct chrontel_device *device, uint8_t address, uint8_t before)
{
    const uint8_t after = device->cache[address];

    device->cache[address] = before;
    chrontel_store(device, address, after);
}

static void show(struct chrontel_device *device, const struct chrontel_control_view *view,
                 int16_t value)
{
    const uint8_t low = CHRONTEL_ADDRESS_OF(view->spec.low);
    const uint8_t high = view->spec.high != 0 ? CHRONTEL_ADDRESS_OF(view->spec.high) : low;
    const uint8_t low_before = device->cache[low];
    const uint8_t high_before = device->cache[high];

    chrontel_encode_control(view, device->cache, value);
    store_again(device, low, low_before);
    store_again(device, high, high_before);
    chrontel_commit_live(device);
}

static void set(struct chrontel_device *device, const struct chrontel_control_view *view,
                int32_t value)
{
    if (!view->active) {
        device->status = CHRONTEL_ERROR_INACTIVE;
    } else if (value < view->spec.minimum || value > view->spec.maximum) {
        device->status = CHRONTEL_ERROR_BAD_ARGUMENT;
    } else {
        chrontel_keep_control(device, view->spec.control, (int16_t)value);
        if (chrontel_has_picture(device)) {
            show(device, view, (int16_t)value);
        }
    }
}

enum chrontel_status chrontel_set_control(struct chrontel_device *device,
                                          enum chrontel_control control, int32_t value)
{
    const enum chrontel_status status = chrontel_begin(device);
    struct chrontel_control_view view;

    if (status != CHRONTEL_OK) {
        return status;
    }
    if (find(device, control, &view)) {
        set(device, &view, value);
    }
    return chrontel_end(device);
}
