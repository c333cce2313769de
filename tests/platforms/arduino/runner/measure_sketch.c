/* SPDX-License-Identifier: MIT */
/* Usage: measure_sketch MCU FIRMWARE PART
 * Runs a sketch under simavr until it has printed a line, with a simulated encoder on the I2C pins
 * and a video source for 640x480 on PAL. Then it tells what the TV sees, and how the memory was
 * used.
 */
#include <stdio.h>
#include <stdlib.h>

#include <avr_twi.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

#include "chrontel/backends/sim.h"
#include "chrontel/chrontel.h"

#define CYCLES_PER_US  16U
#define LONGEST_CYCLES (UINT64_C(5000000) * CYCLES_PER_US)
#define OUT_MASK       0xFE0FU /* An OUT instruction, whatever register it writes from. */
#define OUT_SPH        0xBE0EU
#define OUT_SPL        0xBE0DU

static avr_t *avr;
static struct chrontel_sim sim;
static bool has_printed;

static struct {
    uint64_t now_us;
    bool selected;
    uint8_t written[64];
    size_t count;
} slave;

static void reply(uint8_t condition, uint8_t address, uint8_t data)
{
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                  avr_twi_irq_msg(condition, address, data));
}

static void ask_chip(uint8_t *rx, size_t rx_len)
{
    const uint64_t now_us = avr->cycle / CYCLES_PER_US;

    sim.bus.delay_us(sim.bus.context, (uint32_t)(now_us - slave.now_us));
    slave.now_us = now_us;
    if (sim.bus.transfer(sim.bus.context, sim.wiring.address, slave.written, slave.count, rx,
                         rx_len) != 0) {
        abort();
    }
    slave.count = 0;
}

static void on_i2c(avr_irq_t *irq, uint32_t value, void *context)
{
    const avr_twi_msg_t message = ((avr_twi_msg_irq_t){.u.v = value}).u.twi;
    uint8_t byte = 0;

    (void)irq;
    (void)context;
    if ((message.msg & TWI_COND_STOP) != 0 && slave.count != 0) {
        ask_chip(NULL, 0);
    }
    if ((message.msg & TWI_COND_START) != 0) {
        slave.selected = message.addr >> 1 == sim.wiring.address;
    }
    if (!slave.selected) {
        return;
    }
    if ((message.msg & TWI_COND_WRITE) != 0 && slave.count < sizeof slave.written) {
        slave.written[slave.count++] = message.data;
    }
    if ((message.msg & (TWI_COND_START | TWI_COND_WRITE)) != 0) {
        reply(TWI_COND_ACK, message.addr, 1);
    }
    if ((message.msg & TWI_COND_READ) != 0) {
        ask_chip(&byte, 1);
        reply(TWI_COND_READ, message.addr, byte);
    }
}

static void on_serial(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    (void)context;
    has_printed = value == '\n';
    if (value != '\r') {
        putchar((int)value);
    }
}

static bool wire_up(uint16_t part)
{
    const struct chrontel_mode mode = {.input = {.h.active = 640, .v.active = 480},
                                       .standard = CHRONTEL_STANDARD_PAL};
    const struct chrontel_chip *chip = NULL;
    struct chrontel_report report;
    uint32_t serial_flags = 0;

    if (chrontel_sim_init(&sim, part, 1) != CHRONTEL_OK ||
        chrontel_probe(&sim.bus, sim.wiring.address, chrontel_all_chips, &chip) != CHRONTEL_OK ||
        chrontel_plan(chip, NULL, &mode, &report, NULL) != CHRONTEL_OK) {
        return false;
    }
    sim.wiring.host = report.input;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &serial_flags);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT), on_i2c,
                            NULL);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT),
                            on_serial, NULL);
    return true;
}

/* Gives the deepest stack, interrupts included. It stops when that passes `room`. */
static int run(int room)
{
    int deepest = 0;
    int state = cpu_Running;
    bool half_written = false; /* A frame is made by writing SPH, and SPL a little later. */

    while (state == cpu_Running && !has_printed && deepest <= room && avr->cycle < LONGEST_CYCLES) {
        const unsigned opcode = (avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8) & OUT_MASK;

        state = avr_run(avr);
        half_written = opcode == OUT_SPH || (half_written && opcode != OUT_SPL);
        const int depth = avr->ramend - (avr->data[R_SPL] | avr->data[R_SPH] << 8);
        if (!half_written && depth > deepest) {
            deepest = depth;
        }
    }
    return deepest;
}

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;
    struct chrontel_sim_picture picture;

    avr = argc == 4 ? avr_make_mcu_by_name(argv[1]) : NULL;
    if (avr == NULL || elf_read_firmware(argv[2], &firmware) != 0) {
        return EXIT_FAILURE;
    }
    firmware.frequency = CYCLES_PER_US * 1000000U;
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    if (!wire_up((uint16_t)strtoul(argv[3], NULL, 10))) {
        return EXIT_FAILURE;
    }

    const int variables = (int)(firmware.datasize + firmware.bsssize);
    const int room = avr->ramend - avr->ioend - variables;
    const int stack = run(room);

    chrontel_sim_watch_tv(&sim, &picture);
    printf("flash %u variables %d stack %d free %d\n", firmware.flashsize, variables, stack,
           room - stack);
    printf("%s: %s\n", chrontel_standard_name(picture.standard),
           chrontel_sim_problem_name(picture.problem));
    const bool passed = has_printed && picture.problem == CHRONTEL_SIM_LOCKED && picture.colour &&
                        picture.standard == CHRONTEL_STANDARD_PAL && sim.violations == 0;
    puts(passed ? "PASS" : "FAIL");
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
