/* SPDX-License-Identifier: MIT */
/** @file
 *  The picture's size and shape on the screen. Pure: no bus, no state.
 */
#ifndef CHRONTEL_FIT_H
#define CHRONTEL_FIT_H

#include "plan.h"
#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** How a picture takes up the screen. Later releases may add values. */
enum chrontel_fit {
    CHRONTEL_FIT_FILL = 0, /**< The whole active area, stretched if need be. */
    CHRONTEL_FIT_SHAPE,    /**< As large as the active area allows with square pixels. */
    CHRONTEL_FIT_SAFE,     /**< The same within the 90 % of each side that a TV shows. */
    CHRONTEL_FIT_COUNT     /**< One past the last value. */
};

/** The shape of the display. Later releases may add values. */
enum chrontel_aspect {
    /** 4:3 for 480 or 576 lines of TV; otherwise the output's pixels are square. */
    CHRONTEL_ASPECT_DEFAULT = 0,
    CHRONTEL_ASPECT_4_3,  /**< 4:3. */
    CHRONTEL_ASPECT_16_9, /**< 16:9, stretching whatever it gets to its full width. */
    CHRONTEL_ASPECT_COUNT /**< One past the last value. */
};

/** Fits the picture to the screen, allowing for the mode's rotation.
 *
 *  A chip with a free scaler gets a picture size. One with fixed modes gets the nearest scale that
 *  suits the mode's totals and clock, and but for #CHRONTEL_FIT_FILL one that is not too large, if
 *  it has any. An output with no scaler stays as it is. Where the height can't be as wanted, the
 *  report has #CHRONTEL_WARNING_PICTURE_HEIGHT.
 *
 *  On a frame-locked chip the totals set the height, and on one with fixed modes the scale. So fit
 *  a mode that has only its size, before chrontel_search_timing(), and fit it again afterwards for
 *  the width to follow the height that was found.
 *
 *  @param chip   The chip.
 *  @param board  Its wiring; NULL takes every default.
 *  @param fit    How the picture takes up the screen.
 *  @param aspect The screen's shape.
 *  @param mode   The picture. On success its picture size or its scale is replaced, and scaled VGA
 *                gets its output timing spelt out.
 *  @param report Required: as from chrontel_plan(), with the picture that came of it.
 *  @return As chrontel_plan(). */
enum chrontel_status chrontel_fit_picture(const struct chrontel_chip *chip,
                                          const struct chrontel_board *board, enum chrontel_fit fit,
                                          enum chrontel_aspect aspect, struct chrontel_mode *mode,
                                          struct chrontel_report *report);

#ifdef __cplusplus
}
#endif

#endif
