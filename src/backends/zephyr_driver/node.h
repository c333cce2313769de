/* SPDX-License-Identifier: MIT */
/* A devicetree node as the initialisers of a board and a mode. */
#ifndef CHRONTEL_ZEPHYR_NODE_H
#define CHRONTEL_ZEPHYR_NODE_H

#include <zephyr/devicetree.h>

#include "chrontel/board.h"
#include "chrontel/mode.h"

/* clang-format off */

/* A binding lists names in the order of their enum, and leaves out a value that is only "default".
 * A cell has no sign, so -1 comes as 0xFFFFFFFF. */
#define NODE_FLAG(node, name)           DT_PROP(node, name)
#define NODE_NUMBER(node, name)         ((int32_t)DT_PROP_OR(node, name, 0))
#define NODE_CHOICE(node, name)         DT_ENUM_IDX_OR(node, name, 0)
#define NODE_CHOICE_OR_NONE(node, name) (DT_ENUM_IDX_OR(node, name, -1) + 1)

#define NODE_IF(node, name, present, absent)                                                       \
    COND_CODE_1(DT_NODE_HAS_PROP(node, name), present, absent)
#define NODE_CELL(node, name, index)    NODE_IF(node, name, (DT_PROP_BY_IDX(node, name, index)), (0))
#define NODE_SUPPLY(node, value, bit)   (DT_ENUM_HAS_VALUE(node, chrontel_supplies, value) ? (bit) : 0)

#define NODE_CRYSTAL_HZ(node)                                                                      \
    NODE_IF(node, clocks, (DT_PROP(DT_PHANDLE(node, clocks), clock_frequency)),                    \
        (DT_PROP_OR(node, chrontel_crystal_hz, 1) == 0 ? CHRONTEL_NO_CRYSTAL                       \
                                                       : DT_PROP_OR(node, chrontel_crystal_hz, 0)))

/* The node that is pointed to, or else a child. Where there is neither, every value reads as 0. */
#define NODE_TIMING(node)                                                                          \
    NODE_IF(node, display_timings, (DT_PHANDLE(node, display_timings)),                            \
        (DT_CHILD(node, display_timings)))

#define NODE_OVERRIDE_CELLS(node)       DT_PROP_LEN_OR(node, chrontel_overrides, 0)

#define NODE_BOARD(node, override_rows) {                                                          \
    .address = DT_REG_ADDR(node),                                                                  \
    .allow_bursts = NODE_FLAG(node, chrontel_allow_bursts),                                        \
    .crystal_hz = NODE_CRYSTAL_HZ(node),                                                           \
    .format = NODE_CHOICE_OR_NONE(node, chrontel_format),                                          \
    .data_bus = NODE_CHOICE_OR_NONE(node, chrontel_data_bus),                                      \
    .alignment = NODE_CHOICE(node, chrontel_alignment),                                            \
    .component_order = NODE_CHOICE(node, chrontel_component_order),                                \
    .input_levels = NODE_CHOICE_OR_NONE(node, chrontel_input_levels),                              \
    .sync_source = NODE_CHOICE(node, chrontel_sync_source),                                        \
    .reverse_bits = NODE_FLAG(node, chrontel_reverse_bit_order),                                   \
    .de_active_low = NODE_FLAG(node, chrontel_de_active_low),                                      \
    .pipeline_delay = NODE_NUMBER(node, chrontel_pipeline_delay),                                  \
    .clock_role = NODE_CHOICE_OR_NONE(node, chrontel_clock_role),                                  \
    .subcarrier_source = NODE_CHOICE_OR_NONE(node, chrontel_subcarrier_source),                    \
    .clock_multiple = NODE_NUMBER(node, chrontel_clock_multiple),                                  \
    .clock_out_multiple = NODE_NUMBER(node, chrontel_clock_out_multiple),                          \
    .invert_clock = NODE_FLAG(node, chrontel_invert_clock),                                        \
    .invert_clock_out = NODE_FLAG(node, chrontel_invert_clock_out),                                \
    .clock_skew = NODE_NUMBER(node, chrontel_clock_skew),                                          \
    .termination = NODE_CHOICE_OR_NONE(node, chrontel_termination),                                \
    .cvbs_dacs = NODE_NUMBER(node, chrontel_cvbs_dacs),                                            \
    .sync_output = NODE_CHOICE_OR_NONE(node, chrontel_sync_output),                                \
    .buffered_clock = NODE_CHOICE_OR_NONE(node, chrontel_buffered_clock),                          \
    .buffered_clock_divider_x2 = NODE_NUMBER(node, chrontel_buffered_clock_divider_x2),            \
    .invert_buffered_clock = NODE_FLAG(node, chrontel_invert_buffered_clock),                      \
    .supplies = NODE_SUPPLY(node, pll_analog_3v3, CHRONTEL_SUPPLY_PLL_ANALOG_3V3) |                \
                NODE_SUPPLY(node, pll_digital_5v, CHRONTEL_SUPPLY_PLL_DIGITAL_5V) |                \
                NODE_SUPPLY(node, memory_5v, CHRONTEL_SUPPLY_MEMORY_5V) |                          \
                NODE_SUPPLY(node, clock_out_3v3, CHRONTEL_SUPPLY_CLOCK_OUT_3V3),                   \
    .boost_dacs = NODE_FLAG(node, chrontel_boost_dacs),                                            \
    .ignore_hot_plug = NODE_FLAG(node, chrontel_ignore_hot_plug),                                  \
    .allow_full_power_down = NODE_FLAG(node, chrontel_allow_full_power_down),                      \
    .panel.format = NODE_CHOICE(node, chrontel_panel_format),                                      \
    .panel.dither = NODE_CHOICE_OR_NONE(node, chrontel_panel_dither),                              \
    .panel.links = NODE_NUMBER(node, chrontel_panel_links),                                        \
    .panel.shares_tv_port = NODE_FLAG(node, chrontel_panel_shares_tv_port),                        \
    .panel.t1_ms = NODE_NUMBER(node, chrontel_panel_t1_ms),                                        \
    .panel.t2_ms = NODE_NUMBER(node, chrontel_panel_t2_ms),                                        \
    .panel.t3_ms = NODE_NUMBER(node, chrontel_panel_t3_ms),                                        \
    .panel.t4_ms = NODE_NUMBER(node, chrontel_panel_t4_ms),                                        \
    .panel.t5_ms = NODE_NUMBER(node, chrontel_panel_t5_ms),                                        \
    .overrides = (override_rows),                                                                  \
    .override_count = NODE_OVERRIDE_CELLS(node) / 4,                                               \
}

#define NODE_MODE(node, timing) {                                                                  \
    .input.pixel_clock_hz = DT_PROP_OR(timing, clock_frequency, 0),                                \
    .input.h = {NODE_NUMBER(node, width), NODE_NUMBER(timing, hfront_porch),                       \
                NODE_NUMBER(timing, hsync_len), NODE_NUMBER(timing, hback_porch)},                 \
    .input.v = {NODE_NUMBER(node, height), NODE_NUMBER(timing, vfront_porch),                      \
                NODE_NUMBER(timing, vsync_len), NODE_NUMBER(timing, vback_porch)},                 \
    .input.hsync_positive = NODE_NUMBER(timing, hsync_active),                                     \
    .input.vsync_positive = NODE_NUMBER(timing, vsync_active),                                     \
    .input.interlaced = NODE_FLAG(node, chrontel_interlaced),                                      \
    .standard = NODE_CHOICE_OR_NONE(node, chrontel_standard),                                      \
    .output = NODE_CHOICE_OR_NONE(node, chrontel_output),                                          \
    .scale = {NODE_CELL(node, chrontel_scale, 0), NODE_CELL(node, chrontel_scale, 1)},             \
    .picture_width = NODE_NUMBER(node, chrontel_picture_width),                                    \
    .picture_height = NODE_NUMBER(node, chrontel_picture_height),                                  \
    .rotation = NODE_CHOICE(node, chrontel_rotation),                                              \
    .flip_horizontal = NODE_FLAG(node, chrontel_flip_horizontal),                                  \
    .flip_vertical = NODE_FLAG(node, chrontel_flip_vertical),                                      \
    .freeze_dot_crawl = NODE_FLAG(node, chrontel_freeze_dot_crawl),                                \
}

/* A binding can't state a range, so these stop the build before a member could cut a value short. */
#define NODE_CHECK(node, condition, text) BUILD_ASSERT(condition, DT_NODE_PATH(node) ": " text);
#define NODE_CHECK_RANGE(node, name, low, high)                                                    \
    NODE_CHECK(node, NODE_NUMBER(node, name) >= (low) && NODE_NUMBER(node, name) <= (high),        \
               #name " is out of range")
#define NODE_CHECK_TIMING(node, timing, name)                                                      \
    NODE_CHECK(node, DT_PROP_OR(timing, name, 0) <= UINT16_MAX, #name " is out of range")
#define NODE_CHECK_BYTE(node, name, index)                                                         \
    NODE_CHECK(node, DT_PROP_BY_IDX(node, name, index) <= UINT8_MAX, #name " takes bytes")
#define NODE_CHECK_BYTES(node, name)                                                               \
    NODE_IF(node, name, (DT_FOREACH_PROP_ELEM(node, name, NODE_CHECK_BYTE)), ())

#define NODE_CHECK_ALL(node, timing)                                                               \
    NODE_CHECK_RANGE(node, chrontel_pipeline_delay, INT8_MIN, INT8_MAX)                            \
    NODE_CHECK_RANGE(node, chrontel_clock_skew, -7, 7)                                             \
    NODE_CHECK_RANGE(node, chrontel_cvbs_dacs, 0, 15)                                              \
    NODE_CHECK_RANGE(node, chrontel_panel_t1_ms, 0, UINT16_MAX)                                    \
    NODE_CHECK_RANGE(node, chrontel_panel_t2_ms, 0, UINT16_MAX)                                    \
    NODE_CHECK_RANGE(node, chrontel_panel_t3_ms, 0, UINT16_MAX)                                    \
    NODE_CHECK_RANGE(node, chrontel_panel_t4_ms, 0, UINT16_MAX)                                    \
    NODE_CHECK_RANGE(node, chrontel_panel_t5_ms, 0, UINT16_MAX)                                    \
    NODE_CHECK_RANGE(node, chrontel_picture_width, 0, UINT16_MAX)                                  \
    NODE_CHECK_RANGE(node, chrontel_picture_height, 0, UINT16_MAX)                                 \
    NODE_CHECK_RANGE(node, width, 0, UINT16_MAX)                                                   \
    NODE_CHECK_RANGE(node, height, 0, UINT16_MAX)                                                  \
    NODE_CHECK_TIMING(node, timing, hfront_porch)                                                  \
    NODE_CHECK_TIMING(node, timing, hsync_len)                                                     \
    NODE_CHECK_TIMING(node, timing, hback_porch)                                                   \
    NODE_CHECK_TIMING(node, timing, vfront_porch)                                                  \
    NODE_CHECK_TIMING(node, timing, vsync_len)                                                     \
    NODE_CHECK_TIMING(node, timing, vback_porch)                                                   \
    NODE_CHECK_BYTES(node, chrontel_overrides)                                                     \
    NODE_CHECK_BYTES(node, chrontel_scale)                                                         \
    NODE_CHECK(node, DT_REG_ADDR(node) <= 0x7F, "reg takes a 7-bit address")                       \
    NODE_CHECK(node, NODE_OVERRIDE_CELLS(node) % 4 == 0, "each override takes four cells")         \
    NODE_CHECK(node, DT_PROP_LEN_OR(node, chrontel_scale, 2) == 2, "the scale takes two cells")    \
    NODE_CHECK(node, DT_NODE_HAS_PROP(node, width) == DT_NODE_HAS_PROP(node, height) &&            \
                     DT_NODE_HAS_PROP(node, width) >= DT_NODE_EXISTS(timing),                      \
               "a mode needs both width and height")                                               \
    NODE_CHECK(node, DT_NODE_EXISTS(timing) == DT_NODE_HAS_PROP(timing, hsync_len),                \
               "display-timings needs the compatible zephyr,panel-timing")                         \
    NODE_CHECK(node, DT_NODE_HAS_PROP(node, clocks) + DT_NODE_HAS_PROP(node, chrontel_crystal_hz) < 2, \
               "give the crystal as clocks or as chrontel,crystal-hz, not both")

/* clang-format on */

#endif
