/* SPDX-License-Identifier: MIT */
/** @file
 *  Start-up scripts: one board and one mode, planned when the firmware is built.
 *
 *  `chrontelctl plan --emit script` makes a script, and docs/scripts.md gives its format. The
 *  player is src/core/script.c. It needs only this header, bus.h, status.h and types.h.
 */
#ifndef CHRONTEL_SCRIPT_H
#define CHRONTEL_SCRIPT_H

#include "bus.h"
#include "status.h"
#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A script's first byte: the version of its format. Later releases go on playing version 1. */
#define CHRONTEL_SCRIPT_VERSION 1
/** The bytes before the first step: the version, the 7-bit address, and the script's whole size
 *  with its low byte first. */
#define CHRONTEL_SCRIPT_HEADER_SIZE 4
/** The bits of a step's first byte that hold its count, in the steps that have one. */
#define CHRONTEL_SCRIPT_COUNT_MASK 0x1F

/** The first byte of a step, for programs that make or read scripts. For a write, a burst or a
 *  skip, a count is added to this byte. A step whose first byte is below #CHRONTEL_SCRIPT_SKIP_IF
 *  is its count plus two bytes long, and every other step is four bytes long. Each comment below
 *  starts with the bytes that follow the first. */
enum chrontel_script_step {
    /** A zero: ends with #CHRONTEL_ERROR_WRONG_CHIP. Its code is that of a write of count 0. */
    CHRONTEL_SCRIPT_WRONG_CHIP = 0x00,
    /** A zero: ends with #CHRONTEL_ERROR_TIMEOUT. Its code is that of a burst of count 0. */
    CHRONTEL_SCRIPT_TIMEOUT = 0x20,
    /** Register, values: writes consecutive registers, each in a transfer of its own. */
    CHRONTEL_SCRIPT_WRITE = 0x00,
    /** Register, values: writes consecutive registers, in as few transfers as the bus allows. */
    CHRONTEL_SCRIPT_BURST = 0x20,
    /** Register, mask, value: reads, and skips `count` steps if the masked bits equal the value. */
    CHRONTEL_SCRIPT_SKIP_IF = 0x40,
    /** Register, mask, value: reads, and skips `count` steps if the masked bits differ from the
     *  value. */
    CHRONTEL_SCRIPT_SKIP_UNLESS = 0x60,
    /** Register, mask, 0: reads, and skips `count` steps if the masked bits differ from those of
     *  the byte that was read before. */
    CHRONTEL_SCRIPT_SKIP_UNLESS_SAME = 0x80,
    /** Register, mask, value: reads, and sets the masked bits to the value if they differ from
     *  it. */
    CHRONTEL_SCRIPT_MODIFY = 0xA0,
    /** Factor, 16-bit number: waits for their product in microseconds. */
    CHRONTEL_SCRIPT_WAIT = 0xA1,
    /** Step, 16-bit number: goes back to that step, counted from 0, unless the script has gone back
     *  that number of times in all. */
    CHRONTEL_SCRIPT_REPEAT = 0xA2
};

/** Starts a chip from a script, whether it has just got power or is running already. It needs no
 *  device and no chip, since the script holds the address, the ID and every register.
 *
 *  The whole script is checked before anything is sent. The bus's lock is held for the whole call,
 *  and no write is longer than its chrontel_bus::max_transfer. The first failed transfer ends the
 *  call; to recover, play the script again. Start the host's timing first, unless the encoder is
 *  the clock master.
 *
 *  @param bus       The bus.
 *  @param script    The script, in memory that a plain pointer can read.
 *  @param size      Its exact size in bytes.
 *  @param failed_at Optional: gets the offset of the step that failed, which is 0 for a bad bus or
 *                   header. It has no meaning after a success.
 *  @return #CHRONTEL_OK; wrong chip; timeout if the chip did not get ready; the bus's error; or bad
 *          argument for a bad bus or a script that is cut short, damaged or of unknown version. */
enum chrontel_status chrontel_play(const struct chrontel_bus *bus, const uint8_t *script,
                                   size_t size, size_t *failed_at);

#ifdef __cplusplus
}
#endif

#endif
