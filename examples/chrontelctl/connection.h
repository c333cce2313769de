/* SPDX-License-Identifier: MIT */
/* The bus that --bus names, and the device on it. Every failure here is explained on stderr. */
#ifndef CHRONTELCTL_CONNECTION_H
#define CHRONTELCTL_CONNECTION_H

#include <chrontel/backends/linux_i2c.h>
#include <chrontel/backends/sim.h>
#include <chrontel/backends/trace.h>

#include "pages.h"
#include "request.h"

struct connection {
    struct request *request;
    const struct chrontel_bus *bus;
    struct chrontel_device device;

    bool simulated;
    const struct chrontel_chip *sim_chip;
    const char *sim_path; /* NULL if the simulated chip is not kept. */
    struct chrontel_sim sim;
    uint32_t inherited_violations; /* The rules that the file's registers break already. */
    struct chrontel_linux_i2c adapter;
    struct chrontel_trace trace;
};

typedef enum outcome (*connection_action)(struct connection *connection, void *context);

/* Whether --bus was given. */
bool has_bus(const struct request *request);

/* Opens the bus, acts, and closes it. */
enum outcome with_bus(struct request *request, connection_action action, void *context);

/* Also adopts the chip as `connection->device`. Without --chip, it probes and fills that in. */
enum outcome with_running_chip(struct request *request, connection_action action, void *context);

/* Turns the status of a call on `connection->device` into an outcome. */
enum outcome check_call(const struct connection *connection, enum chrontel_status status);

/* Says what the adapter knows of a failed transfer. */
void hint_at_bus_error(const struct connection *connection, enum chrontel_status status,
                       uint8_t address);

/* The addresses to try: that of --addr, or else both that Chrontel uses. Gives their count. */
size_t list_addresses(const struct request *request, uint8_t addresses[2]);

/* The device file that the value of --bus names; false if it names none. */
bool find_adapter_path(const char *bus, struct text *path);

/* Reads every register of every page that the chip has, and leaves the rest of `pages` alone. */
enum outcome read_all_registers(struct connection *connection,
                                uint8_t pages[MAX_PAGES][CHRONTEL_REGISTER_COUNT]);

#endif
