/* SPDX-License-Identifier: MIT */
/* Arduino's Wire: beginTransmission(ADDRESS), a write() or send() for each byte, and
 * endTransmission(). */
#include "read_c_outline.h"

static bool sends(const struct token *token)
{
    return span_is_any(token->text, "write send") && token_is(token + 1, "(");
}

static struct tokens arguments_of(const struct call *call, const struct token *name)
{
    return (struct tokens){name + 2, closing_of(name + 1, call->end)};
}

void span_transmission(struct call *call, const struct token *limit)
{
    call->is_transmission = true;
    call->end = call->name + 2 < limit ? call->name + 2 : call->name + 1;
    while (call->end < limit &&
           !span_is_any(call->end->text, "begintransmission endtransmission")) {
        call->end++;
    }
}

void rank_transmission(const struct reader *reader, struct call *call)
{
    size_t count = 0;

    for (const struct token *token = call->arguments.end; token < call->end; token++) {
        if (!sends(token)) {
            continue;
        }

        const struct tokens arguments = arguments_of(call, token);

        if (count == 0) {
            call->is_concrete = is_fixed(arguments);
        }
        count += count_items(arguments);
        token = arguments.end;
    }
    /* A register byte alone only prepares a read. */
    if (count < 2 || is_other_address(reader, call->arguments)) {
        call->standing = UNRELATED;
    } else if (is_encoder(reader, call->arguments) || names_chip(call->arguments.first->text)) {
        call->standing = CERTAIN;
    } else {
        call->standing = LIKELY;
    }
}

bool read_transmission(struct reader *reader, const struct call *call)
{
    uint8_t bytes[MAX_MESSAGE];
    size_t count = 0;

    if (!token_is(call->end, "endtransmission")) {
        return read_fail(reader, call->name->line, "this transmission has no endTransmission()");
    }
    for (const struct token *token = call->arguments.end; token < call->end; token++) {
        if (token->doubt != call->name->doubt) {
            return read_fail_doubt(reader, call->name, token);
        }
        if (span_is_any(token->text, "{ } ? else for while do switch") ||
            (token_is(token, "if") && closing_of(token + 1, call->end) < call->end)) {
            return read_fail(reader, token->line,
                             "this transmission has a loop or a branch; keep only the lines that "
                             "run, or name its table with --from");
        }
        if (!sends(token)) {
            continue;
        }
        if (count == MAX_MESSAGE) {
            return read_fail_length(reader, token->line);
        }
        if (!read_c_byte(reader, arguments_of(call, token), &bytes[count++])) {
            return false;
        }
    }
    return replay_write(reader, call->name->line, bytes, count);
}
