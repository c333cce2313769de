/* SPDX-License-Identifier: MIT */
/* The CH7003. */
#include "ch7003_family.h"

static const struct chrontel_register_spec registers[] = {
    CH7003_COMMON_REGISTERS(0),
    {FLICKER_FILTER, 0x01, 0x03, 0x03, 0},
    {SUBCARRIER + 3, 0x00, 0x0F, 0x0F, CHRONTEL_NO_DEFAULT},
    {SUBCARRIER + 4, 0x00, 0x0F, 0x0F, CHRONTEL_NO_DEFAULT},
};

static const struct chrontel_control_spec controls[] = {
    CH7003_COMMON_CONTROLS,
    /* With its two bits exchanged, the code rises with the filter's strength. */
    {CHRONTEL_CONTROL_FLICKER_FILTER, 0, FF0, FF1, 0, 3, 2},
};

/* The flicker filter keeps one scale: 0 to 3 unscaled, three or four lines (2, 3) when scaling, and
 * five lines (4) as well at 7/10. */
static void adapt_control(const uint8_t *registers_now, struct chrontel_control_view *view)
{
    const uint8_t scale = chrontel_get_field(registers_now, SR);

    chrontel_ch7003_adapt_control(registers_now, view);
    if (view->spec.control != CHRONTEL_CONTROL_FLICKER_FILTER || scale == SR_1_1) {
        return;
    }
    view->spec.high = scale == SR_7_10 ? FLFF : 0;
    view->spec.maximum = scale == SR_7_10 ? 2 : 1;
    view->spec.usual = 0;
    view->origin = -2;
}

static const struct chrontel_option_limit limits[] = {
    CH7003_COMMON_LIMITS,
    {CHRONTEL_OPTION_SUPPLIES, CHRONTEL_ERROR_UNSUPPORTED,
     CHRONTEL_VALUES_UP_TO(CHRONTEL_SUPPLY_CLOCK_OUT_3V3 - 1)},
    {0, 0, 0},
};

static const struct chrontel_fixed_modes fixed_modes = {
    .modes = chrontel_ch7003_modes,
    .count = CH7003_MODE_COUNT,
    .colour_system = VOS,
    .encoder = &chrontel_ch7003_encoder,
    .find_centre = chrontel_centre_fixed_mode,
};

static const chrontel_step tv_steps[] = {chrontel_choose_fixed_mode,
                                         chrontel_plan_fixed_clock,
                                         chrontel_plan_fixed_subcarrier,
                                         chrontel_plan_fixed_position,
                                         chrontel_ch7003_plan_levels,
                                         chrontel_ch7003_plan_board,
                                         NULL};
static const chrontel_step bypass_steps[] = {chrontel_ch7003_plan_bypass,
                                             chrontel_ch7003_plan_board, NULL};

static const struct chrontel_path tv = {
    .steps = tv_steps,
    .halt = chrontel_ch7003_halt,
    .set_power = chrontel_ch7003_set_power,
    .observe = chrontel_ch7003_observe,
    .registers = registers,
    .register_count = CHRONTEL_LENGTH(registers),
    .options = CH7003_COMMON_OPTIONS | CH7003_TV_ONLY_OPTIONS,
    .limits = limits,
    .outputs = CH7003_TV_OUTPUTS,
};

static const struct chrontel_path bypass = {
    .steps = bypass_steps,
    .halt = chrontel_ch7003_halt,
    .set_power = chrontel_ch7003_set_power,
    .registers = registers,
    .register_count = CHRONTEL_LENGTH(registers),
    .options = CH7003_COMMON_OPTIONS,
    .ignored_options = CHRONTEL_OPTION(SCALE),
    .limits = limits,
    .outputs = CHRONTEL_OUTPUT(VGA_BYPASS),
};

const struct chrontel_chip chrontel_ch7003 = {
    CH7003_COMMON_CHIP,
    .part = 7003,
    .id = 0x02,
    .paths = {&tv, &bypass},
    .formats = chrontel_ch7003_formats,
    .format_count = CH7003_FORMAT_COUNT,
    .controls = controls,
    .control_count = CHRONTEL_LENGTH(controls),
    .fixed_modes = &fixed_modes,
    .adapt_control = adapt_control,
};
