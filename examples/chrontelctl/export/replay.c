/* SPDX-License-Identifier: MIT */
#include "replay.h"

struct listener {
    const struct chrontel_bus *chip;
    struct stand_in *stand_in;
    bool opened;
};

static int32_t listen_in(void *context, uint8_t device, const uint8_t *tx, size_t tx_len,
                         uint8_t *rx, size_t rx_len)
{
    const struct listener *const listener = context;
    struct stand_in *const stand_in = listener->stand_in;
    const int32_t result =
        listener->chip->transfer(listener->chip->context, device, tx, tx_len, rx, rx_len);

    if (rx_len != 0) {
        stand_in->values[tx[0]] = *rx != DEAD_BUS ? *rx : DEAD_BUS - 1;
        if (!listener->opened && stand_in->identity_count < LENGTH(stand_in->identity)) {
            stand_in->identity[stand_in->identity_count++] = tx[0];
        }
    }
    return result;
}

static void pass_delay_on(void *context, uint32_t microseconds)
{
    const struct listener *const listener = context;

    listener->chip->delay_us(listener->chip->context, microseconds);
}

enum chrontel_status make_stand_in(const struct start_up *start_up, struct chrontel_sim *sim,
                                   struct stand_in *stand_in)
{
    struct listener listener = {&sim->bus, stand_in, false};
    const struct chrontel_bus bus = {
        .transfer = listen_in, .delay_us = pass_delay_on, .context = &listener};
    struct chrontel_device device;

    *stand_in = (struct stand_in){0};

    enum chrontel_status status = open_chip(start_up, &device, &bus);
    const struct stand_in opened = *stand_in;

    listener.opened = true;
    status = status == CHRONTEL_OK ? show_picture(start_up, &device) : status;
    /* A register of the second page may have the address of an ID. */
    for (size_t index = 0; index < opened.identity_count; index++) {
        stand_in->values[opened.identity[index]] = opened.values[opened.identity[index]];
    }
    return status;
}

struct dictation {
    const struct stand_in *stand_in;
    const struct answers *answers;
    struct trace *trace;
    size_t reads;
    size_t rechecked; /* How far the library has got with the ID, after reading DEAD_BUS. */
};

static int32_t note(struct dictation *dictation, struct event event)
{
    struct trace *const trace = dictation->trace;

    dictation->rechecked = SIZE_MAX;
    if (trace->count == MAX_EVENTS - 1) {
        return CHRONTEL_BUS_FAULT;
    }
    if (dictation->reads >= dictation->answers->count) {
        trace->events[trace->count++] = event;
    }
    return 0;
}

/* The library believes DEAD_BUS only if the ID still reads right. That detour is left out. */
static int32_t answer(struct dictation *dictation, uint8_t address, uint8_t *value)
{
    const struct stand_in *const stand_in = dictation->stand_in;

    *value = stand_in->values[address];
    if (dictation->rechecked < stand_in->identity_count &&
        stand_in->identity[dictation->rechecked] == address) {
        dictation->rechecked++;
        return 0;
    }

    const int32_t result = note(dictation, (struct event){EVENT_READ, address, 0});

    if (dictation->reads < dictation->answers->count) {
        *value = dictation->answers->values[dictation->reads];
        dictation->rechecked = *value == DEAD_BUS ? 0 : SIZE_MAX;
    }
    dictation->reads++;
    return result;
}

static int32_t dictate(void *context, uint8_t device, const uint8_t *tx, size_t tx_len, uint8_t *rx,
                       size_t rx_len)
{
    (void)device;
    if (tx_len == 1 && rx_len == 1) {
        return answer(context, tx[0], rx);
    }
    return tx_len == 2 && rx_len == 0 ? note(context, (struct event){EVENT_WRITE, tx[0], tx[1]})
                                      : CHRONTEL_BUS_FAULT;
}

static void note_delay(void *context, uint32_t microseconds)
{
    note(context, (struct event){EVENT_WAIT, 0, microseconds});
}

void replay(const struct start_up *start_up, const struct stand_in *stand_in,
            const struct answers *answers, struct trace *trace)
{
    struct dictation dictation = {stand_in, answers, trace, 0, SIZE_MAX};
    const struct chrontel_bus bus = {
        .transfer = dictate, .delay_us = note_delay, .context = &dictation, .max_transfer = 2};
    struct chrontel_device device;

    trace->count = 0;
    trace->opening = MAX_EVENTS;

    enum chrontel_status status = open_chip(start_up, &device, &bus);

    if (status == CHRONTEL_OK) {
        trace->opening = trace->count;
        status = show_picture(start_up, &device);
    }
    trace->events[trace->count++] = (struct event){EVENT_END, 0, (uint32_t)status};
}

struct burst_finder {
    const struct stand_in *stand_in;
    const struct trace *singles;
    uint8_t register_count;
    struct bursts *bursts;
};

/* Whether a transfer is single writes run together, which is no burst. */
static bool is_pairs(const struct trace *singles, const uint8_t *tx, size_t tx_len)
{
    size_t matched = 0;

    for (size_t index = 0; index < singles->count && matched + 1 < tx_len; index++) {
        const struct event *const event = &singles->events[index];

        if (event->kind == EVENT_WRITE && event->address == tx[matched] &&
            event->value == tx[matched + 1]) {
            matched += 2;
        }
    }
    return matched == tx_len;
}

static int32_t note_burst(void *context, uint8_t device, const uint8_t *tx, size_t tx_len,
                          uint8_t *rx, size_t rx_len)
{
    const struct burst_finder *const finder = context;

    (void)device;
    if (rx_len != 0) {
        *rx = finder->stand_in->values[tx[0]];
    } else if (!is_pairs(finder->singles, tx, tx_len)) {
        /* A single write may have other flag bits. */
        for (size_t single = tx[0] % finder->register_count; single < BYTE_VALUES;
             single += finder->register_count) {
            for (size_t offset = 0; offset + 2 < tx_len && single + offset < BYTE_VALUES;
                 offset++) {
                finder->bursts->goes_on[single + offset] = true;
                finder->bursts->first_byte[single + offset] = (uint8_t)(tx[0] + offset);
            }
        }
    }
    return 0;
}

static void ignore_delay(void *context, uint32_t microseconds)
{
    (void)context;
    (void)microseconds;
}

void find_bursts(const struct start_up *start_up, const struct stand_in *stand_in,
                 struct bursts *bursts)
{
    static const struct answers none;
    struct trace singles;
    struct burst_finder finder = {stand_in, &singles,
                                  info_of(start_up->request->chip).register_count, bursts};
    const struct chrontel_bus bus = {
        .transfer = note_burst, .delay_us = ignore_delay, .context = &finder};
    struct chrontel_device device;

    *bursts = (struct bursts){0};
    replay(start_up, stand_in, &none, &singles);
    start_chip(start_up, &device, &bus);
}
