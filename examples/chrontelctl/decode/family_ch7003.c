/* SPDX-License-Identifier: MIT */
/* The CH7003 to CH7008, and the CH7013. */
#include "decoding.h"

static void deduce(struct decoding *decoding)
{
    /* By PD. The higher codes power the chip down. */
    static const struct {
        uint8_t dacs;
        enum chrontel_output output;
    } states[8] = {{0x06, CHRONTEL_OUTPUT_SVIDEO},
                   {0x00, CHRONTEL_OUTPUT_DEFAULT},
                   {0x01, CHRONTEL_OUTPUT_CVBS},
                   {0x07, CHRONTEL_OUTPUT_CVBS_SVIDEO}};
    struct picture *const picture = add_picture(decoding);
    const uint32_t state = is_known(decoding, "PD") ? value_of(decoding, "PD") : 3;

    picture->dacs_on = states[state].dacs;
    picture->powered_down_by = picture->dacs_on == 0 ? "PD" : NULL;
    if (value_of(decoding, "RGBBP") != 0) {
        picture->mode.output = CHRONTEL_OUTPUT_VGA_BYPASS;
        picture->size_is_assumed = true;
        assume_input(decoding, picture, 640, 480);
        return;
    }
    picture->mode.output =
        value_of(decoding, "SCART") != 0 ? CHRONTEL_OUTPUT_SCART : states[state].output;
    deduce_fixed_mode(decoding, picture);
}

static void examine(struct decoding *decoding, struct picture *picture)
{
    if (value_of(decoding, "START_UP") != 0) {
        add_finding(decoding, CHRONTEL_SIM_NOT_STARTED,
                    "register 0x3d is not 0; Linux's driver gets no signal until it is cleared");
    } else if (find_field(&decoding->fields, "START_UP") != NULL &&
               !is_known(decoding, "START_UP")) {
        add_note(decoding, "register 0x3d is not seen to be 0; some drivers leave it alone, but "
                           "Linux's gets no signal until it is cleared");
    }
    if (picture->mode.output != CHRONTEL_OUTPUT_VGA_BYPASS) {
        examine_fixed_mode(decoding, picture);
    }
}

/* The successors' pins, above two of FSCI's nibbles. */
static bool is_in_use(const struct decoding *decoding, struct place at)
{
    return (decoding->fields.part_flags & ON_NARROW_PORT) != 0 &&
           (at.address == 0x1B || at.address == 0x1C);
}

const struct family ch7003_family = {ch7003_fields, deduce, examine, is_in_use};
