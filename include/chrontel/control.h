/* SPDX-License-Identifier: MIT */
/** @file
 *  Picture adjustment and test patterns.
 */
#ifndef CHRONTEL_CONTROL_H
#define CHRONTEL_CONTROL_H

#include "device.h"
#include "status.h"
#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A picture control. A larger value gives more of it. Later releases may add values. */
enum chrontel_control {
    CHRONTEL_CONTROL_H_POSITION = 0, /**< Steps to the right of the centre. */
    CHRONTEL_CONTROL_V_POSITION,     /**< Steps above the centre. */
    /** Brightness. On a chip that adjusts it through the black level, the value is an offset from
     *  the standard's black level. */
    CHRONTEL_CONTROL_BRIGHTNESS,
    CHRONTEL_CONTROL_CONTRAST,              /**< Contrast. */
    CHRONTEL_CONTROL_HUE,                   /**< Hue. */
    CHRONTEL_CONTROL_SATURATION,            /**< Saturation. */
    CHRONTEL_CONTROL_SHARPNESS,             /**< Sharpness. */
    CHRONTEL_CONTROL_TEXT_ENHANCEMENT,      /**< Sharper small text. */
    CHRONTEL_CONTROL_FLICKER_FILTER,        /**< Vertical luma filtering against flicker. */
    CHRONTEL_CONTROL_CHROMA_FLICKER_FILTER, /**< Vertical chroma filtering against flicker. */
    CHRONTEL_CONTROL_CVBS_LUMA_BANDWIDTH,   /**< Luma bandwidth of composite video. */
    CHRONTEL_CONTROL_SVIDEO_LUMA_BANDWIDTH, /**< Luma bandwidth of S-Video. */
    CHRONTEL_CONTROL_CHROMA_BANDWIDTH,      /**< Chroma bandwidth. */
    CHRONTEL_CONTROL_LUMA_PEAKING,          /**< 1 lifts S-Video's high luma frequencies. */
    CHRONTEL_CONTROL_MONOCHROME,            /**< 1 takes the colour off composite video. */
    CHRONTEL_CONTROL_COUNT                  /**< One past the last value. */
};

/** A control's range in the current mode. Before the first mode is set, it is the widest range that
 *  the control has. A change of 1 is one step of the chip. */
struct chrontel_control_info {
    int32_t minimum;       /**< The lowest value. */
    int32_t maximum;       /**< The highest value. */
    int32_t default_value; /**< The value until one is set. */
    bool active;           /**< False: it has no effect on the current output. */
};

/** A built-in test picture. Later releases may add values. */
enum chrontel_pattern {
    CHRONTEL_PATTERN_NONE = 0,        /**< The host's picture. */
    CHRONTEL_PATTERN_COLOUR_BARS,     /**< Colour bars. */
    CHRONTEL_PATTERN_HORIZONTAL_RAMP, /**< Luma rising across the screen. */
    CHRONTEL_PATTERN_VERTICAL_RAMP,   /**< Luma rising down the screen. */
    CHRONTEL_PATTERN_BLACK,           /**< All black. */
    CHRONTEL_PATTERN_WHITE,           /**< All white. */
    CHRONTEL_PATTERN_FINE_BARS,       /**< Colour bars one pixel wide. */
    CHRONTEL_PATTERN_ZIGZAG,          /**< A zigzag. */
    CHRONTEL_PATTERN_COUNT            /**< One past the last value. */
};

/** Describes a control, with no bus traffic. Returns #CHRONTEL_ERROR_UNSUPPORTED if the chip lacks
 *  the control. */
enum chrontel_status chrontel_get_control_info(struct chrontel_device *device,
                                               enum chrontel_control control,
                                               struct chrontel_control_info *info);

/** Adjusts the running picture. Before the first mode is set, it only stores the value.
 *
 *  The setting is kept through mode changes, power states and restores. If it is out of range in a
 *  later mode, that mode uses the nearest value. A value that is out of range now is a bad
 *  argument, and a control with no effect on the current output gives #CHRONTEL_ERROR_INACTIVE. */
enum chrontel_status chrontel_set_control(struct chrontel_device *device,
                                          enum chrontel_control control, int32_t value);

/** Gives a control's value, with no bus traffic. */
enum chrontel_status chrontel_get_control(struct chrontel_device *device,
                                          enum chrontel_control control, int32_t *value);

/** Shows a test pattern in the current mode. It stays until you set #CHRONTEL_PATTERN_NONE, or set
 *  a bypass or DVI mode that can't show it. */
enum chrontel_status chrontel_set_pattern(struct chrontel_device *device,
                                          enum chrontel_pattern pattern);

#ifdef __cplusplus
}
#endif

#endif
