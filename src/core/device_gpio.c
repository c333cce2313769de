/* SPDX-License-Identifier: MIT */
/* The encoders' general-purpose pins. */
#include "device_call.h"
#include <chrontel/access.h>

/* One pin's bit in a field that has a bit for each. */
static chrontel_field bit_of(chrontel_field pins, uint8_t pin)
{
    uint8_t mask = 0;

    chrontel_put_field(&mask, CHRONTEL_MASK_OF(pins), CHRONTEL_BIT(pin));
    return (chrontel_field)((pins & 0xFF00U) | mask);
}

static enum chrontel_status begin_on(struct chrontel_device *device, uint8_t pin,
                                     bool arguments_are_valid)
{
    const enum chrontel_status status = chrontel_begin_if(device, arguments_are_valid);

    if (status != CHRONTEL_OK || (device->chip->gpio_inputs != 0 && pin < CHRONTEL_GPIO_PINS)) {
        return status;
    }
    if (device->chip->gpio_inputs != 0) {
        device->status = CHRONTEL_ERROR_BAD_ARGUMENT;
    } else {
        device->status = device->chip->has_undocumented_gpio ? CHRONTEL_ERROR_UNDOCUMENTED
                                                             : CHRONTEL_ERROR_UNSUPPORTED;
    }
    return chrontel_end(device);
}

enum chrontel_status chrontel_set_gpio(struct chrontel_device *device, uint8_t pin,
                                       enum chrontel_gpio state)
{
    const enum chrontel_status status =
        begin_on(device, pin, (uint32_t)state < CHRONTEL_GPIO_COUNT);

    if (status != CHRONTEL_OK) {
        return status;
    }
    const chrontel_field is_input = bit_of(device->chip->gpio_inputs, pin);
    const chrontel_field level = bit_of(device->chip->gpio_levels, pin);

    if (device->needs_reset && chrontel_streams_with_mode(device) != 0) {
        chrontel_commit(device, CHRONTEL_ALL_STREAMS);
    }
    /* The level goes first, so that the pin never drives the old one. */
    if (state != CHRONTEL_GPIO_INPUT) {
        chrontel_fetch(device, CHRONTEL_ADDRESS_OF(is_input));
        chrontel_fetch(device, CHRONTEL_ADDRESS_OF(level));
        /* What was read of an input is the pin's level, not the latch's. */
        if (!chrontel_failed(device) && chrontel_get_field(device->cache, is_input) != 0) {
            chrontel_mark(device->dirty, CHRONTEL_ADDRESS_OF(level), true);
        }
        chrontel_write_field(device, level, state == CHRONTEL_GPIO_HIGH);
    }
    chrontel_write_field(device, is_input, state == CHRONTEL_GPIO_INPUT);
    return chrontel_end(device);
}

enum chrontel_status chrontel_get_gpio(struct chrontel_device *device, uint8_t pin, bool *high)
{
    const enum chrontel_status status = begin_on(device, pin, high != NULL);

    if (status != CHRONTEL_OK) {
        return status;
    }

    const chrontel_field level = bit_of(device->chip->gpio_levels, pin);
    const uint8_t levels = chrontel_read_checked(device, CHRONTEL_ADDRESS_OF(level));

    if (!chrontel_failed(device)) {
        *high = (levels & CHRONTEL_MASK_OF(level)) != 0;
    }
    return chrontel_end(device);
}
