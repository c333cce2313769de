/* SPDX-License-Identifier: MIT */
#include "names_table.h"

const char *chrontel_cause_name(enum chrontel_cause cause)
{
    static const char *const names[CHRONTEL_CAUSE_COUNT] = {
        [CHRONTEL_CAUSE_NONE] = "no further detail",
        [CHRONTEL_CAUSE_FORMAT] = "the chip does not take this pixel format for this output",
        [CHRONTEL_CAUSE_DATA_BUS] = "this pixel format can't come over this data bus",
        [CHRONTEL_CAUSE_ALIGNMENT] = "the chip does not take this alignment with this pixel format",
        [CHRONTEL_CAUSE_COMPONENT_ORDER] =
            "the chip can't reorder the components of this pixel format",
        [CHRONTEL_CAUSE_INPUT_LEVELS] = "the chip has no such choice of input levels",
        [CHRONTEL_CAUSE_SYNC_SOURCE] =
            "this sync source does not go with this pixel format and output",
        [CHRONTEL_CAUSE_SYNC_OUTPUT] =
            "the sync output pin can't carry this signal with this output",
        [CHRONTEL_CAUSE_CLOCK_ROLE] = "the encoder can't be clock master here",
        [CHRONTEL_CAUSE_SUBCARRIER_SOURCE] = "the subcarrier can't follow this source in this mode",
        [CHRONTEL_CAUSE_TERMINATION] = "the chip has no such choice of termination",
        [CHRONTEL_CAUSE_BUFFERED_CLOCK] =
            "the buffered clock output has no such signal, divider or polarity",
        [CHRONTEL_CAUSE_CLOCK_MULTIPLE] = "the input clock's multiple does not suit this data bus",
        [CHRONTEL_CAUSE_CLOCK_OUT_MULTIPLE] =
            "the chip can't make this multiple on its clock output",
        [CHRONTEL_CAUSE_INVERT_CLOCK] = "the chip can't be set to invert its input clock",
        [CHRONTEL_CAUSE_INVERT_CLOCK_OUT] = "the chip can't be set to invert its clock output",
        [CHRONTEL_CAUSE_CLOCK_SKEW] = "the chip has no such clock skew",
        [CHRONTEL_CAUSE_REVERSE_BITS] = "the chip can't reverse the bits of this input",
        [CHRONTEL_CAUSE_DE_ACTIVE_LOW] = "the chip can't be set to an active-low data enable",
        [CHRONTEL_CAUSE_PIPELINE_DELAY] =
            "this chip does not count from the sync, so it takes no pipeline delay",
        [CHRONTEL_CAUSE_SUPPLIES] = "the chip has no setting for these supply voltages",
        [CHRONTEL_CAUSE_CVBS_DACS] = "the chip can't put composite video on these DACs",
        [CHRONTEL_CAUSE_ORIENTATION] =
            "rotation or a flip is not possible with this input and output",
        [CHRONTEL_CAUSE_DOT_CRAWL] =
            "dot crawl can be frozen only for NTSC, on a chip with fixed modes",
        [CHRONTEL_CAUSE_SCALE] = "the chip has no mode of this scale for this size and standard",
        [CHRONTEL_CAUSE_CUSTOM_MODE] = "the chip does not take this custom mode",
        [CHRONTEL_CAUSE_PICTURE_SIZE] =
            "the picture size is beyond the output's, or this output has no scaler",
        [CHRONTEL_CAUSE_OUTPUT_TIMING] =
            "the output timing is incomplete or too large, or this output is not scaled VGA",
        [CHRONTEL_CAUSE_STANDARD] = "the chip does not have this standard on this output",
        [CHRONTEL_CAUSE_OUTPUT] = "the chip can't be set to this output",
        [CHRONTEL_CAUSE_INPUT_SIZE] = "the chip does not take this input size with this standard",
        [CHRONTEL_CAUSE_INTERLACE] =
            "the chip does not take this size with this scan, interlaced or progressive",
        [CHRONTEL_CAUSE_TOTALS] =
            "the input's totals are not those of a mode of the chip's, or are too large",
        [CHRONTEL_CAUSE_SYNC_TIMING] =
            "a sync pulse or a porch is beyond what the chip or the host can count",
        [CHRONTEL_CAUSE_LINE_LENGTH] = "this mode's line length is not public",
        [CHRONTEL_CAUSE_CLOCK_TOO_LOW] = "the pixel clock is too low for the chip",
        [CHRONTEL_CAUSE_CLOCK_TOO_HIGH] =
            "the pixel clock, or its multiple, is too high for the chip",
        [CHRONTEL_CAUSE_FRAME_RATE] =
            "the frame rate is more than 2 % off the TV's, or 5 % off the one asked for",
        [CHRONTEL_CAUSE_OUTPUT_CLOCK] = "the output clock is beyond the range of the chip's PLL",
        [CHRONTEL_CAUSE_FRAME_MEMORY] = "the input is too large for the frame memory",
        [CHRONTEL_CAUSE_CRYSTAL] = "this mode can't be made from the board's crystal",
        [CHRONTEL_CAUSE_PANEL] = "the panel's links, format and dithering don't go together",
        [CHRONTEL_CAUSE_PANEL_DELAY] =
            "a panel power sequencing time is longer than the chip can count",
        [CHRONTEL_CAUSE_UP_SCALER] = "the picture can't be scaled for the panel",
        [CHRONTEL_CAUSE_OVERRIDE] = "an override names a register or a bit that can't be set",
        [CHRONTEL_CAUSE_ADDRESS] = "the I2C address is a reserved one",
        [CHRONTEL_CAUSE_ADDRESS_8_BIT] = "the I2C address is in 8-bit form, such as 0xEC for 0x76",
        [CHRONTEL_CAUSE_BUS] = "the bus lacks a callback, or its transfer limit is below 2",
        [CHRONTEL_CAUSE_BUS_STUCK] =
            "the ID reads 0x00 or 0xFF, as from a stuck bus or another chip",
        [CHRONTEL_CAUSE_MEMORY_NOT_READY] = "the frame memory did not start in time",
        [CHRONTEL_CAUSE_PLL_NOT_LOCKED] = "the LVDS PLL did not lock in time",
        [CHRONTEL_CAUSE_DAC_BOOST] = "this chip has no known way to boost its DACs",
        [CHRONTEL_CAUSE_HOT_PLUG] = "this chip has no known way to ignore a hot-plug pin",
    };

    return CHRONTEL_NAME_IN(names, cause);
}
