/* SPDX-License-Identifier: MIT */
#ifndef CHRONTELCTL_PAGES_H
#define CHRONTELCTL_PAGES_H

/* Register pages on the largest chip. */
#define MAX_PAGES 2

#endif
