/* SPDX-License-Identifier: MIT */
/* The CH7206A: the encoder with no scaler, and a de-interlacer. */
#include "ch7017_family.h"

#define MIN_XCLK_HZ             UINT32_C(21000000)
#define MAX_XCLK_HZ             UINT32_C(148500000)
#define CH7206A_VERSION         0x80U
#define PROGRESSIVE_BLACK_LEVEL 117U
/* The datasheet gives no time. */
#define DATA_PATH_RESET_US 100U

/* From the datasheet. Reserved bits are planned as they are after reset; GPIO and status bits are
 * not. */
static const struct chrontel_register_spec registers[] = {
    CHRONTEL_WHOLE(DISPLAY_MODE, 0x88),
    CHRONTEL_WHOLE(OUTPUT_FORMAT, 0x67),
    CHRONTEL_WHOLE(VIDEO_BANDWIDTH, 0xBE),
    CHRONTEL_WHOLE(MISCELLANEOUS, 0x05),
    CHRONTEL_WHOLE(START_ACTIVE_VIDEO, 0x50),
    CHRONTEL_WHOLE(HORIZONTAL_POSITION, 0x25),
    CHRONTEL_WHOLE(VERTICAL_POSITION, 0x00),
    CHRONTEL_WHOLE(BLACK_LEVEL, 0x83),
    CHRONTEL_WHOLE(CONTRAST, 0x43),
    CHRONTEL_WHOLE(PLL_CONTROL, 0x81),
    CHRONTEL_WHOLE(PLL_M, 0x21),
    CHRONTEL_WHOLE(PLL_N, 0x1F),
    {SUBCARRIER + 0, 0x00, 0xFF, 0xFF, CHRONTEL_NO_DEFAULT},
    {SUBCARRIER + 1, 0x00, 0xFF, 0xFF, CHRONTEL_NO_DEFAULT},
    {SUBCARRIER + 2, 0x00, 0xFF, 0xFF, CHRONTEL_NO_DEFAULT},
    {SUBCARRIER + 3, 0x00, 0xFF, 0xFF, CHRONTEL_NO_DEFAULT},
    {CIV_CONTROL, 0x41, 0xC3, 0xC3, 0},
    CHRONTEL_WHOLE(HDTV_MODE, 0x02),
    CHRONTEL_WHOLE(CLOCK_MODE, 0x0B),
    CHRONTEL_WHOLE(INPUT_CLOCK, 0x48),
    {GPIO_CONTROL, 0xF2, 0x0F, 0x0F, 0},
    CHRONTEL_WHOLE(INPUT_FORMAT, 0xA4),
    {CONNECTION_DETECT, 0x40, 0xE1, 0xE1, 0},
    CHRONTEL_WHOLE(DAC_CONTROL, 0x00),
    CHRONTEL_WHOLE(BUFFERED_CLOCK, 0x11),
    CHRONTEL_WHOLE(RESET, CH7017_OUT_OF_RESET),
    {POWER, 0x00, 0x00, 0xFF, 0},
    CHRONTEL_WHOLE(PEDESTAL, 0x83),
};

static const struct chrontel_fixed_mode modes[] = {CH7017_INTERLACED_MODES(0)};

/* Nothing better is known than the position after reset. */
static const struct chrontel_fixed_encoder encoder = {
    .layout = &chrontel_ch7017_layout,
    .measured_standards = (CHRONTEL_STANDARD(576P) * 2 - 1) & ~CH7017_MIXED_STANDARDS,
    .inferred_standards =
        CH7017_MIXED_STANDARDS | CHRONTEL_STANDARD(480P) | CHRONTEL_STANDARD(576P),
    .centring = {.offset = 37 * INT32_C(65536)},
    .vsync_lines = 1,
};

static const struct chrontel_fixed_modes fixed_modes = {
    .modes = modes,
    .count = CHRONTEL_LENGTH(modes),
    .colour_system = VOS,
    .encoder = &encoder,
    .find_centre = chrontel_centre_fixed_mode,
};

static const struct chrontel_format_spec formats[] = {
    CHRONTEL_FORMAT_ROW(YCBCR422, 2_WORDS, 4, KNOWN),
    CH7017_RGB_FORMATS,
};

static const uint8_t dacs_by_output[CHRONTEL_OUTPUT_COUNT] = {
    CH7017_ENCODER_DACS,
    [CHRONTEL_OUTPUT_SCART] = DACS_ALL,
    [CHRONTEL_OUTPUT_YPBPR] = DACS_0_TO_2,
    [CHRONTEL_OUTPUT_YPBPR_CVBS] = DACS_ALL,
    [CHRONTEL_OUTPUT_VGA_BYPASS] = DACS_0_TO_2,
};

/* The datasheet prints these modes' M and N swapped; the formula gives them the right way round.
 * Its pedestal for them is unclear, hence "inferred": it is taken to equal the black level, as
 * elsewhere. */
static void put_progressive(const struct chrontel_request *request)
{
    struct chrontel_timing *const raster = &request->report->output_timing;
    uint8_t *const image = request->image;

    image[DISPLAY_MODE] =
        (uint8_t)(CH7017_BITS(IR, request->has_625_lines) | CH7017_BITS(VOS, VOS_PROGRESSIVE));
    image[HDTV_MODE] |= CHRONTEL_MASK_OF(HDTV | BGBST);
    image[DAC_CONTROL] = CH7017_BITS(DACG, DACG_NO_SET_UP);
    image[BLACK_LEVEL] = PROGRESSIVE_BLACK_LEVEL;
    chrontel_take_bt601_blanking(raster, raster);
    raster->interlaced = false;
    request->report->picture_width = raster->h.active;
    request->report->subcarrier_error_ppm = 0;
}

static chrontel_refusal plan_scan(struct chrontel_request *request)
{
    uint8_t *const image = request->image;

    if (!chrontel_is_sdtv(request->report->standard)) {
        put_progressive(request);
    }
    image[PEDESTAL] = image[BLACK_LEVEL];
    return CHRONTEL_ACCEPTED;
}

static chrontel_refusal plan_bypass(struct chrontel_request *request)
{
    uint8_t *const image = request->image;

    /* Which DAC has which colour is taken from SCART. */
    chrontel_mark_inferred(request);
    image[DAC_CONTROL] = CHRONTEL_MASK_OF(DACBP);
    image[CLOCK_MODE] &= (uint8_t)~CHRONTEL_MASK_OF(MASTER);
    image[GPIO_CONTROL] &= (uint8_t)~CHRONTEL_MASK_OF(POUTE);
    return chrontel_pass_through(request, MAX_XCLK_HZ);
}

/* What the encoder and the bypass have in common, once the pins are planned. */
static chrontel_refusal finish(struct chrontel_request *request)
{
    uint8_t *const image = request->image;
    const uint32_t xclk_hz = request->report->input.pixel_clock_hz
                             << chrontel_get_field(image, XCM);

    image[POWER] = ch7017_power_state(0, request->report->dacs);
    image[HDTV_MODE] |= (uint8_t)CH7017_BITS(BGBST, request->board->boost_dacs);
    if (chrontel_get_field(image, SYNCO) != SYNCO_OFF) {
        image[RESET] |= CHRONTEL_MASK_OF(GPHSS);
    }
    if (xclk_hz < MIN_XCLK_HZ) {
        chrontel_warn(request, CHRONTEL_WARNING_CLOCK_RANGE);
    }
    return xclk_hz > MAX_XCLK_HZ ? CHRONTEL_UNSUPPORTED(CLOCK_TOO_HIGH) : CHRONTEL_ACCEPTED;
}

static const chrontel_step tv_steps[] = {
    chrontel_choose_fixed_mode,
    chrontel_plan_fixed_clock,
    chrontel_plan_fixed_subcarrier,
    chrontel_plan_fixed_position,
    chrontel_ch7017_plan_encoder,
    plan_scan,
    chrontel_ch7017_plan_port,
    chrontel_ch7017_plan_pins,
    finish,
    NULL,
};

static const chrontel_step bypass_steps[] = {
    plan_bypass, chrontel_ch7017_plan_port, chrontel_ch7017_plan_pins, finish, NULL,
};

static void release_sync_pins(struct chrontel_device *device)
{
    static const struct chrontel_override sync_as_input = {0, INPUT_FORMAT, CHRONTEL_MASK_OF(SYO),
                                                           0};

    if (device->board->sync_source != CHRONTEL_SYNC_FROM_CHIP) {
        chrontel_modify(device, &sync_as_input);
    }
}

/* A reset makes the chip drive H and V, so their direction goes first. */
static void halt(struct chrontel_device *device)
{
    if (chrontel_get_field(device->cache, SYO) == 0) {
        chrontel_sync_cache(device, INPUT_FORMAT, INPUT_FORMAT);
    }
    chrontel_write_field(device, DACPD, DACS_ALL);
}

static void set_power(struct chrontel_device *device, enum chrontel_power power, uint8_t dacs)
{
    const struct chrontel_stream *const stream = &device->streams[CHRONTEL_MAIN_STREAM];

    if (stream->path != NULL && stream->needs_restart) {
        /* The sync output shares its pin with GPIO 1. */
        if (chrontel_get_field(device->cache, GPHSS) != 0) {
            chrontel_write_field(device, GOENB1, 0);
        }
        chrontel_pulse_low(device, RESETDB, DATA_PATH_RESET_US);
    }
    chrontel_write_field(
        device, POWER_STATE,
        ch7017_power_state(power == CHRONTEL_POWER_OFF ? CHRONTEL_MASK_OF(PD) : 0, dacs));
}

static void adapt_control(const uint8_t *registers_now, struct chrontel_control_view *view)
{
    struct chrontel_control_spec *const spec = &view->spec;

    chrontel_ch7017_adapt_control(registers_now, view, true);
    if (chrontel_get_field(registers_now, HDTV) == 0) {
        return;
    }
    if (spec->control == CHRONTEL_CONTROL_BRIGHTNESS) {
        spec->usual = PROGRESSIVE_BLACK_LEVEL;
        spec->minimum = PROGRESSIVE_BLACK_LEVEL;
    } else if (spec->control == CHRONTEL_CONTROL_V_POSITION) {
        spec->maximum = CHRONTEL_LAST_FIELD_LINE(chrontel_get_field(registers_now, IR) != 0);
    } else if ((CHRONTEL_FILTER_CONTROLS & CHRONTEL_BIT(spec->control)) != 0) {
        view->active = false;
    }
}

static bool confirm_id(struct chrontel_device *device, uint8_t id)
{
    (void)id;
    return chrontel_read_raw(device, VERSION_ID) == CH7206A_VERSION;
}

/* DACs 0 to 2 reach their B pins in YPbPr and their A pins otherwise, and nothing says that sensing
 * sees past the switch. */
static uint32_t interpret_one_bank(struct chrontel_device *device,
                                   struct chrontel_detection *detection)
{
    const uint32_t on_bank_b = CHRONTEL_OUTPUT(YPBPR) | CHRONTEL_OUTPUT(YPBPR_CVBS);
    const uint32_t unswitched = (device->board->cvbs_dacs & DAC_0) == 0 ? CHRONTEL_OUTPUT(CVBS) : 0;
    const uint32_t format = chrontel_read_checked(device, OUTPUT_FORMAT) & CHRONTEL_MASK_OF(VOF);

    chrontel_ch7017_interpret_loads(device, detection);
    return format == CH7017_BITS(VOF, VOF_YPBPR) ? ~(on_bank_b | unswitched) : on_bank_b;
}

static const struct chrontel_sensing sensing = CH7017_SENSING(interpret_one_bank, 0);

static const struct chrontel_path tv = {
    .steps = tv_steps,
    .halt = halt,
    .set_power = set_power,
    .observe = chrontel_ch7017_observe_tv,
    .registers = registers,
    .register_count = CHRONTEL_LENGTH(registers),
    .options = CH7017_PORT_OPTIONS | CH7017_ENCODER_OPTIONS | CHRONTEL_OPTION(DAC_BOOST) |
               CH7017_TV_ONLY_OPTIONS,
    .limits = &chrontel_ch7017_limits[1],
    .outputs = CH7017_ENCODER_OUTPUTS | CHRONTEL_OUTPUT(SCART) | CHRONTEL_OUTPUT(YPBPR) |
               CHRONTEL_OUTPUT(YPBPR_CVBS),
};

static const struct chrontel_path bypass = {
    .steps = bypass_steps,
    .halt = halt,
    .set_power = set_power,
    .registers = registers,
    .register_count = CHRONTEL_LENGTH(registers),
    .options = CH7017_PORT_OPTIONS | CH7017_ENCODER_OPTIONS | CHRONTEL_OPTION(DAC_BOOST),
    .ignored_options = CH7017_FIXED_MODE_OPTIONS,
    .limits = &chrontel_ch7017_limits[1],
    .outputs = CHRONTEL_OUTPUT(VGA_BYPASS),
};

const struct chrontel_chip chrontel_ch7206 = {
    .part = 7206,
    .id = 0x1F,
    .traits = CH7017_DVD_PART,
    .id_address = DEVICE_ID,
    .protocol = {.register_count = CHRONTEL_REGISTER_COUNT, .burst_end = LVDS_VENDOR_C},
    .timing_rule = CHRONTEL_TIMING_FIXED_MODES,
    .cvbs_dacs = DAC_3,
    .civ_address = CIV,
    .civ_high = CIV_HIGH,
    .crystal_hz = CHRONTEL_COLOUR_CRYSTAL_HZ,
    .reset = {.bit = RESETIB, .hold = CHRONTEL_MASK_OF(RESETDB), .release = CH7017_OUT_OF_RESET},
    .address = 0x76,
    .gpio_inputs = GOENB,
    .gpio_levels = GPIOL,
    .standards = CHRONTEL_SDTV_STANDARDS | CHRONTEL_STANDARD(480P) | CHRONTEL_STANDARD(576P),
    .paths = {&tv, &bypass},
    .formats = formats,
    .format_count = CHRONTEL_LENGTH(formats),
    .dacs_by_output = dacs_by_output,
    .controls = chrontel_ch7017_controls,
    .control_count = CH7017_DVD_CONTROL_COUNT,
    .sensing = &sensing,
    .patterns = &chrontel_ch7017_patterns,
    .fixed_modes = &fixed_modes,
    .confirm_id = confirm_id,
    .on_open = release_sync_pins,
    .adapt_control = adapt_control,
};
