/* SPDX-License-Identifier: MIT */
#include "../commands.h"
#include "../simulation.h"
#include "../start_up.h"

static enum outcome judge_picture(const struct connection *connection, const struct plan *plan)
{
    const enum chrontel_sim_problem problem = watch_display(connection, plan->report.output);

    if (problem == CHRONTEL_SIM_LOCKED) {
        return OUTCOME_DONE;
    }
    if (problem == CHRONTEL_SIM_UNKNOWN_MODE) {
        print_warning("the simulator does not know these settings, so it can't judge them");
        return OUTCOME_DONE;
    }
    print_error("the simulated display does not lock: %s", chrontel_sim_problem_name(problem));
    return OUTCOME_FAILED;
}

/* Users count this command's bytes on the bus, so it opens, shows the picture, and no more. */
static enum outcome open_and_set_mode(struct connection *connection, void *context)
{
    const struct request *const request = connection->request;
    const struct start_up *const start_up = context;
    const struct plan *const plan = &start_up->plan;
    enum chrontel_status status = open_chip(start_up, &connection->device, connection->bus);

    /* Only now, so that a kept chip of another kind keeps its wiring. */
    if (status == CHRONTEL_OK && connection->simulated) {
        wire_for_plan(&connection->sim, request, plan);
        plug_in_display(connection, plan->report.output, plan->report.dacs);
    }
    if (status == CHRONTEL_OK) {
        status = show_picture(start_up, &connection->device);
    }
    if (status != CHRONTEL_OK) {
        return check_call(connection, status);
    }
    print_plan_summary(request, plan);
    return connection->simulated ? judge_picture(connection, plan) : OUTCOME_DONE;
}

enum outcome command_apply(struct request *request)
{
    struct start_up start_up;

    if (!has_bus(request)) {
        return OUTCOME_BAD_USAGE;
    }

    const enum outcome outcome = prepare_start_up(request, &start_up);

    return outcome == OUTCOME_DONE ? with_bus(request, open_and_set_mode, &start_up) : outcome;
}
