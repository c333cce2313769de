/* SPDX-License-Identifier: MIT */
/* The step that takes a fixed mode that the caller describes, or else one from the list. */
#ifndef CHRONTEL_CORE_PLAN_FIXED_CUSTOM_H
#define CHRONTEL_CORE_PLAN_FIXED_CUSTOM_H

#include "driver.h"

chrontel_refusal chrontel_choose_fixed_or_custom_mode(struct chrontel_request *request);

#endif
