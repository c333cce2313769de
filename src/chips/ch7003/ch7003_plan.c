/* SPDX-License-Identifier: MIT */
#include "ch7003_plan.h"

#define MIN_PIXEL_CLOCK_HZ UINT32_C(20000000)
#define MAX_PIXEL_CLOCK_HZ UINT32_C(50000000)
#define MAX_BUS_CLOCK_HZ   UINT32_C(100000000)

/* Twice the VCO's divider is 5 to 10 for the first six codes, then 12 and 14. */
#define LEAST_DIVIDER_X2 5U

uint8_t chrontel_ch7003_black_level(const uint8_t *registers)
{
    if (chrontel_get_field(registers, DACG) == 0) {
        return 127;
    }
    return chrontel_get_field(registers, VOS) == CHRONTEL_SYSTEM_NTSC_J ? 100 : 105;
}

uint8_t chrontel_ch7003_pd(uint8_t dacs)
{
    if ((dacs & DAC_CVBS) != 0) {
        return (dacs & DACS_SVIDEO) != 0 ? PD_ALL_ON : PD_CVBS_ONLY;
    }
    return (dacs & DACS_SVIDEO) != 0 ? PD_SVIDEO_ONLY : PD_POWER_DOWN;
}

static const struct chrontel_fixed_layout layout = {
    .settings =
        {
            [CHRONTEL_MODE_CODE] = {MODE_CODE, 0},
            [CHRONTEL_COLOUR_SYSTEM] = {VOS, 0},
            [CHRONTEL_CLOCK_MASTER_FLAG] = {MASTER, 0},
            [CHRONTEL_PLL_M] = {M_LOW, M_HIGH},
            [CHRONTEL_PLL_N] = {N_LOW, N_HIGH},
            [CHRONTEL_PLL_CAPACITOR] = {PLLCAP, 0},
            [CHRONTEL_SUBCARRIER_MEASURED] = {ACIV, 0},
            [CHRONTEL_SUBCARRIER_LOCKED] = {CFRB, 0},
            [CHRONTEL_FIRST_PIXEL] = {SAV_LOW, SAV_HIGH},
            [CHRONTEL_H_POSITION] = {HP_LOW, HP_HIGH},
            [CHRONTEL_V_POSITION] = {VP_LOW, VP_HIGH},
        },
    .increment_top = FSCI_TOP,
    .increment_registers = 8,
};

/* The picture's middle is 9/16 or 73/128 along the line, and a step is eight samples. */
const struct chrontel_fixed_encoder chrontel_ch7003_encoder = {
    .layout = &layout,
    .measured_standards = CHRONTEL_STANDARD(NTSC) | CHRONTEL_STANDARD(NTSC_J) |
                          CHRONTEL_STANDARD(PAL) | CHRONTEL_STANDARD(PAL_M) |
                          CHRONTEL_STANDARD(PAL_N),
    .inferred_standards = CHRONTEL_STANDARD(NTSC_443) | CHRONTEL_STANDARD(PAL_N),
    .centring = {.per_line_sample = {4608, 4672},
                 .per_picture_sample = 4096,
                 .middle_line = {141, 169},
                 .offset = 32768},
    .vsync_lines = 2,
};

chrontel_refusal chrontel_ch7003_plan_levels(struct chrontel_request *request)
{
    const bool scart = request->report->output == CHRONTEL_OUTPUT_SCART;
    uint8_t *const image = request->image;

    chrontel_put_field(image, DACG, !chrontel_has_black_set_up(request->report->standard));
    chrontel_put_field(image, SCART, scart);
    image[BLACK_LEVEL] = scart ? 0 : chrontel_ch7003_black_level(image);
    return CHRONTEL_ACCEPTED;
}

chrontel_refusal chrontel_ch7003_plan_bypass(struct chrontel_request *request)
{
    chrontel_put_field(request->image, RGBBP, 1);
    return chrontel_pass_through(request, MAX_PIXEL_CLOCK_HZ);
}

static uint32_t usual_clock_multiple(const struct chrontel_request *request)
{
    if (request->format->data_bus == CHRONTEL_DATA_BUS_3_WORDS) {
        return 3;
    }
    /* At 1X the chip latches on both edges, but BT.656 has a whole cycle for each byte. */
    return request->format->code == IDF_BT656 ? 2 : 1;
}

static bool takes_clock_multiple(const struct chrontel_format_spec *format, uint32_t multiple)
{
    return (multiple == 3) == (format->data_bus == CHRONTEL_DATA_BUS_3_WORDS) &&
           (multiple != 2 || format->data_bus != CHRONTEL_DATA_BUS_PARALLEL);
}

static chrontel_refusal plan_port(const struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;
    const struct chrontel_timing *const input = &request->report->input;
    const uint32_t in =
        board->clock_multiple != 0 ? board->clock_multiple : usual_clock_multiple(request);
    const uint32_t out = board->clock_out_multiple != 0 ? board->clock_out_multiple : in;
    uint8_t *const image = request->image;
    /* Only a master drives P-OUT. */
    const uint32_t fastest = chrontel_get_field(image, MASTER) != 0 && out > in ? out : in;

    if (!takes_clock_multiple(request->format, in)) {
        return CHRONTEL_UNSUPPORTED(CLOCK_MULTIPLE);
    }
    if (input->pixel_clock_hz * fastest > MAX_BUS_CLOCK_HZ) {
        return CHRONTEL_UNSUPPORTED(CLOCK_TOO_HIGH);
    }
    /* The relatives' interlaced modes are below the CH7003's range by design. */
    if (input->pixel_clock_hz < MIN_PIXEL_CLOCK_HZ &&
        (request->fixed_mode.flags & CHRONTEL_INTERLACED) == 0) {
        chrontel_warn(request, CHRONTEL_WARNING_CLOCK_RANGE);
    }
    chrontel_put_field(image, IDF, request->format->code);
    chrontel_put_field(image, XCM, in - 1);
    chrontel_put_field(image, PCM, out - 1);
    chrontel_put_field(image, MCP, !board->invert_clock);
    chrontel_put_field(image, DES, board->sync_source == CHRONTEL_SYNC_EMBEDDED);
    chrontel_put_field(image, SYO, board->sync_source == CHRONTEL_SYNC_FROM_CHIP);
    chrontel_put_field(image, VSP, input->vsync_positive);
    chrontel_put_field(image, HSP, input->hsync_positive);
    return CHRONTEL_ACCEPTED;
}

static void put_supplies_and_clock_output(const struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;
    uint8_t *const image = request->image;
    const uint32_t divider_x2 = board->buffered_clock_divider_x2;
    const bool analog_5v = (board->supplies & CHRONTEL_SUPPLY_PLL_ANALOG_3V3) == 0;

    if (divider_x2 != 0) {
        chrontel_put_field(image, SHF,
                           divider_x2 <= 10 ? divider_x2 - LEAST_DIVIDER_X2 : divider_x2 / 2);
        if (board->buffered_clock != CHRONTEL_BCO_VCO) {
            chrontel_warn(request, CHRONTEL_WARNING_NO_EFFECT);
        }
    }
    if (board->buffered_clock > CHRONTEL_BCO_CRYSTAL) {
        chrontel_put_field(image, SCO,
                           board->buffered_clock == CHRONTEL_BCO_VCO ? SCO_VCO : SCO_FIELD_ID);
    }
    chrontel_put_field(image, PLLS, analog_5v);
    chrontel_put_field(image, PLL5VA, analog_5v);
    chrontel_put_field(image, PLL5VD, (board->supplies & CHRONTEL_SUPPLY_PLL_DIGITAL_5V) != 0);
    chrontel_put_field(image, MEM5V, (board->supplies & CHRONTEL_SUPPLY_MEMORY_5V) != 0);
}

chrontel_refusal chrontel_ch7003_plan_board(struct chrontel_request *request)
{
    chrontel_put_field(request->image, PD, chrontel_ch7003_pd(request->report->dacs));
    put_supplies_and_clock_output(request);
    return plan_port(request);
}
