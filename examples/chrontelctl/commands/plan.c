/* SPDX-License-Identifier: MIT */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "../commands.h"
#include "../echo.h"
#include "../export/export.h"
#include "../export/script.h"

#define REGISTERS_A_ROW 6

static void print_registers(const struct chrontel_registers *registers)
{
    struct text row = {0};
    size_t count = 0;

    print("\nRegisters, as address=value, with /mask where the mode decides only some bits:\n");
    for (size_t address = 0; address < CHRONTEL_REGISTER_COUNT; address++) {
        const uint8_t mask = registers->mask[address];

        if (mask == 0) {
            continue;
        }
        append(&row, "%*s0x%02zx=0x%02x", (int)(2 + count * 16 - row.length), "", address,
               registers->value[address] & mask);
        if (mask != UINT8_MAX) {
            append(&row, "/0x%02x", mask);
        }
        if (++count == REGISTERS_A_ROW) {
            print("%s\n", row.chars);
            row.length = count = 0;
        }
    }
    if (count != 0) {
        print("%s\n", row.chars);
    }
}

/* A function, so that the C still compiles as it is printed. */
static void print_control_calls(const struct settings *controls)
{
    print("/* Call this after chrontel_set_mode(). */\n"
          "static enum chrontel_status set_controls(struct chrontel_device *device)\n{\n"
          "    enum chrontel_status status = CHRONTEL_OK;\n\n");
    for (size_t index = 0; index < controls->count; index++) {
        print("    if (status == CHRONTEL_OK) {\n"
              "        status = chrontel_set_control(device, CHRONTEL_CONTROL_");
        for (const char *name = chrontel_control_name(controls->items[index].control);
             *name != '\0'; name++) {
            print("%c", *name == '-' ? '_' : toupper((unsigned char)*name));
        }
        print(", %" PRId32 ");\n    }\n", controls->items[index].value);
    }
    print("    return status;\n}\n");
}

/* Only once nothing is left that could refuse the export. */
static bool open_export(const struct request *request)
{
    return request->operand_count == 0 || strcmp(request->operands[0], "-") == 0 ||
           print_to_file(request->operands[0]);
}

static bool export_script(const struct start_up *start_up)
{
    struct script script;

    if (!make_script(start_up, &script) || !open_export(start_up->request)) {
        return false;
    }
    print_script(start_up, &script);
    return true;
}

static bool export_sequence(const struct start_up *start_up)
{
    struct sequence sequence;

    if (!record_sequence(start_up, &sequence) || !open_export(start_up->request)) {
        return false;
    }
    (start_up->request->emit == EMIT_JSON ? print_json : print_listing)(start_up, &sequence);
    return true;
}

static bool export_with(void (*printer)(const struct start_up *start_up),
                        const struct start_up *start_up)
{
    if (!open_export(start_up->request)) {
        return false;
    }
    printer(start_up);
    return true;
}

static bool export_plan(const struct start_up *start_up)
{
    switch (start_up->request->emit) {
    case EMIT_SCRIPT:
        return export_script(start_up);
    case EMIT_SVG:
        return export_with(print_svg, start_up);
    case EMIT_DTS:
        return export_with(print_devicetree, start_up);
    case EMIT_FBSET:
        return export_with(print_fb_mode, start_up);
    default:
        return export_sequence(start_up);
    }
}

static bool check_export_options(struct request *request)
{
    if (request->svg && request->emit != EMIT_NOTHING && request->emit != EMIT_SVG) {
        print_error("give either --emit or --svg");
        return false;
    }
    request->emit = request->svg ? EMIT_SVG : request->emit;
    if (request->emit == EMIT_NOTHING && request->operand_count != 0) {
        print_error("unexpected '%s'; only --emit and --svg write a file", request->operands[0]);
        return false;
    }
    if (request->emit != EMIT_NOTHING && request->trace) {
        print_error(
            "--trace would turn the export into comments; 'apply --bus sim --trace' traces");
        return false;
    }
    return true;
}

enum outcome command_plan(struct request *request)
{
    struct start_up start_up;

    if (!check_export_options(request)) {
        return OUTCOME_BAD_USAGE;
    }

    const enum outcome outcome = prepare_start_up(request, &start_up);

    if (outcome != OUTCOME_DONE) {
        return outcome;
    }
    if (request->emit != EMIT_NOTHING) {
        return export_plan(&start_up) ? OUTCOME_DONE : OUTCOME_FAILED;
    }
    print_plan_summary(request, &start_up.plan);
    print_registers(&start_up.plan.registers);
    print("\nIn C:\n");
    print_initialisers(&request->board, &start_up.plan.mode);
    if (start_up.controls.count != 0) {
        print_control_calls(&start_up.controls);
    }
    return OUTCOME_DONE;
}
