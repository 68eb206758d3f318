#include "export/coq/proposition.h"

#include "export/coq/coq_term.h"
#include "export/coq/definedness.h"
#include "export/coq/operator.h"
#include "export/coq/quotients.h"
#include "export/coq/real_factorial.h"
#include "export/coq/repeats.h"
#include "formula/syntax.h"
#include "print/form.h"

/* What a claim and its counterexample are both put together from. Each text may be empty. */
typedef struct {
    const char *for_factorials;      /* "forall fact : R -> R, extends_factorial fact ->" */
    const char *variables, *symbols; /* binders; the first are of all but symbols and operators */
    names_t hypotheses;
    phrase_t holds;
    const char *defined;
} coq_clauses_t;

static void add_domain(names_t *hypotheses, coq_scope_t *scope, const expr_t *domain) {
    if (domain->kind == EXPR_AND && !expr_is_chain(domain)) {
        add_domain(hypotheses, scope, domain->args[0]);
        add_domain(hypotheses, scope, domain->args[1]);
        return;
    }
    const phrase_t condition = coq_condition(scope, domain, false);
    names_add(hypotheses, phrase(scope, BINDS_ATOM, "(%s)%%Z", condition.text).text, scope->arena);
}

static phrase_t comparison(coq_scope_t *scope, const expr_t *statement, phrase_t left,
                           phrase_t right) {
    return phrase(scope, BINDS_COMPARISON, "%s %s %s", phrase_within(scope, left, BINDS_SUM),
                  statement->kind == EXPR_NE ? "<>" : SYNTAX[statement->kind].text,
                  phrase_within(scope, right, BINDS_SUM));
}

static phrase_t compare_forms(coq_scope_t *scope, const expr_t *statement, phrase_t left,
                              phrase_t right) {
    const phrase_t first = coq_form(scope, statement->args[0], left, right);
    return comparison(scope, statement, first, coq_form(scope, statement->args[1], left, right));
}

/* An equation of forms is stated for one vector, as in a paper, and then for two. */
static phrase_t about_vectors(coq_scope_t *scope, const expr_t *statement, const char *space) {
    const phrase_t w = {scope_name(scope, "w"), BINDS_ATOM};
    if (statement->kind == EXPR_INVERTIBLE)
        return phrase(scope, BINDS_LOOSELY, "complete %s ->\ninvertible (fun %s => %s)", space,
                      w.text, coq_vector(scope, statement->args[0], w).text);
    if (statement->kind == EXPR_LE || statement->kind == EXPR_GE)
        return phrase(scope, BINDS_LOOSELY, "forall %s : %s,\n%s", w.text, space,
                      coq_name_repeats(scope, compare_forms(scope, statement, w, w), 0).text);
    if (statement->kind != EXPR_EQ)
        return phrase_refuse(scope, "operators have no such comparison");
    const phrase_t v = {scope_name(scope, "v"), BINDS_ATOM};
    const phrase_t for_one = compare_forms(scope, statement, w, w);
    const phrase_t for_two = compare_forms(scope, statement, w, v);
    const phrase_t both = phrase(scope, BINDS_AND, "%s\n/\\ %s", for_one.text, for_two.text);
    return phrase(scope, BINDS_LOOSELY, "forall %s %s : %s,\n%s", w.text, v.text, space,
                  coq_name_repeats(scope, both, 0).text);
}

static phrase_t about_operators(coq_scope_t *scope, const expr_t *statement) {
    const char *space = scope_name(scope, "V");
    scope->tau_l = scope_name(scope, "A");
    return phrase(scope, BINDS_ATOM, "(forall (%s : space) (%s : %s -> %s), tau_L %s -> %s)", space,
                  scope->tau_l, space, space, scope->tau_l,
                  about_vectors(scope, statement, space).text);
}

static phrase_t about_values(coq_scope_t *scope, const expr_t *statement) {
    if (statement->kind == EXPR_NATURAL_FACTORIALS) {
        /* The claim asks only for definedness, but printing finds what must be refused. */
        coq_real(scope, statement->args[0]);
        return (phrase_t){"True", BINDS_ATOM};
    }
    const phrase_t left = coq_real_alone(scope, statement->args[0]);
    return comparison(scope, statement, left, coq_real(scope, statement->args[1]));
}

static sort_t sort_of_variable(variable_kind_t kind, const expr_t *statement) {
    switch (kind) {
    case VARIABLE_INTEGER:
        return SORT_INTEGER;
    case VARIABLE_FUNCTION:
        return SORT_FUNCTION;
    case VARIABLE_OPERATOR:
        return SORT_OPERATOR;
    case VARIABLE_SYMBOL:
        return statement->kind == EXPR_INVERTIBLE ? SORT_OPERATOR : SORT_REAL;
    default:
        return SORT_REAL;
    }
}

/* Returns whether there is an operator. `invertible` takes tau L for the first symbol, and leaves
 * the others unbound. */
static bool bind_variables(coq_scope_t *scope, const claim_t *claim) {
    bool has_operator = false;
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        const sort_t sort = sort_of_variable(variable->kind, claim->statement);
        if (sort == SORT_OPERATOR && variable->kind == VARIABLE_SYMBOL && has_operator)
            continue;
        scope_bind(scope, variable, sort);
        if (sort == SORT_OPERATOR)
            has_operator = true;
    }
    return has_operator;
}

static void refuse_by_kind(coq_scope_t *scope, expr_kind_t kind, bool has_symbols) {
    if (kind == EXPR_INVERTIBLE && scope->operators[1])
        phrase_refuse(scope, "`invertible` is about a symbol, not about operators");
    else if (kind == EXPR_RIGHT_ZEROS)
        phrase_refuse(scope, "it is about complex numbers");
    else if (has_symbols && kind != EXPR_EQ)
        phrase_refuse(scope, "it has a symbol, and is not an equation");
}

/* False after a refusal. */
static bool print_clauses(coq_clauses_t *clauses, coq_scope_t *scope, const claim_t *claim) {
    const expr_t *statement = claim->statement;
    const bool has_operator = bind_variables(scope, claim);
    claim_operators(scope->operators, claim);
    const unsigned symbols = 1U << VARIABLE_SYMBOL, operators = 1U << VARIABLE_OPERATOR;
    *clauses = (coq_clauses_t){.for_factorials = "", .symbols = ""};
    clauses->variables = scope_binders(scope, ~(symbols | operators), false);
    if (statement->kind != EXPR_INVERTIBLE)
        clauses->symbols = scope_binders(scope, symbols, false);
    refuse_by_kind(scope, statement->kind, *clauses->symbols);
    if (!has_operator && coq_has_real_factorials(scope, statement)) {
        scope->factorial = scope_name(scope, "fact");
        clauses->for_factorials =
            arena_printf(scope->arena, "forall %s : R -> R, extends_factorial %s ->\n",
                         scope->factorial, scope->factorial);
    }
    if (scope->refusal)
        return false;

    FOR_EACH (binding, scope->bindings)
        if (binding.variable->kind == VARIABLE_GENERIC)
            names_add(&clauses->hypotheses, arena_printf(scope->arena, "generic %s", binding.name),
                      scope->arena);
    if (claim->domain)
        add_domain(&clauses->hypotheses, scope, claim->domain);
    clauses->holds =
        has_operator ? about_operators(scope, statement) : about_values(scope, statement);
    names_t conditions = {0};
    for (int i = 0; i < statement->count; i++)
        coq_require_defined(&conditions, scope, statement->args[i]);
    clauses->defined = coq_conjunction(scope, &conditions).text;
    coq_check_claim_quotients(scope, claim);
    return !scope->refusal;
}

const char *coq_proposition(coq_scope_t *scope, const claim_t *claim) {
    coq_clauses_t clauses;
    if (!print_clauses(&clauses, scope, claim))
        return "";
    text_t text = {0};
    text_add(&text, clauses.for_factorials);
    if (*clauses.variables)
        text_printf(&text, "forall%s, ", clauses.variables);
    FOR_EACH (hypothesis, clauses.hypotheses)
        text_printf(&text, "%s -> ", hypothesis);
    if (*clauses.variables || clauses.hypotheses.count > 0)
        text_add(&text, "\n");
    /* The sides are meromorphic in the symbols. If they are defined somewhere and agree wherever
     * they are defined, they are equal as such. */
    if (*clauses.symbols)
        text_printf(&text, "(forall%s, %s ->\n%s)\n/\\ (exists%s, %s)", clauses.symbols,
                    clauses.defined, clauses.holds.text, clauses.symbols, clauses.defined);
    else
        text_printf(&text, "%s\n/\\ %s", clauses.holds.text, clauses.defined);
    return text_finish(&text, scope->arena);
}

const char *coq_counterexample(coq_scope_t *scope, const claim_t *claim) {
    coq_clauses_t clauses;
    if (!print_clauses(&clauses, scope, claim))
        return "";
    text_t text = {0};
    text_add(&text, clauses.for_factorials);
    if (*clauses.variables || *clauses.symbols)
        text_printf(&text, "exists%s%s, ", clauses.variables, clauses.symbols);
    FOR_EACH (hypothesis, clauses.hypotheses)
        text_printf(&text, "%s%s/\\ ", hypothesis,
                    hypothesis_index == clauses.hypotheses.count - 1 ? "\n" : " ");
    text_printf(&text, "~ %s\n/\\ %s", phrase_within(scope, clauses.holds, BINDS_ATOM),
                clauses.defined);
    return text_finish(&text, scope->arena);
}
