/* SPDX-License-Identifier: MIT */
/* A board and a mode written back, leaving out every member that is 0. */
#ifndef CHRONTELCTL_ECHO_H
#define CHRONTELCTL_ECHO_H

#include <chrontel/chrontel.h>

#include "request.h"

/* "--chip ch7024 --xtal 12MHz ...", quoted for a shell. An input with porches and syncs comes as
 * --modeline, and one without as --mode and --pclk. */
void append_options(struct text *text, const struct chrontel_chip *chip,
                    const struct chrontel_board *board, const struct chrontel_mode *mode);

/* The same, with the options that describe the host and the fit. */
void append_request(struct text *text, const struct request *request);

/* Prints the C definitions of `board` and `mode`, and of `overrides` if there are any. */
void print_initialisers(const struct chrontel_board *board, const struct chrontel_mode *mode);

#endif
