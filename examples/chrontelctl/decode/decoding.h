/* SPDX-License-Identifier: MIT */
/* From registers to the request that gives the same picture, and to what is wrong with them.
 *
 * A family's code reads the size, standard and output from its fields. The library's planner then
 * tells which wiring gives the other fields, and a simulated chip what a display would get. */
#ifndef CHRONTELCTL_DECODING_H
#define CHRONTELCTL_DECODING_H

#include "../request.h"
#include "fields.h"

/* Beyond this, a TV may lose its colour. */
#define TOLERATED_PPM 100

/* A panel can run beside a TV. */
#define MAX_PICTURES 2

/* Starts a line of the summary. */
#define FACT_LABEL "%-14s"

/* Where a register is. */
struct place {
    uint8_t page;
    uint8_t address;
};

struct bit_set {
    uint8_t bits[MAX_PAGES][CHRONTEL_REGISTER_COUNT];
};

#define AT(registers, place) ((registers)[(place).page][(place).address])
/* NOLINTBEGIN(bugprone-macro-parentheses): these declare their second argument. */
#define FOR_EACH_PLACE(decoding, at)                                                               \
    for (struct place at = {0, 0}; at.page < (decoding)->chip.page_count;                          \
         at = place_after(decoding, at))
#define FOR_EACH_FIELD(decoding, field_name)                                                       \
    for (const struct field *field_name = next_field(&(decoding)->fields, NULL);                   \
         field_name != NULL; field_name = next_field(&(decoding)->fields, field_name))
/* NOLINTEND(bugprone-macro-parentheses) */

/* Why the offered command does not set a bit as the file does. */
enum reason {
    REASON_FAULT,    /* It does harm. */
    REASON_POLARITY, /* The host's is another. */
    REASON_SEQUENCE, /* It is a step of the start-up, or a power state. */
    REASON_COMPUTED, /* It follows from the mode, and an override would spoil every other mode. */
    REASON_NONE,     /* It is kept, if it can be. */
    REASON_COUNT
};

struct picture {
    struct chrontel_mode mode;
    enum chrontel_status status; /* Of its plan, as are the next two. */
    struct chrontel_report report;
    struct register_file planned;

    bool size_is_assumed;
    const char *clock_source; /* How the pixel clock was found, to follow its value. */
    uint8_t dacs_on;          /* By their own bits, whatever the chip's power state. */
    struct text facts;        /* Lines of the summary that only this family has. */
    struct chrontel_sim_picture shown;
    struct chrontel_sim_picture mended; /* Once what costs the picture is put right. */
    const char *powered_down_by;        /* The name of a field, or NULL. */
};

struct decoding {
    const struct request *request;
    struct chrontel_chip_info chip;
    struct field_map fields;
    const struct family *family;
    struct bit_set named; /* The bits of all fields. */
    struct bit_set read_only;
    const struct register_file *file; /* Points to `read`. */
    struct register_file read;        /* With the reset values that only a family's code knows. */

    struct chrontel_board board;
    /* The registers' own format, if the board can't name it for this output; else the board's. */
    enum chrontel_format format;
    struct picture pictures[MAX_PICTURES]; /* None without the first page. */
    size_t picture_count;

    uint32_t controls_changed; /* Bit n: control n is off its default. */
    int32_t controls[CHRONTEL_CONTROL_COUNT];
    enum chrontel_pattern pattern;
    bool has_library_registers;
    struct register_file library; /* What the library leaves, given all the above. */

    struct bit_set faulty;
    struct bit_set kept; /* By the overrides that follow those of the request. */
    struct chrontel_override overrides[MAX_OVERRIDES];
    struct register_file offered; /* What the library leaves with them. */
    struct bit_set left_out[REASON_COUNT];

    struct text findings;        /* One a line. */
    struct text notes;           /* Likewise: what is assumed, and what working boards do too. */
    uint32_t problems_explained; /* Bit n: a finding covers chrontel_sim_problem n. */
    uint32_t problems_traced;    /* Likewise, but it names one cause of perhaps several. */
    uint32_t violations;
};

struct family {
    const struct field *fields;
    /* Adds the pictures, and fills in what the planner can't be asked for. */
    void (*deduce)(struct decoding *decoding);
    /* Adds facts and findings, once the picture is planned or refused. */
    void (*examine)(struct decoding *decoding, struct picture *picture);
    /* Whether a dump's register is a setting of these pictures even where the library leaves it
     * alone. NULL if none is. */
    bool (*is_in_use)(const struct decoding *decoding, struct place at);
};

extern const struct family ch7003_family;
extern const struct family ch7009_family;
extern const struct family ch7024_family;
extern const struct family ch7026_family;

/* decoding.c. `request` gives the chip and what registers can't tell. It must outlive the
 * decoding, which must not move. Fails only for a part whose fields are not listed. */
bool decode_registers(struct decoding *decoding, const struct request *request,
                      const struct register_file *file);
bool find_field_map(uint16_t part, struct field_map *map);
struct picture *add_picture(struct decoding *decoding);
enum chrontel_status plan_registers(const struct decoding *decoding,
                                    const struct chrontel_board *board,
                                    const struct chrontel_mode *mode,
                                    struct chrontel_report *report, struct register_file *planned);
bool plan_picture(const struct decoding *decoding, struct picture *picture);
uint32_t value_in(const struct decoding *decoding, const struct register_file *file,
                  const char *name);
uint32_t value_of(const struct decoding *decoding, const char *name);
bool is_known(const struct decoding *decoding, const char *name);
uint32_t crystal_of(const struct decoding *decoding); /* 0 if there is none. */
bool is_panel(const struct picture *picture);

/* given_host.c: what the user says of the host, for the first picture. */
bool has_given_polarity(const struct decoding *decoding);
void take_given_host(struct decoding *decoding, struct picture *picture);
/* Turns what the registers expect of the host into what it sends. */
void connect_given_host(const struct decoding *decoding, struct chrontel_timing *host);
void examine_host(struct decoding *decoding, const struct picture *picture);

/* bit_set.c */
struct place place_after(const struct decoding *decoding, struct place at);
void add_field(struct bit_set *set, const struct decoding *decoding, const struct field *field);
void add_bits(struct bit_set *set, const struct bit_set *more);
bool has_field(const struct bit_set *set, const struct decoding *decoding,
               const struct field *field);
void append_reading(struct text *text, const struct field *field, const struct register_file *file);
/* "IDF = 7, bits 0x80 of register 0x1c", with the file's values. */
void append_bit_names(struct text *text, const struct decoding *decoding,
                      const struct bit_set *set);

/* groups.c */
enum reason usual_reason(const struct field *field);
bool go_together(const struct field *one, const struct field *other);

/* findings.c. `explained` is the problem that a finding gives the cause of, if any. */
void add_finding(struct decoding *decoding, enum chrontel_sim_problem explained, const char *format,
                 ...) LIKE_PRINTF(3);
void add_note(struct decoding *decoding, const char *format, ...) LIKE_PRINTF(2);
/* Unless a finding explains it already. `cause` may be NULL. */
void add_problem(struct decoding *decoding, enum chrontel_sim_problem problem,
                 const struct bit_set *cause);
#define add_fact(picture, label, format, ...)                                                      \
    append(&(picture)->facts, FACT_LABEL format "\n", label, __VA_ARGS__)
bool shows_pattern(const struct decoding *decoding);
void examine_file(struct decoding *decoding);
void append_power_down(struct text *text, const struct decoding *decoding,
                       const struct picture *picture);
/* Powered down comes before every other finding. */
void examine_state(struct decoding *decoding, const struct picture *picture);
void examine_plan(struct decoding *decoding, const struct picture *picture);
void examine_picture(struct decoding *decoding, const struct picture *picture);
void examine_rules(struct decoding *decoding);

/* wiring.c. `witnesses` is a list of field names that ends with NULL. Counts those that the plan
 * gives another value; SIZE_MAX if it is refused. */
size_t count_disagreements(const struct decoding *decoding, struct picture *picture,
                           const char *const *witnesses);
void find_wiring(struct decoding *decoding, struct picture *picture);
void name_format(struct decoding *decoding);

/* replica.c */
const struct chrontel_timing *input_of(const struct picture *picture);
void simulate(struct decoding *decoding);
/* Starts a simulated chip, and gives it the pictures, controls and pattern. */
bool run_library(const struct decoding *decoding, struct chrontel_sim *sim,
                 struct chrontel_device *device, uint32_t seed);
bool find_library_registers(const struct decoding *decoding, struct register_file *registers);
/* Starts a simulated chip with the model's registers, but for the file's bits in `taken`. */
void load_bits(const struct decoding *decoding, struct chrontel_sim *sim,
               const struct chrontel_sim *model, const struct bit_set *taken);

/* faults.c. `model` holds the library's registers, with the pictures if `has_modes`. */
void find_faults(struct decoding *decoding, const struct chrontel_sim *model, bool has_modes);

/* offer.c */
void complete_offer(struct decoding *decoding);
/* The file's bits that `library` has otherwise or leaves alone, but for what the chip reports. */
uint8_t differing_bits(const struct decoding *decoding, const struct register_file *library,
                       struct place at);
/* From the order in which a register reads to that in which it is written. */
uint8_t as_written(const struct decoding *decoding, struct place at, uint8_t byte);
uint8_t written_value(const struct decoding *decoding, struct place at);

/* fixed_modes.c, for the families of the CH7003 and the CH7009. */
bool measures_subcarrier(const struct decoding *decoding);
bool find_fixed_mode(const struct decoding *decoding, bool with_625_lines,
                     struct chrontel_mode *mode);
void deduce_fixed_mode(struct decoding *decoding, struct picture *picture);
void deduce_host_timing(struct decoding *decoding, struct picture *picture);
void examine_fixed_mode(struct decoding *decoding, struct picture *picture);

/* signals.c */
int32_t ppm_off(double actual, double nominal);
uint32_t rounded_clock(double hz);
bool has_same_raster(const struct chrontel_timing *one, const struct chrontel_timing *other);
uint32_t coded_crystal(uint32_t code);
enum chrontel_standard coded_standard(uint32_t code);
/* `names` are the fields of the active size, the total, the front porch and the sync. */
struct chrontel_axis deduce_axis(struct decoding *decoding, const char *const names[4],
                                 bool makes_sync);
void assume_input(struct decoding *decoding, struct picture *picture, uint16_t width,
                  uint16_t height);
void check_coded_crystal(struct decoding *decoding);

/* report.c */
void print_decoding(const struct decoding *decoding, const char *source);

/* report_offer.c */
void print_offer(const struct decoding *decoding);

#endif
