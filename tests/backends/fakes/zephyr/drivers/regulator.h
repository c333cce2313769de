/* SPDX-License-Identifier: MIT */
/* A fake of the Zephyr header. */
#ifndef FAKE_ZEPHYR_DRIVERS_REGULATOR_H
#define FAKE_ZEPHYR_DRIVERS_REGULATOR_H

#include <zephyr/device.h>

#define CONFIG_REGULATOR 1

int regulator_enable(const struct device *regulator);

#endif
