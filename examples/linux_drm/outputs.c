/* SPDX-License-Identifier: MIT */
/* The library's outputs in DRM's terms. */
#include "encoder.h"

#define TV(type, sub)         CHRONTEL_DRM_TV, DRM_MODE_CONNECTOR_##type, DRM_MODE_SUBCONNECTOR_##sub
#define MONITOR(signal, type) CHRONTEL_DRM_##signal, DRM_MODE_CONNECTOR_##type
#define PARTS(first, second)  .parts = {CHRONTEL_OUTPUT_##first, CHRONTEL_OUTPUT_##second}

static const struct chrontel_drm_output outputs[CHRONTEL_OUTPUT_COUNT] = {
    [CHRONTEL_OUTPUT_CVBS] = {TV(Composite, Composite)},
    [CHRONTEL_OUTPUT_SVIDEO] = {TV(SVIDEO, SVIDEO)},
    [CHRONTEL_OUTPUT_CVBS_SVIDEO] = {TV(TV, Unknown), PARTS(CVBS, SVIDEO)},
    [CHRONTEL_OUTPUT_DUAL_CVBS] = {TV(Composite, Composite)},
    [CHRONTEL_OUTPUT_TRIPLE_CVBS] = {TV(Composite, Composite)},
    [CHRONTEL_OUTPUT_SCART] = {TV(TV, SCART)},
    [CHRONTEL_OUTPUT_YPBPR] = {TV(Component, Component)},
    [CHRONTEL_OUTPUT_YPBPR_CVBS] = {TV(TV, Unknown), PARTS(YPBPR, CVBS)},
    [CHRONTEL_OUTPUT_VGA] = {MONITOR(SCALED, VGA)},
    [CHRONTEL_OUTPUT_VGA_BYPASS] = {MONITOR(DIRECT, VGA)},
    [CHRONTEL_OUTPUT_LVDS] = {MONITOR(DIRECT, LVDS)},
    [CHRONTEL_OUTPUT_DVI] = {MONITOR(DIRECT, DVID)},
    [CHRONTEL_OUTPUT_DVI_VGA] = {MONITOR(DIRECT, DVII), PARTS(DVI, VGA_BYPASS)},
};

const struct chrontel_drm_output *chrontel_drm_describe(enum chrontel_output output)
{
    return &outputs[output];
}

enum chrontel_output chrontel_drm_output_for(const struct chrontel_drm *encoder, int connector_type)
{
    const int type =
        connector_type == DRM_MODE_CONNECTOR_HDMIA ? DRM_MODE_CONNECTOR_DVID : connector_type;

    for (enum chrontel_output output = 0; output < CHRONTEL_OUTPUT_COUNT; output++) {
        if (outputs[output].connector_type == type && (encoder->info.outputs & BIT(output)) != 0) {
            return output;
        }
    }
    return CHRONTEL_OUTPUT_DEFAULT;
}

enum chrontel_output chrontel_drm_select(enum chrontel_output wired,
                                         enum drm_mode_subconnector subconnector)
{
    const enum chrontel_output *const parts = outputs[wired].parts;

    if (subconnector == DRM_MODE_SUBCONNECTOR_Automatic ||
        subconnector == outputs[wired].subconnector) {
        return wired;
    }
    if (subconnector == outputs[parts[0]].subconnector) {
        return parts[0];
    }
    return subconnector == outputs[parts[1]].subconnector ? parts[1] : CHRONTEL_OUTPUT_DEFAULT;
}

enum chrontel_output chrontel_drm_plugged(enum chrontel_output wired,
                                          const struct chrontel_detection *loads)
{
    const enum chrontel_output *const parts = outputs[wired].parts;
    const bool copies = wired == CHRONTEL_OUTPUT_DUAL_CVBS || wired == CHRONTEL_OUTPUT_TRIPLE_CVBS;

    /* Where a board has several sockets, a TV in any one of them counts. */
    if (loads->output[wired] == CHRONTEL_LOAD_CONNECTED || (copies && loads->connected_dacs != 0)) {
        return wired;
    }
    for (size_t index = 0; index < 2 && parts[index] != CHRONTEL_OUTPUT_DEFAULT; index++) {
        if (loads->output[parts[index]] == CHRONTEL_LOAD_CONNECTED) {
            return parts[index];
        }
    }
    return CHRONTEL_OUTPUT_DEFAULT;
}
