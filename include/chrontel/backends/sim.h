/* SPDX-License-Identifier: MIT */
/** @file
 *  Simulated chips: a bus with an encoder and a TV on it, for tests and for trying the library.
 *
 *  They follow the datasheets and public drivers, not silicon, and share no code with the drivers.
 */
#ifndef CHRONTEL_BACKENDS_SIM_H
#define CHRONTEL_BACKENDS_SIM_H

#include "../bus.h"
#include "../detect.h"
#include "../status.h"
#include "../types.h"
#include "../video.h"

#ifdef __cplusplus
extern "C" {
#endif

/** chrontel_sim_wiring::failed_locks of a PLL that never locks. */
#define CHRONTEL_SIM_NEVER_LOCKS 255

/** What surrounds a simulated chip. Change it at any time. Later releases may add members. */
struct chrontel_sim_wiring {
    uint8_t address;     /**< The 7-bit address that it answers. */
    uint32_t crystal_hz; /**< Its crystal; 0 for none. */
    /** What the host sends. A clock of 0 is no signal, but a clock master uses its own instead. */
    struct chrontel_timing host;
    struct chrontel_timing panel_host; /**< What the host sends to an LVDS chip's second port. */
    bool host_drives_sync;             /**< The host drives H and V. True at first. */
    enum chrontel_load load[CHRONTEL_DAC_COUNT]; /**< What is plugged into each DAC. */
    bool dvi_connected;                          /**< The level of the hot-plug pin. */
    uint8_t gpio_levels; /**< Bit n: the level on input pin n. All are high at first. */
    /** How many more starts of the LVDS PLL will fail to lock, or #CHRONTEL_SIM_NEVER_LOCKS. */
    uint8_t failed_locks;
    bool memory_broken; /**< The frame memory never gets ready. */
    /** Set it if your port passes every wait on to this chip's chrontel_bus::delay_us, so that a
     *  missing wait is caught. If it is false, and a wait is due but `delay_us` is not called, the
     *  chip assumes that the port slept for long enough. */
    bool reports_all_delays;
};

/** Why a display shows nothing. Later releases may add values. */
enum chrontel_sim_problem {
    CHRONTEL_SIM_LOCKED = 0,       /**< There is a picture. */
    CHRONTEL_SIM_NO_SUCH_OUTPUT,   /**< The part can't drive this display. */
    CHRONTEL_SIM_IN_RESET,         /**< The registers or the data path are held in reset. */
    CHRONTEL_SIM_POWERED_DOWN,     /**< The chip, or its path to this display, is off. */
    CHRONTEL_SIM_DACS_OFF,         /**< No connector has all of its DACs powered. */
    CHRONTEL_SIM_DAC_ROUTING,      /**< The DACs are not switched to the output's pins. */
    CHRONTEL_SIM_SENSING,          /**< Load sensing is on. */
    CHRONTEL_SIM_NOT_STARTED,      /**< A step of the chip's start-up is missing. */
    CHRONTEL_SIM_MEMORY_NOT_READY, /**< The frame memory has not been initialised. */
    CHRONTEL_SIM_FRAME_TOO_LARGE,  /**< The input does not fit the frame memory as laid out. */
    CHRONTEL_SIM_UNKNOWN_MODE,     /**< No public source says what these settings do. */
    CHRONTEL_SIM_BAD_FORMAT,       /**< The input format is undefined, or its settings clash. */
    CHRONTEL_SIM_NO_CRYSTAL,       /**< The clock is to come from a crystal, and there is none. */
    CHRONTEL_SIM_NO_SIGNAL,        /**< The host sends nothing, or gets no clock to send it by. */
    CHRONTEL_SIM_NO_SYNC,          /**< Nothing marks the input's lines and frames. */
    CHRONTEL_SIM_SYNC_CONFLICT,    /**< Host and chip both drive H and V. */
    CHRONTEL_SIM_WRONG_SIZE,       /**< The host's active size or interlace is not the chip's. */
    CHRONTEL_SIM_WRONG_TOTALS,     /**< The host's line length or line count is not the chip's. */
    CHRONTEL_SIM_FRAME_RATE,       /**< The frame rate is more than 2 % from the standard's. */
    CHRONTEL_SIM_CLOCK_RANGE,      /**< A clock, divider or VCO is out of range. */
    CHRONTEL_SIM_CLOCK_RATIO,      /**< The ratio of the clocks does not suit the totals. */
    CHRONTEL_SIM_OUTPUT_TIMING,    /**< The output's raster or syncs suit no display. */
    CHRONTEL_SIM_NO_VSYNC,         /**< The vertical position leaves the TV without its sync. */
    CHRONTEL_SIM_PLL_NOT_LOCKED,   /**< The LVDS or DVI PLL is not locked. */
    CHRONTEL_SIM_LINK_OFF,         /**< An LVDS link that the panel needs is off. */
    CHRONTEL_SIM_PANEL_OFF,        /**< The panel is not enabled. */
    CHRONTEL_SIM_PROBLEM_COUNT     /**< One past the last value. */
};

/** What software must not do: the bit numbers of chrontel_sim::violations. The rules on register
 *  values are checked only while a DAC is powered. Later releases may add values. */
enum chrontel_sim_rule {
    CHRONTEL_SIM_RULE_UNDEFINED_REGISTER = 0, /**< Write to a test or undefined register. */
    CHRONTEL_SIM_RULE_RESERVED_BITS,          /**< Change bits that are to keep their value. */
    CHRONTEL_SIM_RULE_BURST_PAST_END,         /**< Let a burst run past the last safe register. */
    CHRONTEL_SIM_RULE_SERIAL_PORT,            /**< Clear SICN on a CH7206. */
    CHRONTEL_SIM_RULE_FULL_POWER_DOWN,        /**< Power a CH7003 down fully. */
    /** Wait, or write anything but a reset, while host and chip both drive H and V. */
    CHRONTEL_SIM_RULE_SYNC_CONFLICT,
    CHRONTEL_SIM_RULE_LIVE_MODE_CHANGE,   /**< Change the mode of an output that is on. */
    CHRONTEL_SIM_RULE_H_POSITION,         /**< Set HP to 0. */
    CHRONTEL_SIM_RULE_V_POSITION,         /**< Set VP past the end of a field. */
    CHRONTEL_SIM_RULE_BLACK_LEVEL,        /**< Set the black level out of range. */
    CHRONTEL_SIM_RULE_DAC_GAIN,           /**< Use the DAC gain of another standard or format. */
    CHRONTEL_SIM_RULE_SUBCARRIER_LOCK,    /**< Lock an automatic subcarrier to the frame. */
    CHRONTEL_SIM_RULE_CLOCK_RANGE,        /**< Run a clock, divider or VCO out of range. */
    CHRONTEL_SIM_RULE_MEMORY_CLOCK,       /**< Clock the frame memory above 166 MHz. */
    CHRONTEL_SIM_RULE_DACS_BEFORE_MEMORY, /**< Power a DAC before the frame memory is ready. */
    CHRONTEL_SIM_RULE_PANEL_WITHOUT_LOCK, /**< Enable a panel while the PLL is not locked. */
    CHRONTEL_SIM_RULE_PANEL_ORDER,        /**< Disable a panel before its backlight. */
    /** Stop the PLL or a link before a disabled panel has had T3 and T4 to power down. */
    CHRONTEL_SIM_RULE_PANEL_CUT_EARLY,
    CHRONTEL_SIM_RULE_COUNT /**< One past the last value. */
};

/** The bit of a #chrontel_sim_rule in chrontel_sim::violations. */
#define CHRONTEL_SIM_VIOLATION(rule) (UINT32_C(1) << (rule))

/** What a display gets. Without a picture, only #problem and #live_dacs are sure to be filled in.
 *  Later releases may add members. */
struct chrontel_sim_picture {
    enum chrontel_sim_problem problem; /**< #CHRONTEL_SIM_LOCKED, or why not. */
    /** The TV standard, or #CHRONTEL_STANDARD_DEFAULT on an output that is not a TV's. A chip with
     *  fixed modes has no code for PAL-N, which shows as PAL. */
    enum chrontel_standard standard;
    enum chrontel_output output;  /**< The connectors that carry a whole signal. */
    uint32_t field_rate_millihz;  /**< Fields, or progressive frames, in 1000 seconds. */
    int32_t subcarrier_error_ppm; /**< The subcarrier against the standard's. */
    bool colour;       /**< The subcarrier is within 100 ppm, or the output needs none. */
    uint8_t live_dacs; /**< Bit n: DAC n is powered. */
    bool test_pattern; /**< It shows a built-in pattern. */
    bool backlight;    /**< The panel's backlight is on. */
    /** The chip expects a sync of the other polarity, which would shift the picture. */
    bool wrong_sync_polarity;
};

/** @cond PRIVATE */
struct chrontel_sim_part;

struct chrontel_sim_state {
    const struct chrontel_sim_part *part;
    uint32_t seed;
    uint32_t excusable;    /* Violations that the next write may still take back. */
    uint32_t sense_us;     /* Until load readings are true. */
    uint32_t start_us;     /* Until the frame memory is ready, or the LVDS PLL locks. */
    uint32_t panel_off_us; /* Until a disabled panel has powered down. */
    uint8_t sensed_dacs;   /* The DACs that are in the state for sensing. */
    uint8_t settled_dacs;  /* Those that have been so for long enough. */
    uint8_t pointer;       /* The latest register byte, as the chip has advanced it. */
    bool started;          /* The frame memory or the LVDS PLL is on its way, or up. */
    bool programmed;       /* The registers hold a mode that software is to answer for. */
    bool heard_delay;      /* A delay has come since the latest countdown began. */
    uint8_t pages[2][128];
};
/** @endcond */

/** A simulated chip. It must not move after chrontel_sim_init(). */
struct chrontel_sim {
    /** Give this to the library. A write longer than its chrontel_bus::max_transfer is a fault. */
    struct chrontel_bus bus;
    struct chrontel_sim_wiring wiring; /**< Its surroundings. */
    uint32_t violations; /**< Bit n: #chrontel_sim_rule n was broken. Clear it at will. */
    uint32_t time_us;    /**< The sum of all delays. */
    /** @cond PRIVATE */
    struct chrontel_sim_state state;
    /** @endcond */
};

/** Powers up a chip at its usual address, with its usual crystal, no signal and nothing plugged in.
 *  The other functions do nothing, or give 0, for a NULL argument.
 *
 *  @param sim  The simulated chip.
 *  @param part The part number: 7003 for the CH7003.
 *  @param seed Fills the registers whose reset values are unknown, with the same values after every
 *              reset.
 *  @return #CHRONTEL_OK, bad argument for NULL, or unsupported for an unknown part. */
enum chrontel_status chrontel_sim_init(struct chrontel_sim *sim, uint16_t part, uint32_t seed);

/** Resets the chip, as its reset pin or a brown-out would. Wiring, violations and time stay. */
void chrontel_sim_reset(struct chrontel_sim *sim);

/** A register as the bus would read it, with no side effect; 0 on a page that the chip lacks. */
uint8_t chrontel_sim_peek(const struct chrontel_sim *sim, uint8_t page, uint8_t address);

/** Loads a dump of registers. The chip ends up as if it had been running with them for a while, so
 *  its PLL is locked and its memory initialised if the registers allow that. It keeps its own ID.
 *  `second_page` may be NULL. Forbidden values count as violations, but the rules on the order of
 *  writes do not apply. */
void chrontel_sim_load(struct chrontel_sim *sim, const uint8_t first_page[128],
                       const uint8_t second_page[128]);

/** Works out what the TV or monitor gets. */
void chrontel_sim_watch_tv(const struct chrontel_sim *sim, struct chrontel_sim_picture *picture);

/** Works out what the LVDS panel gets, once the chip's own power-up delays have run. */
void chrontel_sim_watch_panel(const struct chrontel_sim *sim, struct chrontel_sim_picture *picture);

/** A problem in words; "unknown" for a value outside the enum. */
const char *chrontel_sim_problem_name(enum chrontel_sim_problem problem);

/** A broken rule in words; "unknown" for a value outside the enum. */
const char *chrontel_sim_rule_name(enum chrontel_sim_rule rule);

#ifdef __cplusplus
}
#endif

#endif
