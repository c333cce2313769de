/* SPDX-License-Identifier: MIT */
#include "device_bind.h"

#include "driver_board.h"
#include "driver_overrides.h"

#define FIRST_USABLE_ADDRESS 0x08U
#define LAST_USABLE_ADDRESS  0x77U
#define LAST_7_BIT_ADDRESS   0x7FU

enum chrontel_cause chrontel_check_bus(const struct chrontel_bus *bus, uint8_t address)
{
    if (bus == NULL || bus->transfer == NULL || bus->delay_us == NULL || bus->max_transfer == 1 ||
        (bus->lock == NULL) != (bus->unlock == NULL)) {
        return CHRONTEL_CAUSE_BUS;
    }
    if (address > LAST_7_BIT_ADDRESS) {
        return CHRONTEL_CAUSE_ADDRESS_8_BIT;
    }
    return address < FIRST_USABLE_ADDRESS || address > LAST_USABLE_ADDRESS ? CHRONTEL_CAUSE_ADDRESS
                                                                           : CHRONTEL_CAUSE_NONE;
}

enum chrontel_status chrontel_bind(struct chrontel_device *device, const struct chrontel_bus *bus,
                                   const struct chrontel_chip *chip,
                                   const struct chrontel_board *board)
{
    if (device == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    *device = (struct chrontel_device){.bus = bus,
                                       .board = board != NULL ? board : &chrontel_default_board};
    if (chip == NULL) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    device->address = device->board->address != 0 ? device->board->address : chip->address;
    device->cause = (uint8_t)(chrontel_overrides_are_valid(chip, device->board)
                                  ? chrontel_check_bus(bus, device->address)
                                  : CHRONTEL_CAUSE_OVERRIDE);
    if (device->cause != CHRONTEL_CAUSE_NONE) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    device->chip = chip;
    chrontel_begin(device);
    chrontel_identify_on_any_page(device);
    return CHRONTEL_OK;
}

enum chrontel_status chrontel_end_binding(struct chrontel_device *device)
{
    if (chrontel_failed(device)) {
        device->chip = NULL;
    }
    return chrontel_end(device);
}
