#include "report/legend.h"

#include "print/shorthand.h"
#include "print/shown_formula.h"

typedef struct {
    bool rising_factorial, generic, operators;
    bool unshown_argument; /* a symbol has a parameter for which its notation has no place */
    bool shifted_argument; /* and is used at another value of it */
    bool binomial;
} notation_use_t;

static bool is_namesake(const expr_t *argument, const char *name) {
    if (argument->kind == EXPR_FUNCTION)
        return same_text(argument->definition->name, name);
    return argument->kind == EXPR_VARIABLE && same_text(argument->variable->name, name);
}

static void note_call(notation_use_t *use, const expr_t *call) {
    const definition_t *definition = call->definition;
    for (int i = 0; definition->notation && i < definition->parameter_count; i++) {
        const char *parameter = definition->parameters[i]->name;
        if (shorthand_has_word(definition->notation, parameter))
            continue;
        use->unshown_argument = true;
        if (!is_namesake(call->args[i], parameter))
            use->shifted_argument = true;
    }
}

static void note_formula(notation_use_t *use, const expr_t *shown) {
    if (shown->kind == EXPR_POCH)
        use->rising_factorial = true;
    if (shown->kind == EXPR_BINOMIAL)
        use->binomial = true;
    if (expr_is_call(shown))
        note_call(use, shown);
    for (int i = 0; i < shown->count; i++)
        note_formula(use, shown->args[i]);
}

static void note_variables(notation_use_t *use, const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++) {
        if (claim->variables[i]->kind == VARIABLE_GENERIC)
            use->generic = true;
        if (claim->variables[i]->kind == VARIABLE_OPERATOR)
            use->operators = true;
    }
}

static notation_use_t notation_used_by(const records_t *claims, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const records_t leaves = leaves_of(claims, &overview->graph);
    notation_use_t use = {0};
    definitions_t definitions = {0};
    FOR_EACH (leaf, leaves) {
        const claim_t *claim = overview_claim(overview, leaf);
        if (!claim)
            continue;
        note_variables(&use, claim);
        for (int i = 0; i < claim->defined_count; i++)
            display_add_definitions(&definitions,
                                    display_definition(claim->defined[i], NULL, arena), arena);
        if (claim->statement) {
            const expr_t *shown = display_claim(claim, NULL, arena).statement;
            note_formula(&use, shown);
            display_add_definitions(&definitions, shown, arena);
        }
    }
    FOR_EACH (definition, definitions)
        note_formula(&use, display_definition(definition, NULL, arena));
    return use;
}

/* Whether a counterexample could turn on a convention. */
static bool has_false_claim(const records_t *claims) {
    FOR_EACH (claim, *claims)
        if (claim->counterexample)
            return true;
    return false;
}

bool legend_needs_operators(const records_t *claims, const overview_t *overview) {
    return notation_used_by(claims, overview).operators;
}

void legend_add(document_t *document, const records_t *claims, const overview_t *overview) {
    const notation_use_t use = notation_used_by(claims, overview);
    if (use.rising_factorial)
        document_prose(document,
                       " The symbol `(x)_n` is the rising factorial `x(x + 1)...(x + n - 1)`.");
    if (use.generic) {
        document_text(document, " The set ");
        document_markup(document, "$\\widehat{\\mathbb{R}}$",
                        "<math><mover accent=\"true\"><mi>&#x211D;</mi><mo>^</mo></mover></math>");
        document_prose(document, " holds the reals `s` for which `2s` is not an integer.");
    }
    if (use.operators)
        document_prose(document, " Vectors lie in a real Hilbert space, with "
                                 "`[a, b]_L = -<<L a, b>> - <<a, L b>>` and `|a|_L^2 = [a, a]_L`.");
    if (use.binomial && has_false_claim(claims))
        document_prose(document,
                       " The binomial coefficient of `x` over `k` is "
                       "`x(x - 1)...(x - k + 1)/k!`, also for `x < 0`, and is 0 for `k < 0`.");
    if (use.unshown_argument)
        document_text(document, " A symbol may depend on a variable that it does not show.");
    /* The proofs of a report have such values too. */
    if (use.shifted_argument || (use.unshown_argument && !document->brief))
        document_prose(document, " Another value of that variable follows the symbol, as in "
                                 "`[n -> n - 1]`.");
}
