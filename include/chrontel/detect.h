/* SPDX-License-Identifier: MIT */
/** @file
 *  Finding out what is plugged in.
 */
#ifndef CHRONTEL_DETECT_H
#define CHRONTEL_DETECT_H

#include "device.h"
#include "status.h"
#include "types.h"
#include "video.h"

#ifdef __cplusplus
extern "C" {
#endif

/** DACs on the largest chip. */
#define CHRONTEL_DAC_COUNT 4

/** What a DAC or a connector sees. */
enum chrontel_load {
    CHRONTEL_LOAD_UNKNOWN = 0, /**< The chip lacks this DAC or output, or can't sense it. */
    CHRONTEL_LOAD_OPEN,        /**< Nothing. */
    CHRONTEL_LOAD_CONNECTED,   /**< A TV or a monitor. */
    CHRONTEL_LOAD_SHORTED,     /**< A short to ground, or headphones. */
    CHRONTEL_LOAD_COUNT        /**< One past the last value. */
};

/** The result of chrontel_detect(). Later releases may add members. */
struct chrontel_detection {
    enum chrontel_load dac[CHRONTEL_DAC_COUNT]; /**< By DAC. */
    /** Indexed by #chrontel_output; the entry for #CHRONTEL_OUTPUT_DEFAULT is not used. An analog
     *  output is connected if every DAC that it needs has a load, and DVI if the hot-plug pin is
     *  high. Outputs that share DACs can't be told apart. Where DACs are switched between two sets
     *  of pins, an output on the pins that the current mode does not use is unknown. */
    enum chrontel_load output[CHRONTEL_OUTPUT_COUNT];
    uint8_t connected_dacs; /**< Bit n: DAC n is connected. */
    uint8_t usable_dacs;    /**< Bit n: DAC n is connected, or its load is unknown. */
    uint8_t raw;            /**< The chip's load status register. */
    bool inferred;          /**< The reading of some DAC rests on analogy with a sibling chip. */
};

/** Senses the loads, with or without a mode, and puts the chip back as it was, even after an error.
 *  An analog picture drops out meanwhile: for 8 ms, or 50 ms on a CH7024 and 100 ms on a CH7026.
 *
 *  The result is advice. No other call depends on it, so a TV that is not sensed still gets its
 *  picture. `detection` is written only on success. */
enum chrontel_status chrontel_detect(struct chrontel_device *device,
                                     struct chrontel_detection *detection);

/** Powers only those of the mode's DACs whose bit is set in `dacs`, such as
 *  chrontel_detection::usable_dacs. The limit holds until you set another limit, or a mode with
 *  another output. A limit of 0xFF allows every DAC. The CH7003 family switches its two S-Video
 *  DACs together. It also stops its clock when every DAC is off, so while it drives the host's
 *  clock or syncs, one connector's DACs stay on whatever the limit. */
enum chrontel_status chrontel_limit_dacs(struct chrontel_device *device, uint8_t dacs);

#ifdef __cplusplus
}
#endif

#endif
