/* SPDX-License-Identifier: MIT */
/* The first half of chrontel_set_mode(). */
#ifndef CHRONTEL_CORE_DEVICE_PREPARE_MODE_H
#define CHRONTEL_CORE_DEVICE_PREPARE_MODE_H

#include "driver.h"

/* Plans a mode and, unless it is refused, makes it what the device wants. Returns the set of
 * streams to commit. It is apart from the commit so that the two never share a stack frame. */
uint32_t chrontel_prepare_mode(struct chrontel_device *device, const struct chrontel_mode *mode,
                               struct chrontel_report *report);

#endif
