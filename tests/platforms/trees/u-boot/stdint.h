/* SPDX-License-Identifier: MIT */
/* U-Boot hides the compiler's header behind one with no types. */
