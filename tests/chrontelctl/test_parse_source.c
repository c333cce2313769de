/* SPDX-License-Identifier: MIT */
/* Whole source files: what is chosen in them, the options that choose, and hardware languages. */
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "parsing.h"

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): long texts are split on purpose. */

Test(parse_source, numbers_and_constants)
{
    static const char *const texts[] = {
        "t[] = {{05h, $11}, {0o6, 0b0010_0010}};",
        "t[] = {{5, B00010001}, {(unsigned char)6, 0b0010'0010}};",
        "enum { HUE = 5, SAT, LEVEL = HUE * 2 + 7 };\nt[] = {{HUE, LEVEL}, {SAT, 0x22}};",
        "typedef enum reg : uint8_t { A, B, C, D, E, HUE, SAT, } reg_t;\nwrite_reg(HUE, 17); "
        "write_reg(SAT, 34);",
        "static const uint8_t HUE = 5, SAT = 6;\nconstexpr int V = 0x11;\nvoid f() { "
        "write_reg(HUE, V); write_reg(SAT, 2 * V); }",
        "#ifdef CONFIG_TV\n#define HUE 5\nenum { SAT = 6 };\nt[] = {{HUE, 0x11}, {SAT, "
        "0x22}};\n#endif",
        "class Tv { const byte HUE = 5; byte[] t = new byte[] { HUE, 0x11, 0x06, 0x22 }; }",
        "t[] = {0x05, 0x11, 0x06, 0x22,\n0};",
        "t[] = {{5, 0x11}, {6, 0x22}, 0};",
    };

    expect_all_read(texts, LENGTH(texts));
}

Test(parse_source, the_order_is_taken_from_declarations_and_columns)
{
    static const char *const texts[] = {
        "struct s { u8 value; u8 reg; };\nstatic const struct s t[] = {{0x11, 5}, {0x22, 6}};",
        "typedef struct { u8 data, addr; } pair;\nstruct o { u8 reg, val; };\npair t[] = {{0x11, "
        "5}, {0x22, 6}};",
        "struct __attribute__((packed)) s { u8 val, reg; };\ntypedef struct s s_t;\ns_t t[] = "
        "{0x11, 5, 0x22, 6};",
        "void i2c_write(u8 data, u8 reg, u8 device);\ni2c_write(17, 5, TV); i2c_write(34, 6, TV);",
        "struct { u16 delay; u8 v, r; } t[] = {{10, 0x11, 5}, {0, 0x22, 6}};",
        "struct s { u8 addr, reg, val; } t[] = {{0x76, 5, 0x11}, {0x1a, 7, 1}, {0x76, 6, 0x22}};",
        "t[][3] = {{0xEC, 5, 0x11}, {0x34, 7, 1}, {0xEC, 6, 0x22}};",
        "void put(u8 value, u8 reg) { i2c_send(0x76, reg, value); }\nvoid f() { put(17, 5); "
        "put(34, 6); }",
        "tv_write(0x05, 0x11, TV); tv_write(0x06, 0x22, TV);",
        "write(bus, 5, 1, 0x11, 100); write(bus, 6, 1, 0x22, 100);",
        "--arguments value,register,_\nput(0x11, 0x05, 0xec); put(0x22, 0x06, 0xec); put(0x01, "
        "0x07, 0x34);",
        "--arguments register,value,_\nwrite(5, 0x11, 10); write(6, 0x22, 0);",
        "--arguments _,register,value\nwrite(0x3a, 5, 0x11); write(0x3a, 6, 0x22);",
        "--arguments register,_,value\nt[] = {{5, 0xff, 0x11}, {6, 0xff, 0x22}};",
        "--arguments value,register,_\nt[] = {0x11, 5, 0, 0x22, 6, 10, 0};",
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
}

Test(parse_source, code_for_other_things_is_passed_over)
{
    static const char *const texts[] = {
        "void a(int x) { Bus_Write(0x2c, 0, 0, x); u8 pins[] = {0, 1, 2, 3, 4, 5}; }\n"
        "void b(void) { tv_write(5, 0x11); tv_write(6, 0x22); }",
        "void f() { i2c_write(0x1a, 7, 1); i2c_write(0x76, 5, 0x11); if (x) i2c_write(0x1a, 7, "
        "2);\ni2c_write(0x76, 6, 0x22); }",
        "void a() { codec_write(7, 1); update_bits(7, 1, 0); }\nvoid b() { ch7024_write(5, 0x11); "
        "ch7024_write(6, 0x22); }",
        "void f() { digitalWrite(7, 1); writel(0x07, 0x01); setbits_le32(&gpio->out, 4);\n"
        "uart_write(7, 2); write_reg(5, 0x11); write_reg(6, 0x22); }",
        "u8 gamma[] = {7, 1, 9, 30};\nu16 rates[] = {8000, 300, 44100, 500};\nu8 ramp[] = {7, 8, "
        "9, 10};\nt[] = {{5, 0x11}, {6, 0x22}};",
        "u8 c[][2] = {{7, 1}, {8, 1}};\nvoid audio() { send_all(c); }\nvoid tv() { ch7024_write(5, "
        "0x11); ch7024_write(6, 0x22); }",
        "--addr 0x75\nwrite(0x76, 7, 1); write(0x75, 5, 0x11); write(0x75, 6, 0x22);",
        "--addr 0x75\nwrite(0x76, 5, 0x11); write(0x76, 6, 0x22);",
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
}

Test(parse_source, arduino)
{
    static const char *const texts[] = {
        "void setup() { Wire.begin();\nWire.beginTransmission(0x76); Wire.write(byte(5)); "
        "Wire.write(static_cast<uint8_t>(0x11)); Wire.endTransmission();\n"
        "Wire.beginTransmission(0x3c); Wire.write(7); Wire.write(1); Wire.endTransmission();\n"
        "Wire.beginTransmission(0x76); Wire.write(7); Wire.endTransmission(false); "
        "Wire.requestFrom(0x76, 1);\n"
        "Wire.beginTransmission(0x76); Wire.write((byte)6); Wire.write(0x22);\nif "
        "(Wire.endTransmission() != 0) { Serial.write(1); } }\nvoid loop() {}",
        "Wire1.beginTransmission(TV); Wire1.send(5); Wire1.send(0x11); Wire1.send(0x22); "
        "Wire1.endTransmission();",
        "const int TV = 0x76;\nvoid put(byte reg, byte val) { Wire.beginTransmission(TV); "
        "Wire.write(reg);\nWire.write(val); Wire.endTransmission(); }\n"
        "void setup() { pinMode(7, 1); put(5, 17); put(6, 34); }",
        "byte t[][2] = {{5, 0x11}, {6, 0x22}};\nvoid setup() { for (i = 0; i < 2; i++) { "
        "Wire.beginTransmission(0x76);\n"
        "Wire.write(t[i][0]); Wire.write(t[i][1]); Wire.endTransmission(); } }",
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
}

Test(parse_source, from_and_registers_choose)
{
    static const char *const texts[] = {
        "--from on\nvoid on() { write_reg(5, 0x11); write_reg(6, 0x22); }\nvoid off() { "
        "write_reg(7, 1); }",
        "--from on\nvoid hue() { write_reg(5, 0x11); }\nvoid on() { write_reg(5, 1); hue(); "
        "write_reg(6, 0x22); }",
        "--from a,b\nvoid b() { write_reg(6, 0x22); }\nvoid a() { write_reg(5, 0x11); write_reg(6, "
        "1); }",
        "--from pal\nntsc[] = {{7, 1}, {5, 1}};\npal[] = {{5, 0x11}, {6, 0x22}};",
        "--from start\nntsc[] = {{7, 1}, {5, 1}};\npal[] = {{5, 0x11}, {6, 0x22}};\nvoid start() { "
        "send(pal); }",
        "--from r,v\nu8 v[] = {0x11, 0x22};\nu8 r[] = {5, 6};",
        "--from tv_write\ntv_write(5, 0x11); codec_write(7, 1); tv_write(6, 0x22);",
        "--from f,TV\nvoid f() { write(5, 0x11, TV); write(7, 1, DAC); write(6, 0x22, TV); }",
        "--registers 05,6\nconst struct s s = {0x11, 0x22};\nu8 other[] = {1, 2, 3};",
        "--registers _,0x05-06 --from b\nu8 a[] = {1, 2, 3};\nstruct s b = {.x = &y, .hue = 0x11, "
        ".sat = 0x22};",
        "--registers 6,5\n0x22, 17",
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
}

Test(parse_source, verilog_and_vhdl)
{
    static const char *const texts[] = {
        "always @* case (i)\n0: w = 16'h05_11;\n1: w = {8'd6, 8'b0010_0010};\ndefault: w = "
        "16'hFFFF;\nendcase",
        "`timescale 1ns / 1ps\n`define HUE 8'h05\nmodule m #(parameter [6:0] DEV = 'h76) (input "
        "clk);\nlocalparam ACK = 1'b1, SAT = 8'h 06;\n"
        "always @(posedge clk) if (rst) w <= {DEV, 1'b0, ACK, `HUE, ACK, 8'h11, ACK};\nelse if "
        "(shift) w <= {w[26:0], 1'b0};\n"
        "else case (n) 0: begin w <= #1 {DEV, 1'b0, ACK, SAT, ACK, 8'h22, ACK}; n <= n + 8'd1; end "
        "endcase\nendmodule",
        "initial begin rom[0] = 24'hEC0511; rom[1] = 24'h340701; rom[2] = 24'hEC0622; end",
        "logic [15:0] rom [2] = '{16'h0511, 16'h0622};",
        "assign w = i == 0 ? 16'h0511 : i == 1 ? 16'h0622 : 16'h0000;",
        "initial begin i2c_write(8'h05, 8'h11); #10 i2c_write(8'h06, 8'h22); end",
        "16'h05_11,\n16'h06_22\n",
        "{8'h05, 8'h11},\n{8'h06, 8'h22},\n",
        "t[] = {8'h05, 8'h11, 8'h06, 8'h22};",
        "16'h0511\n16'h0622\n",
        "void f() { tx(8'h05, 0x11); tx(x\"06\", 8'h22); }",
        "--from a,b\ncase (s) 0: begin a <= 8'h05; b <= 8'h11; end\n1: begin a <= 8'h06; b <= "
        "8'h22; end endcase",
        "constant rom : rom_t := (x\"0511\", -- x\"0701\", isn't used\n X\"06_22\", others => "
        "x\"FFFF\");",
        "constant HUE : std_logic_vector(7 downto 0) := x\"05\";\nconstant t : t_t(0 to 1) := (0 "
        "=> (hue, x\"11\"), 1 => (x\"06\", \"00100010\"));",
        "constant t : t_t := ((data => x\"11\", reg => x\"05\"), (data => x\"22\", reg => "
        "x\"06\"));",
        "constant t : bytes := (x\"05\", x\"11\", x\"06\", x\"22\");",
        "constant t : integers := (16#05#, 16#11#, 16#06#, 16#22#);",
        "process (clk) begin if clk'event and clk = '1' then case n is\nwhen 0 => w <= x\"EC\" & "
        "x\"05\" & x\"11\";\n"
        "when 1 => w <= x\"EC0622\";\nwhen others => w <= (others => '0');\nend case; end if; end "
        "process;",
        "with n select w <= x\"0511\" when 0, x\"0622\" when 1, x\"0000\" when others;",
        "x\"05\", x\"11\",\nx\"06\", x\"22\"",
    };

    expect_all_read_however_saved(texts, LENGTH(texts));
}

Test(parse_source, a_refusal_gives_the_option_to_add)
{
    static const struct refusal cases[] = {
        {"a[] = {{5, 1}, {6, 1}};\nb[] = {{5, 2}, {6, 2}};", 2, "add --from a or --from b"},
        {"void a() { write_reg(5, 1); }\nvoid b() { write_reg(5, 2); }\nvoid c() { a(); b(); }", 2,
         "add --from a or --from b or --from c"},
        {"t[] = {{5, 1}, {6, 1}};\nvoid f() { write_reg(4, 0); }", 2, "add --from t or --from f"},
        {"void f() { tv_write(5, 1);\ncodec_write(5, 2); }", 2,
         "--from f,tv_write or --from f,codec_write"},
        {"v[] = {0x11, 0xA2, 0x7B, 0x04};\nr[] = {5, 6, 7, 8};", 2, "add --from r,v"},
        {"case (s) 0: begin data <= 8'h11; addr <= 8'h05; end\n1: begin data <= 8'h22; addr <= "
         "8'h06; end endcase",
         1, "--from addr,data"},
        {"--from c\na[] = {{5, 1}, {6, 1}};", 0, "is called c; add --from a"},
        {"--from r,v\nr[] = {5, 6, 7};\nv[] = {1, 2};", 2, "3 registers, but v has 2"},
        {"\nput(0xc0, 0x05, 0xec); put(0x00, 0x06, 0xec); put(0x98, 0x07, 0xec); put(0x7b, 0x08, "
         "0xec);",
         2, "add --arguments value,register,_"},
        {"put(0x00, 0x05, TV); put(0x10, 0x06, TV); put(0x00, 0x07, TV);", 1,
         "add --arguments value,register,_"},
        {"t[] = {{0xc0, 5}, {0x00, 6}, {0x98, 7}, {0x7b, 8}};", 1,
         "add --arguments value,register"},
        {"t[] = {{5, 0x0f, 1},\n{6, 0xff, 1}};", 1, "--arguments register,value,_"},
        {"struct s { u8 reg, mask, val; } t[] = {{5, 0x0f, 1}};", 1, "--arguments"},
        {"write(0x1a, 5, 1); write(0x1a, 6, 2);", 1,
         "another device; if it is the encoder, add --arguments _,register,value"},
        {"write(0x76, 5, 1); write(0x76, 6, 2);\nwrite(0x75, 7, 3);", 2,
         "--addr 0x76 or --addr 0x75"},
        {"u8 t[] = {\n0x11, // 05\n0x22, /* reg 0x06 */\n0x08, // 07h\n0x10 // 0E: format\n};", 2,
         "--registers 05,06,07,0E"},
        {"struct s s = {0x05, 0x11, 0x06, 0x22};", 1, "4 registers in hex with --registers"},
        {"--registers 5,6\nu8 t[] = {1, 2, 3};", 1, "3 values, but --registers names 2"},
        {"--from t\ni2cset -y 1 0x76 5 1", 0, "leave out --from"},
        {"--arguments value\n", 0, "once each"},
        {"--registers 5,100\n", 0, "in hex"},
    };

    expect_all_refused(cases, LENGTH(cases));
}

Test(parse_source, what_may_not_run_or_is_not_known_is_refused)
{
    static const struct refusal cases[] = {
        {"--from f\nvoid a() { write_reg(5, 1); }\nvoid f() { write_reg(6, 1); if (x) a(); }", 2,
         "branch"},
        {"--from f\nvoid a() { if (x) { write_reg(5, 1); } }\nvoid f() { a(); }", 1, "branch"},
        {"--from f\nvoid hue(int v) { write_reg(5, v); }\nvoid f() { write_reg(6, 1); hue(3); }", 1,
         "\"v\""},
        {"--from f\nvoid f() { write_reg(6, 1); f(); }", 1, "limit of 16 levels"},
        {"--from f\nt[] = {{5, 1}, {6, 1}};\nvoid f() { write_reg(4, 1); send(t); }", 2,
         "--from t"},
        {"void f() { write_byte(client, 5, 1);\nwrite_block(client, reg, 4, buffer); }", 2,
         "in another way"},
        {"void f() { regmap_write(map, 5, 1);\nregmap_update_bits(map, 6, 1, 0); }", 2,
         "some bits"},
        {"void a() { const int v = 1; }\nvoid b(int v) { write_reg(5, v); }", 2, "\"v\""},
        {"enum { A = 4,\n#ifdef X\nB,\n#endif\nC };\nt[] = {{C, 1}, {6, 1}};", 6, "\"C\""},
        {"#ifdef X\nenum { V = 1 };\n#else\nenum { V = 2 };\n#endif\nt[] = {{5, V}};", 6, "\"V\""},
        {"#ifdef X\n#define V 1\n#else\n#define V 2\n#endif\nt[] = {{5, V}};", 6, "\"V\""},
        {"Wire.beginTransmission(0x76); Wire.write(5);\nif (x) Wire.write(1); "
         "Wire.endTransmission();",
         2, "branch"},
        {"Wire.beginTransmission(0x76); Wire.write(5); Wire.write(1);", 1, "no endTransmission"},
        {"case (n) 0: w = 16'h0511;\n1: if (pal) w = 16'h0601; else w = 16'h0602; endcase", 2,
         "branch"},
        {"case (n) 0: w = 16'h0511;\n1: w = pal ? 16'h0601 : 16'h0602; endcase", 2, "branch"},
        {"case (n) 0: w = 16'h0511;\n1: w = {8'h06, level}; 2: w = 16'h0701; endcase", 2,
         "not in this file"},
    };

    expect_all_refused(cases, LENGTH(cases));
}

Test(parse_source, macros_have_no_limit_but_the_size_of_the_file)
{
    char *const text = malloc(REGISTER_FILE_MAX_BYTES);
    size_t length = 0;

    cr_assert_not_null(text);
    for (unsigned i = 0; i < 5000; i++) {
        length += (size_t)sprintf(&text[length], "#define M%u %u\n", i, i % 100);
    }
    sprintf(&text[length], "t[] = {{M4905, M1017}, {M6, M4934}};");
    expect_all_read(&(const char *){text}, 1);

    length = (size_t)sprintf(text, "#define M0 1 +\n");
    for (unsigned i = 1; i < 40; i++) {
        length += (size_t)sprintf(&text[length], "#define M%u M%u M%u\n", i, i - 1, i - 1);
    }
    sprintf(&text[length], "M20");
    expect_all_refused(&(struct refusal){text, 41, "expand past the limit of"}, 1);
    sprintf(&text[length], "M39");
    expect_all_refused(&(struct refusal){text, 41, "limit of 32 levels"}, 1);
    free(text);
}
/* NOLINTEND(bugprone-suspicious-missing-comma) */
