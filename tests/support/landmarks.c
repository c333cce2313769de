/* SPDX-License-Identifier: MIT */
#include "landmarks.h"

#include <stddef.h>

static const struct landmarks ch7003 = {
    .id = {0x25, 0xFF},
    .reset = {0x0E, 0x08},
    .sense = {0x10, 0x01},
    .latched_loads = {0x10, 0x0E},
    .harmless = {0x17, 0x07},
};

static const struct landmarks ch7009 = {
    .id = {0x4B, 0xFF},
    .reset = {0x48, 0x10},
    .sense = {0x20, 0x01},
    .latched_loads = {0x20, 0x1E},
    .harmless = {0x1D, 0x07},
};

static const struct landmarks ch7024 = {
    .id = {0x00, 0xFF},
    .page = {0x02, 0x01},
    .reset = {0x03, 0x02},
    .sense = {0x62, 0x80},
    .harmless = {0x0F, 0x03},
    .spare = {0x24, 0x03},
};

static const struct landmarks ch7026 = {
    .id = {0x00, 0xFF},
    .page = {0x03, 0x01},
    .reset = {0x02, 0x02},
    .sense = {0x7D, 0x01},
    .harmless = {0x3B, 0x03},
    .spare = {0x38, 0x03},
};

uint16_t part_of(const struct chrontel_chip *chip)
{
    struct chrontel_chip_info info = {0};

    chrontel_get_chip_info(chip, &info);
    return info.part;
}

bool is_ch7003_family(uint16_t part)
{
    return part <= 7008 || part == 7013;
}

uint8_t dacs_switched_with(uint16_t part, uint8_t dacs)
{
    const uint8_t svideo = 0x06;
    return is_ch7003_family(part) && (dacs & svideo) != 0 ? dacs | svideo : dacs;
}

struct landmarks landmarks_of(uint16_t part)
{
    if (is_ch7003_family(part)) {
        return ch7003;
    }
    if (part >= 7023 && part <= 7026) {
        return part <= 7024 ? ch7024 : ch7026;
    }

    struct landmarks found = ch7009;
    if (part <= 7019) {
        found.spare = (struct landmark){0x1A, 0x03};
    }
    /* A panel on the second port leaves the first one's clock alone. */
    if (part >= 7017 && part <= 7019) {
        found.harmless = (struct landmark){0x15, 0x07};
    }
    return found;
}

bool may_drive(uint16_t driver, uint16_t part)
{
    /* The first CH7010 has the CH7011's IDs. */
    static const uint16_t pairs[][2] = {
        {7010, 7011}, {7023, 7024}, {7024, 7023}, {7025, 7026}, {7026, 7025}};

    for (size_t index = 0; index < sizeof pairs / sizeof pairs[0]; index++) {
        if (pairs[index][0] == driver && pairs[index][1] == part) {
            return true;
        }
    }
    return driver == part;
}
