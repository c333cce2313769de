/* SPDX-License-Identifier: MIT */
#include "ch7003_run.h"

#include "../../core/bus_sync.h"
#include "ch7003_plan.h"

static bool times_the_host(const uint8_t *registers)
{
    return (registers[CLOCK_MODE] & CHRONTEL_MASK_OF(MASTER)) != 0 ||
           (registers[SYNC_POLARITY] & CHRONTEL_MASK_OF(SYO)) != 0;
}

/* No state has the DACs off and the rest running, so blanking powers down too. Full power-down
 * waits for the board's leave: Linux avoids it on parts as early as the CH7003. */
void chrontel_ch7003_set_power(struct chrontel_device *device, enum chrontel_power power,
                               uint8_t dacs)
{
    /* A DAC limit must not stop the host, so the fewest of the mode's DACs stay on. */
    if (power == CHRONTEL_POWER_ON && dacs == 0 && times_the_host(device->cache)) {
        dacs = device->streams[CHRONTEL_MAIN_STREAM].dacs == DACS_SVIDEO ? DACS_SVIDEO : DAC_CVBS;
    }
    chrontel_write_field(device, PD,
                         power == CHRONTEL_POWER_OFF && device->board->allow_full_power_down
                             ? (uint8_t)PD_FULL_POWER_DOWN
                             : chrontel_ch7003_pd(dacs));
}

void chrontel_ch7003_halt(struct chrontel_device *device)
{
    chrontel_write_field(device, PD, PD_POWER_DOWN);
}

void chrontel_ch7003_observe(uint8_t *registers, struct chrontel_observation *found)
{
    const uint8_t pd = chrontel_get_field(registers, PD);

    found->power =
        pd == PD_POWER_DOWN || pd >= PD_FULL_POWER_DOWN ? CHRONTEL_POWER_OFF : CHRONTEL_POWER_ON;
    found->output = chrontel_get_field(registers, RGBBP) != 0 ? CHRONTEL_OUTPUT_VGA_BYPASS
                                                              : CHRONTEL_OUTPUT_DEFAULT;
    found->dacs = DACS_ALL;
    if (pd == PD_CVBS_ONLY) {
        found->dacs = DAC_CVBS;
    } else if (pd == PD_SVIDEO_ONLY) {
        found->dacs = DACS_SVIDEO;
    }
}

void chrontel_ch7003_adapt_control(const uint8_t *registers, struct chrontel_control_view *view)
{
    struct chrontel_control_spec *const spec = &view->spec;
    /* SCART takes RGB from ahead of the encoder's filters, and needs a black level of 0. */
    const bool needs_encoder = spec->control == CHRONTEL_CONTROL_BRIGHTNESS ||
                               (CHRONTEL_FILTER_CONTROLS & CHRONTEL_BIT(spec->control)) != 0;

    view->active = !needs_encoder || chrontel_get_field(registers, SCART) == 0;
    if (spec->control == CHRONTEL_CONTROL_BRIGHTNESS) {
        spec->usual = chrontel_ch7003_black_level(registers);
    } else if (spec->control == CHRONTEL_CONTROL_V_POSITION) {
        spec->maximum =
            CHRONTEL_LAST_FIELD_LINE(chrontel_get_field(registers, VOS) == CHRONTEL_SYSTEM_PAL);
    }
}

static uint32_t interpret_loads(struct chrontel_device *device,
                                struct chrontel_detection *detection)
{
    (void)device;
    for (size_t dac = 0; dac < 3; dac++) {
        detection->dac[dac] = (detection->raw & CHRONTEL_BIT(dac + 1)) != 0
                                  ? CHRONTEL_LOAD_OPEN
                                  : CHRONTEL_LOAD_CONNECTED;
    }
    return 0;
}

/* As clock master the chip can sense while the host sends nothing. */
const struct chrontel_sensing chrontel_ch7003_sensing = {
    .interpret = interpret_loads,
    .prepare = {{POWER_MANAGEMENT, CHRONTEL_MASK_OF(PD), PD_ALL_ON},
                {CLOCK_MODE, CHRONTEL_MASK_OF(MASTER), CHRONTEL_MASK_OF(MASTER)}},
    .sense = SENSE,
    .sense_is_write_only = true,
    .last_step_needs_crystal = true,
    .result_address = CONNECTION_DETECT,
};
