/* SPDX-License-Identifier: MIT */
/* get and set. */
#include <inttypes.h>
#include <string.h>

#include "../commands.h"
#include "../connection.h"
#include "../settings.h"
#include "../values.h"

static bool read_control(struct connection *connection, enum chrontel_control control,
                         struct chrontel_control_info *info, int32_t *value)
{
    return describe_control(connection->request->chip, &connection->device, control, info) &&
           check_call(connection, chrontel_get_control(&connection->device, control, value)) ==
               OUTCOME_DONE;
}

static enum outcome print_table(struct connection *connection, void *context)
{
    const uint32_t offered = info_of(connection->request->chip).controls;

    (void)context;
    print("Control                Value  Minimum  Maximum  Default\n");
    for (uint32_t index = 0; index < CHRONTEL_CONTROL_COUNT; index++) {
        const enum chrontel_control control = (enum chrontel_control)index;
        struct chrontel_control_info info;
        int32_t value = 0;

        if ((offered & BIT(control)) == 0) {
            continue;
        }
        if (!read_control(connection, control, &info, &value)) {
            return OUTCOME_FAILED;
        }
        print("%-22s%6" PRId32 "%9d%9d%9d%s\n", chrontel_control_name(control), value, info.minimum,
              info.maximum, info.default_value, info.active ? "" : "  inactive");
    }
    return OUTCOME_DONE;
}

static enum outcome print_values(struct connection *connection, void *context)
{
    const struct settings *const settings = context;
    struct text values = {0};

    for (size_t index = 0; index < settings->count; index++) {
        const enum chrontel_control control = settings->items[index].control;
        struct chrontel_control_info info;
        int32_t value = 0;

        if (!read_control(connection, control, &info, &value)) {
            return OUTCOME_FAILED;
        }
        if (!info.active) {
            print_warning("%s has no effect on this output", chrontel_control_name(control));
        }
        append(&values, "%" PRId32 "\n", value);
    }
    print("%s", values.chars);
    return OUTCOME_DONE;
}

enum outcome command_get(struct request *request)
{
    struct settings settings = {0};

    for (size_t index = 0; index < request->operand_count; index++) {
        if (!add_control(&settings, request->operands[index])) {
            return OUTCOME_BAD_USAGE;
        }
    }
    return with_running_chip(request, settings.count != 0 ? print_values : print_table, &settings);
}

static bool parse_settings(const struct request *request, struct settings *settings)
{
    for (size_t index = 0; index < request->operand_count; index++) {
        const char *const word = request->operands[index];
        const bool value_follows = strchr(word, '=') == NULL && ++index < request->operand_count;

        if (!add_setting(settings, word, value_follows ? request->operands[index] : "")) {
            return false;
        }
    }
    if (settings->count == 0) {
        print_error("set needs a control and a value; 'chrontelctl get' lists the controls");
    }
    return settings->count != 0;
}

static enum outcome set_controls(struct connection *connection, void *context)
{
    struct settings *const settings = context;

    return check_settings(connection->request->chip, &connection->device, settings)
               ? check_call(connection, apply_settings(&connection->device, settings))
               : OUTCOME_FAILED;
}

enum outcome command_set(struct request *request)
{
    struct settings settings = {0};

    return parse_settings(request, &settings) ? with_running_chip(request, set_controls, &settings)
                                              : OUTCOME_BAD_USAGE;
}
