/* SPDX-License-Identifier: MIT */
/* A fake of the Arduino header, with megaAVR's overloads and AVR's timeout flag. */
#ifndef FAKE_WIRE_H
#define FAKE_WIRE_H

#include <stddef.h>
#include <stdint.h>

class TwoWire
{
  public:
    void beginTransmission(uint8_t address);
    size_t write(const uint8_t *bytes, size_t count);
    uint8_t endTransmission(bool stop);
    size_t requestFrom(uint8_t address, size_t count);
    size_t requestFrom(int address, int count);
    int read();
    bool getWireTimeoutFlag() const;
    void clearWireTimeoutFlag();

  private:
    uint8_t address_ = 0;
    uint8_t buffer_[32] = {};
    size_t length_ = 0;
    size_t position_ = 0;
    bool timed_out_ = false;
};

#endif
