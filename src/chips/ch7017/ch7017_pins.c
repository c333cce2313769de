/* SPDX-License-Identifier: MIT */
/* The input port and the sync and clock pins, which every part on this map has. */
#include "ch7017_family.h"

#define MAX_SKEW    7
#define SKEW_BEHIND 8

const struct chrontel_format_spec chrontel_ch7017_formats[CH7017_FORMAT_COUNT] = {
    CH7017_RGB_FORMATS,
    CHRONTEL_FORMAT_ROW(YCBCR422, 2_WORDS, 4, KNOWN),
    CHRONTEL_FORMAT_ROW(RGB888, PARALLEL, 5, UNKNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR444, PARALLEL, 6, UNKNOWN),
    CHRONTEL_FORMAT_ROW(YCBCR422, PARALLEL, 7, UNKNOWN),
};

const struct chrontel_option_limit chrontel_ch7017_limits[] = {
    {CHRONTEL_OPTION_BUFFERED_CLOCK, CHRONTEL_ERROR_UNSUPPORTED,
     (uint16_t)~CHRONTEL_VALUE(CHRONTEL_BCO_27MHZ)},
    {CHRONTEL_OPTION_BUFFERED_CLOCK, CHRONTEL_ERROR_UNSUPPORTED,
     (uint16_t)~CHRONTEL_VALUE(CHRONTEL_BCO_VCO)},
    {CHRONTEL_OPTION_SYNC_OUTPUT, CHRONTEL_ERROR_UNSUPPORTED,
     CHRONTEL_VALUES_UP_TO(CHRONTEL_SYNC_OUTPUT_HORIZONTAL) |
         CHRONTEL_VALUE(CHRONTEL_SYNC_OUTPUT_NONE)},
    {CHRONTEL_OPTION_TERMINATION, CHRONTEL_ERROR_UNSUPPORTED,
     CHRONTEL_VALUE(CHRONTEL_TERMINATION_DOUBLE)},
    {CHRONTEL_OPTION_CLOCK_MULTIPLE, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_VALUES_UP_TO(2)},
    {CHRONTEL_OPTION_CLOCK_OUT_MULTIPLE, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_VALUES_UP_TO(2)},
    {CHRONTEL_OPTION_CVBS_DACS, CHRONTEL_ERROR_UNSUPPORTED,
     CHRONTEL_VALUE(DAC_0) | CHRONTEL_VALUE(DAC_3) | CHRONTEL_VALUE(DAC_0 | DAC_3)},
    {0, 0, 0},
};

static bool is_dvd_part(const struct chrontel_request *request)
{
    return (request->chip->traits & CH7017_DVD_PART) != 0;
}

/* The chip numbers its sources from the crystal on, in the order of the enum. */
static uint8_t source_code(enum chrontel_buffered_clock source)
{
    return source >= CHRONTEL_BCO_CRYSTAL ? (uint8_t)(source - CHRONTEL_BCO_CRYSTAL) : 0;
}

static void put_buffered_clock(const struct chrontel_request *request, bool is_rgb_monitor)
{
    const struct chrontel_board *const board = request->board;
    uint8_t *const image = request->image;

    if (board->buffered_clock != CHRONTEL_BCO_DEFAULT) {
        image[BUFFERED_CLOCK] =
            (uint8_t)(CH7017_BITS(BCOEN, board->buffered_clock != CHRONTEL_BCO_OFF) |
                      CH7017_BITS(BCOP, !board->invert_buffered_clock) |
                      CH7017_BITS(BCO, source_code(board->buffered_clock)));
    } else if (is_rgb_monitor && board->sync_output == CHRONTEL_SYNC_OUTPUT_NONE) {
        image[BUFFERED_CLOCK] = 0;
    } else if (is_rgb_monitor) {
        /* The CH7206A's datasheet has BCOP set for a true sync. Intel's driver leaves it clear. */
        image[BUFFERED_CLOCK] =
            (uint8_t)(CH7017_BITS(BCOEN, 1) | CH7017_BITS(BCOP, is_dvd_part(request)) |
                      CH7017_BITS(BCO, source_code(CHRONTEL_BCO_INPUT_VSYNC)));
    }
}

static uint32_t sync_output_code(const struct chrontel_request *request, bool is_rgb_monitor)
{
    const enum chrontel_sync_output wanted = request->board->sync_output;

    if (wanted == CHRONTEL_SYNC_OUTPUT_COMPOSITE) {
        if (!is_rgb_monitor) {
            return SYNCO_COMPOSITE;
        }
        /* Only the encoder makes one. */
        if (request->report->dacs != 0) {
            chrontel_warn(request, CHRONTEL_WARNING_NO_EFFECT);
        }
    }
    /* The CH7206A reserves this code, and its pin is a GPIO until the board asks for a sync. */
    if (is_rgb_monitor && wanted != CHRONTEL_SYNC_OUTPUT_NONE && !is_dvd_part(request)) {
        return SYNCO_INPUT_HSYNC;
    }
    return wanted == CHRONTEL_SYNC_OUTPUT_HORIZONTAL ? SYNCO_TV_HSYNC : SYNCO_OFF;
}

chrontel_refusal chrontel_ch7017_plan_port(struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;
    uint8_t *const image = request->image;

    if (board->clock_skew < -MAX_SKEW || board->clock_skew > MAX_SKEW) {
        return CHRONTEL_INVALID(CLOCK_SKEW);
    }
    if (board->clock_skew != 0) {
        chrontel_put_field(image, XCMD,
                           (uint32_t)(board->clock_skew < 0 ? -board->clock_skew
                                                            : SKEW_BEHIND + board->clock_skew));
    }
    /* BT.656 has a clock cycle for each byte. */
    if (board->clock_multiple != 0 || board->sync_source == CHRONTEL_SYNC_EMBEDDED) {
        chrontel_put_field(image, XCM, board->clock_multiple != 1);
    }
    image[CLOCK_MODE] |= (uint8_t)CH7017_BITS(MCP, board->invert_clock);
    image[INPUT_FORMAT] =
        (uint8_t)(CH7017_BITS(IBS, board->input_levels != CHRONTEL_LEVELS_CMOS) |
                  CH7017_BITS(DES, board->sync_source == CHRONTEL_SYNC_EMBEDDED) |
                  CH7017_BITS(SYO, board->sync_source == CHRONTEL_SYNC_FROM_CHIP) |
                  CH7017_BITS(VSP, request->report->input.vsync_positive) |
                  CH7017_BITS(HSP, request->report->input.hsync_positive) |
                  CH7017_BITS(IDF, request->format->code));
    return CHRONTEL_ACCEPTED;
}

chrontel_refusal chrontel_ch7017_plan_pins(struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;
    const bool is_rgb_monitor = chrontel_is_monitor(request->report->output);
    uint8_t *const image = request->image;

    chrontel_put_field(image, PCM,
                       board->clock_out_multiple != 0 ? board->clock_out_multiple - 1U
                                                      : chrontel_get_field(image, XCM));
    image[DAC_CONTROL] |= (uint8_t)CH7017_BITS(SYNCO, sync_output_code(request, is_rgb_monitor));
    /* Only the CH7206A's datasheet has the codes of the TV's syncs, and BCO's polarity. */
    if (!is_dvd_part(request) &&
        (board->buffered_clock != CHRONTEL_BCO_DEFAULT ||
         (image[DAC_CONTROL] & CH7017_BITS(SYNCO, SYNCO_COMPOSITE)) != 0)) {
        chrontel_mark_inferred(request);
    }
    put_buffered_clock(request, is_rgb_monitor);
    return CHRONTEL_ACCEPTED;
}
