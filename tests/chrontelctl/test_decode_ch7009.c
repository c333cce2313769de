/* SPDX-License-Identifier: MIT */
/* chrontelctl decode, for the board options that single parts on the CH7009's map have. */
#include "tool.h"

#define DECODE_TRACE                                                                               \
    "chrontelctl apply --bus sim --chip %s %s --trace > trace && chrontelctl decode --chip %s "    \
    "trace"

Test(decode_ch7009, offers_an_option_only_for_a_file_that_has_its_bit)
{
    static const char *const options[][2] = {
        {"ch7301", "--ignore-hot-plug"},
        {"ch7301", "--sync-output none"},
        {"ch7206", "--boost-dacs"},
    };

    for (size_t index = 0; index < sizeof options / sizeof options[0]; index++) {
        const char *const chip = options[index][0];
        const char *const option = options[index][1];

        expect_within(SUCCEEDS(DECODE_TRACE, chip, option, chip)->out, option);
        cr_expect_null(strstr(SUCCEEDS(DECODE_TRACE, chip, "", chip)->out, option), "%s", option);
    }
}
