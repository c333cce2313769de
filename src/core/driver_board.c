/* SPDX-License-Identifier: MIT */
#include "driver_board.h"

const struct chrontel_board chrontel_default_board = {0};
