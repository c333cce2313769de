/* SPDX-License-Identifier: MIT */
/* Load detection. Its writes are temporary, and bypass the cache. */
#include "device_call.h"
#include "driver_outputs.h"

/* No datasheet gives these times. Drivers that wait less report false loads. */
#define DAC_START_US 2000U
#define LATCH_US     1000U

/* What a register has to get back. One bad read must not spoil the picture, so it comes from the
 * cache, or else from two readings that agree. */
static uint8_t value_to_keep(struct chrontel_device *device, uint8_t address)
{
    if (chrontel_has(device->known, address) && !chrontel_has(device->dirty, address)) {
        return device->cache[address];
    }

    const uint8_t first = chrontel_read_checked(device, address);

    return chrontel_read_checked(device, address) == first ? first
                                                           : chrontel_read_checked(device, address);
}

static uint8_t sample(struct chrontel_device *device, const struct chrontel_sensing *sensing)
{
    const uint8_t address = CHRONTEL_ADDRESS_OF(sensing->sense);
    const uint8_t bit = CHRONTEL_MASK_OF(sensing->sense);
    const uint8_t idle =
        sensing->sense_is_write_only ? 0 : value_to_keep(device, address) & (uint8_t)~bit;
    const uint8_t earlier_writes = device->undo_count;

    chrontel_write_temporary(device, address, idle | bit, idle);
    if (sensing->settle_ms != 0) {
        chrontel_wait_us(device, sensing->settle_ms * UINT32_C(1000));
    } else if (!chrontel_failed(device)) {
        chrontel_wait_us(device, LATCH_US);
        chrontel_undo_writes(device, earlier_writes);
        chrontel_wait_us(device, LATCH_US);
    }
    return chrontel_read_checked(device, sensing->result_address);
}

static uint8_t measure(struct chrontel_device *device, const struct chrontel_sensing *sensing)
{
    uint8_t seen_once = 0;
    uint8_t seen_twice = 0;

    if (sensing->settle_ms != 0) {
        return sample(device, sensing);
    }
    chrontel_wait_us(device, DAC_START_US);
    if (sensing->sense == 0) {
        return chrontel_read_checked(device, sensing->result_address);
    }
    /* A latched comparison catches noise, so each bit is the best of three. */
    for (size_t round = 0; round < 3; round++) {
        const uint8_t bits = sample(device, sensing);

        seen_twice |= seen_once & bits;
        seen_once |= bits;
    }
    return seen_twice;
}

static uint8_t sense(struct chrontel_device *device, const struct chrontel_sensing *sensing)
{
    const size_t steps =
        sensing->last_step_needs_crystal && device->board->crystal_hz == CHRONTEL_NO_CRYSTAL
            ? CHRONTEL_LENGTH(sensing->prepare) - 1
            : CHRONTEL_LENGTH(sensing->prepare);

    for (size_t index = 0; index < steps && sensing->prepare[index].mask != 0; index++) {
        const struct chrontel_bits *const step = &sensing->prepare[index];
        const uint8_t kept = value_to_keep(device, step->address);

        /* Even if the cache has these bits already, since the chip may have lost its supply. */
        chrontel_write_temporary(device, step->address,
                                 chrontel_merge(kept, step->mask, step->value), kept);
    }

    const uint8_t result = measure(device, sensing);

    chrontel_undo_writes(device, 0);
    return result;
}

/* `with` holds, for each kind of load, the set of DACs that see it. */
static enum chrontel_load load_on(const uint8_t with[CHRONTEL_LOAD_COUNT], uint8_t dacs)
{
    uint32_t open = dacs & with[CHRONTEL_LOAD_OPEN];

    /* No connector has four signals, so an output that powers every DAC can spare one. */
    if (dacs == CHRONTEL_BIT(CHRONTEL_DAC_COUNT) - 1) {
        open &= open - 1;
    }
    if ((dacs & with[CHRONTEL_LOAD_SHORTED]) != 0) {
        return CHRONTEL_LOAD_SHORTED;
    }
    if (open != 0) {
        return CHRONTEL_LOAD_OPEN;
    }
    return (dacs & with[CHRONTEL_LOAD_UNKNOWN]) != 0 || dacs == 0 ? CHRONTEL_LOAD_UNKNOWN
                                                                  : CHRONTEL_LOAD_CONNECTED;
}

static void summarise(const struct chrontel_device *device, struct chrontel_detection *detection,
                      uint32_t settled_outputs)
{
    uint8_t with[CHRONTEL_LOAD_COUNT] = {0};

    for (size_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        with[detection->dac[dac]] |= (uint8_t)CHRONTEL_BIT(dac);
    }
    detection->connected_dacs = with[CHRONTEL_LOAD_CONNECTED];
    detection->usable_dacs = with[CHRONTEL_LOAD_CONNECTED] | with[CHRONTEL_LOAD_UNKNOWN];
    for (uint32_t output = 0; output < CHRONTEL_OUTPUT_COUNT; output++) {
        if ((settled_outputs & CHRONTEL_BIT(output)) == 0 &&
            chrontel_path_to(device->chip, output) != NULL) {
            detection->output[output] =
                load_on(with, chrontel_dacs_of(device->chip, device->board, output));
        }
    }
}

enum chrontel_status chrontel_detect(struct chrontel_device *device,
                                     struct chrontel_detection *detection)
{
    const enum chrontel_status status = chrontel_begin_if(device, detection != NULL);
    struct chrontel_detection found = {.raw = 0};

    if (status != CHRONTEL_OK) {
        return status;
    }
    /* A dead bus would otherwise pass for a reading. */
    chrontel_identify(device);
    found.raw = sense(device, device->chip->sensing);

    const uint32_t settled_outputs = device->chip->sensing->interpret(device, &found);

    summarise(device, &found, settled_outputs);
    if (!chrontel_failed(device)) {
        *detection = found;
    }
    return chrontel_end(device);
}
