/* SPDX-License-Identifier: MIT */
/* What is wrong or suspicious on any chip. */
#include <stdarg.h>

#include "../values.h"
#include "decoding.h"

static void append_line(struct text *text, const char *format, va_list arguments)
{
    append(text, "  - ");
    append_list(text, format, arguments);
    append(text, "\n");
}

void add_finding(struct decoding *decoding, enum chrontel_sim_problem explained, const char *format,
                 ...)
{
    va_list arguments;

    va_start(arguments, format);
    append_line(&decoding->findings, format, arguments);
    va_end(arguments);
    decoding->problems_explained |= BIT(explained);
}

void add_note(struct decoding *decoding, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    append_line(&decoding->notes, format, arguments);
    va_end(arguments);
}

void add_problem(struct decoding *decoding, enum chrontel_sim_problem problem,
                 const struct bit_set *cause)
{
    struct text names = {0};

    if (problem == CHRONTEL_SIM_LOCKED || (decoding->problems_explained & BIT(problem)) != 0) {
        return;
    }
    if (cause == NULL) {
        if ((decoding->problems_traced & BIT(problem)) == 0) {
            add_finding(decoding, problem, "no picture: %s", chrontel_sim_problem_name(problem));
        }
        return;
    }
    append_bit_names(&names, decoding, cause);
    decoding->problems_traced |= BIT(problem);
    if (problem == CHRONTEL_SIM_UNKNOWN_MODE) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "unknown mode: no public source says what comes of %s", names.chars);
    } else {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "no picture: %s, with %s",
                    chrontel_sim_problem_name(problem), names.chars);
    }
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

static void examine_writes(struct decoding *decoding)
{
    const struct register_file *const file = decoding->file;
    struct text undefined = {0};

    for (uint32_t rule = 0; rule < CHRONTEL_SIM_RULE_COUNT; rule++) {
        struct text words = {0};

        if (file->broken_at[rule] == 0) {
            continue;
        }
        append(&words, "line %u, the write to 0x%02x: %s", (unsigned)file->broken_at[rule],
               file->broken_by[rule], chrontel_sim_rule_name((enum chrontel_sim_rule)rule));
        if (rule == CHRONTEL_SIM_RULE_RESERVED_BITS) {
            add_note(decoding, "%s; some working boards do that too", words.chars);
        } else {
            add_finding(decoding, CHRONTEL_SIM_LOCKED, "%s", words.chars);
        }
    }
    FOR_EACH_PLACE(decoding, at) {
        if (AT(file->writing, at) == WRITTEN_TO_UNDEFINED &&
            at.address != file->broken_by[CHRONTEL_SIM_RULE_UNDEFINED_REGISTER] %
                              decoding->chip.register_count) {
            append(&undefined, "%s0x%02x", undefined.length > 0 ? ", " : "", at.address);
        }
    }
    if (undefined.length > 0) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "more writes to test or undefined registers: %s",
                    undefined.chars);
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
    examine_writes(decoding);
}

void append_power_down(struct text *text, const struct decoding *decoding,
                       const struct picture *picture)
{
    const struct field *const field = find_field(&decoding->fields, picture->powered_down_by);
    const struct register_file *const file = decoding->file;

    FOR_EACH_PLACE(decoding, at) {
        if (field_bits(field, at.page, at.address) == 0) {
            continue;
        }
        if (file->form == REGISTER_FILE_WRITES && AT(file->writing, at) == NOT_WRITTEN) {
            append(text, "the chip starts powered down, and register 0x%02x is never written",
                   at.address);
        } else {
            append(text, "powered down by %s = %u in register 0x%02x", field->name,
                   (unsigned)value_of(decoding, field->name), at.address);
        }
    }
}

static void say_powered_down_first(struct decoding *decoding, const struct picture *picture)
{
    const struct text others = decoding->findings;
    struct text words = {0};

    append_power_down(&words, decoding, picture);
    decoding->findings = (struct text){0};
    add_finding(decoding, CHRONTEL_SIM_POWERED_DOWN, "no picture: %s", words.chars);
    append(&decoding->findings, "%s", others.chars);
}

/* These need no mode, so they are found even where that is unknown. */
void examine_state(struct decoding *decoding, const struct picture *picture)
{
    static const struct {
        const char *name;
        uint8_t wrong_value;
        enum chrontel_sim_problem problem;
    } states[] = {
        {"RESETB", 0, CHRONTEL_SIM_IN_RESET},  {"RESETIB", 0, CHRONTEL_SIM_IN_RESET},
        {"RESETDB", 0, CHRONTEL_SIM_IN_RESET}, {"SENSE", 1, CHRONTEL_SIM_SENSING},
        {"SENSEEN", 1, CHRONTEL_SIM_SENSING},  {"STOP", 1, CHRONTEL_SIM_NOT_STARTED},
    };

    if (picture->powered_down_by != NULL) {
        say_powered_down_first(decoding, picture);
    }
    for (size_t i = 0; i < LENGTH(states) && picture->status != CHRONTEL_OK; i++) {
        struct bit_set cause = {{{0}}};

        if (is_known(decoding, states[i].name) &&
            value_of(decoding, states[i].name) == states[i].wrong_value) {
            add_field(&cause, decoding, find_field(&decoding->fields, states[i].name));
            add_problem(decoding, states[i].problem, &cause);
        }
    }
    if (picture->status != CHRONTEL_OK && picture->mode.output < CHRONTEL_OUTPUT_LVDS &&
        picture->dacs_on == 0) {
        add_finding(decoding, CHRONTEL_SIM_DACS_OFF, "DACs off");
    }
}

static void examine_gaps(struct decoding *decoding, const struct picture *picture)
{
    const struct field *const unused =
        measures_subcarrier(decoding) ? find_field(&decoding->fields, "FSCI") : NULL;
    /* The family has a note of its own on this one. */
    const struct field *const start_up = find_field(&decoding->fields, "START_UP");
    struct text names = {0};

    FOR_EACH_FIELD(decoding, field) {
        if ((read_field(field, &picture->planned).known &
             ~read_field(field, decoding->file).known) != 0 &&
            field != unused && field != start_up) {
            append_item(&names, ", ", field->name);
        }
    }
    if (names.length > 0) {
        add_note(decoding, "%s, so assumed: %s",
                 decoding->file->form == REGISTER_FILE_DUMP
                     ? "missing from the dump"
                     : "never written, and not known after reset",
                 names.chars);
    }
}

static void examine_warnings(struct decoding *decoding, const struct chrontel_report *report)
{
    /* Boards ship with these. The rest are about the library's evidence or the request, or are
     * found in the registers. */
    static const enum chrontel_warning harmless[] = {
        CHRONTEL_WARNING_LINE_COUNT, CHRONTEL_WARNING_CLOCK_RANGE, CHRONTEL_WARNING_INPUT_SIZE};

    for (size_t i = 0; i < LENGTH(harmless); i++) {
        if ((report->warnings & harmless[i]) != 0) {
            add_note(decoding, "%s", chrontel_warning_name(harmless[i]));
        }
    }
    if ((report->warnings & CHRONTEL_WARNING_FRAME_RATE) != 0) {
        add_note(decoding, "the frame rate is %+d ppm off the display's",
                 (int)report->clock_error_ppm);
    }
    if ((report->warnings & CHRONTEL_WARNING_OVERSCAN) != 0) {
        add_note(decoding, "the picture is larger than the active area, so its edges are lost");
    }
    if ((report->warnings & CHRONTEL_WARNING_MEMORY_BANDWIDTH) != 0) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "%s",
                    chrontel_warning_name(CHRONTEL_WARNING_MEMORY_BANDWIDTH));
    }
}

void examine_plan(struct decoding *decoding, const struct picture *picture)
{
    const uint8_t dacs_off = picture->report.dacs & (uint8_t)~picture->dacs_on;
    struct text dacs = {0};

    if (picture == decoding->pictures) {
        examine_host(decoding, picture);
    }
    if (dacs_off != 0) {
        append_dacs(&dacs, dacs_off);
        add_finding(decoding, CHRONTEL_SIM_DACS_OFF, "DACs off: %s needs %s",
                    chrontel_output_name(picture->report.output), dacs.chars);
    }
    examine_warnings(decoding, &picture->report);
    examine_gaps(decoding, picture);
}

void examine_picture(struct decoding *decoding, const struct picture *picture)
{
    const struct chrontel_sim_picture *const shown = &picture->mended;

    if (shown->problem != CHRONTEL_SIM_LOCKED) {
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
    if (is_panel(picture) && is_known(decoding, "BACKLIGHT") &&
        value_of(decoding, "BACKLIGHT") == 0) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED, "the backlight is off");
    }
}

void examine_rules(struct decoding *decoding)
{
    if (decoding->pattern != CHRONTEL_PATTERN_NONE) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "%s is on: a test pattern hides the host's picture",
                    chrontel_pattern_name(decoding->pattern));
    } else if (shows_pattern(decoding)) {
        add_finding(decoding, CHRONTEL_SIM_LOCKED,
                    "a test pattern hides the host's picture; its code is %u",
                    (unsigned)value_of(decoding, "TEST_CODE"));
    }
    for (uint32_t rule = 0; rule < CHRONTEL_SIM_RULE_COUNT; rule++) {
        const char *const name = chrontel_sim_rule_name((enum chrontel_sim_rule)rule);

        /* The CH7026's own check gives the memory's clock in figures. */
        if ((decoding->violations & CHRONTEL_SIM_VIOLATION(rule)) == 0 ||
            rule == CHRONTEL_SIM_RULE_MEMORY_CLOCK) {
            continue;
        }
        /* A position past the field costs the CH7003's family its sync, but not VIA's boards. */
        if (rule == CHRONTEL_SIM_RULE_DAC_GAIN ||
            (rule == CHRONTEL_SIM_RULE_V_POSITION && decoding->family != &ch7003_family)) {
            add_note(decoding, "%s; some working boards have that too", name);
        } else {
            add_finding(decoding, CHRONTEL_SIM_LOCKED, "%s", name);
        }
    }
}
