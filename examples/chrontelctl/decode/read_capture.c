/* SPDX-License-Identifier: MIT */
/* From the messages on a bus to the writes that reached the encoder. */
#include "read_capture.h"

#include <stdlib.h>
#include <string.h>

struct message *open_message(const struct capture *capture, struct span bus)
{
    const size_t number = find_name(&capture->in_hand, bus);

    return number > 0 ? &capture->messages[number - 1] : NULL;
}

bool capture_stop(struct capture *capture, struct span bus)
{
    return set_name(capture->reader, &capture->in_hand, bus, 0);
}

bool capture_address(struct capture *capture, struct span bus, uint32_t line, uint32_t address,
                     bool is_read)
{
    capture->has_wide_addresses = capture->has_wide_addresses || address > 0x7F;
    if (is_read || !is_encoder_address(capture->reader, address)) {
        return capture_stop(capture, bus);
    }

    struct message *const messages =
        with_room(capture->reader, capture->messages, capture->count, sizeof *messages);

    if (messages == NULL) {
        return false;
    }
    capture->messages = messages;
    messages[capture->count++] = (struct message){.bus = bus, .line = line, .address = address};
    return set_name(capture->reader, &capture->in_hand, bus, capture->count);
}

bool capture_byte(struct capture *capture, struct message *message, uint32_t line, uint32_t byte)
{
    if (message == NULL || message->delivery != DELIVERED) {
        return true;
    }
    if (byte > 0xFF) {
        return read_fail(capture->reader, line, "%u is not a byte", (unsigned)byte);
    }
    if (message->count == MAX_MESSAGE) {
        return read_fail_length(capture->reader, line);
    }
    message->bytes[message->count++] = (uint8_t)byte;
    return true;
}

void capture_nack(struct message *message)
{
    if (message != NULL && message->delivery == DELIVERED) {
        message->count -= message->count > 0 ? 1 : 0;
        message->delivery = REFUSED;
    }
}

/* Among 8-bit addresses, 0x76 is the device at 0x3b. Gives 0 for another device. */
static uint32_t encoder_of(const struct capture *capture, const struct message *message)
{
    const uint32_t address = message->address >> (capture->has_wide_addresses ? 1 : 0);
    const uint8_t given = capture->reader->address;

    return (given != 0 ? address == given : is_encoder_address(capture->reader, address)) ? address
                                                                                          : 0;
}

static bool is_same_write(const struct message *one, const struct message *other)
{
    return one->address == other->address && spans_equal(one->bus, other->bus) &&
           one->count == other->count && memcmp(one->bytes, other->bytes, one->count) == 0;
}

static bool check_target(const struct capture *capture, const struct message *first,
                         const struct message *message)
{
    if (first->address != message->address) {
        return read_fail(capture->reader, message->line,
                         "this writes to another address than line %u; add --addr 0x%02x or "
                         "--addr 0x%02x",
                         (unsigned)first->line, (unsigned)encoder_of(capture, first),
                         (unsigned)encoder_of(capture, message));
    }
    return spans_equal(first->bus, message->bus) ||
           read_fail(capture->reader, message->line,
                     "this writes on \"%.*s\", and line %u on \"%.*s\"; keep one bus's lines",
                     QUOTED(message->bus), (unsigned)first->line, QUOTED(first->bus));
}

/* A message that nothing answered is worth a word only at the address that is read. */
static void mention_refusals(const struct capture *capture, const struct message *first)
{
    for (size_t i = 0; i < capture->count; i++) {
        const struct message *const message = &capture->messages[i];

        if (message->delivery == REFUSED && message->address == first->address) {
            read_caveat(capture->reader, "what was not acknowledged is left out, first on line %u",
                        (unsigned)message->line);
            return;
        }
    }
}

static bool play(const struct capture *capture)
{
    struct reader *const reader = capture->reader;
    const struct message *first = NULL;

    for (size_t i = 0; i < capture->count; i++) {
        const struct message *const message = &capture->messages[i];
        const bool is_sent_again = i + 1 < capture->count && message[1].delivery != REFUSED &&
                                   is_same_write(message, message + 1);

        if (message->count < 2 || encoder_of(capture, message) == 0 ||
            message->delivery == REPEATED || (message->delivery == UNCERTAIN && is_sent_again)) {
            continue;
        }
        if (message->delivery == UNCERTAIN) {
            return read_fail(reader, message->line,
                             "this transfer failed, so what reached the chip is not known");
        }
        first = first != NULL ? first : message;
        if (!check_target(capture, first, message) ||
            !replay_write(reader, message->line, message->bytes, message->count)) {
            return false;
        }
    }
    if (first != NULL) {
        note_device(reader, first->address);
        mention_refusals(capture, first);
        return true;
    }
    read_fail(reader, 0, "no write in this capture was acknowledged at address ");
    return reader->address != 0 ? read_fail_more(reader, "0x%02x", (unsigned)reader->address)
                                : read_fail_more(reader, "0x75 or 0x76; --addr names another");
}

bool finish_capture(struct capture *capture, bool was_read)
{
    const bool done = was_read && play(capture);

    free(capture->messages);
    free(capture->in_hand.entries);
    return done;
}

bool read_saleae_number(struct reader *reader, uint32_t line, struct span text, uint32_t *value)
{
    struct span digits = text;
    uint32_t bits = 0;

    if (skip_past(&digits, "(0x")) {
        if (span_to_number(take_cell(&digits, ')'), 16, value)) {
            return true;
        }
    } else if (text.length > 0 && text.start[0] >= '0' && text.start[0] <= '9' &&
               span_to_any_literal(text, value, &bits)) {
        return true;
    }
    return read_fail(reader, line, "\"%.*s\" is not a number; export the capture in hexadecimal",
                     QUOTED(text));
}
