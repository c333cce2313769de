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

/* Starts a line of the summary. */
#define FACT_LABEL "%-14s"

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
};

struct decoding {
    const struct request *request;
    struct chrontel_chip_info chip;
    struct field_map fields;
    const struct register_file *file;

    struct chrontel_board board;
    struct picture pictures[2]; /* A panel can run beside a TV. None without the first page. */
    size_t picture_count;

    uint32_t controls_changed; /* Bit n: control n is off its default. */
    int32_t controls[CHRONTEL_CONTROL_COUNT];
    enum chrontel_pattern pattern;
    bool has_library_registers;
    struct register_file library; /* What the library leaves, given all the above. */

    struct text findings;        /* One a line. */
    uint32_t problems_explained; /* Bit n: a finding covers chrontel_sim_problem n. */
    uint32_t violations;
};

struct family {
    const struct field *fields;
    /* Adds the pictures, and fills in what the planner can't be asked for. */
    void (*deduce)(struct decoding *decoding);
    /* Adds facts and findings, once the picture is planned or refused. */
    void (*examine)(struct decoding *decoding, struct picture *picture);
};

extern const struct family ch7003_family;
extern const struct family ch7009_family;
extern const struct family ch7024_family;
extern const struct family ch7026_family;

/* decoding.c. `request` gives the chip and what registers can't tell. It and `file` must outlive
 * the decoding. Fails only for a part whose fields are not listed. */
bool decode_registers(struct decoding *decoding, const struct request *request,
                      const struct register_file *file);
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

/* findings.c. `explained` is the problem that a finding gives the cause of, if any. */
void add_finding(struct decoding *decoding, enum chrontel_sim_problem explained, const char *format,
                 ...) LIKE_PRINTF(3);
#define add_fact(picture, label, format, ...)                                                      \
    append(&(picture)->facts, FACT_LABEL format "\n", label, __VA_ARGS__)
bool shows_pattern(const struct decoding *decoding);
void examine_file(struct decoding *decoding);
void examine_picture(struct decoding *decoding, const struct picture *picture);
void examine_rules(struct decoding *decoding);

/* wiring.c. `witnesses` is a list of field names that ends with NULL. Counts those that the plan
 * gives another value; SIZE_MAX if it is refused. */
size_t count_disagreements(const struct decoding *decoding, struct picture *picture,
                           const char *const *witnesses);
void find_wiring(struct decoding *decoding, struct picture *picture);

/* replica.c */
const struct chrontel_timing *input_of(const struct picture *picture);
void simulate(struct decoding *decoding);
/* Against the library's registers, leaving out what the chip itself reports. */
uint8_t differing_bits(const struct decoding *decoding, uint8_t page, uint8_t address);
/* Whether the file's writes set a register that the library's don't. */
bool is_left_alone(const struct decoding *decoding, uint8_t page, uint8_t address);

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
struct chrontel_axis deduce_axis(struct decoding *decoding, const char *const names[4]);
void assume_input(struct decoding *decoding, struct picture *picture, uint16_t width,
                  uint16_t height);
void check_coded_crystal(struct decoding *decoding);

/* report.c */
void print_decoding(const struct decoding *decoding, const char *source);

#endif
