/* SPDX-License-Identifier: MIT */
/* A fake of the Zephyr header, with one pin. */
#ifndef FAKE_ZEPHYR_DRIVERS_GPIO_H
#define FAKE_ZEPHYR_DRIVERS_GPIO_H

#include <zephyr/device.h>

#define GPIO_OUTPUT_INACTIVE 0U
#define GPIO_OUTPUT_ACTIVE   1U
#define GPIO_DT_SPEC_GET_OR(node, name, other)                                                     \
    COND_CODE_1(DT_NODE_HAS_PROP(node, name), ({&fake_gpio_port}), (other))

struct gpio_dt_spec {
    const struct device *port;
};

extern struct device fake_gpio_port;

bool gpio_is_ready_dt(const struct gpio_dt_spec *pin);
int gpio_pin_configure_dt(const struct gpio_dt_spec *pin, unsigned flags);
int gpio_pin_set_dt(const struct gpio_dt_spec *pin, int active);

#endif
