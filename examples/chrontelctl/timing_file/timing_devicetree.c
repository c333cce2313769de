/* SPDX-License-Identifier: MIT */
#include "timing_devicetree.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../values.h"

#define MAX_DEPTH 64
#define BLANKS    " \n"

/* Those up to VSYNC_LEN are required, and each makes its node a timing. */
enum property {
    HACTIVE,
    HFRONT_PORCH,
    HSYNC_LEN,
    HBACK_PORCH,
    VACTIVE,
    VFRONT_PORCH,
    VBACK_PORCH,
    VSYNC_LEN,
    CLOCK_FREQUENCY,
    HSYNC_ACTIVE,
    VSYNC_ACTIVE,
    DE_ACTIVE,
    WIDTH, /* Zephyr has the size in the controller's node. */
    HEIGHT,
    PHANDLE,
    INTERLACED, /* From here on, to be there is to be true. */
    DOUBLESCAN,
    DOUBLECLK,
    PROPERTY_COUNT
};

#define REQUIRED (2 * BIT(VSYNC_LEN) - 1)

static const char *const property_names[PROPERTY_COUNT] = {
    "hactive",      "hfront-porch", "hsync-len", "hback-porch",     "vactive",
    "vfront-porch", "vback-porch",  "vsync-len", "clock-frequency", "hsync-active",
    "vsync-active", "de-active",    "width",     "height",          "phandle",
    "interlaced",   "doublescan",   "doubleclk",
};

struct node {
    struct file_timing entry;
    uint32_t values[PROPERTY_COUNT];
    uint32_t present;
};

struct tree {
    struct node open[MAX_DEPTH]; /* The first holds properties that were copied without a node. */
    size_t depth;
    size_t levels_too_deep;
    struct node timings[MAX_FILE_TIMINGS];
    size_t timing_count;
    char natives[MAX_FILE_TIMINGS][TIMING_NAME_SIZE]; /* What each native-mode points to. */
    size_t native_count;
    bool overflowed;
};

static char *blank(char *start, const char *end)
{
    for (; start < end; start++) {
        *start = *start == '\n' ? '\n' : ' ';
    }
    return start;
}

/* Comments, strings and the lines that start with '#' have no part in a timing. */
static void blank_the_rest(char *text)
{
    bool at_line_start = true;

    while (*text != '\0') {
        const char *end = NULL;

        if (text[0] == '/' && text[1] == '*') {
            end = strstr(text + 2, "*/");
            end = end != NULL ? end + 2 : text + strlen(text);
        } else if ((text[0] == '/' && text[1] == '/') ||
                   (*text == '#' && at_line_start && text[strcspn(text, ";\n")] != ';')) {
            end = text + strcspn(text, "\n");
        } else if (*text == '"') {
            end = text + 1 + strcspn(text + 1, "\"\n");
            end += *end == '"';
        } else {
            at_line_start = *text == '\n' || (at_line_start && *text == ' ');
            text++;
            continue;
        }
        text = blank(text, end);
    }
}

/* Ends the text after its last word, and gives that. */
static char *last_word(char *text)
{
    char *end = text + strlen(text);

    while (end > text && strchr(BLANKS, end[-1]) != NULL) {
        *--end = '\0';
    }
    while (end > text && strchr(BLANKS ":", end[-1]) == NULL) {
        end--;
    }
    return end;
}

/* One cell, or the typical one of a least, a typical and a greatest. */
static bool parse_cells(const char *text, uint32_t *value)
{
    uint32_t cells[3];
    size_t count = 0;

    for (text += strspn(text, BLANKS "<("); *text != '\0'; text += strspn(text, BLANKS "<>(),")) {
        char *end = NULL;

        if (count == LENGTH(cells) || !isdigit((unsigned char)*text)) {
            return false;
        }

        const unsigned long long cell = strtoull(text, &end, 0);

        text = end + strspn(end, "ul");
        if (cell >= UINT32_MAX || *text == '\0' || strchr(BLANKS ">)", *text) == NULL) {
            return false;
        }
        cells[count++] = (uint32_t)cell;
    }
    if (count % 2 == 1) {
        *value = cells[count / 2];
    }
    return count % 2 == 1;
}

/* It points by label, by path or by phandle. barebox's has no value, and marks its own node. */
static void take_native_mode(struct tree *tree, char *value)
{
    if (value == NULL) {
        tree->open[tree->depth].entry.is_preferred = true;
    } else if (tree->native_count == LENGTH(tree->natives)) {
        tree->overflowed = true;
    } else {
        const char *const slash = strrchr(value, '/');
        char *const target =
            slash != NULL ? value + (slash - value) + 1 : value + strspn(value, BLANKS "<&");

        target[strcspn(target, BLANKS ">")] = '\0';
        snprintf(tree->natives[tree->native_count++], TIMING_NAME_SIZE, "%s", target);
    }
}

static void take_property(struct tree *tree, char *statement, uint32_t line)
{
    struct node *const node = &tree->open[tree->depth];
    char *value = strchr(statement, '=');
    uint32_t property = 0;

    if (value != NULL) {
        *value++ = '\0';
    }

    const char *const name = last_word(statement);

    if (strcmp(name, "native-mode") == 0) {
        take_native_mode(tree, value);
    }
    while (property < PROPERTY_COUNT && strcmp(name, property_names[property]) != 0) {
        property++;
    }
    if (property == PROPERTY_COUNT) {
        return;
    }
    if ((node->present & BIT(property)) != 0) {
        note_problem(&node->entry, line, "a second %s in one node; remove one", name);
    }
    node->entry.line = node->entry.line != 0 ? node->entry.line : line;
    node->present |= BIT(property);
    if (property >= INTERLACED && value != NULL && strpbrk(value, "123456789") == NULL) {
        note_problem(&node->entry, line,
                     "Linux takes %s for true whatever its value; remove the value, or the line",
                     name);
    } else if (property >= INTERLACED) {
        node->values[property] = strstr(statement, "/delete-property/") == NULL;
    } else if (value == NULL || !parse_cells(value, &node->values[property])) {
        note_problem(&node->entry, line,
                     "%s has to be <number> or <min typ max>; for macros and sums, give what "
                     "'dtc -O dts' makes of the file",
                     name);
    } else if (property != CLOCK_FREQUENCY && property != PHANDLE &&
               node->values[property] > UINT16_MAX) {
        note_problem(&node->entry, line, "%s is over 65535", name);
    }
}

static void open_node(struct tree *tree, char *heading, uint32_t line)
{
    if (tree->depth + 1 == MAX_DEPTH) {
        tree->levels_too_deep++;
        tree->overflowed = true;
        return;
    }

    const struct node *const parent = &tree->open[tree->depth];
    struct node *const node = &tree->open[++tree->depth];
    char *const colon = strrchr(heading, ':');

    *node = (struct node){.entry.line = line};
    node->values[WIDTH] = parent->values[WIDTH];
    node->values[HEIGHT] = parent->values[HEIGHT];
    snprintf(node->entry.name, TIMING_NAME_SIZE, "%s", last_word(heading));
    if (colon != NULL) {
        *colon = '\0';
        snprintf(node->entry.label, TIMING_NAME_SIZE, "%s", last_word(heading));
    }
}

/* "&label { ... }" amends the timing that has this label. */
static bool amend_timing(struct tree *tree, const struct node *node)
{
    struct node *timing = tree->timings;

    while (timing < tree->timings + tree->timing_count &&
           strcmp(timing->entry.label, node->entry.name + 1) != 0) {
        timing++;
    }
    if (timing == tree->timings + tree->timing_count) {
        return false;
    }
    for (uint32_t property = 0; property < PROPERTY_COUNT; property++) {
        if ((node->present & BIT(property)) != 0) {
            timing->values[property] = node->values[property];
        }
    }
    timing->present |= node->present;
    if (node->entry.problem[0] != '\0') {
        note_problem(&timing->entry, node->entry.problem_line, "%s", node->entry.problem);
    }
    return true;
}

static void close_node(struct tree *tree)
{
    struct node *const node = &tree->open[tree->depth];

    if (tree->levels_too_deep != 0) {
        tree->levels_too_deep--;
        return;
    }
    if (node->present != 0 && !(node->entry.name[0] == '&' && amend_timing(tree, node)) &&
        (node->present & REQUIRED) != 0) {
        tree->overflowed |= tree->timing_count == LENGTH(tree->timings);
        if (!tree->overflowed) {
            tree->timings[tree->timing_count++] = *node;
        }
    }
    *node = (struct node){0};
    tree->depth -= tree->depth != 0;
}

static void read_statements(struct tree *tree, char *text)
{
    uint32_t line = 1;

    while (*text != '\0') {
        char *const statement = text;

        for (; *text != '\0' && strchr("{};", *text) == NULL; text++) {
            line += *text == '\n';
        }

        const char end = *text;

        if (end != '\0') {
            *text++ = '\0';
        }
        if (end == '{') {
            open_node(tree, statement, line);
        } else if (end == ';') {
            take_property(tree, statement, line);
        } else if (strchr(statement, '=') != NULL) {
            note_problem(&tree->open[tree->depth].entry, line, "a property lacks its ';'");
        }
        if (end == '}') {
            close_node(tree);
        }
    }
    while (tree->depth != 0) {
        note_problem(&tree->open[tree->depth].entry, line,
                     "the node has no end; is the file cut short?");
        close_node(tree);
    }
    close_node(tree);
}

static bool is_native(const struct tree *tree, const struct node *node)
{
    for (size_t index = 0; index < tree->native_count; index++) {
        const char *const target = tree->natives[index];
        int32_t phandle = 0;

        if (parse_integer(target, 1, INT32_MAX, &phandle)
                ? (uint32_t)phandle == node->values[PHANDLE]
                : *target != '\0' &&
                      strcmp(target, node->entry.label[0] != '\0' ? node->entry.label
                                                                  : node->entry.name) == 0) {
            return true;
        }
    }
    return node->entry.is_preferred;
}

static void check_node(struct node *node)
{
    uint32_t *const values = node->values;

    if ((node->present & (BIT(HACTIVE) | BIT(VACTIVE))) == 0 && values[WIDTH] != 0) {
        values[HACTIVE] = values[WIDTH];
        values[VACTIVE] = values[HEIGHT];
        node->present |= BIT(HACTIVE) | BIT(VACTIVE);
    }
    for (uint32_t property = 0; property <= VSYNC_LEN; property++) {
        if ((node->present & BIT(property)) == 0) {
            note_problem(&node->entry, node->entry.line, "this timing has no %s",
                         property_names[property]);
        }
    }
    if (values[DOUBLESCAN] != 0) {
        note_problem(&node->entry, node->entry.line, "%s", doublescan_problem);
    }
    if (values[DOUBLECLK] != 0) {
        note_problem(&node->entry, node->entry.line,
                     "hosts differ on what doubleclk means; give the timing in pixels without it, "
                     "and --clock-multiple 2 for two clocks a pixel");
    }
}

static void add_node(const struct tree *tree, struct node *node, struct timing_list *list)
{
    const uint32_t *const values = node->values;

    check_node(node);
    node->entry.is_preferred = is_native(tree, node);
    node->entry.de_active_low = (node->present & BIT(DE_ACTIVE)) != 0 && values[DE_ACTIVE] == 0;
    node->entry.timing = (struct chrontel_timing){
        .pixel_clock_hz = values[CLOCK_FREQUENCY],
        .h = {(uint16_t)values[HACTIVE], (uint16_t)values[HFRONT_PORCH],
              (uint16_t)values[HSYNC_LEN], (uint16_t)values[HBACK_PORCH]},
        .v = {(uint16_t)values[VACTIVE], (uint16_t)values[VFRONT_PORCH],
              (uint16_t)values[VSYNC_LEN], (uint16_t)values[VBACK_PORCH]},
        .hsync_positive = values[HSYNC_ACTIVE] != 0,
        .vsync_positive = values[VSYNC_ACTIVE] != 0,
        .interlaced = values[INTERLACED] != 0,
    };
    add_timing(list, &node->entry);
}

bool read_devicetree_timings(char *text, struct timing_list *list)
{
    struct tree *const tree = calloc(1, sizeof *tree);

    if (tree == NULL) {
        return false;
    }
    blank_the_rest(text);
    read_statements(tree, text);
    for (size_t index = 0; index < tree->timing_count; index++) {
        add_node(tree, &tree->timings[index], list);
    }
    list->overflowed |= tree->overflowed;
    free(tree);
    return true;
}
