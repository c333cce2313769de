/* SPDX-License-Identifier: MIT */
/* The CH7003. */
#include "ch7003_family.h"

static const struct chrontel_register_spec registers[] = {
    CH7003_COMMON_REGISTERS(0),
    CH7003_ROW(FLICKER_FILTER, 0x01, 0x03, 0),
    CH7003_ROW(SUBCARRIER + 3, 0x00, 0x0F, CHRONTEL_NO_DEFAULT),
    CH7003_ROW(SUBCARRIER + 4, 0x00, 0x0F, CHRONTEL_NO_DEFAULT),
};

static const struct chrontel_control_spec controls[] = {
    CH7003_COMMON_CONTROLS,
    /* With its two bits exchanged, the code rises with the filter's strength. */
    {CHRONTEL_CONTROL_FLICKER_FILTER, 0, FF0, FF1, 0, 3, 2},
};

/* The flicker filter keeps one scale: 0 to 3 unscaled, three or four lines (2, 3) when scaling, and
 * four or five lines (3, 4) at 7/10. */
static void adapt_control(const uint8_t *registers_now, struct chrontel_control_view *view)
{
    const uint8_t scale = chrontel_get_field(registers_now, SR);

    chrontel_ch7003_adapt_control(registers_now, view);
    if (view->spec.control != CHRONTEL_CONTROL_FLICKER_FILTER || scale == SR_1_1) {
        return;
    }
    view->spec = (struct chrontel_control_spec){
        CHRONTEL_CONTROL_FLICKER_FILTER, 0, 0, scale == SR_7_10 ? FLFF : FF1, 0, 1, 0};
    view->origin = scale == SR_7_10 ? -3 : -2;
}

static const uint16_t choices[CHRONTEL_OPTION_LIMIT] = {
    CH7003_COMMON_CHOICES,
    [CHRONTEL_CAUSE_SUPPLIES] = CHRONTEL_CHOICES_UP_TO(CHRONTEL_SUPPLY_CLOCK_OUT_3V3 - 1),
};

static const struct chrontel_fixed_modes fixed_modes = {
    .modes = chrontel_ch7003_modes,
    .count = CH7003_MODE_COUNT,
    .colour_system = VOS,
    .encoder = &chrontel_ch7003_encoder,
    .find_centre = chrontel_centre_fixed_mode,
};

static const chrontel_step tv_steps[] = {CH7003_TV_STEPS, NULL};
static const chrontel_step bypass_steps[] = {CH7003_BYPASS_STEPS, NULL};

static const struct chrontel_path tv = CH7003_PATH(tv_steps, registers, chrontel_ch7003_set_power,
                                                   chrontel_ch7003_observe, CH7003_TV_OUTPUTS);
static const struct chrontel_path bypass = CH7003_PATH(
    bypass_steps, registers, chrontel_ch7003_set_power, NULL, CHRONTEL_OUTPUT(VGA_BYPASS));

const struct chrontel_chip chrontel_ch7003 = {
    CH7003_COMMON_CHIP,
    .part = 7003,
    .id = 0x02,
    .paths = {&tv, &bypass},
    .formats = chrontel_ch7003_formats,
    .format_count = CH7003_FORMAT_COUNT,
    .choices = choices,
    .controls = controls,
    .control_count = CHRONTEL_LENGTH(controls),
    .fixed_modes = &fixed_modes,
    .adapt_control = adapt_control,
};
