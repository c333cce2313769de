/* SPDX-License-Identifier: MIT */
/* What the chips on the CH7017's register map share. */
#ifndef CHRONTEL_CH7017_FAMILY_H
#define CHRONTEL_CH7017_FAMILY_H

#include "../../core/bus_sync.h"
#include "../../core/plan_checks.h"
#include "../../core/plan_fixed_choice.h"
#include "../../core/plan_fixed_custom.h"
#include "../../core/plan_fixed_mode.h"
#include "ch7017_registers.h"

enum ch7017_trait {
    CH7017_DVD_PART = 0x01,  /* The CH7206A: its own levels, clock and power bits. */
    CH7017_LVDS_PART = 0x02, /* Two input ports and two banks of DAC pins. */
    CH7017_UP_SCALER = 0x04, /* Has the panel size registers. */
    CH7017_BY_ANALOGY = 0x08 /* No driver is known for its TV encoder. */
};

#define CH7017_MAX_PIXEL_CLOCK_HZ UINT32_C(165000000)
#define CH7017_OUT_OF_RESET       CHRONTEL_MASK_OF(RESETIB | RESETDB)

/* Vendors set this bit of the clock mode, whose function is unknown. */
#define CH7017_USUAL_CLOCK_MODE 0x40U

/* A value in its field's place, to put a register together, or to add to a field that is 0. */
#define CH7017_BITS(field, value)                                                                  \
    ((uint32_t)(value) * ((uint32_t)(field) & ~((uint32_t)(field)-1U)))

extern const struct chrontel_fixed_modes chrontel_ch7017_modes;

/* The first four are RGB, the first five multiplexed, and the rest take both ports. */
#define CH7017_RGB_FORMAT_COUNT      4
#define CH7017_ONE_PORT_FORMAT_COUNT 5
#define CH7017_FORMAT_COUNT          8
extern const struct chrontel_format_spec chrontel_ch7017_formats[CH7017_FORMAT_COUNT];

/* The first eight are the CH7206A's. */
#define CH7017_DVD_CONTROL_COUNT 8
#define CH7017_CONTROL_COUNT     11
extern const struct chrontel_control_spec chrontel_ch7017_controls[CH7017_CONTROL_COUNT];

extern const struct chrontel_patterns chrontel_ch7017_patterns;

/* The CH7206A has a 27 MHz clock to put on BCO, and so starts at the second row. */
extern const struct chrontel_option_limit chrontel_ch7017_limits[];

/* The input port. */
chrontel_refusal chrontel_ch7017_plan_port(struct chrontel_request *request);

/* The sync and clock output pins, once that is planned. */
chrontel_refusal chrontel_ch7017_plan_pins(struct chrontel_request *request);

extern const struct chrontel_fixed_layout chrontel_ch7017_layout;

/* The levels and the clock output that go with a fixed mode. */
chrontel_refusal chrontel_ch7017_plan_encoder(struct chrontel_request *request);

void chrontel_ch7017_adapt_control(const uint8_t *registers, struct chrontel_control_view *view,
                                   bool is_dvd_part);
void chrontel_ch7017_observe_tv(uint8_t *registers, struct chrontel_observation *found);
uint32_t chrontel_ch7017_interpret_loads(struct chrontel_device *device,
                                         struct chrontel_detection *detection);

/* The power register with these bits set, and all DACs off but these. */
static inline uint8_t ch7017_power_state(uint8_t bits, uint8_t dacs)
{
    return (uint8_t)(bits | (((uint8_t)~dacs << 1) & CHRONTEL_MASK_OF(DACPD)));
}

/* The TV encoder of every part but the CH7206A. */
extern const chrontel_step chrontel_ch7017_tv_steps[];
extern const chrontel_step chrontel_ch7017_bypass_steps[];
void chrontel_ch7017_halt_tv(struct chrontel_device *device);
void chrontel_ch7017_set_tv_power(struct chrontel_device *device, enum chrontel_power power,
                                  uint8_t dacs);
void chrontel_ch7017_adapt_tv_control(const uint8_t *registers, struct chrontel_control_view *view);

/* The last two rows are for the LVDS parts alone. */
#define CH7009_TV_REGISTER_COUNT 27
#define CH7017_TV_REGISTER_COUNT 29
extern const struct chrontel_register_spec chrontel_ch7017_tv_registers[CH7017_TV_REGISTER_COUNT];

extern const chrontel_step chrontel_ch7017_lvds_steps[];
uint32_t chrontel_ch7017_interpret_hot_plug(struct chrontel_device *device,
                                            struct chrontel_detection *detection);

/* A chip lists the first of a pair, and the planner moves on to the second if the board says so. */
enum ch7017_panel_port {
    CH7017_PANEL_ON_D2,
    CH7017_PANEL_ON_D1,
    CH7017_PANEL_PORT_COUNT
};

extern const struct chrontel_path chrontel_ch7017_lvds_paths[CH7017_PANEL_PORT_COUNT];
extern const struct chrontel_path chrontel_ch7019_lvds_paths[CH7017_PANEL_PORT_COUNT];
extern const struct chrontel_path chrontel_ch7009_dvi_path;
extern const struct chrontel_path chrontel_ch7301_dvi_path;

/* clang-format off */
/* What every part with the scaling TV encoder says of itself. */
#define CH7017_SCALING_TV_ENCODER \
    .id_address = DEVICE_ID, \
    .reset = {.bit = RESETIB}, \
    .timing_rule = CHRONTEL_TIMING_FIXED_MODES, \
    .cvbs_dacs = DAC_3, \
    .civ_address = CIV, \
    .civ_high = CIV_HIGH, \
    .has_undocumented_gpio = true, \
    .standards = CHRONTEL_SDTV_STANDARDS, \
    .crystal_hz = CHRONTEL_COLOUR_CRYSTAL_HZ, \
    .formats = chrontel_ch7017_formats, \
    .controls = chrontel_ch7017_controls, \
    .control_count = CH7017_CONTROL_COUNT, \
    .patterns = &chrontel_ch7017_patterns, \
    .fixed_modes = &chrontel_ch7017_modes, \
    .adapt_control = chrontel_ch7017_adapt_tv_control

#define CH7017_ENCODER_OUTPUTS \
    (CHRONTEL_OUTPUT(CVBS) | CHRONTEL_OUTPUT(SVIDEO) | CHRONTEL_OUTPUT(CVBS_SVIDEO) | \
     CHRONTEL_OUTPUT(DUAL_CVBS))

#define CH7017_ENCODER_DACS \
    [CHRONTEL_OUTPUT_CVBS] = CHRONTEL_CVBS_DACS, \
    [CHRONTEL_OUTPUT_SVIDEO] = DACS_SVIDEO, \
    [CHRONTEL_OUTPUT_CVBS_SVIDEO] = CHRONTEL_CVBS_DACS | DACS_SVIDEO, \
    [CHRONTEL_OUTPUT_DUAL_CVBS] = DAC_0 | DAC_3

/* What every path takes. */
#define CH7017_PORT_OPTIONS \
    (CHRONTEL_OPTION(INPUT_LEVELS) | CHRONTEL_OPTION(CLOCK_ROLE) | CHRONTEL_OPTION(TERMINATION) | \
     CHRONTEL_OPTION(CLOCK_MULTIPLE) | CHRONTEL_OPTION(INVERT_CLOCK) | CHRONTEL_OPTION(CLOCK_SKEW))

/* What every path of a part with a TV encoder takes, so that one board serves all its outputs. */
#define CH7017_ENCODER_OPTIONS \
    (CHRONTEL_OPTION(SYNC_OUTPUT) | CHRONTEL_OPTION(SUBCARRIER_SOURCE) | \
     CHRONTEL_OPTION(BUFFERED_CLOCK) | CHRONTEL_OPTION(CLOCK_OUT_MULTIPLE) | \
     CHRONTEL_OPTION(INVERT_CLOCK_OUT) | CHRONTEL_OPTION(PIPELINE_DELAY) | \
     CHRONTEL_OPTION(CVBS_DACS) | CHRONTEL_OPTION(INVERT_BCO) | CHRONTEL_OPTION(SCALE))

/* What a monitor's or a panel's path takes of a TV mode, and can't use. */
#define CH7017_FIXED_MODE_OPTIONS (CHRONTEL_OPTION(SCALE) | CHRONTEL_OPTION(CUSTOM_MODE))

#define CH7017_TV_ONLY_OPTIONS \
    (CHRONTEL_OPTION(YCBCR) | CHRONTEL_OPTION(SYNC_SOURCE) | CHRONTEL_OPTION(DOT_CRAWL))

#define CH7017_RGB_FORMATS \
    CHRONTEL_FORMAT_ROW(RGB888, 2_WORDS, 0, KNOWN), \
    CHRONTEL_FORMAT_ROW(RGB888_DVO, 2_WORDS, 1, KNOWN), \
    CHRONTEL_FORMAT_ROW(RGB565, 2_WORDS, 2, KNOWN), \
    CHRONTEL_FORMAT_ROW(RGB555, 2_WORDS, 3, KNOWN)

#define CH7017_576I_CODE 0xA0
#define CH7017_480I_CODE 0x88
#define CH7017_INTERLACED_MODES(flags) \
    CHRONTEL_FIXED_MODE(CH7017_576I_CODE, 720, 576, 1, 1, 864, 8, CHRONTEL_625_LINES | CHRONTEL_INTERLACED | (flags)), \
    CHRONTEL_FIXED_MODE(CH7017_480I_CODE, 720, 480, 1, 1, 858, 8, CHRONTEL_525_LINES | CHRONTEL_INTERLACED | (flags))

/* Every DAC on and fed by the encoder, with these bits of the power register set. */
#define CH7017_SENSING(interpreter, power_bits) { \
    .interpret = (interpreter), \
    .prepare = {{POWER, CHRONTEL_MASK_OF(DACPD | PD) | (power_bits), (power_bits)}, \
        {DAC_CONTROL, CHRONTEL_MASK_OF(DACBP), 0}}, \
    .sense = SENSE, \
    .result_address = CONNECTION_DETECT, \
}

/* With the PALN bit, the chip measures every subcarrier but the two that mix systems. */
#define CH7017_MIXED_STANDARDS (CHRONTEL_STANDARD(NTSC_443) | CHRONTEL_STANDARD(PAL_60))
/* clang-format on */

#endif
