/* SPDX-License-Identifier: MIT */
/* Finds the board's wiring by trial: each choice is planned, and kept if its fields come nearer to
 * the file's. A tie keeps the default, or what the user gave. */
#include "decoding.h"

#define MAX_SKEW       7U
#define MAX_DIVIDER_X2 14U

struct trial {
    const struct chrontel_chip *chip;
    struct chrontel_board *board;
    struct chrontel_mode *mode;
};

/* Takes one digit off a number that counts through several members at once. */
static uint32_t take_digit(uint32_t *number, uint32_t base)
{
    const uint32_t digit = *number % base;

    *number /= base;
    return digit;
}

/* Each makes choice number `n`, and returns false if there are not so many. */

static bool choose_format(const struct trial *trial, uint32_t n)
{
    struct chrontel_format_info format = {0};

    trial->board->component_order =
        (enum chrontel_component_order)take_digit(&n, CHRONTEL_ORDER_COUNT);
    trial->board->alignment = (enum chrontel_alignment)take_digit(&n, CHRONTEL_ALIGNMENT_COUNT);

    const bool exists = chrontel_list_formats(trial->chip, n, &format);

    trial->board->format = format.format;
    trial->board->data_bus = format.data_bus;
    return exists;
}

static bool choose_signals(const struct trial *trial, uint32_t n)
{
    trial->board->sync_source =
        (enum chrontel_sync_source)take_digit(&n, CHRONTEL_SYNC_SOURCE_COUNT);
    trial->board->input_levels = (enum chrontel_input_levels)take_digit(&n, CHRONTEL_LEVELS_COUNT);
    trial->board->reverse_bits = take_digit(&n, 2) != 0;
    trial->board->de_active_low = take_digit(&n, 2) != 0;
    return n == 0;
}

static bool choose_clock_pins(const struct trial *trial, uint32_t n)
{
    trial->board->clock_multiple = (uint8_t)take_digit(&n, 4);
    trial->board->clock_out_multiple = (uint8_t)take_digit(&n, 4);
    trial->board->invert_clock = take_digit(&n, 2) != 0;
    trial->board->invert_clock_out = take_digit(&n, 2) != 0;
    return n == 0;
}

static bool choose_skew(const struct trial *trial, uint32_t n)
{
    trial->board->clock_skew = (int8_t)((int32_t)n - (int32_t)MAX_SKEW);
    return n <= 2 * MAX_SKEW;
}

/* Frozen dot crawl also picks a source, so it comes last and has to bring FSCI nearer to win. */
static bool choose_subcarrier(const struct trial *trial, uint32_t n)
{
    trial->board->subcarrier_source =
        (enum chrontel_subcarrier_source)take_digit(&n, CHRONTEL_SUBCARRIER_SOURCE_COUNT);
    trial->mode->freeze_dot_crawl = n != 0;
    return n < 2;
}

static bool choose_dacs(const struct trial *trial, uint32_t n)
{
    trial->board->termination =
        (enum chrontel_termination)take_digit(&n, CHRONTEL_TERMINATION_COUNT);
    trial->board->cvbs_dacs = (uint8_t)n;
    return n < BIT(CHRONTEL_DAC_COUNT);
}

static bool choose_sync_output(const struct trial *trial, uint32_t n)
{
    trial->board->sync_output = (enum chrontel_sync_output)n;
    return n < CHRONTEL_SYNC_OUTPUT_COUNT;
}

static bool choose_buffered_clock(const struct trial *trial, uint32_t n)
{
    trial->board->buffered_clock = (enum chrontel_buffered_clock)take_digit(&n, CHRONTEL_BCO_COUNT);
    trial->board->invert_buffered_clock = take_digit(&n, 2) != 0;
    trial->board->buffered_clock_divider_x2 = (uint8_t)n;
    return n <= MAX_DIVIDER_X2;
}

static bool choose_supplies(const struct trial *trial, uint32_t n)
{
    trial->board->supplies = (uint8_t)n;
    return n < 2 * CHRONTEL_SUPPLY_CLOCK_OUT_3V3;
}

static bool choose_panel(const struct trial *trial, uint32_t n)
{
    trial->board->panel.dither = (enum chrontel_dither)take_digit(&n, CHRONTEL_DITHER_COUNT);
    trial->board->panel.format = (enum chrontel_panel_format)n;
    return n < CHRONTEL_PANEL_FORMAT_COUNT;
}

/* A choice comes after those that it needs: embedded sync needs a YCbCr format, for one. */
static const struct option {
    bool (*choose)(const struct trial *trial, uint32_t n);
    const char *witnesses[8];
} options[] = {
    {choose_format, {"IDF", "MULTI", "SWAP", "HIGH"}},
    {choose_signals, {"DES", "SYO", "IBS", "DIFFEN", "REVERSE", "DEPO_I"}},
    {choose_clock_pins, {"XCM", "PCM", "MCP", "CKINV", "POUTP"}},
    {choose_skew, {"XCMD"}},
    {choose_subcarrier, {"ACIV", "CIVEN", "FSCI"}},
    {choose_dacs, {"PDDAC", "SEL_R"}},
    {choose_sync_output, {"SYNCO", "SYNCSEL"}},
    {choose_buffered_clock, {"BCOEN", "BCOP", "BCO", "SHF", "SCO"}},
    {choose_supplies, {"PLL5VA", "PLL5VD", "MEM5V", "POUT3V3"}},
    {choose_panel, {"LVDS24", "OPENLDI", "DITHER_OFF", "DITHER_2D"}},
};

size_t count_disagreements(const struct decoding *decoding, struct picture *picture,
                           const char *const *witnesses)
{
    size_t count = 0;

    if (!plan_picture(decoding, picture)) {
        return SIZE_MAX;
    }
    for (; *witnesses != NULL; witnesses++) {
        const struct field *const field = find_field(&decoding->fields, *witnesses);

        count += field_differs(field, decoding->file, &picture->planned) ? 1 : 0;
    }
    return count;
}

static void try_option(struct decoding *decoding, struct picture *picture,
                       const struct option *option)
{
    const struct trial trial = {decoding->request->chip, &decoding->board, &picture->mode};
    struct chrontel_board best_board = decoding->board;
    struct chrontel_mode best_mode = picture->mode;
    size_t fewest = count_disagreements(decoding, picture, option->witnesses);

    for (uint32_t n = 0; fewest > 0 && option->choose(&trial, n); n++) {
        const size_t count = count_disagreements(decoding, picture, option->witnesses);

        if (count < fewest) {
            fewest = count;
            best_board = decoding->board;
            best_mode = picture->mode;
        }
    }
    decoding->board = best_board;
    picture->mode = best_mode;
}

void find_wiring(struct decoding *decoding, struct picture *picture)
{
    for (size_t i = 0; i < LENGTH(options); i++) {
        try_option(decoding, picture, &options[i]);
    }
}

/* The format that has this code in the chip's first mode; the default one if none has. */
static enum chrontel_format format_elsewhere(const struct decoding *decoding,
                                             const struct field *code)
{
    struct chrontel_format_info format;
    struct chrontel_mode mode = {0};
    struct chrontel_report report;
    struct register_file planned;

    chrontel_list_modes(decoding->request->chip, 0, &mode);
    for (size_t i = 0; chrontel_list_formats(decoding->request->chip, i, &format); i++) {
        const struct chrontel_board board = {.format = format.format, .data_bus = format.data_bus};

        if (plan_registers(decoding, &board, &mode, &report, &planned) == CHRONTEL_OK &&
            !field_differs(code, decoding->file, &planned)) {
            return format.format;
        }
    }
    return CHRONTEL_FORMAT_DEFAULT;
}

/* The data bus is named only if it is not the format's usual one. A format that the library does
 * not take for this output is left to an override, and never passed off as another. */
void name_format(struct decoding *decoding)
{
    const struct field *const code = find_field(&decoding->fields, "IDF");
    struct picture *const picture = &decoding->pictures[0];
    struct chrontel_board *const board = &decoding->board;
    const struct chrontel_board wired = *board;
    struct chrontel_format_info format;

    if (plan_picture(decoding, picture) && field_differs(code, decoding->file, &picture->planned)) {
        decoding->format = format_elsewhere(decoding, code);
        board->format = CHRONTEL_FORMAT_DEFAULT;
        board->data_bus = CHRONTEL_DATA_BUS_DEFAULT;
        if (!plan_picture(decoding, picture)) {
            *board = wired;
        }
        return;
    }
    for (size_t i = 0; chrontel_list_formats(decoding->request->chip, i, &format); i++) {
        if (board->format == CHRONTEL_FORMAT_DEFAULT || board->format == format.format) {
            decoding->format = board->format = format.format;
            board->data_bus =
                board->data_bus == format.data_bus ? CHRONTEL_DATA_BUS_DEFAULT : board->data_bus;
            return;
        }
    }
}
