/* SPDX-License-Identifier: MIT */
/* The Arduino backend on the real Wire library. simavr's EEPROM is the slave. */
#include <Arduino.h>
#include <Wire.h>
#include <avr/sleep.h>

#include "chrontel/backends/arduino_wire.h"
#include "platforms/shared/bus_checks.h"

static chrontel_arduino_wire port;

static const char *check_buffer_limit()
{
    uint8_t bytes[33] = {FIRST_CELL};

    if (port.bus.max_transfer != BUFFER_LENGTH) {
        return "the limit is not Wire's";
    }
    if (port.bus.transfer(&port, MEMORY_ADDRESS, bytes, 33, nullptr, 0) == 0 ||
        port.bus.transfer(&port, MEMORY_ADDRESS, bytes, 1, bytes, 33) == 0) {
        return "33 bytes seemed to fit";
    }
    return port.bus.transfer(&port, MEMORY_ADDRESS, bytes, 1, bytes, 32) == 0 ? nullptr
                                                                              : "32 did not fit";
}

/* A third of the time of a long read is enough for its register byte, and not for the answer. */
static const char *check_read_timeout()
{
    uint8_t bytes[32] = {FIRST_CELL};
    const uint32_t start_us = micros();

    port.bus.transfer(&port, MEMORY_ADDRESS, bytes, 1, bytes, sizeof bytes);
    Wire.setWireTimeout((micros() - start_us) / 3, true);
    if (port.bus.transfer(&port, MEMORY_ADDRESS, bytes, 1, bytes, 1) != 0) {
        return "a short read timed out";
    }
    const int32_t result = port.bus.transfer(&port, MEMORY_ADDRESS, bytes, 1, bytes, sizeof bytes);
    return result == CHRONTEL_BUS_TIMEOUT ? nullptr : "a read that timed out was not a timeout";
}

/* Timer 1 counts the emulator's cycles, and has no part in the core's delays. */
static const char *check_delays()
{
    const uint32_t delays_us[] = {1, 2, 5, 999, 1000, 10000, 10001, 16384, 30000};

    TCCR1A = 0;
    TCCR1B = _BV(CS11); /* Two counts a microsecond. */
    for (const uint32_t delay_us : delays_us) {
        const uint16_t start = TCNT1;
        port.bus.delay_us(&port, delay_us);
        const uint16_t counts = TCNT1 - start;
        if (counts < 2 * delay_us) {
            return "a delay was short";
        }
    }
    return nullptr;
}

static const char *check_all()
{
    /* simavr answers a missing address with the status of a refused byte, so Wire says 3, not 2. */
    const int32_t data_nack = 3;
    const char *problem = check_every_length(&port.bus);

    problem = problem != nullptr ? problem : check_buffer_limit();
    problem = problem != nullptr ? problem : check_empty_address(&port.bus, data_nack);
    problem = problem != nullptr ? problem : check_delays();
    problem = problem != nullptr ? problem : check_library(&port.bus);
    return problem != nullptr ? problem : check_read_timeout();
}

void setup()
{
    Wire.begin();
    Wire.setWireTimeout();
    const char *problem =
        chrontel_arduino_wire_init(&port, &Wire) == CHRONTEL_OK ? check_all() : "init failed";

    /* The runner prints what is written to this spare register. */
    for (const char *text = problem != nullptr ? problem : "PASS"; *text != '\0'; text++) {
        GPIOR0 = *text;
    }
}

/* Sleep with interrupts off ends simavr. */
void loop()
{
    cli();
    sleep_mode();
}
