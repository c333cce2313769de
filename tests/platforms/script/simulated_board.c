/* SPDX-License-Identifier: MIT */
/* A board for examples/script_firmware whose pins lead to a simulated CH7024 in the same image. It
 * is linked with --wrap=main, and looks at the TV when the example's main() has returned. */
#include <chrontel/backends/sim.h>

#include "../../../examples/bare_metal/board.h"
#include "../../backends/model/target.h"
#include "../../backends/model/wires.h"
#include "../qemu/semihosting.h"

#define BRIGHTNESS_REGISTER 0x08

int example_main(void) __asm__("__real_main");
int watching_main(void) __asm__("__wrap_main");

const struct chrontel_bitbang_pins *board_init_i2c_pins(void)
{
    return &wires_pins;
}

int watching_main(void)
{
    static struct chrontel_sim sim;
    struct chrontel_sim_picture picture;

    chrontel_sim_init(&sim, 7024, 1);
    sim.wiring.crystal_hz = 26000000;
    sim.wiring.host = (struct chrontel_timing){
        .pixel_clock_hz = 26600000, .h = {640, 79, 2, 80}, .v = {480, 52, 2, 20}};
    target.chip = &sim.bus;

    const int status = example_main();

    chrontel_sim_watch_tv(&sim, &picture);
    semihosting_print(status == CHRONTEL_OK && picture.problem == CHRONTEL_SIM_LOCKED &&
                              picture.standard == CHRONTEL_STANDARD_NTSC && picture.colour &&
                              sim.violations == 0 &&
                              chrontel_sim_peek(&sim, 0, BRIGHTNESS_REGISTER) == 140
                          ? "PASS\n"
                          : "FAIL\n");
    return status;
}
