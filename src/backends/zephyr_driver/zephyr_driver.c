/* SPDX-License-Identifier: MIT */
/* Starts an encoder for each devicetree node. A part that has no node is not linked. */
#include "chrontel/backends/zephyr_driver.h"

#include <errno.h>
#include <zephyr/device.h>
#include <zephyr/drivers/gpio.h>
#include <zephyr/drivers/regulator.h>
#include <zephyr/kernel.h>
#include <zephyr/logging/log.h>

#include "chrontel/backends/zephyr_i2c.h"
#include "chrontel/chrontel.h"
#include "node.h"

LOG_MODULE_REGISTER(chrontel, CONFIG_CHRONTEL_LOG_LEVEL);

/* No datasheet gives the length of a reset, or the time after it. This lets a crystal start. */
#define SETTLE_US    10000U
#define SUPPLY_COUNT 8

struct encoder_config {
    const struct chrontel_chip *chip;
    const struct device *controller;
    const struct device *supplies[SUPPLY_COUNT]; /* NULL for those that are always on. */
    struct gpio_dt_spec reset;
    bool boot_on;
    struct chrontel_board board;
    struct chrontel_mode mode; /* Of no size, if the application is to set one. */
};

struct encoder_data {
    struct k_mutex mutex;
    struct chrontel_zephyr_i2c i2c;
    struct chrontel_device device;
};

/* Zephyr has no class for bridges. This only tells our devices from others. */
static const uint8_t encoder_api;

static void settle(const struct encoder_data *data)
{
    data->i2c.bus.delay_us(data->i2c.bus.context, SETTLE_US);
}

/* Chips and supplies that a boot loader has left running are not disturbed. */
static int power_on(const struct encoder_config *config, const struct encoder_data *data)
{
    const bool has_reset = config->reset.port != NULL;
    bool has_changed = has_reset;
    int error = 0;

    if (has_reset) {
        error = gpio_is_ready_dt(&config->reset)
                    ? gpio_pin_configure_dt(&config->reset, config->boot_on ? GPIO_OUTPUT_INACTIVE
                                                                            : GPIO_OUTPUT_ACTIVE)
                    : -ENODEV;
    }
    for (size_t i = 0; IS_ENABLED(CONFIG_REGULATOR) && i < SUPPLY_COUNT && error == 0; i++) {
        if (config->supplies[i] != NULL) {
            error = device_is_ready(config->supplies[i]) ? regulator_enable(config->supplies[i])
                                                         : -ENODEV;
            has_changed = true;
        }
    }
    if (error == 0 && has_changed) {
        settle(data);
    }
    if (error == 0 && has_reset && !config->boot_on) {
        error = gpio_pin_set_dt(&config->reset, 0);
        settle(data);
    }
    return error;
}

static bool adopt_picture(const struct encoder_config *config, struct encoder_data *data)
{
    enum chrontel_power power = CHRONTEL_POWER_OFF;

    return chrontel_adopt(&data->device, &data->i2c.bus, config->chip, &config->board) ==
               CHRONTEL_OK &&
           chrontel_get_output_power(&data->device, config->mode.output, &power) == CHRONTEL_OK &&
           power == CHRONTEL_POWER_ON;
}

static void log_report(const struct device *node, const struct chrontel_report *report)
{
    const struct chrontel_timing *const input = &report->input;

    LOG_INF("%s: the host must send %u Hz, h %u %u %u %u, v %u %u %u %u", node->name,
            (unsigned)input->pixel_clock_hz, input->h.active, input->h.front_porch, input->h.sync,
            input->h.back_porch, input->v.active, input->v.front_porch, input->v.sync,
            input->v.back_porch);
    for (uint32_t bit = 1; bit <= report->warnings; bit <<= 1) {
        if ((report->warnings & bit) != 0) {
            LOG_WRN("%s: %s", node->name, chrontel_warning_name((enum chrontel_warning)bit));
        }
    }
}

static enum chrontel_status start(const struct device *node)
{
    const struct encoder_config *const config = node->config;
    struct encoder_data *const data = node->data;
    enum chrontel_status status = CHRONTEL_OK;
    struct chrontel_report report;

    if (!config->boot_on || !adopt_picture(config, data)) {
        status = chrontel_open(&data->device, &data->i2c.bus, config->chip, &config->board);
    }
    if (status != CHRONTEL_OK || config->mode.input.h.active == 0) {
        return status;
    }
    status = chrontel_set_mode(&data->device, &config->mode, &report);
    if (status == CHRONTEL_OK) {
        log_report(node, &report);
    }
    return status;
}

static int errno_of(enum chrontel_status status)
{
    switch (status) {
    case CHRONTEL_OK:
        return 0;
    case CHRONTEL_ERROR_BAD_ARGUMENT:
        return -EINVAL;
    case CHRONTEL_ERROR_UNSUPPORTED:
    case CHRONTEL_ERROR_UNDOCUMENTED:
        return -ENOTSUP;
    case CHRONTEL_ERROR_NO_ANSWER:
    case CHRONTEL_ERROR_WRONG_CHIP:
        return -ENODEV;
    case CHRONTEL_ERROR_TIMEOUT:
        return -ETIMEDOUT;
    default:
        return -EIO;
    }
}

static int encoder_init(const struct device *node)
{
    const struct encoder_config *const config = node->config;
    struct encoder_data *const data = node->data;

    (void)k_mutex_init(&data->mutex);
    if (chrontel_zephyr_i2c_init(&data->i2c, config->controller, &data->mutex) != CHRONTEL_OK) {
        LOG_ERR("%s: the I2C controller is not ready", node->name);
        return -ENODEV;
    }
    const int error = power_on(config, data);
    if (error != 0) {
        LOG_ERR("%s: a supply or the reset pin failed: %d", node->name, error);
        return error;
    }
    const enum chrontel_status status = start(node);
    if (status != CHRONTEL_OK) {
        LOG_ERR("%s: %s: %s", node->name, chrontel_status_name(status),
                chrontel_cause_name(chrontel_last_cause(&data->device)));
    }
    return errno_of(status);
}

struct chrontel_device *chrontel_zephyr_device(const struct device *node)
{
    if (node == NULL || node->api != &encoder_api || !device_is_ready(node)) {
        return NULL;
    }
    return &((struct encoder_data *)node->data)->device;
}

BUILD_ASSERT(sizeof(struct chrontel_override) == 4, "an override is read as four cells");

/* clang-format off */
#define SUPPLY(node, name) NODE_IF(node, name, (DEVICE_DT_GET(DT_PHANDLE(node, name))), (NULL))

#define DEFINE_OVERRIDES(node)                                                                     \
    static const union {                                                                           \
        uint8_t cells[NODE_OVERRIDE_CELLS(node)];                                                  \
        struct chrontel_override rows[NODE_OVERRIDE_CELLS(node) / 4];                              \
    } overrides_##node = {DT_PROP(node, chrontel_overrides)};

#define DEFINE_ENCODER(node, part)                                                                 \
    NODE_CHECK_ALL(node, NODE_TIMING(node))                                                        \
    NODE_IF(node, chrontel_overrides, (DEFINE_OVERRIDES(node)), ())                                \
    static const struct encoder_config config_##node = {                                           \
        .chip = &(part),                                                                           \
        .controller = DEVICE_DT_GET(DT_BUS(node)),                                                 \
        .supplies = {SUPPLY(node, vin_supply), SUPPLY(node, dvdd_supply),                          \
                     SUPPLY(node, vddio_supply), SUPPLY(node, avdd_supply),                        \
                     SUPPLY(node, avdd_pll_supply), SUPPLY(node, avdd_dac_supply),                 \
                     SUPPLY(node, vdd_mem_supply), SUPPLY(node, lvdd_supply)},                     \
        .reset = GPIO_DT_SPEC_GET_OR(node, reset_gpios, {0}),                                      \
        .boot_on = NODE_FLAG(node, chrontel_boot_on),                                              \
        .board = NODE_BOARD(node, NODE_IF(node, chrontel_overrides, (overrides_##node.rows), (NULL))), \
        .mode = NODE_MODE(node, NODE_TIMING(node)),                                                \
    };                                                                                             \
    static struct encoder_data data_##node;                                                        \
    DEVICE_DT_DEFINE(node, encoder_init, NULL, &data_##node, &config_##node, POST_KERNEL,          \
                     CONFIG_CHRONTEL_INIT_PRIORITY, &encoder_api);

/* A part's compatible and its chip have one name. */
#define DEFINE_PART(part) DT_FOREACH_STATUS_OKAY_VARGS(part, DEFINE_ENCODER, part)

DEFINE_PART(chrontel_ch7003)
DEFINE_PART(chrontel_ch7004)
DEFINE_PART(chrontel_ch7005)
DEFINE_PART(chrontel_ch7006)
DEFINE_PART(chrontel_ch7007)
DEFINE_PART(chrontel_ch7008)
DEFINE_PART(chrontel_ch7009)
DEFINE_PART(chrontel_ch7010)
DEFINE_PART(chrontel_ch7011)
DEFINE_PART(chrontel_ch7013)
DEFINE_PART(chrontel_ch7017)
DEFINE_PART(chrontel_ch7018)
DEFINE_PART(chrontel_ch7019)
DEFINE_PART(chrontel_ch7023)
DEFINE_PART(chrontel_ch7024)
DEFINE_PART(chrontel_ch7025)
DEFINE_PART(chrontel_ch7026)
DEFINE_PART(chrontel_ch7206)
DEFINE_PART(chrontel_ch7301)
/* clang-format on */
