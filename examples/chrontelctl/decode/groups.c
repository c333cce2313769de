/* SPDX-License-Identifier: MIT */
/* Which fields make sense only together, and which the library has to be left to set. */
#include <string.h>

#include "decoding.h"

static const struct group {
    enum reason reason;
    bool is_joint;
    const char *names; /* Each between spaces. */
} groups[] = {
    {REASON_SEQUENCE, false,
     " RESETB RESETIB RESETDB PG PD FPD PDDAC TV_ON DVI_ON SENSE SENSEEN SPPSNS STOP MEMINIT"
     " START_UP POUTE FREE_RUN LVDS_PD PLL_RUN LINKS_UP PANEL_ON BACKLIGHT "},
    {REASON_COMPUTED, true, " M N PLLCAP T P PLL3_A PLL3_B PLL3_C A1 N1 N2 N3 N5 TPCP TPD TPF "},
    {REASON_COMPUTED, true, " FSCI SCFREQ XTAL XTALSEL "},
    {REASON_COMPUTED, true, " PACK BLK_H MEMCFG "},
    {REASON_COMPUTED, true, " HAI HTI HO HW VAI VTI VO VW "},
    {REASON_COMPUTED, true, " HAO HTO HOO HWO VAO VTO VOO VWO "},
    {REASON_COMPUTED, false, " A2 WRFAST HAPI HAPO VALO "},
    {REASON_POLARITY, false, " HSP VSP HPO VPO HPO_I VPO_I "},
    {REASON_NONE, true, " IDF MULTI DES XCM "},
    {REASON_NONE, true, " IR VOS SR "},
};

static const struct group *group_of(const struct field *field)
{
    const size_t length = strlen(field->name);

    for (size_t i = 0; i < LENGTH(groups); i++) {
        for (const char *at = strstr(groups[i].names, field->name); at != NULL;
             at = strstr(at + 1, field->name)) {
            if (at[-1] == ' ' && at[length] == ' ') {
                return &groups[i];
            }
        }
    }
    return NULL;
}

enum reason usual_reason(const struct field *field)
{
    const struct group *const group = group_of(field);

    return group != NULL ? group->reason : REASON_NONE;
}

bool go_together(const struct field *one, const struct field *other)
{
    const struct group *const group = group_of(one);

    return one == other || (group != NULL && group->is_joint && group == group_of(other));
}
