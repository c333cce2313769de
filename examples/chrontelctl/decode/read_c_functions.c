/* SPDX-License-Identifier: MIT */
/* Plays a function's writes, and those of the functions that it calls, if all of them surely run.
 */
#include "read_c_outline.h"

#define MAX_DEPTH 16U
#define MAX_WORK  8000000U /* Tokens gone through, which calls within calls multiply. */

struct frame {
    size_t function;
    size_t next_call;
    const struct call *first; /* The first of its calls that has been played or followed. */
};

struct run {
    const struct outline *outline;
    struct reader *reader;
    struct frame frames[MAX_DEPTH];
    size_t depth;
    const struct call *first_write;
    uint32_t address_line; /* Of the first write with a number for the device, or 0. */
    uint8_t address;
    struct tally tally;
};

/* The brace round a call, or NULL. Within many other brackets, one of those stands for it. */
static const struct token *block_of(const struct call *call)
{
    const struct token *token = call->name;

    for (size_t level = 0; level < MAX_DEPTH && !token_is(token, "{"); level++) {
        if (token->outer == 0) {
            return NULL;
        }
        token -= token->outer;
    }
    return token;
}

/* Whether the statement up to this call has a branch, a loop or a label. A call that is itself the
 * start of a condition always runs. */
static bool may_be_skipped(const struct outline *outline, const struct call *call)
{
    const struct token *const first = outline->source.first;
    const struct token *token = receiver_of(outline, call).first;

    while (token > first && span_is_any(token[-1].text, "( !")) {
        token--;
    }
    token -= token > first && token_is(token - 1, "if") ? 1 : 0;
    while (token > first && !span_is_any(token[-1].text, "; { }")) {
        token--;
        if (token > first && token_is(token, ":") && token_is(token - 1, ":")) {
            token--;
        } else if (span_is_any(token->text, "if else for while do : ? && ||") ||
                   (token_is(token, ")") && token > first && !token_is(token - 1, "void"))) {
            return true;
        }
    }
    return false;
}

/* The function that was asked for may have all its writes in one branch. */
static bool check_runs(struct run *run, const struct call *call)
{
    struct frame *const frame = &run->frames[run->depth - 1];
    const struct token *const body = run->outline->functions[frame->function].body.first;

    frame->first = frame->first != NULL ? frame->first : call;
    if (call->name->doubt != run->frames[0].first->name->doubt ||
        call->end->doubt != call->name->doubt) {
        return read_fail_doubt(run->reader, run->frames[0].first->name,
                               call->end->doubt > call->name->doubt ? call->end : call->name);
    }
    if (block_of(call) != (run->depth > 1 ? body - 1 : block_of(frame->first)) ||
        may_be_skipped(run->outline, call)) {
        return read_fail(run->reader, call->name->line,
                         "this write is in a loop or branch of its own; keep only the lines that "
                         "run, in their order");
    }
    return true;
}

static struct tokens device_of(const struct call *call)
{
    struct tokens items[MAX_COLUMNS];

    if (call->is_transmission) {
        return call->arguments;
    }
    split_items(call->arguments, items);
    return call->layout.device != NO_COLUMN ? items[call->layout.device]
                                            : (struct tokens){call->name, call->name};
}

/* The first tokens in which two calls differ, but for the register and the value. */
static bool find_difference(const struct outline *outline, const struct call *const calls[2],
                            const struct token *different[2])
{
    struct tokens items[2][MAX_COLUMNS + 1];
    const struct layout layout = calls[0]->layout;
    size_t count = 0;

    for (size_t i = 0; i < 2; i++) {
        different[i] = calls[i]->name;
        items[i][0] = receiver_of(outline, calls[i]);
        count = split_items(calls[i]->arguments, &items[i][1]);
    }
    if (calls[0]->model != calls[1]->model) {
        return calls[0]->standing != CERTAIN;
    }
    for (size_t i = 0; i <= count && i <= MAX_COLUMNS && calls[0]->function == calls[1]->function;
         i++) {
        const bool is_data = layout.count > 0 && (i == layout.address + 1 || i == layout.value + 1);
        const bool is_excused = layout.is_stated && is_constant(items[0][i]) &&
                                is_constant(items[1][i]) &&
                                (i > layout.address + 1 || i > layout.value + 1);

        if (!is_data && !is_excused && !are_same_tokens(items[0][i], items[1][i])) {
            different[0] = items[0][i].first;
            different[1] = items[1][i].first;
            return true;
        }
    }
    return false;
}

static bool check_address(struct run *run, const struct call *call)
{
    const uint8_t address = address_in(device_of(call));

    if (address == 0) {
        return true;
    }
    if (run->address_line == 0) {
        run->address_line = call->name->line;
        run->address = address;
        note_device(run->reader, address);
    }
    return address == run->address ||
           read_fail(
               run->reader, call->name->line,
               "this writes to another address than line %u; add --addr 0x%02x or --addr 0x%02x",
               (unsigned)run->address_line, run->address, address);
}

static bool check_target(struct run *run, const struct call *call)
{
    const struct call *const calls[] = {run->first_write, call};
    const struct token *const within = run->outline->functions[run->frames[0].function].name;
    const struct token *different[2];

    if (!check_address(run, call)) {
        return false;
    }
    if (call->is_foreign && run->reader->arguments.count == 0) {
        read_fail(run->reader, call->name->line,
                  "this seems to write to another device; if it is the encoder, add ");
        return offer_layout(run->reader, call->layout);
    }
    if (!find_difference(run->outline, calls, different)) {
        return true;
    }
    read_fail(run->reader, call->name->line, "this calls another function or device than line %u; ",
              (unsigned)run->first_write->name->line);
    if (!is_name(different[0]) || !is_name(different[1])) {
        return read_fail_more(run->reader, "keep one chip's writes");
    }
    for (size_t i = 0; i < 2; i++) {
        read_fail_more(run->reader, "%s--from ", i == 0 ? "add " : " or ");
        if (within != NULL) {
            read_fail_more(run->reader, "%.*s,", WHOLE(within->text));
        }
        read_fail_more(run->reader, "%.*s", WHOLE(different[i]->text));
    }
    return false;
}

static bool read_call(struct run *run, const struct call *call)
{
    struct reader *const reader = run->reader;
    const struct layout layout = call->layout;
    struct tokens items[MAX_COLUMNS];
    const size_t count = split_items(call->arguments, items);
    uint8_t bytes[2];

    run->first_write = run->first_write != NULL ? run->first_write : call;
    if (call->is_transmission) {
        return check_target(run, call) && check_runs(run, call) && read_transmission(reader, call);
    }
    /* write(0x76, 0x04) sends one byte to the chip, rather than writing to that register. */
    if (layout.count == 0 || (call == run->first_write && count == 2 && !layout.is_stated &&
                              is_encoder(reader, items[0]))) {
        read_fail(reader, call->name->line,
                  "can't tell which arguments are the register and the value");
        return offer_orders(reader, items, count);
    }
    if (span_has_any(call->name->text, "word block") && reader->arguments.count == 0) {
        read_fail(reader, call->name->line,
                  "this seems to write more than one byte; if it does not, add ");
        return offer_layout(reader, layout);
    }
    if (!check_target(run, call) || !check_runs(run, call) ||
        !read_c_byte(reader, items[layout.address], &bytes[0]) ||
        !read_c_byte(reader, items[layout.value], &bytes[1])) {
        return false;
    }
    tally_pair(reader, &run->tally, bytes[0], bytes[1]);
    return replay_write(reader, call->name->line, bytes, sizeof bytes);
}

/* Whether a call that was not chosen names the chip, or has the device of those that were. */
static bool touches_chip(const struct run *run, const struct call *call)
{
    const struct call *const write = run->outline->functions[call->function].first_write;
    struct tokens items[MAX_COLUMNS];
    const size_t count = split_items(call->arguments, items);

    if (count < 2 || count > MAX_COLUMNS) {
        return false;
    }
    if (names_chip(call->name->text) || names_chip(items[0].first->text) ||
        is_encoder(run->reader, items[0]) || (count > 2 && is_encoder(run->reader, items[1]))) {
        return true;
    }
    if (write == NULL || write->is_transmission || write->layout.count == 0) {
        return false;
    }

    struct tokens arguments = write->arguments;

    if (write->layout.address == 0 || write->layout.value == 0) {
        return is_update_name(call->name->text) && is_fixed(items[0]);
    }
    return !is_constant(items[0]) &&
           (write->layout.device == NO_COLUMN || write->layout.device == 0) &&
           are_same_tokens(items[0], take_item(&arguments));
}

static bool pass_over(struct run *run, const struct call *call)
{
    const struct span name = call->name->text;
    const bool was_filtered = call->standing >= run->outline->best;

    if (call->is_foreign || was_filtered) {
        return true;
    }
    if (is_update_name(name) && touches_chip(run, call)) {
        return read_fail(
            run->reader, call->name->line,
            "this may change some bits of a register; write the whole value, or remove it");
    }
    if (is_write_name(name) && touches_chip(run, call)) {
        return read_fail(run->reader, call->name->line,
                         "this seems to write to the chip too, in another way; make it a call "
                         "like the others, or remove it");
    }
    if (call->standing != UNRELATED && (call->layout.count > 0 || call->is_transmission)) {
        read_caveat(run->reader, "%.*s() on line %u is taken to write to another device",
                    QUOTED(name), (unsigned)call->name->line);
    }
    return true;
}

static bool enter(struct run *run, size_t function, uint32_t line)
{
    if (run->depth == MAX_DEPTH) {
        return read_fail(run->reader, line, "the calls here nest past the limit of %u levels",
                         MAX_DEPTH);
    }
    run->frames[run->depth++] =
        (struct frame){function, run->outline->functions[function].first_call, NULL};
    return true;
}

static bool step(struct run *run)
{
    const struct outline *const outline = run->outline;
    struct frame *const frame = &run->frames[run->depth - 1];

    if (frame->next_call >= outline->functions[frame->function].call_end) {
        run->depth--;
        return true;
    }

    const struct call *const call = &outline->calls[frame->next_call++];

    if (call->function != frame->function) {
        return true;
    }
    if (call->is_chosen) {
        return read_call(run, call);
    }
    if (call->callee != 0 && outline->functions[call->callee].writes && !call->is_foreign) {
        return check_runs(run, call) && enter(run, call->callee, call->name->line);
    }
    return pass_over(run, call);
}

bool read_function(const struct outline *outline, size_t function)
{
    struct run run = {.outline = outline, .reader = outline->reader};
    size_t work = 0;
    bool done = enter(&run, function, 0);

    while (done && run.depth > 0) {
        const struct frame *const frame = &run.frames[run.depth - 1];

        if (frame->next_call < outline->functions[frame->function].call_end) {
            const struct call *const call = &outline->calls[frame->next_call];

            work += (size_t)(call->end -
                             (frame->next_call > 0 ? call[-1].name : outline->source.first));
        }
        done = work <= MAX_WORK
                   ? step(&run)
                   : read_fail(run.reader, 0, "following these calls passes the limit of %u tokens",
                               MAX_WORK);
    }
    return done && (run.first_write == NULL || run.first_write->is_transmission ||
                    check_order(run.reader, run.first_write->name->line, &run.tally,
                                run.first_write->layout));
}
