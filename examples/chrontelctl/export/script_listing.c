/* SPDX-License-Identifier: MIT */
/* A script as C, with a commented line a step. */
#include <inttypes.h>

#include "export.h"
#include "script.h"

#define BYTES_COLUMN 24

struct line {
    const struct script *script;
    size_t at;
    uint8_t register_count;
};

static size_t step_size(uint8_t code)
{
    return code < CHRONTEL_SCRIPT_SKIP_IF ? 2U + (code & CHRONTEL_SCRIPT_COUNT_MASK) : 4U;
}

static size_t offset_after(const struct script *script, size_t at, size_t steps)
{
    for (; steps > 0; steps--) {
        at += step_size(script->bytes[at]);
    }
    return at;
}

static void describe_test(struct text *text, const struct line *line)
{
    static const char *const purposes[] = {[PURPOSE_PLAIN] = "",
                                           [PURPOSE_IDENTITY] = "check the ID: ",
                                           [PURPOSE_POLL] = "poll: ",
                                           [PURPOSE_DEAD_BUS] = "check the bus: "};
    const uint8_t *const step = &line->script->bytes[line->at];
    const size_t skips = step[0] & CHRONTEL_SCRIPT_COUNT_MASK;
    const int address = step[1] % line->register_count;

    append(text, "%s", purposes[line->script->purposes[line->at]]);
    if (skips == 0) {
        append(text, "read 0x%02x", address);
        return;
    }
    append(text, "go to %zu", offset_after(line->script, line->at, skips + 1));
    if (step[0] >= CHRONTEL_SCRIPT_SKIP_UNLESS_SAME) {
        append(text, " unless 0x%02x holds the same", address);
    } else if (step[2] != 0) {
        append(text, step[0] < CHRONTEL_SCRIPT_SKIP_UNLESS ? " if " : " unless ");
        if (step[2] != UINT8_MAX) {
            append(text, "bits 0x%02x of ", step[2]);
        }
        append(text, "0x%02x %s 0x%02x", address, step[2] != UINT8_MAX ? "are" : "is", step[3]);
    }
}

static void describe_step(struct text *text, const struct line *line)
{
    const uint8_t *const step = &line->script->bytes[line->at];
    const int address = step[1] % line->register_count;
    const int count = step[0] & CHRONTEL_SCRIPT_COUNT_MASK;

    if (step[0] == CHRONTEL_SCRIPT_WRONG_CHIP || step[0] == CHRONTEL_SCRIPT_TIMEOUT) {
        append(text, "fail: %s", step[0] == CHRONTEL_SCRIPT_TIMEOUT ? "timeout" : "wrong chip");
        return;
    }
    if (step[0] < CHRONTEL_SCRIPT_SKIP_IF) {
        append(text, "%s 0x%02x", step[0] < CHRONTEL_SCRIPT_BURST ? "write" : "burst", address);
        if (count > 1) {
            append(text, " to 0x%02x", address + count - 1);
        }
        return;
    }

    const uint32_t number = step[2] | (uint32_t)step[3] << 8;

    if (step[0] < CHRONTEL_SCRIPT_MODIFY) {
        describe_test(text, line);
    } else if (step[0] == CHRONTEL_SCRIPT_MODIFY) {
        append(text, "set bits 0x%02x of 0x%02x to 0x%02x", step[2], address, step[3]);
    } else if (step[0] == CHRONTEL_SCRIPT_WAIT) {
        append(text, "wait %" PRIu32 " us", step[1] * number);
    } else {
        append(text, "go back to %zu, at most %" PRIu32 " times in all",
               offset_after(line->script, CHRONTEL_SCRIPT_HEADER_SIZE, step[1]), number);
    }
}

static void print_line(const struct line *line, size_t size, const struct text *comment)
{
    struct text bytes = {0};

    for (size_t index = 0; index < size; index++) {
        append(&bytes, "0x%02x, ", line->script->bytes[line->at + index]);
    }
    print("    %-*s/* %zu: %s */\n", BYTES_COLUMN, bytes.chars, line->at, comment->chars);
}

void print_script(const struct start_up *start_up, const struct script *script)
{
    const struct chrontel_chip_info chip = info_of(start_up->request->chip);
    struct line line = {script, 0, chip.register_count};
    struct text comment = {0};

    append(&comment, "A script for chrontel_play(). It takes a CH%u from any state to ", chip.part);
    append_signal(&comment, start_up->plan.report.standard, start_up->plan.report.output);
    print("/* %s. */\n", comment.chars);
    print_origin(start_up, "/*", " */");
    print("#ifdef __KERNEL__\n#include <linux/types.h>\n"
          "#else\n#include <stddef.h>\n#include <stdint.h>\n#endif\n\n"
          "/* Each comment starts with the step's offset, which is what failed_at gives. */\n"
          "const uint8_t ch%u_script[] = {\n",
          chip.part);
    comment.length = 0;
    append(&comment, "format %u, I2C address 0x%02x, %zu bytes", script->bytes[0], script->bytes[1],
           script->size);
    print_line(&line, CHRONTEL_SCRIPT_HEADER_SIZE, &comment);
    for (line.at = CHRONTEL_SCRIPT_HEADER_SIZE; line.at < script->size;
         line.at = offset_after(script, line.at, 1)) {
        comment.length = 0;
        describe_step(&comment, &line);
        print_line(&line, step_size(script->bytes[line.at]), &comment);
    }
    print("};\nconst size_t ch%u_script_size = sizeof ch%u_script;\n", chip.part, chip.part);
}
