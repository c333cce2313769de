/* SPDX-License-Identifier: MIT */
/* The search over a host's clocks. Each timing rule offers a few shapes, which are totals with the
 * clock that suits them. Each shape is tried at each clock, and the planner judges it. */
#include "driver_board.h"
#include "plan_input.h"
#include "timing_limits.h"
#include "timing_lock.h"
#include "timing_rate.h"

#define LOCKED_PPM       100U
#define VESA_PPM         5000U
#define NO_LOCK_PPM      20000U
#define REFUSED_RATE_PPM 50000U
/* Lines within this share of the wanted count give about the wanted height. */
#define HEIGHT_SHARE 18U

/* A trial's rank: the lowest wins. Below the flags lies the clock's error in ppm; on a trial that
 * meets its rate, it is shifted to let the height break a tie. */
#define RANK_REFUSED      (UINT32_C(2) << 30)
#define RANK_OFF_RATE     (UINT32_C(1) << 30)
#define RANK_EACH_WARNING (UINT32_C(1) << 26)
#define RANK_OTHER_HEIGHT (UINT32_C(1) << 25)
#define RANK_EACH_PPM     UINT32_C(32)
#define NO_RANK           CHRONTEL_U32_MAX

struct search {
    struct chrontel_request request;
    const struct chrontel_host *host;
    struct chrontel_mode *mode; /* The caller's, in which the trials run to spare the stack. */
    struct chrontel_timing wanted;
    struct chrontel_timing best;
    uint32_t best_rank;
    uint32_t best_target_hz;
    uint32_t target_hz; /* The clock that suits the shape. */
    uint16_t best_choice;
    uint16_t
        usual_lines; /* Those that give the wanted height; 0 if the clock has no say in them. */
    uint16_t tolerance_ppm; /* 0: any rate will do. */
    bool reshaped;          /* The host's limits changed a monitor's standard totals. */
    bool best_is_reshaped;
    bool limits_bind;
    bool is_fast_enough; /* Some clock of the host's reaches a shape's. */
};

static uint32_t error_of(uint32_t clock_hz, uint32_t target_hz)
{
    const int32_t error = chrontel_ppm(clock_hz, target_hz);

    return (uint32_t)(error < 0 ? -error : error);
}

static bool has_clocks(const struct chrontel_host *host)
{
    return host->source_hz != 0 || host->clock_count != 0;
}

/* Whether a monitor gets the input's timing as it is. */
static bool passes_through(const struct chrontel_report *report)
{
    return chrontel_is_monitor(report->output) && report->output != CHRONTEL_OUTPUT_VGA;
}

/* Whether a trial is refused, or misses its rate by so much that it would be if that were named. */
static bool is_far_off(uint32_t rank)
{
    return rank > RANK_OFF_RATE + REFUSED_RATE_PPM;
}

/* Shape 0 is the first choice. After it come a monitor's reduced blanking, or the chip's modes. */
static bool has_shape(const struct search *search, uint32_t shape)
{
    const struct chrontel_request *const request = &search->request;

    if (shape == 0 || chrontel_has_totals(&search->wanted)) {
        return shape == 0;
    }
    if (chrontel_follows_rule(request, CHRONTEL_TIMING_FIXED_MODES)) {
        return shape <= request->chip->fixed_modes->count && search->mode->scale.numerator == 0 &&
               (search->best_rank >= RANK_REFUSED || has_clocks(search->host) ||
                search->wanted.pixel_clock_hz != 0);
    }
    return shape == 1 && chrontel_is_monitor(request->report->output) &&
           (is_far_off(search->best_rank) || search->best_is_reshaped ||
            (search->best_rank >= RANK_OFF_RATE && !search->is_fast_enough));
}

/* Asks the planner for its own totals and clock, those of one fixed mode after shape 0. */
static enum chrontel_status plan_freely(struct search *search, uint32_t shape)
{
    struct chrontel_mode *const mode = search->mode;
    const struct chrontel_scale scale = mode->scale;

    mode->input = search->wanted;
    mode->input.pixel_clock_hz = 0;
    if (shape != 0 && chrontel_follows_rule(&search->request, CHRONTEL_TIMING_FIXED_MODES)) {
        const struct chrontel_fixed_mode *const row =
            &search->request.chip->fixed_modes->modes[shape - 1];

        if (!chrontel_fixed_mode_suits(&search->request, row)) {
            return CHRONTEL_ERROR_UNSUPPORTED;
        }
        mode->scale =
            (struct chrontel_scale){CHRONTEL_NUMERATOR_OF(row), CHRONTEL_DENOMINATOR_OF(row)};
    }

    const enum chrontel_status status = chrontel_run_planner(&search->request);

    mode->scale = scale;
    return status;
}

/* For an input that a TV's rate binds. The planner has accepted it. */
static bool take_locked_shape(struct search *search)
{
    const struct chrontel_report *const report = search->request.report;
    struct chrontel_timing *const input = &search->mode->input;

    search->target_hz = report->ideal_pixel_clock_hz;
    search->tolerance_ppm = LOCKED_PPM;
    if (chrontel_has_totals(&search->wanted)) {
        return chrontel_host_can_make(input, search->host);
    }
    *input = report->input;

    const bool kept_totals = chrontel_conform_to_host(input, search->host);

    if (!chrontel_follows_rule(&search->request, CHRONTEL_TIMING_FRAME_LOCKED)) {
        return kept_totals;
    }
    if (has_clocks(search->host) || search->wanted.pixel_clock_hz != 0) {
        search->usual_lines = (uint16_t)chrontel_axis_total(&report->input.v);
    }
    search->target_hz =
        chrontel_field_locked_clock(&report->output_timing, chrontel_frame_pixels(input));
    return true;
}

/* For any other, whose totals are in the mode. */
static bool take_free_shape(struct search *search)
{
    const uint32_t rate = search->host->rate_millihertz;
    struct chrontel_timing *const input = &search->mode->input;

    search->tolerance_ppm = rate != 0 || passes_through(search->request.report) ? VESA_PPM : 0;
    if (chrontel_has_totals(&search->wanted)) {
        search->target_hz = rate != 0 ? chrontel_clock_of(input, rate) : input->pixel_clock_hz;
        return chrontel_host_can_make(input, search->host);
    }

    const uint32_t pixels = chrontel_frame_pixels(input);
    const bool kept_totals = chrontel_conform_to_host(input, search->host);

    search->reshaped = !kept_totals && passes_through(search->request.report);
    search->target_hz = input->pixel_clock_hz;
    if (rate != 0 || search->wanted.pixel_clock_hz == 0) {
        search->target_hz =
            chrontel_rescale(input->pixel_clock_hz, chrontel_frame_pixels(input), pixels);
    }
    return true;
}

/* Puts the shape's totals into the mode, from what plan_freely() left. */
static bool take_shape(struct search *search, uint32_t shape, enum chrontel_status status)
{
    const struct chrontel_report *const report = search->request.report;
    struct chrontel_timing *const input = &search->mode->input;
    const uint32_t rate = search->host->rate_millihertz;

    if (report->ideal_pixel_clock_hz != 0 ||
        (!chrontel_is_monitor(report->output) &&
         search->request.chip->timing_rule != CHRONTEL_TIMING_FREE)) {
        if (status != CHRONTEL_OK) {
            return false;
        }
        search->limits_bind = true;
        return take_locked_shape(search);
    }
    input->pixel_clock_hz = rate == 0 ? search->wanted.pixel_clock_hz : 0;
    if (!chrontel_has_totals(input) &&
        !chrontel_take_standard_input(&search->request, input, rate,
                                      (enum chrontel_blanking)shape)) {
        return false;
    }
    if (!chrontel_has_totals(input)) {
        input->h = report->input.h;
        input->v = report->input.v;
    }
    if (input->pixel_clock_hz == 0) {
        input->pixel_clock_hz = report->input.pixel_clock_hz;
    }
    search->limits_bind = chrontel_has_totals(input);
    return search->limits_bind && take_free_shape(search);
}

/* Gives the mode one of the host's clocks, and the rank that it has if the planner has nothing to
 * say against it. */
static uint32_t take_clock(struct search *search, uint32_t choice)
{
    const struct chrontel_timing *const raster =
        &chrontel_sdtv_rasters[search->request.has_625_lines];
    struct chrontel_timing *const input = &search->mode->input;
    uint32_t rank = 0;

    if (choice != 0) {
        input->pixel_clock_hz = chrontel_host_clock(search->host, choice);
    } else {
        input->pixel_clock_hz =
            search->wanted.pixel_clock_hz != 0 ? search->wanted.pixel_clock_hz : search->target_hz;
    }
    if (search->usual_lines != 0) {
        chrontel_lock_totals(search->mode, raster, search->host, search->usual_lines);
        (void)chrontel_conform_to_host(input, search->host);
        search->target_hz = chrontel_field_locked_clock(raster, chrontel_frame_pixels(input));
        rank = chrontel_distance(chrontel_axis_total(&input->v), search->usual_lines);
        rank = (rank > search->usual_lines / HEIGHT_SHARE ? RANK_OTHER_HEIGHT : 0) +
               (rank < RANK_EACH_PPM ? rank : RANK_EACH_PPM - 1);
    }

    const uint32_t error = error_of(input->pixel_clock_hz, search->target_hz);

    search->is_fast_enough |= input->pixel_clock_hz >= search->target_hz;
    if (error >= RANK_OTHER_HEIGHT / RANK_EACH_PPM ||
        (search->tolerance_ppm != 0 && error > search->tolerance_ppm)) {
        return RANK_OFF_RATE + (error < RANK_OFF_RATE ? error : RANK_OFF_RATE - 2);
    }
    return rank + error * RANK_EACH_PPM + (search->reshaped ? RANK_EACH_WARNING : 0);
}

/* Reduced blanking that misses its rate is no gain on a normal one that works, unless that is
 * far off and this is not. */
static bool is_needless_reduction(const struct search *search, uint32_t shape, uint32_t rank)
{
    return shape != 0 && chrontel_is_monitor(search->request.report->output) &&
           rank >= RANK_OFF_RATE && search->best_rank < RANK_REFUSED &&
           (is_far_off(rank) || !is_far_off(search->best_rank));
}

/* The planner would only refuse it, which takes far longer than this. */
static bool cannot_lock(const struct search *search, uint32_t rank)
{
    return search->tolerance_ppm == LOCKED_PPM && rank > RANK_OFF_RATE + NO_LOCK_PPM;
}

static void keep_if_best(struct search *search, uint32_t choice, uint32_t rank,
                         enum chrontel_status status)
{
    if (status != CHRONTEL_OK) {
        rank = RANK_REFUSED + (rank >= RANK_OFF_RATE ? rank - RANK_OFF_RATE
                                                     : rank % RANK_OTHER_HEIGHT / RANK_EACH_PPM);
    } else if (rank < RANK_OFF_RATE) {
        const struct chrontel_report *const report = search->request.report;

        /* A picture that was fitted to a box has to stay in it. */
        if (search->mode->picture_height != 0 &&
            report->picture_height > search->mode->picture_height) {
            rank |= RANK_OTHER_HEIGHT;
        }
        for (uint32_t rest = report->warnings; rest != 0; rest &= rest - 1) {
            rank += rank < RANK_OFF_RATE - RANK_EACH_WARNING ? RANK_EACH_WARNING : 0;
        }
    }
    if (rank < search->best_rank) {
        search->best_rank = rank;
        search->best = search->mode->input;
        search->best_target_hz = search->target_hz;
        search->best_choice = (uint16_t)choice;
        search->best_is_reshaped = search->reshaped;
    }
}

static enum chrontel_status refuse(struct chrontel_report *report, enum chrontel_status status,
                                   enum chrontel_cause cause)
{
    report->cause = cause;
    return status;
}

/* Adds what the planner can't know: how far the best timing is from the rate that was wanted. */
static enum chrontel_status judge_rate(const struct search *search, enum chrontel_status status)
{
    struct chrontel_report *const report = search->request.report;
    const uint32_t rate = search->host->rate_millihertz;

    if (report->ideal_pixel_clock_hz != 0) {
        return status == CHRONTEL_OK && rate != 0 &&
                       error_of(chrontel_rate_of(&search->best, report->ideal_pixel_clock_hz),
                                rate) > NO_LOCK_PPM
                   ? refuse(report, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_CAUSE_FRAME_RATE)
                   : status;
    }
    if (search->best_is_reshaped) {
        report->warnings |= CHRONTEL_WARNING_MADE_UP_TIMING;
    }
    if (search->tolerance_ppm == 0 || (rate == 0 && search->best_choice == 0)) {
        return status;
    }

    const uint32_t error = error_of(search->best.pixel_clock_hz, search->best_target_hz);

    report->ideal_pixel_clock_hz = search->best_target_hz;
    report->clock_error_ppm = chrontel_ppm(search->best.pixel_clock_hz, search->best_target_hz);
    if (error > VESA_PPM) {
        report->warnings |= CHRONTEL_WARNING_FRAME_RATE;
    }
    return status == CHRONTEL_OK && rate != 0 && error > REFUSED_RATE_PPM
               ? refuse(report, CHRONTEL_ERROR_UNSUPPORTED, CHRONTEL_CAUSE_FRAME_RATE)
               : status;
}

static bool chip_makes_clock(const struct chrontel_request *request)
{
    return chrontel_follows_rule(request, CHRONTEL_TIMING_FIXED_MODES) &&
           request->board->clock_role != CHRONTEL_CLOCK_SLAVE && request->crystal_hz != 0;
}

/* Settles the outcome, once the planner has had the best timing, or the wanted one if none was. */
static enum chrontel_status conclude(const struct search *search, enum chrontel_status status,
                                     struct chrontel_search_result *result)
{
    if (search->best_rank == NO_RANK) {
        if (search->limits_bind || status == CHRONTEL_OK) {
            status = refuse(&result->report, CHRONTEL_ERROR_UNSUPPORTED,
                            search->limits_bind ? CHRONTEL_CAUSE_SYNC_TIMING
                                                : CHRONTEL_CAUSE_INPUT_SIZE);
        }
    } else if (has_clocks(search->host) && chip_makes_clock(&search->request)) {
        status = refuse(&result->report, CHRONTEL_ERROR_BAD_ARGUMENT, CHRONTEL_CAUSE_CLOCK_ROLE);
    } else {
        status = judge_rate(search, status);
        result->divider = search->best_choice;
    }
    search->mode->input = status == CHRONTEL_OK ? result->report.input : search->wanted;
    return status;
}

enum chrontel_status chrontel_search_timing(const struct chrontel_chip *chip,
                                            const struct chrontel_board *board,
                                            const struct chrontel_host *host,
                                            struct chrontel_mode *mode,
                                            struct chrontel_search_result *result)
{
    uint8_t image[CHRONTEL_REGISTER_COUNT];
    struct search search = {
        .host = host != NULL ? host : &chrontel_unlimited_host, .mode = mode, .best_rank = NO_RANK};

    if (result == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    *result = (struct chrontel_search_result){.report.cause = chrontel_check_host(search.host)};
    if (chip == NULL || mode == NULL || result->report.cause != CHRONTEL_CAUSE_NONE) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    search.request.chip = chip;
    search.request.board = board != NULL ? board : &chrontel_default_board;
    search.request.mode = mode;
    search.request.report = &result->report;
    search.request.image = image;
    search.wanted = search.best = mode->input;
    for (uint32_t shape = 0; has_shape(&search, shape); shape++) {
        const struct chrontel_range choices = chrontel_host_choices(search.host);

        if (!take_shape(&search, shape, plan_freely(&search, shape))) {
            continue;
        }
        for (uint32_t choice = choices.least; choice <= choices.most; choice++) {
            const uint32_t rank = take_clock(&search, choice);

            if (rank < search.best_rank && !is_needless_reduction(&search, shape, rank)) {
                keep_if_best(&search, choice, rank,
                             cannot_lock(&search, rank) ? CHRONTEL_ERROR_UNSUPPORTED
                                                        : chrontel_run_planner(&search.request));
            }
        }
    }
    mode->input = search.best;
    return conclude(&search, chrontel_run_planner(&search.request), result);
}
