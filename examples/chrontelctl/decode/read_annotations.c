/* SPDX-License-Identifier: MIT */
/* An analyser's annotations, one a line: sigrok's "i2c-1: Data write: 49", and the "0x49 + ACK" of
 * Saleae Logic 1's list of decoded protocols. */
#include <string.h>

#include "read_capture.h"

struct annotations {
    struct capture capture;
    bool has_address;
};

static bool parse_sigrok_byte(struct span line, const char *label, uint32_t *value)
{
    if (!skip_past(&line, label)) {
        return false;
    }

    struct span digits = take_word(&line);

    digits.length -= digits.length > 0 && digits.start[digits.length - 1] == '"' ? 1 : 0;
    return digits.length == 2 && span_to_number(digits, 16, value) && take_word(&line).length == 0;
}

bool is_annotation(struct span line)
{
    uint32_t value = 0;

    return parse_sigrok_byte(line, "address write:", &value) ||
           parse_sigrok_byte(line, "data write:", &value) ||
           (skip_past(&line, "setup write to [") && skip_past(&line, "] + "));
}

/* The decoder's instance, such as "i2c-1". */
static struct span bus_of(struct span line)
{
    const char *const start = line.start;

    return skip_past(&line, "i2c-") ? take_cell(&line, ':') : (struct span){start, 0};
}

/* What follows the last colon or comma. */
static struct span last_part(struct span line)
{
    size_t start = line.length;

    while (start > 0 && strchr(":,;", line.start[start - 1]) == NULL) {
        start--;
    }
    line = span_after(line, start);
    return take_cell(&line, ',');
}

static bool read_saleae_line(struct annotations *state, uint32_t line, struct span text)
{
    struct capture *const capture = &state->capture;
    const struct span bus = {text.start, 0};
    struct span rest = text;
    uint32_t value = 0;

    if (span_starts(text, "setup ") && skip_past(&rest, "[")) {
        state->has_address = true;
        rest.length -= rest.length > 5 ? strlen(" + ACK") : 0;
        rest.length -= rest.length > 0 ? 1 : 0;
        if (!read_saleae_number(capture->reader, line, rest, &value) ||
            !capture_address(capture, bus, line, value, span_starts(text, "setup read"))) {
            return false;
        }
    } else if (open_message(capture, bus) != NULL) {
        rest.length -= strlen(" + ACK");
        if (!read_saleae_number(capture->reader, line, rest, &value) ||
            !capture_byte(capture, open_message(capture, bus), line, value)) {
            return false;
        }
    }
    if (span_has(text, "+ nak")) {
        capture_nack(open_message(capture, bus));
    }
    return true;
}

static bool read_line(struct annotations *state, uint32_t line, struct span text)
{
    struct capture *const capture = &state->capture;
    const struct span bus = bus_of(text);
    const struct span last = last_part(text);
    struct span third = text;
    uint32_t value = 0;

    take_cell(&third, ',');
    take_cell(&third, ',');
    third = take_cell(&third, '\n');
    if (span_has(third, " + ack") || span_has(third, " + nak")) {
        return read_saleae_line(state, line, third);
    }

    const bool is_read = parse_sigrok_byte(text, "address read:", &value);

    if (is_read || parse_sigrok_byte(text, "address write:", &value)) {
        state->has_address = true;
        return capture_address(capture, bus, line, value, is_read);
    }
    if (parse_sigrok_byte(text, "data write:", &value)) {
        return capture_byte(capture, open_message(capture, bus), line, value);
    }
    if (span_has(text, " write:")) {
        return read_fail(capture->reader, line, "expected a byte as two hex digits");
    }
    /* If reads are not shown, the NACK that ends one follows the write's own acknowledgement. */
    if (span_is_any(last, "ack nack")) {
        struct message *const message = open_message(capture, bus);
        const bool is_awaited = message != NULL && message->answers <= message->count;

        if (is_awaited) {
            message->answers = message->count + 1;
        }
        if (is_awaited && span_is(last, "nack")) {
            capture_nack(message);
        }
        return true;
    }
    return !(span_is(last, "stop") || span_starts(last, "start") || span_has(text, "data read:")) ||
           capture_stop(capture, bus);
}

bool read_annotations(struct reader *reader, const char *text)
{
    struct annotations state = {.capture = {.reader = reader}};
    bool done = true;

    for (uint32_t line = 1; done && *text != '\0'; line++) {
        done = read_line(&state, line, take_line(&text));
    }
    if (done && !state.has_address) {
        done = read_fail(reader, 0,
                         "these annotations lack the addresses; give sigrok-cli -A i2c=addr-data");
    }
    return finish_capture(&state.capture, done);
}
