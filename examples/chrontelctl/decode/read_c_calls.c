/* SPDX-License-Identifier: MIT */
/* Which calls write to the chip, and which of their arguments are the register and the value. All
 * the calls of one function are judged together. */
#include <stdlib.h>

#include "read_c_outline.h"

/* What is true of a function, by all its calls. */
struct writer {
    struct columns columns;
    struct layout layout;
    bool has_hex_pair;
    bool is_chips;
    bool is_plausible;
    size_t foreign_column; /* Of what looks like one other device's address, or NO_COLUMN. */
};

bool is_write_name(struct span name)
{
    return span_has_any(name, "write wr_ _wr wrreg set_reg setreg") ||
           span_is_any(name, "i2c iic i2c_set i2c_put");
}

bool is_update_name(struct span name)
{
    return span_has_any(name, "update modify rmw set_bit setbit clear_bit clr_bit clrbit");
}

static bool is_other_hardware(struct span name)
{
    return !names_chip(name) && !span_has_any(name, "i2c iic twi smbus") &&
           (span_has_any(name,
                         "gpio digital analog iowrite mmio uart serial spi_ _spi eeprom pwm") ||
            span_is_any(name, "writeb writew writel outb outw outl fwrite"));
}

struct tokens receiver_of(const struct outline *outline, const struct call *call)
{
    const struct token *const name = call->name;
    const ptrdiff_t room = name - outline->source.first;

    if (room >= 2 && token_is(name - 1, ".")) {
        return (struct tokens){name - 2, name - 1};
    }
    if (room >= 3 && token_is(name - 2, "-") && token_is(name - 1, ">")) {
        return (struct tokens){name - 3, name - 2};
    }
    return (struct tokens){name, name};
}

static bool is_hex_byte(struct tokens argument)
{
    uint32_t decimal = 0;
    uint8_t byte = 0;

    return is_byte(argument, &byte) && argument.first->has_value &&
           !span_to_number(
               (struct span){argument.first->text.start, argument.first->text.length > 1 ? 2 : 1},
               10, &decimal);
}

/* Drivers give their write functions all kinds of names, so two bytes in hex count as well. */
static bool has_hex_pair(const struct tokens *items, size_t count)
{
    for (size_t i = 0; i + 1 < count; i++) {
        if (is_hex_byte(items[i]) && is_hex_byte(items[i + 1]) &&
            !(is_name(items[i].first) && is_name(items[i + 1].first))) {
            return true;
        }
    }
    return false;
}

/* Otherwise the last two arguments could be a value and a length. */
static bool names_device(const struct reader *reader, struct tokens argument)
{
    if (is_constant(argument)) {
        return is_encoder(reader, argument);
    }
    for (const struct token *token = argument.first;
         token < argument.end && token - argument.first < 16; token++) {
        if (names_chip(token->text) ||
            span_has_any(token->text,
                         "client dev i2c iic twi bus slave addr handle encoder fd map")) {
            return !span_has(token->text, "reg");
        }
    }
    return false;
}

static struct layout layout_of_writer(const struct outline *outline, const struct call *model,
                                      const struct columns *columns)
{
    const struct reader *const reader = outline->reader;
    const size_t count = columns->count;
    struct layout layout = reader->arguments;

    if (layout.count == 0 && model->parameters.first != NULL) {
        layout = layout_of_declarations(model->parameters);
        /* The others of a write function are its context, but for a mask or a length. */
        layout.count =
            layout.has_others && (layout.value + 1 < count || layout.address + 1 != layout.value)
                ? 0
                : layout.count;
    }
    if (layout.count == count) {
        return with_device(columns, layout);
    }
    layout = layout_of_columns(columns);
    if (count > 2 && names_device(reader, columns->first[count - 3]) &&
        (layout.count == 0 || layout.address == count - 3)) {
        return with_device(columns, plain_layout(count, count - 2, count - 1));
    }
    return layout;
}

static bool is_named_by_user(const struct reader *reader, struct span name)
{
    for (size_t i = 0; i < reader->from_count; i++) {
        if (spans_alike(reader->from[i], name)) {
            return true;
        }
    }
    return false;
}

static bool is_writer(const struct outline *outline, const struct call *model,
                      const struct writer *writer)
{
    const struct span name = model->name->text;
    const struct layout arguments = outline->reader->arguments;

    if (arguments.count != 0 && arguments.count != writer->columns.count) {
        return false;
    }
    if (is_named_by_user(outline->reader, name) && writer->layout.count > 0 &&
        is_constant(writer->columns.first[writer->layout.address])) {
        return true;
    }
    if (is_other_hardware(name) || is_update_name(name)) {
        return false;
    }
    return is_write_name(name) ||
           ((writer->has_hex_pair ||
             (writer->is_chips && writer->layout.is_stated && arguments.count == 0)) &&
            !span_has_any(name, "read get delay sleep memset print"));
}

/* Whether most of its calls have registers that this chip has, in either order. */
static bool is_plausible(const struct outline *outline, const struct call *call,
                         struct layout layout)
{
    struct tally tally = {0};
    size_t others = 0;

    for (; layout.count > 0; call = &outline->calls[call->next]) {
        struct tokens items[MAX_COLUMNS];
        uint8_t bytes[2] = {0, 0};

        split_items(call->arguments, items);
        if (is_byte(items[layout.address], &bytes[0]) &&
            (is_byte(items[layout.value], &bytes[1]) || !is_constant(items[layout.value]))) {
            tally_pair(outline->reader, &tally, bytes[0], bytes[1]);
        } else if (is_constant(items[layout.address])) {
            others++;
        }
        if (call->next == 0) {
            break;
        }
    }
    return tally.count > others &&
           (2 * count_misfits(&tally, 0) <= tally.count ||
            (tally.count > 2 && 4 * count_misfits(&tally, 1) < tally.count));
}

static size_t find_foreign_column(const struct reader *reader, const struct writer *writer)
{
    const struct columns *const columns = &writer->columns;

    for (size_t i = 0;
         i < columns->count && columns->count > 2 && writer->layout.device == NO_COLUMN; i++) {
        if (i != writer->layout.address && i != writer->layout.value && !columns->varies[i] &&
            is_hex_byte(columns->first[i]) && is_other_address(reader, columns->first[i])) {
            return i;
        }
    }
    return NO_COLUMN;
}

/* Within a function that reads or writes, a call with a variable after its constants is part of its
 * works. */
static bool is_concrete(const struct outline *outline, const struct call *call,
                        const struct tokens *items, size_t count)
{
    const struct token *const within = outline->functions[call->function].name;
    const bool is_wrapped =
        within != NULL && (is_write_name(within->text) || span_has(within->text, "read"));
    size_t constants = 0;

    for (size_t i = 0; i < count; i++) {
        if (is_wrapped && constants > 0 && !is_fixed(items[i])) {
            return false;
        }
        constants += is_fixed(items[i]) && !is_encoder(outline->reader, items[i]) ? 1 : 0;
    }
    return call->layout.count > 0 ? is_fixed(items[call->layout.address]) : constants >= 2;
}

static void rank_call(const struct outline *outline, const struct writer *writer, struct call *call)
{
    const struct reader *const reader = outline->reader;
    const struct layout layout = writer->layout;
    const struct tokens receiver = receiver_of(outline, call);
    struct tokens items[MAX_COLUMNS];
    const size_t count = split_items(call->arguments, items);
    bool is_chips = writer->is_chips || names_chip(receiver.first->text);

    for (size_t i = 0; i < count; i++) {
        const bool is_data = layout.count > 0 && (i == layout.address || i == layout.value);

        is_chips = is_chips || names_chip(items[i].first->text) ||
                   (!is_data && is_encoder(reader, items[i]));
    }
    call->layout = layout;
    call->is_concrete = is_concrete(outline, call, items, count);
    call->is_foreign =
        writer->foreign_column != NO_COLUMN ||
        (layout.device != NO_COLUMN && is_other_address(reader, items[layout.device]));
    if (call->is_foreign) {
        call->layout.device = layout.device != NO_COLUMN ? layout.device : writer->foreign_column;
        call->standing = writer->columns.encoders[call->layout.device] > 0 ? UNRELATED : DOUBTFUL;
    } else if (is_chips) {
        call->standing = CERTAIN;
    } else {
        call->standing = writer->is_plausible ? LIKELY : DOUBTFUL;
    }
}

static void rank_writer(struct outline *outline, struct call *model)
{
    struct writer writer = {.columns = {0}};
    struct call *call = model;

    do {
        struct tokens items[MAX_COLUMNS];
        const size_t count = split_items(call->arguments, items);
        size_t variables = 0;

        for (size_t i = 0; i < count; i++) {
            variables += is_fixed(items[i]) ? 0 : 1;
        }
        /* A call within a loop or a wrapper would make every column vary. */
        if (count - variables >= 2 || (call->next == 0 && writer.columns.rows == 0)) {
            add_to_columns(outline->reader, &writer.columns, items, count);
        }
        writer.has_hex_pair = writer.has_hex_pair || has_hex_pair(items, count);
        call = &outline->calls[call->next];
    } while (call != outline->calls);

    writer.layout = layout_of_writer(outline, model, &writer.columns);
    writer.is_chips = names_chip(model->name->text) ||
                      (model->callee != 0 && outline->functions[model->callee].names_chip);
    if (!is_writer(outline, model, &writer)) {
        return;
    }
    writer.is_plausible = is_plausible(outline, model, writer.layout);
    writer.foreign_column =
        writer.is_chips ? NO_COLUMN : find_foreign_column(outline->reader, &writer);
    call = model;
    do {
        rank_call(outline, &writer, call);
        call = &outline->calls[call->next];
    } while (call != outline->calls);
}

bool rank_calls(struct outline *outline)
{
    struct name_index latest[MAX_COLUMNS + 1]; /* By the count of arguments. */
    bool done = true;

    for (size_t count = 0; count <= MAX_COLUMNS; count++) {
        latest[count] = (struct name_index){.ignores_case = true};
    }
    for (size_t i = outline->call_count; done && i > 0; i--) {
        struct call *const call = &outline->calls[i - 1];
        const size_t count = count_items(call->arguments);

        if (call->is_transmission) {
            rank_transmission(outline->reader, call);
        }
        call->model = i - 1;
        if (count <= MAX_COLUMNS) {
            const size_t following = find_name(&latest[count], call->name->text);

            call->next = following > 0 ? following - 1 : 0;
            done = set_name(outline->reader, &latest[count], call->name->text, i);
        }
    }
    for (size_t i = 0; done && i < outline->call_count; i++) {
        struct call *const call = &outline->calls[i];
        const size_t count = count_items(call->arguments);

        if (call->next != 0) {
            outline->calls[call->next].model = call->model;
        }
        if (call->model == i && count >= 2 && count <= MAX_COLUMNS && !call->is_transmission) {
            rank_writer(outline, call);
        }
    }
    for (size_t count = 0; count <= MAX_COLUMNS; count++) {
        free(latest[count].entries);
    }
    return done;
}
