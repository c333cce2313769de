/* SPDX-License-Identifier: MIT */
#include "spy_bus.h"

#include <string.h>

static void require(struct spy_bus *spy, bool kept, const char *misuse)
{
    if (!kept && spy->misuse == NULL) {
        spy->misuse = misuse;
    }
}

static void lock(void *context)
{
    struct spy_bus *spy = context;
    require(spy, !spy->locked, "the lock was taken twice");
    spy->locked = true;
    spy->traffic.locks++;
}

static void unlock(void *context)
{
    struct spy_bus *spy = context;
    require(spy, spy->locked, "the lock was released, but not held");
    spy->locked = false;
}

static void delay_us(void *context, uint32_t microseconds)
{
    struct spy_bus *spy = context;
    require(spy, spy->locked || spy->bus.lock == NULL, "a delay without the lock");
    spy->traffic.delay_us += microseconds;
    spy->sim->bus.delay_us(spy->sim->bus.context, microseconds);
}

static enum spy_fault_kind next_fault(struct spy_fault *fault)
{
    if (fault->after > 0) {
        fault->after--;
        return SPY_NO_FAULT;
    }
    if (fault->times == 0) {
        return SPY_NO_FAULT;
    }
    fault->times -= fault->times != SPY_FOR_EVER ? 1U : 0U;
    return fault->kind;
}

static int32_t deliver(struct spy_bus *spy, uint8_t address, struct spy_transfer *transfer)
{
    const struct chrontel_bus *chip = &spy->sim->bus;
    const enum spy_fault_kind kind = next_fault(&spy->fault);
    const uint8_t value = spy->fault.value;

    /* What a failed read leaves in the buffer is meant to do harm if it is used. */
    transfer->read_value = kind == SPY_STUCK ? value : 0xA5;
    switch (kind) {
    case SPY_NO_ANSWER:
        return CHRONTEL_BUS_NO_ANSWER;
    case SPY_TIMEOUT:
        return CHRONTEL_BUS_TIMEOUT;
    case SPY_STUCK:
        return 0;
    case SPY_CUT_OFF:
        chip->transfer(chip->context, address, transfer->tx,
                       value < transfer->tx_len ? value : transfer->tx_len, NULL, 0);
        return SPY_PLATFORM_ERROR;
    case SPY_BROWN_OUT:
        chrontel_sim_reset(spy->sim);
        break;
    default:
        break;
    }
    const int32_t result = chip->transfer(chip->context, address, transfer->tx, transfer->tx_len,
                                          &transfer->read_value, transfer->is_read ? 1 : 0);
    if (kind == SPY_FLIPPED) {
        transfer->read_value ^= value;
    }
    if (kind == SPY_BAD_READ && transfer->is_read) {
        transfer->read_value = value;
        return SPY_PLATFORM_ERROR;
    }
    return result;
}

static void watch(struct spy_bus *spy)
{
    struct chrontel_sim_picture picture;
    chrontel_sim_watch_tv(spy->sim, &picture);
    spy->traffic.dacs_seen |= picture.live_dacs;
    spy->traffic.lost_picture |= picture.problem != CHRONTEL_SIM_LOCKED;
    chrontel_sim_watch_panel(spy->sim, &picture);
    spy->traffic.lost_panel |= !picture.backlight;
}

static int32_t transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                        uint8_t *rx, size_t rx_len)
{
    struct spy_bus *spy = context;
    const size_t limit = spy->bus.max_transfer;
    const bool fits = tx_len >= 1 && tx_len <= SPY_LONGEST_WRITE && (limit == 0 || tx_len <= limit);
    const bool well_formed = rx_len == 0 || (rx_len == 1 && tx_len == 1);

    require(spy, spy->locked || spy->bus.lock == NULL, "a transfer without the lock");
    require(spy, fits, "a write that is empty, or longer than the limit");
    require(spy, well_formed, "a read that does not send one byte and take one");
    if (!fits || !well_formed) {
        return CHRONTEL_BUS_FAULT;
    }

    struct spy_transfer record = {
        .tx_len = (uint8_t)tx_len, .is_read = rx_len != 0, .at_us = spy->sim->time_us};
    memcpy(record.tx, tx, tx_len);
    const int32_t result = deliver(spy, address, &record);
    if (record.is_read) {
        rx[0] = record.read_value;
    }

    if (spy->traffic.transfers < SPY_LOG_SIZE) {
        spy->log[spy->traffic.transfers] = record;
    }
    spy->traffic.transfers++;
    spy->traffic.writes += tx_len > 1 ? 1U : 0U;
    spy->traffic.bytes += (uint32_t)(1 + tx_len + 2 * rx_len);
    spy->traffic.failures += result != 0 ? 1U : 0U;
    if (spy->watches) {
        watch(spy);
    }
    return result;
}

void spy_init(struct spy_bus *spy, struct chrontel_sim *sim)
{
    memset(spy, 0, sizeof *spy);
    spy->sim = sim;
    spy->bus = (struct chrontel_bus){
        .transfer = transfer, .delay_us = delay_us, .context = spy, .lock = lock, .unlock = unlock};
}

void spy_forget(struct spy_bus *spy)
{
    spy->traffic = (struct spy_traffic){0};
}
