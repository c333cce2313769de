/* SPDX-License-Identifier: MIT */
/* An NTSC picture from a CH7024 with no planner in the firmware. CMakeLists.txt has the board and
 * the mode, and the build turns them into tv_script.h. */
#include <chrontel/script.h>

#include "board.h"
#include "tv_script.h"

/* For a debugger: after a failure, the offset that starts one of the comments in tv_script.h. */
static size_t failed_at;

int main(void)
{
    struct chrontel_bitbang i2c;
    enum chrontel_status status =
        chrontel_bitbang_init(&i2c, board_init_i2c_pins(), CHRONTEL_BITBANG_100KHZ);

    if (status == CHRONTEL_OK) {
        status = chrontel_play(&i2c.bus, ch7024_script, sizeof ch7024_script, &failed_at);
    }
    return (int)status; /* The picture stays without the processor's help. */
}
