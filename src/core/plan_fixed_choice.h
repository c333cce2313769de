/* SPDX-License-Identifier: MIT */
/* The step that finds which of a chip's fixed modes a request means. */
#ifndef CHRONTEL_CORE_PLAN_FIXED_CHOICE_H
#define CHRONTEL_CORE_PLAN_FIXED_CHOICE_H

#include "driver.h"

chrontel_refusal chrontel_choose_fixed_mode(struct chrontel_request *request);

#endif
