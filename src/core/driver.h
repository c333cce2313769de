/* SPDX-License-Identifier: MIT */
/* What a chip gives the core: constant tables and a few functions. */
#ifndef CHRONTEL_CORE_DRIVER_H
#define CHRONTEL_CORE_DRIVER_H

#include "base_field.h"
#include "driver_options.h"
#include "driver_request.h"
#include <chrontel/control.h>
#include <chrontel/detect.h>

enum chrontel_register_flag {
    /* Its other bits are unknown, so it is read before the first write. */
    CHRONTEL_READ_FIRST = 1,
    /* Its value after a reset is unknown, so it is written even if it is `initial`. */
    CHRONTEL_NO_DEFAULT = 2
};

struct chrontel_register_spec {
    uint8_t address;
    uint8_t initial; /* Where a plan starts; on a chip that is reset, the value after that. */
    uint8_t planned; /* The bits that a mode decides. */
    uint8_t checked; /* The bits that read back. Those not planned belong to the power sequences. */
    uint8_t flags;
};

/* Rows of a register table. A mode decides a whole register, or a part of it. */
#define CHRONTEL_WHOLE(address, initial)                                                           \
    {                                                                                              \
        address, initial, 0xFF, 0xFF, 0                                                            \
    }
#define CHRONTEL_PART(address, initial, mask)                                                      \
    {                                                                                              \
        address, initial, mask, mask, CHRONTEL_READ_FIRST                                          \
    }
/* No mode decides this one, but boards tune it: an adopted value comes back with a restore. */
#define CHRONTEL_KEPT(address, initial)                                                            \
    {                                                                                              \
        address, initial, 0x00, 0x00, 0                                                            \
    }

/* What a path was found doing. */
struct chrontel_observation {
    enum chrontel_power power;
    enum chrontel_output output; /* The default one stands for the path that observes. */
    uint8_t dacs;                /* Those that are on or, if none is, those that could be. */
    bool never_programmed;       /* It is off, and its registers are no mode. */
};

enum chrontel_stream_index {
    CHRONTEL_MAIN_STREAM,
    CHRONTEL_PANEL_STREAM,
    CHRONTEL_STREAM_COUNT
};

/* One way from the input pins to some outputs. Paths of one stream exclude each other. The
 * sequences report errors through the device; see bus_link.h. */
struct chrontel_path {
    uint8_t register_count;
    uint8_t stream;
    uint16_t outputs;
    /* They fill in the report, and the image with the power registers as they are when on. */
    const chrontel_step *steps;
    /* From any state, into the one in which the mode's registers may change. */
    void (*halt)(struct chrontel_device *device);
    /* Sends nothing if the cache shows that state already. Off must work with no mode. */
    void (*set_power)(struct chrontel_device *device, enum chrontel_power power, uint8_t dacs);
    /* Interprets, and may correct, registers that were read from a running chip. NULL: an earlier
     * path does, and names this one's output. */
    void (*observe)(uint8_t *registers, struct chrontel_observation *found);
    const struct chrontel_register_spec *registers;
    /* The set of options that it takes, and the limits on their values. The core refuses the rest
     * before any step runs. */
    uint32_t options;
    uint32_t ignored_options; /* Those of them that do nothing here, and get a warning. */
    const struct chrontel_option_limit *limits;
};

enum chrontel_evidence {
    CHRONTEL_KNOWN,
    CHRONTEL_INFERRED,
    CHRONTEL_UNKNOWN
};

struct chrontel_format_spec {
    uint8_t format;
    uint8_t data_bus;
    uint8_t code;
    uint8_t evidence;
};

#define CHRONTEL_FORMAT_ROW(format, data_bus, code, evidence)                                      \
    {                                                                                              \
        CHRONTEL_FORMAT_##format, CHRONTEL_DATA_BUS_##data_bus, code, CHRONTEL_##evidence          \
    }

enum chrontel_control_flag {
    CHRONTEL_RELATIVE = 1, /* Users count from the default. */
    CHRONTEL_INVERTED = 2, /* A flag that is 0 when the control is 1. */
    CHRONTEL_WRAPS = 4,    /* After the maximum comes 0. */
    CHRONTEL_GATED = 8 /* `high` is no part of the value, but is set unless that is the default. */
};

/* The limits and the default are the field's own values. */
struct chrontel_control_spec {
    uint8_t control;
    uint8_t flags;
    chrontel_field high;
    chrontel_field low;
    int16_t minimum;
    int16_t maximum;
    int16_t usual;
};

/* The controls that act on the composite and S-Video encoder's filters. */
#define CHRONTEL_FILTER_CONTROLS                                                                   \
    (CHRONTEL_BIT(CHRONTEL_CONTROL_CVBS_LUMA_BANDWIDTH) |                                          \
     CHRONTEL_BIT(CHRONTEL_CONTROL_SVIDEO_LUMA_BANDWIDTH) |                                        \
     CHRONTEL_BIT(CHRONTEL_CONTROL_CHROMA_BANDWIDTH) |                                             \
     CHRONTEL_BIT(CHRONTEL_CONTROL_LUMA_PEAKING) | CHRONTEL_BIT(CHRONTEL_CONTROL_MONOCHROME))

/* A control in one mode. */
struct chrontel_control_view {
    struct chrontel_control_spec spec;
    int16_t origin; /* The field's value when the user's is 0. */
    bool active;
};

struct chrontel_bits {
    uint8_t address;
    uint8_t mask;
    uint8_t value;
};

struct chrontel_sensing {
    /* May read the chip, which is back as it was. Sets `dac`. Returns the set of outputs that don't
     * follow from the DACs, and has set those. */
    uint32_t (*interpret)(struct chrontel_device *device, struct chrontel_detection *detection);
    struct chrontel_bits prepare[2]; /* Set for the time of the test; a mask of 0 skips one. */
    chrontel_field sense;            /* No field: the result is always valid. */
    bool sense_is_write_only;
    bool last_step_needs_crystal;
    uint8_t result_address;
    /* How long to sense before reading. 0: the result is latched when sensing ends. */
    uint8_t settle_ms;
};

struct chrontel_patterns {
    uint8_t page;
    uint8_t address;
    uint8_t mask;
    uint8_t offered; /* The set of patterns, but for none, whose value is 0. */
    uint8_t values[CHRONTEL_PATTERN_COUNT];
};

/* How registers are addressed on the bus. */
struct chrontel_protocol {
    uint8_t register_count;
    uint8_t page_address;  /* 0: there is one page. */
    uint8_t address_flags; /* Set in every register byte. */
    /* Asks for auto-increment. A chip that has it takes address and value pairs without it. */
    uint8_t burst_flag;
    uint8_t burst_end;     /* The last register that a burst may reach. */
    bool bursts_are_known; /* Otherwise they wait for the board's leave. */
    uint8_t write_last[2]; /* A range of registers to write after the others; {0, 0} for none. */
};

struct chrontel_reset {
    chrontel_field bit; /* Resets the registers while it is 0. */
    uint8_t hold;
    uint8_t release; /* 0: the library never resets this chip. */
    uint8_t wait_ms; /* After each of the two. */
};

enum chrontel_match {
    CHRONTEL_NO_MATCH,
    CHRONTEL_COMPATIBLE,
    CHRONTEL_EXACT
};

/* In a table of DACs by output: the board's composite DACs as well. */
#define CHRONTEL_CVBS_DACS 0x80U

#define CHRONTEL_GPIO_PINS 2U

/* Each of these stops the build when a public enum outgrows what holds or sorts its values: the set
 * of patterns, the device's controls, and the ranges of standards in base_timing.h. */
typedef uint8_t chrontel_patterns_fit[CHRONTEL_PATTERN_COUNT <= 8 ? 1 : -1];
typedef uint8_t chrontel_controls_fit[CHRONTEL_CONTROL_COUNT <= 16 ? 1 : -1];
typedef uint8_t
    chrontel_standards_are_sorted[CHRONTEL_STANDARD_COUNT == CHRONTEL_STANDARD_1080I60 + 1 ? 1
                                                                                           : -1];

struct chrontel_chip {
    uint8_t id_address;
    uint8_t id;
    uint8_t compatible_id; /* Of another part that this driver serves; 0 for none. */
    uint8_t traits;        /* For the family's own use. */
    struct chrontel_protocol protocol;
    struct chrontel_reset reset;

    uint8_t format_count;
    uint8_t control_count;
    uint8_t cvbs_dacs;
    uint8_t ypbpr_standard; /* The default for YPbPr, if that is not SDTV. */
    uint8_t timing_rule;
    uint8_t address;
    uint8_t civ_address; /* The first of three bytes; 0 for none. */
    bool has_undocumented_gpio;
    chrontel_field civ_high;
    chrontel_field gpio_inputs;
    chrontel_field gpio_levels;
    uint16_t part;
    uint16_t undocumented_outputs;
    uint32_t standards;
    uint32_t crystal_hz;

    const struct chrontel_path *paths[3]; /* The primary one first. */
    const struct chrontel_format_spec *formats;
    const uint8_t *dacs_by_output;
    const struct chrontel_control_spec *controls; /* If there are any, H and V position first. */
    const struct chrontel_sensing *sensing;
    const struct chrontel_patterns *patterns;       /* Optional. */
    const struct chrontel_fixed_modes *fixed_modes; /* Optional. */

    /* Optional: reads on, where the first ID byte does not settle which chip this is. */
    bool (*confirm_id)(struct chrontel_device *device, uint8_t id);
    /* For a chip with pages: after a wrong ID, tries the first page, as a warm start may find the
     * chip on its second. */
    void (*leave_second_page)(struct chrontel_device *device);
    /* Optional: what can't wait for the first mode. */
    void (*on_open)(struct chrontel_device *device);
    /* Optional: fits a control to the mode in these registers. */
    void (*adapt_control)(const uint8_t *registers, struct chrontel_control_view *view);
};

/* The path to the chip's default output. The controls and the test patterns belong to it, and its
 * registers are the ones that a reset sets. */
static inline const struct chrontel_path *chrontel_primary_path(const struct chrontel_chip *chip)
{
    return chip->paths[0];
}

static inline bool chrontel_has_short_components(const struct chrontel_request *request)
{
    return request->format->format >= CHRONTEL_FORMAT_RGB666 &&
           request->format->format <= CHRONTEL_FORMAT_RGB555;
}

/* For a chip with a power-down bit, and one for each of `all` its DACs. */
static inline void chrontel_observe_dacs(struct chrontel_observation *found, bool powered_down,
                                         uint8_t dacs_off, uint8_t all, uint8_t routed)
{
    const uint8_t live = powered_down ? 0 : all & (uint8_t)~dacs_off;

    found->dacs = live != 0 ? live : routed;
    found->power = live != 0 ? CHRONTEL_POWER_ON : CHRONTEL_POWER_BLANKED;
    if (powered_down) {
        found->power = CHRONTEL_POWER_OFF;
    }
}

/* For a load status of two bits a pin: 0 is open, 1 connected, and the rest a short. */
static inline enum chrontel_load chrontel_two_bit_load(uint8_t status, size_t pin)
{
    const uint32_t code = ((uint32_t)status >> (2U * pin)) & 3U;

    return code < 2 ? (enum chrontel_load)(CHRONTEL_LOAD_OPEN + code) : CHRONTEL_LOAD_SHORTED;
}

#endif
