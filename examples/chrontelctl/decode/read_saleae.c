/* SPDX-License-Identifier: MIT */
/* The CSV files of Saleae's I2C analyser. Logic 1 has a row for each data byte, with the number of
 * its packet; Logic 2 has one for each start, address, data byte and stop. */
#include <stdlib.h>

#include "read_capture.h"

#define MAX_CELLS 64U

enum column {
    TIME,
    PACKET,
    NAME,
    TYPE,
    ADDRESS,
    DATA,
    DIRECTION,
    ACK,
    COLUMN_COUNT
};

struct header {
    char separator;
    enum column columns[MAX_CELLS];
    bool has[COLUMN_COUNT + 1];
};

struct table {
    struct capture capture;
    struct header header;
    struct span previous[COLUMN_COUNT + 1];
    bool numbers_packets; /* The packet's number has changed at least once. */
    double byte_time;     /* Between the first two bytes of the open message. */
    uint32_t pause_line;  /* Of a byte that came late enough to be in another transfer. */
};

static enum column column_named(struct span name)
{
    static const char *const names[COLUMN_COUNT] = {[NAME] = "name",
                                                    [TYPE] = "type",
                                                    [ADDRESS] = "address",
                                                    [DATA] = "data",
                                                    [DIRECTION] = "read read/write",
                                                    [ACK] = "ack ack/nak ack/nack"};

    for (enum column column = NAME; column < COLUMN_COUNT; column++) {
        if (span_is_any(name, names[column])) {
            return column;
        }
    }
    if (span_is(name, "packet id")) {
        return PACKET;
    }
    return span_starts(name, "time") ? TIME : COLUMN_COUNT;
}

static bool parse_header(struct span line, struct header *header)
{
    *header = (struct header){.separator = span_has(line, ";") ? ';' : ','};
    for (size_t i = 0; i < MAX_CELLS; i++) {
        header->columns[i] =
            line.length > 0 ? column_named(take_cell(&line, header->separator)) : COLUMN_COUNT;
        header->has[header->columns[i]] = true;
    }
    return header->has[ADDRESS] && header->has[DATA] && header->has[DIRECTION] &&
           (header->has[PACKET] || header->has[TYPE]);
}

bool is_saleae_header(struct span line)
{
    struct header header;

    return span_has(line, "address") && parse_header(line, &header);
}

static bool read_answer(struct table *table, uint32_t line, const struct span *cells)
{
    struct message *const message = open_message(&table->capture, cells[NAME]);

    if (message == NULL || !table->header.has[ACK] || span_is_any(cells[ACK], "ack true")) {
        return true;
    }
    if (!span_is_any(cells[ACK], "nak nack false")) {
        return read_fail(
            table->capture.reader, line,
            "this byte has neither ACK nor NAK, so what reached the chip is not known");
    }
    capture_nack(message);
    return true;
}

static bool read_address(struct table *table, uint32_t line, const struct span *cells)
{
    uint32_t address = 0;

    if (!span_is_any(cells[DIRECTION], "read write true false")) {
        return read_fail(table->capture.reader, line, "this row is neither a read nor a write");
    }
    return read_saleae_number(table->capture.reader, line, cells[ADDRESS], &address) &&
           capture_address(&table->capture, cells[NAME], line, address,
                           span_is_any(cells[DIRECTION], "read true"));
}

static bool read_data(struct table *table, uint32_t line, const struct span *cells)
{
    struct message *const message = open_message(&table->capture, cells[NAME]);
    uint32_t byte = 0;

    return message == NULL ||
           (read_saleae_number(table->capture.reader, line, cells[DATA], &byte) &&
            capture_byte(&table->capture, message, line, byte));
}

static bool read_frame(struct table *table, uint32_t line, const struct span *cells)
{
    if (span_is(cells[TYPE], "address")) {
        return read_address(table, line, cells) && read_answer(table, line, cells);
    }
    if (span_is(cells[TYPE], "data")) {
        return read_data(table, line, cells) && read_answer(table, line, cells);
    }
    if (span_is_any(cells[TYPE], "start stop")) {
        return capture_stop(&table->capture, cells[NAME]);
    }
    /* Other analysers have other types, but no address. */
    return cells[TYPE].length == 0 ||
           (cells[ADDRESS].length == 0 && open_message(&table->capture, cells[NAME]) == NULL) ||
           read_fail(table->capture.reader, line, "\"%.*s\" is not start, address, data or stop",
                     QUOTED(cells[TYPE]));
}

static double seconds_of(struct span cell)
{
    char digits[48];

    snprintf(digits, sizeof digits, "%.*s", QUOTED(cell));
    for (char *digit = digits; *digit != '\0'; digit++) {
        *digit = (char)(*digit == ',' ? '.' : *digit);
    }
    return strtod(digits, NULL);
}

/* Some releases number no packets. A new transfer then shows only by the time that its address
 * takes, which is too like a pause to be trusted. */
static void watch_pace(struct table *table, uint32_t line, const struct span *cells)
{
    const struct message *const message = open_message(&table->capture, cells[NAME]);
    const double gap = seconds_of(cells[TIME]) - seconds_of(table->previous[TIME]);

    if (message != NULL && message->count == 1) {
        table->byte_time = gap;
    } else if (message != NULL && message->count > 1 && table->pause_line == 0 &&
               (gap > 1.5 * table->byte_time || 1.5 * gap < table->byte_time || gap <= 0)) {
        table->pause_line = line;
    }
}

static bool read_packet_row(struct table *table, uint32_t line, const struct span *cells)
{
    const struct span *const previous = table->previous;
    const bool is_same_packet = spans_equal(cells[PACKET], previous[PACKET]);

    if (cells[ADDRESS].length == 0 && cells[DATA].length == 0) {
        return true;
    }
    table->numbers_packets =
        table->numbers_packets ||
        (!is_same_packet && cells[PACKET].length > 0 && previous[PACKET].length > 0);
    /* An address has a row of its own, without data, only if nothing answered it. */
    if (cells[ADDRESS].length > 0 &&
        (!is_same_packet || cells[DATA].length == 0 || previous[DATA].length == 0 ||
         !spans_equal(cells[ADDRESS], previous[ADDRESS]) ||
         !spans_equal(cells[DIRECTION], previous[DIRECTION])) &&
        !read_address(table, line, cells)) {
        return false;
    }
    watch_pace(table, line, cells);
    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        table->previous[column] = cells[column];
    }
    return (cells[DATA].length == 0 || read_data(table, line, cells)) &&
           read_answer(table, line, cells);
}

static bool read_row(struct table *table, uint32_t line, struct span text)
{
    struct span cells[COLUMN_COUNT + 1];

    if (is_saleae_header(text)) {
        return parse_header(text, &table->header);
    }
    if (!table->header.has[ADDRESS] || span_starts(text, "#")) {
        return true;
    }
    for (size_t column = 0; column < LENGTH(cells); column++) {
        cells[column] = (struct span){text.start, 0};
    }
    for (size_t i = 0; i < MAX_CELLS && text.length > 0; i++) {
        cells[table->header.columns[i]] = take_cell(&text, table->header.separator);
    }
    return (table->header.has[TYPE] ? read_frame : read_packet_row)(table, line, cells);
}

bool read_saleae(struct reader *reader, const char *text)
{
    struct table table = {.capture = {.reader = reader}};
    bool done = true;

    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        table.previous[column] = span_of("");
    }
    for (uint32_t line = 1; done && *text != '\0'; line++) {
        done = read_row(&table, line, take_line(&text));
    }
    if (done && table.pause_line != 0 && !table.numbers_packets) {
        done = read_fail(reader, table.pause_line,
                         "the packets are not numbered, so a transfer may or may not start here; "
                         "export Logic 2's data table, which has each start and stop");
    }
    return finish_capture(&table.capture, done);
}
