/* SPDX-License-Identifier: MIT */
/* The board that a NULL stands for. */
#ifndef CHRONTEL_CORE_DRIVER_BOARD_H
#define CHRONTEL_CORE_DRIVER_BOARD_H

#include "base.h"
#include <chrontel/board.h>

extern const struct chrontel_board chrontel_default_board;

#endif
