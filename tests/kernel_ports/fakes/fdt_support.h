/* SPDX-License-Identifier: MIT */
#ifndef FAKE_FDT_SUPPORT_H
#define FAKE_FDT_SUPPORT_H

void do_fixup_by_compat(void *fdt, const char *compatible, const char *property, const void *value,
                        int length, int create);

#endif
