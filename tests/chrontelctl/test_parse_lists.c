/* SPDX-License-Identifier: MIT */
/* Plain pairs, U-Boot's commands, captures of the bus, and scripts for chrontel_play(). */
#include "parsing.h"
#include "tool.h"

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): long texts are split on purpose. */

#define LOGIC_1 "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n"
#define LOGIC_2 "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"\n"
#define EVENT   "  kworker/0:1-12  [000] .....  7.000100: "

Test(parse_lists, pairs)
{
    static const char *const texts[] = {
        "05 11\n06 22\n",
        "TV settings (PAL)\n\n05:11 06:22 # hue and saturation\n; 07:01\n",
        "00: 45\n05: 11 ; hue\n06: 22 // saturation\n",
        "05=11, 06=22\n",
        "0x05 0x11\n0x06 0x22\n",
        "05 11 06 22\n",
        "05,11\n06,22\n",
        "5 17\n6 34\n8 128\n",
        "Register,Value\n0x05,0x11\n0x06,0x22\n",
        "\"value\";\"reg\"\n\"11\";\"05\"\n;\n\"22\";\"06\"\n",
        "Name;Address;Data;Comment\nHUE;05;11;\"a; b\"\nSAT;06;22;\n",
        "reg (dec),value (dec)\n05,17\n6,34\n",
        "device,register,value\n0x76,0x05,0x11\n0x1a,0x07,0x01\n0x76,0x06,0x22\n",
        "| Reg | Value |\n|---|---|\n| 05h | 11h |\n| 06h | 22h |\n",
        "--arguments _,value,register\n76 11 05\n76 22 06\n",
        "--registers 04-06\n01 11\n22\n",
    };
    static const struct refusal cases[] = {
        {"register,value\n5,17\n6,34\n", 2, "hex or decimal"},
        {"0x05 11\n0x06 22\n", 1, "hex or decimal"},
        {"05 11\n06\n", 2, "not pairs"},
        {"05 11\nthen wait\n06 22\n", 2, "not pairs"},
        {"76 05 11\n76 06 22\n", 1, "--arguments _,register,value"},
        {"45 00 00 03 C1 11 A2 40\n", 1, "--registers"},
        {"reg,mask,value\n05,0F,01\n", 2, "--arguments register,_,value"},
        {"C0 05\n00 06\n98 07\n7B 08\n", 1, "--arguments value,register"},
        {"name,reg,value\nHUE,n/a,11\nSAT,06,22\n", 2, "\"n/a\" is not a number"},
        {"05 0x100\n", 1, "more than 255"},
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
    expect_all_refused(cases, LENGTH(cases));
}

Test(parse_lists, u_boot)
{
    static const char *const texts[] = {
        "=> i2c dev 1\nSetting bus to 1\n=> i2c mw 76 5 11\n=> i2c mw 1a 7 1\n=> i2c md 76 7 "
        "1\n0007: 40    @\n=> i2c mw 0x76 0x06.1 0x22 1\n",
        "MX6 U-Boot > i2c mw 76 5.1 22 2; i2c mw 76 5 11\n",
        "setenv tv 76\nsetenv dac 1a\ni2c mw ${tv} 5 11 && i2c mw $dac 7 1 && i2c mw $tv 6 22\n",
    };
    static const struct refusal cases[] = {
        {"\ni2c mw 76 5.2 11", 2, "REGISTER[.1]"},
        {"\ni2c mw 76 5 111", 2, "bytes in hex"},
        {"i2c mw 76 5 11\ni2c mm 76 6", 2, "does not hold"},
        {"i2c mw 76 5 11\ni2c dev 2; i2c mw 76 6 22", 2, "another bus"},
        {"=> i2c mw 76 5 11\nError writing the chip: -121", 2, "failed"},
        {"\nsetenv tv 'i2c mw 76 5 11; i2c mw 76 6 22'", 2, "can't tell"},
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
    expect_all_refused(cases, LENGTH(cases));
}

Test(parse_lists, saleae)
{
    static const char *const texts[] = {
        LOGIC_1 "0.1,0,0x76,0x05,Write,ACK\n0.2,0,0x76,0x11,Write,ACK\n0.3,,0x75,,Write,NAK\n"
                "0.4,2,0x1A,0x07,Write,ACK\n0.5,2,0x1A,0x01,Write,ACK\n0.6,3,0x76,0x07,Write,ACK\n"
                "0.7,4,0x76,0x01,Read,NAK\n0.8,5,0x76,0x06,Write,ACK\n0.9,5,0x76,0x22,Write,ACK\n1."
                "0,5,0x76,0x01,Write,NAK\n",
        /* With 8-bit addresses, 0x76 is another device. */
        LOGIC_1 "0.1,0,0x76,0x07,Write,ACK\n0.2,0,0x76,0x01,Write,ACK\n"
                "0.3,1,0xEC,0x05,Write,ACK\n0.4,1,0xEC,0x11,Write,ACK\n0.5,1,0xEC,0x22,Write,ACK\n",
        "Time [s]; Packet ID; Address; Data; Read/Write; ACK/NAK\n"
        "0,1;0;v (0x76);'5' (0x05);Write;ACK\n0,2;0;v (0x76);17;Write;ACK\n0,3;0;v (0x76);\" "
        "(0x22);Write;ACK\n",
        LOGIC_2 "\"I2C\",\"start\",0,0,,,,\n\"I2C\",\"address\",0,0,false,0x76,false,\n\"I2C\","
                "\"data\",0,0,false,,,0x07\n\"I2C\",\"data\",0,0,false,,,0x01\n"
                "\"I2C\",\"start\",0,0,,,,\n\"I2C\",\"address\",0,0,true,0x76,false,\n\"I2C\","
                "\"data\",0,0,true,,,0x05\n"
                "\"UART\",\"data\",0,0,,,,\"A\"\n\"I2C\",\"data\",0,0,true,,,0x11\n\"I2C\","
                "\"data\",0,0,true,,,0b  0010  0010\n"
                "\"I2C\",\"start\",0,0,,,,\n\"I2C\",\"address\",0,0,true,0x76,true,\n\"I2C\","
                "\"data\",0,0,false,,,0x01\n\"I2C\",\"stop\",0,0,,,,\n",
        "Time [s], Analyzer Name, Decoded Protocol Result\n0.1,I2C,Setup Write to [0xEC] + "
        "ACK\n0.2,I2C,0x05 + ACK\n"
        "0.3,I2C,0x11 + ACK\n0.4,I2C,0x22 + ACK\n0.5,I2C,Setup Read to [0xED] + ACK\n0.6,I2C,0x01 "
        "+ NAK\n",
    };
    static const struct refusal cases[] = {
        {LOGIC_1 "0.1,0,v,'5',Write,ACK\n", 2, "in hexadecimal"},
        {LOGIC_1
         "0.1,0,0x76,0x05,Write,ACK\n0.2,0,0x76,0x11,Write,ACK\n0.5,0,0x76,0x07,Write,ACK\n",
         4, "not numbered"},
        {LOGIC_1 "0.1,0,0x76,0x05,Write,ACK\n0.2,0,0x76,0x11,Write,Missing ACK/NAK\n", 3,
         "neither ACK nor NAK"},
        {LOGIC_2 "I2C,address,0,0,true,0x76,false,\nI2C,dta,0,0,true,,,0x05\n", 3, "\"dta\""},
        {LOGIC_1 "0.1,,0x76,,Write,NAK\n", 0, "no write in this capture was acknowledged"},
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
    expect_all_refused(cases, LENGTH(cases));
}

Test(parse_lists, sigrok_with_some_annotations_left_out)
{
    static const char *const texts[] = {
        "i2c-1: Address write: 76\ni2c-1: Data write: 05\ni2c-2: Address write: 1A\ni2c-2: Data "
        "write: 07\n"
        "i2c-1: Data write: 11\ni2c-1: Data write: 22\n",
        "10-20 I\xC2\xB2"
        "C: Address/data: Address write: EC\n20-21 I2C: Address/data: ACK\n21-30 I2C: "
        "Address/data: Data write: 05\n"
        "I2C: ACK\nI2C: Data write: 11\nI2C: ACK\nI2C: Data write: 22\nI2C: ACK\nI2C: ACK\nI2C: "
        "NACK\n",
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
    expect_all_refused(&(struct refusal){"i2c-1: Data write: 05\n", 0, "-A i2c=addr-data"}, 1);
}

Test(parse_lists, kernel_traces)
{
    static const char *const texts[] = {
        "# tracer: nop\n" EVENT "i2c_write: i2c-1 #0 a=076 f=0000 l=2 [07-01]\n" EVENT
        "i2c_write: i2c-2 #0 a=01a f=0000 l=2 [07-01]\n" EVENT "i2c_result: i2c-2 n=1 ret=1\n" EVENT
        "i2c_result: i2c-1 n=1 ret=-6\n" EVENT
        "i2c_write: i2c-1 #0 a=076 f=0000 l=3 [05-11-22]\n" EVENT
        "i2c_result: i2c-1 n=1 ret=1\n" EVENT "i2c_write: i2c-1 #0 a=076 f=0000 l=1 [07]\n" EVENT
        "i2c_read: i2c-1 #1 a=076 f=0001 l=1\n" EVENT
        "i2c_reply: i2c-1 #1 a=076 f=0001 l=1 [01]\n" EVENT "i2c_result: i2c-1 n=2 ret=-110\n",
        "i2c_write: i2c-0 #0 a=076 f=0000 l=2 [05-11]\ni2c_result: i2c-0 n=1 ret=-11\ni2c_write: "
        "i2c-0 #0 a=076 f=0000 l=2 [05-11]\n"
        "i2c_write: i2c-0 #0 a=076 f=0010 l=2 [07-01]\ni2c_write: i2c-0 #0 a=076 f=0000 l=1 "
        "[06]\ni2c_write: i2c-0 #1 a=076 f=4000 l=1 [22]\n",
        "smbus_write: i2c-0 a=076 f=0000 c=7 BYTE_DATA l=1 [01]\ni2c_write: i2c-0 #0 a=076 f=0000 "
        "l=2 [07-01]\ni2c_result: i2c-0 n=1 ret=-121\n"
        "smbus_result: i2c-0 a=076 f=0000 c=7 BYTE_DATA wr res=-121\nsmbus_write: i2c-0 a=076 "
        "f=0000 c=5 I2C_BLOCK_DATA l=3 [02-11-22]\n",
        "--addr 0x75\ni2c_write: i2c-0 #0 a=076 f=0000 l=2 [07-01]\ni2c_write: i2c-0 #0 a=075 "
        "f=0000 l=3 [05-11-22]\n",
    };
    static const struct refusal cases[] = {
        {"i2c_write: i2c-0 #0 a=076 f=0000 l=2 [05-11]\ni2c_result: i2c-0 n=1 ret=-110\n", 1,
         "not known"},
        {"\ni2c_write: i2c-0 #0 a=076 f=0000 l=70 [05-11]\n", 2, "limit is 64"},
        {"\ni2c_write: i2c-0 #0 a=076 f=0000 l=2 [05-1", 2, "not as the kernel prints"},
        {"i2c_write: i2c-0 #0 a=076 f=0000 l=2 [05-11]\nCPU:0 [LOST 3 EVENTS]\n", 2, "lost"},
        {"i2c_write: i2c-0 #0 a=076 f=0000 l=2 [05-11]\ni2c_write: i2c-1 #0 a=076 f=0000 l=2 "
         "[06-22]\n",
         2, "one bus"},
        {"i2c_write: i2c-0 #0 a=076 f=0000 l=2 [05-11]\ni2c_write: i2c-0 #0 a=075 f=0000 l=2 "
         "[06-22]\n",
         2, "--addr 0x76 or --addr 0x75"},
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
    expect_all_refused(cases, LENGTH(cases));
    must_parse(&chrontel_ch7024, texts[0]);
    expect_within(parsed.caveat, "not acknowledged is left out, first on line 2");
}

Test(parse_lists, scripts_as_c_or_bytes)
{
    static const char *const texts[] = {
        "const uint8_t ch7024_script[] = {0x01, 0x76, 0x0e, 0x00, 0x41, 0x00, 0xff, 0x45, 0x00, "
        "0x00, 0x02, 0x05, 0x11, 0x22};",
        "0x01, 0x3a, 0x08, 0x00,\n0x22, 0x05, 0x11, 0x22,\n",
        "01 76 0b 00 01 05 11\na0 06 ff 22\n",
    };
    static const struct refusal cases[] = {
        {"ch7024_script[] = {0x01, 0x76, 0x0e, 0x00, 0x02, 0x05, 0x11, 0x22};", 1, "cut short"},
        {"ch7024_script[] = {0x02, 0x76, 0x08, 0x00, 0x02, 0x05, 0x11, 0x22};", 1, "later version"},
        {"01 76 0a 00 41 00 ff 54 00 00", 0, "not for a CH7024"},
        {"01 76 0b 00 01 05 11 a2 00 ff ff", 0, "limit"},
    };

    expect_all_read(texts, LENGTH(texts));
    expect_all_refused(cases, LENGTH(cases));
}

/* The library's other export does not go through the player. */
Test(parse_lists, an_emitted_script_gives_the_picture_of_its_table)
{
    static const char *const requests[] = {"ch7003", "ch7206", "ch7024 --standard pal",
                                           "ch7026 --addr 0x75",
                                           "ch7017 --output lvds --mode 1024x768"};

    for (size_t i = 0; i < LENGTH(requests); i++) {
        SUCCEEDS("for form in script c; do chrontelctl plan --chip %s --emit $form | chrontelctl "
                 "decode --chip %.6s | "
                 "grep -E '^(Input|Standard|Output|Simulated):' >$form; done; cmp script c && grep "
                 "'a picture' script",
                 requests[i], requests[i]);
    }
}

Test(parse_lists, every_form_of_one_start_up_decodes_alike)
{
    SUCCEEDS("echo '{0x49, 0xC0}, {0x21, 9}, {0x33, 8}, {0x34, 0x16}, {0x36, 0x60}' | chrontelctl "
             "decode --chip ch7301 >expected");
    SUCCEEDS(
        "for file in '" SAMPLES
        "'/ch7301_*.txt; do case $file in *driver.txt) from='--from tv_start';; *) from=;; esac; "
        "iconv -t UTF-16 \"$file\" | LSAN_OPTIONS= chrontelctl decode --chip ch7301 $from | diff "
        "expected - || exit; done");
}

Test(parse_lists, the_options_reach_the_reader)
{
    SUCCEEDS("printf 'a[] = {{1, 5}};\\nb[] = {{0x11, 5}, {0x22, 6}};' >f");
    expect_within(
        SUCCEEDS("chrontelctl decode --chip ch7024 --from b --arguments value,register f")->out,
        "hue 17");
    expect_within(IS_BAD_USAGE("chrontelctl decode --chip ch7024 --registers 5,x f")->err,
                  "--registers takes");
    IS_BAD_USAGE("chrontelctl decode --chip ch7024 --bus sim --from b");
}

Test(parse_lists, a_file_name_stays_text)
{
    const struct run *const run =
        SUCCEEDS("name=$(printf 'a\\n  chrontelctl BUS;touch made \\033\\047$(touch made)') && "
                 "echo '05 11' >\"$name\" && "
                 "chrontelctl decode --chip ch7024 \"$name\" | head -n 1 | tee line && { sh line "
                 "2>/dev/null; test ! -e made; } && "
                 "echo nothing >\"$name\" && ! chrontelctl decode --chip ch7024 \"$name\" && ! "
                 "chrontelctl dump --chip ch7024 --bus \"sim:$name\"");
    const char *const name = "'a\\x0a  chrontelctl BUS;touch made \\x1b\\x27$(touch made)'";

    expect_within(run->out, name);
    expect_within(run->err, name);
    expect_within(strchr(run->err, '\n'), name);
}
/* NOLINTEND(bugprone-suspicious-missing-comma) */
