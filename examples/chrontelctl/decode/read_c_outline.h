/* SPDX-License-Identifier: MIT */
/* A source file's functions, calls and tables, and what each has to do with the chip. */
#ifndef CHRONTELCTL_READ_C_OUTLINE_H
#define CHRONTELCTL_READ_C_OUTLINE_H

#include "read_c.h"

#define MAX_OFFERS 16U

/* How surely a call writes to the chip. Only the best in a file are read. */
enum standing {
    UNRELATED,
    DOUBTFUL, /* It writes, but hardly a register of this chip. */
    LIKELY,
    CERTAIN /* It names the chip or its address. */
};

struct call {
    const struct token *name;
    struct tokens arguments;
    struct tokens parameters; /* NULL unless the file declares it. */
    const struct token *end;  /* Its last token, or that of a transmission's last call. */
    size_t function;          /* The one that it stands in. */
    size_t callee;            /* 0 unless the file defines it. */
    size_t model;             /* The index of the first call of that name and count of arguments. */
    size_t next;              /* That of the next such call, or 0. */
    struct layout layout;
    enum standing standing;
    bool is_transmission; /* Arduino's beginTransmission(), with all up to its end. */
    bool is_concrete;     /* Its register is a constant, so it is not the inside of a loop. */
    bool is_foreign;      /* It has the address of another device. */
    bool is_chosen;
    bool has_chosen_kin; /* In a model: one of its concrete calls is chosen. */
};

struct function {
    const struct token *name; /* NULL for the first, which is the code outside all others. */
    struct tokens parameters;
    struct tokens body;
    size_t first_call; /* Its calls are among those from here to `call_end`. */
    size_t call_end;
    bool names_chip;
    const struct call *first_write; /* Its first chosen call that is concrete, or NULL. */
    bool writes;                    /* It has a chosen call, or so has one that it calls. */
    bool starts_up;                 /* The same for concrete calls. */
};

struct table {
    const struct token *name; /* NULL for numbers that were cut out of their array. */
    struct tokens items;
    struct layout declared; /* By the members of its struct. */
    size_t function;
    bool is_array;
    bool is_used;        /* In any function. */
    bool is_used_nearby; /* In one that has to do with the chip. */
    bool is_candidate;
};

struct outline {
    struct reader *reader;
    struct tokens source;
    struct function *functions;
    size_t function_count;
    struct call *calls;
    size_t call_count;
    struct table *tables;
    size_t table_count;
    enum standing best;
};

/* What --from names. A name that is neither a table nor a function picks calls. */
struct choice {
    const struct table *tables[MAX_FROM_NAMES];
    size_t functions[MAX_FROM_NAMES];
    bool picks_calls[MAX_FROM_NAMES];
    bool names_code;
};

/* What the calls of one function, or a table's rows, have in each place. Start it as {0}. */
struct columns {
    size_t count;
    size_t rows;
    struct tokens first[MAX_COLUMNS];
    bool varies[MAX_COLUMNS];
    size_t encoders[MAX_COLUMNS]; /* Rows with an encoder's address there. */
    size_t others[MAX_COLUMNS];   /* Distinct other bytes. */
    uint8_t seen[MAX_COLUMNS][256 / 8];
};

/* read_c_outline.c */
bool make_outline(struct outline *outline);
void free_outline(struct outline *outline);
bool names_chip(struct span name);
struct layout layout_of_declarations(struct tokens declarations);

/* read_c_columns.c */
bool are_same_tokens(struct tokens one, struct tokens other);
bool is_encoder(const struct reader *reader, struct tokens expression);
uint8_t address_in(struct tokens expression); /* In 7-bit form; 0 if it is no byte. */
bool is_other_address(const struct reader *reader, struct tokens expression);
void add_to_columns(const struct reader *reader, struct columns *columns,
                    const struct tokens *items, size_t count);
/* Adds the device's column to a layout, if the encoder's address shows it. */
struct layout with_device(const struct columns *columns, struct layout layout);
/* The two columns that are left beside the device's, or else the two that vary. */
struct layout layout_of_columns(const struct columns *columns);
/* Ends a failure with the orders that could be meant. */
bool offer_orders(struct reader *reader, const struct tokens *items, size_t count);

/* read_c_calls.c */
bool rank_calls(struct outline *outline);
bool is_update_name(struct span name);
bool is_write_name(struct span name);
/* The object of "tv.write()", or an empty list. */
struct tokens receiver_of(const struct outline *outline, const struct call *call);

/* read_c_wire.c. */
void span_transmission(struct call *call, const struct token *limit);
void rank_transmission(const struct reader *reader, struct call *call);
bool read_transmission(struct reader *reader, const struct call *call);

/* read_c_candidates.c */
bool mentions(const struct outline *outline, const struct call *call, struct span name);
void choose_calls(struct outline *outline, const struct choice *choice);
bool note_uses(struct outline *outline);
size_t mark_candidates(struct outline *outline);
/* Another list of bytes that is as long, or NULL. */
const struct table *find_partner(const struct outline *outline, const struct table *table);
/* Ends a failure with a --from for each candidate. */
bool offer_all(const struct outline *outline);

/* read_c_functions.c */
bool read_function(const struct outline *outline, size_t function);

/* read_c_rows.c */
bool has_rows(const struct table *table);
size_t count_items(struct tokens list);
bool read_rows(struct reader *reader, const struct table *table);
bool rows_suit_chip(struct reader *reader, const struct table *table);
bool read_table_pair(struct reader *reader, struct tokens address, struct tokens value,
                     bool is_last, struct tally *tally);

/* read_c_tables.c */
bool read_table(struct reader *reader, const struct table *table);
bool read_parallel_tables(struct reader *reader, const struct table *addresses,
                          const struct table *values);
bool suits_chip(struct reader *reader, const struct table *table);
bool is_script_table(const struct table *table);
/* Those of a flat table's items that are not the chip's registers, or SIZE_MAX unless all are
 * bytes. */
size_t count_non_registers(struct reader *reader, const struct table *table);

#endif
