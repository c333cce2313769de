/* SPDX-License-Identifier: MIT */
#include "device_call.h"
#include "device_prepare_mode.h"

enum chrontel_status chrontel_set_mode(struct chrontel_device *device,
                                       const struct chrontel_mode *mode,
                                       struct chrontel_report *report)
{
    const enum chrontel_status status = chrontel_begin(device);

    if (status != CHRONTEL_OK) {
        return status;
    }

    const uint32_t streams = chrontel_prepare_mode(device, mode, report);

    if (streams != 0) {
        chrontel_commit(device, streams);
    }
    if (report != NULL) {
        report->cause = (enum chrontel_cause)device->cause;
    }
    return chrontel_end(device);
}
