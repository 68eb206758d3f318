#include "padecert/figures.h"

#include <string.h>

#include "base/file.h"
#include "base/folder.h"
#include "certificate/read.h"

enum { ERROR_COLUMNS = 7, STEP_COLUMNS = 3, ZERO_COLUMNS = 3, BOUND_COLUMNS = 2 };
enum { NUMBER_BYTES = 40 };

static const struct {
    const char *claim, *file, *title, *scale;
} PANEL[PANELS] = {
    {"fig:subdiag-energy-dissipation/a", "dissipation-a", "(a) Example 5.1", "ymode=log"},
    {"fig:subdiag-energy-dissipation/b", "dissipation-b", "(b) Example 5.2",
     "scaled y ticks=false, yticklabel style={/pgf/number format/.cd, fixed, zerofill, "
     "precision=3}"},
    {"fig:subdiag-energy-dissipation/c", "dissipation-c", "(c) Example 5.3",
     "ymode=log, ytickten={-60,-40,-20,0}"},
};

static const struct {
    const char *claim, *file, *title;
} FAMILY[ZERO_FAMILIES] = {
    {"cor:subdiag-denominator-invertible/zeros", "zeros", "(s-1, s)"},
    {"second-subdiagonal/roots", "zeros-second-subdiagonal", "(s-2, s)"},
};

/* Plots and CSV files take these unescaped. */
static bool is_number(const char *text) {
    size_t length = strlen(text);
    return length > 0 && length <= NUMBER_BYTES && strspn(text, "0123456789.-e") == length &&
           strchr("0123456789", text[length - 1]);
}

static bool read_table(rows_t *rows, const json_t *table, int columns, bool numeric,
                       arena_t *arena) {
    for (size_t i = 0; i < json_array_size(table); i++) {
        names_t row = names_from_json(json_array_get(table, i), arena);
        FOR_EACH (cell, row)
            if (numeric && !is_number(cell))
                return false;
        if (row.count != columns)
            return false;
        LIST_ADD(*rows, row, arena);
    }
    return !table || json_is_array(table);
}

/* A check that failed stopped part of the way, so only the table of errors is shown after one. */
static bool read_rows(rows_t *rows, const graph_t *graph, const char *id, const char *key,
                      int columns, fault_t *fault) {
    const record_t *claim = graph_find(graph, id);
    bool numeric = columns != ERROR_COLUMNS;
    if (!claim || (numeric && record_fails(claim)))
        return true;
    FOR_EACH (evidence, claim->evidence)
        if (!read_table(rows, json_object_get(evidence->data, key), columns, numeric, graph->arena))
            return fault_set(fault, NO_LOCATION,
                             "the certificate of %s: '%s' is not a list of rows of %d numbers", id,
                             key, columns);
    return true;
}

bool figures_read(figures_t *figures, const graph_t *graph, fault_t *fault) {
    *figures = (figures_t){0};
    if (!read_rows(&figures->errors, graph, "tab:subdiag-3by3-errors", "figures", ERROR_COLUMNS,
                   fault))
        return false;
    for (int i = 0; i < PANELS; i++)
        if (!read_rows(&figures->steps[i], graph, PANEL[i].claim, "steps", STEP_COLUMNS, fault))
            return false;
    for (int i = 0; i < ZERO_FAMILIES; i++) {
        if (!read_rows(&figures->bounds[i], graph, FAMILY[i].claim, "bounds", BOUND_COLUMNS, fault))
            return false;
        if (!read_rows(&figures->zeros[i], graph, FAMILY[i].claim, "zeros", ZERO_COLUMNS, fault))
            return false;
    }
    return true;
}

/* `place` counts the panels from the left. The first also opens the picture. */
static void open_axis(text_t *text, int place, const char *options) {
    if (place == 0)
        text_add(text, "% Needs \\usepackage{pgfplots}\\pgfplotsset{compat=1.16}.\n"
                       "\\begin{tikzpicture}[font=\\footnotesize]\n");
    text_printf(text, "\\begin{axis}[name=panel%d, scale only axis, grid=major,\n", place);
    if (place > 0)
        text_printf(
            text, "  at={(panel%d.right of south east)}, anchor=left of south west, xshift=2mm,\n",
            place - 1);
    text_printf(text, "  grid style={black!10}, %s,\n", options);
}

static void add_plot_data(text_t *text, const char *style, const char *columns, rows_t rows) {
    text_printf(text, "\\addplot[%s] table[header=false, row sep=crcr, %s] {\n", style, columns);
    FOR_EACH (row, rows)
        text_printf(text, "  %s %s %s\\\\\n", row.items[0], row.items[1], row.items[2]);
    text_add(text, "};\n");
}

void figures_plot_dissipation(text_t *text, const figures_t *figures) {
    int place = 0;
    for (int i = 0; i < PANELS; i++) {
        if (!figures->steps[i].count)
            continue;
        open_axis(text, place, "width=4.2cm, height=4.6cm, xmin=0, xlabel={$t$}");
        text_printf(text, "  %s,\n  title={%s}%s]\n", PANEL[i].scale, PANEL[i].title,
                    place ? "" : ", ylabel={energy lost in one step}");
        add_plot_data(text, "only marks, mark=o, mark size=1.5pt, blue!70!black",
                      "x index=0, y index=1", figures->steps[i]);
        add_plot_data(text, "thick, orange!90!black", "x index=0, y index=2", figures->steps[i]);
        text_add(text, "\\legend{$\\mathcal D_{\\mathrm{num}}$, $\\mathcal D_{\\mathrm{law}}$}\n"
                       "\\end{axis}\n");
        place++;
    }
    if (place > 0)
        text_add(text, "\\end{tikzpicture}\n");
}

void figures_plot_zeros(text_t *text, const figures_t *figures) {
    int place = 0;
    for (int i = 0; i < ZERO_FAMILIES; i++) {
        if (!figures->zeros[i].count)
            continue;
        open_axis(
            text, place++,
            "width=5.8cm, height=7.5cm, max space between ticks=50, xmin=0, xlabel={real part},\n"
            "  ylabel={imaginary part}, colormap/viridis, point meta min=0");
        if (i == ZERO_FAMILIES - 1 || !figures->zeros[i + 1].count)
            text_add(text, "  colorbar, colorbar style={title={$s$}, width=2.5mm},\n");
        text_printf(text, "  title={Zeros of $Q$ for $%s$}]\n", FAMILY[i].title);
        add_plot_data(text, "scatter, only marks, mark size=1.1pt, point meta=explicit",
                      "x index=1, y index=2, meta index=0", figures->zeros[i]);
        text_add(text, "\\end{axis}\n");
    }
    if (place > 0)
        text_add(text, "\\end{tikzpicture}\n");
}

void figures_error_table(document_t *document, const figures_t *figures) {
    static const char *const HEAD[ERROR_COLUMNS] = {
        "s", "τ", "figure", "in the paper", "certified", "more digits", "verdict"};
    if (figures->errors.count)
        document_table(document, "rrlrrrl", HEAD, &figures->errors);
}

static const char *bound_at(const rows_t *bounds, const char *s) {
    FOR_EACH (row, *bounds)
        if (same_text(row.items[0], s))
            return row.items[1];
    return "";
}

/* The rows are cut into blocks that stand side by side. Each has s and the families. */
void figures_bound_table(document_t *document, const figures_t *figures) {
    enum { MOST_BLOCKS = 2, BLOCK_COLUMNS = 1 + ZERO_FAMILIES };
    /* The first family that has bounds gives the values of s. */
    const rows_t *leading = &figures->bounds[0];
    if (leading->count == 0)
        leading = &figures->bounds[1];
    if (leading->count == 0)
        return;
    const int height = (leading->count + MOST_BLOCKS - 1) / MOST_BLOCKS;
    const int blocks = (leading->count + height - 1) / height;
    char layout[MOST_BLOCKS * BLOCK_COLUMNS + 1] = {0};
    const char *head[MOST_BLOCKS * BLOCK_COLUMNS] = {0};
    for (int block = 0; block < blocks; block++) {
        const int first = block * BLOCK_COLUMNS;
        layout[first] = block > 0 ? 'R' : 'r';
        head[first] = "s";
        for (int i = 0; i < ZERO_FAMILIES; i++) {
            layout[first + 1 + i] = 'r';
            head[first + 1 + i] = FAMILY[i].title;
        }
    }
    arena_t *arena = arena_new();
    rows_t rows = {ARENA_NEW(names_t, height, arena), height};
    FOR_EACH (bound, *leading) {
        names_t *row = &rows.items[bound_index % height];
        names_add(row, bound.items[0], arena);
        for (int i = 0; i < ZERO_FAMILIES; i++)
            names_add(row, bound_at(&figures->bounds[i], bound.items[0]), arena);
    }
    document_table(document, layout, head, &rows);
    arena_free(arena);
}

/* After the first failure, nothing more is saved. */
typedef struct {
    const char *results;
    fault_t *fault;
    bool good;
} figure_output_t;

bool write_or_remove(const char *path, text_t *text, fault_t *fault) {
    if (text->length)
        return text_write(path, text, fault);
    text_clear(text);
    return folder_remove(path, fault);
}

static void save(figure_output_t *output, const char *folder, const char *name, const char *suffix,
                 text_t *text) {
    text_t path = {0};
    text_printf(&path, "%s/%s/%s.%s", output->results, folder, name, suffix);
    if (output->good)
        output->good = write_or_remove(text_string(&path), text, output->fault);
    text_clear(&path);
    text_clear(text);
}

static void save_csv(figure_output_t *output, const char *name, const char *head, rows_t rows) {
    text_t text = {0};
    if (rows.count > 0)
        text_add(&text, head);
    FOR_EACH (row, rows)
        text_printf(&text, "%s,%s,%s\n", row.items[0], row.items[1], row.items[2]);
    save(output, "figures", name, "csv", &text);
}

/* The plot shrinks to the line of the document that inputs it, if that is narrower. */
static void save_plot(figure_output_t *output, const char *name,
                      void (*plot)(text_t *text, const figures_t *figures),
                      const figures_t *figures) {
    text_t picture = {0}, text = {0};
    plot(&picture, figures);
    if (picture.length)
        text_printf(&text,
                    "\\noindent\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}"
                    "{!}{%%\n%s\\unskip}\n",
                    text_string(&picture));
    text_clear(&picture);
    save(output, "figures", name, "tex", &text);
}

bool figures_write(const graph_t *graph, const char *results, fault_t *fault) {
    figures_t figures;
    if (!figures_read(&figures, graph, fault))
        return false;
    figure_output_t output = {results, fault, .good = true};
    document_t document = {.markup = MARKUP_LATEX, .fragment = true};
    for (int i = 0; i < PANELS; i++)
        save_csv(&output, PANEL[i].file, "t,numerical,law\n", figures.steps[i]);
    for (int i = 0; i < ZERO_FAMILIES; i++)
        save_csv(&output, FAMILY[i].file, "s,real,imaginary\n", figures.zeros[i]);
    save_plot(&output, "dissipation", figures_plot_dissipation, &figures);
    save_plot(&output, "zeros", figures_plot_zeros, &figures);
    figures_error_table(&document, &figures);
    save(&output, "tables", "experiment-errors", "tex", &document.text);
    figures_bound_table(&document, &figures);
    save(&output, "tables", "zero-bounds", "tex", &document.text);
    return output.good;
}
