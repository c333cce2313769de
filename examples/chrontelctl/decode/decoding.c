/* SPDX-License-Identifier: MIT */
#include "decoding.h"

#include <string.h>

static const struct part {
    uint16_t number;
    uint16_t flags;
    const struct family *family;
} parts[] = {
    {7003, ON_CH7003, &ch7003_family},
    {7004, ON_SUCCESSOR, &ch7003_family},
    {7005, ON_SUCCESSOR, &ch7003_family},
    {7006, ON_SUCCESSOR, &ch7003_family},
    {7007, ON_SUCCESSOR | ON_NARROW_PORT, &ch7003_family},
    {7008, ON_SUCCESSOR | ON_NARROW_PORT, &ch7003_family},
    {7013, ON_SUCCESSOR, &ch7003_family},
    {7206, ON_DVD, &ch7009_family},
    {7009, ON_SCALER | ON_DVI, &ch7009_family},
    {7010, ON_SCALER | ON_DVI, &ch7009_family},
    {7011, ON_SCALER, &ch7009_family},
    {7017, ON_SCALER | ON_LVDS | ON_UP_SCALER, &ch7009_family},
    {7018, ON_SCALER | ON_LVDS | ON_UP_SCALER, &ch7009_family},
    {7019, ON_SCALER | ON_LVDS, &ch7009_family},
    {7301, ON_DVI, &ch7009_family},
    {7023, 0, &ch7024_family},
    {7024, 0, &ch7024_family},
    {7025, 0, &ch7026_family},
    {7026, 0, &ch7026_family},
};

static const struct part *find_part(uint16_t number)
{
    for (size_t i = 0; i < LENGTH(parts); i++) {
        if (parts[i].number == number) {
            return &parts[i];
        }
    }
    return NULL;
}

bool find_field_map(uint16_t part, struct field_map *map)
{
    const struct part *const found = find_part(part);

    if (found != NULL) {
        *map = (struct field_map){found->family->fields, found->flags};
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
    decoding->family = find_part(decoding->chip.part)->family;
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
