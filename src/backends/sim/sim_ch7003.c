/* SPDX-License-Identifier: MIT */
/* The CH7003 and its successors. DAC 0 is CVBS, 1 is C and 2 is Y. */
#include "sim_fixed.h"

enum address {
    DISPLAY_MODE = 0x00,
    FLICKER = 0x01,
    BANDWIDTH = 0x03,
    FORMAT = 0x04,
    CLOCK_MODE = 0x06,
    SAV = 0x07,
    POSITION_TOP = 0x08,
    BLACK_LEVEL = 0x09,
    HP = 0x0A,
    VP = 0x0B,
    SYNC = 0x0D,
    POWER = 0x0E,
    DETECT = 0x10,
    CONTRAST = 0x11,
    PLL_TOP = 0x13,
    PLL_M = 0x14,
    PLL_N = 0x15,
    BCO = 0x17,
    FSCI_FIRST = 0x18,
    GPIO_LEVEL = 0x1B, /* These two lie above FSCI's nibbles, on the successors. */
    GPIO_DIRECTION = 0x1C,
    FSCI_LAST = 0x1F,
    PLL_CONTROL = 0x20,
    CIV_CONTROL = 0x21,
    CIV_FIRST = 0x22,
    CIV_LAST = 0x24,
    VERSION = 0x25,
    START_UP = 0x3D /* Undocumented; the successors give no picture until it is 0. */
};

enum bit {
    FORMAT_DACG = 0x40,
    FORMAT_RGBBP = 0x20,
    CLOCK_CFRB = 0x80,
    CLOCK_MASTER = 0x40,
    SYNC_DES = 0x08,
    SYNC_SYO = 0x04,
    SYNC_VSP = 0x02,
    SYNC_HSP = 0x01,
    POWER_SCART = 0x10,
    POWER_RESET = 0x08,
    POWER_FULL_DOWN = 0x04,
    DETECT_OPEN = 0x0E,
    DETECT_SENSE = 0x01,
    GPIO_PINS = 0xC0,
    GPIO_DSEN = 0x10,
    CIV_TOP = 0x18,
    CIV_ACIV = 0x01
};

#define ADDRESS_COUNT 0x40U
#define FSCI_NIBBLES  8U

#define CVBS_DAC    0x01U
#define SVIDEO_DACS 0x06U

/* The datasheet starts at 20 MHz, but the successors are known to run as slowly as this. */
#define MIN_PIXEL_CLOCK_HZ UINT32_C(13500000)
/* A pixel lasts at least 20 ns, and a cycle on a clock pin 10. */
#define MAX_PIXEL_CLOCK_HZ UINT32_C(50000000)
#define MAX_CLOCK_HZ       UINT32_C(100000000)

#define FIRST_BYTE_WIDE_YCRCB_FORMAT 9U

static const struct sim_span spans[] = {
    {DISPLAY_MODE, DISPLAY_MODE, 0xFF, 0, 0xFF, 0},
    {FLICKER, FLICKER, 0x3F, 0, 0, SIM_LATER},
    {FLICKER, FLICKER, 0x03, 0, 0, 0},
    {BANDWIDTH, BANDWIDTH, 0xFF, 0, 0, 0},
    {FORMAT, FORMAT, 0x6F, 0, 0x0F, 0},
    {CLOCK_MODE, CLOCK_MODE, 0xDF, 0, 0, 0},
    {POSITION_TOP, POSITION_TOP, 0x07, 0, 0, 0},
    {SAV, VP, 0xFF, 0, 0, 0},
    {SYNC, SYNC, 0x0F, 0, 0, 0},
    {POWER, POWER, 0x1F, 0, 0, 0},
    {DETECT, DETECT, DETECT_SENSE, 0, 0, 0},
    {CONTRAST, CONTRAST, 0x07, 0, 0, 0},
    {PLL_TOP, PLL_TOP, 0x1F, 0x18, 0x07, 0},
    {PLL_M, PLL_N, 0xFF, 0, 0xFF, 0},
    {BCO, BCO, 0x3F, 0, 0, 0},
    {GPIO_LEVEL, GPIO_DIRECTION, 0xFF, 0, 0, SIM_LATER},
    {FSCI_FIRST, FSCI_LAST, 0x0F, 0, 0, 0},
    {PLL_CONTROL, PLL_CONTROL, 0x3F, 0x20, 0, 0},
    {CIV_CONTROL, CIV_CONTROL, 0x07, 0, 0, 0},
    {CIV_FIRST, VERSION, 0, 0, 0, 0},
    {START_UP, START_UP, 0xFF, 0, 0, SIM_LATER},
};

/* The bits of a register that have no stated reset value. */
static uint8_t arbitrary_bits(const struct chrontel_sim *sim, uint8_t address)
{
    if (sim_has(sim, SIM_LATER)) {
        if (address == FLICKER) {
            return 0x3F;
        }
        if (address == GPIO_LEVEL || address == GPIO_DIRECTION || address == START_UP) {
            return 0xFF;
        }
    }
    return address >= FSCI_FIRST && address <= FSCI_LAST ? 0x0F : 0;
}

static void reset(struct chrontel_sim *sim)
{
    static const uint8_t values[CIV_CONTROL + 1] = {
        [DISPLAY_MODE] = 0x6A, [FLICKER] = 0x01,     [CLOCK_MODE] = 0x10, [BLACK_LEVEL] = 0x7F,
        [HP] = 0x10,           [POWER] = 0x0B,       [CONTRAST] = 0x03,   [PLL_M] = 0x41,
        [PLL_N] = 0x80,        [PLL_CONTROL] = 0x0A, [CIV_CONTROL] = 0x01};
    for (uint8_t address = 0; address < ADDRESS_COUNT; address++) {
        sim_put(sim, address, (uint8_t)~arbitrary_bits(sim, address),
                address < sizeof values ? values[address] : 0);
    }
    if (sim_has(sim, SIM_LATER)) {
        if (sim_get(sim, START_UP) == 0) {
            sim_put(sim, START_UP, 0xFF, 0xFF);
        }
        sim_put(sim, GPIO_DIRECTION, GPIO_PINS, GPIO_PINS);
    }
}

static struct sim_encoder encoder_of(const struct chrontel_sim *sim)
{
    struct sim_encoder encoder = {
        .mode_code = sim_get(sim, DISPLAY_MODE),
        .master = sim_any(sim, CLOCK_MODE, CLOCK_MASTER),
        .m = sim_join(sim, sim_bits(sim, PLL_TOP, 0, 0), PLL_M),
        .n = sim_join(sim, sim_bits(sim, PLL_TOP, 2, 1), PLL_N),
        .sync = {.from_chip = sim_any(sim, SYNC, SYNC_SYO),
                 .embedded = sim_any(sim, SYNC, SYNC_DES),
                 .h_positive = sim_any(sim, SYNC, SYNC_HSP),
                 .v_positive = sim_any(sim, SYNC, SYNC_VSP)},
        .automatic = sim_any(sim, CIV_CONTROL, CIV_ACIV),
        .frame_locked = sim_any(sim, CLOCK_MODE, CLOCK_CFRB),
        .high_gain = sim_any(sim, FORMAT, FORMAT_DACG),
        .hp = sim_join(sim, sim_bits(sim, POSITION_TOP, 1, 1), HP),
        .vp = sim_join(sim, sim_bits(sim, POSITION_TOP, 0, 0), VP),
    };
    for (uint8_t i = 0; i < FSCI_NIBBLES; i++) {
        encoder.fsci = encoder.fsci << 4 | sim_bits(sim, (uint8_t)(FSCI_FIRST + i), 3, 0);
    }
    return encoder;
}

static uint8_t live_dacs(const struct chrontel_sim *sim)
{
    static const uint8_t by_state[8] = {SVIDEO_DACS, 0, CVBS_DAC, CVBS_DAC | SVIDEO_DACS};
    return sim_any(sim, POWER, POWER_RESET) ? by_state[sim_bits(sim, POWER, 2, 0)] : 0;
}

/* The successors give two of the flicker fields back in each other's places. */
static uint8_t swap_flicker_fields(uint8_t value)
{
    return sim_merge(value, 0x0F, (value & 0x03U) << 2 | (value & 0x0CU) >> 2);
}

static uint32_t civ(const struct chrontel_sim *sim)
{
    const struct sim_encoder encoder = encoder_of(sim);
    const uint32_t increment = live_dacs(sim) == 0 ? 0 : chrontel_sim_encoder_civ(sim, &encoder);
    return increment >> (sim_has(sim, SIM_LATER) ? 6 : 8);
}

static uint8_t read_register(const struct chrontel_sim *sim, uint8_t address)
{
    address %= ADDRESS_COUNT;
    const uint8_t value = sim_get(sim, address);
    if (address == VERSION) {
        return sim->state.part->id;
    }
    if (address >= CIV_FIRST && address <= CIV_LAST) {
        return (uint8_t)(civ(sim) >> 8 * (CIV_LAST - address));
    }
    if (address == DETECT) {
        return sim_merge(value, DETECT_SENSE, 0);
    }
    if (address == CIV_CONTROL && sim_has(sim, SIM_LATER)) {
        return sim_merge(value, CIV_TOP, civ(sim) >> 24 << 3);
    }
    if (address == FLICKER && sim_has(sim, SIM_LATER)) {
        return swap_flicker_fields(value);
    }
    if (address == GPIO_LEVEL && sim_has(sim, SIM_LOW_VOLTAGE)) {
        const uint8_t inputs = sim_get(sim, GPIO_DIRECTION) & GPIO_PINS;
        return sim_merge(value, inputs, (uint32_t)sim->wiring.gpio_levels << 6);
    }
    return value;
}

static void written(struct chrontel_sim *sim, uint8_t address, uint8_t before)
{
    if (address == DETECT && (before & DETECT_SENSE) != 0 && !sim_any(sim, DETECT, DETECT_SENSE)) {
        sim_put(sim, DETECT, DETECT_OPEN, ~(uint32_t)chrontel_sim_loaded_dacs(sim) << 1);
    }
    if (address == POWER && sim_any(sim, POWER, POWER_FULL_DOWN) && !sim_has(sim, SIM_LATER)) {
        sim->violations |= SIM_RULE(FULL_POWER_DOWN);
    }
}

static void settle(struct chrontel_sim *sim)
{
    if (sim_has(sim, SIM_LATER)) {
        sim_put(sim, FLICKER, 0xFF, swap_flicker_fields(sim_get(sim, FLICKER)));
    }
    /* SENSE can't be read, so its bit in a dump means nothing. */
    sim_put(sim, DETECT, DETECT_SENSE, 0);
}

static bool drives_sync(const struct chrontel_sim *sim)
{
    return sim_any(sim, SYNC, SYNC_SYO) && live_dacs(sim) != 0;
}

/* XCM and PCM: 1, 2 or 3 clock cycles a pixel. */
static uint8_t clock_multiple(uint8_t code)
{
    return code < 2 ? (uint8_t)(code + 1) : 3;
}

static bool clock_is_too_slow(const struct chrontel_sim *sim, const struct sim_encoder *encoder)
{
    const uint32_t clock_hz = chrontel_sim_encoder_clock(sim, encoder);
    struct sim_fixed_mode mode;
    if (sim_any(sim, FORMAT, FORMAT_RGBBP)) {
        return clock_hz != 0 && clock_hz < MIN_PIXEL_CLOCK_HZ;
    }
    /* A BT.656 stream has a clock cycle for each byte. */
    return chrontel_sim_find_mode(sim, encoder->mode_code, &mode) && mode.raster.interlaced &&
           sim_bits(sim, FORMAT, 3, 0) >= FIRST_BYTE_WIDE_YCRCB_FORMAT &&
           clock_multiple(sim_bits(sim, CLOCK_MODE, 3, 2)) == 1;
}

/* Nothing says that a slow clock costs the picture, so it only breaks a rule. */
static uint32_t broken_rules(const struct chrontel_sim *sim)
{
    const struct sim_encoder encoder = encoder_of(sim);
    const uint32_t rules = clock_is_too_slow(sim, &encoder) ? SIM_RULE(CLOCK_RANGE) : 0;
    if (sim_any(sim, FORMAT, FORMAT_RGBBP)) {
        return rules;
    }
    const uint8_t black = sim_get(sim, BLACK_LEVEL);
    const bool black_in_range =
        sim_any(sim, POWER, POWER_SCART) ? black == 0 : black >= 90 && black <= 208;
    return rules | chrontel_sim_encoder_rules(sim, &encoder) |
           (black_in_range ? 0 : SIM_RULE(BLACK_LEVEL));
}

static bool format_is_valid(const struct chrontel_sim *sim)
{
    const uint8_t format = sim_bits(sim, FORMAT, 3, 0);
    const uint8_t multiple = clock_multiple(sim_bits(sim, CLOCK_MODE, 3, 2));
    const bool one_word = format == 0 || format == 1 || format == 3;
    const bool three_words = format == 6;
    const bool ycrcb = format == 1 || format >= FIRST_BYTE_WIDE_YCRCB_FORMAT;
    if (sim_has(sim, SIM_LOW_VOLTAGE) && (format < 4 || three_words)) {
        return false;
    }
    return three_words == (multiple == 3) && !(one_word && multiple == 2) &&
           (ycrcb || !sim_any(sim, SYNC, SYNC_DES));
}

static bool clocks_in_range(const struct chrontel_sim *sim, const struct sim_encoder *encoder)
{
    const uint32_t clock_hz = chrontel_sim_encoder_clock(sim, encoder);
    const uint8_t in = clock_multiple(sim_bits(sim, CLOCK_MODE, 3, 2));
    const uint8_t out = encoder->master ? clock_multiple(sim_bits(sim, CLOCK_MODE, 1, 0)) : 1;
    return clock_hz <= MAX_PIXEL_CLOCK_HZ && clock_hz <= MAX_CLOCK_HZ / in &&
           clock_hz <= MAX_CLOCK_HZ / out;
}

static enum chrontel_sim_problem check_running(const struct chrontel_sim *sim)
{
    if (!sim_any(sim, POWER, POWER_RESET)) {
        return CHRONTEL_SIM_IN_RESET;
    }
    if (live_dacs(sim) == 0) {
        return CHRONTEL_SIM_POWERED_DOWN;
    }
    if (sim_any(sim, DETECT, DETECT_SENSE)) {
        return CHRONTEL_SIM_SENSING;
    }
    if (sim_has(sim, SIM_LATER) && sim_get(sim, START_UP) != 0) {
        return CHRONTEL_SIM_NOT_STARTED;
    }
    /* The chip then waits for a start-of-data signal, which the host lacks. */
    if (sim_has(sim, SIM_LOW_VOLTAGE) && sim_any(sim, GPIO_DIRECTION, GPIO_DSEN)) {
        return CHRONTEL_SIM_NO_SYNC;
    }
    return format_is_valid(sim) ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_BAD_FORMAT;
}

static enum chrontel_sim_problem watch_output(const struct chrontel_sim *sim,
                                              struct chrontel_sim_picture *picture)
{
    if (sim_any(sim, FORMAT, FORMAT_RGBBP)) {
        return chrontel_sim_whole_output(CHRONTEL_OUTPUT_VGA_BYPASS, SIM_THREE_DACS, picture);
    }
    if (sim_any(sim, POWER, POWER_SCART)) {
        return chrontel_sim_whole_output(CHRONTEL_OUTPUT_SCART, SIM_THREE_DACS, picture);
    }
    return chrontel_sim_encoded_output(CVBS_DAC, SVIDEO_DACS, picture);
}

static enum chrontel_sim_problem watch(const struct chrontel_sim *sim,
                                       struct chrontel_sim_picture *picture)
{
    enum chrontel_sim_problem problem = check_running(sim);
    if (problem == CHRONTEL_SIM_LOCKED) {
        problem = watch_output(sim, picture);
    }
    if (problem != CHRONTEL_SIM_LOCKED) {
        return problem;
    }
    const struct sim_encoder encoder = encoder_of(sim);
    if (!clocks_in_range(sim, &encoder)) {
        return CHRONTEL_SIM_CLOCK_RANGE;
    }
    if (picture->output == CHRONTEL_OUTPUT_VGA_BYPASS) {
        return chrontel_sim_check_input(sim, chrontel_sim_encoder_clock(sim, &encoder),
                                        &encoder.sync, NULL, picture);
    }
    problem = chrontel_sim_encoder_watch(sim, &encoder, picture);
    if (problem == CHRONTEL_SIM_LOCKED && (broken_rules(sim) & SIM_RULE(V_POSITION)) != 0) {
        return CHRONTEL_SIM_NO_VSYNC;
    }
    return problem;
}

const struct sim_family chrontel_sim_ch7003_family = {
    .spans = spans,
    .span_count = SIM_COUNT(spans),
    .pairs = true,
    .reset_register = POWER,
    .reset_bit = POWER_RESET,
    .sense_time_us = 500,
    .reset = reset,
    .read = read_register,
    .written = written,
    .settle = settle,
    .live_dacs = live_dacs,
    .sensed_dacs = live_dacs,
    .drives_sync = drives_sync,
    .broken_rules = broken_rules,
    .watch = watch,
};
