/* SPDX-License-Identifier: MIT */
/* A DRM bridge for every chip that libchrontel drives. docs/linux.md is its manual. */
#include "encoder.h"

#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/version.h>

#define OUTPUT_PORT 1

/* clang-format off */
#define PARTS(entry) \
    entry(ch7003) entry(ch7004) entry(ch7005) entry(ch7006) entry(ch7007) entry(ch7008) \
    entry(ch7009) entry(ch7010) entry(ch7011) entry(ch7013) entry(ch7017) entry(ch7018) \
    entry(ch7019) entry(ch7023) entry(ch7024) entry(ch7025) entry(ch7026) entry(ch7206) \
    entry(ch7301)
#define OF_ID(part)  {.compatible = "chrontel," #part, .data = &chrontel_##part},
#define I2C_ID(part) {.name = #part, .driver_data = (kernel_ulong_t)&chrontel_##part},

static const struct of_device_id of_ids[] = {PARTS(OF_ID) {}};
static const struct i2c_device_id i2c_ids[] = {PARTS(I2C_ID) {}};
/* clang-format on */
MODULE_DEVICE_TABLE(of, of_ids);
MODULE_DEVICE_TABLE(i2c, i2c_ids);

static const struct chrontel_chip *chip_of(struct i2c_client *client)
{
    const struct i2c_device_id *const id = i2c_match_id(i2c_ids, client);
    const struct chrontel_chip *const chip = device_get_match_data(&client->dev);

    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel's table holds an integer. */
    return chip == NULL && id != NULL ? (const struct chrontel_chip *)id->driver_data : chip;
}

static int get_supplies(struct chrontel_drm *encoder)
{
    /* In the order of switching on. No chip has them all, and a board names those that it can
     * switch. */
    static const char *const names[CHRONTEL_DRM_SUPPLY_COUNT] = {
        "dvdd", "avdd-pll", "vdd-mem", "avdd", "avdd-dac", "lvdd", "vddio"};

    for (size_t index = 0; index < CHRONTEL_DRM_SUPPLY_COUNT; index++) {
        struct regulator *const supply = devm_regulator_get_optional(encoder->dev, names[index]);
        const int error = PTR_ERR_OR_ZERO(supply);

        if (error != 0 && error != -ENODEV) {
            return dev_err_probe(encoder->dev, error, "can't get the supply %s\n", names[index]);
        }
        encoder->supplies[index] = error == 0 ? supply : NULL;
    }
    return 0;
}

static int get_next_bridge(struct chrontel_drm *encoder)
{
    struct device *const dev = encoder->dev;
    struct drm_bridge *const next = dev->of_node != NULL
                                        ? devm_drm_of_get_bridge(dev, dev->of_node, OUTPUT_PORT, 0)
                                        : ERR_PTR(-ENODEV);
    const int error = PTR_ERR_OR_ZERO(next);

    if (error != 0) {
        return error == -ENODEV ? 0 : dev_err_probe(dev, error, "can't get what is on port 1\n");
    }
    encoder->next_bridge = next;
    if (encoder->initial.output == CHRONTEL_OUTPUT_DEFAULT) {
        encoder->initial.output = chrontel_drm_output_for(encoder, next->type);
    }
    if (encoder->initial.output == CHRONTEL_OUTPUT_DEFAULT &&
        next->type != DRM_MODE_CONNECTOR_Unknown) {
        return dev_err_probe(dev, -EINVAL, "the chip has no output for what is on port 1\n");
    }
    return 0;
}

/* All that can defer the probe, before anything that could disturb a boot loader's picture. */
static int describe_board(struct chrontel_drm *encoder)
{
    struct device *const dev = encoder->dev;

    encoder->crystal = devm_clk_get_optional(dev, NULL);

    int error = PTR_ERR_OR_ZERO(encoder->crystal);

    if (error != 0) {
        return dev_err_probe(dev, error, "can't get the crystal\n");
    }
    error = chrontel_drm_read_properties(encoder);
    if (error == 0) {
        error = get_supplies(encoder);
    }
    if (error == 0) {
        error = get_next_bridge(encoder);
    }
    if (error == 0) {
        error = chrontel_drm_survey(encoder);
    }
    if (error != 0) {
        return error;
    }
    encoder->reset =
        devm_gpiod_get_optional(dev, "reset", encoder->boot_on ? GPIOD_OUT_LOW : GPIOD_OUT_HIGH);
    error = PTR_ERR_OR_ZERO(encoder->reset);
    return error == 0 ? 0 : dev_err_probe(dev, error, "can't get the reset pin\n");
}

static int probe(struct i2c_client *client)
{
    struct chrontel_drm *const encoder = devm_kzalloc(&client->dev, sizeof *encoder, GFP_KERNEL);

    if (encoder == NULL) {
        return -ENOMEM;
    }
    encoder->dev = &client->dev;
    encoder->chip = chip_of(client);
    encoder->board.address = client->addr;
    encoder->initial.overscan = CHRONTEL_DRM_FULL_SCALE;
    mutex_init(&encoder->lock);
    i2c_set_clientdata(client, encoder);
    if (chrontel_get_chip_info(encoder->chip, &encoder->info) != CHRONTEL_OK) {
        return -ENODEV;
    }
    /* The driver's own lock spans several calls, so the bus needs none. */
    if (chrontel_linux_kernel_i2c_init(&encoder->i2c, client->adapter, NULL) != CHRONTEL_OK) {
        return dev_err_probe(encoder->dev, -EOPNOTSUPP, "the adapter can't reach a register\n");
    }

    int error = describe_board(encoder);

    if (error == 0) {
        error = chrontel_drm_start_chip(encoder);
    }
    return error == 0 ? chrontel_drm_add_bridge(encoder) : error;
}

static DEFINE_SIMPLE_DEV_PM_OPS(pm_ops, chrontel_drm_suspend, chrontel_drm_resume);

static struct i2c_driver chrontel_driver = {
    .driver = {.name = "chrontel-drm", .of_match_table = of_ids, .pm = pm_sleep_ptr(&pm_ops)},
    .id_table = i2c_ids,
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 3, 0)
    .probe = probe,
#else
    .probe_new = probe,
#endif
};
module_i2c_driver(chrontel_driver);

MODULE_DESCRIPTION("Chrontel TV, DVI and LVDS encoders");
MODULE_LICENSE("Dual MIT/GPL");
