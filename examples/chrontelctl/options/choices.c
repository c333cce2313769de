/* SPDX-License-Identifier: MIT */
#include "choices.h"

#include <string.h>

#include "../request.h"
#include "../values.h"
#include "spelling.h"

/* clang-format off */
/* Lets a table hold one of the library's naming functions, whatever enum that takes. */
#define NAMING_FUNCTION(kind) \
    static const char *kind##_name(uint32_t value) \
    { \
        return chrontel_##kind##_name((enum chrontel_##kind)value); \
    }
/* clang-format on */

NAMING_FUNCTION(format)
NAMING_FUNCTION(data_bus)
NAMING_FUNCTION(standard)
NAMING_FUNCTION(output)
NAMING_FUNCTION(control)
NAMING_FUNCTION(pattern)
NAMING_FUNCTION(power)
NAMING_FUNCTION(load)

static const struct choice formats[] = {
    CONSTANT(CHRONTEL_FORMAT_DEFAULT),  CONSTANT(CHRONTEL_FORMAT_RGB888),
    CONSTANT(CHRONTEL_FORMAT_RGB666),   CONSTANT(CHRONTEL_FORMAT_RGB565),
    CONSTANT(CHRONTEL_FORMAT_RGB555),   CONSTANT(CHRONTEL_FORMAT_RGB888_DVO),
    CONSTANT(CHRONTEL_FORMAT_YCBCR422), CONSTANT(CHRONTEL_FORMAT_YCBCR422_10BIT),
    CONSTANT(CHRONTEL_FORMAT_YCBCR444),
};

static const struct choice data_buses[] = {
    CONSTANT(CHRONTEL_DATA_BUS_DEFAULT),   CONSTANT(CHRONTEL_DATA_BUS_PARALLEL),
    CONSTANT(CHRONTEL_DATA_BUS_2_WORDS),   CONSTANT(CHRONTEL_DATA_BUS_3_WORDS),
    CONSTANT(CHRONTEL_DATA_BUS_16_PLUS_8), CONSTANT(CHRONTEL_DATA_BUS_CPU),
};

static const struct choice standards[] = {
    CONSTANT(CHRONTEL_STANDARD_DEFAULT),    CONSTANT(CHRONTEL_STANDARD_NTSC),
    CONSTANT(CHRONTEL_STANDARD_NTSC_J),     CONSTANT(CHRONTEL_STANDARD_NTSC_443),
    CONSTANT(CHRONTEL_STANDARD_PAL),        CONSTANT(CHRONTEL_STANDARD_PAL_M),
    CONSTANT(CHRONTEL_STANDARD_PAL_N),      CONSTANT(CHRONTEL_STANDARD_PAL_NC),
    CONSTANT(CHRONTEL_STANDARD_PAL_60),     CONSTANT(CHRONTEL_STANDARD_480P),
    CONSTANT(CHRONTEL_STANDARD_576P),       CONSTANT(CHRONTEL_STANDARD_480P_54MHZ),
    CONSTANT(CHRONTEL_STANDARD_576P_54MHZ), CONSTANT(CHRONTEL_STANDARD_720P50),
    CONSTANT(CHRONTEL_STANDARD_720P59_94),  CONSTANT(CHRONTEL_STANDARD_720P60),
    CONSTANT(CHRONTEL_STANDARD_1080I50),    CONSTANT(CHRONTEL_STANDARD_1080I50_295M),
    CONSTANT(CHRONTEL_STANDARD_1080I59_94), CONSTANT(CHRONTEL_STANDARD_1080I60),
};

static const struct choice outputs[] = {
    CONSTANT(CHRONTEL_OUTPUT_DEFAULT),    CONSTANT(CHRONTEL_OUTPUT_CVBS),
    CONSTANT(CHRONTEL_OUTPUT_SVIDEO),     CONSTANT(CHRONTEL_OUTPUT_CVBS_SVIDEO),
    CONSTANT(CHRONTEL_OUTPUT_DUAL_CVBS),  CONSTANT(CHRONTEL_OUTPUT_TRIPLE_CVBS),
    CONSTANT(CHRONTEL_OUTPUT_SCART),      CONSTANT(CHRONTEL_OUTPUT_YPBPR),
    CONSTANT(CHRONTEL_OUTPUT_YPBPR_CVBS), CONSTANT(CHRONTEL_OUTPUT_VGA),
    CONSTANT(CHRONTEL_OUTPUT_VGA_BYPASS), CONSTANT(CHRONTEL_OUTPUT_LVDS),
    CONSTANT(CHRONTEL_OUTPUT_DVI),        CONSTANT(CHRONTEL_OUTPUT_DVI_VGA),
};

static const struct choice alignments[] = {
    NAMED(CHRONTEL_ALIGNMENT_LOW, "low"),
    NAMED(CHRONTEL_ALIGNMENT_HIGH, "high"),
    NAMED(CHRONTEL_ALIGNMENT_PACKED, "packed"),
    NAMED(CHRONTEL_ALIGNMENT_SPLIT_GREEN, "split-green"),
};

static const struct choice orders[] = {
    NAMED(CHRONTEL_ORDER_RGB, "rgb"), NAMED(CHRONTEL_ORDER_RBG, "rbg"),
    NAMED(CHRONTEL_ORDER_GRB, "grb"), NAMED(CHRONTEL_ORDER_GBR, "gbr"),
    NAMED(CHRONTEL_ORDER_BRG, "brg"), NAMED(CHRONTEL_ORDER_BGR, "bgr"),
};

static const struct choice levels[] = {
    NAMED(CHRONTEL_LEVELS_DEFAULT, "default"),
    NAMED(CHRONTEL_LEVELS_CMOS, "cmos"),
    NAMED(CHRONTEL_LEVELS_DIFFERENTIAL, "differential"),
};

static const struct choice sync_sources[] = {
    NAMED(CHRONTEL_SYNC_FROM_HOST, "host"),
    NAMED(CHRONTEL_SYNC_FROM_CHIP, "chip"),
    NAMED(CHRONTEL_SYNC_EMBEDDED, "embedded"),
};

static const struct choice sync_outputs[] = {
    NAMED(CHRONTEL_SYNC_OUTPUT_DEFAULT, "default"),
    NAMED(CHRONTEL_SYNC_OUTPUT_COMPOSITE, "composite"),
    NAMED(CHRONTEL_SYNC_OUTPUT_HORIZONTAL, "horizontal"),
    NAMED(CHRONTEL_SYNC_OUTPUT_COMPOSITE_OR, "composite-or"),
    NAMED(CHRONTEL_SYNC_OUTPUT_COMPOSITE_AND, "composite-and"),
    NAMED(CHRONTEL_SYNC_OUTPUT_NONE, "none"),
};

static const struct choice clock_roles[] = {
    NAMED(CHRONTEL_CLOCK_DEFAULT, "default"),
    NAMED(CHRONTEL_CLOCK_MASTER, "master"),
    NAMED(CHRONTEL_CLOCK_SLAVE, "slave"),
};

static const struct choice subcarrier_sources[] = {
    NAMED(CHRONTEL_SUBCARRIER_DEFAULT, "default"),
    NAMED(CHRONTEL_SUBCARRIER_FROM_CLOCK, "clock"),
    NAMED(CHRONTEL_SUBCARRIER_FROM_CRYSTAL, "crystal"),
};

static const struct choice terminations[] = {
    NAMED(CHRONTEL_TERMINATION_DEFAULT, "default"),
    NAMED(CHRONTEL_TERMINATION_SINGLE, "single"),
    NAMED(CHRONTEL_TERMINATION_DOUBLE, "double"),
};

static const struct choice buffered_clocks[] = {
    NAMED(CHRONTEL_BCO_DEFAULT, "default"),
    NAMED(CHRONTEL_BCO_OFF, "off"),
    NAMED(CHRONTEL_BCO_CRYSTAL, "crystal"),
    NAMED(CHRONTEL_BCO_27MHZ, "27mhz"),
    NAMED(CHRONTEL_BCO_VCO, "vco"),
    NAMED(CHRONTEL_BCO_FIELD_ID, "field-id"),
    NAMED(CHRONTEL_BCO_SUBCARRIER_SINE, "subcarrier-sine"),
    NAMED(CHRONTEL_BCO_SUBCARRIER_COSINE, "subcarrier-cosine"),
    NAMED(CHRONTEL_BCO_INPUT_VSYNC, "input-vsync"),
    NAMED(CHRONTEL_BCO_TV_VSYNC, "tv-vsync"),
};

static const struct choice panel_formats[] = {
    NAMED(CHRONTEL_PANEL_18BIT, "18bit"),
    NAMED(CHRONTEL_PANEL_24BIT_SPWG, "24bit-spwg"),
    NAMED(CHRONTEL_PANEL_24BIT_OPENLDI, "24bit-openldi"),
};

static const struct choice dithers[] = {
    NAMED(CHRONTEL_DITHER_DEFAULT, "default"),
    NAMED(CHRONTEL_DITHER_NONE, "none"),
    NAMED(CHRONTEL_DITHER_1D, "1d"),
    NAMED(CHRONTEL_DITHER_2D, "2d"),
};

static const struct choice rotations[] = {
    NAMED(CHRONTEL_ROTATION_0, "0"),
    NAMED(CHRONTEL_ROTATION_90, "90"),
    NAMED(CHRONTEL_ROTATION_180, "180"),
    NAMED(CHRONTEL_ROTATION_270, "270"),
};

static const struct choice polarities[] = {
    NAMED(POLARITY_UNSTATED, "default"),
    NAMED(POLARITY_POSITIVE, "positive"),
    NAMED(POLARITY_NEGATIVE, "negative"),
};

static const struct choice fittings[] = {
    NAMED(FITTING_NONE, "default"),
    NAMED(FITTING_FILL, "fill"),
    NAMED(FITTING_SHAPE, "shape"),
    NAMED(FITTING_SAFE, "safe"),
};

static const struct choice aspects[] = {
    NAMED(CHRONTEL_ASPECT_DEFAULT, "default"),
    NAMED(CHRONTEL_ASPECT_4_3, "4:3"),
    NAMED(CHRONTEL_ASPECT_16_9, "16:9"),
};

static const struct choice supplies[] = {
    {"CHRONTEL_SUPPLY_PLL_ANALOG_3V3", "pll-analog-3v3"},
    {"CHRONTEL_SUPPLY_PLL_DIGITAL_5V", "pll-digital-5v"},
    {"CHRONTEL_SUPPLY_MEMORY_5V", "memory-5v"},
    {"CHRONTEL_SUPPLY_CLOCK_OUT_3V3", "clock-out-3v3"},
};

const struct choices format_choices = {"format", LENGTH(formats), formats, format_name};
const struct choices data_bus_choices = {"data bus", LENGTH(data_buses), data_buses, data_bus_name};
const struct choices standard_choices = {"standard", LENGTH(standards), standards, standard_name};
const struct choices output_choices = {"output", LENGTH(outputs), outputs, output_name};
const struct choices alignment_choices = {"alignment", LENGTH(alignments), alignments, NULL};
const struct choices order_choices = {"order", LENGTH(orders), orders, NULL};
const struct choices level_choices = {"input level", LENGTH(levels), levels, NULL};
const struct choices sync_source_choices = {"sync source", LENGTH(sync_sources), sync_sources,
                                            NULL};
const struct choices sync_output_choices = {"sync output", LENGTH(sync_outputs), sync_outputs,
                                            NULL};
const struct choices clock_role_choices = {"clock role", LENGTH(clock_roles), clock_roles, NULL};
const struct choices subcarrier_choices = {"subcarrier source", LENGTH(subcarrier_sources),
                                           subcarrier_sources, NULL};
const struct choices termination_choices = {"termination", LENGTH(terminations), terminations,
                                            NULL};
const struct choices buffered_clock_choices = {"BCO signal", LENGTH(buffered_clocks),
                                               buffered_clocks, NULL};
const struct choices panel_format_choices = {"panel format", LENGTH(panel_formats), panel_formats,
                                             NULL};
const struct choices dither_choices = {"dithering", LENGTH(dithers), dithers, NULL};
const struct choices rotation_choices = {"rotation", LENGTH(rotations), rotations, NULL};
const struct choices polarity_choices = {"polarity", LENGTH(polarities), polarities, NULL};
const struct choices fitting_choices = {"fit", LENGTH(fittings), fittings, NULL};
const struct choices aspect_choices = {"aspect", LENGTH(aspects), aspects, NULL};
const struct choices supply_choices = {"supply", LENGTH(supplies), supplies, NULL};
const struct choices control_choices = {"control", CHRONTEL_CONTROL_COUNT, NULL, control_name};
const struct choices pattern_choices = {"pattern", CHRONTEL_PATTERN_COUNT, NULL, pattern_name};
const struct choices power_choices = {"power state", CHRONTEL_POWER_COUNT, NULL, power_name};
const struct choices load_choices = {"load", CHRONTEL_LOAD_COUNT, NULL, load_name};

const char *choice_name(const struct choices *choices, uint32_t value)
{
    if (choices->library_name != NULL) {
        return choices->library_name(value);
    }
    return value < choices->count ? choices->table[value].name : "unknown";
}

bool find_choice(const struct choices *choices, const char *word, uint32_t *value)
{
    for (uint32_t candidate = 0; candidate < choices->count; candidate++) {
        if (same_name(word, choice_name(choices, candidate))) {
            *value = candidate;
            return true;
        }
    }
    for (uint32_t candidate = 0; candidate < choices->count; candidate++) {
        if (is_synonym(word, choice_name(choices, candidate))) {
            *value = candidate;
            return true;
        }
    }
    return false;
}

bool parse_choice(const struct choices *choices, const char *word, uint32_t *value)
{
    struct text valid = {0};

    if (find_choice(choices, word, value)) {
        return true;
    }
    append_choices(&valid, choices, EVERY_CHOICE);
    if (*word == '\0') {
        print_error("no %s is named", choices->noun);
    } else {
        print_error("unknown %s '%s'", choices->noun, word);
    }
    hint_at_spelling(word, valid.chars);
    print_hint("valid names: %s", valid.chars);
    return false;
}

void append_choices(struct text *list, const struct choices *choices, uint32_t set)
{
    for (uint32_t value = 0; value < choices->count; value++) {
        const char *const name = choice_name(choices, value);

        if ((set & BIT(value)) != 0 && strcmp(name, "default") != 0) {
            append_item(list, ", ", name);
        }
    }
}
