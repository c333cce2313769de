/* SPDX-License-Identifier: MIT */
/* A command line, parsed. */
#ifndef CHRONTELCTL_REQUEST_H
#define CHRONTELCTL_REQUEST_H

#include <chrontel/chrontel.h>
#include <chrontel/fit.h>
#include <chrontel/host.h>

#include "export/formats.h"
#include "print.h"
#include "values.h"

#define MAX_OVERRIDES 256
#define MAX_OPERANDS  32
#define MAX_CLOCKS    256

/* The values of an option that may repeat. */
struct word_list {
    size_t count;
    const char *words[MAX_OPERANDS];
};

enum polarity {
    POLARITY_UNSTATED,
    POLARITY_POSITIVE,
    POLARITY_NEGATIVE
};

enum fitting {
    FITTING_NONE,
    FITTING_FILL,
    FITTING_SHAPE,
    FITTING_SAFE
};

/* A size with its scan, and a rate or 0. */
struct size_and_rate {
    struct chrontel_timing size;
    uint32_t rate_millihertz;
};

/* It must not move, as `board.overrides` and `host.clocks_hz` point into it. */
struct request {
    const struct chrontel_chip *chip; /* NULL without --chip. */
    struct chrontel_board board;
    /* As given. Without a whole timing, its porches and syncs are 0; without --mode, its size too.
     */
    struct chrontel_mode mode;
    struct chrontel_override overrides[MAX_OVERRIDES];

    /* What the library's calls make the rest of the mode from. */
    struct chrontel_host host;
    uint32_t clocks_hz[MAX_CLOCKS];
    uint8_t typed_porches; /* Bit n: the nth of the host's six limits was one number. */
    enum polarity h_polarity;
    enum polarity v_polarity;
    struct size_and_rate out_mode;
    enum fitting fitting;
    enum chrontel_aspect aspect;
    const char *timing_file;
    const char *timing_name;

    const char *bus; /* NULL without --bus. */
    bool trace;
    bool force;
    uint16_t max_transfer;

    const struct chrontel_chip *sim_chip;
    uint8_t sim_address;
    enum chrontel_output sim_tv;
    enum chrontel_load sim_loads[CHRONTEL_DAC_COUNT]; /* All unknown without --sim-loads. */

    struct word_list controls; /* Each is NAME=VALUE. */

    /* What decode is told about a file; NULL without the option. */
    const char *from;
    const char *arguments;
    const char *registers;

    enum emit_format emit;
    bool svg;
    bool unplugged_off;
    bool help;
    bool version;

    const char *operands[MAX_OPERANDS];
    size_t operand_count;
};

/* Takes the words that follow the program's name. The command is the first operand. */
enum outcome parse_request(struct request *request, size_t count, const char *const *words);

#endif
