/* SPDX-License-Identifier: MIT */
/* Between a control's value and its register field. */
#ifndef CHRONTEL_CORE_DEVICE_CONTROL_FIELD_H
#define CHRONTEL_CORE_DEVICE_CONTROL_FIELD_H

#include "driver.h"

/* The control in the mode that `registers` hold; with NULL, before any mode. The view's limits and
 * default are in the user's terms. */
void chrontel_view_control(const struct chrontel_device *device,
                           const struct chrontel_control_spec *spec, const uint8_t *registers,
                           struct chrontel_control_view *view);

int16_t chrontel_decode_control(const struct chrontel_control_view *view, const uint8_t *registers);

/* A value out of range becomes the nearest in it. */
void chrontel_encode_control(const struct chrontel_control_view *view, uint8_t *registers,
                             int16_t value);

/* Notes a setting, for every later mode to take. */
void chrontel_keep_control(struct chrontel_device *device, size_t control, int16_t value);

#endif
