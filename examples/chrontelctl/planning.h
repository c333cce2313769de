/* SPDX-License-Identifier: MIT */
/* From a request to a complete mode, and that mode in words. */
#ifndef CHRONTELCTL_PLANNING_H
#define CHRONTELCTL_PLANNING_H

#include "request.h"

struct plan {
    struct chrontel_mode mode; /* With its whole input timing. */
    struct chrontel_report report;
    struct chrontel_registers registers;
};

/* Says nothing. A request without a size gets the chip's usual one. */
enum chrontel_status try_plan(const struct request *request, struct plan *plan);

/* Also explains a refusal, or gives the warnings, on stderr. */
enum outcome make_plan(const struct request *request, struct plan *plan);

/* "error: ch7003: unsupported: the output" */
void print_refusal(const struct chrontel_chip *chip, enum chrontel_status status,
                   enum chrontel_cause cause);

/* Says why, and which request would work. `plan` is what try_plan() left. */
void explain_refusal(const struct request *request, enum chrontel_status status,
                     const struct plan *plan);

void print_plan_summary(const struct request *request, const struct plan *plan);

/* "pal on cvbs", or "vga". */
void append_signal(struct text *text, enum chrontel_standard standard, enum chrontel_output output);

bool is_dvi(enum chrontel_output output);
bool has_subcarrier(enum chrontel_standard standard, enum chrontel_output output);

/* The DACs of an output of the request's chip. False, after an error on stderr, if it lacks it. */
bool find_dacs(const struct request *request, enum chrontel_output output, uint8_t *dacs);

uint8_t address_of(const struct request *request);

#endif
