/* SPDX-License-Identifier: MIT */
#include "spelling.h"

#include <ctype.h>
#include <string.h>

#include "../values.h"

#define MAX_NAME       40
#define MOST_SUGGESTED 4U

/* Each row is a name, and then its synonyms with a space between. */
static const char *const value_synonyms[][2] = {
    {"cvbs", "composite rca"},
    {"svideo", "yc y/c svhs"},
    {"cvbs+svideo", "svideo+cvbs composite+svideo svideo+composite"},
    {"dual-cvbs", "dual-composite"},
    {"triple-cvbs", "triple-composite"},
    {"scart", "rgb-scart scart-rgb"},
    {"ypbpr", "component yuv ycbcr yprpb"},
    {"ypbpr+cvbs", "cvbs+ypbpr component+composite composite+component"},
    {"vga-bypass", "bypass rgb-bypass"},
    {"lvds", "panel"},
    {"dvi", "dvi-d"},
    {"dvi+vga", "vga+dvi dvi-i"},
    {"ntsc", "ntsc-m"},
    {"ntsc-443", "ntsc-4.43"},
    {"pal", "pal-b pal-d pal-g pal-h pal-i pal-bg pal-b/g pal-bdghi"},
    {"720p60", "720p"},
    {"720p59.94", "720p59,94"},
    {"1080i60", "1080i"},
    {"1080i59.94", "1080i59,94"},
    {"rgb888", "rgb24"},
    {"rgb666", "rgb18"},
    {"rgb565", "rgb16"},
    {"rgb555", "rgb15"},
    {"ycbcr422", "yuv422 ycrcb422 yuv4:2:2 ycbcr4:2:2"},
    {"ycbcr422-10bit", "yuv422-10bit ycrcb422-10bit"},
    {"ycbcr444", "yuv444 ycrcb444 yuv4:4:4 ycbcr4:4:4"},
    {"bt656", "bt.656 itu656 ccir656"},
    {"crystal", "xtal"},
    {"colour-bars", "color-bars bars"},
    {"blanked", "blank"},
    {"positive", "+ high"},
    {"negative", "- low"},
    {"4:3", "4/3 4x3"},
    {"16:9", "16/9 16x9 wide"},
};

static const char *const option_synonyms[][2] = {
    {"addr", "address"},          {"xtal", "crystal"},         {"pclk", "pixel-clock"},
    {"h-front-porch", "hfp"},     {"h-sync", "hsync-len"},     {"h-back-porch", "hbp"},
    {"v-front-porch", "vfp"},     {"v-sync", "vsync-len"},     {"v-back-porch", "vbp"},
    {"aspect", "screen display"}, {"mode", "size resolution"}, {"rotate", "rotation"},
};

static bool is_in_table(const char *const (*table)[2], size_t count, const char *word,
                        const char *name)
{
    for (size_t row = 0; row < count && *word != '\0'; row++) {
        const char *rest = strcmp(table[row][0], name) == 0 ? table[row][1] : "";

        for (; *rest != '\0'; rest += strspn(rest, " ")) {
            char synonym[MAX_NAME] = "";

            rest += strlen(strncat(synonym, rest, strcspn(rest, " ")));
            if (same_name(word, synonym)) {
                return true;
            }
        }
    }
    return false;
}

bool is_synonym(const char *word, const char *name)
{
    return is_in_table(value_synonyms, LENGTH(value_synonyms), word, name);
}

bool is_option_synonym(const char *word, const char *name)
{
    return is_in_table(option_synonyms, LENGTH(option_synonyms), word, name);
}

/* In lower case, without the characters that same_name() ignores. */
static void simplify(const char *word, size_t length, char plain[MAX_NAME])
{
    size_t kept = 0;

    for (size_t index = 0; index < length && kept + 1 < MAX_NAME; index++) {
        if (word[index] != '-' && word[index] != '_') {
            plain[kept++] = (char)tolower((unsigned char)word[index]);
        }
    }
    plain[kept] = '\0';
}

static size_t smaller(size_t one, size_t other)
{
    return one < other ? one : other;
}

/* The letters to add, drop, change or exchange with a neighbour to make one word the other. */
static size_t edits_between(const char *one, const char *other)
{
    const size_t rows = strlen(one);
    const size_t columns = strlen(other);
    size_t edits[MAX_NAME][MAX_NAME];

    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            edits[i][j] = i == 0 || j == 0
                              ? i + j
                              : smaller(smaller(edits[i - 1][j], edits[i][j - 1]) + 1,
                                        edits[i - 1][j - 1] + (one[i - 1] != other[j - 1]));
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
                edits[i][j] = smaller(edits[i][j], edits[i - 2][j - 2] + 1);
            }
        }
    }
    return edits[rows][columns];
}

/* A name that holds the word, or is held by it, is as near as one with a slip. */
static size_t distance_between(const char *word, const char *name)
{
    const size_t edits = edits_between(word, name);
    const bool overlaps = smaller(strlen(word), strlen(name)) >= 3 &&
                          (strstr(name, word) != NULL || strstr(word, name) != NULL);

    if (overlaps) {
        return smaller(edits, 1);
    }
    return edits <= (strlen(word) + 2) / 3 ? edits : SIZE_MAX;
}

/* To a name or to any of its synonyms. */
static size_t distance_to(const char *plain_word, const char *name, size_t length)
{
    char plain[MAX_NAME];

    simplify(name, length, plain);

    size_t distance = distance_between(plain_word, plain);

    for (size_t row = 0; row < LENGTH(value_synonyms); row++) {
        const char *rest = value_synonyms[row][1];

        if (strlen(value_synonyms[row][0]) != length ||
            strncmp(value_synonyms[row][0], name, length) != 0) {
            continue;
        }
        for (; *rest != '\0'; rest += strspn(rest, " ")) {
            simplify(rest, strcspn(rest, " "), plain);
            rest += strcspn(rest, " ");
            if (strlen(plain) > 3 && edits_between(plain_word, plain) == 1) {
                distance = smaller(distance, 1);
            }
        }
    }
    return distance;
}

void hint_at_spelling(const char *word, const char *names)
{
    struct text nearest = {0};
    size_t least = SIZE_MAX - 1;
    size_t count = 0;
    char plain_word[MAX_NAME];

    simplify(word, strlen(word), plain_word);
    while (*names != '\0') {
        const size_t length = strcspn(names, ",");
        const size_t distance = distance_to(plain_word, names, length);

        if (distance < least) {
            least = distance;
            nearest.length = count = 0;
        }
        if (distance == least && count++ < MOST_SUGGESTED) {
            append(&nearest, "%s%.*s", count > 1 ? " or " : "", (int)length, names);
        }
        names += length + strspn(names + length, ", ");
    }
    if (count != 0) {
        print_hint("did you mean %s?", nearest.chars);
    }
}
