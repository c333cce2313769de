/* SPDX-License-Identifier: MIT */
#ifndef FAKE_DM_H
#define FAKE_DM_H

#include <stdbool.h>
#include <stdint.h>

enum uclass_id {
    UCLASS_I2C,
    UCLASS_I2C_GENERIC,
    UCLASS_VIDEO
};

struct udevice {
    enum uclass_id uclass;
};

typedef struct {
    int offset;
} ofnode;

enum display_flags {
    DISPLAY_FLAGS_HSYNC_HIGH = 0x02,
    DISPLAY_FLAGS_VSYNC_HIGH = 0x08,
    DISPLAY_FLAGS_INTERLACED = 0x100
};

struct timing_entry {
    uint32_t typ;
};

struct display_timing {
    struct timing_entry pixelclock;
    struct timing_entry hactive, hfront_porch, hback_porch, hsync_len;
    struct timing_entry vactive, vfront_porch, vback_porch, vsync_len;
    enum display_flags flags;
};

enum uclass_id device_get_uclass_id(const struct udevice *device);
int uclass_first_device_err(enum uclass_id uclass, struct udevice **device);
int uclass_get_device_by_ofnode(enum uclass_id uclass, ofnode node, struct udevice **device);

ofnode ofnode_null(void);
bool ofnode_valid(ofnode node);
ofnode ofnode_by_compatible(ofnode after, const char *compatible);
ofnode ofnode_get_parent(ofnode node);
int ofnode_decode_display_timing(ofnode node, int index, struct display_timing *timing);

#endif
