/* SPDX-License-Identifier: MIT */
/* All that reaches the hardware: supplies, the reset pin, and the library's calls on the bus. */
#include "encoder.h"

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

/* No datasheet gives the length of a reset, or the time after it. This lets a crystal start. */
#define SETTLE_US 10000

#define MIDDLE   (CHRONTEL_DRM_FULL_SCALE / 2)
#define ALL_DACS 0xFF

/* Logs a failure with its cause, and returns the errno. */
static int check(struct chrontel_drm *encoder, enum chrontel_status status, const char *action)
{
    const enum chrontel_cause cause = chrontel_last_cause(&encoder->device);

    if (status == CHRONTEL_OK) {
        return 0;
    }
    if (cause == CHRONTEL_CAUSE_NONE && encoder->i2c.last_error != 0) {
        dev_err_ratelimited(encoder->dev, "can't %s: %s: I2C error %d\n", action,
                            chrontel_status_name(status), encoder->i2c.last_error);
    } else {
        dev_err_ratelimited(encoder->dev, "can't %s: %s: %s\n", action,
                            chrontel_status_name(status), chrontel_cause_name(cause));
    }
    encoder->i2c.last_error = 0;
    return chrontel_linux_kernel_errno(status);
}

static void disable_supplies(struct chrontel_drm *encoder, size_t count)
{
    while (count-- > 0) {
        if (encoder->supplies[count] != NULL && regulator_disable(encoder->supplies[count]) != 0) {
            dev_warn(encoder->dev, "a supply stays on\n");
        }
    }
}

static int power_on(struct chrontel_drm *encoder)
{
    size_t enabled = 0;
    int error = 0;

    while (error == 0 && enabled < CHRONTEL_DRM_SUPPLY_COUNT) {
        error =
            encoder->supplies[enabled] != NULL ? regulator_enable(encoder->supplies[enabled]) : 0;
        enabled += error == 0 ? 1 : 0;
    }
    if (error == 0) {
        error = clk_prepare_enable(encoder->crystal);
    }
    if (error != 0) {
        dev_err(encoder->dev, "can't switch on the supplies and the crystal: %d\n", error);
        disable_supplies(encoder, enabled);
        return error;
    }
    fsleep(SETTLE_US);
    if (encoder->reset != NULL) {
        gpiod_set_value_cansleep(encoder->reset, 0);
        fsleep(SETTLE_US);
    }
    encoder->powered = true;
    return 0;
}

static void power_off(struct chrontel_drm *encoder)
{
    gpiod_set_value_cansleep(encoder->reset, 1);
    clk_disable_unprepare(encoder->crystal);
    disable_supplies(encoder, CHRONTEL_DRM_SUPPLY_COUNT);
    encoder->powered = false;
}

/* DRM's own properties count from 0 to 100, and 50 is the chip's default. The other controls count
 * in the chip's steps. */
bool chrontel_drm_is_percentage(enum chrontel_control control)
{
    return control == CHRONTEL_CONTROL_BRIGHTNESS || control == CHRONTEL_CONTROL_CONTRAST ||
           control == CHRONTEL_CONTROL_HUE || control == CHRONTEL_CONTROL_SATURATION ||
           control == CHRONTEL_CONTROL_FLICKER_FILTER;
}

static int32_t steps_from_default(const struct chrontel_control_info *range, bool up)
{
    return up ? range->maximum - range->default_value : range->default_value - range->minimum;
}

static int32_t from_percent(const struct chrontel_control_info *range, int32_t percent)
{
    const int32_t steps = (percent - MIDDLE) * steps_from_default(range, percent > MIDDLE);

    return range->default_value + DIV_ROUND_CLOSEST(steps, MIDDLE);
}

static int32_t to_percent(const struct chrontel_control_info *range, int32_t value)
{
    const int32_t offset = value - range->default_value;
    const int32_t steps = max(steps_from_default(range, offset > 0), 1);

    return clamp(MIDDLE + DIV_ROUND_CLOSEST(offset * MIDDLE, steps), 0, CHRONTEL_DRM_FULL_SCALE);
}

/* The properties start as the chip's defaults, or as the boot loader's settings. */
static void read_controls(struct chrontel_drm *encoder)
{
    for (int control = CHRONTEL_CONTROL_V_POSITION + 1; control < CHRONTEL_CONTROL_COUNT;
         control++) {
        struct chrontel_control_info *const range = &encoder->ranges[control];
        int32_t value = 0;

        if (chrontel_get_control_info(&encoder->device, control, range) == CHRONTEL_OK &&
            chrontel_get_control(&encoder->device, control, &value) == CHRONTEL_OK) {
            encoder->initial.controls[control] = chrontel_drm_is_percentage(control)
                                                     ? to_percent(range, value)
                                                     : clamp(value, range->minimum, range->maximum);
            encoder->sent_controls[control] = encoder->initial.controls[control];
        }
    }
}

/* Sends only what the user has changed, so a boot loader's setting is not rounded to a percentage.
 * A control that does nothing in this mode waits for one in which it does. */
static enum chrontel_status send_controls(struct chrontel_drm *encoder)
{
    for (int control = 0; control < CHRONTEL_CONTROL_COUNT; control++) {
        const int32_t wanted = encoder->picture.controls[control];
        struct chrontel_control_info range;

        if (wanted == encoder->sent_controls[control] ||
            chrontel_get_control_info(&encoder->device, control, &range) != CHRONTEL_OK ||
            !range.active) {
            continue;
        }

        const int32_t value =
            chrontel_drm_is_percentage(control) ? from_percent(&range, wanted) : wanted;
        const enum chrontel_status status = chrontel_set_control(
            &encoder->device, control, clamp(value, range.minimum, range.maximum));

        if (status != CHRONTEL_OK) {
            return status;
        }
        encoder->sent_controls[control] = wanted;
    }
    return CHRONTEL_OK;
}

static void log_new_warnings(struct chrontel_drm *encoder, uint32_t warnings)
{
    for (uint32_t bit = 1; bit != 0 && bit <= warnings; bit <<= 1) {
        if ((warnings & ~encoder->logged_warnings & bit) != 0) {
            dev_warn(encoder->dev, "%s\n", chrontel_warning_name(bit));
        }
    }
    encoder->logged_warnings = warnings;
}

static enum chrontel_status send_activity(struct chrontel_drm *encoder)
{
    struct chrontel_device *const device = &encoder->device;
    struct chrontel_report report;

    if (encoder->activity == CHRONTEL_DRM_OFF) {
        return chrontel_set_output_power(device, encoder->initial.output, CHRONTEL_POWER_OFF);
    }

    enum chrontel_status status = chrontel_set_mode(device, &encoder->picture.mode, &report);

    if (status == CHRONTEL_OK) {
        log_new_warnings(encoder, report.warnings);
        status = send_controls(encoder);
    }
    /* Blanking would stop the clock output of some chips. */
    if (status == CHRONTEL_OK && chrontel_drm_signal(encoder) == CHRONTEL_DRM_TV) {
        status = chrontel_limit_dacs(device,
                                     encoder->activity == CHRONTEL_DRM_CLOCK_ONLY ? 0 : ALL_DACS);
    }
    return status;
}

static enum chrontel_status open_dark(struct chrontel_drm *encoder)
{
    const enum chrontel_status status =
        chrontel_open(&encoder->device, &encoder->i2c.bus, encoder->chip, &encoder->board);

    return status == CHRONTEL_OK ? chrontel_set_power(&encoder->device, CHRONTEL_POWER_OFF)
                                 : status;
}

/* Programs the chip from nothing, with all that the library remembers and the activity wanted. */
static enum chrontel_status restart(struct chrontel_drm *encoder)
{
    enum chrontel_status status = chrontel_restore(&encoder->device);

    /* It has had no mode yet. */
    if (status == CHRONTEL_ERROR_WRONG_STATE) {
        status = open_dark(encoder);
    }
    return status == CHRONTEL_OK ? send_activity(encoder) : status;
}

static void update_chip(struct chrontel_drm *encoder)
{
    const char *const action =
        encoder->activity == CHRONTEL_DRM_OFF ? "switch off" : "set the mode";

    if (check(encoder, send_activity(encoder), action) != 0 &&
        check(encoder, restart(encoder), "recover") == 0) {
        dev_info(encoder->dev, "recovered at the second try\n");
    }
}

void chrontel_drm_drive(struct chrontel_drm *encoder, enum chrontel_drm_activity activity,
                        const struct chrontel_drm_picture *picture)
{
    mutex_lock(&encoder->lock);
    /* A clock master that was adopted has no reason to go dark before its first mode. */
    encoder->activity =
        encoder->activity == CHRONTEL_DRM_ADOPTED && activity == CHRONTEL_DRM_CLOCK_ONLY
            ? CHRONTEL_DRM_SHOWING
            : activity;
    if (picture != NULL) {
        encoder->picture = *picture;
    }
    /* While it is suspended, the resume will catch up. */
    if (encoder->powered) {
        update_chip(encoder);
    }
    mutex_unlock(&encoder->lock);
}

static bool may_sense(const struct chrontel_drm *encoder, bool force)
{
    /* DVI has a hot-plug pin. Sensing an analog load takes the picture away for a moment. */
    if (encoder->initial.output == CHRONTEL_OUTPUT_DVI) {
        return true;
    }
    return encoder->activity != CHRONTEL_DRM_ADOPTED &&
           (force || encoder->activity != CHRONTEL_DRM_SHOWING);
}

enum drm_connector_status chrontel_drm_detect(struct chrontel_drm *encoder, bool force,
                                              enum chrontel_output *plugged)
{
    const enum chrontel_output wired = encoder->initial.output;
    const bool has_dvi = wired == CHRONTEL_OUTPUT_DVI || wired == CHRONTEL_OUTPUT_DVI_VGA;

    *plugged = wired;
    if (wired == CHRONTEL_OUTPUT_LVDS || (has_dvi && encoder->board.ignore_hot_plug)) {
        return connector_status_connected;
    }
    mutex_lock(&encoder->lock);
    if (encoder->powered && may_sense(encoder, force) &&
        check(encoder, chrontel_detect(&encoder->device, &encoder->loads), "sense the load") != 0) {
        encoder->loads = (struct chrontel_detection){.raw = 0};
    }
    *plugged = chrontel_drm_plugged(wired, &encoder->loads);

    const bool unknown = encoder->loads.output[wired] == CHRONTEL_LOAD_UNKNOWN;

    mutex_unlock(&encoder->lock);
    if (*plugged != CHRONTEL_OUTPUT_DEFAULT) {
        return connector_status_connected;
    }
    return unknown ? connector_status_unknown : connector_status_disconnected;
}

static bool adopt(struct chrontel_drm *encoder)
{
    const enum chrontel_output output = encoder->initial.output;
    enum chrontel_power power = CHRONTEL_POWER_OFF;

    if (chrontel_adopt(&encoder->device, &encoder->i2c.bus, encoder->chip, &encoder->board) !=
            CHRONTEL_OK ||
        chrontel_get_output_power(&encoder->device, output, &power) != CHRONTEL_OK ||
        power != CHRONTEL_POWER_ON) {
        return false;
    }
    encoder->activity = CHRONTEL_DRM_ADOPTED;
    encoder->loads.output[output] = CHRONTEL_LOAD_CONNECTED;
    dev_info(encoder->dev, "took over the boot loader's picture\n");
    return true;
}

/* A chip that can't be reached loses its supplies all the same, and does not keep the system up. */
static void stop_chip(void *data)
{
    struct chrontel_drm *const encoder = data;

    mutex_lock(&encoder->lock);
    if (encoder->activity == CHRONTEL_DRM_ADOPTED) {
        encoder->activity = CHRONTEL_DRM_OFF;
    }
    if (encoder->powered) {
        check(encoder, chrontel_set_power(&encoder->device, CHRONTEL_POWER_OFF), "switch off");
        power_off(encoder);
    }
    mutex_unlock(&encoder->lock);
}

int chrontel_drm_start_chip(struct chrontel_drm *encoder)
{
    int error = power_on(encoder);

    if (error != 0) {
        return error;
    }
    if (!encoder->boot_on || !adopt(encoder)) {
        error = check(encoder, open_dark(encoder), "open the chip");
    }
    if (error != 0) {
        power_off(encoder);
        return error;
    }
    read_controls(encoder);
    return devm_add_action_or_reset(encoder->dev, stop_chip, encoder);
}

int chrontel_drm_suspend(struct device *dev)
{
    stop_chip(dev_get_drvdata(dev));
    return 0;
}

int chrontel_drm_resume(struct device *dev)
{
    struct chrontel_drm *const encoder = dev_get_drvdata(dev);

    mutex_lock(&encoder->lock);

    int error = power_on(encoder);

    if (error == 0) {
        error = check(encoder, restart(encoder), "resume");
    }
    mutex_unlock(&encoder->lock);
    return error;
}
