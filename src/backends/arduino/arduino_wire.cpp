/* SPDX-License-Identifier: MIT */
#include "chrontel/backends/arduino_wire.h"

/* PlatformIO compiles this file for every framework. */
#if defined(ARDUINO)
#define HAS_ARDUINO
#elif defined(__has_include)
#if __has_include(<Wire.h>)
#define HAS_ARDUINO
#endif
#endif

#ifdef HAS_ARDUINO

#include <Arduino.h>
#include <Wire.h>

namespace
{

const size_t wire_buffer_size = 32;
const uint32_t longest_spin_us = 10000; /* delayMicroseconds() overflows a little above this. */
const uint32_t us_per_ms = 1000;

/* The results of endTransmission(). */
enum wire_code : uint8_t {
    wire_ok = 0,
    wire_too_long = 1,
    wire_address_nack = 2,
    wire_data_nack = 3,
    wire_other_error = 4,
    wire_timeout = 5
};

#ifdef ARDUINO_ARCH_MEGAAVR
const uint8_t refused_address = wire_data_nack; /* It has one code for both. */
#else
const uint8_t refused_address = wire_address_nack;
#endif

/* Reads and clears the core's note of a timeout, under AVR's names or arduino-pico's. No macro
 * tells which a core has, so the compiler picks: with a 0, it prefers an overload that takes an
 * int. */
template <class Port>
auto take_timeout_flag(Port &wire, int /*preferred*/) -> decltype(wire.getWireTimeoutFlag())
{
    const bool flag = wire.getWireTimeoutFlag();
    wire.clearWireTimeoutFlag();
    return flag;
}

template <class Port>
auto take_timeout_flag(Port &wire, int /*preferred*/) -> decltype(wire.getTimeoutFlag())
{
    const bool flag = wire.getTimeoutFlag();
    wire.clearTimeoutFlag();
    return flag;
}

template <class Port> bool take_timeout_flag(Port & /*wire*/, long /*fallback*/)
{
    return false;
}

/* The address alone, as a bus scanner sends it. Cores that have no code of its own for a missing
 * chip in other transfers do tell it here. */
uint8_t call_address(TwoWire &wire, uint8_t address)
{
    wire.beginTransmission(address);
    const uint8_t code = wire.endTransmission(true);
    return code == refused_address ? uint8_t{wire_address_nack} : code;
}

uint8_t receive(TwoWire &wire, uint8_t address, uint8_t *rx, uint8_t count)
{
    take_timeout_flag(wire, 0);
    /* With these two types, no core's overloads are ambiguous. */
    const size_t received = wire.requestFrom(address, size_t{count});
    if (received == count) {
        for (uint8_t i = 0; i < count; i++) {
            rx[i] = static_cast<uint8_t>(wire.read());
        }
        return wire_ok;
    }
    if (take_timeout_flag(wire, 0)) {
        return wire_timeout;
    }
    if (received != 0) {
        return wire_other_error;
    }
    /* Some cores put the write off until now, so this is where a missing chip or a held bus shows.
     */
    const uint8_t code = call_address(wire, address);
    return code == wire_ok ? uint8_t{wire_address_nack} : code;
}

uint8_t exchange(TwoWire &wire, uint8_t address, const uint8_t *tx, size_t tx_len, uint8_t *rx,
                 size_t rx_len)
{
    /* AVR's Wire would drop the excess and report success. */
    if (tx_len > wire_buffer_size || rx_len > wire_buffer_size) {
        return wire_too_long;
    }
    const bool send_stop = rx_len == 0;
    wire.beginTransmission(address);
    const size_t queued = wire.write(tx, tx_len);
    const uint8_t code = wire.endTransmission(send_stop);
    if (code != wire_ok) {
        return code;
    }
    if (queued != tx_len) {
        return wire_too_long;
    }
    return send_stop ? code : receive(wire, address, rx, static_cast<uint8_t>(rx_len));
}

int32_t wire_transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len, uint8_t *rx,
                      size_t rx_len)
{
    auto *port = static_cast<chrontel_arduino_wire *>(context);
    const uint8_t code = exchange(*port->wire, address, tx, tx_len, rx, rx_len);

    if (code != wire_ok) {
        port->last_error = code;
    }
    const bool is_vague = code == wire_data_nack || code == wire_other_error;
    if ((is_vague ? call_address(*port->wire, address) : code) == wire_address_nack) {
        return CHRONTEL_BUS_NO_ANSWER;
    }
    return code == wire_timeout ? CHRONTEL_BUS_TIMEOUT : code;
}

/* Either call may count a unit that has already begun, so each gets one more. */
void wire_delay(void * /*context*/, uint32_t microseconds)
{
    if (microseconds <= longest_spin_us) {
        delayMicroseconds(static_cast<unsigned int>(microseconds + 1));
    } else {
        const uint32_t milliseconds = (microseconds - 1) / us_per_ms + 1;
        delay(milliseconds + 1);
    }
}

} // namespace

chrontel_status chrontel_arduino_wire_init(chrontel_arduino_wire *port, TwoWire *wire)
{
    if (port == nullptr || wire == nullptr) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    *port = chrontel_arduino_wire();
    port->bus.transfer = wire_transfer;
    port->bus.delay_us = wire_delay;
    port->bus.context = port;
    port->bus.max_transfer = wire_buffer_size;
    port->wire = wire;
    return CHRONTEL_OK;
}

#endif
