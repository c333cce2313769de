/* SPDX-License-Identifier: MIT */
#include "requests.h"

#include "rig.h"

#include <stdio.h>
#include <string.h>

struct member {
    const char *name;
    size_t offset;
    size_t size;
    uint32_t limit; /* One past its largest plausible value; 2 marks a bool. */
};

#define MEMBER(type, name, limit)                                                                  \
    {                                                                                              \
#name, offsetof(struct type, name), sizeof(((struct type *)NULL)->name), limit             \
    }
#define BOARD(name, limit)    MEMBER(chrontel_board, name, limit)
#define MODE(name, limit)     MEMBER(chrontel_mode, name, limit)
#define TIMING(member, limit) MODE(input.member, limit), MODE(output_timing.member, limit)

static const struct member board_members[] = {
    BOARD(allow_bursts, 2),
    BOARD(crystal_hz, 70000000),
    BOARD(format, CHRONTEL_FORMAT_COUNT),
    BOARD(data_bus, CHRONTEL_DATA_BUS_COUNT),
    BOARD(alignment, CHRONTEL_ALIGNMENT_COUNT),
    BOARD(component_order, CHRONTEL_ORDER_COUNT),
    BOARD(input_levels, CHRONTEL_LEVELS_COUNT),
    BOARD(sync_source, CHRONTEL_SYNC_SOURCE_COUNT),
    BOARD(reverse_bits, 2),
    BOARD(de_active_low, 2),
    BOARD(pipeline_delay, 256),
    BOARD(clock_role, CHRONTEL_CLOCK_ROLE_COUNT),
    BOARD(subcarrier_source, CHRONTEL_SUBCARRIER_SOURCE_COUNT),
    BOARD(clock_multiple, 4),
    BOARD(clock_out_multiple, 4),
    BOARD(invert_clock, 2),
    BOARD(invert_clock_out, 2),
    BOARD(clock_skew, 8),
    BOARD(termination, CHRONTEL_TERMINATION_COUNT),
    BOARD(cvbs_dacs, 16),
    BOARD(sync_output, CHRONTEL_SYNC_OUTPUT_COUNT),
    BOARD(buffered_clock, CHRONTEL_BCO_COUNT),
    BOARD(buffered_clock_divider_x2, 15),
    BOARD(invert_buffered_clock, 2),
    BOARD(supplies, 16),
    BOARD(boost_dacs, 2),
    BOARD(ignore_hot_plug, 2),
    BOARD(allow_full_power_down, 2),
    BOARD(panel.format, CHRONTEL_PANEL_FORMAT_COUNT),
    BOARD(panel.dither, CHRONTEL_DITHER_COUNT),
    BOARD(panel.links, 3),
    BOARD(panel.shares_tv_port, 2),
    BOARD(panel.t1_ms, 512),
    BOARD(panel.t2_ms, 255),
    BOARD(panel.t3_ms, 255),
    BOARD(panel.t4_ms, 512),
    BOARD(panel.t5_ms, 6301),
};

static const struct member mode_members[] = {
    TIMING(pixel_clock_hz, 170000000),
    TIMING(h.active, 1400),
    TIMING(h.front_porch, 300),
    TIMING(h.sync, 200),
    TIMING(h.back_porch, 300),
    TIMING(v.active, 1100),
    TIMING(v.front_porch, 100),
    TIMING(v.sync, 70),
    TIMING(v.back_porch, 100),
    TIMING(hsync_positive, 2),
    TIMING(vsync_positive, 2),
    TIMING(interlaced, 2),
    MODE(standard, CHRONTEL_STANDARD_COUNT),
    MODE(output, CHRONTEL_OUTPUT_COUNT),
    MODE(scale.numerator, 9),
    MODE(scale.denominator, 11),
    MODE(picture_width, 2000),
    MODE(picture_height, 1100),
    MODE(rotation, CHRONTEL_ROTATION_COUNT),
    MODE(flip_horizontal, 2),
    MODE(flip_vertical, 2),
    MODE(freeze_dot_crawl, 2),
};

static uint32_t extreme_value(struct random *random)
{
    const uint32_t power_of_two = (uint32_t)(UINT64_C(1) << random_below(random, 33));
    return random_one_in(random, 4) ? random_next(random)
                                    : power_of_two + random_below(random, 5) - 2U;
}

static void change(struct random *random, void *object, const struct member *member, bool wildly)
{
    const uint32_t value =
        wildly && member->limit != 2 ? extreme_value(random) : random_below(random, member->limit);
    const uint16_t half = (uint16_t)value;
    uint8_t *const place = (uint8_t *)object + member->offset;

    if (member->size == sizeof value) {
        memcpy(place, &value, sizeof value);
    } else if (member->size == sizeof half) {
        memcpy(place, &half, sizeof half);
    } else {
        *place = (uint8_t)value;
    }
}

static void change_board(struct random *random, struct chrontel_board *board, bool wildly)
{
    change(random, board, &board_members[random_below(random, LENGTH(board_members))], wildly);
}

static void change_mode(struct random *random, struct chrontel_mode *mode, bool wildly)
{
    change(random, mode, &mode_members[random_below(random, LENGTH(mode_members))], wildly);
}

void spoil_board(struct random *random, struct chrontel_board *board)
{
    change_board(random, board, true);
}

void spoil_mode(struct random *random, struct chrontel_mode *mode)
{
    change_mode(random, mode, true);
}

static uint32_t value_of(const void *object, const struct member *member)
{
    const uint8_t *const place = (const uint8_t *)object + member->offset;
    uint32_t whole = *place;
    uint16_t half = 0;

    if (member->size == sizeof whole) {
        memcpy(&whole, place, sizeof whole);
    } else if (member->size == sizeof half) {
        memcpy(&half, place, sizeof half);
        whole = half;
    }
    return whole;
}

static void name_those_of(char *words, size_t size, const void *object,
                          const struct member *members, size_t count)
{
    for (const struct member *member = members; member < members + count; member++) {
        const size_t length = strlen(words);

        if (value_of(object, member) != 0) {
            snprintf(words + length, size - length, " %s=%u", member->name,
                     value_of(object, member));
        }
    }
}

void name_members(char *words, size_t size, const struct chrontel_board *board,
                  const struct chrontel_mode *mode)
{
    words[0] = '\0';
    name_those_of(words, size, board, board_members, LENGTH(board_members));
    name_those_of(words, size, mode, mode_members, LENGTH(mode_members));
}

const struct chrontel_chip *random_chip(struct random *random)
{
    uint32_t count = 0;
    while (chrontel_all_chips[count] != NULL) {
        count++;
    }
    return chrontel_all_chips[random_below(random, count)];
}

struct chrontel_board random_board(struct random *random, const struct chrontel_chip *chip)
{
    struct chrontel_board board = {.allow_bursts = random_one_in(random, 2)};
    struct chrontel_format_info format;

    if (chrontel_list_formats(chip, random_below(random, 12), &format) && format.documented) {
        board.format = format.format;
        board.data_bus = format.data_bus;
    }
    if (random_one_in(random, 8)) {
        board.crystal_hz = CHRONTEL_NO_CRYSTAL;
    }
    for (uint32_t changes = random_below(random, 5); changes > 0; changes--) {
        change_board(random, &board, false);
    }
    return board;
}

/* A member of the set, or 0 for the default. */
static uint32_t random_member(struct random *random, uint32_t set, uint32_t limit)
{
    uint32_t member = random_below(random, limit);
    while (member > 0 && !in_set(set, member)) {
        member--;
    }
    return member;
}

static struct chrontel_mode random_listed_mode(struct random *random,
                                               const struct chrontel_chip *chip)
{
    struct chrontel_mode mode = {0};
    size_t index = random_below(random, 40);
    while (!chrontel_list_modes(chip, index, &mode) && index > 0) {
        index /= 2;
    }
    return mode;
}

/* Gives the mode a timing of the host's own, with the totals that the chip asks for. */
static void spell_out(struct random *random, const struct chrontel_timing *planned,
                      struct chrontel_timing *input)
{
    struct chrontel_axis *const axes[2] = {&input->h, &input->v};

    *input = *planned;
    for (size_t index = 0; index < LENGTH(axes); index++) {
        const uint32_t porches = (uint32_t)axes[index]->front_porch + axes[index]->back_porch;

        axes[index]->front_porch = (uint16_t)random_below(random, porches + 1);
        axes[index]->back_porch = (uint16_t)(porches - axes[index]->front_porch);
    }
    if (random_one_in(random, 2)) {
        input->pixel_clock_hz += (uint32_t)((int64_t)input->pixel_clock_hz *
                                            random_between(random, -21000, 21000) / 1000000);
    }
}

struct chrontel_mode random_mode(struct random *random, const struct chrontel_chip *chip,
                                 const struct chrontel_board *board)
{
    struct chrontel_mode mode = random_listed_mode(random, chip);
    struct chrontel_chip_info info;
    struct chrontel_report report;

    chrontel_get_chip_info(chip, &info);
    mode.output = (enum chrontel_output)random_member(random, info.outputs, CHRONTEL_OUTPUT_COUNT);
    if (mode.output >= CHRONTEL_OUTPUT_VGA) {
        mode.standard = CHRONTEL_STANDARD_DEFAULT;
        mode.scale = (struct chrontel_scale){0, 0};
    } else if (random_one_in(random, 2)) {
        mode.standard = (enum chrontel_standard)random_member(random, info.standards,
                                                              mode.output == CHRONTEL_OUTPUT_YPBPR
                                                                  ? CHRONTEL_STANDARD_COUNT
                                                                  : CHRONTEL_STANDARD_480P);
    }
    mode.input.hsync_positive = random_one_in(random, 2);
    mode.input.vsync_positive = random_one_in(random, 2);
    if (random_one_in(random, 4)) {
        change_mode(random, &mode, false);
    }
    if (random_one_in(random, 2) &&
        chrontel_plan(chip, board, &mode, &report, NULL) == CHRONTEL_OK) {
        spell_out(random, &report.input, &mode.input);
        while (random_one_in(random, 3)) {
            change_mode(random, &mode, false);
        }
    }
    return mode;
}
