/* SPDX-License-Identifier: MIT */
/* Tasks are threads that take turns, so every run is the same. After each round of turns, the
 * test's own thread moves the clock on to the next tick. */
#include <criterion/criterion.h>
#include <pthread.h>
#include <semaphore.h>
#include <string.h>

#include "backends/model/target.h"
#include "semphr.h"
#include "task.h"

struct task {
    void (*code)(void *);
    void *argument;
    sem_t turn;
};

struct QueueDefinition {
    size_t length;
    size_t item_size;
    size_t count;
    uint8_t items[256];
};

struct fake_freertos fake_freertos = {.tick_hz = 100, .scheduler_state = taskSCHEDULER_RUNNING};

static struct task tasks[4];
static size_t task_count = 1;
static size_t running;
static struct QueueDefinition queues[4];
static size_t queue_count;

static uint64_t tick_ns(void)
{
    return (UINT64_C(1000000000) + fake_freertos.tick_hz - 1) / fake_freertos.tick_hz;
}

static uint64_t ticks_so_far(void)
{
    return target.now_ns / tick_ns();
}

static void await_turn(struct task *task)
{
    while (sem_wait(&task->turn) != 0) {
    }
}

static void pass_turn(void)
{
    const size_t self = running;

    if (task_count > 1) {
        running = (self + 1) % task_count;
        sem_post(&tasks[running].turn);
        await_turn(&tasks[self]);
    }
    if (self == 0) {
        target_sleep(target_time_to_tick(1, tick_ns()));
    }
}

static void *run_task(void *argument)
{
    struct task *task = argument;

    await_turn(task);
    task->code(task->argument);
    return NULL;
}

BaseType_t xTaskCreate(void (*code)(void *), const char *name, uint32_t stack_words, void *argument,
                       UBaseType_t priority, void *handle)
{
    pthread_t thread;

    cr_assert(name != NULL && stack_words != 0 && priority != tskIDLE_PRIORITY && handle == NULL);
    cr_assert_lt(task_count, sizeof tasks / sizeof tasks[0]);
    if (task_count == 1) {
        sem_init(&tasks[0].turn, 0, 0);
    }
    struct task *task = &tasks[task_count++];
    *task = (struct task){.code = code, .argument = argument};
    sem_init(&task->turn, 0, 0);
    return pthread_create(&thread, NULL, run_task, task) == 0 ? pdPASS : pdFALSE;
}

BaseType_t xTaskGetSchedulerState(void)
{
    return fake_freertos.scheduler_state;
}

TickType_t xTaskGetTickCount(void)
{
    return (TickType_t)ticks_so_far();
}

void vTaskDelay(TickType_t ticks)
{
    const uint64_t end = ticks_so_far() + (fake_freertos.aborts_delays ? (ticks + 1U) / 2 : ticks);

    cr_assert_eq(fake_freertos.scheduler_state, taskSCHEDULER_RUNNING);
    while (ticks_so_far() < end) {
        pass_turn();
    }
}

QueueHandle_t xQueueCreate(UBaseType_t length, UBaseType_t item_size)
{
    cr_assert_lt(queue_count, sizeof queues / sizeof queues[0]);
    cr_assert_leq(length * item_size, sizeof queues[0].items);
    queues[queue_count] = (struct QueueDefinition){.length = length, .item_size = item_size};
    return &queues[queue_count++];
}

/* Even the longest wait runs out, as it does without INCLUDE_vTaskSuspend. */
static bool await_change(QueueHandle_t queue, size_t blocking_count, TickType_t ticks)
{
    const uint64_t end = ticks_so_far() + ticks;

    while (queue->count == blocking_count && ticks_so_far() < end) {
        pass_turn();
    }
    return queue->count != blocking_count;
}

BaseType_t xQueueSend(QueueHandle_t queue, const void *item, TickType_t ticks)
{
    if (!await_change(queue, queue->length, ticks)) {
        return pdFALSE;
    }
    memcpy(&queue->items[queue->count++ * queue->item_size], item, queue->item_size);
    return pdTRUE;
}

BaseType_t xQueueReceive(QueueHandle_t queue, void *item, TickType_t ticks)
{
    if (!await_change(queue, 0, ticks)) {
        return pdFALSE;
    }
    memcpy(item, queue->items, queue->item_size);
    memmove(queue->items, &queue->items[queue->item_size], --queue->count * queue->item_size);
    return pdTRUE;
}

/* A mutex is a queue of one, which is full while it is held. */
SemaphoreHandle_t xSemaphoreCreateMutex(void)
{
    return xQueueCreate(1, 0);
}

BaseType_t xSemaphoreTake(SemaphoreHandle_t mutex, TickType_t ticks)
{
    cr_assert(ticks == 0 || fake_freertos.scheduler_state != taskSCHEDULER_SUSPENDED);
    if (mutex->count != 0 && ticks != 0) {
        fake_freertos.waits_for_mutex++;
    }
    return xQueueSend(mutex, "", ticks);
}

BaseType_t xSemaphoreGive(SemaphoreHandle_t mutex)
{
    uint8_t nothing = 0;

    return xQueueReceive(mutex, &nothing, 0);
}
