/* SPDX-License-Identifier: MIT */
/* Packs instructions into a script's steps: rounds of a poll become a loop, and writes to
 * consecutive registers one step. */
#include <stdlib.h>

#include "layout.h"

#define LONGEST_STEP (2 + CHRONTEL_SCRIPT_COUNT_MASK)

struct assembler {
    const struct bursts *bursts;
    struct script *script;
    struct layout layout;
    size_t step_count;
    size_t repeats; /* The player counts those of all loops together. */
    /* By instruction; the end of the script counts as one. */
    bool is_target[MAX_INSTRUCTIONS + 1];
    size_t steps[MAX_INSTRUCTIONS + 1];
    size_t test_offsets[MAX_INSTRUCTIONS]; /* 0 for one that is no test, or is in a later round. */
};

static void put(struct assembler *assembler, size_t byte)
{
    assembler->script->bytes[assembler->script->size++] = (uint8_t)byte;
}

static void begin_step(struct assembler *assembler, size_t code, enum purpose purpose)
{
    assembler->script->purposes[assembler->script->size] = purpose;
    assembler->step_count++;
    put(assembler, code);
}

static bool put_with_number(struct assembler *assembler, enum chrontel_script_step code,
                            size_t operand, size_t number)
{
    begin_step(assembler, code, PURPOSE_PLAIN);
    put(assembler, operand);
    put(assembler, number);
    put(assembler, number >> 8);
    return operand <= UINT8_MAX && number <= UINT16_MAX;
}

/* Exact if some factor divides the time, and else a little longer. */
static bool put_wait(struct assembler *assembler, uint32_t microseconds)
{
    const uint32_t least = (microseconds - 1) / UINT16_MAX + 1;
    uint32_t factor = least;

    while (factor <= UINT8_MAX && microseconds % factor != 0) {
        factor++;
    }
    factor = factor <= UINT8_MAX ? factor : least;
    return put_with_number(assembler, CHRONTEL_SCRIPT_WAIT, factor,
                           (microseconds - 1) / factor + 1);
}

static bool writes_on(const struct assembler *assembler, size_t index, size_t end)
{
    const struct instruction *const write = &assembler->layout.items[index];

    return index + 1 < end && !assembler->is_target[index + 1] && write[1].code == WRITE_ONE &&
           write[1].address == write->address + 1;
}

static bool bursts_on(const struct assembler *assembler, size_t index, size_t end)
{
    return writes_on(assembler, index, end) &&
           assembler->bursts->goes_on[assembler->layout.items[index].address];
}

/* Gives how many instructions the step took. */
static size_t put_writes(struct assembler *assembler, size_t first, size_t end)
{
    const struct instruction *const writes = &assembler->layout.items[first];
    const bool is_burst = bursts_on(assembler, first, end);
    size_t count = 1;

    while (count < CHRONTEL_SCRIPT_COUNT_MASK &&
           (is_burst ? bursts_on(assembler, first + count - 1, end)
                     : writes_on(assembler, first + count - 1, end) &&
                           !bursts_on(assembler, first + count, end))) {
        count++;
    }
    begin_step(assembler, (is_burst ? CHRONTEL_SCRIPT_BURST : CHRONTEL_SCRIPT_WRITE) + count,
               writes->purpose);
    put(assembler, is_burst ? assembler->bursts->first_byte[writes->address] : writes->address);
    for (size_t index = 0; index < count; index++) {
        put(assembler, writes[index].value);
    }
    return count;
}

/* Gives how many instructions the step took, or 0 if it does not fit. */
static size_t put_step(struct assembler *assembler, size_t index, size_t end)
{
    const struct instruction *const instruction = &assembler->layout.items[index];

    /* A REPEAT may follow. */
    if (assembler->script->size + 2 * (size_t)LONGEST_STEP > MAX_SCRIPT_SIZE) {
        return 0;
    }
    assembler->steps[index] = assembler->step_count;
    if (instruction->code == WRITE_ONE) {
        return put_writes(assembler, index, end);
    }
    if (instruction->code == CHRONTEL_SCRIPT_WAIT) {
        return put_wait(assembler, instruction->value);
    }
    assembler->test_offsets[index] = instruction->target != 0 ? assembler->script->size : 0;
    begin_step(assembler, instruction->code, instruction->purpose);
    if (instruction->code < CHRONTEL_SCRIPT_SKIP_IF) {
        put(assembler, 0);
    } else {
        put(assembler, instruction->address);
        put(assembler, instruction->mask);
        put(assembler, instruction->value);
    }
    return 1;
}

static bool are_alike(const struct instruction *one, const struct instruction *other)
{
    return one->code == other->code && one->address == other->address && one->mask == other->mask &&
           one->value == other->value && one->target == other->target;
}

/* How often the instructions from `first` to the next test stand in a row. Gives their count in
 * `length`. */
static size_t count_rounds(const struct assembler *assembler, size_t first, size_t *length)
{
    const struct layout *const layout = &assembler->layout;
    size_t end = first + 1;

    while (end < layout->count && layout->items[end - 1].target == 0) {
        end++;
    }
    *length = end - first;
    while (end < layout->count && !assembler->is_target[end] &&
           are_alike(&layout->items[end], &layout->items[end - *length])) {
        end++;
    }
    return (end - first) / *length;
}

static bool put_steps(struct assembler *assembler)
{
    const size_t count = assembler->layout.count;

    for (size_t index = 0, taken = 0; index < count; index += taken) {
        size_t length = 0;
        const size_t rounds = count_rounds(assembler, index, &length);
        const size_t end = index + length;

        taken = put_step(assembler, index, end);
        for (size_t more = taken; rounds > 1 && more != 0 && taken < length; taken += more) {
            more = put_step(assembler, index + taken, end);
        }
        if (taken == 0 || (rounds > 1 && taken < length)) {
            return false;
        }
        if (rounds > 1) {
            assembler->repeats += rounds - 1;
            taken = rounds * length;
            if (!put_with_number(assembler, CHRONTEL_SCRIPT_REPEAT, assembler->steps[index],
                                 assembler->repeats)) {
                return false;
            }
        }
    }
    assembler->steps[count] = assembler->step_count;
    return true;
}

static bool fill_in_skips(struct assembler *assembler)
{
    for (size_t index = 0; index < assembler->layout.count; index++) {
        if (assembler->test_offsets[index] != 0) {
            const size_t skips = assembler->steps[assembler->layout.items[index].target] -
                                 assembler->steps[index] - 1;

            if (skips > CHRONTEL_SCRIPT_COUNT_MASK) {
                return false;
            }
            assembler->script->bytes[assembler->test_offsets[index]] |= (uint8_t)skips;
        }
    }
    return true;
}

/* Gives NULL, or the reason. */
static const char *assemble(struct assembler *assembler, const struct flow *flow)
{
    if (!lay_out(flow, &assembler->layout)) {
        return "the library goes round or gives up in a way that no step can";
    }
    for (size_t index = 0; index < assembler->layout.count; index++) {
        assembler->is_target[assembler->layout.items[index].target] = true;
    }
    assembler->script->size = CHRONTEL_SCRIPT_HEADER_SIZE;
    if (!put_steps(assembler)) {
        return "it would have too many steps, or too long a wait";
    }
    return fill_in_skips(assembler) ? NULL : "a test would have to skip more than 31 steps";
}

bool assemble_script(const struct flow *flow, uint8_t device, struct script *script,
                     struct text *reason)
{
    struct assembler *const assembler = calloc(1, sizeof *assembler);
    const char *problem = "there is not enough memory";

    if (assembler != NULL) {
        assembler->bursts = &flow->bursts;
        assembler->script = script;
        problem = assemble(assembler, flow);
        free(assembler);
    }
    if (problem != NULL) {
        append(reason, "%s", problem);
        return false;
    }
    script->bytes[0] = CHRONTEL_SCRIPT_VERSION;
    script->bytes[1] = device;
    script->bytes[2] = (uint8_t)script->size;
    script->bytes[3] = (uint8_t)(script->size >> 8);
    return true;
}
