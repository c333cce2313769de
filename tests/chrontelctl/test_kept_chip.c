/* SPDX-License-Identifier: MIT */
/* The file of --bus sim:FILE. */
#include "parsing.h"
#include "tool.h"

/* Never regenerate this sample: it stands for the files that users already have. */
Test(kept_chip, a_file_of_format_1_opens)
{
    SUCCEEDS("cp '" KEPT_CHIPS "/format_1.txt' chip");
    cr_expect_str_eq(SUCCEEDS("chrontelctl get --bus sim:chip brightness")->out, "140\n");
    expect_within(
        SUCCEEDS("chrontelctl power on --bus sim:chip --chip ch7026 --addr 0x75")->out,
        "locked: pal on svideo, 50.000 Hz, colour, subcarrier +0 ppm, DACs 1, 2, test pattern");
    expect_within(SUCCEEDS("chrontelctl detect --bus sim:chip")->out,
                  "DAC 0: open\nDAC 1: connected\n");
}

Test(kept_chip, reading_leaves_the_file_as_it_is)
{
    SUCCEEDS("{ echo '# note: my own'; cat '" KEPT_CHIPS
             "/format_1.txt'; } | sed 's/$/\\r/' >chip && cp chip before");
    SUCCEEDS(
        "chrontelctl get --bus sim:chip && chrontelctl dump --bus sim:chip && cmp chip before");
}

Test(kept_chip, an_empty_file_or_a_plain_dump_will_do)
{
    SUCCEEDS(": >chip && chrontelctl apply --bus sim:chip --chip ch7024");
    SUCCEEDS("chrontelctl set --bus sim:chip hue 9 && chrontelctl dump --bus sim:chip >dump");
    cr_expect_str_eq(SUCCEEDS("chrontelctl get --bus sim:dump --chip ch7024 hue")->out, "9\n");
}

Test(kept_chip, it_is_replaced_whole_through_a_link_and_with_its_permissions)
{
    SUCCEEDS("chrontelctl apply --bus sim:chip --chip ch7003 && chmod 640 chip && ln -s chip link "
             "&& cp chip old");
    /* Whoever has the earlier file open goes on reading that. */
    SUCCEEDS(
        "exec 3<chip && LSAN_OPTIONS= chrontelctl set --bus sim:link contrast 6 && test -L link "
        "&& ! cmp -s chip old && cmp - old <&3");
    cr_expect_str_eq(SUCCEEDS("stat -c %%a chip && ls")->out, "640\nchip\nlink\nold\n");
}

Test(kept_chip, another_part_is_the_wrong_chip)
{
    SUCCEEDS("chrontelctl apply --bus sim:chip --chip ch7026 && cp chip before");
    expect_within(FAILS("chrontelctl apply --bus sim:chip --chip ch7024 --xtal 12MHz")->err,
                  "wrong chip");
    expect_within(FAILS("chrontelctl probe --bus sim:chip --sim-chip ch7024")->err,
                  "holds a ch7026");
    SUCCEEDS("cmp chip before");
}

Test(kept_chip, a_bad_file_is_explained_and_left_alone)
{
    static const char *const cases[][2] = {
        {"sed 's/sim: 1/sim: 2/' good", "chip:1: "},
        {"sed 's/ch7026/ch1/' good", "chip:2: "},
        {"sed 's/^# host: .*/# host: 12 3/' good", "chip:5: "},
        {"sed 's/^10: ../10: zz/' good", "chip:12: "},
        {"echo 'Dear diary'", "chip"},
        {"echo 'i2cset -y 1 0x75 0x04 0x30'", "not a dump"},
        {"head -c 1048577 /dev/zero", "1 MiB"},
    };

    SUCCEEDS("cp '" KEPT_CHIPS "/format_1.txt' good");
    for (size_t index = 0; index < LENGTH(cases); index++) {
        SUCCEEDS("%s >chip && cp chip before", cases[index][0]);
        expect_within(
            FAILS("LSAN_OPTIONS= chrontelctl apply --bus sim:chip --chip ch7026 --addr 0x75")->err,
            cases[index][1]);
        SUCCEEDS("cmp chip before");
    }
    expect_within(FAILS("mkdir folder && chrontelctl apply --bus sim:folder --chip ch7026")->err,
                  "not a regular file");
    expect_within(FAILS("chrontelctl apply --bus sim:absent/chip --chip ch7026")->err,
                  "can't write");
}

Test(kept_chip, power_on_values_break_no_rule)
{
    static const char *const parts[] = {"ch7017", "ch7206"};

    for (size_t index = 0; index < LENGTH(parts); index++) {
        const struct run *const run =
            SUCCEEDS("rm -f chip && for command in probe detect apply; do "
                     "chrontelctl $command --bus sim:chip --chip %s || exit; done",
                     parts[index]);

        cr_expect_null(strstr(run->err, "broken rule"), "%s", run->err);
    }
}

Test(kept_chip, every_cut_is_refused)
{
    const char *const whole = SUCCEEDS("cat '" KEPT_CHIPS "/format_1.txt'")->out;
    const size_t size = strlen(whole);

    /* Without its last line end, as some editors save it, the file has lost nothing. */
    for (size_t length = 1; length <= size; length++) {
        cr_assert_eq(register_file_parse((const uint8_t *)whole, length, &chrontel_ch7026, &parsed,
                                         &problem),
                     length + 1 >= size, "%zu bytes: %s", length, problem.message);
    }
    SUCCEEDS("head -n 18 '" KEPT_CHIPS "/format_1.txt' >chip && cp chip before");
    expect_within(FAILS("chrontelctl set --bus sim:chip hue 9")->err, "cut short");
    SUCCEEDS("cmp chip before");
}

Test(kept_chip, it_opens_whole_however_an_editor_saved_it)
{
    static const char *const editors[] = {"iconv -t UTF-16",
                                          "iconv -t UTF-16BE",
                                          "tr '\\n' '\\r'",
                                          "sed 's/$/\\r/' | iconv -t UTF-16",
                                          "{ printf '\\357\\273\\277'; cat; }",
                                          "tr a-z A-Z"};

    SUCCEEDS("cp '" KEPT_CHIPS
             "/format_1.txt' plain && cp plain good && chrontelctl set --bus sim:plain hue 9");
    for (size_t index = 0; index < LENGTH(editors); index++) {
        SUCCEEDS("<good cat | %s >chip && LSAN_OPTIONS= chrontelctl set --bus sim:chip hue 9 && "
                 "cmp chip plain",
                 editors[index]);
    }
}
