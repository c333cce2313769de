/* SPDX-License-Identifier: MIT */
/* Options that are several numbers. */
#include <inttypes.h>

#include "../values.h"
#include "option.h"

static bool parse_timing(const struct option *option, const char *word, struct request *request)
{
    const char *const problem = parse_modeline(word, member_of(option, request));

    if (problem != NULL) {
        reject_value(option, word, problem);
        print_hint("for example \"25.175 640 656 752 800 480 490 492 525 -hsync -vsync\"");
    }
    return problem == NULL;
}

static void echo_timing(const struct option *option, const struct request *request,
                        struct text *text)
{
    const struct chrontel_timing *const timing = const_member_of(option, request);

    if (has_blanking(timing)) {
        append_option_name(option, text);
        append(text, "\"");
        append_modeline(text, timing);
        append(text, "\"");
    }
}

static void append_axis_c(struct text *text, char name, const struct chrontel_axis *axis)
{
    append(text, "        .%c = {.active = %u", name, axis->active);
    if (chrontel_axis_total(axis) != axis->active) {
        append(text, ", .front_porch = %u, .sync = %u, .back_porch = %u", axis->front_porch,
               axis->sync, axis->back_porch);
    }
    append(text, "},\n");
}

static void echo_timing_c(const struct option *option, const struct request *request,
                          struct text *text)
{
    const struct chrontel_timing *const timing = const_member_of(option, request);

    if (timing->h.active == 0) {
        return;
    }
    append(text, "{\n");
    if (timing->pixel_clock_hz != 0) {
        append(text, "        .pixel_clock_hz = %" PRIu32 ",\n", timing->pixel_clock_hz);
    }
    append_axis_c(text, 'h', &timing->h);
    append_axis_c(text, 'v', &timing->v);
    append(text, "%s%s%s    }", timing->hsync_positive ? "        .hsync_positive = true,\n" : "",
           timing->vsync_positive ? "        .vsync_positive = true,\n" : "",
           timing->interlaced ? "        .interlaced = true,\n" : "");
}

const struct option_kind modeline_kind = {parse_timing, echo_timing, echo_timing_c, NULL};

static bool read_size(const struct option *option, const char *word, struct chrontel_timing *size,
                      uint32_t *rate_millihertz)
{
    if (!parse_size(word, size, rate_millihertz)) {
        return reject_value(option, word,
                            "expected a size such as 640x480, 720x576i, 1024x768@75 or 720p50");
    }
    return *rate_millihertz == 0 || (*rate_millihertz >= 10000 && *rate_millihertz <= 400000) ||
           reject_value(option, word, "the rate has to be from 10 to 400 Hz");
}

static void echo_size(const struct option *option, const struct chrontel_timing *size,
                      uint32_t rate_millihertz, struct text *text)
{
    if (size->h.active != 0 && (!has_blanking(size) || rate_millihertz != 0)) {
        append_option_name(option, text);
        append_size(text, size);
        if (rate_millihertz != 0) {
            append(text, "@");
            append_rate(text, rate_millihertz);
        }
    }
}

static bool parse_input_size(const struct option *option, const char *word, struct request *request)
{
    struct chrontel_timing *const input = &request->mode.input;
    const struct chrontel_timing before = *input;

    return read_size(option, word, input, &request->host.rate_millihertz) &&
           (!has_blanking(&before) || same_size(input, &before) ||
            reject_value(option, word, "--modeline has another size or scan"));
}

static void echo_input_size(const struct option *option, const struct request *request,
                            struct text *text)
{
    echo_size(option, &request->mode.input, request->host.rate_millihertz, text);
}

const struct option_kind size_kind = {parse_input_size, echo_input_size, NULL, NULL};

static bool parse_out_mode(const struct option *option, const char *word, struct request *request)
{
    return read_size(option, word, &request->out_mode.size, &request->out_mode.rate_millihertz);
}

static void echo_out_mode(const struct option *option, const struct request *request,
                          struct text *text)
{
    echo_size(option, &request->out_mode.size, request->out_mode.rate_millihertz, text);
}

const struct option_kind out_mode_kind = {parse_out_mode, echo_out_mode, NULL, NULL};

static bool parse_scale(const struct option *option, const char *word, struct request *request)
{
    int32_t parts[2] = {0, 1};

    if (parse_list(word, '/', UINT8_MAX, parts, 2) == 0 || parts[0] == 0 || parts[1] == 0) {
        return reject_value(option, word, "expected a fraction such as 7/8");
    }
    request->mode.scale = (struct chrontel_scale){(uint8_t)parts[0], (uint8_t)parts[1]};
    return true;
}

static void echo_scale(const struct option *option, const struct request *request,
                       struct text *text)
{
    if (request->mode.scale.numerator != 0) {
        append_option_name(option, text);
        append(text, "%u/%u", request->mode.scale.numerator, request->mode.scale.denominator);
    }
}

static void echo_scale_c(const struct option *option, const struct request *request,
                         struct text *text)
{
    const struct chrontel_scale *const scale = const_member_of(option, request);

    if (scale->numerator != 0) {
        append(text, "{.numerator = %u, .denominator = %u}", scale->numerator, scale->denominator);
    }
}

const struct option_kind scale_kind = {parse_scale, echo_scale, echo_scale_c, NULL};

static bool parse_custom(const struct option *option, const char *word, struct request *request)
{
    int32_t parts[2];

    if (parse_list(word, ':', UINT8_MAX, parts, 2) != 2 || parts[1] == 0) {
        return reject_value(option, word, "expected CODE:EIGHTHS, such as 0x6a:8");
    }
    request->mode.custom = (struct chrontel_custom_mode){(uint8_t)parts[0], (uint8_t)parts[1]};
    return true;
}

static void echo_custom(const struct option *option, const struct request *request,
                        struct text *text)
{
    if (request->mode.custom.sampling_eighths != 0) {
        append_option_name(option, text);
        append(text, "0x%02x:%u", request->mode.custom.code, request->mode.custom.sampling_eighths);
    }
}

static void echo_custom_c(const struct option *option, const struct request *request,
                          struct text *text)
{
    const struct chrontel_custom_mode *const custom = const_member_of(option, request);

    if (custom->sampling_eighths != 0) {
        append(text, "{.code = 0x%02x, .sampling_eighths = %u}", custom->code,
               custom->sampling_eighths);
    }
}

const struct option_kind custom_kind = {parse_custom, echo_custom, echo_custom_c, NULL};

static bool parse_picture_size(const struct option *option, const char *word,
                               struct request *request)
{
    int32_t parts[2];

    if (parse_list(word, 'x', UINT16_MAX, parts, 2) != 2) {
        return reject_value(option, word, "expected a size such as 1350x460");
    }
    request->mode.picture_width = (uint16_t)parts[0];
    request->mode.picture_height = (uint16_t)parts[1];
    return true;
}

static void echo_picture_size(const struct option *option, const struct request *request,
                              struct text *text)
{
    if (request->mode.picture_width != 0 || request->mode.picture_height != 0) {
        append_option_name(option, text);
        append(text, "%ux%u", request->mode.picture_width, request->mode.picture_height);
    }
}

static void echo_picture_size_c(const struct option *option, const struct request *request,
                                struct text *text)
{
    (void)option;
    if (request->mode.picture_width != 0 || request->mode.picture_height != 0) {
        append(text, "%u,\n    .picture_height = %u", request->mode.picture_width,
               request->mode.picture_height);
    }
}

const struct option_kind picture_size_kind = {parse_picture_size, echo_picture_size,
                                              echo_picture_size_c, NULL};

static bool parse_override(const struct option *option, const char *word, struct request *request)
{
    int32_t parts[4];
    const size_t count = parse_list(word, ':', UINT8_MAX, parts, LENGTH(parts));

    if (count < 3) {
        return reject_value(option, word, "expected [PAGE:]REG:MASK:VALUE, such as 0x0d:0x80:0x80");
    }
    if ((parts[count - 1] & ~parts[count - 2]) != 0) {
        return reject_value(option, word, "the value has bits outside the mask");
    }
    if (request->board.override_count == MAX_OVERRIDES) {
        return reject_value(option, word, "too many overrides");
    }
    request->board.overrides = request->overrides;
    request->overrides[request->board.override_count++] =
        (struct chrontel_override){.page = count == 4 ? (uint8_t)parts[0] : 0,
                                   .address = (uint8_t)parts[count - 3],
                                   .mask = (uint8_t)parts[count - 2],
                                   .value = (uint8_t)parts[count - 1]};
    return true;
}

static void echo_overrides(const struct option *option, const struct request *request,
                           struct text *text)
{
    for (size_t index = 0; index < request->board.override_count; index++) {
        const struct chrontel_override *const entry = &request->board.overrides[index];

        append_option_name(option, text);
        if (entry->page != 0) {
            append(text, "%u:", entry->page);
        }
        append(text, "0x%02x:0x%02x:0x%02x", entry->address, entry->mask, entry->value);
    }
}

static void echo_overrides_c(const struct option *option, const struct request *request,
                             struct text *text)
{
    (void)option;
    if (request->board.override_count != 0) {
        append(text, "%zu,\n    .overrides = overrides", request->board.override_count);
    }
}

const struct option_kind override_kind = {parse_override, echo_overrides, echo_overrides_c, NULL};
