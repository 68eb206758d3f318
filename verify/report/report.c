#include "report/report.h"

#include <nettle/base64.h>

#include "report/account.h"
#include "report/factors.h"
#include "report/figures.h"
#include "report/proof_graph.h"
#include "report/prose.h"
#include "report/report_claims.h"
#include "report/report_front.h"
#include "report/workshop.h"
#include "suite/folder.h"

static const struct {
    const char *name;
    void (*plot)(text_t *text, const figures_t *figures);
    const char *caption;
} PLOTS[] = {
    {"dissipation", figures_plot_dissipation,
     "The paper's Figure 1: the energy that each step loses (circles) and what the energy law "
     "predicts (line). Ball arithmetic does not reach the plateau of double precision, so panel "
     "(c) shows every step."},
    {"zeros", figures_plot_zeros, "The zeros of the denominators, each enclosed by Arb."},
};

enum { PLOT_COUNT = sizeof PLOTS / sizeof *PLOTS };

typedef struct {
    overview_t overview;
    figures_t figures;
    workshop_t workshop;
    names_t pictures; /* those drawn in the workshop */
} report_t;

static void draw_plots(report_t *report) {
    for (int i = 0; i < PLOT_COUNT; i++) {
        text_t picture = {0};
        PLOTS[i].plot(&picture, &report->figures);
        if (picture.length > 0) {
            workshop_draw_plot(&report->workshop, PLOTS[i].name, &picture);
            names_add(&report->pictures, PLOTS[i].name, report->workshop.arena);
        }
        text_clear(&picture);
    }
}

static const char *graph_name(size_t certificate_index, const report_t *report) {
    return arena_printf(report->workshop.arena, "graph-%zu", certificate_index);
}

static void draw_graph(report_t *report, const char *name, text_t *graph) {
    if (graph->length == 0)
        return;
    workshop_draw_graph(&report->workshop, name, graph);
    names_add(&report->pictures, name, report->workshop.arena);
}

static void draw_graphs(report_t *report) {
    text_t graph = {0};
    proof_graph_overview(&graph, &report->overview);
    draw_graph(report, "overview", &graph);
    FOR_EACH (certificate, report->overview.certificates) {
        proof_graph_checker(&graph, certificate, &report->overview);
        draw_graph(report, graph_name(certificate_index, report), &graph);
    }
}

static void add_embedded_image(document_t *document, const char *name, const char *description,
                               workshop_t *workshop) {
    text_t svg = {0};
    workshop_get(&svg, workshop, name, "svg");
    char *encoded = arena_alloc(BASE64_ENCODE_RAW_LENGTH(svg.length) + 1, 1, workshop->arena);
    base64_encode_raw(encoded, svg.length, (const uint8_t *)text_string(&svg));
    text_clear(&svg);
    text_printf(&document->text, "<img src=\"data:image/svg+xml;base64,%s\" alt=\"", encoded);
    document_text(document, description);
    text_add(&document->text, "\">\n");
}

/* False, with nothing added, if it was not drawn. */
static bool add_picture(document_t *document, const char *name, const char *description,
                        report_t *report) {
    if (!names_contain(&report->pictures, name))
        return false;
    if (document->markup == MARKUP_LATEX)
        text_printf(&document->text,
                    "\\par\\nopagebreak\\smallskip{\\centering\\fit{.85\\textheight}{"
                    "\\includegraphics{%s.pdf}}"
                    "\\par}\n",
                    name);
    else
        add_embedded_image(document, name, description, &report->workshop);
    return true;
}

static void add_checkers(document_t *document, const overview_t *overview) {
    static const char *const HEAD[] = {"checker", "subject", "status", "claims",
                                       "swept s", "cases",   "assumes"};
    json_t *rows = json_array();
    for (int i = 0; i < overview->row_count; i++) {
        const row_t *row = overview->rows + i;
        long claims = 0;
        for (int status = 0; status <= STATUS_ERROR; status++)
            claims += row->counts[status];
        if (!row->highlight)
            json_array_append_new(
                rows, json_pack("[sssssss]", row->name, row->title, row_status_word(row),
                                count_in_words(claims, overview->arena), row->range,
                                count_in_words(row->cases, overview->arena), row->marks));
    }
    document_table(document, "clsrrrl", HEAD, rows);
    json_decref(rows);
}

static void add_graph(document_t *document, report_t *report) {
    document_heading(document, 1, "The proof graph");
    document_paragraph(document,
                       "The run computes this graph from what each proof cites. An arrow leads to "
                       "a result that rests on another. The steps between them are left out here, "
                       "and so is an arrow that a longer path implies. Green is proved, and any "
                       "other status is named. A dashed arrow leads from a second "
                       "proof to the theorem that it proves again.");
    add_picture(document, "overview", "The theorems and lemmas, and what rests on what", report);
    add_checkers(document, &report->overview);
}

/* One row for each s and k, with row k of a matrix beside entry k of a vector. */
static void add_factor_table(document_t *document, const json_t *list, const char *vector,
                             const char *matrix, const char *const *head, arena_t *arena) {
    json_t *rows = json_array();
    FOR_EACH (factors, list)
        FOR_EACH (entry, json_object_get(factors, vector)) {
            text_t row = {0};
            list_print(&row, json_array_get(json_object_get(factors, matrix), entry_index));
            json_array_append_new(
                rows, json_pack("[ssss]",
                                entry_index ? "" : arena_printf(arena, "%zu", factors_index + 1),
                                arena_printf(arena, "%zu", entry_index), item_text(entry),
                                text_finish(&row, arena)));
        }
    document_table(document, "rrrl", head, rows);
    json_decref(rows);
}

static void add_factors(document_t *document, const overview_t *overview) {
    json_t *list = factors_for_small_s(overview->certificates);
    if (json_array_size(list) > 0) {
        document_markup(document, "\\clearpage", "");
        document_heading(document, 1, "The factorization for small s");
        document_paragraph(document, "Exact values of the definitions that were checked.");
        add_factor_table(document, list, "d", "U",
                         (const char *const[]){"s", "k", "d", "row k of U"}, overview->arena);
        add_factor_table(document, list, "beta", "Upsilon",
                         (const char *const[]){"s", "k", "beta", "row k of Upsilon"},
                         overview->arena);
    }
    json_decref(list);
}

static void add_numerics(document_t *document, report_t *report) {
    const figures_t *figures = &report->figures;
    if (figures->errors || figures->steps[0] || figures->bounds[0] || figures->bounds[1]) {
        document_markup(document, "\\clearpage", "");
        document_heading(document, 1, "The experiments and the zeros of Q");
    }
    if (figures->errors)
        document_paragraph(document,
                           "The paper's Table 1, recomputed in ball arithmetic. Each certified "
                           "value is correctly rounded.");
    figures_error_table(document, figures);
    for (int i = 0; i < PLOT_COUNT; i++) {
        if (add_picture(document, PLOTS[i].name, PLOTS[i].caption, report)) {
            document_markup(document, "\\nopagebreak", "");
            document_paragraph(document, PLOTS[i].caption);
            document_markup(document, "\\bigskip\\pagebreak[2]", "");
        }
    }
    if (figures->bounds[0] || figures->bounds[1])
        document_paragraph(document, "Certified lower bounds on the real parts of the zeros of Q, "
                                     "for each family of approximants:");
    figures_bound_table(document, figures);
}

static void add_second_subdiagonal(document_t *document, const overview_t *overview) {
    static const char LAW[] = "second-subdiagonal/energy-law";
    const json_t *law = json_object_get(overview->index, LAW);
    if (!law)
        return;
    document_markup(document, "\\clearpage", "");
    prose_add(document, SECOND_SUBDIAGONAL_PAGE, overview->arena);
    document_open_paragraph(document);
    document_text(document, "In this run, ");
    document_link(document, LAW);
    document_text(document,
                  arena_printf(overview->arena, " is %s.", status_in_words(law, overview->arena)));
    document_close_paragraph(document);
}

static void add_claims(document_t *document, report_t *report) {
    json_t *shown = report_labelled_definitions(report->overview.certificates);
    document_markup(document, "\\clearpage", "");
    document_heading(document, 1, "The claims");
    document_paragraph(document,
                       "Each checker's part opens with the graph of its own claims. Where x and y "
                       "are operators, the i-th power of x times the j-th power of y stands for "
                       "the inner product of τL applied i times to w and τL applied j times to w.");
    FOR_EACH (certificate, report->overview.certificates) {
        const char *title =
            arena_printf(report->overview.arena, "%s: %s%s", field_text(certificate, "checker"),
                         field_text(certificate, "title"),
                         field_is(certificate, "section", "beyond") ? " (beyond the paper)" : "");
        document_heading(document, 2, title);
        add_picture(document, graph_name(certificate_index, report), title, report);
        report_claims(document, shown, certificate, &report->overview);
    }
    json_decref(shown);
}

static void add_reproduction(document_t *document, const overview_t *overview) {
    const json_t *first = json_array_get(overview->certificates, 0);
    document_markup(document, "\\clearpage", "");
    document_heading(document, 1, "Reproducing this report");
    document_open_paragraph(document);
    document_text(document, "From padecert's source, ");
    document_code(document, arena_printf(overview->arena,
                                         "make setup setup-report verify report S_MAX=%ld "
                                         "METHOD=%s DIRECT_MAX=%ld ROOTS_MAX=%ld",
                                         overview->s_max, field_text(first, "method"),
                                         field_integer(first, "direct_max"),
                                         field_integer(first, "roots_max")));
    document_text(document, " proves and checks everything again. The certificates have the same "
                            "bytes on every run with the same claims and settings. These are "
                            "their digests:");
    document_close_paragraph(document);
    json_t *rows = json_array();
    FOR_EACH (certificate, overview->certificates)
        json_array_append_new(rows, json_pack("[ss]", field_text(certificate, "checker"),
                                              field_text(certificate, "digest")));
    document_table(document, "cc", (const char *const[]){"checker", "SHA-256"}, rows);
    json_decref(rows);
}

static void compose(report_t *report, markup_t markup, const char *suffix) {
    document_t document = {.markup = markup};
    document_begin(&document, "Machine verification of the Padé energy laws");
    report_front(&document, &report->overview);
    add_graph(&document, report);
    add_factors(&document, &report->overview);
    add_numerics(&document, report);
    add_second_subdiagonal(&document, &report->overview);
    add_claims(&document, report);
    add_reproduction(&document, &report->overview);
    document_end(&document);
    workshop_put(&report->workshop, "report", suffix, &document.text);
}

static bool finish(workshop_t *workshop, fault_t *fault) {
    bool failed = workshop->failed;
    if (failed)
        *fault = workshop->fault;
    workshop_clear(workshop);
    return !failed;
}

bool report_write(json_t *certificates, const char *results, fault_t *fault) {
    report_t report = {0};
    if (!figures_read(&report.figures, certificates, fault))
        return false;
    overview_init(&report.overview, certificates, NULL);
    workshop_init(&report.workshop);
    draw_graphs(&report);
    draw_plots(&report);
    compose(&report, MARKUP_LATEX, "tex");
    compose(&report, MARKUP_MATHML, "html");
    workshop_typeset(&report.workshop, "report", true);
    workshop_typeset(&report.workshop, "report", false);
    workshop_deliver(&report.workshop, "report", "pdf", results);
    workshop_deliver(&report.workshop, "report", "html", results);
    overview_clear(&report.overview);
    return finish(&report.workshop, fault);
}

bool report_write_figures(const json_t *certificates, const char *results, fault_t *fault) {
    report_t report = {0};
    if (!figures_read(&report.figures, certificates, fault))
        return false;
    workshop_init(&report.workshop);
    draw_plots(&report);
    for (int i = 0; i < report.pictures.count; i++)
        workshop_deliver(&report.workshop, report.pictures.names[i], "svg",
                         arena_printf(report.workshop.arena, "%s/figures", results));
    return finish(&report.workshop, fault) &&
           (report.pictures.count > 0 ||
            fault_set(fault, NO_LOCATION,
                      "the certificates have no data to plot; it comes from the checkers "
                      "experiments and denominator_roots"));
}
