/* SPDX-License-Identifier: MIT */
/* One flipped bit in one read never leaves a display dark behind a call that succeeds. */
#include "support/expect.h"
#include "verbs.h"

#include <criterion/criterion.h>
#include <stdio.h>

static unsigned long flips;

static uint32_t lit_displays(const struct rig *rig)
{
    return (rig_watch_tv(rig).problem == CHRONTEL_SIM_LOCKED ? 1U : 0U) |
           (rig_watch_panel(rig).problem == CHRONTEL_SIM_LOCKED ? 2U : 0U);
}

static void flip_each_read(struct trial *trial)
{
    const struct spy_bus *const clean = &trial->after.spy;

    /* Opening and adoption have nothing but their reads to go by. */
    if (trial->verb->start == FROM_CLOSED || trial->verb->start == FROM_BOOT_LOADER) {
        return;
    }
    for (uint32_t index = 0; index < clean->traffic.transfers && index < SPY_LOG_SIZE; index++) {
        for (uint32_t bit = 1; bit <= UINT8_MAX && clean->log[index].is_read; bit *= 2) {
            describe_case("%s, %02X flipped in transfer %u", trial->name, bit, index + 1);
            flips++;
            if (trial_run(trial, (struct spy_fault){SPY_FLIPPED, index, 1, (uint8_t)bit}) !=
                CHRONTEL_OK) {
                continue;
            }
            EXPECT_EQUAL(lit_displays(&trial->rig), lit_displays(&trial->after));
            if ((trial->verb->traits & GIVES_BACK) != 0) {
                EXPECT_FINE(rig_check_registers(&trial->rig, &trial->at_start));
            }
        }
    }
}

Test(flipped_bits, leave_the_picture_and_what_was_to_be_put_back)
{
    for (struct scene scene = {0}; next_scene(&scene);) {
        for_each_verb(&scene, flip_each_read);
    }
    cr_assert_gt(flips, 1000);
    printf("Flipped bits: %lu tried\n", flips);
}
