/* SPDX-License-Identifier: MIT */
/** @file
 *  A bus that passes transfers on to another, and adds FreeRTOS's sleep and mutex.
 *
 *  FreeRTOSConfig.h has to enable configUSE_MUTEXES, INCLUDE_vTaskDelay and
 *  INCLUDE_xTaskGetSchedulerState.
 */
#ifndef CHRONTEL_BACKENDS_FREERTOS_BUS_H
#define CHRONTEL_BACKENDS_FREERTOS_BUS_H

#include "../bus.h"
#include "../status.h"

#ifdef __cplusplus
extern "C" {
#endif

struct QueueDefinition;

/** A FreeRTOS bus. It must not move after chrontel_freertos_bus_init(). */
struct chrontel_freertos_bus {
    struct chrontel_bus bus; /**< Give this to the library. */
    /** @cond PRIVATE */
    const struct chrontel_bus *inner;
    struct QueueDefinition *mutex;
    bool shut_out;
    /** @endcond */
};

/** Wraps a bus. A delay of a tick or more sleeps. `inner` makes the shorter delays, and all delays
 *  while the scheduler is not running.
 *
 *  While the scheduler is suspended nothing can wait for the mutex. If another task holds it then,
 *  the call's transfers fail with #CHRONTEL_BUS_FAULT, and nothing is sent.
 *
 *  @param port  The backend.
 *  @param inner The bus that makes the transfers. It must outlive the wrapper. If it has a lock,
 *               that is taken after the mutex.
 *  @param mutex A SemaphoreHandle_t from xSemaphoreCreateMutex() or its static form, for tasks that
 *               share a device or the controller; NULL for none.
 *  @return #CHRONTEL_OK, or bad argument if `inner` lacks a callback. */
enum chrontel_status chrontel_freertos_bus_init(struct chrontel_freertos_bus *port,
                                                const struct chrontel_bus *inner,
                                                struct QueueDefinition *mutex);

#ifdef __cplusplus
}
#endif

#endif
