/* SPDX-License-Identifier: MIT */
/* What the bus needs to know about a family of chips, and the register access that they share. */
#ifndef CHRONTEL_SIM_MODEL_H
#define CHRONTEL_SIM_MODEL_H

#include <chrontel/backends/sim.h>

/* Linux before 6.5 asks for declarations ahead of statements. */
#if defined(__KERNEL__) && defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"
#endif

#define SIM_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define SIM_PAGE_SIZE    128U
#define SIM_RULE(name)   CHRONTEL_SIM_VIOLATION(CHRONTEL_SIM_RULE_##name)

/* How a part differs from the rest of its family. */
enum sim_feature {
    SIM_LATER = 0x01,       /* A successor of the CH7003. */
    SIM_LOW_VOLTAGE = 0x02, /* The multiplexed port and the GPIOs of the CH7007 and CH7008. */
    SIM_MACROVISION = 0x04, /* The CH7023. */
    SIM_DVD = 0x08,         /* The CH7206. */
    SIM_TV = 0x10,          /* The scaling TV encoder of the CH7009. */
    SIM_LVDS = 0x20,
    SIM_DVI = 0x40
};

/* A run of first-page registers that may be written. The first span that fits the part counts. */
struct sim_span {
    uint8_t first;
    uint8_t last;
    uint8_t writable; /* The bits that a write reaches. */
    uint8_t reserved; /* Those that are to keep their value. */
    uint8_t mode;     /* Those that must not change while a DAC is powered. */
    uint8_t features; /* The part needs one of these; 0 for any part. */
};

struct sim_family {
    const struct sim_span *spans;
    size_t span_count;
    bool pairs;                /* The CH7003's protocol, rather than plain bursts. */
    uint8_t page_register;     /* 0 on a chip with one page. */
    uint8_t second_page_extra; /* A known register there, beside the pattern; 0 for none. */
    uint8_t reset_register;
    uint8_t reset_bit;      /* Low holds the registers at their reset values. */
    uint32_t sense_time_us; /* How long load readings stay false. */

    /* Puts the known reset values over arbitrary contents. */
    void (*reset)(struct chrontel_sim *sim);
    /* A first-page register, with the bits that the chip itself drives. */
    uint8_t (*read)(const struct chrontel_sim *sim, uint8_t address);
    /* Optional: reacts to a write that has just been stored. */
    void (*written)(struct chrontel_sim *sim, uint8_t address, uint8_t before);
    /* Optional: lets time pass. */
    void (*elapse)(struct chrontel_sim *sim, uint32_t microseconds);
    /* Optional: finishes whatever the registers of a dump have started. */
    void (*settle)(struct chrontel_sim *sim);
    uint8_t (*live_dacs)(const struct chrontel_sim *sim);
    /* The DACs that are in the state in which their loads can be sensed. */
    uint8_t (*sensed_dacs)(const struct chrontel_sim *sim);
    /* Optional: the chip drives H and V. */
    bool (*drives_sync)(const struct chrontel_sim *sim);
    /* Optional: the rules on values that the registers break. Asked only while a DAC is on. */
    uint32_t (*broken_rules)(const struct chrontel_sim *sim);
    enum chrontel_sim_problem (*watch)(const struct chrontel_sim *sim,
                                       struct chrontel_sim_picture *picture);
};

struct chrontel_sim_part {
    const struct sim_family *family;
    uint32_t crystal_hz;
    uint16_t number;
    uint8_t address;
    uint8_t id;
    uint8_t version; /* On the CH7009's map; 0 if unknown. */
    uint8_t features;
};

extern const struct sim_family chrontel_sim_ch7003_family;
extern const struct sim_family chrontel_sim_ch7009_family;
extern const struct sim_family chrontel_sim_ch7024_family;
extern const struct sim_family chrontel_sim_ch7026_family;

/* sim_registers.c */
void chrontel_sim_reset_registers(struct chrontel_sim *sim);
uint8_t chrontel_sim_current_page(const struct chrontel_sim *sim);
uint8_t chrontel_sim_read(const struct chrontel_sim *sim, uint8_t page, uint8_t address);
void chrontel_sim_write(struct chrontel_sim *sim, uint8_t address, uint8_t value);

/* sim_rules.c */
void chrontel_sim_check_values(struct chrontel_sim *sim);
void chrontel_sim_check_sync(struct chrontel_sim *sim);

/* sim_sense.c */
void chrontel_sim_track_sensing(struct chrontel_sim *sim, uint32_t elapsed_us);
/* Bit n: a comparator finds DAC n loaded. */
uint8_t chrontel_sim_loaded_dacs(const struct chrontel_sim *sim);
/* The two-bit load status of the CH7024 and CH7026. */
uint8_t chrontel_sim_load_code(const struct chrontel_sim *sim, uint8_t dac);

/* sim_bus.c */
void chrontel_sim_connect_bus(struct chrontel_sim *sim);

static inline bool sim_has(const struct chrontel_sim *sim, uint8_t features)
{
    return (sim->state.part->features & features) != 0;
}

static inline uint8_t sim_get(const struct chrontel_sim *sim, uint8_t address)
{
    return sim->state.pages[0][address];
}

static inline bool sim_any(const struct chrontel_sim *sim, uint8_t address, uint8_t mask)
{
    return (sim_get(sim, address) & mask) != 0;
}

/* Bits `high` to `low` of a register, as a datasheet writes them. */
static inline uint8_t sim_bits(const struct chrontel_sim *sim, uint8_t address, uint8_t high,
                               uint8_t low)
{
    return (uint8_t)((sim_get(sim, address) & ((2U << high) - 1U)) >> low);
}

/* A value whose low byte has a register to itself, and whose top bits are elsewhere. */
static inline uint16_t sim_join(const struct chrontel_sim *sim, uint8_t top, uint8_t low_address)
{
    return (uint16_t)(top * 256U + sim_get(sim, low_address));
}

/* A value in `count` registers, high byte first. */
static inline uint32_t sim_big_endian(const struct chrontel_sim *sim, uint8_t first, uint8_t count)
{
    uint32_t value = 0;
    for (uint8_t i = 0; i < count; i++) {
        value = value << 8 | sim_get(sim, (uint8_t)(first + i));
    }
    return value;
}

/* `value` with the bits of `mask` taken from `bits`. */
static inline uint8_t sim_merge(uint8_t value, uint32_t mask, uint32_t bits)
{
    return (uint8_t)((value & ~mask) | (bits & mask));
}

static inline void sim_put(struct chrontel_sim *sim, uint8_t address, uint8_t mask, uint32_t bits)
{
    sim->state.pages[0][address] = sim_merge(sim_get(sim, address), mask, bits);
}

/* Starts one of the state's countdowns. */
static inline void sim_start_count(struct chrontel_sim *sim, uint32_t *remaining_us,
                                   uint32_t total_us)
{
    *remaining_us = total_us;
    sim->state.heard_delay = false;
}

static inline void sim_count_down(uint32_t *remaining_us, uint32_t elapsed_us)
{
    *remaining_us = *remaining_us > elapsed_us ? *remaining_us - elapsed_us : 0;
}

#endif
