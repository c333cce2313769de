/* SPDX-License-Identifier: MIT */
#ifndef BAREBOX_TYPES_H
#define BAREBOX_TYPES_H

#include "../../common_types.h"

typedef _Bool bool;

#endif
