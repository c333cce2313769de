/* SPDX-License-Identifier: MIT */
/* Draws the picture on the display, and beside it the frame that the host sends. */
#include <inttypes.h>
#include <string.h>

#include "../values.h"
#include "export.h"

#define WIDTH  1040
#define HEIGHT 600

#define INK     "#1c2430"
#define FAINT   "#5b6675"
#define SCREEN  "#20242b"
#define PICTURE "#4f93d2"
#define PORCH   "#dfe3e9"
#define SYNC    "#e8963a"
#define ACTION  "#ffe14d"
#define TITLE   "#7be0a0"
#define WARNING "#b3261e"

#define LEGEND_TOP  482.0
#define LINE_HEIGHT 22.0

/* Characters of a note that fit across the drawing. */
#define NOTE_COLUMNS 120

struct box {
    double x;
    double y;
    double width;
    double height;
};

static const struct box screen_space = {40, 112, 440, 330};
static const struct box frame_space = {560, 112, 410, 310};

static void draw_box(struct box box, const char *style)
{
    print("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s/>\n", box.x, box.y,
          box.width, box.height, style);
}

/* Empties the text, ready for the next one. */
static void draw_text(double x, double y, const char *style, struct text *text)
{
    print("<text x=\"%.1f\" y=\"%.1f\" %s>", x, y, style);
    for (const char *next = text->chars; *next != '\0'; next++) {
        print(strchr("&<>", *next) != NULL ? "&#%d;" : "%c", *next);
    }
    print("</text>\n");
    text->length = 0;
}

static void draw_legend(double x, int32_t row, const char *swatch, struct text *text)
{
    const double y = LEGEND_TOP + row * LINE_HEIGHT;

    if (swatch != NULL) {
        draw_box((struct box){x, y - 12, 14, 14}, "fill=\"" SCREEN "\"");
        draw_box((struct box){x + 1, y - 11, 12, 12}, swatch);
    }
    draw_text(x + 22, y, "", text);
}

static struct box centred_in(struct box outer, double width_share, double height_share)
{
    const double width = outer.width * width_share;
    const double height = outer.height * height_share;

    return (struct box){outer.x + (outer.width - width) / 2, outer.y + (outer.height - height) / 2,
                        width, height};
}

static bool is_turned(const struct chrontel_mode *mode)
{
    return mode->rotation != CHRONTEL_ROTATION_0 || mode->flip_horizontal || mode->flip_vertical;
}

/* An F in the middle of a box, as that letter shows every turn and flip. */
static void draw_letter(struct box box, const struct chrontel_mode *mode)
{
    const double size = (box.width < box.height ? box.width : box.height) / 12;

    print(
        "<path d=\"M-1.5 3V-3H2M-1.5 -0.3H1\" fill=\"none\" stroke=\"white\" stroke-width=\"0.7\" "
        "transform=\"translate(%.1f %.1f) rotate(%d) scale(%.2f %.2f)\"/>\n",
        box.x + box.width / 2, box.y + box.height / 2, 90 * (int)mode->rotation,
        mode->flip_horizontal ? -size : size, mode->flip_vertical ? -size : size);
}

/* Unless --aspect says otherwise, SDTV and EDTV fill a 4:3 screen whatever their sampling, and all
 * else has square pixels. */
static double aspect_of(const struct chrontel_report *report, enum chrontel_aspect stated)
{
    if (stated != CHRONTEL_ASPECT_DEFAULT) {
        return stated == CHRONTEL_ASPECT_16_9 ? 16.0 / 9 : 4.0 / 3;
    }
    if (report->standard != CHRONTEL_STANDARD_DEFAULT &&
        report->standard < CHRONTEL_STANDARD_720P50) {
        return 4.0 / 3;
    }
    return (double)report->output_timing.h.active / report->output_timing.v.active;
}

static void draw_safe_area(struct box screen, int32_t row, int32_t percent, const char *name,
                           const char *colour)
{
    struct text style = {0};
    struct text text = {0};

    append(&style, "fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\" stroke-dasharray=\"6 4\"",
           colour);
    draw_box(centred_in(screen, percent / 100.0, percent / 100.0), style.chars);
    style.length = 0;
    append(&style, "fill=\"%s\"", colour);
    append(&text, "%s: %" PRId32 " %%", name, percent);
    draw_legend(screen_space.x, row, style.chars, &text);
}

static void draw_screen(const struct start_up *start_up)
{
    const struct chrontel_report *const report = &start_up->plan.report;
    const struct chrontel_mode *const mode = &start_up->plan.mode;
    const struct chrontel_timing *const raster = &report->output_timing;
    const double width_share = (double)report->picture_width / raster->h.active;
    const double height_share = (double)report->picture_height / raster->v.active;
    const double stretch =
        aspect_of(report, start_up->request->aspect) * screen_space.height / screen_space.width;
    /* A picture that overflows the screen takes the room, and the screen shrinks. */
    const double larger_share = width_share > height_share ? width_share : height_share;
    const double zoom = larger_share > 1 ? 1 / larger_share : 1;
    const struct box screen = stretch > 1 ? centred_in(screen_space, zoom, zoom / stretch)
                                          : centred_in(screen_space, zoom * stretch, zoom);
    struct text text = {0};

    draw_box(screen, "fill=\"" SCREEN "\"");
    draw_box(centred_in(screen, width_share, height_share),
             "fill=\"" PICTURE "\" fill-opacity=\"0.8\"");
    draw_box(screen, "fill=\"none\" stroke=\"" SCREEN "\" stroke-width=\"2\"");
    if (is_turned(mode)) {
        draw_letter(centred_in(screen, width_share, height_share), mode);
    }
    append(&text, "Picture: %ux%u, %.1f %% by %.1f %%", report->picture_width,
           report->picture_height, 100 * width_share, 100 * height_share);
    draw_legend(screen_space.x, 0, "fill=\"" PICTURE "\"", &text);
    append(&text, "Visible area: %ux%u", raster->h.active, raster->v.active);
    draw_legend(screen_space.x, 1, "fill=\"" SCREEN "\"", &text);
    if (report->standard != CHRONTEL_STANDARD_DEFAULT) {
        draw_safe_area(screen, 2, 90, "Action-safe area, which most TVs show", ACTION);
        draw_safe_area(screen, 3, 80, "Title-safe area", TITLE);
    }
}

/* Where a sync pulse lies along a side of the frame, as shares of its length. */
struct pulse {
    double start;
    double end;
};

static struct pulse pulse_of(const struct chrontel_axis *axis)
{
    const double total = chrontel_axis_total(axis);

    return (struct pulse){(axis->active + axis->front_porch) / total,
                          (axis->active + axis->front_porch + axis->sync) / total};
}

/* The signal on a sync pin, along the x axis or the y axis. High is up, or to the right. */
static void draw_waveform(bool horizontal, struct pulse pulse, bool positive)
{
    const struct box box = frame_space;
    const double from = horizontal ? box.x : box.y;
    const double length = horizontal ? box.width : box.height;
    const double low = horizontal ? box.y + box.height + 26 : box.x + box.width + 12;
    const double high = horizontal ? low - 14 : low + 14;
    const double idle = positive ? low : high;
    const char along = horizontal ? 'H' : 'V';
    const char across = horizontal ? 'V' : 'H';

    print("<path d=\"M%.1f %.1f %c%.1f %c%.1f %c%.1f %c%.1f %c%.1f\" fill=\"none\" stroke=\"" INK
          "\" stroke-width=\"1.2\"/>\n",
          horizontal ? from : idle, horizontal ? idle : from, along, from + length * pulse.start,
          across, positive ? high : low, along, from + length * pulse.end, across, idle, along,
          from + length);
}

static void draw_frame(const struct chrontel_timing *input, bool with_letter)
{
    static const struct chrontel_mode upright;
    const struct box box = frame_space;
    const struct pulse h = pulse_of(&input->h);
    const struct pulse v = pulse_of(&input->v);
    const struct box active = {box.x, box.y,
                               box.width * input->h.active / chrontel_axis_total(&input->h),
                               box.height * input->v.active / chrontel_axis_total(&input->v)};
    struct text text = {0};

    draw_box(box, "fill=\"" PORCH "\"");
    draw_box(active, "fill=\"" PICTURE "\"");
    draw_box(
        (struct box){box.x + box.width * h.start, box.y, box.width * (h.end - h.start), box.height},
        "fill=\"" SYNC "\"");
    draw_box((struct box){box.x, box.y + box.height * v.start, box.width,
                          box.height * (v.end - v.start)},
             "fill=\"" SYNC "\"");
    draw_waveform(true, h, input->hsync_positive);
    draw_waveform(false, v, input->vsync_positive);
    if (with_letter) {
        draw_letter(active, &upright);
    }
    append_size(&text, input);
    draw_text(active.x + active.width / 2,
              active.y + active.height * (with_letter ? 0.88 : 0.5) + 6,
              "fill=\"white\" font-size=\"18\" text-anchor=\"middle\"", &text);
}

static void draw_timing_table(const struct chrontel_timing *input)
{
    const struct {
        const char *name;
        const char *swatch;
        uint32_t pixels;
        uint32_t lines;
    } rows[] = {
        {"Active", "fill=\"" PICTURE "\"", input->h.active, input->v.active},
        {"Front porch", "fill=\"" PORCH "\"", input->h.front_porch, input->v.front_porch},
        {"Sync", "fill=\"" SYNC "\"", input->h.sync, input->v.sync},
        {"Back porch", "fill=\"" PORCH "\"", input->h.back_porch, input->v.back_porch},
        {"Total", NULL, chrontel_axis_total(&input->h), chrontel_axis_total(&input->v)},
    };
    struct text text = {0};

    for (int32_t row = 0; row < (int32_t)LENGTH(rows); row++) {
        const double y = LEGEND_TOP + row * LINE_HEIGHT;

        append(&text, "%s", rows[row].name);
        draw_legend(frame_space.x, row, rows[row].swatch, &text);
        append(&text, "%" PRIu32 " pixels", rows[row].pixels);
        draw_text(frame_space.x + 250, y, "text-anchor=\"end\"", &text);
        append(&text, "%" PRIu32 " lines", rows[row].lines);
        draw_text(frame_space.x + 370, y, "text-anchor=\"end\"", &text);
    }
}

/* The lines under the drawing. */
struct notes {
    size_t count;
    size_t warning_lines; /* They come first. */
    struct text text;     /* Each line ends with a newline. */
};

/* Breaks a long note at spaces, and empties it. */
static void add_note(struct notes *notes, struct text *note)
{
    for (const char *rest = note->chars; *rest != '\0'; notes->count++) {
        size_t length = strlen(rest);

        if (length > NOTE_COLUMNS) {
            for (length = NOTE_COLUMNS; length > NOTE_COLUMNS / 2 && rest[length] != ' ';
                 length--) {
            }
        }
        append(&notes->text, "%.*s\n", (int)length, rest);
        rest += length + (rest[length] == ' ');
    }
    note->length = 0;
    note->chars[0] = '\0';
}

static void append_orientation(struct text *note, const struct chrontel_mode *mode)
{
    if (mode->rotation != CHRONTEL_ROTATION_0) {
        append(note, "Rotation: %d degrees. ", 90 * (int)mode->rotation);
    }
    if (mode->rotation == CHRONTEL_ROTATION_90 || mode->rotation == CHRONTEL_ROTATION_270) {
        append(note, "It is drawn clockwise; which way the chip turns is not documented. ");
    }
    append(note, "%s%s", mode->flip_horizontal ? "Flipped left to right. " : "",
           mode->flip_vertical ? "Flipped top to bottom. " : "");
}

static void gather_notes(const struct start_up *start_up, struct notes *notes)
{
    struct text note = {0};

    for (uint32_t warnings = start_up->plan.report.warnings; warnings != 0;) {
        append(&note, "Warning: %s", next_warning(&warnings));
        add_note(notes, &note);
    }
    notes->warning_lines = notes->count;
    append_orientation(&note, &start_up->plan.mode);
    add_note(notes, &note);
    for (size_t index = 0; index < start_up->controls.count; index++) {
        append(&note, "%s%s=%" PRId32, index == 0 ? "Controls, which are not drawn: " : ", ",
               chrontel_control_name(start_up->controls.items[index].control),
               start_up->controls.items[index].value);
    }
    add_note(notes, &note);
}

static void draw_notes(const struct notes *notes)
{
    const char *rest = notes->text.chars;
    struct text line = {0};

    for (size_t row = 0; row < notes->count && *rest != '\0'; row++) {
        append(&line, "%.*s", (int)strcspn(rest, "\n"), rest);
        rest += line.length + (rest[line.length] != '\0');
        draw_text(screen_space.x, HEIGHT + 4 + (double)row * LINE_HEIGHT,
                  row < notes->warning_lines ? "fill=\"" WARNING "\"" : "", &line);
    }
}

void print_svg(const struct start_up *start_up)
{
    const struct request *const request = start_up->request;
    const struct chrontel_report *const report = &start_up->plan.report;
    struct text text = {0};
    struct notes notes = {0};

    gather_notes(start_up, &notes);

    const int height = HEIGHT + (int)((double)notes.count * LINE_HEIGHT);

    print("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
          "%d\" "
          "font-family=\"sans-serif\" font-size=\"14\" fill=\"" INK "\">\n",
          WIDTH, height, WIDTH, height);
    draw_box((struct box){0, 0, WIDTH, height}, "fill=\"white\"");
    append(&text, "CH%u: ", info_of(request->chip).part);
    append_size(&text, &report->input);
    append(&text, " to ");
    append_signal(&text, report->standard, report->output);
    draw_text(screen_space.x, 38, "font-size=\"20\" font-weight=\"bold\"", &text);
    append(&text, "Modeline ");
    append_modeline(&text, &report->input);
    draw_text(screen_space.x, 62, "fill=\"" FAINT "\"", &text);
    append(&text, "On the display");
    draw_text(screen_space.x, 100, "font-weight=\"bold\"", &text);
    append(&text, "From the host: ");
    append_megahertz(&text, report->input.pixel_clock_hz);
    append(&text, " MHz, ");
    append_field_rate(&text, &report->input);
    append(&text, " Hz");
    draw_text(frame_space.x, 100, "font-weight=\"bold\"", &text);
    draw_screen(start_up);
    draw_frame(&report->input, is_turned(&start_up->plan.mode));
    draw_timing_table(&report->input);
    draw_notes(&notes);
    print("</svg>\n");
}
