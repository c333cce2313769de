/* SPDX-License-Identifier: MIT */
/* The commands and the C that decode offers, and what they leave out. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "../echo.h"
#include "../options/option.h"
#include "decoding.h"

static void print_apply(const struct decoding *decoding, const struct picture *picture)
{
    struct text words = {0};

    append_options(&words, decoding->request->chip, &decoding->board, &picture->mode);
    for (uint32_t i = 0; i < CHRONTEL_CONTROL_COUNT && !is_panel(picture); i++) {
        if ((decoding->controls_changed & BIT(i)) != 0) {
            append(&words, " --control %s=%" PRId32,
                   chrontel_control_name((enum chrontel_control)i), decoding->controls[i]);
        }
    }
    print("  chrontelctl apply --bus BUS %s\n", words.chars);
}

/* A stray bit can look like another part's ID. */
static bool is_found_by_probe(const struct decoding *decoding)
{
    const struct chrontel_chip *found = NULL;
    struct chrontel_sim sim;
    struct chrontel_device device;

    return run_library(decoding, &sim, &device, 1) &&
           chrontel_probe(&sim.bus, sim.wiring.address, chrontel_all_chips, &found) ==
               CHRONTEL_OK &&
           found == decoding->request->chip;
}

static void print_pattern(const struct decoding *decoding)
{
    struct text words = {0};

    if (decoding->pattern == CHRONTEL_PATTERN_NONE) {
        return;
    }
    if (decoding->board.address != 0 || !is_found_by_probe(decoding)) {
        append(&words, "--chip ch%u ", decoding->chip.part);
    }
    if (decoding->board.address != 0) {
        append(&words, "--addr 0x%02x ", decoding->board.address);
    }
    print("  chrontelctl pattern --bus BUS %s%s\n", words.chars,
          chrontel_pattern_name(decoding->pattern));
}

static void print_exceptions(const struct decoding *decoding)
{
    static const char *const reasons[REASON_COUNT] = {
        [REASON_FAULT] = "leaves out what is wrong or out of range",
        [REASON_POLARITY] = "keeps the host's polarity, in place of",
        [REASON_SEQUENCE] = "starts and powers the output in its own way, and leaves out",
        [REASON_COMPUTED] = "computes its own values for the mode, and leaves out",
        [REASON_NONE] = "has no way to set, and leaves out",
    };

    for (size_t reason = 0; reason < REASON_COUNT; reason++) {
        struct text names = {0};

        append_bit_names(&names, decoding, &decoding->left_out[reason]);
        if (names.length > 0) {
            print("  except that it %s: %s\n", reasons[reason], names.chars);
        }
    }
}

/* The board is defined with the first mode, so this one needs a name of its own. */
static void print_panel_mode(const struct chrontel_mode *mode)
{
    const struct request request = {.mode = *mode};

    print("\n/* The panel: the same board, and a second call of chrontel_set_mode(). */\n"
          "static const struct chrontel_mode panel_mode = {\n");
    for (const struct option *option = options; option < options + option_count; option++) {
        struct text value = {0};

        if (option->kind->echo_c != NULL) {
            option->kind->echo_c(option, &request, &value);
        }
        if (value.length != 0) {
            print("    %s = %s,\n", option->member + strlen("mode"), value.chars);
        }
    }
    print("};\n");
}

/* From chrontelctl's name of a value to the C one. */
static void append_constant(struct text *text, const char *prefix, const char *name)
{
    append(text, "%s", prefix);
    for (; *name != '\0'; name++) {
        append(text, "%c", *name == '-' ? '_' : toupper((unsigned char)*name));
    }
}

static void print_calls(const struct decoding *decoding)
{
    struct text text = {0};

    for (uint32_t i = 0; i < CHRONTEL_CONTROL_COUNT; i++) {
        if ((decoding->controls_changed & BIT(i)) != 0) {
            append_constant(&text, "chrontel_set_control(&device, CHRONTEL_CONTROL_",
                            chrontel_control_name((enum chrontel_control)i));
            append(&text, ", %" PRId32 ");\n", decoding->controls[i]);
        }
    }
    if (decoding->pattern != CHRONTEL_PATTERN_NONE) {
        append_constant(&text, "chrontel_set_pattern(&device, CHRONTEL_PATTERN_",
                        chrontel_pattern_name(decoding->pattern));
        append(&text, ");\n");
    }
    if (text.length > 0) {
        print("\n/* After chrontel_set_mode(): */\n%s", text.chars);
    }
}

void print_offer(const struct decoding *decoding)
{
    print("\nThe same picture:\n");
    for (size_t i = 0; i < decoding->picture_count; i++) {
        const struct picture *const picture = &decoding->pictures[i];

        if (picture->status != CHRONTEL_OK) {
            print("  none that the library can set%s%s\n",
                  picture->mode.input.h.active != 0 ? ", for " : "",
                  picture->mode.input.h.active != 0 ? chrontel_cause_name(picture->report.cause)
                                                    : "");
            return;
        }
    }
    if (!decoding->has_library_registers) {
        print("  none, as the library does not start a simulated chip with these settings\n");
        return;
    }
    for (size_t i = 0; i < decoding->picture_count; i++) {
        print_apply(decoding, &decoding->pictures[i]);
    }
    print_pattern(decoding);
    print_exceptions(decoding);
    print("\n");
    print_initialisers(&decoding->board, &decoding->pictures[0].mode);
    if (decoding->picture_count > 1) {
        print_panel_mode(&decoding->pictures[1].mode);
    }
    print_calls(decoding);
}
