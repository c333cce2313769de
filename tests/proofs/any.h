/* SPDX-License-Identifier: MIT */
/* Inputs that stand for every value at once. To Eva, each read of a volatile gives any value of its
 * type. */
#ifndef PROOFS_ANY_H
#define PROOFS_ANY_H

#include <chrontel/chrontel.h>

extern volatile uint8_t any_u8;
extern volatile size_t any_size;

bool either(void);

/* It has no body, so Eva goes by this contract. */
/*@ requires \valid(bytes + (0 .. size - 1));
    assigns bytes[0 .. size - 1] \from any_u8;
    ensures \initialized(bytes + (0 .. size - 1)); */
void make_any_bytes(uint8_t *bytes, size_t size);

/* Every member gets any value of its type. The padding gets none, and nor does a new member that is
 * forgotten here, so reading one is an alarm. */
void make_any_board(struct chrontel_board *board);
void make_any_mode(struct chrontel_mode *mode);

/* A bus with a lock and any max_transfer, which may answer anything. It checks all that it is
 * given. */
void make_any_bus(struct chrontel_bus *bus);

#endif
