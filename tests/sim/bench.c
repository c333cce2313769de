/* SPDX-License-Identifier: MIT */
#include "bench.h"

struct chrontel_sim sim;

void power_up(uint16_t part)
{
    cr_assert_eq(chrontel_sim_init(&sim, part, 1), CHRONTEL_OK);
    sim.wiring.reports_all_delays = true;
}

void send_bytes(const uint8_t *bytes, size_t count)
{
    cr_assert_eq(sim.bus.transfer(sim.bus.context, sim.wiring.address, bytes, count, NULL, 0), 0);
}

void receive_bytes(uint8_t register_byte, uint8_t *bytes, size_t count)
{
    cr_assert_eq(
        sim.bus.transfer(sim.bus.context, sim.wiring.address, &register_byte, 1, bytes, count), 0);
}

void put(uint8_t address, uint8_t value)
{
    SEND(address, value);
}

void put_bits(uint8_t address, uint8_t mask, uint8_t value)
{
    put(address, (uint8_t)((get(address) & ~mask) | value));
}

uint8_t get(uint8_t address)
{
    uint8_t value = 0;
    receive_bytes(address, &value, 1);
    return value;
}

void wait_us(uint32_t microseconds)
{
    sim.bus.delay_us(sim.bus.context, microseconds);
}

void dump(uint8_t page[128])
{
    for (uint8_t address = 0; address < 128; address++) {
        page[address] = chrontel_sim_peek(&sim, 0, address);
    }
}

struct chrontel_sim_picture tv(void)
{
    struct chrontel_sim_picture picture;
    chrontel_sim_watch_tv(&sim, &picture);
    return picture;
}

struct chrontel_sim_picture panel(void)
{
    struct chrontel_sim_picture picture;
    chrontel_sim_watch_panel(&sim, &picture);
    return picture;
}

struct chrontel_timing timing_of(uint32_t clock_hz, uint16_t width, uint16_t h_total,
                                 uint16_t height, uint16_t v_total)
{
    const struct vector_timing timing = {.pixel_clock_hz = clock_hz,
                                         .h = {.active = width, .total = h_total},
                                         .v = {.active = height, .total = v_total}};
    return vector_to_timing(&timing);
}

void reload_with(uint8_t address, uint8_t value)
{
    uint8_t page[128];
    dump(page);
    page[address] = value;
    chrontel_sim_load(&sim, page, NULL);
}

/* A made-up signal stands in for whatever a board's source does not give. */
static struct chrontel_timing host_of(const struct vector_board *board)
{
    struct chrontel_timing host = vector_to_timing(&board->input);
    if (board->input.interlaced) {
        host = timing_of(13500000, 720, 858, 480, 525);
        host.interlaced = true;
    } else if (board->input.h.total == VECTOR_UNKNOWN) {
        /* For a CH7026, the timing in its reset values. */
        host = board->part == 7026 ? timing_of(9000000, 320, 429, 240, 351)
                                   : timing_of(65000000, 1024, 1344, 768, 806);
        if (board->input.pixel_clock_hz != VECTOR_UNKNOWN) {
            host.pixel_clock_hz = board->input.pixel_clock_hz;
        }
    } else if (host.pixel_clock_hz == VECTOR_UNKNOWN) {
        const double rate = board->standard == CHRONTEL_STANDARD_PAL ? 50 : 60 / 1.001;
        host.pixel_clock_hz = (uint32_t)(rate * board->input.h.total * board->input.v.total);
    }
    return host;
}

/* The tables for the CH7009's map leave out what their drivers write in code. */
static void fill_ch7009_base(const struct vector_board *board, uint8_t page[128])
{
    page[0x03] = 0x80; /* Separate ports. */
    page[0x1C] = 0x40; /* Clock slave. */
    page[0x1F] = 0x80;
    page[0x21] = 0x00;
    page[0x48] = 0x18;
    page[0x49] = board->output == CHRONTEL_OUTPUT_LVDS ? 0x01 : 0x20;
    page[0x64] = 0x00;
    page[0x73] = 0xC8; /* DACs on bank A. */
}

const struct vector_board *load_board(const struct vector_board *board)
{
    power_up(board->part);
    if (board->crystal_hz != VECTOR_UNKNOWN) {
        sim.wiring.crystal_hz = board->crystal_hz == CHRONTEL_NO_CRYSTAL ? 0 : board->crystal_hz;
    }
    sim.wiring.host = sim.wiring.panel_host = host_of(board);
    uint8_t page[128];
    dump(page);
    if (board->part != 7024 && board->part != 7026) {
        fill_ch7009_base(board, page);
    }
    vector_fill_page(board, page);
    chrontel_sim_load(&sim, page, NULL);
    return board;
}

const struct vector_board *load_named(const char *name)
{
    const struct vector_board *board = vector_find_board(name);
    cr_assert_not_null(board, "%s", name);
    return load_board(board);
}

static uint8_t mode_code(const struct vector_mode *mode, enum chrontel_standard standard)
{
    const int vos = standard == CHRONTEL_STANDARD_PAL_M ? 2 : mode->vos;
    return (uint8_t)(mode->ir << 5 | vos << 3 | mode->sr);
}

static void send_mode_timing(const struct vector_mode *mode)
{
    sim.wiring.host =
        timing_of(mode->pixel_clock_hz, mode->width, mode->h_total, mode->height, mode->v_total);
}

void start_ch7003(uint16_t part, const struct vector_mode *mode, enum chrontel_standard standard,
                  uint32_t fsci)
{
    power_up(part);
    send_mode_timing(mode);
    put(0x0E, 0x09);
    put(0x00, mode_code(mode, standard));
    put(0x04, mode->vos == 0 ? 0x44 : 0x04);
    put(0x06, 0xD0);
    put(0x13, (uint8_t)(mode->n >> 8 << 1 | mode->m >> 8));
    put(0x14, (uint8_t)mode->m);
    put(0x15, (uint8_t)mode->n);
    for (uint8_t i = 0; i < 8; i++) {
        put((uint8_t)(0x18 + i), (uint8_t)(fsci >> (28 - 4 * i) & 0x0F));
    }
    put(0x21, 0x00);
    if (part != 7003) {
        put(0x3D, 0x00);
    }
    put(0x0E, 0x0B);
}

void start_ch7206(const struct vector_mode *mode, enum chrontel_standard standard, uint32_t fsci)
{
    const bool progressive = mode->vos == 3;
    power_up(7206);
    send_mode_timing(mode);
    sim.wiring.host.interlaced = true;
    put(0x1F, 0x84);
    put(0x49, 0x1E);
    put(0x00, mode_code(mode, standard));
    put(0x01, progressive ? 0xA7 : 0x67);
    put(0x02, 0xFE);
    put(0x0A, (uint8_t)mode->m);
    put(0x0B, (uint8_t)mode->n);
    for (uint8_t i = 0; i < 4; i++) {
        put((uint8_t)(0x0C + i), (uint8_t)(fsci >> (24 - 8 * i)));
    }
    put(0x10, 0x40);
    put(0x14, progressive ? 0x83 : 0x02);
    put(0x21, mode->vos == 0 ? 0x06 : 0x04);
    put(0x49, 0x00);
}

void start_ch7003_ntsc(uint16_t part)
{
    start_ch7003(part, &vector_ch7003_modes[17], CHRONTEL_STANDARD_NTSC, 545259520);
}

void start_ch7206_ntsc(void)
{
    start_ch7206(&vector_ch7206_modes[1], CHRONTEL_STANDARD_NTSC, 569408543);
}
