/* SPDX-License-Identifier: MIT */
/** @file
 *  The port: how the library reaches the I2C bus, waits and locks.
 */
#ifndef CHRONTEL_BUS_H
#define CHRONTEL_BUS_H

#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A transfer's result when the address was not acknowledged: #CHRONTEL_ERROR_NO_ANSWER. */
#define CHRONTEL_BUS_NO_ANSWER INT32_C(-0x7C01)
/** A transfer's result when it ran out of time: #CHRONTEL_ERROR_TIMEOUT. */
#define CHRONTEL_BUS_TIMEOUT INT32_C(-0x7C02)
/** A transfer's result for any other fault, where the platform has no code of its own. */
#define CHRONTEL_BUS_FAULT INT32_C(-0x7C03)

/** The callbacks of one I2C bus. Several devices may share it. */
struct chrontel_bus {
    /** Makes one transaction with a 7-bit address: sends `tx`, then, if `rx_len` is not 0, a
     *  repeated START and a read into `rx`. `tx_len` is at least 1; for a read, `tx_len` and
     *  `rx_len` are both 1.
     *
     *  Returns 0 if all bytes moved, #CHRONTEL_BUS_NO_ANSWER if the address was not acknowledged,
     *  or #CHRONTEL_BUS_TIMEOUT if time ran out. Any other value, such as the platform's own error
     *  code, is a #CHRONTEL_ERROR_BUS_FAULT. */
    int32_t (*transfer)(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                        uint8_t *rx, size_t rx_len);
    /** Waits for at least this long. It may sleep. */
    void (*delay_us)(void *context, uint32_t microseconds);
    /** Passed to every callback. */
    void *context;
    /** The most bytes that one write can carry, the register byte included: 2 or more.
     *  0 means 32, which is also the most that the library sends. */
    size_t max_transfer;
    /** Optional; needed when threads share a device. It is taken once for a whole library call,
     *  delays included, and never recursively. It must not be the lock that #transfer or your I2C
     *  driver takes, or the call deadlocks. */
    void (*lock)(void *context);
    /** Undoes #lock. Give both or neither. */
    void (*unlock)(void *context);
};

#ifdef __cplusplus
}
#endif

#endif
