/* SPDX-License-Identifier: MIT */
/* A fake of the Zephyr header. */
#ifndef FAKE_ZEPHYR_DEVICE_H
#define FAKE_ZEPHYR_DEVICE_H

#include <stdbool.h>

#include <zephyr/devicetree.h>

#define DEVICE_DT_GET(node) (&FAKE_PASTE(fake_device, _, node))
#define DEVICE_DT_DEFINE(node, start, power, its_data, its_config, level, priority, its_api)       \
    struct device fake_device_##node = {.name = #node,                                             \
                                        .config = (its_config),                                    \
                                        .data = (its_data),                                        \
                                        .api = (its_api),                                          \
                                        .init = (start)}
#define FAKE_DECLARE_DEVICE(node) extern struct device fake_device_##node;

struct device {
    const char *name;
    const void *config;
    void *data;
    const void *api;
    int (*init)(const struct device *device);
    bool ready;
};

FAKE_DEVICES(FAKE_DECLARE_DEVICE)

bool device_is_ready(const struct device *device);

#endif
