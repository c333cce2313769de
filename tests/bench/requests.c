/* SPDX-License-Identifier: MIT */
#include "requests.h"

const struct request requests[REQUEST_COUNT] = {
    {.chip = &chrontel_ch7003,
     .mode = {.input = {.h.active = 640, .v.active = 480}, .standard = CHRONTEL_STANDARD_NTSC}},
    {.chip = &chrontel_ch7206,
     .mode = {.input = {.h.active = 720, .v.active = 480, .interlaced = true},
              .standard = CHRONTEL_STANDARD_NTSC}},
    {.chip = &chrontel_ch7017,
     .mode = {.input = {.h.active = 640, .v.active = 480}, .standard = CHRONTEL_STANDARD_NTSC}},
    /* Freescale's i.MX27 MDK. */
    {.chip = &chrontel_ch7024,
     .board = {.crystal_hz = 26000000, .format = CHRONTEL_FORMAT_RGB666},
     .mode = {.input = {.pixel_clock_hz = 26600000, .h = {640, 79, 2, 80}, .v = {480, 52, 2, 20}},
              .standard = CHRONTEL_STANDARD_NTSC}},
    /* GHI Electronics' Gadgeteer VideoOut module. */
    {.chip = &chrontel_ch7026,
     .board = {.crystal_hz = 12000000, .format = CHRONTEL_FORMAT_RGB565},
     .mode = {.input = {.pixel_clock_hz = 10000000, .h = {640, 10, 10, 10}, .v = {480, 10, 10, 10}},
              .standard = CHRONTEL_STANDARD_NTSC}},
};

enum chrontel_status request_power_up(const struct request *request, struct chrontel_sim *sim)
{
    struct chrontel_chip_info info;
    struct chrontel_report report;

    enum chrontel_status status = chrontel_get_chip_info(request->chip, &info);
    if (status == CHRONTEL_OK) {
        status = chrontel_plan(request->chip, &request->board, &request->mode, &report, NULL);
    }
    if (status == CHRONTEL_OK) {
        status = chrontel_sim_init(sim, info.part, request->variant + 1);
    }
    if (status != CHRONTEL_OK) {
        return status;
    }
    if (request->board.crystal_hz != 0) {
        sim->wiring.crystal_hz = request->board.crystal_hz;
    }
    sim->wiring.host = report.input;
    sim->wiring.reports_all_delays = true;
    return CHRONTEL_OK;
}
