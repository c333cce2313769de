/* SPDX-License-Identifier: MIT */
/* Tables of requests, and what each has to come to. A mode with no size is 640x480, or 720x480i on
 * the CH7206A. */
#ifndef TESTS_CHIPS_ROWS_H
#define TESTS_CHIPS_ROWS_H

#include "bench.h"

/* clang-format off */
#define FORMAT(coding, bus) .format = CHRONTEL_FORMAT_##coding, .data_bus = CHRONTEL_DATA_BUS_##bus
#define SYNC(source)        .sync_source = CHRONTEL_SYNC_##source
#define SYNC_OUTPUT(signal) .sync_output = CHRONTEL_SYNC_OUTPUT_##signal
#define CLOCK(role)         .clock_role = CHRONTEL_CLOCK_##role
#define SUBCARRIER(source)  .subcarrier_source = CHRONTEL_SUBCARRIER_FROM_##source
#define BCO(signal)         .buffered_clock = CHRONTEL_BCO_##signal
#define ALIGNED(place)      .alignment = CHRONTEL_ALIGNMENT_##place
#define ORDER(components)   .component_order = CHRONTEL_ORDER_##components
#define NO_CRYSTAL          .crystal_hz = CHRONTEL_NO_CRYSTAL

#define STANDARD(name) .standard = CHRONTEL_STANDARD_##name
#define OUTPUT(name)   .output = CHRONTEL_OUTPUT_##name
#define SIZE_AT(width, height, clock_hz) \
    .input = {.pixel_clock_hz = (clock_hz), .h = {.active = (width)}, .v = {.active = (height)}}
#define SIZE(width, height) SIZE_AT(width, height, 0)
#define INTERLACED(width, height) \
    .input = {.h = {.active = (width)}, .v = {.active = (height)}, .interlaced = true}
/* From a modeline's active size, start of sync, end of sync and total. */
#define H(size, start, end, total) .h = {(size), (start) - (size), (end) - (start), (total) - (end)}
#define V(size, start, end, total) .v = {(size), (start) - (size), (end) - (start), (total) - (end)}

#define WARNS(warning)      .warnings = CHRONTEL_WARNING_##warning
#define BAD_ARGUMENT(cause) CHRONTEL_ERROR_BAD_ARGUMENT, CHRONTEL_CAUSE_##cause
#define UNSUPPORTED(cause)  CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_CAUSE_##cause
#define UNDOCUMENTED(cause) CHRONTEL_ERROR_UNDOCUMENTED, CHRONTEL_CAUSE_##cause
#define CONTROL(name)       CHRONTEL_CONTROL_##name
#define CONTROL_BIT(name)   (UINT32_C(1) << CHRONTEL_CONTROL_##name)
#define ROWS(table)         (table), LENGTH(table)
/* clang-format on */

/* The plan and the chip both get these registers, and the simulated display a picture. */
struct setting {
    const char *registers;
    struct chrontel_board board;
    struct chrontel_mode mode;
    uint16_t warnings;     /* Exactly these, and that of a monitor's made-up timing. */
    bool beyond_simulator; /* Only the registers are checked. */
};

struct refusal {
    enum chrontel_status status;
    enum chrontel_cause cause;
    struct chrontel_board board;
    struct chrontel_mode mode;
};

/* A control's range and default, and the registers that one value of it gives. */
struct adjustment {
    enum chrontel_control control;
    int16_t minimum;
    int16_t maximum;
    int16_t default_value;
    int16_t value;
    const char *registers;
};

void expect_settings(const struct chrontel_chip *chip, const struct setting *rows, size_t count);

void expect_refusals(const struct chrontel_chip *chip, const struct refusal *rows, size_t count);

/* Each row starts from a fresh picture in this mode. */
void expect_adjustments(const struct chrontel_chip *chip, const struct chrontel_mode *mode,
                        const struct adjustment *rows, size_t count);

/* Of the chip's controls, exactly this set has no effect now, and says so. */
void expect_inactive(struct rig *rig, uint32_t controls);

#endif
