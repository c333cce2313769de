/* SPDX-License-Identifier: MIT */
#include "rows.h"

static struct chrontel_mode with_size(const struct chrontel_chip *chip, struct chrontel_mode mode)
{
    if (mode.input.h.active == 0) {
        mode.input.interlaced = chip == &chrontel_ch7206;
        mode.input.h.active = mode.input.interlaced ? 720 : 640;
        mode.input.v.active = 480;
    }
    return mode;
}

/* The CH7026 scales for VGA, to a standard timing. */
static uint16_t warning_of_bare_size(const struct chrontel_chip *chip,
                                     const struct chrontel_mode *mode)
{
    const bool is_passed_on =
        mode->output >= CHRONTEL_OUTPUT_VGA_BYPASS || chip == &chrontel_ch7301;

    return is_passed_on && mode->input.h.sync == 0 ? CHRONTEL_WARNING_MADE_UP_TIMING : 0;
}

/* Every clock of a CH7025 or CH7026 comes from the crystal. */
static uint16_t warning_of_no_crystal(const struct chrontel_chip *chip,
                                      const struct chrontel_board *board)
{
    return (chip == &chrontel_ch7025 || chip == &chrontel_ch7026) && board->crystal_hz == 0
               ? CHRONTEL_WARNING_ASSUMED_CRYSTAL
               : 0;
}

static void expect_setting(const struct chrontel_chip *chip, const struct setting *row)
{
    const struct chrontel_mode mode = with_size(chip, row->mode);
    struct chrontel_registers registers;
    struct chrontel_report report;
    struct rig rig;

    if (chrontel_plan(chip, &row->board, &mode, &report, &registers) != CHRONTEL_OK) {
        cr_expect_fail("CH%u, %s: %s", part_of(chip), row->registers,
                       chrontel_cause_name(report.cause));
        return;
    }
    cr_expect_eq(report.warnings,
                 row->warnings | warning_of_bare_size(chip, &mode) |
                     warning_of_no_crystal(chip, &row->board),
                 "CH%u, %s: the warnings are %#x", part_of(chip), row->registers, report.warnings);
    expect_planned(&registers, row->registers);
    bench_start(&rig, chip, &row->board, &mode);
    expect_registers(&rig, row->registers);
    if (!row->beyond_simulator) {
        expect_picture(&rig, row->registers);
    }
}

void expect_settings(const struct chrontel_chip *chip, const struct setting *rows, size_t count)
{
    for (size_t index = 0; index < count; index++) {
        expect_setting(chip, &rows[index]);
    }
}

void expect_refusals(const struct chrontel_chip *chip, const struct refusal *rows, size_t count)
{
    for (size_t index = 0; index < count; index++) {
        const struct refusal *const row = &rows[index];
        const struct chrontel_mode mode = with_size(chip, row->mode);
        struct chrontel_report report;
        const enum chrontel_status status = chrontel_plan(chip, &row->board, &mode, &report, NULL);

        cr_expect(status == row->status && report.cause == row->cause,
                  "CH%u, row %zu: \"%s: %s\" for \"%s: %s\"", part_of(chip), index,
                  chrontel_status_name(status), chrontel_cause_name(report.cause),
                  chrontel_status_name(row->status), chrontel_cause_name(row->cause));
    }
}

void expect_adjustments(const struct chrontel_chip *chip, const struct chrontel_mode *mode,
                        const struct adjustment *rows, size_t count)
{
    for (const struct adjustment *row = rows; row < rows + count; row++) {
        const char *const name = chrontel_control_name(row->control);
        struct chrontel_control_info info;
        struct rig rig;
        int32_t value = 0;

        bench_start(&rig, chip, NULL, mode);
        cr_assert_eq(chrontel_get_control_info(&rig.device, row->control, &info), CHRONTEL_OK);
        cr_expect(info.minimum == row->minimum && info.maximum == row->maximum &&
                      info.default_value == row->default_value,
                  "%s is %d to %d, by default %d", name, info.minimum, info.maximum,
                  info.default_value);
        cr_expect_eq(chrontel_set_control(&rig.device, row->control, row->value), CHRONTEL_OK, "%s",
                     name);
        cr_expect_eq(chrontel_get_control(&rig.device, row->control, &value), CHRONTEL_OK);
        cr_expect_eq(value, row->value, "%s reads back as %d", name, value);
        expect_registers(&rig, row->registers);
        expect_picture(&rig, name);
    }
}

void expect_inactive(struct rig *rig, uint32_t controls)
{
    for (enum chrontel_control control = 0; control < CHRONTEL_CONTROL_COUNT; control++) {
        const bool inactive = (controls >> control & 1U) != 0;
        struct chrontel_control_info info;

        if (chrontel_get_control_info(&rig->device, control, &info) != CHRONTEL_OK) {
            continue;
        }
        cr_expect_eq(info.active, !inactive, "%s on %s", chrontel_control_name(control),
                     chrontel_output_name(rig->tv.output));
        cr_expect_eq(chrontel_set_control(&rig->device, control, info.default_value),
                     inactive ? CHRONTEL_ERROR_INACTIVE : CHRONTEL_OK);
    }
}
