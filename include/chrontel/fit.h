/* SPDX-License-Identifier: MIT */
/** @file
 *  The picture's size and shape on the screen. This call uses no bus and keeps no state.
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
    CHRONTEL_FIT_SAFE,     /**< Square pixels, within the 90 % of each side that a TV shows. */
    CHRONTEL_FIT_COUNT     /**< One past the last value. */
};

/** The shape of the display. Later releases may add values. */
enum chrontel_aspect {
    /** 4:3 for a TV standard of 480 or 576 lines. Any other output has square pixels. */
    CHRONTEL_ASPECT_DEFAULT = 0,
    CHRONTEL_ASPECT_4_3,  /**< 4:3. */
    CHRONTEL_ASPECT_16_9, /**< 16:9, stretching whatever it gets to its full width. */
    CHRONTEL_ASPECT_COUNT /**< One past the last value. */
};

/** Fits the picture to the screen, allowing for the mode's rotation.
 *
 *  On a chip that scales freely, it sets the mode's picture size. On a chip with fixed modes, it
 *  picks the nearest scale that suits the mode's totals and clock. Unless the fit is
 *  #CHRONTEL_FIT_FILL, it prefers a scale whose picture is not too large. An output with no scaler
 *  stays as it is. Where the height can't be as wanted, the report has
 *  #CHRONTEL_WARNING_PICTURE_HEIGHT.
 *
 *  The picture's height follows from the input's totals on a frame-locked chip, and from the scale
 *  on a chip with fixed modes. So call this twice if you use chrontel_search_timing(). Call it
 *  first on a mode that has only its size, to ask for a height. Call it again after the search, so
 *  that the width suits the height that was found.
 *
 *  @param chip   The chip.
 *  @param board  Its wiring; NULL takes every default.
 *  @param fit    How the picture takes up the screen.
 *  @param aspect The screen's shape.
 *  @param mode   The picture. On success its picture size or its scale is replaced, and for scaled
 *                VGA its output timing is filled in.
 *  @param report Required: as from chrontel_plan(), for the fitted picture.
 *  @return As chrontel_plan(). */
enum chrontel_status chrontel_fit_picture(const struct chrontel_chip *chip,
                                          const struct chrontel_board *board, enum chrontel_fit fit,
                                          enum chrontel_aspect aspect, struct chrontel_mode *mode,
                                          struct chrontel_report *report);

#ifdef __cplusplus
}
#endif

#endif
