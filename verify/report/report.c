#include "report/report.h"

#include "print/shorthand.h"
#include "report/beside.h"
#include "report/brief.h"
#include "report/compared.h"
#include "report/legend.h"
#include "report/proof_graph.h"
#include "report/report_claims.h"
#include "results/main_table.h"

typedef struct {
    const overview_t *overview;
    extras_t extras;
    certificates_t checkers; /* in the order of the paper */
    tool_folder_t tools;
    const comparison_t *comparison; /* with the paper; NULL if that was not given */
    const set_display_t *displays;
} report_t;

static const char *graph_name(int certificate_index, const report_t *report) {
    return arena_printf(report->tools.arena, "graph-%d", certificate_index);
}

static void draw_graphs(report_t *report) {
    text_t graph = {0};
    proof_graph_overview(&graph, report->overview, report->extras.headlines);
    tool_folder_draw_graph(&report->tools, "overview", &graph);
    FOR_EACH (certificate, report->checkers) {
        proof_graph_checker(&graph, certificate, report->overview);
        tool_folder_draw_graph(&report->tools, graph_name(certificate_index, report), &graph);
    }
}

static void draw_figures(report_t *report) {
    tool_folder_t *tools = &report->tools;
    if (tools->failed || !report->extras.draw_figures)
        return;
    if (!report->extras.draw_figures(tools, report->overview, &tools->fault))
        tools->failed = true;
}

static void add_checker_table(document_t *document, const overview_t *overview) {
    checker_table_t table = checker_table_of(overview);
    table.head[CHECKER_CLAIMS] = NULL; /* for want of room */
    if (table.rows.count > 1)
        document_table(document, "cmslmrr", table.head, &table.rows);
}

static void add_graph(document_t *document, report_t *report) {
    if (!names_contain(&report->tools.graphs, "overview"))
        return;
    document_new_page(document);
    document_heading(document, 1, "The proof graph");
    document_paragraph(
        document, "An arrow leads to a result that rests on another. A solid one means that the "
                  "proof uses that result. A dotted one with a hollow head was only declared "
                  "with the claims, and is trusted. Steps between the named results are left "
                  "out here, and so is an arrow that a longer path implies. Green is proved, "
                  "and any other status is named.");
    if (report->extras.headlines)
        document_paragraph(document, "A dashed arrow leads from a second proof to the theorem "
                                     "whose identity it proves again.");
    tool_folder_add_picture(document, "overview", "The theorems and lemmas, and what rests on what",
                            &report->tools);
}

/* "Theorem 2: Its title", where the checker is that of one named result. */
static const char *checker_heading(const certificate_t *certificate, const overview_t *overview) {
    const labels_t *labels = &certificate->labels;
    const records_t named = results_named_by(labels->title, &certificate->claims, &overview->graph);
    const char *subject = named.count == 1 ? named.items[0]->title : NULL;
    const char *beyond = is_beyond_the_paper(certificate) ? ", beyond the paper" : "";
    text_t text = {0};
    if (!*labels->title) {
        text_printf(&text, "%s%s", certificate->checker, beyond);
        return text_finish(&text, overview->arena);
    }
    text_add(&text, shorthand_plain(labels->title, overview->arena));
    if (subject)
        text_printf(&text, ": %s", shorthand_plain(subject, overview->arena));
    text_printf(&text, " (%s%s)", certificate->checker, beyond);
    return text_finish(&text, overview->arena);
}

static void add_claims(document_t *document, report_t *report) {
    const overview_t *overview = report->overview;
    document_new_page(document);
    document_heading(document, 1, "The claims and their proofs");
    document_open_paragraph(document);
    document_text(document,
                  "A proof adds up the equations that it lists. The rest is algebra: in each case, "
                  "the program brings factorials, products and sums to a normal form, and finds 0. "
                  "A side condition on the index of a sum holds within the range of that sum.");
    if (report->tools.graphs.count > 0)
        document_text(document, " In a graph, an arrow leads to a claim that rests on another; a "
                                "dotted one was only declared.");
    if (legend_needs_operators(&overview->graph.records, overview))
        document_prose(document, " In the proof of a claim about operators, `x^i y^j` stands for "
                                 "`<<(tau L)^i w, (tau L)^j v>>`.");
    document_close_paragraph(document);
    add_checker_table(document, overview);
    FOR_EACH (certificate, report->checkers) {
        const char *heading = checker_heading(certificate, overview);
        document_heading(document, 2, heading);
        tool_folder_add_picture(document, graph_name(certificate_index, report), heading,
                                &report->tools);
        report_claims(document, certificate, overview);
    }
}

static void add_notation(document_t *document, const overview_t *overview) {
    int definitions = 0;
    FOR_EACH (certificate, overview->certificates)
        definitions += certificate->definitions.count;
    if (definitions == 0)
        return;
    document_new_page(document);
    document_heading(document, 1, "Notation");
    document_open_paragraph(document);
    document_text(document, "Below each definition stands its name in the claims files.");
    legend_add(document, &overview->graph.records, overview);
    document_close_paragraph(document);
    report_notation(document, overview);
}

static void add_digests(document_t *document, const overview_t *overview) {
    document_heading(document, 1, "The digests of the certificates");
    document_paragraph(document, "Each run with the same claims and settings gives the same ones.");
    rows_t rows = {0};
    FOR_EACH (certificate, overview->certificates)
        rows_add(&rows, (const char *[]){certificate->checker, certificate->digest, NULL},
                 overview->arena);
    document_table(document, "cc", (const char *const[]){"checker", "SHA-256"}, &rows);
}

static void compose_brief(report_t *report) {
    document_t document = {.markup = MARKUP_LATEX, .brief = true};
    brief_add_compared(&document, report->overview, &report->extras, report->comparison);
    document_end(&document);
    tool_folder_put(&report->tools, "brief", "tex", &document.text);
}

static void compose(report_t *report, markup_t markup, const char *suffix) {
    document_t document = {.markup = markup};
    brief_add_compared(&document, report->overview, &report->extras, report->comparison);
    add_graph(&document, report);
    if (report->comparison && !report->tools.failed)
        beside_add_section(&document, report->comparison, report->displays, report->overview);
    add_claims(&document, report);
    if (report->extras.add_sections)
        report->extras.add_sections(&document, &report->tools, report->overview);
    add_notation(&document, report->overview);
    add_digests(&document, report->overview);
    document_end(&document);
    tool_folder_put(&report->tools, "report", suffix, &document.text);
}

/* Removes the folder. False, with the cause, if anything in it failed. */
static bool close_tools(tool_folder_t *tools, fault_t *fault) {
    bool failed = tools->failed;
    if (failed)
        *fault = tools->fault;
    tool_folder_clear(tools);
    return !failed;
}

bool report_write_beside(const overview_t *overview, const paper_source_t *paper,
                         const char *results, fault_t *fault) {
    return report_write_declared(overview, paper, NULL, results, fault);
}

bool report_write_declared(const overview_t *overview, const paper_source_t *paper,
                           const char *lemmas, const char *results, fault_t *fault) {
    overview_t with_coq = *overview;
    if (!overview_add_coq(&with_coq, results, fault))
        return false;
    report_t report = {&with_coq, .extras = extras_for(overview),
                       .checkers =
                           checkers_in_order_of_paper(&overview->certificates, overview->arena)};
    if (paper) {
        report.comparison = compared_with_certificates(paper, overview, lemmas, fault);
        if (!report.comparison)
            return false;
    }
    tool_folder_init(&report.tools);
    if (paper)
        report.displays = paper_displays_set(paper, &report.tools);
    draw_graphs(&report);
    draw_figures(&report);
    compose_brief(&report);
    compose(&report, MARKUP_LATEX, "tex");
    compose(&report, MARKUP_MATHML, "html");
    tool_folder_typeset(&report.tools, "report", true);
    tool_folder_typeset(&report.tools, "report", false);
    tool_folder_typeset(&report.tools, "brief", true);
    tool_folder_typeset(&report.tools, "brief", false);
    tool_folder_deliver(&report.tools, "brief", "pdf", results);
    tool_folder_deliver(&report.tools, "report", "pdf", results);
    tool_folder_deliver(&report.tools, "report", "html", results);
    return close_tools(&report.tools, fault);
}

bool report_write_figures(const overview_t *overview, const char *results, fault_t *fault) {
    report_t report = {overview, .extras = extras_for(overview)};
    tool_folder_init(&report.tools);
    draw_figures(&report);
    int count = report.tools.pictures.count;
    FOR_EACH (name, report.tools.pictures)
        tool_folder_deliver(&report.tools, name, "svg",
                            arena_printf(overview->arena, "%s/figures", results));
    if (!close_tools(&report.tools, fault))
        return false;
    if (count == 0)
        return fault_set(fault, NO_LOCATION, "the certificates have no data to plot");
    return true;
}
