/* SPDX-License-Identifier: MIT */
/* Real boards' registers, written out as C tables, decode to what their sources say. */
#include <criterion/criterion.h>
#include <string.h>

#include "decode/decoding.h"
#include "values.h"
#include "vectors/vectors.h"

/* Boards whose registers can't give their size. The first prefix that fits counts. */
static const struct exception {
    const char *prefix;
    uint16_t width; /* 0 if decode has to say that the registers don't hold it. */
    uint16_t height;
} exceptions[] = {
    /* The BIOS left a width of 768 in the panel's registers, with LVDS off. */
    {"dell-845g-bios-readback", 768, 768},
    /* The sources state no size. BT.656 implies one, and the other table leaves the reset values.
     */
    {"socle-bt656", 720, 480},
    {"socle-rgb", 320, 240},
    /* The CH7019 has no size registers, XGI does not write the CH7017's, and DVI needs none. */
    {"sis740-ch7019-lvds", 0, 0},
    {"sis650-ch7019-lvds", 0, 0},
    {"via-ch7019-lvds", 0, 0},
    {"xgi-ch7017-lvds", 0, 0},
    {"linux-ch7009-dvi", 0, 0},
    {"uboot-", 0, 0},
};

static struct request request;
static struct register_file file;
static struct decoding decoding;

static void append_rows(struct text *table, const struct vector_registers *registers)
{
    for (size_t i = 0; i < registers->count; i++) {
        append(table, "{0x%02X, 0x%02X},\n", registers->items[i].address,
               registers->items[i].value);
    }
}

static const struct picture *decode(const struct vector_board *board)
{
    struct text part = {0};
    struct text table = {0};
    struct register_file_error error;

    cr_assert_not_null(board);
    append(&part, "%u", board->part);
    request = (struct request){.chip = parse_chip(part.chars)};
    append(&table, "const uint8_t table[][2] = {\n");
    append_rows(&table, &board->exact);
    append_rows(&table, &board->other);
    append(&table, "};\n");
    cr_assert(register_file_parse((const uint8_t *)table.chars, table.length, request.chip, &file,
                                  &error),
              "%s: %s", board->name, error.message);
    cr_assert(decode_registers(&decoding, &request, &file));
    cr_expect_eq(decoding.picture_count, 1, "%s", board->name);
    return &decoding.pictures[0];
}

static struct exception size_of(const struct vector_board *board)
{
    for (size_t i = 0; i < LENGTH(exceptions); i++) {
        if (vector_name_starts(board, exceptions[i].prefix)) {
            return exceptions[i];
        }
    }
    return (struct exception){NULL, board->input.h.active, board->input.v.active};
}

/* Two of three composite DACs decode as a board that has both on its connector. */
static enum chrontel_output output_of(const struct picture *picture)
{
    return picture->mode.output == CHRONTEL_OUTPUT_CVBS && decoding.board.cvbs_dacs == 0x03
               ? CHRONTEL_OUTPUT_DUAL_CVBS
               : picture->mode.output;
}

/* The boards that their sources show to be at fault. The first prefix that fits counts. */
static const char *mistake_of(const struct vector_board *board)
{
    static const struct {
        const char *prefix;
        const char *words;
    } mistakes[] = {
        {"apf9328-320x240-pal-2008", "does not match the totals"},
        {"nufront-640x480-xga", "memory clock of 184.9"},
        {"nufront-800x600-xga", "memory clock of 208.0"},
        {"nufront-1024x600-xga", "memory clock of 184.9"},
        {"s3c-640x480-svga", "invalid input format"},
        {"via-ch7011-640x480-pal-mode13", "N is 11 and M is 13, where this mode needs 20 and 13"},
        {"via-ch7019-1024x768-pal-mode31", "N is 76 and M is 16, where this mode needs 75 and 16"},
        /* These hold a chip before it is switched on, or too few of its registers. */
        {"intel-readback", "panel not enabled"},
        {"reset-state", "powered down"},
        {"dell-845g-bios-readback", "powered down"},
        {"sis740-ch7019-lvds", "powered down"},
        {"sis650-ch7019-lvds", "powered down"},
        {"via-ch7019-lvds", "powered down"},
        {"xgi-ch7017-lvds", "powered down"},
    };

    for (size_t i = 0; i < LENGTH(mistakes); i++) {
        if (vector_name_starts(board, mistakes[i].prefix)) {
            return mistakes[i].words;
        }
    }
    return NULL;
}

static void check_findings(const struct vector_board *board)
{
    const char *const mistake = mistake_of(board);
    const char *const findings = decoding.findings.chars;
    const char *const found = strstr(findings, mistake != NULL ? mistake : "\n");

    cr_expect(mistake != NULL ? found != NULL && found < strchr(findings, '\n') : found == NULL,
              "%s:\n%s", board->name, findings);
}

static void check_board(const struct vector_board *board)
{
    const struct picture *const picture = decode(board);
    const struct chrontel_timing *const input = &picture->mode.input;
    const struct exception size = size_of(board);

    cr_expect_eq(picture->size_is_assumed, size.width == 0, "%s", board->name);
    cr_expect(size.width == 0 || (input->h.active == size.width && input->v.active == size.height),
              "%s: %ux%u", board->name, input->h.active, input->v.active);
    cr_expect_eq(picture->mode.standard, board->standard, "%s: %s", board->name,
                 chrontel_standard_name(picture->mode.standard));
    cr_expect_eq(output_of(picture), vector_live_output(board), "%s: %s", board->name,
                 chrontel_output_name(picture->mode.output));
    cr_expect(picture->status == CHRONTEL_OK && decoding.has_library_registers, "%s: %s",
              board->name, chrontel_cause_name(picture->report.cause));
    if (board->format != CHRONTEL_FORMAT_DEFAULT) {
        cr_expect_eq(decoding.board.format, board->format, "%s", board->name);
    }
    check_findings(board);
}

Test(decode_boards, ch7024_and_ch7026)
{
    for (size_t i = 0; i < vector_ch7024_board_count; i++) {
        check_board(&vector_ch7024_boards[i]);
    }
    for (size_t i = 0; i < vector_ch7026_board_count; i++) {
        check_board(&vector_ch7026_boards[i]);
    }
}

Test(decode_boards, ch7017_and_relatives)
{
    for (size_t i = 0; i < vector_ch7017_board_count; i++) {
        /* The library does not drive the CH7305. */
        if (vector_ch7017_boards[i].part != 7305) {
            check_board(&vector_ch7017_boards[i]);
        }
    }
}

/* VIA's and SiS's boards have a picture in colour with all of these. */
Test(decode_boards, what_a_working_board_gets_away_with_is_a_note)
{
    static const struct {
        const char *board;
        const char *words;
    } notes[] = {
        {"via-ch7019-640x480-pal-mode14", "DAC gain"},
        {"via-ch7019-800x600-ntsc-mode28", "vertical position"},
        {"via-ch7019-800x600-pal-mode25", "edges are lost"},
        {"sis-ch7019-640x480-ntsc-mode17", "FSCI is right only if the host sends 28.20"},
    };

    for (size_t i = 0; i < LENGTH(notes); i++) {
        decode(vector_find_board(notes[i].board));
        cr_expect_not_null(strstr(decoding.notes.chars, notes[i].words), "%s:\n%s", notes[i].board,
                           decoding.notes.chars);
    }
}
