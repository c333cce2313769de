/* SPDX-License-Identifier: MIT */
/* Values for picture controls, from `set` and --control. Each failure is explained on stderr. */
#ifndef CHRONTELCTL_SETTINGS_H
#define CHRONTELCTL_SETTINGS_H

#include "request.h"

struct setting {
    enum chrontel_control control;
    bool to_default;
    int32_t value;
};

struct settings {
    size_t count;
    struct setting items[MAX_OPERANDS];
};

/* Adds a control by its name, with no value. */
bool add_control(struct settings *settings, const char *name);

/* Adds "NAME=VALUE". If the word has no value, `value` is taken for it. */
bool add_setting(struct settings *settings, const char *word, const char *value);

/* Fails if the chip has no such control. */
bool describe_control(const struct chrontel_chip *chip, struct chrontel_device *device,
                      enum chrontel_control control, struct chrontel_control_info *info);

/* Holds each against the device's mode, and gives 'default' its number. */
bool check_settings(const struct chrontel_chip *chip, struct chrontel_device *device,
                    struct settings *settings);

/* Stops at the first that fails, and says nothing. */
enum chrontel_status apply_settings(struct chrontel_device *device,
                                    const struct settings *settings);

#endif
