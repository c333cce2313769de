/* SPDX-License-Identifier: MIT */
/* The host is as the user describes it. The offer follows it, and the registers are held to it. */
#include "../planning.h"
#include "../values.h"
#include "decoding.h"

bool has_given_polarity(const struct decoding *decoding)
{
    const struct request *const request = decoding->request;

    return has_blanking(&request->mode.input) || request->h_polarity != POLARITY_UNSTATED ||
           request->v_polarity != POLARITY_UNSTATED;
}

static bool is_positive(enum polarity polarity, bool otherwise)
{
    return polarity != POLARITY_UNSTATED ? polarity == POLARITY_POSITIVE : otherwise;
}

/* With its frame memory, a CH7026 needs only the active size to agree. */
static bool has_frame_memory(const struct decoding *decoding, const struct picture *picture)
{
    return find_field(&decoding->fields, "MEMINIT") != NULL &&
           picture->mode.output != CHRONTEL_OUTPUT_VGA_BYPASS;
}

static void take_given_syncs(struct decoding *decoding, struct picture *picture)
{
    const struct request *const request = decoding->request;
    const struct chrontel_timing *const given = &request->mode.input;
    struct chrontel_timing *const input = &picture->mode.input;
    const struct chrontel_timing found = *input;
    const struct chrontel_timing *const syncs = has_blanking(given) ? given : &found;

    if (has_same_raster(given, input)) {
        input->h = given->h;
        input->v = given->v;
        if (!plan_picture(decoding, picture)) {
            *input = found;
        }
    }
    input->hsync_positive = is_positive(request->h_polarity, syncs->hsync_positive);
    input->vsync_positive = is_positive(request->v_polarity, syncs->vsync_positive);
}

/* A clock that the library refuses still goes to the simulated chip, but not into the options. */
static void take_given_clock(struct decoding *decoding, struct picture *picture)
{
    const uint32_t given_hz = decoding->request->mode.input.pixel_clock_hz;
    const uint32_t found_hz = picture->mode.input.pixel_clock_hz;

    if (given_hz == 0 ||
        (value_of(decoding, "MASTER") != 0 && picture->mode.output < CHRONTEL_OUTPUT_VGA)) {
        return;
    }
    picture->mode.input.pixel_clock_hz = given_hz;
    if (plan_picture(decoding, picture)) {
        picture->clock_source = "as given";
        return;
    }

    const enum chrontel_cause cause = picture->report.cause;

    picture->mode.input.pixel_clock_hz = found_hz;
    if (plan_picture(decoding, picture)) {
        add_finding(
            decoding, CHRONTEL_SIM_FRAME_RATE,
            "the pixel clock of %.6f MHz does not suit these registers (%s); %.6f MHz would",
            given_hz / 1e6, chrontel_cause_name(cause), picture->report.input.pixel_clock_hz / 1e6);
    }
}

void take_given_host(struct decoding *decoding, struct picture *picture)
{
    take_given_syncs(decoding, picture);
    take_given_clock(decoding, picture);
}

void connect_given_host(const struct decoding *decoding, struct chrontel_timing *host)
{
    const struct chrontel_timing *const given = &decoding->request->mode.input;
    const uint32_t clock_hz =
        given->pixel_clock_hz != 0 ? given->pixel_clock_hz : host->pixel_clock_hz;
    /* The simulated chip is stricter about the totals than a known board is. */
    const bool will_do = has_frame_memory(decoding, decoding->pictures) && same_size(given, host);

    *host = has_blanking(given) && !will_do ? *given : *host;
    host->pixel_clock_hz = clock_hz;
}

static void examine_polarity(struct decoding *decoding, const struct picture *picture)
{
    bool differs = false;

    FOR_EACH_FIELD(decoding, field) {
        differs = differs || (usual_reason(field) == REASON_POLARITY &&
                              field_differs(field, decoding->file, &picture->planned));
    }
    if (!differs || decoding->board.sync_source == CHRONTEL_SYNC_EMBEDDED) {
        return;
    }
    if (is_dvi(picture->mode.output) || has_frame_memory(decoding, picture)) {
        add_note(decoding, "a sync has the other polarity than the host's; boards have a picture "
                           "on this output all the same");
    } else {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "a sync has the other polarity than the host's, which shifts the picture");
    }
}

void examine_host(struct decoding *decoding, const struct picture *picture)
{
    const struct chrontel_timing *const given = &decoding->request->mode.input;
    const struct chrontel_timing *const expected = &picture->report.input;
    const enum chrontel_format format = decoding->request->board.format;

    if (format != CHRONTEL_FORMAT_DEFAULT && format != decoding->format) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "the host sends %s, but the registers and the offer are for another format",
                    chrontel_format_name(format));
    }
    if (has_given_polarity(decoding)) {
        examine_polarity(decoding, picture);
    }
    if (given->h.active == 0) {
        return;
    }
    if (given->h.active != expected->h.active || given->v.active != expected->v.active) {
        add_finding(decoding, CHRONTEL_SIM_WRONG_SIZE,
                    "the host sends %ux%u, but the registers are for %ux%u", given->h.active,
                    given->v.active, expected->h.active, expected->v.active);
    } else if (has_blanking(given) && !has_same_raster(given, expected)) {
        struct text words = {0};

        append(&words, "the host's totals are %ux%u, but the registers are for %ux%u",
               (unsigned)chrontel_axis_total(&given->h), (unsigned)chrontel_axis_total(&given->v),
               (unsigned)chrontel_axis_total(&expected->h),
               (unsigned)chrontel_axis_total(&expected->v));
        if (has_frame_memory(decoding, picture)) {
            add_note(decoding,
                     "%s, and so is the offer; the frame memory needs only the size to agree",
                     words.chars);
        } else {
            add_finding(decoding, CHRONTEL_SIM_WRONG_TOTALS, "%s", words.chars);
        }
    }
}
