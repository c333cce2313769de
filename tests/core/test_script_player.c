/* SPDX-License-Identifier: MIT */
/* The player, on scripts that are written from the table in docs/scripts.md. */
#include <chrontel/script.h>
#include <criterion/criterion.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static char events[512];
static uint8_t registers[256];
static int32_t result;
static size_t failed_at;

static void note(const char *format, ...)
{
    const size_t length = strlen(events);
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(events + length, sizeof events - length, format, arguments);
    va_end(arguments);
}

static int32_t transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                        uint8_t *rx, size_t rx_len)
{
    (void)context;
    cr_assert_eq(address, 0x76);
    cr_assert_eq(rx != NULL, rx_len != 0);
    for (size_t index = 0; index < tx_len; index++) {
        note("%02x", tx[index]);
    }
    note(rx != NULL ? "? " : " ");
    if (rx != NULL) {
        *rx = registers[tx[0]];
    }
    return result;
}

static void delay_us(void *context, uint32_t microseconds)
{
    (void)context;
    note("%luus ", (unsigned long)microseconds);
}

static void lock(void *context)
{
    (void)context;
    note("[");
}

static void unlock(void *context)
{
    (void)context;
    note("]");
}

static struct chrontel_bus bus = {.transfer = transfer, .delay_us = delay_us};

static enum chrontel_status play(const uint8_t *steps, size_t size)
{
    uint8_t script[64] = {1, 0x76, (uint8_t)(size + 4), 0};

    memcpy(&script[4], steps, size);
    events[0] = '\0';
    return chrontel_play(&bus, script, size + 4, &failed_at);
}

#define PLAY(...) play((const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

static void expect(enum chrontel_status status, enum chrontel_status wanted, const char *traffic)
{
    cr_expect_eq(status, wanted, "status %d after: %s", status, events);
    cr_expect_str_eq(events, traffic);
}

Test(script_player, a_burst_is_cut_to_the_bus_and_a_write_never_bursts)
{
    expect(PLAY(0x02, 0x10, 1, 2), CHRONTEL_OK, "1001 1102 ");
    expect(PLAY(0x25, 0xC7, 1, 2, 3, 4, 5), CHRONTEL_OK, "c70102030405 ");
    bus.max_transfer = 3;
    expect(PLAY(0x25, 0xC7, 1, 2, 3, 4, 5), CHRONTEL_OK, "c70102 c90304 cb05 ");
    bus.max_transfer = 2;
    expect(PLAY(0x23, 0x07, 1, 2, 3), CHRONTEL_OK, "0701 0802 0903 ");
}

Test(script_player, a_modification_keeps_the_other_bits_and_writes_only_a_change)
{
    registers[5] = 0xA5;
    expect(PLAY(0xA0, 5, 0x0F, 0xF3), CHRONTEL_OK, "05? 05a3 ");
    expect(PLAY(0xA0, 5, 0x0F, 0x05), CHRONTEL_OK, "05? ");
}

Test(script_player, tests_skip_whole_steps)
{
    registers[5] = registers[6] = 0xA5;
    expect(PLAY(0x41, 5, 0xF0, 0xA0, 0x00, 0, 0x01, 9, 1), CHRONTEL_OK, "05? 0901 ");
    expect(PLAY(0x41, 5, 0xF0, 0xB0, 0x00, 0, 0x01, 9, 1), CHRONTEL_ERROR_WRONG_CHIP, "05? ");
    cr_expect_eq(failed_at, 8);
    expect(PLAY(0x61, 5, 0xF0, 0xB0, 0x00, 0), CHRONTEL_OK, "05? ");
    expect(PLAY(0x61, 5, 0xF0, 0xA0, 0x00, 0), CHRONTEL_ERROR_WRONG_CHIP, "05? ");
    expect(PLAY(0x40, 5, 0, 0, 0x81, 7, 0xFF, 0, 0x00, 0), CHRONTEL_OK, "05? 07? ");
    expect(PLAY(0x40, 5, 0, 0, 0x81, 6, 0xFF, 0, 0x00, 0), CHRONTEL_ERROR_WRONG_CHIP, "05? 06? ");
}

Test(script_player, a_poll_has_its_bound_and_loops_share_one_count)
{
    expect(PLAY(0x01, 9, 1, 0xA1, 1, 7, 0, 0x42, 5, 1, 1, 0xA2, 1, 2, 0, 0x20, 0),
           CHRONTEL_ERROR_TIMEOUT, "0901 7us 05? 7us 05? 7us 05? ");
    cr_expect_eq(failed_at, 19);
    expect(PLAY(0x01, 8, 1, 0xA2, 0, 1, 0, 0x01, 9, 1, 0xA2, 2, 3, 0), CHRONTEL_OK,
           "0801 0801 0901 0901 0901 ");
    expect(PLAY(0xA1, 255, 255, 255), CHRONTEL_OK, "16711425us ");
}

Test(script_player, a_failed_transfer_ends_it_under_the_lock_and_feeds_no_write)
{
    bus.lock = lock;
    bus.unlock = unlock;
    expect(PLAY(0xA1, 1, 7, 0, 0x01, 9, 1), CHRONTEL_OK, "[7us 0901 ]");
    result = CHRONTEL_BUS_NO_ANSWER;
    expect(PLAY(0xA0, 5, 1, 1), CHRONTEL_ERROR_NO_ANSWER, "[05? ]");
    result = CHRONTEL_BUS_TIMEOUT;
    expect(PLAY(0x02, 5, 1, 1), CHRONTEL_ERROR_TIMEOUT, "[0501 ]");
    result = 1;
    expect(PLAY(0xA1, 1, 7, 0, 0x01, 9, 1, 0xA1, 1, 7, 0), CHRONTEL_ERROR_BUS_FAULT, "[7us 0901 ]");
    cr_expect_eq(failed_at, 8);
}

Test(script_player, a_bad_step_anywhere_means_that_nothing_is_sent)
{
    expect(PLAY(0x01, 9, 1, 0x02, 9, 1), CHRONTEL_ERROR_BAD_ARGUMENT, "");
    cr_expect_eq(failed_at, 7);
    expect(PLAY(0x01, 9, 1, 0x00, 0, 0xA1, 1, 7), CHRONTEL_ERROR_BAD_ARGUMENT, "");
    for (uint32_t code = 0xA3; code <= 0xFF; code++) {
        expect(PLAY(0x01, 9, 1, (uint8_t)code, 0, 0, 0), CHRONTEL_ERROR_BAD_ARGUMENT, "");
    }
}

Test(script_player, a_bad_header_or_bus_means_that_nothing_is_sent)
{
    static const uint8_t good[] = {1, 0x76, 7, 0, 0x01, 9, 1};
    static const uint8_t changes[][2] = {{0, 0}, {0, 2}, {1, 0xEC}, {2, 4}, {3, 1}};
    const struct chrontel_bus buses[] = {
        {.delay_us = delay_us},
        {.transfer = transfer},
        {.transfer = transfer, .delay_us = delay_us, .max_transfer = 1},
        {.transfer = transfer, .delay_us = delay_us, .lock = lock},
        {.transfer = transfer, .delay_us = delay_us, .unlock = unlock},
    };

    for (size_t index = 0; index < 5; index++) {
        uint8_t script[sizeof good];

        memcpy(script, good, sizeof good);
        script[changes[index][0]] = changes[index][1];
        failed_at = 1;
        expect(chrontel_play(&bus, script, sizeof good, &failed_at), CHRONTEL_ERROR_BAD_ARGUMENT,
               "");
        cr_expect_eq(failed_at, 0);
        expect(chrontel_play(&buses[index], good, sizeof good, NULL), CHRONTEL_ERROR_BAD_ARGUMENT,
               "");
    }
    expect(chrontel_play(NULL, good, sizeof good, NULL), CHRONTEL_ERROR_BAD_ARGUMENT, "");
    expect(chrontel_play(&bus, NULL, sizeof good, NULL), CHRONTEL_ERROR_BAD_ARGUMENT, "");
    expect(chrontel_play(&bus, good, sizeof good, NULL), CHRONTEL_OK, "0901 ");
}
