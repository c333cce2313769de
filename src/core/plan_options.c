/* SPDX-License-Identifier: MIT */
#include "plan_options.h"

/* The limit of an option that only counts as set or not. */
#define ANY_VALUE 0U

#define LAST_ENUM_OPTION  CHRONTEL_CAUSE_BUFFERED_CLOCK
#define FIRST_MODE_OPTION CHRONTEL_CAUSE_ORIENTATION

/* Where each of the board's options lies, and one past its largest value. The enums come first; the
 * rest are single bytes. */
#define OPTION(cause, member, limit)                                                               \
    [CHRONTEL_CAUSE_##cause] = {offsetof(struct chrontel_board, member), limit}

static const struct {
    uint8_t offset;
    uint8_t limit;
} board_options[FIRST_MODE_OPTION] = {
    OPTION(FORMAT, format, CHRONTEL_FORMAT_COUNT),
    OPTION(DATA_BUS, data_bus, CHRONTEL_DATA_BUS_COUNT),
    OPTION(ALIGNMENT, alignment, CHRONTEL_ALIGNMENT_COUNT),
    OPTION(COMPONENT_ORDER, component_order, CHRONTEL_ORDER_COUNT),
    OPTION(INPUT_LEVELS, input_levels, CHRONTEL_LEVELS_COUNT),
    OPTION(SYNC_SOURCE, sync_source, CHRONTEL_SYNC_SOURCE_COUNT),
    OPTION(SYNC_OUTPUT, sync_output, CHRONTEL_SYNC_OUTPUT_COUNT),
    OPTION(CLOCK_ROLE, clock_role, CHRONTEL_CLOCK_ROLE_COUNT),
    OPTION(SUBCARRIER_SOURCE, subcarrier_source, CHRONTEL_SUBCARRIER_SOURCE_COUNT),
    OPTION(TERMINATION, termination, CHRONTEL_TERMINATION_COUNT),
    OPTION(BUFFERED_CLOCK, buffered_clock, CHRONTEL_BCO_COUNT),
    OPTION(CLOCK_MULTIPLE, clock_multiple, 4),
    OPTION(CLOCK_OUT_MULTIPLE, clock_out_multiple, 4),
    OPTION(INVERT_CLOCK, invert_clock, ANY_VALUE),
    OPTION(INVERT_CLOCK_OUT, invert_clock_out, ANY_VALUE),
    OPTION(CLOCK_SKEW, clock_skew, ANY_VALUE),
    OPTION(REVERSE_BITS, reverse_bits, ANY_VALUE),
    OPTION(DE_ACTIVE_LOW, de_active_low, ANY_VALUE),
    OPTION(PIPELINE_DELAY, pipeline_delay, ANY_VALUE),
    OPTION(SUPPLIES, supplies, 2 * CHRONTEL_SUPPLY_CLOCK_OUT_3V3),
    OPTION(CVBS_DACS, cvbs_dacs, 1U << CHRONTEL_DAC_COUNT),
};

/* One enum takes another's bytes below. Small enums have one size, even where that is short. */
typedef uint8_t
    enums_have_one_size[sizeof(enum chrontel_format) == sizeof(enum chrontel_termination) ? 1 : -1];

static uint32_t board_option(const struct chrontel_board *board, size_t option)
{
    const uint8_t *const member = (const uint8_t *)board + board_options[option].offset;

    enum chrontel_format value = CHRONTEL_FORMAT_DEFAULT;

    if (option > LAST_ENUM_OPTION) {
        return *member;
    }
    for (size_t index = 0; index < sizeof value; index++) {
        ((uint8_t *)&value)[index] = member[index];
    }
    return (uint32_t)value;
}

static chrontel_refusal check_option(const struct chrontel_chip *chip, size_t option,
                                     uint32_t value, uint32_t limit)
{
    const uint16_t *const undocumented = chip->undocumented_choices;

    if (limit != ANY_VALUE && value >= limit) {
        return CHRONTEL_REFUSAL(CHRONTEL_ERROR_BAD_ARGUMENT, option);
    }

    const uint32_t choice = CHRONTEL_BIT(limit == ANY_VALUE ? 1 : value);

    /* The table of formats judges the first two together. */
    if (option <= CHRONTEL_CAUSE_DATA_BUS || (chip->choices[option] & choice) != 0) {
        return CHRONTEL_ACCEPTED;
    }
    return CHRONTEL_REFUSAL(undocumented != NULL && (undocumented[option] & choice) != 0
                                ? CHRONTEL_ERROR_UNDOCUMENTED
                                : CHRONTEL_ERROR_UNSUPPORTED,
                            option);
}

chrontel_refusal chrontel_check_options(struct chrontel_request *request)
{
    const struct chrontel_mode *const mode = request->mode;
    /* In the order of their causes. */
    const uint32_t mode_options[CHRONTEL_OPTION_LIMIT - FIRST_MODE_OPTION] = {
        (uint32_t)mode->rotation | mode->flip_horizontal | mode->flip_vertical,
        mode->freeze_dot_crawl,
        (uint32_t)mode->scale.numerator | mode->scale.denominator,
        (uint32_t)mode->custom.code | mode->custom.sampling_eighths,
        (uint32_t)mode->picture_width | mode->picture_height,
        chrontel_timing_is_given(&mode->output_timing),
    };
    chrontel_refusal refusal = (uint32_t)mode->rotation < CHRONTEL_ROTATION_COUNT
                                   ? CHRONTEL_ACCEPTED
                                   : CHRONTEL_INVALID(ORIENTATION);

    if (request->board->buffered_clock == CHRONTEL_BCO_DEFAULT &&
        (request->board->invert_buffered_clock || request->board->buffered_clock_divider_x2 != 0)) {
        return CHRONTEL_INVALID(BUFFERED_CLOCK);
    }
    for (size_t option = CHRONTEL_CAUSE_FORMAT;
         option < CHRONTEL_OPTION_LIMIT && refusal == CHRONTEL_ACCEPTED; option++) {
        const bool of_board = option < FIRST_MODE_OPTION;
        const uint32_t value = of_board ? board_option(request->board, option)
                                        : mode_options[option - FIRST_MODE_OPTION];

        if (value != 0) {
            refusal = check_option(request->chip, option, value,
                                   of_board ? board_options[option].limit : ANY_VALUE);
        }
    }
    return refusal;
}
