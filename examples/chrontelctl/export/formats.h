/* SPDX-License-Identifier: MIT */
/* What --emit can write. */
#ifndef CHRONTELCTL_EXPORT_FORMATS_H
#define CHRONTELCTL_EXPORT_FORMATS_H

#include "../options/choices.h"

enum emit_format {
    EMIT_NOTHING = 0,
    EMIT_C,
    EMIT_SH,
    EMIT_MEM,
    EMIT_JSON,
    EMIT_SVG,
    EMIT_SCRIPT,
    EMIT_DTS,
    EMIT_FBSET
};

extern const struct choices emit_choices;

#endif
