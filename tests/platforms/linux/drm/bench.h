/* SPDX-License-Identifier: MIT */
/* A kernel module that makes boards for the DRM driver: simulated chips and display controllers. */
#ifndef BENCH_H
#define BENCH_H

#include <linux/platform_device.h>

#include <chrontel/video.h>

extern struct platform_driver bench_display_driver;

/* The board's display controller starts to send this timing; for NULL, it stops. */
void bench_send(struct device *board, const struct chrontel_timing *timing, uint32_t bus_format);

#endif
