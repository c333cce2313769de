/* SPDX-License-Identifier: MIT */
/* A bus in front of a simulated chip. It records, injects faults, and holds the library to the
 * contract in <chrontel/bus.h>. */
#ifndef TESTS_SUPPORT_SPY_BUS_H
#define TESTS_SUPPORT_SPY_BUS_H

#include <chrontel/backends/sim.h>

#define SPY_LOG_SIZE       256
#define SPY_LONGEST_WRITE  32
#define SPY_PLATFORM_ERROR INT32_C(-121)
#define SPY_FOR_EVER       UINT32_MAX

enum spy_fault_kind {
    SPY_NO_FAULT = 0,
    SPY_NO_ANSWER, /* Nothing reaches the chip. */
    SPY_TIMEOUT,   /* Likewise. */
    SPY_CUT_OFF,   /* `value` bytes reach the chip, perhaps all; then SPY_PLATFORM_ERROR. */
    SPY_BAD_READ,  /* A read gives `value` and SPY_PLATFORM_ERROR. A write is left alone. */
    SPY_STUCK,     /* Nothing reaches the chip, reads give `value`, and all seems well. */
    SPY_BROWN_OUT, /* The chip is reset just before the transfer, which succeeds. */
    SPY_FLIPPED    /* A read has the bits of `value` flipped, and all seems well. */
};

struct spy_fault {
    enum spy_fault_kind kind;
    uint32_t after; /* Transfers still to pass before it strikes. */
    uint32_t times; /* Transfers in a row that it is still to strike, or SPY_FOR_EVER. */
    uint8_t value;
};

struct spy_transfer {
    uint8_t tx[SPY_LONGEST_WRITE];
    uint8_t tx_len;
    bool is_read;
    uint8_t read_value;
    uint32_t at_us; /* The simulated chip's time. */
};

/* Since spy_forget(). */
struct spy_traffic {
    uint32_t transfers;
    uint32_t writes;   /* Transfers that carry more than a register byte. */
    uint32_t bytes;    /* On the wire, address bytes included. */
    uint32_t failures; /* Transfers that returned an error. */
    uint32_t delay_us;
    uint32_t locks;
    uint8_t dacs_seen; /* DACs that were live after some transfer; needs `watches`. */
    bool lost_picture; /* The TV had no picture after some transfer; likewise. */
    bool lost_panel;   /* The panel had no picture or no backlight; likewise. */
};

struct spy_bus {
    struct chrontel_bus bus; /* For the library. Set its max_transfer at will. */
    struct chrontel_sim *sim;
    struct spy_fault fault;
    struct spy_traffic traffic;
    bool watches; /* Look at the displays after each transfer. */
    bool locked;
    const char *misuse;                    /* The first breach of the contract, or NULL. */
    struct spy_transfer log[SPY_LOG_SIZE]; /* The first transfers since spy_forget(). */
};

/* Neither may move afterwards. */
void spy_init(struct spy_bus *spy, struct chrontel_sim *sim);

/* Empties the traffic and the log. */
void spy_forget(struct spy_bus *spy);

#endif
