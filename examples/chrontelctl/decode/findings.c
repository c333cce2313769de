/* SPDX-License-Identifier: MIT */
/* What is wrong or suspicious on any chip. */
#include <stdarg.h>

#include "../values.h"
#include "decoding.h"

void add_finding(struct decoding *decoding, enum chrontel_sim_problem explained, const char *format,
                 ...)
{
    va_list arguments;

    append(&decoding->findings, "  - ");
    va_start(arguments, format);
    append_list(&decoding->findings, format, arguments);
    va_end(arguments);
    append(&decoding->findings, "\n");
    decoding->problems_explained |= BIT(explained);
}

bool shows_pattern(const struct decoding *decoding)
{
    return value_of(decoding, find_field(&decoding->fields, "TEST_ON") != NULL ? "TEST_ON"
                                                                               : "TEST_CODE") != 0;
}

static void examine_id(struct decoding *decoding)
{
    const struct field *const id = find_field(&decoding->fields, "ID");
    struct chrontel_sim sim;

    chrontel_sim_init(&sim, decoding->chip.part, 1);

    const uint8_t expected = chrontel_sim_peek(&sim, 0, id->pieces[0].address);

    if (is_known(decoding, "ID") && value_of(decoding, "ID") != expected) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "the ID is 0x%02x, but a CH%u has 0x%02x; check --chip",
                    (unsigned)value_of(decoding, "ID"), decoding->chip.part, expected);
    }
}

void examine_file(struct decoding *decoding)
{
    const struct register_file *const file = decoding->file;
    const bool has_pages = decoding->chip.page_count > 1;

    examine_id(decoding);
    if (file->value[0][page_register_of(decoding->chip.part)] == 1 && is_known(decoding, "PG")) {
        add_finding(
            decoding, CHRONTEL_SIM_LOCKED,
            "the chip is left on its second page, where later writes and the ID check miss");
    } else if (has_pages && !is_known(decoding, "PG") &&
               file->known[1][page_register_of(decoding->chip.part)] != 0) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "this is a dump of the second page; write 0 to register 0x%02x and dump again",
                    page_register_of(decoding->chip.part));
    }
    if (file->write_after_dump != 0) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "line %u writes after the dump, and is left out",
                    (unsigned)file->write_after_dump);
    }
    for (uint32_t rule = 0; rule < CHRONTEL_SIM_RULE_COUNT; rule++) {
        if (file->broken_at[rule] != 0) {
            add_finding(decoding, CHRONTEL_SIM_LOCKED, "line %u, the write to 0x%02x: %s",
                        (unsigned)file->broken_at[rule], file->broken_by[rule],
                        chrontel_sim_rule_name((enum chrontel_sim_rule)rule));
        }
    }
}

static void examine_gaps(struct decoding *decoding, const struct picture *picture)
{
    const struct field *const unused =
        measures_subcarrier(decoding) ? find_field(&decoding->fields, "FSCI") : NULL;
    struct text names = {0};

    for (const struct field *field = next_field(&decoding->fields, NULL); field != NULL;
         field = next_field(&decoding->fields, field)) {
        if ((read_field(field, &picture->planned).known &
             ~read_field(field, decoding->file).known) != 0 &&
            field != unused) {
            append_item(&names, ", ", field->name);
        }
    }
    if (names.length > 0) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "%s, so assumed: %s",
                    decoding->file->form == REGISTER_FILE_DUMP
                        ? "missing from the dump"
                        : "never written, and not known after reset",
                    names.chars);
    }
}

static void examine_host(struct decoding *decoding, const struct picture *picture)
{
    const struct chrontel_timing *const given = &decoding->request->mode.input;
    const struct chrontel_timing *const expected = &picture->report.input;

    if (picture != decoding->pictures || given->h.active == 0) {
        return;
    }
    if (given->h.active != expected->h.active || given->v.active != expected->v.active) {
        add_finding(decoding, CHRONTEL_SIM_WRONG_SIZE,
                    "the host sends %ux%u, but the registers are for %ux%u", given->h.active,
                    given->v.active, expected->h.active, expected->v.active);
    } else if (has_blanking(given) && !has_same_raster(given, expected)) {
        add_finding(decoding, CHRONTEL_SIM_WRONG_TOTALS,
                    "the host's totals are %ux%u, but the registers are for %ux%u",
                    (unsigned)chrontel_axis_total(&given->h),
                    (unsigned)chrontel_axis_total(&given->v),
                    (unsigned)chrontel_axis_total(&expected->h),
                    (unsigned)chrontel_axis_total(&expected->v));
    }
}

static void examine_plan(struct decoding *decoding, const struct picture *picture)
{
    /* The others are about the library's evidence or request, or are found in the registers. */
    static const enum chrontel_warning warnings[] = {
        CHRONTEL_WARNING_FRAME_RATE, CHRONTEL_WARNING_OVERSCAN, CHRONTEL_WARNING_MEMORY_BANDWIDTH,
        CHRONTEL_WARNING_LINE_COUNT};
    const uint8_t dacs_off = picture->report.dacs & (uint8_t)~picture->dacs_on;
    struct text dacs = {0};

    examine_host(decoding, picture);
    if (dacs_off != 0) {
        append_dacs(&dacs, dacs_off);
        add_finding(decoding, CHRONTEL_SIM_DACS_OFF, "DACs off: %s needs %s",
                    chrontel_output_name(picture->report.output), dacs.chars);
    }
    for (size_t i = 0; i < LENGTH(warnings); i++) {
        if ((picture->report.warnings & warnings[i]) != 0) {
            add_finding(decoding, CHRONTEL_SIM_LOCKED, "%s", chrontel_warning_name(warnings[i]));
        }
    }
    examine_gaps(decoding, picture);
}

void examine_picture(struct decoding *decoding, const struct picture *picture)
{
    const struct chrontel_sim_picture *const shown = &picture->shown;

    if (picture->status == CHRONTEL_OK) {
        examine_plan(decoding, picture);
    }
    if (shown->problem != CHRONTEL_SIM_LOCKED) {
        if ((decoding->problems_explained & BIT(shown->problem)) == 0) {
            add_finding(decoding, CHRONTEL_SIM_LOCKED, "no picture: %s",
                        chrontel_sim_problem_name(shown->problem));
        }
        return;
    }
    if (!shown->colour && crystal_of(decoding) == 0 && shown->subcarrier_error_ppm == -1000000) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "the subcarrier needs a crystal, so there may be no colour");
    } else if (!shown->colour) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "the subcarrier is %+d ppm off, and TVs may lose colour from %d",
                    (int)shown->subcarrier_error_ppm, TOLERATED_PPM);
    }
    if (shown->wrong_sync_polarity) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "a sync has the other polarity than the host's, which shifts the picture");
    }
    if (picture->mode.output == CHRONTEL_OUTPUT_LVDS && !shown->backlight) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "the backlight is off");
    }
}

void examine_rules(struct decoding *decoding)
{
    if (shows_pattern(decoding)) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "a test pattern hides the host's picture");
    }
    for (uint32_t rule = 0; rule < CHRONTEL_SIM_RULE_COUNT; rule++) {
        /* The CH7026's own check gives the memory's clock in figures. */
        if ((decoding->violations & CHRONTEL_SIM_VIOLATION(rule)) != 0 &&
            rule != CHRONTEL_SIM_RULE_MEMORY_CLOCK) {
            add_finding(decoding, CHRONTEL_SIM_LOCKED, "%s",
                        chrontel_sim_rule_name((enum chrontel_sim_rule)rule));
        }
    }
}
