/* SPDX-License-Identifier: MIT */
/* The start-up sequence as a C table, a shell script or a ROM. */
#include <inttypes.h>

#include "../values.h"
#include "export.h"

#define ROM_WAIT         UINT32_C(0x100000)
#define ROM_LONGEST_WAIT UINT32_C(0x0FFFFF)

struct listing {
    uint16_t part;
    uint8_t device;
    const struct sequence *sequence;
};

struct language {
    const char *first_line;
    const char *comment_start;
    const char *comment_end;
    void (*begin)(const struct listing *listing);
    void (*step)(const struct listing *listing, const struct step *step);
    const char *last_lines;
};

static void begin_c(const struct listing *listing)
{
    print("#include <stdint.h>\n\n"
          "#define CH%u_I2C_ADDRESS 0x%02x\n"
          "#define CH%u_STEP_COUNT %zu\n\n"
          "/* Send address and value in one write, then wait. */\n"
          "struct ch%u_step {\n"
          "    uint8_t address;\n"
          "    uint8_t value;\n"
          "    uint32_t wait_us;\n"
          "};\n\n"
          "const struct ch%u_step ch%u_start_up[] = {\n",
          listing->part, listing->device, listing->part, listing->sequence->count, listing->part,
          listing->part, listing->part);
}

static void step_c(const struct listing *listing, const struct step *step)
{
    (void)listing;
    print("    {0x%02x, 0x%02x, %" PRIu32 "},\n", step->address, step->value, step->wait_us);
}

static void begin_sh(const struct listing *listing)
{
    (void)listing;
    print("set -eu\nbus=${1:?give the number of the I2C bus}\n\n");
}

static void step_sh(const struct listing *listing, const struct step *step)
{
    print("i2ctransfer -y \"$bus\" w2@0x%02x 0x%02x 0x%02x\n", listing->device, step->address,
          step->value);
    if (step->wait_us != 0) {
        print("sleep %" PRIu32 ".%06" PRIu32 "\n", step->wait_us / 1000000,
              step->wait_us % 1000000);
    }
}

static void begin_mem(const struct listing *listing)
{
    print("// 24-bit words for $readmemh. 00RRVV: write VV to register RR of device 0x%02x.\n"
          "// 1TTTTT: wait TTTTT microseconds. f00000: the end.\n",
          listing->device);
}

static void step_mem(const struct listing *listing, const struct step *step)
{
    (void)listing;
    print("00%02x%02x\n", step->address, step->value);
    for (uint32_t left_us = step->wait_us; left_us != 0;) {
        const uint32_t wait_us = left_us < ROM_LONGEST_WAIT ? left_us : ROM_LONGEST_WAIT;

        print("%06" PRIx32 "\n", ROM_WAIT | wait_us);
        left_us -= wait_us;
    }
}

static const struct language languages[] = {
    [EMIT_C] = {"", "/*", " */", begin_c, step_c, "};\n"},
    [EMIT_SH] = {"#!/bin/sh\n", "#", "", begin_sh, step_sh, ""},
    [EMIT_MEM] = {"", "//", "", begin_mem, step_mem, "f00000\n"},
};

static void print_comment(const struct language *language, struct text *comment)
{
    print("%s %s%s\n", language->comment_start, comment->chars, language->comment_end);
    comment->length = 0;
}

static void print_preamble(const struct language *language, const struct start_up *start_up)
{
    const struct chrontel_report *const report = &start_up->plan.report;
    struct text comment = {0};

    print("%s", language->first_line);
    append(&comment, "Takes a CH%u from power-on to ", info_of(start_up->request->chip).part);
    append_signal(&comment, report->standard, report->output);
    append(&comment, ". It does not check the chip's ID.");
    print_comment(language, &comment);
    print_origin(start_up, language->comment_start, language->comment_end);
}

void print_listing(const struct start_up *start_up, const struct sequence *sequence)
{
    const struct request *const request = start_up->request;
    const struct listing listing = {info_of(request->chip).part, address_of(request), sequence};
    const struct language *const language = &languages[request->emit];
    struct text comment = {0};

    print_preamble(language, start_up);
    language->begin(&listing);
    for (const struct step *step = sequence->steps; step < sequence->steps + sequence->count;
         step++) {
        if (step->assumed != 0) {
            append(&comment,
                   "Assumed: bits 0x%02x of the next value, which the library reads and keeps.",
                   step->assumed);
            print_comment(language, &comment);
        }
        if (step->polled) {
            append(
                &comment,
                "The next wait is the longest that the library polls for the chip to get ready.");
            print_comment(language, &comment);
        }
        language->step(&listing, step);
    }
    print("%s", language->last_lines);
}
