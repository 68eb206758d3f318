#include "report/report_proof.h"

#include <string.h>

#include "report/conditions.h"
#include "report/proof_steps.h"
#include "results/statement.h"

enum { SUBJECTS_SHOWN = 12 }; /* `padecert explain` lists all */

static void add_sentence(document_t *document, const sentence_t *sentence, const claim_t *claim,
                         const program_t *program, arena_t *arena) {
    FOR_EACH (part, *sentence) {
        if (part.formula) {
            report_inline(document, display_in_claim(part.formula, claim, program, arena));
        } else if (part.cited) {
            document_text(document, or_empty(part.cited->number));
            document_text(document, part.cited->number ? " " : "");
            document_link(document, part.cited->id);
        } else {
            document_text(document, part.words);
        }
    }
}

static void add_steps(document_t *document, const proof_steps_t *steps, const claim_t *claim,
                      const program_t *program, arena_t *arena) {
    add_sentence(document, &steps->opening, claim, program, arena);
    document_text(document, steps->opening.count > 0 ? " " : "");
    if (steps->equations.count > 0) {
        document_text(document,
                      steps->equations.count > 1 ? "Add these equations:" : "Use this equation:");
        document_markup(document, "\\par\\nopagebreak\n", "<ol>");
        FOR_EACH (equation, steps->equations) {
            document_markup(document, arena_printf(arena, "\\step{%d}", equation_index + 1),
                            "\n<li>");
            add_sentence(document, &equation, claim, program, arena);
            document_markup(document, "\\par\n", "");
        }
        document_markup(document, "", "</ol>\n");
    }
    add_sentence(document, &steps->closing, claim, program, arena);
}

/* All subjects of which the same is said. */
static void add_group(document_t *document, const conditions_t *conditions, const char *holds,
                      const claim_t *claim, const program_t *program, arena_t *arena) {
    names_t ways = {0};
    int count = 0;
    FOR_EACH (condition, *conditions)
        count += same_text(condition.holds, holds);
    document_text(document, count > 1 ? " Each of " : " ");
    int shown = 0;
    FOR_EACH (condition, *conditions) {
        if (!same_text(condition.holds, holds))
            continue;
        names_add_once(&ways, condition.how, arena);
        if (shown == SUBJECTS_SHOWN)
            continue;
        document_text(document, shown++ ? ", " : "");
        report_inline(document, display_in_claim(condition.subject, claim, program, arena));
    }
    if (count > shown)
        document_text(document, arena_printf(arena, " and %d more", count - shown));
    document_text(document, " ");
    document_text(document, same_text(holds, "is an integer >= 0") ? "is an integer ≥ 0" : holds);
    FOR_EACH (way, ways)
        document_text(document, arena_printf(arena, "%s %s", way_index ? " or" : ",", way));
    document_text(document, ".");
}

static void add_conditions(document_t *document, const proof_record_t *proof, const claim_t *claim,
                           const program_t *program, arena_t *arena) {
    const conditions_t conditions = conditions_simplified(proof, claim, program, arena);
    map_t *said = map_new(arena);
    if (conditions.count == 0)
        return;
    document_markup(document, "\\par\\emph{Side conditions.}", "<p><em>Side conditions.</em>");
    FOR_EACH (condition, conditions) {
        const bool cites = condition.text[0] == '"'; /* the steps show where */
        if (condition.subject && map_mark(said, condition.holds))
            add_group(document, &conditions, condition.holds, claim, program, arena);
        else if (cites && map_mark(said, "\""))
            document_text(document, " Each claim is cited within its domain.");
        else if (!condition.subject && !cites)
            document_text(document, arena_printf(arena, " %s, %s.", condition.text, condition.how));
    }
    document_markup(document, "", "</p>");
}

void report_proof(document_t *document, const record_t *record, const overview_t *overview) {
    const program_t *program = overview_program(overview, record);
    const claim_t *claim = overview_claim(overview, record);
    if (!record->proof || !record->proof->proved)
        return;
    document_markup(document, "\\par\\pagebreak[0]\\emph{Proof.} ",
                    "<details><summary>Proof</summary>\n");
    if (claim && claim->statement) {
        const proof_steps_t steps = steps_of(claim, record->proof, overview->arena);
        add_steps(document, &steps, claim, program, overview->arena);
    } else {
        document_text(document, arena_printf(overview->arena, "By %s.", record->proof->method));
    }
    add_conditions(document, record->proof, claim, program, overview->arena);
    document_markup(document, "\\par\n", "</details>\n");
}
