/* SPDX-License-Identifier: MIT */
/* What the CH7003 shares with its relatives. */
#ifndef CHRONTEL_CH7003_FAMILY_H
#define CHRONTEL_CH7003_FAMILY_H

#include "../../core/bus_sync.h"
#include "ch7003_modes.h"
#include "ch7003_plan.h"
#include "ch7003_run.h"

/* Powered down, as the reset is released. */
#define CH7003_AFTER_RESET (CHRONTEL_MASK_OF(RESET_N) | PD_POWER_DOWN)

/* clang-format off */

#define CH7003_TV_STEPS \
    chrontel_choose_fixed_mode, chrontel_plan_fixed_clock, chrontel_plan_fixed_subcarrier, \
    chrontel_plan_fixed_position, chrontel_ch7003_plan_levels, chrontel_ch7003_plan_board

#define CH7003_BYPASS_STEPS \
    chrontel_check_rgb_input, chrontel_ch7003_plan_bypass, chrontel_ch7003_plan_board

#define CH7003_TV_OUTPUTS \
    (CHRONTEL_OUTPUT(CVBS) | CHRONTEL_OUTPUT(SVIDEO) | CHRONTEL_OUTPUT(CVBS_SVIDEO) | \
     CHRONTEL_OUTPUT(SCART))

#define CH7003_PATH(step_list, table, power, observer, output_set) { \
    .steps = (step_list), \
    .halt = chrontel_ch7003_halt, \
    .set_power = (power), \
    .observe = (observer), \
    .registers = (table), \
    .register_count = CHRONTEL_LENGTH(table), \
    .outputs = (output_set), \
}

#define CH7003_ROW(address, reset, defined_bits, flags) {address, reset, defined_bits, defined_bits, flags}

#define CH7003_COMMON_REGISTERS(flags) \
    CH7003_ROW(DISPLAY_MODE, 0x6A, 0xFF, flags), \
    CH7003_ROW(VIDEO_BANDWIDTH, 0x00, 0xFF, flags), \
    CH7003_ROW(INPUT_FORMAT, 0x00, 0x6F, flags), \
    CH7003_ROW(CLOCK_MODE, 0x10, 0xDF, flags), \
    CH7003_ROW(START_ACTIVE_VIDEO, 0x00, 0xFF, flags), \
    CH7003_ROW(POSITION_OVERFLOW, 0x00, 0x07, flags), \
    CH7003_ROW(BLACK_LEVEL, 0x7F, 0xFF, flags), \
    CH7003_ROW(HORIZONTAL_POSITION, 0x10, 0xFF, flags), \
    CH7003_ROW(VERTICAL_POSITION, 0x00, 0xFF, flags), \
    CH7003_ROW(SYNC_POLARITY, 0x00, 0x0F, flags), \
    {POWER_MANAGEMENT, CH7003_AFTER_RESET, CHRONTEL_MASK_OF(SCART), 0x1F, 0}, \
    CH7003_ROW(CONTRAST, 0x03, 0x07, flags), \
    {PLL_OVERFLOW, 0x00, 0x1F, 0x07, flags}, \
    CH7003_ROW(PLL_M, 0x41, 0xFF, flags), \
    CH7003_ROW(PLL_N, 0x80, 0xFF, flags), \
    CH7003_ROW(BUFFERED_CLOCK, 0x00, 0x3F, flags), \
    CH7003_ROW(SUBCARRIER + 0, 0x00, 0x0F, CHRONTEL_NO_DEFAULT), \
    CH7003_ROW(SUBCARRIER + 1, 0x00, 0x0F, CHRONTEL_NO_DEFAULT), \
    CH7003_ROW(SUBCARRIER + 2, 0x00, 0x0F, CHRONTEL_NO_DEFAULT), \
    CH7003_ROW(SUBCARRIER + 5, 0x00, 0x0F, CHRONTEL_NO_DEFAULT), \
    CH7003_ROW(SUBCARRIER + 6, 0x00, 0x0F, CHRONTEL_NO_DEFAULT), \
    CH7003_ROW(SUBCARRIER + 7, 0x00, 0x0F, CHRONTEL_NO_DEFAULT), \
    CH7003_ROW(PLL_CONTROL, 0x0A, 0x3F, flags), \
    CH7003_ROW(CIV_CONTROL, 0x01, 0x07, flags)

#define CH7003_COMMON_CONTROLS \
    {CHRONTEL_CONTROL_H_POSITION, CHRONTEL_RELATIVE, HP_HIGH, HP_LOW, 1, 511, 16}, \
    {CHRONTEL_CONTROL_V_POSITION, CHRONTEL_RELATIVE | CHRONTEL_WRAPS, VP_HIGH, VP_LOW, 0, 262, 0}, \
    {CHRONTEL_CONTROL_BRIGHTNESS, CHRONTEL_RELATIVE, 0, BL, 90, 208, 127}, \
    {CHRONTEL_CONTROL_CONTRAST, 0, 0, CE, 0, 7, 3}, \
    {CHRONTEL_CONTROL_CVBS_LUMA_BANDWIDTH, 0, 0, YCV, 0, 1, 0}, \
    {CHRONTEL_CONTROL_SVIDEO_LUMA_BANDWIDTH, 0, 0, YSV, 0, 2, 0}, \
    {CHRONTEL_CONTROL_CHROMA_BANDWIDTH, 0, 0, CBW, 0, 3, 0}, \
    {CHRONTEL_CONTROL_LUMA_PEAKING, 0, 0, YPEAK, 0, 1, 0}, \
    {CHRONTEL_CONTROL_MONOCHROME, 0, 0, CVBW, 0, 1, 0}

#define CH7003_COMMON_CHOICES \
    [CHRONTEL_CAUSE_SYNC_SOURCE] = CHRONTEL_ANY_CHOICE, \
    [CHRONTEL_CAUSE_CLOCK_ROLE] = CHRONTEL_ANY_CHOICE, \
    [CHRONTEL_CAUSE_SUBCARRIER_SOURCE] = CHRONTEL_ANY_CHOICE, \
    [CHRONTEL_CAUSE_TERMINATION] = CHRONTEL_CHOICE(CHRONTEL_TERMINATION_DOUBLE), \
    [CHRONTEL_CAUSE_BUFFERED_CLOCK] = CHRONTEL_CHOICE(CHRONTEL_BCO_CRYSTAL) | \
        CHRONTEL_CHOICE(CHRONTEL_BCO_VCO) | CHRONTEL_CHOICE(CHRONTEL_BCO_FIELD_ID), \
    [CHRONTEL_CAUSE_CLOCK_MULTIPLE] = CHRONTEL_ANY_CHOICE, \
    [CHRONTEL_CAUSE_CLOCK_OUT_MULTIPLE] = CHRONTEL_ANY_CHOICE, \
    [CHRONTEL_CAUSE_INVERT_CLOCK] = CHRONTEL_ANY_CHOICE, \
    [CHRONTEL_CAUSE_PIPELINE_DELAY] = CHRONTEL_ANY_CHOICE, \
    [CHRONTEL_CAUSE_CVBS_DACS] = CHRONTEL_CHOICE(DAC_CVBS), \
    [CHRONTEL_CAUSE_DOT_CRAWL] = CHRONTEL_ANY_CHOICE, \
    [CHRONTEL_CAUSE_SCALE] = CHRONTEL_ANY_CHOICE

/* The ID is read with auto-increment. To other families that is register 0x65, which is less likely
 * to hold one of these IDs than their 0x25. Position goes last, as one board needs it after the PLL. */
#define CH7003_COMMON_CHIP \
    .id_address = VERSION_ID | AUTO_INCREMENT, \
    .protocol = {.register_count = REGISTER_LIMIT, .address_flags = ALWAYS_SET, \
        .burst_flag = AUTO_INCREMENT, .burst_end = CIV_CONTROL, .bursts_are_known = true, \
        .write_last = {START_ACTIVE_VIDEO, VERTICAL_POSITION}}, \
    .reset = {.bit = RESET_N, .assert = PD_POWER_DOWN, .release = CH7003_AFTER_RESET, .wait_ms = 1}, \
    .timing_rule = CHRONTEL_TIMING_FIXED_MODES, \
    .address = 0x75, \
    .civ_address = CIV, \
    .standards = CHRONTEL_SDTV_STANDARDS, \
    .crystal_hz = CHRONTEL_COLOUR_CRYSTAL_HZ, \
    .dacs_by_output = chrontel_ch7003_dacs, \
    .sensing = &chrontel_ch7003_sensing

/* clang-format on */

#endif
