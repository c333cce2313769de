/* SPDX-License-Identifier: MIT */
/** @file
 *  One encoder on a bus: open it, show a picture, power it, and recover.
 *
 *  The device remembers what was last asked for, even if the bus failed during that call. Repeat
 *  the failed call, or call chrontel_restore(), and the chip ends up as if nothing had gone wrong.
 *  If the chip may have lost its supply, only a restore does that. Devices are independent of each
 *  other. Threads that share one need chrontel_bus::lock, which must not be the I2C driver's own
 *  lock.
 */
#ifndef CHRONTEL_DEVICE_H
#define CHRONTEL_DEVICE_H

#include "board.h"
#include "bus.h"
#include "chip.h"
#include "mode.h"
#include "plan.h"
#include "status.h"
#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A power state. */
enum chrontel_power {
    CHRONTEL_POWER_ON = 0, /**< Showing the picture. Unused DACs are off. */
    /** DACs and backlight off. Clocks keep running, except on the CH7003 family, which can't blank
     *  without stopping P-OUT and its syncs. */
    CHRONTEL_POWER_BLANKED,
    CHRONTEL_POWER_OFF,  /**< The least power that keeps the registers. */
    CHRONTEL_POWER_COUNT /**< One past the last value. */
};

/** @cond PRIVATE */
struct chrontel_path;

/* One picture on its way through the chip: the panel's, or the one for every other output. */
struct chrontel_stream {
    const struct chrontel_path *path; /* NULL until it has a mode. */
    uint8_t output;                   /* The mode's enum chrontel_output. */
    uint8_t power;                    /* The enum chrontel_power last asked for. */
    uint8_t dacs;                     /* The DACs that the mode uses. */
    uint8_t dacs_masked;              /* The DACs that chrontel_limit_dacs() keeps off. */
    bool needs_restart;               /* The next commit has to halt it and start it again. */
};
/** @endcond */

/** An open encoder. The caller provides the memory; the members are private and may change. */
struct chrontel_device {
    /** @cond PRIVATE */
    uint8_t status;       /* The first error of the current call. */
    uint8_t cause;        /* What that error is about. */
    uint8_t address;      /* On the I2C bus. */
    bool needs_reset;     /* The chip's state is unknown, so the next commit starts from nothing. */
    bool needs_overrides; /* The pattern and the board's overrides may not be in the chip. */
    bool undo_is_pending; /* A call left entries in `undo`; they go before the next transfer. */
    uint8_t undo_count;   /* Entries in `undo`. */
    uint8_t staying_off;  /* Bit n: stream n was switched off by name, and wakes only by name. */
    struct chrontel_stream streams[2];
    uint8_t undo[3][2]; /* A stack of the addresses and values that undo temporary writes. */
    struct chrontel_override pattern; /* The test pattern's bits; a mask of 0 for none. */
    uint16_t controls_chosen;         /* Bit n: `controls[n]` is the user's setting. */
    const struct chrontel_bus *bus;
    const struct chrontel_chip *chip; /* NULL while the device is closed. */
    const struct chrontel_board *board;
    /* Puts the user's controls into a new plan. NULL until one is set, so that a program that sets
     * none does not link it. */
    void (*apply_controls)(const struct chrontel_device *device, uint8_t *image);
    int32_t bus_error; /* The result of the latest transfer that failed. */
    int16_t centre[2]; /* The position fields' values that centre the picture: H, then V. */
    int16_t controls[16];
    uint8_t known[CHRONTEL_REGISTER_COUNT / 8]; /* Bit n: the cache has all of register n. */
    uint8_t dirty[CHRONTEL_REGISTER_COUNT / 8]; /* Bit n: the chip may hold something else. */
    uint8_t cache[CHRONTEL_REGISTER_COUNT];     /* The first page as it should be. */
    /** @endcond */
};

/** Tells which chip answers at an address. It only reads, so it disturbs nothing. For that reason
 *  it can't recognise a chip that was left on its second register page.
 *
 *  @param bus        The bus.
 *  @param address    The 7-bit address: 0x75 or 0x76 on every Chrontel part.
 *  @param candidates The chips to try, ended by NULL; see #chrontel_all_chips.
 *  @param found      Gets the first candidate whose ID matches exactly, or else the first that can
 *                    also drive the part that answered.
 *  @return #CHRONTEL_OK; wrong chip if no candidate matches; the bus's error; or bad argument. An
 *          address in 8-bit form is a bad argument. */
enum chrontel_status chrontel_probe(const struct chrontel_bus *bus, uint8_t address,
                                    const struct chrontel_chip *const *candidates,
                                    const struct chrontel_chip **found);

/** Binds a device to its bus, chip and board, and checks the chip's ID. Nothing that was programmed
 *  before is relied on. Some chips drive the H and V sync pins after a reset. If the host drives
 *  those, this call tells the chip to stop. There is nothing to close.
 *
 *  @param device The device. After a failure it is closed, and chrontel_last_cause() tells more.
 *  @param bus    The bus. It must outlive the device, and not change.
 *  @param chip   The chip.
 *  @param board  Its wiring, which must also outlive the device. NULL takes every default.
 *  @return #CHRONTEL_OK, bad argument, wrong chip, or the bus's error. */
enum chrontel_status chrontel_open(struct chrontel_device *device, const struct chrontel_bus *bus,
                                   const struct chrontel_chip *chip,
                                   const struct chrontel_board *board);

/** Binds and checks as chrontel_open() does, and takes over the picture that a boot loader left,
 *  without a glitch: the chip's registers become the device's mode, controls and power state. It
 *  leaves the chip's settings as they are, so use chrontel_open() where no boot loader has run.
 *
 *  If the chip's DACs are off, its registers don't tell which of them were in use. Switching it on
 *  then powers all that its output can drive, and chrontel_limit_dacs() can narrow that. For the
 *  same reason, a CH7009 that is switched off is taken to have driven a TV, not DVI. */
enum chrontel_status chrontel_adopt(struct chrontel_device *device, const struct chrontel_bus *bus,
                                    const struct chrontel_chip *chip,
                                    const struct chrontel_board *board);

/** Plans a mode, programs it and switches its output on. Controls keep their settings. A refused
 *  mode changes nothing, and the mode that is already showing costs no bus traffic.
 *
 *  An LVDS mode and a TV mode run side by side; any other mode replaces the one before. Setting one
 *  of the two keeps the other's settings, though starting a panel may disturb the TV for a moment.
 *  A TV encoder or panel that is never given a mode stays as it was found;
 *  chrontel_set_output_power() can stop it.
 *
 *  Start the host's timing first, unless the encoder is the clock master.
 *
 *  @param device The device.
 *  @param mode   The picture. It is not kept.
 *  @param report Optional: as from chrontel_plan().
 *  @return As chrontel_plan(), or timeout, or the bus's error. */
enum chrontel_status chrontel_set_mode(struct chrontel_device *device,
                                       const struct chrontel_mode *mode,
                                       struct chrontel_report *report);

/** Sets the power state of every output that has a mode. #CHRONTEL_POWER_OFF needs no mode, and
 *  stops every output.
 *
 *  When a panel runs beside a TV, this call may wake only one of them. An output stays off if
 *  chrontel_set_output_power() switched it off, or if it was off when the chip was adopted. If that
 *  is true of both, both wake.
 *
 *  This call can't tell that the chip has lost its supply. It then succeeds, but there is no
 *  picture until you call chrontel_restore(). */
enum chrontel_status chrontel_set_power(struct chrontel_device *device, enum chrontel_power power);

/** Sets the power state of either the LVDS panel or the chip's other output, and leaves the rest
 *  alone. Naming any analog or DVI output that the chip has selects whichever of them is in use. */
enum chrontel_status chrontel_set_output_power(struct chrontel_device *device,
                                               enum chrontel_output output,
                                               enum chrontel_power power);

/** Gives the power state last asked for on an output. Returns #CHRONTEL_ERROR_WRONG_STATE if that
 *  output has no mode. */
enum chrontel_status chrontel_get_output_power(struct chrontel_device *device,
                                               enum chrontel_output output,
                                               enum chrontel_power *power);

/** Reads the registers back. #CHRONTEL_ERROR_REGISTERS_LOST means that the chip was reset, lost
 *  power or missed a write; chrontel_restore() mends that. */
enum chrontel_status chrontel_verify(struct chrontel_device *device);

/** Programs the chip from scratch with the device's modes, controls, pattern, raw writes and power
 *  states. Call it on resume, or after a brown-out or a bus error. The picture drops out
 *  meanwhile. */
enum chrontel_status chrontel_restore(struct chrontel_device *device);

/** What the error of the latest call on this device was about. */
enum chrontel_cause chrontel_last_cause(const struct chrontel_device *device);

/** What chrontel_bus::transfer returned when it last failed; 0 if it never has. */
int32_t chrontel_last_bus_error(const struct chrontel_device *device);

#ifdef __cplusplus
}
#endif

#endif
