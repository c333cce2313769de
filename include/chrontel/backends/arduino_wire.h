/* SPDX-License-Identifier: MIT */
/** @file
 *  A bus on Arduino's Wire library. It is for C++, as Wire is; in C this header declares nothing.
 */
#ifndef CHRONTEL_BACKENDS_ARDUINO_WIRE_H
#define CHRONTEL_BACKENDS_ARDUINO_WIRE_H

#include <stdint.h>

#include "../bus.h"
#include "../status.h"

#ifdef __cplusplus

#ifdef ARDUINO
#include <Wire.h> /* Some cores make TwoWire an alias, which can't be declared ahead. */
#else
class TwoWire;
#endif

/** An Arduino bus. It must not move after chrontel_arduino_wire_init(). */
struct chrontel_arduino_wire {
    struct chrontel_bus bus; /**< Give this to the library. */
    /** The code of endTransmission() at the latest failure; 0 if there was none. Wire gives no code
     *  for a read, so a failed read counts as 5 if it timed out, as 2 if no byte came, and as 4 if
     *  too few came. */
    int32_t last_error;
    /** @cond PRIVATE */
    TwoWire *wire;
    /** @endcond */
};

/** Makes the bus. A transfer that would not fit Wire's 32-byte buffer fails before it starts. On a
 *  core that has a timeout flag, each read clears it, so that the backend can tell whether that
 *  read timed out.
 *
 *  @param port The backend.
 *  @param wire Such as `&Wire`, after begin(). On AVR, call setWireTimeout() too, or a stuck bus
 *              hangs inside Wire.
 *  @return #CHRONTEL_OK, or bad argument. */
enum chrontel_status chrontel_arduino_wire_init(struct chrontel_arduino_wire *port, TwoWire *wire);

#endif

#endif
