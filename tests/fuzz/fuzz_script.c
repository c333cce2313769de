/* SPDX-License-Identifier: MIT */
/* No script makes the player read out of bounds, break the bus's contract, or send anything before
 * it calls the script bad. The first two bytes set the bus up, and the rest is the script. */
#include <chrontel/script.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A script may repeat 65,535 times, which would only slow the search down. */
#define MOST_CALLS 300

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

struct watcher {
    size_t longest_write;
    uint8_t answer;
    size_t transfers;
    size_t delays;
    bool locked;
};

static void require(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "%s\n", what);
        abort();
    }
}

static int32_t transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                        uint8_t *rx, size_t rx_len)
{
    struct watcher *const watcher = context;

    require(watcher->locked && address <= 0x7F, "no lock, or an 8-bit address");
    require(watcher->transfers++ <= MOST_CALLS, "a transfer after a failed one");
    require(rx_len == 0 ? tx_len >= 2 && tx_len <= watcher->longest_write
                        : tx_len == 1 && rx_len == 1,
            "a transfer of the wrong length");
    for (size_t index = 0; index < tx_len; index++) {
        watcher->answer = (uint8_t)(watcher->answer * 5 + tx[index]);
    }
    if (rx_len != 0) {
        *rx = watcher->answer;
    }
    return watcher->transfers > MOST_CALLS ? CHRONTEL_BUS_FAULT : 0;
}

static void delay_us(void *context, uint32_t microseconds)
{
    (void)microseconds;
    ((struct watcher *)context)->delays++;
}

static void toggle_lock(void *context)
{
    struct watcher *const watcher = context;

    watcher->locked = !watcher->locked;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 3) {
        return 0;
    }

    const size_t limit = data[0] % 64U;
    struct watcher watcher = {.longest_write = limit == 0 || limit > 32 ? 32 : limit,
                              .answer = data[1]};
    const struct chrontel_bus bus = {transfer, delay_us, &watcher, limit, toggle_lock, toggle_lock};
    const size_t length = size - 2;
    uint8_t *const script = malloc(length);
    size_t failed_at = SIZE_MAX;

    require(script != NULL, "no memory");
    memcpy(script, data + 2, length);
    /* Otherwise few mutations would get past the header. */
    if (data[0] < 0xC0 && length >= CHRONTEL_SCRIPT_HEADER_SIZE) {
        script[0] = CHRONTEL_SCRIPT_VERSION;
        script[2] = (uint8_t)length;
        script[3] = (uint8_t)(length >> 8);
    }

    const enum chrontel_status status = chrontel_play(&bus, script, length, &failed_at);

    require(!watcher.locked && failed_at < length, "the lock is held, or failed_at is outside");
    require(status != CHRONTEL_ERROR_BAD_ARGUMENT || watcher.transfers + watcher.delays == 0,
            "a bad script was begun");
    require((status == CHRONTEL_ERROR_BUS_FAULT) == (watcher.transfers > MOST_CALLS),
            "a failed transfer was lost");
    free(script);
    return 0;
}
