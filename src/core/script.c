/* SPDX-License-Identifier: MIT */
/* The script player. It uses nothing else of the library, so that it can be copied alone. */
#include <chrontel/script.h>

#define LAST_7_BIT_ADDRESS 0x7FU
#define PLAIN_STEP_SIZE    4U
#define LONGEST_STEP       (2U + CHRONTEL_SCRIPT_COUNT_MASK)

struct player {
    uint8_t last_read;
    /* A copy of the step in hand, so that only load_step() has bounds to keep. */
    uint8_t step[LONGEST_STEP];
    const struct chrontel_bus *bus;
    const uint8_t *script;
    size_t size;
    size_t at;      /* The offset of the step in hand. */
    size_t repeats; /* It only grows, so every script ends. */
};

/* Where a walk through the script goes on. Every jump is a number of steps to pass over, so none
 * can land inside a step. */
struct cursor {
    size_t next;
    size_t skips;
};

/* False if the step is unknown, or reaches past the end. */
static bool load_step(struct player *player, struct cursor *cursor)
{
    size_t at = cursor->next;
    uint8_t code;

    player->at = at;
    for (size_t index = 0; index < LONGEST_STEP; index++, at++) {
        player->step[index] = at < player->size ? player->script[at] : 0;
    }
    code = player->step[0];
    cursor->next +=
        code < CHRONTEL_SCRIPT_SKIP_IF ? 2U + (code & CHRONTEL_SCRIPT_COUNT_MASK) : PLAIN_STEP_SIZE;
    return cursor->next <= player->size && code <= CHRONTEL_SCRIPT_REPEAT;
}

/* Sends a register byte and the values behind it. With no values, it reads the register. */
static enum chrontel_status transfer(struct player *player, const uint8_t *bytes, size_t values)
{
    const struct chrontel_bus *const bus = player->bus;
    const bool reads = values == 0;
    const int32_t result = bus->transfer(bus->context, player->script[1], bytes, values + 1U,
                                         reads ? &player->last_read : NULL, reads);

    if (result == 0) {
        return CHRONTEL_OK;
    }
    if (result == CHRONTEL_BUS_NO_ANSWER) {
        return CHRONTEL_ERROR_NO_ANSWER;
    }
    return result == CHRONTEL_BUS_TIMEOUT ? CHRONTEL_ERROR_TIMEOUT : CHRONTEL_ERROR_BUS_FAULT;
}

/* Each transfer's register byte takes the place of the last value that was sent. */
static enum chrontel_status write_values(struct player *player, size_t count, bool may_burst)
{
    size_t sent = 0;

    while (count != 0) {
        /* A max_transfer of 0 wraps round to no limit, and no step is longer than its 32 bytes. */
        const size_t most = may_burst ? player->bus->max_transfer - 1U : 1U;
        const size_t values = count < most ? count : most;
        const enum chrontel_status status = transfer(player, &player->step[1 + sent], values);
        uint8_t next_register;

        if (status != CHRONTEL_OK) {
            return status;
        }
        next_register = (uint8_t)(player->step[1 + sent] + values);
        /* The mask never changes the sum, but it makes the bound plain to a prover. */
        sent = (sent + values) & CHRONTEL_SCRIPT_COUNT_MASK;
        player->step[1 + sent] = next_register;
        count -= values;
    }
    return CHRONTEL_OK;
}

static enum chrontel_status run_bus_step(struct player *player, struct cursor *cursor)
{
    uint8_t *const step = player->step;
    const uint8_t code = step[0];
    size_t count = code & CHRONTEL_SCRIPT_COUNT_MASK;

    if (code >= CHRONTEL_SCRIPT_SKIP_IF) {
        enum chrontel_status status;
        uint8_t other_bits;

        if (code >= CHRONTEL_SCRIPT_SKIP_UNLESS_SAME && code < CHRONTEL_SCRIPT_MODIFY) {
            step[3] = player->last_read;
        }
        status = transfer(player, &step[1], 0);
        if (status != CHRONTEL_OK) {
            return status;
        }
        other_bits = (player->last_read ^ step[3]) & step[2];
        if (other_bits == 0 ? code < CHRONTEL_SCRIPT_SKIP_UNLESS
                            : code >= CHRONTEL_SCRIPT_SKIP_UNLESS) {
            cursor->skips = count;
        }
        if (code != CHRONTEL_SCRIPT_MODIFY || other_bits == 0) {
            return CHRONTEL_OK;
        }
        step[2] = player->last_read ^ other_bits;
        count = 1;
    } else if (count == 0) {
        return code == CHRONTEL_SCRIPT_WRONG_CHIP ? CHRONTEL_ERROR_WRONG_CHIP
                                                  : CHRONTEL_ERROR_TIMEOUT;
    }
    return write_values(player, count, code >= CHRONTEL_SCRIPT_BURST);
}

static enum chrontel_status run_step(struct player *player, struct cursor *cursor)
{
    const uint8_t *const step = player->step;
    const uint32_t number = step[2] | (uint32_t)step[3] << 8;

    if (step[0] <= CHRONTEL_SCRIPT_MODIFY) {
        return run_bus_step(player, cursor);
    }
    if (step[0] == CHRONTEL_SCRIPT_WAIT) {
        player->bus->delay_us(player->bus->context, step[1] * number);

    } else if (player->repeats < number) {
        player->repeats++;
        cursor->next = CHRONTEL_SCRIPT_HEADER_SIZE;
        cursor->skips = step[1];
    }
    return CHRONTEL_OK;
}

static enum chrontel_status walk(struct player *player, size_t skips)
{
    struct cursor cursor = {CHRONTEL_SCRIPT_HEADER_SIZE, skips};

    while (cursor.next < player->size) {
        enum chrontel_status status;

        if (!load_step(player, &cursor)) {
            return CHRONTEL_ERROR_BAD_ARGUMENT;
        }
        if (cursor.skips != 0) {
            cursor.skips--;
            continue;
        }
        status = run_step(player, &cursor);
        if (status != CHRONTEL_OK) {
            return status;
        }
    }
    return CHRONTEL_OK;
}

static bool is_usable(const struct chrontel_bus *bus)
{
    return bus != NULL && bus->transfer != NULL && bus->delay_us != NULL &&
           bus->max_transfer != 1 &&
           (bus->lock == NULL ? bus->unlock == NULL : bus->unlock != NULL);
}

static bool has_header(const uint8_t *script, size_t size)
{
    return script != NULL && size >= CHRONTEL_SCRIPT_HEADER_SIZE &&
           script[0] == CHRONTEL_SCRIPT_VERSION && script[1] <= LAST_7_BIT_ADDRESS &&
           (script[2] | (size_t)script[3] << 8) == size;
}

enum chrontel_status chrontel_play(const struct chrontel_bus *bus, const uint8_t *script,
                                   size_t size, size_t *failed_at)
{
    enum chrontel_status status = CHRONTEL_ERROR_BAD_ARGUMENT;
    /* Filled in member by member, since an initialiser would link memset(). */
    struct player player;

    player.last_read = 0;
    player.bus = bus;
    player.script = script;
    player.size = size;
    player.at = 0;
    player.repeats = 0;
    if (is_usable(bus) && has_header(script, size)) {
        if (bus->lock != NULL) {
            bus->lock(bus->context);
        }
        /* A walk that skips every step checks them all, and sends nothing. */
        status = walk(&player, size);
        if (status == CHRONTEL_OK) {
            status = walk(&player, 0);
        }
        if (bus->unlock != NULL) {
            bus->unlock(bus->context);
        }
    }
    if (failed_at != NULL) {
        *failed_at = player.at;
    }
    return status;
}
