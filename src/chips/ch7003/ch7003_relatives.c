/* SPDX-License-Identifier: MIT */
/* The CH7004, CH7005, CH7006, CH7007, CH7008 and CH7013. */
#include "ch7003_family.h"

/* Their reset values are not public, so every register is written. The flicker register does not
 * read back as written. Clearing bit 4 beside the GPIO directions times the picture from the sync.
 */
/* clang-format off */
#define RELATIVE_REGISTERS \
    {FLICKER_FILTER, 0x29, 0x3F, CHRONTEL_MASK_OF(CHROMA_FLICKER), CHRONTEL_NO_DEFAULT}, \
    {PIN_DIRECTIONS, 0x00, 0x1F, 0x0F, CHRONTEL_READ_FIRST}, \
    {START_UP, 0x00, 0xFF, 0x00, CHRONTEL_NO_DEFAULT}
/* clang-format on */

static const struct chrontel_register_spec wide_port_registers[] = {
    CH7003_COMMON_REGISTERS(CHRONTEL_NO_DEFAULT),
    RELATIVE_REGISTERS,
    CHRONTEL_PART(PIN_LEVELS, 0x00, CHRONTEL_MASK_OF(FSCI_TOP)),
};

static const struct chrontel_register_spec narrow_port_registers[] = {
    CH7003_COMMON_REGISTERS(CHRONTEL_NO_DEFAULT),
    RELATIVE_REGISTERS,
    CHRONTEL_PART(PIN_LEVELS, 0x00,
                  CHRONTEL_MASK_OF(POUT_3V3 | POUT_INVERTED) | CHRONTEL_MASK_OF(FSCI_TOP)),
};

static const struct chrontel_control_spec controls[] = {
    CH7003_COMMON_CONTROLS,
    {CHRONTEL_CONTROL_FLICKER_FILTER, 0, 0, LUMA_FLICKER, 0, 2, 2},
    {CHRONTEL_CONTROL_CHROMA_FLICKER_FILTER, 0, 0, CHROMA_FLICKER, 0, 2, 2},
    {CHRONTEL_CONTROL_TEXT_ENHANCEMENT, 0, 0, TEXT_ENHANCEMENT, 0, 2, 1},
};

static const struct chrontel_option_limit wide_port_limits[] = {
    CH7003_COMMON_LIMITS,
    {CHRONTEL_OPTION_INVERT_CLOCK_OUT, CHRONTEL_ERROR_UNDOCUMENTED, 0},
    {CHRONTEL_OPTION_SUPPLIES, CHRONTEL_ERROR_UNDOCUMENTED,
     CHRONTEL_VALUES_UP_TO(CHRONTEL_SUPPLY_CLOCK_OUT_3V3 - 1)},
    {0, 0, 0},
};

static const struct chrontel_option_limit narrow_port_limits[] = {
    CH7003_COMMON_LIMITS,
    {0, 0, 0},
};

static const struct chrontel_fixed_modes fixed_modes = {
    .modes = chrontel_ch7003_modes,
    .count = CH7003_RELATIVE_MODE_COUNT,
    .colour_system = VOS,
    .encoder = &chrontel_ch7003_encoder,
    .find_centre = chrontel_centre_fixed_mode,
};

/* The interlaced modes were seen on one board: a CH7007 that takes BT.656 at 27 MHz, with another
 * SAV and HP than the formulas give. */
static chrontel_refusal warn_of_interlace(struct chrontel_request *request)
{
    if (request->mode->input.interlaced) {
        chrontel_mark_inferred(request);
        if (request->format->code == IDF_BT656 && request->board->clock_multiple == 1) {
            chrontel_warn(request, CHRONTEL_WARNING_CLOCK_RANGE);
        }
    }
    return CHRONTEL_ACCEPTED;
}

/* Drivers of the relatives leave the buffered clock's register at 0. */
static chrontel_refusal warn_of_buffered_clock(struct chrontel_request *request)
{
    if (request->image[BUFFERED_CLOCK] != 0) {
        chrontel_mark_inferred(request);
    }
    return CHRONTEL_ACCEPTED;
}

static chrontel_refusal plan_clock_out(struct chrontel_request *request)
{
    chrontel_put_field(request->image, POUT_3V3,
                       (request->board->supplies & CHRONTEL_SUPPLY_CLOCK_OUT_3V3) != 0);
    chrontel_put_field(request->image, POUT_INVERTED, request->board->invert_clock_out);
    return CHRONTEL_ACCEPTED;
}

static void set_power(struct chrontel_device *device, enum chrontel_power power, uint8_t dacs)
{
    const bool was_off = chrontel_get_field(device->cache, PD) >= PD_FULL_POWER_DOWN;

    if (power == CHRONTEL_POWER_OFF) {
        chrontel_write_field(device, PD, PD_FULL_POWER_DOWN);
        return;
    }
    chrontel_ch7003_set_power(device, power, dacs);
    if (was_off || device->streams[CHRONTEL_MAIN_STREAM].needs_restart) {
        chrontel_write_raw(device, START_UP, device->cache[START_UP]);
    }
}

static void observe(uint8_t *registers, struct chrontel_observation *found)
{
    const uint8_t text_enhancement = chrontel_get_field(registers, LUMA_FLICKER);

    chrontel_put_field(registers, LUMA_FLICKER, chrontel_get_field(registers, TEXT_ENHANCEMENT));
    chrontel_put_field(registers, TEXT_ENHANCEMENT, text_enhancement);
    /* What it reads as is unknown. */
    registers[START_UP] = 0;
    chrontel_ch7003_observe(registers, found);
    if (chrontel_get_field(registers, PD) == PD_POWER_DOWN) {
        found->power = CHRONTEL_POWER_BLANKED;
    }
}

/* Only this family reads the same register with and without auto-increment. */
static bool confirm_id(struct chrontel_device *device, uint8_t id)
{
    return chrontel_read_raw(device, VERSION_ID) == id;
}

static const chrontel_step wide_port_tv_steps[] = {
    chrontel_choose_fixed_mode,   chrontel_plan_fixed_clock,   chrontel_plan_fixed_subcarrier,
    chrontel_plan_fixed_position, chrontel_ch7003_plan_levels, chrontel_ch7003_plan_board,
    warn_of_buffered_clock,       warn_of_interlace,           NULL};
static const chrontel_step wide_port_bypass_steps[] = {
    chrontel_ch7003_plan_bypass, chrontel_ch7003_plan_board, warn_of_buffered_clock, NULL};
static const chrontel_step narrow_port_tv_steps[] = {chrontel_choose_fixed_mode,
                                                     chrontel_plan_fixed_clock,
                                                     chrontel_plan_fixed_subcarrier,
                                                     chrontel_plan_fixed_position,
                                                     chrontel_ch7003_plan_levels,
                                                     chrontel_ch7003_plan_board,
                                                     warn_of_buffered_clock,
                                                     plan_clock_out,
                                                     warn_of_interlace,
                                                     NULL};
static const chrontel_step narrow_port_bypass_steps[] = {
    chrontel_ch7003_plan_bypass, chrontel_ch7003_plan_board, warn_of_buffered_clock, plan_clock_out,
    NULL};

static const struct chrontel_path wide_port_tv = {
    .steps = wide_port_tv_steps,
    .halt = chrontel_ch7003_halt,
    .set_power = set_power,
    .observe = observe,
    .registers = wide_port_registers,
    .register_count = CHRONTEL_LENGTH(wide_port_registers),
    .options = CH7003_COMMON_OPTIONS | CH7003_TV_ONLY_OPTIONS,
    .limits = wide_port_limits,
    .outputs = CH7003_TV_OUTPUTS,
};

static const struct chrontel_path wide_port_bypass = {
    .steps = wide_port_bypass_steps,
    .halt = chrontel_ch7003_halt,
    .set_power = set_power,
    .registers = wide_port_registers,
    .register_count = CHRONTEL_LENGTH(wide_port_registers),
    .options = CH7003_COMMON_OPTIONS,
    .ignored_options = CHRONTEL_OPTION(SCALE),
    .limits = wide_port_limits,
    .outputs = CHRONTEL_OUTPUT(VGA_BYPASS),
};

static const struct chrontel_path narrow_port_tv = {
    .steps = narrow_port_tv_steps,
    .halt = chrontel_ch7003_halt,
    .set_power = set_power,
    .observe = observe,
    .registers = narrow_port_registers,
    .register_count = CHRONTEL_LENGTH(narrow_port_registers),
    .options = CH7003_COMMON_OPTIONS | CH7003_TV_ONLY_OPTIONS | CHRONTEL_OPTION(INVERT_CLOCK_OUT),
    .limits = narrow_port_limits,
    .outputs = CH7003_TV_OUTPUTS,
};

static const struct chrontel_path narrow_port_bypass = {
    .steps = narrow_port_bypass_steps,
    .halt = chrontel_ch7003_halt,
    .set_power = set_power,
    .registers = narrow_port_registers,
    .register_count = CHRONTEL_LENGTH(narrow_port_registers),
    .options = CH7003_COMMON_OPTIONS | CHRONTEL_OPTION(INVERT_CLOCK_OUT),
    .ignored_options = CHRONTEL_OPTION(SCALE),
    .limits = narrow_port_limits,
    .outputs = CHRONTEL_OUTPUT(VGA_BYPASS),
};

/* clang-format off */
#define RELATIVE \
    .civ_high = CIV_HIGH, \
    .controls = controls, \
    .control_count = CHRONTEL_LENGTH(controls), \
    .fixed_modes = &fixed_modes, \
    .confirm_id = confirm_id, \
    .adapt_control = chrontel_ch7003_adapt_control

#define WIDE_PORT \
    .paths = {&wide_port_tv, &wide_port_bypass}, \
    .formats = chrontel_ch7003_formats, \
    .format_count = CH7003_FORMAT_COUNT

#define NARROW_PORT \
    .paths = {&narrow_port_tv, &narrow_port_bypass}, \
    .formats = &chrontel_ch7003_formats[CH7003_FIRST_TWO_WORD_FORMAT], \
    .format_count = CH7003_TWO_WORD_FORMAT_COUNT, \
    .gpio_inputs = GPIO_INPUTS, \
    .gpio_levels = GPIO_LEVELS
/* clang-format on */

const struct chrontel_chip chrontel_ch7004 = {
    .part = 7004, .id = 0x32, CH7003_COMMON_CHIP, RELATIVE, WIDE_PORT};
const struct chrontel_chip chrontel_ch7005 = {
    .part = 7005, .id = 0x3A, CH7003_COMMON_CHIP, RELATIVE, WIDE_PORT};
const struct chrontel_chip chrontel_ch7006 = {
    .part = 7006, .id = 0x2A, CH7003_COMMON_CHIP, RELATIVE, WIDE_PORT};
const struct chrontel_chip chrontel_ch7007 = {
    .part = 7007, .id = 0x50, CH7003_COMMON_CHIP, RELATIVE, NARROW_PORT};
const struct chrontel_chip chrontel_ch7008 = {
    .part = 7008, .id = 0x40, CH7003_COMMON_CHIP, RELATIVE, NARROW_PORT};
const struct chrontel_chip chrontel_ch7013 = {
    .part = 7013, .id = 0x22, CH7003_COMMON_CHIP, RELATIVE, WIDE_PORT};
