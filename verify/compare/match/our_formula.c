#include "compare/match/our_formula.h"

#include "base/limits.h"
#include "compare/algebra/possible.h"
#include "compare/algebra/trees.h"
#include "compare/algebra/vectors.h"
#include "print/standard_signs.h"

static const expr_t *first_choice(const expr_t *expr) {
    if (expr->kind == EXPR_IF)
        return expr;
    const int outside = expr_binds(expr) ? 2 : expr->count;
    for (int i = 0; i < outside; i++) {
        const expr_t *choice = first_choice(expr->args[i]);
        if (choice)
            return choice;
    }
    return NULL;
}

static void add_cases(formula_cases_t *cases, formula_case_t whole, row_order_t order,
                      errand_t *errand) {
    arena_t *arena = errand->arena;
    const expr_t *const choice = first_choice(whole.value);
    if (!choice) {
        if (cases->count == LIMIT_COMPARE_CASES)
            errand_refuse(errand, "it has more than %d cases", LIMIT_COMPARE_CASES);
        LIST_ADD(*cases, whole, arena);
        return;
    }
    const expr_t *row = choice, *no_earlier = whole.condition;
    for (; row->kind == EXPR_IF; row = row->args[2]) {
        const expr_t *before = order == ROWS_IN_ORDER ? no_earlier : whole.condition;
        add_cases(cases,
                  (formula_case_t){tree_and(before, row->args[0], arena),
                                   tree_with(whole.value, choice, row->args[1], arena)},
                  order, errand);
        no_earlier = tree_and(no_earlier, tree_not(row->args[0], arena), arena);
    }
    add_cases(cases, (formula_case_t){no_earlier, tree_with(whole.value, choice, row, arena)},
              order, errand);
}

formula_cases_t formula_cases(const expr_t *expr, row_order_t order, errand_t *errand) {
    formula_cases_t cases = {0};
    add_cases(&cases, (formula_case_t){NULL, expr}, order, errand);
    return cases;
}

typedef struct {
    errand_t *errand;
    definition_list_t folded;
    definition_list_t *unfolded;
    bool prints_series; /* the link has a sum to infinity */
    bool prints_cases;
} unfolder_t;

/* Adds the defs that the formula names, but for those with `notation unfolded` that it only passes
 * to another. */
static void fold_named(definition_list_t *folded, const expr_t *expr, arena_t *arena) {
    const definition_t *definition = expr->definition;
    if (definition && (expr_is_call(expr) || !definition->unfolded) &&
        !definition_listed(folded, definition))
        LIST_ADD(*folded, definition, arena);
    for (int i = 0; i < expr->count; i++)
        fold_named(folded, expr->args[i], arena);
}

static bool has_series(const expr_t *expr) {
    for (int i = 0; i < expr->count; i++)
        if (has_series(expr->args[i]))
            return true;
    return expr->endless;
}

static const expr_t *body_at(const unfolder_t *unfolder, const expr_t *call) {
    errand_t *errand = unfolder->errand;
    const expr_t *body = expr_unfold(call, errand->arena);
    if (body->kind != EXPR_SUM || !unfolder->prints_series ||
        !definition_listed(&errand->lexicon->series,
                           lexicon_original(errand->lexicon, call->definition)))
        return body;
    expr_t *series = expr_copy_node(body, errand->arena);
    series->endless = true;
    return series;
}

/* A paper has |x| as that or as cases, so one that has neither has dropped the bars. */
static bool stays_folded(const unfolder_t *unfolder, const expr_t *call) {
    return definition_listed(&unfolder->folded, call->definition) ||
           (is_absolute_value(call) && !unfolder->prints_cases);
}

void refuse_derivatives(const expr_t *formula, errand_t *errand) {
    definition_list_t callees = {0};
    tree_definitions(&callees, formula, errand->arena);
    FOR_EACH (callee, callees)
        if (callee->derivative_of)
            errand_refuse(errand, "our formula has a derivative, which the grammar lacks");
}

static const expr_t *written_out(const unfolder_t *unfolder, const expr_t *expr) {
    errand_t *errand = unfolder->errand;
    if (expr->definition && expr->definition->derivative_of)
        refuse_derivatives(expr, errand);
    expr_t *copy = expr_copy_node(expr, errand->arena);
    if (expr->definition)
        copy->definition = lexicon_original(errand->lexicon, expr->definition);
    if (expr->kind == EXPR_CALL && !stays_folded(unfolder, copy)) {
        if (!definition_listed(unfolder->unfolded, copy->definition))
            LIST_ADD(*unfolder->unfolded, copy->definition, errand->arena);
        return written_out(unfolder, body_at(unfolder, expr));
    }
    /* The last bound of a sum to infinity is only a hint for the prover. */
    if (expr->endless)
        copy->args[1] = expr_integer(0, errand->arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = written_out(unfolder, copy->args[i]);
    return copy;
}

static unfolder_t unfolder_for(const printed_link_t *link, our_formula_t *ours, errand_t *errand) {
    unfolder_t unfolder = {errand, .unfolded = &ours->unfolded,
                           .prints_series = has_series(link->left) || has_series(link->right),
                           .prints_cases = first_choice(link->left) || first_choice(link->right)};
    fold_named(&unfolder.folded, link->left, errand->arena);
    fold_named(&unfolder.folded, link->right, errand->arena);
    return unfolder;
}

static int occurrences_of(const expr_t *expr, const variable_t *variable, const expr_t **sum) {
    int count = expr->variable == variable;
    if (expr->kind == EXPR_SUM && expr->args[1]->variable == variable)
        *sum = expr;
    for (int i = 0; i < expr->count; i++)
        count += occurrences_of(expr->args[i], variable, sum);
    return count;
}

static bool bounds_from_below(const expr_t *condition, const variable_t *variable) {
    const bool is_greater = condition->kind == EXPR_GE || condition->kind == EXPR_GT;
    if (!is_greater && condition->kind != EXPR_LE && condition->kind != EXPR_LT)
        return false;
    return condition->args[is_greater ? 0 : 1]->variable == variable &&
           !expr_mentions(condition->args[is_greater ? 1 : 0], variable);
}

/* An equation about one sum up to N, for all large N, is that equation about the series. */
static void let_grow(our_formula_t *ours, const variable_t *variable, arena_t *arena) {
    const expr_t *sum = NULL, *rest = NULL;
    if (occurrences_of(ours->left, variable, &sum) + occurrences_of(ours->right, variable, &sum) !=
        1)
        return;
    expr_list_t conditions = {0};
    tree_conjuncts(&conditions, ours->domain, arena);
    FOR_EACH (condition, conditions) {
        if (!expr_mentions(condition, variable))
            rest = tree_and(rest, condition, arena);
        else if (!bounds_from_below(condition, variable))
            return;
    }
    if (!sum)
        return;
    expr_t *series = expr_copy_node(sum, arena);
    series->endless = true;
    series->args[1] = expr_integer(0, arena);
    ours->left = tree_with(ours->left, sum, series, arena);
    ours->right = tree_with(ours->right, sum, series, arena);
    ours->domain = rest;
}

/* The paper may print each case of f(k) = if ... for itself, as f(0) = ... */
static void fix_arguments(our_formula_t *ours, const printed_link_t *link, arena_t *arena) {
    if (!expr_is_call(ours->left) || link->left->definition != ours->left->definition ||
        !first_choice(ours->right))
        return;
    for (int i = 0; i < ours->left->count; i++) {
        const expr_t *argument = ours->left->args[i];
        if (argument->kind == EXPR_VARIABLE && argument->variable->arity == 0 &&
            !variable_listed(&link->variables, argument->variable) &&
            !variable_listed(&ours->fixed, argument->variable)) {
            LIST_ADD(ours->fixed, argument->variable, arena);
            LIST_ADD(ours->values, link->left->args[i], arena);
        }
    }
}

our_formula_t our_claim(const housed_claim_t *housed, const printed_link_t *link,
                        errand_t *errand) {
    arena_t *arena = errand->arena;
    const claim_t *claim = housed->claim;
    our_formula_t ours = {.relation = claim->statement->kind};
    unfolder_t unfolder = unfolder_for(link, &ours, errand);
    const expr_t *values[LIMIT_VARIABLES];
    errand->integers = (names_t){0};
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        if (variable->kind == VARIABLE_OPERATOR) {
            values[i] = expr_variable(&TAU_L[ours.has_operators ? SIDE_RIGHT : SIDE_LEFT], arena);
            ours.has_operators = true;
        } else if (variable->arity > 0) {
            /* The claim is about any function, so its namesake must not bring in its own values. */
            values[i] = lexicon_function(errand, variable, housed->program);
            if (values[i]->definition && !values[i]->definition->unfolded)
                LIST_ADD(unfolder.folded, values[i]->definition, arena);
        } else {
            values[i] = errand_letter(errand, variable->name);
            LIST_ADD(ours.variables, values[i]->variable, arena);
        }
        if (variable->kind == VARIABLE_INTEGER)
            names_add(&errand->integers, variable->name, arena);
    }
    const expr_t *statement =
        written_out(&unfolder, expr_substitute(claim->statement, claim->variable_count,
                                               claim->variables, values, arena));
    ours.left = statement->args[0];
    ours.right = statement->args[1];
    if (claim->domain)
        ours.domain = written_out(&unfolder, expr_substitute(claim->domain, claim->variable_count,
                                                             claim->variables, values, arena));
    if (ours.has_operators)
        ours.domain = tree_and(
            ours.domain,
            expr_binary(EXPR_GT, errand_letter(errand, STEP_NAME), expr_integer(0, arena), arena),
            arena);
    if (ours.relation == EXPR_EQ && unfolder.prints_series)
        FOR_EACH (variable, ours.variables)
            if (!variable_listed(&link->variables, variable))
                let_grow(&ours, variable, arena);
    fix_arguments(&ours, link, arena);
    return ours;
}

const expr_t *our_instance(const our_formula_t *ours, arena_t *arena) {
    const expr_t *instance = NULL;
    FOR_EACH (variable, ours->fixed) {
        const expr_t *value = ours->values.items[variable_index];
        instance = tree_and(
            instance, expr_binary(EXPR_EQ, expr_variable(variable, arena), value, arena), arena);
    }
    return instance;
}

/* The range of a declaration in the errand's variables, which are then integers. */
static const expr_t *range_by_name(const expr_t *range, errand_t *errand) {
    variable_list_t variables = {0};
    tree_free_variables(&variables, range, errand->arena);
    FOR_EACH (variable, variables) {
        if (variable->arity > 0)
            errand_refuse(errand, "the declared range has a function variable");
        range = expr_replace(range, variable, errand_letter(errand, variable->name), errand->arena);
        names_add(&errand->integers, variable->name, errand->arena);
    }
    return range;
}

static bool has_parity_of(const expr_t *expr, const variable_t *variable) {
    if (expr->kind == EXPR_EVEN || expr->kind == EXPR_ODD)
        return expr_mentions(expr, variable);
    for (int i = 0; i < expr->count; i++)
        if (has_parity_of(expr->args[i], variable))
            return true;
    return false;
}

/* A def does not say what its parameters are. One is taken for an integer if it stands in the
 * subscript of the def's symbol, in its declared range, or in a parity. */
static bool is_integer_parameter(const definition_t *definition, const variable_t *parameter,
                                 const expr_t *range, errand_t *errand) {
    if (range && expr_mentions(range, errand_variable(errand, parameter->name, 0)))
        return true;
    FOR_EACH (symbol, errand->lexicon->symbols)
        for (int i = 0; symbol.definition == definition && i < symbol.pattern.below.count; i++)
            if (same_text(token_name(symbol.pattern.below.items[i], errand->arena),
                          parameter->name))
                return true;
    return has_parity_of(definition->body, parameter);
}

/* Whether the argument is a variable that no other parameter has a better right to. */
static bool is_own_argument(const expr_t *call, int place) {
    const variable_t *const *parameters = call->definition->parameters;
    if (call->args[place]->kind != EXPR_VARIABLE)
        return false;
    const variable_t *variable = call->args[place]->variable;
    if (same_text(parameters[place]->name, variable->name))
        return true;
    for (int i = 0; i < call->count; i++)
        if (i != place && call->args[i]->variable == variable &&
            (i < place || same_text(parameters[i]->name, variable->name)))
            return false;
    return true;
}

/* The call with a variable for each argument; `ours` learns which of those are fixed. */
static const expr_t *general_call(our_formula_t *ours, const expr_t *call, const expr_t *range,
                                  errand_t *errand) {
    arena_t *arena = errand->arena;
    expr_t *general = expr_copy_node(call, arena);
    variable_list_t namesakes = {0};
    expr_list_t arguments = {0};
    for (int i = 0; i < call->count; i++) {
        const variable_t *parameter = call->definition->parameters[i];
        if (parameter->arity > 0)
            continue;
        const bool is_integer = is_integer_parameter(call->definition, parameter, range, errand);
        if (!is_own_argument(call, i)) {
            const variable_t *fixed = variable_new(
                parameter->name, is_integer ? VARIABLE_INTEGER : VARIABLE_PARAMETER, arena);
            general->args[i] = expr_variable(fixed, arena);
            LIST_ADD(ours->fixed, fixed, arena);
            LIST_ADD(ours->values, call->args[i], arena);
        }
        variable_list_t inside = {0};
        tree_free_variables(&inside, is_integer ? call->args[i] : NULL, arena);
        FOR_EACH (variable, inside)
            names_add(&errand->integers, variable->name, arena);
        LIST_ADD(ours->variables, general->args[i]->variable, arena);
        LIST_ADD(namesakes, errand_variable(errand, parameter->name, 0), arena);
        LIST_ADD(arguments, general->args[i], arena);
    }
    if (range)
        ours->domain =
            expr_substitute(range, namesakes.count, namesakes.items, arguments.items, arena);
    return general;
}

our_formula_t our_definition(const expr_t *call, const expr_t *range, const printed_link_t *link,
                             const definition_list_t *cases, errand_t *errand) {
    arena_t *arena = errand->arena;
    our_formula_t ours = {EXPR_EQ, .left = link->left};
    errand->integers = (names_t){0};
    const unfolder_t unfolder = unfolder_for(link, &ours, errand);
    const expr_t *body =
        body_at(&unfolder, general_call(&ours, call, range_by_name(range, errand), errand));
    formula_cases_t choices = {0};
    if (cases->count > 0)
        choices = formula_cases(body, ROWS_IN_ORDER, errand);
    /* If the link falls under none of the label's cases, the last stays, so that it differs. */
    const expr_t *const whole_domain = ours.domain, *const instance = our_instance(&ours, arena);
    FOR_EACH (choice, choices) {
        const definition_t *callee = choice.value->definition;
        if (!callee || !definition_listed(cases, lexicon_original(errand->lexicon, callee)))
            continue;
        ours.domain = tree_and(whole_domain, choice.condition, arena);
        body = choice.value;
        if (condition_is_possible(tree_and(ours.domain, instance, arena), errand))
            break;
    }
    ours.right = tree_with(link->left, call, written_out(&unfolder, body), arena);
    return ours;
}
