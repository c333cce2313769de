/* SPDX-License-Identifier: MIT */
/* Makes one timing, and one host, of the options that describe them. */
#ifndef CHRONTELCTL_SETTLE_H
#define CHRONTELCTL_SETTLE_H

#include "../request.h"

/* Front porch, sync and back porch: horizontal, then vertical. */
#define PORCH_COUNT 6U

struct chrontel_range *limit_of(struct chrontel_host *host, uint32_t porch);

/* Reads --timing-file, too. False, after an error on stderr, for options that contradict. */
bool settle_timing(struct request *request);

#endif
