/* SPDX-License-Identifier: MIT */
/* What a chip says about itself, from the same tables that the planner uses. */
#include "driver_board.h"
#include "driver_outputs.h"
#include "plan_request.h"
#include <chrontel/host.h>

/* Sizes to list for a chip that takes any. */
static const uint16_t typical_sizes[][2] = {
    {220, 176}, {320, 240}, {512, 384}, {640, 400}, {640, 480}, {720, 400},
    {720, 480}, {720, 576}, {800, 480}, {800, 600}, {960, 720}, {1024, 600},
};

/* And for one that drives only a monitor. New ones go at the end, which keeps each one's index. */
static const uint16_t monitor_sizes[][2] = {
    {640, 480},  {800, 480},  {800, 600},  {1024, 768}, {1280, 1024}, {1400, 1050}, {1600, 1200},
    {1280, 720}, {1280, 800}, {1366, 768}, {1440, 900}, {1680, 1050}, {1920, 1080},
};

enum chrontel_status chrontel_get_chip_info(const struct chrontel_chip *chip,
                                            struct chrontel_chip_info *info)
{
    if (chip == NULL || info == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    *info = (struct chrontel_chip_info){
        .part = chip->part,
        .address = chip->address,
        .crystal_hz = chip->crystal_hz,
        .timing_rule = (enum chrontel_timing_rule)chip->timing_rule,
        .standards = chip->standards,
        .patterns = CHRONTEL_BIT(CHRONTEL_PATTERN_NONE) |
                    (chip->patterns != NULL ? chip->patterns->offered : 0U),
        .gpio_count = chip->gpio_inputs != 0 ? CHRONTEL_GPIO_PINS : 0,
        .page_count = chip->protocol.page_address != 0 ? 2 : 1,
        .register_count = chip->protocol.register_count,
    };
    for (uint32_t output = 0; output < CHRONTEL_OUTPUT_COUNT; output++) {
        if (chrontel_path_to(chip, output) == NULL) {
            continue;
        }
        info->outputs |= CHRONTEL_BIT(output);
        while ((chrontel_dacs_of(chip, &chrontel_default_board, output) >> info->dac_count) != 0) {
            info->dac_count++;
        }
    }
    for (size_t index = 0; index < chip->control_count; index++) {
        info->controls |= CHRONTEL_BIT(chip->controls[index].control);
    }
    return CHRONTEL_OK;
}

bool chrontel_list_formats(const struct chrontel_chip *chip, size_t index,
                           struct chrontel_format_info *info)
{
    if (chip == NULL || info == NULL || index >= chip->format_count) {
        return false;
    }
    info->format = (enum chrontel_format)chip->formats[index].format;
    info->data_bus = (enum chrontel_data_bus)chip->formats[index].data_bus;
    info->documented = chip->formats[index].evidence != CHRONTEL_UNKNOWN;
    return true;
}

static bool list_fixed_modes(const struct chrontel_fixed_modes *table, size_t index,
                             struct chrontel_mode *mode)
{
    if (index >= table->count) {
        return false;
    }

    const struct chrontel_fixed_mode *const fixed = &table->modes[index];

    *mode = (struct chrontel_mode){
        .input = chrontel_fixed_size(fixed),
        .standard = (fixed->flags & CHRONTEL_625_LINES) != 0 ? CHRONTEL_STANDARD_PAL
                                                             : CHRONTEL_STANDARD_NTSC,
        .scale = {CHRONTEL_NUMERATOR_OF(fixed), CHRONTEL_DENOMINATOR_OF(fixed)},
    };
    return true;
}

/* The typical sizes that the planner accepts, each as NTSC and as PAL. */
static bool list_typical_modes(const struct chrontel_chip *chip, size_t index,
                               struct chrontel_mode *mode)
{
    struct chrontel_workspace workspace;
    struct chrontel_request *const request =
        chrontel_new_request(&workspace, chip, NULL, mode, NULL);

    for (size_t candidate = 0; candidate < 2 * CHRONTEL_LENGTH(typical_sizes); candidate++) {
        *mode = (struct chrontel_mode){.standard = candidate % 2 == 0 ? CHRONTEL_STANDARD_NTSC
                                                                      : CHRONTEL_STANDARD_PAL};
        mode->input.h.active = typical_sizes[candidate / 2][0];
        mode->input.v.active = typical_sizes[candidate / 2][1];
        if (chrontel_run_planner(request) == CHRONTEL_OK && index-- == 0) {
            return true;
        }
    }
    return false;
}

bool chrontel_list_modes(const struct chrontel_chip *chip, size_t index, struct chrontel_mode *mode)
{
    if (chip == NULL || mode == NULL) {
        return false;
    }
    if (chip->fixed_modes != NULL) {
        return list_fixed_modes(chip->fixed_modes, index, mode);
    }
    if (chip->standards != 0) {
        return list_typical_modes(chip, index, mode);
    }
    if (index >= CHRONTEL_LENGTH(monitor_sizes)) {
        return false;
    }
    *mode = (struct chrontel_mode){
        .input = {.h.active = monitor_sizes[index][0], .v.active = monitor_sizes[index][1]}};
    return chrontel_get_monitor_timing(&mode->input, 0, CHRONTEL_BLANKING_NORMAL) == CHRONTEL_OK;
}
