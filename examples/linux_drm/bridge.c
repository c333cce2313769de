/* SPDX-License-Identifier: MIT */
/* The bridge: a picture is planned in the atomic check, and sent to the chip in the commit. */
#include "encoder.h"

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_device.h>
#include <linux/device.h>
#include <linux/slab.h>

struct bridge_state {
    struct drm_bridge_state base;
    struct chrontel_drm_picture picture;
};

static struct chrontel_drm *encoder_of(struct drm_bridge *bridge)
{
    return container_of(bridge, struct chrontel_drm, bridge);
}

static struct bridge_state *own_state(struct drm_bridge_state *state)
{
    return container_of(state, struct bridge_state, base);
}

/* For the hooks of a commit, during which no other can swap its state in. */
static struct bridge_state *committed_state(struct drm_bridge *bridge)
{
    return own_state(drm_priv_to_bridge_state(bridge->base.state));
}

/* Whether the display controller runs on the chip's clock or syncs. See chrontel_clock_role. */
static bool leads_the_host(const struct chrontel_drm *encoder)
{
    const struct chrontel_board *const board = &encoder->board;
    const bool master_by_default = board->clock_role == CHRONTEL_CLOCK_DEFAULT &&
                                   encoder->info.timing_rule == CHRONTEL_TIMING_FIXED_MODES &&
                                   board->crystal_hz != CHRONTEL_NO_CRYSTAL;

    return chrontel_drm_signal(encoder) == CHRONTEL_DRM_TV &&
           (master_by_default || board->clock_role == CHRONTEL_CLOCK_MASTER ||
            board->sync_source == CHRONTEL_SYNC_FROM_CHIP);
}

static int bridge_attach(struct drm_bridge *bridge, enum drm_bridge_attach_flags flags)
{
    struct chrontel_drm *const encoder = encoder_of(bridge);

    /* With the link, the display controller is suspended and unbound before the encoder. There can
     * be none if the I2C adapter is a part of that controller. */
    if (device_link_add(bridge->dev->dev, encoder->dev, DL_FLAG_AUTOREMOVE_CONSUMER) == NULL) {
        dev_dbg(encoder->dev, "no device link to the display controller\n");
    }
    if (encoder->next_bridge != NULL) {
        const int error = drm_bridge_attach(bridge->encoder, encoder->next_bridge, bridge,
                                            flags | DRM_BRIDGE_ATTACH_NO_CONNECTOR);

        if (error != 0) {
            return error;
        }
    }
    return (flags & DRM_BRIDGE_ATTACH_NO_CONNECTOR) != 0 ? 0 : chrontel_drm_add_connector(encoder);
}

static enum drm_mode_status
bridge_mode_valid(struct drm_bridge *bridge, const struct drm_display_info *display __always_unused,
                  const struct drm_display_mode *mode)
{
    enum chrontel_standard standard = CHRONTEL_STANDARD_DEFAULT;

    return chrontel_drm_find_standard(encoder_of(bridge), mode, &standard);
}

static int bridge_check(struct drm_bridge *bridge, struct drm_bridge_state *state,
                        struct drm_crtc_state *crtc_state,
                        struct drm_connector_state *connector_state)
{
    const struct chrontel_drm *const encoder = encoder_of(bridge);
    struct drm_display_mode *const timing = &crtc_state->adjusted_mode;
    struct chrontel_drm_settings settings = encoder->initial;

    /* Another driver's connector has none of the properties, so there the mode picks a standard. */
    if (connector_state->connector == &encoder->connector) {
        chrontel_drm_read_settings(connector_state, &settings);
    } else if (chrontel_drm_find_standard(encoder, timing, &settings.standard) != MODE_OK) {
        return -EINVAL;
    }
    state->input_bus_cfg.flags = encoder->bus_timings.input_bus_flags;
    return chrontel_drm_plan_picture(encoder, &settings, timing, &own_state(state)->picture);
}

/* This is the one hook that runs before the display controller starts. */
static void bridge_mode_set(struct drm_bridge *bridge,
                            const struct drm_display_mode *mode __always_unused,
                            const struct drm_display_mode *adjusted_mode __always_unused)
{
    struct chrontel_drm *const encoder = encoder_of(bridge);

    if (leads_the_host(encoder)) {
        chrontel_drm_drive(encoder, CHRONTEL_DRM_CLOCK_ONLY, &committed_state(bridge)->picture);
    }
}

static void bridge_enable(struct drm_bridge *bridge,
                          struct drm_bridge_state *old_state __always_unused)
{
    chrontel_drm_drive(encoder_of(bridge), CHRONTEL_DRM_SHOWING, &committed_state(bridge)->picture);
}

/* The display controller stops after this, and may need its clock to do so. */
static void bridge_disable(struct drm_bridge *bridge,
                           struct drm_bridge_state *old_state __always_unused)
{
    struct chrontel_drm *const encoder = encoder_of(bridge);

    chrontel_drm_drive(encoder,
                       leads_the_host(encoder) ? CHRONTEL_DRM_CLOCK_ONLY : CHRONTEL_DRM_OFF, NULL);
}

static uint32_t *bridge_input_formats(struct drm_bridge *bridge,
                                      struct drm_bridge_state *state __always_unused,
                                      struct drm_crtc_state *crtc_state __always_unused,
                                      struct drm_connector_state *connector_state __always_unused,
                                      uint32_t output_format __always_unused, unsigned int *count)
{
    uint32_t *const formats = kmemdup(&encoder_of(bridge)->bus_format, sizeof *formats, GFP_KERNEL);

    *count = formats != NULL ? 1 : 0;
    return formats;
}

/* It is also polled, so it can't interrupt a picture. */
static enum drm_connector_status bridge_detect(struct drm_bridge *bridge)
{
    enum chrontel_output plugged = CHRONTEL_OUTPUT_DEFAULT;

    return chrontel_drm_detect(encoder_of(bridge), false, &plugged);
}

/* With no property to choose a standard by, it also lists the modes of the other field rate. */
static int bridge_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
    const struct chrontel_drm *const encoder = encoder_of(bridge);
    const enum chrontel_standard initial = encoder->initial.standard;
    const int count = chrontel_drm_add_modes(encoder, connector, initial);

    for (int other = 0; other < CHRONTEL_STANDARD_COUNT; other++) {
        if ((encoder->standards & BIT(other)) != 0 &&
            chrontel_standard_lines(other) != chrontel_standard_lines(initial)) {
            return count + chrontel_drm_add_modes(encoder, connector, other);
        }
    }
    return count;
}

static struct drm_bridge_state *bridge_reset_state(struct drm_bridge *bridge)
{
    struct bridge_state *const state = kzalloc(sizeof *state, GFP_KERNEL);

    if (state == NULL) {
        return ERR_PTR(-ENOMEM);
    }
    __drm_atomic_helper_bridge_reset(bridge, &state->base);
    return &state->base;
}

static struct drm_bridge_state *bridge_duplicate_state(struct drm_bridge *bridge)
{
    struct bridge_state *const state = kmemdup(committed_state(bridge), sizeof *state, GFP_KERNEL);

    if (state == NULL) {
        return NULL;
    }
    __drm_atomic_helper_bridge_duplicate_state(bridge, &state->base);
    return &state->base;
}

static void bridge_destroy_state(struct drm_bridge *bridge __always_unused,
                                 struct drm_bridge_state *state)
{
    kfree(own_state(state));
}

static const struct drm_bridge_funcs bridge_funcs = {
    .attach = bridge_attach,
    .mode_valid = bridge_mode_valid,
    .mode_set = bridge_mode_set,
    .detect = bridge_detect,
    .get_modes = bridge_get_modes,
    .atomic_check = bridge_check,
    .atomic_enable = bridge_enable,
    .atomic_disable = bridge_disable,
    .atomic_get_input_bus_fmts = bridge_input_formats,
    .atomic_reset = bridge_reset_state,
    .atomic_duplicate_state = bridge_duplicate_state,
    .atomic_destroy_state = bridge_destroy_state,
};

int chrontel_drm_add_bridge(struct chrontel_drm *encoder)
{
    struct drm_bridge *const bridge = &encoder->bridge;

    bridge->funcs = &bridge_funcs;
#ifdef CONFIG_OF
    bridge->of_node = encoder->dev->of_node;
#endif
    bridge->type = chrontel_drm_describe(encoder->initial.output)->connector_type;
    bridge->ops = DRM_BRIDGE_OP_MODES;
    if (encoder->initial.output != CHRONTEL_OUTPUT_LVDS) {
        bridge->ops |= DRM_BRIDGE_OP_DETECT;
    }
    bridge->timings = &encoder->bus_timings;
    bridge->interlace_allowed = true;
    return devm_drm_bridge_add(encoder->dev, bridge);
}
