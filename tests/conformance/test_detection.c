/* SPDX-License-Identifier: MIT */
/* Every load on every DAC, in every state. */
#include "support/expect.h"
#include "support/scenes.h"

#include <criterion/criterion.h>

static struct rig rig;

/* Takes `code` as a number with one digit for each DAC: open, connected or shorted. */
static bool plug_in(uint32_t code)
{
    for (uint8_t dac = 0; dac < rig.info.dac_count; dac++, code /= 3) {
        rig.sim.wiring.load[dac] = (enum chrontel_load)(CHRONTEL_LOAD_OPEN + code % 3);
    }
    return code == 0;
}

static void expect_loads(const struct chrontel_detection *found)
{
    /* Only the chips with two pages have a code for a short. The others see a load. */
    const bool tells_shorts = rig.info.page_count == 2;
    const uint8_t sensed = rig.info.dac_count;

    for (uint8_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        enum chrontel_load load = dac < sensed ? rig.sim.wiring.load[dac] : CHRONTEL_LOAD_UNKNOWN;

        if (load == CHRONTEL_LOAD_SHORTED && !tells_shorts) {
            load = CHRONTEL_LOAD_CONNECTED;
        }
        EXPECT_EQUAL(found->dac[dac], load);
        EXPECT_EQUAL(in_set(found->connected_dacs, dac), load == CHRONTEL_LOAD_CONNECTED);
        EXPECT(dac >= rig.info.dac_count ||
               in_set(found->usable_dacs, dac) ==
                   (load == CHRONTEL_LOAD_CONNECTED || load == CHRONTEL_LOAD_UNKNOWN));
    }
}

static void expect_connectors(const struct chrontel_detection *found)
{
    for (uint32_t output = CHRONTEL_OUTPUT_CVBS; output < CHRONTEL_OUTPUT_COUNT; output++) {
        if (!in_set(rig.info.outputs, output) || output == CHRONTEL_OUTPUT_LVDS) {
            EXPECT_EQUAL(found->output[output], CHRONTEL_LOAD_UNKNOWN);
        }
    }
    if (in_set(rig.info.outputs, CHRONTEL_OUTPUT_DVI)) {
        EXPECT_EQUAL(found->output[CHRONTEL_OUTPUT_DVI],
                     rig.sim.wiring.dvi_connected ? CHRONTEL_LOAD_CONNECTED : CHRONTEL_LOAD_OPEN);
    }
}

static void detect_every_load(const struct scene *scene, const char *state)
{
    for (uint32_t code = 0; plug_in(code); code++) {
        struct chrontel_detection found;

        describe_case("%s, %s, loads %u", scene->name, state, code);
        rig.sim.wiring.dvi_connected = code % 2 != 0;
        spy_forget(&rig.spy);

        const struct rig_registers before = rig_registers(&rig);
        if (EXPECT_OK(chrontel_detect(&rig.device, &found))) {
            expect_loads(&found);
            expect_connectors(&found);
        }
        EXPECT(rig.spy.traffic.delay_us <= 100000);
        EXPECT_FINE(rig_check_registers(&rig, &before));
        EXPECT_FINE(rig_check_conduct(&rig));
    }
}

Test(detection, tells_each_load_and_puts_the_chip_back)
{
    for (struct scene scene = {0}; next_scene(&scene);) {
        scene_open(&rig, &scene);
        detect_every_load(&scene, "no mode");
        EXPECT_OK(scene_show(&rig, &scene));
        for (enum chrontel_power power = 0; power < CHRONTEL_POWER_COUNT; power++) {
            EXPECT_OK(chrontel_set_power(&rig.device, power));
            detect_every_load(&scene, chrontel_power_name(power));
        }
        EXPECT_OK(chrontel_set_power(&rig.device, CHRONTEL_POWER_ON));
        EXPECT_OK(chrontel_verify(&rig.device));
        EXPECT_FINE(rig_check_showing(&rig));
    }
}

static enum chrontel_load detect_on(enum chrontel_output output, uint8_t loaded_dacs)
{
    struct chrontel_detection found = {.raw = 0};

    for (uint8_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        rig.sim.wiring.load[dac] =
            in_set(loaded_dacs, dac) ? CHRONTEL_LOAD_CONNECTED : CHRONTEL_LOAD_OPEN;
    }
    EXPECT_OK(chrontel_detect(&rig.device, &found));
    EXPECT_FINE(rig_check_showing(&rig));
    return found.output[output];
}

Test(detection, a_connector_is_connected_when_its_dacs_are)
{
    for (struct scene scene = {0}; next_chip(&scene);) {
        struct chrontel_mode mode = scene.mode;

        scene_open(&rig, &scene);
        for (mode.output = CHRONTEL_OUTPUT_CVBS; mode.output < CHRONTEL_OUTPUT_VGA; mode.output++) {
            if (rig_show(&rig, &mode) == CHRONTEL_OK) {
                const uint8_t dacs = rig.tv.dacs;
                const uint8_t lowest = dacs & (uint8_t) ~(dacs - 1);

                describe_case("%s, %s", scene.name, chrontel_output_name(mode.output));
                EXPECT_EQUAL(detect_on(mode.output, dacs), CHRONTEL_LOAD_CONNECTED);
                EXPECT_EQUAL(detect_on(mode.output, (uint8_t)~dacs), CHRONTEL_LOAD_OPEN);
                EXPECT(dacs == lowest || detect_on(mode.output, lowest) != CHRONTEL_LOAD_CONNECTED);
            }
        }
    }
}

Test(detection, its_result_can_switch_the_unloaded_dacs_off)
{
    for (struct scene scene = {0}; next_chip(&scene);) {
        struct chrontel_detection found;

        if (!in_set(scene.info.outputs, CHRONTEL_OUTPUT_CVBS_SVIDEO)) {
            continue;
        }
        scene_start(&rig, &scene);

        const uint8_t composite = rig.tv.dacs;
        EXPECT_EQUAL(detect_on(CHRONTEL_OUTPUT_CVBS, composite), CHRONTEL_LOAD_CONNECTED);
        scene.mode.output = CHRONTEL_OUTPUT_CVBS_SVIDEO;
        EXPECT_OK(rig_show(&rig, &scene.mode));
        EXPECT_OK(chrontel_detect(&rig.device, &found));
        EXPECT_OK(chrontel_limit_dacs(&rig.device, found.connected_dacs));
        EXPECT_EQUAL(rig_watch_tv(&rig).live_dacs, composite);
        EXPECT_EQUAL(rig_watch_tv(&rig).output, CHRONTEL_OUTPUT_CVBS);

        /* A cable that comes later is seen on a DAC that is off. */
        rig.sim.wiring.load[1] = rig.sim.wiring.load[2] = CHRONTEL_LOAD_CONNECTED;
        EXPECT_OK(chrontel_detect(&rig.device, &found));
        EXPECT_EQUAL(found.output[CHRONTEL_OUTPUT_SVIDEO], CHRONTEL_LOAD_CONNECTED);
        EXPECT_EQUAL(rig_watch_tv(&rig).live_dacs, composite);
    }
}
