/* SPDX-License-Identifier: MIT */
/* Lists that grow with the file, and an index of names, so that time stays linear in its size. */
#include <ctype.h>
#include <stdlib.h>

#include "read.h"

#define FIRST_CAPACITY 16U

struct name_entry {
    struct span name;
    size_t number;
};

/* A list's capacity is the power of two that its count has reached. */
void *with_room(struct reader *reader, void *items, size_t count, size_t item_size)
{
    if (items != NULL && (count < FIRST_CAPACITY || (count & (count - 1)) != 0)) {
        return items;
    }

    void *const larger =
        realloc(items, (count < FIRST_CAPACITY ? FIRST_CAPACITY : 2 * count) * item_size);

    if (larger == NULL) {
        read_fail(reader, 0, "out of memory");
    }
    return larger;
}

/* The name's entry, or the free one that it would take. */
static struct name_entry *entry_of(const struct name_index *index, struct span name)
{
    uint32_t hash = 2166136261U; /* FNV-1a */

    for (size_t i = 0; i < name.length; i++) {
        const int letter = (unsigned char)name.start[i];

        hash = (hash ^ (uint32_t)(index->ignores_case ? tolower(letter) : letter)) * 16777619U;
    }
    for (hash ^= hash >> 16;; hash++) {
        struct name_entry *const entry = &index->entries[hash & (index->capacity - 1)];

        if (entry->name.start == NULL ||
            (index->ignores_case ? spans_alike : spans_equal)(entry->name, name)) {
            return entry;
        }
    }
}

size_t find_name(const struct name_index *index, struct span name)
{
    return index->capacity > 0 ? entry_of(index, name)->number : 0;
}

static bool enlarge(struct reader *reader, struct name_index *index)
{
    struct name_index larger = *index;

    larger.capacity = index->capacity > 0 ? 2 * index->capacity : FIRST_CAPACITY;
    larger.entries = calloc(larger.capacity, sizeof *larger.entries);
    if (larger.entries == NULL) {
        return read_fail(reader, 0, "out of memory");
    }
    for (size_t i = 0; i < index->capacity; i++) {
        if (index->entries[i].name.start != NULL) {
            *entry_of(&larger, index->entries[i].name) = index->entries[i];
        }
    }
    free(index->entries);
    *index = larger;
    return true;
}

bool set_name(struct reader *reader, struct name_index *index, struct span name, size_t number)
{
    if (2 * index->count >= index->capacity && !enlarge(reader, index)) {
        return false;
    }

    struct name_entry *const entry = entry_of(index, name);

    index->count += entry->name.start == NULL ? 1 : 0;
    *entry = (struct name_entry){name, number};
    return true;
}
