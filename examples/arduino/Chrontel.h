/* SPDX-License-Identifier: MIT */
/* What a sketch includes. The Arduino IDE finds a library only by a header at the top of src/. */
#ifndef CHRONTEL_ARDUINO_H
#define CHRONTEL_ARDUINO_H

#include "chrontel/backends/arduino_wire.h"
#include "chrontel/chrontel.h"
#include "chrontel/script.h"

#endif
