/* SPDX-License-Identifier: MIT */
/* Follows the library down every branch that a read can send it.
 *
 * Each way is run twice, with answers that differ in just the bits that the library keeps, so the
 * two values of a write show which bits those are. Two ways join where all that follows is the
 * same, both on a healthy chip and on one that never gets ready. */
#include "flow.h"

#include <stdlib.h>

#include "reaction.h"

enum run {
    RUN_HEALTHY,
    RUN_OTHER_BITS,
    RUN_NEVER_READY,
    RUN_COUNT
};

/* The answers that lead to some point. The first way has none. */
struct way {
    const struct way *before;
    uint8_t answers[2];
    struct node **link;        /* Where its first node goes; NULL if it only leads on. */
    const struct node *missed; /* A poll that has just not matched, */
    uint64_t course_on_match;  /* and what would have followed if it had. */
};

struct learner {
    const struct start_up *start_up;
    struct flow *flow;
    struct text *reason;
    struct stand_in healthy;
    struct stand_in never_ready;
    struct answers answers[2];
    struct trace traces[RUN_COUNT];
    uint64_t futures[MAX_EVENTS]; /* Of each event of the traces, a hash of it and all after it. */
    uint64_t keys[MAX_NODES];     /* The future of each node; 0 for one that is not to be shared. */
    size_t way_count;
    struct way ways[MAX_NODES];
};

static struct node *add_node(struct learner *learner, struct node node)
{
    struct node *const added = &learner->flow->nodes[learner->flow->count++];

    *added = node;
    return added;
}

static struct way *add_way(struct learner *learner, const struct way *before, uint8_t answer,
                           struct node **link)
{
    struct way *const added = &learner->ways[learner->way_count++];

    *added = (struct way){.before = before, .answers = {answer, answer}, .link = link};
    return added;
}

static void gather_answers(struct learner *learner, const struct way *way)
{
    size_t count = 0;

    for (const struct way *step = way; step->before != NULL; step = step->before) {
        count++;
    }
    learner->answers[0].count = learner->answers[1].count = count;
    for (; way->before != NULL; way = way->before) {
        count--;
        learner->answers[0].values[count] = way->answers[0];
        learner->answers[1].values[count] = way->answers[1];
    }
}

/* Gives the number of events before the next read or the end. The traces agree that far. */
static size_t run_way(struct learner *learner, const struct way *way)
{
    const struct event *const events = learner->traces[RUN_HEALTHY].events;
    size_t last = 0;

    gather_answers(learner, way);
    for (size_t run = 0; run < RUN_COUNT; run++) {
        replay(learner->start_up,
               run == RUN_NEVER_READY ? &learner->never_ready : &learner->healthy,
               &learner->answers[run == RUN_OTHER_BITS], &learner->traces[run]);
    }
    for (; events[last].kind == EVENT_WRITE || events[last].kind == EVENT_WAIT; last++) {
    }
    for (size_t index = 0; index <= last; index++) {
        learner->futures[index] = 0;
    }
    for (const struct trace *trace = learner->traces; trace < learner->traces + RUN_COUNT;
         trace++) {
        uint64_t hash = 0;

        for (size_t index = trace->count; index-- > 0;) {
            hash = hash_event(hash, &trace->events[index]);
            learner->futures[index] = learner->futures[index] * 3 + hash;
        }
    }
    return last;
}

static void add_tests(struct learner *learner, const struct way *way,
                      const struct question *question, const struct reaction *reaction,
                      struct node *node)
{
    for (size_t index = 0; index < reaction->case_count; index++) {
        if (index != 0) {
            node = node->next = add_node(learner, *node);
        }
        node->kind = NODE_TEST;
        node->mask = reaction->cases[index].mask;
        node->value = reaction->cases[index].value;
        add_way(learner, way, reaction->cases[index].value, &node->on_match);
    }

    struct way *const otherwise = add_way(learner, way, reaction->samples[0], &node->next);

    if (node->polls && reaction->case_count == 1) {
        otherwise->missed = node;
        otherwise->course_on_match = course_after(question, reaction->cases[0].value);
    }
}

/* A poll may go round hundreds of times, so a round that ends like the last is not tried with every
 * answer. */
static bool polls_again(const struct way *way, const struct question *question,
                        struct reaction *reaction)
{
    const struct node *const missed = way->missed;

    if (missed == NULL || missed->address != question->address ||
        course_after(question, (uint8_t)missed->value) != way->course_on_match) {
        return false;
    }
    *reaction = (struct reaction){
        REACTION_BRANCHES, {way->answers[0]}, 1, {{missed->mask, (uint8_t)missed->value}}};
    return true;
}

static bool learn_read(struct learner *learner, const struct way *way, struct node *node)
{
    const struct question question = {learner->start_up, &learner->healthy, &learner->answers[0],
                                      node->address};
    struct reaction reaction;

    if (!polls_again(way, &question, &reaction) && !find_reaction(&question, &reaction)) {
        append(learner->reason, "no step does what the library does with register 0x%02x",
               node->address);
        return false;
    }
    if (reaction.kind == REACTION_KEEPS) {
        add_way(learner, way, reaction.samples[0], &node->next)->answers[1] = reaction.samples[1];
    } else if (reaction.kind == REACTION_BRANCHES) {
        add_tests(learner, way, &question, &reaction, node);
    } else {
        const struct way *const first_read = add_way(learner, way, 1, NULL);

        node->kind = NODE_COMPARE;
        node->value = reaction.samples[0];
        add_way(learner, first_read, 1, &node->on_match);
        add_way(learner, first_read, 0, &node->next);
    }
    return true;
}

static struct node node_for(const struct learner *learner, size_t index)
{
    static const enum node_kind kinds[] = {[EVENT_WRITE] = NODE_WRITE,
                                           [EVENT_READ] = NODE_NOTHING,
                                           [EVENT_WAIT] = NODE_WAIT,
                                           [EVENT_END] = NODE_END};
    const struct trace *const trace = &learner->traces[RUN_HEALTHY];
    const struct event *const event = &trace->events[index];
    const uint32_t kept = event->value ^ learner->traces[RUN_OTHER_BITS].events[index].value;

    return (struct node){.kind = kinds[event->kind],
                         .address = event->address,
                         .mask = (uint8_t)~kept,
                         .value = event->kind == EVENT_WRITE ? event->value & ~kept : event->value,
                         .opening = index < trace->opening,
                         .polls = index != 0 && event[-1].kind == EVENT_WAIT,
                         .doomed = trace->events[trace->count - 1].value != CHRONTEL_OK};
}

static struct node *find_node(const struct learner *learner, uint64_t future)
{
    for (size_t index = 0; index < learner->flow->count; index++) {
        if (learner->keys[index] == future) {
            return &learner->flow->nodes[index];
        }
    }
    return NULL;
}

static bool learn_way(struct learner *learner, const struct way *way)
{
    const size_t last = run_way(learner, way);
    struct node **link = way->link;
    struct node *node = NULL;

    if (learner->flow->count + last + MAX_CASES >= MAX_NODES ||
        learner->way_count + MAX_CASES >= MAX_NODES ||
        last >= learner->traces[RUN_OTHER_BITS].count) {
        append(learner->reason, "it would take too many steps");
        return false;
    }
    for (size_t index = 0; index <= last; index++) {
        const struct node wanted = node_for(learner, index);

        /* Checks of an ID differ in what they reject, and that shows on neither chip. */
        *link = wanted.opening ? NULL : find_node(learner, learner->futures[index]);
        if (*link != NULL) {
            return true;
        }
        learner->keys[learner->flow->count] = wanted.opening ? 0 : learner->futures[index];
        node = *link = add_node(learner, wanted);
        link = &node->next;
    }
    return node->kind == NODE_END || learn_read(learner, way, node);
}

static struct node *past_nothing(struct node *node)
{
    while (node != NULL && node->kind == NODE_NOTHING) {
        node = node->next;
    }
    return node;
}

static bool learn(struct learner *learner)
{
    struct flow *const flow = learner->flow;
    struct chrontel_sim sim;

    simulate_chip(learner->start_up, &sim, 0);
    if (make_stand_in(learner->start_up, &sim, &learner->healthy) != CHRONTEL_OK) {
        append(learner->reason, "it comes from a simulated chip, and that did not start");
        return false;
    }
    simulate_chip(learner->start_up, &sim, 0);
    make_never_ready(&sim);
    make_stand_in(learner->start_up, &sim, &learner->never_ready);
    flow->id_address = learner->healthy.identity[0];
    find_bursts(learner->start_up, &learner->healthy, &flow->bursts);

    add_way(learner, NULL, 0, &flow->first);
    for (size_t index = 0; index < learner->way_count; index++) {
        if (learner->ways[index].link != NULL && !learn_way(learner, &learner->ways[index])) {
            return false;
        }
    }
    flow->first = past_nothing(flow->first);
    for (struct node *node = flow->nodes; node < flow->nodes + flow->count; node++) {
        node->next = past_nothing(node->next);
        node->on_match = past_nothing(node->on_match);
    }
    return true;
}

bool learn_flow(const struct start_up *start_up, struct flow *flow, struct text *reason)
{
    struct learner *const learner = calloc(1, sizeof *learner);

    if (learner == NULL) {
        append(reason, "there is not enough memory");
        return false;
    }
    learner->start_up = start_up;
    learner->flow = flow;
    learner->reason = reason;
    flow->count = 0;

    const bool learnt = learn(learner);

    free(learner);
    return learnt;
}
