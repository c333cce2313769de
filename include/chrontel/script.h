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

/** The first byte of a step, for programs that make or read scripts. Writes, bursts and skips have
 * a count added. A step below #CHRONTEL_SCRIPT_SKIP_IF takes two bytes more than its count, and
 * every other takes four. */
enum chrontel_script_step {
    /** 0: ends with #CHRONTEL_ERROR_WRONG_CHIP. It takes the place of a write of no values. */
    CHRONTEL_SCRIPT_WRONG_CHIP = 0x00,
    /** 0: ends with #CHRONTEL_ERROR_TIMEOUT. It takes the place of a burst of no values. */
    CHRONTEL_SCRIPT_TIMEOUT = 0x20,
    /** Register, values: writes consecutive registers, each in a transfer of its own. */
    CHRONTEL_SCRIPT_WRITE = 0x00,
    /** Register, values: the same, in as few transfers as the bus allows. */
    CHRONTEL_SCRIPT_BURST = 0x20,
    /** Register, mask, value: reads, and skips `count` steps if the masked bits are the value's. */
    CHRONTEL_SCRIPT_SKIP_IF = 0x40,
    /** Register, mask, value: reads, and skips `count` steps if they are not. */
    CHRONTEL_SCRIPT_SKIP_UNLESS = 0x60,
    /** Register, mask, 0: the same, with the byte that was last read for the value. */
    CHRONTEL_SCRIPT_SKIP_UNLESS_SAME = 0x80,
    /** Register, mask, value: reads, and if the masked bits are not the value's, makes them so. */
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
 *  @return #CHRONTEL_OK, wrong chip, timeout if the chip did not get ready, the bus's error, or bad
 *          argument for a bad bus or a script that is cut short, damaged or of unknown version. */
enum chrontel_status chrontel_play(const struct chrontel_bus *bus, const uint8_t *script,
                                   size_t size, size_t *failed_at);

#ifdef __cplusplus
}
#endif

#endif
