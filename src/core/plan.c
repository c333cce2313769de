/* SPDX-License-Identifier: MIT */
/* Planning with no device. */
#include "plan_request.h"

static void export_registers(const struct chrontel_request *request,
                             struct chrontel_registers *registers)
{
    const struct chrontel_board *const board = request->board;
    const size_t register_count = request->path->register_count;

    *registers = (struct chrontel_registers){{0}, {0}};
    for (size_t index = 0; index < register_count; index++) {
        const struct chrontel_register_spec *const spec = &request->path->registers[index];

        registers->value[spec->address] = request->image[spec->address];
        registers->mask[spec->address] = spec->planned | spec->checked;
    }
    for (size_t index = 0; index < board->override_count; index++) {
        const struct chrontel_override *const entry = &board->overrides[index];
        /* The planner has checked the address, but this shows the bound where it is needed. */
        const size_t address = entry->address % CHRONTEL_REGISTER_COUNT;
        uint8_t *const value = &registers->value[address];

        if (entry->page == 0) {
            *value = chrontel_merge(*value, entry->mask, entry->value);
            registers->mask[address] |= entry->mask;
        }
    }
}

enum chrontel_status chrontel_plan(const struct chrontel_chip *chip,
                                   const struct chrontel_board *board,
                                   const struct chrontel_mode *mode, struct chrontel_report *report,
                                   struct chrontel_registers *registers)
{
    struct chrontel_workspace workspace;
    const enum chrontel_status status =
        chrontel_run_planner(chrontel_new_request(&workspace, chip, board, mode, report));

    if (status == CHRONTEL_OK && registers != NULL) {
        export_registers(&workspace.request, registers);
    }
    return status;
}
