/* SPDX-License-Identifier: MIT */
/** @file
 *  Video timings, TV standards and outputs.
 */
#ifndef CHRONTEL_VIDEO_H
#define CHRONTEL_VIDEO_H

#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** One direction of a timing, in pixels or in lines. Its total is the sum of the four. */
struct chrontel_axis {
    uint16_t active;      /**< The visible part. */
    uint16_t front_porch; /**< From the end of the visible part to the sync pulse. */
    uint16_t sync;        /**< Width of the sync pulse. */
    uint16_t back_porch;  /**< From the end of the sync pulse to the visible part. */
};

/** A video timing. An interlaced one counts the lines of a whole frame, as a modeline does. */
struct chrontel_timing {
    uint32_t pixel_clock_hz; /**< Pixels a second, however many bus words each one takes. */
    struct chrontel_axis h;  /**< Horizontal, in pixels. */
    struct chrontel_axis v;  /**< Vertical, in lines. */
    bool hsync_positive;     /**< Horizontal sync is active high. */
    bool vsync_positive;     /**< Vertical sync is active high. */
    bool interlaced;         /**< Two fields a frame. */
};

/** A TV standard. Later releases may add values. */
enum chrontel_standard {
    /** Means NTSC, or PAL if the input is 576 interlaced lines. It means 480p where the chip's
     *  YPbPr output can't be interlaced. VGA, LVDS and DVI take only this value. */
    CHRONTEL_STANDARD_DEFAULT = 0,
    CHRONTEL_STANDARD_NTSC,         /**< NTSC-M: 525 lines, 3.580 MHz. */
    CHRONTEL_STANDARD_NTSC_J,       /**< Japan: NTSC-M without the black set-up. */
    CHRONTEL_STANDARD_NTSC_443,     /**< 525 lines, 4.434 MHz. */
    CHRONTEL_STANDARD_PAL,          /**< PAL-B/D/G/H/I: 625 lines, 4.434 MHz. */
    CHRONTEL_STANDARD_PAL_M,        /**< Brazil: 525 lines, 3.576 MHz. */
    CHRONTEL_STANDARD_PAL_N,        /**< 625 lines, 4.434 MHz. */
    CHRONTEL_STANDARD_PAL_NC,       /**< Argentina: 625 lines, 3.582 MHz; "PAL-N" in Linux. */
    CHRONTEL_STANDARD_PAL_60,       /**< 525 lines, 4.434 MHz. */
    CHRONTEL_STANDARD_480P,         /**< 720x480 at 59.94 Hz, 27 MHz. */
    CHRONTEL_STANDARD_576P,         /**< 720x576 at 50 Hz, 27 MHz. */
    CHRONTEL_STANDARD_480P_54MHZ,   /**< 480p, sampled twice as fast. */
    CHRONTEL_STANDARD_576P_54MHZ,   /**< 576p, sampled twice as fast. */
    CHRONTEL_STANDARD_720P50,       /**< 1280x720 at 50 Hz. */
    CHRONTEL_STANDARD_720P59_94,    /**< 1280x720 at 60/1.001 Hz. */
    CHRONTEL_STANDARD_720P60,       /**< 1280x720 at 60 Hz. */
    CHRONTEL_STANDARD_1080I50,      /**< 1920x1080 in 1125 lines (SMPTE 274M), 50 fields. */
    CHRONTEL_STANDARD_1080I50_295M, /**< 1920x1080 in 1250 lines (SMPTE 295M), 50 fields. */
    CHRONTEL_STANDARD_1080I59_94,   /**< 1920x1080, 60/1.001 fields. */
    CHRONTEL_STANDARD_1080I60,      /**< 1920x1080, 60 fields. */
    CHRONTEL_STANDARD_COUNT         /**< One past the last value. */
};

/** The connectors that a mode drives. Later releases may add values. */
enum chrontel_output {
    /** Means CVBS, or YPbPr for a progressive or HD standard. On a chip with no TV encoder it means
     *  DVI. */
    CHRONTEL_OUTPUT_DEFAULT = 0,
    CHRONTEL_OUTPUT_CVBS,        /**< Composite video. */
    CHRONTEL_OUTPUT_SVIDEO,      /**< S-Video. */
    CHRONTEL_OUTPUT_CVBS_SVIDEO, /**< Composite and S-Video together. */
    CHRONTEL_OUTPUT_DUAL_CVBS,   /**< Composite on two DACs. */
    CHRONTEL_OUTPUT_TRIPLE_CVBS, /**< Composite on three DACs. */
    CHRONTEL_OUTPUT_SCART,       /**< RGB at the TV's line rate. */
    CHRONTEL_OUTPUT_YPBPR,       /**< Component video. */
    CHRONTEL_OUTPUT_YPBPR_CVBS,  /**< Interlaced component video, and composite beside it. */
    CHRONTEL_OUTPUT_VGA,         /**< Analog RGB, scaled to another timing. */
    CHRONTEL_OUTPUT_VGA_BYPASS,  /**< Analog RGB in the input's own timing. */
    CHRONTEL_OUTPUT_LVDS,        /**< A flat panel. It runs beside any of the outputs above. */
    CHRONTEL_OUTPUT_DVI,         /**< DVI. */
    CHRONTEL_OUTPUT_DVI_VGA,     /**< DVI and analog RGB together. */
    CHRONTEL_OUTPUT_COUNT        /**< One past the last value. */
};

/** The lines in a whole frame of a standard, blanking included: 525, 625, 750, 1125 or 1250.
 *  Returns 0 for the default standard, or for a value outside the enum. */
uint32_t chrontel_standard_lines(enum chrontel_standard standard);

/** The total of one direction of a timing; 0 for NULL. */
uint32_t chrontel_axis_total(const struct chrontel_axis *axis);

#ifdef __cplusplus
}
#endif

#endif
