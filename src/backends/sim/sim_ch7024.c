/* SPDX-License-Identifier: MIT */
/* The CH7023 and CH7024. */
#include "sim_signal.h"

enum address {
    DEVICE_ID = 0x00,
    REVISION = 0x01,
    PAGE = 0x02,
    RESET = 0x03,
    POWER = 0x04,
    PATTERN = 0x04, /* On the second page. */
    HUE = 0x05,
    CONTRAST = 0x07,
    BRIGHTNESS = 0x08,
    SHARPNESS = 0x09,
    OUTPUT = 0x0A,
    CRYSTAL = 0x0B,
    BUS = 0x0C,
    FORMAT = 0x0D,
    SYNC = 0x0E,
    FILTERS = 0x0F,
    FLICKER = 0x10,
    H_TOP = 0x11,
    HAI = 0x12,
    HTI = 0x13,
    V_TOP = 0x17,
    VAI = 0x18,
    VTI = 0x19,
    VW = 0x1B,
    SUBCARRIER = 0x1C,
    CLOCK_TREE = 0x1D,
    RATIO_P = 0x28,
    RATIO_N = 0x2B,
    RATIO_T = 0x2E,
    PLL3_FIRST = 0x30,
    PLL3_SECOND = 0x31,
    SCFREQ = 0x34,
    SCFREQ_LAST = 0x37,
    MACROVISION = 0x40,
    UNUSED_55_FIRST = 0x60,
    SENSE = 0x62,
    TERMINATION = 0x63,
    UNSTEADY_FIRST = 0x70,
    LOADS = 0x7E
};

enum bit {
    RESET_REGISTERS = 0x02,
    RESET_DATA_PATH = 0x01,
    POWER_DOWN = 0x01,
    PATTERN_ENABLE = 0x40,
    OUTPUT_BYPASS = 0x80,
    OUTPUT_SVIDEO = 0x40,
    OUTPUT_UNKNOWN_STANDARD = 0x08,
    CRYSTAL_UNCODED = 0x80,
    BUS_DUAL_CVBS = 0x80,
    BUS_MULTIPLEXED = 0x01,
    SYNC_POUTEN = 0x80,
    SYNC_DES = 0x40,
    SYNC_HPO = 0x08,
    SYNC_VPO = 0x04,
    SYNC_SYO = 0x02,
    H_TOP_HVAUTO = 0x80,
    SUBCARRIER_ACIV = 0x10,
    SENSE_ENABLE = 0x80
};

/* The DACSW field: where DAC 0 goes. */
enum dac_switch {
    SWITCH_OPEN,
    SWITCH_CVBS,
    SWITCH_LUMA
};

#define BOTH_DACS 0x03U

/* PLL3's input: 2.3 to 4.6 MHz, and the 2 % by which a host may be off. */
#define MIN_PLL_INPUT_HZ UINT32_C(2254000)
#define MAX_PLL_INPUT_HZ UINT32_C(4692000)

/* XCLK, by the AC table. */
#define MIN_CLOCK_HZ UINT32_C(2300000)
#define MAX_CLOCK_HZ UINT32_C(64000000)

static const struct sim_span spans[] = {
    {DEVICE_ID, REVISION, 0, 0, 0, 0},
    {PAGE, PAGE, 0xFF, 0xFE, 0, 0},
    {RESET, RESET, 0xFF, 0xFC, 0, 0},
    {POWER, POWER, 0xFF, 0xF2, 0, 0},
    {HUE, CONTRAST, 0xFF, 0x80, 0, 0},
    {BRIGHTNESS, BRIGHTNESS, 0xFF, 0, 0, 0},
    {SHARPNESS, SHARPNESS, 0xFF, 0xF8, 0, 0},
    {OUTPUT, OUTPUT, 0xFF, 0, 0x8F, 0},
    {CRYSTAL, FORMAT, 0xFF, 0, 0x7F, 0},
    {SYNC, FILTERS, 0xFF, 0, 0, 0},
    {FLICKER, FLICKER, 0xFF, 0xF8, 0, 0},
    {H_TOP, VW, 0xFF, 0, 0xFF, 0},
    {CLOCK_TREE, CLOCK_TREE, 0xFF, 0xFD, 0, 0},
    {PLL3_SECOND, PLL3_SECOND, 0xFF, 0xF8, 0x07, 0},
    {RATIO_P, PLL3_FIRST, 0xFF, 0, 0xFF, 0},
    {SUBCARRIER, SCFREQ_LAST, 0xFF, 0, 0, 0},
    {MACROVISION, MACROVISION, 0x02, 0, 0, SIM_MACROVISION},
    {MACROVISION, MACROVISION, 0, 0, 0, 0},
    {SENSE, SENSE, 0xFF, 0, 0, 0},
    {TERMINATION, TERMINATION, 0xFF, 0xFD, 0, 0},
    {LOADS, LOADS, 0, 0, 0, 0},
};

/* From the dump of an unprogrammed Dingoo A320. */
static uint8_t reset_value(uint8_t address)
{
    static const uint8_t low[SCFREQ_LAST + 1] = {
        0x45, 0x00, 0x00, 0x03, 0x01, 0x40, 0x40, 0x40, /* 00 */
        0x80, 0x04, 0x10, 0x04, 0x00, 0x00, 0x0C, 0x00, /* 08 */
        0x01, 0x09, 0x40, 0x80, 0x00, 0x04, 0x02, 0x00, /* 10 */
        0xF0, 0xFB, 0x04, 0x03, 0x80, 0x9C, 0x05, 0xA0, /* 18 */
        0x00, 0x80, 0x00, 0x80, 0x04, 0x00, 0x00, 0x00, /* 20 */
        0x03, 0x8F, 0x78, 0x04, 0x95, 0x0C, 0x36, 0x12, /* 28 */
        0x09, 0x14, 0x00, 0x00, 0x01, 0x19, 0xF5, 0x3F, /* 30 */
    };
    static const uint8_t analog[] = {0x55, 0x55, 0x34, 0xC0};
    if (address < sizeof low) {
        return low[address];
    }
    if (address >= UNUSED_55_FIRST && address <= TERMINATION) {
        return analog[address - UNUSED_55_FIRST];
    }
    return address >= MACROVISION && address <= 0x5A ? 0x00 : 0xFF;
}

static void reset(struct chrontel_sim *sim)
{
    for (uint8_t address = 0; address < SIM_PAGE_SIZE; address++) {
        if (address < UNSTEADY_FIRST || address >= LOADS) {
            sim_put(sim, address, 0xFF, reset_value(address));
        }
    }
    sim->state.pages[1][PATTERN] = sim_merge(sim->state.pages[1][PATTERN], PATTERN_ENABLE, 0);
}

static uint8_t live_dacs(const struct chrontel_sim *sim)
{
    return sim_any(sim, POWER, POWER_DOWN) ? 0
                                           : sim_merge(BOTH_DACS, sim_bits(sim, POWER, 3, 2), 0);
}

static uint8_t sensed_dacs(const struct chrontel_sim *sim)
{
    return sim_any(sim, SENSE, SENSE_ENABLE) ? live_dacs(sim) : 0;
}

/* A field for each pin. Which upper one is luma's and which chroma's is unknown: the seed picks. */
static uint8_t load_status(const struct chrontel_sim *sim)
{
    const uint8_t chroma_shift = (sim->state.seed & 2U) == 0 ? 4 : 2;
    const uint8_t luma_shift = (uint8_t)(6 - chroma_shift);
    const uint8_t first_shift = sim_bits(sim, OUTPUT, 5, 4) == SWITCH_LUMA ? luma_shift : 0;
    return (uint8_t)(chrontel_sim_load_code(sim, 0) << first_shift | chrontel_sim_load_code(sim, 1)
                                                                         << chroma_shift);
}

static uint8_t read_register(const struct chrontel_sim *sim, uint8_t address)
{
    if (address == DEVICE_ID) {
        return sim->state.part->id;
    }
    if (address != LOADS) {
        return sim_get(sim, address);
    }
    return sim_any(sim, SENSE, SENSE_ENABLE) ? load_status(sim) : 0;
}

static bool drives_sync(const struct chrontel_sim *sim)
{
    return sim_any(sim, SYNC, SYNC_SYO) && !sim_any(sim, POWER, POWER_DOWN);
}

static bool format_is_valid(const struct chrontel_sim *sim)
{
    const uint8_t format = sim_bits(sim, FORMAT, 2, 0);
    const bool short_rgb = format >= 2 && format <= 4;
    const bool ycbcr = format == 5 || format == 6;
    return format != 7 && !(short_rgb && sim_any(sim, BUS, BUS_MULTIPLEXED)) &&
           (ycbcr || !sim_any(sim, SYNC, SYNC_DES));
}

static enum chrontel_sim_problem check_running(const struct chrontel_sim *sim)
{
    if (!sim_any(sim, RESET, RESET_REGISTERS) || !sim_any(sim, RESET, RESET_DATA_PATH)) {
        return CHRONTEL_SIM_IN_RESET;
    }
    if (sim_any(sim, POWER, POWER_DOWN)) {
        return CHRONTEL_SIM_POWERED_DOWN;
    }
    if (sim_any(sim, SENSE, SENSE_ENABLE)) {
        return CHRONTEL_SIM_SENSING;
    }
    if (sim_any(sim, OUTPUT, OUTPUT_BYPASS | OUTPUT_UNKNOWN_STANDARD) ||
        sim_any(sim, SYNC, SYNC_POUTEN) || sim_any(sim, H_TOP, H_TOP_HVAUTO)) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    return format_is_valid(sim) ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_BAD_FORMAT;
}

static enum chrontel_sim_problem watch_output(const struct chrontel_sim *sim,
                                              struct chrontel_sim_picture *picture)
{
    const uint8_t dac_switch = sim_bits(sim, OUTPUT, 5, 4);
    const bool dual = sim_any(sim, BUS, BUS_DUAL_CVBS);
    const bool svideo = !dual && sim_any(sim, OUTPUT, OUTPUT_SVIDEO);
    if (dac_switch > SWITCH_LUMA) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    if (dac_switch != (svideo ? SWITCH_LUMA : SWITCH_CVBS)) {
        return CHRONTEL_SIM_DAC_ROUTING;
    }
    if (svideo) {
        return chrontel_sim_whole_output(CHRONTEL_OUTPUT_SVIDEO, BOTH_DACS, picture);
    }
    return chrontel_sim_encoded_output(dual ? BOTH_DACS : 0x01, 0, picture);
}

/* PLL3 divides the pixel clock by 2^k. T + P/N must then be 512 input frames over 2^k TV frames. */
static enum chrontel_sim_problem check_clocks(const struct chrontel_sim *sim,
                                              const struct sim_raster *raster,
                                              enum chrontel_standard standard)
{
    const uint32_t clock_hz = sim->wiring.host.pixel_clock_hz;
    const uint8_t k = sim_bits(sim, PLL3_FIRST, 2, 0);
    if (sim_bits(sim, PLL3_FIRST, 5, 3) != k || sim_bits(sim, PLL3_SECOND, 2, 0) + k != 5 ||
        clock_hz >> k < MIN_PLL_INPUT_HZ || clock_hz >> k > MAX_PLL_INPUT_HZ ||
        clock_hz < MIN_CLOCK_HZ || clock_hz > MAX_CLOCK_HZ) {
        return CHRONTEL_SIM_CLOCK_RANGE;
    }
    const uint64_t n = sim_big_endian(sim, RATIO_N, 3);
    const uint64_t ratio_times_n = sim_get(sim, RATIO_T) * n + sim_big_endian(sim, RATIO_P, 3);
    const uint64_t input = (uint64_t)raster->h_total * raster->v_total * 512;
    const uint64_t output = (uint64_t)chrontel_sim_frame_size(standard) << k;
    return chrontel_sim_ppm(ratio_times_n * output, input * n) == 0 ? CHRONTEL_SIM_LOCKED
                                                                    : CHRONTEL_SIM_CLOCK_RATIO;
}

static int32_t crystal_subcarrier_error(const struct chrontel_sim *sim,
                                        enum chrontel_standard standard)
{
    if (!sim_crystal_is_in_range(sim)) {
        return chrontel_sim_ppm(0, 1); /* No oscillator, so no subcarrier. */
    }
    if (!sim_any(sim, CRYSTAL, CRYSTAL_UNCODED)) {
        return chrontel_sim_coded_crystal_error(sim, sim_bits(sim, CRYSTAL, 3, 0));
    }
    const uint64_t increment = sim_big_endian(sim, SCFREQ, 4) & UINT32_C(0x07FFFFFF);
    return chrontel_sim_ppm((increment * sim->wiring.crystal_hz >> 10) * 100 >> 16,
                            chrontel_sim_subcarrier(standard));
}

static enum chrontel_sim_problem watch_input(const struct chrontel_sim *sim,
                                             struct chrontel_sim_picture *picture)
{
    const uint32_t clock_hz = sim->wiring.host.pixel_clock_hz;
    const struct sim_sync sync = {.from_chip = sim_any(sim, SYNC, SYNC_SYO),
                                  .embedded = sim_any(sim, SYNC, SYNC_DES),
                                  .h_positive = sim_any(sim, SYNC, SYNC_HPO),
                                  .v_positive = sim_any(sim, SYNC, SYNC_VPO)};
    const struct sim_raster raster = {.width = sim_join(sim, sim_bits(sim, H_TOP, 2, 0), HAI),
                                      .height = sim_join(sim, sim_bits(sim, V_TOP, 1, 0), VAI),
                                      .h_total = sim_join(sim, sim_bits(sim, H_TOP, 5, 3), HTI),
                                      .v_total = sim_join(sim, sim_bits(sim, V_TOP, 3, 2), VTI)};
    const enum chrontel_sim_problem problem =
        chrontel_sim_check_input(sim, clock_hz, &sync, &raster, picture);
    if (problem != CHRONTEL_SIM_LOCKED) {
        return problem;
    }
    const int32_t rate_error = chrontel_sim_rate_error(&raster, clock_hz, picture->standard);
    if (!chrontel_sim_rate_locks(rate_error)) {
        return CHRONTEL_SIM_FRAME_RATE;
    }
    picture->subcarrier_error_ppm = sim_any(sim, SUBCARRIER, SUBCARRIER_ACIV)
                                        ? crystal_subcarrier_error(sim, picture->standard)
                                        : rate_error;
    return check_clocks(sim, &raster, picture->standard);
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
    picture->standard = chrontel_sim_coded_standard(sim_bits(sim, OUTPUT, 2, 0));
    picture->test_pattern = (sim->state.pages[1][PATTERN] & PATTERN_ENABLE) != 0;
    return watch_input(sim, picture);
}

const struct sim_family chrontel_sim_ch7024_family = {
    .spans = spans,
    .span_count = SIM_COUNT(spans),
    .page_register = PAGE,
    .second_page_extra = 0x10, /* The order of Cb and Cr, in a bit that a user may know. */
    .reset_register = RESET,
    .reset_bit = RESET_REGISTERS,
    .sense_time_us = UINT32_C(50000),
    .reset = reset,
    .read = read_register,
    .live_dacs = live_dacs,
    .sensed_dacs = sensed_dacs,
    .drives_sync = drives_sync,
    .watch = watch,
};
