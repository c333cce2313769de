/* SPDX-License-Identifier: MIT */
/* Source code as tokens, with comments and disabled lines gone, simple macros replaced and
 * constants known. Verilog and VHDL come this far as C does. */
#ifndef CHRONTELCTL_READ_C_H
#define CHRONTELCTL_READ_C_H

#include "read.h"

enum language {
    LANGUAGE_C,
    LANGUAGE_VERILOG,
    LANGUAGE_VHDL
};

/* Why a word of Verilog or VHDL can't be read, if its table is chosen. */
enum fault {
    FAULT_NONE,
    FAULT_UNKNOWN_WORD,
    FAULT_ALTERNATIVE
};

struct token {
    struct span text; /* Empty at the end of the file. */
    int64_t value;    /* Of a number, or of a constant's name. */
    uint32_t line;
    uint32_t doubt; /* The line of an #if or #else round it that the file does not settle, or 0. */
    uint32_t doubt_end; /* The index of the first token after that branch. */
    uint32_t closing;   /* How far ahead an opening bracket is closed. */
    uint32_t outer;     /* How far back the bracket round it opens, or that which it closes. */
    uint16_t bits;      /* The width that a hardware language gives the value, or 0. */
    enum fault fault;
    bool has_value;
    bool is_variable; /* The file declares it as one. */
    bool starts_line;
};

/* The tokens from `first` up to `end`, which is itself a token that can be looked at. */
struct tokens {
    const struct token *first;
    const struct token *end;
};

struct token_list {
    struct token *items;
    size_t count;
    enum language language;
};

static inline bool token_is(const struct token *token, const char *text)
{
    return span_is(token->text, text);
}

/* read_c_tokens.c. Every list ends with an empty token. Free its items, even after a failure. */
bool add_token(struct reader *reader, struct token_list *list, struct token token);
bool split_tokens(struct reader *reader, const char *text, struct token_list *list);
void match_brackets(struct token_list *list);
bool is_name(const struct token *token);
/* The bracket that closes the one at `open`, or `end`. */
const struct token *closing_of(const struct token *open, const struct token *end);
/* The first token outside brackets that is one of `stops`, or the end. */
const struct token *find_outside(struct tokens list, const char *stops);
/* Takes what comes before the next comma outside brackets, and that comma. */
struct tokens take_item(struct tokens *list);
/* Gives their count, and fills in no more than MAX_COLUMNS. */
size_t split_items(struct tokens list, struct tokens items[MAX_COLUMNS]);

/* read_c_directives.c */
bool preprocess(struct reader *reader, const struct token_list *source, struct token_list *result);

/* read_c_constants.c. Gives each use of a constant's name its value. */
bool resolve_constants(struct reader *reader, struct token_list *list);

/* read_c_values.c. Gives NULL, or the token at which the expression stops being a constant. */
const struct token *evaluate(struct tokens expression, int64_t *value);
bool is_constant(struct tokens expression);
bool is_byte(struct tokens expression, uint8_t *byte);
/* Such as REG_POWER, whose value is in another file. */
bool is_unknown_constant(struct tokens expression);
bool is_fixed(struct tokens expression); /* A constant, known or not. */
bool read_c_byte(struct reader *reader, struct tokens expression, uint8_t *byte);
bool read_fail_doubt(struct reader *reader, const struct token *one, const struct token *other);

/* read_hdl.c */
bool has_hdl_statements(const struct token_list *source);
/* Rewrites what is assigned to each signal as a C array of that name. */
bool tables_from_hdl(struct reader *reader, const struct token_list *source,
                     struct token_list *result);

#endif
