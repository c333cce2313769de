/* SPDX-License-Identifier: MIT */
/* What only a chip with two register pages links. */
#ifndef CHRONTEL_CORE_BUS_PAGES_H
#define CHRONTEL_CORE_BUS_PAGES_H

#include "bus_link.h"

/* As chrontel_chip::leave_second_page. If the ID is still wrong on the first page, the register was
 * another chip's, and gets its value back. */
void chrontel_leave_second_page(struct chrontel_device *device);

#endif
