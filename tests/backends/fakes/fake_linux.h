/* SPDX-License-Identifier: MIT */
/* A fake i2c-dev. The linker puts it in place of ioctl() and nanosleep(). */
#ifndef FAKE_LINUX_H
#define FAKE_LINUX_H

#include <stdbool.h>

/* Any file that opens will do. */
#define FAKE_LINUX_PATH "/dev/null"

struct fake_linux {
    unsigned long functions; /* What the adapter can do. With 0, the real ioctl() answers. */
    bool driver_bound;       /* A kernel driver holds the address. */
    bool says_eio;           /* A missing acknowledge is EIO, as on older adapters. */
    bool stops_short;        /* Reads report less than was asked for, and no error. */
};

extern struct fake_linux fake_linux;

#endif
