/* SPDX-License-Identifier: MIT */
/* The CH7003 family's modes, input formats and DACs. */
#ifndef CHRONTEL_CH7003_MODES_H
#define CHRONTEL_CH7003_MODES_H

#include "../../core/driver.h"
#include "ch7003_registers.h"

/* The CH7003's own, then the relatives' two interlaced ones. */
#define CH7003_MODE_COUNT          25
#define CH7003_RELATIVE_MODE_COUNT 27
extern const struct chrontel_fixed_mode chrontel_ch7003_modes[CH7003_RELATIVE_MODE_COUNT];

#define CH7003_FIRST_TWO_WORD_FORMAT 3
#define CH7003_TWO_WORD_FORMAT_COUNT 5
#define CH7003_FORMAT_COUNT          10
extern const struct chrontel_format_spec chrontel_ch7003_formats[CH7003_FORMAT_COUNT];

extern const uint8_t chrontel_ch7003_dacs[CHRONTEL_OUTPUT_COUNT];

#endif
