/* SPDX-License-Identifier: MIT */
#ifndef FAKE_VIDEO_H
#define FAKE_VIDEO_H

#include <dm.h>

int video_bmp_display(struct udevice *video, unsigned long address, int x, int y, bool align);

#endif
