/* SPDX-License-Identifier: MIT */
/* One table describes every option. Parsing, help, echoing and the search for a request that works
 * all read it. */
#ifndef CHRONTELCTL_OPTION_H
#define CHRONTELCTL_OPTION_H

#include "../request.h"
#include "choices.h"

enum option_group {
    GROUP_CHIP,
    GROUP_BUS,
    GROUP_SIM,
    GROUP_BOARD,
    GROUP_PANEL,
    GROUP_MODE,
    GROUP_CONTROLS,
    GROUP_PLAN,
    GROUP_DECODE,
    GROUP_DETECT,
    GROUP_GENERAL,
    GROUP_COUNT
};

struct option;

/* How a type of value is read and written. */
struct option_kind {
    /* Stores the value, or says on stderr what is wrong with it. */
    bool (*parse)(const struct option *option, const char *word, struct request *request);
    /* Appends the option with its value, unless its member is 0. Only for describes_picture(). */
    void (*echo)(const struct option *option, const struct request *request, struct text *text);
    /* Appends the member's value in C, likewise. */
    void (*echo_c)(const struct option *option, const struct request *request, struct text *text);
    /* Adds the names that it takes to a list, if it takes names. */
    void (*list)(const struct option *option, struct text *list);
};

struct option {
    const char *name;
    const char *value_name; /* NULL for a flag. */
    const char *help;
    enum option_group group;
    const struct option_kind *kind;
    const char *member; /* Its path in struct request: "board.panel.links". */
    size_t offset;
    size_t size;
    enum chrontel_cause cause; /* The refusal that is about it. */
    const struct choices *choices;
    int32_t minimum;
    int32_t maximum;
};

/* Options are applied in this order, whatever their order on the command line. */
extern const struct option options[];
extern const size_t option_count;

extern const struct option_kind flag_kind, integer_kind, hex_kind, choice_kind, choice_set_kind,
    string_kind, word_list_kind, scale_kind, custom_kind, chip_kind, address_kind, crystal_kind,
    format_kind, modeline_kind, size_kind, pixel_clock_kind, picture_size_kind, override_kind,
    loads_kind, source_kind, dividers_kind, porch_kind, out_mode_kind;

/* The option's member. */
void *member_of(const struct option *option, struct request *request);
const void *const_member_of(const struct option *option, const struct request *request);

/* The same for a member that is an integer, an enum or a bool. */
int32_t load_number(const struct option *option, const struct request *request);
void store_number(const struct option *option, struct request *request, int32_t value);

/* Each says that `word` is not what the option takes, and gives false. */
bool reject_value(const struct option *option, const char *word, const char *expected);
bool reject_name(const struct option *option, const char *word);

/* Appends " --name ", for the value to follow. */
void append_option_name(const struct option *option, struct text *text);

/* Whether it sets the board, the mode, or what the mode is made from. */
bool describes_picture(const struct option *option);
bool is_one_choice(const struct option *option);

/* Splits "a,b" into names, and finds each. Gives their count; 0 after an error on stderr. */
size_t parse_choice_list(const struct choices *choices, const char *word, uint32_t *values,
                         size_t capacity);

#endif
