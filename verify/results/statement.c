#include "results/statement.h"

#include "print/parity_cases.h"
#include "print/plain.h"

void statement_add_formula(document_t *document, const expr_t *displayed) {
    document_markup(document, "\\begin{formula}$\\displaystyle ", "<div class=\"formula\">");
    typeset_expr(&document->text, displayed, document->markup);
    document_markup(document, "$\\end{formula}\n", "</div>\n");
}

void statement_add_definition(document_t *document, const definition_t *definition,
                              const program_t *program, arena_t *arena) {
    const definitions_t cases = parity_cases_of(definition, arena);
    if (cases.count == 0)
        statement_add_formula(document, display_definition(definition, program, arena));
    FOR_EACH (one_case, cases)
        statement_add_formula(document, display_definition(one_case, program, arena));
}

void statement_add_inline(document_t *document, const expr_t *displayed) {
    document_markup(document, "$", "<span class=\"inline\">");
    typeset_expr(&document->text, displayed, document->markup);
    document_markup(document, "$", "</span>");
}

bool statement_add_domain(document_t *document, const char *opening,
                          const shown_formula_t *display) {
    const bool variables = display->domain->variable_count > 0;
    if (!variables && !display->vectors)
        return false;
    document_text(document, opening);
    if (variables) {
        document_markup(document, "$", "<span class=\"inline\">");
        typeset_domain(&document->text, display->domain, document->markup);
        document_markup(document, "$", "</span>");
    }
    if (display->vectors) {
        if (variables)
            document_text(document, ", and ");
        document_prose(document, "each `tau > 0` and bounded seminegative `L`");
        if (same_text(display->vectors, "w"))
            document_prose(document, ", for all vectors `w`");
        else if (*display->vectors)
            document_prose(document, ", for all vectors `w, v`");
    }
    return true;
}

/* Whether the claim only cites another of the leaves, which has the same formula. */
static bool repeats_a_leaf(const record_t *claim, const map_t *leaves_by_id) {
    if (claim->cites.count != 1)
        return false;
    const record_t *cited = map_get(leaves_by_id, claim->cites.items[0]);
    return cited && cited != claim && same_text(claim->statement, cited->statement);
}

records_t statement_leaves(const record_t *record, const overview_t *overview) {
    record_t *own = graph_find(&overview->graph, record->id);
    const records_t all = leaves_of(&(records_t){&own, 1}, &overview->graph);
    map_t *by_id = map_new(overview->arena);
    FOR_EACH (leaf, all)
        map_put(by_id, leaf->id, leaf);
    records_t kept = {0};
    FOR_EACH (leaf, all)
        if (!repeats_a_leaf(leaf, by_id))
            LIST_ADD(kept, leaf, overview->arena);
    return kept;
}

static bool calls(const expr_t *expr, const definition_t *definition) {
    if (expr->definition == definition)
        return true;
    for (int i = 0; i < expr->count; i++)
        if (calls(expr->args[i], definition))
            return true;
    return false;
}

/* Whether an earlier claim defines it too, or it is unfolded within this claim's first def. */
static bool is_shown_elsewhere(const definition_t *definition, const claim_t *claim,
                               const program_t *program) {
    for (int i = 0; i < claim->index; i++)
        for (int k = 0; k < program->claims[i]->defined_count; k++)
            if (program->claims[i]->defined[k] == definition)
                return true;
    return definition->unfolded && calls(claim->defined[0]->body, definition);
}

static void add_leaf(document_t *document, const record_t *record, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const program_t *program = overview_program(overview, record);
    const claim_t *claim = overview_claim(overview, record);
    for (int i = 0; claim && i < claim->defined_count; i++) {
        if (i > 0 && is_shown_elsewhere(claim->defined[i], claim, program))
            continue;
        if (i > 0)
            document_markup(document, "\\pagebreak[0]", "");
        statement_add_definition(document, claim->defined[i], program, arena);
    }
    if (claim && claim->kind == CLAIM_FORMULA) {
        const shown_formula_t display = display_claim(claim, program, arena);
        statement_add_formula(document, display.statement);
        document_open_aside(document);
        if (statement_add_domain(document, "for ", &display))
            document_text(document, ".");
        document_close_aside(document);
    } else if (record->kind == CLAIM_FORMULA) {
        document_paragraph(document, record->statement);
        document_paragraph(document, record->domain);
    } else if (record->words) {
        document_open_aside(document);
        document_prose(document, record->words);
        document_close_aside(document);
    }
}

void statement_add(document_t *document, const record_t *record, const overview_t *overview) {
    const records_t leaves = statement_leaves(record, overview);
    FOR_EACH (leaf, leaves)
        add_leaf(document, leaf, overview);
}

void statement_add_symbols(document_t *document, const record_t *record, map_t *explained,
                           const overview_t *overview) {
    arena_t *arena = overview->arena;
    const records_t leaves = statement_leaves(record, overview);
    const program_t *program = overview_program(overview, record);
    definitions_t definitions = {0};
    FOR_EACH (leaf, leaves) {
        const claim_t *claim = program ? program_claim(program, leaf->id) : NULL;
        if (claim && claim->statement)
            display_add_definitions(&definitions, display_claim(claim, NULL, arena).statement,
                                    arena);
    }
    bool any_is_new = false;
    FOR_EACH (definition, definitions) {
        /* Two files may each have a def of one name. */
        text_t text = {0};
        print_definition(&text, definition);
        if (map_mark(explained, text_finish(&text, arena)))
            any_is_new = true;
    }
    if (!any_is_new)
        return;
    document_markup(document, "\\begin{symbols}", "<p class=\"details symbols\">");
    FOR_EACH (definition, definitions) {
        if (definition_index == 0)
            document_markup(document, "where\\quad", "where&emsp;");
        else
            document_markup(document, ";\\hskip1.5em plus1em\n", ";&emsp; ");
        statement_add_inline(document, display_definition(definition, program, arena));
    }
    document_markup(document, ".\\end{symbols}\n", ".</p>\n");
}
