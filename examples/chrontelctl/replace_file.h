/* SPDX-License-Identifier: MIT */
#ifndef CHRONTELCTL_REPLACE_FILE_H
#define CHRONTELCTL_REPLACE_FILE_H

#include <stdbool.h>
#include <stddef.h>

/* Creates or replaces a file, so that a failure leaves the earlier one whole. It follows symbolic
 * links, and keeps the permissions, the owner and other hard links. A device or a pipe is simply
 * written to. After a failure, errno has the reason. */
bool replace_file(const char *path, const char *contents, size_t size);

#endif
