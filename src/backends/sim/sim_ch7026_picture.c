/* SPDX-License-Identifier: MIT */
/* What a TV or monitor gets from a CH7025 or CH7026. */
#include "sim_ch7026_picture.h"

#define MIN_INPUT_CLOCK_HZ UINT32_C(1500000)
#define MAX_INPUT_CLOCK_HZ UINT32_C(120000000)
#define MIN_COMPARISON_HZ  UINT32_C(2300000)
#define MAX_COMPARISON_HZ  UINT32_C(4600000)
/* 147.2 MHz, less what is lost by rounding A1 down. */
#define MIN_VCO_HZ    UINT32_C(147199990)
#define MAX_VCO_HZ    UINT32_C(294400000)
#define SDTV_CLOCK_HZ UINT32_C(27000000)

/* The frame memory, in blocks of 16 words by one line. */
#define MEMORY_LINE_BLOCKS UINT32_C(32768)

enum sync_output {
    SYNC_COMPOSITE = 1,
    SYNC_SEPARATE = 8
};

/* By HDTVMODE. */
static const struct tv_format {
    uint32_t clock_hz;
    uint16_t h_total;
    uint16_t v_total;
    uint8_t standard;
    uint8_t slow_standard; /* What it is at a clock 1.001 times slower. */
    bool interlaced;
} hdtv_formats[] = {
    {27000000, 858, 525, CHRONTEL_STANDARD_480P, CHRONTEL_STANDARD_480P, false},
    {54000000, 1716, 525, CHRONTEL_STANDARD_480P_54MHZ, CHRONTEL_STANDARD_480P_54MHZ, false},
    {27000000, 864, 625, CHRONTEL_STANDARD_576P, CHRONTEL_STANDARD_576P, false},
    {54000000, 1728, 625, CHRONTEL_STANDARD_576P_54MHZ, CHRONTEL_STANDARD_576P_54MHZ, false},
    {74250000, 1650, 750, CHRONTEL_STANDARD_720P60, CHRONTEL_STANDARD_720P59_94, false},
    {74250000, 1980, 750, CHRONTEL_STANDARD_720P50, CHRONTEL_STANDARD_720P50, false},
    {74250000, 2200, 1125, CHRONTEL_STANDARD_1080I60, CHRONTEL_STANDARD_1080I59_94, true},
    {74250000, 2640, 1125, CHRONTEL_STANDARD_1080I50, CHRONTEL_STANDARD_1080I50, true},
    {74250000, 2376, 1250, CHRONTEL_STANDARD_1080I50_295M, CHRONTEL_STANDARD_1080I50_295M, true},
};

static uint16_t first_of_pair(const struct chrontel_sim *sim, uint8_t top)
{
    return sim_join(sim, sim_bits(sim, top, 2, 0), (uint8_t)(top + 1));
}

static uint16_t second_of_pair(const struct chrontel_sim *sim, uint8_t top)
{
    /* Only the output's line length has a twelfth bit. */
    return sim_join(sim, sim_bits(sim, top, top == H_OUTPUT ? 6 : 5, 3), (uint8_t)(top + 2));
}

static struct sim_raster raster_at(const struct chrontel_sim *sim, uint8_t h, uint8_t v)
{
    return (struct sim_raster){.width = first_of_pair(sim, h),
                               .height = first_of_pair(sim, v),
                               .h_total = second_of_pair(sim, h),
                               .v_total = second_of_pair(sim, v)};
}

static bool is_hdtv(const struct chrontel_sim *sim)
{
    return sim_any(sim, H_INPUT_SYNC, H_INPUT_SYNC_HDTV);
}

static bool is_bt656(const struct chrontel_sim *sim)
{
    return sim_any(sim, SYNC_INPUT, SYNC_INPUT_BT656);
}

static bool is_vga_bypass(const struct chrontel_sim *sim)
{
    return sim_output_format(sim) == VFMT_BYPASS;
}

static bool mode_is_known(const struct chrontel_sim *sim)
{
    const uint8_t format = sim_output_format(sim);
    if (format > VFMT_BYPASS || sim_any(sim, H_INPUT, H_INPUT_AUTOMATIC) ||
        sim_any(sim, V_INPUT, V_INPUT_BYPASS) != (is_vga_bypass(sim) || is_bt656(sim))) {
        return false;
    }
    /* Two words a pixel, and the clock that goes with them, are known only as parts of BT.656. */
    if (sim_any(sim, SCAN, SCAN_TWO_WORDS) != is_bt656(sim) ||
        (sim_get(sim, REFERENCE) & REFERENCE_BT656) != (is_bt656(sim) ? REFERENCE_BT656 : 0)) {
        return false;
    }
    /* BT.656 is known for 525 lines and a crystal; what it does to GCLK as a reference is not. */
    if (is_bt656(sim)) {
        return format < VFMT_VGA && !is_hdtv(sim) && sim_any(sim, REFERENCE, REFERENCE_CRYSTAL) &&
               !chrontel_sim_is_625_lines(chrontel_sim_coded_standard(format));
    }
    return !is_hdtv(sim) || (format < VFMT_VGA && sim_any(sim, OUTPUT, OUTPUT_YPBPR) &&
                             sim_bits(sim, HDTV_MODE, 6, 3) < SIM_COUNT(hdtv_formats));
}

static bool format_is_valid(const struct chrontel_sim *sim)
{
    const uint8_t format = sim_bits(sim, FORMAT, 3, 0);
    const bool ycbcr = format >= 5 && format <= 7;
    const bool is_422 = format == 5 || format == 6;
    return format != 8 && format <= 11 && (is_422 || !is_bt656(sim)) &&
           ycbcr == sim_any(sim, OUTPUT, OUTPUT_FROM_YCBCR);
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
    if (!is_vga_bypass(sim) && !sim_memory_is_ready(sim)) {
        return CHRONTEL_SIM_MEMORY_NOT_READY;
    }
    if (sim_any(sim, MEMORY, MEMORY_STOP)) {
        return CHRONTEL_SIM_NOT_STARTED;
    }
    if (!mode_is_known(sim)) {
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
    return format_is_valid(sim) ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_BAD_FORMAT;
}

static enum chrontel_sim_problem check_connectors(const struct chrontel_sim *sim,
                                                  struct chrontel_sim_picture *picture)
{
    if (sim_output_format(sim) >= VFMT_VGA) {
        return chrontel_sim_whole_output(is_vga_bypass(sim) ? CHRONTEL_OUTPUT_VGA_BYPASS
                                                            : CHRONTEL_OUTPUT_VGA,
                                         SIM_THREE_DACS, picture);
    }
    if (sim_any(sim, OUTPUT, OUTPUT_YPBPR)) {
        return chrontel_sim_whole_output(CHRONTEL_OUTPUT_YPBPR, SIM_THREE_DACS, picture);
    }
    switch (sim_bits(sim, DAC_ROUTING, 4, 3)) {
    case 0:
        return chrontel_sim_encoded_output(0x01, 0x06, picture);
    case 1:
        return chrontel_sim_encoded_output(0x03, 0, picture);
    case 2:
        return chrontel_sim_encoded_output(SIM_THREE_DACS, 0, picture);
    default:
        return CHRONTEL_SIM_UNKNOWN_MODE;
    }
}

static uint64_t vco_hz(const struct chrontel_sim *sim)
{
    return (uint64_t)sim_reference_hz(sim) * sim_big_endian(sim, PLL_A1, 4) >>
           (20 + sim_bits(sim, PLL_INPUT_DIVIDERS, 5, 3));
}

static enum chrontel_sim_problem check_clocks(const struct chrontel_sim *sim)
{
    const uint32_t clock_hz = sim->wiring.host.pixel_clock_hz;
    if (clock_hz > MAX_INPUT_CLOCK_HZ || (clock_hz != 0 && clock_hz < MIN_INPUT_CLOCK_HZ)) {
        return CHRONTEL_SIM_CLOCK_RANGE;
    }
    if (is_vga_bypass(sim)) {
        return CHRONTEL_SIM_LOCKED;
    }
    if (sim_reference_hz(sim) == 0) {
        return sim_any(sim, REFERENCE, REFERENCE_CRYSTAL) ? CHRONTEL_SIM_NO_CRYSTAL
                                                          : CHRONTEL_SIM_NO_SIGNAL;
    }
    if (sim_any(sim, REFERENCE, REFERENCE_CRYSTAL) && !sim_crystal_is_in_range(sim)) {
        return CHRONTEL_SIM_CLOCK_RANGE;
    }
    const bool n2_n3_make_32 =
        sim_bits(sim, PLL_INPUT_DIVIDERS, 2, 0) + sim_bits(sim, PLL_OUTPUT_DIVIDERS, 2, 0) == 5;
    const bool in_range = n2_n3_make_32 && sim_bits(sim, PLL_OUTPUT_DIVIDERS, 5, 3) <= 5 &&
                          sim_get(sim, PLL_A2) != 0 &&
                          sim_comparison_hz(sim) >= MIN_COMPARISON_HZ &&
                          sim_comparison_hz(sim) <= MAX_COMPARISON_HZ &&
                          vco_hz(sim) >= MIN_VCO_HZ && vco_hz(sim) <= MAX_VCO_HZ;
    return in_range ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_CLOCK_RANGE;
}

static bool fits_memory(const struct chrontel_sim *sim, const struct sim_raster *input)
{
    const uint32_t blocks = sim_bits(sim, LINE_BLOCKS, 7, 1);
    const uint32_t words = sim_any(sim, PACKING, PACKING_THREE_QUARTERS)
                               ? input->width / 4U * 3U + input->width % 4U
                               : input->width;
    return words <= blocks * 16 && blocks * input->height <= MEMORY_LINE_BLOCKS;
}

static enum chrontel_sim_problem check_input(const struct chrontel_sim *sim,
                                             struct chrontel_sim_picture *picture)
{
    const uint32_t clock_hz = sim->wiring.host.pixel_clock_hz;
    const struct sim_sync sync = {.embedded = is_bt656(sim),
                                  .h_positive = sim_any(sim, POLARITY, POLARITY_H),
                                  .v_positive = sim_any(sim, POLARITY, POLARITY_V)};
    struct sim_raster input = is_bt656(sim) ? (struct sim_raster){720, 480, 858, 525, false}
                                            : raster_at(sim, H_INPUT, V_INPUT);
    input.interlaced = sim_any(sim, SCAN, SCAN_INTERLACED);
    const enum chrontel_sim_problem problem =
        chrontel_sim_check_input(sim, clock_hz, &sync, &input, picture);
    if (problem != CHRONTEL_SIM_LOCKED || is_vga_bypass(sim)) {
        return problem;
    }
    if (is_bt656(sim)) {
        /* It goes round the frame memory, so nothing converts its rate. */
        const int32_t error = chrontel_sim_rate_error(&input, clock_hz, CHRONTEL_STANDARD_NTSC);
        return chrontel_sim_rate_locks(error) ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_FRAME_RATE;
    }
    return fits_memory(sim, &input) ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_FRAME_TOO_LARGE;
}

static bool sync_fits(const struct chrontel_sim *sim, uint8_t sync_top, uint16_t blanking)
{
    const uint16_t width = second_of_pair(sim, sync_top);
    return width != 0 && first_of_pair(sim, sync_top) + width <= blanking;
}

static bool suits_monitor(const struct chrontel_sim *sim, const struct sim_raster *output)
{
    const uint8_t syncs = sim_bits(sim, SYNC_OUTPUT, 3, 0);
    return (syncs == SYNC_SEPARATE || syncs == SYNC_COMPOSITE) &&
           sync_fits(sim, H_OUTPUT_SYNC, (uint16_t)(output->h_total - output->width)) &&
           sync_fits(sim, V_OUTPUT_SYNC, (uint16_t)(output->v_total - output->height));
}

static struct tv_format tv_format_of(const struct chrontel_sim *sim)
{
    if (is_hdtv(sim)) {
        return hdtv_formats[sim_bits(sim, HDTV_MODE, 6, 3)];
    }
    const enum chrontel_standard standard = chrontel_sim_coded_standard(sim_output_format(sim));
    const bool is_625 = chrontel_sim_is_625_lines(standard);
    return (struct tv_format){SDTV_CLOCK_HZ,     is_625 ? 1728 : 1716, is_625 ? 625 : 525,
                              (uint8_t)standard, (uint8_t)standard,    true};
}

static enum chrontel_sim_problem check_output(const struct chrontel_sim *sim,
                                              struct chrontel_sim_picture *picture)
{
    struct sim_raster output = raster_at(sim, H_OUTPUT, V_OUTPUT);
    if (output.width == 0 || output.width > output.h_total || output.height == 0 ||
        output.height > output.v_total) {
        return CHRONTEL_SIM_OUTPUT_TIMING;
    }
    const uint32_t clock_hz =
        is_vga_bypass(sim) ? sim->wiring.host.pixel_clock_hz
                           : (uint32_t)(vco_hz(sim) >> sim_bits(sim, PLL_OUTPUT_DIVIDERS, 5, 3));
    if (sim_output_format(sim) >= VFMT_VGA) {
        picture->field_rate_millihz = chrontel_sim_field_rate(&output, clock_hz);
        return suits_monitor(sim, &output) ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_OUTPUT_TIMING;
    }
    const struct tv_format format = tv_format_of(sim);
    const int32_t error = chrontel_sim_ppm(clock_hz, format.clock_hz);
    output.interlaced = format.interlaced;
    picture->field_rate_millihz = chrontel_sim_field_rate(&output, clock_hz);
    picture->standard =
        (enum chrontel_standard)(error < -500 ? format.slow_standard : format.standard);
    if (!is_hdtv(sim)) {
        picture->subcarrier_error_ppm =
            chrontel_sim_coded_crystal_error(sim, sim_bits(sim, CRYSTAL, 6, 3));
    }
    if (output.h_total != format.h_total || output.v_total != format.v_total) {
        return CHRONTEL_SIM_OUTPUT_TIMING;
    }
    return chrontel_sim_rate_locks(error) ? CHRONTEL_SIM_LOCKED : CHRONTEL_SIM_FRAME_RATE;
}

enum chrontel_sim_problem chrontel_sim_ch7026_watch(const struct chrontel_sim *sim,
                                                    struct chrontel_sim_picture *picture)
{
    enum chrontel_sim_problem problem = check_running(sim);
    if (problem == CHRONTEL_SIM_LOCKED) {
        problem = check_connectors(sim, picture);
    }
    if (problem == CHRONTEL_SIM_LOCKED) {
        problem = check_clocks(sim);
    }
    if (problem == CHRONTEL_SIM_LOCKED) {
        problem = check_input(sim, picture);
    }
    if (problem != CHRONTEL_SIM_LOCKED) {
        return problem;
    }
    picture->test_pattern = (sim->state.pages[1][PATTERN] & PATTERN_ENABLE) != 0;
    return check_output(sim, picture);
}
