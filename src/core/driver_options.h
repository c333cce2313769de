/* SPDX-License-Identifier: MIT */
/* The options of a board and a mode, and how a path says which it takes. */
#ifndef CHRONTEL_CORE_DRIVER_OPTIONS_H
#define CHRONTEL_CORE_DRIVER_OPTIONS_H

#include "base.h"

/* The order is that in which they are checked. The numbers are private, and may change. */
enum chrontel_option {
    CHRONTEL_OPTION_YCBCR, /* Any format but RGB. */

    /* The board's enums. */
    CHRONTEL_OPTION_ALIGNMENT,
    CHRONTEL_OPTION_COMPONENT_ORDER,
    CHRONTEL_OPTION_INPUT_LEVELS,
    CHRONTEL_OPTION_SYNC_SOURCE,
    CHRONTEL_OPTION_SYNC_OUTPUT,
    CHRONTEL_OPTION_CLOCK_ROLE,
    CHRONTEL_OPTION_SUBCARRIER_SOURCE,
    CHRONTEL_OPTION_TERMINATION,
    CHRONTEL_OPTION_BUFFERED_CLOCK,

    /* The board's single bytes. */
    CHRONTEL_OPTION_CLOCK_MULTIPLE,
    CHRONTEL_OPTION_CLOCK_OUT_MULTIPLE,
    CHRONTEL_OPTION_INVERT_CLOCK,
    CHRONTEL_OPTION_INVERT_CLOCK_OUT,
    CHRONTEL_OPTION_CLOCK_SKEW,
    CHRONTEL_OPTION_REVERSE_BITS,
    CHRONTEL_OPTION_DE_ACTIVE_LOW,
    CHRONTEL_OPTION_PIPELINE_DELAY,
    CHRONTEL_OPTION_SUPPLIES,
    CHRONTEL_OPTION_CVBS_DACS,
    CHRONTEL_OPTION_BCO_DIVIDER,
    CHRONTEL_OPTION_INVERT_BCO,
    CHRONTEL_OPTION_DAC_BOOST,
    CHRONTEL_OPTION_HOT_PLUG,

    /* The mode's, each of which counts as 0 or 1. */
    CHRONTEL_OPTION_ORIENTATION,
    CHRONTEL_OPTION_DOT_CRAWL,
    CHRONTEL_OPTION_SCALE,
    CHRONTEL_OPTION_CUSTOM_MODE,
    CHRONTEL_OPTION_PICTURE_SIZE,
    CHRONTEL_OPTION_OUTPUT_TIMING,

    CHRONTEL_OPTION_COUNT
};

/* A member of a set of options. An option that is 0 is the default, which every path takes. */
#define CHRONTEL_OPTION(name) (UINT32_C(1) << CHRONTEL_OPTION_##name)

typedef uint8_t chrontel_options_fit[CHRONTEL_OPTION_COUNT <= 32 ? 1 : -1];

/* Refuses the values of an option that are not in `allowed`. The first row that refuses a value
 * gives the status. A row of zeros ends a list. */
struct chrontel_option_limit {
    uint8_t option;
    uint8_t status;
    uint16_t allowed; /* Bit n: the value n. Bit 15 stands for all that are larger too. */
};

#define CHRONTEL_VALUE(value)        (1U << (value))
#define CHRONTEL_VALUES_UP_TO(value) ((uint16_t)((UINT32_C(2) << (value)) - 2U))

#endif
