#include "compare/match/link_match.h"

#include "compare/algebra/arrangement.h"
#include "compare/algebra/formal.h"
#include "compare/algebra/possible.h"
#include "compare/algebra/trees.h"
#include "compare/algebra/vectors.h"
#include "formula/syntax.h"

static const char NO_RANGE[] =
    "a def has no domain to compare its conditions with; declare all of it in compare.txt, as in "
    "`range \"label\" = n >= 0`";

typedef struct {
    errand_t *errand;
    const printed_link_t *link;
    const our_formula_t *ours;
    domain_source_t source;
    const expr_t *instance;
    /* How a claim about operators is read: on which vectors, and whether it is divided by tau. */
    int vectors[2];
    bool is_divided;
} link_trial_t;

static bool agree_as_written(const expr_t *left, const expr_t *right, errand_t *errand) {
    if (!vectors_on(left, SIDE_LEFT) && !vectors_on(right, SIDE_LEFT))
        return formal_equal(left, right, errand);
    return formal_equal(vectors_symmetric(left, errand->arena),
                        vectors_symmetric(right, errand->arena), errand);
}

/* The finite double sum in the other order; NULL if it is none, or its bounds are not apart. */
static const expr_t *exchanged_sums(const expr_t *outer, arena_t *arena) {
    if (outer->kind != EXPR_SUM || outer->endless)
        return NULL;
    const expr_t *inner = outer->args[2];
    if (inner->kind != EXPR_SUM || inner->endless ||
        expr_mentions(inner->args[0], outer->variable) ||
        expr_mentions(inner->args[1], outer->variable))
        return NULL;
    const expr_t *term = expr_range(EXPR_SUM, outer->variable, outer->args[0], outer->args[1],
                                    inner->args[2], arena);
    return expr_range(EXPR_SUM, inner->variable, inner->args[0], inner->args[1], term, arena);
}

/* Whether they agree once some double sum within `part`, which is in `left`, is exchanged. */
static bool agree_exchanged(const expr_t *left, const expr_t *part, const expr_t *right,
                            errand_t *errand) {
    const expr_t *exchanged = exchanged_sums(part, errand->arena);
    if (exchanged &&
        agree_as_written(tree_with(left, part, exchanged, errand->arena), right, errand))
        return true;
    for (int i = 0; i < part->count; i++)
        if (agree_exchanged(left, part->args[i], right, errand))
            return true;
    return false;
}

bool members_agree(const expr_t *left, const expr_t *right, errand_t *errand) {
    return agree_as_written(left, right, errand) || agree_exchanged(left, left, right, errand);
}

/* A side of ours as the paper would print it. */
static const expr_t *as_printed(const link_trial_t *trial, const expr_t *side) {
    arena_t *arena = trial->errand->arena;
    const our_formula_t *ours = trial->ours;
    side = expr_substitute(side, ours->fixed.count, ours->fixed.items, ours->values.items, arena);
    if (!ours->has_operators)
        return side;
    const operand_parts_t terms = arrangement_terms(side, arena);
    const expr_t *sum = NULL;
    FOR_EACH (term, terms) {
        const expr_t *form =
            vectors_applied(term.expr, trial->vectors[0], trial->vectors[1], arena);
        if (trial->is_divided)
            form = expr_binary(EXPR_DIV, form, errand_letter(trial->errand, STEP_NAME), arena);
        if (term.inverse)
            form = expr_unary(EXPR_NEG, form, arena);
        sum = sum ? expr_binary(EXPR_ADD, sum, form, arena) : form;
    }
    return sum;
}

static const expr_t *with_its_sign(operand_part_t term, arena_t *arena) {
    return term.inverse ? expr_unary(EXPR_NEG, term.expr, arena) : term.expr;
}

static bool terms_agree(const expr_t *paper, const expr_t *ours, errand_t *errand) {
    arena_t *arena = errand->arena;
    const operand_parts_t printed = arrangement_terms(paper, arena);
    operand_parts_t own = arrangement_terms(ours, arena);
    FOR_EACH (term, printed) {
        int twin = 0;
        while (twin < own.count && !members_agree(with_its_sign(term, arena),
                                                  with_its_sign(own.items[twin], arena), errand))
            twin++;
        if (twin == own.count)
            return false;
        own.items[twin] = own.items[--own.count];
    }
    return own.count == 0;
}

/* `other` is our other side. */
static bool side_agrees(const link_trial_t *trial, const expr_t *paper, const expr_t *side,
                        const expr_t *other) {
    errand_t *errand = trial->errand;
    const expr_t *printed = as_printed(trial, side);
    if (arrangement_equal(paper, printed, errand))
        return true;
    if (!members_agree(paper, printed, errand))
        return false;
    if (!members_agree(side, other, errand))
        return true;
    /* Inner products have no tree in common with a polynomial in operators, but they have terms. */
    if (trial->ours->has_operators && !terms_agree(paper, printed, errand))
        errand_refuse(errand, "algebra alone makes our two sides equal, and its terms are others");
    return trial->ours->has_operators;
}

static link_match_t unlike_in_words(const char *paper, const char *ours) {
    return (link_match_t){LINK_CONDITIONS, .paper_words = paper, .our_words = ours};
}

static link_match_t unlike_conditions(const expr_t *paper, const expr_t *ours, arena_t *arena) {
    const char *words[2];
    for (int i = 0; i < 2; i++) {
        const expr_t *condition = i == 0 ? paper : ours;
        words[i] = "no condition";
        if (condition)
            words[i] = arena_printf(arena, "the condition %s", tree_text(condition, arena));
    }
    return unlike_in_words(words[0], words[1]);
}

static link_match_t undecided(const char *doubt) {
    return (link_match_t){LINK_UNDECIDED, .doubt = doubt};
}

/* Whether the link is an instance of a def with a variable of its own, as a_{n+1} is. */
static bool brings_variable(const link_trial_t *trial) {
    const our_formula_t *ours = trial->ours;
    variable_list_t variables = {0};
    FOR_EACH (value, ours->values)
        tree_free_variables(&variables, value, trial->errand->arena);
    FOR_EACH (variable, variables)
        if (trial->source != DOMAIN_OF_CLAIM && !variable_listed(&ours->variables, variable) &&
            !(ours->domain && expr_mentions(ours->domain, variable)))
            return true;
    return false;
}

/* Whether the value runs through all that `stated` allows the fixed variable, as `variable` runs
 * through the integers: n + 1 does, and 2n does if only even arguments are allowed. */
static bool runs_through(const expr_t *fixed, const expr_t *value, const variable_t *variable,
                         const expr_t *stated, errand_t *errand) {
    arena_t *arena = errand->arena;
    const expr_t *next =
        expr_replace(value, variable, expr_offset(expr_variable(variable, arena), 1, arena), arena);
    const expr_t *step = formal_constant(expr_binary(EXPR_SUB, next, value, arena), errand);
    if (!step || fmpq_is_pm1(step->number))
        return step != NULL;
    const expr_t *gap = expr_binary(EXPR_SUB, fixed, value, arena);
    return expr_equal(step, expr_integer(2, arena)) &&
           condition_implies(stated, expr_unary(EXPR_EVEN, gap, arena), errand);
}

/* Whether the instance states all of the cases that it meets, as a_{n+1} does and a_{2n} may not.
 */
static bool is_general_instance(const link_trial_t *trial, const expr_t *stated) {
    errand_t *errand = trial->errand;
    arena_t *arena = errand->arena;
    const our_formula_t *ours = trial->ours;
    if (!brings_variable(trial))
        return condition_implies(stated, trial->instance, errand);
    variable_list_t used = {0};
    FOR_EACH (variable, ours->variables)
        LIST_ADD(used, variable, arena);
    FOR_EACH (value, ours->values) {
        const expr_t *fixed = expr_variable(ours->fixed.items[value_index], arena);
        const int first_new = used.count;
        tree_free_variables(&used, value, arena);
        bool is_covered = false;
        for (int i = first_new; i < used.count && !is_covered; i++)
            is_covered = runs_through(fixed, value, used.items[i], stated, errand);
        if (!is_covered &&
            !condition_implies(stated, expr_binary(EXPR_EQ, fixed, value, arena), errand))
            return false;
    }
    return true;
}

/* Whether a condition has both an integer and a parameter that nothing shows to be one. Then i < n
 * and i <= n - 1 cannot be told to agree, although they most likely do. */
static bool mixes_kinds(const expr_t *condition, errand_t *errand) {
    variable_list_t variables = {0};
    tree_free_variables(&variables, condition, errand->arena);
    int integers = 0;
    FOR_EACH (variable, variables)
        integers += tree_is_integer(expr_variable(variable, errand->arena), errand);
    return integers > 0 && integers < variables.count;
}

/* Whether the row has our value where a condition such as n = 0 leaves only one point. */
static bool agrees_at_point(const link_trial_t *trial, const expr_t *paper, const expr_t *side,
                            const expr_t *where) {
    arena_t *arena = trial->errand->arena;
    expr_list_t conditions = {0};
    tree_conjuncts(&conditions, where, arena);
    FOR_EACH (condition, conditions) {
        if (condition->kind != EXPR_EQ || condition->args[0]->kind != EXPR_VARIABLE ||
            condition->args[1]->kind != EXPR_NUMBER)
            continue;
        const variable_t *variable = condition->args[0]->variable;
        if (side_agrees(trial, expr_replace(paper, variable, condition->args[1], arena),
                        expr_replace(side, variable, condition->args[1], arena), trial->ours->left))
            return true;
    }
    return false;
}

/* Compares one row of the paper with each of our cases that it meets, and adds those to `met`. */
static link_match_t match_row(const link_trial_t *trial, formula_case_t row,
                              const formula_cases_t *cases, bool *met) {
    errand_t *errand = trial->errand;
    arena_t *arena = errand->arena;
    const our_formula_t *ours = trial->ours;
    const expr_t *printed = tree_and(trial->link->condition, row.condition, arena);
    const expr_t *where = tree_and(tree_and(ours->domain, trial->instance, arena), printed, arena);
    const bool is_gap = expr_mentions(row.value, &UNSTATED);
    if (!condition_is_possible(where, errand)) {
        if (is_gap)
            return (link_match_t){.likeness = LINK_SAME};
        link_match_t miss =
            unlike_conditions(tree_and(printed, trial->instance, arena), ours->domain, arena);
        if (trial->source == DOMAIN_DECLARED)
            miss.our_words =
                arena_printf(arena, "the declared range %s", tree_text(ours->domain, arena));
        return miss;
    }
    if (is_gap && trial->source == DOMAIN_UNKNOWN)
        return undecided(NO_RANGE);
    if (is_gap)
        return unlike_in_words(arena_printf(arena, "no case for %s", tree_text(printed, arena)),
                               "one");
    link_match_t match = {.likeness = LINK_SAME};
    const formula_case_t *agreed = NULL;
    FOR_EACH (own, *cases) {
        if (own.condition && !condition_is_possible(tree_and(where, own.condition, arena), errand))
            continue;
        met[own_index] = true;
        if (side_agrees(trial, row.value, own.value, ours->left) ||
            (row.condition && agrees_at_point(trial, row.value, own.value,
                                              tree_and(row.condition, own.condition, arena))))
            agreed = &cases->items[own_index];
        else if (match.likeness == LINK_SAME)
            match = (link_match_t){LINK_ONE_SIDE, row.value, .ours = as_printed(trial, own.value)};
    }
    if (match.likeness == LINK_SAME || !agreed)
        return match;
    if (trial->source == DOMAIN_UNKNOWN && mixes_kinds(printed, errand))
        return undecided(NO_RANGE);
    if (!printed && (!trial->instance || brings_variable(trial)))
        return undecided("it is one case of our def, but prints no condition for that case");
    return unlike_conditions(tree_and(printed, trial->instance, arena),
                             tree_and(ours->domain, agreed->condition, arena), arena);
}

static link_match_t match_cases(const link_trial_t *trial) {
    errand_t *errand = trial->errand;
    arena_t *arena = errand->arena;
    const formula_cases_t cases = formula_cases(trial->ours->right, ROWS_IN_ORDER, errand);
    const formula_cases_t rows = formula_cases(trial->link->right, ROWS_AS_PRINTED, errand);
    if (cases.count == 1 && rows.count == 1)
        return (link_match_t){LINK_ONE_SIDE, trial->link->right,
                              .ours = as_printed(trial, trial->ours->right)};
    bool *met = ARENA_NEW(bool, cases.count, arena);
    link_match_t match = {.likeness = LINK_SAME};
    FOR_EACH (row, rows) {
        const link_match_t of_row = match_row(trial, row, &cases, met);
        if (of_row.likeness < LINK_UNDECIDED)
            return of_row;
        if (of_row.likeness == LINK_UNDECIDED)
            match = of_row;
    }
    int met_count = 0;
    FOR_EACH (own, cases)
        if (met[own_index])
            match.cases = met_count++ ? tree_or(match.cases, own.condition, arena) : own.condition;
    if (met_count == cases.count)
        match.cases = NULL;
    return match;
}

/* The conditions of our domain that the display leaves to the prose: those on no variable that it
 * bounds. With `by_last`, a condition is only on the last of its variables. */
static const expr_t *prose_conditions(const link_trial_t *trial, const variable_list_t *subjects,
                                      bool by_last) {
    arena_t *arena = trial->errand->arena;
    expr_list_t conditions = {0};
    if (trial->source == DOMAIN_OF_CLAIM)
        tree_conjuncts(&conditions, trial->ours->domain, arena);
    const expr_t *prose = NULL;
    FOR_EACH (condition, conditions) {
        const variable_t *last = NULL;
        FOR_EACH (variable, trial->ours->variables)
            if (expr_mentions(condition, variable))
                last = variable;
        bool is_bounded = false;
        FOR_EACH (subject, *subjects)
            is_bounded |= by_last && last ? subject == last : expr_mentions(condition, subject);
        if (!is_bounded)
            prose = tree_and(prose, condition, arena);
    }
    return prose;
}

/* Whether the conditions agree if they are taken to bound other variables than their form suggests:
 * n >= 1 says nothing of k <= n, and p <= n may be a bound on n. */
static bool agrees_with_more_prose(const link_trial_t *trial, const expr_t *printed,
                                   const expr_t *stated) {
    errand_t *errand = trial->errand;
    const printed_link_t *link = trial->link;
    const expr_t *prose = prose_conditions(trial, &link->subjects, true);
    if (conditions_agree(tree_and(prose, printed, errand->arena), stated, errand))
        return true;
    if (!expr_is_comparison(link->condition))
        return false;
    variable_list_t others = {0};
    tree_free_variables(&others, link->condition->args[1], errand->arena);
    prose = prose_conditions(trial, &others, false);
    return others.count > 0 &&
           conditions_agree(tree_and(prose, printed, errand->arena), stated, errand);
}

/* Whether the formula divides by a constant multiple of `gap`, or by a power of one. */
static bool divides_by(const expr_t *expr, const expr_t *gap, errand_t *errand) {
    arena_t *arena = errand->arena;
    for (int i = 0; i < expr->count; i++)
        if (divides_by(expr->args[i], gap, errand))
            return true;
    if (expr->kind != EXPR_DIV)
        return false;
    const operand_parts_t factors = arrangement_factors(expr->args[1], arena);
    FOR_EACH (factor, factors) {
        const expr_t *base = factor.expr->kind == EXPR_POW ? factor.expr->args[0] : factor.expr;
        if (formal_constant(expr_binary(EXPR_DIV, base, gap, arena), errand))
            return true;
    }
    return false;
}

/* The printed conditions such as x != 1 that only keep our divisors from 0. A claim about a symbol
 * has no need to say so. */
static const expr_t *printed_poles(const link_trial_t *trial) {
    errand_t *errand = trial->errand;
    expr_list_t conditions = {0};
    tree_conjuncts(&conditions, trial->link->condition, errand->arena);
    const expr_t *poles = NULL;
    FOR_EACH (condition, conditions) {
        if (condition->kind != EXPR_NE)
            continue;
        const expr_t *gap =
            expr_binary(EXPR_SUB, condition->args[0], condition->args[1], errand->arena);
        if (!tree_is_integer(gap, errand) && (divides_by(trial->ours->left, gap, errand) ||
                                              divides_by(trial->ours->right, gap, errand)))
            poles = tree_and(poles, condition, errand->arena);
    }
    return poles;
}

static link_match_t match_conditions(const link_trial_t *trial, link_match_t match) {
    errand_t *errand = trial->errand;
    arena_t *arena = errand->arena;
    const expr_t *printed = tree_and(trial->link->condition, trial->instance, arena);
    const expr_t *stated = tree_and(trial->ours->domain, match.cases, arena);
    const expr_t *at_instance =
        tree_and(tree_and(stated, trial->instance, arena), printed_poles(trial), arena);
    match.is_general = is_general_instance(trial, stated);
    if ((!match.is_general && trial->source == DOMAIN_OF_CLAIM) ||
        (trial->instance && !condition_is_possible(at_instance, errand)))
        return unlike_conditions(printed, stated, arena);
    if (!trial->link->condition ||
        conditions_agree(
            tree_and(prose_conditions(trial, &trial->link->subjects, false), printed, arena),
            at_instance, errand))
        return match;
    if (trial->source == DOMAIN_UNKNOWN)
        return undecided(NO_RANGE);
    if (agrees_with_more_prose(trial, printed, at_instance))
        return undecided("its conditions are ours only if the prose bounds another variable");
    return unlike_conditions(trial->link->condition, stated, arena);
}

static link_match_t match_trial(const link_trial_t *trial) {
    const printed_link_t *link = trial->link;
    const our_formula_t *ours = trial->ours;
    if (link->left != ours->left && !side_agrees(trial, link->left, ours->left, ours->right)) {
        /* The right side now only helps to choose the message, so a quick test of it will do. */
        const bool is_near =
            arrangement_equal(link->right, as_printed(trial, ours->right), trial->errand);
        return (link_match_t){is_near ? LINK_ONE_SIDE : LINK_UNLIKE, link->left,
                              .ours = as_printed(trial, ours->left)};
    }
    link_match_t match = {.likeness = LINK_SAME};
    if (!side_agrees(trial, link->right, ours->right, ours->left))
        match = match_cases(trial);
    if (match.likeness < LINK_CONDITIONS)
        return match;
    if (link->relation != ours->relation) {
        arena_t *arena = trial->errand->arena;
        return unlike_in_words(arena_printf(arena, "the relation %s", SYNTAX[link->relation].text),
                               SYNTAX[ours->relation].text);
    }
    return match.likeness == LINK_SAME ? match_conditions(trial, match) : match;
}

static bool link_has_vector(const printed_link_t *link, int vector) {
    return variable_listed(&link->variables, &VECTORS[vector][SIDE_LEFT]) ||
           variable_listed(&link->variables, &VECTORS[vector][SIDE_RIGHT]);
}

link_match_t link_match(const printed_link_t *link, const our_formula_t *ours,
                        domain_source_t source, errand_t *errand) {
    link_trial_t trial = {errand, link, ours, source,
                          .instance = our_instance(ours, errand->arena)};
    if (!ours->has_operators)
        return match_trial(&trial);
    /* An equation holds for two vectors, in either order; an inequality only for one. */
    int found[2] = {0, 0}, count = 0;
    for (int i = 0; i < VECTOR_COUNT && count < 2; i++)
        if (link_has_vector(link, i))
            found[count++] = i;
    const bool has_two = count == 2 && ours->relation == EXPR_EQ;
    link_match_t nearest = {0};
    for (int way = 0; way < (has_two ? 4 : 2) && nearest.likeness != LINK_SAME; way++) {
        trial.is_divided = way % 2 == 1;
        trial.vectors[0] = found[way / 2];
        trial.vectors[1] = has_two ? found[1 - way / 2] : found[0];
        const link_match_t match = match_trial(&trial);
        if (way == 0 || match.likeness > nearest.likeness)
            nearest = match;
    }
    return nearest;
}
