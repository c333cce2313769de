/* SPDX-License-Identifier: MIT */
/* Turns what the library does on a bus into writes and waits alone.
 *
 * Several simulated chips with different seeds get the same transfers. The bits of a read on which
 * they differ have no known value, so the sequence assumes one, and writes it to make it true. */

#include "export.h"

/* An unknown bit is the same on all of them once in 8 million. */
#define CHIP_COUNT 24

struct recorder {
    struct chrontel_bus bus;
    const struct start_up *start_up;
    struct sequence *sequence;
    struct chrontel_sim chips[CHIP_COUNT];
    bool opened;
    bool just_assumed;
    bool assumed[UINT8_MAX + 1]; /* By register byte: its latest step is an assumption. */
    uint32_t last_wait_us;       /* 0 unless the latest event was a wait. */
    struct step *poll;
    uint32_t poll_start_us;
};

/* The bits of a register that the request decides, and the library's own idea of all eight. A chip
 * with pages is reset first, so it is only ever read for an override. */
static struct chrontel_override planned_bits(const struct recorder *recorder, uint8_t sent_address)
{
    const struct chrontel_board *const board = &recorder->start_up->request->board;
    const uint8_t address = sent_address % CHRONTEL_REGISTER_COUNT;
    struct chrontel_override bits = {.address = address};

    if (info_of(recorder->start_up->request->chip).page_count == 1) {
        bits.mask = recorder->start_up->plan.registers.mask[address];
        bits.value = recorder->start_up->plan.registers.value[address];
    }
    for (size_t index = 0; index < board->override_count; index++) {
        bits.mask |= board->overrides[index].address == address ? board->overrides[index].mask : 0;
    }
    return bits;
}

static const struct step *latest_step_for(const struct sequence *sequence, uint8_t address)
{
    for (size_t index = sequence->count; index > 0; index--) {
        if (sequence->steps[index - 1].address == address) {
            return &sequence->steps[index - 1];
        }
    }
    return NULL;
}

static int32_t record_write(struct recorder *recorder, uint8_t device, const uint8_t bytes[2])
{
    struct sequence *const sequence = recorder->sequence;
    const struct step *const latest = latest_step_for(sequence, bytes[0]);
    const bool was_assumed = recorder->assumed[bytes[0]];
    int32_t result = 0;

    /* The library writes what it has read, which the assumption may have done for it. */
    recorder->assumed[bytes[0]] = false;
    if (was_assumed && latest != NULL && latest->value == bytes[1]) {
        recorder->just_assumed = false;
        return 0;
    }
    /* A write takes the place of an assumption about the same register just before it. */
    if (!recorder->just_assumed || sequence->steps[sequence->count - 1].address != bytes[0]) {
        if (sequence->count == MAX_STEPS) {
            return CHRONTEL_BUS_FAULT;
        }
        sequence->steps[sequence->count++] = (struct step){.address = bytes[0]};
    }
    sequence->steps[sequence->count - 1].value = bytes[1];
    recorder->just_assumed = false;
    for (size_t index = 0; index < CHIP_COUNT && result == 0; index++) {
        const struct chrontel_bus *const bus = &recorder->chips[index].bus;

        result = bus->transfer(bus->context, device, bytes, 2, NULL, 0);
    }
    return result;
}

static int32_t record_read(struct recorder *recorder, uint8_t device, uint8_t address,
                           uint8_t *value)
{
    const struct chrontel_override planned = planned_bits(recorder, address);
    uint8_t ever_set = 0;
    uint8_t always_set = UINT8_MAX;

    for (size_t index = 0; index < CHIP_COUNT; index++) {
        const struct chrontel_bus *const bus = &recorder->chips[index].bus;
        const int32_t result = bus->transfer(bus->context, device, &address, 1, value, 1);

        if (result != 0) {
            return result;
        }
        ever_set |= *value;
        always_set &= *value;
    }

    const uint8_t unknown = ever_set ^ always_set;

    *value = always_set;
    /* Opening reads only to check the ID, and a poll only to see a status. */
    if (unknown == 0 || !recorder->opened || recorder->last_wait_us != 0) {
        return 0;
    }
    *value |= planned.value & unknown;

    const uint8_t bytes[2] = {address, *value};
    const int32_t result = record_write(recorder, device, bytes);

    recorder->sequence->steps[recorder->sequence->count - 1].assumed =
        unknown & (uint8_t)~planned.mask;
    recorder->just_assumed = true;
    recorder->assumed[address] = true;
    return result;
}

static int32_t transfer(void *context, uint8_t device, const uint8_t *tx, size_t tx_len,
                        uint8_t *rx, size_t rx_len)
{
    struct recorder *const recorder = context;
    const struct sequence *const sequence = recorder->sequence;
    int32_t result = CHRONTEL_BUS_FAULT;

    if (tx_len == 2 && rx_len == 0) {
        result = record_write(recorder, device, tx);
    } else if (tx_len == 1 && rx_len == 1) {
        if (recorder->last_wait_us != 0 && recorder->poll == NULL) {
            recorder->poll = &recorder->sequence->steps[sequence->count - 1];
            recorder->poll_start_us = recorder->chips[0].time_us - recorder->poll->wait_us;
        }
        result = record_read(recorder, device, tx[0], rx);
    }
    recorder->last_wait_us = 0;
    return result;
}

static void delay_us(void *context, uint32_t microseconds)
{
    struct recorder *const recorder = context;

    if (recorder->sequence->count != 0) {
        recorder->sequence->steps[recorder->sequence->count - 1].wait_us += microseconds;
        recorder->last_wait_us = microseconds;
        recorder->just_assumed = false;
    }
    for (size_t index = 0; index < CHIP_COUNT; index++) {
        recorder->chips[index].bus.delay_us(recorder->chips[index].bus.context, microseconds);
    }
}

/* When the library gives up on a chip that never gets ready. */
static uint32_t time_of_giving_up_us(const struct recorder *recorder)
{
    struct chrontel_device device;
    struct chrontel_sim sim;

    simulate_chip(recorder->start_up, &sim, 0);
    make_never_ready(&sim);
    return start_chip(recorder->start_up, &device, &sim.bus) == CHRONTEL_ERROR_TIMEOUT ? sim.time_us
                                                                                       : 0;
}

static void warn_of_assumptions(const struct recorder *recorder)
{
    const struct sequence *const sequence = recorder->sequence;

    for (const struct step *step = sequence->steps; step < sequence->steps + sequence->count;
         step++) {
        if (step->assumed != 0) {
            print_warning(
                "register 0x%02x: bits 0x%02x have no known reset value, and are written as 0x%02x",
                step->address % CHRONTEL_REGISTER_COUNT, step->assumed,
                step->value & step->assumed);
        }
    }
    if (recorder->start_up->plan.report.output == CHRONTEL_OUTPUT_LVDS) {
        print_warning(
            "a fixed sequence can't check or retry the PLL's lock before it enables the panel");
    }
}

bool record_sequence(const struct start_up *start_up, struct sequence *sequence)
{
    struct recorder recorder = {.bus = {.transfer = transfer,
                                        .delay_us = delay_us,
                                        .context = &recorder,
                                        .max_transfer = 2},
                                .start_up = start_up,
                                .sequence = sequence};
    struct chrontel_device device;

    sequence->count = 0;
    for (uint32_t index = 0; index < CHIP_COUNT; index++) {
        simulate_chip(start_up, &recorder.chips[index], index);
    }

    enum chrontel_status status = open_chip(start_up, &device, &recorder.bus);

    recorder.opened = true;
    if (status == CHRONTEL_OK) {
        status = show_picture(start_up, &device);
    }
    if (status != CHRONTEL_OK) {
        print_refusal(start_up->request->chip, status, chrontel_last_cause(&device));
        print_hint("the sequence comes from a simulated chip, and that did not start");
        return false;
    }

    const uint32_t end_us = time_of_giving_up_us(&recorder);

    if (recorder.poll != NULL && end_us > recorder.poll_start_us + recorder.poll->wait_us) {
        recorder.poll->wait_us = end_us - recorder.poll_start_us;
        recorder.poll->polled = true;
    }
    warn_of_assumptions(&recorder);
    return true;
}
