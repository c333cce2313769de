/* SPDX-License-Identifier: MIT */
/* From the devicetree, ACPI or a software node to the library's board. */
#include "encoder.h"

#include <linux/clk.h>
#include <linux/device.h>
#include <linux/media-bus-format.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <video/of_display_timing.h>

#define INPUT_PORT     0
#define OUTPUT_PORT    1
#define OVERRIDE_CELLS 4

/* It keeps the error, so that the properties can be read as a plain list. */
struct reader {
    struct device *dev;
    int error;
};

static void refuse(struct reader *reader, const char *property, const char *reason)
{
    dev_err(reader->dev, "%s %s\n", property, reason);
    reader->error = -EINVAL;
}

static bool has(const struct reader *reader, const char *property)
{
    return device_property_present(reader->dev, property);
}

/* 0 if it is absent. */
static int32_t read_number(struct reader *reader, const char *property, int32_t least, int32_t most)
{
    uint32_t cell = 0;

    if (!has(reader, property)) {
        return 0;
    }
    if (device_property_read_u32(reader->dev, property, &cell) != 0) {
        refuse(reader, property, "is not a number");
    } else if ((int32_t)cell < least || (int32_t)cell > most) {
        refuse(reader, property, "is out of range");
    }
    return (int32_t)cell;
}

static uint8_t read_byte(struct reader *reader, const char *property)
{
    return read_number(reader, property, 0, U8_MAX);
}

static uint16_t read_word(struct reader *reader, const char *property)
{
    return read_number(reader, property, 0, U16_MAX);
}

static int8_t read_signed(struct reader *reader, const char *property)
{
    return (int8_t)read_number(reader, property, S8_MIN, S8_MAX);
}

/* The place of the property's value among the names, which end with NULL; 0 if it is absent. */
static int read_choice(struct reader *reader, const char *property, const char *const *names)
{
    const char *value = NULL;

    if (!has(reader, property)) {
        return 0;
    }

    const int choice = device_property_read_string(reader->dev, property, &value) == 0
                           ? match_string(names, -1, value)
                           : -EINVAL;

    if (choice < 0) {
        refuse(reader, property, "is none of the binding's names");
        return 0;
    }
    return choice;
}

/* The names are in the order of the library's enum. */
#define READ_CHOICE(reader, property, ...)                                                         \
    read_choice(reader, property, (const char *const[]){__VA_ARGS__, NULL})

static void read_named_by_library(struct reader *reader, struct chrontel_drm *encoder)
{
    const char *formats[CHRONTEL_FORMAT_COUNT + 1] = {NULL};
    const char *data_buses[CHRONTEL_DATA_BUS_COUNT + 1] = {NULL};
    const char *outputs[CHRONTEL_OUTPUT_COUNT + 1] = {NULL};
    const char *standards[CHRONTEL_STANDARD_COUNT + 1] = {NULL};

    for (int value = 0; value < CHRONTEL_FORMAT_COUNT; value++) {
        formats[value] = chrontel_format_name(value);
    }
    for (int value = 0; value < CHRONTEL_DATA_BUS_COUNT; value++) {
        data_buses[value] = chrontel_data_bus_name(value);
    }
    for (int value = 0; value < CHRONTEL_OUTPUT_COUNT; value++) {
        outputs[value] = chrontel_output_name(value);
    }
    for (int value = 0; value < CHRONTEL_STANDARD_COUNT; value++) {
        standards[value] = chrontel_standard_name(value);
    }
    encoder->board.format = read_choice(reader, "chrontel,format", formats);
    encoder->board.data_bus = read_choice(reader, "chrontel,data-bus", data_buses);
    encoder->initial.output = read_choice(reader, "chrontel,output", outputs);
    encoder->initial.standard = read_choice(reader, "chrontel,standard", standards);
}

static void read_input(struct reader *reader, struct chrontel_board *board)
{
    board->alignment =
        READ_CHOICE(reader, "chrontel,alignment", "low", "high", "packed", "split-green");
    board->component_order =
        READ_CHOICE(reader, "chrontel,component-order", "rgb", "rbg", "grb", "gbr", "brg", "bgr");
    board->input_levels =
        READ_CHOICE(reader, "chrontel,input-levels", "default", "cmos", "differential");
    board->sync_source = READ_CHOICE(reader, "chrontel,sync-source", "host", "chip", "embedded");
    board->reverse_bits = has(reader, "chrontel,reverse-bit-order");
    board->de_active_low = has(reader, "chrontel,de-active-low");
    board->pipeline_delay = read_signed(reader, "chrontel,pipeline-delay");
}

static void read_clocks(struct reader *reader, struct chrontel_board *board, struct clk *crystal)
{
    static const char crystal_hz[] = "chrontel,crystal-hz";

    if (crystal != NULL) {
        board->crystal_hz = clk_get_rate(crystal);
        if (board->crystal_hz == 0 || has(reader, crystal_hz)) {
            refuse(reader, "clocks", "must have a rate, and no chrontel,crystal-hz beside it");
        }
    } else if (has(reader, crystal_hz)) {
        const uint32_t rate = read_number(reader, crystal_hz, 0, S32_MAX);

        board->crystal_hz = rate != 0 ? rate : CHRONTEL_NO_CRYSTAL;
    }
    board->clock_role = READ_CHOICE(reader, "chrontel,clock-role", "default", "master", "slave");
    board->subcarrier_source =
        READ_CHOICE(reader, "chrontel,subcarrier-source", "default", "clock", "crystal");
    board->clock_multiple = read_byte(reader, "chrontel,clock-multiple");
    board->clock_out_multiple = read_byte(reader, "chrontel,clock-out-multiple");
    board->invert_clock = has(reader, "chrontel,invert-clock");
    board->invert_clock_out = has(reader, "chrontel,invert-clock-out");
    board->clock_skew = read_signed(reader, "chrontel,clock-skew");
}

static void read_output_pins(struct reader *reader, struct chrontel_board *board)
{
    board->termination = READ_CHOICE(reader, "chrontel,termination", "default", "single", "double");
    board->cvbs_dacs = read_byte(reader, "chrontel,cvbs-dacs");
    board->sync_output = READ_CHOICE(reader, "chrontel,sync-output", "default", "composite",
                                     "horizontal", "composite-or", "composite-and", "none");
    board->buffered_clock =
        READ_CHOICE(reader, "chrontel,buffered-clock", "default", "off", "crystal", "27mhz", "vco",
                    "field-id", "subcarrier-sine", "subcarrier-cosine", "input-vsync", "tv-vsync");
    board->buffered_clock_divider_x2 = read_byte(reader, "chrontel,buffered-clock-divider-x2");
    board->invert_buffered_clock = has(reader, "chrontel,invert-buffered-clock");
    board->boost_dacs = has(reader, "chrontel,boost-dacs");
    board->ignore_hot_plug = has(reader, "chrontel,ignore-hot-plug");
}

static void read_supply_voltages(struct reader *reader, struct chrontel_board *board)
{
    static const char property[] = "chrontel,supplies";
    static const char *const bits[] = {"pll-analog-3v3", "pll-digital-5v", "memory-5v",
                                       "clock-out-3v3"};
    int known = 0;

    for (size_t bit = 0; bit < ARRAY_SIZE(bits); bit++) {
        if (device_property_match_string(reader->dev, property, bits[bit]) >= 0) {
            board->supplies |= BIT(bit);
            known++;
        }
    }
    if (has(reader, property) &&
        device_property_string_array_count(reader->dev, property) != known) {
        refuse(reader, property, "has a name that the binding lacks, or one twice");
    }
}

/* NULL if there is none. Put it after use. */
static struct fwnode_handle *get_endpoint(const struct reader *reader, uint32_t port)
{
    const struct fwnode_handle *const node = dev_fwnode(reader->dev);

    return node != NULL
               ? fwnode_graph_get_endpoint_by_id(node, port, 0, FWNODE_GRAPH_DEVICE_DISABLED)
               : NULL;
}

static enum chrontel_panel_format format_of_panel_node(struct reader *reader)
{
    static const char *const mappings[] = {"jeida-18", "vesa-24", "jeida-24"};
    struct fwnode_handle *const endpoint = get_endpoint(reader, OUTPUT_PORT);
    struct fwnode_handle *const panel = fwnode_graph_get_remote_port_parent(endpoint);
    const char *mapping = mappings[CHRONTEL_PANEL_18BIT];

    fwnode_property_read_string(panel, "data-mapping", &mapping);

    const int format = match_string(mappings, ARRAY_SIZE(mappings), mapping);

    fwnode_handle_put(panel);
    fwnode_handle_put(endpoint);
    if (format < 0) {
        refuse(reader, "data-mapping", "of the panel is none that the chip can send");
        return CHRONTEL_PANEL_18BIT;
    }
    return format;
}

static void read_panel(struct reader *reader, struct chrontel_panel *panel)
{
    static const char format[] = "chrontel,panel-format";

    if (has(reader, format)) {
        panel->format = READ_CHOICE(reader, format, "18bit", "24bit-spwg", "24bit-openldi");
    } else {
        panel->format = format_of_panel_node(reader);
    }
    panel->dither = READ_CHOICE(reader, "chrontel,panel-dither", "default", "none", "1d", "2d");
    panel->links = read_byte(reader, "chrontel,panel-links");
    panel->shares_tv_port = has(reader, "chrontel,panel-shares-tv-port");
    panel->t1_ms = read_word(reader, "chrontel,panel-t1-ms");
    panel->t2_ms = read_word(reader, "chrontel,panel-t2-ms");
    panel->t3_ms = read_word(reader, "chrontel,panel-t3-ms");
    panel->t4_ms = read_word(reader, "chrontel,panel-t4-ms");
    panel->t5_ms = read_word(reader, "chrontel,panel-t5-ms");
}

static void read_overrides(struct reader *reader, struct chrontel_board *board)
{
    static const char property[] = "chrontel,overrides";
    const int cell_count = device_property_count_u32(reader->dev, property);

    if (!has(reader, property)) {
        return;
    }
    if (cell_count <= 0 || cell_count % OVERRIDE_CELLS != 0) {
        refuse(reader, property, "needs four cells for each register");
        return;
    }

    const size_t count = cell_count / OVERRIDE_CELLS;
    struct chrontel_override *const overrides =
        devm_kcalloc(reader->dev, count, sizeof *overrides, GFP_KERNEL);
    uint32_t *const cells = kcalloc(cell_count, sizeof *cells, GFP_KERNEL);
    const int error = overrides != NULL && cells != NULL
                          ? device_property_read_u32_array(reader->dev, property, cells, cell_count)
                          : -ENOMEM;

    for (size_t index = 0; error == 0 && index < count; index++) {
        const uint32_t *const cell = &cells[index * OVERRIDE_CELLS];

        if ((cell[0] | cell[1] | cell[2] | cell[3]) > U8_MAX) {
            refuse(reader, property, "has a cell that is more than a byte");
        }
        overrides[index] = (struct chrontel_override){cell[0], cell[1], cell[2], cell[3]};
    }
    kfree(cells);
    if (error != 0) {
        reader->error = error;
    }
    board->overrides = overrides;
    board->override_count = count;
}

static void read_blank_mode(struct reader *reader, struct chrontel_mode *mode)
{
    const int32_t degrees = read_number(reader, "chrontel,rotation", 0, 270);

    if (degrees % 90 != 0) {
        refuse(reader, "chrontel,rotation", "is not a number of quarter turns");
    }
    mode->rotation = degrees / 90;
    mode->flip_horizontal = has(reader, "chrontel,flip-horizontal");
    mode->flip_vertical = has(reader, "chrontel,flip-vertical");
    mode->freeze_dot_crawl = has(reader, "chrontel,freeze-dot-crawl");
}

/* What the board's format and data bus come to, with the chip's defaults for what it leaves out. */
static uint32_t bus_format_of(const struct chrontel_drm *encoder)
{
    static const uint32_t codes[CHRONTEL_FORMAT_COUNT][CHRONTEL_DATA_BUS_3_WORDS + 1] = {
        [CHRONTEL_FORMAT_RGB888] = {0, MEDIA_BUS_FMT_RGB888_1X24, MEDIA_BUS_FMT_RGB888_2X12_LE,
                                    MEDIA_BUS_FMT_RGB888_3X8},
        [CHRONTEL_FORMAT_RGB666] = {0, MEDIA_BUS_FMT_RGB666_1X18},
        [CHRONTEL_FORMAT_RGB565] = {0, MEDIA_BUS_FMT_RGB565_1X16, MEDIA_BUS_FMT_RGB565_2X8_LE},
        [CHRONTEL_FORMAT_RGB555] = {0, 0, MEDIA_BUS_FMT_RGB555_2X8_PADHI_LE},
        [CHRONTEL_FORMAT_YCBCR422] = {0, MEDIA_BUS_FMT_UYVY8_1X16, MEDIA_BUS_FMT_UYVY8_2X8},
        [CHRONTEL_FORMAT_YCBCR422_10BIT] = {0, MEDIA_BUS_FMT_UYVY10_1X20,
                                            MEDIA_BUS_FMT_UYVY10_2X10},
        [CHRONTEL_FORMAT_YCBCR444] = {0, MEDIA_BUS_FMT_YUV8_1X24},
    };
    const struct chrontel_board *const board = &encoder->board;
    struct chrontel_format_info way;

    for (size_t index = 0; chrontel_list_formats(encoder->chip, index, &way); index++) {
        if ((board->format == CHRONTEL_FORMAT_DEFAULT || board->format == way.format) &&
            (board->data_bus == CHRONTEL_DATA_BUS_DEFAULT || board->data_bus == way.data_bus)) {
            const uint32_t code =
                way.data_bus < ARRAY_SIZE(codes[0]) ? codes[way.format][way.data_bus] : 0;

            return code != 0 ? code : MEDIA_BUS_FMT_FIXED;
        }
    }
    return MEDIA_BUS_FMT_FIXED;
}

static void read_input_endpoint(struct reader *reader, struct chrontel_drm *encoder)
{
    struct fwnode_handle *const endpoint = get_endpoint(reader, INPUT_PORT);
    uint32_t *const flags = &encoder->bus_timings.input_bus_flags;
    uint32_t width = 0;
    uint32_t level = 0;
    uint32_t rising = 0;

    if (fwnode_property_read_u32(endpoint, "data-enable-active", &level) == 0) {
        if (level != 0 && encoder->board.de_active_low) {
            refuse(reader, "data-enable-active", "contradicts chrontel,de-active-low");
        }
        encoder->board.de_active_low = level == 0;
    }
    *flags = encoder->board.de_active_low ? DRM_BUS_FLAG_DE_LOW : DRM_BUS_FLAG_DE_HIGH;
    if (fwnode_property_read_u32(endpoint, "pclk-sample", &rising) == 0) {
        *flags |= rising != 0
                      ? DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE | DRM_BUS_FLAG_SYNC_SAMPLE_POSEDGE
                      : DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE | DRM_BUS_FLAG_SYNC_SAMPLE_NEGEDGE;
    }
    fwnode_property_read_u32(endpoint, "bus-width", &width);
    fwnode_handle_put(endpoint);

    switch (width) {
    case 0:
        encoder->bus_format = bus_format_of(encoder);
        break;
    case 16:
        encoder->bus_format = MEDIA_BUS_FMT_RGB565_1X16;
        break;
    case 18:
        encoder->bus_format = MEDIA_BUS_FMT_RGB666_1X18;
        break;
    case 24:
        encoder->bus_format = MEDIA_BUS_FMT_RGB888_1X24;
        break;
    default:
        refuse(reader, "bus-width", "is not 16, 18 or 24");
    }
}

static void read_timings(struct reader *reader, struct chrontel_drm *encoder)
{
    struct device_node *const node = reader->dev->of_node;
    struct device_node *const list = of_get_child_by_name(node, "display-timings");

    if (list == NULL) {
        return;
    }
    /* The native one comes first, and again in its own place. DRM merges the two. */
    encoder->timing_count = 1 + of_get_child_count(list);
    of_node_put(list);
    encoder->timings =
        devm_kcalloc(reader->dev, encoder->timing_count, sizeof *encoder->timings, GFP_KERNEL);
    if (encoder->timings == NULL) {
        reader->error = -ENOMEM;
        return;
    }
    for (int index = 0; index < encoder->timing_count; index++) {
        if (of_get_drm_display_mode(node, &encoder->timings[index], NULL,
                                    index == 0 ? OF_USE_NATIVE_MODE : index - 1) != 0) {
            refuse(reader, "display-timings", "can't be read");
            return;
        }
    }
}

int chrontel_drm_read_properties(struct chrontel_drm *encoder)
{
    struct reader reader = {.dev = encoder->dev};
    struct chrontel_board *const board = &encoder->board;

    encoder->boot_on = has(&reader, "chrontel,boot-on");
    board->allow_bursts = has(&reader, "chrontel,allow-bursts");
    board->allow_full_power_down = has(&reader, "chrontel,allow-full-power-down");
    read_named_by_library(&reader, encoder);
    read_input(&reader, board);
    read_clocks(&reader, board, encoder->crystal);
    read_output_pins(&reader, board);
    read_supply_voltages(&reader, board);
    read_panel(&reader, &board->panel);
    read_overrides(&reader, board);
    read_blank_mode(&reader, &encoder->blank_mode);
    read_input_endpoint(&reader, encoder);
    read_timings(&reader, encoder);
    return reader.error;
}
