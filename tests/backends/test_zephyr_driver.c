/* SPDX-License-Identifier: MIT */
/* The nodes are in fakes/zephyr_nodes.h. */
#include <criterion/criterion.h>
#include <errno.h>
#include <string.h>
#include <zephyr/drivers/gpio.h>
#include <zephyr/logging/log.h>

#include "../../src/backends/zephyr_driver/node.h"
#include "chrontel/backends/sim.h"
#include "chrontel/backends/zephyr_driver.h"
#include "chrontel/chrontel.h"
#include "model/target.h"

static struct chrontel_sim sim;

static void fit_ch7024(void)
{
    cr_assert_eq(chrontel_sim_init(&sim, 7024, 1), CHRONTEL_OK);
    sim.wiring.crystal_hz = 12000000;
    sim.wiring.host = (struct chrontel_timing){
        .pixel_clock_hz = 12000000, .h = {320, 7, 60, 349}, .v = {240, 3, 10, 19}};
    target.chip = &sim.bus;
}

static void fit_ch7026(void)
{
    cr_assert_eq(chrontel_sim_init(&sim, 7026, 1), CHRONTEL_OK);
    sim.wiring.address = TARGET_ADDRESS;
    sim.wiring.host = (struct chrontel_timing){
        .pixel_clock_hz = 25175000, .h = {640, 16, 96, 48}, .v = {480, 10, 2, 33}};
}

TestSuite(zephyr_driver, .init = fit_ch7024);

static int boot(struct device *node)
{
    const int error = node->init(node);

    node->ready = error == 0;
    return error;
}

static void expect_picture(enum chrontel_standard standard, enum chrontel_output output)
{
    struct chrontel_sim_picture picture;

    chrontel_sim_watch_tv(&sim, &picture);
    cr_assert_eq(picture.problem, CHRONTEL_SIM_LOCKED, "%s", fake_zephyr_log);
    cr_assert(picture.colour && picture.standard == standard && picture.output == output);
    cr_assert_eq(sim.violations, 0);
}

static void expect_in_log(const char *text)
{
    cr_assert_not_null(strstr(fake_zephyr_log, text), "the log is: %s", fake_zephyr_log);
}

Test(zephyr_driver, a_node_alone_gives_a_picture)
{
    cr_assert_eq(boot(DEVICE_DT_GET(wired)), 0);
    expect_picture(CHRONTEL_STANDARD_NTSC_J, CHRONTEL_OUTPUT_SVIDEO);
    expect_in_log("0 reset 1\n0 supply\n10 reset 0\n");
    expect_in_log("wired: the host must send 12000000 Hz, h 320 7 60 349, v 240 3 10 19\n");
    cr_assert_geq(target.now_ns, 20000000);
    cr_assert_eq(chrontel_sim_peek(&sim, 0, 0x05), 0x33);
    cr_assert_eq(chrontel_sim_peek(&sim, 0, 0x06) & 0x0F, 0x01);
}

Test(zephyr_driver, the_timing_may_be_a_child_node)
{
    fit_ch7026();
    cr_assert_eq(boot(DEVICE_DT_GET(scaled)), 0);
    expect_picture(CHRONTEL_STANDARD_NTSC, CHRONTEL_OUTPUT_CVBS);
}

Test(zephyr_driver, without_a_size_the_application_sets_the_mode)
{
    const struct chrontel_mode mode = {.input = {.h.active = 640, .v.active = 480}};
    struct chrontel_report report;

    sim.wiring.crystal_hz = 13000000;
    cr_assert_null(chrontel_zephyr_device(DEVICE_DT_GET(bare)));
    cr_assert_eq(boot(DEVICE_DT_GET(bare)), 0);
    cr_assert_str_empty(fake_zephyr_log);

    struct chrontel_device *const tv = chrontel_zephyr_device(DEVICE_DT_GET(bare));

    cr_assert_eq(chrontel_set_power(tv, CHRONTEL_POWER_ON), CHRONTEL_ERROR_WRONG_STATE);
    cr_assert_eq(chrontel_set_mode(tv, &mode, &report), CHRONTEL_OK);
    sim.wiring.host = report.input;
    expect_picture(CHRONTEL_STANDARD_NTSC, CHRONTEL_OUTPUT_CVBS);
    cr_assert_not_null(tv->bus->lock);
}

Test(zephyr_driver, boot_on_starts_a_cold_chip_and_keeps_a_running_one)
{
    struct device *const node = DEVICE_DT_GET(handed_over);
    int32_t brightness = 0;

    cr_assert_eq(boot(node), 0);
    expect_picture(CHRONTEL_STANDARD_NTSC_J, CHRONTEL_OUTPUT_SVIDEO);
    cr_assert_eq(
        chrontel_set_control(chrontel_zephyr_device(node), CHRONTEL_CONTROL_BRIGHTNESS, 140),
        CHRONTEL_OK);

    cr_assert_eq(boot(node), 0);
    expect_picture(CHRONTEL_STANDARD_NTSC_J, CHRONTEL_OUTPUT_SVIDEO);
    chrontel_get_control(chrontel_zephyr_device(node), CHRONTEL_CONTROL_BRIGHTNESS, &brightness);
    cr_assert_eq(brightness, 140);
    cr_assert_null(strstr(fake_zephyr_log, "reset 1"));
}

Test(zephyr_driver, a_failure_is_an_errno_and_a_line_in_the_log)
{
    cr_assert_eq(boot(DEVICE_DT_GET(scaled)), -ENODEV);
    expect_in_log("scaled: wrong chip");
    fit_ch7026();
    cr_assert_eq(boot(DEVICE_DT_GET(impossible)), -ENOTSUP);
    expect_in_log("impossible: unsupported: ");
    expect_in_log(chrontel_cause_name(CHRONTEL_CAUSE_OUTPUT));
    cr_assert_null(chrontel_zephyr_device(DEVICE_DT_GET(impossible)));
    target.sdk_error = -EIO;
    cr_assert_eq(boot(DEVICE_DT_GET(scaled)), -ENODEV);
    target.sdk_error = -ETIMEDOUT;
    cr_assert_eq(boot(DEVICE_DT_GET(scaled)), -ETIMEDOUT);
    target.sdk_error = -EBUSY;
    cr_assert_eq(boot(DEVICE_DT_GET(scaled)), -EIO);
}

Test(zephyr_driver, nothing_is_sent_until_all_that_it_needs_is_ready)
{
    struct device *const needed[] = {DEVICE_DT_GET(i2c0), DEVICE_DT_GET(regulator),
                                     &fake_gpio_port};

    for (size_t i = 0; i < sizeof needed / sizeof needed[0]; i++) {
        needed[i]->ready = false;
        cr_assert_eq(boot(DEVICE_DT_GET(wired)), -ENODEV);
        needed[i]->ready = true;
    }
    cr_assert_str_empty(target.log);
}

Test(zephyr_driver, the_accessor_refuses_other_devices)
{
    cr_assert_null(chrontel_zephyr_device(NULL));
    cr_assert_null(chrontel_zephyr_device(DEVICE_DT_GET(i2c0)));
}

#define odd_P_chrontel_crystal_hz              HAS(0)
#define odd_P_chrontel_clock_skew              HAS(4294967293)
#define odd_P_chrontel_supplies_memory_5v      HAS(1)
#define odd_P_chrontel_supplies_pll_analog_3v3 HAS(1)
#define odd_P_chrontel_scale                   HAS({7, 8})
#define odd_P_chrontel_scale_0                 HAS(7)
#define odd_P_chrontel_scale_1                 HAS(8)

Test(zephyr_driver, cells_become_signed_numbers_sets_and_pairs)
{
    const struct chrontel_board board = NODE_BOARD(odd, NULL);
    const struct chrontel_mode mode = NODE_MODE(odd, NODE_TIMING(odd));

    cr_assert_eq(board.crystal_hz, CHRONTEL_NO_CRYSTAL);
    cr_assert_eq(board.clock_skew, -3);
    cr_assert_eq(board.supplies, CHRONTEL_SUPPLY_MEMORY_5V | CHRONTEL_SUPPLY_PLL_ANALOG_3V3);
    cr_assert(mode.scale.numerator == 7 && mode.scale.denominator == 8);
}
