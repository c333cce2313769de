/* SPDX-License-Identifier: MIT */
#include "remedies.h"

#include <inttypes.h>
#include <string.h>

#include "../options/option.h"

/* An option with more values than this takes all of them up to some limit. */
#define MOST_TRIED 256

void begin_remedy(struct text *remedy)
{
    append(remedy, "%s", remedy->length != 0 ? ", or " : "");
}

struct probe {
    struct request trial;
    const struct option *option;
    struct trouble trouble;
    bool lenient; /* Another refusal counts as a way out, for a request with several faults. */
};

static bool is_free(const struct probe *probe)
{
    struct plan plan;

    if (try_plan(&probe->trial, &plan) != CHRONTEL_OK) {
        return probe->lenient && plan.report.cause != probe->trouble.cause;
    }
    return (plan.report.warnings & probe->trouble.warning) == 0;
}

static bool is_free_with(struct probe *probe, int32_t value)
{
    store_number(probe->option, &probe->trial, value);
    return is_free(probe);
}

static void list_names(struct probe *probe, struct text *values)
{
    const struct choices *const choices = probe->option->choices;
    uint32_t accepted = 0;

    for (uint32_t value = 0; value < choices->count; value++) {
        if (is_free_with(probe, (int32_t)(is_one_choice(probe->option) ? value : BIT(value)))) {
            accepted |= BIT(value);
        }
    }
    append_choices(values, choices, accepted);
}

/* 0 is the default, and stands for leaving the option out, unless there are negative values. */
static void list_numbers(struct probe *probe, struct text *values)
{
    const struct option *const option = probe->option;

    for (int32_t first = option->minimum != 0 ? option->minimum : 1; first <= option->maximum;
         first++) {
        int32_t last = first;

        if (!is_free_with(probe, first)) {
            continue;
        }
        while (last < option->maximum && is_free_with(probe, last + 1)) {
            last++;
        }
        append(values, "%s%" PRId32, values->length != 0 ? ", " : "", first);
        if (last != first) {
            append(values, " to %" PRId32, last);
        }
        first = last;
    }
}

static void list_up_to_limit(struct probe *probe, struct text *values)
{
    int32_t refused = load_number(probe->option, &probe->trial);
    int32_t accepted = 0;

    while (refused - accepted > 1) {
        const int32_t middle = (refused + accepted) / 2;

        *(is_free_with(probe, middle) ? &accepted : &refused) = middle;
    }
    if (accepted != 0) {
        append(values, "up to %" PRId32, accepted);
    }
}

static void list_values(struct probe probe, struct text *values)
{
    const struct option *const option = probe.option;

    if (option->choices != NULL) {
        list_names(&probe, values);
    } else if (option->maximum - option->minimum > MOST_TRIED) {
        list_up_to_limit(&probe, values);
    } else if (option->maximum != 0) {
        list_numbers(&probe, values);
    }
}

static void append_remedy_by(struct text *remedy, struct probe probe)
{
    const struct option *const option = probe.option;
    struct text given = {0};
    struct text values = {0};

    option->kind->echo(option, &probe.trial, &given);
    /* Of the options that were left out, only one that is blamed may help. */
    if (given.length != 0 || probe.trouble.warning == 0) {
        list_values(probe, &values);
    }
    memset(member_of(option, &probe.trial), 0, option->size);
    if (values.length != 0 && probe.trouble.warning != 0) {
        begin_remedy(remedy);
        append(remedy, "it goes away with --%s %s%s", option->name,
               strchr(values.chars, ',') != NULL ? "as one of " : "", values.chars);
    } else if (values.length != 0) {
        begin_remedy(remedy);
        append(remedy, "here --%s can be %s", option->name, values.chars);
        if (given.length != 0) {
            append(remedy, ", but not %s", strchr(given.chars + 1, ' ') + 1);
        }
    } else if (given.length != 0 && is_free(&probe)) {
        begin_remedy(remedy);
        append(remedy, "it goes away without%s", given.chars);
    }
}

static bool may_help(const struct option *option, struct trouble trouble)
{
    if (option->cause == CHRONTEL_CAUSE_NONE || option->cause == CHRONTEL_CAUSE_CRYSTAL) {
        return false;
    }
    return trouble.warning != 0 || option->cause == trouble.cause;
}

/* For options that are at fault only together. */
static void append_all_given(struct text *remedy, const struct request *request,
                             struct trouble trouble)
{
    struct probe probe = {.trial = *request, .trouble = trouble, .lenient = true};
    struct text given = {0};

    for (const struct option *option = options; option < options + option_count; option++) {
        if (may_help(option, trouble)) {
            option->kind->echo(option, request, &given);
            memset(member_of(option, &probe.trial), 0, option->size);
        }
    }
    if (given.length != 0 && is_free(&probe)) {
        append(remedy, "it goes away without%s", given.chars);
    }
}

/* If the first pass finds nothing, the second takes another refusal for progress; against a
 * warning, it tries other standards and outputs. */
void append_option_remedies(struct text *remedy, const struct request *request,
                            struct trouble trouble)
{
    const size_t length = remedy->length;
    const bool is_warning = trouble.warning != 0;

    for (int pass = 0; pass < 2 && remedy->length == (is_warning && pass != 0 ? 0 : length);
         pass++) {
        for (const struct option *option = options; option < options + option_count; option++) {
            const bool is_last_resort = is_warning && (option->cause == CHRONTEL_CAUSE_STANDARD ||
                                                       option->cause == CHRONTEL_CAUSE_OUTPUT);

            if (may_help(option, trouble) && (pass != 0 || !is_last_resort)) {
                append_remedy_by(
                    remedy, (struct probe){*request, option, trouble, pass != 0 && !is_warning});
            }
        }
    }
    if (remedy->length == 0 && trouble.warning == 0) {
        append_all_given(remedy, request, trouble);
    }
}
