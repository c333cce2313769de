/* SPDX-License-Identifier: MIT */
/* A running chip of the CH7003 family: power, controls and load detection. */
#ifndef CHRONTEL_CH7003_RUN_H
#define CHRONTEL_CH7003_RUN_H

#include "../../core/driver.h"

extern const struct chrontel_sensing chrontel_ch7003_sensing;

void chrontel_ch7003_halt(struct chrontel_device *device);
void chrontel_ch7003_set_power(struct chrontel_device *device, enum chrontel_power power,
                               uint8_t dacs);
void chrontel_ch7003_observe(uint8_t *registers, struct chrontel_observation *found);
void chrontel_ch7003_adapt_control(const uint8_t *registers, struct chrontel_control_view *view);

#endif
