#include "cli/page.h"

#include <math.h>
#include <string.h>

#include "core/csv.h"
#include "core/memory.h"
#include "core/text.h"
#include "postproc/lookup.h"
#include "postproc/report.h"

/* Curves, or else `text` is the whole file. */
struct page_file {
    const char *name, *text;
    const double **columns;
    int column_count, row_count;
};

static const char *command_of(const page *out)
{
    return lookup_text(out->result, "command");
}

json_t *page_table(page *out, const char *title, const char *columns)
{
    json_t *section = report_add_section(out->result, title, NULL);
    report_set_table(section, columns);
    json_t *rows = json_array();
    json_object_set_new(json_object_get(section, "table"), "rows", rows);
    return rows;
}

void page_row(json_t *rows, const char *const *cells, int count)
{
    json_t *row = json_array();
    for (int i = 0; i < count; i++) json_array_append_new(row, result_text(cells[i]));
    json_array_append_new(rows, row);
}

page page_open(context *ctx, const char *command_name, const char *title)
{
    page out = {.ctx = ctx, .result = result_create(command_name)};
    report_set_title(out.result, title);
    out.facts = page_table(&out, "Summary", "Quantity|Value");
    return out;
}

void page_headline(page *out, double value, const char *unit_name, const char *meaning)
{
    report_set_headline(out->result, value, unit_name, meaning);
}

void page_fact(page *out, const char *label, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const char *text = string_vformat(out->ctx, format, values);
    va_end(values);
    PAGE_ROW(out->facts, label, text);
}

json_t *page_chart(page *out, const char *title, page_axis x, page_axis y)
{
    json_t *section = report_add_section(out->result, title, NULL);
    report_set_chart(section, x.label, x.scale, y.label, y.scale);
    return section;
}

void page_series(json_t *chart, const char *name, const char *style, const double *x, const double *y,
                 int count)
{
    enum { MOST_POINTS = 2000 };
    double across[MOST_POINTS], up[MOST_POINTS];
    int kept = 0;
    for (int i = 0; i < count; i += 1 + count / MOST_POINTS) {
        across[kept] = x[i];
        up[kept] = y[i];
        kept += isfinite(x[i]) && isfinite(y[i]);
    }
    report_add_series(chart, name, style, across, up, kept);
}

void page_curves(page *out, const char *name, const char *header, const double *const *columns, int row_count)
{
    context *ctx = out->ctx;
    struct page_file file = {string_format(ctx, "%s-%s.csv", command_of(out), name), header,
                             .row_count = row_count};
    for (const char *at = header; at; at = strchr(at + 1, ','))
        PUSH(ctx, file.columns, file.column_count,
             memory_copy(ctx, columns[file.column_count], (size_t)row_count, sizeof(double)));
    PUSH(ctx, out->files, out->file_count, file);
}

void page_attach(page *out, const char *file_name, const char *text)
{
    PUSH(out->ctx, out->files, out->file_count, (struct page_file){.name = file_name, .text = text});
}

const char *page_number(context *ctx, double value)
{
    if (!isfinite(value)) return isnan(value) ? "none" : "unbounded";
    return fabs(value) >= 1000 && fabs(value) < 1e10 ? text_grouped(ctx, value)
                                                     : string_format(ctx, "%.4g", value);
}

const char *page_fraction(context *ctx, double fraction)
{
    if (fraction < 1e-300) return "below 1e-300";
    return fraction < 1e-3 ? string_format(ctx, "%.4g ppm", 1e6 * fraction)
                           : string_format(ctx, "%.4g %%", 100 * fraction);
}

void page_set_bounds(json_t *object, const char *key, bounds range)
{
    json_object_set_new(object, key, result_numbers((const double[]){range.low, range.high}, 2));
}

static int text_width(const char *text)
{
    int width = 0;
    for (; *text; text++) width += ((unsigned char)*text & 0xc0) != 0x80;
    return width;
}

static void print_row(const json_t *row, const int *widths)
{
    for (size_t i = 0; i < json_array_size(row); i++) {
        const char *cell = json_string_value(json_array_get(row, i));
        fputs("  ", stdout);
        for (const char *c = cell; *c; c++) putchar((unsigned char)*c < ' ' ? ' ' : *c);
        if (i + 1 < json_array_size(row)) printf("%*s", widths[i] - text_width(cell), "");
    }
    putchar('\n');
}

static void print_table(context *ctx, const json_t *names, const json_t *rows)
{
    int *widths = NEW(ctx, int, json_array_size(json_array_get(rows, 0)));
    for (size_t i = 0; i <= json_array_size(rows); i++) {
        const json_t *row = i < json_array_size(rows) ? json_array_get(rows, i) : names;
        for (size_t j = 0; j < json_array_size(row); j++) {
            const int width = text_width(json_string_value(json_array_get(row, j)));
            if (width > widths[j]) widths[j] = width;
        }
    }
    if (names) print_row(names, widths);
    for (size_t i = 0; i < json_array_size(rows); i++) print_row(json_array_get(rows, i), widths);
}

static void print_tables(const page *out, const json_t *report)
{
    const json_t *sections = json_object_get(report, "sections");
    puts(lookup_text(report, "title"));
    print_table(out->ctx, NULL, out->facts);
    for (size_t i = 1; i < json_array_size(sections); i++) {
        const json_t *section = json_array_get(sections, i), *content = json_object_get(section, "table");
        if (!json_array_size(json_object_get(content, "rows"))) continue;
        printf("\n%s\n", lookup_text(section, "title"));
        print_table(out->ctx, json_object_get(content, "columns"), json_object_get(content, "rows"));
    }
}

static status write_file(context *ctx, const char *path, const struct page_file *file)
{
    if (!file->columns) return file_write(ctx, path, file->text, strlen(file->text));
    csv_writer csv;
    TRY(csv_open(ctx, path, file->text, &csv));
    for (int row = 0; row < file->row_count; row++) {
        for (int column = 0; column < file->column_count; column++)
            csv_number(&csv, file->columns[column][row]);
        csv_end_row(&csv);
    }
    return csv_close(ctx, &csv);
}

static status write_folder(const page *out, const json_t *plain, const char *folder)
{
    context *ctx = out->ctx;
    static const char *const of_solves[] = {"summary.json", "sweep.json", "convergence.json",
                                            "calibration.json"};
    for (int i = 0; i < COUNT_OF(of_solves); i++)
        if (file_exists(path_join(ctx, folder, of_solves[i])))
            return BAD_INPUT(
                ctx, ((place){folder, 0}),
                "this folder holds a run or a study, whose report.html would be lost. Give another with -o.");
    TRY(folder_create(ctx, folder));
    TRY(result_write(ctx, path_join(ctx, folder, string_format(ctx, "%s.json", command_of(out))), plain));
    for (int i = 0; i < out->file_count; i++)
        TRY(write_file(ctx, path_join(ctx, folder, out->files[i].name), &out->files[i]));
    return report_write(ctx, path_join(ctx, folder, "report.html"), out->result, NULL, NULL);
}

status page_finish(page *out, const arguments *given)
{
    const char *folder = argument(given, "output");
    result_add_context(out->result, out->ctx);
    json_t *plain = json_copy(out->result);
    json_object_del(plain, "report");
    const status written = folder ? write_folder(out, plain, folder) : STATUS_OK;
    if (written == STATUS_OK && argument(given, "json"))
        result_print(plain, stdout);
    else if (written == STATUS_OK)
        print_tables(out, json_object_get(out->result, "report"));
    json_decref(out->result);
    json_decref(plain);
    return written;
}
