/* SPDX-License-Identifier: MIT */
#include <stdbool.h>

#include "../../common_types.h"
