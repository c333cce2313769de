/* SPDX-License-Identifier: MIT */
/* A simulated display names only its first problem. To find them all, the file's fields are put on
 * top of the library's registers one at a time, and those that do harm are set aside. */
#include "decoding.h"

/* A field may need one that comes after it, so each gets a second try. */
#define ROUNDS 2

struct sight {
    struct chrontel_sim_picture shown[MAX_PICTURES];
    uint32_t violations;
};

struct sifting {
    struct decoding *decoding;
    const struct chrontel_sim *model;
    struct sight own;        /* With the library's registers. */
    struct sight whole;      /* With the file's. */
    struct bit_set changed;  /* Where those two differ. */
    struct bit_set harmless; /* So far. */
    struct bit_set blocking; /* These cost a picture. */
    bool is_last_round;
};

/* Shows the model's registers, with the file's bits in `taken`. */
static struct sight look(const struct sifting *sifting, const struct bit_set *taken,
                         bool with_given_host)
{
    const struct decoding *const decoding = sifting->decoding;
    struct chrontel_sim sim;
    struct sight sight = {0};

    load_bits(decoding, &sim, sifting->model, taken);
    if (with_given_host) {
        connect_given_host(decoding, &sim.wiring.host);
    }
    for (size_t i = 0; i < decoding->picture_count; i++) {
        (is_panel(&decoding->pictures[i]) ? chrontel_sim_watch_panel
                                          : chrontel_sim_watch_tv)(&sim, &sight.shown[i]);
    }
    sight.violations = sim.violations;
    return sight;
}

static bool is_worse(const struct sifting *sifting, const struct sight *sight)
{
    const struct sight *const own = &sifting->own;
    /* A board's black level is tuned to its gain, so a wrong gain is kept. */
    const uint32_t excused = own->violations | CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_DAC_GAIN);
    bool is_worse = (sight->violations & ~excused) != 0;

    for (size_t i = 0; i < sifting->decoding->picture_count; i++) {
        is_worse = is_worse || sight->shown[i].problem != own->shown[i].problem ||
                   (own->shown[i].colour && !sight->shown[i].colour);
    }
    return is_worse;
}

static void set_aside(struct sifting *sifting, const struct bit_set *part,
                      const struct sight *sight)
{
    struct decoding *const decoding = sifting->decoding;
    bool is_fault = true;

    for (size_t i = 0; i < decoding->picture_count; i++) {
        const enum chrontel_sim_problem problem = sight->shown[i].problem;

        if (problem == sifting->own.shown[i].problem || problem == CHRONTEL_SIM_LOCKED ||
            sifting->whole.shown[i].problem == CHRONTEL_SIM_LOCKED) {
            continue;
        }
        /* The board's maker may know more than the simulator does. */
        is_fault = problem != CHRONTEL_SIM_UNKNOWN_MODE;
        add_bits(&sifting->blocking, part);
        add_problem(decoding, problem, part);
        decoding->violations |= sight->violations;
    }
    if (is_fault) {
        add_bits(&decoding->faulty, part);
    }
}

/* `part` is cut down to the bits that are still in question. */
static void try_part(struct sifting *sifting, struct bit_set *part)
{
    struct bit_set taken = sifting->harmless;
    uint32_t any = 0;

    FOR_EACH_PLACE(sifting->decoding, at) {
        AT(part->bits, at) &= AT(sifting->changed.bits, at) & (uint8_t)~AT(taken.bits, at);
        any |= AT(part->bits, at);
    }
    if (any == 0) {
        return;
    }
    add_bits(&taken, part);

    const struct sight sight = look(sifting, &taken, false);

    if (!is_worse(sifting, &sight)) {
        sifting->harmless = taken;
    } else if (sifting->is_last_round) {
        set_aside(sifting, part, &sight);
    }
}

static void try_each_part(struct sifting *sifting)
{
    const struct decoding *const decoding = sifting->decoding;
    struct bit_set tried = {{{0}}};

    FOR_EACH_FIELD(decoding, field) {
        struct bit_set part = {{{0}}};

        if (!has_field(&sifting->changed, decoding, field) || has_field(&tried, decoding, field)) {
            continue;
        }
        FOR_EACH_FIELD(decoding, other) {
            if (go_together(field, other)) {
                add_field(&part, decoding, other);
            }
        }
        add_bits(&tried, &part);
        try_part(sifting, &part);
    }
    FOR_EACH_PLACE(decoding, at) {
        struct bit_set part = {{{0}}};

        AT(part.bits, at) = (uint8_t)~AT(decoding->named.bits, at);
        try_part(sifting, &part);
    }
}

/* With all that blocks the picture mended, the display shows what was behind it. */
static void look_behind(struct sifting *sifting)
{
    struct decoding *const decoding = sifting->decoding;
    struct bit_set mended = sifting->changed;

    FOR_EACH_PLACE(decoding, at) {
        AT(mended.bits, at) &= (uint8_t)~AT(sifting->blocking.bits, at);
    }

    const struct sight with_given_host = look(sifting, &mended, true);
    const struct sight with_right_host = look(sifting, &mended, false);

    decoding->violations |= with_given_host.violations;
    for (size_t i = 0; i < decoding->picture_count; i++) {
        const enum chrontel_sim_problem problem = with_given_host.shown[i].problem;

        decoding->pictures[i].mended =
            (problem == CHRONTEL_SIM_LOCKED ? &with_given_host : &with_right_host)->shown[i];
        add_problem(decoding, problem, NULL);
    }
}

void find_faults(struct decoding *decoding, const struct chrontel_sim *model, bool has_modes)
{
    struct sifting sifting = {.decoding = decoding, .model = model};

    FOR_EACH_PLACE(decoding, at) {
        AT(sifting.changed.bits, at) =
            (AT(decoding->file->value, at) ^ chrontel_sim_peek(model, at.page, at.address)) &
            AT(decoding->file->known, at);
    }
    sifting.own = look(&sifting, &sifting.harmless, false);
    sifting.whole = look(&sifting, &sifting.changed, false);

    const struct sight as_given = look(&sifting, &sifting.changed, true);

    decoding->violations = as_given.violations;
    for (size_t i = 0; i < decoding->picture_count; i++) {
        decoding->pictures[i].shown = as_given.shown[i];
        if (has_modes && sifting.own.shown[i].problem == CHRONTEL_SIM_UNKNOWN_MODE) {
            add_note(decoding, "the simulator does not know this mode, so it can't judge it");
            decoding->problems_explained |= BIT(CHRONTEL_SIM_UNKNOWN_MODE);
        }
    }
    for (size_t round = 1; round <= ROUNDS && has_modes && is_worse(&sifting, &sifting.whole);
         round++) {
        sifting.is_last_round = round == ROUNDS;
        try_each_part(&sifting);
    }
    look_behind(&sifting);
}
