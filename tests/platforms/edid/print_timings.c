/* SPDX-License-Identifier: MIT */
/* Reads lines of width, height, scan, rate, clock and blanking, and prints each one's timing. */
#include <chrontel/host.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static uint32_t take(char **rest)
{
    return (uint32_t)strtoul(*rest, rest, 10);
}

int main(void)
{
    char line[100];

    while (fgets(line, sizeof line, stdin) != NULL) {
        struct chrontel_timing timing = {0};
        char *rest = line;

        timing.h.active = (uint16_t)take(&rest);
        timing.v.active = (uint16_t)take(&rest);
        timing.interlaced = take(&rest) != 0;

        const uint32_t rate_millihertz = take(&rest);

        timing.pixel_clock_hz = take(&rest);
        if (chrontel_get_monitor_timing(&timing, rate_millihertz,
                                        (enum chrontel_blanking)take(&rest)) == CHRONTEL_OK) {
            printf("%" PRIu32 " %u %u %u %u %u %u %d %d", timing.pixel_clock_hz,
                   timing.h.front_porch, timing.h.sync, timing.h.back_porch, timing.v.front_porch,
                   timing.v.sync, timing.v.back_porch, timing.hsync_positive,
                   timing.vsync_positive);
        }
        printf("\n");
    }
    return 0;
}
