/* SPDX-License-Identifier: MIT */
#include "device_control_field.h"

void chrontel_view_control(const struct chrontel_device *device,
                           const struct chrontel_control_spec *spec, const uint8_t *registers,
                           struct chrontel_control_view *view)
{
    struct chrontel_control_spec *const fitted = &view->spec;

    view->spec = *spec;
    view->origin = 0;
    view->active = true;
    if (registers != NULL) {
        if (spec->control <= CHRONTEL_CONTROL_V_POSITION) {
            fitted->usual = device->centre[spec->control];
        }
        if (device->chip->adapt_control != NULL) {
            device->chip->adapt_control(registers, view);
        }
    }
    if ((spec->flags & CHRONTEL_RELATIVE) != 0) {
        view->origin = fitted->usual;
        /* A fixed mode may put the default anywhere, so until there is one the range is the widest.
         */
        if (registers == NULL && device->chip->timing_rule == CHRONTEL_TIMING_FIXED_MODES) {
            fitted->maximum = (int16_t)(view->origin + spec->maximum - spec->minimum);
            fitted->minimum = (int16_t)(view->origin - spec->maximum + spec->minimum);
        }
    }
    if ((spec->flags & CHRONTEL_WRAPS) != 0) {
        fitted->maximum =
            (int16_t)((registers != NULL ? fitted->maximum : CHRONTEL_LAST_FIELD_LINE(true)) / 2);
        fitted->minimum = (int16_t)-fitted->maximum;
    } else {
        fitted->maximum = (int16_t)(fitted->maximum - view->origin);
        fitted->minimum = (int16_t)(fitted->minimum - view->origin);
    }
    fitted->usual = (int16_t)(fitted->usual - view->origin);
}

/* For a control that wraps: the equal value that is at least `lowest`. */
static int32_t wrap(const struct chrontel_control_spec *spec, int32_t value, int32_t lowest)
{
    const uint32_t period = 2U * (uint32_t)spec->maximum + 1U;

    if ((spec->flags & CHRONTEL_WRAPS) == 0) {
        return value;
    }
    return (int32_t)((uint32_t)(value - lowest + (int32_t)(2U * period)) % period) + lowest;
}

int16_t chrontel_decode_control(const struct chrontel_control_view *view, const uint8_t *registers)
{
    const struct chrontel_control_spec *const spec = &view->spec;
    const int32_t field = chrontel_get_split(
        registers, (spec->flags & CHRONTEL_GATED) != 0 ? 0 : spec->high, spec->low);

    if ((spec->flags & CHRONTEL_INVERTED) != 0) {
        return (int16_t)(1 - field);
    }
    return (int16_t)wrap(spec, field - view->origin, spec->minimum);
}

static int16_t nearest_in_range(const struct chrontel_control_view *view, int16_t value)
{
    if (value < view->spec.minimum) {
        return view->spec.minimum;
    }
    return (int16_t)(value > view->spec.maximum ? view->spec.maximum : value);
}

void chrontel_encode_control(const struct chrontel_control_view *view, uint8_t *registers,
                             int16_t value)
{
    const struct chrontel_control_spec *const spec = &view->spec;
    const int32_t held = nearest_in_range(view, value);
    const int32_t field =
        (spec->flags & CHRONTEL_INVERTED) != 0 ? 1 - held : wrap(spec, held + view->origin, 0);

    chrontel_put_split(registers, spec->high, spec->low, (uint32_t)field);
    if ((spec->flags & CHRONTEL_GATED) != 0) {
        chrontel_put_field(registers, spec->high, held != spec->usual);
    }
}

static void apply_controls(const struct chrontel_device *device, uint8_t *image)
{
    for (size_t index = 0; index < device->chip->control_count; index++) {
        const struct chrontel_control_spec *const spec = &device->chip->controls[index];
        struct chrontel_control_view view;

        chrontel_view_control(device, spec, image, &view);
        if (view.active && (device->controls_chosen & CHRONTEL_BIT(spec->control)) != 0) {
            chrontel_encode_control(&view, image, device->controls[spec->control]);
        }
    }
}

void chrontel_keep_control(struct chrontel_device *device, size_t control, int16_t value)
{
    device->controls[control] = value;
    device->controls_chosen |= (uint16_t)CHRONTEL_BIT(control);
    device->apply_controls = apply_controls;
}
