/* SPDX-License-Identifier: MIT */
#include "base_arithmetic.h"
#include <chrontel/names.h>

#define NAME_IN(table, value) name_in(table, CHRONTEL_LENGTH(table), (uint32_t)(value))

static const char *name_in(const char *const *names, size_t count, uint32_t value)
{
    return value < count ? names[value] : "unknown";
}

const char *chrontel_status_name(enum chrontel_status status)
{
    static const char *const names[CHRONTEL_STATUS_COUNT] = {
        [CHRONTEL_OK] = "ok",
        [CHRONTEL_ERROR_BAD_ARGUMENT] = "bad argument",
        [CHRONTEL_ERROR_UNSUPPORTED] = "unsupported",
        [CHRONTEL_ERROR_UNDOCUMENTED] = "undocumented",
        [CHRONTEL_ERROR_NO_ANSWER] = "no answer",
        [CHRONTEL_ERROR_WRONG_CHIP] = "wrong chip",
        [CHRONTEL_ERROR_BUS_FAULT] = "bus fault",
        [CHRONTEL_ERROR_TIMEOUT] = "timeout",
        [CHRONTEL_ERROR_WRONG_STATE] = "not open, or no mode yet",
        [CHRONTEL_ERROR_INACTIVE] = "no effect on this output",
        [CHRONTEL_ERROR_REGISTERS_LOST] = "registers lost",
    };

    return NAME_IN(names, status);
}

/* A cause or a warning says what is wrong and then, after a semicolon, what to do about it. */
const char *chrontel_cause_name(enum chrontel_cause cause)
{
    static const char *const names[CHRONTEL_CAUSE_COUNT] = {
        [CHRONTEL_CAUSE_NONE] = "no further detail",
        [CHRONTEL_CAUSE_FORMAT] = "the chip does not take this pixel format for this output; "
                                  "choose one that it lists, and RGB for a monitor",
        [CHRONTEL_CAUSE_DATA_BUS] =
            "this pixel format can't come over this data bus; choose a pair that the chip lists",
        [CHRONTEL_CAUSE_ALIGNMENT] =
            "the chip does not take this alignment with this pixel format; wire the components low",
        [CHRONTEL_CAUSE_COMPONENT_ORDER] =
            "the chip can't reorder the components of this pixel format; send them as RGB",
        [CHRONTEL_CAUSE_INPUT_LEVELS] =
            "the chip has no such choice of input levels; leave them at the default",
        [CHRONTEL_CAUSE_SYNC_SOURCE] = "this sync source does not go with this pixel format and "
                                       "output; let the host send the syncs",
        [CHRONTEL_CAUSE_SYNC_OUTPUT] =
            "the sync output pin can't carry this signal with this output; leave it at the default",
        [CHRONTEL_CAUSE_CLOCK_ROLE] =
            "the encoder can't be clock master here; make it slave, with the host's pixel clock",
        [CHRONTEL_CAUSE_SUBCARRIER_SOURCE] =
            "the subcarrier can't follow this source in this mode; leave it at the default",
        [CHRONTEL_CAUSE_TERMINATION] = "the chip has no such choice of termination; leave it at "
                                       "the default, and fit the datasheet's load",
        [CHRONTEL_CAUSE_BUFFERED_CLOCK] =
            "the buffered clock output has no such signal, divider or polarity; choose a signal "
            "that the chip has, or the default",
        [CHRONTEL_CAUSE_CLOCK_MULTIPLE] =
            "the input clock's multiple does not suit this data bus; leave it at the default",
        [CHRONTEL_CAUSE_CLOCK_OUT_MULTIPLE] =
            "the chip can't make this multiple on its clock output; leave it at the default",
        [CHRONTEL_CAUSE_INVERT_CLOCK] =
            "the chip can't be set to invert its input clock; invert it in the host",
        [CHRONTEL_CAUSE_INVERT_CLOCK_OUT] =
            "the chip can't be set to invert its clock output; have the host use the other edge",
        [CHRONTEL_CAUSE_CLOCK_SKEW] = "the chip has no such clock skew; keep it from -7 to 7, or "
                                      "at 0 on a chip without de-skew",
        [CHRONTEL_CAUSE_REVERSE_BITS] =
            "the chip can't reverse the bits of this input; reverse them in the host",
        [CHRONTEL_CAUSE_DE_ACTIVE_LOW] =
            "the chip can't be set to an active-low data enable; make it active high in the host",
        [CHRONTEL_CAUSE_PIPELINE_DELAY] =
            "this chip does not count from the sync, so it takes no pipeline delay; leave it at 0",
        [CHRONTEL_CAUSE_SUPPLIES] =
            "the chip has no setting for these supply voltages; name only rails that it has",
        [CHRONTEL_CAUSE_CVBS_DACS] =
            "the chip can't put composite video on these DACs; use those that its datasheet names",
        [CHRONTEL_CAUSE_ORIENTATION] =
            "rotation or a flip is not possible with this input and output; send a smaller input "
            "to a scaled output, or turn it in the host",
        [CHRONTEL_CAUSE_DOT_CRAWL] =
            "dot crawl can be frozen only for NTSC, on a chip with fixed modes; leave it unfrozen",
        [CHRONTEL_CAUSE_SCALE] = "the chip has no mode of this scale for this size and standard; "
                                 "choose one that it lists, or leave the scale at 0",
        [CHRONTEL_CAUSE_CUSTOM_MODE] =
            "the chip does not take this custom mode; it has to be progressive, with a whole "
            "number of 600 to 8191 samples a TV line",
        [CHRONTEL_CAUSE_PICTURE_SIZE] =
            "the picture size is beyond the output's, or this output has no scaler; keep it within "
            "the active area, or leave it at 0",
        [CHRONTEL_CAUSE_OUTPUT_TIMING] =
            "the output timing is incomplete or too large, or this output is not scaled VGA; give "
            "scaled VGA a progressive timing with syncs, or give none",
        [CHRONTEL_CAUSE_STANDARD] = "the chip does not have this standard on this output; choose "
                                    "one that it lists, or the default for a monitor",
        [CHRONTEL_CAUSE_OUTPUT] = "the chip can't be set to this output; choose one that it lists",
        [CHRONTEL_CAUSE_INPUT_SIZE] = "the chip does not take this input size with this standard; "
                                      "choose one of its modes, or a size within its range",
        [CHRONTEL_CAUSE_INTERLACE] = "the chip does not take this size with this scan, interlaced "
                                     "or progressive; send the other scan",
        [CHRONTEL_CAUSE_TOTALS] =
            "the input's totals are not those of a mode of the chip's, or are too large; give only "
            "the size, and send the timing that comes back",
        [CHRONTEL_CAUSE_SYNC_TIMING] = "a sync pulse or a porch is beyond what the chip or the "
                                       "host can count; move the sync, or give only the size",
        [CHRONTEL_CAUSE_LINE_LENGTH] = "this mode's line length is not public; choose another "
                                       "scale, or describe it as a custom mode",
        [CHRONTEL_CAUSE_CLOCK_TOO_LOW] =
            "the pixel clock is too low for the chip; send a faster one, with more blanking",
        [CHRONTEL_CAUSE_CLOCK_TOO_HIGH] =
            "the pixel clock, or its multiple, is too high for the chip; send a smaller size, a "
            "lower rate or less blanking",
        [CHRONTEL_CAUSE_FRAME_RATE] =
            "the frame rate is more than 2 % off the TV's, or 5 % off the one asked for; send the "
            "report's ideal pixel clock, or search for other totals",
        [CHRONTEL_CAUSE_OUTPUT_CLOCK] =
            "the output clock is beyond the range of the chip's PLL; choose another output timing",
        [CHRONTEL_CAUSE_FRAME_MEMORY] =
            "the input is too large for the frame memory; send a smaller one, or bypass the memory",
        [CHRONTEL_CAUSE_CRYSTAL] = "this mode can't be made from the board's crystal; state the "
                                   "one that is fitted, which has to be one that the chip takes",
        [CHRONTEL_CAUSE_PANEL] = "the panel's links, format and dithering don't go together; give "
                                 "it 1 or 2 links, and dither only for 18 bits",
        [CHRONTEL_CAUSE_PANEL_DELAY] = "a panel power sequencing time is longer than the chip can "
                                       "count; shorten it to the limit in board.h",
        [CHRONTEL_CAUSE_UP_SCALER] =
            "the picture can't be scaled for the panel; send the panel's native size",
        [CHRONTEL_CAUSE_OVERRIDE] =
            "an override names a register that the chip lacks, a bit outside its mask, or the page "
            "or reset bit; correct or remove it",
        [CHRONTEL_CAUSE_ADDRESS] =
            "the I2C address is a reserved one; give one from 0x08 to 0x77, usually 0x75 or 0x76",
        [CHRONTEL_CAUSE_ADDRESS_8_BIT] =
            "the I2C address is in 8-bit form; give 0x76 for 0xEC, 0x75 for 0xEA",
        [CHRONTEL_CAUSE_BUS] = "the bus lacks a callback, or its transfer limit is below 2; give "
                               "it both callbacks, and a limit of 0 or at least 2",
        [CHRONTEL_CAUSE_BUS_STUCK] = "the ID reads 0x00 or 0xFF, as from a stuck bus or another "
                                     "chip; check the pull-ups, the supplies and the reset pin",
        [CHRONTEL_CAUSE_MEMORY_NOT_READY] =
            "the frame memory did not start in time; check that the crystal is as stated, or with "
            "none that the pixel clock runs",
        [CHRONTEL_CAUSE_PLL_NOT_LOCKED] =
            "the LVDS PLL did not lock in time; start the pixel clock before setting the mode",
        [CHRONTEL_CAUSE_DAC_BOOST] =
            "this chip has no known way to boost its DACs; leave the boost off",
        [CHRONTEL_CAUSE_HOT_PLUG] =
            "this chip has no known way to ignore a hot-plug pin; leave that setting off",
    };

    return NAME_IN(names, cause);
}

const char *chrontel_warning_name(enum chrontel_warning warning)
{
    static const char *const names[] = {
        "some settings are inferred from a sibling chip or by extrapolation; check the picture, "
        "and override if need be",
        "the frame rate is more than 100 ppm off the TV's, or 0.5 % off a monitor's; send the "
        "report's ideal pixel clock, or search for other totals",
        "the subcarrier may be more than 100 ppm off, and a TV may lose colour; fit a crystal and "
        "state it, or send the ideal pixel clock",
        "the picture is larger than the active area; make it smaller, or send more lines of "
        "blanking",
        "the picture's height follows from the input timing, and is not as asked; leave the totals "
        "and the clock to the library",
        "the frame memory may be too slow for this input and output; lower the pixel clock, or the "
        "size of either",
        "this mode has 627 lines and 49.84 fields a second, where a TV expects 625 and 50; choose "
        "another scale if it does not hold",
        "a clock is outside the range that the chip or the link is specified for; choose a timing "
        "whose clock is within it",
        "the input's size is beyond the datasheet's limits, or is an odd 4:2:2 width; send a size "
        "within them, with an even width",
        "a setting has no effect on this output; leave it at its default",
        "no crystal is stated, and colour or a clock rests on the chip's usual one; state the "
        "board's crystal, or that it has none",
        "the timing is made up, and a monitor may not take it; send a standard one, as "
        "chrontel_suggest_timing() gives",
        "the chip can't make the sync pulses that were asked for, and makes its own; set the host "
        "to the reported ones, or let it send the syncs",
    };
    uint32_t bit = 0;

    while (bit < CHRONTEL_LENGTH(names) && (uint32_t)warning != CHRONTEL_BIT(bit)) {
        bit++;
    }
    return NAME_IN(names, bit);
}

const char *chrontel_standard_name(enum chrontel_standard standard)
{
    static const char *const names[CHRONTEL_STANDARD_COUNT] = {
        "default",   "ntsc",   "ntsc-j",  "ntsc-443",     "pal",        "pal-m",      "pal-n",
        "pal-nc",    "pal-60", "480p",    "576p",         "480p-54mhz", "576p-54mhz", "720p50",
        "720p59.94", "720p60", "1080i50", "1080i50-295m", "1080i59.94", "1080i60",
    };

    return NAME_IN(names, standard);
}

const char *chrontel_output_name(enum chrontel_output output)
{
    static const char *const names[CHRONTEL_OUTPUT_COUNT] = {
        "default", "cvbs",       "svideo", "cvbs+svideo", "dual-cvbs", "triple-cvbs", "scart",
        "ypbpr",   "ypbpr+cvbs", "vga",    "vga-bypass",  "lvds",      "dvi",         "dvi+vga",
    };

    return NAME_IN(names, output);
}

const char *chrontel_format_name(enum chrontel_format format)
{
    static const char *const names[CHRONTEL_FORMAT_COUNT] = {
        "default",    "rgb888",   "rgb666",         "rgb565",   "rgb555",
        "rgb888-dvo", "ycbcr422", "ycbcr422-10bit", "ycbcr444",
    };

    return NAME_IN(names, format);
}

const char *chrontel_data_bus_name(enum chrontel_data_bus data_bus)
{
    static const char *const names[CHRONTEL_DATA_BUS_COUNT] = {"default", "parallel", "2-words",
                                                               "3-words", "16+8",     "cpu"};

    return NAME_IN(names, data_bus);
}

const char *chrontel_control_name(enum chrontel_control control)
{
    static const char *const names[CHRONTEL_CONTROL_COUNT] = {
        "h-position",
        "v-position",
        "brightness",
        "contrast",
        "hue",
        "saturation",
        "sharpness",
        "text-enhancement",
        "flicker-filter",
        "chroma-flicker-filter",
        "cvbs-luma-bandwidth",
        "svideo-luma-bandwidth",
        "chroma-bandwidth",
        "luma-peaking",
        "monochrome",
    };

    return NAME_IN(names, control);
}

const char *chrontel_pattern_name(enum chrontel_pattern pattern)
{
    static const char *const names[CHRONTEL_PATTERN_COUNT] = {
        "none",  "colour-bars", "horizontal-ramp", "vertical-ramp",
        "black", "white",       "fine-bars",       "zigzag",
    };

    return NAME_IN(names, pattern);
}

const char *chrontel_power_name(enum chrontel_power power)
{
    static const char *const names[CHRONTEL_POWER_COUNT] = {"on", "blanked", "off"};

    return NAME_IN(names, power);
}

const char *chrontel_load_name(enum chrontel_load load)
{
    static const char *const names[CHRONTEL_LOAD_COUNT] = {"unknown", "open", "connected",
                                                           "shorted"};

    return NAME_IN(names, load);
}
