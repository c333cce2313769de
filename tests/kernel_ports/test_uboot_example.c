/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <string.h>

#include "backends/model/target.h"
#include "chrontel/chrontel.h"
#include "fake_uboot.h"
#include "uboot/board_tv.h"

#define BMP_ADDRESS 0x82000000UL

static struct chrontel_sim chip;
static FILE *console;
static struct fake_fdt linux_fdt = {.compatible = "chrontel,ch7024"};

/* 800 x 550 at 22 MHz is 50 frames a second. */
static void set_up(void)
{
    cr_assert_eq(chrontel_sim_init(&chip, 7024, 1), CHRONTEL_OK);
    chip.wiring.crystal_hz = 12000000;
    target.chip = &chip.bus;
    fake_uboot.chip = &chip;
    fake_uboot.compatible = "chrontel,ch7024";
    fake_uboot.bmp_address = BMP_ADDRESS;
    fake_uboot.timing = (struct display_timing){
        {22000000}, {640}, {16}, {80}, {64}, {480}, {20}, {47}, {3}, DISPLAY_FLAGS_HSYNC_HIGH};
    cr_redirect_stdout();
    console = cr_get_redirected_stdout();
}

TestSuite(uboot_example, .init = set_up);

Test(uboot_example, the_tv_shows_the_splash_and_linux_is_told)
{
    struct chrontel_sim_picture picture;

    cr_assert_eq(board_tv_show_splash(BMP_ADDRESS), 0);
    chrontel_sim_watch_tv(&chip, &picture);
    cr_assert_eq(picture.problem, CHRONTEL_SIM_LOCKED);
    cr_assert_eq(picture.standard, CHRONTEL_STANDARD_PAL);
    cr_assert(picture.colour && !picture.wrong_sync_polarity && fake_uboot.drawn);
    cr_assert_eq(chip.violations, 0);
    board_tv_hand_over(&linux_fdt);
    cr_assert_str_eq(linux_fdt.added_flag, "chrontel,boot-on");
}

static int32_t only_read(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                         uint8_t *rx, size_t rx_len)
{
    cr_assert_eq(tx_len, 1, "register %02X was written", tx[0]);
    return chip.bus.transfer(context, address, tx, tx_len, rx, rx_len);
}

Test(uboot_example, the_same_board_and_mode_take_it_over_without_a_write)
{
    const struct chrontel_board board = {.crystal_hz = 12000000,
                                         .format = CHRONTEL_FORMAT_RGB565,
                                         .termination = CHRONTEL_TERMINATION_DOUBLE};
    struct chrontel_bus bus = chip.bus;
    struct chrontel_device encoder;

    cr_assert_eq(board_tv_show_splash(BMP_ADDRESS), 0);

    const struct chrontel_mode mode = {.input = chip.wiring.host,
                                       .standard = CHRONTEL_STANDARD_PAL};

    bus.transfer = only_read;
    cr_assert_eq(chrontel_adopt(&encoder, &bus, &chrontel_ch7024, &board), CHRONTEL_OK);
    cr_assert_eq(chrontel_set_mode(&encoder, &mode, NULL), CHRONTEL_OK);
}

static void expect_failure(unsigned long bmp_address, const char *message)
{
    char line[200] = "";

    cr_assert_lt(board_tv_show_splash(bmp_address), 0);
    fflush(stdout);
    cr_assert_not_null(fgets(line, sizeof line, console));
    cr_assert_not_null(strstr(line, message), "%s", line);
    board_tv_hand_over(&linux_fdt);
    cr_assert_null(linux_fdt.added_flag);
}

Test(uboot_example, a_failure_is_printed_and_linux_is_not_told)
{
    expect_failure(0, "no picture");
    fake_uboot.timing.pixelclock.typ = 26400000;
    expect_failure(BMP_ADDRESS, "frame rate");
    cr_assert_eq(chrontel_sim_init(&chip, 7026, 1), CHRONTEL_OK);
    expect_failure(BMP_ADDRESS, "wrong chip");
    fake_uboot.compatible = NULL;
    expect_failure(BMP_ADDRESS, "no encoder node");
}
