/* SPDX-License-Identifier: MIT */
/** @file
 *  What to show. Zero is a sensible default for every member except the input's size.
 */
#ifndef CHRONTEL_MODE_H
#define CHRONTEL_MODE_H

#include "types.h"
#include "video.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A fixed mode's vertical scale, such as 7/8: TV lines for each input line. */
struct chrontel_scale {
    uint8_t numerator;   /**< TV lines. */
    uint8_t denominator; /**< Input lines. */
};

/** Rotation. Whether the chip turns the picture clockwise or anticlockwise is not documented. */
enum chrontel_rotation {
    CHRONTEL_ROTATION_0 = 0, /**< Upright. */
    CHRONTEL_ROTATION_90,    /**< A quarter turn. */
    CHRONTEL_ROTATION_180,   /**< Upside down. */
    CHRONTEL_ROTATION_270,   /**< Three quarters. */
    CHRONTEL_ROTATION_COUNT  /**< One past the last value. */
};

/** Describes a fixed mode that the library lacks, or has with another line length. It needs the
 *  input's totals and chrontel_mode::scale as well. */
struct chrontel_custom_mode {
    /** The value of the display mode register, with its fields for input size (IR) and scale (SR).
     *  The library fills in the field for the standard (VOS). */
    uint8_t code;
    /** The encoder's sampling clock, in eighths of the pixel clock. 0: no custom mode. */
    uint8_t sampling_eighths;
};

/** A picture. Initialise it by member name: later releases may add members. */
struct chrontel_mode {
    /** What the host sends. The active size is required. Leave all porches and syncs 0 and the
     *  library chooses them; leave the clock 0 and it chooses that. The result is in
     *  chrontel_report::input. */
    struct chrontel_timing input;
    enum chrontel_standard standard; /**< The TV standard. */
    enum chrontel_output output;     /**< The connectors. */
    /** Picks among a chip's fixed modes. If it is 0, the input's totals pick the mode, or else its
     *  pixel clock does. With neither, the library takes the largest picture that a TV's overscan
     *  leaves whole. */
    struct chrontel_scale scale;
    /** Picture width in output samples, on a chip that scales freely (CH7023 to CH7026). A whole
     *  SDTV line has 1440. By default a CH7024 takes the width that keeps the picture 4:3. */
    uint16_t picture_width;
    /** Picture height in frame lines, on a chip that scales freely. A whole SDTV frame has 480 or
     *  576. */
    uint16_t picture_height;
    /** The timing of #CHRONTEL_OUTPUT_VGA. By default the smallest of 640x480, 800x480, 800x600 and
     *  1024x768 at 60 Hz that holds the picture. */
    struct chrontel_timing output_timing;
    enum chrontel_rotation rotation; /**< Turns the picture. */
    bool flip_horizontal;            /**< Mirrors left and right. */
    bool flip_vertical;              /**< Mirrors top and bottom. */
    /** Stops NTSC's crawling dots. In the CH7003's mode 21, it picks the other PAL subcarrier. */
    bool freeze_dot_crawl;
    struct chrontel_custom_mode custom; /**< A fixed mode of the caller's own. */
};

#ifdef __cplusplus
}
#endif

#endif
