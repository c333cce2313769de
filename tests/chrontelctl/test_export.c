/* SPDX-License-Identifier: MIT */
/* plan --emit and --svg. Each sequence is played, by the tool that users would play it with, into
 * simulated chips that the library never touches. */
#include <stdlib.h>

#include <chrontel/backends/sim.h>

#include "export/export.h"
#include "simulation.h"
#include "tool.h"

struct example {
    const char *words[8];
};

static const struct example examples[] = {
    {{"--chip=ch7003", "--standard=pal", "--output=scart"}},
    {{"--chip=ch7007", "--sync=chip"}},
    {{"--chip=ch7206", "--standard=576p"}},
    {{"--chip=ch7009", "--output=dvi", "--mode=1024x768"}},
    {{"--chip=ch7017", "--mode=800x600", "--output=svideo"}},
    {{"--chip=ch7017", "--mode=1024x768", "--output=lvds"}},
    {{"--chip=ch7024", "--mode=320x240", "--pclk=12MHz", "--addr=0x75"}},
    {{"--chip=ch7026", "--standard=720p60", "--override=1:4:0x20:0x20"}},
};

/* Each turns the export into lines of "REGISTER VALUE" and "wait MICROSECONDS", in decimal. */
static const char play_c[] =
    "cat export - >play.c <<'END' && '" C_COMPILER
    "' -std=c99 -Wall -Wextra -Werror -DTABLE=$(grep -o 'ch[0-9]*_start_up' export) play.c && "
    "./a.out\n"
    "#include <stdio.h>\n"
    "int main(void) {\n"
    "    for (size_t i = 0; i < sizeof TABLE / sizeof TABLE[0]; i++) {\n"
    "        printf(\"%u %u\\n\", TABLE[i].address, TABLE[i].value);\n"
    "        if (TABLE[i].wait_us) printf(\"wait %lu\\n\", (unsigned long)TABLE[i].wait_us);\n"
    "    }\n"
    "}\n"
    "END\n";
static const char play_sh[] =
    "mkdir -p fakes && "
    "echo 'case \"$*\" in \"-y 7 w2@0x7\"[56]*) echo $(($4)) $(($5));; *) exit 1;; esac' "
    ">fakes/i2ctransfer && "
    "echo 'echo wait $(echo $1 | sed \"s/[.]//; s/^0*//\")' >fakes/sleep && "
    "chmod +x fakes/* export && PATH=\"$PWD/fakes:$PATH\" ./export 7";
static const char play_mem[] =
    "grep -v '^//' export | while read -r word; do case $word in "
    "00\?\?\?\?) echo $((0x$word >> 8)) $((0x$word & 255));; "
    "1\?\?\?\?\?) echo wait $((0x$word & 0xfffff));; "
    "f00000) exit 0;; *) exit 1;; esac; done && tail -n 1 export | grep -q f00000";
static const char play_json[] = "python3 -S -c 'import json\n"
                                "for step in json.load(open(\"export\"))[\"sequence\"]:\n"
                                "    print(step[\"address\"], step[\"value\"])\n"
                                "    if step[\"wait_us\"]: print(\"wait\", step[\"wait_us\"])'";

static void play_into(struct chrontel_sim *sim, const char *events)
{
    for (char *end = NULL; *events != '\0'; events = end + 1) {
        if (strncmp(events, "wait ", 5) == 0) {
            sim->bus.delay_us(sim->bus.context, (uint32_t)strtoul(events + 5, &end, 10));
            continue;
        }

        uint8_t bytes[2] = {(uint8_t)strtoul(events, &end, 10), 0};

        bytes[1] = (uint8_t)strtoul(end, &end, 10);
        cr_assert_eq(*end, '\n', "%s", events);
        cr_assert_eq(sim->bus.transfer(sim->bus.context, sim->wiring.address, bytes, 2, NULL, 0),
                     0);
    }
}

static void expect_picture(const struct request *request, const char *events, uint32_t seed)
{
    struct chrontel_sim_picture picture;
    struct chrontel_sim sim;
    struct plan plan;

    cr_assert_eq(try_plan(request, &plan), CHRONTEL_OK);
    chrontel_sim_init(&sim, info_of(request->chip).part, seed);
    wire_for_plan(&sim, request, &plan);
    play_into(&sim, events);
    (plan.report.output == CHRONTEL_OUTPUT_LVDS ? chrontel_sim_watch_panel
                                                : chrontel_sim_watch_tv)(&sim, &picture);
    cr_expect_eq(picture.problem, CHRONTEL_SIM_LOCKED, "ch%u: %s", info_of(request->chip).part,
                 chrontel_sim_problem_name(picture.problem));
    cr_expect_eq(picture.standard, plan.report.standard);
    cr_expect_eq(picture.output, plan.report.output);
    /* Unknown bits can't keep their values without a read. */
    cr_expect_eq(sim.violations & ~CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_RESERVED_BITS), 0,
                 "ch%u: 0x%x", info_of(request->chip).part, sim.violations);
}

static void check_format(const char *format, const char *player)
{
    for (const struct example *example = examples; example < examples + LENGTH(examples);
         example++) {
        static struct request request;
        struct text options = {0};
        size_t count = 0;

        while (example->words[count] != NULL) {
            append_item(&options, " ", example->words[count++]);
        }
        cr_assert_eq(parse_request(&request, count, example->words), OUTCOME_DONE);
        SUCCEEDS("chrontelctl plan %s --emit %s >export", options.chars, format);

        const struct run *const run = SUCCEEDS("%s", player);

        for (uint32_t seed = 100; seed < 120; seed++) {
            expect_picture(&request, run->out, seed);
        }
    }
}

Test(export, the_c_table_compiles_and_gives_the_picture)
{
    check_format("c", play_c);
}

Test(export, the_script_runs_and_gives_the_picture)
{
    check_format("sh", play_sh);
}

Test(export, the_rom_gives_the_picture)
{
    check_format("mem", play_mem);
}

Test(export, the_json_parses_and_gives_the_picture)
{
    check_format("json", play_json);
}

/* The CH7003's mode 17: code 0x6A, and 784x600 at 28.195804 MHz. */
Test(export, the_json_keeps_the_keys_that_scripts_read)
{
    SUCCEEDS("chrontelctl plan --chip ch7003 --mode 640x480 --scale 7/8 --emit json >export");
    cr_expect_str_eq(
        SUCCEEDS("python3 -S -c 'import json\n"
                 "plan = json.load(open(\"export\"))\n"
                 "host = plan[\"input\"]\n"
                 "for part in plan, host, host[\"h\"], plan[\"sequence\"][0]: print(*part)\n"
                 "print(plan[\"i2c_address\"], plan[\"scale\"], plan[\"registers\"][0])\n"
                 "print(host[\"pixel_clock_hz\"], host[\"h\"][\"total\"], host[\"v\"][\"total\"])'")
            ->out,
        "chip i2c_address options input standard output output_timing scale picture_width "
        "picture_height dacs ideal_pixel_clock_hz clock_error_ppm subcarrier_error_ppm warnings "
        "registers sequence\n"
        "modeline pixel_clock_hz h v hsync_positive vsync_positive interlaced\n"
        "active front_porch sync back_porch total\n"
        "address value wait_us assumed_bits polled\n"
        "117 {'numerator': 7, 'denominator': 8} {'address': 0, 'value': 106, 'mask': 255}\n"
        "28195804 784 600\n");
}

Test(export, the_script_stops_at_a_failed_write)
{
    SUCCEEDS("chrontelctl plan --chip ch7024 --emit sh script && mkdir fakes && "
             "echo 'echo tried; exit 1' >fakes/i2ctransfer && chmod +x fakes/i2ctransfer");
    cr_expect_str_eq(FAILS("PATH=\"$PWD/fakes:$PATH\" sh script 7")->out, "tried\n");
}

Test(export, a_poll_becomes_the_longest_wait_that_the_library_allows)
{
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7026 --emit c")->out,
                  "get ready. */\n    {0x06, 0x71, 200000},");
}

Test(export, assumptions_are_stated_and_only_where_there_are_any)
{
    const struct run *run =
        SUCCEEDS("chrontelctl plan --chip ch7026 --override 1:4:0x20:0x20 --emit c");

    expect_within(run->out, "Assumed: bits 0xdf");
    expect_within(run->err, "register 0x04: bits 0xdf");
    run = SUCCEEDS("chrontelctl plan --chip ch7026 --xtal 12MHz --emit c");
    cr_expect_null(strstr(run->out, "Assumed"));
    cr_expect_str_empty(run->err);
    expect_within(SUCCEEDS("chrontelctl plan --chip ch7017 --output lvds --emit mem")->err,
                  "PLL's lock");
}

Test(export, a_refusal_writes_no_file)
{
    FAILS("chrontelctl plan --chip ch7003 --mode 1024x768 --emit c table.c");
    SUCCEEDS("test ! -e table.c");
    expect_within(FAILS("chrontelctl plan --chip ch7003 --svg absent/plan.svg")->err,
                  "can't write");
}

/* The second rectangle is the screen, the third the picture, and the dashed ones the safe areas. */
Test(export, the_drawing_is_xml_and_to_scale)
{
    SUCCEEDS("chrontelctl plan --chip ch7026 --standard 720p60 --out-size 960x540 --svg >plan.svg");
    cr_expect_str_eq(
        SUCCEEDS(
            "python3 -c 'import xml.etree.ElementTree as tree\n"
            "boxes = [e.attrib for e in tree.parse(\"plan.svg\").iter() if "
            "e.tag.endswith(\"rect\")]\n"
            "boxes = boxes[1:3] + [e for e in boxes if \"stroke-dasharray\" in e]\n"
            "(a, b), *rest = [(float(e[\"width\"]), float(e[\"height\"])) for e in boxes]\n"
            "print(round(9 * a / b, 1), *[(round(c / a, 2), round(d / b, 2)) for c, d in rest])'")
            ->out,
        "16.0 (0.75, 0.75) (0.9, 0.9) (0.8, 0.8)\n");
    /* VESA's 640x480: active, front porch, sync, back porch and total. */
    cr_expect_str_eq(SUCCEEDS("grep -oE '[0-9]+ (pixels|lines)' plan.svg | tr -d 'a-z\\n'")->out,
                     "640 480 16 10 96 2 48 33 800 525 ");
}

Test(export, the_drawing_shows_a_turn_only_if_there_is_one)
{
    const struct run *run =
        SUCCEEDS("chrontelctl plan --chip ch7026 --mode 320x240 --rotate 270 --svg");

    expect_within(run->out, "Rotation: 270 degrees");
    expect_within(run->out, "rotate(270)");
    FAILS("chrontelctl plan --chip ch7026 --mode 320x240 --svg | grep -i rotat");
}

/* Bits that have no meaning yet count too. */
Test(export, every_warning_bit_is_listed)
{
    uint32_t warnings = UINT32_MAX;

    for (uint32_t bit = 0; bit < 32; bit++) {
        cr_assert_str_eq(next_warning(&warnings),
                         chrontel_warning_name((enum chrontel_warning)BIT(bit)));
    }
    cr_expect_eq(warnings, 0);
}

Test(export, every_export_carries_the_warnings)
{
    for (uint32_t format = EMIT_C; format < emit_choices.count; format++) {
        const struct run *const run =
            SUCCEEDS("chrontelctl plan --chip ch7026 --mode 320x240 "
                     "--rotate 90 --standard pal --out-size 1500x500 --emit %s",
                     emit_choices.table[format].name);

        expect_within(run->out, chrontel_warning_name(CHRONTEL_WARNING_INFERRED));
        expect_within(run->out, chrontel_warning_name(CHRONTEL_WARNING_OVERSCAN));
    }
}

/* A limit of one block on a file's size stands in for a full disk. It would also cut gcov's counts
 * short, so they go nowhere, and what gcov says about that goes through a pipe. */
#define ON_A_FULL_DISK                                                                             \
    "limited() { said=$(ulimit -f 1; GCOV_PREFIX=/dev/null chrontelctl \"$@\" 2>&1); ended=$?; "   \
    "echo \"$said\" | grep -v ^profiling: >&2; return $ended; }; "                                 \
    "limited plan --chip ch7026 --emit sh "

Test(export, a_failed_write_leaves_the_earlier_file_whole)
{
    SUCCEEDS("seq 900 >earlier && cp earlier plain && cp earlier linked && ln linked twin && "
             "ln -s plain link && : >empty");
    expect_within(FAILS(ON_A_FULL_DISK "plain")->err, "can't write plain");
    FAILS(ON_A_FULL_DISK "link");
    FAILS(ON_A_FULL_DISK "linked");
    FAILS(ON_A_FULL_DISK "empty");
    FAILS(ON_A_FULL_DISK "new");
    SUCCEEDS("cmp earlier plain && cmp earlier linked && test ! -s empty");
    cr_expect_str_eq(SUCCEEDS("LC_ALL=C ls -A | xargs")->out,
                     ".err .out earlier empty link linked plain twin\n");
}

#define EXPORT_TO "chrontelctl plan --chip ch7003 --emit sh "

Test(export, links_and_modes_outlast_an_export)
{
    SUCCEEDS(
        EXPORT_TO
        ">wanted && mkdir folder && seq 9000 | tee folder/old >linked && chmod 750 folder/old && "
        "ln linked twin && ln -s old folder/link && ln -s new folder/dangling && umask 027 && "
        "for name in folder/link folder/dangling linked; do " EXPORT_TO "$name || exit; done");
    SUCCEEDS("test -L folder/link && test -L folder/dangling && "
             "cmp wanted folder/old && cmp wanted folder/new && cmp wanted twin");
    cr_expect_str_eq(SUCCEEDS("stat -c %%a folder/old folder/new")->out, "750\n640\n");
    expect_within(FAILS("ln -s loop loop && " EXPORT_TO "loop")->err, "can't write loop");
    expect_within(FAILS(EXPORT_TO "folder")->err, "can't write folder");
}

Test(export, a_pipe_or_a_descriptor_is_written_to_and_not_replaced)
{
    SUCCEEDS(EXPORT_TO ">wanted && " EXPORT_TO "/dev/stdout | cmp - wanted");
    SUCCEEDS("echo first >log && " EXPORT_TO "/dev/stdout >>log && " EXPORT_TO
             "/dev/fd/3 3>>log && "
             "echo first | cat - wanted wanted | cmp - log");
    SUCCEEDS("mkfifo pipe && { cat pipe >got & " EXPORT_TO
             "pipe; wait; } && test -p pipe && cmp got wanted");
}

#define FITTED                                                                                     \
    "chrontelctl plan --chip ch7024 --mode 480x272 --pclk-source 192MHz --pclk-dividers 16-16 "    \
    "--fit shape --aspect 16:9 "

Test(export, the_options_in_an_export_make_it_again)
{
    SUCCEEDS(FITTED "--control hue=3 --emit sh one && sed -n 's/^# Made by: //p' one | "
                    "sed 's/$/ --emit sh two/' | sh && cmp one two");
    expect_within(SUCCEEDS("cat one")->out, "clock divider: 16\n");
}

/* 440 by 247.5 is 16:9. */
Test(export, the_drawing_has_the_screen_that_was_stated)
{
    expect_within(SUCCEEDS(FITTED "--svg")->out, "width=\"440.0\" height=\"247.5\"");
}

Test(export, a_register_whose_bits_are_assumed_is_written_once)
{
    SUCCEEDS("chrontelctl plan --chip ch7017 --emit mem rom && test $(grep -c '^0047' rom) = 1");
}
