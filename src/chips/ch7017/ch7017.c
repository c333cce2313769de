/* SPDX-License-Identifier: MIT */
/* The CH7017, CH7018 and CH7019: a TV encoder and an LVDS transmitter. */
#include "ch7017_family.h"

/* Which of DAC 0 and DAC 3 has blue or Pb on the second bank is unknown, so both are powered. */
static const uint8_t dacs_by_output[CHRONTEL_OUTPUT_COUNT] = {
    CH7017_ENCODER_DACS,
    [CHRONTEL_OUTPUT_SCART] = DACS_ALL,
    [CHRONTEL_OUTPUT_YPBPR] = DACS_ALL,
    [CHRONTEL_OUTPUT_VGA_BYPASS] = DACS_ALL,
};

static const struct chrontel_path tv = {
    .steps = chrontel_ch7017_tv_steps,
    .halt = chrontel_ch7017_halt_tv,
    .set_power = chrontel_ch7017_set_tv_power,
    .observe = chrontel_ch7017_observe_tv,
    .registers = chrontel_ch7017_tv_registers,
    .register_count = CH7017_TV_REGISTER_COUNT,
    .options = CH7017_PORT_OPTIONS | CH7017_ENCODER_OPTIONS | CH7017_TV_ONLY_OPTIONS |
               CHRONTEL_OPTION(CUSTOM_MODE),
    .limits = chrontel_ch7017_limits,
    .outputs = CH7017_ENCODER_OUTPUTS | CHRONTEL_OUTPUT(SCART) | CHRONTEL_OUTPUT(YPBPR),
};

static const struct chrontel_path bypass = {
    .steps = chrontel_ch7017_bypass_steps,
    .halt = chrontel_ch7017_halt_tv,
    .set_power = chrontel_ch7017_set_tv_power,
    .registers = chrontel_ch7017_tv_registers,
    .register_count = CH7017_TV_REGISTER_COUNT,
    .options = CH7017_PORT_OPTIONS | CH7017_ENCODER_OPTIONS | CHRONTEL_OPTION(CUSTOM_MODE),
    .ignored_options = CH7017_FIXED_MODE_OPTIONS,
    .limits = chrontel_ch7017_limits,
    .outputs = CHRONTEL_OUTPUT(VGA_BYPASS),
};

/* Only the bank of pins that the DACs are switched to is sensed. The switch's two unknown codes are
 * taken for the usual bank. */
static uint32_t interpret_one_bank(struct chrontel_device *device,
                                   struct chrontel_detection *detection)
{
    const uint32_t on_bank_b = CHRONTEL_OUTPUT(YPBPR) | CHRONTEL_OUTPUT(VGA_BYPASS);
    const uint32_t bank =
        chrontel_read_checked(device, OUTPUT_SWITCHES) & CHRONTEL_MASK_OF(DAC_BANK);

    chrontel_ch7017_interpret_loads(device, detection);
    detection->inferred = bank < CH7017_BITS(DAC_BANK, BANK_A);
    return bank == CH7017_BITS(DAC_BANK, BANK_B) ? ~on_bank_b : on_bank_b;
}

static const struct chrontel_sensing sensing =
    CH7017_SENSING(interpret_one_bank, CHRONTEL_MASK_OF(TV_ON));

/* The CH7003 family takes bit 6 of the address for a flag, and its vertical position could pass for
 * one of these IDs. There, and only there, both ID registers have a twin 0x40 below. */
static bool confirm_id(struct chrontel_device *device, uint8_t id)
{
    return chrontel_read_raw(device, PLL_N) != id ||
           chrontel_read_raw(device, PLL_M) != chrontel_read_raw(device, VERSION_ID);
}

/* clang-format off */
#define LVDS_PART \
    .protocol = {.register_count = CHRONTEL_REGISTER_COUNT, .burst_end = LVDS_VENDOR_C, \
        .bursts_are_known = true}, \
    .address = 0x75, \
    .format_count = CH7017_FORMAT_COUNT, \
    .dacs_by_output = dacs_by_output, \
    .sensing = &sensing, \
    .confirm_id = confirm_id
/* clang-format on */

const struct chrontel_chip chrontel_ch7017 = {
    .part = 7017,
    .id = 0x1B,
    .traits = CH7017_LVDS_PART | CH7017_UP_SCALER,
    .paths = {&tv, &bypass, chrontel_ch7017_lvds_paths},
    CH7017_SCALING_TV_ENCODER,
    LVDS_PART,
};

const struct chrontel_chip chrontel_ch7018 = {
    .part = 7018,
    .id = 0x1A,
    .traits = CH7017_LVDS_PART | CH7017_UP_SCALER,
    .paths = {&tv, &bypass, chrontel_ch7017_lvds_paths},
    CH7017_SCALING_TV_ENCODER,
    LVDS_PART,
};

const struct chrontel_chip chrontel_ch7019 = {
    .part = 7019,
    .id = 0x19,
    .traits = CH7017_LVDS_PART,
    .paths = {&tv, &bypass, chrontel_ch7019_lvds_paths},
    CH7017_SCALING_TV_ENCODER,
    LVDS_PART,
};
