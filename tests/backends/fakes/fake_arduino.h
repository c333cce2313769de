/* SPDX-License-Identifier: MIT */
/* The Arduino backend on a fake Wire, for tests that are written in C. */
#ifndef FAKE_ARDUINO_BACKEND_H
#define FAKE_ARDUINO_BACKEND_H

#include <stddef.h>
#include <stdint.h>

#include "chrontel/bus.h"
#include "chrontel/status.h"

#ifdef __cplusplus
extern "C" {
#endif

extern size_t fake_wire_write_limit; /* The bytes that write() takes. */
extern size_t fake_wire_read_limit;  /* The bytes that requestFrom() gets. */
extern bool fake_wire_read_times_out;
extern bool fake_wire_is_vague; /* As arduino-pico: a refused write is 4, unless it is empty. */
extern bool fake_wire_defers;   /* As ESP32: a write with no STOP succeeds, and its read fails. */

const struct chrontel_bus *fake_arduino_open(void);
int32_t fake_arduino_last_error(void);
enum chrontel_status fake_arduino_open_without_port(void);
enum chrontel_status fake_arduino_open_without_wire(void);

#ifdef __cplusplus
}
#endif

#endif
