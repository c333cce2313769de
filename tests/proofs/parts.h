/* SPDX-License-Identifier: MIT */
#ifndef PROOFS_PARTS_H
#define PROOFS_PARTS_H

#include "../../src/core/driver.h"

#define PATH_COUNT CHRONTEL_LENGTH(chrontel_ch7003.paths)

/* Eva keeps the calls apart. With ONLY_PART defined as a number, it leaves out the other parts. */
void for_every_part(void (*prove)(const struct chrontel_chip *chip));

#endif
