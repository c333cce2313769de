/* SPDX-License-Identifier: MIT */
/* A splash picture on a board's TV output, left so that Linux can take it over. */
#ifndef BOARD_TV_H
#define BOARD_TV_H

/* Call it from board_late_init(), with the address of a BMP file in memory. It returns 0, or prints
 * the cause and returns a negative errno. The boot can go on either way. */
int board_tv_show_splash(unsigned long bmp_address);

/* Call it from ft_board_setup(). If the picture is showing, it tells Linux not to reset the chip.
 */
void board_tv_hand_over(void *linux_fdt);

#endif
