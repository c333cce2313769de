/* SPDX-License-Identifier: MIT */
/* The connector's properties, and its state. DRM's own are used wherever it has one. */
#include "encoder.h"

#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_device.h>
#include <drm/drm_property.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 2, 0)
#define SELECTED_SUBCONNECTOR select_subconnector
#else
#define SELECTED_SUBCONNECTOR subconnector
#endif

/* It adds the values of the properties that are the driver's own. */
struct connector_state {
    struct drm_connector_state base;
    enum chrontel_standard standard;
    int32_t controls[CHRONTEL_CONTROL_COUNT];
};

#define OWN_STATE(state) container_of(state, struct connector_state, base)

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 3, 0)

static const enum chrontel_standard tv_modes[] = {
    [DRM_MODE_TV_MODE_NTSC] = CHRONTEL_STANDARD_NTSC,
    [DRM_MODE_TV_MODE_NTSC_443] = CHRONTEL_STANDARD_NTSC_443,
    [DRM_MODE_TV_MODE_NTSC_J] = CHRONTEL_STANDARD_NTSC_J,
    [DRM_MODE_TV_MODE_PAL] = CHRONTEL_STANDARD_PAL,
    [DRM_MODE_TV_MODE_PAL_M] = CHRONTEL_STANDARD_PAL_M,
    [DRM_MODE_TV_MODE_PAL_N] = CHRONTEL_STANDARD_PAL_NC,
};

/* Negative if the "TV mode" property has no name for the standard. */
static int tv_mode_of(enum chrontel_standard standard)
{
    int tv_mode = (int)ARRAY_SIZE(tv_modes) - 1;

    while (tv_mode >= 0 && tv_modes[tv_mode] != standard) {
        tv_mode--;
    }
    return tv_mode;
}

/* A value outside the enum for SECAM and the like, which no chip has. */
static enum chrontel_standard standard_of(unsigned int tv_mode)
{
    return tv_mode < ARRAY_SIZE(tv_modes) ? tv_modes[tv_mode] : CHRONTEL_STANDARD_COUNT;
}

static void reset_tv_mode(const struct chrontel_drm *encoder, struct drm_connector_state *state)
{
    const struct drm_cmdline_mode *const given = &encoder->connector.cmdline_mode;

    state->tv.mode = max(tv_mode_of(encoder->initial.standard), 0);
    if (given->tv_mode_specified && (encoder->standards & BIT(standard_of(given->tv_mode))) != 0) {
        state->tv.mode = given->tv_mode;
        OWN_STATE(state)->standard = standard_of(given->tv_mode);
    }
}

/* The properties belong to the whole DRM device, so they offer all that the chip has. */
static int create_drm_properties(const struct chrontel_drm *encoder)
{
    unsigned int offered = 0;

    for (size_t tv_mode = 0; tv_mode < ARRAY_SIZE(tv_modes); tv_mode++) {
        offered |= (encoder->info.standards & BIT(tv_modes[tv_mode])) != 0 ? BIT(tv_mode) : 0;
    }
    return drm_mode_create_tv_properties(encoder->connector.dev, offered);
}

#else

static int tv_mode_of(enum chrontel_standard standard __always_unused)
{
    return -1;
}

static enum chrontel_standard standard_of(unsigned int tv_mode __always_unused)
{
    return CHRONTEL_STANDARD_DEFAULT;
}

static void reset_tv_mode(const struct chrontel_drm *encoder __always_unused,
                          struct drm_connector_state *state __always_unused)
{
}

static int create_drm_properties(const struct chrontel_drm *encoder)
{
    return drm_mode_create_tv_properties(encoder->connector.dev, 0, NULL);
}

#endif

static void attach(struct chrontel_drm *encoder, struct drm_property *property, int64_t value)
{
    drm_object_attach_property(&encoder->connector.base, property, value);
}

/* The older property "mode", whose names are each driver's own, serves where "TV mode" can't. */
static int attach_standard(struct chrontel_drm *encoder)
{
    struct drm_device *const drm = encoder->connector.dev;
    const int tv_mode = tv_mode_of(encoder->initial.standard);

    if (tv_mode >= 0) {
        attach(encoder, drm->mode_config.tv_mode_property, tv_mode);
        return 0;
    }
    encoder->standard_property =
        drm_property_create(drm, DRM_MODE_PROP_ENUM, "mode", (int)hweight32(encoder->standards));
    if (encoder->standard_property == NULL) {
        return -ENOMEM;
    }
    for (int standard = 0; standard < CHRONTEL_STANDARD_COUNT; standard++) {
        char name[DRM_PROP_NAME_LEN];

        if ((encoder->standards & BIT(standard)) == 0) {
            continue;
        }
        strscpy(name, chrontel_standard_name(standard), sizeof name);
        string_upper(name, name);

        const int error = drm_property_add_enum(encoder->standard_property, standard, name);

        if (error != 0) {
            return error;
        }
    }
    attach(encoder, encoder->standard_property, encoder->initial.standard);
    return 0;
}

static int attach_controls(struct chrontel_drm *encoder)
{
    struct drm_device *const drm = encoder->connector.dev;
    struct drm_property *const percentages[CHRONTEL_CONTROL_COUNT] = {
        [CHRONTEL_CONTROL_BRIGHTNESS] = drm->mode_config.tv_brightness_property,
        [CHRONTEL_CONTROL_CONTRAST] = drm->mode_config.tv_contrast_property,
        [CHRONTEL_CONTROL_HUE] = drm->mode_config.tv_hue_property,
        [CHRONTEL_CONTROL_SATURATION] = drm->mode_config.tv_saturation_property,
        [CHRONTEL_CONTROL_FLICKER_FILTER] = drm->mode_config.tv_flicker_reduction_property,
    };

    /* The margins stand for the two positions. */
    for (int control = CHRONTEL_CONTROL_V_POSITION + 1; control < CHRONTEL_CONTROL_COUNT;
         control++) {
        const struct chrontel_control_info *const range = &encoder->ranges[control];
        struct drm_property *property = percentages[control];

        if ((encoder->info.controls & BIT(control)) == 0) {
            continue;
        }
        if (!chrontel_drm_is_percentage(control)) {
            property = drm_property_create_signed_range(drm, 0, chrontel_control_name(control),
                                                        range->minimum, range->maximum);
            encoder->control_properties[control] = property;
        }
        if (property == NULL) {
            return -ENOMEM;
        }
        attach(encoder, property, encoder->initial.controls[control]);
    }
    return 0;
}

int chrontel_drm_attach_properties(struct chrontel_drm *encoder)
{
    const struct drm_mode_config *const config = &encoder->connector.dev->mode_config;

    if (chrontel_drm_signal(encoder) == CHRONTEL_DRM_DIRECT) {
        return 0;
    }

    int error = create_drm_properties(encoder);

    if (error == 0) {
        error = attach_controls(encoder);
    }
    if (error != 0) {
        return error;
    }
    drm_connector_attach_tv_margin_properties(&encoder->connector);
    if (encoder->info.timing_rule == CHRONTEL_TIMING_FREE) {
        attach(encoder, config->tv_overscan_property, encoder->initial.overscan);
    }
    if (chrontel_drm_signal(encoder) != CHRONTEL_DRM_TV) {
        return 0;
    }
    attach(encoder, config->tv_select_subconnector_property, DRM_MODE_SUBCONNECTOR_Automatic);
    attach(encoder, config->tv_subconnector_property, DRM_MODE_SUBCONNECTOR_Unknown);
    return attach_standard(encoder);
}

void chrontel_drm_read_settings(const struct drm_connector_state *state,
                                struct chrontel_drm_settings *settings)
{
    const struct chrontel_drm *const encoder = chrontel_drm_of_connector(state->connector);
    const struct drm_tv_connector_state *const tv = &state->tv;

    *settings = encoder->initial;
    if (chrontel_drm_signal(encoder) == CHRONTEL_DRM_DIRECT) {
        return;
    }
    if (chrontel_drm_signal(encoder) == CHRONTEL_DRM_TV) {
        settings->standard =
            encoder->standard_property != NULL ? OWN_STATE(state)->standard : standard_of(tv->mode);
        settings->output = chrontel_drm_select(settings->output, tv->SELECTED_SUBCONNECTOR);
    }
    settings->margins = tv->margins;
    settings->overscan = tv->overscan;
    memcpy(settings->controls, OWN_STATE(state)->controls, sizeof settings->controls);
    settings->controls[CHRONTEL_CONTROL_BRIGHTNESS] = (int32_t)tv->brightness;
    settings->controls[CHRONTEL_CONTROL_CONTRAST] = (int32_t)tv->contrast;
    settings->controls[CHRONTEL_CONTROL_HUE] = (int32_t)tv->hue;
    settings->controls[CHRONTEL_CONTROL_SATURATION] = (int32_t)tv->saturation;
    settings->controls[CHRONTEL_CONTROL_FLICKER_FILTER] = (int32_t)tv->flicker_reduction;
}

void chrontel_drm_reset_state(struct drm_connector *connector)
{
    const struct chrontel_drm *const encoder = chrontel_drm_of_connector(connector);
    const int32_t *const controls = encoder->initial.controls;
    struct connector_state *const state = kzalloc(sizeof *state, GFP_KERNEL);

    if (connector->state != NULL) {
        chrontel_drm_destroy_state(connector, connector->state);
    }
    __drm_atomic_helper_connector_reset(connector, state != NULL ? &state->base : NULL);
    if (state == NULL) {
        return;
    }
    state->standard = encoder->initial.standard;
    memcpy(state->controls, controls, sizeof state->controls);
    state->base.tv = (struct drm_tv_connector_state){
        .margins = connector->cmdline_mode.tv_margins,
        .overscan = encoder->initial.overscan,
        .brightness = controls[CHRONTEL_CONTROL_BRIGHTNESS],
        .contrast = controls[CHRONTEL_CONTROL_CONTRAST],
        .hue = controls[CHRONTEL_CONTROL_HUE],
        .saturation = controls[CHRONTEL_CONTROL_SATURATION],
        .flicker_reduction = controls[CHRONTEL_CONTROL_FLICKER_FILTER],
    };
    reset_tv_mode(encoder, &state->base);
}

struct drm_connector_state *chrontel_drm_duplicate_state(struct drm_connector *connector)
{
    struct connector_state *const state =
        connector->state != NULL ? kmemdup(OWN_STATE(connector->state), sizeof *state, GFP_KERNEL)
                                 : NULL;

    if (state == NULL) {
        return NULL;
    }
    __drm_atomic_helper_connector_duplicate_state(connector, &state->base);
    return &state->base;
}

void chrontel_drm_destroy_state(struct drm_connector *connector __always_unused,
                                struct drm_connector_state *state)
{
    __drm_atomic_helper_connector_destroy_state(state);
    kfree(OWN_STATE(state));
}

/* Negative if the property is not that of a control. */
static int control_of(const struct chrontel_drm *encoder, const struct drm_property *property)
{
    int control = CHRONTEL_CONTROL_COUNT - 1;

    while (control >= 0 && encoder->control_properties[control] != property) {
        control--;
    }
    return control;
}

int chrontel_drm_set_property(struct drm_connector *connector, struct drm_connector_state *state,
                              struct drm_property *property, uint64_t value)
{
    const struct chrontel_drm *const encoder = chrontel_drm_of_connector(connector);
    const int control = control_of(encoder, property);

    if (property == encoder->standard_property) {
        OWN_STATE(state)->standard = value;
    } else if (control >= 0) {
        OWN_STATE(state)->controls[control] = (int32_t)value;
    } else {
        return -EINVAL;
    }
    return 0;
}

int chrontel_drm_get_property(struct drm_connector *connector,
                              const struct drm_connector_state *state,
                              struct drm_property *property, uint64_t *value)
{
    const struct chrontel_drm *const encoder = chrontel_drm_of_connector(connector);
    const int control = control_of(encoder, property);

    if (property == encoder->standard_property) {
        *value = OWN_STATE(state)->standard;
    } else if (control >= 0) {
        *value = (int64_t)OWN_STATE(state)->controls[control];
    } else {
        return -EINVAL;
    }
    return 0;
}
