/* SPDX-License-Identifier: MIT */
#include "device_call.h"

enum chrontel_status chrontel_begin(struct chrontel_device *device)
{
    if (device == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    if (device->chip == NULL) {
        return CHRONTEL_ERROR_WRONG_STATE;
    }
    if (device->bus->lock != NULL) {
        device->bus->lock(device->bus->context);
    }
    device->status = CHRONTEL_OK;
    device->cause = CHRONTEL_CAUSE_NONE;
    return CHRONTEL_OK;
}

enum chrontel_status chrontel_end(struct chrontel_device *device)
{
    const enum chrontel_status status = (enum chrontel_status)device->status;

    if (device->bus->unlock != NULL) {
        device->bus->unlock(device->bus->context);
    }
    return status;
}
