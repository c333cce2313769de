/* SPDX-License-Identifier: MIT */
/* Holds a request's options against a chip's tables. */
#ifndef CHRONTEL_CORE_PLAN_OPTIONS_H
#define CHRONTEL_CORE_PLAN_OPTIONS_H

#include "driver.h"

/* Refuses a value that is invalid or beyond the path's limits, and an option that the whole chip
 * lacks. Notes the options that are set in the request. */
chrontel_refusal chrontel_check_options(struct chrontel_request *request);

/* Warns of an option that the path ignores, and refuses one that the chip has for another path
 * only. It comes after every check that no other output would pass either. */
chrontel_refusal chrontel_check_path_options(const struct chrontel_request *request);

#endif
