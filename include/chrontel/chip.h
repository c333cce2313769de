/* SPDX-License-Identifier: MIT */
/** @file
 *  The chips, and what each says about itself. Only the chips that you name are linked.
 */
#ifndef CHRONTEL_CHIP_H
#define CHRONTEL_CHIP_H

#include "board.h"
#include "mode.h"
#include "status.h"
#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A chip's driver: constant data and a table of functions. */
struct chrontel_chip;

extern const struct chrontel_chip chrontel_ch7003; /**< PC to TV encoder with 25 fixed modes. */
extern const struct chrontel_chip
    chrontel_ch7004; /**< A CH7003 with a finer flicker filter and interlaced input. */
extern const struct chrontel_chip chrontel_ch7005; /**< As the CH7004. */
extern const struct chrontel_chip chrontel_ch7006; /**< As the CH7004. */
extern const struct chrontel_chip
    chrontel_ch7007; /**< As the CH7004, with a multiplexed low-voltage port and two GPIOs. */
extern const struct chrontel_chip chrontel_ch7008; /**< As the CH7007. */
extern const struct chrontel_chip chrontel_ch7013; /**< The successor of the CH7003. */
extern const struct chrontel_chip chrontel_ch7206; /**< DVD encoder with a de-interlacer. */
extern const struct chrontel_chip chrontel_ch7009; /**< TV encoder and DVI transmitter. */
extern const struct chrontel_chip chrontel_ch7010; /**< As the CH7009. */
extern const struct chrontel_chip chrontel_ch7011; /**< The TV encoder of the CH7009. */
extern const struct chrontel_chip chrontel_ch7017; /**< TV encoder and LVDS transmitter. */
extern const struct chrontel_chip chrontel_ch7018; /**< As the CH7017. */
extern const struct chrontel_chip chrontel_ch7019; /**< As the CH7017. */
extern const struct chrontel_chip chrontel_ch7301; /**< DVI transmitter with an RGB DAC. */
extern const struct chrontel_chip
    chrontel_ch7023; /**< A CH7024 with Macrovision. Their IDs are the same. */
extern const struct chrontel_chip
    chrontel_ch7024; /**< Scaling SDTV encoder; also drives a CH7023. */
extern const struct chrontel_chip
    chrontel_ch7025; /**< A CH7026 with Macrovision; also drives a CH7026. */
extern const struct chrontel_chip
    chrontel_ch7026; /**< TV and VGA encoder with a frame memory; also drives a CH7025. */

/** Every chip, ended by NULL, for chrontel_probe() and for tools. Naming it links them all. */
extern const struct chrontel_chip *const chrontel_all_chips[];

/** How much of the input timing a chip dictates for TV output. */
enum chrontel_timing_rule {
    CHRONTEL_TIMING_FIXED_MODES,  /**< Only the listed sizes, totals and clocks. */
    CHRONTEL_TIMING_FRAME_LOCKED, /**< Any totals, at one frame for each TV field. */
    CHRONTEL_TIMING_FREE          /**< Any totals and any frame rate. */
};

/** What a chip offers. In each set, bit n stands for the enum's value n. Not every combination
 *  works: chrontel_plan() has the last word. Later releases may add members. */
struct chrontel_chip_info {
    uint16_t part;                         /**< The part number: 7003 for the CH7003. */
    uint8_t address;                       /**< Its usual 7-bit address. */
    uint32_t crystal_hz;                   /**< Its usual crystal. */
    enum chrontel_timing_rule timing_rule; /**< What it asks of the host. */
    uint32_t standards;                    /**< The set of #chrontel_standard. */
    uint32_t outputs;                      /**< The set of #chrontel_output. */
    uint32_t controls;                     /**< The set of #chrontel_control. */
    uint32_t patterns;                     /**< The set of #chrontel_pattern. */
    uint8_t dac_count;                     /**< Video DACs. */
    uint8_t gpio_count;                    /**< Pins that chrontel_set_gpio() reaches. */
    uint8_t page_count;                    /**< Register pages. */
    uint8_t register_count;                /**< Register addresses on a page. */
};

/** One way to wire a chip's data pins. */
struct chrontel_format_info {
    enum chrontel_format format;     /**< The pixel coding. */
    enum chrontel_data_bus data_bus; /**< How a pixel crosses the data pins. */
    bool documented;                 /**< False: the chip has it, but the library can't set it. */
};

/** Describes a chip. Fails only for NULL. */
enum chrontel_status chrontel_get_chip_info(const struct chrontel_chip *chip,
                                            struct chrontel_chip_info *info);

/** Gives a chip's input formats, the default first. Count `index` up from 0 until it returns false.
 */
bool chrontel_list_formats(const struct chrontel_chip *chip, size_t index,
                           struct chrontel_format_info *info);

/** Gives a chip's fixed modes, or typical ones if it takes any size. Count `index` up from 0 until
 *  it returns false. After false, `mode` has no meaning.
 *
 *  A TV mode comes as NTSC or PAL, and also suits every other standard with the same number of
 *  lines. Pass it to chrontel_plan() for its timing, or to learn that it is undocumented. */
bool chrontel_list_modes(const struct chrontel_chip *chip, size_t index,
                         struct chrontel_mode *mode);

#ifdef __cplusplus
}
#endif

#endif
