/* SPDX-License-Identifier: MIT */
/* The arguments of i2cset, i2ctransfer and U-Boot's i2c. */
#include <ctype.h>
#include <string.h>

#include "read_shell.h"

static bool parse_byte(const struct shell_command *command, struct span word, uint8_t *byte)
{
    uint32_t value = 0;

    if (span_to_literal(word, &value) != LITERAL_NUMBER || value > 0xFF) {
        return read_fail_literal(command->reader, command->line, word);
    }
    *byte = (uint8_t)value;
    return true;
}

/* An address that is not in the file is taken to be the encoder's. */
static bool is_other_device(const struct shell_command *command, struct span address)
{
    uint32_t value = 0;

    return span_to_literal(address, &value) == LITERAL_NUMBER &&
           !is_encoder_address(command->reader, value);
}

static bool check_write(const struct shell_command *command, struct span bus, struct span address)
{
    struct shell_target *const target = command->target;
    char name[sizeof target->name];
    uint32_t value = 0;

    if (command->conditional) {
        return read_fail(command->reader, command->line,
                         "this write is in a function, loop or branch; keep only the lines that "
                         "run, in their order");
    }
    if (span_to_literal(address, &value) == LITERAL_NUMBER) {
        snprintf(name, sizeof name, "%.*s %u", QUOTED(bus), (unsigned)value);
        note_device(command->reader, value);
    } else {
        snprintf(name, sizeof name, "%.*s %.*s", QUOTED(bus), QUOTED(address));
    }
    if (target->line == 0) {
        target->line = command->line;
        memcpy(target->name, name, sizeof name);
    }
    return strcmp(name, target->name) == 0 ||
           read_fail(command->reader, command->line,
                     "this writes to another bus or address than line %u; keep one chip's lines, "
                     "or add --addr 0x75 or --addr 0x76",
                     (unsigned)target->line);
}

/* Gives the bus, which is the first word after the options. */
static struct span take_options(struct span *arguments, struct span *mask)
{
    struct span word = take_word(arguments);

    for (; span_starts(word, "-"); word = take_word(arguments)) {
        for (size_t i = 1; i < word.length; i++) {
            if (tolower((unsigned char)word.start[i]) == 'm') {
                *mask = i + 1 < word.length ? span_after(word, i + 1) : take_word(arguments);
                break;
            }
        }
    }
    return word;
}

static struct span last_word(struct span words)
{
    struct span last = take_word(&words);

    for (struct span word = last; word.length > 0; word = take_word(&words)) {
        last = word;
    }
    return last;
}

/* The register and data as they go on the wire, where a word has its low byte first and an SMBus
 * block starts with its length. */
static bool parse_i2cset_data(const struct shell_command *command, struct span words,
                              uint8_t *bytes, size_t *count)
{
    const struct span mode = last_word(words);
    const bool has_mode = span_is_any(mode, "b c i s w");

    words.length = has_mode ? (size_t)(mode.start - words.start) : words.length;
    for (struct span word = take_word(&words); word.length > 0; word = take_word(&words)) {
        uint32_t value = 0;

        if (*count == MAX_MESSAGE) {
            return read_fail_length(command->reader, command->line);
        }
        if (!span_is_any(mode, "i s") && *count == 2U + span_is(mode, "w")) {
            return read_fail(command->reader, command->line,
                             "i2cset does not take \"%.*s\" here; a block ends with the mode i",
                             QUOTED(word));
        }
        if (*count == 1 && span_is(mode, "s")) {
            ++*count;
        }
        if (*count == 1 && span_is(mode, "w") && span_to_literal(word, &value) == LITERAL_NUMBER &&
            value <= 0xFFFF) {
            bytes[(*count)++] = (uint8_t)value;
            bytes[(*count)++] = (uint8_t)(value >> 8);
        } else if (!parse_byte(command, word, &bytes[(*count)++])) {
            return false;
        }
    }
    if (span_is(mode, "s")) {
        bytes[1] = (uint8_t)(*count - 2);
    }
    return *count > 0 || read_fail(command->reader, command->line, "i2cset lacks its register");
}

bool run_i2cset(const struct shell_command *command, struct span arguments)
{
    struct span mask_word = {"", 0};
    const struct span bus = take_options(&arguments, &mask_word);
    const struct span address = take_word(&arguments);
    uint8_t bytes[MAX_MESSAGE] = {0};
    size_t count = 0;
    uint8_t mask = 0;

    if (is_other_device(command, address)) {
        return true;
    }
    if (!parse_i2cset_data(command, arguments, bytes, &count) ||
        (count > 1 && !check_write(command, bus, address))) {
        return false;
    }
    if (mask_word.length == 0) {
        return replay_write(command->reader, command->line, bytes, count);
    }
    if (count != 2) {
        return read_fail(command->reader, command->line, "a mask is read only for a single byte");
    }
    return parse_byte(command, mask_word, &mask) &&
           replay_masked(command->reader, command->line, bytes[0], mask, bytes[1]);
}

/* Leaves `address` alone if the message has none. */
static bool parse_message(struct span word, uint32_t *length, struct span *address)
{
    const char *const at = memchr(word.start, '@', word.length);
    const struct span head = {word.start, at != NULL ? (size_t)(at - word.start) : word.length};

    if (at != NULL) {
        *address = span_after(word, head.length + 1);
    }
    return (span_starts(word, "w") || span_starts(word, "r")) &&
           span_to_literal(span_after(head, 1), length) == LITERAL_NUMBER && address->length > 0;
}

bool is_message(struct span word)
{
    struct span address = {"", 0};
    uint32_t length = 0;

    return parse_message(word, &length, &address);
}

/* A byte that ends in =, + or - fills the rest of the message, staying, rising or falling. */
static bool parse_message_data(const struct shell_command *command, struct span *words,
                               uint8_t *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        struct span word = take_word(words);

        if (word.length == 0 || span_starts(word, "w") || span_starts(word, "r")) {
            return read_fail(command->reader, command->line, "a message of %u bytes has only %u",
                             (unsigned)length, (unsigned)i);
        }

        const struct span suffix = span_after(word, word.length - 1);
        const bool fills = span_is_any(suffix, "= + -");

        word.length -= fills ? 1 : 0;
        if (!parse_byte(command, word, &bytes[i])) {
            return false;
        }
        for (; fills && i + 1 < length; i++) {
            bytes[i + 1] = (uint8_t)(bytes[i] + span_is(suffix, "+") - span_is(suffix, "-"));
        }
    }
    return true;
}

bool run_messages(const struct shell_command *command, struct span bus, struct span messages)
{
    struct span address = {"", 0};

    for (struct span word = take_word(&messages); word.length > 0; word = take_word(&messages)) {
        uint8_t bytes[MAX_MESSAGE] = {0};
        uint32_t length = 0;

        if (!parse_message(word, &length, &address)) {
            return read_fail(command->reader, command->line,
                             "\"%.*s\" is where a message such as w2@0x76 should start",
                             QUOTED(word));
        }
        if (span_starts(word, "r")) {
            continue;
        }
        if (length > MAX_MESSAGE) {
            return read_fail_length(command->reader, command->line);
        }
        if (!parse_message_data(command, &messages, bytes, length)) {
            return false;
        }
        if (length > 1 && !is_other_device(command, address) &&
            !(check_write(command, bus, address) &&
              replay_write(command->reader, command->line, bytes, length))) {
            return false;
        }
    }
    return true;
}

bool run_i2ctransfer(const struct shell_command *command, struct span arguments)
{
    struct span unused = {"", 0};
    const struct span bus = take_options(&arguments, &unused);

    return run_messages(command, bus, arguments);
}

/* U-Boot's numbers are hex, with or without 0x. */
static bool parse_hex(struct span word, uint32_t *value)
{
    return span_to_number(span_after(word, span_starts(word, "0x") ? 2 : 0), 16, value);
}

bool is_u_boot_write(struct span arguments)
{
    uint32_t value = 0;

    if (!span_is(take_word(&arguments), "mw")) {
        return false;
    }

    const struct span chip = take_word(&arguments);

    return parse_hex(chip, &value) || span_starts(chip, "$");
}

/* REGISTER[.1] VALUE [COUNT], which fills COUNT registers with one write each. */
static bool run_mw(const struct shell_command *command, struct span arguments)
{
    struct span address = take_word(&arguments);
    const struct span value = take_word(&arguments);
    const struct span count = take_word(&arguments);
    uint32_t numbers[3] = {0, 0, 1};

    if (address.length > 2 && span_is(span_after(address, address.length - 2), ".1")) {
        address.length -= 2;
    }
    if (!parse_hex(address, &numbers[0]) || !parse_hex(value, &numbers[1]) ||
        (count.length > 0 && !parse_hex(count, &numbers[2])) || take_word(&arguments).length > 0 ||
        numbers[0] > 0xFF || numbers[1] > 0xFF || numbers[2] > 0x100 - numbers[0]) {
        return read_fail(command->reader, command->line,
                         "expected \"i2c mw CHIP REGISTER[.1] VALUE [COUNT]\", with bytes in hex");
    }
    for (uint32_t i = 0; i < numbers[2]; i++) {
        const uint8_t bytes[] = {(uint8_t)(numbers[0] + i), (uint8_t)numbers[1]};

        if (!replay_write(command->reader, command->line, bytes, sizeof bytes)) {
            return false;
        }
    }
    return true;
}

bool run_u_boot_i2c(const struct shell_command *command, struct span arguments)
{
    struct shell_target *const target = command->target;
    const struct span verb = take_word(&arguments);
    char number[16];
    uint32_t value = 0;

    if (span_is(verb, "write")) {
        take_word(&arguments); /* An address in memory. */
    }

    struct span chip = take_word(&arguments);

    if (span_is(verb, "dev") && chip.length > 0) {
        snprintf(target->bus, sizeof target->bus, "%.*s", QUOTED(chip));
    }
    if (parse_hex(chip, &value)) {
        snprintf(number, sizeof number, "%u", (unsigned)value);
        chip = span_of(number);
    }
    if (!span_is_any(verb, "mw mm nm write") || is_other_device(command, chip)) {
        return true;
    }
    if (!span_is(verb, "mw")) {
        return read_fail(command->reader, command->line,
                         "this line does not hold what it writes; use \"i2c mw\"");
    }
    return check_write(command, span_of(target->bus), chip) && run_mw(command, arguments);
}
