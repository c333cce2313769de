/* SPDX-License-Identifier: MIT */
/* Lets clang-tidy read examples/script_firmware, whose own tv_script.h is made by its build. */
#include <stdint.h>

extern const uint8_t ch7024_script[1];
