/* SPDX-License-Identifier: MIT */
/* The display-timings and panel-timing nodes of a devicetree's source, whole or in part. */
#ifndef CHRONTELCTL_TIMING_DEVICETREE_H
#define CHRONTELCTL_TIMING_DEVICETREE_H

#include "timing_list.h"

/* The text is ASCII in lower case, and is cut up on the way. False if memory runs out. */
bool read_devicetree_timings(char *text, struct timing_list *list);

#endif
