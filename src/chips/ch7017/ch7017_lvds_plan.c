/* SPDX-License-Identifier: MIT */
/* The LVDS transmitter's planner. */
#include "ch7017_family.h"

#define HIGH_BAND_FROM_HZ   UINT32_C(100000000)
#define TOP_BAND_ABOVE_HZ   UINT32_C(160000000)
#define GANGED_MAX_CLOCK_HZ UINT32_C(330000000)
#define MAX_PANEL_SIDE      2047U

/* The datasheet gives no floor. This is that of FPD-Link receivers. */
#define MIN_LINK_CLOCK_HZ UINT32_C(20000000)

/* The datasheet's range for T5 ends here, though vendors write 900 ms. */
#define DOCUMENTED_T5_MS 400U

/* The divider fields are codes with no known formula, given for these bands. */
struct band {
    uint8_t dividers;
    uint8_t vco;
    uint8_t filter;
    uint8_t switches;
};

/* clang-format off */
#define BAND(links, feed_forward, vco_range, post_scale, charge_pump, loop_filter) { \
    PLL_ALWAYS_SET | CH7017_BITS(FEEDBACK, KNOWN_FEEDBACK) | CH7017_BITS(FEED_FORWARD, feed_forward), \
    PLL_ALWAYS_SET | CH7017_BITS(VCO_RANGE, vco_range) | CH7017_BITS(POST_SCALE, post_scale), \
    CH7017_BITS(LOOP_FILTER, loop_filter), \
    CH7017_BITS(LINKS_ON, links) | CH7017_BITS(CHARGE_PUMP, charge_pump), \
}
/* clang-format on */

static const struct band low_single_link = BAND(LINK_A, 13, 2, 3, 0, 1);
static const struct band high_single_link = BAND(LINK_A, 3, 1, 13, 3, 3);
static const struct band dual_link = BAND(BOTH_LINKS, 3, 2, 13, 3, 3);

/* SiS's changes for 1600x1200. */
#define TOP_BAND_CHARGE_PUMP 6U
#define TOP_BAND_VENDOR_C    0x1AU

static void put_links(const struct chrontel_request *request)
{
    const uint32_t clock_hz = request->report->input.pixel_clock_hz;
    const bool high_band = clock_hz >= HIGH_BAND_FROM_HZ;
    const bool dual =
        request->board->panel.links != 0 ? request->board->panel.links == 2 : high_band;
    const struct band *const single_link = high_band ? &high_single_link : &low_single_link;
    const struct band *const band = dual ? &dual_link : single_link;
    uint8_t *const image = request->image;

    /* No driver runs one link in the high band, and two links get a mix of vendors' values. */
    if (dual || high_band) {
        chrontel_mark_inferred(request);
    }
    if (clock_hz < (dual ? 2 * MIN_LINK_CLOCK_HZ : MIN_LINK_CLOCK_HZ)) {
        chrontel_warn(request, CHRONTEL_WARNING_CLOCK_RANGE);
    }
    chrontel_put_field(image, DUAL_LINK, dual);
    chrontel_put_field(image, LINKS_POWERED, dual ? BOTH_LINKS : LINK_A);
    image[LVDS_PLL_DIVIDERS] = band->dividers;
    image[LVDS_PLL_VCO] = band->vco;
    image[LVDS_PLL_FILTER] = band->filter;
    image[OUTPUT_SWITCHES] = band->switches;
    if (clock_hz > TOP_BAND_ABOVE_HZ) {
        chrontel_put_field(image, CHARGE_PUMP, TOP_BAND_CHARGE_PUMP);
        image[LVDS_VENDOR_C] = TOP_BAND_VENDOR_C;
    }
}

static chrontel_refusal plan_encoding(const struct chrontel_panel *panel, uint8_t *image)
{
    const bool is_24bit = panel->format != CHRONTEL_PANEL_18BIT;

    if ((uint32_t)panel->format >= CHRONTEL_PANEL_FORMAT_COUNT ||
        (uint32_t)panel->dither >= CHRONTEL_DITHER_COUNT || panel->links > 2 ||
        (is_24bit && panel->dither > CHRONTEL_DITHER_NONE)) {
        return CHRONTEL_INVALID(PANEL);
    }

    const bool dithers = !is_24bit && panel->dither != CHRONTEL_DITHER_NONE;

    image[LVDS_ENCODING] =
        (uint8_t)(CH7017_BITS(LVDS_24BIT, is_24bit) |
                  CH7017_BITS(OPENLDI, panel->format == CHRONTEL_PANEL_24BIT_OPENLDI) |
                  CH7017_BITS(DITHER_OFF, !dithers) |
                  CH7017_BITS(DITHER_2D, dithers && panel->dither != CHRONTEL_DITHER_1D));
    return CHRONTEL_ACCEPTED;
}

/* A code of n gives n steps or n + 1, so rounding up is safe either way. */
static uint32_t steps(uint16_t wanted_ms, uint32_t usual_ms, uint32_t step_ms)
{
    return ((wanted_ms != 0 ? wanted_ms : usual_ms) + step_ms - 1) / step_ms;
}

static chrontel_refusal plan_delays(const struct chrontel_request *request)
{
    const struct chrontel_panel *const panel = &request->board->panel;
    uint8_t *const image = request->image;
    /* What does not fit a field is left over. */
    uint32_t excess = chrontel_put_field(
        image, T1_HIGH, chrontel_put_field(image, T1_LOW, steps(panel->t1_ms, 50, 1)));

    excess |= chrontel_put_field(image, T2, steps(panel->t2_ms, 220, 2));
    excess |= chrontel_put_field(image, T3, steps(panel->t3_ms, 220, 2));
    excess |= chrontel_put_field(image, T4_HIGH,
                                 chrontel_put_field(image, T4_LOW, steps(panel->t4_ms, 50, 1)));
    excess |= chrontel_put_field(image, T5, steps(panel->t5_ms, 900, 100));
    if (panel->t5_ms > DOCUMENTED_T5_MS) {
        chrontel_mark_inferred(request);
    }
    return excess != 0 ? CHRONTEL_UNSUPPORTED(PANEL_DELAY) : CHRONTEL_ACCEPTED;
}

static bool differs(uint16_t wanted, uint16_t actual)
{
    return wanted != 0 && wanted != actual;
}

static chrontel_refusal plan_timing(struct chrontel_request *request)
{
    struct chrontel_report *const report = request->report;
    const struct chrontel_timing *const input = &report->input;
    const struct chrontel_mode *const mode = request->mode;
    const chrontel_refusal refusal = chrontel_pass_through(request, GANGED_MAX_CLOCK_HZ);

    if (refusal != CHRONTEL_ACCEPTED) {
        return refusal;
    }
    if (input->pixel_clock_hz > CH7017_MAX_PIXEL_CLOCK_HZ) {
        return CHRONTEL_UNDOCUMENTED(CLOCK_TOO_HIGH);
    }
    if (input->interlaced) {
        return CHRONTEL_UNSUPPORTED(INTERLACE);
    }
    if ((input->h.active | input->v.active) > MAX_PANEL_SIDE) {
        return CHRONTEL_UNSUPPORTED(INPUT_SIZE);
    }
    if (differs(mode->picture_width, input->h.active) ||
        differs(mode->picture_height, input->v.active) ||
        (chrontel_timing_is_given(&mode->output_timing) &&
         (mode->output_timing.h.active != input->h.active ||
          mode->output_timing.v.active != input->v.active))) {
        return (request->chip->traits & CH7017_UP_SCALER) != 0 ? CHRONTEL_UNDOCUMENTED(UP_SCALER)
                                                               : CHRONTEL_UNSUPPORTED(UP_SCALER);
    }
    return CHRONTEL_ACCEPTED;
}

/* The board describes port D1. Where D2's format and clock are set is not public. */
static chrontel_refusal choose_port(struct chrontel_request *request)
{
    const uint32_t port_options = CHRONTEL_OPTION(INPUT_LEVELS) | CHRONTEL_OPTION(CLOCK_MULTIPLE) |
                                  CHRONTEL_OPTION(INVERT_CLOCK) | CHRONTEL_OPTION(CLOCK_SKEW);
    uint8_t *const image = request->image;

    if (!request->board->panel.shares_tv_port) {
        if (((request->options & port_options) | request->format->code) != 0) {
            chrontel_warn(request, CHRONTEL_WARNING_NO_EFFECT);
        }
        image[MISCELLANEOUS] = CH7017_BITS(ROUTE, ROUTE_SEPARATE);
        image[CLOCK_MODE] = CH7017_USUAL_CLOCK_MODE;
        return CHRONTEL_ACCEPTED;
    }
    request->path += CH7017_PANEL_ON_D1;
    image[MISCELLANEOUS] = CH7017_BITS(ROUTE, ROUTE_SHARED);
    if (request->is_ycbcr) {
        return CHRONTEL_UNSUPPORTED(FORMAT);
    }
    return request->board->sync_source != CHRONTEL_SYNC_FROM_HOST
               ? CHRONTEL_UNSUPPORTED(SYNC_SOURCE)
               : CHRONTEL_ACCEPTED;
}

static chrontel_refusal plan_panel(struct chrontel_request *request)
{
    const struct chrontel_timing *const input = &request->report->input;
    uint8_t *const image = request->image;
    const chrontel_refusal refusal = plan_encoding(&request->board->panel, image);

    if ((request->chip->traits & CH7017_UP_SCALER) != 0) {
        chrontel_put_split(image, INPUT_WIDTH_HIGH, INPUT_WIDTH_LOW, input->h.active);
        chrontel_put_split(image, PANEL_WIDTH_HIGH, PANEL_WIDTH_LOW, input->h.active);
        chrontel_put_split(image, PANEL_HEIGHT_HIGH, PANEL_HEIGHT_LOW, input->v.active);
    }
    put_links(request);
    /* The first path of a pair, from which the image started, lacks this row. */
    image[INPUT_CLOCK] = 0;
    chrontel_put_field(image, LVDS_PD, 0);
    image[PANEL_CONTROL] = CHRONTEL_MASK_OF(BACKLIGHT | PANEL_ON);
    return refusal == CHRONTEL_ACCEPTED ? plan_delays(request) : refusal;
}

const chrontel_step chrontel_ch7017_lvds_steps[] = {plan_timing, plan_panel,
                                                    chrontel_ch7017_plan_port, choose_port, NULL};
