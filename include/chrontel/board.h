/* SPDX-License-Identifier: MIT */
/** @file
 *  What is soldered. Zero is a sensible default for every member, so name only what differs.
 *
 *  A member that the chip can't honour is refused, or gets #CHRONTEL_WARNING_NO_EFFECT. The
 *  exception is a member that belongs to an output which the mode does not use, such as the panel
 *  in a TV mode. It is ignored without a warning, so that one board serves every mode.
 *  docs/glossary.md explains the names of pins, such as P-OUT.
 */
#ifndef CHRONTEL_BOARD_H
#define CHRONTEL_BOARD_H

#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** chrontel_board::crystal_hz of a board that has no crystal or oscillator. */
#define CHRONTEL_NO_CRYSTAL UINT32_C(0xFFFFFFFF)

/** How a pixel is coded. Later releases may add values. */
enum chrontel_format {
    CHRONTEL_FORMAT_DEFAULT = 0,    /**< The first that chrontel_list_formats() gives. */
    CHRONTEL_FORMAT_RGB888,         /**< 24-bit RGB. */
    CHRONTEL_FORMAT_RGB666,         /**< 18-bit RGB. */
    CHRONTEL_FORMAT_RGB565,         /**< 16-bit RGB. */
    CHRONTEL_FORMAT_RGB555,         /**< 15-bit RGB. */
    CHRONTEL_FORMAT_RGB888_DVO,     /**< 24-bit RGB in the DVO bit order ("I" scheme). */
    CHRONTEL_FORMAT_YCBCR422,       /**< 8-bit YCbCr 4:2:2. BT.656 sends it in two words. */
    CHRONTEL_FORMAT_YCBCR422_10BIT, /**< 10-bit YCbCr 4:2:2. */
    CHRONTEL_FORMAT_YCBCR444,       /**< 8-bit YCbCr 4:4:4. */
    CHRONTEL_FORMAT_COUNT           /**< One past the last value. */
};

/** How a pixel crosses the data pins. Later releases may add values. */
enum chrontel_data_bus {
    CHRONTEL_DATA_BUS_DEFAULT = 0, /**< The first that the chip lists for the format. */
    CHRONTEL_DATA_BUS_PARALLEL,    /**< One word a pixel. */
    CHRONTEL_DATA_BUS_2_WORDS,     /**< Two equal halves, of 8 or 12 bits. */
    CHRONTEL_DATA_BUS_3_WORDS,     /**< Three bytes. */
    CHRONTEL_DATA_BUS_16_PLUS_8,   /**< Green and blue in one word, red in the next. */
    CHRONTEL_DATA_BUS_CPU,         /**< Written like memory, with a strobe and a chip select. */
    CHRONTEL_DATA_BUS_COUNT        /**< One past the last value. */
};

/** Where components of fewer than 8 bits lie on a 24-bit parallel bus. */
enum chrontel_alignment {
    CHRONTEL_ALIGNMENT_LOW = 0,     /**< Each at the bottom of its byte. */
    CHRONTEL_ALIGNMENT_HIGH,        /**< Each at the top of its byte; 4:2:2 on D23 to D8. */
    CHRONTEL_ALIGNMENT_PACKED,      /**< From D0 up, with no gaps. */
    CHRONTEL_ALIGNMENT_SPLIT_GREEN, /**< Low, but green's top bits are on D15 and D14. */
    CHRONTEL_ALIGNMENT_COUNT        /**< One past the last value. */
};

/** The components on a parallel bus, from the top byte down. For YCbCr 4:4:4, #CHRONTEL_ORDER_RGB
 *  means the order in the chip's datasheet. For 4:2:2, #CHRONTEL_ORDER_RBG exchanges luma and
 *  chroma. */
enum chrontel_component_order {
    CHRONTEL_ORDER_RGB = 0, /**< Red, green, blue. */
    CHRONTEL_ORDER_RBG,     /**< Red, blue, green. */
    CHRONTEL_ORDER_GRB,     /**< Green, red, blue. */
    CHRONTEL_ORDER_GBR,     /**< Green, blue, red. */
    CHRONTEL_ORDER_BRG,     /**< Blue, red, green. */
    CHRONTEL_ORDER_BGR,     /**< Blue, green, red. */
    CHRONTEL_ORDER_COUNT    /**< One past the last value. */
};

/** The kind of input buffers on the data, sync and clock pins. */
enum chrontel_input_levels {
    CHRONTEL_LEVELS_DEFAULT = 0,  /**< CMOS on the CH7024, differential on the CH7017 family. */
    CHRONTEL_LEVELS_CMOS,         /**< Single-ended CMOS. */
    CHRONTEL_LEVELS_DIFFERENTIAL, /**< Compared with a reference; needed below 1.8 V. */
    CHRONTEL_LEVELS_COUNT         /**< One past the last value. */
};

/** Who makes the input's syncs. */
enum chrontel_sync_source {
    CHRONTEL_SYNC_FROM_HOST = 0, /**< The host drives H and V. */
    CHRONTEL_SYNC_FROM_CHIP,     /**< The encoder drives H and V. */
    CHRONTEL_SYNC_EMBEDDED,      /**< Timing codes in the YCbCr data. */
    CHRONTEL_SYNC_SOURCE_COUNT   /**< One past the last value. */
};

/** What the sync output pin carries. */
enum chrontel_sync_output {
    CHRONTEL_SYNC_OUTPUT_DEFAULT = 0,   /**< Separate syncs for VGA, otherwise nothing. */
    CHRONTEL_SYNC_OUTPUT_COMPOSITE,     /**< Composite sync; H XOR V on a CH7026's VGA. */
    CHRONTEL_SYNC_OUTPUT_HORIZONTAL,    /**< The output's horizontal sync. */
    CHRONTEL_SYNC_OUTPUT_COMPOSITE_OR,  /**< H OR V. */
    CHRONTEL_SYNC_OUTPUT_COMPOSITE_AND, /**< H AND V. */
    CHRONTEL_SYNC_OUTPUT_NONE,          /**< Nothing, not even for VGA. */
    CHRONTEL_SYNC_OUTPUT_COUNT          /**< One past the last value. */
};

/** The encoder's part in making the pixel clock of a TV mode. Bypass, LVDS and DVI ignore it. */
enum chrontel_clock_role {
    CHRONTEL_CLOCK_DEFAULT = 0, /**< Master on a chip with fixed modes and a crystal, else slave. */
    CHRONTEL_CLOCK_MASTER,      /**< The encoder makes it from its crystal, on P-OUT. */
    CHRONTEL_CLOCK_SLAVE,       /**< The host makes it. */
    CHRONTEL_CLOCK_ROLE_COUNT   /**< One past the last value. */
};

/** What the colour subcarrier is made from. By default a CH7024 makes it from the crystal if the
 *  board states one and the mode states no pixel clock. */
enum chrontel_subcarrier_source {
    CHRONTEL_SUBCARRIER_DEFAULT = 0,  /**< Whichever suits the clock and the standard. */
    CHRONTEL_SUBCARRIER_FROM_CLOCK,   /**< The pixel clock, which has to be steady. */
    CHRONTEL_SUBCARRIER_FROM_CRYSTAL, /**< The crystal, whatever the pixel clock does. */
    CHRONTEL_SUBCARRIER_SOURCE_COUNT  /**< One past the last value. */
};

/** The load on each DAC. */
enum chrontel_termination {
    CHRONTEL_TERMINATION_DEFAULT = 0, /**< The chip's usual load; single on the CH7024. */
    CHRONTEL_TERMINATION_SINGLE,      /**< 75 ohms, in the TV alone. */
    CHRONTEL_TERMINATION_DOUBLE,      /**< 37.5 ohms: 75 on the board too. */
    CHRONTEL_TERMINATION_COUNT        /**< One past the last value. */
};

/** The signal on the buffered clock output (BCO). */
enum chrontel_buffered_clock {
    CHRONTEL_BCO_DEFAULT = 0,       /**< The chip's usual one; vertical sync in VGA bypass. */
    CHRONTEL_BCO_OFF,               /**< Not driven. */
    CHRONTEL_BCO_CRYSTAL,           /**< The crystal. */
    CHRONTEL_BCO_27MHZ,             /**< 27 MHz. */
    CHRONTEL_BCO_VCO,               /**< The VCO; see chrontel_board::buffered_clock_divider_x2. */
    CHRONTEL_BCO_FIELD_ID,          /**< High or low with the field. */
    CHRONTEL_BCO_SUBCARRIER_SINE,   /**< The sign of the subcarrier's sine. */
    CHRONTEL_BCO_SUBCARRIER_COSINE, /**< The sign of the subcarrier's cosine. */
    CHRONTEL_BCO_INPUT_VSYNC,       /**< The input's vertical sync. */
    CHRONTEL_BCO_TV_VSYNC,          /**< The TV's vertical sync. */
    CHRONTEL_BCO_COUNT              /**< One past the last value. */
};

/** Bits of chrontel_board::supplies: the rails that differ from the datasheet's usual circuit. */
enum chrontel_supply {
    CHRONTEL_SUPPLY_PLL_ANALOG_3V3 = 0x01, /**< The PLL's analog supply is 3.3 V, not 5 V. */
    CHRONTEL_SUPPLY_PLL_DIGITAL_5V = 0x02, /**< The PLL's digital supply is 5 V, not 3.3 V. */
    CHRONTEL_SUPPLY_MEMORY_5V = 0x04,      /**< The line memory's supply is 5 V, not 3.3 V. */
    CHRONTEL_SUPPLY_CLOCK_OUT_3V3 = 0x08   /**< P-OUT swings to 3.3 V (CH7007, CH7008). */
};

/** The colour depth and bit order of an LVDS panel. */
enum chrontel_panel_format {
    CHRONTEL_PANEL_18BIT = 0,     /**< 6 bits a colour. */
    CHRONTEL_PANEL_24BIT_SPWG,    /**< 8 bits, the top two on the fourth pair (VESA). */
    CHRONTEL_PANEL_24BIT_OPENLDI, /**< 8 bits, the bottom two on the fourth pair (JEIDA). */
    CHRONTEL_PANEL_FORMAT_COUNT   /**< One past the last value. */
};

/** How 24-bit input is reduced for an 18-bit panel. */
enum chrontel_dither {
    CHRONTEL_DITHER_DEFAULT = 0, /**< 2D for an 18-bit panel, none for a 24-bit one. */
    CHRONTEL_DITHER_NONE,        /**< Drop the low bits. */
    CHRONTEL_DITHER_1D,          /**< One-dimensional. */
    CHRONTEL_DITHER_2D,          /**< Two-dimensional. */
    CHRONTEL_DITHER_COUNT        /**< One past the last value. */
};

/** An LVDS panel. Times are minimums from its datasheet, and are rounded up to the chip's steps. */
struct chrontel_panel {
    enum chrontel_panel_format format; /**< Depth and bit order. */
    enum chrontel_dither dither;       /**< Dithering. */
    uint8_t links;                     /**< LVDS links, 1 or 2; by default 2 from 100 MHz up. */
    /** Input port D1 feeds both the panel and the TV. By default port D2 feeds the panel. */
    bool shares_tv_port;
    uint16_t t1_ms; /**< Supply on to data: up to 511, by default 50. */
    uint16_t t2_ms; /**< Data to backlight on: up to 254, by default 220. */
    uint16_t t3_ms; /**< Backlight off to end of data: up to 254, default 220. */
    uint16_t t4_ms; /**< End of data to supply off: up to 511, by default 50. */
    uint16_t t5_ms; /**< Least time off: up to 6300, by default 900. */
};

/** Register bits that win over the library's own, whenever it programs the chip. The page register
 *  and the register reset bit can't be overridden. */
struct chrontel_override {
    uint8_t page;    /**< 0, or 1 for the second page of a chip that has one. */
    uint8_t address; /**< The register. */
    uint8_t mask;    /**< The bits to set. */
    uint8_t value;   /**< Their value, in place; bits outside the mask must be 0. */
};

/** One encoder as it is wired. Initialise it by member name: later releases may add members. */
struct chrontel_board {
    /** The 7-bit I2C address; by default chrontel_chip_info::address. */
    uint8_t address;
    /** Lets the library write several registers in one transfer, even on a chip that is not known
     *  to accept that. */
    bool allow_bursts;
    /** The crystal, or #CHRONTEL_NO_CRYSTAL; by default chrontel_chip_info::crystal_hz. */
    uint32_t crystal_hz;

    enum chrontel_format format;                   /**< Pixel coding. */
    enum chrontel_data_bus data_bus;               /**< Words a pixel. */
    enum chrontel_alignment alignment;             /**< Where components under 8 bits lie. */
    enum chrontel_component_order component_order; /**< Order of the components. */
    enum chrontel_input_levels input_levels;       /**< Input buffers. */
    enum chrontel_sync_source sync_source;         /**< Who makes the syncs. */
    bool reverse_bits;                             /**< Each component's bits are mirrored. */
    bool de_active_low;                            /**< Data enable is low during the picture. */
    /** Pixels by which the host's data trails its syncs, on chips that count from the sync. */
    int8_t pipeline_delay;

    enum chrontel_clock_role clock_role;               /**< Who makes the pixel clock. */
    enum chrontel_subcarrier_source subcarrier_source; /**< What the subcarrier follows. */
    /** Cycles of the input clock for each pixel, 1 to 3. With 1, a pixel of two words uses both
     *  clock edges. The default is 3 for three words, 2 for BT.656 and for the CH7206A, and
     *  otherwise 1. */
    uint8_t clock_multiple;
    /** Cycles of the clock output (P-OUT) for each pixel, 1 to 3; by default the same as
     *  #clock_multiple. */
    uint8_t clock_out_multiple;
    bool invert_clock;     /**< Latch data on the opposite edge to the chip's reset default. */
    bool invert_clock_out; /**< Invert P-OUT. */
    /** Shifts the clock against the data, by -7 to 7 steps of 50 to 80 ps. A positive value makes
     *  the clock later. */
    int8_t clock_skew;

    enum chrontel_termination termination; /**< The load on the DACs. */
    /** Bit n: DAC n is wired to the composite connector. By default the datasheet's usual one. */
    uint8_t cvbs_dacs;
    enum chrontel_sync_output sync_output;       /**< The sync output pin. */
    enum chrontel_buffered_clock buffered_clock; /**< The BCO pin. */
    /** Twice the number by which #CHRONTEL_BCO_VCO divides the VCO's clock: 5 to 10, 12 or 14. By
     *  default 5. */
    uint8_t buffered_clock_divider_x2;
    bool invert_buffered_clock; /**< Invert the signal chosen in #buffered_clock. */
    uint8_t supplies;           /**< Bits of #chrontel_supply. */

    struct chrontel_panel panel; /**< The LVDS panel; a chip without LVDS ignores it. */

    const struct chrontel_override *overrides; /**< Applied in order, after all else. */
    size_t override_count;                     /**< How many. */

    bool boost_dacs;      /**< Raises the DACs' output by about 6 % (CH7206A). */
    bool ignore_hot_plug; /**< Keeps DVI running while the hot-plug pin is low (CH7301). */
    /** Lets #CHRONTEL_POWER_OFF use the CH7003's full power-down, which is off by default because
     *  one public driver avoids it on that part. Every other chip takes its lowest state without
     *  being asked. */
    bool allow_full_power_down;
};

#ifdef __cplusplus
}
#endif

#endif
