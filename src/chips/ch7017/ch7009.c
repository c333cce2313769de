/* SPDX-License-Identifier: MIT */
/* The CH7009, CH7010, CH7011 and CH7301: a TV encoder, a DVI transmitter, or both. Most share one
 * device ID, so the version tells them apart. */
#include "ch7017_family.h"

#define SHARED_ID  0x17
#define CH7010B_ID 0x16

enum version {
    CH7010B_VERSION = 0x05,
    CH7011_VERSION = 0x83,
    CH7009A_VERSION = 0x84,
    CH7009B_VERSION = 0x85,
    CH7301_VERSION = 0x95
};

static bool is_ch7009(struct chrontel_device *device, uint8_t id)
{
    const uint8_t version = chrontel_read_raw(device, VERSION_ID);

    (void)id;
    return version == CH7009A_VERSION || version == CH7009B_VERSION;
}

/* The first CH7010 can't be told from a CH7011. */
static bool is_ch7010_or_ch7011(struct chrontel_device *device, uint8_t id)
{
    return chrontel_read_raw(device, VERSION_ID) ==
           (id == CH7010B_ID ? CH7010B_VERSION : CH7011_VERSION);
}

static bool is_ch7301(struct chrontel_device *device, uint8_t id)
{
    (void)id;
    return chrontel_read_raw(device, VERSION_ID) == CH7301_VERSION;
}

static uint32_t interpret_loads_and_hot_plug(struct chrontel_device *device,
                                             struct chrontel_detection *detection)
{
    chrontel_ch7017_interpret_loads(device, detection);
    return chrontel_ch7017_interpret_hot_plug(device, detection);
}

static uint32_t interpret_three_loads_and_hot_plug(struct chrontel_device *device,
                                                   struct chrontel_detection *detection)
{
    const uint32_t settled_outputs = interpret_loads_and_hot_plug(device, detection);

    detection->dac[CHRONTEL_DAC_COUNT - 1] = CHRONTEL_LOAD_UNKNOWN;
    return settled_outputs;
}

/* The hot-plug pin is read only while the transmitter is powered. */
static const struct chrontel_sensing tv_sensing =
    CH7017_SENSING(chrontel_ch7017_interpret_loads, CHRONTEL_MASK_OF(TV_ON));
static const struct chrontel_sensing tv_and_dvi_sensing =
    CH7017_SENSING(interpret_loads_and_hot_plug, CHRONTEL_MASK_OF(DVI_ON | TV_ON));
static const struct chrontel_sensing vga_and_dvi_sensing =
    CH7017_SENSING(interpret_three_loads_and_hot_plug, CHRONTEL_MASK_OF(DVI_ON));

/* Boards use the colour bars. The ramp is known from the TV encoders alone. */
static const struct chrontel_patterns ch7301_patterns = {
    .address = RESET,
    .mask = CHRONTEL_MASK_OF(TSTP),
    .offered = CHRONTEL_BIT(CHRONTEL_PATTERN_COLOUR_BARS),
    .values = {[CHRONTEL_PATTERN_COLOUR_BARS] = 1},
};

static const uint8_t dacs_by_output[CHRONTEL_OUTPUT_COUNT] = {
    CH7017_ENCODER_DACS,
    [CHRONTEL_OUTPUT_VGA_BYPASS] = DACS_0_TO_2,
    [CHRONTEL_OUTPUT_DVI_VGA] = DACS_0_TO_2,
};

static const struct chrontel_path tv = {
    .steps = chrontel_ch7017_tv_steps,
    .halt = chrontel_ch7017_halt_tv,
    .set_power = chrontel_ch7017_set_tv_power,
    .observe = chrontel_ch7017_observe_tv,
    .registers = chrontel_ch7017_tv_registers,
    .register_count = CH7009_TV_REGISTER_COUNT,
    .options = CH7017_PORT_OPTIONS | CH7017_ENCODER_OPTIONS | CH7017_TV_ONLY_OPTIONS |
               CHRONTEL_OPTION(CUSTOM_MODE),
    .limits = chrontel_ch7017_limits,
    .outputs = CH7017_ENCODER_OUTPUTS,
};

static const struct chrontel_path bypass = {
    .steps = chrontel_ch7017_bypass_steps,
    .halt = chrontel_ch7017_halt_tv,
    .set_power = chrontel_ch7017_set_tv_power,
    .registers = chrontel_ch7017_tv_registers,
    .register_count = CH7009_TV_REGISTER_COUNT,
    .options = CH7017_PORT_OPTIONS | CH7017_ENCODER_OPTIONS | CHRONTEL_OPTION(CUSTOM_MODE),
    .ignored_options = CH7017_FIXED_MODE_OPTIONS,
    .limits = chrontel_ch7017_limits,
    .outputs = CHRONTEL_OUTPUT(VGA_BYPASS),
};

/* clang-format off */
#define TV_PART \
    .protocol = {.register_count = CHRONTEL_REGISTER_COUNT, .burst_end = LVDS_VENDOR_C}, \
    .address = 0x76, \
    .undocumented_outputs = CHRONTEL_OUTPUT(SCART), \
    .format_count = CH7017_ONE_PORT_FORMAT_COUNT, \
    .dacs_by_output = dacs_by_output
/* clang-format on */

const struct chrontel_chip chrontel_ch7009 = {
    .part = 7009,
    .id = SHARED_ID,
    .confirm_id = is_ch7009,
    .traits = CH7017_BY_ANALOGY,
    .paths = {&tv, &bypass, &chrontel_ch7009_dvi_path},
    .sensing = &tv_and_dvi_sensing,
    CH7017_SCALING_TV_ENCODER,
    TV_PART,
};

const struct chrontel_chip chrontel_ch7010 = {
    .part = 7010,
    .id = CH7010B_ID,
    .compatible_id = SHARED_ID,
    .confirm_id = is_ch7010_or_ch7011,
    .traits = CH7017_BY_ANALOGY,
    .paths = {&tv, &bypass, &chrontel_ch7009_dvi_path},
    .sensing = &tv_and_dvi_sensing,
    CH7017_SCALING_TV_ENCODER,
    TV_PART,
};

const struct chrontel_chip chrontel_ch7011 = {
    .part = 7011,
    .id = SHARED_ID,
    .confirm_id = is_ch7010_or_ch7011,
    .paths = {&tv, &bypass},
    .sensing = &tv_sensing,
    CH7017_SCALING_TV_ENCODER,
    TV_PART,
};

const struct chrontel_chip chrontel_ch7301 = {
    .part = 7301,
    .id = SHARED_ID,
    .confirm_id = is_ch7301,
    .id_address = DEVICE_ID,
    .protocol = {.register_count = CHRONTEL_REGISTER_COUNT, .burst_end = LVDS_VENDOR_C},
    .reset = {.bit = RESETIB},
    .timing_rule = CHRONTEL_TIMING_FREE,
    .address = 0x75,
    .has_undocumented_gpio = true,
    .paths = {&chrontel_ch7301_dvi_path},
    .formats = chrontel_ch7017_formats,
    .format_count = CH7017_RGB_FORMAT_COUNT,
    .dacs_by_output = dacs_by_output,
    .sensing = &vga_and_dvi_sensing,
    .patterns = &ch7301_patterns,
};
