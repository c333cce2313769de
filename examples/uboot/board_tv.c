/* SPDX-License-Identifier: MIT */
/* A board whose display controller feeds a CH7024. Its node in the devicetree, which U-Boot and
 * Linux share, is the one in docs/u-boot.md. */
#include "board_tv.h"

#include <chrontel/backends/uboot_i2c.h>
#include <chrontel/chrontel.h>

#include <dm.h>
#include <fdt_support.h>
#include <linux/errno.h>
#include <splash.h>
#include <stdio.h>
#include <video.h>

#define COMPATIBLE "chrontel,ch7024"

/* If Linux is told the same, its first mode finds nothing to change. */
static const struct chrontel_board wiring = {
    .address = 0x76,
    .crystal_hz = 12000000,
    .format = CHRONTEL_FORMAT_RGB565,
    .termination = CHRONTEL_TERMINATION_DOUBLE,
};
#define STANDARD CHRONTEL_STANDARD_PAL

static bool showing;

static struct chrontel_timing timing_of(const struct display_timing *from)
{
    return (struct chrontel_timing){
        .pixel_clock_hz = from->pixelclock.typ,
        .h = {(uint16_t)from->hactive.typ, (uint16_t)from->hfront_porch.typ,
              (uint16_t)from->hsync_len.typ, (uint16_t)from->hback_porch.typ},
        .v = {(uint16_t)from->vactive.typ, (uint16_t)from->vfront_porch.typ,
              (uint16_t)from->vsync_len.typ, (uint16_t)from->vback_porch.typ},
        .hsync_positive = (from->flags & DISPLAY_FLAGS_HSYNC_HIGH) != 0,
        .vsync_positive = (from->flags & DISPLAY_FLAGS_VSYNC_HIGH) != 0,
        .interlaced = (from->flags & DISPLAY_FLAGS_INTERLACED) != 0,
    };
}

/* The chip holds the picture by itself, so nothing here has to outlive the call. */
static int start_encoder(struct udevice *controller, const struct display_timing *timing)
{
    const struct chrontel_mode mode = {.input = timing_of(timing), .standard = STANDARD};
    struct chrontel_uboot_i2c i2c;
    struct chrontel_device encoder;

    if (chrontel_uboot_i2c_init(&i2c, controller) != CHRONTEL_OK) {
        return -EINVAL;
    }

    enum chrontel_status status = chrontel_open(&encoder, &i2c.bus, &chrontel_ch7024, &wiring);

    if (status == CHRONTEL_OK) {
        status = chrontel_set_mode(&encoder, &mode, NULL);
    }
    if (status != CHRONTEL_OK) {
        printf("TV: %s: %s\n", chrontel_status_name(status),
               chrontel_cause_name(chrontel_last_cause(&encoder)));
        return -EIO;
    }
    return 0;
}

static int lacking(const char *what)
{
    printf("TV: no %s\n", what);
    return -ENODEV;
}

int board_tv_show_splash(unsigned long bmp_address)
{
    const ofnode node = ofnode_by_compatible(ofnode_null(), COMPATIBLE);
    struct display_timing timing;
    struct udevice *controller = NULL;
    struct udevice *video = NULL;

    showing = false;
    if (!ofnode_valid(node) || ofnode_decode_display_timing(node, 0, &timing) != 0) {
        return lacking("encoder node with display-timings");
    }
    if (uclass_get_device_by_ofnode(UCLASS_I2C, ofnode_get_parent(node), &controller) != 0) {
        return lacking("I2C controller");
    }
    /* Probing starts the display controller, and the encoder needs its clock. */
    if (uclass_first_device_err(UCLASS_VIDEO, &video) != 0) {
        return lacking("display controller");
    }
    if (video_bmp_display(video, bmp_address, BMP_ALIGN_CENTER, BMP_ALIGN_CENTER, true) != 0) {
        return lacking("picture that can be drawn");
    }

    const int error = start_encoder(controller, &timing);

    showing = error == 0;
    return error;
}

void board_tv_hand_over(void *linux_fdt)
{
    if (showing) {
        do_fixup_by_compat(linux_fdt, COMPATIBLE, "chrontel,boot-on", NULL, 0, 1);
    }
}
