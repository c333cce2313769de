/* SPDX-License-Identifier: MIT */
/* On every chip and output, a value other than the default changes a register or the report, or is
 * warned of or refused. */
#include "support/expect.h"

#include <criterion/criterion.h>
#include <string.h>

#define OUTPUT(name) (UINT32_C(1) << CHRONTEL_OUTPUT_##name)

/* The outputs that a member of the board belongs to. On the rest it plays no part. */
#define ALL    UINT32_MAX
#define PANEL  OUTPUT(LVDS)
#define PORT   (ALL & ~PANEL) /* The first input port; see shares_tv_port. */
#define DACS   (PORT & ~OUTPUT(DVI))
#define TV     (OUTPUT(VGA) - 1)
#define CVBS   (OUTPUT(CVBS) | OUTPUT(CVBS_SVIDEO))
#define COLOUR (TV & ~OUTPUT(SCART) & ~OUTPUT(YPBPR))

struct request {
    struct chrontel_board board;
    struct chrontel_mode mode;
};

struct member {
    const char *name;
    size_t offset;
    size_t size;
    uint32_t outputs;
    uint32_t last;
    uint32_t step;
    bool is_chosen; /* 0 lets the library choose, so one other value may be that choice. */
};

/* clang-format off */
#define MEMBER(path) #path, offsetof(struct request, path), sizeof(((struct request *)NULL)->path)

static const struct member members[] = {
    {MEMBER(board.format), PORT, CHRONTEL_FORMAT_COUNT, 1, true},
    {MEMBER(board.data_bus), PORT, CHRONTEL_DATA_BUS_COUNT, 1, true},
    {MEMBER(board.alignment), PORT, CHRONTEL_ALIGNMENT_COUNT, 1, false},
    {MEMBER(board.component_order), PORT, CHRONTEL_ORDER_COUNT, 1, false},
    {MEMBER(board.input_levels), PORT, CHRONTEL_LEVELS_COUNT, 1, true},
    {MEMBER(board.sync_source), PORT, CHRONTEL_SYNC_SOURCE_COUNT, 1, false},
    {MEMBER(board.reverse_bits), PORT, 1, 1, false},
    {MEMBER(board.de_active_low), PORT, 1, 1, false},
    {MEMBER(board.pipeline_delay), TV, 3, 1, false},
    {MEMBER(board.clock_role), TV, CHRONTEL_CLOCK_ROLE_COUNT, 1, true},
    {MEMBER(board.subcarrier_source), COLOUR, CHRONTEL_SUBCARRIER_SOURCE_COUNT, 1, true},
    {MEMBER(board.clock_multiple), PORT, 3, 1, true},
    {MEMBER(board.clock_out_multiple), TV, 3, 1, true},
    {MEMBER(board.invert_clock), PORT, 1, 1, false},
    {MEMBER(board.invert_clock_out), TV, 1, 1, false},
    {MEMBER(board.clock_skew), PORT, 255, 1, false},
    {MEMBER(board.termination), DACS, CHRONTEL_TERMINATION_COUNT, 1, true},
    {MEMBER(board.cvbs_dacs), CVBS, 15, 1, true},
    {MEMBER(board.sync_output), DACS, CHRONTEL_SYNC_OUTPUT_COUNT, 1, true},
    {MEMBER(board.buffered_clock), PORT, CHRONTEL_BCO_COUNT, 1, true},
    {MEMBER(board.buffered_clock_divider_x2), PORT, 15, 1, true},
    {MEMBER(board.invert_buffered_clock), PORT, 1, 1, false},
    {MEMBER(board.supplies), ALL, 15, 1, false},
    {MEMBER(board.boost_dacs), DACS, 1, 1, false},
    {MEMBER(board.ignore_hot_plug), OUTPUT(DVI) | OUTPUT(DVI_VGA), 1, 1, false},
    {MEMBER(board.panel.format), PANEL, CHRONTEL_PANEL_FORMAT_COUNT, 1, false},
    {MEMBER(board.panel.dither), PANEL, CHRONTEL_DITHER_COUNT, 1, true},
    {MEMBER(board.panel.links), PANEL, 3, 1, true},
    {MEMBER(board.panel.t1_ms), PANEL, 600, 10, true},
    {MEMBER(board.panel.t2_ms), PANEL, 300, 10, true},
    {MEMBER(board.panel.t3_ms), PANEL, 300, 10, true},
    {MEMBER(board.panel.t4_ms), PANEL, 600, 10, true},
    {MEMBER(board.panel.t5_ms), PANEL, 7000, 100, true},
    {MEMBER(mode.standard), ALL, CHRONTEL_STANDARD_COUNT, 1, true},
    {MEMBER(mode.scale.numerator), ALL, 8, 1, false},
    {MEMBER(mode.scale.denominator), ALL, 8, 1, false},
    {MEMBER(mode.picture_width), ALL, 2000, 80, true},
    {MEMBER(mode.picture_height), ALL, 1200, 48, true},
    {MEMBER(mode.output_timing.pixel_clock_hz), ALL, 80000000, 40000000, false},
    {MEMBER(mode.rotation), ALL, CHRONTEL_ROTATION_COUNT, 1, false},
    {MEMBER(mode.flip_horizontal), ALL, 1, 1, false},
    {MEMBER(mode.flip_vertical), ALL, 1, 1, false},
    {MEMBER(mode.freeze_dot_crawl), ALL, 1, 1, false},
    {MEMBER(mode.custom.code), ALL, 2, 1, false},
    {MEMBER(mode.custom.sampling_eighths), ALL, 9, 1, false},
};
/* clang-format on */

struct result {
    struct chrontel_report report;
    struct chrontel_registers registers;
};

static uint32_t bases;

static bool plan(const struct chrontel_chip *chip, const struct request *request,
                 struct result *result)
{
    memset(result, 0, sizeof *result);
    if (chrontel_plan(chip, &request->board, &request->mode, &result->report, &result->registers) !=
        CHRONTEL_OK) {
        return false;
    }
    for (size_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
        result->registers.value[address] &= result->registers.mask[address];
    }
    return true;
}

static bool is_same(const struct result *a, const struct result *b)
{
    return memcmp(&a->registers, &b->registers, sizeof a->registers) == 0 &&
           a->report.warnings == b->report.warnings && a->report.dacs == b->report.dacs &&
           a->report.standard == b->report.standard &&
           a->report.picture_width == b->report.picture_width &&
           a->report.picture_height == b->report.picture_height;
}

static struct request with_value(struct request request, const struct member *member,
                                 uint32_t value)
{
    uint8_t *const place = (uint8_t *)&request + member->offset;
    const uint16_t half = (uint16_t)value;

    if (member->size == sizeof value) {
        memcpy(place, &value, sizeof value);
    } else if (member->size == sizeof half) {
        memcpy(place, &half, sizeof half);
    } else {
        *place = (uint8_t)value;
    }
    return request;
}

static void try_member(const struct chrontel_chip *chip, const struct request *base,
                       const struct member *member)
{
    const struct request unset = with_value(*base, member, 0);
    struct result usual;
    struct result changed;
    uint32_t silent = 0;

    if (!plan(chip, &unset, &usual)) {
        return;
    }
    for (uint32_t value = member->step; value <= member->last; value += member->step) {
        const struct request request = with_value(*base, member, value);

        if (plan(chip, &request, &changed) && is_same(&usual, &changed) &&
            (changed.report.warnings & CHRONTEL_WARNING_NO_EFFECT) == 0) {
            silent++;
        }
    }
    EXPECT_EQUAL(silent, member->is_chosen && silent != 0);
}

static void try_base(const struct chrontel_chip *chip, const struct request *base)
{
    struct chrontel_chip_info info;
    struct result result;

    if (!plan(chip, base, &result)) {
        return;
    }
    bases++;
    chrontel_get_chip_info(chip, &info);
    for (const struct member *member = members; member < members + LENGTH(members); member++) {
        const bool feeds_panel = base->board.panel.shares_tv_port && member->outputs == PORT &&
                                 strstr(member->name, "buffered_clock") == NULL;

        describe_case(
            "CH%u, %s from %s, %s, BCO %d: %s", info.part, chrontel_output_name(base->mode.output),
            chrontel_format_name(base->board.format), chrontel_data_bus_name(base->board.data_bus),
            base->board.buffered_clock, member->name);
        if (feeds_panel || in_set(member->outputs, base->mode.output)) {
            try_member(chip, base, member);
        }
    }
}

/* Some options mean something only beside another. */
static void try_bases(const struct chrontel_chip *chip, struct request base)
{
    static const enum chrontel_buffered_clock clocks[] = {CHRONTEL_BCO_DEFAULT, CHRONTEL_BCO_VCO,
                                                          CHRONTEL_BCO_CRYSTAL, CHRONTEL_BCO_OFF};

    for (size_t index = 0; index < LENGTH(clocks); index++) {
        base.board.buffered_clock = clocks[index];
        try_base(chip, &base);
    }
    base.board.buffered_clock = CHRONTEL_BCO_DEFAULT;
    if (base.mode.output == CHRONTEL_OUTPUT_LVDS) {
        base.board.panel.shares_tv_port = true;
        try_base(chip, &base);
    }
}

static void try_output(const struct chrontel_chip *chip, enum chrontel_output output)
{
    struct chrontel_format_info format;

    for (size_t index = 0; chrontel_list_formats(chip, index, &format); index++) {
        struct request base = {.board = {.format = format.format, .data_bus = format.data_bus},
                               .mode = {.input = {.h = {640}, .v = {480}}, .output = output}};

        try_bases(chip, base);
        base.mode.input = (struct chrontel_timing){.h = {720}, .v = {480}, .interlaced = true};
        try_bases(chip, base);
        base.board.sync_source = CHRONTEL_SYNC_EMBEDDED;
        try_bases(chip, base);
    }
}

Test(options, are_honoured_or_warned_of_or_refused)
{
    for (const struct chrontel_chip *const *chip = chrontel_all_chips; *chip != NULL; chip++) {
        struct chrontel_chip_info info;

        chrontel_get_chip_info(*chip, &info);
        for (uint32_t output = 0; output < CHRONTEL_OUTPUT_COUNT; output++) {
            const uint32_t before = bases;

            if (in_set(info.outputs, output)) {
                try_output(*chip, (enum chrontel_output)output);
                cr_expect_gt(bases, before, "CH%u: nothing works on output %u", info.part, output);
            }
        }
    }
}
