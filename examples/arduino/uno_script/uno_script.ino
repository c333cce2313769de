/* SPDX-License-Identifier: MIT */
/* Starts a CH7024 from a script, which leaves an Uno nearly all of its memory.
 *
 * start_up.h holds the script, and says what the video source has to send. For your own board and
 * mode, replace it:
 *
 *     chrontelctl plan --chip ch7024 --xtal 13MHz --mode 640x480 --standard pal \
 *         --emit script start_up.h
 */
#include <Chrontel.h>

#include "start_up.h"

static chrontel_arduino_wire i2c;

void setup()
{
    size_t failed_at = 0;

    Serial.begin(115200);
    Wire.begin();
#ifdef ARDUINO_ARCH_AVR
    Wire.setWireTimeout(); /* Without it, a stuck bus hangs inside Wire. */
#endif
    chrontel_status status = chrontel_arduino_wire_init(&i2c, &Wire);
    if (status == CHRONTEL_OK) {
        status = chrontel_play(&i2c.bus, ch7024_script, sizeof ch7024_script, &failed_at);
    }
    if (status == CHRONTEL_OK) {
        Serial.println(F("ok"));
    } else {
        Serial.print(F("status "));
        Serial.print(status);
        Serial.print(F(" at byte "));
        Serial.println(failed_at);
    }
}

void loop()
{
}
