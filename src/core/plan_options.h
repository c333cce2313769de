/* SPDX-License-Identifier: MIT */
/* Holds a request's options against a chip's tables. */
#ifndef CHRONTEL_CORE_PLAN_OPTIONS_H
#define CHRONTEL_CORE_PLAN_OPTIONS_H

#include "driver.h"

/* Holds the board's and the mode's options against their ranges and the chip's tables. */
chrontel_refusal chrontel_check_options(struct chrontel_request *request);

#endif
