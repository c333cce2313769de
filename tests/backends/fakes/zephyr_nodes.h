/* SPDX-License-Identifier: MIT */
/* The fake devicetree. Its encoders share an address, so a test boots only one. */
#ifndef FAKE_ZEPHYR_NODES_H
#define FAKE_ZEPHYR_NODES_H

/* clang-format off */
#define FAKE_CH7024S(make, part) make(wired, part) make(handed_over, part) make(bare, part)
#define FAKE_CH7026S(make, part) make(scaled, part) make(impossible, part)
#define chrontel_ch7024_NODES    ~, FAKE_CH7024S
#define chrontel_ch7026_NODES    ~, FAKE_CH7026S

#define FAKE_DEVICES(each)                                                                         \
    each(i2c0) each(regulator) each(wired) each(handed_over) each(bare) each(scaled) each(impossible)

#define crystal_P_clock_frequency HAS(12000000)

#define qvga_P_compatible      HAS(1)
#define qvga_P_clock_frequency HAS(12000000)
#define qvga_P_hfront_porch    HAS(7)
#define qvga_P_hsync_len       HAS(60)
#define qvga_P_hback_porch     HAS(349)
#define qvga_P_vfront_porch    HAS(3)
#define qvga_P_vsync_len       HAS(10)
#define qvga_P_vback_porch     HAS(19)

#define wired_P_reg                    HAS(0x76)
#define wired_P_reset_gpios            HAS(1)
#define wired_P_avdd_supply            HAS(regulator)
#define wired_P_clocks                 HAS(crystal)
#define wired_P_width                  HAS(320)
#define wired_P_height                 HAS(240)
#define wired_P_display_timings        HAS(qvga)
#define wired_P_chrontel_standard      HAS(1) /* ntsc-j */
#define wired_P_chrontel_output        HAS(1) /* svideo */
#define wired_P_chrontel_overrides     HAS({0, 0x05, 0x7F, 0x33, 0, 0x06, 0x0F, 0x01})
#define wired_P_chrontel_overrides_LEN HAS(8)

#define handed_over_P_reg                 HAS(0x76)
#define handed_over_P_reset_gpios         HAS(1)
#define handed_over_P_chrontel_boot_on    HAS(1)
#define handed_over_P_chrontel_crystal_hz HAS(12000000)
#define handed_over_P_width               HAS(320)
#define handed_over_P_height              HAS(240)
#define handed_over_P_display_timings     HAS(qvga)
#define handed_over_P_chrontel_standard   HAS(1)
#define handed_over_P_chrontel_output     HAS(1)

#define bare_P_reg HAS(0x76)

#define scaled_P_reg                               HAS(0x76)
#define scaled_P_width                             HAS(640)
#define scaled_P_height                            HAS(480)
#define scaled_S_display_timings_P_compatible      HAS(1)
#define scaled_S_display_timings_P_clock_frequency HAS(25175000)
#define scaled_S_display_timings_P_hfront_porch    HAS(16)
#define scaled_S_display_timings_P_hsync_len       HAS(96)
#define scaled_S_display_timings_P_hback_porch     HAS(48)
#define scaled_S_display_timings_P_vfront_porch    HAS(10)
#define scaled_S_display_timings_P_vsync_len       HAS(2)
#define scaled_S_display_timings_P_vback_porch     HAS(33)

#define impossible_P_reg             HAS(0x76)
#define impossible_P_width           HAS(640)
#define impossible_P_height          HAS(480)
#define impossible_P_chrontel_output HAS(10) /* lvds */
/* clang-format on */

#endif
