/* SPDX-License-Identifier: MIT */
/* Shell scripts, pasted sessions and traces: as much of the shell as tells which writes run. */
#include "read_shell.h"

#include <ctype.h>
#include <string.h>

#define MAX_VARIABLES 256U
#define MAX_COMMAND   2048U

struct variable {
    struct span name;
    struct span value; /* Empty if the script alone does not settle it. */
};

struct script {
    struct shell_command command;
    struct shell_target target;
    struct variable variables[MAX_VARIABLES];
    size_t variable_count;
    uint32_t depth;  /* Of functions, loops and branches. */
    bool after_test; /* The next command follows "||", or "&&" after what may fail by design. */
    struct span quote_end; /* The line that ends the here-document or quotation in hand. */
    bool ended;
    bool is_full; /* A variable found no room. */
};

static bool names_tool(struct span text)
{
    return span_has_any(text, "i2cset i2ctransfer");
}

static bool is_tool(struct span word, const char *tool)
{
    const size_t directory = word.length > strlen(tool) ? word.length - strlen(tool) : 0;

    return span_is(span_after(word, directory), tool) &&
           (directory == 0 || word.start[directory - 1] == '/');
}

/* Removes "$ ", "root@board:~# ", "[root@board /]# " or BusyBox's "/tmp # ". A "#" alone starts a
 * comment. */
static struct span without_prompt(struct span line)
{
    struct span rest = line;
    const struct span first = take_word(&rest);
    const bool has_two_words = first.length > 0 && strchr("[/~", first.start[0]) != NULL;
    struct span word = first;

    for (size_t i = 0; i < (has_two_words ? 2U : 1U) && word.length > 0; i++) {
        if (!span_starts(first, "#") && span_is_any(span_after(word, word.length - 1), "$ #")) {
            return rest;
        }
        word = take_word(&rest);
    }
    /* U-Boot's "=> " or "MX6 U-Boot > ". */
    rest = line;
    for (size_t i = 0; i < 3 && !span_starts(first, "#"); i++) {
        word = take_word(&rest);

        struct span ahead = rest;
        const struct span next = take_word(&ahead);

        if (word.length > 0 && word.start[word.length - 1] == '>' &&
            (i == 0 || span_is_any(next, "i2c i2cset i2ctransfer setenv"))) {
            return rest;
        }
    }
    return line;
}

/* The length up to the first of `stops` that is not quoted. A "#" counts only as a word's start. */
static size_t length_before(struct span text, const char *stops)
{
    char quote = '\0';

    for (size_t i = 0; i < text.length; i++) {
        const char c = text.start[i];

        if (quote != '\0') {
            quote = (char)(c == quote ? '\0' : quote);
        } else if (c == '"' || c == '\'') {
            quote = c;
        } else if (strchr(stops, c) != NULL && (c != '#' || i == 0 || text.start[i - 1] == ' ') &&
                   (c != '&' || i == 0 || text.start[i - 1] != '>')) {
            return i;
        }
    }
    return text.length;
}

static bool mentions_write(struct span text)
{
    for (struct span rest = text; rest.length > 0;) {
        const struct span word = take_word(&rest);

        if (names_tool(word) || is_message(word) || span_has(word, "@0x7") ||
            (span_has(word, "i2c") && is_u_boot_write(rest))) {
            return true;
        }
    }
    return false;
}

bool is_shell_line(struct span line)
{
    line = without_prompt(line);
    line.length = length_before(line, "#(");
    return mentions_write(line);
}

static struct span take_name(struct span *text)
{
    struct span name = {text->start, 0};

    while (name.length < text->length &&
           (isalnum((unsigned char)name.start[name.length]) || name.start[name.length] == '_')) {
        name.length++;
    }
    *text = span_after(*text, name.length);
    return name;
}

static struct variable *find_variable(struct script *script, struct span name)
{
    for (size_t i = 0; i < script->variable_count; i++) {
        if (spans_equal(script->variables[i].name, name)) {
            return &script->variables[i];
        }
    }
    return NULL;
}

/* Takes "$name" or "${name}" if its value is known, and otherwise one character. */
static struct span take_piece(struct script *script, struct span *text)
{
    const bool braced = span_starts(*text, "${");
    const struct span character = {text->start, 1};
    struct span rest = span_after(*text, braced ? 2 : 1);
    const struct variable *const variable =
        span_starts(*text, "$") ? find_variable(script, take_name(&rest)) : NULL;

    if (variable != NULL && variable->value.length > 0 && (!braced || span_starts(rest, "}"))) {
        *text = span_after(rest, braced ? 1 : 0);
        return variable->value;
    }
    *text = span_after(*text, 1);
    return character;
}

/* Variables within a variable's value are replaced in the second pass. */
static bool expand(struct script *script, struct span *text, char *buffer)
{
    struct span rest = *text;

    *text = (struct span){buffer, 0};
    while (rest.length > 0) {
        const struct span piece = take_piece(script, &rest);

        if (text->length + piece.length > MAX_COMMAND) {
            return read_fail(script->command.reader, script->command.line,
                             "this command passes the limit of %u characters", MAX_COMMAND);
        }
        for (size_t i = 0; i < piece.length; i++) {
            if (piece.start[i] != '"' && piece.start[i] != '\'') {
                buffer[text->length++] = piece.start[i];
            }
        }
    }
    return true;
}

/* Takes NAME=VALUE and U-Boot's "setenv NAME VALUE". */
static bool assign(struct script *script, struct span text)
{
    struct span after_setenv = text;
    const bool is_setenv = span_is(take_word(&after_setenv), "setenv");

    text = is_setenv ? span_after(after_setenv, 1) : text;

    const struct span name = take_name(&text);
    struct span value = span_after(text, 1);
    struct span rest = span_after(value, length_before(value, " "));
    struct variable *variable = find_variable(script, name);

    value.length -= rest.length;
    if (name.length == 0 || !span_starts(text, is_setenv ? " " : "=") ||
        take_word(&rest).length > 0 || (is_setenv && mentions_write(value))) {
        return false;
    }
    if (variable == NULL && script->variable_count == MAX_VARIABLES) {
        script->is_full = true;
        return false;
    }
    if (variable == NULL) {
        variable = &script->variables[script->variable_count++];
    }
    if (script->command.conditional || span_has_any(value, "$( `")) {
        value.length = 0;
    }
    *variable = (struct variable){name, value};
    return value.length > 0 || !mentions_write(text);
}

/* Follows the words that open and close blocks, and gives the command that comes after them. */
static struct span skip_keywords(struct script *script, struct span text)
{
    for (;;) {
        struct span rest = text;
        const struct span word = take_word(&rest);
        const struct span last = span_after(word, word.length > 0 ? word.length - 1 : 0);

        if (span_is_any(word, "if for while until case") || span_is(last, "{")) {
            script->depth++;
        } else if (span_is_any(word, "fi done esac }")) {
            script->depth -= script->depth > 0 ? 1 : 0;
        } else if (span_is(word, "function")) {
            take_word(&rest);
        } else if (!span_is_any(word, "then do else elif ! sudo busybox export readonly") &&
                   !span_has(word, "()") && !span_starts(rest, " ()")) {
            return span_after(text, (size_t)(word.start - text.start));
        }
        text = rest;
    }
}

/* Sets `is_plain` for a command that fails only if the bus does. */
static bool run_command(struct script *script, struct span text, bool *is_plain)
{
    char buffers[2][MAX_COMMAND];
    const struct shell_command *const command = &script->command;

    text = skip_keywords(script, text);
    script->command.conditional = script->depth > 0 || script->after_test;
    if (assign(script, text)) {
        return true;
    }
    if (script->is_full) {
        return read_fail(command->reader, command->line, "the limit of %u variables is reached",
                         MAX_VARIABLES);
    }
    text.length = length_before(text, "<>");
    /* The 2 of "2>". */
    if (text.length >= 2 && span_is(span_after(text, text.length - 2), " 2") &&
        text.start[text.length] == '>') {
        text.length--;
    }
    if (!expand(script, &text, buffers[0]) || !expand(script, &text, buffers[1])) {
        return false;
    }

    struct span arguments = text;
    struct span word = take_word(&arguments);

    if (span_is(word, "sudo")) {
        word = take_word(&arguments);
    }
    *is_plain =
        word.length == 0 || names_tool(word) || span_is(word, "i2c") || span_has(word, "sleep");
    script->ended = span_is(word, "exit") && !command->conditional;
    if (is_tool(word, "i2cset")) {
        return run_i2cset(command, arguments);
    }
    if (is_tool(word, "i2ctransfer")) {
        return run_i2ctransfer(command, arguments);
    }
    if (span_is(word, "i2c")) {
        return run_u_boot_i2c(command, arguments);
    }
    if (is_message(word)) {
        return run_messages(command, (struct span){"", 0}, text);
    }
    if (span_is_any(word, "echo printf which type command hash") ||
        !(mentions_write(text) || (span_starts(word, "$") && span_has(arguments, "0x")))) {
        return true;
    }
    return read_fail(command->reader, command->line,
                     "can't tell what this line writes; give each command a line of its own");
}

/* Scripts switch lines off with <<WORD or a colon and a quote, but also hand them to ssh that way.
 */
static struct span end_of_quotation(struct span line)
{
    struct span rest = span_after(line, length_before(line, "<"));

    if (span_starts(rest, "<<") && !span_starts(rest, "<<<")) {
        while (rest.length > 0 && strchr("<- \"'\\", rest.start[0]) != NULL) {
            rest = span_after(rest, 1);
        }
        return take_name(&rest);
    }

    const bool is_colon = span_is(take_word(&line), ":");
    const struct span quote = take_word(&line);

    return (struct span){quote.start, is_colon && span_is_any(quote, "' \"") ? 1 : 0};
}

static bool skip_quoted_line(struct script *script, struct span line)
{
    struct span rest = line;

    if (spans_equal(take_word(&rest), script->quote_end)) {
        script->quote_end.length = 0;
    }
    return !(is_shell_line(line) && span_has_any(line, "0x mw")) ||
           read_fail(
               script->command.reader, script->command.line,
               "this write is within quoted text, which may not run; remove it or the quotes");
}

static bool run_line(struct script *script, struct span line)
{
    if (script->quote_end.length > 0) {
        return skip_quoted_line(script, line);
    }
    if ((span_starts(line, "error: ") || span_starts(line, "error writing ")) &&
        script->target.line != 0) {
        return read_fail(script->command.reader, script->command.line,
                         "a command failed, so what reached the chip is not known");
    }
    line = without_prompt(line);

    const struct span comment = span_after(line, length_before(line, "#"));

    line.length -= comment.length;
    /* A trace marks the transfers that failed. */
    if (span_starts(comment, "# error: ") && !names_tool(line) && mentions_write(line)) {
        return span_has(comment, "no answer") ||
               read_fail(script->command.reader, script->command.line,
                         "this transfer failed, so what reached the chip is not known");
    }
    script->quote_end = end_of_quotation(line);
    script->after_test = false;
    while (line.length > 0 && !script->ended) {
        const struct span text = {line.start, length_before(line, ";&|")};
        bool is_plain = true;

        if (!run_command(script, text, &is_plain)) {
            return false;
        }
        line = span_after(line, text.length);

        const bool is_and = span_starts(line, "&&");
        const bool is_or = span_starts(line, "||");

        script->after_test = is_or || (is_and && (script->after_test || !is_plain));
        line = span_after(line, is_and || is_or ? 2 : 1);
    }
    return true;
}

/* Joins the lines that end in a backslash, and tells how many it took. */
static uint32_t join_lines(char *text)
{
    uint32_t count = 1;

    for (;; count++) {
        const struct span line = {text, strcspn(text, "\n")};

        if (line.length == 0 || text[line.length] == '\0' || text[line.length - 1] != '\\' ||
            length_before(line, "#") < line.length) {
            return count;
        }
        text += line.length + 1;
        text[-2] = ' ';
        text[-1] = ' ';
    }
}

bool read_shell(struct reader *reader, char *text)
{
    struct script script = {.command = {.reader = reader, .line = 1}};

    script.command.target = &script.target;
    for (const char *next = text; *next != '\0' && !script.ended;) {
        const uint32_t count = join_lines(&text[next - text]);

        if (!run_line(&script, take_line(&next))) {
            return false;
        }
        script.command.line += count;
    }
    return reader->file->write_count > 0 ||
           read_fail(reader, 0, "nothing here writes to address 0x75 or 0x76");
}
