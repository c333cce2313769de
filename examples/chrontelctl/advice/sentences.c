/* SPDX-License-Identifier: MIT */
#include "sentences.h"

#include <chrontel/names.h>

static const char *const cause_remedies[CHRONTEL_CAUSE_COUNT] = {
    [CHRONTEL_CAUSE_FORMAT] = "choose one that it lists, and RGB for a monitor",
    [CHRONTEL_CAUSE_DATA_BUS] = "choose a pair that the chip lists",
    [CHRONTEL_CAUSE_ALIGNMENT] = "wire the components low",
    [CHRONTEL_CAUSE_COMPONENT_ORDER] = "send them as RGB",
    [CHRONTEL_CAUSE_INPUT_LEVELS] = "leave them at the default",
    [CHRONTEL_CAUSE_SYNC_SOURCE] = "let the host send the syncs",
    [CHRONTEL_CAUSE_SYNC_OUTPUT] = "leave it at the default",
    [CHRONTEL_CAUSE_CLOCK_ROLE] = "make it slave, with the host's pixel clock",
    [CHRONTEL_CAUSE_SUBCARRIER_SOURCE] = "leave it at the default",
    [CHRONTEL_CAUSE_TERMINATION] = "leave it at the default, and fit the datasheet's load",
    [CHRONTEL_CAUSE_BUFFERED_CLOCK] = "choose a signal that the chip has, or the default",
    [CHRONTEL_CAUSE_CLOCK_MULTIPLE] = "leave it at the default",
    [CHRONTEL_CAUSE_CLOCK_OUT_MULTIPLE] = "leave it at the default",
    [CHRONTEL_CAUSE_INVERT_CLOCK] = "invert it in the host",
    [CHRONTEL_CAUSE_INVERT_CLOCK_OUT] = "have the host use the other edge",
    [CHRONTEL_CAUSE_CLOCK_SKEW] = "keep it from -7 to 7, or at 0 on a chip without de-skew",
    [CHRONTEL_CAUSE_REVERSE_BITS] = "reverse them in the host",
    [CHRONTEL_CAUSE_DE_ACTIVE_LOW] = "make it active high in the host",
    [CHRONTEL_CAUSE_PIPELINE_DELAY] = "leave it at 0",
    [CHRONTEL_CAUSE_SUPPLIES] = "name only rails that it has",
    [CHRONTEL_CAUSE_CVBS_DACS] = "use those that its datasheet names",
    [CHRONTEL_CAUSE_ORIENTATION] =
        "send a smaller input to a scaled output, or turn it in the host",
    [CHRONTEL_CAUSE_DOT_CRAWL] = "leave it unfrozen",
    [CHRONTEL_CAUSE_SCALE] = "choose one that it lists, or leave the scale at 0",
    [CHRONTEL_CAUSE_CUSTOM_MODE] =
        "it has to be progressive, with a whole number of 600 to 8191 samples a TV line",
    [CHRONTEL_CAUSE_PICTURE_SIZE] = "keep it within the active area, or leave it at 0",
    [CHRONTEL_CAUSE_OUTPUT_TIMING] =
        "give scaled VGA a progressive timing with syncs, or give none",
    [CHRONTEL_CAUSE_STANDARD] = "choose one that it lists, or the default for a monitor",
    [CHRONTEL_CAUSE_OUTPUT] = "choose one that it lists",
    [CHRONTEL_CAUSE_INPUT_SIZE] = "choose one of its modes, or a size within its range",
    [CHRONTEL_CAUSE_INTERLACE] = "send the other scan",
    [CHRONTEL_CAUSE_TOTALS] = "give only the size, and send the timing that comes back",
    [CHRONTEL_CAUSE_SYNC_TIMING] = "move the sync, or give only the size",
    [CHRONTEL_CAUSE_LINE_LENGTH] = "choose another scale, or describe it as a custom mode",
    [CHRONTEL_CAUSE_CLOCK_TOO_LOW] = "send a faster one, with more blanking",
    [CHRONTEL_CAUSE_CLOCK_TOO_HIGH] = "send a smaller size, a lower rate or less blanking",
    [CHRONTEL_CAUSE_FRAME_RATE] = "send the report's ideal pixel clock, or search for other totals",
    [CHRONTEL_CAUSE_OUTPUT_CLOCK] = "choose another output timing",
    [CHRONTEL_CAUSE_FRAME_MEMORY] = "send a smaller one, or bypass the memory",
    [CHRONTEL_CAUSE_CRYSTAL] =
        "state the one that is fitted, which has to be one that the chip takes",
    [CHRONTEL_CAUSE_PANEL] = "give it 1 or 2 links, and dither only for 18 bits",
    [CHRONTEL_CAUSE_PANEL_DELAY] = "shorten it to the limit in board.h",
    [CHRONTEL_CAUSE_UP_SCALER] = "send the panel's native size",
    [CHRONTEL_CAUSE_OVERRIDE] =
        "keep to the chip's registers and the mask, and leave the page and reset bits alone",
    [CHRONTEL_CAUSE_ADDRESS] = "give one from 0x08 to 0x77, usually 0x75 or 0x76",
    [CHRONTEL_CAUSE_ADDRESS_8_BIT] = "give 0x76 for 0xEC, 0x75 for 0xEA",
    [CHRONTEL_CAUSE_BUS] = "give it both callbacks, and a limit of 0 or at least 2",
    [CHRONTEL_CAUSE_BUS_STUCK] = "check the pull-ups, the supplies and the reset pin",
    [CHRONTEL_CAUSE_MEMORY_NOT_READY] =
        "check that the crystal is as stated, or with none that the pixel clock runs",
    [CHRONTEL_CAUSE_PLL_NOT_LOCKED] = "start the pixel clock before setting the mode",
    [CHRONTEL_CAUSE_DAC_BOOST] = "leave the boost off",
    [CHRONTEL_CAUSE_HOT_PLUG] = "leave that setting off",
};

/* By bit number. */
static const char *const warning_remedies[] = {
    "check the picture, and override if need be",
    "send the report's ideal pixel clock, or search for other totals",
    "fit a crystal and state it, or send the ideal pixel clock",
    "make it smaller, or send more lines of blanking",
    "leave the totals and the clock to the library",
    "lower the pixel clock, or the size of either",
    "choose another scale if it does not hold",
    "choose a timing whose clock is within it",
    "send a size within them, with an even width",
    "leave it at its default",
    "state the board's crystal, or that it has none",
    "send a standard one, as chrontel_suggest_timing() gives",
    "set the host to the reported ones, or let it send the syncs",
};

static void append_sentence(struct text *text, const char *trouble, const char *general,
                            const struct text *remedy)
{
    const char *const advice = remedy->length != 0 ? remedy->chars : general;

    append(text, "%s", trouble);
    if (advice != NULL) {
        append(text, "; %s", advice);
    }
}

void append_cause(struct text *text, enum chrontel_cause cause, const struct text *remedy)
{
    append_sentence(text, chrontel_cause_name(cause), cause_remedies[cause], remedy);
}

void append_warning(struct text *text, uint32_t warning, const struct text *remedy)
{
    const char *general = NULL;

    for (uint32_t bit = 0; bit < LENGTH(warning_remedies); bit++) {
        general = warning == BIT(bit) ? warning_remedies[bit] : general;
    }
    append_sentence(text, chrontel_warning_name((enum chrontel_warning)warning), general, remedy);
}
