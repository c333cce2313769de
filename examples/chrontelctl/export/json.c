/* SPDX-License-Identifier: MIT */
/* A plan and its start-up sequence for scripts. Later releases may add keys. */
#include <inttypes.h>

#include "../values.h"
#include "export.h"

static const char *boolean(bool value)
{
    return value ? "true" : "false";
}

/* The tool's own strings need no escape but for quotes. */
static void print_string(const char *string)
{
    print("\"");
    for (; *string != '\0'; string++) {
        print("%s%c", *string == '"' ? "\\" : "", *string);
    }
    print("\"");
}

static void print_axis(char name, const struct chrontel_axis *axis)
{
    print("    \"%c\": {\"active\": %u, \"front_porch\": %u, \"sync\": %u, \"back_porch\": %u, "
          "\"total\": %" PRIu32 "},\n",
          name, axis->active, axis->front_porch, axis->sync, axis->back_porch,
          chrontel_axis_total(axis));
}

static void print_timing(const char *key, const struct chrontel_timing *timing)
{
    struct text modeline = {0};

    append_modeline(&modeline, timing);
    print("  \"%s\": {\n    \"modeline\": \"%s\",\n    \"pixel_clock_hz\": %" PRIu32 ",\n", key,
          modeline.chars, timing->pixel_clock_hz);
    print_axis('h', &timing->h);
    print_axis('v', &timing->v);
    print(
        "    \"hsync_positive\": %s,\n    \"vsync_positive\": %s,\n    \"interlaced\": %s\n  },\n",
        boolean(timing->hsync_positive), boolean(timing->vsync_positive),
        boolean(timing->interlaced));
}

static void print_report(const struct chrontel_report *report)
{
    const char *separator = "";

    print_timing("input", &report->input);
    print("  \"standard\": \"%s\",\n  \"output\": \"%s\",\n",
          chrontel_standard_name(report->standard), chrontel_output_name(report->output));
    print_timing("output_timing", &report->output_timing);
    print("  \"scale\": {\"numerator\": %u, \"denominator\": %u},\n", report->scale.numerator,
          report->scale.denominator);
    print("  \"picture_width\": %u,\n  \"picture_height\": %u,\n  \"dacs\": %u,\n",
          report->picture_width, report->picture_height, report->dacs);
    print("  \"ideal_pixel_clock_hz\": %" PRIu32 ",\n  \"clock_error_ppm\": %" PRId32 ",\n"
          "  \"subcarrier_error_ppm\": %" PRId32 ",\n  \"warnings\": [",
          report->ideal_pixel_clock_hz, report->clock_error_ppm, report->subcarrier_error_ppm);
    for (uint32_t warnings = report->warnings; warnings != 0; separator = ", ") {
        print("%s", separator);
        print_string(next_warning(&warnings));
    }
    print("],\n");
}

static void print_registers(const struct chrontel_registers *registers)
{
    const char *separator = "";

    print("  \"registers\": [");
    for (size_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
        const uint8_t mask = registers->mask[address];

        if (mask != 0) {
            print("%s\n    {\"address\": %zu, \"value\": %d, \"mask\": %u}", separator, address,
                  registers->value[address] & mask, mask);
            separator = ",";
        }
    }
    print("\n  ],\n");
}

void print_json(const struct start_up *start_up, const struct sequence *sequence)
{
    const struct request *const request = start_up->request;
    struct text options = {0};

    append_start_up_options(&options, start_up);
    print("{\n  \"chip\": \"ch%u\",\n  \"i2c_address\": %u,\n  \"options\": ",
          info_of(request->chip).part, address_of(request));
    print_string(options.chars);
    print(",\n");
    print_report(&start_up->plan.report);
    print_registers(&start_up->plan.registers);
    print("  \"sequence\": [");
    for (size_t index = 0; index < sequence->count; index++) {
        const struct step *const step = &sequence->steps[index];

        print("%s\n    {\"address\": %u, \"value\": %u, \"wait_us\": %" PRIu32
              ", \"assumed_bits\": %u, \"polled\": %s}",
              index != 0 ? "," : "", step->address, step->value, step->wait_us, step->assumed,
              boolean(step->polled));
    }
    print("\n  ]\n}\n");
}
