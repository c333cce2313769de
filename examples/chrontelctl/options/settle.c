/* SPDX-License-Identifier: MIT */
#include "settle.h"

#include "../timing_file/timing_file.h"
#include "../trial.h"
#include "../values.h"

#define EVERY_PORCH (BIT(PORCH_COUNT) - 1)

struct chrontel_range *limit_of(struct chrontel_host *host, uint32_t porch)
{
    struct chrontel_range *const limits[PORCH_COUNT] = {
        &host->h.front_porch, &host->h.sync, &host->h.back_porch,
        &host->v.front_porch, &host->v.sync, &host->v.back_porch,
    };

    return limits[porch];
}

static const char *contradiction_in(const struct request *request)
{
    const struct chrontel_mode *const mode = &request->mode;

    if (request->timing_file != NULL && has_blanking(&mode->input)) {
        return "give either --modeline or --timing-file";
    }
    if (request->timing_file == NULL && request->timing_name != NULL) {
        return "--timing-name needs --timing-file";
    }
    if (request->host.source_hz == 0 && request->host.dividers.least != 0) {
        return "--pclk-dividers needs --pclk-source, the clock that is divided";
    }
    if (request->host.source_hz != 0 &&
        (request->host.clock_count != 0 ||
         (mode->input.pixel_clock_hz != 0 && !has_blanking(&mode->input)))) {
        return "give either --pclk or --pclk-source";
    }
    if (request->out_mode.size.h.active != 0 && mode->output_timing.h.active != 0) {
        return "give either --out-mode or --out-modeline";
    }
    if (request->fitting == FITTING_NONE) {
        return request->aspect != CHRONTEL_ASPECT_DEFAULT ? "--aspect needs --fit" : NULL;
    }
    return (mode->picture_width | mode->picture_height) != 0 ||
                   (mode->scale.numerator != 0 && mode->custom.sampling_eighths == 0)
               ? "--fit chooses the picture's size; leave out --out-size and --scale"
               : NULL;
}

/* --mode only picks among the file's timings, and --pclk wins over its clock. */
static bool take_file(struct request *request)
{
    struct chrontel_timing *const input = &request->mode.input;
    const struct timing_choice choice = {request->timing_name, *input,
                                         request->host.rate_millihertz};
    struct file_timing found;
    struct text error = {0};

    if (!timing_file_read(request->timing_file, &choice, &found, &error)) {
        print_error("%s: %s", request->timing_file, error.chars);
        return false;
    }
    if (input->pixel_clock_hz != 0) {
        found.timing.pixel_clock_hz = input->pixel_clock_hz;
    }
    if (found.timing.pixel_clock_hz == 0 && !has_host_clocks(request)) {
        print_error("%s: the timing has no pixel clock (clock-frequency); give it with --pclk",
                    request->timing_file);
        return false;
    }
    if (found.de_active_low && !request->board.de_active_low) {
        print_warning("%s has de-active = <0>; add --de-low if that signal reaches the encoder",
                      request->timing_file);
    }
    *input = found.timing;
    request->host.rate_millihertz = 0;
    return true;
}

/* Six numbers make a whole timing, and fewer amend one. Otherwise each is a limit for the search.
 */
static bool take_typed_porches(struct request *request)
{
    struct chrontel_timing *const input = &request->mode.input;
    uint16_t *const parts[PORCH_COUNT] = {&input->h.front_porch, &input->h.sync,
                                          &input->h.back_porch,  &input->v.front_porch,
                                          &input->v.sync,        &input->v.back_porch};
    const bool is_whole = has_blanking(input) || request->typed_porches == EVERY_PORCH;

    if (is_whole && input->h.active == 0) {
        print_error("porches and syncs need the size as well, as in --mode 640x480");
        return false;
    }
    for (uint32_t porch = 0; porch < PORCH_COUNT; porch++) {
        struct chrontel_range *const limit = limit_of(&request->host, porch);

        if ((request->typed_porches & BIT(porch)) == 0) {
            continue;
        }
        if (limit->least == 0 && (!is_whole || porch % 3 == 1)) {
            print_error("a sync can't be 0, and a porch only if all six are given as numbers");
            return false;
        }
        if (is_whole) {
            *parts[porch] = limit->least;
            *limit = (struct chrontel_range){0};
        }
    }
    return true;
}

bool settle_timing(struct request *request)
{
    const char *const contradiction = contradiction_in(request);

    if (contradiction != NULL) {
        print_error("%s", contradiction);
        return false;
    }
    /* A host that has clocks to choose from is not waiting for the encoder's. */
    if (has_host_clocks(request) && request->chip != NULL &&
        info_of(request->chip).timing_rule == CHRONTEL_TIMING_FIXED_MODES &&
        request->board.clock_role == CHRONTEL_CLOCK_DEFAULT) {
        request->board.clock_role = CHRONTEL_CLOCK_SLAVE;
    }
    return (request->timing_file == NULL || take_file(request)) && take_typed_porches(request);
}
