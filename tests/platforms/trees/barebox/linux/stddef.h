/* SPDX-License-Identifier: MIT */
#ifndef BAREBOX_STDDEF_H
#define BAREBOX_STDDEF_H

#define NULL                   ((void *)0)
#define offsetof(type, member) __builtin_offsetof(type, member)

enum {
    false,
    true
};

#endif
