/* SPDX-License-Identifier: MIT */
/* What the files of the DRM bridge driver share. Each uses only those listed before it. */
#ifndef CHRONTEL_DRM_ENCODER_H
#define CHRONTEL_DRM_ENCODER_H

#include <drm/drm_bridge.h>
#include <drm/drm_connector.h>
#include <drm/drm_modes.h>
#include <linux/mutex.h>

#include <chrontel/backends/linux_kernel_i2c.h>
#include <chrontel/chrontel.h>

#define CHRONTEL_DRM_SUPPLY_COUNT 7
#define CHRONTEL_DRM_FULL_SCALE   100 /* Of DRM's TV properties. */

/* What the user can choose besides the mode. It has no padding, so memcmp() compares it. */
struct chrontel_drm_settings {
    enum chrontel_standard standard;
    enum chrontel_output output;
    struct drm_connector_tv_margins margins;
    uint32_t overscan;
    int32_t controls[CHRONTEL_CONTROL_COUNT]; /* As their properties count; see chip.c. */
};

/* All that the chip is told for one picture. */
struct chrontel_drm_picture {
    struct chrontel_mode mode;
    int32_t controls[CHRONTEL_CONTROL_COUNT];
};

enum chrontel_drm_activity {
    CHRONTEL_DRM_OFF,
    CHRONTEL_DRM_CLOCK_ONLY, /* Dark, but giving the display controller its clock or its syncs. */
    CHRONTEL_DRM_SHOWING,
    CHRONTEL_DRM_ADOPTED /* Showing the boot loader's picture. */
};

struct chrontel_drm {
    struct drm_bridge bridge; /* First, so that the I2C client's data is the bridge too. */
    struct drm_bridge *next_bridge;
    struct device *dev;

    /* The board. None of it changes after the probe. */
    const struct chrontel_chip *chip;
    struct chrontel_chip_info info;
    struct chrontel_board board;
    struct chrontel_mode
        blank_mode; /* What every mode starts from: the orientation and the like. */
    struct chrontel_drm_settings initial;
    uint32_t standards;               /* Those in which the board has a mode, as a set. */
    struct drm_display_mode *timings; /* From display-timings, the native one first. */
    size_t timing_count;
    uint32_t bus_format;
    struct drm_bridge_timings bus_timings;
    bool boot_on;
    struct regulator *supplies[CHRONTEL_DRM_SUPPLY_COUNT];
    struct gpio_desc *reset;
    struct clk *crystal;
    struct chrontel_control_info ranges[CHRONTEL_CONTROL_COUNT];

    /* Unused with DRM_BRIDGE_ATTACH_NO_CONNECTOR. */
    struct drm_connector connector;
    struct drm_property *standard_property;
    struct drm_property *control_properties[CHRONTEL_CONTROL_COUNT];

    /* The lock covers the chip and all below. Commits, detection and suspend can overlap. */
    struct mutex lock;
    struct chrontel_linux_kernel_i2c i2c;
    struct chrontel_device device;
    bool powered;
    enum chrontel_drm_activity activity;
    struct chrontel_drm_picture picture;
    int32_t sent_controls[CHRONTEL_CONTROL_COUNT];
    uint32_t logged_warnings;
    struct chrontel_detection loads; /* The latest reading. */
};

/* outputs.c: the library's outputs in DRM's terms. */

enum chrontel_drm_signal {
    CHRONTEL_DRM_TV,     /* It has a TV standard. */
    CHRONTEL_DRM_SCALED, /* It goes to a monitor, through the scaler and the controls. */
    CHRONTEL_DRM_DIRECT  /* It is the input, passed on. */
};

struct chrontel_drm_output {
    enum chrontel_drm_signal signal;
    int connector_type;
    enum drm_mode_subconnector subconnector;
    enum chrontel_output parts[2]; /* Those that it drives together, if they differ. */
};

const struct chrontel_drm_output *chrontel_drm_describe(enum chrontel_output output);
/* The default output if the chip has none for this type of connector. */
enum chrontel_output chrontel_drm_output_for(const struct chrontel_drm *encoder,
                                             int connector_type);
/* The default output if the subconnector is not a part of the wired one. */
enum chrontel_output chrontel_drm_select(enum chrontel_output wired,
                                         enum drm_mode_subconnector subconnector);
/* The wired output, or the one part of it, that has a load; the default one if none has. */
enum chrontel_output chrontel_drm_plugged(enum chrontel_output wired,
                                          const struct chrontel_detection *loads);

/* device_properties.c */

int chrontel_drm_read_properties(struct chrontel_drm *encoder);

/* modes.c: planning, with no bus traffic. */

/* Settles the output and the standards, or logs why the chip can show nothing on this board. */
int chrontel_drm_survey(struct chrontel_drm *encoder);
int chrontel_drm_add_modes(const struct chrontel_drm *encoder, struct drm_connector *connector,
                           enum chrontel_standard standard);
/* Finds a standard that takes the mode, trying the initial one first. */
enum drm_mode_status chrontel_drm_find_standard(const struct chrontel_drm *encoder,
                                                const struct drm_display_mode *timing,
                                                enum chrontel_standard *standard);
/* Plans a picture, and makes `timing` the one that the display controller has to send for it. */
int chrontel_drm_plan_picture(const struct chrontel_drm *encoder,
                              const struct chrontel_drm_settings *settings,
                              struct drm_display_mode *timing,
                              struct chrontel_drm_picture *picture);

/* chip.c: all that reaches the hardware. */

/* Powers the chip and opens or adopts it, until the driver is unbound. */
int chrontel_drm_start_chip(struct chrontel_drm *encoder);
/* A failure is logged, since DRM has no way to hear of it. */
void chrontel_drm_drive(struct chrontel_drm *encoder, enum chrontel_drm_activity activity,
                        const struct chrontel_drm_picture *picture);
/* Without `force`, it gives the latest reading rather than interrupt a picture. */
enum drm_connector_status chrontel_drm_detect(struct chrontel_drm *encoder, bool force,
                                              enum chrontel_output *plugged);
bool chrontel_drm_is_percentage(enum chrontel_control control);
int chrontel_drm_suspend(struct device *dev);
int chrontel_drm_resume(struct device *dev);

/* tv_properties.c: the connector's properties and state. */

int chrontel_drm_attach_properties(struct chrontel_drm *encoder);
void chrontel_drm_read_settings(const struct drm_connector_state *state,
                                struct chrontel_drm_settings *settings);
void chrontel_drm_reset_state(struct drm_connector *connector);
struct drm_connector_state *chrontel_drm_duplicate_state(struct drm_connector *connector);
void chrontel_drm_destroy_state(struct drm_connector *connector, struct drm_connector_state *state);
int chrontel_drm_set_property(struct drm_connector *connector, struct drm_connector_state *state,
                              struct drm_property *property, uint64_t value);
int chrontel_drm_get_property(struct drm_connector *connector,
                              const struct drm_connector_state *state,
                              struct drm_property *property, uint64_t *value);

/* connector.c */

int chrontel_drm_add_connector(struct chrontel_drm *encoder);

/* bridge.c */

int chrontel_drm_add_bridge(struct chrontel_drm *encoder);

static inline struct chrontel_drm *chrontel_drm_of_connector(struct drm_connector *connector)
{
    return container_of(connector, struct chrontel_drm, connector);
}

static inline enum chrontel_drm_signal chrontel_drm_signal(const struct chrontel_drm *encoder)
{
    return chrontel_drm_describe(encoder->initial.output)->signal;
}

#endif
