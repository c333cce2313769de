/* SPDX-License-Identifier: MIT */
/** @file
 *  What a call returned, and why.
 */
#ifndef CHRONTEL_STATUS_H
#define CHRONTEL_STATUS_H

#ifdef __cplusplus
extern "C" {
#endif

/** The result of a call. Later releases may add values. */
enum chrontel_status {
    CHRONTEL_OK = 0,               /**< Done. */
    CHRONTEL_ERROR_BAD_ARGUMENT,   /**< The request makes no sense. Nothing changed. */
    CHRONTEL_ERROR_UNSUPPORTED,    /**< This chip can't do it. Nothing changed. */
    CHRONTEL_ERROR_UNDOCUMENTED,   /**< How to set this up is not public. Nothing changed. */
    CHRONTEL_ERROR_NO_ANSWER,      /**< Nothing acknowledged the address. */
    CHRONTEL_ERROR_WRONG_CHIP,     /**< Something answered, with another ID. */
    CHRONTEL_ERROR_BUS_FAULT,      /**< A transfer failed; see chrontel_last_bus_error(). */
    CHRONTEL_ERROR_TIMEOUT,        /**< The bus or the chip did not get ready in time. */
    CHRONTEL_ERROR_WRONG_STATE,    /**< The device is not open, or has no mode yet. */
    CHRONTEL_ERROR_INACTIVE,       /**< The control has no effect on the current output. */
    CHRONTEL_ERROR_REGISTERS_LOST, /**< The chip's registers are not what the library wrote. */
    CHRONTEL_STATUS_COUNT          /**< One past the last value. */
};

/** What an error is about. The status tells whether that thing is invalid, unsupported or
 *  undocumented. Later releases may add values. */
enum chrontel_cause {
    CHRONTEL_CAUSE_NONE = 0,           /**< The status says it all. */
    CHRONTEL_CAUSE_FORMAT,             /**< chrontel_board::format. */
    CHRONTEL_CAUSE_DATA_BUS,           /**< chrontel_board::data_bus, with this format. */
    CHRONTEL_CAUSE_ALIGNMENT,          /**< chrontel_board::alignment, with this format. */
    CHRONTEL_CAUSE_COMPONENT_ORDER,    /**< chrontel_board::component_order, with this format. */
    CHRONTEL_CAUSE_INPUT_LEVELS,       /**< chrontel_board::input_levels. */
    CHRONTEL_CAUSE_SYNC_SOURCE,        /**< chrontel_board::sync_source, with this format. */
    CHRONTEL_CAUSE_SYNC_OUTPUT,        /**< chrontel_board::sync_output, with this output. */
    CHRONTEL_CAUSE_CLOCK_ROLE,         /**< chrontel_board::clock_role. */
    CHRONTEL_CAUSE_SUBCARRIER_SOURCE,  /**< chrontel_board::subcarrier_source, with this mode. */
    CHRONTEL_CAUSE_TERMINATION,        /**< chrontel_board::termination. */
    CHRONTEL_CAUSE_BUFFERED_CLOCK,     /**< chrontel_board::buffered_clock. */
    CHRONTEL_CAUSE_CLOCK_MULTIPLE,     /**< chrontel_board::clock_multiple. */
    CHRONTEL_CAUSE_CLOCK_OUT_MULTIPLE, /**< chrontel_board::clock_out_multiple. */
    CHRONTEL_CAUSE_INVERT_CLOCK,       /**< chrontel_board::invert_clock. */
    CHRONTEL_CAUSE_INVERT_CLOCK_OUT,   /**< chrontel_board::invert_clock_out. */
    CHRONTEL_CAUSE_CLOCK_SKEW,         /**< chrontel_board::clock_skew. */
    CHRONTEL_CAUSE_REVERSE_BITS,       /**< chrontel_board::reverse_bits. */
    CHRONTEL_CAUSE_DE_ACTIVE_LOW,      /**< chrontel_board::de_active_low. */
    CHRONTEL_CAUSE_PIPELINE_DELAY,     /**< chrontel_board::pipeline_delay. */
    CHRONTEL_CAUSE_SUPPLIES,           /**< chrontel_board::supplies. */
    CHRONTEL_CAUSE_CVBS_DACS,          /**< chrontel_board::cvbs_dacs. */
    CHRONTEL_CAUSE_ORIENTATION,        /**< Rotation or a flip, with this input size. */
    CHRONTEL_CAUSE_DOT_CRAWL,          /**< chrontel_mode::freeze_dot_crawl, with this standard. */
    CHRONTEL_CAUSE_SCALE,              /**< chrontel_mode::scale, with this size and standard. */
    CHRONTEL_CAUSE_CUSTOM_MODE,        /**< chrontel_mode::custom. */
    CHRONTEL_CAUSE_PICTURE_SIZE,       /**< chrontel_mode::picture_width or picture_height. */
    CHRONTEL_CAUSE_OUTPUT_TIMING,      /**< chrontel_mode::output_timing. */
    CHRONTEL_CAUSE_STANDARD,           /**< chrontel_mode::standard, with this output. */
    CHRONTEL_CAUSE_OUTPUT,             /**< chrontel_mode::output. */
    CHRONTEL_CAUSE_INPUT_SIZE,         /**< The input's active size, with this standard. */
    CHRONTEL_CAUSE_INTERLACE,          /**< The input is interlaced, or has to be. */
    CHRONTEL_CAUSE_TOTALS,             /**< The input's line length or line count. */
    CHRONTEL_CAUSE_SYNC_TIMING,        /**< The position or width of an input sync pulse. */
    CHRONTEL_CAUSE_LINE_LENGTH,        /**< The chip has this mode; its line length is unknown. */
    CHRONTEL_CAUSE_CLOCK_TOO_LOW,      /**< The pixel clock is below the chip's range. */
    CHRONTEL_CAUSE_CLOCK_TOO_HIGH,     /**< The pixel clock, or its multiple, is too high. */
    CHRONTEL_CAUSE_FRAME_RATE,         /**< See chrontel_report::ideal_pixel_clock_hz. */
    CHRONTEL_CAUSE_OUTPUT_CLOCK,       /**< The output timing's clock is out of range. */
    CHRONTEL_CAUSE_FRAME_MEMORY,       /**< The input does not fit the frame memory. */
    CHRONTEL_CAUSE_CRYSTAL,            /**< chrontel_board::crystal_hz. */
    CHRONTEL_CAUSE_PANEL,            /**< The links, depth or dithering in chrontel_board::panel. */
    CHRONTEL_CAUSE_PANEL_DELAY,      /**< A power sequencing time in chrontel_board::panel. */
    CHRONTEL_CAUSE_UP_SCALER,        /**< The picture would have to be scaled for the panel. */
    CHRONTEL_CAUSE_OVERRIDE,         /**< An entry of chrontel_board::overrides. */
    CHRONTEL_CAUSE_ADDRESS,          /**< The address is a reserved one. */
    CHRONTEL_CAUSE_ADDRESS_8_BIT,    /**< The address is in 8-bit form: halve it. */
    CHRONTEL_CAUSE_BUS,              /**< A callback is missing, or the transfer limit is 1. */
    CHRONTEL_CAUSE_BUS_STUCK,        /**< The ID read as 0x00 or 0xFF. */
    CHRONTEL_CAUSE_MEMORY_NOT_READY, /**< The frame memory did not finish starting. */
    CHRONTEL_CAUSE_PLL_NOT_LOCKED,   /**< The LVDS PLL did not lock; the panel stays off. */
    CHRONTEL_CAUSE_DAC_BOOST,        /**< chrontel_board::boost_dacs. */
    CHRONTEL_CAUSE_HOT_PLUG,         /**< chrontel_board::ignore_hot_plug. */
    CHRONTEL_CAUSE_COUNT             /**< One past the last value. */
};

/** Bits of chrontel_report::warnings. Later releases may add bits. */
enum chrontel_warning {
    /** Some register value rests on analogy with a sibling chip, or on extrapolation. */
    CHRONTEL_WARNING_INFERRED = 0x01,
    /** The pixel clock is more than 100 ppm from chrontel_report::ideal_pixel_clock_hz. */
    CHRONTEL_WARNING_FRAME_RATE = 0x02,
    /** The subcarrier may be more than 100 ppm off, where some TVs lose colour. */
    CHRONTEL_WARNING_SUBCARRIER = 0x04,
    /** The picture is larger than the standard's active area, so its edges are lost. */
    CHRONTEL_WARNING_OVERSCAN = 0x08,
    /** The picture's height follows from the input timing, and is not the one asked for. */
    CHRONTEL_WARNING_PICTURE_HEIGHT = 0x10,
    /** The frame memory may be too slow for this input and output together. */
    CHRONTEL_WARNING_MEMORY_BANDWIDTH = 0x20,
    /** The chip sends 627 lines a frame in this mode, at 49.84 fields a second. */
    CHRONTEL_WARNING_LINE_COUNT = 0x40,
    /** A clock is outside the range that the chip or the link is specified for. */
    CHRONTEL_WARNING_CLOCK_RANGE = 0x80,
    /** The input's size is beyond what the datasheet states, or is an odd 4:2:2 width. */
    CHRONTEL_WARNING_INPUT_SIZE = 0x100,
    /** A member of the board or the mode is set, and has no effect on this output. */
    CHRONTEL_WARNING_NO_EFFECT = 0x200,
    /** Colour or a clock rests on the chip's usual crystal, since the board states none. */
    CHRONTEL_WARNING_ASSUMED_CRYSTAL = 0x400,
    /** A monitor or panel gets porches that the library made up, not a standard timing. */
    CHRONTEL_WARNING_MADE_UP_TIMING = 0x800,
    /** The chip makes the syncs, and its pulses differ from those asked for; see
     *  chrontel_report::input. */
    CHRONTEL_WARNING_SYNC_PULSES = 0x1000
};

#ifdef __cplusplus
}
#endif

#endif
