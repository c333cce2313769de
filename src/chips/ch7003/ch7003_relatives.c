/* SPDX-License-Identifier: MIT */
/* The CH7004, CH7005, CH7006, CH7007, CH7008 and CH7013. */
#include "ch7003_family.h"

/* Their reset values are not public, so every register is written. The flicker register does not
 * read back as written. Clearing bit 4 beside the GPIO directions times the picture from the sync.
 */
/* clang-format off */
#define RELATIVE_REGISTERS \
    CH7003_COMMON_REGISTERS(CHRONTEL_NO_DEFAULT), \
    {FLICKER_FILTER, 0x29, 0x3F, CHRONTEL_MASK_OF(CHROMA_FLICKER), CHRONTEL_NO_DEFAULT}, \
    {PIN_DIRECTIONS, 0x00, 0x1F, 0x0F, CHRONTEL_READ_FIRST}, \
    {START_UP, 0x00, 0xFF, 0x00, CHRONTEL_NO_DEFAULT}
/* clang-format on */

static const struct chrontel_register_spec wide_port_registers[] = {
    RELATIVE_REGISTERS,
    CHRONTEL_PART(PIN_LEVELS, 0x00, CHRONTEL_MASK_OF(FSCI_TOP)),
};

static const struct chrontel_register_spec narrow_port_registers[] = {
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

static const uint16_t wide_port_choices[CHRONTEL_OPTION_LIMIT] = {
    CH7003_COMMON_CHOICES,
    [CHRONTEL_CAUSE_SUPPLIES] = CHRONTEL_CHOICES_UP_TO(CHRONTEL_SUPPLY_CLOCK_OUT_3V3 - 1),
};

static const uint16_t wide_port_undocumented[CHRONTEL_OPTION_LIMIT] = {
    [CHRONTEL_CAUSE_INVERT_CLOCK_OUT] = CHRONTEL_ANY_CHOICE,
    [CHRONTEL_CAUSE_SUPPLIES] = CHRONTEL_ANY_CHOICE,
};

static const uint16_t narrow_port_choices[CHRONTEL_OPTION_LIMIT] = {
    CH7003_COMMON_CHOICES,
    [CHRONTEL_CAUSE_INVERT_CLOCK_OUT] = CHRONTEL_ANY_CHOICE,
    [CHRONTEL_CAUSE_SUPPLIES] = CHRONTEL_ANY_CHOICE,
};

static const struct chrontel_fixed_modes fixed_modes = {
    .modes = chrontel_ch7003_modes,
    .count = CH7003_RELATIVE_MODE_COUNT,
    .colour_system = VOS,
    .encoder = &chrontel_ch7003_encoder,
    .find_centre = chrontel_centre_fixed_mode,
};

/* The interlaced modes were seen only on the CH7007. */
static chrontel_refusal warn_of_interlace(struct chrontel_request *request)
{
    if (request->mode->input.interlaced) {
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

/* clang-format off */
#define RELATIVE \
    CH7003_COMMON_CHIP, \
    .civ_high = CIV_HIGH, \
    .controls = controls, \
    .control_count = CHRONTEL_LENGTH(controls), \
    .fixed_modes = &fixed_modes, \
    .confirm_id = confirm_id, \
    .adapt_control = chrontel_ch7003_adapt_control

#define WIDE_PORT \
    .paths = {&wide_port_tv, &wide_port_bypass}, \
    .formats = chrontel_ch7003_formats, \
    .format_count = CH7003_FORMAT_COUNT, \
    .choices = wide_port_choices, \
    .undocumented_choices = wide_port_undocumented

#define NARROW_PORT \
    .paths = {&narrow_port_tv, &narrow_port_bypass}, \
    .formats = &chrontel_ch7003_formats[CH7003_FIRST_TWO_WORD_FORMAT], \
    .format_count = CH7003_TWO_WORD_FORMAT_COUNT, \
    .choices = narrow_port_choices, \
    .gpio_inputs = GPIO_INPUTS, \
    .gpio_levels = GPIO_LEVELS
/* clang-format on */

static const chrontel_step wide_port_tv_steps[] = {CH7003_TV_STEPS, warn_of_interlace, NULL};
static const chrontel_step wide_port_bypass_steps[] = {CH7003_BYPASS_STEPS, NULL};
static const chrontel_step narrow_port_tv_steps[] = {CH7003_TV_STEPS, plan_clock_out, NULL};
static const chrontel_step narrow_port_bypass_steps[] = {CH7003_BYPASS_STEPS, plan_clock_out, NULL};

static const struct chrontel_path wide_port_tv =
    CH7003_PATH(wide_port_tv_steps, wide_port_registers, set_power, observe, CH7003_TV_OUTPUTS);
static const struct chrontel_path wide_port_bypass = CH7003_PATH(
    wide_port_bypass_steps, wide_port_registers, set_power, NULL, CHRONTEL_OUTPUT(VGA_BYPASS));
static const struct chrontel_path narrow_port_tv =
    CH7003_PATH(narrow_port_tv_steps, narrow_port_registers, set_power, observe, CH7003_TV_OUTPUTS);
static const struct chrontel_path narrow_port_bypass = CH7003_PATH(
    narrow_port_bypass_steps, narrow_port_registers, set_power, NULL, CHRONTEL_OUTPUT(VGA_BYPASS));

const struct chrontel_chip chrontel_ch7004 = {.part = 7004, .id = 0x32, RELATIVE, WIDE_PORT};
const struct chrontel_chip chrontel_ch7005 = {.part = 7005, .id = 0x3A, RELATIVE, WIDE_PORT};
const struct chrontel_chip chrontel_ch7006 = {.part = 7006, .id = 0x2A, RELATIVE, WIDE_PORT};
const struct chrontel_chip chrontel_ch7007 = {.part = 7007, .id = 0x50, RELATIVE, NARROW_PORT};
const struct chrontel_chip chrontel_ch7008 = {.part = 7008, .id = 0x40, RELATIVE, NARROW_PORT};
const struct chrontel_chip chrontel_ch7013 = {.part = 7013, .id = 0x22, RELATIVE, WIDE_PORT};
