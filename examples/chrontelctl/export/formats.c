/* SPDX-License-Identifier: MIT */
#include "formats.h"

static const struct choice emit_formats[] = {
    NAMED(EMIT_NOTHING, "default"), NAMED(EMIT_C, "c"),       NAMED(EMIT_SH, "sh"),
    NAMED(EMIT_MEM, "mem"),         NAMED(EMIT_JSON, "json"), NAMED(EMIT_SVG, "svg"),
    NAMED(EMIT_SCRIPT, "script"),   NAMED(EMIT_DTS, "dts"),   NAMED(EMIT_FBSET, "fbset"),
};

const struct choices emit_choices = {"file format", LENGTH(emit_formats), emit_formats, NULL};
