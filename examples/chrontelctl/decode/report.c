/* SPDX-License-Identifier: MIT */
/* A decoding in words. */
#include <inttypes.h>

#include "../values.h"
#include "decoding.h"

static void print_timing(const char *label, const struct chrontel_timing *timing)
{
    struct text text = {0};

    append_named_modeline(&text, timing);
    print(FACT_LABEL "%s\n", label, text.chars);
}

static void print_input(const struct decoding *decoding, const struct picture *picture)
{
    const struct chrontel_timing *const input = input_of(picture);
    const char *const format = decoding->format != CHRONTEL_FORMAT_DEFAULT
                                   ? chrontel_format_name(decoding->format)
                                   : "a format that has no name";
    struct text size = {0};
    struct text rate = {0};

    if (input->h.active == 0) {
        print(FACT_LABEL "not in these registers\n", "Input:");
        return;
    }
    append_size(&size, input);
    if (picture->size_is_assumed) {
        print(FACT_LABEL "not in these registers, so %s is assumed; give --modeline\n",
              "Input:", size.chars);
        print(FACT_LABEL "%s\n", "Format:", format);
        return;
    }
    print(FACT_LABEL "%s, %s\n", "Input:", size.chars, format);
    if (has_blanking(input)) {
        print_timing("Host:", input);
    }
    if (input->pixel_clock_hz != 0) {
        append_field_rate(&rate, input);
        print(FACT_LABEL "%.6f MHz, %s\n", "Pixel clock:", input->pixel_clock_hz / 1e6,
              picture->clock_source);
        print(FACT_LABEL "%s Hz\n", "Input rate:", rate.chars);
    }
}

static void print_shown(const struct chrontel_sim_picture *shown)
{
    if (shown->problem == CHRONTEL_SIM_UNKNOWN_MODE) {
        print(FACT_LABEL "not for these settings, which are an unknown mode\n", "Simulated:");
        return;
    }
    if (shown->problem != CHRONTEL_SIM_LOCKED) {
        print(FACT_LABEL "no picture: %s\n",
              "Simulated:", chrontel_sim_problem_name(shown->problem));
        return;
    }
    print(FACT_LABEL "a picture at %.3f Hz", "Simulated:", shown->field_rate_millihz / 1e3);
    if (shown->standard != CHRONTEL_STANDARD_DEFAULT &&
        shown->standard <= CHRONTEL_STANDARD_PAL_60) {
        print(", %s", shown->colour ? "in colour" : "without colour");
    }
    print("\n");
}

static void print_adjustments(const struct decoding *decoding)
{
    struct text words = {0};

    for (uint32_t i = 0; i < CHRONTEL_CONTROL_COUNT; i++) {
        if ((decoding->controls_changed & BIT(i)) != 0) {
            append_item(&words, " ", chrontel_control_name((enum chrontel_control)i));
            append(&words, " %" PRId32, decoding->controls[i]);
        }
    }
    if (words.length > 0) {
        print(FACT_LABEL "%s\n", "Controls:", words.chars);
    }
    if (decoding->pattern != CHRONTEL_PATTERN_NONE) {
        print(FACT_LABEL "%s\n", "Pattern:", chrontel_pattern_name(decoding->pattern));
    }
}

static void print_picture(const struct decoding *decoding, const struct picture *picture)
{
    const struct chrontel_mode *const mode = &picture->mode;
    const struct chrontel_report *const report = &picture->report;
    const bool is_planned = picture->status == CHRONTEL_OK;
    struct text dacs = {0};

    print("\n");
    if (picture->powered_down_by != NULL) {
        struct text words = {0};

        append_power_down(&words, decoding, picture);
        print(FACT_LABEL "%s\n", "No picture:", words.chars);
    }
    print_input(decoding, picture);
    if (mode->standard != CHRONTEL_STANDARD_DEFAULT) {
        print(FACT_LABEL "%s\n", "Standard:", chrontel_standard_name(mode->standard));
    }
    if (mode->output != CHRONTEL_OUTPUT_LVDS && mode->output != CHRONTEL_OUTPUT_DVI) {
        append(&dacs, ", with ");
        append_dacs(&dacs, picture->dacs_on);
        append(&dacs, picture->powered_down_by != NULL ? " on once it is powered" : " on");
    }
    print(FACT_LABEL "%s%s\n",
          "Output:", chrontel_output_name(is_planned ? report->output : mode->output), dacs.chars);
    if (mode->output == CHRONTEL_OUTPUT_VGA) {
        print_timing("Monitor:", &mode->output_timing);
    } else if (is_planned && mode->output < CHRONTEL_OUTPUT_VGA) {
        print(FACT_LABEL "%ux%u of %ux%u\n", "Picture:", report->picture_width,
              report->picture_height, report->output_timing.h.active,
              report->output_timing.v.active);
    }
    if (mode->output <= CHRONTEL_OUTPUT_VGA && crystal_of(decoding) != 0) {
        print(FACT_LABEL "%.6f MHz\n", "Crystal:", crystal_of(decoding) / 1e6);
    }
    print("%s", picture->facts.chars);
    if (!is_panel(picture)) {
        print_adjustments(decoding);
    }
    print_shown(&picture->shown);
}

static void print_fields(const struct decoding *decoding)
{
    print("\nFields:\n");
    FOR_EACH_FIELD(decoding, field) {
        const struct reading reading = read_field(field, decoding->file);
        const struct piece *const lowest = &field->pieces[field->pieces[1].count > 0 ? 1 : 0];
        struct text value = {0};

        /* Writes tell nothing of what the chip reports. */
        if (reading.known == 0 ||
            ((field->flags & READ_ONLY) != 0 && decoding->file->form == REGISTER_FILE_WRITES)) {
            continue;
        }
        append_reading(&value, field, decoding->file);
        print("  %2s0x%02x  %-10s %10s  %s\n", (field->flags & SECOND_PAGE) != 0 ? "1:" : "",
              lowest->address, field->name, value.chars, field->meaning);
    }
}

static void print_findings(const struct decoding *decoding)
{
    if (decoding->notes.length > 0) {
        print("\nNotes:\n%s", decoding->notes.chars);
    }
    print("\nWrong or suspicious:\n%s",
          decoding->findings.length > 0 ? decoding->findings.chars : "  nothing\n");
}

static void append_changes(struct text *text, const struct decoding *decoding,
                           const struct register_file *library, struct place at, uint32_t bits)
{
    FOR_EACH_FIELD(decoding, field) {
        if ((field_bits(field, at.page, at.address) & bits) != 0) {
            append(text, "%s%s ", text->length > 0 ? ", " : "", field->name);
            append_reading(text, field, decoding->file);
            append(text, " -> ");
            append_reading(text, field, library);
        }
    }
    bits &= ~(uint32_t)AT(decoding->named.bits, at);
    if (bits != 0) {
        append(text, "%sunnamed bits 0x%02" PRIx32, text->length > 0 ? ", " : "", bits);
    }
}

static void print_difference(const struct decoding *decoding, const struct register_file *library,
                             struct place at, uint8_t bits)
{
    const uint8_t value = written_value(decoding, at);
    const uint8_t set_bits =
        AT(decoding->file->writing, at) != WRITTEN_TO_UNDEFINED ? bits & AT(library->known, at) : 0;
    const uint8_t flipped = set_bits & (AT(decoding->file->value, at) ^ AT(library->value, at));
    struct text changes = {0};

    print("  %2s0x%02x  0x%02x -> ", at.page > 0 ? "1:" : "", at.address, value);
    if (flipped != 0) {
        append_changes(&changes, decoding, library, at, flipped);
        print("0x%02x  %s\n", value ^ as_written(decoding, at, flipped), changes.chars);
    } else if (bits == 0xFF) {
        print("left alone\n");
    } else {
        print("bits 0x%02x left alone\n", as_written(decoding, at, bits));
    }
}

static void print_differences(const struct decoding *decoding)
{
    size_t count = 0;

    print("\nRegisters that differ (here -> from the library):\n");
    FOR_EACH_PLACE(decoding, at) {
        const uint8_t bits = differing_bits(decoding, &decoding->offered, at);

        if (bits != 0) {
            print_difference(decoding, &decoding->offered, at, bits);
            count++;
        }
    }
    print("%s", count == 0 ? "  none\n" : "");
    if (decoding->board.override_count > decoding->request->board.override_count) {
        print("\nKept by --override (here -> without it):\n");
    }
    FOR_EACH_PLACE(decoding, at) {
        if (AT(decoding->kept.bits, at) != 0) {
            print_difference(decoding, &decoding->library, at, AT(decoding->kept.bits, at));
        }
    }
}

void print_decoding(const struct decoding *decoding, const char *source)
{
    const struct register_file *const file = decoding->file;

    if (file->form == REGISTER_FILE_DUMP) {
        print("ch%u, as read from %s\n", decoding->chip.part, source);
    } else {
        print("ch%u, after a reset and the %zu %s in %s\n", decoding->chip.part, file->write_count,
              file->write_count == 1 ? "write" : "writes", source);
    }
    for (size_t i = 0; i < decoding->picture_count; i++) {
        print_picture(decoding, &decoding->pictures[i]);
    }
    print_fields(decoding);
    print_findings(decoding);
    if (decoding->picture_count > 0) {
        print_offer(decoding);
    }
    if (decoding->has_library_registers) {
        print_differences(decoding);
    }
}
