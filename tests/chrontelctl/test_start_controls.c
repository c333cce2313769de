/* SPDX-License-Identifier: MIT */
/* --control, for plan and apply. */
#include "start_up.h"
#include "support/rig.h"
#include "tool.h"

#define TUNED "--chip ch7024 --control brightness=200 "

/* The CH7024's brightness is register 0x08. */
Test(start_controls, a_control_reaches_the_plan_and_every_export)
{
    static const char *const cases[][2] = {
        {"", "0x08=0xc8"},
        {"", "CHRONTEL_CONTROL_BRIGHTNESS, 200)"},
        {"--emit c", "{0x08, 0xc8, 0},"},
        {"--emit sh", " 0x08 0xc8\n"},
        {"--emit mem", "\n0008c8\n"},
        {"--emit json", "{\"address\": 8, \"value\": 200, \"mask\": 255}"},
        {"--emit json", "{\"address\": 8, \"value\": 200, \"wait_us\""},
        {"--emit script", "0x08, 0xc8,"},
        {"--emit dts", "--control brightness=200"},
        {"--emit fbset", "--control brightness=200"},
        {"--svg", "brightness=200"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        expect_within(SUCCEEDS("chrontelctl plan " TUNED "%s", cases[index][0])->out,
                      cases[index][1]);
    }
}

Test(start_controls, the_printed_c_compiles)
{
    SUCCEEDS("(echo '#include <chrontel/chrontel.h>'; chrontelctl plan " TUNED
             "--control h-position=-3 | sed '1,/^In C:/d') >plan.c && '" C_COMPILER
             "' -std=c99 -Werror '-I" PUBLIC_HEADERS "' -c plan.c");
}

Test(start_controls, apply_leaves_what_set_would_and_the_last_value_counts)
{
    SUCCEEDS(
        "chrontelctl apply --bus sim:one --control brightness=999 --control h-position=-3 " TUNED
        "&& chrontelctl apply --bus sim:two --chip ch7024 && "
        "chrontelctl set --bus sim:two brightness 200 h-position -3 && "
        "chrontelctl dump --bus sim:one >one.txt && chrontelctl dump --bus sim:two >two.txt && "
        "cmp one.txt two.txt");
}

Test(start_controls, a_bad_control_touches_neither_the_bus_nor_the_file)
{
    static const struct {
        int status;
        const char *options;
        const char *message;
    } cases[] = {
        {2, "--chip ch7024 --control brightnes=1", "brightness"},
        {2, "--chip ch7024 --control brightness", "NAME=VALUE"},
        {2, "--chip ch7024 --control brightness=1.5", "whole number"},
        {1, "--chip ch7024 --control brightness=256", "0 to 255"},
        {1, "--chip ch7003 --control hue=1", "no control 'hue'"},
        {1, "--chip ch7026 --output vga --control hue=1", "no effect"},
        {1, "--chip ch7017 --output lvds --control contrast=1", "no effect"},
    };

    for (size_t index = 0; index < LENGTH(cases); index++) {
        const struct run *const run =
            ended_with(cases[index].status,
                       shell("chrontelctl apply --bus sim:chip --trace %s", cases[index].options));

        expect_within(run->err, cases[index].message);
        cr_expect_str_empty(run->out);
        ended_with(cases[index].status,
                   shell("chrontelctl plan %s --emit script s.c", cases[index].options));
        SUCCEEDS("test ! -e chip && test ! -e s.c");
    }
}

static void expect_as_set_control(const struct chrontel_chip *chip, enum chrontel_control control,
                                  bool highest)
{
    static struct request request;
    static struct rig rig;
    struct chrontel_control_info info;
    struct start_up start_up;
    struct text word = {0};

    request = (struct request){.chip = chip, .board.crystal_hz = info_of(chip).crystal_hz};
    cr_assert_eq(try_plan(&request, &start_up.plan), CHRONTEL_OK);
    rig_init(&rig, chip, &request.board, 3);
    rig_open(&rig);
    rig_show(&rig, &start_up.plan.mode);
    if (chrontel_get_control_info(&rig.device, control, &info) != CHRONTEL_OK || !info.active) {
        return;
    }

    const int32_t value = highest ? info.maximum : info.minimum;

    cr_assert_eq(chrontel_set_control(&rig.device, control, value), CHRONTEL_OK);

    const struct rig_registers expected = rig_registers(&rig);

    append(&word, "%s=%d", chrontel_control_name(control), value);
    request.controls = (struct word_list){1, {word.chars}};
    cr_assert_eq(prepare_start_up(&request, &start_up), OUTCOME_DONE);
    rig_init(&rig, chip, &request.board, 3);
    rig_start_host(&rig, &start_up.plan.mode);
    rig.spy.bus.max_transfer = 2;
    cr_assert_eq(start_chip(&start_up, &rig.device, &rig.spy.bus), CHRONTEL_OK);
    cr_expect_null(rig_check_registers(&rig, &expected), "%s: %s", word.chars, rig.words);

    /* The plan's registers are those that were written last. */
    uint8_t written[CHRONTEL_REGISTER_COUNT];

    memcpy(written, start_up.plan.registers.value, sizeof written);
    for (size_t index = 0; index < rig.spy.traffic.transfers; index++) {
        const struct spy_transfer *const transfer = &rig.spy.log[index];

        if (!transfer->is_read) {
            written[transfer->tx[0] % rig.info.register_count] = transfer->tx[1];
        }
    }
    for (size_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
        cr_expect_eq((written[address] ^ start_up.plan.registers.value[address]) &
                         start_up.plan.registers.mask[address],
                     0, "ch%u %s: 0x%02zx", rig.info.part, word.chars, address);
    }
}

Test(start_controls, every_control_at_either_end_does_as_set_control)
{
    for (const struct chrontel_chip *chip = chip_after(NULL); chip != NULL;
         chip = chip_after(chip)) {
        for (uint32_t index = 0; index < 2 * CHRONTEL_CONTROL_COUNT; index++) {
            expect_as_set_control(chip, index / 2, index % 2 != 0);
        }
    }
}
