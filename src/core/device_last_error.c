/* SPDX-License-Identifier: MIT */
/* The details of a device's last error. They outlast a failed open. */
#include "base.h"
#include <chrontel/device.h>

struct details {
    enum chrontel_cause cause;
    int32_t bus_error;
};

static void read_details(const struct chrontel_device *device, struct details *details)
{
    *details = (struct details){CHRONTEL_CAUSE_NONE, 0};
    if (device == NULL) {
        return;
    }

    const struct chrontel_bus *const shared =
        device->chip != NULL && device->bus->lock != NULL ? device->bus : NULL;

    if (shared != NULL) {
        shared->lock(shared->context);
    }
    *details = (struct details){(enum chrontel_cause)device->cause, device->bus_error};
    if (shared != NULL) {
        shared->unlock(shared->context);
    }
}

enum chrontel_cause chrontel_last_cause(const struct chrontel_device *device)
{
    struct details details;

    read_details(device, &details);
    return details.cause;
}

int32_t chrontel_last_bus_error(const struct chrontel_device *device)
{
    struct details details;

    read_details(device, &details);
    return details.bus_error;
}
