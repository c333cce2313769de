/* SPDX-License-Identifier: MIT */
/* The totals with which one frame at a given clock fills one field of a TV. */
#ifndef CHRONTEL_CORE_TIMING_LOCK_H
#define CHRONTEL_CORE_TIMING_LOCK_H

#include <chrontel/host.h>

/* Gives the mode's input the best totals for its clock, which is not 0, within the host's limits.
 * They lock if any do; then keep the picture on the screen; then trade its height against the
 * clock's error. `usual_lines` gives the wanted height. No porch is 0, but each may still have to
 * be conformed to the host. */
void chrontel_lock_totals(struct chrontel_mode *mode, const struct chrontel_timing *raster,
                          const struct chrontel_host *host, uint32_t usual_lines);

#endif
