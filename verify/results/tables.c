#include "results/tables.h"

#include <string.h>

#include "base/file.h"
#include "print/shorthand.h"
#include "results/account.h"
#include "results/errata.h"
#include "results/statement.h"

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
    text_printf(
        text,
        "}%s} \\\\\nnumber & claim & status & method & swept $s$ & \\hfill\\llap{compared} & "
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

/* With the checks in C of the claim, or of its parts. */
static const char *method_of(const record_t *claim, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const records_t leaves = statement_leaves(claim, overview);
    names_t checks = {0};
    FOR_EACH (leaf, leaves)
        if (*with_checks("", "", leaf, arena))
            names_add_once(&checks, with_checks("", ", ", leaf, arena), arena);
    return arena_printf(arena, "%s%s%s", claim->standing.method, checks.count ? "; check: " : "",
                        names_join(&checks, arena));
}

static void add_claim_row(text_t *text, const record_t *claim, bool by_title,
                          const overview_t *overview) {
    arena_t *arena = overview->arena;
    const standing_t *standing = &claim->standing;
    text_add(text, "\\raggedright{}");
    add_words(text, or_empty(claim->number));
    text_add(text, " & \\raggedright{}");
    if (by_title && claim->title)
        shorthand_prose(text, claim->title, MARKUP_LATEX);
    else
        add_id(text, claim->id, arena);
    text_printf(text, standing->reached ? " & %s%s & " : " & \\textbf{%s}%s & ",
                status_name(standing->status), standing->assumes.count ? "$^*$" : "");
    text_add(text, "\\raggedright\\hspace{0pt}"); /* so that a first word can be hyphenated */
    add_words(text, same_text(standing->method, "none") ? "" : method_of(claim, overview));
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
        (claim->standing.swept.first || claim->standing.assumes.count ||
         *with_checks("", "", claim, overview->arena)))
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

typedef struct {
    const record_t *claim;
    const char *heading;
} listed_claim_t;

typedef LIST(listed_claim_t) entries_t;

/* All claims by checker, or the main results by section; both in the order of the paper. */
static entries_t entries_of(const overview_t *overview, bool main_only) {
    const certificates_t checkers = in_order_of_paper(&overview->certificates, overview->arena);
    entries_t entries = {0};
    bool any_named = false;
    FOR_EACH (claim, overview->graph.records)
        any_named = any_named || is_named_result(claim, &overview->graph);
    FOR_EACH (certificate, checkers) {
        const char *heading =
            main_only ? heading_of(certificate) : checker_heading(certificate, overview->arena);
        FOR_EACH (claim, certificate->claims) {
            if (main_only && !is_main_result(claim, certificate, any_named, overview))
                continue;
            LIST_ADD(entries, ((listed_claim_t){claim, heading}), overview->arena);
            listed_claim_t *last = &entries.items[entries.count - 1];
            for (; main_only && last > entries.items && same_text(last[-1].heading, heading) &&
                   is_later_in_paper(last[-1].claim, claim);
                 last--) {
                last[0].claim = last[-1].claim;
                last[-1].claim = claim;
            }
        }
    }
    return entries;
}

static void print_claims(text_t *text, const overview_t *overview, bool main_only) {
    const entries_t entries = entries_of(overview, main_only);
    const char *heading = NULL;
    int rows = 0;
    text_printf(text, "%s{\\par\\scriptsize\\setlength{\\tabcolsep}{2pt}\n", TABLE_PREAMBLE);
    FOR_EACH (entry, entries) {
        const bool same = same_text(heading, entry.heading);
        if (!same || rows == ROWS_PER_BLOCK) {
            if (heading)
                close_block(text);
            open_block(text, entry.heading, same);
            heading = entry.heading;
            rows = 0;
        }
        add_claim_row(text, entry.claim, main_only, overview);
        rows++;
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
    const certificates_t checkers = in_order_of_paper(&overview->certificates, overview->arena);
    FOR_EACH (certificate, checkers)
        if (certificate->cases_by_s.count == s_max)
            add_cases_row(text, certificate, columns, count, overview->arena);
    text_add(text, "\\bottomrule\n\\end{tabular}\\par}\n");
}

static void print_errata(text_t *text, const overview_t *overview) {
    document_t document = {.markup = MARKUP_LATEX, .fragment = true};
    text_printf(&document.text, "%s{\\par\\footnotesize\n", TABLE_PREAMBLE);
    FOR_EACH (erratum, overview->errata)
        errata_add_table(&document, &erratum, overview);
    text_add(&document.text, overview->errata.count ? "}\n" : "No errata in this run.\\par}\n");
    *text = document.text;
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
