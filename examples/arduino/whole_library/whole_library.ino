/* SPDX-License-Identifier: MIT */
/* Starts a CH7024 on a mode that is worked out at run time. Send + or - to change the brightness.
 */
#include <Chrontel.h>

#if defined(__AVR__) && RAMEND < 0x1000
#error "This board has too little RAM for the whole library. Start from the sketch uno_script."
#endif

static chrontel_arduino_wire i2c;
static chrontel_board board;
static chrontel_device tv;

static chrontel_status start_tv()
{
    chrontel_mode mode = {};

    board.crystal_hz = 13000000;
    /* 'chrontelctl plan' prints the timing that the video source has to send for this. */
    mode.input.h.active = 640;
    mode.input.v.active = 480;
    mode.standard = CHRONTEL_STANDARD_PAL;

    chrontel_status status = chrontel_arduino_wire_init(&i2c, &Wire);
    if (status == CHRONTEL_OK) {
        status = chrontel_open(&tv, &i2c.bus, &chrontel_ch7024, &board);
    }
    return status == CHRONTEL_OK ? chrontel_set_mode(&tv, &mode, nullptr) : status;
}

static chrontel_status change_brightness(int32_t steps)
{
    int32_t value = 0;
    const chrontel_status status = chrontel_get_control(&tv, CHRONTEL_CONTROL_BRIGHTNESS, &value);

    return status == CHRONTEL_OK
               ? chrontel_set_control(&tv, CHRONTEL_CONTROL_BRIGHTNESS, value + steps)
               : status;
}

void setup()
{
    Serial.begin(115200);
    Wire.begin();
#ifdef ARDUINO_ARCH_AVR
    Wire.setWireTimeout(); /* Without it, a stuck bus hangs inside Wire. */
#endif
    Serial.println(chrontel_status_name(start_tv()));
}

void loop()
{
    const int key = Serial.read();

    if (key == '+' || key == '-') {
        Serial.println(chrontel_status_name(change_brightness(key == '+' ? 1 : -1)));
    }
}
