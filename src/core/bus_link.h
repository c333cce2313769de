/* SPDX-License-Identifier: MIT */
/* Transfers to and from one chip, which bypass the cache.
 *
 * The first error of a call sticks in the device, and every later transfer and wait does nothing.
 * So a sequence reads as a plain list of steps, no failed read can feed a write, and the error
 * reaches the caller. */
#ifndef CHRONTEL_CORE_BUS_LINK_H
#define CHRONTEL_CORE_BUS_LINK_H

#include "driver.h"

/* The register byte included. */
#define CHRONTEL_MAX_TRANSFER 32U

static inline bool chrontel_failed(const struct chrontel_device *device)
{
    return device->status != CHRONTEL_OK;
}

/* Does nothing after an earlier error. */
void chrontel_fail(struct chrontel_device *device, enum chrontel_status status,
                   enum chrontel_cause cause);

void chrontel_wait_us(struct chrontel_device *device, uint32_t microseconds);

/* Sends the undo writes that an earlier call left pending. False after an error. */
bool chrontel_link_is_ready(struct chrontel_device *device);

/* `bytes` starts with a whole register byte. */
void chrontel_send_bytes(struct chrontel_device *device, const uint8_t *bytes, size_t length);

void chrontel_write_raw(struct chrontel_device *device, uint8_t address, uint8_t value);

/* Writes a register for a while, and notes the value that undoes it. These nest three deep at most.
 */
void chrontel_write_temporary(struct chrontel_device *device, uint8_t address, uint8_t value,
                              uint8_t undo_value);

/* Undoes all but the first `kept` temporary writes, even after an error, and tries more than once.
 * What still fails is left pending, and goes ahead of the next transfer of any later call. */
void chrontel_undo_writes(struct chrontel_device *device, size_t kept);

/* Leaves a write pending, unless others are. */
void chrontel_defer_write(struct chrontel_device *device, uint8_t address, uint8_t value);

/* 0 after an error. */
uint8_t chrontel_read_raw(struct chrontel_device *device, uint8_t address);

/* For a value that something depends on. 0xFF is also what a dead bus reads, so it is believed only
 * if the ID is still right. */
uint8_t chrontel_read_checked(struct chrontel_device *device, uint8_t address);

/* Waits and reads, until the flag is set. */
bool chrontel_poll_flag(struct chrontel_device *device, chrontel_field flag, uint32_t interval_us,
                        size_t tries);

/* Does nothing for page 0. Selecting any other is a temporary write. */
void chrontel_enter_page(struct chrontel_device *device, uint8_t page);

/* Reads a register on any page, and writes it if these bits differ. */
void chrontel_modify(struct chrontel_device *device, const struct chrontel_override *bits);

/* Only reads. Fails with "wrong chip" if there is no match. */
enum chrontel_match chrontel_identify(struct chrontel_device *device);

#endif
