/* SPDX-License-Identifier: MIT */
/* The names of choices are a promise, as scripts pass them to chrontelctl. */
#include <chrontel/chrontel.h>
#include <chrontel/names.h>
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#define MOST_NAMES 64

/* Collects the names of 0 to `count`. The last is of a value outside the enum. */
#define COLLECT(names, function, type, count)                                                      \
    for (unsigned value = 0; value <= (count); value++) {                                          \
        (names)[value] = function((type)value);                                                    \
    }

static void expect_list(const char *const *names, size_t count, const char *expected)
{
    char list[512] = "";

    for (size_t index = 0, length = 0; index < count; index++) {
        length += (size_t)snprintf(&list[length], sizeof list - length, index == 0 ? "%s" : " %s",
                                   names[index]);
    }
    cr_expect_str_eq(list, expected);
    cr_expect_str_eq(names[count], "unknown");
}

/* Wording may improve, but no two values may share theirs. */
static void expect_distinct(const char *const *names, size_t count)
{
    cr_expect_str_eq(names[count], "unknown");
    for (size_t index = 0; index < count; index++) {
        cr_assert(names[index] != NULL && names[index][0] != '\0', "%zu has no name", index);
        for (size_t other = index + 1; other <= count; other++) {
            cr_expect(names[other] == NULL || strcmp(names[index], names[other]) != 0, "%s",
                      names[index]);
        }
    }
}

Test(names, of_modes)
{
    const char *names[MOST_NAMES];

    COLLECT(names, chrontel_standard_name, enum chrontel_standard, CHRONTEL_STANDARD_COUNT)
    expect_list(names, CHRONTEL_STANDARD_COUNT,
                "default ntsc ntsc-j ntsc-443 pal pal-m pal-n pal-nc pal-60 480p 576p 480p-54mhz "
                "576p-54mhz 720p50 720p59.94 720p60 1080i50 1080i50-295m 1080i59.94 1080i60");
    COLLECT(names, chrontel_output_name, enum chrontel_output, CHRONTEL_OUTPUT_COUNT)
    expect_list(names, CHRONTEL_OUTPUT_COUNT,
                "default cvbs svideo cvbs+svideo dual-cvbs triple-cvbs scart ypbpr ypbpr+cvbs vga "
                "vga-bypass lvds dvi dvi+vga");
}

Test(names, of_wirings)
{
    const char *names[MOST_NAMES];

    COLLECT(names, chrontel_format_name, enum chrontel_format, CHRONTEL_FORMAT_COUNT)
    expect_list(names, CHRONTEL_FORMAT_COUNT,
                "default rgb888 rgb666 rgb565 rgb555 rgb888-dvo ycbcr422 ycbcr422-10bit ycbcr444");
    COLLECT(names, chrontel_data_bus_name, enum chrontel_data_bus, CHRONTEL_DATA_BUS_COUNT)
    expect_list(names, CHRONTEL_DATA_BUS_COUNT, "default parallel 2-words 3-words 16+8 cpu");
}

Test(names, of_a_running_device)
{
    const char *names[MOST_NAMES];

    COLLECT(names, chrontel_control_name, enum chrontel_control, CHRONTEL_CONTROL_COUNT)
    expect_list(names, CHRONTEL_CONTROL_COUNT,
                "h-position v-position brightness contrast hue saturation sharpness "
                "text-enhancement flicker-filter chroma-flicker-filter cvbs-luma-bandwidth "
                "svideo-luma-bandwidth chroma-bandwidth luma-peaking monochrome");
    COLLECT(names, chrontel_pattern_name, enum chrontel_pattern, CHRONTEL_PATTERN_COUNT)
    expect_list(names, CHRONTEL_PATTERN_COUNT,
                "none colour-bars horizontal-ramp vertical-ramp black white fine-bars zigzag");
    COLLECT(names, chrontel_power_name, enum chrontel_power, CHRONTEL_POWER_COUNT)
    expect_list(names, CHRONTEL_POWER_COUNT, "on blanked off");
    COLLECT(names, chrontel_load_name, enum chrontel_load, CHRONTEL_LOAD_COUNT)
    expect_list(names, CHRONTEL_LOAD_COUNT, "unknown open connected shorted");
}

Test(names, of_results)
{
    const char *names[MOST_NAMES];

    COLLECT(names, chrontel_status_name, enum chrontel_status, CHRONTEL_STATUS_COUNT)
    expect_distinct(names, CHRONTEL_STATUS_COUNT);
    COLLECT(names, chrontel_cause_name, enum chrontel_cause, CHRONTEL_CAUSE_COUNT)
    expect_distinct(names, CHRONTEL_CAUSE_COUNT);
    cr_expect_not_null(strstr(names[CHRONTEL_CAUSE_ADDRESS_8_BIT], "0x76"));
}

Test(names, of_warnings)
{
    const char *names[MOST_NAMES];
    size_t count = 0;

    for (; 1U << count <= CHRONTEL_WARNING_SYNC_PULSES; count++) {
        names[count] = chrontel_warning_name((enum chrontel_warning)(1U << count));
    }
    /* Two bits at once have no name. */
    names[count] = chrontel_warning_name((enum chrontel_warning)3);
    expect_distinct(names, count);
}
