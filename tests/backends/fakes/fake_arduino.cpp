/* SPDX-License-Identifier: MIT */
#include "fake_arduino.h"

#include <Arduino.h>
#include <Wire.h>

#include "backends/model/target.h"
#include "chrontel/backends/arduino_wire.h"

size_t fake_wire_write_limit = 32;
size_t fake_wire_read_limit = 32;
bool fake_wire_read_times_out;
bool fake_wire_is_vague;
bool fake_wire_defers;

static TwoWire wire;
static chrontel_arduino_wire port;

void TwoWire::beginTransmission(uint8_t address)
{
    address_ = address;
    length_ = 0;
}

size_t TwoWire::write(const uint8_t *bytes, size_t count)
{
    size_t taken = 0;

    while (taken < count && length_ < fake_wire_write_limit) {
        buffer_[length_++] = bytes[taken++];
    }
    return taken;
}

uint8_t TwoWire::endTransmission(bool stop)
{
    if (fake_wire_defers && !stop) {
        return 0;
    }
    if (target.sdk_error != 0) {
        return static_cast<uint8_t>(target.sdk_error);
    }
    const int moved = target_send(address_, buffer_, length_, stop);
    if (moved == static_cast<int>(length_)) {
        return 0;
    }
    if (fake_wire_is_vague && length_ != 0) {
        return 4;
    }
    return moved < 0 ? 2 : 3;
}

size_t TwoWire::requestFrom(uint8_t address, size_t count)
{
    timed_out_ = timed_out_ || fake_wire_read_times_out;
    length_ = count < fake_wire_read_limit ? count : fake_wire_read_limit;
    position_ = 0;
    if (fake_wire_read_times_out || target.sdk_error != 0 ||
        target_receive(address, buffer_, length_) < 0) {
        length_ = 0;
    }
    return length_;
}

bool TwoWire::getWireTimeoutFlag() const
{
    return timed_out_;
}

void TwoWire::clearWireTimeoutFlag()
{
    timed_out_ = false;
}

int TwoWire::read()
{
    return position_ < length_ ? buffer_[position_++] : -1;
}

/* The worst of two cores: ESP32 counts ticks, and AVR multiplies by 4 in 16 bits. */
void delay(unsigned long milliseconds)
{
    target_sleep(target_time_to_tick(milliseconds, 1000000));
}

void delayMicroseconds(unsigned int microseconds)
{
    target_spin(target_time_to_tick(microseconds % 16384, 1000));
}

const chrontel_bus *fake_arduino_open()
{
    return chrontel_arduino_wire_init(&port, &wire) == CHRONTEL_OK ? &port.bus : nullptr;
}

int32_t fake_arduino_last_error()
{
    return port.last_error;
}

chrontel_status fake_arduino_open_without_port()
{
    return chrontel_arduino_wire_init(nullptr, &wire);
}

chrontel_status fake_arduino_open_without_wire()
{
    return chrontel_arduino_wire_init(&port, nullptr);
}
