/* SPDX-License-Identifier: MIT */
#include "any.h"

/* The most that fit in one object where a pointer difference has 16 bits. */
#define MOST_OVERRIDES 8191U

volatile uint8_t any_u8;
volatile size_t any_size;

static volatile int8_t any_i8;
static volatile uint16_t any_u16;
static volatile uint32_t any_u32;
static volatile int32_t any_i32;
static volatile unsigned any_enum;

bool either(void)
{
    return any_u8 != 0;
}

static void make_any_panel(struct chrontel_panel *panel)
{
    panel->format = any_enum;
    panel->dither = any_enum;
    panel->links = any_u8;
    panel->shares_tv_port = either();
    panel->t1_ms = any_u16;
    panel->t2_ms = any_u16;
    panel->t3_ms = any_u16;
    panel->t4_ms = any_u16;
    panel->t5_ms = any_u16;
}

void make_any_board(struct chrontel_board *board)
{
    static struct chrontel_override overrides[MOST_OVERRIDES];
    const size_t count = any_size;

    board->address = any_u8;
    board->allow_bursts = either();
    board->crystal_hz = any_u32;
    board->format = any_enum;
    board->data_bus = any_enum;
    board->alignment = any_enum;
    board->component_order = any_enum;
    board->input_levels = any_enum;
    board->sync_source = any_enum;
    board->reverse_bits = either();
    board->de_active_low = either();
    board->pipeline_delay = any_i8;
    board->clock_role = any_enum;
    board->subcarrier_source = any_enum;
    board->clock_multiple = any_u8;
    board->clock_out_multiple = any_u8;
    board->invert_clock = either();
    board->invert_clock_out = either();
    board->clock_skew = any_i8;
    board->termination = any_enum;
    board->cvbs_dacs = any_u8;
    board->sync_output = any_enum;
    board->buffered_clock = any_enum;
    board->buffered_clock_divider_x2 = any_u8;
    board->invert_buffered_clock = either();
    board->supplies = any_u8;
    make_any_panel(&board->panel);
    board->boost_dacs = either();
    board->ignore_hot_plug = either();
    board->allow_full_power_down = either();
    make_any_bytes((uint8_t *)overrides, sizeof overrides);
    board->overrides = overrides;
    board->override_count = count < MOST_OVERRIDES ? count : MOST_OVERRIDES;
}

static void make_any_axis(struct chrontel_axis *axis)
{
    axis->active = any_u16;
    axis->front_porch = any_u16;
    axis->sync = any_u16;
    axis->back_porch = any_u16;
}

static void make_any_timing(struct chrontel_timing *timing)
{
    timing->pixel_clock_hz = any_u32;
    make_any_axis(&timing->h);
    make_any_axis(&timing->v);
    timing->hsync_positive = either();
    timing->vsync_positive = either();
    timing->interlaced = either();
}

void make_any_mode(struct chrontel_mode *mode)
{
    make_any_timing(&mode->input);
    mode->standard = any_enum;
    mode->output = any_enum;
    mode->scale.numerator = any_u8;
    mode->scale.denominator = any_u8;
    mode->picture_width = any_u16;
    mode->picture_height = any_u16;
    make_any_timing(&mode->output_timing);
    mode->rotation = any_enum;
    mode->flip_horizontal = either();
    mode->flip_vertical = either();
    mode->freeze_dot_crawl = either();
    mode->custom.code = any_u8;
    mode->custom.sampling_eighths = any_u8;
}

static int32_t check_and_answer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                                uint8_t *rx, size_t rx_len)
{
    const int32_t result = any_i32;

    (void)context;
    (void)address;
    (void)tx;
    (void)tx_len;
    /*@ assert address_has_7_bits: address < 128; */
    /*@ assert tx_is_not_empty: tx_len > 0; */
    /*@ assert tx_is_readable: \valid_read(tx + (0 .. tx_len - 1)); */
    /*@ assert tx_has_values: \initialized(tx + (0 .. tx_len - 1)); */
    /*@ assert rx_is_one_byte_at_most: rx_len <= 1; */
    if (rx_len != 0) {
        *rx = any_u8;
    }
    return result;
}

static void delay_us(void *context, uint32_t microseconds)
{
    (void)context;
    any_u32 = microseconds;
}

static void lock_or_unlock(void *context)
{
    (void)context;
}

void make_any_bus(struct chrontel_bus *bus)
{
    bus->transfer = check_and_answer;
    bus->delay_us = delay_us;
    bus->context = NULL;
    bus->max_transfer = any_size;
    bus->lock = lock_or_unlock;
    bus->unlock = lock_or_unlock;
}
