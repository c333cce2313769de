/* SPDX-License-Identifier: MIT */
/* The host's side of a plan, in the forms that Linux takes. Both count the lines of a whole frame,
 * also when it is interlaced. */
#include <inttypes.h>

#include "../values.h"
#include "export.h"

#define PICOSECONDS UINT64_C(1000000000000)

static void print_axis_properties(char name, const struct chrontel_axis *axis, bool sync_positive)
{
    print("\t\t\t%cactive = <%u>;\n", name, axis->active);
    print("\t\t\t%cfront-porch = <%u>;\n", name, axis->front_porch);
    print("\t\t\t%csync-len = <%u>;\n", name, axis->sync);
    print("\t\t\t%cback-porch = <%u>;\n", name, axis->back_porch);
    print("\t\t\t%csync-active = <%d>;\n", name, sync_positive);
}

void print_devicetree(const struct start_up *start_up)
{
    const struct chrontel_timing *const input = &start_up->plan.report.input;

    print("/* Copy the display-timings node to where the display controller's binding wants it. "
          "*/\n");
    print_origin(start_up, "/*", " */");
    print("/dts-v1/;\n\n/ {\n\tdisplay-timings {\n\t\tnative-mode = <&chrontel_timing>;\n\n"
          "\t\tchrontel_timing: timing0 {\n\t\t\tclock-frequency = <%" PRIu32 ">;\n",
          input->pixel_clock_hz);
    print_axis_properties('h', &input->h, input->hsync_positive);
    print_axis_properties('v', &input->v, input->vsync_positive);
    print("\t\t\tde-active = <%d>;\n%s\t\t};\n\t};\n};\n", !start_up->request->board.de_active_low,
          input->interlaced ? "\t\t\tinterlaced;\n" : "");
}

/* The frame buffer that usually goes with a format. */
static uint32_t depth_of(enum chrontel_format format)
{
    return format == CHRONTEL_FORMAT_RGB565 || format == CHRONTEL_FORMAT_RGB555 ||
                   format == CHRONTEL_FORMAT_YCBCR422
               ? 16
               : 32;
}

void print_fb_mode(const struct start_up *start_up)
{
    const struct chrontel_timing *const input = &start_up->plan.report.input;
    const double line_hz = (double)input->pixel_clock_hz / chrontel_axis_total(&input->h);
    const double field_hz = line_hz * (input->interlaced ? 2 : 1) / chrontel_axis_total(&input->v);
    struct text name = {0};
    struct text clock = {0};

    append_size(&name, input);
    append_megahertz(&clock, input->pixel_clock_hz);
    print_origin(start_up, "#", "");
    print("mode \"%s-%.0f\"\n    # D: %s MHz, H: %.3f kHz, V: %.3f Hz\n", name.chars, field_hz,
          clock.chars, line_hz / 1000, field_hz);
    print("    geometry %u %u %u %u %" PRIu32 "\n", input->h.active, input->v.active,
          input->h.active, input->v.active, depth_of(start_up->request->board.format));
    /* The left and upper margins are the back porches. */
    print("    timings %" PRIu64 " %u %u %u %u %u %u\n",
          (PICOSECONDS + input->pixel_clock_hz / 2) / input->pixel_clock_hz, input->h.back_porch,
          input->h.front_porch, input->v.back_porch, input->v.front_porch, input->h.sync,
          input->v.sync);
    print("    hsync %s\n    vsync %s\n%sendmode\n", input->hsync_positive ? "high" : "low",
          input->vsync_positive ? "high" : "low", input->interlaced ? "    laced true\n" : "");
}
