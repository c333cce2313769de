/* SPDX-License-Identifier: MIT */
#ifndef FAKE_SPLASH_H
#define FAKE_SPLASH_H

#define BMP_ALIGN_CENTER 0x7FFF

#endif
