/* SPDX-License-Identifier: MIT */
#include "fake_uboot.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <fdt_support.h>
#include <i2c.h>
#include <linux/delay.h>
#include <string.h>
#include <video.h>

#include "backends/model/target.h"

enum node {
    NO_NODE,
    CONTROLLER_NODE,
    ENCODER_NODE
};

struct fake_uboot fake_uboot = {.controller = {UCLASS_I2C},
                                .error_without_acknowledge = -EREMOTEIO};

int i2c_get_chip(struct udevice *controller, unsigned int address, unsigned int offset_length,
                 struct udevice **chip)
{
    static struct udevice generic = {UCLASS_I2C_GENERIC};

    cr_assert(controller == &fake_uboot.controller && address < 0x80 && offset_length == 1);
    *chip = &generic;
    return 0;
}

int dm_i2c_xfer(struct udevice *chip, struct i2c_msg *messages, int count)
{
    const struct i2c_msg read = count == 2 ? messages[1] : (struct i2c_msg){.len = 0};

    cr_assert(chip->uclass == UCLASS_I2C_GENERIC && messages[0].flags == 0);
    cr_assert(count == 1 || (read.flags == I2C_M_RD && read.addr == messages[0].addr));
    if (target.sdk_error != 0) {
        return target.sdk_error;
    }
    return target_exchange((uint8_t)messages[0].addr, messages[0].buf, messages[0].len, read.buf,
                           read.len)
               ? 0
               : fake_uboot.error_without_acknowledge;
}

void udelay(unsigned long microseconds)
{
    target_spin(microseconds * UINT64_C(1000));
}

enum uclass_id device_get_uclass_id(const struct udevice *device)
{
    return device->uclass;
}

int uclass_first_device_err(enum uclass_id uclass, struct udevice **device)
{
    static struct udevice video = {UCLASS_VIDEO};
    const struct display_timing *const t = &fake_uboot.timing;

    cr_assert_eq(uclass, UCLASS_VIDEO);
    fake_uboot.chip->wiring.host = (struct chrontel_timing){
        .pixel_clock_hz = t->pixelclock.typ,
        .h = {t->hactive.typ, t->hfront_porch.typ, t->hsync_len.typ, t->hback_porch.typ},
        .v = {t->vactive.typ, t->vfront_porch.typ, t->vsync_len.typ, t->vback_porch.typ},
        .hsync_positive = t->flags & DISPLAY_FLAGS_HSYNC_HIGH,
        .vsync_positive = t->flags & DISPLAY_FLAGS_VSYNC_HIGH,
    };
    *device = &video;
    return 0;
}

int uclass_get_device_by_ofnode(enum uclass_id uclass, ofnode node, struct udevice **device)
{
    *device = &fake_uboot.controller;
    return uclass == UCLASS_I2C && node.offset == CONTROLLER_NODE ? 0 : -ENODEV;
}

ofnode ofnode_null(void)
{
    return (ofnode){NO_NODE};
}

bool ofnode_valid(ofnode node)
{
    return node.offset != NO_NODE;
}

ofnode ofnode_by_compatible(ofnode after, const char *compatible)
{
    const bool found = !ofnode_valid(after) && fake_uboot.compatible != NULL &&
                       strcmp(compatible, fake_uboot.compatible) == 0;

    return (ofnode){found ? ENCODER_NODE : NO_NODE};
}

ofnode ofnode_get_parent(ofnode node)
{
    return (ofnode){node.offset == ENCODER_NODE ? CONTROLLER_NODE : NO_NODE};
}

int ofnode_decode_display_timing(ofnode node, int index, struct display_timing *timing)
{
    *timing = fake_uboot.timing;
    return node.offset == ENCODER_NODE && index == 0 ? 0 : -EINVAL;
}

int video_bmp_display(struct udevice *video, unsigned long address, int x, int y, bool align)
{
    cr_assert(video->uclass == UCLASS_VIDEO && x == y && align);
    fake_uboot.drawn = address == fake_uboot.bmp_address;
    return fake_uboot.drawn ? 0 : -EINVAL;
}

void do_fixup_by_compat(void *fdt, const char *compatible, const char *property, const void *value,
                        int length, int create)
{
    struct fake_fdt *const tree = fdt;

    if (strcmp(compatible, tree->compatible) == 0 && value == NULL && length == 0 && create) {
        tree->added_flag = property;
    }
}
