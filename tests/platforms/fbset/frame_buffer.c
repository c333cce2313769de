/* SPDX-License-Identifier: MIT */
/* Preloaded into fbset, it makes any file a frame buffer that takes every mode. */
#include <linux/fb.h>
#include <stddef.h>
#include <string.h>

int frame_buffer_ioctl(int descriptor, unsigned long request, void *argument) __asm__("ioctl");

int frame_buffer_ioctl(int descriptor, unsigned long request, void *argument)
{
    (void)descriptor;
    if (request == FBIOGET_VSCREENINFO) {
        memset(argument, 0, sizeof(struct fb_var_screeninfo));
    }
    return 0;
}
