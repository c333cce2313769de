/* SPDX-License-Identifier: MIT */
/* What a display gets from a chip on the CH7009's map. */
#ifndef CHRONTEL_SIM_CH7009_PICTURE_H
#define CHRONTEL_SIM_CH7009_PICTURE_H

#include "sim_ch7009_map.h"

struct sim_encoder chrontel_sim_ch7009_encoder(const struct chrontel_sim *sim);
uint32_t chrontel_sim_ch7009_rules(const struct chrontel_sim *sim);
enum chrontel_sim_problem chrontel_sim_ch7009_watch(const struct chrontel_sim *sim,
                                                    struct chrontel_sim_picture *picture);

#endif
