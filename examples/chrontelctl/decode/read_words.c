/* SPDX-License-Identifier: MIT */
/* Lines, words and cells. */
#include <ctype.h>
#include <string.h>

#include "read.h"

struct span take_line(const char **text)
{
    const struct span line = {*text, strcspn(*text, "\n")};

    *text += line.length + (line.start[line.length] == '\n' ? 1 : 0);
    return line;
}

struct span span_after(struct span span, size_t count)
{
    const size_t skipped = count < span.length ? count : span.length;

    return (struct span){span.start + skipped, span.length - skipped};
}

struct span take_word(struct span *rest)
{
    while (rest->length > 0 && rest->start[0] == ' ') {
        *rest = span_after(*rest, 1);
    }

    struct span word = {rest->start, 0};

    while (word.length < rest->length && word.start[word.length] != ' ') {
        word.length++;
    }
    *rest = span_after(*rest, word.length);
    return word;
}

static struct span trimmed(struct span span)
{
    while (span.length > 0 && span.start[0] == ' ') {
        span = span_after(span, 1);
    }
    while (span.length > 0 && span.start[span.length - 1] == ' ') {
        span.length--;
    }
    return span;
}

struct span take_cell(struct span *rest, char separator)
{
    const struct span text = trimmed(*rest);
    const char *const closing = text.length > 1 && text.start[0] == '"'
                                    ? memchr(text.start + 1, '"', text.length - 1)
                                    : NULL;
    size_t length = closing != NULL ? (size_t)(closing - text.start) : 0;

    while (length < text.length && text.start[length] != separator) {
        length++;
    }
    *rest = span_after(text, length + 1);
    return trimmed(closing != NULL
                       ? (struct span){text.start + 1, (size_t)(closing - text.start) - 1}
                       : (struct span){text.start, length});
}

struct span span_of(const char *text)
{
    return (struct span){text, strlen(text)};
}

static bool starts_with(struct span span, struct span word)
{
    size_t same = 0;

    while (same < word.length && same < span.length &&
           tolower((unsigned char)span.start[same]) == word.start[same]) {
        same++;
    }
    return same == word.length;
}

static bool is_word(struct span span, struct span word)
{
    return span.length == word.length && starts_with(span, word);
}

static bool has_word(struct span span, struct span word)
{
    while (span.length > word.length && !starts_with(span, word)) {
        span = span_after(span, 1);
    }
    return starts_with(span, word);
}

bool span_is(struct span span, const char *word)
{
    return is_word(span, span_of(word));
}

bool span_starts(struct span span, const char *word)
{
    return starts_with(span, span_of(word));
}

bool span_has(struct span span, const char *word)
{
    return has_word(span, span_of(word));
}

bool spans_equal(struct span one, struct span other)
{
    return one.length == other.length && memcmp(one.start, other.start, one.length) == 0;
}

bool spans_alike(struct span one, struct span other)
{
    size_t same = 0;

    while (same < one.length && same < other.length &&
           tolower((unsigned char)one.start[same]) == tolower((unsigned char)other.start[same])) {
        same++;
    }
    return same == one.length && same == other.length;
}

bool skip_past(struct span *rest, const char *word)
{
    const struct span wanted = span_of(word);

    for (struct span here = *rest; here.length >= wanted.length; here = span_after(here, 1)) {
        if (starts_with(here, wanted)) {
            *rest = span_after(here, wanted.length);
            return true;
        }
    }
    return false;
}

static bool matches_any(struct span span, const char *words,
                        bool (*matches)(struct span span, struct span word))
{
    for (struct span rest = span_of(words); rest.length > 0;) {
        if (matches(span, take_word(&rest))) {
            return true;
        }
    }
    return false;
}

bool span_is_any(struct span span, const char *words)
{
    return matches_any(span, words, is_word);
}

bool span_has_any(struct span span, const char *words)
{
    return matches_any(span, words, has_word);
}
