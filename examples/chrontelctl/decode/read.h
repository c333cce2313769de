/* SPDX-License-Identifier: MIT */
/* What the readers of each form share. A function that returns false has set the error. */
#ifndef CHRONTELCTL_READ_H
#define CHRONTELCTL_READ_H

#include "../print.h"
#include "register_file.h"

struct reader {
    struct chrontel_chip_info chip;
    struct register_file *file;
    struct register_file_error *error;
    struct chrontel_sim sims[REGISTER_FILE_SIMS];
};

/* A piece of the text. */
struct span {
    const char *start;
    size_t length;
};

/* The arguments of "%.*s", cut to a length that suits a message. */
#define QUOTED(span) (int)((span).length < 40 ? (span).length : 40), (span).start

bool read_fail(struct reader *reader, uint32_t line, const char *format, ...) LIKE_PRINTF(3);

/* In 7-bit or 8-bit form. */
static inline bool is_encoder_address(uint32_t address)
{
    return address == 0x75 || address == 0x76 || address == 0xEA || address == 0xEC;
}

/* read_encoding.c: ASCII with '\n' line ends, and '?' for every other character. Free it. */
char *read_as_ascii(struct reader *reader, const uint8_t *bytes, size_t size);

/* read_words.c. The comparisons ignore case, and take their second argument in lower case. */
struct span take_line(const char **text);
struct span take_word(struct span *rest); /* Empty when there are no more. */
struct span span_after(struct span span, size_t count);
bool span_is(struct span span, const char *word);
bool span_starts(struct span span, const char *word);
bool span_has(struct span span, const char *word);
bool spans_equal(struct span one, struct span other);
/* `words` has a space between each two. */
bool span_is_any(struct span span, const char *words);
bool span_has_any(struct span span, const char *words);
bool span_to_number(struct span digits, uint32_t base, uint32_t *value);

enum literal {
    LITERAL_NUMBER,
    LITERAL_OCTAL, /* Such as 010, whose author may have meant 8, 10 or 16. */
    LITERAL_OTHER
};
enum literal span_to_literal(struct span word, uint32_t *value);
bool read_fail_literal(struct reader *reader, uint32_t line, struct span word);

/* read_replay.c */
void replay_start(struct reader *reader);
bool replay_write(struct reader *reader, uint32_t line, const uint8_t *bytes, size_t count);
bool replay_masked(struct reader *reader, uint32_t line, uint8_t address, uint8_t mask,
                   uint8_t value);

/* The forms. Each `is_` function looks at one line. */
bool is_dump_row(struct span line);
bool read_dump(struct reader *reader, const char *text);
bool is_shell_line(struct span line);
bool read_shell(struct reader *reader, char *text);
bool is_rom_word(struct span line);
bool read_rom(struct reader *reader, const char *text);
bool read_c(struct reader *reader, const char *text);

#endif
