/* SPDX-License-Identifier: MIT */
#include "decoding.h"

#include <string.h>

static const struct family *family_of(const struct field_map *map)
{
    static const struct family *const families[] = {&ch7003_family, &ch7009_family, &ch7024_family,
                                                    &ch7026_family};

    for (size_t i = 0; i < LENGTH(families); i++) {
        if (families[i]->fields == map->table) {
            return families[i];
        }
    }
    return NULL;
}

bool find_field_map(uint16_t part, struct field_map *map)
{
    const struct mapped_part *const found = find_mapped_part(part);

    if (found != NULL) {
        *map = found->map;
    }
    return found != NULL;
}

uint32_t value_in(const struct decoding *decoding, const struct register_file *file,
                  const char *name)
{
    return read_field(find_field(&decoding->fields, name), file).value;
}

uint32_t value_of(const struct decoding *decoding, const char *name)
{
    return value_in(decoding, decoding->file, name);
}

bool is_known(const struct decoding *decoding, const char *name)
{
    return is_whole(read_field(find_field(&decoding->fields, name), decoding->file));
}

uint32_t crystal_of(const struct decoding *decoding)
{
    const uint32_t hz = decoding->board.crystal_hz;

    if (hz == CHRONTEL_NO_CRYSTAL) {
        return 0;
    }
    return hz != 0 ? hz : decoding->chip.crystal_hz;
}

bool is_panel(const struct picture *picture)
{
    return picture->mode.output == CHRONTEL_OUTPUT_LVDS;
}

struct picture *add_picture(struct decoding *decoding)
{
    return &decoding->pictures[decoding->picture_count++];
}

enum chrontel_status plan_registers(const struct decoding *decoding,
                                    const struct chrontel_board *board,
                                    const struct chrontel_mode *mode,
                                    struct chrontel_report *report, struct register_file *planned)
{
    struct chrontel_registers registers = {{0}, {0}};
    const enum chrontel_status status =
        chrontel_plan(decoding->request->chip, board, mode, report, &registers);

    *planned = (struct register_file){.form = REGISTER_FILE_WRITES};
    memcpy(planned->value[0], registers.value, sizeof registers.value);
    memcpy(planned->known[0], registers.mask, sizeof registers.mask);
    return status;
}

bool plan_picture(const struct decoding *decoding, struct picture *picture)
{
    picture->status = plan_registers(decoding, &decoding->board, &picture->mode, &picture->report,
                                     &picture->planned);
    return picture->status == CHRONTEL_OK;
}

/* apply would search for whatever the options leave open, and might find another timing. */
static void state_timing(struct picture *picture)
{
    struct chrontel_timing *const input = &picture->mode.input;

    input->pixel_clock_hz = picture->report.input.pixel_clock_hz;
    if (!has_blanking(input)) {
        *input = picture->report.input;
    }
}

static void deduce_pictures(struct decoding *decoding)
{
    decoding->family->deduce(decoding);
    for (size_t i = 0; i < decoding->picture_count; i++) {
        struct picture *const picture = &decoding->pictures[i];

        /* The wiring decides which clocks will do, and the clock what the subcarrier follows. */
        find_wiring(decoding, picture);
        if (i == 0) {
            take_given_host(decoding, picture);
        }
        find_wiring(decoding, picture);
        if (plan_picture(decoding, picture)) {
            state_timing(picture);
        }
    }
    name_format(decoding);
}

bool decode_registers(struct decoding *decoding, const struct request *request,
                      const struct register_file *file)
{
    static const uint8_t nothing[CHRONTEL_REGISTER_COUNT];

    *decoding = (struct decoding){
        .request = request, .file = &decoding->read, .read = *file, .board = request->board};
    chrontel_get_chip_info(request->chip, &decoding->chip);
    if (!find_field_map(decoding->chip.part, &decoding->fields)) {
        return false;
    }
    decoding->family = family_of(&decoding->fields);
    if (decoding->family == NULL) {
        return false;
    }
    FOR_EACH_FIELD(decoding, field) {
        add_field(&decoding->named, decoding, field);
        if ((field->flags & READ_ONLY) != 0) {
            add_field(&decoding->read_only, decoding, field);
        }
    }

    examine_file(decoding);
    if (memcmp(file->known[0], nothing, sizeof nothing) == 0) {
        return true;
    }
    deduce_pictures(decoding);
    for (size_t i = 0; i < decoding->picture_count; i++) {
        struct picture *const picture = &decoding->pictures[i];

        plan_picture(decoding, picture);
        examine_state(decoding, picture);
        decoding->family->examine(decoding, picture);
        if (picture->status == CHRONTEL_OK) {
            examine_plan(decoding, picture);
        }
    }
    simulate(decoding);
    for (size_t i = 0; i < decoding->picture_count; i++) {
        examine_picture(decoding, &decoding->pictures[i]);
    }
    examine_rules(decoding);
    if (decoding->has_library_registers) {
        complete_offer(decoding);
    }
    return true;
}
