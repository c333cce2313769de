/* SPDX-License-Identifier: MIT */
/* A simulated chip on an I2C adapter of its own, with GPIO lines for its reset pin and its supply.
 * Files in sysfs plug a TV in, spoil transfers, and tell what the TV shows. */
#include "bench.h"

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include <chrontel/backends/sim.h>
#include <chrontel/chrontel.h>

#define EDID_ADDRESS 0x50
#define EDID_LENGTH  128
#define DVI_PLUG     BIT(CHRONTEL_DAC_COUNT)

enum line {
    RESET_LINE, /* Active low. */
    SUPPLY_LINE,
    LINE_COUNT
};

struct board {
    struct i2c_adapter adapter;
    struct gpio_chip gpio;
    uint32_t functionality;
    bool has_panel;
    uint8_t edid[EDID_LENGTH];

    struct mutex lock;
    struct chrontel_sim sim;
    bool levels[LINE_COUNT];
    uint32_t failures;          /* Writes that are still to fail. */
    uint32_t failures_at_start; /* The same, from the display controller's next start. */
    uint32_t writes;
    uint32_t resets;
    uint32_t supply_cuts;
    uint32_t bus_format;
    enum chrontel_sim_problem problem_at_start; /* When the display controller last started. */
};

/* Like the older adapters, it has one code for every failure. */
static int exchange(struct board *board, uint16_t address, const uint8_t *tx, size_t tx_len,
                    uint8_t *rx, size_t rx_len)
{
    int error = -EIO;

    mutex_lock(&board->lock);
    if (tx_len > 1 && board->failures > 0) {
        board->failures--;
    } else if (board->levels[RESET_LINE] && board->levels[SUPPLY_LINE] &&
               board->sim.bus.transfer(&board->sim, address, tx, tx_len, rx, rx_len) == 0) {
        board->writes += tx_len > 1 ? 1 : 0;
        error = 0;
    }
    mutex_unlock(&board->lock);
    return error;
}

static int transfer_i2c(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
    struct board *const board = i2c_get_adapdata(adapter);
    const struct i2c_msg read = count == 2 ? messages[1] : (struct i2c_msg){.flags = I2C_M_RD};

    if (count > 2 || (messages[0].flags & I2C_M_RD) != 0 || (read.flags & I2C_M_RD) == 0) {
        return -EOPNOTSUPP;
    }
    if (read.addr == EDID_ADDRESS && messages[0].buf[0] + read.len <= EDID_LENGTH) {
        memcpy(read.buf, &board->edid[messages[0].buf[0]], read.len);
        return count;
    }

    const int error =
        exchange(board, messages[0].addr, messages[0].buf, messages[0].len, read.buf, read.len);

    return error != 0 ? error : count;
}

static int transfer_smbus(struct i2c_adapter *adapter, uint16_t address,
                          unsigned short flags __always_unused, char read_write, uint8_t command,
                          int protocol, union i2c_smbus_data *data)
{
    struct board *const board = i2c_get_adapdata(adapter);
    const bool block = protocol == I2C_SMBUS_I2C_BLOCK_DATA &&
                       (board->functionality & I2C_FUNC_SMBUS_I2C_BLOCK) != 0;
    uint8_t tx[1 + I2C_SMBUS_BLOCK_MAX] = {command};

    if (!block && protocol != I2C_SMBUS_BYTE_DATA) {
        return -EOPNOTSUPP;
    }

    uint8_t *const payload = block ? &data->block[1] : &data->byte;
    const size_t count = block ? data->block[0] : 1;

    if (read_write == I2C_SMBUS_READ) {
        return exchange(board, address, tx, 1, payload, count);
    }
    memcpy(&tx[1], payload, count);
    return exchange(board, address, tx, 1 + count, NULL, 0);
}

static uint32_t functionality_of(struct i2c_adapter *adapter)
{
    const struct board *const board = i2c_get_adapdata(adapter);

    return board->functionality;
}

static const struct i2c_algorithm plain = {.master_xfer = transfer_i2c,
                                           .functionality = functionality_of};
static const struct i2c_algorithm smbus = {.smbus_xfer = transfer_smbus,
                                           .functionality = functionality_of};

static void set_line(struct gpio_chip *gpio, unsigned int line, int level)
{
    struct board *const board = gpiochip_get_data(gpio);

    mutex_lock(&board->lock);
    if (board->levels[line] && level == 0) {
        chrontel_sim_reset(&board->sim);
        *(line == RESET_LINE ? &board->resets : &board->supply_cuts) += 1;
    }
    board->levels[line] = level != 0;
    mutex_unlock(&board->lock);
}

static int drive_line(struct gpio_chip *gpio, unsigned int line, int level)
{
    set_line(gpio, line, level);
    return 0;
}

static void watch(const struct board *board, struct chrontel_sim_picture *picture)
{
    (board->has_panel ? chrontel_sim_watch_panel : chrontel_sim_watch_tv)(&board->sim, picture);
}

void bench_send(struct device *board_device, const struct chrontel_timing *timing,
                uint32_t bus_format)
{
    struct board *const board = dev_get_drvdata(board_device);
    struct chrontel_sim_picture picture;

    mutex_lock(&board->lock);
    board->sim.wiring.host = timing != NULL ? *timing : (struct chrontel_timing){0};
    board->sim.wiring.panel_host = board->sim.wiring.host;
    board->sim.wiring.host_drives_sync = timing != NULL;
    board->bus_format = bus_format;
    if (timing != NULL) {
        swap(board->failures, board->failures_at_start);
    }
    watch(board, &picture);
    board->problem_at_start = picture.problem;
    mutex_unlock(&board->lock);
}

static const char *verdict(enum chrontel_sim_problem problem)
{
    return problem == CHRONTEL_SIM_POWERED_DOWN ? "off"
           : problem == CHRONTEL_SIM_LOCKED     ? "on"
                                                : "dark";
}

static ssize_t tv_show(struct device *dev, struct device_attribute *attribute __always_unused,
                       char *text)
{
    struct board *const board = dev_get_drvdata(dev);
    const struct chrontel_timing *const host = &board->sim.wiring.host;
    struct chrontel_sim_picture picture = {0};

    mutex_lock(&board->lock);
    watch(board, &picture);

    const int length = sysfs_emit(
        text,
        "picture=%s standard=%s output=%s colour=%d hz=%u dacs=%x wrong_polarity=%d input=%ux%u "
        "bus=%x at_start=%s writes=%u resets=%u supply_cuts=%u violations=%x (%s)\n",
        verdict(picture.problem), chrontel_standard_name(picture.standard),
        chrontel_output_name(picture.output), picture.colour,
        DIV_ROUND_CLOSEST(picture.field_rate_millihz, 1000), picture.live_dacs,
        picture.wrong_sync_polarity, host->h.active, host->v.active, board->bus_format,
        verdict(board->problem_at_start), board->writes, board->resets, board->supply_cuts,
        board->sim.violations, chrontel_sim_problem_name(picture.problem));

    mutex_unlock(&board->lock);
    return length;
}

/* The first page, as "08=80" and so on. */
static ssize_t registers_show(struct device *dev,
                              struct device_attribute *attribute __always_unused, char *text)
{
    struct board *const board = dev_get_drvdata(dev);
    int length = 0;

    mutex_lock(&board->lock);
    for (uint8_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
        length += sysfs_emit_at(text, length, "%02x=%02x ", address,
                                chrontel_sim_peek(&board->sim, 0, address));
    }
    mutex_unlock(&board->lock);
    return length;
}

/* "plug N" loads the DACs whose bits are set, and the DVI socket with bit 4. "clock HZ" stands for
 * a boot loader's display driver. "fail N" spoils the first N writes of the next mode. "count 0"
 * starts the counts afresh. */
static ssize_t control_store(struct device *dev, struct device_attribute *attribute __always_unused,
                             const char *text, size_t length)
{
    struct board *const board = dev_get_drvdata(dev);
    const char *const space = strchr(text, ' ');
    ssize_t result = (ssize_t)length;
    uint32_t value = 0;

    if (space == NULL || kstrtou32(space + 1, 0, &value) != 0) {
        return -EINVAL;
    }
    mutex_lock(&board->lock);
    if (strstarts(text, "plug ")) {
        for (size_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
            board->sim.wiring.load[dac] =
                (value & BIT(dac)) != 0 ? CHRONTEL_LOAD_CONNECTED : CHRONTEL_LOAD_OPEN;
        }
        board->sim.wiring.dvi_connected = (value & DVI_PLUG) != 0;
    } else if (strstarts(text, "clock ")) {
        board->sim.wiring.host.pixel_clock_hz = value;
        board->sim.wiring.panel_host.pixel_clock_hz = value;
    } else if (strstarts(text, "fail ")) {
        board->failures_at_start = value;
    } else if (strstarts(text, "count ")) {
        board->writes = board->resets = board->supply_cuts = value;
    } else {
        result = -EINVAL;
    }
    mutex_unlock(&board->lock);
    return result;
}

static DEVICE_ATTR_RO(tv);
static DEVICE_ATTR_RO(registers);
static DEVICE_ATTR_WO(control);
static struct attribute *board_attrs[] = {&dev_attr_tv.attr, &dev_attr_registers.attr,
                                          &dev_attr_control.attr, NULL};
ATTRIBUTE_GROUPS(board);

static int probe(struct platform_device *device)
{
    struct device *const dev = &device->dev;
    struct board *const board = devm_kzalloc(dev, sizeof *board, GFP_KERNEL);
    uint32_t part = 0;

    if (board == NULL || device_property_read_u32(dev, "part", &part) != 0 ||
        chrontel_sim_init(&board->sim, part, 1) != CHRONTEL_OK) {
        return -EINVAL;
    }
    board->sim.wiring.address = 0x76;
    board->sim.wiring.host_drives_sync = false;
    device_property_read_u32(dev, "crystal-hz", &board->sim.wiring.crystal_hz);
    device_property_read_u8_array(dev, "edid", board->edid, EDID_LENGTH);
    board->has_panel = device_property_present(dev, "has-panel");
    board->levels[RESET_LINE] = board->levels[SUPPLY_LINE] = true;
    mutex_init(&board->lock);
    dev_set_drvdata(dev, board);

    board->gpio = (struct gpio_chip){.parent = dev,
                                     .base = -1,
                                     .ngpio = LINE_COUNT,
                                     .can_sleep = true,
                                     .set = set_line,
                                     .direction_output = drive_line};
    board->functionality = I2C_FUNC_I2C;
    device_property_read_u32(dev, "functionality", &board->functionality);
    board->adapter.algo = board->functionality == I2C_FUNC_I2C ? &plain : &smbus;
    board->adapter.dev.parent = dev;
    board->adapter.dev.of_node = of_get_child_by_name(dev_of_node(dev), "i2c");
    strscpy(board->adapter.name, dev_name(dev), sizeof board->adapter.name);
    i2c_set_adapdata(&board->adapter, board);

    const int error = devm_gpiochip_add_data(dev, &board->gpio, board);

    return error != 0 ? error : devm_i2c_add_adapter(dev, &board->adapter);
}

static const struct of_device_id board_ids[] = {{.compatible = "bench,board"}, {}};

static struct platform_driver board_driver = {
    .driver = {.name = "bench-board", .of_match_table = board_ids, .dev_groups = board_groups},
    .probe = probe,
};

static int __init start(void)
{
    const int error = platform_driver_register(&board_driver);

    return error != 0 ? error : platform_driver_register(&bench_display_driver);
}
module_init(start);

MODULE_DESCRIPTION("Simulated boards with Chrontel encoders");
MODULE_LICENSE("Dual MIT/GPL");
