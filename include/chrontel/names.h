/* SPDX-License-Identifier: MIT */
/** @file
 *  Printable names, linked only when used. Each function gives "unknown" for a value outside its
 *  enum, and never NULL. The names of choices are those that chrontelctl takes, and stay as they
 *  are; the wording of statuses, causes and warnings may improve.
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

/** Such as "pal-nc". */
const char *chrontel_standard_name(enum chrontel_standard standard);

/** Such as "cvbs+svideo". */
const char *chrontel_output_name(enum chrontel_output output);

/** Such as "rgb565". */
const char *chrontel_format_name(enum chrontel_format format);

/** Such as "parallel". */
const char *chrontel_data_bus_name(enum chrontel_data_bus data_bus);

/** Such as "h-position". */
const char *chrontel_control_name(enum chrontel_control control);

/** Such as "colour-bars". */
const char *chrontel_pattern_name(enum chrontel_pattern pattern);

/** Such as "blanked". */
const char *chrontel_power_name(enum chrontel_power power);

/** Such as "connected". */
const char *chrontel_load_name(enum chrontel_load load);

#ifdef __cplusplus
}
#endif

#endif
