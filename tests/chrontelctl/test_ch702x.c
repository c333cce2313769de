/* SPDX-License-Identifier: MIT */
/* Defaults of the CH7024 and CH7026 that the tool has to carry from a plan to the chip and back. */
#include "tool.h"

#define QVGA "--chip ch7024 --xtal 12MHz --mode 320x240"

Test(ch702x, a_stated_crystal_makes_the_subcarrier_unless_a_clock_is_stated)
{
    expect_within(SUCCEEDS("chrontelctl plan " QVGA)->out, "0x1c=0x90");
    expect_within(SUCCEEDS("chrontelctl apply --bus sim:a " QVGA
                           " && chrontelctl decode --bus sim:a --chip ch7024")
                      ->out,
                  "from the crystal");
    expect_within(SUCCEEDS("chrontelctl plan " QVGA " --pclk 12MHz --standard pal")->out,
                  "0x1c=0x80");
}

Test(ch702x, decode_keeps_the_source_of_the_subcarrier)
{
    static const char *const requests[] = {QVGA " --subcarrier clock", QVGA " --subcarrier crystal",
                                           QVGA " --subcarrier clock --pclk 12MHz",
                                           QVGA " --subcarrier crystal --pclk 12MHz"};

    for (size_t index = 0; index < LENGTH(requests); index++) {
        expect_within(SUCCEEDS("rm -f a; chrontelctl apply --bus sim:a %s && "
                               "chrontelctl decode --bus sim:a --chip ch7024",
                               requests[index])
                          ->out,
                      "from the library):\n  none\n");
    }
}

Test(ch702x, bt656_decodes_as_unscaled)
{
    const struct run *const run = SUCCEEDS(
        "chrontelctl apply --bus sim:a --chip ch7026 --xtal 12MHz --format bt656 >plan.txt && "
        "chrontelctl decode --bus sim:a --chip ch7026");

    expect_within(run->out, "1440x480 of 1440x480");
    expect_within(run->out, "suspicious:\n  nothing\n");
}
