#include "report/report.h"

#include "export/coq/verdict.h"
#include "print/shorthand.h"
#include "report/beside.h"
#include "report/brief.h"
#include "report/proof_graph.h"
#include "report/report_claims.h"
#include "results/account.h"

typedef struct {
    const overview_t *overview;
    extras_t extras;
    certificates_t checkers; /* in the order of the paper */
    tool_folder_t tools;
    const paper_source_t *paper; /* or NULL */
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
    if (!tools->failed && report->extras.draw_figures &&
        !report->extras.draw_figures(tools, report->overview, &tools->fault))
        tools->failed = true;
}

static void add_checkers(document_t *document, const overview_t *overview) {
    static const char *const HEAD[] = {"checker",  "subject", "status", "swept s",
                                       "compared", "implied", "assumes"};
    arena_t *arena = overview->arena;
    rows_t rows = {0};
    FOR_EACH (row, overview->rows)
        rows_add(&rows,
                 (const char *[]){row.beneath && *row.title ? "" : row.name, row.title, row.word,
                                  span_in_words(&row.swept, arena),
                                  count_in_words(row.cases - row.implied, arena),
                                  row.implied ? count_in_words(row.implied, arena) : "", row.marks,
                                  NULL},
                 arena);
    document_table(document, "clslrrl", HEAD, &rows);
    document_paragraph(document, SPAN_LEGEND);
}

static void add_graph(document_t *document, report_t *report) {
    document_markup(document, "\\clearpage", "");
    document_heading(document, 1, "The proof graph");
    document_paragraph(
        document,
        "An arrow leads to a result that rests on another. A solid one is a citation, which the "
        "prover used. A dotted one with a hollow head is only declared, by “needs” or “parts”, and "
        "is "
        "trusted text. Steps between the named results are left out here, and so is an arrow that "
        "a "
        "longer path implies. Green is proved, and any other status is named.");
    if (report->extras.headlines)
        document_paragraph(document, "A dashed arrow leads from a second proof to the theorem "
                                     "whose identity it proves again.");
    tool_folder_add_picture(document, "overview", "The theorems and lemmas, and what rests on what",
                            &report->tools);
    add_checkers(document, report->overview);
}

/* "Theorem 2: Its title", where the checker is that of one named result. */
static const char *checker_heading(const certificate_t *certificate, const overview_t *overview) {
    const labels_t *labels = &certificate->labels;
    const records_t named = results_named_by(labels->title, &certificate->claims, &overview->graph);
    const char *subject = named.count == 1 ? named.items[0]->title : NULL;
    return arena_printf(overview->arena, "%s%s%s%s%s%s%s", labels->title, subject ? ": " : "",
                        shorthand_plain(or_empty(subject), overview->arena),
                        *labels->title ? " (" : "", certificate->checker,
                        labels->section == SECTION_BEYOND ? ", beyond the paper" : "",
                        *labels->title ? ")" : "");
}

static void add_claims(document_t *document, report_t *report) {
    const overview_t *overview = report->overview;
    document_markup(document, "\\clearpage", "");
    document_heading(document, 1, "The claims and their proofs");
    document_open_paragraph(document);
    document_prose(
        document,
        "Each part opens with the graph of its own claims. A proof adds the equations that "
        "it lists. The rest is algebra: on each piece of the domain the core writes "
        "factorials, Pochhammer symbols and sums in a normal form, and finds 0. In the "
        "proof of a claim about operators, `x^i y^j` stands for `<<(tau L)^i w, (tau L)^j v>>`.");
    document_close_paragraph(document);
    FOR_EACH (certificate, report->checkers) {
        const char *heading = checker_heading(certificate, overview);
        document_heading(document, 2, heading);
        tool_folder_add_picture(document, graph_name(certificate_index, report), heading,
                                &report->tools);
        report_claims(document, certificate, overview);
    }
}

static void add_appendices(document_t *document, const overview_t *overview) {
    document_markup(document, "\\clearpage", "");
    document_heading(document, 1, "Notation");
    document_open_paragraph(document);
    document_text(document, "Below each definition stands its name in the claims files. ");
    document_legend(document);
    document_close_paragraph(document);
    report_notation(document, overview);
    document_heading(document, 1, "The digests of the certificates");
    rows_t rows = {0};
    FOR_EACH (certificate, overview->certificates)
        rows_add(&rows, (const char *[]){certificate->checker, certificate->digest, NULL},
                 overview->arena);
    document_table(document, "cc", (const char *const[]){"checker", "SHA-256"}, &rows);
}

static void compose_brief(report_t *report) {
    document_t document = {.markup = MARKUP_LATEX, .brief = true};
    brief_add(&document, report->overview, &report->extras);
    document_end(&document);
    tool_folder_put(&report->tools, "brief", "tex", &document.text);
}

static void compose(report_t *report, markup_t markup, const char *suffix) {
    document_t document = {.markup = markup};
    brief_add(&document, report->overview, &report->extras);
    add_graph(&document, report);
    if (report->paper && !report->tools.failed)
        beside_add_section(&document, report->paper, report->displays, report->overview);
    add_claims(&document, report);
    if (report->extras.add_sections)
        report->extras.add_sections(&document, &report->tools, report->overview);
    add_appendices(&document, report->overview);
    document_end(&document);
    tool_folder_put(&report->tools, "report", suffix, &document.text);
}

static bool finish(tool_folder_t *tools, fault_t *fault) {
    bool failed = tools->failed;
    if (failed)
        *fault = tools->fault;
    tool_folder_clear(tools);
    return !failed;
}

static bool find_accepted(overview_t *overview, const char *results, fault_t *fault) {
    acceptances_t listed;
    const char *path = acceptances_path(results, overview->arena);
    if (!acceptances_read(&listed, path, fault, overview->arena))
        return false;
    FOR_EACH (claim, overview->graph.records) {
        if (!acceptances_cover(&listed, claim, &overview->graph))
            continue;
        const status_t status = claim->standing.status;
        if (claim->counterexample || status == STATUS_REFUTED || status == STATUS_ERRATUM)
            return fault_set(fault, (location_t){.file = path},
                             "\"%s\" is listed as accepted by Coq, but its certificate refutes it; "
                             "have Coq check the claims again, or remove this file",
                             claim->id);
        names_add(&overview->accepted, claim->id, overview->arena);
    }
    return true;
}

bool report_write(const overview_t *overview, const char *results, fault_t *fault) {
    return report_write_beside(overview, NULL, results, fault);
}

bool report_write_beside(const overview_t *overview, const paper_source_t *paper,
                         const char *results, fault_t *fault) {
    overview_t with_coq = *overview;
    if (!find_accepted(&with_coq, results, fault))
        return false;
    report_t report = {&with_coq, .extras = extras_for(overview),
                       .checkers = in_order_of_paper(&overview->certificates, overview->arena)};
    tool_folder_init(&report.tools);
    report.paper = paper;
    report.displays = paper ? paper_displays_set(paper, &report.tools) : NULL;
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
    return finish(&report.tools, fault);
}

bool report_write_figures(const overview_t *overview, const char *results, fault_t *fault) {
    report_t report = {overview, .extras = extras_for(overview)};
    tool_folder_init(&report.tools);
    draw_figures(&report);
    int count = report.tools.pictures.count;
    FOR_EACH (name, report.tools.pictures)
        tool_folder_deliver(&report.tools, name, "svg",
                            arena_printf(overview->arena, "%s/figures", results));
    return finish(&report.tools, fault) &&
           (count > 0 || fault_set(fault, NO_LOCATION, "the certificates have no data to plot"));
}
