/* SPDX-License-Identifier: MIT */
#include "chrontel/backends/freertos_bus.h"

#include <stdbool.h>

#ifdef ESP_PLATFORM
#include "freertos/FreeRTOS.h"
#include "freertos/semphr.h"
#include "freertos/task.h"
#else
#include "FreeRTOS.h"
#include "semphr.h"
#include "task.h"
#endif

#define US_PER_SECOND       1000000U
#define LONGEST_SLEEP_TICKS 0x7FFFU /* TickType_t may have 16 bits. */

static bool is_suspended(void)
{
    return xTaskGetSchedulerState() == taskSCHEDULER_SUSPENDED;
}

/* The mutex's holder may run on another core meanwhile, and is not the one that is shut out. */
static bool is_shut_out(const struct chrontel_freertos_bus *port)
{
    return port->shut_out && is_suspended();
}

static int32_t freertos_transfer(void *context, uint8_t address, const uint8_t *tx, size_t tx_len,
                                 uint8_t *rx, size_t rx_len)
{
    const struct chrontel_freertos_bus *port = context;

    if (is_shut_out(port)) {
        return CHRONTEL_BUS_FAULT;
    }
    return port->inner->transfer(port->inner->context, address, tx, tx_len, rx, rx_len);
}

/* Counts the ticks that really passed, since xTaskAbortDelay() can end a sleep early. */
static void sleep_ticks(uint64_t ticks)
{
    for (uint64_t slept = 0; slept < ticks;) {
        const uint64_t left = ticks - slept;
        const TickType_t start = xTaskGetTickCount();

        vTaskDelay((TickType_t)(left < LONGEST_SLEEP_TICKS ? left : LONGEST_SLEEP_TICKS));
        slept += (TickType_t)(xTaskGetTickCount() - start);
    }
}

static void freertos_delay(void *context, uint32_t microseconds)
{
    const struct chrontel_freertos_bus *port = context;
    const uint64_t microticks = (uint64_t)microseconds * configTICK_RATE_HZ;

    if (microticks < US_PER_SECOND || xTaskGetSchedulerState() != taskSCHEDULER_RUNNING) {
        port->inner->delay_us(port->inner->context, microseconds);
    } else {
        /* Rounded up, and one more: the first tick may come at once. */
        sleep_ticks((microticks + US_PER_SECOND - 1U) / US_PER_SECOND + 1U);
    }
}

/* With the scheduler suspended, the holder can't run, and FreeRTOS asserts on any offer to wait. */
static bool take(SemaphoreHandle_t mutex)
{
    if (is_suspended()) {
        return xSemaphoreTake(mutex, 0) == pdTRUE;
    }
    /* Without INCLUDE_vTaskSuspend, even portMAX_DELAY runs out. */
    while (xSemaphoreTake(mutex, portMAX_DELAY) != pdTRUE) {
    }
    return true;
}

static void freertos_lock(void *context)
{
    struct chrontel_freertos_bus *port = context;

    if (port->mutex != NULL && !take(port->mutex)) {
        port->shut_out = true;
    } else if (port->inner->lock != NULL) {
        port->inner->lock(port->inner->context);
    }
}

static void freertos_unlock(void *context)
{
    struct chrontel_freertos_bus *port = context;

    if (is_shut_out(port)) {
        port->shut_out = false;
        return;
    }
    if (port->inner->unlock != NULL) {
        port->inner->unlock(port->inner->context);
    }
    if (port->mutex != NULL) {
        (void)xSemaphoreGive(port->mutex);
    }
}

static bool is_usable(const struct chrontel_bus *bus)
{
    return bus != NULL && bus->transfer != NULL && bus->delay_us != NULL &&
           (bus->lock == NULL) == (bus->unlock == NULL);
}

enum chrontel_status chrontel_freertos_bus_init(struct chrontel_freertos_bus *port,
                                                const struct chrontel_bus *inner,
                                                struct QueueDefinition *mutex)
{
    if (port == NULL || !is_usable(inner) || inner == &port->bus) {
        return CHRONTEL_ERROR_BAD_ARGUMENT;
    }
    *port = (struct chrontel_freertos_bus){.inner = inner, .mutex = mutex};
    port->bus = (struct chrontel_bus){
        .transfer = freertos_transfer,
        .delay_us = freertos_delay,
        .context = port,
        .max_transfer = inner->max_transfer,
        .lock = freertos_lock,
        .unlock = freertos_unlock,
    };
    return CHRONTEL_OK;
}
