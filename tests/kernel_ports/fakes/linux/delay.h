/* SPDX-License-Identifier: MIT */
#ifndef FAKE_LINUX_DELAY_H
#define FAKE_LINUX_DELAY_H

void msleep(unsigned int milliseconds);
void usleep_range(unsigned long least_us, unsigned long most_us);
void udelay(unsigned long microseconds);

#endif
