/* SPDX-License-Identifier: MIT */
/* The evidence policy, first half: every bit that the library changes is in the map. The writes are
 * taken from the wire, so those that a call undoes again count too. */
#include "map/map.h"
#include "support/expect.h"
#include "sweep.h"

#include <criterion/criterion.h>

#define PAGES    2
#define SESSIONS 400U /* For each part. */
#define CALLS    24U

/* The CH7003 family has 64 registers. Unless this bit of the register byte asks for a burst, it
 * takes addresses and values in turn. */
#define CH7003_BURST 0x40U

struct watcher {
    struct chrontel_sim sim;
    struct chrontel_chip_info info;
    const struct field *page_field;
    uint8_t changed[PAGES][CHRONTEL_REGISTER_COUNT];
};

static void note_write(struct watcher *watcher, uint8_t address, uint8_t value)
{
    const struct field *const field = watcher->page_field;
    const uint8_t page = field != NULL && address != field->pieces[0].address
                             ? chrontel_sim_peek(&watcher->sim, 0, field->pieces[0].address) & 1U
                             : 0;

    watcher->changed[page][address] |= chrontel_sim_peek(&watcher->sim, page, address) ^ value;
}

static int32_t transfer(void *context, uint8_t bus_address, const uint8_t *tx, size_t tx_len,
                        uint8_t *rx, size_t rx_len)
{
    struct watcher *const watcher = context;
    const size_t count = watcher->info.register_count;
    const bool is_pairs = count == CH7003_BURST && (tx[0] & CH7003_BURST) == 0;

    for (size_t i = 1; i < tx_len; i += is_pairs ? 2 : 1) {
        note_write(watcher, (uint8_t)((is_pairs ? tx[i - 1] : tx[0] + i - 1) % count), tx[i]);
    }
    return watcher->sim.bus.transfer(watcher->sim.bus.context, bus_address, tx, tx_len, rx, rx_len);
}

static void delay_us(void *context, uint32_t microseconds)
{
    const struct chrontel_bus *const bus = &((struct watcher *)context)->sim.bus;

    bus->delay_us(bus->context, microseconds);
}

static void set_a_mode(struct watcher *watcher, struct chrontel_device *device,
                       struct random *random)
{
    const struct chrontel_mode mode = sweep_mode(random, device->chip, device->board);
    struct chrontel_report report;

    if (chrontel_plan(device->chip, device->board, &mode, &report, NULL) == CHRONTEL_OK) {
        watcher->sim.wiring.host = report.input;
        /* Without a clock the panel's PLL fails to lock, and the library tries its remedies. */
        watcher->sim.wiring.panel_host =
            random_one_in(random, 8) ? (struct chrontel_timing){0} : report.input;
        (void)chrontel_set_mode(device, &mode, NULL);
    }
}

static void set_a_control(struct chrontel_device *device, struct random *random)
{
    const enum chrontel_control control = random_below(random, CHRONTEL_CONTROL_COUNT);
    struct chrontel_control_info info;

    if (chrontel_get_control_info(device, control, &info) == CHRONTEL_OK) {
        (void)chrontel_set_control(device, control,
                                   random_between(random, info.minimum, info.maximum));
    }
}

/* A call may be refused. Only what it writes matters here. */
static void make_a_call(struct watcher *watcher, struct chrontel_device *device,
                        struct random *random)
{
    const enum chrontel_power power = random_below(random, CHRONTEL_POWER_COUNT);
    const uint32_t number = random_next(random);
    struct chrontel_detection detection;

    switch (random_below(random, 16)) {
    case 0:
        (void)chrontel_set_power(device, power);
        break;
    case 1:
        (void)chrontel_set_output_power(device, number % CHRONTEL_OUTPUT_COUNT, power);
        break;
    case 2:
        (void)chrontel_set_pattern(device, number % CHRONTEL_PATTERN_COUNT);
        break;
    case 3:
        (void)chrontel_detect(device, &detection);
        break;
    case 4:
        (void)chrontel_limit_dacs(device, number % 16);
        break;
    case 5:
        (void)chrontel_set_gpio(device, number % 2, number / 2 % CHRONTEL_GPIO_COUNT);
        break;
    case 6:
        (void)chrontel_restore(device);
        break;
    default:
        if (number % 2 == 0) {
            set_a_mode(watcher, device, random);
        } else {
            set_a_control(device, random);
        }
    }
}

static void run_session(struct watcher *watcher, const struct chrontel_chip *chip, uint32_t seed)
{
    const struct chrontel_bus bus = {
        .transfer = transfer, .delay_us = delay_us, .context = watcher};
    struct random random = random_from_seed(seed);
    const struct chrontel_board board = sweep_board(&random, chip);
    struct chrontel_device device;

    chrontel_sim_init(&watcher->sim, watcher->info.part, seed);

    enum chrontel_status status = chrontel_open(&device, &bus, chip, &board);

    for (uint32_t call = 0; call < CALLS && status == CHRONTEL_OK; call++) {
        make_a_call(watcher, &device, &random);
        if (random_one_in(&random, CALLS)) {
            status = chrontel_adopt(&device, &bus, chip, &board);
        }
    }
}

static uint8_t changeable_bits(const struct field_map *map, uint8_t page, uint8_t address)
{
    uint8_t bits = 0;

    for (const struct field *row = next_row(map, NULL); row != NULL; row = next_row(map, row)) {
        bits |= (row->flags & KEPT) == 0 ? field_bits(row, page, address) : 0;
    }
    return bits;
}

/* A sweep that never got as far as these would prove nothing. */
static void expect_to_have_reached(const struct watcher *watcher, const struct field_map *map)
{
    static const char *const names[] = {"IDF",       "HP",    "CE",      "BRI",    "PD",     "FPD",
                                        "TEST_CODE", "SENSE", "SENSEEN", "SPPSNS", "PLL_RUN"};

    for (size_t i = 0; i < LENGTH(names); i++) {
        const struct field *const field = find_field(map, names[i]);

        if (field != NULL) {
            const uint8_t address = field->pieces[0].address;

            describe_case("CH%u, %s", watcher->info.part, names[i]);
            EXPECT((watcher->changed[page_of(field)][address] &
                    field_bits(field, page_of(field), address)) != 0);
        }
    }
}

Test(evidence, every_bit_that_the_library_changes_is_in_the_map)
{
    for (const struct chrontel_chip *const *chip = chrontel_all_chips; *chip != NULL; chip++) {
        struct watcher watcher = {0};

        chrontel_get_chip_info(*chip, &watcher.info);

        const struct field_map *const map = &find_mapped_part(watcher.info.part)->map;

        watcher.page_field = find_field(map, "PG");
        for (uint32_t seed = 0; seed < SESSIONS; seed++) {
            run_session(&watcher, *chip, seed);
        }
        for (uint8_t page = 0; page < PAGES; page++) {
            for (uint8_t address = 0; address < watcher.info.register_count; address++) {
                const uint8_t unmapped =
                    watcher.changed[page][address] & (uint8_t)~changeable_bits(map, page, address);

                describe_case("CH%u, register %u:%02X, bits %02X", watcher.info.part, page, address,
                              unmapped);
                EXPECT_FINE(unmapped != 0 ? "the library changes bits that the map lacks" : NULL);
            }
        }
        expect_to_have_reached(&watcher, map);
    }
}
