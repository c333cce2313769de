/* SPDX-License-Identifier: MIT */
#include <criterion/criterion.h>

#include "chrontel/backends/freertos_bus.h"
#include "semphr.h"
#include "task.h"
#include "transfers.h"

static SemaphoreHandle_t mutex;
static struct chrontel_freertos_bus port;

static void set_up(void)
{
    mutex = xSemaphoreCreateMutex();
    cr_assert_eq(chrontel_freertos_bus_init(&port, &target_bus, mutex), CHRONTEL_OK);
}

TestSuite(freertos_bus, .init = set_up, .timeout = 120);

static bool is_free(SemaphoreHandle_t which)
{
    return xSemaphoreTake(which, 0) == pdTRUE && xSemaphoreGive(which) == pdTRUE;
}

Test(freertos_bus, no_tick_rate_makes_a_delay_short)
{
    static const uint32_t rates_hz[] = {1, 100, 250, 1000, 1024, 32768};

    for (size_t i = 0; i < sizeof rates_hz / sizeof rates_hz[0]; i++) {
        const uint64_t just_before_tick_ns = 1000000000 / rates_hz[i] - 1;

        fake_freertos.tick_hz = rates_hz[i];
        for (uint32_t delay_us = 1; delay_us < 5000000; delay_us += delay_us / 2 + 1) {
            target.now_ns = just_before_tick_ns;
            port.bus.delay_us(port.bus.context, delay_us);
            cr_assert_geq(target.now_ns - just_before_tick_ns, delay_us * UINT64_C(1000));
        }
    }
}

Test(freertos_bus, a_tick_or_more_sleeps_and_less_spins)
{
    port.bus.delay_us(port.bus.context, 9999);
    cr_assert_eq(target.slept_ns, 0);
    port.bus.delay_us(port.bus.context, 10000);
    cr_assert_geq(target.slept_ns, 10000000);
}

Test(freertos_bus, delays_spin_unless_the_scheduler_runs)
{
    fake_freertos.scheduler_state = taskSCHEDULER_NOT_STARTED;
    port.bus.delay_us(port.bus.context, 50000);
    fake_freertos.scheduler_state = taskSCHEDULER_SUSPENDED;
    port.bus.delay_us(port.bus.context, 50000);
    cr_assert_eq(target.now_ns, 100000000);
    cr_assert_eq(target.slept_ns, 0);
}

Test(freertos_bus, an_aborted_sleep_is_taken_up_again)
{
    fake_freertos.aborts_delays = true;
    port.bus.delay_us(port.bus.context, 900000);
    cr_assert_geq(target.slept_ns, 900000000);
}

static void hold_for_long(void *argument)
{
    xSemaphoreTake(argument, 0);
    vTaskDelay(portMAX_DELAY);
    vTaskDelay(100);
    xSemaphoreGive(argument);
    for (;;) {
        vTaskDelay(1);
    }
}

Test(freertos_bus, the_lock_outwaits_the_longest_timeout)
{
    cr_assert_eq(xTaskCreate(hold_for_long, "holder", 1, mutex, 1, NULL), pdPASS);
    vTaskDelay(1);
    port.bus.lock(port.bus.context);
    cr_assert_eq(fake_freertos.waits_for_mutex, 2);
    cr_assert_not(is_free(mutex));
    port.bus.unlock(port.bus.context);
    cr_assert(is_free(mutex));
}

Test(freertos_bus, a_free_mutex_is_taken_with_the_scheduler_suspended)
{
    fake_freertos.scheduler_state = taskSCHEDULER_SUSPENDED;
    port.bus.lock(port.bus.context);
    cr_assert_not(is_free(mutex));
    cr_assert_eq(try_write(&port.bus), 0);
    port.bus.unlock(port.bus.context);
    cr_assert(is_free(mutex));
}

Test(freertos_bus, a_held_mutex_shuts_out_a_call_that_cannot_wait)
{
    port.bus.lock(port.bus.context);
    fake_freertos.scheduler_state = taskSCHEDULER_SUSPENDED;
    port.bus.lock(port.bus.context);
    cr_assert_eq(try_write(&port.bus), CHRONTEL_BUS_FAULT);
    port.bus.unlock(port.bus.context);
    cr_assert_str_empty(target.log);
    cr_assert_not(is_free(mutex), "it gave away the holder's mutex");

    fake_freertos.scheduler_state = taskSCHEDULER_RUNNING;
    cr_assert_eq(try_write(&port.bus), 0);
    port.bus.unlock(port.bus.context);
    cr_assert(is_free(mutex));
}

Test(freertos_bus, the_inner_limit_lock_and_errors_come_through)
{
    SemaphoreHandle_t outer_mutex = xSemaphoreCreateMutex();
    struct chrontel_freertos_bus outer;

    port.bus.max_transfer = 5;
    cr_assert_eq(chrontel_freertos_bus_init(&outer, &port.bus, outer_mutex), CHRONTEL_OK);
    cr_assert_eq(outer.bus.max_transfer, 5);
    cr_assert_eq(result_of_sdk_error(&outer.bus, 77), 77);
    outer.bus.lock(outer.bus.context);
    cr_assert(!is_free(mutex) && !is_free(outer_mutex));
    outer.bus.unlock(outer.bus.context);
    cr_assert(is_free(mutex) && is_free(outer_mutex));
}

Test(freertos_bus, an_unusable_inner_bus_is_refused)
{
    const enum chrontel_status bad = CHRONTEL_ERROR_BAD_ARGUMENT;
    struct chrontel_bus inner[] = {port.bus, port.bus, port.bus, port.bus};

    inner[0].transfer = NULL;
    inner[1].delay_us = NULL;
    inner[2].lock = NULL;
    inner[3].unlock = NULL;
    for (size_t i = 0; i < sizeof inner / sizeof inner[0]; i++) {
        cr_assert_eq(chrontel_freertos_bus_init(&port, &inner[i], mutex), bad);
    }
    cr_assert_eq(chrontel_freertos_bus_init(&port, &port.bus, mutex), bad);
    cr_assert_eq(chrontel_freertos_bus_init(&port, NULL, mutex), bad);
    cr_assert_eq(chrontel_freertos_bus_init(NULL, &target_bus, mutex), bad);
}
