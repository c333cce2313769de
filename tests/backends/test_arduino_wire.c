/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>

#include "fake_arduino.h"
#include "transfers.h"

Test(arduino_wire, errors_are_mapped_and_kept)
{
    const struct chrontel_bus *bus = fake_arduino_open();

    cr_assert_eq(result_of_sdk_error(bus, 2), CHRONTEL_BUS_NO_ANSWER);
    cr_assert_eq(result_of_sdk_error(bus, 3), 3);
    cr_assert_eq(result_of_sdk_error(bus, 4), 4);
    cr_assert_eq(result_of_sdk_error(bus, 5), CHRONTEL_BUS_TIMEOUT);
    cr_assert_eq(try_write(bus), 0);
    cr_assert_eq(fake_arduino_last_error(), 5);
}

Test(arduino_wire, a_transfer_beyond_the_buffer_is_not_sent)
{
    const struct chrontel_bus *bus = fake_arduino_open();

    cr_assert_eq(try_lengths(bus, 33, 0), 1);
    cr_assert_eq(try_lengths(bus, 1, 33), 1);
    cr_assert_str_empty(target.log);
}

Test(arduino_wire, a_core_with_a_smaller_buffer_does_not_lose_bytes_unnoticed)
{
    fake_wire_write_limit = 16;
    cr_assert_eq(try_lengths(fake_arduino_open(), 17, 0), 1);
}

Test(arduino_wire, a_short_read_fails)
{
    const struct chrontel_bus *bus = fake_arduino_open();

    fake_wire_read_limit = 1;
    cr_assert_eq(try_read(bus), 4);
    fake_wire_read_limit = 0;
    cr_assert_eq(try_read(bus), CHRONTEL_BUS_NO_ANSWER);
}

Test(arduino_wire, a_read_that_times_out_is_a_timeout_and_the_next_is_judged_anew)
{
    const struct chrontel_bus *bus = fake_arduino_open();

    fake_wire_read_times_out = true;
    cr_assert_eq(try_read(bus), CHRONTEL_BUS_TIMEOUT);
    cr_assert_eq(try_read(bus), CHRONTEL_BUS_TIMEOUT);
    cr_assert_eq(fake_arduino_last_error(), 5);
    fake_wire_read_times_out = false;
    fake_wire_read_limit = 0;
    cr_assert_eq(try_read(bus), CHRONTEL_BUS_NO_ANSWER);
}

Test(arduino_wire, a_vague_code_is_no_answer_only_if_the_address_is_empty)
{
    const struct chrontel_bus *bus = fake_arduino_open();
    uint8_t byte = 0x10;

    fake_wire_is_vague = true;
    cr_assert_eq(bus->transfer(bus->context, 0x75, &byte, 1, &byte, 1), CHRONTEL_BUS_NO_ANSWER);
    cr_assert_eq(fake_arduino_last_error(), 4);
    target = (struct target){.refused_byte = 2};
    cr_assert_eq(try_write(bus), 4);
    cr_assert_str_eq(target.log, "S 76w 10 ab! P S 76w P");
}

Test(arduino_wire, a_deferred_read_tells_a_held_bus_from_an_empty_address)
{
    const struct chrontel_bus *bus = fake_arduino_open();
    uint8_t byte = 0x10;

    fake_wire_defers = true;
    cr_assert_eq(bus->transfer(bus->context, 0x75, &byte, 1, &byte, 1), CHRONTEL_BUS_NO_ANSWER);
    cr_assert_eq(result_of_sdk_error(bus, 5), CHRONTEL_BUS_TIMEOUT);
}

Test(arduino_wire, null_is_refused)
{
    cr_assert_eq(fake_arduino_open_without_port(), CHRONTEL_ERROR_BAD_ARGUMENT);
    cr_assert_eq(fake_arduino_open_without_wire(), CHRONTEL_ERROR_BAD_ARGUMENT);
}
