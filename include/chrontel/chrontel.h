/* SPDX-License-Identifier: MIT */
/** @file
 *  The whole portable API. Backends have their own headers, under chrontel/backends/.
 */
#ifndef CHRONTEL_CHRONTEL_H
#define CHRONTEL_CHRONTEL_H

#include "access.h"
#include "board.h"
#include "bus.h"
#include "chip.h"
#include "control.h"
#include "detect.h"
#include "device.h"
#include "fit.h"
#include "host.h"
#include "mode.h"
#include "names.h"
#include "plan.h"
#include "script.h"
#include "status.h"
#include "types.h"
#include "video.h"

#define CHRONTEL_VERSION_MAJOR 1 /**< Programs keep compiling and working while this stays. */
#define CHRONTEL_VERSION_MINOR 1 /**< Rises with additions. */
#define CHRONTEL_VERSION_PATCH 0 /**< Rises with corrections. */

#endif
