/* SPDX-License-Identifier: MIT */
/* A fake of the Zephyr header. */
#ifndef FAKE_ZEPHYR_LOGGING_LOG_H
#define FAKE_ZEPHYR_LOGGING_LOG_H

#define LOG_MODULE_REGISTER(name, level) struct fake_log_of_##name
#define LOG_ERR                          fake_zephyr_note
#define LOG_WRN                          fake_zephyr_note
#define LOG_INF                          fake_zephyr_note

/* Messages, and what happens to the pin and the regulator. Each line starts with the millisecond.
 */
extern char fake_zephyr_log[1024];

__attribute__((format(printf, 1, 2))) void fake_zephyr_note(const char *format, ...);

#endif
