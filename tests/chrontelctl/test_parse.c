/* SPDX-License-Identifier: MIT */
/* The register file reader: what it reads, and what it refuses. */
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "parsing.h"

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): long texts are split on purpose. */

#define HEADING "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n"
#define ROW     "00: 45 00 00 03 01 11 22 40 80 04 10 04 00 00 0c 00    E..???\"@????..?.\n"

Test(parse, dumps)
{
    static const char *const texts[] = {
        "$ sudo i2cdump 1 0x76\nWARNING! This program can\nContinue? [Y/n] y\n" HEADING ROW "$ \n",
        "00: 45 00 00 03 01 11 22 40 80 04 10 04 00 00 0C 00",
        "  00:  45  00  00  03  01  11  22  40  80  04  10  04  00  00  0c  00  E..\n",
        "> 00: 45 00 00 03 01 11 22 40 80 04 10 04 00 00 0c 00 E..\n",
        HEADING "00:                11 22 40                                 ?\"@\n",
        HEADING "80: XX XX 00 XX XX 11 22 40 xx XX XX XX XX XX XX XX    XX.XX?\"@XXXXXXXX\n",
        ROW "80: 45 00 00 03 01 99 99 99 80 04 10 04 00 00 0c 00\n",
        "# 00: 45 00 00 03 01 99 99 99 80 04 10 04 00 00 0c 00\n" ROW,
        "\033[01;32mroot@board\033[00m# i2cdump -y 1 0x76\n" ROW ROW,
    };

    expect_all_read(texts, LENGTH(texts));
}

Test(parse, c_tables)
{
    static const char *const texts[] = {
        "u8 t[][2] = {{0x05, 0x11}, {0X06, 0X22},};",
        "u8 t[] = {5, 17, 6, 34};",
        "const byte t[] PROGMEM = {0x05u, (u8)0x11, 06, 0b100010, 0xFF, 0xFF};",
        "{0x05, 0x11},\n{0x06, 0x22},\n",
        "0x05, 0x11,\n0x06, 0x22,\n",
        "t[] = {{5, 0x11}, /* {7, 1}, */\n// {7, 2},\n{6, 0x22}, {0, 0}};",
        "t[] = {{5, 0x11},\n#if 0\n{7, 1}, don't\n#if X\n#else\n{7, 2},\n#endif\n#else\n{6, 0x22}\n"
        "#endif\n};",
        "#define PAL 2\n#define TV PAL\nt[] = {{5, 0x11},\n#if TV == 1\n{7, 1},\n"
        "#elif defined(TV) && TV == PAL\n{6, 0x22}\n#else\n{7, 2}\n#endif\n};",
        "#ifndef TV_H\n#define TV_H\n#define HUE (4 + 1)\n#ifdef CONFIG_TV\n"
        "t[] = {{HUE, 1 << 4 | 1}, {6, 2 + 4 * 8}, {-1, -1}};\n#endif\n#endif\n",
        "t[] = {{.val = 0x11, .reg = 5}, {.addr = 6, .data = 0x22, .delay_ms = 10}, {}};",
        "struct step { u8 reg, value; int wait_us; };\nt[] = {{5, 0x11, 1000}, {6, 0x22, 0}};",
        "id[] = {{\"ch7024\", 0}, {}};\nu8 b[2] = {0, 0};\nt[] = {{5, 0x11}, {6, 0x22}};\n"
        "void f(void) { for (;;) write_reg(t[i][0], t[i][1]); }",
        "t[] = {{5, 0x11}, {6, 0x22}};\nid[] = {{NAME, 0}, {}};\nm[1] = {{.addr = a, .len = 1}};",
        "t[] = {{5, 0x11}, // joined to the next line \\\n{7, 1},\n{6, 0x22}};",
        "/* Was:\ni2cset -y 1 0x76 7 1\n" ROW "*/\nt[] = {{5, 0x11}, {6, 0x22}};",
    };

    expect_all_read(texts, LENGTH(texts));
}

Test(parse, write_calls)
{
    static const char *const texts[] = {
        "write_reg(0x05, 0x11);\n// write_reg(7, 1);\nmdelay(1);\nwrite_reg(6, 34);",
        "int tv_write(u8 r, u8 v) { return i2c_write(a, b, 2); }\n"
        "void f() { ret = tv_write(5, 0x11); if (tv_write(6, 0x22) < 0) { return; } }",
        "i2c_smbus_write_byte_data(client, 5, 0x11); i2c_smbus_write_byte_data(client, 6, 0x22);",
        "I2C_Write(0, 0xEC, 5, 0x11); (void)I2C_Write(0, 0xEC, 6, 0x22);",
        "Poke(5, 17); usleep_range(100, 200); Poke(0x06, 0x22); read_reg(0x76, 0x07);",
    };

    expect_all_read(texts, LENGTH(texts));
}

Test(parse, scripts_traces_and_roms)
{
    static const char *const texts[] = {
        "i2cset -y 1 0x76 0x05 0x11 b\n# i2cset -y 1 0x76 7 1\nI2CSET -F -Y 1 118 6 34",
        "root@board:~# i2cset -y 1 0x76 5 0x11\n/ # /usr/sbin/i2cset -y 1 0x76 6 0x22\n",
        "sudo i2cset -y 1 0x76 5 0x2211 w > /dev/null 2>&1\ni2cset -y 1 0x1a 7 1\n",
        "i2cset -y \"$1\" $2 5 0x11 0x22 i\nexit 0\ni2cset -y \"$1\" $2 7 1\n",
        /* An SMBus block starts with its length, which lands in register 4. */
        "i2cset -y 1 0x76 4 0x11 0x22 s",
        "i2cset -y -m 0x51 1 0x76 5 0x3f && i2cset -ym0x62 1 0x76 6 0x22",
        "A=0x76\nV=0x11\nW=\"i2cset -y 1 ${A}\"\n$W 5 $V; $W 6 0x22",
        "i2ctransfer -y 1 w3@0x76 5 0x11 \\\n 0x22 w1 7 r1",
        "cat <<EOF\nif it fails, get i2cset\nEOF\ni2cset -y 1 0x76 5 0x2211 w",
        "i2ctransfer -y 1 w3@0x76 5 0x21+ w2 5 0x11",
        "w1@0x76 0x07 r1@0x76   # 0x45\nw2@0x76 0x05 0x11\ndelay 1000 us\n"
        "w2@0x76 0x07 0x01   # error: no answer\nw2@0x76 0x06 0x22\n# done\n",
        "// A ROM\n000511 // hue\n1003E8\n000622\nF00000\n000701\n",
    };

    expect_all_read(texts, LENGTH(texts));
}

Test(parse, ambiguity_is_refused_with_its_line)
{
    static const struct refusal cases[] = {
        {"a[] = {{5, 1}, {6, 1}};\n\nb[] = {{5, 2}, {6, 2}};", 3, "after the one on line 1"},
        {"t[] = {{5, 1},\n{6, LEVEL}};", 2, "\"LEVEL\""},
        {"t[] = {{HUE, 1},\n{SAT, 2}};", 1, "\"HUE\""},
        {"t[] = {5, 1,\n6,\n7, 1};", 2, "odd count"},
        {"t[] = {5, 1,\n6, 0x100};", 2, "256 is not a byte"},
        {"t[] = {{5, 1},\n{6, -2}, {7, 1}};", 2, "-2 is not a byte"},
        {"t[] = {{5, 1},\n{6, 010}};", 2, "010 could be octal"},
        {"t[] = {{5, 1},\n{6, 3Fg}};", 2, "not a number"},
        {"t[] = {{5, 1},\n{6, 1 / 0}};", 2, "unfinished"},
        {"t[] = {5, 1,\n6 1, 7, 1};", 2, "comma is missing"},
        {"t[] = {{5, 1},\n{6, 1} {7, 1}};", 2, "comma or a brace"},
        {"t[] = {{5, 1},\n{6}};", 2, "lacks"},
        {"t[] = {{5, 1},\n{6, 0x0F, 1}};", 2, "not declared as a wait"},
        {"t[] = {\n5, 1, 0,\n6, 1, 0};", 2, "three numbers"},
        {"t[] = {0x45, 0, 0, 3,\n0x80, 4};", 2, "does not seem to hold pairs"},
        {"t[] = {{5, 1},\n{0xFF, 10}, {6, 1}};", 2, "marks a wait"},
        {"t[] = {{5, 1},\n#ifdef PAL\n{6, 1},\n#endif\n};", 2, "does not settle"},
        {"t[] = {{5, 1},\n#include \"more.h\"\n{6, 1}};", 2, "where a row should start"},
        {"\nt[] = {{5, 1},\n{6, 1},", 2, "no closing brace"},
        {"t[] = {{5, 1}};\n/* {6, 1}", 2, "never closed"},
        {"t[] = {{5, 1}};\n#if 0\n", 2, "no #endif"},
        {"t[] = {{5, 1}};\n#else\n", 2, "no #if"},
        {"#define A A A\nt[] = {{5, A}};", 2, "\"A\""},
        {"t[] = {{5, 1}};\nwrite_reg(4, 0);", 2, "before or after the table"},
        {"write_reg(5, 1);\nwrite_reg(REG, VALUE);", 2, "\"REG\""},
        {"write_reg(5, 1);\nif (pal) write_reg(6, 1);", 2, "branch"},
        {"a() { write_reg(5, 1); }\nb() { write_reg(5, 2); }", 2, "function"},
        {"write_reg(5, 1);\ncodec_write(5, 2);", 2, "another function"},
        {"write_reg(5, 1);\nPoke(0x06, 0x22);", 2, "another function"},
        {"t[] = {{5, 1}, {6, 1}};\nPoke(0x06, 0x22);", 2, "before or after the table"},
        {"#define LOW(x) x\nt[] = {{5, LOW(1)}};", 2, "takes arguments"},
        {"write_reg(5, 1);\nupdate_bits(5, 0x10, 0);", 2, "some bits"},
        {"\ni2c_write(0x76, 5);", 2, "which arguments"},
        {"\nwrite_reg(HUE, 0x11, 1);", 2, "which arguments"},
        {"\ni2cset -y 1 0x76 5 $LEVEL", 2, "\"$LEVEL\""},
        {"\ni2cset -y 1 0x76 5 010", 2, "octal"},
        {"\ni2cset -y 1 0x76 5 256", 2, "more than 255"},
        {"\ni2cset -y 1 0x76 5 1 2", 2, "mode i"},
        {"i2cset -y 1 0x76 5 1\ni2cset -y 1 0x75 5 1", 2, "another bus or address"},
        {"if true; then\ni2cset -y 1 0x76 5 1\nfi", 2, "branch"},
        {"pal() {\ni2cset -y 1 0x76 5 1\n}", 2, "function"},
        {"\n[ -n \"$1\" ] && i2cset -y 1 0x76 5 1", 2, "branch"},
        {"V=1\nif a; then V=2; fi\ni2cset -y 1 0x76 5 $V", 3, "\"$V\""},
        {"\nssh board i2cset -y 1 0x76 5 1", 2, "can't tell"},
        {": <<'OFF'\ni2cset -y 1 0x76 5 1\nOFF", 2, "quoted text"},
        {": '\ni2cset -y 1 0x76 5 1\n'", 2, "quoted text"},
        {"$ i2cset -y 1 0x76 5 1\nError: Write failed", 2, "failed"},
        {"a[] = {{5, 1}, {6, 1}};\nb[] = {{4, 0}};", 2, "second table"},
        {"\nt[] = {{HUE, LEVEL}};", 2, "\"HUE\""},
        {"\nw3@0x76 5 1", 2, "has only 2"},
        {"\nw2@0x76 5 1 2", 2, "\"2\""},
        {"\nw2@0x76 0x05 0x01   # error: timeout", 2, "failed"},
        {"000511\n200000\n", 2, "ROM word"},
        {ROW "10: 01 09 40 80 00 04 02 00 f0 fb 04 03 80 9c 05\n20: 00", 2, "not 16 bytes"},
        {ROW "10: 01 09 40 80 00 04 02 00 f0 fb 04 03 80 9c 05 a0 00\n", 2, "not 16 bytes"},
        {"\n00: 0045 0000 0300 0103 4001 4040 4040 8040\n", 2, "not 16 bytes"},
        {ROW "00: 45 00 00 03 01 12 22 40 80 04 10 04 00 00 0c 00\n", 2, "second dump"},
        {ROW "# page 2\n" ROW, 2, "no page 2"},
        {"00: XX XX XX XX XX XX XX XX XX XX XX XX XX XX XX XX\n", 0, "nothing answered"},
        {"i2cset -y 1 0x1a 5 1\n", 0, "0x75 or 0x76"},
        {"# i2cset -y 1 0x76 5 1\n", 0, "prompt"},
        {"Dear support,\n", 0, "no registers"},
        {"", 0, "no registers"},
    };

    expect_all_refused(cases, LENGTH(cases));
    cr_expect_not(parse_as(&chrontel_ch7003, "t[] = {{9, 100},\n{0, 0}};"));
    cr_expect_eq(problem.line, 2);
}

Test(parse, encodings_change_nothing)
{
    /* The comments end in characters whose second byte is a backslash or a brace. */
    static const char *const texts[] = {
        "\xEF\xBB\xBF#if 1\r\nt[] = {{5, 0x11}, // \xE8\xA1\xA8\r\n{6,\xC2\xA0"
        "0x22}};\r\n#endif\r\n",
        "t[] = {{5, 0x11}, // Shift-JIS \x95\x5C\n{6, 0x22}}; /* \x96\x7B */",
        "t[] = {{5, 0x11}, // GBK \xD5\x5C\r\n{6, 0x22} // \xB6\x7D\r\n};",
        "i2cset -y 1 0x76 5 0x11 # \x95\x5C\ni2cset\t-y 1 0x76 6 0x22 # \xE9\n\x1A",
        "t[] = {{5, 0x11}, // Macintosh\r{6, 0x22}};\r",
    };

    expect_all_read(texts, LENGTH(texts));
}

Test(parse, utf16_in_either_order_with_or_without_its_mark)
{
    /* The bytes of U+5C7B are a backslash and a brace. */
    static const char text[] = "~t[] = {{5, 0x11}, // ^\r\n{6, 0x22}};\r\n";

    for (size_t form = 0; form < 4; form++) {
        const size_t high = form % 2;
        const size_t skipped = form / 2 * 2;
        uint8_t bytes[2 * (sizeof text - 1)];

        for (size_t i = 0; i < sizeof text - 1; i++) {
            const uint32_t other = text[i] == '^' ? 0x5C7B : (uint8_t)text[i];
            const uint32_t unit = text[i] == '~' ? 0xFEFF : other;

            bytes[2 * i + high] = (uint8_t)(unit >> 8);
            bytes[2 * i + 1 - high] = (uint8_t)unit;
        }
        cr_assert(register_file_parse(bytes + skipped, sizeof bytes - skipped, &chrontel_ch7024,
                                      &parsed, &problem),
                  "%zu: %s", form, problem.message);
        expect_usual_values(text);
    }
}

Test(parse, writes_honour_pages_and_resets)
{
    must_parse(&chrontel_ch7026, "{0x2E, 1}, {0x02, 0x01}, {0x02, 0x03}, {0x30, 2},"
                                 "{0x03, 1}, {0x04, 0x24}, {0x03, 0}, {0x31, 3}");
    cr_expect_eq(parsed.value[0][0x2E], 0x40);
    cr_expect_eq(parsed.value[0][0x30], 2);
    cr_expect_eq(parsed.value[0][0x31], 3);
    cr_expect_eq(parsed.value[0][0x04], 0x01);
    cr_expect_eq(parsed.value[1][0x04], 0x24);
    cr_expect_eq(parsed.known[1][0x04], 0xFF);
    cr_expect_eq(parsed.known[1][0x05], 0x00);
}

Test(parse, the_ch7003_takes_pairs_unless_the_register_byte_asks_for_a_burst)
{
    must_parse(&chrontel_ch7003, "w4@0x75 0x89 0x64 0x8b 0x07\nw3@0x75 0xd4 0x3f 0x7e");
    cr_expect_eq(parsed.value[0][0x09], 0x64);
    cr_expect_eq(parsed.value[0][0x0A], 0x10);
    cr_expect_eq(parsed.value[0][0x0B], 0x07);
    cr_expect_eq(parsed.value[0][0x14], 0x3F);
    cr_expect_eq(parsed.value[0][0x15], 0x7E);
}

Test(parse, what_is_left_alone_is_unknown_where_the_reset_value_is)
{
    must_parse(&chrontel_ch7019, "i2cset -y 1 0x75 0x00 0x6a\ni2cset -y -m 0x0f 1 0x75 0x01 0x07");
    cr_expect_eq(parsed.known[0][0x00], 0xFF);
    cr_expect_eq(parsed.known[0][0x01], 0x0F);
    for (size_t address = 0x02; address <= 0x0F; address++) {
        cr_expect_eq(parsed.known[0][address], 0x00);
    }
}

Test(parse, a_second_page_is_told_by_its_comment_or_its_page_register)
{
    static const char *const texts[] = {
        ROW "# page 1\n00: XX XX 00 XX 44\n",
        ROW "$ i2cset -y 1 0x76 2 1\n" HEADING "00: XX XX 01 XX 44\n",
    };

    for (size_t i = 0; i < LENGTH(texts); i++) {
        must_parse(&chrontel_ch7024, texts[i]);
        cr_expect_eq(parsed.value[0][0x04], 0x01);
        cr_expect_eq(parsed.value[1][0x04], 0x44);
        cr_expect_eq(parsed.known[1][0x03], 0x00);
        cr_expect_eq(parsed.write_after_dump, 0);
    }
}

Test(parse, the_limit_is_one_mebibyte)
{
    uint8_t *const bytes = malloc(REGISTER_FILE_MAX_BYTES + 1);

    cr_assert_not_null(bytes);
    memset(bytes, '\n', REGISTER_FILE_MAX_BYTES + 1);
    memcpy(bytes, ROW, sizeof ROW - 1);
    cr_expect(register_file_parse(bytes, 1048576, &chrontel_ch7024, &parsed, &problem));
    cr_expect_not(register_file_parse(bytes, 1048577, &chrontel_ch7024, &parsed, &problem));
    cr_expect_not_null(strstr(problem.message, "1 MiB"));
    free(bytes);
}
/* NOLINTEND(bugprone-suspicious-missing-comma) */
