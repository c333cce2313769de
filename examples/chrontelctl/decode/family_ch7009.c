/* SPDX-License-Identifier: MIT */
/* The parts on the CH7009's map: the CH7206A, CH7009 to CH7011, CH7017 to CH7019, and CH7301. */
#include "../planning.h"
#include "decoding.h"

#define CVBS_DACS   0x09U
#define SVIDEO_DACS 0x06U
#define ALL_DACS    0x0FU

#define POWER_REGISTER 0x49
#define POWER_DOWN     0x01
#define IDF_YCBCR      4

enum {
    VOF_YPBPR = 2,
    VOF_SCART = 3,
    ROUTE_SHARED = 0
};

static bool part_has(const struct decoding *decoding, uint32_t flags)
{
    return (decoding->fields.part_flags & flags) != 0;
}

static uint8_t dacs_on(const struct decoding *decoding)
{
    return (uint8_t)(~value_of(decoding, "PDDAC") & ((BIT(decoding->chip.dac_count)) - 1));
}

/* The PLL's settings tell only the band of the clock. If it is not the usual one, the clock and any
 * assumed size move to a common mode in that band. */
static void assume_band(struct decoding *decoding, struct picture *picture, uint16_t width,
                        uint16_t height)
{
    static const char *const witnesses[] = {"TPCP",      "TPD",        "TPF",  "FORWARD",
                                            "VCO_RANGE", "POST_SCALE", "PUMP", NULL};
    static const struct {
        uint16_t width;
        uint16_t height;
        uint32_t clock_hz;
    } bands[] = {{1024, 768, 65000000}, {1280, 1024, 108000000}, {1600, 1200, 162000000}};

    assume_input(decoding, picture, width, height);
    if (decoding->request->mode.input.pixel_clock_hz != 0 && picture == decoding->pictures) {
        return;
    }

    const struct chrontel_mode usual = picture->mode;

    for (size_t i = 0; count_disagreements(decoding, picture, witnesses) != 0; i++) {
        if (i == LENGTH(bands)) {
            picture->mode = usual;
            return;
        }
        if (picture->size_is_assumed) {
            assume_input(decoding, picture, bands[i].width, bands[i].height);
        }
        picture->mode.input.pixel_clock_hz = bands[i].clock_hz;
    }
}

/* 0 stands for the library's default, which is the most that a code of 0 can be given as. */
static uint16_t panel_time(const struct decoding *decoding, const struct picture *picture,
                           const char *name, uint32_t step_ms)
{
    const uint32_t steps = value_of(decoding, name);

    if (!is_known(decoding, name) || steps == value_in(decoding, &picture->planned, name)) {
        return 0;
    }
    return (uint16_t)((steps != 0 ? steps : 1) * step_ms);
}

static void deduce_panel(struct decoding *decoding, struct picture *picture)
{
    struct chrontel_panel *const panel = &decoding->board.panel;
    const uint16_t width = (uint16_t)value_of(decoding, "HAPO");
    const uint16_t height = (uint16_t)value_of(decoding, "VALO");
    const bool is_dual = value_of(decoding, "DUAL_LINK") != 0;

    picture->mode.output = CHRONTEL_OUTPUT_LVDS;
    if (value_of(decoding, "LVDS_PD") != 0) {
        picture->powered_down_by = "LVDS_PD";
    }
    if (is_known(decoding, "DUAL_LINK")) {
        panel->links = is_dual ? 2 : 1;
    }
    picture->size_is_assumed =
        !is_known(decoding, "HAPO") || !is_known(decoding, "VALO") || width == 0 || height == 0;
    if (!picture->size_is_assumed) {
        assume_band(decoding, picture, width, height);
    } else {
        assume_band(decoding, picture, is_dual ? 1280 : 1024, is_dual ? 1024 : 768);
    }
    panel->t1_ms = panel->t2_ms = panel->t3_ms = panel->t4_ms = panel->t5_ms = 0;
    plan_picture(decoding, picture);
    panel->t1_ms = panel_time(decoding, picture, "T1", 1);
    panel->t2_ms = panel_time(decoding, picture, "T2", 2);
    panel->t3_ms = panel_time(decoding, picture, "T3", 2);
    panel->t4_ms = panel_time(decoding, picture, "T4", 1);
    panel->t5_ms = panel_time(decoding, picture, "T5", 100);
}

static enum chrontel_output encoder_output(const struct decoding *decoding)
{
    const uint32_t dacs = dacs_on(decoding);

    if (value_of(decoding, "VOF") == VOF_YPBPR) {
        return part_has(decoding, ON_DVD) && dacs == ALL_DACS && value_of(decoding, "HDTV") == 0
                   ? CHRONTEL_OUTPUT_YPBPR_CVBS
                   : CHRONTEL_OUTPUT_YPBPR;
    }
    if (value_of(decoding, "VOF") == VOF_SCART) {
        return CHRONTEL_OUTPUT_SCART;
    }
    if ((dacs & SVIDEO_DACS) == SVIDEO_DACS || ((dacs & CVBS_DACS) == 0 && dacs != 0)) {
        return (dacs & CVBS_DACS) != 0 ? CHRONTEL_OUTPUT_CVBS_SVIDEO : CHRONTEL_OUTPUT_SVIDEO;
    }
    return (dacs & CVBS_DACS) == CVBS_DACS ? CHRONTEL_OUTPUT_DUAL_CVBS : CHRONTEL_OUTPUT_CVBS;
}

static void deduce_progressive(struct decoding *decoding, struct picture *picture)
{
    const bool is_576 = value_of(decoding, "IR") != 0;

    picture->mode.input = (struct chrontel_timing){
        .h.active = 720, .v.active = is_576 ? 576 : 480, .interlaced = true};
    picture->mode.standard = is_576 ? CHRONTEL_STANDARD_576P : CHRONTEL_STANDARD_480P;
    deduce_host_timing(decoding, picture);
}

static bool has_tv_mode(const struct decoding *decoding)
{
    struct chrontel_mode mode = {.output = CHRONTEL_OUTPUT_DEFAULT};

    return is_known(decoding, "IR") &&
           find_fixed_mode(decoding, value_of(decoding, "VOS") == 0, &mode);
}

static const char *powered_down_by(const struct decoding *decoding, enum chrontel_output output)
{
    if (value_of(decoding, "PD") != 0) {
        return "PD";
    }
    if (is_dvi(output) && is_known(decoding, "DVI_ON") && value_of(decoding, "DVI_ON") != 3) {
        return "DVI_ON";
    }
    if (output < CHRONTEL_OUTPUT_VGA && is_known(decoding, "TV_ON") &&
        value_of(decoding, "TV_ON") == 0) {
        return "TV_ON";
    }
    return NULL;
}

static void deduce_main_output(struct decoding *decoding, struct picture *picture)
{
    const bool bypass = value_of(decoding, "DACBP") != 0;
    /* While all is off, a set-up of the DVI PLL shows what was meant. */
    const bool means_dvi = !bypass || (value_of(decoding, "PD") != 0 && is_known(decoding, "TPCP"));
    const bool has_dvi = value_of(decoding, "DVI_ON") != 0 ||
                         (part_has(decoding, ON_DVI) && means_dvi &&
                          value_of(decoding, "TV_ON") == 0 && !has_tv_mode(decoding));

    picture->dacs_on = dacs_on(decoding);
    picture->size_is_assumed = has_dvi || bypass;
    if (has_dvi) {
        picture->mode.output =
            bypass && picture->dacs_on != 0 ? CHRONTEL_OUTPUT_DVI_VGA : CHRONTEL_OUTPUT_DVI;
        assume_band(decoding, picture, 1024, 768);
    } else if (bypass) {
        picture->mode.output = CHRONTEL_OUTPUT_VGA_BYPASS;
        assume_input(decoding, picture, 640, 480);
    } else {
        picture->mode.output = encoder_output(decoding);
        (value_of(decoding, "HDTV") != 0 ? deduce_progressive : deduce_fixed_mode)(decoding,
                                                                                   picture);
    }
    picture->powered_down_by = powered_down_by(decoding, picture->mode.output);
}

/* The simulated chips wake with any value there, but a CH7301 is known to start powered down. */
static void take_power_from_reset(struct decoding *decoding)
{
    struct register_file *const file = &decoding->read;

    if (file->form != REGISTER_FILE_WRITES || is_known(decoding, "PD")) {
        return;
    }
    if (part_has(decoding, ON_DVI)) {
        file->value[0][POWER_REGISTER] |= POWER_DOWN;
        file->known[0][POWER_REGISTER] |= POWER_DOWN;
    }
    if (part_has(decoding, ON_DVI) && part_has(decoding, ON_SCALER)) {
        add_note(decoding, "this part is taken to start powered down, as the CH7301 does");
    } else if (!part_has(decoding, ON_DVI) && !is_known(decoding, "VCO_RANGE")) {
        add_note(decoding, "register 0x49 is never written; if this part starts powered down, as a "
                           "CH7301 does, there is no picture until it is");
    }
}

/* A part with two outputs shows those that are on. With neither on, it shows the one that is set
 * up. */
static void deduce(struct decoding *decoding)
{
    take_power_from_reset(decoding);
    if (decoding->file->form == REGISTER_FILE_DUMP) {
        add_note(decoding, "a dump does not show which registers were written, so the offer leaves "
                           "out those that no output in use is known to need");
    }

    const bool tv_is_set = has_tv_mode(decoding) || value_of(decoding, "DACBP") != 0;
    const bool tv_is_on = tv_is_set && value_of(decoding, "PD") == 0 && dacs_on(decoding) != 0 &&
                          (!is_known(decoding, "TV_ON") || value_of(decoding, "TV_ON") != 0 ||
                           value_of(decoding, "DACBP") != 0);
    const bool panel_is_on = is_known(decoding, "LVDS_PD") && value_of(decoding, "LVDS_PD") == 0;
    const bool shows_panel = panel_is_on || (is_known(decoding, "VCO_RANGE") && !tv_is_set);

    if (is_known(decoding, "ROUTE")) {
        decoding->board.panel.shares_tv_port = value_of(decoding, "ROUTE") == ROUTE_SHARED;
    }
    if (is_known(decoding, "HPD_OFF") && !part_has(decoding, ON_SCALER)) {
        decoding->board.ignore_hot_plug = value_of(decoding, "HPD_OFF") != 0;
    }
    /* Progressive output has the boost whatever the board says. */
    if (is_known(decoding, "BGBST") && value_of(decoding, "HDTV") == 0) {
        decoding->board.boost_dacs = value_of(decoding, "BGBST") != 0;
    }
    if (tv_is_on || !shows_panel) {
        deduce_main_output(decoding, add_picture(decoding));
    }
    if (shows_panel) {
        deduce_panel(decoding, add_picture(decoding));
    }
}

static void examine(struct decoding *decoding, struct picture *picture)
{
    if (picture->mode.output < CHRONTEL_OUTPUT_VGA) {
        examine_fixed_mode(decoding, picture);
    }
    if (value_of(decoding, "IDF") == IDF_YCBCR && decoding->format == CHRONTEL_FORMAT_DEFAULT) {
        decoding->format = CHRONTEL_FORMAT_YCBCR422;
    }
    if (!is_panel(picture)) {
        return;
    }
    if (is_known(decoding, "DUAL_LINK")) {
        add_fact(picture, "Links:", "%u", decoding->board.panel.links);
    }
    if (is_known(decoding, "HAPI") && is_known(decoding, "HAPO") &&
        value_of(decoding, "HAPI") != value_of(decoding, "HAPO")) {
        add_note(decoding,
                 "the input is %u wide and the panel %u, which matters only to the undocumented "
                 "up-scaler",
                 (unsigned)value_of(decoding, "HAPI"), (unsigned)value_of(decoding, "HAPO"));
    }
}

static bool is_between(struct place at, uint8_t first, uint8_t last)
{
    return at.address >= first && at.address <= last;
}

static bool is_in_use(const struct decoding *decoding, struct place at)
{
    const enum chrontel_output first = decoding->pictures[0].mode.output;

    if (is_between(at, 0x1C, 0x22)) {
        return first != CHRONTEL_OUTPUT_LVDS;
    }
    if (is_between(at, 0x00, 0x10)) {
        return first < CHRONTEL_OUTPUT_VGA;
    }
    if (is_dvi(first)) {
        return at.address == 0x23 || is_between(at, 0x31, 0x37) || at.address == 0x56;
    }
    return is_panel(&decoding->pictures[decoding->picture_count - 1]) &&
           (at.address == 0x53 || is_between(at, 0x63, 0x7F));
}

const struct family ch7009_family = {ch7009_fields, deduce, examine, is_in_use};
