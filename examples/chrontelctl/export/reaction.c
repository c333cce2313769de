/* SPDX-License-Identifier: MIT */
#include "reaction.h"

#define MAX_WRITES_BACK 32

/* What follows one answer. */
struct course {
    uint64_t whole;
    uint64_t shape; /* Without the lengths of the waits, and without the writes below. */
    uint64_t wait_us;
    size_t write_count;
    uint8_t writes[MAX_WRITES_BACK]; /* To the register that was read, until it is read again. */
    struct event first;
};

uint64_t hash_event(uint64_t hash, const struct event *event)
{
    hash ^= (uint64_t)(event->kind + 1U) << 40 | (uint64_t)event->address << 32 | event->value;
    hash *= UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 29;
}

static struct course follow(const struct question *question, uint8_t answer)
{
    struct answers *const answers = question->earlier;
    struct trace trace;
    bool read_again = false;

    answers->values[answers->count++] = answer;
    replay(question->start_up, question->stand_in, answers, &trace);
    answers->count--;

    struct course course = {.first = trace.events[0]};

    for (size_t index = 0; index < trace.count; index++) {
        struct event event = trace.events[index];
        const bool same_register = event.address == question->address;

        course.whole = hash_event(course.whole, &event);
        read_again |= event.kind == EVENT_READ && same_register;
        if (event.kind == EVENT_WAIT) {
            course.wait_us += event.value;
            event.value = 0;
        }
        if (event.kind == EVENT_WRITE && same_register && !read_again &&
            course.write_count < MAX_WRITES_BACK) {
            course.writes[course.write_count++] = (uint8_t)event.value;
        } else {
            course.shape = hash_event(course.shape, &event);
        }
    }
    return course;
}

uint64_t course_after(const struct question *question, uint8_t answer)
{
    return follow(question, answer).whole;
}

/* Whether a course has the writes of the fullest one, with its own kept bits, leaving out only
 * those that would change nothing. */
static bool writes_alike(const struct course *course, uint8_t answer, const struct course *fullest,
                         const uint8_t *kept)
{
    uint8_t held = answer;
    size_t seen = 0;

    for (size_t index = 0; index < fullest->write_count; index++) {
        const uint8_t wanted =
            (uint8_t)((answer & kept[index]) | (fullest->writes[index] & ~kept[index]));

        if (seen < course->write_count && course->writes[seen] == wanted) {
            seen++;
        } else if (wanted != held) {
            return false;
        }
        held = wanted;
    }
    return seen == course->write_count && course->shape == fullest->shape;
}

/* Of the answers that bring out every write, the pair that differs in the kept bits and is followed
 * by the longest wait. */
static bool choose_samples(const struct course *courses, size_t write_count, uint8_t kept,
                           uint8_t samples[2])
{
    const struct course *best = NULL;

    for (size_t one = 0; one < BYTE_VALUES; one++) {
        const size_t other = one ^ kept;

        if (courses[one].write_count == write_count && courses[other].write_count == write_count &&
            courses[one].shape == courses[other].shape && courses[one].shape == courses[0].shape &&
            (best == NULL || courses[one].wait_us > best->wait_us)) {
            best = &courses[one];
            samples[0] = (uint8_t)one;
            samples[1] = (uint8_t)other;
        }
    }
    return best != NULL;
}

static bool only_keeps(const struct course *courses, struct reaction *reaction)
{
    const struct course *const end = courses + DEAD_BUS;
    const struct course *fullest = courses;
    uint8_t kept[MAX_WRITES_BACK] = {0};
    uint8_t all_kept = 0;

    for (const struct course *course = courses; course < end; course++) {
        fullest = course->write_count > fullest->write_count ? course : fullest;
    }
    for (const struct course *course = courses; course < end; course++) {
        for (size_t index = 0;
             course->write_count == fullest->write_count && index < course->write_count; index++) {
            kept[index] |= course->writes[index] ^ fullest->writes[index];
            all_kept |= kept[index];
        }
    }
    for (uint8_t answer = 0; answer < DEAD_BUS; answer++) {
        if (!writes_alike(&courses[answer], answer, fullest, kept)) {
            return false;
        }
    }
    reaction->kind = REACTION_KEEPS;
    return choose_samples(courses, fullest->write_count, all_kept, reaction->samples);
}

static size_t count_alike(const struct course *courses, uint8_t answer, struct value_case among)
{
    size_t count = 0;

    for (uint8_t other = 0; other < DEAD_BUS; other++) {
        count +=
            (other & among.mask) == among.value && courses[other].whole == courses[answer].whole;
    }
    return count;
}

/* The widest case round an answer whose values all have the same course. */
static struct value_case widen(const struct course *courses, uint8_t answer)
{
    struct value_case found = {UINT8_MAX, answer};
    size_t size = 1;

    for (uint32_t bit = 0; bit < 8; bit++) {
        const uint8_t mask = (uint8_t)(found.mask & ~BIT(bit));
        const struct value_case wider = {mask, answer & mask};

        if (count_alike(courses, answer, wider) + (wider.value == mask) == 2 * size) {
            found = wider;
            size *= 2;
        }
    }
    return found;
}

static bool is_in_a_case(const struct reaction *reaction, uint8_t answer)
{
    for (size_t index = 0; index < reaction->case_count; index++) {
        if ((answer & reaction->cases[index].mask) == reaction->cases[index].value) {
            return true;
        }
    }
    return false;
}

/* The commonest course needs no case. */
static bool sort_into_cases(const struct course *courses, struct reaction *reaction)
{
    size_t most = 0;

    reaction->kind = REACTION_BRANCHES;
    for (uint8_t answer = 0; answer < DEAD_BUS && most < BYTE_VALUES / 2; answer++) {
        const size_t count = count_alike(courses, answer, (struct value_case){0, 0});

        if (count > most) {
            most = count;
            reaction->samples[0] = answer;
        }
    }
    for (uint8_t answer = 0; answer < DEAD_BUS; answer++) {
        if (courses[answer].whole != courses[reaction->samples[0]].whole &&
            !is_in_a_case(reaction, answer)) {
            if (reaction->case_count == MAX_CASES) {
                return false;
            }
            reaction->cases[reaction->case_count++] = widen(courses, answer);
        }
    }
    return true;
}

/* A comparison with the next read first looks like a test for whatever the stand-in answers to it.
 */
static bool compares(const struct question *question, const struct course *courses,
                     const struct reaction *reaction)
{
    const struct course *const same = &courses[reaction->cases[0].value];
    struct question next = *question;
    bool holds = reaction->case_count == 1 && same->first.kind == EVENT_READ &&
                 question->stand_in->values[same->first.address] == reaction->cases[0].value;
    uint64_t courses_seen[2] = {0};

    next.address = same->first.address;
    for (uint32_t bit = 0; bit < 8 && holds; bit++) {
        const uint8_t answer = (uint8_t)BIT(bit);

        next.earlier->values[next.earlier->count++] = answer;

        const uint64_t equal = course_after(&next, answer);
        const uint64_t unequal = course_after(&next, 0);

        next.earlier->count--;
        holds = equal != unequal &&
                (bit == 0 || (equal == courses_seen[0] && unequal == courses_seen[1]));
        courses_seen[0] = equal;
        courses_seen[1] = unequal;
    }
    return holds;
}

bool find_reaction(const struct question *question, struct reaction *reaction)
{
    struct course courses[BYTE_VALUES];

    *reaction = (struct reaction){0};
    for (size_t answer = 0; answer < BYTE_VALUES; answer++) {
        courses[answer] = follow(question, (uint8_t)answer);
    }
    if (only_keeps(courses, reaction)) {
        return true;
    }
    if (!sort_into_cases(courses, reaction) || reaction->case_count == 0) {
        return false;
    }
    if (compares(question, courses, reaction)) {
        reaction->kind = REACTION_COMPARES;
        reaction->samples[0] = courses[reaction->cases[0].value].first.address;
    }
    return true;
}
