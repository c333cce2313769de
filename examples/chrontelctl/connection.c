/* SPDX-License-Identifier: MIT */
#include "connection.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "file_name.h"
#include "planning.h"
#include "simulation.h"
#include "values.h"

struct adoption {
    connection_action action;
    void *context;
};

bool find_adapter_path(const char *bus, struct text *path)
{
    int32_t number = 0;

    if (bus[0] == '/') {
        append(path, "%s", bus);
    } else if (parse_integer(strncmp(bus, "i2c-", 4) == 0 ? bus + 4 : bus, 0, INT32_MAX, &number)) {
        append(path, "/dev/i2c-%" PRId32, number);
    }
    return path->length != 0;
}

static enum outcome open_adapter(struct connection *connection)
{
    struct text path = {0};
    struct text name = {0};

    if (!find_adapter_path(connection->request->bus, &path)) {
        append_quoted_name(&name, connection->request->bus);
        print_error("--bus %s: expected sim, sim:FILE, a bus number or /dev/i2c-N", name.chars);
        return OUTCOME_BAD_USAGE;
    }
    append_file_name(&name, path.chars);
#ifdef __linux__
    struct chrontel_linux_i2c *const adapter = &connection->adapter;
    const enum chrontel_status status = chrontel_linux_i2c_init(adapter, path.chars);

    if (status == CHRONTEL_OK) {
        adapter->force = connection->request->force;
        return OUTCOME_DONE;
    }
    if (status == CHRONTEL_ERROR_UNSUPPORTED) {
        print_error("%s: this adapter can't read and write a register", name.chars);
    } else {
        print_error("%s: %s", name.chars,
                    adapter->last_error == ENOTTY ? "not an I2C adapter"
                                                  : strerror(adapter->last_error));
    }
    if (adapter->last_error == ENOENT) {
        print_hint("'i2cdetect -l' lists the adapters, once the module i2c-dev is loaded");
    }
#else
    print_error("%s: a real bus needs Linux", name.chars);
#endif
    return OUTCOME_FAILED;
}

static void close_adapter(struct connection *connection)
{
#ifdef __linux__
    chrontel_linux_i2c_close(&connection->adapter);
#else
    (void)connection;
#endif
}

static void print_bus_event(void *context, const char *line)
{
    (void)context;
    puts(line);
}

static enum outcome act(struct connection *connection, struct chrontel_bus *bus,
                        connection_action action, void *context)
{
    const size_t limit = connection->request->max_transfer;

    if (limit != 0 && (bus->max_transfer == 0 || limit < bus->max_transfer)) {
        bus->max_transfer = limit;
    }
    connection->bus = bus;
    if (connection->request->trace) {
        chrontel_trace_init(&connection->trace, bus, print_bus_event, NULL);
        connection->bus = &connection->trace.bus;
    }
    return action(connection, context);
}

/* Takes "sim" and "sim:FILE". */
static bool names_simulator(const char *bus, const char **path)
{
    const char *const colon = strchr(bus, ':');
    struct text kind = {0};

    append(&kind, "%.*s", (int)strcspn(bus, ":"), bus);
    *path = colon != NULL ? colon + 1 : NULL;
    return same_name(kind.chars, "sim") && (colon == NULL || colon[1] != '\0');
}

bool has_bus(const struct request *request)
{
    if (request->bus == NULL) {
        print_error("this needs --bus: sim, sim:FILE, a bus number or /dev/i2c-N");
    }
    return request->bus != NULL;
}

enum outcome with_bus(struct request *request, connection_action action, void *context)
{
    struct connection connection = {.request = request};
    struct text as_found = {0};

    if (!has_bus(request)) {
        return OUTCOME_BAD_USAGE;
    }
    connection.simulated = names_simulator(request->bus, &connection.sim_path);

    enum outcome outcome =
        connection.simulated ? start_simulation(&connection, &as_found) : open_adapter(&connection);

    if (outcome != OUTCOME_DONE) {
        return outcome;
    }
    if (connection.simulated) {
        outcome = act(&connection, &connection.sim.bus, action, context);
        return end_simulation(&connection, &as_found, outcome);
    }
    outcome = act(&connection, &connection.adapter.bus, action, context);
    close_adapter(&connection);
    return outcome;
}

void hint_at_bus_error(const struct connection *connection, enum chrontel_status status,
                       uint8_t address)
{
    const int32_t error = connection->adapter.last_error;

    if (status == CHRONTEL_ERROR_NO_ANSWER) {
        print_hint("nothing acknowledged 0x%02x; 'chrontelctl probe' looks at both usual addresses",
                   address);
    } else if (status == CHRONTEL_ERROR_WRONG_CHIP) {
        print_hint("'chrontelctl probe' tells what is at 0x%02x", address);
    } else if (error == EBUSY) {
        print_hint("a kernel driver holds 0x%02x; --force goes ahead all the same", address);
    } else if (error != 0) {
        print_hint("the adapter says: %s", strerror(error));
    }
}

enum outcome check_call(const struct connection *connection, enum chrontel_status status)
{
    if (status == CHRONTEL_OK) {
        return OUTCOME_DONE;
    }
    print_refusal(connection->request->chip, status, chrontel_last_cause(&connection->device));
    if (status == CHRONTEL_ERROR_WRONG_STATE) {
        print_hint("'chrontelctl apply' sets a mode");
    }
    hint_at_bus_error(connection, status, address_of(connection->request));
    return OUTCOME_FAILED;
}

size_t list_addresses(const struct request *request, uint8_t addresses[2])
{
    addresses[0] = request->board.address != 0 ? request->board.address : 0x75;
    addresses[1] = 0x76;
    return request->board.address != 0 ? 1 : 2;
}

static enum outcome find_only_chip(struct connection *connection)
{
    struct request *const request = connection->request;
    uint8_t addresses[2];
    const size_t count = list_addresses(request, addresses);

    for (size_t index = 0; index < count; index++) {
        const struct chrontel_chip *found = NULL;
        const enum chrontel_status status =
            chrontel_probe(connection->bus, addresses[index], chrontel_all_chips, &found);

        if (status == CHRONTEL_ERROR_NO_ANSWER || status == CHRONTEL_ERROR_WRONG_CHIP) {
            continue;
        }
        if (status != CHRONTEL_OK) {
            print_error("0x%02x: %s", addresses[index], chrontel_status_name(status));
            hint_at_bus_error(connection, status, addresses[index]);
            return OUTCOME_FAILED;
        }
        if (request->chip != NULL) {
            print_error("two encoders answer; choose one with --addr");
            return OUTCOME_BAD_USAGE;
        }
        request->chip = found;
        request->board.address = addresses[index];
    }
    if (request->chip == NULL) {
        print_error("no known encoder answers; 'chrontelctl probe' tells more");
        return OUTCOME_FAILED;
    }
    return OUTCOME_DONE;
}

static enum outcome adopt_and_act(struct connection *connection, void *context)
{
    const struct adoption *const adoption = context;
    const struct request *const request = connection->request;
    enum outcome outcome = request->chip != NULL ? OUTCOME_DONE : find_only_chip(connection);

    if (outcome == OUTCOME_DONE) {
        outcome = check_call(connection, chrontel_adopt(&connection->device, connection->bus,
                                                        request->chip, &request->board));
    }
    return outcome == OUTCOME_DONE ? adoption->action(connection, adoption->context) : outcome;
}

enum outcome with_running_chip(struct request *request, connection_action action, void *context)
{
    struct adoption adoption = {action, context};

    return with_bus(request, adopt_and_act, &adoption);
}

enum outcome read_all_registers(struct connection *connection,
                                uint8_t pages[MAX_PAGES][CHRONTEL_REGISTER_COUNT])
{
    const struct chrontel_chip_info info = info_of(connection->request->chip);
    enum chrontel_status status = CHRONTEL_OK;

    for (uint8_t page = 0; page < info.page_count; page++) {
        for (uint8_t address = 0; address < info.register_count && status == CHRONTEL_OK;
             address++) {
            status =
                chrontel_read_register(&connection->device, page, address, &pages[page][address]);
        }
    }
    return check_call(connection, status);
}
