/* SPDX-License-Identifier: MIT */
#include "user_calls.h"

#include "landmarks.h"
#include "requests.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define LONGEST_NOTE 100

void user_note(struct user *user, const char *format, ...)
{
    size_t length = strlen(user->history);
    va_list arguments;

    if (length + LONGEST_NOTE > sizeof user->history) {
        memmove(user->history, user->history + length / 2, length - length / 2 + 1);
        length -= length / 2;
    }
    va_start(arguments, format);
    vsnprintf(user->history + length, LONGEST_NOTE, format, arguments);
    va_end(arguments);
}

static struct outcome promise(enum chrontel_status status, enum chrontel_status promised)
{
    return (struct outcome){status, promised, NULL};
}

static enum chrontel_status ok_if(bool has_mode)
{
    return has_mode ? CHRONTEL_OK : CHRONTEL_ERROR_WRONG_STATE;
}

static bool goes_round_the_patterns(const struct rig *rig)
{
    return rig->tv.output >= CHRONTEL_OUTPUT_VGA_BYPASS && rig->info.part != 7025 &&
           rig->info.part != 7026 && rig->info.part != 7301;
}

static struct outcome set_mode(struct user *user, struct random *random)
{
    struct rig *const rig = &user->rig;
    struct wishes *const wishes = &user->wishes;
    struct chrontel_mode mode = random_mode(random, rig->chip, &rig->board);
    const enum chrontel_output previous = rig->tv.output;

    if (random_one_in(random, 16)) {
        spoil_mode(random, &mode);
    }

    const enum chrontel_status planned = rig_start_host(rig, &mode);
    user_note(user, " mode(%ux%u %s %s)", mode.input.h.active, mode.input.v.active,
              chrontel_standard_name(mode.standard), chrontel_output_name(mode.output));
    if (planned == CHRONTEL_OK && mode.output == CHRONTEL_OUTPUT_LVDS) {
        wishes->has_panel = true;
        wishes->panel_power = CHRONTEL_POWER_ON;
        wishes->panel_stays_off = false;
    } else if (planned == CHRONTEL_OK) {
        wishes->has_tv = true;
        wishes->tv_mode = mode;
        wishes->tv_power = CHRONTEL_POWER_ON;
        wishes->tv_stays_off = false;
        wishes->pattern = goes_round_the_patterns(rig) ? CHRONTEL_PATTERN_NONE : wishes->pattern;
        wishes->dac_limit = rig->tv.output == previous ? wishes->dac_limit : 0xFF;
    }
    user->accepted_modes += planned == CHRONTEL_OK ? 1U : 0U;
    return promise(chrontel_set_mode(&rig->device, &mode, NULL), planned);
}

static struct outcome set_control(struct user *user, struct random *random)
{
    const enum chrontel_control control =
        (enum chrontel_control)random_below(random, CHRONTEL_CONTROL_COUNT);
    struct chrontel_control_info info = {0};
    enum chrontel_status promised = CHRONTEL_OK;

    chrontel_get_control_info(&user->rig.device, control, &info);

    const int32_t value = random_between(random, info.minimum - 1, info.maximum + 1);
    user_note(user, " %s=%d", chrontel_control_name(control), value);
    if (!in_set(user->rig.info.controls, control)) {
        promised = CHRONTEL_ERROR_UNSUPPORTED;
    } else if (!info.active) {
        promised = CHRONTEL_ERROR_INACTIVE;
    } else if (value < info.minimum || value > info.maximum) {
        promised = CHRONTEL_ERROR_BAD_ARGUMENT;
    } else {
        user->wishes.controls_set |= 1U << control;
        user->wishes.controls[control] = value;
    }
    return promise(chrontel_set_control(&user->rig.device, control, value), promised);
}

static struct outcome set_pattern(struct user *user, struct random *random)
{
    const struct rig *const rig = &user->rig;
    const enum chrontel_pattern pattern = (enum chrontel_pattern)random_below(
        random, random_one_in(random, 2) ? 2 : CHRONTEL_PATTERN_COUNT);
    enum chrontel_status promised = ok_if(user->wishes.has_tv);

    user_note(user, " pattern(%s)", chrontel_pattern_name(pattern));
    if (!in_set(rig->info.patterns, pattern)) {
        promised = CHRONTEL_ERROR_UNSUPPORTED;
    } else if (rig->info.patterns == 1U << CHRONTEL_PATTERN_NONE) {
        promised = CHRONTEL_OK;
    }

    const enum chrontel_status status = chrontel_set_pattern(&user->rig.device, pattern);
    /* A picture that goes round the encoder may go round its pattern generator too. */
    if (status == CHRONTEL_ERROR_INACTIVE && pattern != CHRONTEL_PATTERN_NONE &&
        rig->tv.output >= CHRONTEL_OUTPUT_VGA_BYPASS) {
        promised = status;
    }
    /* With no mode, there is no pattern to take away. */
    if (status == CHRONTEL_OK && pattern == CHRONTEL_PATTERN_NONE) {
        promised = status;
    }
    if (promised == CHRONTEL_OK) {
        user->wishes.pattern = pattern;
    }
    return promise(status, promised);
}

static enum chrontel_power random_power(struct random *random)
{
    return (enum chrontel_power)(random_below(random, 4) % CHRONTEL_POWER_COUNT);
}

static struct outcome set_power(struct user *user, struct random *random)
{
    const enum chrontel_power power = random_power(random);
    struct wishes *const wishes = &user->wishes;

    user_note(user, " power(%s)", chrontel_power_name(power));
    if (power == CHRONTEL_POWER_OFF) {
        wishes->tv_power = wishes->panel_power = power;
    } else {
        const bool tv_is_due = wishes->has_tv && !wishes->tv_stays_off;
        const bool panel_is_due = wishes->has_panel && !wishes->panel_stays_off;

        if (tv_is_due || !panel_is_due) {
            wishes->tv_power = power;
            wishes->tv_stays_off = false;
        }
        if (panel_is_due || !tv_is_due) {
            wishes->panel_power = power;
            wishes->panel_stays_off = false;
        }
    }
    return promise(chrontel_set_power(&user->rig.device, power),
                   ok_if(wishes->has_tv || wishes->has_panel || power == CHRONTEL_POWER_OFF));
}

static struct outcome set_output_power(struct user *user, struct random *random)
{
    const bool is_panel = random_one_in(random, 2);
    const enum chrontel_output output = is_panel ? CHRONTEL_OUTPUT_LVDS : user->rig.tv.output;
    const enum chrontel_power power = random_power(random);
    struct wishes *const wishes = &user->wishes;
    const bool has_mode = is_panel ? wishes->has_panel : wishes->has_tv;
    const bool exists = !is_panel || in_set(user->rig.info.outputs, output);

    user_note(user, " power(%s %s)", chrontel_output_name(output), chrontel_power_name(power));
    *(is_panel ? &wishes->panel_power : &wishes->tv_power) = power;
    *(is_panel ? &wishes->panel_stays_off : &wishes->tv_stays_off) = power == CHRONTEL_POWER_OFF;
    return promise(chrontel_set_output_power(&user->rig.device, output, power),
                   exists ? ok_if(has_mode || power == CHRONTEL_POWER_OFF)
                          : CHRONTEL_ERROR_UNSUPPORTED);
}

static struct outcome limit_dacs(struct user *user, struct random *random)
{
    uint8_t dacs = random_one_in(random, 2) ? 0xFF : (uint8_t)random_below(random, 16);

    dacs = dacs_switched_with(user->rig.info.part, dacs);
    user_note(user, " limit(%X)", dacs);
    if (user->wishes.has_tv) {
        user->wishes.dac_limit = dacs;
    }
    return promise(chrontel_limit_dacs(&user->rig.device, dacs), ok_if(user->wishes.has_tv));
}

static struct outcome set_gpio(struct user *user, struct random *random)
{
    const uint8_t pin = (uint8_t)random_below(random, USER_GPIO_PINS);
    const enum chrontel_gpio state = (enum chrontel_gpio)random_below(random, CHRONTEL_GPIO_COUNT);
    const struct rig *const rig = &user->rig;

    /* The CH7206's sync output takes the place of GPIO 1. */
    if (pin >= rig->info.gpio_count || (pin == 1 && rig->info.part == 7206 &&
                                        rig->board.sync_output != CHRONTEL_SYNC_OUTPUT_DEFAULT)) {
        return promise(CHRONTEL_OK, CHRONTEL_OK);
    }
    user_note(user, " gpio(%u %u)", pin, state);
    user->wishes.pins_set |= 1U << pin;
    user->wishes.pins[pin] = state;
    user->wishes.pin_calls++;
    return promise(chrontel_set_gpio(&user->rig.device, pin, state), CHRONTEL_OK);
}

/* Sensing wakes an encoder that is not in use, with the settings that it happens to hold.
 * The DACs give a fixed level meanwhile, so neither its gain nor its clock reaches a picture. */
static uint32_t excused_while_sensing(const struct rig *rig)
{
    if (is_ch7003_family(rig->info.part) && (rig->tv.output == CHRONTEL_OUTPUT_VGA_BYPASS ||
                                             rig->tv.output == CHRONTEL_OUTPUT_DEFAULT)) {
        return CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_CLOCK_RANGE);
    }
    return rig->tv.output >= CHRONTEL_OUTPUT_DVI
               ? CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_DAC_GAIN)
               : 0;
}

static struct outcome detect(struct user *user, struct random *random)
{
    enum chrontel_load *const loads = user->rig.sim.wiring.load;
    const uint32_t connected = random_below(random, 16);
    struct chrontel_detection found = {.raw = 0};

    for (uint32_t dac = 0; dac < CHRONTEL_DAC_COUNT; dac++) {
        loads[dac] = in_set(connected, dac) ? CHRONTEL_LOAD_CONNECTED : CHRONTEL_LOAD_OPEN;
    }
    user_note(user, " detect(%X)", connected);

    const uint32_t violations = user->rig.sim.violations;
    struct outcome outcome = promise(chrontel_detect(&user->rig.device, &found), CHRONTEL_OK);

    user->rig.sim.violations &= violations | ~excused_while_sensing(&user->rig);
    for (size_t dac = 0; dac < CHRONTEL_DAC_COUNT && !user->needs_restore; dac++) {
        if (found.dac[dac] != CHRONTEL_LOAD_UNKNOWN && found.dac[dac] != loads[dac]) {
            outcome.problem = "a load was misread";
        }
    }
    return outcome;
}

static struct outcome verify_or_restore(struct user *user, struct random *random)
{
    const bool restoring = user->needs_restore || random_one_in(random, 2);
    struct chrontel_device *const device = &user->rig.device;

    user_note(user, restoring ? " restore" : " verify");
    return promise(restoring ? chrontel_restore(device) : chrontel_verify(device),
                   ok_if(user->wishes.has_tv || user->wishes.has_panel));
}

static struct outcome read_register(struct user *user, struct random *random)
{
    struct rig *const rig = &user->rig;
    const uint8_t page = (uint8_t)random_below(random, rig->info.page_count);
    const uint8_t address = (uint8_t)(4 + random_below(random, 0x20));
    uint8_t value = 0;

    user_note(user, " read(%u:%02X)", page, address);

    struct outcome outcome =
        promise(chrontel_read_register(&rig->device, page, address, &value), CHRONTEL_OK);
    if (outcome.status == CHRONTEL_OK && !user->needs_restore &&
        value != chrontel_sim_peek(&rig->sim, page, address)) {
        outcome.problem = "a register was misread";
    }
    return outcome;
}

struct outcome user_call(struct user *user, struct random *random)
{
    static struct outcome (*const calls[])(struct user *, struct random *) = {
        set_mode,    set_mode,    set_mode,          set_control,      set_control,
        set_control, set_pattern, set_power,         set_output_power, limit_dacs,
        set_gpio,    detect,      verify_or_restore, read_register,
    };
    return calls[random_below(random, LENGTH(calls))](user, random);
}
