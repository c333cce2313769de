/* SPDX-License-Identifier: MIT */
#include "drawn_requests.h"

uint8_t seldom(struct random *dice, uint32_t limit)
{
    return (uint8_t)(random_one_in(dice, 6) ? random_below(dice, limit) : 0);
}

static uint32_t one_of_set(struct random *dice, uint32_t set)
{
    uint32_t member = 0;

    while (set != 0 && (set & BIT(member = random_below(dice, 32))) == 0) {
    }
    return member;
}

static void draw_wiring(struct random *dice, struct chrontel_board *board)
{
    board->alignment = seldom(dice, CHRONTEL_ALIGNMENT_COUNT);
    board->component_order = seldom(dice, CHRONTEL_ORDER_COUNT);
    board->input_levels = seldom(dice, CHRONTEL_LEVELS_COUNT);
    board->sync_source = seldom(dice, CHRONTEL_SYNC_SOURCE_COUNT);
    board->reverse_bits = seldom(dice, 2) != 0;
    board->de_active_low = seldom(dice, 2) != 0;
    board->pipeline_delay = (int8_t)seldom(dice, 8);
    board->clock_role = seldom(dice, CHRONTEL_CLOCK_ROLE_COUNT);
    board->subcarrier_source = seldom(dice, CHRONTEL_SUBCARRIER_SOURCE_COUNT);
    board->clock_multiple = seldom(dice, 4);
    board->clock_out_multiple = seldom(dice, 4);
    board->invert_clock = seldom(dice, 2) != 0;
    board->invert_clock_out = seldom(dice, 2) != 0;
    board->clock_skew = (int8_t)(seldom(dice, 2) * random_between(dice, -7, 7));
    board->termination = seldom(dice, CHRONTEL_TERMINATION_COUNT);
    board->cvbs_dacs = seldom(dice, 16);
    board->sync_output = seldom(dice, CHRONTEL_SYNC_OUTPUT_COUNT);
    board->buffered_clock = seldom(dice, CHRONTEL_BCO_COUNT);
    board->supplies = seldom(dice, 16);
    board->allow_bursts = seldom(dice, 2) != 0;
    board->boost_dacs = seldom(dice, 2) != 0;
    board->ignore_hot_plug = seldom(dice, 2) != 0;
    board->panel = (struct chrontel_panel){.format = seldom(dice, CHRONTEL_PANEL_FORMAT_COUNT),
                                           .dither = seldom(dice, CHRONTEL_DITHER_COUNT),
                                           .links = seldom(dice, 3),
                                           .shares_tv_port = seldom(dice, 2) != 0,
                                           .t1_ms = seldom(dice, 200),
                                           .t3_ms = seldom(dice, 200)};
}

void draw_request(struct random *dice, struct request *request)
{
    static const uint32_t crystals_hz[] = {0, 12000000, 27000000, 24576000, CHRONTEL_NO_CRYSTAL};
    const struct chrontel_chip_info info = info_of(request->chip);
    struct chrontel_mode *const mode = &request->mode;
    struct chrontel_format_info format = {0};

    chrontel_list_formats(request->chip, random_below(dice, 12), &format);
    request->board = (struct chrontel_board){
        .crystal_hz =
            random_one_in(dice, 2) ? 0 : crystals_hz[random_below(dice, LENGTH(crystals_hz))],
        .format = format.format,
        .data_bus = format.data_bus};
    draw_wiring(dice, &request->board);
    while (!chrontel_list_modes(request->chip, random_below(dice, 64), mode)) {
    }
    if (info.timing_rule != CHRONTEL_TIMING_FIXED_MODES && random_one_in(dice, 2)) {
        mode->input.h.active = (uint16_t)random_between(dice, 220, 1024);
        mode->input.v.active = (uint16_t)random_between(dice, 176, 768);
    }
    mode->output = one_of_set(dice, info.outputs);
    mode->standard = one_of_set(dice, info.standards);
    if (mode->output >= CHRONTEL_OUTPUT_VGA) {
        /* These accept nearly any request, and would crowd the others out. */
        mode->standard = info.standards == 0 ? 0 : random_below(dice, 6);
        mode->scale = (struct chrontel_scale){0, 0};
    }
    mode->input.hsync_positive = random_one_in(dice, 2);
    mode->input.vsync_positive = random_one_in(dice, 2);
    mode->freeze_dot_crawl = seldom(dice, 2) != 0;
    mode->rotation = seldom(dice, CHRONTEL_ROTATION_COUNT);
    mode->flip_vertical = seldom(dice, 2) != 0;
    mode->picture_width = (uint16_t)(seldom(dice, 2) * random_between(dice, 600, 1440));
}
