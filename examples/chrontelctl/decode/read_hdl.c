/* SPDX-License-Identifier: MIT */
/* Verilog and VHDL keep a start-up as words that are assigned to one signal in turn, or as an
 * array. Each signal's words become the rows of a C array: {8'h49, 8'hC0} and 16'h49_C0 both give
 * {0x49, 0xC0}. Single bits, such as those of ACK, are left out. */
#include <stdlib.h>

#include "read_c.h"

#define MAX_ROW_BYTES 3U /* The device, the register and the value. */

struct word {
    const struct token *target;
    const struct token *start;
    const struct token *step; /* Its case label or index, or NULL. */
    size_t next;              /* The index of its target's next word, or 0. */
    size_t last;              /* In the first word, that of the last. */
    size_t total;             /* In the first word, the count of all. */
    uint32_t branch;          /* How many "else" and "?" come before it. */
    uint8_t count;
    uint8_t bytes[MAX_COLUMNS];
    uint8_t wide_fields; /* Of 16 bits or more, each of which is a word by itself. */
    bool is_unknown;
    bool overflows;
};

struct collector {
    struct reader *reader;
    enum language language;
    struct word *words;
    size_t count;
    struct name_index targets; /* To the number of the first word, from 1. */
    const struct token *label; /* The latest case label. */
    uint32_t branch;
};

/* 16#49# and 'h49 state no width, but are meant as bytes. */
static uint32_t bits_of(const struct token *token)
{
    if (token->bits == 0 && token->value <= 0xFF && span_has_any(token->text, "# 'h 0x")) {
        return 8;
    }
    return token->bits;
}

static void add_field(struct word *word, const struct token *token)
{
    const uint32_t bits = bits_of(token);
    const uint32_t count = bits == 7 ? 1U : bits / 8U;

    word->is_unknown = word->is_unknown || (bits % 8 != 0 && bits > 2 && bits != 7);
    word->overflows = word->overflows || word->count + count > MAX_COLUMNS || count > 4;
    word->wide_fields = (uint8_t)(word->wide_fields + (count > 1 ? 1 : 0));
    for (uint32_t i = count; i > 0 && !word->overflows; i--) {
        word->bytes[word->count++] = (uint8_t)((uint64_t)token->value >> (8 * (i - 1)));
    }
}

/* A record may name its members in any order. */
static void order_by_names(struct word *word, const struct span *names, size_t count)
{
    const struct layout layout = layout_from_names(names, count);
    const struct word given = *word;

    if (layout.count > 0 && layout.count == word->count) {
        word->is_unknown = word->is_unknown || layout.has_others;
        word->count = 0;
        if (layout.device != NO_COLUMN) {
            word->bytes[word->count++] = given.bytes[layout.device];
        }
        word->bytes[word->count++] = given.bytes[layout.address];
        word->bytes[word->count++] = given.bytes[layout.value];
    }
}

static struct word parse_word(const struct collector *state, struct word word, struct tokens text)
{
    struct span names[MAX_COLUMNS];
    size_t name_count = 0;

    word.start = text.first;
    word.branch = state->branch;
    for (const struct token *token = text.first; token < text.end; token++) {
        /* A shift register takes its own bits. */
        if (spans_alike(token->text, word.target->text) && !token_is(token + 1, "=>")) {
            return (struct word){.target = word.target, .start = text.first};
        }
        if (token_is(token + 1, "=>") && is_name(token) && !token->has_value &&
            name_count < MAX_COLUMNS) {
            names[name_count++] = token->text;
        }
        if (token_is(token + 1, "=>") || token_is(token, "#")) {
            token++;
        } else if (token->has_value && bits_of(token) > 0) {
            add_field(&word, token);
        } else if (!span_is_any(token->text, "{ } ( ) , & '")) {
            word.is_unknown = true;
        }
    }
    order_by_names(&word, names, name_count);
    return word;
}

/* All zeros or all ones, as a reset or a default gives. */
static bool is_idle(const struct word *word)
{
    bool idle = !word->is_unknown && (word->bytes[0] == 0 || word->bytes[0] == 0xFF);

    for (size_t i = 1; i < word->count; i++) {
        idle = idle && word->bytes[i] == word->bytes[0];
    }
    return idle;
}

static bool add_word(struct collector *state, struct word word)
{
    struct word *const words = with_room(state->reader, state->words, state->count, sizeof *words);
    const size_t number = find_name(&state->targets, word.target->text);

    if (words == NULL) {
        return false;
    }
    state->words = words;
    words[state->count] = word;

    struct word *const first = &words[number > 0 ? number - 1 : state->count];

    if (number > 0) {
        words[first->last].next = state->count;
    }
    first->last = state->count++;
    first->total++;
    return number > 0 || set_name(state->reader, &state->targets, word.target->text, state->count);
}

static struct tokens without_brackets(struct tokens text)
{
    text.first += text.first < text.end && token_is(text.first, "'") ? 1 : 0;
    if (text.end - text.first > 2 && text.first->closing == text.end - 1 - text.first) {
        return (struct tokens){text.first + 1, text.end - 1};
    }
    return text;
}

/* An array's words, among which "others" is not one. */
static bool add_list(struct collector *state, struct word model, struct tokens text)
{
    const bool has_commas = find_outside(text, ",") < text.end;

    while (text.first < text.end) {
        const struct token *const last = closing_of(text.first, text.end - 1);
        const struct tokens item = {text.first, has_commas ? find_outside(text, ",") : last + 1};
        struct word word = parse_word(state, model, item);

        word.step = item.first->has_value && token_is(item.first + 1, "=>") ? item.first : NULL;
        if (item.first < item.end && !token_is(item.first, "others") && !add_word(state, word)) {
            return false;
        }
        text.first = item.end + (item.end < text.end && span_is_any(item.end->text, ", &") ? 1 : 0);
    }
    return true;
}

static bool add_value(struct collector *state, struct word model, struct tokens text)
{
    const struct word word = parse_word(state, model, text);

    /* A wide number in decimal is a count. */
    if (text.first->bits > 8 && span_has(text.first->text, "'d")) {
        return true;
    }
    if (word.count == 0 && !word.overflows) {
        /* What may be a word from another file must not go missing unseen. */
        return model.step == NULL || !is_unknown_constant(text) || add_word(state, word);
    }
    if (word.overflows || word.wide_fields > 1 ||
        (word.count > MAX_ROW_BYTES && model.step == NULL)) {
        return add_list(state, model, without_brackets(text));
    }
    return (model.step == NULL && is_idle(&word)) || add_word(state, word);
}

/* "a ? X : Y", and VHDL's "X when a else Y" or "X when 0, Y when 1". */
static bool add_values(struct collector *state, struct word model, struct tokens text)
{
    const struct token *const step = model.step;

    while (text.first < text.end) {
        const struct tokens value = {text.first, find_outside(text, "? : , else when")};
        const struct token *end = value.end;

        model.step = step;
        if (end < text.end && token_is(end, "when")) {
            end = find_outside((struct tokens){end, text.end}, ", else");
            model.step = step == NULL && end[-1].has_value ? end - 1 : step;
        }
        if (!token_is(value.end, "?") && !add_value(state, model, value)) {
            return false;
        }
        state->branch += end < text.end && !token_is(end, ",") ? 1 : 0;
        text.first = end < text.end ? end + 1 : text.end;
    }
    return true;
}

/* The signal before an "=", with the index that it may have. VHDL's constants have a type between.
 */
static struct word target_before(const struct collector *state, const struct token *first,
                                 const struct token *declared, const struct token *equals)
{
    struct word model = {.target = declared != NULL ? declared : equals - 1, .step = state->label};

    while (declared == NULL && span_is_any(model.target->text, "] )") && model.target->outer != 0 &&
           model.target - model.target->outer > first) {
        model.step =
            model.target->outer == 2 && model.target[-1].has_value ? model.target - 1 : model.step;
        model.target -= model.target->outer + 1;
    }
    return model;
}

static void note_label(struct collector *state, const struct token *token)
{
    const bool is_label =
        state->language == LANGUAGE_VHDL ? token_is(token + 1, "=>") : token_is(token + 1, ":");

    if (token_is(token, "else")) {
        state->branch++;
    } else if (span_is_any(token->text, "default others endcase case always process")) {
        state->label = NULL;
    } else if (is_label && !token_is(token, "begin")) {
        state->label = token;
    }
}

static bool collect(struct collector *state, struct tokens source)
{
    const struct token *declared = NULL;
    bool lists_names = false;

    for (const struct token *token = source.first; token < source.end; token++) {
        const struct tokens rest = {token + 1, source.end};
        const bool is_call = is_name(token) && token_is(token + 1, "(") &&
                             span_has_any(token->text, "write wr_ _wr");
        bool done = true;

        if (span_is_any(token->text, "constant signal variable")) {
            declared = token + 1;
        } else if (span_is_any(token->text, "parameter localparam")) {
            lists_names = true;
        } else if (token_is(token, ";")) {
            declared = NULL;
            lists_names = false;
        } else if (is_call) {
            const struct token *const end = closing_of(token + 1, source.end);

            done = add_value(state, (struct word){.target = token, .step = token},
                             (struct tokens){token + 2, end});
            token = end - 1;
        } else if (token > source.first &&
                   span_is_any(token->text, state->language == LANGUAGE_VHDL ? "<= :=" : "<= =")) {
            const struct word model = target_before(state, source.first, declared, token);
            const struct token *const end = find_outside(rest, lists_names ? "; ," : "; then");

            done =
                !is_name(model.target) || add_values(state, model, (struct tokens){token + 1, end});
            token = end - 1;
        } else {
            note_label(state, token);
            token = closing_of(token, source.end - 1);
        }
        if (!done) {
            return false;
        }
    }
    return true;
}

/* Words that are alternatives must not be played one after the other. */
static const struct word *find_alternative(const struct collector *state, const struct word *word)
{
    const struct word *latest[256] = {NULL}; /* By the register. */
    const struct token *step = NULL;

    for (;; word = &state->words[word->next]) {
        const size_t place = word->count >= 2 ? word->count - 2U : 0;
        const struct word *const earlier = word->count >= 2 ? latest[word->bytes[place]] : NULL;
        const bool is_numbered =
            word->step != NULL && word->step->has_value && !is_name(word->step);

        if (word->step != NULL && step != NULL &&
            (word->step == step ||
             (is_numbered && !is_name(step) && word->step->value <= step->value))) {
            return word;
        }
        if (!is_numbered && earlier != NULL && earlier->branch != word->branch) {
            return word;
        }
        step = word->step != NULL ? word->step : step;
        latest[word->bytes[place]] = word->count >= 2 ? word : latest[word->bytes[place]];
        if (word->next == 0) {
            return NULL;
        }
    }
}

static bool emit(struct reader *reader, struct token_list *result, const struct token *at,
                 const char *symbols)
{
    bool done = true;

    for (; done && *symbols != '\0'; symbols++) {
        done =
            add_token(reader, result,
                      (struct token){.text = {symbols, 1}, .line = at->line, .doubt = at->doubt});
    }
    return done;
}

static bool emit_word(struct reader *reader, struct token_list *result, const struct word *word,
                      bool is_row)
{
    struct token byte = {.text = span_of("0x"),
                         .line = word->start->line,
                         .doubt = word->start->doubt,
                         .has_value = true};
    bool done = emit(reader, result, word->start, is_row ? "{" : "");

    for (size_t i = 0; done && i < word->count; i++) {
        byte.value = word->bytes[i];
        done = add_token(reader, result, byte) && emit(reader, result, word->start, ",");
    }
    return done && emit(reader, result, word->start, is_row ? "}," : "");
}

static bool emit_table(const struct collector *state, const struct word *first,
                       struct token_list *result)
{
    struct reader *const reader = state->reader;
    const struct word *const alternative = find_alternative(state, first);
    struct token name = *first->target;

    name.doubt = first->start->doubt;
    name.has_value = false;

    bool done = add_token(reader, result, name) && emit(reader, result, &name, "[]={");

    for (const struct word *word = first; done; word = &state->words[word->next]) {
        done = emit_word(reader, result, word, first->count > 1);
        if (done && (word == alternative || word->is_unknown || word->overflows ||
                     word->count != first->count)) {
            struct token *const last = &result->items[result->count - 1];

            last->fault = word == alternative ? FAULT_ALTERNATIVE : FAULT_UNKNOWN_WORD;
            last->line = word->start->line;
        }
        if (word->next == 0) {
            break;
        }
    }
    return done && emit(reader, result, &name, "};");
}

bool has_hdl_statements(const struct token_list *source)
{
    for (size_t i = 0; i < source->count && source->language != LANGUAGE_C; i++) {
        if (span_is_any(
                source->items[i].text,
                "endmodule endcase always assign initial localparam constant process when")) {
            return true;
        }
    }
    return false;
}

bool tables_from_hdl(struct reader *reader, const struct token_list *source,
                     struct token_list *result)
{
    const struct tokens all = {source->items, source->items + source->count - 1};
    const struct token bare = {.text = {"words", 5}, .line = all.first->line};
    struct collector state = {.reader = reader,
                              .language = source->language,
                              .targets = {.ignores_case = source->language == LANGUAGE_VHDL}};
    bool done = collect(&state, all);
    size_t least = 1;

    /* Words that were cut out of their array. */
    if (done && state.count == 0 && (all.first->has_value || all.first->closing != 0)) {
        done = add_value(&state, (struct word){.target = &bare},
                         (struct tokens){all.first, find_outside(all, ";")});
    }
    for (size_t i = 0; i < state.count; i++) {
        least = state.words[i].total > 1 ? 2 : least;
    }
    for (size_t i = 0; done && i < state.count; i++) {
        done = state.words[i].total < least || emit_table(&state, &state.words[i], result);
    }
    done = done && add_token(reader, result, *all.end);
    if (done) {
        match_brackets(result);
    }
    free(state.words);
    free(state.targets.entries);
    return done;
}
