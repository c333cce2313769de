/* SPDX-License-Identifier: MIT */
#include <stddef.h>

#include "option.h"

/* clang-format off */
#define QUOTED(path)       #path
#define AT(path)           .member = QUOTED(path), .offset = offsetof(struct request, path)
#define SETS(path)         AT(path), .size = sizeof(((struct request *)NULL)->path)
#define BLAMED_FOR(about)  .cause = CHRONTEL_CAUSE_##about
#define FLAG               .kind = (&flag_kind)
#define ONE_OF(set)        .kind = &choice_kind, .choices = &(set)
#define PORCH(path)        .kind = &porch_kind, SETS(host.path)
#define NUMBER(from, to)   .kind = &integer_kind, .minimum = (from), .maximum = (to)

const struct option options[] = {
    {"chip", "PART", "The encoder", GROUP_CHIP,
     .kind = &chip_kind, AT(chip)},

    {"bus", "BUS", "sim, sim:FILE, a bus number or /dev/i2c-N", GROUP_BUS,
     .kind = &string_kind, SETS(bus)},
    {"addr", "ADDRESS", "The 7-bit I2C address", GROUP_BUS,
     .kind = &address_kind, SETS(board.address)},
    {"trace", NULL, "Print every bus event; all other lines then start with #", GROUP_BUS,
     FLAG, SETS(trace)},
    {"force", NULL, "Reach an address that a kernel driver holds", GROUP_BUS,
     FLAG, SETS(force)},
    {"max-transfer", "BYTES", "The longest write that the adapter can carry", GROUP_BUS,
     NUMBER(2, UINT16_MAX), SETS(max_transfer)},
    {"bursts", NULL, "Write runs of registers to a chip not known to accept them", GROUP_BUS,
     FLAG, SETS(board.allow_bursts)},

    {"sim-chip", "PART", "The simulated part, if not that of --chip", GROUP_SIM,
     .kind = &chip_kind, AT(sim_chip)},
    {"sim-addr", "ADDRESS", "Its address, if not that of --addr", GROUP_SIM,
     .kind = &address_kind, SETS(sim_address)},
    {"sim-tv", "OUTPUT", "Plug a display into this output", GROUP_SIM,
     ONE_OF(output_choices), SETS(sim_tv)},
    {"sim-loads", "LOAD,...", "The load on each DAC, from DAC 0; the rest are open", GROUP_SIM,
     .kind = &loads_kind, .choices = &load_choices, SETS(sim_loads)},

    {"xtal", "FREQUENCY", "The crystal; 0 for none", GROUP_BOARD,
     .kind = &crystal_kind, SETS(board.crystal_hz), BLAMED_FOR(CRYSTAL)},
    {"format", "NAME", "Pixel coding, or coding and wiring", GROUP_BOARD,
     .kind = &format_kind, .choices = &format_choices, SETS(board.format), BLAMED_FOR(FORMAT)},
    {"data-bus", "NAME", "Words a pixel", GROUP_BOARD,
     ONE_OF(data_bus_choices), SETS(board.data_bus), BLAMED_FOR(DATA_BUS)},
    {"alignment", "NAME", "The pins of components shorter than 8 bits", GROUP_BOARD,
     ONE_OF(alignment_choices), SETS(board.alignment), BLAMED_FOR(ALIGNMENT)},
    {"order", "NAME", "The components, from the top byte down", GROUP_BOARD,
     ONE_OF(order_choices), SETS(board.component_order), BLAMED_FOR(COMPONENT_ORDER)},
    {"levels", "NAME", "The input buffers", GROUP_BOARD,
     ONE_OF(level_choices), SETS(board.input_levels), BLAMED_FOR(INPUT_LEVELS)},
    {"sync", "NAME", "Who makes the input's syncs", GROUP_BOARD,
     ONE_OF(sync_source_choices), SETS(board.sync_source), BLAMED_FOR(SYNC_SOURCE)},
    {"reverse-bits", NULL, "Each component's bits are mirrored", GROUP_BOARD,
     FLAG, SETS(board.reverse_bits), BLAMED_FOR(REVERSE_BITS)},
    {"de-low", NULL, "Data enable is low during the picture", GROUP_BOARD,
     FLAG, SETS(board.de_active_low), BLAMED_FOR(DE_ACTIVE_LOW)},
    {"pipeline-delay", "PIXELS", "By how much the host's data trails its syncs", GROUP_BOARD,
     NUMBER(INT8_MIN, INT8_MAX), SETS(board.pipeline_delay), BLAMED_FOR(PIPELINE_DELAY)},
    {"clock", "ROLE", "The encoder's part in making the pixel clock", GROUP_BOARD,
     ONE_OF(clock_role_choices), SETS(board.clock_role), BLAMED_FOR(CLOCK_ROLE)},
    {"subcarrier", "SOURCE", "What the subcarrier follows", GROUP_BOARD,
     ONE_OF(subcarrier_choices), SETS(board.subcarrier_source), BLAMED_FOR(SUBCARRIER_SOURCE)},
    {"clock-multiple", "N", "Input clock cycles a pixel, 1 to 3", GROUP_BOARD,
     NUMBER(0, 3), SETS(board.clock_multiple), BLAMED_FOR(CLOCK_MULTIPLE)},
    {"clock-out-multiple", "N", "P-OUT cycles a pixel, 1 to 3", GROUP_BOARD,
     NUMBER(0, 3), SETS(board.clock_out_multiple), BLAMED_FOR(CLOCK_OUT_MULTIPLE)},
    {"invert-clock", NULL, "Latch data on the other edge", GROUP_BOARD,
     FLAG, SETS(board.invert_clock), BLAMED_FOR(INVERT_CLOCK)},
    {"invert-clock-out", NULL, "Invert P-OUT", GROUP_BOARD,
     FLAG, SETS(board.invert_clock_out), BLAMED_FOR(INVERT_CLOCK_OUT)},
    {"clock-skew", "STEPS", "De-skew, -7 to 7", GROUP_BOARD,
     NUMBER(-7, 7), SETS(board.clock_skew), BLAMED_FOR(CLOCK_SKEW)},
    {"termination", "NAME", "The load on the DACs", GROUP_BOARD,
     ONE_OF(termination_choices), SETS(board.termination), BLAMED_FOR(TERMINATION)},
    {"cvbs-dacs", "MASK", "Bit n: DAC n is wired to the composite connector", GROUP_BOARD,
     .kind = &hex_kind, .maximum = 15, SETS(board.cvbs_dacs), BLAMED_FOR(CVBS_DACS)},
    {"sync-output", "NAME", "The signal on the sync output pin", GROUP_BOARD,
     ONE_OF(sync_output_choices), SETS(board.sync_output), BLAMED_FOR(SYNC_OUTPUT)},
    {"bco", "NAME", "The signal on the buffered clock output", GROUP_BOARD,
     ONE_OF(buffered_clock_choices), SETS(board.buffered_clock), BLAMED_FOR(BUFFERED_CLOCK)},
    {"bco-divider-x2", "N", "Twice the divider of --bco vco: 5 to 10, 12 or 14", GROUP_BOARD,
     NUMBER(0, 14), SETS(board.buffered_clock_divider_x2), BLAMED_FOR(BUFFERED_CLOCK)},
    {"invert-bco", NULL, "Invert the buffered clock", GROUP_BOARD,
     FLAG, SETS(board.invert_buffered_clock), BLAMED_FOR(BUFFERED_CLOCK)},
    {"supplies", "NAME,...", "Rails that differ from the usual circuit", GROUP_BOARD,
     .kind = &choice_set_kind, .choices = &supply_choices, SETS(board.supplies),
     BLAMED_FOR(SUPPLIES)},
    {"override", "[PAGE:]REG:MASK:VALUE", "Bits that win over the library's; may repeat",
     GROUP_BOARD, .kind = &override_kind, SETS(board.override_count), BLAMED_FOR(OVERRIDE)},

    {"panel-format", "NAME", "Depth and bit order", GROUP_PANEL,
     ONE_OF(panel_format_choices), SETS(board.panel.format), BLAMED_FOR(PANEL)},
    {"panel-dither", "NAME", "Dithering", GROUP_PANEL,
     ONE_OF(dither_choices), SETS(board.panel.dither), BLAMED_FOR(PANEL)},
    {"panel-links", "N", "1 or 2", GROUP_PANEL,
     NUMBER(0, 2), SETS(board.panel.links), BLAMED_FOR(PANEL)},
    {"panel-shares-port", NULL, "Port D1 feeds both panel and TV", GROUP_PANEL,
     FLAG, SETS(board.panel.shares_tv_port), BLAMED_FOR(PANEL)},
    {"panel-t1", "MS", "Supply on to data", GROUP_PANEL,
     NUMBER(0, UINT16_MAX), SETS(board.panel.t1_ms), BLAMED_FOR(PANEL_DELAY)},
    {"panel-t2", "MS", "Data to backlight on", GROUP_PANEL,
     NUMBER(0, UINT16_MAX), SETS(board.panel.t2_ms), BLAMED_FOR(PANEL_DELAY)},
    {"panel-t3", "MS", "Backlight off to end of data", GROUP_PANEL,
     NUMBER(0, UINT16_MAX), SETS(board.panel.t3_ms), BLAMED_FOR(PANEL_DELAY)},
    {"panel-t4", "MS", "End of data to supply off", GROUP_PANEL,
     NUMBER(0, UINT16_MAX), SETS(board.panel.t4_ms), BLAMED_FOR(PANEL_DELAY)},
    {"panel-t5", "MS", "Least time off", GROUP_PANEL,
     NUMBER(0, UINT16_MAX), SETS(board.panel.t5_ms), BLAMED_FOR(PANEL_DELAY)},

    {"modeline", "LINE", "The host's own timing, in X11 form", GROUP_MODE,
     .kind = &modeline_kind, SETS(mode.input)},
    {"timing-file", "FILE", "The same, from a devicetree, fb.modes, fbset, xrandr or a modeline",
     GROUP_MODE, .kind = &string_kind, SETS(timing_file)},
    {"timing-name", "NAME", "Picks one of that file's timings, by name or by number", GROUP_MODE,
     .kind = &string_kind, SETS(timing_name)},
    {"mode", "WxH[i][@HZ]", "The input's size, or 720p50; the library chooses the totals", GROUP_MODE,
     .kind = &size_kind, SETS(mode.input)},
    {"pclk", "FREQUENCY,...", "The host's pixel clock, or all it has; it wins over a modeline's",
     GROUP_MODE, .kind = &pixel_clock_kind, SETS(mode.input.pixel_clock_hz)},
    {"pclk-source", "FREQUENCY", "The clock that the host divides to make its pixel clock",
     GROUP_MODE, .kind = &source_kind, SETS(host.source_hz)},
    {"pclk-dividers", "LEAST-MOST", "The dividers that it has; by default 1-256", GROUP_MODE,
     .kind = &dividers_kind, SETS(host.dividers)},
    {"h-front-porch", "N[-MOST]", "The horizontal front porch, or the host's range for it",
     GROUP_MODE, PORCH(h.front_porch)},
    {"h-sync", "N[-MOST]", "The horizontal sync's width, likewise", GROUP_MODE,
     PORCH(h.sync)},
    {"h-back-porch", "N[-MOST]", "The horizontal back porch, likewise", GROUP_MODE,
     PORCH(h.back_porch)},
    {"v-front-porch", "N[-MOST]", "The vertical front porch in frame lines, likewise", GROUP_MODE,
     PORCH(v.front_porch)},
    {"v-sync", "N[-MOST]", "The vertical sync's width, likewise", GROUP_MODE,
     PORCH(v.sync)},
    {"v-back-porch", "N[-MOST]", "The vertical back porch, likewise", GROUP_MODE,
     PORCH(v.back_porch)},
    {"h-granularity", "PIXELS", "The host's horizontal porches and syncs are multiples of this",
     GROUP_MODE, NUMBER(1, 256), SETS(host.h_granularity)},
    {"h-polarity", "SIGN", "The polarity of the host's horizontal sync", GROUP_MODE,
     ONE_OF(polarity_choices), SETS(h_polarity)},
    {"v-polarity", "SIGN", "That of its vertical sync", GROUP_MODE,
     ONE_OF(polarity_choices), SETS(v_polarity)},
    {"scale", "N/D", "Picks a fixed mode, such as 7/8", GROUP_MODE,
     .kind = &scale_kind, SETS(mode.scale), BLAMED_FOR(SCALE)},
    {"standard", "NAME", "The TV standard", GROUP_MODE,
     ONE_OF(standard_choices), SETS(mode.standard), BLAMED_FOR(STANDARD)},
    {"output", "NAME", "The connectors", GROUP_MODE,
     ONE_OF(output_choices), SETS(mode.output), BLAMED_FOR(OUTPUT)},
    {"out-modeline", "LINE", "The timing of a scaled VGA output", GROUP_MODE,
     .kind = &modeline_kind, SETS(mode.output_timing), BLAMED_FOR(OUTPUT_TIMING)},
    {"out-mode", "WxH[@HZ]", "The same, as a size that gets its standard timing", GROUP_MODE,
     .kind = &out_mode_kind, SETS(out_mode), BLAMED_FOR(OUTPUT_TIMING)},
    {"fit", "NAME", "How the picture takes up the screen", GROUP_MODE,
     ONE_OF(fitting_choices), SETS(fitting)},
    {"aspect", "W:H", "The screen's shape, for --fit", GROUP_MODE,
     ONE_OF(aspect_choices), SETS(aspect)},
    {"out-size", "WxH", "The picture, in output samples and frame lines", GROUP_MODE,
     .kind = &picture_size_kind, AT(mode.picture_width), .size = 2 * sizeof(uint16_t),
     BLAMED_FOR(PICTURE_SIZE)},
    {"rotate", "DEGREES", "Turn the picture", GROUP_MODE,
     ONE_OF(rotation_choices), SETS(mode.rotation), BLAMED_FOR(ORIENTATION)},
    {"flip-h", NULL, "Mirror left and right", GROUP_MODE,
     FLAG, SETS(mode.flip_horizontal), BLAMED_FOR(ORIENTATION)},
    {"flip-v", NULL, "Mirror top and bottom", GROUP_MODE,
     FLAG, SETS(mode.flip_vertical), BLAMED_FOR(ORIENTATION)},
    {"no-dot-crawl", NULL, "Freeze NTSC's dot crawl", GROUP_MODE,
     FLAG, SETS(mode.freeze_dot_crawl), BLAMED_FOR(DOT_CRAWL)},
    {"custom", "CODE:EIGHTHS", "A fixed mode of your own; needs --modeline and --scale", GROUP_MODE,
     .kind = &custom_kind, SETS(mode.custom), BLAMED_FOR(CUSTOM_MODE)},

    {"control", "NAME=VALUE", "A picture control to start with; may repeat", GROUP_CONTROLS,
     .kind = &word_list_kind, SETS(controls)},

    {"emit", "FORMAT", "Write the start-up sequence, or the host's timing", GROUP_PLAN,
     ONE_OF(emit_choices), SETS(emit)},
    {"svg", NULL, "Draw the picture on the TV, and the host's timing", GROUP_PLAN,
     FLAG, SETS(svg)},

    {"from", "NAME[,NAME]", "The function or table to read, or arrays of registers and values",
     GROUP_DECODE, .kind = &string_kind, SETS(from)},
    {"arguments", "ROLE,...", "The order in a write call or a row: register, value or _",
     GROUP_DECODE, .kind = &string_kind, SETS(arguments)},
    {"registers", "LIST", "The registers that a bare list of values goes to", GROUP_DECODE,
     .kind = &string_kind, SETS(registers)},

    {"unplugged-off", NULL, "Switch off the DACs that have nothing connected", GROUP_DETECT,
     FLAG, SETS(unplugged_off)},

    {"help", NULL, "Describe the command", GROUP_GENERAL,
     FLAG, SETS(help)},
    {"version", NULL, "Print the version", GROUP_GENERAL,
     FLAG, SETS(version)},
};
/* clang-format on */

const size_t option_count = LENGTH(options);

bool describes_picture(const struct option *option)
{
    return option->offset >= offsetof(struct request, board) &&
           option->offset < offsetof(struct request, timing_file);
}

bool is_one_choice(const struct option *option)
{
    return option->choices != NULL && option->kind != &choice_set_kind;
}
