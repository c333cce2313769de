/* SPDX-License-Identifier: MIT */
/* The LVDS transmitter's registers and sequences. The chip times T1 to T5 itself. */
#include "ch7017_family.h"

/* Two drivers found the PLL failing to lock. One restarts it quickly, the other slowly; both are
 * tried. */
#define QUICK_TRIES        10U
#define QUICK_LOCK_US      100U
#define SLOW_TRIES         3U
#define SLOW_LOCK_US       UINT32_C(100000)
#define SETTLE_US          500U
#define DATA_PATH_RESET_US 1U

/* The PLL starts from Intel's values, and the registers of unknown function have the commonest
 * vendor value. A path leaves out the first group of rows, or the last, as it needs. */
static const struct chrontel_register_spec registers[] = {
    /* The CH7019 uses these addresses for something else. */
    CHRONTEL_WHOLE(PANEL_INPUT_WIDTH, 0x00),
    {PANEL_SIZE_HIGH, 0x00, 0xFF, 0x3F, 0},
    CHRONTEL_WHOLE(PANEL_HEIGHT, 0x00),
    CHRONTEL_WHOLE(PANEL_WIDTH, 0x00),

    /* These are shared with the TV, whose bits they leave alone. */
    CHRONTEL_PART(MISCELLANEOUS, 0x00, CHRONTEL_MASK_OF(ROUTE)),
    {VENDOR_CLEARED, 0x00, 0xFF, 0x00, 0},
    {CLOCK_MODE, CH7017_USUAL_CLOCK_MODE, 0xF0, CH7017_USUAL_CLOCK_MODE, CHRONTEL_READ_FIRST},
    CHRONTEL_PART(RESET, CH7017_OUT_OF_RESET, CH7017_OUT_OF_RESET),
    CHRONTEL_PART(OUTPUT_SWITCHES, 0x00, CHRONTEL_MASK_OF(LINKS_ON | CHARGE_PUMP)),

    {LVDS_POWER, 0x4B, 0xFF ^ CHRONTEL_MASK_OF(LVDS_PD), CHRONTEL_MASK_OF(LVDS_PD), 0},
    {LVDS_ENCODING, 0x00, 0xFF,
     CHRONTEL_MASK_OF(LVDS_24BIT | DUAL_LINK | DITHER_OFF | DITHER_2D | OPENLDI), 0},
    {PANEL_CONTROL, 0x00, 0x00, CHRONTEL_MASK_OF(BACKLIGHT | PANEL_ON), 0},
    CHRONTEL_WHOLE(PANEL_T1, 0x00),
    CHRONTEL_WHOLE(PANEL_T2, 0x00),
    CHRONTEL_WHOLE(PANEL_T3, 0x00),
    CHRONTEL_WHOLE(PANEL_T4, 0x00),
    {PANEL_T5, 0x00, 0xFF, CHRONTEL_MASK_OF(T5), 0},
    {LVDS_VENDOR_A, 0x00, 0xFF, 0x00, 0},
    {LVDS_VENDOR_B, 0x40, 0xFF, 0x00, 0},
    {LVDS_PLL_DIVIDERS, 0xAD, 0xFF, 0x3F, 0},
    {LVDS_PLL_VCO, 0xA3, 0xFF, 0x3F, 0},
    {LVDS_AMPLITUDE, 0xF6, 0xFF, 0x00, 0},
    {LVDS_PLL_POWER, 0xAD, 0xFF, CHRONTEL_MASK_OF(PLL_RESET_N | LINKS_POWERED), 0},
    {LVDS_PLL_FILTER, 0x20, 0xFF, CHRONTEL_MASK_OF(LOOP_FILTER), 0},
    {LVDS_VENDOR_C, 0x02, 0xFF, 0x00, 0},

    /* Port D1. Its row for the clock mode adds to the one above. */
    {CLOCK_MODE, CH7017_USUAL_CLOCK_MODE, 0xF0 | CHRONTEL_MASK_OF(MCP | XCM),
     CHRONTEL_MASK_OF(MCP | XCM), CHRONTEL_READ_FIRST},
    CHRONTEL_PART(INPUT_CLOCK, 0x00, CHRONTEL_MASK_OF(XCMD)),
    CHRONTEL_PART(INPUT_FORMAT, 0x00, CHRONTEL_MASK_OF(IBS | DES | SYO | IDF)),
};

#define SIZE_ROWS 4U
#define D1_ROWS   3U

/* From the chip, whose panel may have been started with other times than the cache holds. One more
 * step of each is allowed for, in case a code of n means n + 1. */
static uint32_t power_down_time_us(struct chrontel_device *device)
{
    const uint8_t t3_register = chrontel_read_checked(device, PANEL_T3);
    const uint32_t t3_steps = chrontel_get_field(&t3_register, CHRONTEL_MASK_OF(T3));
    const uint32_t t4_steps =
        chrontel_get_field(&t3_register, CHRONTEL_MASK_OF(T4_HIGH)) * UINT32_C(256) +
        chrontel_read_checked(device, PANEL_T4);

    return (2 * (t3_steps + 1) + t4_steps + 1) * 1000;
}

/* The links keep running until the chip has taken the panel down. The chip is asked what it is
 * doing, as a boot loader or a brown-out may have changed that. */
static void halt(struct chrontel_device *device)
{
    const uint8_t lit = CHRONTEL_MASK_OF(BACKLIGHT | PLL_LOCKED | PANEL_ON);

    if ((chrontel_read_checked(device, PANEL_CONTROL) & lit) == lit) {
        chrontel_write_field(device, PANEL_STATE, CHRONTEL_MASK_OF(PANEL_ON));
    }
    chrontel_write_field(device, PANEL_STATE, 0);
    if ((chrontel_read_checked(device, LVDS_POWER) & CHRONTEL_MASK_OF(LVDS_PD)) == 0) {
        chrontel_wait_us(device, power_down_time_us(device));
    }
    chrontel_write_field(device, LVDS_PD, 1);
}

static bool lock_pll(struct chrontel_device *device)
{
    for (size_t attempt = 0; attempt < QUICK_TRIES; attempt++) {
        chrontel_write_field(device, LVDS_PD, 1);
        chrontel_write_field(device, LVDS_PD, 0);
        if (chrontel_poll_flag(device, PLL_LOCKED, QUICK_LOCK_US, 1)) {
            return true;
        }
    }
    for (size_t attempt = 0; attempt < SLOW_TRIES; attempt++) {
        chrontel_pulse_low(device, PLL_RESET_N, SLOW_LOCK_US);
        if (chrontel_poll_flag(device, PLL_LOCKED, SLOW_LOCK_US, 1)) {
            return true;
        }
    }
    return false;
}

static bool is_running(const uint8_t *registers_now)
{
    return chrontel_get_field(registers_now, LVDS_PD) == 0 &&
           chrontel_get_field(registers_now, PANEL_ON) != 0;
}

static void set_power(struct chrontel_device *device, enum chrontel_power power, uint8_t dacs)
{
    const uint8_t state = power == CHRONTEL_POWER_ON ? CHRONTEL_MASK_OF(BACKLIGHT | PANEL_ON)
                                                     : CHRONTEL_MASK_OF(PANEL_ON);

    (void)dacs;
    if (power == CHRONTEL_POWER_OFF) {
        if (chrontel_get_field(device->cache, LVDS_PD) == 0 ||
            chrontel_get_field(device->cache, PANEL_ON) != 0 ||
            chrontel_has(device->dirty, LVDS_POWER)) {
            halt(device);
        }
    } else if (is_running(device->cache)) {
        chrontel_write_field(device, BACKLIGHT, power == CHRONTEL_POWER_ON);
    } else if (lock_pll(device)) {
        chrontel_wait_us(device, SETTLE_US);
        chrontel_write_field(device, PANEL_STATE, state);
        chrontel_pulse_low(device, RESETDB, DATA_PATH_RESET_US);
    } else {
        chrontel_write_field(device, LVDS_PD, 1);
        chrontel_fail(device, CHRONTEL_ERROR_TIMEOUT, CHRONTEL_CAUSE_PLL_NOT_LOCKED);
    }
}

static void observe(uint8_t *found_registers, struct chrontel_observation *found)
{
    found->output = CHRONTEL_OUTPUT_LVDS;
    found->power = CHRONTEL_POWER_OFF;
    if (is_running(found_registers)) {
        found->power = chrontel_get_field(found_registers, BACKLIGHT) != 0 ? CHRONTEL_POWER_ON
                                                                           : CHRONTEL_POWER_BLANKED;
    }
    /* Every known set-up has this feedback divider and these fixed bits, and link A both on and
     * powered. */
    found->never_programmed = found->power == CHRONTEL_POWER_OFF &&
                              (chrontel_get_field(found_registers, FEEDBACK) != KNOWN_FEEDBACK ||
                               (chrontel_get_field(found_registers, LINKS_ON) &
                                chrontel_get_field(found_registers, LINKS_POWERED) & LINK_A) == 0 ||
                               (found_registers[LVDS_PLL_DIVIDERS] & found_registers[LVDS_PLL_VCO] &
                                PLL_ALWAYS_SET) == 0);
    /* The lock bit is a status, and not to be written back. */
    chrontel_put_field(found_registers, PLL_LOCKED, 0);
}

/* The board's format and syncs may describe the TV's port alone, so the planner judges them. */
#define LVDS_OPTIONS                                                                               \
    (CH7017_PORT_OPTIONS | CH7017_ENCODER_OPTIONS | CHRONTEL_OPTION(YCBCR) |                       \
     CHRONTEL_OPTION(SYNC_SOURCE) | CHRONTEL_OPTION(BCO_DIVIDER) | CHRONTEL_OPTION(CUSTOM_MODE) |  \
     CHRONTEL_OPTION(PICTURE_SIZE) | CHRONTEL_OPTION(OUTPUT_TIMING))

/* clang-format off */
#define LVDS_PATH(rows_before, rows_after) { \
    .steps = chrontel_ch7017_lvds_steps, \
    .halt = halt, \
    .set_power = set_power, \
    .observe = observe, \
    .registers = &registers[rows_before], \
    .register_count = CHRONTEL_LENGTH(registers) - (rows_before) - (rows_after), \
    .options = LVDS_OPTIONS, \
    .ignored_options = CH7017_FIXED_MODE_OPTIONS, \
    .limits = chrontel_ch7017_limits, \
    .stream = CHRONTEL_PANEL_STREAM, \
    .outputs = CHRONTEL_OUTPUT(LVDS), \
}
/* clang-format on */

const struct chrontel_path chrontel_ch7017_lvds_paths[CH7017_PANEL_PORT_COUNT] = {
    [CH7017_PANEL_ON_D2] = LVDS_PATH(0, D1_ROWS),
    [CH7017_PANEL_ON_D1] = LVDS_PATH(0, 0),
};

const struct chrontel_path chrontel_ch7019_lvds_paths[CH7017_PANEL_PORT_COUNT] = {
    [CH7017_PANEL_ON_D2] = LVDS_PATH(SIZE_ROWS, D1_ROWS),
    [CH7017_PANEL_ON_D1] = LVDS_PATH(SIZE_ROWS, 0),
};
