/* SPDX-License-Identifier: MIT */
/* The form of the registers command. tests/register_map judges what it says. */
#include "tool.h"

#define SQUEEZED(part) SUCCEEDS("chrontelctl registers --chip " part " | tr -s ' '")->out

Test(registers, prints_a_line_for_each_register_that_a_field_is_in)
{
    const char *const out = SQUEEZED("ch7003");

    /* The datasheet has HP reset to 16, with its ninth bit in 08, and gives FSCI no value. */
    expect_within(out, "\n0x08 1 HP[8] 0 datasheet horizontal position");
    expect_within(out, "\n0x0a 7:0 HP[7:0] 0x10 datasheet horizontal position");
    expect_within(out, "\n0x19 3:0 FSCI[27:24] unknown datasheet subcarrier increment");
}

Test(registers, marks_the_second_page)
{
    expect_within(SQUEEZED("ch7026"), "\n0x04 5 TEST_ON unknown datasheet on page 1: ");
}

Test(registers, gives_each_part_its_own_evidence)
{
    expect_within(SQUEEZED("ch7206"), "\n0x00 4:3 VOS 1 datasheet ");
    expect_within(SQUEEZED("ch7017"), "\n0x00 4:3 VOS unknown drivers ");
    expect_within(SQUEEZED("ch7009"), "\n0x00 4:3 VOS unknown analogy ");
    cr_expect_null(strstr(SQUEEZED("ch7301"), " VOS "));
    expect_within(SQUEEZED("ch7024"), " (inferred: 0 to 2, 5 to 7, 9, 10, 13 to 15)\n");
}

Test(registers, needs_a_chip_and_takes_no_operand)
{
    expect_within(IS_BAD_USAGE("chrontelctl registers")->err, "registers needs --chip");
    IS_BAD_USAGE("chrontelctl registers --chip ch7024 0x04");
}
