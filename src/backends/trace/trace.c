/* SPDX-License-Identifier: MIT */
#include "chrontel/backends/trace.h"

/* The library moves at most 32 bytes at once. Bytes beyond that are shown as "...". */
#define MAX_BYTES_SHOWN 32U
#define CHARS_PER_BYTE  5U
#define LINE_SIZE       (MAX_BYTES_SHOWN * CHARS_PER_BYTE + 48U)

struct line {
    size_t length;
    char text[LINE_SIZE];
};

static void put_char(struct line *line, char character)
{
    if (line->length < LINE_SIZE - 1U) {
        line->text[line->length++] = character;
    }
}

static void put_text(struct line *line, const char *text)
{
    for (; *text != '\0'; text++) {
        put_char(line, *text);
    }
}

static void put_decimal(struct line *line, uint32_t value)
{
    uint32_t place = 1;

    while (value / place >= 10U) {
        place *= 10U;
    }
    for (; place != 0; place /= 10U) {
        put_char(line, (char)('0' + value / place % 10U));
    }
}

static void put_hex(struct line *line, uint8_t value)
{
    static const char digits[] = "0123456789abcdef";

    put_text(line, "0x");
    put_char(line, digits[value >> 4]);
    put_char(line, digits[value & 0x0FU]);
}

static void put_bytes(struct line *line, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count && i < MAX_BYTES_SHOWN; i++) {
        put_char(line, ' ');
        put_hex(line, bytes[i]);
    }
    if (count > MAX_BYTES_SHOWN) {
        put_text(line, " ...");
    }
}

static void put_message(struct line *line, const char *direction, size_t count, uint8_t address)
{
    put_text(line, direction);
    put_decimal(line, (uint32_t)count);
    put_char(line, '@');
    put_hex(line, address);
}

static void put_error(struct line *line, int32_t result)
{
    put_text(line, "   # error: ");
    if (result == CHRONTEL_BUS_NO_ANSWER) {
        put_text(line, "no answer");
    } else if (result == CHRONTEL_BUS_TIMEOUT) {
        put_text(line, "timeout");
    } else if (result == CHRONTEL_BUS_FAULT) {
        put_text(line, "bus fault");
    } else {
        put_text(line, result < 0 ? "bus fault -" : "bus fault ");
        put_decimal(line, result < 0 ? 0U - (uint32_t)result : (uint32_t)result);
    }
}

static void print_line(const struct chrontel_trace *trace, struct line *line)
{
    line->text[line->length] = '\0';
    trace->print(trace->context, line->text);
}

static int32_t trace_transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                              uint8_t *rx, size_t rx_len)
{
    const struct chrontel_trace *trace = context;
    struct line line;
    int32_t result = 0;

    /* Described first, since the read may overwrite what was sent. */
    line.length = 0;
    put_message(&line, "w", tx_len, address);
    put_bytes(&line, tx, tx_len);
    if (rx_len != 0) {
        put_message(&line, " r", rx_len, address);
    }
    result = trace->inner->transfer(trace->inner->context, address, tx, tx_len, rx, rx_len);
    if (result != 0) {
        put_error(&line, result);
    } else if (rx_len != 0) {
        put_text(&line, "   #");
        put_bytes(&line, rx, rx_len);
    }
    print_line(trace, &line);
    return result;
}

static void trace_delay(void *context, uint32_t microseconds)
{
    const struct chrontel_trace *trace = context;
    struct line line;

    line.length = 0;
    put_text(&line, "delay ");
    put_decimal(&line, microseconds);
    put_text(&line, " us");
    print_line(trace, &line);
    trace->inner->delay_us(trace->inner->context, microseconds);
}

static void trace_lock(void *context)
{
    const struct chrontel_trace *trace = context;

    trace->inner->lock(trace->inner->context);
}

static void trace_unlock(void *context)
{
    const struct chrontel_trace *trace = context;

    trace->inner->unlock(trace->inner->context);
}

void chrontel_trace_init(struct chrontel_trace *trace, const struct chrontel_bus *inner,
                         void (*print)(void *context, const char *line), void *context)
{
    if (trace == NULL) {
        return;
    }
    *trace = (struct chrontel_trace){.inner = inner, .print = print, .context = context};
    if (inner == NULL || print == NULL) {
        return;
    }
    /* What the inner bus lacks stays missing, so that the library judges both alike. */
    trace->bus.transfer = inner->transfer != NULL ? trace_transfer : NULL;
    trace->bus.delay_us = inner->delay_us != NULL ? trace_delay : NULL;
    trace->bus.lock = inner->lock != NULL ? trace_lock : NULL;
    trace->bus.unlock = inner->unlock != NULL ? trace_unlock : NULL;
    trace->bus.context = trace;
    trace->bus.max_transfer = inner->max_transfer;
}
