/* SPDX-License-Identifier: MIT */
#include "simulation.h"

#include <inttypes.h>
#include <string.h>

#include "file_name.h"
#include "sim_file.h"
#include "values.h"

#define SEED 1

static bool has_load_options(const struct request *request)
{
    return request->sim_tv != CHRONTEL_OUTPUT_DEFAULT ||
           request->sim_loads[0] != CHRONTEL_LOAD_UNKNOWN;
}

static void connect_loads(struct chrontel_sim_wiring *wiring, enum chrontel_output output,
                          uint8_t dacs)
{
    for (uint32_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        wiring->load[dac] = (dacs & BIT(dac)) != 0 ? CHRONTEL_LOAD_CONNECTED : CHRONTEL_LOAD_OPEN;
    }
    wiring->dvi_connected = is_dvi(output);
}

void plug_in_display(struct connection *connection, enum chrontel_output output, uint8_t dacs)
{
    if (!has_load_options(connection->request) && output != CHRONTEL_OUTPUT_LVDS) {
        connect_loads(&connection->sim.wiring, output, dacs);
    }
}

/* A new chip has a display on the request's output, if it has that output. */
static enum outcome wire_loads(struct connection *connection, bool is_new)
{
    const struct request *const request = connection->request;
    const struct chrontel_chip_info info = info_of(connection->sim_chip);
    struct request simulated = {.chip = connection->sim_chip};
    enum chrontel_output output = request->sim_tv;
    uint8_t dacs = 0;

    if (simulated.chip == request->chip) {
        simulated.board.cvbs_dacs = request->board.cvbs_dacs;
    }
    if (!has_load_options(request) && is_new) {
        output = info.standards != 0 ? CHRONTEL_OUTPUT_CVBS : CHRONTEL_OUTPUT_DVI;
        output = (info.outputs & BIT(request->mode.output)) != 0 ? request->mode.output : output;
    }
    if (output != CHRONTEL_OUTPUT_DEFAULT) {
        if (!find_dacs(&simulated, output, &dacs)) {
            return OUTCOME_FAILED;
        }
        connect_loads(&connection->sim.wiring, output, dacs);
    }
    if (request->sim_loads[0] != CHRONTEL_LOAD_UNKNOWN) {
        memcpy(connection->sim.wiring.load, request->sim_loads, sizeof request->sim_loads);
    }
    return OUTCOME_DONE;
}

static void wire_crystal(struct chrontel_sim *sim, const struct request *request)
{
    const uint32_t hz = request->board.crystal_hz;

    if (hz != 0) {
        sim->wiring.crystal_hz = hz != CHRONTEL_NO_CRYSTAL ? hz : 0;
    } else if (request->chip != NULL) {
        sim->wiring.crystal_hz = info_of(request->chip).crystal_hz;
    }
}

static enum outcome power_up(struct connection *connection, const struct chrontel_chip *chip)
{
    const struct request *const request = connection->request;

    if (chip == NULL) {
        print_error("say which part to simulate, with --chip or --sim-chip");
        return OUTCOME_BAD_USAGE;
    }
    if (chrontel_sim_init(&connection->sim, info_of(chip).part, SEED) != CHRONTEL_OK) {
        print_error("there is no simulated ch%u", info_of(chip).part);
        return OUTCOME_FAILED;
    }
    connection->sim_chip = chip;
    if (request->chip != NULL || request->board.address != 0) {
        connection->sim.wiring.address = address_of(request);
    }
    /* The host sends nothing until a mode is applied. */
    connection->sim.wiring.host_drives_sync = false;
    connection->sim.wiring.reports_all_delays = true;
    wire_crystal(&connection->sim, request);
    return OUTCOME_DONE;
}

static enum outcome bring_up(struct connection *connection, const struct sim_file *file,
                             struct text *as_found)
{
    const struct request *const request = connection->request;
    const struct chrontel_chip *chip =
        request->sim_chip != NULL ? request->sim_chip : request->chip;

    if (file->chip != NULL && request->sim_chip != NULL && file->chip != request->sim_chip) {
        struct text name = {0};

        append_file_name(&name, connection->sim_path);
        print_error("%s holds a ch%u; remove it to start afresh", name.chars,
                    info_of(file->chip).part);
        return OUTCOME_FAILED;
    }
    chip = file->chip != NULL ? file->chip : chip;

    const enum outcome outcome = power_up(connection, chip);

    if (outcome != OUTCOME_DONE || file->size == 0) {
        return outcome;
    }
    if (!load_sim_file(file, chip, &connection->sim)) {
        return OUTCOME_FAILED;
    }
    connection->inherited_violations = connection->sim.violations;
    append_sim_state(as_found, chip, &connection->sim);
    return OUTCOME_DONE;
}

enum outcome start_simulation(struct connection *connection, struct text *as_found)
{
    struct sim_file file = {0};
    enum outcome outcome = OUTCOME_FAILED;

    if (connection->sim_path == NULL || open_sim_file(&file, connection->sim_path)) {
        outcome = bring_up(connection, &file, as_found);
    }
    close_sim_file(&file);
    if (outcome != OUTCOME_DONE) {
        return outcome;
    }
    if (connection->request->sim_address != 0) {
        connection->sim.wiring.address = connection->request->sim_address;
    }
    return wire_loads(connection, as_found->length == 0);
}

/* A chip that no host has driven yet holds its power-on values, for which no command answers. */
static void print_broken_rules(const struct connection *connection)
{
    const struct chrontel_sim_wiring *const wiring = &connection->sim.wiring;
    const uint32_t allowed = connection->request->board.allow_full_power_down
                                 ? CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_FULL_POWER_DOWN)
                                 : 0;
    const uint32_t broken =
        connection->sim.violations & ~connection->inherited_violations & ~allowed;

    if (wiring->host.pixel_clock_hz == 0 && wiring->panel_host.pixel_clock_hz == 0) {
        return;
    }
    for (uint32_t rule = 0; rule < CHRONTEL_SIM_RULE_COUNT; rule++) {
        if ((broken & CHRONTEL_SIM_VIOLATION(rule)) != 0) {
            print_warning("broken rule: %s", chrontel_sim_rule_name((enum chrontel_sim_rule)rule));
        }
    }
}

enum outcome end_simulation(struct connection *connection, const struct text *as_found,
                            enum outcome outcome)
{
    struct text state = {0};

    print_broken_rules(connection);
    if (connection->sim_path == NULL || outcome == OUTCOME_BAD_USAGE) {
        return outcome;
    }
    append_sim_state(&state, connection->sim_chip, &connection->sim);
    if (strcmp(state.chars, as_found->chars) != 0 &&
        !write_text_file(connection->sim_path, &state)) {
        return OUTCOME_FAILED;
    }
    return outcome;
}

void wire_for_plan(struct chrontel_sim *sim, const struct request *request, const struct plan *plan)
{
    wire_crystal(sim, request);
    if (plan->report.output == CHRONTEL_OUTPUT_LVDS && !request->board.panel.shares_tv_port) {
        sim->wiring.panel_host = plan->report.input;
    } else {
        sim->wiring.host = plan->report.input;
    }
    sim->wiring.host_drives_sync = request->board.sync_source == CHRONTEL_SYNC_FROM_HOST;
}

static void append_picture(struct text *text, const struct chrontel_sim_picture *picture)
{
    append(text, "locked: ");
    append_signal(text, picture->standard, picture->output);
    append(text, ", %" PRIu32 ".%03" PRIu32 " Hz", picture->field_rate_millihz / 1000,
           picture->field_rate_millihz % 1000);
    if (has_subcarrier(picture->standard, picture->output)) {
        append(text, ", %s, subcarrier %+" PRId32 " ppm", picture->colour ? "colour" : "no colour",
               picture->subcarrier_error_ppm);
    }
    if (picture->output == CHRONTEL_OUTPUT_LVDS) {
        append(text, ", backlight %s", picture->backlight ? "on" : "off");
    } else if (picture->live_dacs != 0) {
        append(text, ", ");
        append_dacs(text, picture->live_dacs);
    }
    append(text, "%s%s", picture->test_pattern ? ", test pattern" : "",
           picture->wrong_sync_polarity ? ", shifted by a sync of the wrong polarity" : "");
}

enum chrontel_sim_problem watch_display(const struct connection *connection,
                                        enum chrontel_output output)
{
    struct chrontel_sim_picture picture;
    struct text text = {0};

    if (output == CHRONTEL_OUTPUT_LVDS) {
        chrontel_sim_watch_panel(&connection->sim, &picture);
    } else {
        chrontel_sim_watch_tv(&connection->sim, &picture);
    }
    if (picture.problem == CHRONTEL_SIM_LOCKED) {
        append_picture(&text, &picture);
    } else if (picture.problem == CHRONTEL_SIM_UNKNOWN_MODE) {
        append(&text, "not simulated for these settings");
    } else {
        append(&text, "no picture: %s", chrontel_sim_problem_name(picture.problem));
    }
    print("%-12s%s\n", output == CHRONTEL_OUTPUT_LVDS ? "Panel:" : "TV:", text.chars);
    return picture.problem;
}
