/* SPDX-License-Identifier: MIT */
/* What the readers of each form share. A function that returns false has set the error. */
#ifndef CHRONTELCTL_READ_H
#define CHRONTELCTL_READ_H

#include "../print.h"
#include "register_file.h"

/* A piece of the text. */
struct span {
    const char *start;
    size_t length;
};

#define MAX_MESSAGE    256U /* Bytes in one write. */
#define MAX_COLUMNS    16U
#define NO_COLUMN      MAX_COLUMNS
#define MAX_FROM_NAMES 8U
#define MAX_LISTED     256U
#define NOT_LISTED     (-1) /* A "_" in --registers. */

/* Where things stand among a call's arguments or in a row. */
struct layout {
    size_t count; /* 0 if it is not known. */
    size_t address;
    size_t value;
    size_t device;   /* Or NO_COLUMN. */
    bool is_stated;  /* By the user or by names, so the order is no guess. */
    bool has_others; /* A column that is none of these, nor a wait: a mask, perhaps. */
};

/* How well each half of some pairs would do as the register. */
struct tally {
    size_t count;
    size_t undefined[2];
    size_t repeated[2];
    uint8_t seen[2][256 / 8];
    size_t high[2]; /* With bit 7, which a driver sets in every register byte or in none. */
};

struct reader {
    struct chrontel_chip_info chip;
    struct register_file *file;
    struct register_file_error *error;
    struct chrontel_sim sims[REGISTER_FILE_SIMS];
    int8_t is_register[256]; /* 1 or -1, once it has been asked. */
    uint8_t page;            /* That the writes go to. */
    bool is_in_reset;

    /* The guide, parsed. */
    uint8_t address;
    struct span from[MAX_FROM_NAMES];
    size_t from_count;
    struct layout arguments;
    int16_t registers[MAX_LISTED];
    size_t register_count;
};

/* The arguments of "%.*s", cut to a length that suits a message. */
#define QUOTED(span) (int)((span).length < 40 ? (span).length : 40), (span).start
/* The same for a name that the user is to type. */
#define WHOLE(span) (int)((span).length < 200 ? (span).length : 200), (span).start

bool read_fail(struct reader *reader, uint32_t line, const char *format, ...) LIKE_PRINTF(3);
/* Adds to the message of the failure, and is false too. */
bool read_fail_more(struct reader *reader, const char *format, ...) LIKE_PRINTF(2);
/* Keeps the first. */
void read_caveat(struct reader *reader, const char *format, ...) LIKE_PRINTF(2);

/* In 7-bit or 8-bit form. */
static inline bool is_encoder_address(const struct reader *reader, uint32_t address)
{
    if (reader->address != 0) {
        return address == reader->address || address == 2U * reader->address;
    }
    return address == 0x75 || address == 0x76 || address == 0xEA || address == 0xEC;
}

/* read_encoding.c: ASCII with '\n' line ends, and '?' for every other character. Free it. */
char *read_as_ascii(struct reader *reader, const uint8_t *bytes, size_t size);

/* read_words.c. The comparisons ignore case, and take their second argument in lower case. */
struct span span_of(const char *text);
struct span take_line(const char **text);
struct span take_word(struct span *rest); /* Empty when there are no more. */
/* Of a CSV row, without its spaces and quotes. */
struct span take_cell(struct span *rest, char separator);
struct span span_after(struct span span, size_t count);
bool span_is(struct span span, const char *word);
bool span_starts(struct span span, const char *word);
bool span_has(struct span span, const char *word);
/* Moves `rest` past the first `word` in it, if there is one. */
bool skip_past(struct span *rest, const char *word);
bool spans_equal(struct span one, struct span other); /* This one minds the case. */
bool spans_alike(struct span one, struct span other);
/* `words` has a space between each two. */
bool span_is_any(struct span span, const char *words);
bool span_has_any(struct span span, const char *words);

/* read_numbers.c */
bool span_to_number(struct span digits, uint32_t base, uint32_t *value);

enum literal {
    LITERAL_NUMBER,
    LITERAL_OCTAL, /* Such as 010, whose author may have meant 8, 10 or 16. */
    LITERAL_OTHER
};
enum literal span_to_literal(struct span word, uint32_t *value);
/* Also 8'h49, x"49", 16#49#, 49h, $49 and their like. `bits` is 0 unless the number states it. */
bool span_to_any_literal(struct span word, uint32_t *value, uint32_t *bits);
bool read_fail_literal(struct reader *reader, uint32_t line, struct span word);

/* read_lists.c. Gives `items` with room for one more, or NULL and leaves them as they are. */
void *with_room(struct reader *reader, void *items, size_t count, size_t item_size);

/* From names to numbers above 0, in constant time. Start it as {0}, and free its entries. */
struct name_index {
    struct name_entry *entries;
    size_t count;
    size_t capacity;
    bool ignores_case;
};
size_t find_name(const struct name_index *index, struct span name); /* 0 if it is absent. */
bool set_name(struct reader *reader, struct name_index *index, struct span name, size_t number);

/* read_guide.c */
bool read_guide(struct reader *reader, const struct register_file_guide *guide);
/* The count is 0 unless the names tell the register from the value. */
struct layout layout_from_names(const struct span *names, size_t count);
struct layout plain_layout(size_t count, size_t address, size_t value);
/* Adds "--arguments _,register,value" to the failure. */
bool offer_layout(struct reader *reader, struct layout layout);
void tally_pair(struct reader *reader, struct tally *tally, uint8_t first, uint8_t second);
size_t count_misfits(const struct tally *tally, size_t half);
size_t fewest_misfits(const struct tally *tally); /* In whichever order suits better. */
/* Fails if the order was a guess, and the other one suits the chip far better. */
bool check_order(struct reader *reader, uint32_t line, const struct tally *tally,
                 struct layout layout);
/* Writes the value that stands at `index` in a bare list. */
bool replay_listed(struct reader *reader, uint32_t line, size_t index, uint8_t value);
bool check_listed_count(struct reader *reader, uint32_t line, size_t count);

/* read_replay.c. Starting forgets an earlier attempt. */
void replay_start(struct reader *reader);
bool is_register(struct reader *reader, uint8_t address);
bool replay_write(struct reader *reader, uint32_t line, const uint8_t *bytes, size_t count);
/* Notes what the simulated chips have made of the latest write. */
bool count_write(struct reader *reader, uint32_t line, const uint8_t *bytes, size_t count);
bool read_fail_length(struct reader *reader, uint32_t line);
bool replay_masked(struct reader *reader, uint32_t line, uint8_t address, uint8_t mask,
                   uint8_t value);

/* read_written.c */
void note_device(struct reader *reader, uint32_t address); /* In 7-bit or 8-bit form. */
void note_written(struct reader *reader, const uint8_t *bytes, size_t count);

/* read_script.c: the bytes that chrontel_play() takes. */
bool is_script(const uint8_t *bytes, size_t size);
bool replay_script(struct reader *reader, uint32_t line, const uint8_t *bytes, size_t size);

/* The forms. Each `is_` function looks at one line. */
bool is_dump_row(struct span line);
bool is_dump_heading(struct span line);
bool is_chip_file_header(struct span line);
bool read_dump(struct reader *reader, const char *text);
bool is_shell_line(struct span line);
bool read_shell(struct reader *reader, char *text);
bool is_rom_word(struct span line);
bool read_rom(struct reader *reader, const char *text);
bool is_annotation(struct span line);
bool read_annotations(struct reader *reader, const char *text);
bool is_saleae_header(struct span line);
bool read_saleae(struct reader *reader, const char *text);
bool is_kernel_event(struct span line);
bool read_kernel_trace(struct reader *reader, const char *text);
bool is_pair_line(struct span line);
bool is_plain_list(const char *text); /* This one looks at them all. */
bool read_pairs(struct reader *reader, const char *text);
bool read_c(struct reader *reader, const char *text);

#endif
