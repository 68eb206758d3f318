#include "report/beside.h"

#include <string.h>

#include "base/embed.h"
#include "report/compared.h"
#include "report/legend.h"
#include "results/account.h"
#include "results/statement.h"

DECLARE_EMBEDDED(LATEX_PAIR);
EMBED_FILE(LATEX_PAIR, "verify/report/beside.tex");

static const char HTML_SIDE[] = "<div style=\"flex:auto;min-width:min(100%,max(47%,18em));"
                                "overflow-x:auto\"><small style=\"font-family:sans-serif;"
                                "color:#666\">";

/* Whether the id is the label, or begins with the label and a slash. */
static bool is_named_after(const char *id, const char *label) {
    size_t length = strlen(label);
    return strncmp(id, label, length) == 0 && (!id[length] || id[length] == '/');
}

/* The claim that has the label as its id, and those named after the label that have its number. If
 * there is no such claim, the first that is named after the label sets the number. */
static records_t claims_of(const char *label, const overview_t *overview) {
    records_t claims = {0};
    record_t *own = graph_find(&overview->graph, label);
    if (own)
        LIST_ADD(claims, own, overview->arena);
    FOR_EACH (claim, overview->graph.records) {
        if (claim == own || !claim->number || !is_named_after(claim->id, label))
            continue;
        if (claims.count == 0 || same_text(claim->number, claims.items[0]->number))
            LIST_ADD(claims, claim, overview->arena);
    }
    return claims;
}

/* The path starts from the paper's folder, since the report may be sent on. */
static const char *place_in_words(location_t where, const paper_source_t *paper, arena_t *arena) {
    const char *slash = strrchr(paper->path, '/');
    size_t length = slash ? (size_t)(slash + 1 - paper->path) : 0;
    bool within = strncmp(where.file, paper->path, length) == 0;
    const char *file = within ? where.file + length : where.file;
    return arena_printf(arena, "%s:%d", file, where.line);
}

static void add_standing(document_t *document, const record_t *claim) {
    document_link(document, claim->id);
    document_markup(document, "\\quad", "&emsp;");
    document_status(document, status_name(claim->standing.status), claim->standing.status);
    if (claim->corrected) {
        document_text(document, ", corrected as ");
        document_link(document, claim->corrected);
    }
}

static void add_pair_head(document_t *document, const paper_label_t *label, const records_t *claims,
                          const char *place) {
    document_markup(document, "\\leavevmode ", "<p>");
    if (claims->count > 0 && claims->items[0]->number) {
        document_strong(document, claims->items[0]->number);
        document_markup(document, "\\quad", "&emsp;");
    }
    if (claims->count > 0 && same_text(claims->items[0]->id, label->name))
        add_standing(document, claims->items[0]);
    else
        document_code(document, label->name);
    document_markup(document, "\\hfill{\\footnotesize ", "&emsp;<small style=\"color:#666\">");
    document_text(document, place);
    document_markup(document, "}", "</small></p>\n");
}

/* The display goes in an <img>, since an SVG in the page itself could reach the rest of the page.
 * It may shrink a little to fit. */
static void add_image(document_t *document, const paper_label_t *label,
                      const set_display_t *display, arena_t *arena) {
    const double ems_per_point = 0.11, least_scale = 0.7;
    const double ems = display->width * ems_per_point;
    text_printf(&document->text,
                "<img style=\"width:%.1fem;max-width:max(100%%,%.1fem);margin:.3em 0\" ", ems,
                least_scale * ems);
    document_image_attributes(document, display->svg, label->source, arena);
    text_add(&document->text, ">");
}

/* A long source is cut short, since a pair has to fit a page. */
static void add_source(document_t *document, const paper_label_t *label, const char *failure,
                       arena_t *arena) {
    enum { SHOWN_BYTES = 4000 };
    document_markup(document, "\\parbox[t]{.95\\linewidth}{\\raggedright\\small ", "<p>");
    document_text(document, "Shown as source: ");
    document_text(document, failure);
    document_markup(document, "\\par ", "<br>");
    document_code(document, arena_printf(arena, "%.*s%s", SHOWN_BYTES, label->source,
                                         strlen(label->source) > SHOWN_BYTES ? " ..." : ""));
    document_markup(document, "}", "</p>");
}

/* A claim that is decided in C has only words, so the defs that it needs show what it is about. */
static void add_needed_definitions(document_t *document, const record_t *claim,
                                   const overview_t *overview) {
    FOR_EACH (id, claim->depends) {
        const record_t *needed = graph_find(&overview->graph, id);
        if (needed && needed->kind == CLAIM_DEFINITION)
            statement_add(document, needed, overview);
    }
}

/* A claim is left out if a group before it has already shown all its formulas. */
static void add_ours(document_t *document, const paper_label_t *label, const records_t *claims,
                     const overview_t *overview) {
    map_t *shown = map_new(overview->arena);
    if (claims->count == 0)
        document_paragraph(document, "No claim has this label.");
    FOR_EACH (claim, *claims) {
        records_t leaves = statement_leaves(claim, overview);
        bool is_new = false;
        FOR_EACH (leaf, leaves)
            if (map_mark(shown, leaf->id))
                is_new = true;
        FOR_EACH (part, claim->parts)
            map_mark(shown, part);
        if (!is_new)
            continue;
        if (!same_text(claim->id, label->name)) {
            document_open_paragraph(document);
            add_standing(document, claim);
            document_close_paragraph(document);
        }
        statement_add(document, claim, overview);
        if (claim->kind == CLAIM_COMPUTED)
            add_needed_definitions(document, claim, overview);
    }
}

/* `outcome` is NULL for a theorem. */
static void add_pair(document_t *document, const paper_label_t *label, const set_display_t *display,
                     const compared_display_t *outcome, const paper_source_t *paper,
                     const overview_t *overview) {
    arena_t *arena = overview->arena;
    records_t claims = claims_of(label->name, overview);
    document_markup(document, "\\pair{",
                    "<div class=\"claim\" style=\"border-top:1px solid #ccc\">");
    add_pair_head(document, label, &claims, place_in_words(label->where, paper, arena));
    if (outcome) {
        document_markup(document, "\\par{\\small\\raggedright ", "");
        compared_add_outcome(document, outcome, arena);
        document_markup(document, "}", "");
    }
    document_markup(document, "}{", "<div style=\"display:flex;flex-wrap:wrap;gap:0 2%\">");
    document_markup(document, "", arena_printf(arena, "%spaper</small>", HTML_SIDE));
    if (display->failure)
        add_source(document, label, display->failure, arena);
    else if (document->markup == MARKUP_LATEX)
        text_printf(&document->text, "\\includegraphics[page=%d]{" DISPLAYS_NAME ".pdf}",
                    display->page);
    else
        add_image(document, label, display, arena);
    document_markup(document, "}{", arena_printf(arena, "</div>\n%sours</small>", HTML_SIDE));
    add_ours(document, label, &claims, overview);
    document_markup(document, "}\n", "</div></div></div>\n");
}

/* A remark or a definition often has no claim, and is then only listed. */
static bool is_paired(const paper_label_t *label, const overview_t *overview) {
    return label->kind == LABEL_DISPLAY ||
           (label->source && claims_of(label->name, overview).count > 0);
}

static rows_t unclaimed_labels(label_kind_t kind, const paper_source_t *paper,
                               const overview_t *overview) {
    arena_t *arena = overview->arena;
    rows_t rows = {0};
    FOR_EACH (label, paper->labels)
        if (label.kind == kind && claims_of(label.name, overview).count == 0)
            rows_add(&rows,
                     (const char *[]){label.name, place_in_words(label.where, paper, arena), NULL},
                     arena);
    return rows;
}

static bool has_label(const record_t *claim, const paper_source_t *paper) {
    FOR_EACH (label, paper->labels)
        if (is_named_after(claim->id, label.name))
            return true;
    return false;
}

static rows_t unlabelled_claims(const paper_source_t *paper, const overview_t *overview) {
    rows_t rows = {0};
    FOR_EACH (claim, overview->graph.records) {
        if (claim->number && !has_label(claim, paper))
            rows_add(&rows,
                     (const char *[]){claim->id, claim->number, status_name(claim->standing.status),
                                      NULL},
                     overview->arena);
    }
    return rows;
}

static void add_counted_table(document_t *document, const char *subject, const char *layout,
                              const char *const *head, rows_t rows) {
    document_open_paragraph(document);
    document_text(document, subject);
    if (rows.count > 0)
        text_printf(&document->text, ": %d.", rows.count);
    else
        document_text(document, ": none.");
    document_close_paragraph(document);
    if (rows.count > 0)
        document_table(document, layout, head, &rows);
}

static void add_unmatched(document_t *document, const paper_source_t *paper,
                          const overview_t *overview) {
    static const char *const LABEL_HEAD[] = {"label", "line"};
    document_new_page(document);
    document_heading(document, 2, "Labels with no claim");
    add_counted_table(document, "Displays", "cl", LABEL_HEAD,
                      unclaimed_labels(LABEL_DISPLAY, paper, overview));
    add_counted_table(document, "Theorems and the like", "cl", LABEL_HEAD,
                      unclaimed_labels(LABEL_THEOREM, paper, overview));
    document_paragraph(document,
                       arena_printf(overview->arena, "Sections, figures and other labels: %d.",
                                    unclaimed_labels(LABEL_OTHER, paper, overview).count));
    document_heading(document, 2, "Claims with no label");
    add_counted_table(document, "Claims that have a number, but whose id names no label", "cls",
                      (const char *const[]){"claim", "number", "status"},
                      unlabelled_claims(paper, overview));
}

static void add_introduction(document_t *document, const paper_source_t *paper,
                             const set_display_t *displays, const overview_t *overview) {
    arena_t *arena = overview->arena;
    int count = 0, failures = 0, theorems = 0;
    FOR_EACH (label, paper->labels) {
        if (label.kind == LABEL_DISPLAY) {
            count++;
            if (displays[label_index].failure)
                failures++;
        } else if (is_paired(&label, overview)) {
            theorems++;
        }
    }
    document_paragraph(
        document,
        arena_printf(arena,
                     "The paper has %s: %d set with its macros but without its class, and %d "
                     "shown as source. Each stands with our statement, as it was checked. Those "
                     "that are for the reader to judge come first, and then those found the same. "
                     "The numbers are those that the claims give.",
                     counted(count, "labelled display", arena), count - failures, failures));
    if (theorems > 0)
        document_paragraph(document, "A theorem that has a display with no label is shown too, by "
                                     "its displays and without its words.");
    document_open_paragraph(document);
    legend_add(document, &overview->graph.records, overview);
    document_close_paragraph(document);
    if (paper->absent.count > 0)
        document_paragraph(document,
                           arena_printf(arena, "Not in the paper's folder, and so not read: %s.",
                                        names_join(&paper->absent, arena)));
}

static void add_pairs_with(document_t *document, display_outcome_t outcome,
                           const comparison_t *comparison, const set_display_t *displays,
                           const overview_t *overview) {
    const paper_source_t *paper = comparison->paper;
    FOR_EACH (display, comparison->labelled)
        if (display.outcome == outcome)
            add_pair(document, display.source, &displays[display.source - paper->labels.items],
                     &display, paper, overview);
}

void beside_add_section(document_t *document, const comparison_t *comparison,
                        const set_display_t *displays, const overview_t *overview) {
    const paper_source_t *paper = comparison->paper;
    document_markup(document, LATEX_PAIR, "");
    document_heading(document, 1, "Beside the paper");
    compared_add_summary(document, comparison, overview->arena);
    add_introduction(document, paper, displays, overview);
    add_pairs_with(document, DISPLAY_DIFFERS, comparison, displays, overview);
    add_pairs_with(document, DISPLAY_NOT_COMPARED, comparison, displays, overview);
    FOR_EACH (label, paper->labels)
        if (label.kind != LABEL_DISPLAY && is_paired(&label, overview))
            add_pair(document, &label, &displays[label_index], NULL, paper, overview);
    if (comparison->counts[DISPLAY_SAME] > 0)
        document_heading(document, 2, "Displays that are the same as ours");
    add_pairs_with(document, DISPLAY_SAME, comparison, displays, overview);
    compared_add_declarations(document, comparison);
    add_unmatched(document, paper, overview);
}
