/* SPDX-License-Identifier: MIT */
/* Types as a boot loader's tree has them. Those of 32 and 64 bits differ from GCC's own for Arm, so
 * that a source which also reaches the compiler's <stdint.h> fails. */
#ifndef TREES_COMMON_TYPES_H
#define TREES_COMMON_TYPES_H

typedef signed char int8_t;
typedef unsigned char uint8_t;
typedef short int16_t;
typedef unsigned short uint16_t;
typedef int int32_t;
typedef unsigned int uint32_t;
typedef long long int64_t;
typedef unsigned long long uint64_t;
typedef __SIZE_TYPE__ size_t;

#endif
