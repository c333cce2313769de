/* SPDX-License-Identifier: MIT */
/* chrontel_open() and then chrontel_set_mode() on every part, for every board, on a bus that may
 * answer anything. planner.c has proved the planner, so here one that may plan anything stands in
 * for it. */
#define chrontel_run_planner real_planner
#include "../../src/core/plan_request.c" /* NOLINT(bugprone-suspicious-include) */
#undef chrontel_run_planner

#include "any.h"
#include "goals.h"
#include "parts.h"

#define LAST_7_BIT_ADDRESS 0x7FU

static struct chrontel_bus bus;
static const struct chrontel_path *planned_path;

/* A panel's planner may move on to the next path, which is that of the other input port. */
static bool has_twin(const struct chrontel_path *path)
{
    return path->stream == CHRONTEL_PANEL_STREAM;
}

/* It refuses for any cause, or gives any report and any values for the registers of the path. */
enum chrontel_status chrontel_run_planner(struct chrontel_request *request)
{
    const uint8_t status = any_u8;

    make_any_bytes((uint8_t *)request->report, sizeof *request->report);
    if (status != CHRONTEL_OK) {
        return status;
    }
    request->path = planned_path;
    for (size_t index = 0; index < planned_path->register_count; index++) {
        request->image[planned_path->registers[index].address] = any_u8;
    }
    return CHRONTEL_OK;
}

/* Adds whatever earlier modes, power states and bus errors may have left in the device. */
static void add_any_history(struct chrontel_device *device)
{
    device->needs_reset = either();
    device->needs_overrides = either();
    device->undo_is_pending = either();
    device->undo_count = any_u8 % (CHRONTEL_LENGTH(device->undo) + 1U);
    device->staying_off = any_u8;
    make_any_bytes((uint8_t *)device->undo, sizeof device->undo);
    make_any_bytes(device->known, sizeof device->known);
    make_any_bytes(device->dirty, sizeof device->dirty);
    make_any_bytes(device->cache, sizeof device->cache);
    for (size_t index = 0; index < CHRONTEL_STREAM_COUNT; index++) {
        struct chrontel_stream *const stream = &device->streams[index];

        stream->output = any_u8;
        stream->power = any_u8;
        stream->dacs = any_u8;
        stream->dacs_masked = any_u8;
        stream->needs_restart = either();
    }
    for (size_t index = 0; index < PATH_COUNT; index++) {
        const struct chrontel_path *const path = device->chip->paths[index];

        if (path != NULL && either()) {
            device->streams[path->stream].path = has_twin(path) && either() ? path + 1 : path;
        }
    }
}

static void set_any_mode(struct chrontel_device device, const struct chrontel_path *path,
                         unsigned goal)
{
    struct chrontel_mode mode;
    struct chrontel_report report;

    make_any_mode(&mode);
    planned_path = path;
    if (chrontel_set_mode(&device, &mode, &report) == CHRONTEL_OK) {
        REACH_GOAL(device.chip->part, goal);
    }
}

/* A device with no chip is left to prove_missing_arguments(). */
static void open_with(const struct chrontel_chip *chip, const struct chrontel_board *board)
{
    struct chrontel_device device;

    if (chrontel_open(&device, &bus, chip, board) != CHRONTEL_OK || device.chip == NULL) {
        return;
    }
    add_any_history(&device);
    /*@ loop unroll 100; */
    for (unsigned index = 0; index < PATH_COUNT && chip->paths[index] != NULL; index++) {
        set_any_mode(device, chip->paths[index], index);
        if (has_twin(chip->paths[index])) {
            set_any_mode(device, chip->paths[index] + 1, PATH_COUNT);
        }
    }
}

static void prove_part(const struct chrontel_chip *chip)
{
    struct chrontel_board board;

    /*@ loop unroll 100; */
    for (unsigned index = 0; index < PATH_COUNT && chip->paths[index] != NULL; index++) {
        SET_GOAL(chip->part, index);
    }
    make_any_board(&board);
    /* Eva would not carry the library's own check of the address back into the device. */
    if (board.address <= LAST_7_BIT_ADDRESS) { /* NOLINT(bugprone-branch-clone) */
        open_with(chip, &board);
    } else {
        open_with(chip, &board);
    }
}

static void prove_missing_arguments(void)
{
    struct chrontel_device device;

    chrontel_open(NULL, NULL, NULL, NULL);
    chrontel_open(&device, NULL, NULL, NULL);
    chrontel_open(&device, NULL, chrontel_all_chips[0], NULL);
    chrontel_set_mode(&device, NULL, NULL);
    chrontel_set_mode(NULL, NULL, NULL);
}

int main(void)
{
    make_any_bus(&bus);
    for_every_part(prove_part);
    prove_missing_arguments();
    return 0;
}
