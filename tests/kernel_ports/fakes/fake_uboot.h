/* SPDX-License-Identifier: MIT */
#ifndef FAKE_FAKE_UBOOT_H
#define FAKE_FAKE_UBOOT_H

#include <dm.h>

#include "chrontel/backends/sim.h"

/* A board with one I2C controller, an encoder's node under it, and one display controller. */
struct fake_uboot {
    struct udevice controller;
    int error_without_acknowledge;
    const char *compatible;       /* Of the encoder's node; NULL if there is none. */
    struct display_timing timing; /* In that node, and what the display controller sends. */
    struct chrontel_sim *chip;    /* It gets that timing once the display controller is probed. */
    unsigned long bmp_address;    /* The one address that holds a picture. */
    bool drawn;
};

extern struct fake_uboot fake_uboot;

/* What do_fixup_by_compat() takes for a devicetree. */
struct fake_fdt {
    const char *compatible;
    const char *added_flag;
};

#endif
