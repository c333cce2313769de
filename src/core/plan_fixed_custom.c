/* SPDX-License-Identifier: MIT */
#include "plan_fixed_custom.h"

#include "plan_fixed_choice.h"

/* The subcarrier needs over two samples a cycle, and its increment's divisor has to fit 32 bits. */
#define MIN_LINE_SAMPLES 600U
#define MAX_LINE_SAMPLES 8191U

/* Input pixels in half a TV line. These keep the PLL within 1/2 to 8 times the crystal. */
#define MIN_PIXELS 256U
#define MAX_PIXELS 3600U

chrontel_refusal chrontel_choose_fixed_or_custom_mode(struct chrontel_request *request)
{
    const struct chrontel_mode *const wanted = request->mode;
    const uint32_t numerator = wanted->scale.numerator;
    const uint32_t denominator = wanted->scale.denominator;
    const uint32_t h_total = chrontel_axis_total(&wanted->input.h);
    const uint32_t samples_x4 = h_total * denominator * wanted->custom.sampling_eighths;

    if ((request->options & CHRONTEL_OPTION(CUSTOM_MODE)) == 0) {
        return chrontel_choose_fixed_mode(request);
    }
    if (numerator == 0 || numerator > 15 || denominator == 0 || denominator > 15) {
        return CHRONTEL_INVALID(SCALE);
    }

    const uint32_t samples = samples_x4 / (4 * numerator);
    const uint32_t pixels = h_total * denominator / numerator;

    if (wanted->input.interlaced || samples * 4 * numerator != samples_x4 ||
        samples < MIN_LINE_SAMPLES || samples > MAX_LINE_SAMPLES) {
        return CHRONTEL_INVALID(CUSTOM_MODE);
    }
    if (chrontel_axis_total(&wanted->input.v) * numerator !=
            (request->has_625_lines ? 625U : 525U) * denominator ||
        !chrontel_has_totals(&wanted->input) || pixels < MIN_PIXELS || pixels > MAX_PIXELS) {
        return CHRONTEL_INVALID(TOTALS);
    }
    /* These chips take YCbCr as 4:2:2, in which two pixels share their colour. */
    if (request->is_ycbcr && wanted->input.h.active % 2 != 0) {
        chrontel_warn(request, CHRONTEL_WARNING_INPUT_SIZE);
    }
    request->fixed_mode.h_total = (uint16_t)h_total;
    request->fixed_mode.code = wanted->custom.code;
    request->fixed_mode.scale = (uint8_t)(numerator * 16 + denominator);
    request->fixed_mode.sampling_eighths = wanted->custom.sampling_eighths;
    request->fixed_mode.flags =
        request->has_625_lines ? CHRONTEL_BY_ANALOGY | CHRONTEL_625_LINES : CHRONTEL_BY_ANALOGY;
    return CHRONTEL_ACCEPTED;
}
