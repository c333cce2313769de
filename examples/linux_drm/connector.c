/* SPDX-License-Identifier: MIT */
/* The connector, for display controllers that leave it to the bridge. */
#include "encoder.h"

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_edid.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>
#include <drm/drm_probe_helper.h>
#include <linux/slab.h>
#include <linux/version.h>

/* The last bridge behind the encoder that has all these operations; NULL if none has. */
static struct drm_bridge *last_bridge_with(const struct chrontel_drm *encoder, unsigned int ops)
{
    struct drm_bridge *found = NULL;

    for (struct drm_bridge *bridge = encoder->next_bridge; bridge != NULL;
         bridge = drm_bridge_get_next_bridge(bridge)) {
        if ((bridge->ops & ops) == ops) {
            found = bridge;
        }
    }
    return found;
}

static int add_edid_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 9, 0)
    const struct drm_edid *const edid = drm_bridge_edid_read(bridge, connector);

    drm_edid_connector_update(connector, edid);
    drm_edid_free(edid);
    return drm_edid_connector_add_modes(connector);
#else
    struct edid *const edid = drm_bridge_get_edid(bridge, connector);

    drm_connector_update_edid_property(connector, edid);

    const int count = drm_add_edid_modes(connector, edid);

    kfree(edid);
    return count;
#endif
}

static int add_display_modes(const struct chrontel_drm *encoder, struct drm_connector *connector)
{
    struct drm_bridge *const monitor = last_bridge_with(encoder, DRM_BRIDGE_OP_EDID);
    struct drm_bridge *const panel = last_bridge_with(encoder, DRM_BRIDGE_OP_MODES);

    if (monitor != NULL) {
        return add_edid_modes(monitor, connector);
    }
    return panel != NULL ? drm_bridge_get_modes(panel, connector) : 0;
}

static int connector_get_modes(struct drm_connector *connector)
{
    const struct chrontel_drm *const encoder = chrontel_drm_of_connector(connector);
    struct chrontel_drm_settings settings = encoder->initial;
    int count = encoder->timings == NULL ? add_display_modes(encoder, connector) : 0;

    if (connector->state != NULL) {
        chrontel_drm_read_settings(connector->state, &settings);
    }
    if (count <= 0) {
        count = chrontel_drm_add_modes(encoder, connector, settings.standard);
    }
    /* Older display controllers look here for the bus, and a panel has just put in its own. */
    connector->display_info.bus_flags = encoder->bus_timings.input_bus_flags;

    const int error =
        drm_display_info_set_bus_formats(&connector->display_info, &encoder->bus_format, 1);

    return error == 0 ? count : 0;
}

/* DRM calls a bridge only for a new mode, so a new setting has to count as one. */
static int connector_check(struct drm_connector *connector, struct drm_atomic_state *state)
{
    const struct chrontel_drm *const encoder = chrontel_drm_of_connector(connector);
    const struct drm_connector_state *const new_state =
        drm_atomic_get_new_connector_state(state, connector);
    struct chrontel_drm_settings before;
    struct chrontel_drm_settings after;

    chrontel_drm_read_settings(drm_atomic_get_old_connector_state(state, connector), &before);
    chrontel_drm_read_settings(new_state, &after);
    if (after.output == CHRONTEL_OUTPUT_DEFAULT ||
        (encoder->standards & BIT(after.standard)) == 0) {
        drm_dbg_kms(connector->dev, "%s lacks that subconnector or standard\n", connector->name);
        return -EINVAL;
    }
    if (new_state->crtc != NULL && memcmp(&before, &after, sizeof after) != 0) {
        struct drm_crtc_state *const crtc_state = drm_atomic_get_crtc_state(state, new_state->crtc);

        if (IS_ERR(crtc_state)) {
            return (int)PTR_ERR(crtc_state);
        }
        crtc_state->mode_changed = true;
    }
    return 0;
}

static enum drm_connector_status connector_detect(struct drm_connector *connector, bool force)
{
    struct chrontel_drm *const encoder = chrontel_drm_of_connector(connector);
    struct drm_bridge *const detector = last_bridge_with(encoder, DRM_BRIDGE_OP_DETECT);
    enum chrontel_output plugged = CHRONTEL_OUTPUT_DEFAULT;

    if (detector != NULL) {
        return drm_bridge_detect(detector);
    }

    const enum drm_connector_status status = chrontel_drm_detect(encoder, force, &plugged);

    if (chrontel_drm_signal(encoder) == CHRONTEL_DRM_TV) {
        drm_object_property_set_value(&connector->base,
                                      connector->dev->mode_config.tv_subconnector_property,
                                      chrontel_drm_describe(plugged)->subconnector);
    }
    return status;
}

static const struct drm_connector_helper_funcs helper_funcs = {
    .get_modes = connector_get_modes,
    .atomic_check = connector_check,
};

static const struct drm_connector_funcs connector_funcs = {
    .detect = connector_detect,
    .fill_modes = drm_helper_probe_single_connector_modes,
    .destroy = drm_connector_cleanup,
    .reset = chrontel_drm_reset_state,
    .atomic_duplicate_state = chrontel_drm_duplicate_state,
    .atomic_destroy_state = chrontel_drm_destroy_state,
    .atomic_set_property = chrontel_drm_set_property,
    .atomic_get_property = chrontel_drm_get_property,
};

int chrontel_drm_add_connector(struct chrontel_drm *encoder)
{
    struct drm_connector *const connector = &encoder->connector;
    const struct drm_bridge *const last = last_bridge_with(encoder, 0);
    const bool last_has_type = last != NULL && last->type != DRM_MODE_CONNECTOR_Unknown;

    /* The display controller may have come and gone before. */
    memset(connector, 0, sizeof *connector);
    memset(encoder->control_properties, 0, sizeof encoder->control_properties);
    encoder->standard_property = NULL;

    int error = drm_connector_init_with_ddc(encoder->bridge.dev, connector, &connector_funcs,
                                            last_has_type ? last->type : encoder->bridge.type,
                                            last != NULL ? last->ddc : NULL);

    if (error != 0) {
        return error;
    }
    drm_connector_helper_add(connector, &helper_funcs);
    connector->interlace_allowed = true;
    if (encoder->initial.output != CHRONTEL_OUTPUT_LVDS) {
        connector->polled = DRM_CONNECTOR_POLL_CONNECT | DRM_CONNECTOR_POLL_DISCONNECT;
    }
    error = chrontel_drm_attach_properties(encoder);
    if (error == 0) {
        error = drm_connector_attach_encoder(connector, encoder->bridge.encoder);
    }
    if (error != 0) {
        drm_connector_cleanup(connector);
        return error;
    }
    chrontel_drm_reset_state(connector);
    return 0;
}
