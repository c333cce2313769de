/* SPDX-License-Identifier: MIT */
/* The map of the CH7003, from its datasheet, and of the CH7004 to CH7008 and the CH7013, from
 * public drivers. Only the CH7003's reset values are public. */
#include "rows.h"

/* clang-format off */
#define AT_RESET(value) RESET_ON(ON_CH7003, value)

/* The CH7003's datasheet, and this evidence for its successors. */
#define SHARED(evidence) {GRADE(ON_CH7003, DATASHEET), GRADE(ON_SUCCESSOR, evidence)}
#define SHARED_IF_ZERO   {GRADE(ON_CH7003, DATASHEET), GRADE_BUT(ON_SUCCESSOR, ANALOGY, VALUE(0))}

const struct field ch7003_fields[] = {
    {"IR", {BITS(0x00, 7, 5)}, 0, AT_RESET(3), SHARED(DRIVERS), "input size: 0 512x384, 1 720x400, 2 640x400, 3 640x480, 4 800x600, 5 interlaced (not on the CH7003)"},
    {"VOS", {BITS(0x00, 4, 3)}, 0, AT_RESET(1), SHARED(DRIVERS), "standard: 0 PAL, 1 NTSC, 2 PAL-M, 3 NTSC-J"},
    {"SR", {BITS(0x00, 2, 0)}, 0, AT_RESET(2), SHARED(DRIVERS), "scale: 0 5/4, 1 1/1, 2 7/8, 3 5/6, 4 3/4, 5 7/10"},
    {"FF", {BITS(0x01, 1, 0)}, 0, AT_RESET(1), ONLY(ON_CH7003, DATASHEET), "flicker filter: 0, 2, 1, 3 from off to strongest; when scaling, bit 1 picks four lines, not three"},
    {"FC", {BITS(0x01, 5, 4)}, 0, RESET_UNKNOWN, ONLY(ON_SUCCESSOR, DRIVERS), "chroma flicker filter, 0 to 2"},
    {"FT", {BITS(0x01, 3, 2)}, 0, RESET_UNKNOWN, ONLY(ON_SUCCESSOR, DRIVER), "text enhancement, 0 to 2; it is read here, but written in bits 1:0"},
    {"FY", {BITS(0x01, 1, 0)}, 0, RESET_UNKNOWN, ONLY(ON_SUCCESSOR, DRIVERS), "luma flicker filter, 0 to 2; it is read here, but written in bits 3:2"},
    {"FLFF", {FLAG(0x03, 7)}, 0, AT_RESET(0), SHARED(DRIVER), "five-line flicker filter at a scale of 7/10"},
    {"CVBW", {FLAG(0x03, 6)}, 0, AT_RESET(0), SHARED(DRIVER), "composite video in monochrome"},
    {"CBW", {BITS(0x03, 5, 4)}, 0, AT_RESET(0), SHARED(DRIVER), "chroma bandwidth"},
    {"YPEAK", {FLAG(0x03, 3)}, 0, AT_RESET(0), SHARED(DRIVER), "luma peaking on S-Video"},
    {"YSV", {BITS(0x03, 2, 1)}, 0, AT_RESET(0), SHARED(DRIVER), "S-Video luma bandwidth, 0 to 2"},
    {"YCV", {FLAG(0x03, 0)}, 0, AT_RESET(0), SHARED(DRIVER), "composite luma bandwidth"},
    {"DACG", {FLAG(0x04, 6)}, 0, AT_RESET(0), SHARED(DRIVER), "DAC gain: 0 for NTSC and PAL-M, 1 for PAL and NTSC-J"},
    {"RGBBP", {FLAG(0x04, 5)}, 0, AT_RESET(0), SHARED(DRIVER), "RGB passes straight to the DACs"},
    {"IDF", {BITS(0x04, 3, 0)}, 0, AT_RESET(0), SHARED(DRIVERS), "input format: 0 RGB565, 1 YCbCr, 2 RGB888 as 16+8, 3 RGB555, 6 three words; in two words, 4 RGB888, 5 DVO, 7 RGB565, 8 RGB555, 9 YCbCr"},
    {"CFRB", {FLAG(0x06, 7)}, 0, AT_RESET(0), SHARED(DRIVER), "the subcarrier is locked to the frame"},
    {"MASTER", {FLAG(0x06, 6)}, 0, AT_RESET(0), SHARED(DRIVERS), "the encoder makes the pixel clock"},
    {"MCP", {FLAG(0x06, 4)}, 0, AT_RESET(1), SHARED(DRIVER), "data is latched on the clock's rising edge"},
    {"XCM", {BITS(0x06, 3, 2)}, 0, AT_RESET(0), SHARED(DRIVERS), "input clock cycles a pixel, less one"},
    {"PCM", {BITS(0x06, 1, 0)}, 0, AT_RESET(0), SHARED(DRIVERS), "P-OUT cycles a pixel, less one"},
    {"SAV", {FLAG(0x08, 2), BYTE(0x07)}, 0, AT_RESET(0), SHARED(DRIVERS), "start of active video: pixels from the sync's start to the picture"},
    {"BL", {BYTE(0x09)}, 0, AT_RESET(127), SHARED(DRIVERS), "black level, 90 to 208; 0 for SCART"},
    {"HP", {FLAG(0x08, 1), BYTE(0x0A)}, 0, AT_RESET(16), SHARED(DRIVERS), "horizontal position; a step moves the picture four pixels right"},
    {"VP", {FLAG(0x08, 0), BYTE(0x0B)}, 0, AT_RESET(0), SHARED(DRIVERS), "vertical position; a step moves the picture one TV line up"},
    {"DES", {FLAG(0x0D, 3)}, 0, AT_RESET(0), SHARED(DRIVERS), "syncs are embedded in the data"},
    {"SYO", {FLAG(0x0D, 2)}, 0, AT_RESET(0), SHARED(DRIVER), "the encoder drives H and V"},
    {"VSP", {FLAG(0x0D, 1)}, 0, AT_RESET(0), SHARED(DRIVER), "V is active high"},
    {"HSP", {FLAG(0x0D, 0)}, 0, AT_RESET(0), SHARED(DRIVER), "H is active high"},
    {"SCART", {FLAG(0x0E, 4)}, 0, AT_RESET(0), SHARED(DRIVER), "RGB output for SCART"},
    {"RESETB", {FLAG(0x0E, 3)}, 0, AT_RESET(1), SHARED(DRIVERS), "0 holds the chip in reset"},
    {"PD", {BITS(0x0E, 2, 0)}, 0, AT_RESET(3), SHARED(DRIVERS), "0 S-Video on, 1 power-down, 2 composite on, 3 all on, 4 full power-down"},
    {"DETECT", {BITS(0x10, 3, 1)}, READ_ONLY, AT_RESET(0), SHARED(DRIVERS), "a bit for each DAC that had no load"},
    {"SENSE", {FLAG(0x10, 0)}, 0, AT_RESET(0), SHARED(DRIVERS), "writing 1 and then 0 senses the loads; it can't be read"},
    {"CE", {BITS(0x11, 2, 0)}, 0, AT_RESET(3), SHARED(DRIVERS), "contrast; 3 is unity gain"},
    {"-", {BITS(0x13, 4, 3)}, COPIED, AT_RESET(0), SHARED(DRIVER), "reserved; written as 0"},
    {"M", {FLAG(0x13, 0), BYTE(0x14)}, 0, AT_RESET(65), SHARED(DRIVERS), "PLL divider, less two"},
    {"N", {BITS(0x13, 2, 1), BYTE(0x15)}, 0, AT_RESET(128), SHARED(DRIVERS), "PLL multiplier, less two"},
    {"SHF", {BITS(0x17, 5, 3)}, 0, AT_RESET(0), SHARED_IF_ZERO, "divider of the VCO on the BCO pin: 2.5, 3, 3.5, 4, 4.5, 5, 6 or 7"},
    {"SCO", {BITS(0x17, 2, 0)}, 0, AT_RESET(0), SHARED_IF_ZERO, "signal on the BCO pin: 0 the crystal, 2 the divided VCO, 3 the field ID"},
    {"FSCI", {{0x18, 3, 0, 8}}, 0, RESET_UNKNOWN, SHARED(DRIVERS), "subcarrier increment: its phase step for each sample, in 2^-32 cycles"},
    {"GPIOL", {BITS(0x1B, 7, 6)}, READ_ONLY | DRIVES_PINS, RESET_UNKNOWN, ONLY(ON_NARROW_PORT, DRIVERS), "levels of the GPIO pins"},
    {"POUT3V3", {FLAG(0x1B, 5)}, 0, RESET_UNKNOWN, ONLY(ON_NARROW_PORT, DRIVERS), "P-OUT swings to 3.3 V"},
    {"POUTP", {FLAG(0x1B, 4)}, 0, RESET_UNKNOWN, ONLY(ON_NARROW_PORT, DRIVERS), "P-OUT is inverted"},
    {"GOENB", {BITS(0x1C, 7, 6)}, 0, RESET_UNKNOWN, ONLY(ON_NARROW_PORT, DRIVERS), "a bit for each GPIO pin that is an input"},
    {"DSM", {FLAG(0x1C, 5)}, 0, RESET_UNKNOWN, ONLY(ON_NARROW_PORT, DRIVER), "known only by name"},
    {"DSEN", {FLAG(0x1C, 4)}, 0, RESET_UNKNOWN, ONLY(ON_SUCCESSOR, DRIVERS), "0 times the picture from the sync and SAV"},
    {"PLLCPI", {FLAG(0x20, 5)}, 0, AT_RESET(0), SHARED(DRIVER), "PLL charge pump current; it should stay 0"},
    {"PLLCAP", {FLAG(0x20, 4)}, 0, AT_RESET(0), SHARED(DRIVERS), "PLL loop filter capacitor"},
    {"PLLS", {FLAG(0x20, 3)}, 0, AT_RESET(1), SHARED(DRIVER), "the PLL has seven stages, not five; it should equal PLL5VA"},
    {"PLL5VD", {FLAG(0x20, 2)}, 0, AT_RESET(0), SHARED(DRIVER), "the PLL's digital supply is 5 V"},
    {"PLL5VA", {FLAG(0x20, 1)}, 0, AT_RESET(1), SHARED(DRIVER), "the PLL's analog supply is 5 V"},
    {"MEM5V", {FLAG(0x20, 0)}, 0, AT_RESET(0), SHARED(DRIVER), "the line memory's supply is 5 V"},
    {"CIV_HIGH", {BITS(0x21, 4, 3)}, READ_ONLY, RESET_UNKNOWN, ONLY(ON_SUCCESSOR, DRIVERS), "two more bits above CIV"},
    {"CIVH", {BITS(0x21, 2, 1)}, 0, AT_RESET(0), SHARED(DRIVER), "hysteresis of the measured increment"},
    {"ACIV", {FLAG(0x21, 0)}, 0, AT_RESET(1), SHARED(DRIVERS), "the measured increment is used, not FSCI"},
    {"CIV", {BYTES(0x22, 3)}, READ_ONLY, AT_RESET(0), SHARED(DRIVER), "subcarrier increment as measured against the crystal"},
    {"ID", {BYTE(0x25)}, READ_ONLY | HOLDS_ID, RESET_UNKNOWN, SHARED(DRIVER), "part and version"},
    {"START_UP", {BYTE(0x3D)}, 0, RESET_UNKNOWN, ONLY(ON_SUCCESSOR, DRIVERS), "undocumented; drivers clear it at start-up, and so does the library"},
    END_OF_TABLE,
};
/* clang-format on */
