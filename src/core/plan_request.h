/* SPDX-License-Identifier: MIT */
/* Resolves a request's defaults, and hands it to the chip's planner. */
#ifndef CHRONTEL_CORE_PLAN_REQUEST_H
#define CHRONTEL_CORE_PLAN_REQUEST_H

#include "driver.h"

/* A request, with the memory that it points to. */
struct chrontel_workspace {
    struct chrontel_request request;
    struct chrontel_report unwanted_report;
    uint8_t image[CHRONTEL_REGISTER_COUNT];
};

/* `board` and `report` may be NULL. */
struct chrontel_request *chrontel_new_request(struct chrontel_workspace *workspace,
                                              const struct chrontel_chip *chip,
                                              const struct chrontel_board *board,
                                              const struct chrontel_mode *mode,
                                              struct chrontel_report *report);

/* Checks and completes the request, and runs its path's steps. The cause goes into the report. */
enum chrontel_status chrontel_run_planner(struct chrontel_request *request);

#endif
