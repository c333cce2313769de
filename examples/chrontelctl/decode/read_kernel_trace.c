/* SPDX-License-Identifier: MIT */
/* Linux's i2c and smbus trace events:
 *   i2c_write: i2c-1 #0 a=076 f=0000 l=2 [49-c0]
 *   i2c_result: i2c-1 n=1 ret=1
 *   smbus_write: i2c-1 a=076 f=0000 c=49 BYTE_DATA l=1 [c0]
 *   smbus_result: i2c-1 a=076 f=0000 c=49 BYTE_DATA wr res=0 */
#include <string.h>

#include "read_capture.h"

#define FLAG_TEN_BITS 0x0010U
#define FLAG_NO_START 0x4000U
/* Linux's numbers, whatever system reads the trace. */
#define NO_SUCH_ADDRESS 6U   /* ENXIO */
#define REMOTE_ERROR    121U /* EREMOTEIO: a NACK of the address or of any byte. */
#define SMBUS_PLACE     UINT32_MAX

struct event {
    uint32_t line;
    struct span bus;
    struct span fields;
};

static bool find_event(struct span line, const char *name, struct event *event)
{
    if (!skip_past(&line, name)) {
        return false;
    }
    event->bus = take_word(&line);
    event->fields = line;
    return span_starts(event->bus, "i2c-");
}

bool is_kernel_event(struct span line)
{
    struct event event;

    return find_event(line, "i2c_write:", &event) || find_event(line, "smbus_write:", &event);
}

static bool find_field(const struct event *event, const char *label, uint32_t base, uint32_t *value)
{
    struct span rest = event->fields;

    return skip_past(&rest, label) && span_to_number(take_word(&rest), base, value);
}

static bool fail_event(const struct capture *capture, const struct event *event)
{
    return read_fail(capture->reader, event->line, "this event is not as the kernel prints it");
}

static bool read_bytes(struct capture *capture, const struct event *event, size_t skipped)
{
    struct message *const message = open_message(capture, event->bus);
    struct span rest = event->fields;
    uint32_t length = 0;
    uint32_t count = 0;

    if (message == NULL) {
        return true;
    }
    if (!find_field(event, " l=", 10, &length) || !skip_past(&rest, "[") || !span_has(rest, "]")) {
        return fail_event(capture, event);
    }
    for (struct span list = take_cell(&rest, ']'); list.length > 0; count++) {
        const struct span digits = take_cell(&list, '-');
        uint32_t byte = 0;

        if (digits.length != 2 || !span_to_number(digits, 16, &byte)) {
            return fail_event(capture, event);
        }
        if (count >= skipped && !capture_byte(capture, message, event->line, byte)) {
            return false;
        }
    }
    return count == length ||
           read_fail(capture->reader, event->line,
                     "this write has %u bytes, but the trace shows %u; the kernel's limit is 64",
                     (unsigned)length, (unsigned)count);
}

/* A transfer's messages stay chained to its bus until the result tells what became of them. */
static bool read_i2c_message(struct capture *capture, const struct event *event, bool is_read)
{
    const size_t before = find_name(&capture->in_hand, event->bus);
    uint32_t place = 0;
    uint32_t address = 0;
    uint32_t flags = 0;

    if (!find_field(event, " #", 10, &place) || !find_field(event, " a=", 16, &address) ||
        !find_field(event, " f=", 16, &flags)) {
        return fail_event(capture, event);
    }

    struct message *const open = open_message(capture, event->bus);

    if (!is_read && (flags & FLAG_NO_START) != 0 && open != NULL && open->place + 1 == place) {
        open->place = place;
        return read_bytes(capture, event, 0);
    }
    if (is_read || (flags & FLAG_TEN_BITS) != 0 || address > 0x7F ||
        !is_encoder_address(capture->reader, address)) {
        return place > 0 || capture_stop(capture, event->bus);
    }
    if (!capture_address(capture, event->bus, event->line, address, false) ||
        !read_bytes(capture, event, 0)) {
        return false;
    }

    struct message *const message = open_message(capture, event->bus);
    struct message *const earlier = before != 0 ? &capture->messages[before - 1] : NULL;

    message->place = place;
    message->earlier = place > 0 ? before : 0;
    /* An adapter without SMBus commands reports each of them again as a message. */
    if (earlier != NULL && earlier->place == SMBUS_PLACE && earlier->count == message->count &&
        memcmp(earlier->bytes, message->bytes, message->count) == 0) {
        earlier->delivery = REPEATED;
    }
    return true;
}

static bool read_smbus_write(struct capture *capture, const struct event *event)
{
    uint32_t address = 0;
    uint32_t command = 0;

    if (!find_field(event, " a=", 16, &address) || !find_field(event, " c=", 16, &command)) {
        return fail_event(capture, event);
    }
    if (!capture_address(capture, event->bus, event->line, address > 0x7F ? 0 : address, false)) {
        return false;
    }

    struct message *const message = open_message(capture, event->bus);

    if (message != NULL) {
        message->place = SMBUS_PLACE;
    }
    /* The length of an I2C block is in the event, but not on the wire. */
    return capture_byte(capture, message, event->line, command) &&
           read_bytes(capture, event, span_has(event->fields, "i2c_block") ? 1 : 0);
}

static bool read_result(struct capture *capture, const struct event *event, bool is_smbus)
{
    uint32_t messages = 1;
    uint32_t result = 0;
    const bool failed = find_field(event, is_smbus ? " res=-" : " ret=-", 10, &result);

    if ((!failed && !find_field(event, is_smbus ? " res=" : " ret=", 10, &result)) ||
        (!is_smbus && !find_field(event, " n=", 10, &messages))) {
        return fail_event(capture, event);
    }
    for (struct message *message = open_message(capture, event->bus); message != NULL;) {
        const bool is_unanswered =
            messages == 1 &&
            (result == NO_SUCH_ADDRESS || (result == REMOTE_ERROR && message->count <= 2));

        if (failed ? is_unanswered : !is_smbus && message->place >= result) {
            message->delivery = REFUSED;
            message->count = 0;
        } else if (failed) {
            message->delivery = UNCERTAIN;
        }
        message = message->earlier != 0 ? &capture->messages[message->earlier - 1] : NULL;
    }
    return capture_stop(capture, event->bus);
}

static bool read_line(struct capture *capture, uint32_t line, struct span text)
{
    struct event event = {.line = line};
    struct span rest = text;

    if (span_starts(take_word(&rest), "#")) {
        return true;
    }
    if (span_has(text, "[lost ") || span_has(text, "events dropped]")) {
        return read_fail(capture->reader, line,
                         "the kernel lost events here; raise buffer_size_kb and trace again");
    }
    if (find_event(text, "i2c_write:", &event)) {
        return read_i2c_message(capture, &event, false);
    }
    if (find_event(text, "i2c_read:", &event)) {
        return read_i2c_message(capture, &event, true);
    }
    if (find_event(text, "smbus_write:", &event)) {
        return read_smbus_write(capture, &event);
    }
    if (find_event(text, "smbus_read:", &event)) {
        return capture_stop(capture, event.bus);
    }
    if (find_event(text, "i2c_result:", &event)) {
        return read_result(capture, &event, false);
    }
    return !find_event(text, "smbus_result:", &event) || read_result(capture, &event, true);
}

bool read_kernel_trace(struct reader *reader, const char *text)
{
    struct capture capture = {.reader = reader};
    bool done = true;

    for (uint32_t line = 1; done && *text != '\0'; line++) {
        done = read_line(&capture, line, take_line(&text));
    }
    return finish_capture(&capture, done);
}
