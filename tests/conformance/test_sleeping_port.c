/* SPDX-License-Identifier: MIT */
/* A port that sleeps by itself tells the simulated chip nothing of its waits. */
#include "support/expect.h"
#include "support/scenes.h"

#include <criterion/criterion.h>

static struct rig rig;
static uint32_t shortest_sleep_us;

/* As an RTOS wrapper does, it leaves what is too short for a tick to the bus below. */
static void sleep_or_spin(void *context, uint32_t microseconds)
{
    (void)context;
    if (microseconds < shortest_sleep_us) {
        rig.sim.bus.delay_us(rig.sim.bus.context, microseconds);
    }
}

static void run_scene(const struct scene *scene)
{
    struct chrontel_detection found;

    scene_open(&rig, scene);
    rig.sim.wiring.reports_all_delays = false;
    rig.sim.wiring.load[0] = CHRONTEL_LOAD_CONNECTED;
    rig.spy.bus.delay_us = sleep_or_spin;
    EXPECT_OK(chrontel_detect(&rig.device, &found));
    if (rig.info.standards != 0) {
        EXPECT_EQUAL(found.connected_dacs, 1);
    }
    EXPECT_OK(scene_show(&rig, scene));
    EXPECT_OK(chrontel_set_power(&rig.device, CHRONTEL_POWER_OFF));
    EXPECT_OK(chrontel_set_power(&rig.device, CHRONTEL_POWER_ON));
    EXPECT_FINE(rig_check_showing(&rig));
}

Test(sleeping_port, gets_true_loads_and_a_picture_from_every_chip)
{
    for (shortest_sleep_us = 0; shortest_sleep_us <= 1000; shortest_sleep_us += 1000) {
        for (struct scene scene = {0}; next_scene(&scene);) {
            run_scene(&scene);
        }
    }
}
