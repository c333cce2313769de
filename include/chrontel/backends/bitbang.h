/* SPDX-License-Identifier: MIT */
/** @file
 *  An I2C master on two GPIO pins. It has to be the only master on its bus.
 */
#ifndef CHRONTEL_BACKENDS_BITBANG_H
#define CHRONTEL_BACKENDS_BITBANG_H

#include "../bus.h"
#include "../status.h"
#include "../types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Two open-drain pins with pull-ups, and a delay. Every callback is required. */
struct chrontel_bitbang_pins {
    void (*set_scl)(void *context, bool high); /**< Releases SCL, or pulls it low. */
    void (*set_sda)(void *context, bool high); /**< Releases SDA, or pulls it low. */
    /** The level on SCL. If the board can't read it, return true; clock stretching then does not
     *  work. */
    bool (*get_scl)(void *context);
    bool (*get_sda)(void *context); /**< The level on SDA. */
    /** Waits for at least this long, which is never more than a millisecond. */
    void (*delay_ns)(void *context, uint32_t nanoseconds);
    void *context; /**< Passed to every callback. */
};

/** The highest clock rate. The time that the callbacks take makes the real one lower. */
enum chrontel_bitbang_speed {
    CHRONTEL_BITBANG_100KHZ = 0, /**< Standard mode. */
    CHRONTEL_BITBANG_400KHZ      /**< Fast mode. */
};

/** Why a transfer failed. Later releases may add values. */
enum chrontel_bitbang_error {
    CHRONTEL_BITBANG_NO_ERROR = 0, /**< None has failed. */
    CHRONTEL_BITBANG_ADDRESS_NACK, /**< Nothing acknowledged the address: no answer. */
    CHRONTEL_BITBANG_DATA_NACK,    /**< A byte was not acknowledged: a bus fault. */
    CHRONTEL_BITBANG_SCL_STUCK,    /**< SCL stayed low beyond the limit: a timeout. */
    CHRONTEL_BITBANG_SDA_STUCK     /**< SDA was low when it had to be high: a bus fault. */
};

/** A bit-banged bus. It must not move after chrontel_bitbang_init(). */
struct chrontel_bitbang {
    struct chrontel_bus bus; /**< Give this to the library. */
    int32_t last_error;      /**< The #chrontel_bitbang_error of the latest failure. */
    /** How long a slave may stretch one clock pulse. It starts as 25000; change it at will. */
    uint32_t stretch_limit_us;
    /** @cond PRIVATE */
    const struct chrontel_bitbang_pins *pins;
    uint16_t low_ns;
    uint16_t high_ns;
    /** @endcond */
};

/** Releases both lines and makes the bus. A slave that was cut off while it held SDA low is clocked
 *  free before the next transfer.
 *
 *  @param port  The backend.
 *  @param pins  The callbacks. They must outlive it.
 *  @param speed The clock rate.
 *  @return #CHRONTEL_OK, or bad argument. */
enum chrontel_status chrontel_bitbang_init(struct chrontel_bitbang *port,
                                           const struct chrontel_bitbang_pins *pins,
                                           enum chrontel_bitbang_speed speed);

#ifdef __cplusplus
}
#endif

#endif
