#include "report/tables.h"

#include <string.h>

#include "base/file.h"
#include "certificate/assemble.h"
#include "certificate/describe.h"
#include "print/typeset.h"
#include "report/account.h"

/* A long table is a run of short ones, so that it breaks over pages with booktabs alone. */
enum { ROWS_PER_BLOCK = 14 };

const char TABLE_PREAMBLE[] = "% Written by padecert. Needs booktabs, amsmath and amssymb.\n";

static void add_words(text_t *text, const char *words) {
    text_add_escaped(text, words, ESCAPE_LATEX);
}

/* With a place to break after each separator. */
static void add_id(text_t *text, const char *id, arena_t *arena) {
    text_add(text, "\\texttt{");
    while (*id) {
        size_t length = strcspn(id, "/-_");
        length += id[length] != '\0';
        add_words(text, arena_printf(arena, "%.*s", (int)length, id));
        id += length;
        text_add(text, *id ? "\\allowbreak{}" : "");
    }
    text_add(text, "}");
}

static void open_block(text_t *text, const char *heading, bool continued) {
    text_add(text, "\\noindent\\begin{tabular}{@{}p{.15\\linewidth}p{.24\\linewidth}"
                   "p{.1\\linewidth}p{.11\\linewidth}p{.115\\linewidth}p{.095\\linewidth}"
                   "p{.12\\linewidth}@{}}\n\\toprule\n\\multicolumn{7}{@{}l}{\\textbf{");
    add_words(text, heading);
    text_printf(text,
                "}%s} \\\\\nnumber & claim & status & method & swept $s$ & \\hfill compared & "
                "\\hfill implied \\\\\n\\midrule\n",
                continued ? ", continued" : "");
}

static void close_block(text_t *text) {
    text_add(text, "\\bottomrule\n\\end{tabular}\\par\\medskip\n");
}

static void add_span(text_t *text, const span_t *span) {
    if (!span->first)
        return;
    text_printf(text, "%ld--%ld ", span->first, span->last);
    if (span->offset) {
        text_add(text, "$+$");
        add_words(text, span->offset);
        text_add(text, " ");
    }
    text_add(text, COVERAGE_WORDS[span->coverage]);
}

static void add_claim_row(text_t *text, const record_t *claim, bool by_title, arena_t *arena) {
    const standing_t *standing = &claim->standing;
    text_add(text, "\\raggedright{}");
    add_words(text, or_empty(claim->number));
    text_add(text, " & \\raggedright{}");
    if (by_title && claim->title)
        add_words(text, claim->title);
    else
        add_id(text, claim->id, arena);
    text_printf(text, standing->reached ? " & %s%s & " : " & \\textbf{%s}%s & ",
                status_name(standing->status), standing->assumes.count ? "$^*$" : "");
    text_add(text, "\\raggedright\\hspace{0pt}"); /* so that a first word can be hyphenated */
    add_words(text, same_text(standing->method, "none")
                        ? ""
                        : with_checks(standing->method, "; check: ", claim, arena));
    text_add(text, " & \\raggedright{}");
    add_span(text, &standing->swept);
    text_printf(text, " & \\hfill %s & \\hfill %s \\tabularnewline\n",
                standing->cases ? count_in_words(standing->cases - standing->implied, arena) : "",
                standing->implied ? count_in_words(standing->implied, arena) : "");
}

/* A suite that names no result has all its claims for main ones. */
static bool is_main_result(const record_t *claim, const certificate_t *certificate, bool any_named,
                           const overview_t *overview) {
    if (any_named && certificate->labels.section == SECTION_BEYOND &&
        (claim->standing.swept.first || claim->standing.assumes.count))
        return true;
    return !any_named || is_named_result(claim, &overview->graph);
}

static void print_footnotes(text_t *text, const overview_t *overview) {
    text_add(text, "\\noindent\\raggedright{}");
    FOR_EACH (id, overview->assumptions) {
        text_add(text, id_index ? ", " : "$^*$Assuming ");
        add_id(text, id, overview->arena);
    }
    text_add(text, overview->assumptions.count ? ".\n" : "");
    add_words(text, SPAN_LEGEND);
    text_add(text, "\\par}\n");
}

static const char *checker_heading(const certificate_t *certificate, arena_t *arena) {
    const char *title = certificate->labels.title;
    return *title ? arena_printf(arena, "%s (%s)", title, certificate->checker)
                  : certificate->checker;
}

/* All claims by checker, or the main results by section. */
static void print_claims(text_t *text, const overview_t *overview, bool main_only) {
    const char *heading = NULL;
    int rows = 0;
    bool any_named = false;
    FOR_EACH (claim, overview->graph.records)
        any_named = any_named || is_named_result(claim, &overview->graph);
    text_printf(text, "%s{\\par\\scriptsize\\setlength{\\tabcolsep}{2pt}\n", TABLE_PREAMBLE);
    FOR_EACH (certificate, overview->certificates) {
        const char *next =
            main_only ? heading_of(certificate) : checker_heading(certificate, overview->arena);
        FOR_EACH (claim, certificate->claims) {
            if (main_only && !is_main_result(claim, certificate, any_named, overview))
                continue;
            bool same = same_text(heading, next);
            if (!same || rows == ROWS_PER_BLOCK) {
                if (heading)
                    close_block(text);
                open_block(text, next, same);
                heading = next;
                rows = 0;
            }
            add_claim_row(text, claim, main_only, overview->arena);
            rows++;
        }
    }
    if (heading)
        close_block(text);
    print_footnotes(text, overview);
}

static void add_cases_row(text_t *text, const certificate_t *certificate, const long *columns,
                          int count, arena_t *arena) {
    span_t span = {0};
    long compared = 0, implied = 0;
    FOR_EACH (claim, certificate->claims)
        FOR_EACH (evidence, claim->evidence)
            if (evidence->kind == EVIDENCE_SWEEP) {
                span_share(&span, &evidence->swept);
                compared = count_add(compared, evidence->cases - evidence->implied);
                implied = count_add(implied, evidence->implied);
            }
    add_id(text, certificate->checker, arena);
    text_printf(text, " & %s", span.first ? COVERAGE_WORDS[span.coverage] : "");
    add_words(text, span.offset ? arena_printf(arena, ", +%s", span.offset) : "");
    for (int i = 0; i < count; i++)
        text_printf(text, " & %s",
                    count_in_words(certificate->cases_by_s.items[columns[i] - 1], arena));
    text_printf(text, " & %s & %s \\\\\n", count_in_words(compared, arena),
                count_in_words(implied, arena));
}

static void print_cases(text_t *text, const overview_t *overview) {
    static const long SHOWN[] = {1, 10, 100};
    long columns[sizeof SHOWN / sizeof *SHOWN + 1], s_max = overview->settings.s_max;
    int count = 0;
    for (size_t i = 0; i < sizeof SHOWN / sizeof *SHOWN && SHOWN[i] < s_max; i++)
        columns[count++] = SHOWN[i];
    columns[count++] = s_max;
    text_printf(text,
                "%s{\\par\\scriptsize\\setlength{\\tabcolsep}{3pt}\\noindent\n"
                "\\begin{tabular}{@{}ll*{%d}{r}@{}}\n\\toprule\n"
                " & & \\multicolumn{%d}{c}{cases covered at $s$} & \\multicolumn{2}{c}{all $s \\le "
                "%ld$} \\\\\n"
                "\\cmidrule(lr){3-%d}\\cmidrule(l){%d-%d}\nchecker & points",
                TABLE_PREAMBLE, count + 2, count, s_max, count + 2, count + 3, count + 4);
    for (int i = 0; i < count; i++)
        text_printf(text, " & %ld", columns[i]);
    text_add(text, " & compared & implied \\\\\n\\midrule\n");
    FOR_EACH (certificate, overview->certificates)
        if (certificate->cases_by_s.count == s_max)
            add_cases_row(text, certificate, columns, count, overview->arena);
    text_add(text, "\\bottomrule\n\\end{tabular}\\par}\n");
}

static void add_words_row(text_t *text, const char *label, const char *words) {
    text_printf(text, "%s & \\raggedright{}", label);
    add_words(text, words);
    text_add(text, " \\tabularnewline\n");
}

/* Clears the formula. */
static void add_formula_row(text_t *text, const char *label, text_t *latex) {
    if (latex->length)
        text_printf(text,
                    "%s & \\raggedright\\lineskip=4pt$\\displaystyle %s$ \\tabularnewline\n"
                    "\\addlinespace\n",
                    label, latex->bytes);
    text_clear(latex);
}

/* Typeset from the text that was checked, not from a certificate's own LaTeX, which is anyone's. */
static void add_statement_row(text_t *text, const char *label, const record_t *record,
                              const program_t *program, arena_t *arena) {
    const claim_t *claim = program && record ? program_claim(program, record->id) : NULL;
    text_t latex = {0};
    if (claim && claim->statement)
        typeset_expr(&latex, statement_to_typeset(claim, arena), MARKUP_LATEX);
    else if (record && record->kind == CLAIM_FORMULA)
        add_words_row(text, label, record->statement);
    add_formula_row(text, label, &latex);
}

/* The defs of the correction, such as the name of one side, and the erratum's domain. */
static void add_context_rows(text_t *text, const record_t *erratum, const record_t *corrected,
                             const program_t *program) {
    text_t latex = {0};
    for (int i = 0; corrected && i < corrected->definitions.count; i++) {
        typeset_definition(&latex, program_definition(program, corrected->definitions.items[i]),
                           MARKUP_LATEX);
        add_formula_row(text, i ? "" : "with", &latex);
    }
    typeset_domain(&latex, program_claim(program, erratum->id), MARKUP_LATEX);
    add_formula_row(text, "for", &latex);
}

static void print_erratum(text_t *text, const erratum_t *erratum, const program_t *program,
                          const overview_t *overview) {
    arena_t *arena = overview->arena;
    const record_t *claim = erratum->claim,
                   *corrected = graph_find(&overview->graph, claim->corrected);
    const counterexample_t *at = claim->counterexample;
    text_add(text, "\\noindent\\begin{tabular}{@{}p{.14\\linewidth}p{.82\\linewidth}@{}}\n"
                   "\\toprule\n\\textbf{");
    add_words(text, or_empty(claim->number));
    text_add(text, "} & ");
    add_id(text, claim->id, arena);
    text_add(text, " \\\\\n\\midrule\n");
    add_statement_row(text, "printed", claim, program, arena);
    if (program)
        add_context_rows(text, claim, corrected, program);
    else
        add_words_row(text, "for", or_empty(claim->domain));
    if (at)
        add_words_row(text, "false at",
                      arena_printf(arena, "%s: left = %s, right = %s", point_in_words(at, arena),
                                   at->left, at->right));
    if (claim->note)
        add_words_row(text, "the fault", claim->note);
    text_add(text, "\\addlinespace\n");
    add_statement_row(text, "corrected", corrected, program, arena);
    add_words_row(text, "theorems", impact_in_words(erratum, arena));
    close_block(text);
}

/* A part of the suite may lack a claim that the errata rest on. They are then set as text. */
static void print_errata(text_t *text, const overview_t *overview) {
    certificate_t wanted = {0};
    fault_t unparsed;
    FOR_EACH (claim, overview->graph.records)
        if (claim->corrected)
            LIST_ADD(wanted.claims, claim, overview->arena);
    const program_t *program =
        certificate_program(&wanted, &overview->certificates, &unparsed, overview->arena);
    text_printf(text, "%s{\\par\\footnotesize\n", TABLE_PREAMBLE);
    FOR_EACH (erratum, overview->errata)
        print_erratum(text, &erratum, program, overview);
    text_add(text, overview->errata.count ? "}\n" : "No errata in this run.\\par}\n");
}

bool tables_write(const overview_t *overview, const char *results, fault_t *fault) {
    static const char *const NAMES[] = {"claims", "theorems", "cases", "errata"};
    text_t texts[sizeof NAMES / sizeof *NAMES] = {{0}};
    print_claims(&texts[0], overview, false);
    print_claims(&texts[1], overview, true);
    print_cases(&texts[2], overview);
    print_errata(&texts[3], overview);
    bool written = true;
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++) {
        const char *path = arena_printf(overview->arena, "%s/tables/%s.tex", results, NAMES[i]);
        written = written && text_write(path, &texts[i], fault);
        text_clear(&texts[i]);
    }
    return written;
}
