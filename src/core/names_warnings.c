/* SPDX-License-Identifier: MIT */
#include "names_table.h"

const char *chrontel_warning_name(enum chrontel_warning warning)
{
    static const char *const names[] = {
        "some settings are inferred from a sibling chip or by extrapolation",
        "the frame rate is more than 100 ppm off the TV's, or 0.5 % off a monitor's",
        "the subcarrier may be more than 100 ppm off, and a TV may lose colour",
        "the picture is larger than the active area",
        "the picture's height follows from the input timing, and is not as asked",
        "the frame memory may be too slow for this input and output",
        "this mode has 627 lines and 49.84 fields a second, where a TV expects 625 and 50",
        "a clock is outside the range that the chip or the link is specified for",
        "the input's size is beyond the datasheet's limits, or is an odd 4:2:2 width",
        "a setting has no effect on this output",
        "no crystal is stated, and colour or a clock rests on the chip's usual one",
        "the timing is made up, and a monitor may not take it",
        "the chip can't make the sync pulses that were asked for, and makes its own",
    };
    uint32_t bit = 0;

    while (bit < CHRONTEL_LENGTH(names) && (uint32_t)warning != CHRONTEL_BIT(bit)) {
        bit++;
    }
    return CHRONTEL_NAME_IN(names, bit);
}
