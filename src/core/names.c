/* SPDX-License-Identifier: MIT */
#include "names_table.h"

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

    return CHRONTEL_NAME_IN(names, status);
}

const char *chrontel_standard_name(enum chrontel_standard standard)
{
    static const char *const names[CHRONTEL_STANDARD_COUNT] = {
        "default",   "ntsc",   "ntsc-j",  "ntsc-443",     "pal",        "pal-m",      "pal-n",
        "pal-nc",    "pal-60", "480p",    "576p",         "480p-54mhz", "576p-54mhz", "720p50",
        "720p59.94", "720p60", "1080i50", "1080i50-295m", "1080i59.94", "1080i60",
    };

    return CHRONTEL_NAME_IN(names, standard);
}

const char *chrontel_output_name(enum chrontel_output output)
{
    static const char *const names[CHRONTEL_OUTPUT_COUNT] = {
        "default", "cvbs",       "svideo", "cvbs+svideo", "dual-cvbs", "triple-cvbs", "scart",
        "ypbpr",   "ypbpr+cvbs", "vga",    "vga-bypass",  "lvds",      "dvi",         "dvi+vga",
    };

    return CHRONTEL_NAME_IN(names, output);
}

const char *chrontel_format_name(enum chrontel_format format)
{
    static const char *const names[CHRONTEL_FORMAT_COUNT] = {
        "default",    "rgb888",   "rgb666",         "rgb565",   "rgb555",
        "rgb888-dvo", "ycbcr422", "ycbcr422-10bit", "ycbcr444",
    };

    return CHRONTEL_NAME_IN(names, format);
}

const char *chrontel_data_bus_name(enum chrontel_data_bus data_bus)
{
    static const char *const names[CHRONTEL_DATA_BUS_COUNT] = {"default", "parallel", "2-words",
                                                               "3-words", "16+8",     "cpu"};

    return CHRONTEL_NAME_IN(names, data_bus);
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

    return CHRONTEL_NAME_IN(names, control);
}

const char *chrontel_pattern_name(enum chrontel_pattern pattern)
{
    static const char *const names[CHRONTEL_PATTERN_COUNT] = {
        "none",  "colour-bars", "horizontal-ramp", "vertical-ramp",
        "black", "white",       "fine-bars",       "zigzag",
    };

    return CHRONTEL_NAME_IN(names, pattern);
}

const char *chrontel_power_name(enum chrontel_power power)
{
    static const char *const names[CHRONTEL_POWER_COUNT] = {"on", "blanked", "off"};

    return CHRONTEL_NAME_IN(names, power);
}

const char *chrontel_load_name(enum chrontel_load load)
{
    static const char *const names[CHRONTEL_LOAD_COUNT] = {"unknown", "open", "connected",
                                                           "shorted"};

    return CHRONTEL_NAME_IN(names, load);
}
