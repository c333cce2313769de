/* SPDX-License-Identifier: MIT */
#include "../echo.h"

#include <string.h>

#include "option.h"

void append_request(struct text *text, const struct request *request)
{
    append(text, "--chip ch%u", info_of(request->chip).part);
    for (size_t index = 0; index < option_count; index++) {
        if (describes_picture(&options[index])) {
            options[index].kind->echo(&options[index], request, text);
        }
    }
}

void append_options(struct text *text, const struct chrontel_chip *chip,
                    const struct chrontel_board *board, const struct chrontel_mode *mode)
{
    append_request(text, &(struct request){.chip = chip, .board = *board, .mode = *mode});
}

/* `name` is that of a member of the request, and of its type. */
static void print_initialiser(const char *name, const struct request *request)
{
    const size_t length = strlen(name);
    bool empty = true;

    print("static const struct chrontel_%s %s = {", name, name);
    for (const struct option *option = options; option < options + option_count; option++) {
        struct text value = {0};

        if (strncmp(option->member, name, length) == 0 && option->kind->echo_c != NULL) {
            option->kind->echo_c(option, request, &value);
        }
        if (value.length != 0) {
            print("\n    %s = %s,", option->member + length, value.chars);
            empty = false;
        }
    }
    print("%s};\n", empty ? "0" : "\n");
}

void print_initialisers(const struct chrontel_board *board, const struct chrontel_mode *mode)
{
    const struct request request = {.board = *board, .mode = *mode};

    if (board->override_count != 0) {
        print("static const struct chrontel_override overrides[] = {\n");
        for (size_t index = 0; index < board->override_count; index++) {
            const struct chrontel_override *const entry = &board->overrides[index];

            print("    {.page = %u, .address = 0x%02x, .mask = 0x%02x, .value = 0x%02x},\n",
                  entry->page, entry->address, entry->mask, entry->value);
        }
        print("};\n");
    }
    print_initialiser("board", &request);
    print_initialiser("mode", &request);
}
