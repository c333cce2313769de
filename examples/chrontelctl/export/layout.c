/* SPDX-License-Identifier: MIT */
#include "layout.h"

struct place {
    size_t waiting_for; /* The ways to this node that are not laid out yet. */
    size_t index;
    bool follows_poll;
};

struct planner {
    const struct flow *flow;
    struct layout *layout;
    bool has_unchecked_reads;
    struct place places[MAX_NODES];
    const struct node *targets[MAX_INSTRUCTIONS];
    size_t ready_count;
    const struct node *ready[MAX_NODES];
};

static struct place *place_of(struct planner *planner, const struct node *node)
{
    return &planner->places[node - planner->flow->nodes];
}

static bool is_success(const struct node *node)
{
    return node->kind == NODE_END && node->value == CHRONTEL_OK;
}

static void add(struct planner *planner, struct instruction instruction, const struct node *target)
{
    planner->targets[planner->layout->count] = target;
    planner->layout->items[planner->layout->count++] = instruction;
}

/* A dead bus reads as ready, and as bits to keep. The library looks at the ID when it reads 0xFF; a
 * script does so after a poll and at its end. */
static void add_bus_check(struct planner *planner)
{
    add(planner,
        (struct instruction){CHRONTEL_SCRIPT_SKIP_UNLESS, PURPOSE_DEAD_BUS,
                             planner->flow->id_address, UINT8_MAX, DEAD_BUS,
                             planner->layout->count + 2},
        NULL);
    add(planner, (struct instruction){.code = CHRONTEL_SCRIPT_WRONG_CHIP}, NULL);
    planner->has_unchecked_reads = false;
}

/* The latest node to get ready comes next, unless it is the end. */
static void reach(struct planner *planner, const struct node *node)
{
    if (node != NULL && --place_of(planner, node)->waiting_for == 0 && !is_success(node)) {
        planner->ready[planner->ready_count++] = node;
    }
}

static bool comes_next(const struct planner *planner, const struct node *node)
{
    return planner->ready_count != 0 ? planner->ready[planner->ready_count - 1] == node
                                     : is_success(node);
}

/* Gives the branch that is not skipped to. */
static const struct node *add_test(struct planner *planner, const struct node *node,
                                   struct instruction test)
{
    if (node->polls) {
        test.purpose = PURPOSE_POLL;
        place_of(planner, (DEAD_BUS & node->mask) == node->value ? node->on_match : node->next)
            ->follows_poll = true;
    }
    if (node->kind == NODE_COMPARE) {
        add(planner,
            (struct instruction){CHRONTEL_SCRIPT_SKIP_IF, test.purpose, node->address, 0, 0,
                                 planner->layout->count + 1},
            NULL);
        test = (struct instruction){
            CHRONTEL_SCRIPT_SKIP_UNLESS_SAME, test.purpose, (uint8_t)node->value, UINT8_MAX, 0, 0};
    } else if (comes_next(planner, node->on_match)) {
        test.code = CHRONTEL_SCRIPT_SKIP_UNLESS;
    } else {
        test.code = CHRONTEL_SCRIPT_SKIP_IF;
        add(planner, test, node->on_match);
        return node->next;
    }
    add(planner, test, node->next);
    return node->on_match;
}

static bool add_node(struct planner *planner, const struct node *node)
{
    struct instruction instruction = {
        CHRONTEL_SCRIPT_WAIT, node->opening ? PURPOSE_IDENTITY : PURPOSE_PLAIN,
        node->address,        node->mask,
        node->value,          0};
    const struct node *onward = node->next;

    if (node->kind == NODE_END) {
        instruction.code = node->value == CHRONTEL_ERROR_TIMEOUT ? CHRONTEL_SCRIPT_TIMEOUT
                                                                 : CHRONTEL_SCRIPT_WRONG_CHIP;
        add(planner, instruction, NULL);
        return node->value == CHRONTEL_ERROR_TIMEOUT || node->value == CHRONTEL_ERROR_WRONG_CHIP;
    }
    /* A branch that fails needs no jump behind it, so it goes first. */
    if (node->on_match != NULL && node->on_match->doomed && !node->next->doomed) {
        reach(planner, node->next);
        reach(planner, node->on_match);
    } else {
        reach(planner, node->on_match);
        reach(planner, node->next);
    }
    if (node->on_match != NULL) {
        onward = add_test(planner, node, instruction);
    } else {
        if (node->kind == NODE_WRITE) {
            instruction.code = node->mask == UINT8_MAX ? WRITE_ONE : CHRONTEL_SCRIPT_MODIFY;
            planner->has_unchecked_reads |= node->mask != UINT8_MAX;
        }
        add(planner, instruction, NULL);
    }
    if (!comes_next(planner, onward)) {
        /* A test of no bits always matches. */
        add(planner,
            (struct instruction){.code = CHRONTEL_SCRIPT_SKIP_IF,
                                 .address = planner->flow->id_address},
            onward);
    }
    return true;
}

static void count_ways(struct planner *planner)
{
    const struct flow *const flow = planner->flow;

    place_of(planner, flow->first)->waiting_for = 1;
    for (const struct node *node = flow->nodes; node < flow->nodes + flow->count; node++) {
        if (node->kind != NODE_NOTHING && node->next != NULL) {
            place_of(planner, node->next)->waiting_for++;
        }
        if (node->on_match != NULL) {
            place_of(planner, node->on_match)->waiting_for++;
        }
    }
}

static bool add_end(struct planner *planner)
{
    const struct flow *const flow = planner->flow;

    for (const struct node *node = flow->nodes; node < flow->nodes + flow->count; node++) {
        struct place *const place = place_of(planner, node);

        if (place->waiting_for != 0) {
            return false;
        }
        if (is_success(node)) {
            place->index = planner->layout->count;
            planner->has_unchecked_reads |= place->follows_poll;
        }
    }
    if (planner->has_unchecked_reads) {
        add_bus_check(planner);
    }
    return true;
}

bool lay_out(const struct flow *flow, struct layout *layout)
{
    struct planner planner = {.flow = flow, .layout = layout};

    layout->count = 0;
    count_ways(&planner);
    reach(&planner, flow->first);
    while (planner.ready_count != 0) {
        const struct node *const node = planner.ready[--planner.ready_count];

        place_of(&planner, node)->index = layout->count;
        if (place_of(&planner, node)->follows_poll) {
            add_bus_check(&planner);
        }
        if (!add_node(&planner, node)) {
            return false;
        }
    }
    if (!add_end(&planner)) {
        return false;
    }
    for (size_t index = 0; index < layout->count; index++) {
        if (planner.targets[index] != NULL) {
            layout->items[index].target = place_of(&planner, planner.targets[index])->index;
        }
    }
    return true;
}
