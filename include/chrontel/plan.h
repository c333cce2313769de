/* SPDX-License-Identifier: MIT */
/** @file
 *  From a board and a mode to register values. These calls use no bus and keep no state.
 */
#ifndef CHRONTEL_PLAN_H
#define CHRONTEL_PLAN_H

#include "board.h"
#include "chip.h"
#include "mode.h"
#include "status.h"
#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Register addresses on a page of the largest chip. */
#define CHRONTEL_REGISTER_COUNT 128

/** The result of planning a mode. After a refusal only #cause and #ideal_pixel_clock_hz have a
 *  meaning. Later releases may add members. */
struct chrontel_report {
    enum chrontel_cause cause;       /**< Why the mode was refused. */
    uint16_t warnings;               /**< Bits of #chrontel_warning. */
    struct chrontel_timing input;    /**< What the host must send. */
    enum chrontel_standard standard; /**< The standard; the default one for VGA, LVDS and DVI. */
    enum chrontel_output output;     /**< The output. */
    /** The raster on the connector, in output samples; SDTV counts as sampled at 27 MHz. */
    struct chrontel_timing output_timing;
    struct chrontel_scale scale; /**< The fixed mode's scale; otherwise 0/0. */
    uint16_t picture_width;      /**< The picture's width, in samples of #output_timing. */
    uint16_t picture_height;     /**< The picture's height, in lines of a whole output frame. */
    uint8_t dacs;                /**< Bit n: DAC n is in use. */
    /** The pixel clock at which these totals meet the TV's rate; 0 if any clock will do. */
    uint32_t ideal_pixel_clock_hz;
    int32_t clock_error_ppm;      /**< The input's clock against the ideal one. */
    int32_t subcarrier_error_ppm; /**< The subcarrier against the standard's. */
};

/** The first page of registers, as it is with a mode showing and every control at its default. It
 *  is only for inspection. Writing these values is not enough to start a chip, since the order and
 *  the waits of chrontel_set_mode() matter. */
struct chrontel_registers {
    uint8_t value[CHRONTEL_REGISTER_COUNT]; /**< By address. */
    uint8_t mask[CHRONTEL_REGISTER_COUNT];  /**< The bits of each that the mode decides. */
};

/** Works out a mode, or why the chip can't show it.
 *
 *  @param chip      The chip.
 *  @param board     Its wiring; NULL takes every default.
 *  @param mode      The picture.
 *  @param report    Optional: the host's timing, errors and warnings, or the cause of refusal.
 *  @param registers Optional: the register values, with the board's overrides. Written only on
 *                   success.
 *  @return #CHRONTEL_OK, or bad argument, unsupported or undocumented. */
enum chrontel_status chrontel_plan(const struct chrontel_chip *chip,
                                   const struct chrontel_board *board,
                                   const struct chrontel_mode *mode, struct chrontel_report *report,
                                   struct chrontel_registers *registers);

/** Finds the best timing for the size in `mode`, and for its pixel clock if that is not 0. The
 *  mode's porches and syncs are ignored.
 *
 *  chrontel_plan() also completes a timing, but by a simple rule. This call gives a monitor or a
 *  panel its CTA-861, VESA DMT or CVT timing, and searches for the totals that lock a frame-locked
 *  chip to the TV's rate. If the host has a choice of clocks, or limits on its porches, use
 *  chrontel_search_timing().
 *
 *  @param chip   The chip.
 *  @param board  Its wiring; NULL takes every default.
 *  @param mode   The picture. On success its input timing is replaced.
 *  @param report Optional: as from chrontel_plan(), for the timing found.
 *  @return As chrontel_plan(). */
enum chrontel_status chrontel_suggest_timing(const struct chrontel_chip *chip,
                                             const struct chrontel_board *board,
                                             struct chrontel_mode *mode,
                                             struct chrontel_report *report);

#ifdef __cplusplus
}
#endif

#endif
