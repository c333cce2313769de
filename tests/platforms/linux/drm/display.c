/* SPDX-License-Identifier: MIT */
/* The least that a display controller can be. It scans nothing out, and tells its board the timing.
 * No compatible names it: the test binds one at a time, through driver_override. */
#include "bench.h"

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>
#include <drm/drm_bridge_connector.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_simple_kms_helper.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>

#define LARGEST_SIDE 2048

struct display {
    struct drm_device drm;
    struct drm_simple_display_pipe pipe;
    struct drm_bridge *bridge;
    struct device *board;
};

static void start(struct drm_simple_display_pipe *pipe, struct drm_crtc_state *crtc_state,
                  struct drm_plane_state *plane_state __always_unused)
{
    const struct display *const display = container_of(pipe, struct display, pipe);
    const struct drm_display_mode *const mode = &crtc_state->adjusted_mode;
    struct chrontel_timing timing = {
        .pixel_clock_hz = mode->clock * 1000,
        .hsync_positive = (mode->flags & DRM_MODE_FLAG_NHSYNC) == 0,
        .vsync_positive = (mode->flags & DRM_MODE_FLAG_NVSYNC) == 0,
        .interlaced = (mode->flags & DRM_MODE_FLAG_INTERLACE) != 0,
    };

    timing.h.active = mode->hdisplay;
    timing.h.front_porch = mode->hsync_start - mode->hdisplay;
    timing.h.sync = mode->hsync_end - mode->hsync_start;
    timing.h.back_porch = mode->htotal - mode->hsync_end;
    timing.v.active = mode->vdisplay;
    timing.v.front_porch = mode->vsync_start - mode->vdisplay;
    timing.v.sync = mode->vsync_end - mode->vsync_start;
    timing.v.back_porch = mode->vtotal - mode->vsync_end;
    bench_send(display->board, &timing,
               drm_priv_to_bridge_state(display->bridge->base.state)->input_bus_cfg.format);
}

static void stop(struct drm_simple_display_pipe *pipe)
{
    bench_send(container_of(pipe, struct display, pipe)->board, NULL, 0);
}

static const struct drm_simple_display_pipe_funcs pipe_funcs = {.enable = start, .disable = stop};

static const struct drm_mode_config_funcs config_funcs = {
    .fb_create = drm_gem_fb_create,
    .atomic_check = drm_atomic_helper_check,
    .atomic_commit = drm_atomic_helper_commit,
};

DEFINE_DRM_GEM_FOPS(file_operations);

static const struct drm_driver drm_driver = {
    .driver_features = DRIVER_MODESET | DRIVER_GEM | DRIVER_ATOMIC,
    .name = "bench",
    .desc = "bench",
    .date = "0",
    .fops = &file_operations,
    DRM_GEM_SHMEM_DRIVER_OPS,
};

static int attach_bridge(struct display *display, bool own_connector)
{
    struct drm_encoder *const encoder = &display->pipe.encoder;
    const int error = drm_bridge_attach(encoder, display->bridge, NULL,
                                        own_connector ? DRM_BRIDGE_ATTACH_NO_CONNECTOR : 0);

    if (error != 0 || !own_connector) {
        return error;
    }

    struct drm_connector *const connector = drm_bridge_connector_init(&display->drm, encoder);

    return IS_ERR(connector) ? (int)PTR_ERR(connector)
                             : drm_connector_attach_encoder(connector, encoder);
}

static void unregister(void *drm)
{
    drm_dev_unregister(drm);
    drm_kms_helper_poll_fini(drm);
    drm_atomic_helper_shutdown(drm);
}

static int probe(struct platform_device *device)
{
    static const uint32_t formats[] = {DRM_FORMAT_XRGB8888};
    struct device *const dev = &device->dev;
    struct platform_device *const board =
        of_find_device_by_node(of_parse_phandle(dev->of_node, "board", 0));
    struct drm_bridge *const bridge = devm_drm_of_get_bridge(dev, dev->of_node, 0, 0);
    struct display *const display = devm_drm_dev_alloc(dev, &drm_driver, struct display, drm);

    if (board == NULL || IS_ERR(bridge) || IS_ERR(display) ||
        drmm_mode_config_init(&display->drm) != 0) {
        return -ENODEV;
    }

    struct drm_device *const drm = &display->drm;

    display->board = &board->dev;
    display->bridge = bridge;
    drm->mode_config.funcs = &config_funcs;
    drm->mode_config.max_width = drm->mode_config.max_height = LARGEST_SIDE;
    dev_set_drvdata(dev, drm);
    if (drm_simple_display_pipe_init(drm, &display->pipe, &pipe_funcs, formats, ARRAY_SIZE(formats),
                                     NULL, NULL) != 0 ||
        attach_bridge(display, of_property_read_bool(dev->of_node, "own-connector")) != 0) {
        return -ENODEV;
    }
    drm_mode_config_reset(drm);
    drm_kms_helper_poll_init(drm);

    const int error = drm_dev_register(drm, 0);

    return error != 0 ? error : devm_add_action_or_reset(dev, unregister, drm);
}

static int suspend(struct device *dev)
{
    return drm_mode_config_helper_suspend(dev_get_drvdata(dev));
}

static int resume(struct device *dev)
{
    return drm_mode_config_helper_resume(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(pm_ops, suspend, resume);

struct platform_driver bench_display_driver = {
    .driver = {.name = "bench-display", .pm = &pm_ops},
    .probe = probe,
};
