/* SPDX-License-Identifier: MIT */
/* Between DRM's modes and the library's planner. Nothing here touches the bus. */
#include "encoder.h"

#include <drm/drm_edid.h>
#include <drm/drm_print.h>
#include <linux/device.h>

#define HZ_PER_KHZ 1000U

/* The size that a TV prefers, that a monitor without EDID is sure to show, and the most offered to
 * such a monitor. */
#define USUAL_WIDTH    640
#define USUAL_HEIGHT   480
#define LARGEST_WIDTH  1920
#define LARGEST_HEIGHT 1200

/* The picture's size with the overscan property at 0, in percent. */
#define SMALLEST_PICTURE 80U

#define SCAN_FLAGS                                                                                 \
    (DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC | DRM_MODE_FLAG_NVSYNC |   \
     DRM_MODE_FLAG_INTERLACE)

/* A request, and what the planner made of it. */
struct trial {
    struct chrontel_mode mode;
    struct chrontel_report report;
    enum chrontel_status status;
};

static struct chrontel_timing timing_from_drm(const struct drm_display_mode *from)
{
    return (struct chrontel_timing){
        .pixel_clock_hz = min_t(uint32_t, from->clock, U32_MAX / HZ_PER_KHZ) * HZ_PER_KHZ,
        .h = {from->hdisplay, from->hsync_start - from->hdisplay,
              from->hsync_end - from->hsync_start, from->htotal - from->hsync_end},
        .v = {from->vdisplay, from->vsync_start - from->vdisplay,
              from->vsync_end - from->vsync_start, from->vtotal - from->vsync_end},
        .hsync_positive = (from->flags & DRM_MODE_FLAG_PHSYNC) != 0,
        .vsync_positive = (from->flags & DRM_MODE_FLAG_PVSYNC) != 0,
        .interlaced = (from->flags & DRM_MODE_FLAG_INTERLACE) != 0,
    };
}

static void timing_to_drm(const struct chrontel_timing *from, struct drm_display_mode *to)
{
    to->clock = (int)DIV_ROUND_CLOSEST(from->pixel_clock_hz, HZ_PER_KHZ);
    to->hdisplay = from->h.active;
    to->hsync_start = to->hdisplay + from->h.front_porch;
    to->hsync_end = to->hsync_start + from->h.sync;
    to->htotal = to->hsync_end + from->h.back_porch;
    to->vdisplay = from->v.active;
    to->vsync_start = to->vdisplay + from->v.front_porch;
    to->vsync_end = to->vsync_start + from->v.sync;
    to->vtotal = to->vsync_end + from->v.back_porch;
    to->flags &= ~SCAN_FLAGS;
    to->flags |= from->hsync_positive ? DRM_MODE_FLAG_PHSYNC : DRM_MODE_FLAG_NHSYNC;
    to->flags |= from->vsync_positive ? DRM_MODE_FLAG_PVSYNC : DRM_MODE_FLAG_NVSYNC;
    to->flags |= from->interlaced ? DRM_MODE_FLAG_INTERLACE : 0;
    drm_mode_set_name(to);
    drm_mode_set_crtcinfo(to, CRTC_INTERLACE_HALVE_V);
}

static void begin_trial(const struct chrontel_drm *encoder, enum chrontel_output output,
                        enum chrontel_standard standard, struct trial *trial)
{
    *trial = (struct trial){.mode = encoder->blank_mode};
    trial->mode.output = output;
    trial->mode.standard = standard;
    /* Only NTSC has crawling dots, and the wish to freeze them must not rule out the others. */
    if (standard != CHRONTEL_STANDARD_DEFAULT && standard != CHRONTEL_STANDARD_NTSC &&
        standard != CHRONTEL_STANDARD_NTSC_J) {
        trial->mode.freeze_dot_crawl = false;
    }
}

static bool plan(const struct chrontel_drm *encoder, struct trial *trial)
{
    trial->status =
        chrontel_plan(encoder->chip, &encoder->board, &trial->mode, &trial->report, NULL);
    return trial->status == CHRONTEL_OK;
}

static bool try_timing(const struct chrontel_drm *encoder, const struct drm_display_mode *timing,
                       struct trial *trial)
{
    trial->mode.input = timing_from_drm(timing);
    return plan(encoder, trial);
}

/* Lets the library choose the timing, and then holds it to a clock that DRM can express. */
static bool try_size(const struct chrontel_drm *encoder, const struct chrontel_timing *size,
                     struct trial *trial)
{
    struct chrontel_timing *const input = &trial->mode.input;

    *input = (struct chrontel_timing){
        .h.active = size->h.active, .v.active = size->v.active, .interlaced = size->interlaced};
    trial->status =
        chrontel_suggest_timing(encoder->chip, &encoder->board, &trial->mode, &trial->report);
    if (trial->status != CHRONTEL_OK) {
        return false;
    }
    input->pixel_clock_hz = DIV_ROUND_CLOSEST(input->pixel_clock_hz, HZ_PER_KHZ) * HZ_PER_KHZ;
    return plan(encoder, trial);
}

/* Tries one of the modes that the board may have, the preferred one first. Count `index` up from 0
 * until it returns false, which leaves the trial as it was. */
static bool try_candidate(const struct chrontel_drm *encoder, size_t index, struct trial *trial)
{
    struct chrontel_mode listed = {.input = {.h.active = USUAL_WIDTH, .v.active = USUAL_HEIGHT}};

    if (encoder->timings != NULL) {
        if (index < encoder->timing_count) {
            try_timing(encoder, &encoder->timings[index], trial);
        }
        return index < encoder->timing_count;
    }
    if (index > 0 && !chrontel_list_modes(encoder->chip, index - 1, &listed)) {
        return false;
    }
    trial->mode.scale = listed.scale;
    try_size(encoder, &listed.input, trial);
    return true;
}

/* Finds the first mode of a standard. If it has none, the trial tells what was wrong with the first
 * whose size the chip takes. */
static bool try_standard(const struct chrontel_drm *encoder, enum chrontel_standard standard,
                         struct trial *result)
{
    struct trial trial;

    begin_trial(encoder, encoder->initial.output, standard, &trial);
    for (size_t index = 0; try_candidate(encoder, index, &trial); index++) {
        if (index == 0 || trial.status == CHRONTEL_OK ||
            result->report.cause == CHRONTEL_CAUSE_INPUT_SIZE ||
            result->report.cause == CHRONTEL_CAUSE_INTERLACE) {
            *result = trial;
        }
        if (trial.status == CHRONTEL_OK) {
            return true;
        }
    }
    return false;
}

int chrontel_drm_survey(struct chrontel_drm *encoder)
{
    struct trial trial = {.status = CHRONTEL_ERROR_UNSUPPORTED};
    struct trial in_pal = trial;

    if (!try_standard(encoder, encoder->initial.standard, &trial)) {
        /* A board that names no standard may have timings for 50 Hz alone. */
        if (encoder->initial.standard != CHRONTEL_STANDARD_DEFAULT ||
            !try_standard(encoder, CHRONTEL_STANDARD_PAL, &in_pal)) {
            return dev_err_probe(encoder->dev, chrontel_linux_kernel_errno(trial.status),
                                 "no mode suits this board: %s: %s\n",
                                 chrontel_status_name(trial.status),
                                 chrontel_cause_name(trial.report.cause));
        }
        trial = in_pal;
    }
    encoder->initial.output = trial.report.output;
    encoder->initial.standard = trial.report.standard;
    encoder->standards = BIT(trial.report.standard);
    for (int standard = CHRONTEL_STANDARD_DEFAULT + 1; standard < CHRONTEL_STANDARD_COUNT;
         standard++) {
        if (chrontel_drm_signal(encoder) == CHRONTEL_DRM_TV &&
            (encoder->info.standards & BIT(standard)) != 0 &&
            try_standard(encoder, standard, &trial)) {
            encoder->standards |= BIT(standard);
        }
    }
    return 0;
}

int chrontel_drm_add_modes(const struct chrontel_drm *encoder, struct drm_connector *connector,
                           enum chrontel_standard standard)
{
    struct trial trial;
    int count = 0;

    if (encoder->timings == NULL && chrontel_drm_signal(encoder) != CHRONTEL_DRM_TV) {
        /* VESA's timings, of which DRM keeps those that the chip takes. */
        count = drm_add_modes_noedid(connector, LARGEST_WIDTH, LARGEST_HEIGHT);
        drm_set_preferred_mode(connector, USUAL_WIDTH, USUAL_HEIGHT);
        return count;
    }
    begin_trial(encoder, encoder->initial.output, standard, &trial);
    for (size_t index = 0; try_candidate(encoder, index, &trial); index++) {
        struct drm_display_mode *const mode =
            trial.status == CHRONTEL_OK ? drm_mode_create(connector->dev) : NULL;

        if (mode != NULL) {
            timing_to_drm(&trial.report.input, mode);
            mode->type = DRM_MODE_TYPE_DRIVER;
            if (list_empty(&connector->probed_modes)) {
                mode->type |= DRM_MODE_TYPE_PREFERRED;
            }
            drm_mode_probed_add(connector, mode);
            count++;
        }
    }
    return count;
}

static enum drm_mode_status mode_status_of(enum chrontel_cause cause)
{
    switch (cause) {
    case CHRONTEL_CAUSE_CLOCK_TOO_LOW:
        return MODE_CLOCK_LOW;
    case CHRONTEL_CAUSE_CLOCK_TOO_HIGH:
        return MODE_CLOCK_HIGH;
    case CHRONTEL_CAUSE_FRAME_RATE:
        return MODE_VSYNC;
    case CHRONTEL_CAUSE_INTERLACE:
        return MODE_NO_INTERLACE;
    case CHRONTEL_CAUSE_FRAME_MEMORY:
        return MODE_MEM;
    case CHRONTEL_CAUSE_INPUT_SIZE:
        return MODE_BAD_WIDTH;
    default:
        return MODE_BAD;
    }
}

static void explain(const struct chrontel_drm *encoder, const struct drm_display_mode *timing,
                    const struct trial *trial)
{
    drm_dbg_kms(encoder->bridge.dev, "%s: %s as %s: %s: %s\n", dev_name(encoder->dev), timing->name,
                chrontel_standard_name(trial->mode.standard), chrontel_status_name(trial->status),
                chrontel_cause_name(trial->report.cause));
}

enum drm_mode_status chrontel_drm_find_standard(const struct chrontel_drm *encoder,
                                                const struct drm_display_mode *timing,
                                                enum chrontel_standard *standard)
{
    struct trial first;
    struct trial other;

    if ((timing->flags & (DRM_MODE_FLAG_DBLSCAN | DRM_MODE_FLAG_DBLCLK)) != 0 ||
        timing->vscan > 1) {
        return MODE_NO_DBLESCAN;
    }
    /* To the library, no blanking would mean that it is to choose some. */
    if (timing->htotal == timing->hdisplay) {
        return MODE_H_ILLEGAL;
    }
    *standard = encoder->initial.standard;
    begin_trial(encoder, encoder->initial.output, *standard, &first);
    if (try_timing(encoder, timing, &first)) {
        return MODE_OK;
    }
    for (*standard = 0; *standard < CHRONTEL_STANDARD_COUNT; (*standard)++) {
        begin_trial(encoder, encoder->initial.output, *standard, &other);
        if ((encoder->standards & BIT(*standard)) != 0 && try_timing(encoder, timing, &other)) {
            return MODE_OK;
        }
    }
    explain(encoder, timing, &first);
    return mode_status_of(first.report.cause);
}

/* A mode that belongs to another standard keeps its size and gets this standard's timing, so that
 * the standard can be changed by itself. */
static bool retime(const struct chrontel_drm *encoder, struct trial *trial)
{
    const struct chrontel_timing size = trial->mode.input;

    if (encoder->timings == NULL) {
        return try_size(encoder, &size, trial);
    }
    for (size_t index = 0; index < encoder->timing_count; index++) {
        const struct drm_display_mode *const timing = &encoder->timings[index];

        if (timing->hdisplay == size.h.active && timing->vdisplay == size.v.active &&
            try_timing(encoder, timing, trial)) {
            return true;
        }
    }
    return false;
}

/* The margins count pixels of the input. The result is never 0, which would mean the default. */
static uint16_t shrink(uint32_t size, uint32_t input, uint32_t margins, uint32_t overscan)
{
    const uint32_t percent =
        SMALLEST_PICTURE + (100 - SMALLEST_PICTURE) * overscan / CHRONTEL_DRM_FULL_SCALE;

    return max(size * (input - margins) / input * percent / 100, 1U);
}

static bool apply_margins(const struct chrontel_drm *encoder,
                          const struct chrontel_drm_settings *settings, struct trial *trial)
{
    const uint32_t across = settings->margins.left + settings->margins.right;
    const uint32_t down = settings->margins.top + settings->margins.bottom;
    struct chrontel_mode *const mode = &trial->mode;

    if (encoder->info.timing_rule == CHRONTEL_TIMING_FIXED_MODES ||
        (across == 0 && down == 0 && settings->overscan == CHRONTEL_DRM_FULL_SCALE)) {
        return true;
    }
    if (across >= mode->input.h.active || down >= mode->input.v.active) {
        trial->status = CHRONTEL_ERROR_BAD_ARGUMENT;
        trial->report.cause = CHRONTEL_CAUSE_PICTURE_SIZE;
        return false;
    }
    mode->picture_width =
        shrink(trial->report.picture_width, mode->input.h.active, across, settings->overscan);
    /* A frame-locked chip's height follows from the timing. */
    if (encoder->info.timing_rule == CHRONTEL_TIMING_FREE) {
        mode->picture_height =
            shrink(trial->report.picture_height, mode->input.v.active, down, settings->overscan);
    }
    if (chrontel_drm_signal(encoder) == CHRONTEL_DRM_SCALED) {
        mode->output_timing = trial->report.output_timing;
    }
    return plan(encoder, trial);
}

int chrontel_drm_plan_picture(const struct chrontel_drm *encoder,
                              const struct chrontel_drm_settings *settings,
                              struct drm_display_mode *timing, struct chrontel_drm_picture *picture)
{
    const struct drm_connector_tv_margins *const margins = &settings->margins;
    struct trial trial;

    begin_trial(encoder, settings->output, settings->standard, &trial);
    if (!(try_timing(encoder, timing, &trial) || retime(encoder, &trial)) ||
        !apply_margins(encoder, settings, &trial)) {
        explain(encoder, timing, &trial);
        return -EINVAL;
    }
    timing_to_drm(&trial.report.input, timing);
    picture->mode = trial.mode;
    memcpy(picture->controls, settings->controls, sizeof picture->controls);
    picture->controls[CHRONTEL_CONTROL_H_POSITION] =
        ((int32_t)margins->left - (int32_t)margins->right) / 2;
    picture->controls[CHRONTEL_CONTROL_V_POSITION] =
        ((int32_t)margins->bottom - (int32_t)margins->top) / 2;
    return 0;
}
