/* SPDX-License-Identifier: MIT */
/* A plan, and that plan in words. */
#ifndef CHRONTELCTL_PLANNING_H
#define CHRONTELCTL_PLANNING_H

#include "advice/refusal.h"
#include "trial.h"

/* As try_plan(), but it explains a refusal, or gives the warnings, on stderr. */
enum outcome make_plan(const struct request *request, struct plan *plan);

void print_plan_summary(const struct request *request, const struct plan *plan);

/* "pal on cvbs", or "vga". */
void append_signal(struct text *text, enum chrontel_standard standard, enum chrontel_output output);

bool is_dvi(enum chrontel_output output);
bool has_subcarrier(enum chrontel_standard standard, enum chrontel_output output);

/* The DACs of an output of the request's chip. False, after an error on stderr, if it lacks it. */
bool find_dacs(const struct request *request, enum chrontel_output output, uint8_t *dacs);

uint8_t address_of(const struct request *request);

#endif
