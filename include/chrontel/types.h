/* SPDX-License-Identifier: MIT */
/** @file
 *  The fixed-width integers, `bool`, `size_t`, `NULL`, `offsetof`, `INT32_C` and `UINT32_C`.
 *
 *  Linux, U-Boot and barebox have types of their own, which conflict with the compiler's headers.
 *  All three define `__KERNEL__`. Limits such as `UINT32_MAX` are not supplied, since some of their
 *  headers define those unconditionally.
 */
#ifndef CHRONTEL_TYPES_H
#define CHRONTEL_TYPES_H

#ifdef __KERNEL__

#include <linux/stddef.h>
#include <linux/types.h>

/** @cond PRIVATE */
#ifndef INT32_C
#define INT32_C(value) value
#endif
#ifndef UINT32_C
#define UINT32_C(value) value##U
#endif
/** @endcond */

#else

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#endif

#endif
