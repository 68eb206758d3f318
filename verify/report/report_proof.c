#include "report/report_proof.h"

#include "report/conditions.h"
#include "report/proof_steps.h"
#include "results/statement.h"
#include "search/condition_text.h"

enum { SUBJECTS_SHOWN = 12 }; /* `padecert explain` lists all */

/* Where a proof is written, and the claim and program among whose names its formulas are read. The
 * claim and the program may be NULL. */
typedef struct {
    document_t *document;
    const claim_t *claim;
    const program_t *program;
    arena_t *arena;
} proof_page_t;

static void add_proof_formula(const proof_page_t *page, const expr_t *formula) {
    statement_add_inline(page->document,
                         display_in_claim(formula, page->claim, page->program, page->arena));
}

static void add_sentence(const proof_page_t *page, const sentence_t *sentence) {
    FOR_EACH (part, *sentence) {
        if (part.formula) {
            add_proof_formula(page, part.formula);
        } else if (part.cited) {
            if (part.cited->number)
                document_text(page->document, arena_printf(page->arena, "%s ", part.cited->number));
            document_link(page->document, part.cited->id);
        } else {
            document_text(page->document, part.words);
        }
    }
}

static void add_steps(const proof_page_t *page, const proof_steps_t *steps) {
    document_t *document = page->document;
    /* The opening may have a certificate of Gosper or Zeilberger, which is a large fraction. */
    document_markup(document, "{\\everymath{\\displaystyle}", "");
    add_sentence(page, &steps->opening);
    document_markup(document, "}", "");
    if (steps->opening.count > 0)
        document_text(document, " ");
    if (steps->equations.count > 0) {
        document_text(document,
                      steps->equations.count > 1 ? "Add these equations:" : "Use this equation:");
        document_markup(document, "\\par\\nopagebreak\n", "<ol>");
        FOR_EACH (equation, steps->equations) {
            document_markup(document, arena_printf(page->arena, "\\step{%d}", equation_index + 1),
                            "\n<li>");
            add_sentence(page, &equation);
            document_markup(document, "\\par\n", "");
        }
        document_markup(document, "", "</ol>\n");
    }
    add_sentence(page, &steps->closing);
}

static bool are_said_together(const condition_t *one, const condition_t *other) {
    return one->subject && other->subject && same_text(one->holds, other->holds) &&
           same_text(one->where, other->where);
}

static void add_case(const proof_page_t *page, const condition_t *condition) {
    if (!*condition->where)
        return;
    document_text(page->document, CASE_JOINT);
    if (condition->in_case)
        add_proof_formula(page, condition->in_case);
    else
        document_text(page->document, condition->where);
}

/* Adds one sentence for all the subjects of which the same is said as of `first`. */
static void add_conditions_alike(const proof_page_t *page, const conditions_t *conditions,
                                 const condition_t *first) {
    document_t *document = page->document;
    conditions_t group = {0};
    names_t ways = {0};
    FOR_EACH (condition, *conditions)
        if (are_said_together(&condition, first)) {
            LIST_ADD(group, condition, page->arena);
            names_add_once(&ways, condition.how, page->arena);
        }
    const int shown = FLINT_MIN(group.count, SUBJECTS_SHOWN);
    document_text(document, group.count > 1 ? " Each of " : " ");
    for (int i = 0; i < shown; i++) {
        if (i > 0)
            document_text(document, ", ");
        add_proof_formula(page, group.items[i].subject);
    }
    if (group.count > shown)
        document_text(document, arena_printf(page->arena, " and %d more", group.count - shown));
    document_text(document, " ");
    document_text(document, same_text(first->holds, "is an integer >= 0") ? "is an integer ≥ 0"
                                                                          : first->holds);
    add_case(page, first);
    FOR_EACH (way, ways)
        document_text(document, arena_printf(page->arena, "%s %s", way_index ? " or" : ",", way));
    document_text(document, ".");
}

/* Too many cases would bury the conditions, so they are then all called the proof's. */
static conditions_t with_few_cases(conditions_t conditions, arena_t *arena) {
    enum { MOST_CASES = 4 };
    names_t cases = {0};
    FOR_EACH (condition, conditions)
        if (condition.subject && *condition.where)
            names_add_once(&cases, condition.where, arena);
    if (cases.count <= MOST_CASES)
        return conditions;
    conditions_t merged = {0};
    map_t *seen = map_new(arena);
    FOR_EACH (condition, conditions) {
        if (*condition.where) {
            condition.where = CASE_UNSAID;
            condition.in_case = NULL;
        }
        if (map_mark(seen, arena_printf(arena, "%s %s", condition.text, condition.holds)))
            LIST_ADD(merged, condition, arena);
    }
    return merged;
}

static void add_conditions(const proof_page_t *page, const proof_record_t *proof) {
    arena_t *arena = page->arena;
    const conditions_t conditions =
        with_few_cases(conditions_simplified(proof, page->claim, page->program, arena), arena);
    if (conditions.count == 0)
        return;
    document_markup(page->document, "\\par\\emph{Side conditions.}",
                    "<p><em>Side conditions.</em>");
    map_t *said = map_new(arena);
    bool any_citation = false, any_case = false;
    FOR_EACH (condition, conditions) {
        if (condition.subject && *condition.where)
            any_case = true;
        if (condition_is_citation(condition.text)) {
            any_citation = true;
        } else if (!condition.subject) {
            document_text(page->document, arena_printf(arena, " %s", condition.text));
            add_case(page, &condition);
            document_text(page->document, arena_printf(arena, ", %s.", condition.how));
        } else if (map_mark(said,
                            arena_printf(arena, "%s, %s", condition.holds, condition.where))) {
            add_conditions_alike(page, &conditions, &condition);
        }
    }
    if (any_case)
        document_text(page->document, " The proof treats the other cases separately.");
    if (any_citation)
        document_text(page->document, " Each claim is cited only where it holds.");
    document_markup(page->document, "", "</p>");
}

void report_proof(document_t *document, const record_t *record, const overview_t *overview) {
    const program_t *program = overview_program(overview, record);
    const claim_t *claim = overview_claim(overview, record);
    if (!record->proof || !record->proof->proved)
        return;
    const proof_page_t page = {document, claim, program, overview->arena};
    document_markup(document, "\\par\\pagebreak[0]\\emph{Proof.} ",
                    "<details><summary>Proof</summary>\n");
    if (claim && claim->statement) {
        const proof_steps_t steps = steps_of(claim, record->proof, overview->arena);
        add_steps(&page, &steps);
    } else {
        document_text(document, arena_printf(overview->arena, "By %s.", record->proof->method));
    }
    add_conditions(&page, record->proof);
    document_markup(document, "\\par\n", "</details>\n");
}
