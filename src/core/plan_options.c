/* SPDX-License-Identifier: MIT */
#include "plan_options.h"

/* The count of an option for which every value is valid. */
#define ANY_VALUE     0U
#define LARGEST_VALUE 15U

#define LAST_ENUM_OPTION  CHRONTEL_OPTION_BUFFERED_CLOCK
#define FIRST_MODE_OPTION CHRONTEL_OPTION_ORIENTATION

#define AT(member) offsetof(struct chrontel_board, member)

static const struct {
    uint8_t cause;
    uint8_t offset; /* In the board. */
    uint8_t count;  /* One past the largest valid value. */
} options[CHRONTEL_OPTION_COUNT] = {
    [CHRONTEL_OPTION_YCBCR] = {CHRONTEL_CAUSE_FORMAT, 0, ANY_VALUE},
    [CHRONTEL_OPTION_ALIGNMENT] = {CHRONTEL_CAUSE_ALIGNMENT, AT(alignment),
                                   CHRONTEL_ALIGNMENT_COUNT},
    [CHRONTEL_OPTION_COMPONENT_ORDER] = {CHRONTEL_CAUSE_COMPONENT_ORDER, AT(component_order),
                                         CHRONTEL_ORDER_COUNT},
    [CHRONTEL_OPTION_INPUT_LEVELS] = {CHRONTEL_CAUSE_INPUT_LEVELS, AT(input_levels),
                                      CHRONTEL_LEVELS_COUNT},
    [CHRONTEL_OPTION_SYNC_SOURCE] = {CHRONTEL_CAUSE_SYNC_SOURCE, AT(sync_source),
                                     CHRONTEL_SYNC_SOURCE_COUNT},
    [CHRONTEL_OPTION_SYNC_OUTPUT] = {CHRONTEL_CAUSE_SYNC_OUTPUT, AT(sync_output),
                                     CHRONTEL_SYNC_OUTPUT_COUNT},
    [CHRONTEL_OPTION_CLOCK_ROLE] = {CHRONTEL_CAUSE_CLOCK_ROLE, AT(clock_role),
                                    CHRONTEL_CLOCK_ROLE_COUNT},
    [CHRONTEL_OPTION_SUBCARRIER_SOURCE] = {CHRONTEL_CAUSE_SUBCARRIER_SOURCE, AT(subcarrier_source),
                                           CHRONTEL_SUBCARRIER_SOURCE_COUNT},
    [CHRONTEL_OPTION_TERMINATION] = {CHRONTEL_CAUSE_TERMINATION, AT(termination),
                                     CHRONTEL_TERMINATION_COUNT},
    [CHRONTEL_OPTION_BUFFERED_CLOCK] = {CHRONTEL_CAUSE_BUFFERED_CLOCK, AT(buffered_clock),
                                        CHRONTEL_BCO_COUNT},
    [CHRONTEL_OPTION_CLOCK_MULTIPLE] = {CHRONTEL_CAUSE_CLOCK_MULTIPLE, AT(clock_multiple), 4},
    [CHRONTEL_OPTION_CLOCK_OUT_MULTIPLE] = {CHRONTEL_CAUSE_CLOCK_OUT_MULTIPLE,
                                            AT(clock_out_multiple), 4},
    [CHRONTEL_OPTION_INVERT_CLOCK] = {CHRONTEL_CAUSE_INVERT_CLOCK, AT(invert_clock), ANY_VALUE},
    [CHRONTEL_OPTION_INVERT_CLOCK_OUT] = {CHRONTEL_CAUSE_INVERT_CLOCK_OUT, AT(invert_clock_out),
                                          ANY_VALUE},
    [CHRONTEL_OPTION_CLOCK_SKEW] = {CHRONTEL_CAUSE_CLOCK_SKEW, AT(clock_skew), ANY_VALUE},
    [CHRONTEL_OPTION_REVERSE_BITS] = {CHRONTEL_CAUSE_REVERSE_BITS, AT(reverse_bits), ANY_VALUE},
    [CHRONTEL_OPTION_DE_ACTIVE_LOW] = {CHRONTEL_CAUSE_DE_ACTIVE_LOW, AT(de_active_low), ANY_VALUE},
    [CHRONTEL_OPTION_PIPELINE_DELAY] = {CHRONTEL_CAUSE_PIPELINE_DELAY, AT(pipeline_delay),
                                        ANY_VALUE},
    [CHRONTEL_OPTION_SUPPLIES] = {CHRONTEL_CAUSE_SUPPLIES, AT(supplies),
                                  2 * CHRONTEL_SUPPLY_CLOCK_OUT_3V3},
    [CHRONTEL_OPTION_CVBS_DACS] = {CHRONTEL_CAUSE_CVBS_DACS, AT(cvbs_dacs),
                                   1U << CHRONTEL_DAC_COUNT},
    [CHRONTEL_OPTION_BCO_DIVIDER] = {CHRONTEL_CAUSE_BUFFERED_CLOCK, AT(buffered_clock_divider_x2),
                                     ANY_VALUE},
    [CHRONTEL_OPTION_INVERT_BCO] = {CHRONTEL_CAUSE_BUFFERED_CLOCK, AT(invert_buffered_clock),
                                    ANY_VALUE},
    [CHRONTEL_OPTION_DAC_BOOST] = {CHRONTEL_CAUSE_DAC_BOOST, AT(boost_dacs), ANY_VALUE},
    [CHRONTEL_OPTION_HOT_PLUG] = {CHRONTEL_CAUSE_HOT_PLUG, AT(ignore_hot_plug), ANY_VALUE},
    [CHRONTEL_OPTION_ORIENTATION] = {CHRONTEL_CAUSE_ORIENTATION, 0, ANY_VALUE},
    [CHRONTEL_OPTION_DOT_CRAWL] = {CHRONTEL_CAUSE_DOT_CRAWL, 0, ANY_VALUE},
    [CHRONTEL_OPTION_SCALE] = {CHRONTEL_CAUSE_SCALE, 0, ANY_VALUE},
    [CHRONTEL_OPTION_CUSTOM_MODE] = {CHRONTEL_CAUSE_CUSTOM_MODE, 0, ANY_VALUE},
    [CHRONTEL_OPTION_PICTURE_SIZE] = {CHRONTEL_CAUSE_PICTURE_SIZE, 0, ANY_VALUE},
    [CHRONTEL_OPTION_OUTPUT_TIMING] = {CHRONTEL_CAUSE_OUTPUT_TIMING, 0, ANY_VALUE},
};

/* One enum takes another's bytes below. Small enums have one size, even where that is short. */
typedef uint8_t
    enums_have_one_size[sizeof(enum chrontel_format) == sizeof(enum chrontel_termination) ? 1 : -1];

static uint32_t board_option(const struct chrontel_board *board, size_t option)
{
    const uint8_t *const member = (const uint8_t *)board + options[option].offset;
    enum chrontel_format value = CHRONTEL_FORMAT_DEFAULT;

    if (option > LAST_ENUM_OPTION) {
        return *member;
    }
    for (size_t index = 0; index < sizeof value; index++) {
        ((uint8_t *)&value)[index] = member[index];
    }
    return (uint32_t)value;
}

static uint32_t mode_options(const struct chrontel_mode *mode)
{
    uint32_t set = 0;

    if (((uint32_t)mode->rotation | mode->flip_horizontal | mode->flip_vertical) != 0) {
        set |= CHRONTEL_OPTION(ORIENTATION);
    }
    if (mode->freeze_dot_crawl) {
        set |= CHRONTEL_OPTION(DOT_CRAWL);
    }
    if ((mode->scale.numerator | mode->scale.denominator) != 0) {
        set |= CHRONTEL_OPTION(SCALE);
    }
    if ((mode->custom.code | mode->custom.sampling_eighths) != 0) {
        set |= CHRONTEL_OPTION(CUSTOM_MODE);
    }
    if ((mode->picture_width | mode->picture_height) != 0) {
        set |= CHRONTEL_OPTION(PICTURE_SIZE);
    }
    return chrontel_timing_is_given(&mode->output_timing) ? set | CHRONTEL_OPTION(OUTPUT_TIMING)
                                                          : set;
}

static enum chrontel_status judge(const struct chrontel_request *request, size_t option,
                                  uint32_t value)
{
    const struct chrontel_path *const *const paths = request->chip->paths;

    if (options[option].count != ANY_VALUE && value >= options[option].count) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    for (const struct chrontel_option_limit *limit = request->path->limits; limit->status != 0;
         limit++) {
        if (limit->option == option &&
            (limit->allowed & CHRONTEL_BIT(value < LARGEST_VALUE ? value : LARGEST_VALUE)) == 0) {
            return (enum chrontel_status)limit->status;
        }
    }
    for (size_t index = 0; index < CHRONTEL_LENGTH(request->chip->paths); index++) {
        if (paths[index] != NULL && (paths[index]->options & CHRONTEL_BIT(option)) != 0) {
            return CHRONTEL_OK;
        }
    }
    return CHRONTEL_ERROR_UNSUPPORTED;
}

chrontel_refusal chrontel_check_options(struct chrontel_request *request)
{
    const struct chrontel_board *const board = request->board;

    if (board->buffered_clock == CHRONTEL_BCO_DEFAULT &&
        (board->invert_buffered_clock || board->buffered_clock_divider_x2 != 0)) {
        return CHRONTEL_INVALID(BUFFERED_CLOCK);
    }
    if ((uint32_t)request->mode->rotation >= CHRONTEL_ROTATION_COUNT) {
        return CHRONTEL_INVALID(ORIENTATION);
    }
    if ((uint32_t)board->format >= CHRONTEL_FORMAT_COUNT) {
        return CHRONTEL_INVALID(FORMAT);
    }
    if ((uint32_t)board->data_bus >= CHRONTEL_DATA_BUS_COUNT) {
        return CHRONTEL_INVALID(DATA_BUS);
    }
    request->options = mode_options(request->mode);
    for (size_t option = CHRONTEL_OPTION_YCBCR + 1; option < CHRONTEL_OPTION_COUNT; option++) {
        const uint32_t value = option < FIRST_MODE_OPTION ? board_option(board, option)
                                                          : (request->options >> option) % 2;

        if (value != 0) {
            const enum chrontel_status status = judge(request, option, value);

            if (status != CHRONTEL_OK) {
                return CHRONTEL_REFUSAL(status, options[option].cause);
            }
            request->options |= CHRONTEL_BIT(option);
        }
    }
    return CHRONTEL_ACCEPTED;
}

chrontel_refusal chrontel_check_path_options(const struct chrontel_request *request)
{
    uint32_t lacking = (request->options | (request->is_ycbcr ? CHRONTEL_OPTION(YCBCR) : 0)) &
                       ~request->path->options;

    if ((request->options & request->path->ignored_options) != 0) {
        chrontel_warn(request, CHRONTEL_WARNING_NO_EFFECT);
    }
    for (size_t option = 0; lacking != 0; option++, lacking /= 2) {
        if (lacking % 2 != 0) {
            return CHRONTEL_REFUSAL(CHRONTEL_ERROR_UNSUPPORTED, options[option].cause);
        }
    }
    return CHRONTEL_ACCEPTED;
}
