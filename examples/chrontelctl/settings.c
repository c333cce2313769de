/* SPDX-License-Identifier: MIT */
#include "settings.h"

#include <inttypes.h>
#include <string.h>

#include "options/choices.h"
#include "values.h"

bool add_control(struct settings *settings, const char *name)
{
    uint32_t control = 0;

    if (!parse_choice(&control_choices, name, &control)) {
        return false;
    }
    settings->items[settings->count++].control = (enum chrontel_control)control;
    return true;
}

bool add_setting(struct settings *settings, const char *word, const char *value)
{
    struct setting *const setting = &settings->items[settings->count];
    const size_t length = strcspn(word, "=");
    struct text name = {0};

    append(&name, "%.*s", (int)length, word);
    if (!add_control(settings, name.chars)) {
        return false;
    }
    value = word[length] != '\0' ? &word[length + 1] : value;
    setting->to_default = same_name(value, "default");
    if (!setting->to_default && !parse_integer(value, INT32_MIN, INT32_MAX, &setting->value)) {
        print_error("%s '%s': expected a whole number, or 'default'", name.chars, value);
        return false;
    }
    return true;
}

bool describe_control(const struct chrontel_chip *chip, struct chrontel_device *device,
                      enum chrontel_control control, struct chrontel_control_info *info)
{
    struct text valid = {0};

    if (chrontel_get_control_info(device, control, info) == CHRONTEL_OK) {
        return true;
    }
    append_choices(&valid, &control_choices, info_of(chip).controls);
    print_error("ch%u: unsupported: it has no control '%s'", info_of(chip).part,
                chrontel_control_name(control));
    print_hint("its controls: %s", valid.length != 0 ? valid.chars : "none");
    return false;
}

static bool check_setting(const struct chrontel_chip *chip, struct chrontel_device *device,
                          struct setting *setting)
{
    const char *const name = chrontel_control_name(setting->control);
    struct chrontel_control_info info;

    if (!describe_control(chip, device, setting->control, &info)) {
        return false;
    }
    if (!info.active) {
        print_error("%s has no effect on this output", name);
        return false;
    }
    setting->value = setting->to_default ? info.default_value : setting->value;
    if (setting->value < info.minimum || setting->value > info.maximum) {
        print_error("%s %" PRId32 " is out of range: %d to %d", name, setting->value, info.minimum,
                    info.maximum);
        return false;
    }
    return true;
}

bool check_settings(const struct chrontel_chip *chip, struct chrontel_device *device,
                    struct settings *settings)
{
    for (size_t index = 0; index < settings->count; index++) {
        if (!check_setting(chip, device, &settings->items[index])) {
            return false;
        }
    }
    return true;
}

enum chrontel_status apply_settings(struct chrontel_device *device, const struct settings *settings)
{
    enum chrontel_status status = CHRONTEL_OK;

    for (size_t index = 0; index < settings->count && status == CHRONTEL_OK; index++) {
        status = chrontel_set_control(device, settings->items[index].control,
                                      settings->items[index].value);
    }
    return status;
}
