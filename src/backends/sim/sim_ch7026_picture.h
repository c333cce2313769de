/* SPDX-License-Identifier: MIT */
/* What a display gets from a chip on the CH7026's map. */
#ifndef CHRONTEL_SIM_CH7026_PICTURE_H
#define CHRONTEL_SIM_CH7026_PICTURE_H

#include "sim_ch7026_map.h"

enum chrontel_sim_problem chrontel_sim_ch7026_watch(const struct chrontel_sim *sim,
                                                    struct chrontel_sim_picture *picture);

#endif
