/* SPDX-License-Identifier: MIT */
/* What the readers of captures share: they note the messages, and the encoder's are played. */
#ifndef CHRONTELCTL_READ_CAPTURE_H
#define CHRONTELCTL_READ_CAPTURE_H

#include "read.h"

enum delivery {
    DELIVERED,
    REFUSED, /* What was not acknowledged is gone from the message. */
    UNCERTAIN,
    REPEATED /* The next message tells of the same write. */
};

/* A write to an address that may be the encoder's. */
struct message {
    struct span bus;
    uint32_t line;
    uint32_t address;
    enum delivery delivery;
    size_t earlier; /* The number of the message before it in one transfer, or 0. */
    uint32_t place; /* Within that transfer, from 0. */
    size_t answers; /* The ACKs and NACKs so far, with that of the address. */
    size_t count;
    uint8_t bytes[MAX_MESSAGE];
};

struct capture {
    struct reader *reader;
    struct message *messages;
    size_t count;
    struct name_index in_hand; /* From a bus to the number of its open message, from 1. */
    bool has_wide_addresses;   /* They include the direction bit. */
};

/* Ends the bus's open message, and opens another if this is a write that may matter. */
bool capture_address(struct capture *capture, struct span bus, uint32_t line, uint32_t address,
                     bool is_read);
bool capture_stop(struct capture *capture, struct span bus);
struct message *open_message(const struct capture *capture, struct span bus); /* Or NULL. */

/* These two take NULL for a message, and then do nothing. */
bool capture_byte(struct capture *capture, struct message *message, uint32_t line, uint32_t byte);
void capture_nack(struct message *message);

/* Plays the encoder's messages if all was read, and frees the capture. */
bool finish_capture(struct capture *capture, bool was_read);

/* A number as Saleae's software writes it: 0x76, 118, 0b  0111  0110 or v (0x76). */
bool read_saleae_number(struct reader *reader, uint32_t line, struct span text, uint32_t *value);

#endif
