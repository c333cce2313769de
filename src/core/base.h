/* SPDX-License-Identifier: MIT */
/* What every file of the portable part starts from. */
#ifndef CHRONTEL_CORE_BASE_H
#define CHRONTEL_CORE_BASE_H

#include <chrontel/types.h>

/* Linux before 6.5 asks for declarations ahead of statements, which would cost most locals their
 * const. Only the library's own sources include this file. */
#if defined(__KERNEL__) && defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"
#endif

#define CHRONTEL_LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define CHRONTEL_BIT(n)        (UINT32_C(1) << (n))

/* Kernel trees lack the standard names, or define them in headers that may come later. */
#define CHRONTEL_U32_MAX UINT32_C(0xFFFFFFFF)
#define CHRONTEL_I32_MAX INT32_C(0x7FFFFFFF)

#endif
