/* SPDX-License-Identifier: MIT */
#include <errno.h>
#include <string.h>

#include "../commands.h"
#include "../connection.h"
#include "../file_name.h"
#include "../planning.h"
#include "decoding.h"

static enum outcome read_chip(struct connection *connection, void *context)
{
    struct register_file *const file = context;
    const struct chrontel_chip_info info = info_of(connection->request->chip);

    *file = (struct register_file){.form = REGISTER_FILE_DUMP};
    for (size_t page = 0; page < info.page_count; page++) {
        memset(file->known[page], 0xFF, info.register_count);
    }
    return read_all_registers(connection, file->value);
}

/* A failure here is left for the adoption to explain. */
static enum outcome read_page_register(struct connection *connection, void *context)
{
    const struct chrontel_bus *const bus = connection->bus;
    const uint8_t page_register = page_register_of(info_of(connection->request->chip).part);
    uint8_t *const page = context;

    if (bus->transfer(bus->context, address_of(connection->request), &page_register, 1, page, 1) !=
        0) {
        *page = 0;
    }
    return OUTCOME_DONE;
}

/* Adoption turns a chip to its first page, so the page is noted beforehand. */
static enum outcome read_bus(struct request *request, struct register_file *file)
{
    enum outcome outcome = OUTCOME_DONE;
    uint8_t page = 0;

    if (request->chip != NULL && info_of(request->chip).page_count > 1) {
        outcome = with_bus(request, read_page_register, &page);
    }
    if (outcome == OUTCOME_DONE) {
        outcome = with_running_chip(request, read_chip, file);
    }
    if (outcome == OUTCOME_DONE && page == 1) {
        file->value[0][page_register_of(info_of(request->chip).part)] = page;
    }
    return outcome;
}

static enum outcome read_stream(const struct request *request, FILE *stream, const char *name,
                                struct register_file *file)
{
    const struct register_file_guide guide = {request->from, request->arguments, request->registers,
                                              request->board.address};
    struct register_file_error error = {0};

    if (register_file_read_guided(stream, request->chip, &guide, file, &error)) {
        if (file->caveat[0] != 0) {
            print_warning("%s: %s", name, file->caveat);
        }
        if (file->device != 0 && request->board.address == 0 &&
            file->device != address_of(request)) {
            print_warning("%s writes to address 0x%02x, not to the usual 0x%02x; for the same "
                          "board, add --addr 0x%02x",
                          name, file->device, address_of(request), file->device);
        }
        return OUTCOME_DONE;
    }
    if (error.is_bad_usage) {
        print_error("%s", error.message);
        return OUTCOME_BAD_USAGE;
    }
    if (error.line == 0) {
        print_error("%s: %s", name, error.message);
    } else {
        print_error("%s, line %u: %s", name, (unsigned)error.line, error.message);
    }
    return OUTCOME_FAILED;
}

static enum outcome read_source(struct request *request, struct text *name,
                                struct register_file *file)
{
    const char *const path = request->operand_count > 0 ? request->operands[0] : "-";

    if (request->bus != NULL && request->operand_count == 0) {
        if (request->from != NULL || request->arguments != NULL || request->registers != NULL) {
            print_error("--from, --arguments and --registers are for a file, not for --bus");
            return OUTCOME_BAD_USAGE;
        }
        append_file_name(name, request->bus);
        return read_bus(request, file);
    }
    if (request->bus != NULL || request->chip == NULL) {
        print_error(request->bus != NULL ? "decode takes a file or --bus, not both"
                                         : "decode needs --chip; 'chrontelctl chips' lists them");
        return OUTCOME_BAD_USAGE;
    }
    if (strcmp(path, "-") == 0) {
        append(name, "standard input");
        return read_stream(request, stdin, name->chars, file);
    }
    append_file_name(name, path);

    FILE *const stream = fopen(path, "rb");

    if (stream == NULL) {
        print_error("%s: %s", name->chars, strerror(errno));
        return OUTCOME_FAILED;
    }

    const enum outcome outcome = read_stream(request, stream, name->chars, file);

    fclose(stream);
    return outcome;
}

enum outcome command_decode(struct request *request)
{
    struct register_file file;
    struct decoding decoding;
    struct text name = {0};
    const enum outcome outcome = read_source(request, &name, &file);

    if (outcome != OUTCOME_DONE) {
        return outcome;
    }
    if (!decode_registers(&decoding, request, &file)) {
        print_error("the fields of the ch%u are not known", info_of(request->chip).part);
        return OUTCOME_FAILED;
    }
    print_decoding(&decoding, name.chars);
    return OUTCOME_DONE;
}
