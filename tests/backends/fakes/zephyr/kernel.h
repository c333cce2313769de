/* SPDX-License-Identifier: MIT */
/* A fake of the Zephyr header. */
#ifndef FAKE_ZEPHYR_KERNEL_H
#define FAKE_ZEPHYR_KERNEL_H

#include <stdbool.h>
#include <stdint.h>

#define MIN(a, b)          ((a) < (b) ? (a) : (b))
#define K_FOREVER          (-1)
#define IS_ENABLED(option) (option)

struct k_mutex {
    int depth;
};

bool k_can_yield(void);
int32_t k_usleep(int32_t microseconds);
void k_busy_wait(uint32_t microseconds);
int k_mutex_init(struct k_mutex *mutex);
int k_mutex_lock(struct k_mutex *mutex, int timeout);
int k_mutex_unlock(struct k_mutex *mutex);

extern bool fake_zephyr_before_kernel;

#endif
