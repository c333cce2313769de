/* SPDX-License-Identifier: MIT */
/** @file
 *  Printable names, linked only when used. Each function gives "unknown" for a value outside its
 *  enum, and never NULL. The names of standards, outputs and other settings are those that
 *  chrontelctl takes, and stay as they are; the wording of statuses, causes and warnings may
 *  improve.
 */
#ifndef CHRONTEL_NAMES_H
#define CHRONTEL_NAMES_H

#include "board.h"
#include "control.h"
#include "detect.h"
#include "device.h"
#include "status.h"
#include "video.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A status in a few words, such as "no answer". */
const char *chrontel_status_name(enum chrontel_status status);

/** A cause as a sentence that can follow its status and a colon, without a full stop. */
const char *chrontel_cause_name(enum chrontel_cause cause);

/** One warning bit as a sentence without its full stop. */
const char *chrontel_warning_name(enum chrontel_warning warning);

/** A standard's name, such as "pal-nc". */
const char *chrontel_standard_name(enum chrontel_standard standard);

/** An output's name, such as "cvbs+svideo". */
const char *chrontel_output_name(enum chrontel_output output);

/** A format's name, such as "rgb565". */
const char *chrontel_format_name(enum chrontel_format format);

/** A data bus's name, such as "parallel". */
const char *chrontel_data_bus_name(enum chrontel_data_bus data_bus);

/** A control's name, such as "h-position". */
const char *chrontel_control_name(enum chrontel_control control);

/** A pattern's name, such as "colour-bars". */
const char *chrontel_pattern_name(enum chrontel_pattern pattern);

/** A power state's name, such as "blanked". */
const char *chrontel_power_name(enum chrontel_power power);

/** A load's name, such as "connected". */
const char *chrontel_load_name(enum chrontel_load load);

#ifdef __cplusplus
}
#endif

#endif
