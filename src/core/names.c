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

const char *chrontel_cause_name(enum chrontel_cause cause)
{
    static const char *const names[CHRONTEL_CAUSE_COUNT] = {
        [CHRONTEL_CAUSE_NONE] = "no further detail",
        [CHRONTEL_CAUSE_FORMAT] = "the pixel format",
        [CHRONTEL_CAUSE_DATA_BUS] = "the data bus, with this pixel format",
        [CHRONTEL_CAUSE_ALIGNMENT] = "the components' alignment, with this pixel format",
        [CHRONTEL_CAUSE_COMPONENT_ORDER] = "the components' order, with this pixel format",
        [CHRONTEL_CAUSE_INPUT_LEVELS] = "the input levels",
        [CHRONTEL_CAUSE_SYNC_SOURCE] = "the sync source, with this pixel format and output",
        [CHRONTEL_CAUSE_SYNC_OUTPUT] = "the signal on the sync output pin",
        [CHRONTEL_CAUSE_CLOCK_ROLE] = "the encoder as clock master",
        [CHRONTEL_CAUSE_SUBCARRIER_SOURCE] = "the subcarrier's source, with this mode",
        [CHRONTEL_CAUSE_TERMINATION] = "a choice of termination",
        [CHRONTEL_CAUSE_BUFFERED_CLOCK] = "the buffered clock output",
        [CHRONTEL_CAUSE_CLOCK_MULTIPLE] = "the input clock's multiple, with this data bus",
        [CHRONTEL_CAUSE_CLOCK_OUT_MULTIPLE] = "the output clock's multiple",
        [CHRONTEL_CAUSE_INVERT_CLOCK] = "an inverted input clock",
        [CHRONTEL_CAUSE_INVERT_CLOCK_OUT] = "an inverted output clock",
        [CHRONTEL_CAUSE_CLOCK_SKEW] = "the clock skew",
        [CHRONTEL_CAUSE_REVERSE_BITS] = "reversed bits",
        [CHRONTEL_CAUSE_DE_ACTIVE_LOW] = "an active-low data enable",
        [CHRONTEL_CAUSE_PIPELINE_DELAY] = "a pipeline delay",
        [CHRONTEL_CAUSE_SUPPLIES] = "the supply voltages",
        [CHRONTEL_CAUSE_CVBS_DACS] = "composite video on these DACs",
        [CHRONTEL_CAUSE_ORIENTATION] = "rotation or a flip, with this input and output",
        [CHRONTEL_CAUSE_DOT_CRAWL] = "frozen dot crawl, with this chip and standard",
        [CHRONTEL_CAUSE_SCALE] = "the scale, with this size and standard",
        [CHRONTEL_CAUSE_CUSTOM_MODE] = "the custom mode",
        [CHRONTEL_CAUSE_PICTURE_SIZE] = "the picture size",
        [CHRONTEL_CAUSE_OUTPUT_TIMING] = "the output timing",
        [CHRONTEL_CAUSE_STANDARD] = "the standard, with this output",
        [CHRONTEL_CAUSE_OUTPUT] = "the output",
        [CHRONTEL_CAUSE_INPUT_SIZE] = "the input size, with this standard",
        [CHRONTEL_CAUSE_INTERLACE] = "the input's scan, interlaced or progressive, at this size",
        [CHRONTEL_CAUSE_TOTALS] = "the input's totals",
        [CHRONTEL_CAUSE_SYNC_TIMING] = "the position or width of a sync pulse",
        [CHRONTEL_CAUSE_LINE_LENGTH] = "this mode's line length; describe it as a custom mode",
        [CHRONTEL_CAUSE_CLOCK_TOO_LOW] = "the pixel clock is too low",
        [CHRONTEL_CAUSE_CLOCK_TOO_HIGH] = "the pixel clock, or its multiple, is too high",
        [CHRONTEL_CAUSE_FRAME_RATE] =
            "the pixel clock puts the frame rate more than 2 % off the TV's",
        [CHRONTEL_CAUSE_OUTPUT_CLOCK] = "the output clock is out of range",
        [CHRONTEL_CAUSE_FRAME_MEMORY] = "the input is too large for the frame memory",
        [CHRONTEL_CAUSE_CRYSTAL] = "the crystal, or the lack of one",
        [CHRONTEL_CAUSE_PANEL] = "the panel's links, format or dithering",
        [CHRONTEL_CAUSE_PANEL_DELAY] = "a panel power sequencing time",
        [CHRONTEL_CAUSE_UP_SCALER] = "scaling for the panel; send its native size",
        [CHRONTEL_CAUSE_OVERRIDE] = "a register override",
        [CHRONTEL_CAUSE_ADDRESS] = "the I2C address is a reserved one",
        [CHRONTEL_CAUSE_ADDRESS_8_BIT] = "an 8-bit I2C address; give 0x76 for 0xEC, 0x75 for 0xEA",
        [CHRONTEL_CAUSE_BUS] = "the bus lacks a callback, or its transfer limit is below 2",
        [CHRONTEL_CAUSE_BUS_STUCK] =
            "the ID reads 0x00 or 0xFF, as from a stuck bus or another chip",
        [CHRONTEL_CAUSE_MEMORY_NOT_READY] = "the frame memory did not start; is its clock running?",
        [CHRONTEL_CAUSE_PLL_NOT_LOCKED] = "the LVDS PLL did not lock; is the pixel clock running?",
    };

    return NAME_IN(names, cause);
}

const char *chrontel_warning_name(enum chrontel_warning warning)
{
    static const char *const names[] = {
        "some settings are inferred from a sibling chip or by extrapolation",
        "the frame rate is more than 100 ppm off the TV's",
        "the subcarrier may be more than 100 ppm off, and a TV may lose colour",
        "the picture is larger than the active area",
        "the picture's height follows from the input timing, and is not as asked",
        "the frame memory may be too slow for this input and output",
        "this mode has 627 lines and 49.84 fields a second",
        "a clock is outside its specified range",
        "the input's size is beyond the datasheet's limits, or is an odd 4:2:2 width",
        "a setting has no effect on this output",
        "no crystal is stated, so the chip's usual one is assumed",
        "the timing is made up, and a monitor may not take it",
        "the chip can't make the sync pulses that were asked for, and makes its own",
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
