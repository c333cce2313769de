/* SPDX-License-Identifier: MIT */
/** @file
 *  The encoders that Zephyr starts at boot, from their devicetree nodes.
 */
#ifndef CHRONTEL_BACKENDS_ZEPHYR_DRIVER_H
#define CHRONTEL_BACKENDS_ZEPHYR_DRIVER_H

#include "../device.h"

#ifdef __cplusplus
extern "C" {
#endif

struct device;

/** Gives the open device of an encoder's node, for any call of the library. It has a lock, so
 *  threads may share it.
 *
 *  @param node Such as `DEVICE_DT_GET(DT_NODELABEL(tv))`.
 *  @return NULL if the node is NULL, is no Chrontel encoder, or failed to start; the log tells why
 *          it failed. */
struct chrontel_device *chrontel_zephyr_device(const struct device *node);

#ifdef __cplusplus
}
#endif

#endif
